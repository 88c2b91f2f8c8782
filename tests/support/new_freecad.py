"""Another FreeCAD process, with a profile of its own."""

import json
import os
import shutil
import subprocess
import textwrap

from checkout import PROJECT


def run_in_new_freecad(profile, code, programs=("freecadcmd", "FreeCADCmd")):
    """What the code left in `report`, and all that FreeCAD printed."""
    script, answer = profile / "script.py", profile / "report.json"
    answer.unlink(missing_ok=True)
    ending = "import json, pathlib\npathlib.Path('report.json').write_text(json.dumps(report))\n"
    if "freecad" in programs:
        ending += "import os\nos._exit(0)\n"  # the window would stay open
    script.write_text(textwrap.dedent(code) + ending)
    done = subprocess.run(
        [next(filter(None, map(shutil.which, programs))), script],
        cwd=profile,
        env={**os.environ, "FREECAD_USER_HOME": str(profile)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=200,
    )
    assert answer.exists(), done.stdout
    return json.loads(answer.read_text()), done.stdout


def saved_without_the_workbench(path, edit=""):
    """Open a document where the addon is missing, run `edit` on `doc`, and save it."""
    profile = path.parent / "bare-profile"
    profile.mkdir()
    code = f"""
        import importlib.util, FreeCAD
        doc = FreeCAD.openDocument({str(path)!r})
        {edit}
        doc.recompute()
        doc.save()
        report = importlib.util.find_spec("SplineWorkbench") is None
    """
    was_missing, printed = run_in_new_freecad(profile, code)
    assert was_missing, printed
    return path


def seen_without_the_workbench(path):
    """The names of the objects that draw something in a window that lacks the addon."""
    profile = path.parent / "bare-window"
    profile.mkdir()
    shutil.copy(PROJECT / "scripts" / "clean-profile.cfg", profile / "user.cfg")
    code = f"""
        import FreeCAD
        from pivy import coin
        report = []
        for obj in FreeCAD.openDocument({str(path)!r}).Objects:
            bounds = coin.SoGetBoundingBoxAction(coin.SbViewportRegion(800, 600))
            bounds.apply(obj.ViewObject.RootNode)
            if not bounds.getBoundingBox().isEmpty():
                report.append(obj.Label)
    """
    return run_in_new_freecad(profile, code, ("freecad", "FreeCAD"))[0]
