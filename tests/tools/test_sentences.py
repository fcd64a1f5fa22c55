"""A change to the words of a message must come with one to tests/stored/sentences.txt, so that it shows in review."""

import unittest

from common import BUILD
from sentences import KINDS, STORED, as_text, sentences


class Sentences(unittest.TestCase):
    def test_each_kind_of_fault_has_its_stored_sentence(self):
        found = sentences(BUILD)
        self.assertEqual(set(KINDS) - set(found), set(), "no case shows these kinds")
        self.assertEqual(set(STORED.read_text().splitlines()), set(as_text(found).splitlines()),
                         f"If the new words are meant, run tests/tools/sentences.py {BUILD}")
