"""tests/stored/sentences.txt has a sentence of each kind of fault, so that a change of words shows in review.

To write it again: QUERY_CHECKS_BUILD=build/release python3 tests/tools/test_sentences.py --write
"""

import os
import re
import subprocess
import sys
import unittest

from common import BUILD, ROOT

sys.path.insert(0, str(ROOT / "scripts"))
from generator.catalogue import CATALOGUE, expand  # noqa: E402

STORED = ROOT / "tests/stored/sentences.txt"
KINDS = {**CATALOGUE["rule"], **CATALOGUE["notice"]}
# What these say depends on timing or on a seed, so they serve only for a kind that no other suite shows.
UNSTEADY = re.compile(r"thread|programs/")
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
    sentence = re.sub(r"0x[0-9a-f]{6,}", "ADDRESS", sentence)
    return re.sub(r"(?<![^ '\"])/[^ '\":,]+", "PATH", sentence)


def shown_messages():
    """Gives the kind and the sentence of each message of the cases, in an order that no linker decides."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("VK_", "QUERY_CHECKS_LONG"))}
    output = subprocess.run([BUILD / "tests/cases", "--brief", "--show"], env=environment, stdout=subprocess.PIPE,
                            stderr=subprocess.DEVNULL, errors="replace", timeout=900).stdout
    kinds = kinds_by_id()
    for run in sorted(output.split("[ RUN      ] "), key=lambda run: (bool(UNSTEADY.search(run.partition("\n")[0])), run)):
        for message_id, sentence, fix in MESSAGE.findall(run):
            names = kinds.get(message_id, [])
            for name in names:  # where kinds share an id, their advice tells them apart
                if len(names) == 1 or fix.startswith(KINDS[name]["fix"]):
                    yield name, neutral(sentence)


def sentences():
    first = {}
    for name, sentence in shown_messages():
        first.setdefault(name, sentence)
    return first


def as_text(sentence_of):
    return "".join(f"{name}: {sentence}\n" for name, sentence in sorted(sentence_of.items()))


class Sentences(unittest.TestCase):
    maxDiff = None

    def test_each_kind_of_fault_has_its_stored_sentence(self):
        found = sentences()
        self.assertEqual(set(KINDS) - set(found), set(), "no case shows these kinds")
        self.assertEqual(STORED.read_text().splitlines(), as_text(found).splitlines(), __doc__)


if __name__ == "__main__" and sys.argv[1:] == ["--write"]:
    STORED.write_text(as_text(sentences()))
