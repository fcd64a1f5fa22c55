#include "source_places.h"

#include "base/platform.h"
#include "failure.h"

#include <inttypes.h>
#include <string.h>

enum { BUCKETS = 4093 };

static Place *buckets[BUCKETS];
static ARRAY(Place *) every_place;

static bool is_in(const Place *place, const char *module, uint64_t module_time) {
    return place->module_time == module_time && strcmp(place->module, module) == 0;
}

Place *place_at(const char *module, uint64_t module_time, uint64_t offset) {
    Place **bucket = &buckets[offset % BUCKETS];
    for (Place *place = *bucket; place; place = place->next_alike) {
        if (place->offset == offset && is_in(place, module, module_time))
            return place;
    }
    Place *place = memory_allocate(1, sizeof(*place));
    if (!place || !ARRAY_PUSH(every_place, place))
        fail(EXIT_OWN_FAILURE, "out of memory");
    *place = (Place){.module = string_of("%s", module),
                     .module_time = module_time,
                     .offset = offset,
                     .function = "",
                     .file = "",
                     .next_alike = *bucket};
    return *bucket = place;
}

void places_resolve(void) {
    ARRAY(Place *) together = {0};
    for (Place **first = every_place.items; every_place.count && first < every_place.items + every_place.count;
         first++) {
        if ((*first)->is_settled)
            continue;
        together.count = 0;
        for (Place **other = first; other < every_place.items + every_place.count; other++) {
            if ((*other)->is_settled || !is_in(*other, (*first)->module, (*first)->module_time))
                continue;
            need_memory(ARRAY_PUSH(together, *other));
            (*other)->is_settled = true;
        }
        uint64_t modified = 0;
        if (platform_examine((*first)->module, &modified) == PATH_FILE && modified == (*first)->module_time)
            symbols_look_up(together.items, together.count);
        else
            say("%s has changed or gone since the log was written, so its offsets stay offsets.", (*first)->module);
    }
    ARRAY_FINISH(together);
}

bool is_vulkan_wrapper(const char *file) {
    const char *name = path_file_name(file);
    const char *suffix = strrchr(name, '.');
    const char *folder = name - file > (ptrdiff_t)strlen("vulkan") ? name - strlen("vulkan/") : "";
    return suffix && strcmp(suffix, ".hpp") == 0 && strncmp(name, "vulkan", strlen("vulkan")) == 0 &&
           strncmp(folder, "vulkan", strlen("vulkan")) == 0;
}

bool places_coincide(const Place *a, const Place *b) {
    return a == b || (a && b && a->line && a->line == b->line && strcmp(a->file, b->file) == 0);
}

void text_add_position(Text *text, const Place *place) {
    text_add_printable(text, place->line ? place->file : place->module);
    if (place->line)
        text_format(text, ":%" PRIu32, place->line);
    else
        text_format(text, "+0x%" PRIx64, place->offset);
}
