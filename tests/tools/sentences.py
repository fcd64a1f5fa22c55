#!/usr/bin/env python3
"""Writes tests/stored/sentences.txt: a sentence of each kind of fault, so that a change of words shows in review.

Usage: tests/tools/sentences.py BUILD, where that tree has `cases` built.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.dont_write_bytecode = True
sys.path.insert(0, str(ROOT / "scripts"))
from generator.catalogue import CATALOGUE, expand  # noqa: E402

STORED = ROOT / "tests/stored/sentences.txt"
KINDS = {**CATALOGUE["rule"], **CATALOGUE["notice"]}
# What these cases print depends on a seed, or on which thread wins a race.
UNSTEADY = re.compile(r"\w+_programs/|streaming_threads/|threads/(an_illegal_race|nor_does_one)")
MESSAGE = re.compile(r"^(\S+)\n    (\w+\(\): .*)\n(?:To fix: (.*))?", re.MULTILINE)


def kinds_by_id():
    kinds = {}
    for name, kind in KINDS.items():
        ids = ["VUID-" + vuid for pattern in kind.get("ids", []) for vuid in expand(pattern)]
        for message_id in {*ids, kind.get("id")}:
            kinds.setdefault(message_id, []).append(name)
    return kinds


def neutral(sentence):
    sentence = re.sub(r"\b(Vk\w+) 0x[0-9a-f]+", r"\1 HANDLE", sentence)
    sentence = re.sub(r"0x[0-9a-f]{6,}", "0x...", sentence)
    return re.sub(r"(?<![^ '\"])/[^ '\":,]+", "PATH", sentence)


def shown_messages(build):
    """Gives the kind and the sentence of each message of the cases, in an order that no linker decides."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("VK_", "QUERY_CHECKS_LONG"))}
    output = subprocess.run([build / "tests/cases", "--brief", "--show"], env=environment, stdout=subprocess.PIPE,
                            stderr=subprocess.DEVNULL, errors="replace", timeout=900).stdout
    kinds = kinds_by_id()
    for run in sorted(run for run in output.split("[ RUN      ] ") if not UNSTEADY.match(run)):
        for message_id, sentence, fix in MESSAGE.findall(run):
            names = kinds.get(message_id, [])
            for name in names:  # where kinds share an id, their advice tells them apart
                if len(names) == 1 or fix.startswith(KINDS[name]["fix"]):
                    yield name, neutral(sentence)


def sentences(build):
    first = {}
    for name, sentence in shown_messages(build):
        first.setdefault(name, sentence)
    return first


def as_text(sentence_of):
    return "".join(f"{name}: {sentence}\n" for name, sentence in sorted(sentence_of.items()))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    found = sentences(Path(sys.argv[1]))
    if set(KINDS) - set(found):
        sys.exit("No case shows " + ", ".join(sorted(set(KINDS) - set(found))))
    STORED.write_text(as_text(found))
