// A log has a handle and no descriptor of the C library's, so _fcloseall leaves it alone, and it is never taken for a
// standard stream. A program cannot close handles wholesale.
#include "base/platform_logs.h"

#include "base/platform_wide.h"

static HANDLE handle_of_log(LogFile *log) {
    return (HANDLE)LOAD(log->descriptor); // NOLINT(performance-no-int-to-ptr)
}

// The first opening leaves a handle open until the process ends. While there is one, nobody can empty the log.
bool log_file_open(LogFile *log, const char *path, bool keep) {
    HANDLE alone = platform_open_handle(path, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE,
                                        keep ? OPEN_ALWAYS : CREATE_ALWAYS);
    if (alone != INVALID_HANDLE_VALUE) {
        bool is_on_disk = GetFileType(alone) == FILE_TYPE_DISK;
        CloseHandle(alone);
        if (is_on_disk)
            (void)platform_open_handle(path, FILE_APPEND_DATA, SHARE_ALL, OPEN_ALWAYS);
    }
    HANDLE handle =
        platform_open_handle(path, FILE_APPEND_DATA | FILE_READ_ATTRIBUTES | SYNCHRONIZE, SHARE_ALL, OPEN_ALWAYS);
    STORE(log->descriptor, (intptr_t)handle);
    log->is_open = handle != INVALID_HANDLE_VALUE;
    return log->is_open;
}

bool log_file_is_empty(LogFile *log) {
    LARGE_INTEGER size;
    return !GetFileSizeEx(handle_of_log(log), &size) || !size.QuadPart;
}

bool log_file_write(LogFile *log, const char *text, size_t length) {
    DWORD written = 0;
    return WriteFile(handle_of_log(log), text, (DWORD)length, &written, NULL) || platform_fail();
}

void log_file_close(LogFile *log) {
    if (log->is_open)
        CloseHandle(handle_of_log(log));
    log->is_open = false;
}

// A program without a console starts with closed streams, and often opens them later.
bool platform_stream_is_standard(FILE *stream) {
    (void)stream;
    return true;
}
