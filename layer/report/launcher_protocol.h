// How the layer tells vk-query-checks what happened. The launcher names a file in this variable, and each instance
// appends a line as things happen, so the lines outlive a program that ends abruptly. A line starts with its kind.
#pragma once

#define LAUNCHER_STATUS_VARIABLE "VK_QUERY_CHECKS_LAUNCHER_STATUS"

enum {
    TOLD_LOADED = 'L',
    TOLD_DEVICE = 'D',
    TOLD_ERROR = 'E',            // once, before the message, for which there may be no memory
    TOLD_MESSAGE = 'M',          // the key of its place in hexadecimal, a space, and its JSON
    TOLD_FILTERED_MESSAGE = 'F', // the same for a fault that report_flags keeps out of the logs
    TOLD_REPEATS = 'R',          // the key of a place, and how often its message was not shown
    TOLD_MUTED = 'U',            // the id of an error that occurred, a space, and the settings file that mutes it
    TOLD_TOTALS = 'T',           // of one device: submissions, query pools, descriptor pools, pipelines, draws
    TOLD_COVERAGE = 'C',         // of one device: a key of state/objects/coverage.h, a space, and its count
    TOLD_WRAPPER = 'W',          // a pattern of the setting wrapper_files
};
