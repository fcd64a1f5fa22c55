// Putting a message into the text log, the JSON log and the launcher's file. Without memory, each gets a shorter form.
#pragma once

#include "report/message.h"
#include "report/outputs.h"

// `actions` has the ACTION_ bits that apply.
NOINLINE void logs_write_text(Outputs *outputs, const Message *message, const char *body, uint32_t actions);
// `line` is that of the fault, or NULL.
NOINLINE void logs_write_to_debugger(const Message *message, const char *body, const SourceFrame *line);
// The launcher hears of it in any case; the JSON log, if report_flags wants it and it is shown. Symbols are left
// to the launcher, if there is one.
NOINLINE void logs_write_json(Outputs *outputs, const Message *message, const MessagePlaces *places, const char *body,
                              bool is_wanted, bool is_shown);
