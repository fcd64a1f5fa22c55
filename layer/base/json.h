// Writing JSON. Each value is a member of the open object, or with a NULL key an item of the open array.
#pragma once

#include "base/text.h"

void json_open(Text *json, const char *key, char bracket);
void json_close(Text *json, char bracket);
void json_null(Text *json, const char *key);
// NULL or "" becomes null, and invalid UTF-8 becomes U+FFFD.
void json_string(Text *json, const char *key, const char *string);
void json_number(Text *json, const char *key, uint64_t number);
void json_boolean(Text *json, const char *key, bool value);
// As a string, since many readers hold numbers in 53 bits.
void json_hexadecimal(Text *json, const char *key, uint64_t number);
