// Takes the place of symbols_libdw_linux.c in a build without libdw.
#include "common/failure.h"
#include "symbols/symbols.h"

const char *symbols_build_id(const char *path) {
    (void)path;
    return NULL;
}

void symbols_look_up(const char *path, Place **places, uint32_t count) {
    static bool has_said;
    (void)path;
    (void)places;
    (void)count;
    if (!has_said)
        say("this launcher was built without libdw, so places lack files and lines.");
    has_said = true;
}
