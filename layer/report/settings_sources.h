// Where settings come from. For each key the environment beats the settings file, which beats the application.
#pragma once

#include "report/settings.h"

// `chain` is the pNext chain of the instance's create info.
void settings_load(Settings *settings, const void *chain);
// Takes the bytes as the only source, as if they were the settings file.
void settings_load_bytes(Settings *settings, const uint8_t *bytes, size_t length);
