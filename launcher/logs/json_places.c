#include "logs/json_places.h"

#include "base/json.h"
#include "common/failure.h"
#include "logs/json_fields.h"

#include <stdlib.h>

enum { MOST_FRAMES = 64 };

typedef ARRAY(const Place *) Places;

static Place *read_place(const cJSON *object) {
    if (!*string_at(object, "module"))
        return NULL;
    Place *place =
        place_at(string_at(object, "module"), string_at(object, "build_id"),
                 strtoull(string_at(object, "module_time"), NULL, 16), strtoull(string_at(object, "offset"), NULL, 16));
    if (!place->is_settled && !*place->function && *string_at(object, "function"))
        place->function = string_of("%s", string_at(object, "function"));
    return place;
}

Stack json_read_stack(const cJSON *places) {
    bool is_list = cJSON_IsArray(places);
    uint32_t most = is_list ? min_u32((uint32_t)cJSON_GetArraySize(places), MOST_FRAMES) : 1;
    Stack stack = {lasting_memory(most, sizeof(Place *)), 0};
    for (const cJSON *item = is_list ? places->child : places; item && stack.count < most;
         item = is_list ? item->next : NULL) {
        stack.places[stack.count] = read_place(item);
        stack.count += stack.places[stack.count] != NULL;
    }
    return stack;
}

static void read_frame(const cJSON *frame, Place *place) {
    place->function = string_of("%s", string_at(frame, "function"));
    place->file = string_of("%s", string_at(frame, "file"));
    place->line = *place->file && count_at(frame, "line") <= UINT32_MAX ? (uint32_t)count_at(frame, "line") : 0;
}

void json_read_symbols(const cJSON *message) {
    const cJSON *symbol;
    cJSON_ArrayForEach(symbol, member(message, "symbols")) {
        Place *place = read_place(symbol);
        if (!place || place->is_settled)
            continue;
        place->is_settled = true;
        read_frame(symbol, place);
        const cJSON *frame;
        cJSON_ArrayForEach(frame, member(symbol, "frames")) {
            read_frame(frame, place);
            if (!frame->next)
                break;
            place_enter_inlined(place, place->function, "", 0);
            place = place->inlined_into;
        }
    }
}

static void write_frame(Text *json, const Place *place) {
    json_string(json, "function", place->function);
    json_string(json, "file", place->file);
    if (place->line)
        json_number(json, "line", place->line);
    else
        json_null(json, "line");
}

static void write_symbol(Text *json, const Place *place) {
    json_open(json, NULL, '{');
    json_string(json, "module", place->module->path);
    json_hexadecimal(json, "module_time", place->module->time);
    json_hexadecimal(json, "offset", place->offset);
    json_string(json, "build_id", place->module->build_id);
    const Place *shown = place;
    while (shown->inlined_into && is_system_place(shown))
        shown = shown->inlined_into;
    write_frame(json, shown);
    if (place->inlined_into) {
        json_open(json, "frames", '[');
        for (const Place *frame = place; frame; frame = frame->inlined_into) {
            json_open(json, NULL, '{');
            write_frame(json, frame);
            json_close(json, '}');
        }
        json_close(json, ']');
    }
    json_close(json, '}');
}

// NOLINTNEXTLINE(misc-no-recursion): cJSON limits how deeply values nest
static void collect_places(const cJSON *value, Places *places) {
    const Place *place = read_place(value);
    bool is_new = place != NULL;
    for (uint32_t i = 0; is_new && i < places->count; i++)
        is_new = places->items[i] != place;
    need_memory(!is_new || ARRAY_PUSH(*places, place));
    for (const cJSON *child = value->child; child; child = child->next)
        collect_places(child, places);
}

void json_write_symbols(Text *json, const cJSON *message) {
    Places places = {0};
    collect_places(message, &places);
    json_open(json, "symbols", '[');
    for (uint32_t i = 0; i < places.count; i++)
        write_symbol(json, places.items[i]);
    json_close(json, ']');
    ARRAY_FINISH(places);
}
