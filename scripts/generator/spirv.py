"""Renders what the SPIR-V reader takes from the grammar: the constants that it uses, and where each instruction has ids."""

import json
from pathlib import Path
from typing import Any

from .sources import c_header, c_source, used

CORE_OPCODES = 512
IS_KNOWN, HAS_TYPE, HAS_RESULT, IDS = 0x80, 0x40, 0x20, 0x1F

TYPES = f"""// An instruction's shape; 0 for one that the grammar lacks.
enum {{
    SHAPE_HAS_TYPE = {HAS_TYPE:#x},
    SHAPE_HAS_RESULT = {HAS_RESULT:#x},
    SHAPE_IDS = {IDS:#x}, // how many ids follow those, before any other operand; all its bits if no other can come
}};

typedef struct {{
    uint16_t opcode;
    uint8_t shape;
}} SpirvShape;
"""


def shape(instruction: dict[str, Any]) -> int:
    operands = instruction.get("operands", [])
    kinds = [operand["kind"] for operand in operands]
    count = 0
    for operand in (operand for operand in operands if not operand["kind"].startswith("IdResult")):
        if not operand["kind"].startswith("Id") and operand["kind"] != "PairIdRefIdRef":
            break
        count = IDS if operand.get("quantifier") == "*" else min(count + 1, IDS - 1)
    return IS_KNOWN | HAS_TYPE * ("IdResultType" in kinds) | HAS_RESULT * ("IdResult" in kinds) | count


def constants(grammar: dict[str, Any]) -> dict[str, int]:
    values = {f"Spv{instruction['opname']}": instruction["opcode"] for instruction in grammar["instructions"]}
    for kind in grammar["operand_kinds"]:
        for enumerant in kind.get("enumerants", []):
            values[f"Spv{kind['kind']}{enumerant['enumerant']}"] = int(str(enumerant["value"]), 0)
    return values


def render(path: Path) -> dict[str, str]:
    grammar = json.loads(path.read_text())
    values = constants(grammar)
    shapes = {instruction["opcode"]: shape(instruction) for instruction in grammar["instructions"]}
    core = [f"{shapes.get(opcode, 0):#x}," for opcode in range(CORE_OPCODES)]
    others = [f"{{{opcode}, {shapes[opcode]:#x}}}," for opcode in sorted(shapes) if opcode >= CORE_OPCODES]

    def rows(items: list[str], width: int) -> list[str]:
        return ["    " + " ".join(items[start:start + width]) for start in range(0, len(items), width)]

    return {
        "generated/spirv_grammar.h": c_header([
            "#include <stdint.h>", "",
            f"// From the grammar of SPIR-V {grammar['major_version']}.{grammar['minor_version']}, "
            f"revision {grammar['revision']}, with {len(shapes)} instructions.",
            "enum {", *(f"    {name} = {values[name]}," for name in used(r"\bSpv[A-Z]\w+")), "};", "", TYPES,
            f"extern const uint8_t spirv_core_shapes[{CORE_OPCODES}];",
            f"extern const SpirvShape spirv_other_shapes[{len(others)}]; // in order",
        ]),
        "generated/spirv_grammar.c": c_source([
            '#include "spirv_grammar.h"', "", f"const uint8_t spirv_core_shapes[{CORE_OPCODES}] = {{", *rows(core, 16), "};",
            f"const SpirvShape spirv_other_shapes[{len(others)}] = {{", *rows(others, 8), "};",
        ]),
    }
