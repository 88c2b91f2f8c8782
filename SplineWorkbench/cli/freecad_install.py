"""Finding FreeCAD, and how each kind of installation runs a script without its window."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError

_CONSOLES = ("freecadcmd", "FreeCADCmd", "FreeCADCmd.exe", "freecad.cmd", "freecadcmd-python3")
_WINDOWS = ("freecad", "FreeCAD")
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
_BINS = (".", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")  # in an installation
_PRIVATE_IN_A_SNAP = ("/tmp", "/var/tmp")


@dataclass(frozen=True)
class Install:
    """An installed FreeCAD. Its `command` takes a script as the last argument."""

    command: tuple[str, ...]
    exchange: Path | None = None  # for a sandbox: a folder that both it and we can see


def find_install(program: str | None, paths: Sequence[str]) -> Install:
    """The FreeCAD that `program` names, or else the first that is found. It must reach `paths`."""
    for place in [program] if program else _candidates():
        if found := _program_at(place):
            return _install(found, [Path(path).resolve() for path in paths])
    raise InputError(
        f"{program or 'FreeCAD'} was not found, and a .FCStd needs it. "
        "Install FreeCAD, or give the program's path with --freecad."
    )


def usual_places(system: str, root: Path = Path("/")) -> list[Path]:
    """What is installed where each system's packages put FreeCAD; the newest of a kind first."""
    home = Path.home()
    if system == "win32":
        names = ("ProgramW6432", "ProgramFiles", "ProgramFiles(x86)")
        folders = [Path(os.environ[name]) for name in names if name in os.environ]
        folders.append(Path(os.environ.get("LOCALAPPDATA", home / "AppData/Local"), "Programs"))
        return [*_named_freecad(folders), home / "scoop/apps/freecad/current"]
    if system == "darwin":
        return _named_freecad([root / "Applications", home / "Applications"])
    flatpaks = (home / ".local/share/flatpak", root / "var/lib/flatpak")
    return [
        root / "usr/lib/freecad",
        root / "usr/lib64/freecad",
        root / "snap/bin",
        root / "var/lib/snapd/snap/bin",
        *(folder / "exports/bin" / name for name in _FLATPAKS for folder in flatpaks),
        *_named_freecad(
            [home / "Applications", home / "AppImages", home / ".local/bin", root / "opt"]
        ),
    ]


def _candidates() -> Iterator[str]:
    # Not a bare name, which could be a folder that happens to lie here.
    yield from filter(None, map(shutil.which, (*_CONSOLES, *_WINDOWS)))
    yield from map(str, usual_places(sys.platform))


def _named_freecad(folders: Sequence[Path]) -> list[Path]:
    found = []
    for folder in folders:
        with contextlib.suppress(OSError):
            found += [path for path in folder.iterdir() if path.name.lower().startswith("freecad")]
    # Any other file of such a name is some other program.
    found = [path for path in found if os.path.isdir(path) or path.suffix.lower() == ".appimage"]
    return sorted(found, key=lambda path: [*map(int, re.findall("[0-9]+", path.name))])[::-1]


def _program_at(place: str) -> Path | None:
    """The program at `place`, which is a path, a name on the PATH or an installation's folder."""
    if found := shutil.which(place):
        return Path(os.path.abspath(found))
    return _console_in([Path(os.path.abspath(place), folder) for folder in _BINS])


def _console_in(folders: Sequence[Path]) -> Path | None:
    paths = (folder / name for folder in folders for name in _CONSOLES)
    return next((path for path in paths if shutil.which(str(path))), None)


def _install(program: Path, paths: list[Path]) -> Install:
    real = program.resolve()
    for name in _FLATPAKS:
        if name in (program.name, real.name):
            shared = dict.fromkeys(f"--filesystem={_folder_of(path)}" for path in paths)
            flatpak = shutil.which("flatpak") or "flatpak"
            command = (flatpak, "run", "--command=FreeCADCmd", *shared, name)
            return Install(command, Path.home() / ".var/app" / name / "cache")
    if _is_appimage(real):
        return Install((str(program), "freecadcmd"))
    if real.name == "snap":  # each of a Snap's programs is a link to that
        _refuse_what_a_snap_cannot_see(paths)
        name = program.name.partition(".")[0]
        return Install(
            (str(program.with_name(f"{name}.cmd")),), Path.home() / "snap" / name / "common"
        )
    if "cmd" in program.name.lower():
        return Install((str(program),))
    # The windowed program: the console program that came with it, or else its console mode.
    console = _console_in([real.parent, real.parent.parent / "Resources/bin"])
    is_freecad = real.name.lower().startswith("freecad")
    return Install((str(console),) if console and is_freecad else (str(program), "-c"))


def _is_appimage(program: Path) -> bool:
    with contextlib.suppress(OSError), program.open("rb") as file:
        return program.suffix.lower() == ".appimage" or file.read(10)[8:] == b"AI"
    return False


def _folder_of(path: Path) -> Path:
    return path if path.is_dir() else path.parent


def _refuse_what_a_snap_cannot_see(paths: list[Path]) -> None:
    """Refuse paths in /tmp. A Snap has its own /tmp, where a report would be lost."""
    for path in paths:
        is_private = any(map(path.is_relative_to, _PRIVATE_IN_A_SNAP))
        if is_private and not path.is_relative_to(Path.home().resolve()):
            raise InputError(f"{path}: FreeCAD's Snap cannot see it. Use your home folder.")
