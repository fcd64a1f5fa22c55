// An alias is the one of a command's aliases or versions that the application called. Each query cell has a byte for
// the aliases that last wrote and copied it, so that a message can name them and a result can prove its stage.
#pragma once

#include "commands.h"
#include "state/progress/op.h"
#include "state/progress/stages.h"

enum {
    ALIAS_WRITER = 0x1F, // a timestamp command and a stage class, or else one of the other writers
    ALIAS_COPY_TO_MEMORY = 0x20,
    ALIAS_RESULT_COPIED = 0x40, // a copy that needs the result has followed the write
    TIMESTAMP_COMMANDS = 3,
    TIMESTAMP_ALIASES = TIMESTAMP_COMMANDS * STAGE_CLASSES,
};

static const uint16_t alias_writers[] = {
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
static ALWAYS_INLINE OpAction write_action(Command command, StageClass stage, bool already_reported) {
    unsigned index = command == CMD_vkCmdBeginQuery ? TIMESTAMP_COMMANDS : 0; // so that its loop folds away
    while (index < LENGTH_OF(alias_writers) - 1 && alias_writers[index] != command)
        index++;
    unsigned alias =
        index < TIMESTAMP_COMMANDS ? index * STAGE_CLASSES + stage : TIMESTAMP_ALIASES + index - TIMESTAMP_COMMANDS;
    return (OpAction){(uint16_t)command, OP_WRITE,
                      (uint8_t)(alias << OP_ALIAS_SHIFT | (already_reported ? OP_ALREADY_REPORTED : 0))};
}

static inline Command alias_writer(unsigned alias) {
    alias &= ALIAS_WRITER;
    return (Command)alias_writers[alias < TIMESTAMP_ALIASES ? alias / STAGE_CLASSES
                                                            : alias - TIMESTAMP_ALIASES + TIMESTAMP_COMMANDS];
}

// STAGE_CLASSES for a writer that is no timestamp.
static inline StageClass alias_stage(unsigned alias) {
    alias &= ALIAS_WRITER;
    return alias < TIMESTAMP_ALIASES ? (StageClass)(alias % STAGE_CLASSES) : STAGE_CLASSES;
}
