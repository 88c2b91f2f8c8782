"""The manual's pages, and the samples in them."""

import re

from checkout import PROJECT

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]


def samples(name, kind):
    page = next(page for page in PAGES if page.name == name)
    return re.findall(f"```{kind}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
