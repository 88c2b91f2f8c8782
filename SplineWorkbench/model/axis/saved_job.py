"""The job that a spline was designed for, which its shaft keeps, and what came from that job."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from ...duty.job import Job
from ...duty.reader import read_duty
from ...duty.records import Duty
from ...host.fields import INTERNAL, TEXT, Field, keep
from ...sizing.design.job_file import job_to_dict, read_job
from ...sizing.design.plan import Plan
from ...sizing.filters import Filters

_JOB = Field("DesignJob", TEXT, "Spline", "The job, as it was typed", flags=INTERNAL)
_ANSWER = Field("DesignAnswer", TEXT, "Spline", "What Design built for it", flags=INTERNAL)
_FROM_JOB = Field("FromJob", TEXT, "Source", "Its name in that answer", flags=INTERNAL)


def save_job(shaft: Any, plan: Plan) -> None:
    """Keep the job as it was typed, with its filters."""
    keep(shaft, _JOB, json.dumps(job_to_dict(plan.job, plan.filters)))


def saved_job(shaft: Any) -> tuple[Job, Filters] | None:
    """The job and its filters; None if the spline was not designed from one."""
    text = getattr(shaft, _JOB.name, "")
    return read_job(json.loads(text), given={}) if text else None


def save_answer(shaft: Any, duty: Duty, parts: list[str]) -> None:
    """Keep the answer's duty and the names of its Bodies, to tell later what the user changed."""
    keep(shaft, _ANSWER, json.dumps({"duty": replace(duty, part=None).to_dict(), "parts": parts}))


def saved_answer(shaft: Any) -> tuple[Duty, list[str]] | None:
    """What `save_answer` kept; None if Design did not build this spline."""
    saved = json.loads(getattr(shaft, _ANSWER.name, "") or "{}")
    return (read_duty(saved["duty"]), saved["parts"]) if saved else None


def mark_as_from_job(obj: Any, name: str) -> None:
    """Note that an input or a shaft end is the answer's, which has this name for it."""
    keep(obj, _FROM_JOB, str(name))


def name_in_answer(obj: Any) -> str:
    """The answer's name for an input or a shaft end; "" for one that the user added."""
    return str(getattr(obj, _FROM_JOB.name, ""))
