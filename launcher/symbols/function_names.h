// The names of functions, freed of what differs between builds.
#pragma once

// Without what an optimiser adds, such as ".part.0" or " [clone .cold]".
const char *function_without_suffix(const char *name);
// "draw" for "ui::Panel::draw(int) const". Compilers keep no more of a static function that they inline.
const char *function_unqualified(const char *name);
