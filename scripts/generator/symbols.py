"""Renders the header that gives every global name of the checks our own prefix, as they may be linked into a game."""

import re

from .sources import ROOT, c_header

FUNCTION = r"^(?!static|typedef|#|//| )(?:V?PRINTF_LIKE\(\d\)|[^(;{}=#/])*?\b([a-z]\w+)\([^;{]*\);"
VARIABLE = r"^extern (?:_Alignas\(\w+\) )?[^;(]*?(\w+)(?:\[[^\]]*\])?;"


def render(generated: dict[str, str]) -> dict[str, str]:
    texts = [path.read_text() for path in (ROOT / "layer").rglob("*.h")]
    texts += [text for name, text in generated.items() if name.endswith(".h")]
    names = {name for text in texts for pattern in (FUNCTION, VARIABLE) for name in re.findall(pattern, text, re.M)}
    return {"generated/prefixed_names.h": c_header(f"#define {name} query_checks_{name}" for name in sorted(names))}
