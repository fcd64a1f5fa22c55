// Reading vk_layer_settings.txt: its encodings and its `key = value` lines. What the keys mean is in settings.c.
#pragma once

#include "base/text.h"

enum { SETTINGS_FILE_LIMIT = 1 << 20 };

// `value` is NULL for a line that has no equals sign, and still has its comment. Both strings last only for the call.
typedef void SettingsLineHandler(void *context, uint32_t line, const char *key, char *value);

// Each returns NULL, or the reason why the whole file is refused.
const char *settings_file_parse(const uint8_t *bytes, size_t length, SettingsLineHandler *handler, void *context);
const char *settings_file_read(const char *path, SettingsLineHandler *handler, void *context);
