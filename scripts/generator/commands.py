"""Renders the list of commands, the hooks' prototypes and the entry points that lead to them."""

import re

from .catalogue import CATALOGUE, members_of
from .registry import Registry, child_text, declaration
from .sources import c_header, c_source, used

# The hooks that check_draws turns off, by how their names start.
ONLY_FOR_DRAWS = ("vkCmdBindPipeline", "vkCmdBindShaders", "vkCmdPushConstants")
TRACKED_HANDLES = {"VkQueryPool", "VkDescriptorPool", "VkDescriptorSet", "VkFence", "VkSemaphore", "VkEvent"}


def first_parameter(registry: Registry, command: str) -> str:
    return child_text(registry.parameters(command)[0], "type")


def is_device_command(registry: Registry, command: str) -> bool:
    return first_parameter(registry, command) in ("VkDevice", "VkQueue", "VkCommandBuffer")


def hook_prototype(registry: Registry, command: str) -> str:
    parameters = [declaration(parameter) for parameter in registry.parameters(command)]
    if len(registry.aliases(command)) > 1:
        parameters.append("CallSite site")
    return f"VKAPI_ATTR {registry.result(command)} VKAPI_CALL hook_{command}({', '.join(parameters)});"


# Their hooks seldom have a place to keep, and call keep_stack_late when they do.
KEEPING_STACKS_LATE = {"vkCmdPipelineBarrier2", "vkCmdPushConstants2"}


def alias_entry(registry: Registry, alias: str) -> str:
    parameters = registry.parameters(alias)
    arguments = ", ".join(child_text(parameter, "name") for parameter in parameters)
    result = registry.result(alias)
    site = "BARE_CALL_SITE" if registry.canonical(alias) in KEEPING_STACKS_LATE else "CALL_SITE"
    return (
        f"static VKAPI_ATTR {result} VKAPI_CALL entry_{alias}({', '.join(map(declaration, parameters))}) "
        f"{{ {'' if result == 'void' else 'return '}hook_{registry.canonical(alias)}({arguments}, {site}({alias})); }}"
    )


def reach_of_draw(registry: Registry, command: str) -> str:
    """Whether a draw runs any shader, as far as its arguments tell, as an expression of C."""
    arguments = {child_text(parameter, "name"): f"a{index}" for index, parameter in enumerate(registry.parameters(command))}
    counts = [
        argument for name, argument in arguments.items()
        if re.fullmatch(r"(vertex|index|instance|draw|maxDraw)Count|groupCount[XYZ]|width|height|depth", name)
    ]
    reach = "REACH_POSSIBLE" if "Indirect" in command else "DIRECT_REACH"
    if "Multi" in command:
        reach = f"reach_of_multi_draw(a2, {arguments['drawCount']}, {arguments['stride']})"
    return f"{' && '.join(counts)} ? {reach} : 0" if counts else reach


def thunk(registry: Registry, alias: str, bind_point: str | None) -> str:
    """An entry point that passes its arguments on unread, so built-in types can stand for Vulkan's."""
    types = [
        "const void *" if set("*[") & set(declaration(parameter)) else registry.builtin_type(child_text(parameter, "type"))
        for parameter in registry.parameters(alias)
    ]
    parameters = ", ".join(f"{kind} a{index}" for index, kind in enumerate(types))
    arguments = ", ".join(f"a{index}" for index in range(len(types)))
    if bind_point:
        return f"DRAW_THUNK({alias}, {bind_point}, {reach_of_draw(registry, alias)}, ({parameters}), ({arguments}))"
    if not alias.startswith("vkCmd"):
        macro = "DEVICE_LOSS_THUNK"
    else:
        macro = "COUNTING_THUNK" if registry.result(alias) == "void" else "COUNTING_RESULT_THUNK"
    return f"{macro}({alias}, ({parameters}), ({arguments}))"


def takes_tracked_handle(registry: Registry, kind: str, visited: set[str]) -> bool:
    """Whether the type is one of those handles, or leads to one through members and chains."""
    if kind in TRACKED_HANDLES:
        return True
    if kind in visited or kind not in registry.types:
        return False
    visited.add(kind)
    inner = [child_text(member, "type") for member in registry.members(kind)] + registry.extenders(kind)
    return any(takes_tracked_handle(registry, name, visited) for name in inner)


