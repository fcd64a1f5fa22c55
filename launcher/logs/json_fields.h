// Reading fields of JSON that anyone may have edited. One that is missing or of another type reads as empty.
#pragma once

#include <cJSON.h>
#include <stdint.h>

const cJSON *member(const cJSON *object, const char *key);
// It lasts as long as the object.
const char *string_at(const cJSON *object, const char *key);
// A copy that stays, cut to a length that people can read.
const char *name_at(const cJSON *object, const char *key);
uint64_t count_at(const cJSON *object, const char *key);
