#include "base/json.h"

#include <inttypes.h>
#include <string.h>

static void start_value(Text *json, const char *key) {
    if (json->bytes.count && !strchr("[{", json->bytes.items[json->bytes.count - 1]))
        text_add(json, ",");
    if (key)
        text_format(json, "\"%s\":", key);
}

void json_open(Text *json, const char *key, char bracket) {
    start_value(json, key);
    text_append(json, &bracket, 1);
}

void json_close(Text *json, char bracket) {
    text_append(json, &bracket, 1);
}

void json_null(Text *json, const char *key) {
    start_value(json, key);
    text_add(json, "null");
}

void json_string(Text *json, const char *key, const char *string) {
    static const char special[] = "\"\\\b\f\n\r\t";
    static const char escapes[] = "\"\\bfnrt";
    if (!string || !*string) {
        json_null(json, key);
        return;
    }
    Text valid = {0};
    text_add_valid_utf8(&valid, string);
    start_value(json, key);
    text_add(json, "\"");
    for (const char *letter = text_string(&valid); *letter; letter++) {
        if (strchr(special, *letter))
            text_format(json, "\\%c", escapes[strchr(special, *letter) - special]);
        else if ((uint8_t)*letter < ' ' || text_starts_ci_command(letter))
            text_format(json, "\\u%04x", (unsigned)*letter);
        else
            text_append(json, letter, 1);
    }
    text_add(json, "\"");
    json->incomplete |= valid.incomplete;
    text_finish(&valid);
}

void json_number(Text *json, const char *key, uint64_t number) {
    start_value(json, key);
    text_format(json, "%" PRIu64, number);
}

void json_boolean(Text *json, const char *key, bool value) {
    start_value(json, key);
    text_add(json, value ? "true" : "false");
}

void json_hexadecimal(Text *json, const char *key, uint64_t number) {
    start_value(json, key);
    text_format(json, "\"0x%" PRIx64 "\"", number);
}
