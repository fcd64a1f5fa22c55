"""Renders the rule tables and docs/rules.md from the catalogue."""

import json
import re
import tomllib
from typing import Any

from .message_id import message_number
from .registry import VULKAN_VERSION
from .sources import ROOT, c_header, c_source, used


def add_up(whole: dict[str, Any], part: dict[str, Any]) -> None:
    for key, value in part.items():
        if isinstance(value, dict):
            add_up(whole.setdefault(key, {}), value)
        elif isinstance(value, list):
            whole.setdefault(key, []).extend(value)
        elif whole.setdefault(key, value) != value:
            raise ValueError(f"the catalogue gives {key} twice: {whole[key]!r} and {value!r}")


CATALOGUE: dict[str, Any] = {}
for catalogue_file in sorted((ROOT / "scripts/rules").glob("*.toml")):
    add_up(CATALOGUE, tomllib.loads(catalogue_file.read_text()))
CATALOGUE["families"]["recorded_commands"] += used(r"\bhook_(vkCmd\w+)\(")

TYPES = """typedef enum { SEVERITY_INFO = 1, SEVERITY_WARNING = 2, SEVERITY_ERROR = 4 } Severity;

typedef struct {
    const char *fix; // NULL when there is nothing to fix
    uint16_t first_use; // in rule_uses, where its own are in the order of their commands
    uint16_t use_count;
    uint8_t severity; // a Severity
    bool tracked; // rests on tracked state, so it is withheld once the layer has lost track
} RuleInfo;

typedef struct {
    const char *id;
    uint32_t number;
    uint8_t chapter; // in chapter_names, since a pointer would cost a relocation; 0 when no page covers it
} MessageInfo;

// Which message a rule gives in a command; COMMAND_COUNT stands for every command.
typedef struct {
    uint16_t command;
    uint16_t message;
} RuleUse;

extern const RuleInfo rule_info[RULE_COUNT];
extern const MessageInfo message_info[MESSAGE_COUNT];
extern const char *const chapter_names[CHAPTER_COUNT];
extern const RuleUse rule_uses[RULE_USE_COUNT];"""


def c_string(text: str | None) -> str:
    return "NULL" if text is None else json.dumps(text)


def members_of(name: str) -> list[str]:
    """The commands of a family, or else the name alone."""
    family = CATALOGUE["families"].get(name)
    if family is None:
        return [name]
    return list(dict.fromkeys(command for member in family for command in members_of(member)))


def expand(vuid: str) -> list[str]:
    """An id whose owner is a family stands for one of each of its commands."""
    owner, rest = vuid.split("-", 1)
    return [f"{command}-{rest}" for command in members_of(owner)]


def index_name(kind: str, name: str | None) -> str:
    """Rows refer to each other by enumerators, so that a new one renumbers no other line."""
    return f"{kind}_{re.sub('[^A-Za-z0-9]+', '_', name or 'NONE').strip('_')}"


def c_tables(catalogue: dict[str, Any]) -> dict[str, str]:
    chapter_of = {
        member: chapter for chapter, owners in catalogue["chapters"].items() for owner in owners
        for member in members_of(owner)
    }
    entries = {**catalogue["rule"], **catalogue["notice"]}
    rules, first_uses, use_rows = [], [], []
    messages: dict[str, str | None] = {}  # with their chapters; one id may cover several kinds of fault
    for name, entry in entries.items():
        prefix = entry.get("id", "").split("-")[0]
        severity = entry.get("severity", prefix if prefix in ("WARNING", "INFO") else "ERROR")
        uses: dict[str, str] = {}
        if "id" in entry:
            uses["COMMAND_COUNT"] = entry["id"]
            messages[entry["id"]] = entry.get("chapter")
        for vuid in (f"VUID-{member}" for pattern in entry.get("ids", []) for member in expand(pattern)):
            owner = vuid.split("-")[1]
            if owner not in chapter_of:
                raise ValueError(f"list {owner} under [chapters] in scripts/rules/, for the link in {vuid}")
            messages[vuid] = chapter_of[owner]
            for command in (each for user in catalogue["structures"].get(owner, [owner]) for each in members_of(user)):
                if uses.setdefault(f"CMD_{command}", vuid) != vuid:
                    raise ValueError(f"rule {name} has two ids for {command}")
        first = index_name("FIRST_USE", name)
        first_uses.append(f"    {first}, {index_name('LAST_USE', name)} = {first} + {len(uses) - 1},")
        use_rows += [f"    {{{command}, {index_name('ID', uses[command])}}}," for command in sorted(uses)]
        rules.append(f"    {{{c_string(entry.get('fix'))}, {first}, {len(uses)}, SEVERITY_{severity}, "
                     f"{int(entry.get('tracked', False))}}},")
    pages = [None, *sorted({page for page in messages.values() if page})]
    counts = f"MESSAGE_COUNT = {len(messages)}, CHAPTER_COUNT = {len(pages)}, RULE_USE_COUNT = {len(use_rows)}"
    return {
        "generated/rules.h": c_header([
            "#include <stdbool.h>", "#include <stdint.h>", "",
            "typedef enum {", *(f"    RULE_{name.upper()}," for name in entries), "    RULE_COUNT", "} Rule;", "",
            f"enum {{ {counts} }};", "", TYPES,
        ]),
        "generated/rules.c": c_source([
            '#include "rules.h"', '#include "commands.h"', "#include <stddef.h>", "",
            "enum {", *first_uses, "};",
            "enum {", *(f"    {index_name('ID', name)}," for name in messages), "};",
            "enum {", *(f"    {index_name('CHAPTER', page)}," for page in pages), "};", "",
            "const RuleInfo rule_info[RULE_COUNT] = {", *rules, "};",
            "const MessageInfo message_info[MESSAGE_COUNT] = {",
            *(f'    {{"{name}", {message_number(name):#x}, {index_name("CHAPTER", page)}}},'
              for name, page in messages.items()), "};",
            "const char *const chapter_names[CHAPTER_COUNT] = {", *(f"    {c_string(page)}," for page in pages), "};",
            "const RuleUse rule_uses[RULE_USE_COUNT] = {", *use_rows, "};",
        ]),
    }


