"""Renders the registry's facts that the checks look up: features, flag masks, enum names, chains and stages."""

from .registry import Registry, child_text
from .sources import c_header, c_source, used

PREAMBLE = """#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Lists end with a NULL name, or a structure type of 0.
typedef struct {
    int64_t value;
    const char *name;
} EnumName;

typedef struct {
    int32_t structure_type;
    uint16_t index;  // among the structure's VkBool32 members
    uint16_t offset; // in Features
} FeatureSource;

enum {
    FORMAT_FLOAT = 1, FORMAT_SIGNED = 2, FORMAT_UNSIGNED = 4, FORMAT_DEPTH = 8, FORMAT_STENCIL = 16, FORMAT_PLANES = 32,
    FORMAT_64_BITS = 64, // in each component
    FORMAT_ONE_COMPONENT = 128, // the bits from here on count them
};

// Consecutive formats that are alike. The list is in order, and ends with no facts.
typedef struct {
    uint32_t first;
    uint32_t last;
    uint32_t facts; // the numeric type is that of the first component
} FormatRange;

extern const FormatRange format_ranges[];
extern const FeatureSource feature_sources[];
extern const char *const known_extensions[];
extern const EnumName object_type_names[]; // such as "VkBuffer", by VkObjectType
// By bit position: the queue flags, any of which has the stage; 0 for every queue.
extern const uint32_t stage_queues[64];
"""


def feature_sources(registry: Registry, features: list[str]) -> list[str]:
    rows = []
    for structure in registry.structures():
        members = [child_text(member, "name") for member in registry.members(structure)]
        if structure == "VkPhysicalDeviceFeatures":
            structure_type = registry.structure_type("VkPhysicalDeviceFeatures2")
        elif "VkPhysicalDeviceFeatures2" in registry.types[structure].get("structextends", "").split(","):
            structure_type, members = registry.structure_type(structure), members[2:]
        else:
            continue
        rows += [
            f"    {{{structure_type}, {index}, offsetof(Features, {name})}}, // {structure}"
            for index, name in enumerate(members) if name in features
        ]
    return ["const FeatureSource feature_sources[] = {", *rows, "    {0, 0, 0},", "};"]


def format_ranges(registry: Registry) -> list[str]:
    ranges: list[tuple[int, int, str]] = []
    formats = [element for element in registry.root.findall("formats/format") if element.get("name") in registry.values]
    for element in sorted(formats, key=lambda element: registry.values[element.attrib["name"]]):
        components = element.findall("component")
        names = [component.get("name") for component in components]
        numeric = {"SINT": "SIGNED", "UINT": "UNSIGNED", "BOOL": ""}.get(components[0].attrib["numericFormat"], "FLOAT")
        words = [numeric, "DEPTH" * ("D" in names), "STENCIL" * ("S" in names), "PLANES" * bool(element.findall("plane"))]
        words.append("64_BITS" * (components[0].get("bits") == "64"))
        facts = " | ".join([*(f"FORMAT_{word}" for word in words if word), f"FORMAT_ONE_COMPONENT * {len(set(names))}"])
        value = registry.values[element.attrib["name"]]
        if ranges and ranges[-1][1:] == (value - 1, facts):
            ranges[-1] = (ranges[-1][0], value, facts)
        else:
            ranges.append((value, value, facts))
    rows = [f"    {{{first}, {last}, {facts}}}," for first, last, facts in ranges]
    return ["const FormatRange format_ranges[] = {", *rows, "    {0, 0, 0},", "};"]


def object_type_names(registry: Registry) -> list[str]:
    handles = {
        name: element.attrib["objtypeenum"] for name, element in registry.types.items() if "objtypeenum" in element.attrib
    }
    wanted = used(r"\b(VK_OBJECT_TYPE_\w+)")
    rows = [f'    {{{registry.values[kind]}, "{name}"}},' for name, kind in handles.items() if kind in wanted]
    return ["const EnumName object_type_names[] = {", *rows, "    {0, NULL},", "};"]


def chain_members(registry: Registry, head: str) -> set[str]:
    """The structures that extend the head, or extend one that does."""
    direct = set(registry.extenders(head))
    return direct.union(*(chain_members(registry, name) for name in direct))


def stage_queues(registry: Registry) -> list[str]:
    rows = []
    for stage in registry.root.findall("sync/syncstage"):
        support, bit = stage.find("syncsupport"), registry.values.get(stage.attrib["name"], 0)
        if support is not None and bit:
            queues = registry.flags(support.attrib["queues"])
            rows.append(f"    [{bit.bit_length() - 1}] = {queues:#x}, // {stage.attrib['name']}")
    return ["const uint32_t stage_queues[64] = {", *rows, "};"]


def render(registry: Registry) -> dict[str, str]:
    features = used(r"\bfeatures\.(\w+)") + used(r"\bFEATURE\((\w\w+)\)")
    features = sorted(set(features) - {"name"})
    header = [PREAMBLE, "typedef struct {", *(f"    bool {name};" for name in features), "} Features;", ""]
    source = ['#include "registry_tables.h"', "", *feature_sources(registry, features), *stage_queues(registry)]
    source += object_type_names(registry) + format_ranges(registry)

    newest = max(int(feature.attrib["number"].split(".")[1]) for feature in registry.root.findall("feature"))
    header.append(f"#define NEWEST_KNOWN_MINOR_VERSION {newest}")
    for enum in used(r"\bKNOWN_(Vk\w+)"):
        mask = 0
        for value in registry.enumerators(enum).values():
            mask |= value if value.bit_count() == 1 else 0  # others, such as VK_SHADER_STAGE_ALL, have spare bits
        header.append(f"#define KNOWN_{enum} UINT64_C({mask:#x})")
    for enum in used(r"\bnames_of_(Vk\w+)"):
        values = registry.enumerators(enum)
        header += [f"#define COUNT_OF_{enum} {len(values)}", f"extern const EnumName names_of_{enum}[];"]
        source += [f"const EnumName names_of_{enum}[] = {{"]
        source += [f'    {{{value}, "{name}"}},' for name, value in values.items()] + ["    {0, NULL},", "};"]
    for head in used(r"\bchain_of_(Vk\w+)"):
        header.append(f"extern const EnumName chain_of_{head}[];")
        source += [f"const EnumName chain_of_{head}[] = {{"]
        source += [f'    {{{registry.structure_type(name)}, "{name}"}},' for name in sorted(chain_members(registry, head))]
        source += ["    {0, NULL},", "};"]

    source += ["const char *const known_extensions[] = {"]
    source += sorted(f'    "{extension.attrib["name"]}",' for extension in registry.extensions) + ["    NULL,", "};"]
    return {"generated/registry_tables.h": c_header(header), "generated/registry_tables.c": c_source(source)}
