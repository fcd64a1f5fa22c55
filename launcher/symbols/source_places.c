#include "symbols/source_places.h"

#include "base/platform.h"
#include "common/failure.h"
#include "common/string_map.h"
#include "symbols/symbols.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 400, LONGEST_FILE = 1000 };

static ARRAY(Module *) modules;

Place *place_at(const char *module, const char *build_id, uint64_t module_time, uint64_t offset) {
    static ARRAY(Place *) places;
    static StringMap numbers; // of modules and of places, from 1
    static Text key;
    text_clear(&key);
    text_format(&key, "%s\n%s\n%" PRIx64, module, build_id, module_time);
    uint32_t *number = map_at(&numbers, text_string(&key));
    if (!*number) {
        Module *added = lasting_memory(1, sizeof(*added));
        *added = (Module){.path = string_of("%s", module), .build_id = string_of("%s", build_id), .time = module_time};
        need_memory(ARRAY_PUSH(modules, added));
        *number = modules.count;
    }
    Module *owner = modules.items[*number - 1];
    text_clear(&key);
    text_format(&key, "%" PRIu32 " %" PRIx64, *number, offset);
    need_memory(!key.incomplete);
    number = map_at(&numbers, text_string(&key));
    if (!*number) {
        Place *added = lasting_memory(1, sizeof(*added));
        *added = (Place){.module = owner, .offset = offset, .function = "", .file = ""};
        need_memory(ARRAY_PUSH(places, added) && ARRAY_PUSH(owner->unsettled, added));
        *number = places.count;
    }
    return places.items[*number - 1];
}

void place_enter_inlined(Place *place, const char *function, const char *call_file, uint32_t call_line) {
    Place *call = lasting_memory(1, sizeof(*call));
    *call = *place;
    call->file = call_file;
    call->line = *call_file ? call_line : 0;
    place->function = function;
    place->inlined_into = call;
}

static bool is_file_of(const Module *module, const char *path) {
    uint64_t modified = 0;
    if (platform_examine(path, &modified) != PATH_FILE)
        return false;
    const char *build_id = *module->build_id ? symbols_build_id(path) : NULL;
    return build_id ? strcmp(build_id, module->build_id) == 0 : modified == module->time;
}

static int by_offset(const void *a, const void *b) {
    uint64_t first = (*(Place *const *)a)->offset;
    uint64_t second = (*(Place *const *)b)->offset;
    return (first > second) - (first < second);
}

// A binary that was copied from another job may lie in the current folder, or below it as it lay before.
static const char *find_file(const Module *module) {
    for (const char *path = module->path; path; path = strpbrk(path, "/\\") ? strpbrk(path, "/\\") + 1 : NULL) {
        if (is_file_of(module, path))
            return path;
    }
    return NULL;
}

void places_resolve(void) {
    for (uint32_t i = 0; i < modules.count; i++) {
        Module *module = modules.items[i];
        uint32_t count = 0;
        for (uint32_t at = 0; at < module->unsettled.count; at++) {
            Place *place = module->unsettled.items[at];
            if (!place->is_settled)
                module->unsettled.items[count++] = place;
            place->is_settled = true;
        }
        module->unsettled.count = 0;
        if (!count)
            continue;
        qsort(module->unsettled.items, count, sizeof(Place *), by_offset);
        const char *path = find_file(module);
        if (path)
            symbols_look_up(path, module->unsettled.items, count);
        else
            say("%.*s has changed or gone since the log was written, so its offsets stay offsets.",
                AT_MOST(LONGEST_FILE, module->path));
    }
}

const char *place_position(const Place *place) {
    return place->line ? string_of("%.*s:%" PRIu32, AT_MOST(LONGEST_FILE, place->file), place->line)
                       : string_of("%.*s+0x%" PRIx64, AT_MOST(LONGEST_FILE, place->module->path), place->offset);
}

const char *place_function(const Place *place) {
    return strlen(place->function) <= LONGEST_NAME ? place->function
                                                   : string_of("%.*s...", AT_MOST(LONGEST_NAME, place->function));
}
