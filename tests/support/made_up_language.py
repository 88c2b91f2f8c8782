"""A language in which every Latin letter is a Cyrillic one, so that any English left stands out."""

import re
import runpy
import string
import subprocess
from functools import cache
from xml.etree import ElementTree

import pytest
from checkout import PROJECT

_LETTERS = str.maketrans(string.ascii_letters, "".join(map(chr, range(0x430, 0x44A))) * 2)
# Units, and the names of a catalog's values.
_THE_SAME_EVERYWHERE = re.compile(r"\b(rpm|m?rad|min|\w+([._]\w+)+)\b")


@cache
def template():
    return runpy.run_path(str(PROJECT / "scripts" / "update-translations"))["template"]()


@cache
def translations():
    sources = (source.text for source in ElementTree.fromstring(template()).iter("source"))
    return {
        text: re.sub(r"\{\w*\}|\w", lambda m: m[0] if m[0][1:] else m[0].translate(_LETTERS), text)
        for text in sources
    }


def english_in(text, but=()):
    """The words of three letters or more, apart from the phrases in `but`."""
    for phrase in sorted(but, key=len, reverse=True):
        text = text.replace(phrase, " ")
    return set(re.findall(r"[A-Za-z][a-z]{2,}", _THE_SAME_EVERYWHERE.sub(" ", text)))


def release(folder):
    """The language as German, compiled by Qt's own tool as a translator would."""
    program = next((PROJECT / ".venv").glob("lib/*/site-packages/PySide6/lrelease"), None)
    if program is None:
        pytest.skip("needs Qt's lrelease, which scripts/test installs")
    root = ElementTree.fromstring(template())
    for message in root.iter("message"):
        message.find("translation").attrib.clear()
        message.find("translation").text = translations()[message.find("source").text]
    source = folder / "SplineWorkbench_de.ts"
    ElementTree.ElementTree(root).write(source, encoding="utf-8")
    subprocess.run([program, "-silent", source], check=True)
    return source.with_suffix(".qm")
