// Hearing what the layer has told the launcher, in the file that launcher_protocol.h describes.
#pragma once

#include "findings/findings.h"

// A message that belongs in the JSON log.
typedef struct {
    const char *json;
    uint64_t unshown_repeats;
} LoggedMessage;

typedef ARRAY(LoggedMessage) LoggedMessages;

// Names the file to the program that is about to run.
void status_file_create(void);
// Reads and removes it.
void status_file_read(Findings *findings, LoggedMessages *messages);
