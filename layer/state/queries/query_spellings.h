// A spelling is the one of a command's aliases or versions that the application called. Each query cell has a byte for
// the spellings that last wrote and copied it, so that a message can name them and a result can prove its stage.
#pragma once

#include "commands.h"
#include "state/progress/op.h"
#include "state/progress/stages.h"

enum {
    SPELLING_WRITER = 0x1F, // a timestamp command and a stage class, or else one of the other writers
    SPELLING_COPY_TO_MEMORY = 0x20,
    SPELLING_RESULT_COPIED = 0x40, // a copy that needs the result has followed the write
    TIMESTAMP_COMMANDS = 3,
    TIMESTAMP_SPELLINGS = TIMESTAMP_COMMANDS * STAGE_CLASSES,
};

static const uint16_t spelling_writers[] = {
    CMD_vkCmdWriteTimestamp,
    CMD_vkCmdWriteTimestamp2,
    CMD_vkCmdWriteTimestamp2KHR,
    CMD_vkCmdBeginQuery,
    CMD_vkCmdBeginQueryIndexedEXT,
    CMD_vkCmdWriteAccelerationStructuresPropertiesKHR,
    CMD_vkCmdWriteAccelerationStructuresPropertiesNV,
    CMD_vkCmdWriteMicromapsPropertiesEXT,
    CMD_vkCmdDecodeVideoKHR,
    CMD_vkCmdEncodeVideoKHR,
};

// The stage counts for timestamps only.
static ALWAYS_INLINE OpAction write_action(Command command, StageClass stage, bool excused) {
    unsigned index = command == CMD_vkCmdBeginQuery ? TIMESTAMP_COMMANDS : 0; // so that its loop folds away
    while (index < LENGTH_OF(spelling_writers) - 1 && spelling_writers[index] != command)
        index++;
    unsigned spelling =
        index < TIMESTAMP_COMMANDS ? index * STAGE_CLASSES + stage : TIMESTAMP_SPELLINGS + index - TIMESTAMP_COMMANDS;
    return (OpAction){(uint16_t)command, OP_WRITE,
                      (uint8_t)(spelling << OP_SPELLING_SHIFT | (excused ? OP_EXCUSED : 0))};
}

static inline Command spelling_writer(unsigned spelling) {
    spelling &= SPELLING_WRITER;
    return (
        Command)spelling_writers[spelling < TIMESTAMP_SPELLINGS ? spelling / STAGE_CLASSES
                                                                : spelling - TIMESTAMP_SPELLINGS + TIMESTAMP_COMMANDS];
}

// STAGE_CLASSES for a writer that is no timestamp.
static inline StageClass spelling_stage(unsigned spelling) {
    spelling &= SPELLING_WRITER;
    return spelling < TIMESTAMP_SPELLINGS ? (StageClass)(spelling % STAGE_CLASSES) : STAGE_CLASSES;
}
