// A spelling is the one of a command's aliases or versions that the application called. Each query cell has a byte for
// the spellings that last wrote and copied it, so that a message can name them.
#pragma once

#include "commands.h"

#include "base/compiler.h"
#include "base/numbers.h"

enum { SPELLING_WRITER = 0x0F, SPELLING_AFTER_ALL = 0x10, SPELLING_COPY_TO_MEMORY = 0x20 };

static const uint16_t spelling_writers[] = {
    CMD_vkCmdWriteTimestamp,
    CMD_vkCmdBeginQuery,
    CMD_vkCmdWriteTimestamp2,
    CMD_vkCmdWriteTimestamp2KHR,
    CMD_vkCmdBeginQueryIndexedEXT,
    CMD_vkCmdWriteAccelerationStructuresPropertiesKHR,
    CMD_vkCmdWriteAccelerationStructuresPropertiesNV,
    CMD_vkCmdWriteMicromapsPropertiesEXT,
    CMD_vkCmdDecodeVideoKHR,
    CMD_vkCmdEncodeVideoKHR,
};

static inline uint8_t spelling_of_writer(uint32_t command) {
    uint8_t index = 0;
    while (index < LENGTH_OF(spelling_writers) - 1 && spelling_writers[index] != command)
        index++;
    return index;
}

static inline Command spelling_writer(uint8_t spelling) {
    return (Command)spelling_writers[spelling & SPELLING_WRITER];
}
