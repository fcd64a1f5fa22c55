"""Renders the declarations that the project uses and the oldest supported headers (1.3.239) lack."""

import xml.etree.ElementTree as ET

from .catalogue import CATALOGUE
from .registry import Registry, child_text, declaration
from .sources import c_header, used

NEWER = set(CATALOGUE["newer_than_oldest_headers"])


class Declarations:
    """Collects declarations so that each follows the types it mentions."""

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.lines: list[str] = []
        self.done: set[str] = set()

    def providers(self, name: str) -> set[str]:
        # An enum's own values come with the enum.
        found = self.registry.providers.get(name) or self.registry.providers.get(self.registry.enum_of.get(name, ""))
        return found or set()

    def is_newer(self, name: str) -> bool:
        return bool(self.providers(name)) and self.providers(name) <= NEWER

    def add(self, name: str) -> None:
        if name in self.done or not self.is_newer(name):
            return
        self.done.add(name)
        if name in self.registry.values:
            # A macro needs no guard: it hides the headers' enumerator of the same value.
            self.lines += [f"#ifndef {name}", f"#define {name} {self.registry.values[name]}", "#endif"]
            return
        if name not in self.registry.types:
            # An extension can gain a command in a later revision, so no macro tells. C11 allows the typedef twice.
            self.lines.append(self.command(name))
            return
        text = self.type(name)
        guard = " && ".join(f"!defined({provider})" for provider in sorted(self.providers(name)))
        self.lines += [f"#if {guard}", text, "#endif"]

    def field(self, element: ET.Element, is_parameter: bool) -> str:
        kind = child_text(element, "type")
        text = declaration(element)
        if kind.startswith("StdVideo"):
            return text.replace(kind, "int32_t")
        if is_parameter and "*" in text and self.is_newer(kind) and self.registry.types[kind].get("category") == "struct":
            self.forward(kind)
        else:
            self.add(kind)
        size = child_text(element, "enum")
        return text.replace(size, str(self.registry.values[size])) if size else text

    def forward(self, structure: str) -> None:
        """Names a structure that is only pointed to; C11 allows the typedef to be repeated."""
        line = f"typedef struct {structure} {structure};"
        if line not in self.lines:
            self.lines.append(line)

    def type(self, name: str) -> str:
        if self.registry.types[name].get("category") != "struct":
            return f"typedef {self.registry.builtin_type(name)} {name};"
        fields = "".join(f"    {self.field(member, False)};\n" for member in self.registry.members(name))
        return f"typedef struct {name} {{\n{fields}}} {name};"

    def command(self, name: str) -> str:
        parameters = ", ".join(self.field(parameter, True) for parameter in self.registry.parameters(name))
        return f"typedef {self.registry.result(name)} (VKAPI_PTR *PFN_{name})({parameters});"


def render(registry: Registry) -> dict[str, str]:
    declarations = Declarations(registry)
    code_outside_strings = r'"(?:[^"\\\n]|\\.)*"|//.*|(?:\b|_)((?:vk|Vk|VK_)[A-Z0-9]\w+)'
    for name in used(code_outside_strings, ("layer", "tests")):
        declarations.add(name)
    return {"generated/vulkan_api.h": c_header([
        "// The system's Vulkan headers, and what they may be too old to have.",
        "#ifndef VK_NO_PROTOTYPES", "#define VK_NO_PROTOTYPES", "#endif",
        "#include <vulkan/vulkan_core.h>", "", *declarations.lines,
    ])}
