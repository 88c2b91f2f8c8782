"""The command line's entry point: it parses the arguments and runs the command."""

from __future__ import annotations

import os
import sys
import traceback
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace

from ..catalog import library
from ..errors import InputError
from .answer import BAD_INPUT, Answer
from .arguments import parser
from .axes import is_document
from .commands import COMMANDS
from .freecad_process import run_in_freecad


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, print its answer and return the exit code."""
    return run(sys.argv[1:] if arguments is None else arguments).show()


def run(arguments: Sequence[str]) -> Answer:
    """Run a command and return its answer, without printing it."""
    options = parser().parse_args(arguments)
    try:
        if _names_a_document(options) and "FreeCAD" not in sys.modules:
            paths = [*options.catalogs_before, *options.catalogs, getattr(options, "output", None)]
            return run_in_freecad(
                arguments, options.file, options.freecad, [*filter(None, paths)], options.timeout
            )
        return _run_here(options)
    except Exception as error:
        return Answer(BAD_INPUT, problems=(_message(error),))


def _run_here(options: Namespace) -> Answer:
    folders = options.catalogs_before + options.catalogs
    for folder in folders:
        if not os.path.isdir(folder):
            raise InputError(f"--catalog: {folder} is not a folder. Give the one with your files.")
    if _names_a_document(options):
        from ..host.part import use_preferred_catalog

        use_preferred_catalog()  # first, or it would later replace --catalog
    if folders:
        library.set_user_folders(folders)
    try:
        answer = COMMANDS[options.command](options)
    except InputError as error:
        # A catalog file that did not load is often why a part is unknown.
        answer = Answer(BAD_INPUT, problems=(_message(error),))
    warnings = tuple(f"warning: {fault}" for fault in library.faults_so_far())
    return replace(answer, problems=warnings + answer.problems)


def _names_a_document(options: Namespace) -> bool:
    return is_document(getattr(options, "file", ""))


def _message(error: Exception) -> str:
    if isinstance(error, InputError):
        return f"error: {error}"
    # Left uncaught it would exit with 1, which means a verdict of "fail".
    return f"{traceback.format_exc()}error: a fault in Spline Workbench. There is no verdict."
