#include "base/atomics.h"
#include "base/platform.h"

#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { SPINS = 200, YIELDS = 20, SLEEP_NANOSECONDS = 50000, REMEMBERED_LOGS = 64 };

void platform_wait_while(atomic_bool *flag) {
    for (uint64_t round = 0; LOAD(*flag); round++) {
        if (round >= SPINS + YIELDS)
            nanosleep(&(struct timespec){.tv_nsec = SLEEP_NANOSECONDS}, NULL);
        else if (round >= SPINS)
            sched_yield();
    }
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

static FILE *close_and_fail(int descriptor, int error) {
    close(descriptor);
    errno = error;
    return NULL;
}

// Opening a pipe that has no other end would block for ever.
static FILE *open_without_waiting(const char *path, int flags, const char *mode, struct stat *status) {
    int descriptor = open(path, flags | O_CLOEXEC | O_NONBLOCK, 0666);
    if (descriptor < 0)
        return NULL;
    if (fstat(descriptor, status) != 0 || fcntl(descriptor, F_SETFL, flags) != 0)
        return close_and_fail(descriptor, errno);
    if (flags == O_RDONLY && S_ISFIFO(status->st_mode))
        return close_and_fail(descriptor, ESPIPE);
    FILE *file = fdopen(descriptor, mode);
    return file ? file : close_and_fail(descriptor, errno);
}

FILE *platform_open_input(const char *path) {
    struct stat status;
    return open_without_waiting(path, O_RDONLY, "rb", &status);
}

// Known by their real paths, as a file system soon gives a deleted file's inode to another.
static struct {
    pthread_mutex_t lock;
    size_t count;
    uint64_t path_hashes[REMEMBERED_LOGS];
} opened_logs = {.lock = PTHREAD_MUTEX_INITIALIZER};

static uint64_t hash_real_path(const char *path) {
    char real[PATH_MAX];
    uint64_t hash = UINT64_C(0xCBF29CE484222325); // FNV-1a
    for (const char *letter = realpath(path, real) ? real : path; *letter; letter++)
        hash = (hash ^ (uint8_t)*letter) * UINT64_C(0x100000001B3);
    return hash;
}

static bool is_first_opening(uint64_t path_hash) {
    for (size_t i = 0; i < opened_logs.count; i++) {
        if (opened_logs.path_hashes[i] == path_hash)
            return false;
    }
    if (opened_logs.count == REMEMBERED_LOGS)
        return false;
    opened_logs.path_hashes[opened_logs.count++] = path_hash;
    return true;
}

// The loader closes the library with each instance, which would forget the logs opened so far.
static void stay_loaded(void) {
    Dl_info self;
    void *library =
        dladdr(&opened_logs, &self) ? dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE) : NULL;
    if (library)
        dlclose(library);
}

// Each process that uses a log holds a shared lock on it until it ends, so one that gets it alone is the run's first.
static void claim_log(int descriptor, bool keep) {
    enum { PATIENCE = 200 };
    bool is_alone = flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    bool failed = is_alone && !keep && ftruncate(descriptor, 0) != 0;
    (void)failed; // Appending to the old text is better than having no log.
    for (int round = 0; round < PATIENCE && flock(descriptor, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK; round++)
        nanosleep(&(struct timespec){.tv_nsec = SLEEP_NANOSECONDS}, NULL);
    (void)fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1); // never closed, so that the lock outlasts the instance
}

FILE *platform_open_log(const char *path, bool keep) {
    struct stat status;
    FILE *file = open_without_waiting(path, O_WRONLY | O_CREAT | O_APPEND, "ab", &status);
    if (!file)
        return NULL;
    // Unbuffered, a message is one write, so those of other instances and processes cannot split it.
    (void)setvbuf(file, NULL, _IONBF, 0);
    if (!S_ISREG(status.st_mode))
        return file;
    stay_loaded();
    uint64_t path_hash = hash_real_path(path);
    pthread_mutex_lock(&opened_logs.lock);
    if (is_first_opening(path_hash))
        claim_log(fileno(file), keep);
    pthread_mutex_unlock(&opened_logs.lock);
    return file;
}

bool platform_write(FILE *file, const char *text, size_t length) {
    sigset_t broken_pipe;
    sigset_t previous;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &broken_pipe, &previous);
    bool failed = fwrite(text, 1, length, file) != length || fflush(file) != 0;
    int error = errno;
    if (failed && error == EPIPE && !sigismember(&previous, SIGPIPE))
        sigtimedwait(&broken_pipe, NULL, &(struct timespec){0});
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    errno = error;
    return !failed;
}

void platform_break_into_debugger(void) {
    (void)raise(SIGTRAP);
}

void platform_write_to_debugger(const char *text) {
    (void)text;
}

static void (*exit_function)(void);
static pid_t exiting_process;

static void run_exit_function(void) {
    if (getpid() == exiting_process)
        exit_function();
}

void platform_at_exit(void (*function)(void)) {
    pthread_mutex_lock(&opened_logs.lock);
    if (!exit_function)
        (void)atexit(run_exit_function);
    exit_function = function;
    exiting_process = getpid();
    pthread_mutex_unlock(&opened_logs.lock);
}

uint32_t platform_capture_stack(const void **frames, uint32_t capacity) {
    return (uint32_t)backtrace((void **)frames, (int)capacity);
}

CodePlace platform_locate(const void *return_address) {
    Dl_info symbol;
    struct link_map *module;
    const char *call = return_address ? (const char *)return_address - 1 : NULL;
    if (!call || !dladdr1(call, &symbol, (void **)&module, RTLD_DL_LINKMAP))
        return (CodePlace){0};
    CodePlace place = {.module_base = symbol.dli_fbase, .offset = (uintptr_t)call - module->l_addr};
    char real[PATH_MAX];
    text_add(&place.module,
             realpath(*module->l_name ? module->l_name : "/proc/self/exe", real) ? real : symbol.dli_fname);
    text_add(&place.function, symbol.dli_sname ? symbol.dli_sname : "");
    platform_examine(text_string(&place.module), &place.modified);
    return place;
}
