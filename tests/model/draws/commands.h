// Recording, in the layer and in the model alike.
#pragma once

#include "model/draws/state.h"

void begin_recording(Recording *recording);
void end_recording(Recording *recording);
// Whether it is being recorded, is still valid, and has room.
bool can_record(const Recording *recording);
// Begins anew those that are being recorded and bind a set or execute a secondary that has since changed.
void restart_broken_recordings(void);

void record_some_pipeline(Recording *recording);
void record_some_set(Recording *recording);
void record_some_index(Recording *recording);
// It first binds what is missing, unless the program is careless.
void record_some_dispatch(Recording *recording);
void record_some_label(Recording *recording);
void record_some_event(Recording *recording);
void record_some_secondary(Recording *recording);