def check_coverage(registry: Registry, unhooked: list[str]) -> None:
    """Fails on a command that may bear on the layer's state, and is neither hooked nor listed with a reason."""
    relevant = {
        name for name in unhooked
        if re.search("Wait|Sleep", name)
        or any(takes_tracked_handle(registry, child_text(item, "type"), set()) for item in registry.parameters(name))
    }
    listed = set(CATALOGUE["unhooked"])
    if relevant - listed:
        raise ValueError(f"hook these, or list them under [unhooked]: {', '.join(sorted(relevant - listed))}")
    if listed - set(unhooked):
        raise ValueError(f"take these out of [unhooked]: {', '.join(sorted(listed - set(unhooked)))}")


def render(registry: Registry) -> dict[str, str]:
    hooked = used(r"\bhook_(vk\w+)\(")
    offered = [name for name in registry.commands if registry.providers.get(name) and name not in hooked]
    check_coverage(registry, offered)
    counted = [name for name in offered if name.startswith("vkCmd")]
    watched = [
        name for name in offered
        if first_parameter(registry, name) in ("VkDevice", "VkQueue")
        and "VK_ERROR_DEVICE_LOST" in registry.commands[name].get("errorcodes", "")
    ]
    bind_points = {
        name: point for family, point in CATALOGUE["bind_points"].items() for name in members_of(family)
    }
    mention = r"(?:\bCMD_|\bCALL_SITE\(|\b(?:NEXT|CALL_DOWN|CALL_DOWN_AS)\(\s*[\w.>-]+,\s+)(vk\w+)"
    called = [registry.canonical(name) for name in used(mention)]
    names = sorted({alias for name in hooked + counted + watched + called for alias in registry.aliases(name)})

    rows, functions, entries = [], [], []
    for name in names:
        canonical = registry.canonical(name)
        queues = registry.flags(registry.commands[canonical].get("queues", ""))
        rows.append(f'    {{"{name}", CMD_{canonical}, {int(is_device_command(registry, name))}, {queues:#x}}},')
        is_for_draws = canonical in bind_points or (canonical in hooked and canonical.startswith(ONLY_FOR_DRAWS))
        use = "FOR_DRAWS" if is_for_draws else "FOR_COUNTING" if canonical in counted else "ALWAYS"
        if canonical in counted or canonical in watched:
            functions.append(thunk(registry, name, bind_points.get(canonical)))
        elif canonical in hooked and len(registry.aliases(canonical)) > 1:
            functions.append(alias_entry(registry, name))
        elif canonical in hooked:
            entries.append(f"    [CMD_{name}] = {{(PFN_vkVoidFunction)hook_{name}, NEEDED_{use}}},")
            continue
        else:
            continue
        entries.append(f"    [CMD_{name}] = {{(PFN_vkVoidFunction)entry_{name}, NEEDED_{use}}},")

    return {
        "generated/commands.h": c_header([
            "#include <stdbool.h>", "#include <stdint.h>", "",
            "// Every command that the layer intercepts or calls, each alias apart, in strcmp order.",
            "typedef enum {", *(f"    CMD_{name}," for name in names), "    COMMAND_COUNT", "} Command;", "",
            "typedef struct {", "    const char *name;",
            "    uint16_t canonical; // the Command that this one is an alias of, or else itself",
            "    bool on_device;", "    uint32_t queues; // VkQueueFlags, any of which can run it", "} CommandInfo;", "",
            "extern const CommandInfo command_info[COMMAND_COUNT];",
        ]),
        "generated/commands.c": c_source([
            '#include "commands.h"', "", "const CommandInfo command_info[COMMAND_COUNT] = {", *rows, "};",
        ]),
        "generated/entry_points.h": c_header([
            '#include "state/objects/call_site.h"', '#include "vulkan_api.h"', "",
            "typedef enum { NEEDED_ALWAYS, NEEDED_FOR_DRAWS, NEEDED_FOR_COUNTING } EntryPointUse;", "",
            "typedef struct {", "    PFN_vkVoidFunction function; // NULL when the command is not intercepted",
            "    EntryPointUse use;", "} EntryPoint;", "",
            "extern const EntryPoint entry_points[COMMAND_COUNT];", "",
            "// The hook of a command with aliases is also told which alias the application called.",
            *(hook_prototype(registry, name) for name in hooked),
        ]),
        "generated/entry_points.c": c_source([
            '#include "entry_points.h"', '#include "hooks/commands/draws.h"', '#include "hooks/common/thunks.h"', "",
            *functions, "",
            "const EntryPoint entry_points[COMMAND_COUNT] = {", *entries, "};",
        ]),
    }
