#include "base/platform.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { SPINS = 200, YIELDS = 20, SLEEP_NANOSECONDS = 50000, REMEMBERED_LOGS = 64 };

void platform_wait_while(const atomic_bool *flag) {
    for (uint64_t round = 0; LOAD(*flag); round++) {
        if (round >= SPINS + YIELDS)
            nanosleep(&(struct timespec){.tv_nsec = SLEEP_NANOSECONDS}, NULL);
        else if (round >= SPINS)
            sched_yield();
    }
}

const char *platform_variable(const char *name) {
    // A privileged program must not write wherever its caller's environment says.
    const char *value = secure_getenv(name);
    return value && *value ? value : NULL;
}

const char *platform_variable_at(size_t index) {
    return environ ? environ[index] : NULL;
}

static bool file_at(char *path, size_t capacity, const char *start, const char *rest) {
    struct stat status;
    return start && (size_t)snprintf(path, capacity, "%s%s", start, rest) < capacity && stat(path, &status) == 0 &&
           !S_ISDIR(status.st_mode);
}

bool platform_find_settings_file(char *path, size_t capacity) {
#define NAME "vk_layer_settings.txt"
    const char *data_home = platform_variable("XDG_DATA_HOME");
    const char *chosen = platform_variable("VK_LAYER_SETTINGS_PATH");
    if (data_home ? file_at(path, capacity, data_home, "/vulkan/settings.d/" NAME)
                  : file_at(path, capacity, platform_variable("HOME"), "/.local/share/vulkan/settings.d/" NAME))
        return true;
    if (chosen && access(chosen, F_OK) == 0)
        return file_at(path, capacity, chosen, "") || file_at(path, capacity, chosen, "/" NAME);
    return file_at(path, capacity, "", NAME);
#undef NAME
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

FILE *platform_open_log(const char *path, bool keep) {
    struct stat status;
    FILE *file = open_without_waiting(path, O_WRONLY | O_CREAT | O_APPEND, "ab", &status);
    if (!file)
        return NULL;
    // Unbuffered, a message is one write, so those of other instances and processes cannot split it.
    (void)setvbuf(file, NULL, _IONBF, 0);
    if (keep || !S_ISREG(status.st_mode))
        return file;
    stay_loaded();
    uint64_t path_hash = hash_real_path(path);
    pthread_mutex_lock(&opened_logs.lock);
    bool failed = is_first_opening(path_hash) && ftruncate(fileno(file), 0) != 0;
    pthread_mutex_unlock(&opened_logs.lock);
    (void)failed; // Appending to the old text is better than having no log.
    return file;
}

void platform_write(FILE *file, const char *text, size_t length) {
    sigset_t broken_pipe;
    sigset_t previous;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &broken_pipe, &previous);
    bool failed = fwrite(text, 1, length, file) != length || fflush(file) != 0;
    if (failed && errno == EPIPE && !sigismember(&previous, SIGPIPE))
        sigtimedwait(&broken_pipe, NULL, &(struct timespec){0});
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

void platform_break_into_debugger(void) {
    (void)raise(SIGTRAP);
}
