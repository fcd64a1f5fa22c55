"""Reads the parts of vk.xml that the generator needs."""

import functools
import re
import xml.etree.ElementTree as ET
from collections import defaultdict
from pathlib import Path
from typing import Iterable

VULKAN_VERSION = "1.4.360"  # the rules follow it, and an older registry lacks names that the layer uses

# The Windows commands are declared everywhere, so that one set of hooks serves every system.
WINDOWS_TYPES = {"HANDLE": "void *", "LPCWSTR": "const void *"}


def for_vulkan(elements: Iterable[ET.Element]) -> list[ET.Element]:
    """Leaves out what exists only in Vulkan SC."""
    return [element for element in elements if "vulkan" in element.get("api", "vulkan").split(",")]


def declaration(element: ET.Element) -> str:
    """The C text of a member or parameter."""
    parts = [element.text or ""]
    for child in element:
        parts += [child.text or "" if child.tag != "comment" else "", child.tail or ""]
    text = " ".join("".join(parts).split())
    kind = element.findtext("type") or ""
    return text.replace(kind, WINDOWS_TYPES[kind], 1) if kind in WINDOWS_TYPES else text


def child_text(element: ET.Element, path: str) -> str:
    return element.findtext(path) or ""


def read_current_registry(path: Path) -> ET.Element:
    advice = f"give vk.xml of Vulkan {VULKAN_VERSION} or later, from KhronosGroup/Vulkan-Docs"
    try:
        root = ET.parse(path).getroot()
    except ET.ParseError as error:
        raise ValueError(f"{path} is not XML ({error}): {advice}") from error
    defines = "\n".join("".join(item.itertext()) for item in for_vulkan(root.findall("types/type[@category='define']")))
    version = re.search(r"#define VK_HEADER_VERSION_COMPLETE .*(\d+), (\d+), VK_HEADER_VERSION", defines)
    patch = re.search(r"#define VK_HEADER_VERSION (\d+)", defines)
    if not version or not patch:
        raise ValueError(f"{path} names no version of Vulkan: {advice}")
    found = [*version.groups(), patch[1]]
    if list(map(int, found)) < list(map(int, VULKAN_VERSION.split("."))):
        raise ValueError(f"{path} is the registry of Vulkan {'.'.join(found)}: {advice}")
    return root


class Registry:
    def __init__(self, path: Path) -> None:
        self.root = read_current_registry(path)
        self.types = {
            element.get("name") or child_text(element, "name"): element
            for element in for_vulkan(self.root.findall("types/type"))
        }
        self.commands: dict[str, ET.Element] = {}
        self.command_aliases: dict[str, str] = {}
        for element in for_vulkan(self.root.findall("commands/command")):
            if "alias" in element.attrib:
                self.command_aliases[element.attrib["name"]] = element.attrib["alias"]
            else:
                self.commands[child_text(element, "proto/name")] = element

        self.values: dict[str, int] = {}
        self.enum_of: dict[str, str] = {}
        self.providers: dict[str, set[str]] = defaultdict(set)  # name -> the versions and extensions that bring it
        self.extensions = [
            element for element in self.root.findall("extensions/extension")
            if "vulkan" in element.attrib["supported"].split(",")
        ]
        for group in self.root.findall("enums"):
            for element in for_vulkan(group.findall("enum")):
                if group.get("type") == "constants" and not element.get("value", "").isdigit():
                    continue
                self._add_value(element, group.attrib["name"], 0)
        for feature in for_vulkan(self.root.findall("feature")):
            self._add_provider(feature, "VK_VERSION_" + feature.attrib["number"].replace(".", "_"), 0)
        for extension in self.extensions:
            self._add_provider(extension, extension.attrib["name"], int(extension.attrib["number"]))

    def _add_provider(self, provider: ET.Element, name: str, number: int) -> None:
        for requirement in for_vulkan(provider.findall("require")):
            for element in for_vulkan(requirement):
                if element.tag in ("type", "command", "enum"):
                    self.providers[element.attrib["name"]].add(name)
                if "extends" in element.attrib:
                    self._add_value(element, element.attrib["extends"], number)

    def _add_value(self, element: ET.Element, enum: str, extension_number: int) -> None:
        fields = element.attrib
        if "bitpos" in fields:
            value = 1 << int(fields["bitpos"])
        elif "offset" in fields:
            value = 1_000_000_000 + (int(fields.get("extnumber", extension_number)) - 1) * 1000 + int(fields["offset"])
            value *= -1 if "dir" in fields else 1
        elif "value" in fields:
            value = int(fields["value"], 0)
        else:
            return
        self.values[fields["name"]] = value
        self.enum_of[fields["name"]] = enum

    def enumerators(self, enum: str) -> dict[str, int]:
        return {name: value for name, value in self.values.items() if self.enum_of[name] == enum}

    def members(self, structure: str) -> list[ET.Element]:
        return for_vulkan(self.types[self.types[structure].get("alias", structure)].findall("member"))

    @functools.cache
    def structures(self) -> list[str]:
        return [
            name for name, element in self.types.items()
            if element.get("category") == "struct" and "alias" not in element.attrib and self.providers.get(name)
        ]

    @functools.cache
    def extenders(self, structure: str) -> list[str]:
        return [name for name in self.structures() if structure in self.types[name].get("structextends", "").split(",")]

    def structure_type(self, structure: str) -> int:
        return self.values[self.members(structure)[0].attrib["values"]]

    def canonical(self, command: str) -> str:
        return self.command_aliases.get(command, command)

    def aliases(self, command: str) -> list[str]:
        """A command's own name, then its aliases."""
        return [command] + sorted(alias for alias, name in self.command_aliases.items() if name == command)

    def parameters(self, command: str) -> list[ET.Element]:
        return for_vulkan(self.commands[self.canonical(command)].findall("param"))

    def result(self, command: str) -> str:
        return child_text(self.commands[self.canonical(command)], "proto/type")

    def flags(self, names: str) -> int:
        """The union of a comma-separated list of bit names."""
        return sum(self.values[name] for name in names.split(",") if name)

    def builtin_type(self, name: str) -> str:
        """A built-in C type that is stored and passed like the named one."""
        element = self.types[name]
        category = element.get("category")
        if "alias" in element.attrib:
            return self.builtin_type(element.attrib["alias"])
        if category == "handle":
            return "void *" if child_text(element, "type") == "VK_DEFINE_HANDLE" else "uint64_t"
        if category == "enum" or name.startswith("StdVideo"):
            wide = self.root.find(f"enums[@name='{name}'][@bitwidth='64']") is not None
            return "uint64_t" if wide else "int32_t"
        if category in ("bitmask", "basetype"):
            return self.builtin_type(child_text(element, "type"))
        if category is not None:
            raise ValueError(f"{name} has no built-in equivalent")
        return name
