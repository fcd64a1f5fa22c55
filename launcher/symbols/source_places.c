#include "symbols/source_places.h"

#include "base/platform_symbols.h"
#include "common/failure.h"
#include "common/string_map.h"

#include <inttypes.h>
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

// A binary that was copied from another job may lie in the current folder, or below it as it lay before.
static const char *find_file(const Module *module) {
    for (const char *path = module->path; path; path = strpbrk(path, "/\\") ? strpbrk(path, "/\\") + 1 : NULL) {
        if (is_file_of_build(path, module->build_id, module->time))
            return path;
    }
    return NULL;
}

// It leaves alone what the call does not tell.
static void take_frames(Place *place, SourceCall *call) {
    ARRAY_FOR_EACH (SourceFrame, frame, call->frames) {
        if (frame != call->frames.items)
            place_enter_inlined(place, "", place->file, place->line);
        if (frame->function.bytes.count)
            place->function = string_from(&frame->function);
        place->file = string_from(&frame->file);
        place->line = frame->line;
    }
    source_call_finish(call);
}

static void look_up(const char *path, Place *const *places, uint32_t count) {
    static bool has_said;
    if (!platform_can_read_symbols() && !has_said) {
        say("%s cannot be loaded, so places lack files and lines.", SYMBOL_LIBRARY);
        has_said = true;
    }
    SourceCall *calls = lasting_memory(count, sizeof(*calls));
    SourceCall **sorted = lasting_memory(count, sizeof(SourceCall *));
    for (uint32_t i = 0; i < count; i++) {
        calls[i].offset = places[i]->offset;
        sorted[i] = &calls[i];
    }
    source_calls_sort(sorted, count);
    platform_read_symbols(path, sorted, count);
    for (uint32_t i = 0; i < count; i++)
        take_frames(places[i], &calls[i]);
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
        const char *path = find_file(module);
        if (path)
            look_up(path, module->unsettled.items, count);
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
