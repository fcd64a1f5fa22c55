#!/usr/bin/env python3
"""Writes generated/ and docs/rules.md from the rule catalogue and, when given, the registry and the grammar."""

import argparse
import sys
from pathlib import Path

from generator import catalogue, commands, declarations, spirv, symbols, tables
from generator.registry import VULKAN_VERSION, Registry
from generator.sources import ROOT


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--registry", type=Path,
                        help=f"vk.xml of Vulkan {VULKAN_VERSION} or later; without it, only the catalogue is rendered")
    parser.add_argument("--grammar", type=Path, help="spirv.core.grammar.json, for the SPIR-V reader's tables")
    parser.add_argument("--check", action="store_true", help="write nothing; fail if a file is out of date")
    arguments = parser.parse_args()

    files = catalogue.render()
    for given in (arguments.registry, arguments.grammar):
        if given and not given.is_file():
            parser.error(f"{given} is not a file")
    if arguments.grammar:
        files.update(spirv.render(arguments.grammar))
    if arguments.registry:
        registry = Registry(arguments.registry)
        for part in (commands, declarations, tables):
            files.update(part.render(registry))

    headers = {f"generated/{path.name}": path.read_text() for path in (ROOT / "generated").glob("*.h")}
    files.update(symbols.render({**headers, **files}))

    stale = [name for name, text in files.items() if not (ROOT / name).exists() or (ROOT / name).read_text() != text]
    for name in stale:
        if arguments.check:
            print(f"{name} is out of date: run scripts/generate.py", file=sys.stderr)
        else:
            (ROOT / name).write_text(files[name])
    return 1 if arguments.check and stale else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except ValueError as error:
        sys.exit(f"scripts/generate.py: {error}")
