// Reading a whole file of text.
#pragma once

#include "base/text.h"

#include <stdio.h>

// Appends it as UTF-8, and closes it. Returns NULL, or the reason why it is refused.
const char *text_file_read(FILE *file, Text *text);
const char *after_byte_order_mark(const char *text);
