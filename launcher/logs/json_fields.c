#include "logs/json_fields.h"

#include "common/failure.h"

enum { LONGEST_NAME = 400 };

const cJSON *member(const cJSON *object, const char *key) {
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

const char *string_at(const cJSON *object, const char *key) {
    const cJSON *value = member(object, key);
    return cJSON_IsString(value) ? value->valuestring : "";
}

const char *name_at(const cJSON *object, const char *key) {
    const char *name = string_at(object, key);
    return *name ? string_of("%.*s", AT_MOST(LONGEST_NAME, name)) : "";
}

uint64_t count_at(const cJSON *object, const char *key) {
    const cJSON *value = member(object, key);
    return cJSON_IsNumber(value) && value->valuedouble > 0 && value->valuedouble <= 1e15 ? (uint64_t)value->valuedouble
                                                                                         : 0;
}