def manual(catalogue: dict[str, Any], on_real_drivers: set[str]) -> str:
    fixes: dict[str, str] = {}
    for rule in catalogue["rule"].values():
        for vuid in rule["ids"]:
            fixes[vuid] = f"{fixes.get(vuid, '')} {rule['fix']}".strip()
    every_id = {member for vuid in fixes for member in expand(vuid)}
    in_part: dict[str, str] = catalogue["partly_enforced"]
    for name in in_part:
        if name not in catalogue["families"] and not ("-" in name and every_id.issuperset(expand(name))):
            raise ValueError(f"[partly_enforced] names {name}, which no rule has")

    def caveat(vuid: str) -> str:
        names = {vuid, vuid.split("-")[0], *expand(vuid)}
        return " [Enforced in part](#enforced-in-part)." if names & set(in_part) else ""

    def mark(vuid: str) -> str:
        count = sum(f"VUID-{member}" in on_real_drivers for member in expand(vuid))
        return "yes" if count == len(expand(vuid)) else f"{count} of {len(expand(vuid))}" if count else ""

    lines = [
        "<!-- Written by scripts/generate.py from scripts/rules/. Do not edit. -->", "# Rules", "",
        f"The layer enforces {len(every_id)} valid usage rules of Vulkan {VULKAN_VERSION}. An alias of a command reports "
        "the ids of the command that it spells.", "",
        f"A test triggers each on the project's test driver. The {len(on_real_drivers)} that are marked have also been "
        "triggered on a real one, a current lavapipe, which has no performance queries, no video and only one queue.",
        "", "## Ids of our own", "", "| Id | When | Fix |", "|---|---|---|",
        *(f"| `{notice['id']}` | {notice['when']} | {notice.get('fix', '')} |" for notice in catalogue["notice"].values()),
        "", "## Enforced in part", "", "| Id | What is seen, and what is not |", "|---|---|",
        *(f"| `VUID-{name}{'' if '-' in name else '-*'}` | {words} |" for name, words in in_part.items()),
        "", "## Not enforced", "", "| Id | Why |", "|---|---|",
        *(f"| `VUID-{vuid}` | {reason} |" for vuid, reason in catalogue["unenforced"].items()),
        "", "## Errors",
    ]
    for owner in sorted({vuid.split("-")[0] for vuid in fixes}, key=str.lower):
        lines += ["", f"### {owner}", ""]
        if owner in catalogue["families"]:
            lines += [f"In an id, `{owner}` stands for each of {', '.join(members_of(owner))}.", ""]
        lines += ["| Id | Real driver | Fix |", "|---|---|---|"]
        lines += [
            f"| `VUID-{vuid}` | {mark(vuid)} | {fixes[vuid]}{caveat(vuid)} |"
            for vuid in sorted(fixes) if vuid.startswith(owner + "-")
        ]
    return "\n".join(lines) + "\n"


def render() -> dict[str, str]:
    on_real_drivers = set((ROOT / "scripts/rules_on_real_drivers.txt").read_text().split())
    return {**c_tables(CATALOGUE), "docs/rules.md": manual(CATALOGUE, on_real_drivers)}
