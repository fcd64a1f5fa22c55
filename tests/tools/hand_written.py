"""Logs written by hand, whose places need no program."""

import json
import zlib


def place(function, line=1, file="/src/game.c"):
    offset = hex(zlib.crc32(f"{function} {line}".encode()))
    return {"module": f"/no/game{zlib.crc32(file.encode())}", "module_time": "0x1", "offset": offset, "function": function,
            "file": file, "line": line}


def message(*stack, **fields):
    stacks = [stack] + [item["stack"] for item in fields.get("parties", []) + fields.get("live_sets", [])]
    return {"id": "VUID-x", "severity": "error", "function": "vkF", "message": "vkF(): wrong.", "stack": stack,
            "symbols": [frame for frames in stacks for frame in frames], **fields}


def log_of(*messages):
    return "".join(json.dumps(item, separators=(",", ":")) + "\n" for item in messages)
