#include "base/platform_logs.h"

#include "base/platform_posix.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

enum { REMEMBERED_LOGS = 64, SLEEP_NANOSECONDS = 50000, APPENDING = O_WRONLY | O_APPEND };

// Known by their real paths, as a file system soon gives a deleted file's inode to another.
static struct {
    pthread_mutex_t lock;
    size_t count;
    uint64_t path_hashes[REMEMBERED_LOGS];
} opened_logs = {.lock = PTHREAD_MUTEX_INITIALIZER};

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
    (void)posix_duplicate(descriptor); // never closed, so that the lock outlasts the instance
}

bool log_file_open(LogFile *log, const char *path, bool keep) {
    struct stat status;
    int descriptor = posix_open(path, APPENDING | O_CREAT, &status);
    if (descriptor < 0)
        return false;
    *log = (LogFile){.is_open = true, .descriptor = descriptor, .device = status.st_dev, .inode = status.st_ino};
    if (!posix_real_path(descriptor, &log->real_path)) {
        text_finish(&log->real_path);
        text_add(&log->real_path, path);
    }
    if (!S_ISREG(status.st_mode))
        return true;
    stay_loaded();
    pthread_mutex_lock(&opened_logs.lock);
    if (is_first_opening(text_hash(text_string(&log->real_path))))
        claim_log(descriptor, keep);
    pthread_mutex_unlock(&opened_logs.lock);
    return true;
}

static bool is_the_log(const LogFile *log, const struct stat *status) {
    return status->st_dev == log->device && status->st_ino == log->inode;
}

// The program may have opened the log itself under that number, but hardly as the layer does.
static bool is_still_ours(const LogFile *log, int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && is_the_log(log, &status) && fcntl(descriptor, F_GETFD) == FD_CLOEXEC &&
           (fcntl(descriptor, F_GETFL) & (O_ACCMODE | O_APPEND)) == APPENDING;
}

// Opens the log again if the program has closed it. -1, with errno set, if it cannot be had back.
static int current_descriptor(LogFile *log) {
    intptr_t held = LOAD(log->descriptor);
    if (is_still_ours(log, (int)held))
        return (int)held;
    struct stat status;
    int descriptor = posix_open(text_string(&log->real_path), APPENDING, &status);
    if (descriptor < 0)
        return -1;
    if (!is_the_log(log, &status)) {
        close(descriptor);
        errno = EBADF;
        return -1;
    }
    (void)flock(descriptor, LOCK_SH | LOCK_NB);
    // If another thread was quicker, this one stays open: it may have got the very number that the other checks.
    (void)atomic_compare_exchange_strong(&log->descriptor, &held, descriptor);
    return descriptor;
}

bool log_file_is_empty(LogFile *log) {
    return lseek(current_descriptor(log), 0, SEEK_END) <= 0;
}

bool log_file_write(LogFile *log, const char *text, size_t length) {
    int descriptor = current_descriptor(log);
    return descriptor >= 0 && posix_write(descriptor, text, length);
}

void log_file_close(LogFile *log) {
    if (log->is_open && is_still_ours(log, (int)LOAD(log->descriptor)))
        close((int)LOAD(log->descriptor));
    text_finish(&log->real_path);
    log->is_open = false;
}

// A stream that was inherited or redirected is not closed on exec.
bool platform_stream_is_standard(FILE *stream) {
    return fcntl(fileno(stream), F_GETFD) == 0;
}
