// Recording the commands that change an image's layout, or need one.
#pragma once

#include "model/draws/state.h"

// As a pass does: from where the image rests to another layout and back, unless the program is careless.
void record_some_moves(Recording *recording);
// From UNDEFINED, all of it.
void record_move_to_rest(Recording *recording, Resource *image);
