#include "platform/system.h"

#include "common/failure.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char **system_start(int count, char **narrow) {
    // No file may take a closed stream's number. The program finds that stream closed as before.
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", O_RDWR | O_CLOEXEC);
    }
    return narrow + (count > 0);
}

void system_write_error(const char *text) {
    (void)platform_write(stderr, text, strlen(text));
}

void system_set_variable(const char *name, const char *value) {
    if (setenv(name, value, 1) != 0)
        fail(EXIT_OWN_FAILURE, "cannot set %s: %s", name, strerror(errno));
}

static const char *variable_or(const char *name, const char *otherwise) {
    const char *value = getenv(name);
    return value && *value ? value : otherwise;
}

// Takes the first item off a list with colons. The list becomes NULL after its last.
static const char *take_item(const char **list) {
    const char *item = string_of("%.*s", (int)strcspn(*list, ":"), *list);
    *list = strchr(*list, ':') ? strchr(*list, ':') + 1 : NULL;
    return item;
}

const char *system_real_path(const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? string_of("%s", real) : NULL;
}

const char *system_absolute_path(const char *path) {
    const char *folder = *path == '/' ? NULL : system_real_path(".");
    return folder ? string_of("%s/%s", folder, path) : path;
}

bool system_is_plain_file(const char *path) {
    struct stat status;
    struct stat stream;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fstat(descriptor, &stream) == 0 && stream.st_dev == status.st_dev && stream.st_ino == status.st_ino)
            return false;
    }
    return true;
}

FILE *system_create_file(const char *path, bool empties) {
    // Opening a pipe that has no reader would block for ever.
    int descriptor = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | O_NONBLOCK | (empties ? O_TRUNC : 0), 0666);
    // A device that takes nothing refuses even an empty write.
    bool is_ready = descriptor >= 0 && fcntl(descriptor, F_SETFL, O_APPEND) == 0 && write(descriptor, "", 0) == 0;
    return is_ready ? fdopen(descriptor, "ab") : NULL;
}

FILE *system_open_input(const char *path) {
    return fopen(path, "rbe");
}

FILE *system_create_draft(const char *path, const char **draft) {
    char *name = string_of("%s.XXXXXX", path);
    int descriptor = mkostemp(name, O_CLOEXEC);
    *draft = name;
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}

bool system_replace_file(const char *path, const char *replacement) {
    struct stat status;
    return stat(path, &status) == 0 && chmod(replacement, status.st_mode) == 0 && rename(replacement, path) == 0;
}

void system_remove_file(const char *path) {
    (void)unlink(path);
}

static bool is_open_to_all(const char *folder) {
    struct stat status;
    for (char *path = string_of("%s", folder); *path; *strrchr(path, '/') = '\0') {
        if (stat(path, &status) != 0 || !(status.st_mode & S_IXOTH))
            return false;
    }
    return true;
}

const char *system_create_status_file(void) {
    const char *chosen = system_real_path(variable_or("TMPDIR", "/tmp"));
    bool prefers_shared = !chosen || (!is_open_to_all(chosen) && access("/tmp", W_OK) == 0);
    char *folder = string_of("%s/vk-query-checks-XXXXXX", prefers_shared ? "/tmp" : chosen);
    if (!mkdtemp(folder) || chmod(folder, 0711) != 0)
        fail(EXIT_OWN_FAILURE, "cannot create %s: %s", folder, strerror(errno));
    char *path = string_of("%s/XXXXXX", folder);
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor < 0 || fchmod(descriptor, 0622) != 0 || close(descriptor) != 0)
        fail(EXIT_OWN_FAILURE, "cannot create %s: %s", path, strerror(errno));
    return path;
}

void system_remove_status_file(const char *path) {
    (void)unlink(path);
    (void)rmdir(string_of("%.*s", (int)(strrchr(path, '/') - path), path));
}

bool system_has_program(const char *name) {
    if (strchr(name, '/'))
        return access(name, F_OK) == 0;
    for (const char *folders = variable_or("PATH", "/bin:/usr/bin"); *name && folders;) {
        const char *folder = take_item(&folders);
        if (access(string_of("%s/%s", *folder ? folder : ".", name), F_OK) == 0)
            return true;
    }
    return false;
}

const char *system_manifest(void) {
    const char *self = system_real_path("/proc/self/exe");
    if (!self)
        fail(EXIT_OWN_FAILURE, "cannot tell where it is installed: %s", strerror(errno));
    return string_of("%.*s/../share/vulkan/explicit_layer.d/" MANIFEST_NAME, (int)(strrchr(self, '/') - self), self);
}

// Appends a search path's item to the list, or only its other manifests if it has another copy of ours; true then.
static bool add_without_copy(Text *list, const char *item, const char *manifest) {
    bool is_named = strcmp(path_file_name(item), MANIFEST_NAME) == 0;
    const char *copy = system_real_path(is_named ? item : string_of("%s/" MANIFEST_NAME, item));
    if (!copy || strcmp(copy, manifest) == 0) {
        if (*item)
            text_format(list, ":%s", item);
        return false;
    }
    DIR *folder = is_named ? NULL : opendir(item);
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        const char *suffix = strrchr(entry->d_name, '.');
        if (suffix && strcmp(suffix, ".json") == 0 && strcmp(entry->d_name, MANIFEST_NAME) != 0)
            text_format(list, ":%s/%s", item, entry->d_name);
    }
    if (folder)
        closedir(folder);
    return true;
}

// Of two layers with one name, loaders differ in which they take. So if there is another, the whole search is spelt
// out.
void system_hide_other_copies(const char *manifest) {
    const char *home = variable_or("HOME", "");
    const char *only = getenv("VK_LAYER_PATH");
    const char *roots = only ? NULL
                             : string_of("%s:%s:/usr/local/etc:/etc:%s:%s",
                                         variable_or("XDG_CONFIG_HOME", string_of("%s/.config", home)),
                                         variable_or("XDG_CONFIG_DIRS", "/etc/xdg"),
                                         variable_or("XDG_DATA_HOME", string_of("%s/.local/share", home)),
                                         variable_or("XDG_DATA_DIRS", "/usr/local/share:/usr/share"));
    Text list = {0};
    bool has_copy = false;
    for (const char *items = only ? only : getenv("VK_ADD_LAYER_PATH"); items;)
        has_copy |= add_without_copy(&list, take_item(&items), manifest);
    while (roots)
        has_copy |= add_without_copy(&list, string_of("%s/vulkan/explicit_layer.d", take_item(&roots)), manifest);
    need_memory(!list.incomplete);
    if (has_copy)
        system_set_variable("VK_LAYER_PATH", text_string(&list) + (list.bytes.count != 0));
    text_finish(&list);
}

const char *system_loader_obstacle(void) {
    return "";
}

void system_register(const char *manifest, bool registers) {
    (void)manifest;
    fail(EXIT_USAGE,
         "--%sregister is for Windows. Here the loader finds a layer that is installed under /usr, /usr/local or "
         "~/.local",
         registers ? "" : "un");
}
