"""Finds the names that hand-written C uses, so that only those are generated, and frames the output."""

import re
from pathlib import Path
from typing import Iterable

ROOT = Path(__file__).resolve().parents[2]
BANNER = "// Written by scripts/generate.py. Do not edit."


def used(pattern: str, folders: Iterable[str] = ("layer",)) -> list[str]:
    """Every distinct match of the pattern's group in the C files under the folders, sorted."""
    found: set[str] = set()
    for folder in folders:
        for path in (ROOT / folder).rglob("*.[ch]"):
            found.update(re.findall(pattern, path.read_text()))
    return sorted(found)


def c_source(lines: Iterable[str]) -> str:
    return "\n".join([BANNER, *lines, ""])


def c_header(lines: Iterable[str]) -> str:
    return c_source(["#pragma once", "", *lines])
