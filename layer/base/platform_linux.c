#include "base/platform.h"

#include "base/platform_decoding.h"
#include "base/platform_mutex.h"
#include "base/platform_posix.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

bool platform_mutex_lock_within(PlatformMutex *mutex, uint32_t milliseconds) {
    struct timespec end;
    clock_gettime(CLOCK_REALTIME, &end);
    uint64_t nanoseconds = (uint64_t)end.tv_nsec + (uint64_t)milliseconds * 1000000;
    end.tv_sec += (time_t)(nanoseconds / 1000000000);
    end.tv_nsec = (long)(nanoseconds % 1000000000);
    return pthread_mutex_timedlock(mutex, &end) == 0;
}

bool platform_variable(const char *name, Text *value) {
    // A privileged program must not write wherever its caller's environment says.
    const char *found = secure_getenv(name);
    if (found && *found)
        text_add(value, found);
    return found && *found && !value->incomplete;
}

void platform_variable_names(Text *names) {
    for (char **entry = environ; entry && *entry; entry++) {
        text_append(names, *entry, strcspn(*entry, "=\n"));
        text_add(names, "\n");
    }
}

bool platform_vkconfig_settings(Text *path) {
    if (!platform_variable("XDG_DATA_HOME", path) && platform_variable("HOME", path))
        text_add(path, "/.local/share");
    if (!path->bytes.count)
        return false;
    text_add(path, "/vulkan/settings.d/vk_layer_settings.txt");
    return platform_examine(text_string(path), NULL) == PATH_FILE;
}

PathKind platform_examine(const char *path, uint64_t *modified) {
    struct stat status;
    if (stat(path, &status) != 0)
        return PATH_MISSING;
    if (modified)
        *modified = (uint64_t)status.st_mtim.tv_sec * 1000000000 + (uint64_t)status.st_mtim.tv_nsec;
    return S_ISDIR(status.st_mode) ? PATH_FOLDER : PATH_FILE;
}

static bool add_utf16(Text *text, const uint8_t *bytes, size_t length) {
    iconv_t converter = iconv_open("UTF-8", bytes[0] == 0xFF ? "UTF-16LE" : "UTF-16BE");
    if ((intptr_t)converter == -1)
        return false;
    char chunk[256];
    for (size_t room = 0; length && room < sizeof(chunk);) {
        room = sizeof(chunk);
        (void)iconv(converter, (char **)&bytes, &length, &(char *){chunk}, &room);
        text_append(text, chunk, sizeof(chunk) - room);
    }
    iconv_close(converter);
    return !length;
}

const char *platform_decode(Text *text, const uint8_t *bytes, size_t length) {
    uint32_t start = text->bytes.count;
    if (has_utf16_mark(bytes, length))
        return decoding_refusal(text, start, add_utf16(text, bytes, length));
    text_append(text, (const char *)bytes, length);
    return decoding_refusal(text, start, true);
}

static int close_and_fail(int descriptor, int error) {
    close(descriptor);
    errno = error;
    return -1;
}

int posix_duplicate(int descriptor) {
    enum { RARELY_USED = 48 }; // a number from 64 on would make the kernel grow its table, which takes milliseconds
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, RARELY_USED);
    return copy >= 0 ? copy : fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
}

int posix_open(const char *path, int flags, struct stat *status) {
    int lowest = open(path, flags | O_CLOEXEC | O_NONBLOCK, 0666);
    if (lowest < 0)
        return -1;
    int descriptor = posix_duplicate(lowest);
    close_and_fail(lowest, errno);
    if (descriptor >= 0 && (fstat(descriptor, status) != 0 || fcntl(descriptor, F_SETFL, flags) != 0))
        return close_and_fail(descriptor, errno);
    return descriptor;
}

// realpath() would take kilobytes of stack.
bool posix_real_path(int descriptor, Text *path) {
    enum { LONGEST_PATH = 4096 };
    char link[32];
    (void)snprintf(link, sizeof(link), "/proc/self/fd/%d", descriptor);
    char *target = memory_allocate(LONGEST_PATH, 1);
    bool found = target && readlink(link, target, LONGEST_PATH - 1) > 0 && *target == '/';
    if (found)
        text_add(path, target);
    memory_free(target);
    return found && !path->incomplete;
}

FILE *platform_open_input(const char *path) {
    struct stat status;
    int descriptor = posix_open(path, O_RDONLY, &status);
    FILE *file = descriptor < 0 || S_ISFIFO(status.st_mode) ? NULL : fdopen(descriptor, "rb");
    if (!file && descriptor >= 0)
        close_and_fail(descriptor, S_ISFIFO(status.st_mode) ? ESPIPE : errno);
    return file;
}

static bool write_all(int descriptor, const char *text, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, text, length);
        if (written < 0 && errno == EINTR)
            continue;
        if (written <= 0)
            return false;
        text += written;
        length -= (size_t)written;
    }
    return true;
}

// The stream may be NULL. It is only flushed, since writing to it might allocate its buffer.
static bool write_without_signal(FILE *stream, int descriptor, const char *text, size_t length) {
    sigset_t broken_pipe;
    sigset_t previous;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &broken_pipe, &previous);
    bool written = (!stream || fflush(stream) == 0) && write_all(descriptor, text, length);
    int error = errno;
    if (!written && error == EPIPE && !sigismember(&previous, SIGPIPE))
        sigtimedwait(&broken_pipe, NULL, &(struct timespec){0});
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    errno = error;
    return written;
}

bool posix_write(int descriptor, const char *text, size_t length) {
    return write_without_signal(NULL, descriptor, text, length);
}

bool platform_write(FILE *file, const char *text, size_t length) {
    return write_without_signal(file, fileno(file), text, length);
}

void platform_break_into_debugger(void) {
    (void)raise(SIGTRAP);
}

void platform_write_to_debugger(const char *text) {
    (void)text;
}

static _Atomic(void (*)(void)) exit_function;
static _Atomic pid_t exiting_process;

static void run_exit_function(void) {
    if (getpid() == LOAD(exiting_process))
        LOAD(exit_function)();
}

void platform_at_exit(void (*function)(void)) {
    STORE(exiting_process, getpid());
    if (!atomic_exchange(&exit_function, function))
        (void)atexit(run_exit_function);
}
