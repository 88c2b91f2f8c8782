"""Running a command inside FreeCADCmd, which alone can read a document.

FreeCADCmd exits with 0 after an uncaught exception and prints its own messages, so neither its
exit code nor its output is trusted. The answer comes back in a file, and no file is no verdict.
"""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Sequence
from pathlib import Path

from ..catalog.library import DATA
from ..errors import InputError
from .answer import Answer
from .freecad_install import Install, find_install

TIMEOUT = 600  # seconds
_TIMEOUT_TO_START = 120
_PACKAGE = Path(__file__).resolve().parents[1]
# Loads this very package by its path. Adding its folder to sys.path could bring along a numpy
# built for another Python, and the installed addon may be another version.
_SCRIPT = """\
import contextlib, dataclasses, importlib.util, json, os, sys, traceback
job = json.loads({job!r})
try:
    open(job["started"], "w").close()
    os.chdir(os.sep)  # nothing may be written into the temporary folder
    for name in list(sys.modules):
        if name.partition(".")[0] == "SplineWorkbench":
            del sys.modules[name]
    spec = importlib.util.spec_from_file_location("SplineWorkbench", job["package"])
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    from SplineWorkbench.cli.program import run
    with contextlib.suppress(OSError):  # a sandbox may see the files and not this folder
        os.chdir(job["folder"])
    answer = json.dumps(dataclasses.asdict(run(job["arguments"])))
    with open(job["answer"], "w") as file:
        file.write(answer)
except BaseException:
    os.write(2, traceback.format_exc().encode(errors="replace"))
finally:
    os._exit(0)  # a window or a prompt would stay open
"""


def run_in_freecad(
    arguments: Sequence[str],
    document: str,
    program: str | None,
    paths: Sequence[str] = (),
    timeout: float = TIMEOUT,
) -> Answer:
    """Run the command in FreeCAD and return its answer. `paths` are other files that it needs."""
    if not (os.path.isfile(document) and zipfile.is_zipfile(document)):
        cause = "is not a FreeCAD document" if os.path.exists(document) else "is not there"
        raise InputError(f"{document}: the file {cause}. Check its name, or save it again.")
    install = find_install(program, [document, *paths])
    name = install.command[0]
    try:
        if install.exchange:
            install.exchange.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=install.exchange, ignore_cleanup_errors=True) as made:
            folder = Path(made)
            fault = _run(install, _write_job(install, folder, arguments), timeout)
            with contextlib.suppress(OSError, ValueError):
                answer = json.loads((folder / "answer").read_text(encoding="ascii"))
                return Answer(answer["code"], answer["output"], tuple(answer["problems"]))
            said = (folder / "log").read_bytes()[-1500:].decode(errors="replace").strip()
    except OSError as error:
        raise InputError(f"{name}: cannot be run ({error}). Check --freecad.") from None
    raise InputError(f"{document}: {name} {fault} It said:\n{said or 'nothing'}")


def _write_job(install: Install, folder: Path, arguments: Sequence[str]) -> Path:
    package = _PACKAGE
    if install.exchange:  # a sandbox sees few of the places that we may be installed in
        package = folder / _PACKAGE.name
        shutil.copytree(_PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__", "gui"))
        shutil.copytree(DATA, package / "data", dirs_exist_ok=True)
    job = {
        "package": str(package / "__init__.py"),
        "folder": os.getcwd(),
        "arguments": list(arguments),
        "started": str(folder / "started"),
        "answer": str(folder / "answer"),
    }
    script = folder / "spline_workbench_job.py"
    script.write_text(_SCRIPT.format(job=json.dumps(job)), encoding="ascii")
    return script


def _run(install: Install, script: Path, timeout: float) -> str:
    """Wait for FreeCAD, though not for ever. Returns what to say if it has left no answer."""
    # On Windows FreeCADCmd garbles an argument that is not ASCII, as a user's name may make it.
    argument = str(script) if str(script).isascii() else script.name
    # A pipe would be held open by whatever FreeCAD starts.
    with script.with_name("log").open("wb") as log:
        process = subprocess.Popen(
            [*install.command, argument],
            cwd=script.parent,
            env=_environment(install.command[0]),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    began = time.monotonic()
    try:
        process.wait(min(timeout, _TIMEOUT_TO_START))
    except subprocess.TimeoutExpired:
        if not script.with_name("started").exists():
            return "never began the job, and was stopped. Give FreeCADCmd's path with --freecad."
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(timeout - (time.monotonic() - began))
        if process.returncode is None:
            return f"gave no answer in {timeout:g} s, and was stopped. Allow more with --timeout."
    finally:
        if process.returncode is None:
            _stop(process)
    return (
        "stopped with no answer. Check that it is FreeCAD, has numpy and PyYAML, and opens the "
        "document."
    )


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Kill the process and its children, since it may be only a launcher of FreeCAD."""
    with contextlib.suppress(OSError, subprocess.TimeoutExpired):
        if sys.platform == "win32":
            command = ["taskkill", "/F", "/T", "/PID", str(process.pid)]
            subprocess.run(command, capture_output=True, check=False, timeout=10)
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait(10)


def _environment(program: str) -> dict[str, str]:
    """The environment for FreeCAD, without the settings that would point it to our Python."""
    foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
    environment = {name: value for name, value in os.environ.items() if name not in foreign}
    folders = [os.path.dirname(program), os.environ.get("PATH", os.defpath)]
    path = os.pathsep.join(filter(None, folders))
    return environment | {"PATH": path, "PYTHONUNBUFFERED": "1", "QT_QPA_PLATFORM": "offscreen"}
