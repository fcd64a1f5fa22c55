#include "support/posix.h"

#include <signal.h>

bool redirect_output(int descriptor) {
    return dup2(descriptor, STDOUT_FILENO) >= 0;
}

const char *module_of(void (*function)(void)) {
    Dl_info place;
    return dladdr(*(void **)&function, &place) ? place.dli_fname : "";
}

static void (*debugger)(void);

static void take_break(int number) {
    debugger();
} // NOLINT(bugprone-signal-handler,cert-sig30-c): raise() runs it in turn

void on_debug_break(void (*function)(void)) {
    debugger = function;
    (void)signal(SIGTRAP, function ? take_break : SIG_DFL);
}
