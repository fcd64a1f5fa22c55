#include "support/test.h"

#include "rules.h"
#include "support/heap.h"
#include "support/runner.h"

#include <fcntl.h>
#include <ftw.h>
#include <unistd.h>

bool long_form;
TestHeap test_heap;

static uint32_t taken; // of the inbox's messages
static Received last;
static bool passing_down;
static bool ends_at_first_fault; // as what follows it is no longer the test's own story
static bool past_first_fault;
static bool triggered[MESSAGE_COUNT];
static char scratch[256];
static struct {
    const char *command;
    VkResult result;
    _Atomic uint32_t calls;
} watch;

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprint_error(format, arguments);
    va_end(arguments);
    print_error("\n");
    fail();
    abort();
}

void cannot_host(const char *names) {
    inbox.count = taken = 0;
    skip();
}

static void print_unread(void) {
    for (; taken < min_u32(inbox.count, INBOX_CAPACITY); taken++)
        print_error("  got %s: %s\n", inbox.messages[taken].id, inbox.messages[taken].text);
    inbox.count = taken = 0;
    if (passing_down)
        print_error("  Faulty calls went down. If the test counts on their being stopped, mark it NEEDS_STOPS.\n");
}

void expect_silence(const char *file, int line) {
    if (inbox.count == taken || past_first_fault) {
        inbox.count = taken = 0;
        return;
    }
    print_unread();
    give_up("%s:%d: expected silence up to here", file, line);
}

void expect_message(const char *file, int line, uint32_t remaining, const char *format, ...) {
    char id[sizeof(last.id)] = "VUID-";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(id + strlen(id), sizeof(id) - strlen(id), format, arguments);
    va_end(arguments);
    const char *wanted = strstr(id, "QueryChecks-") ? id + strlen("VUID-") : id;
    if (past_first_fault)
        return;
    if (inbox.count != taken + 1 + remaining || strcmp(inbox.messages[taken].id, wanted) != 0) {
        print_unread();
        give_up("%s:%d: expected %s, and %u more", file, line, wanted, remaining);
    }
    last = inbox.messages[taken++];
    if (strncmp(last.text, "vk", 2) != 0 || strstr(last.text, "(null)") || strstr(last.text, "object 0x") ||
        last.is_error != (!strstr(id, "WARNING-") && !strstr(id, "INFO-")))
        give_up("%s:%d: a malformed message: %s", file, line, last.text);
    for (size_t i = 0; i < MESSAGE_COUNT; i++)
        triggered[i] |= strcmp(message_info[i].id, wanted) == 0;
    past_first_fault = ends_at_first_fault && last.is_error;
}

void expect_text(const char *file, int line, const char *text) {
    if (!past_first_fault && !strstr(last.text, text))
        give_up("%s:%d: expected \"%s\" in: %s", file, line, text, last.text);
}

const Received *last_message(void) {
    return &last;
}

void discard_messages(void) {
    inbox.count = taken = 0;
}

void end_session(void) {
    destroy_objects();
    if (session.device)
        vkDestroyDevice(session.device, NULL);
    session.device = NULL;
    inbox_close();
    session_end();
}

void restart(SessionOptions options) {
    end_session();
    VkDebugUtilsMessengerCreateInfoEXT chained = inbox_messenger_info();
    chained.pNext = options.instance_chain ? options.instance_chain : &unlimited_messages;
    options.instance_chain = &chained;
    MUST(session_try_start(&options));
    inbox_open();
}

void set_setting(const char *key, const char *value) {
    char name[128];
    (void)snprintf(name, sizeof(name), "VK_QUERY_CHECKS_%s", key);
    setenv(name, value, 1);
}

static void clear_settings(void) {
    static const char *const prefixes[] = {"VK_QUERY_CHECKS_", "VK_CHECKS_", "VK_LAYER_SETTINGS_PATH", "VK_SUMMARY"};
    for (char **entry = environ; *entry;) {
        char name[128];
        bool is_setting = false;
        (void)snprintf(name, sizeof(name), "%.*s", (int)strcspn(*entry, "="), *entry);
        for (size_t i = 0; i < LENGTH_OF(prefixes); i++)
            is_setting |= strncmp(name, prefixes[i], strlen(prefixes[i])) == 0;
        entry = is_setting && getenv(name) && unsetenv(name) == 0 ? environ : entry + 1;
    }
}

const char *scratch_path(const char *name) {
    static char paths[8][512];
    static size_t next;
    char *path = paths[next++ % LENGTH_OF(paths)];
    (void)snprintf(path, sizeof(paths[0]), "%s/%s", scratch, name);
    return path;
}

void write_file(const char *path, const void *bytes, size_t length) {
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, length, file) != length || fclose(file) != 0)
        give_up("cannot write %s", path);
}

const char *read_file(const char *path) {
    static char text[1 << 18];
    FILE *file = fopen(path, "rb");
    text[file ? fread(text, 1, sizeof(text) - 1, file) : 0] = '\0';
    if (file)
        (void)fclose(file);
    return text;
}

static int real_output = -1;

static void restore_output(void) {
    (void)fflush(stdout);
    if (real_output >= 0 && (!redirect_output(real_output) || close(real_output) != 0))
        abort();
    real_output = -1;
}

void capture_output(void (*function)(void)) {
    (void)fflush(stdout);
    real_output = dup(STDOUT_FILENO);
    int file = open(CAPTURED_OUTPUT, O_WRONLY | O_CREAT | O_TRUNC | O_BINARY, 0600);
    if (real_output < 0 || file < 0 || !redirect_output(file) || close(file) != 0)
        give_up("cannot capture standard output");
    function();
    restore_output();
}

static VkResult intercept_watched(const char *command) {
    if (strcmp(command, watch.command) != 0)
        return VK_SUCCESS;
    watch.calls++;
    return watch.result;
}

void watch_driver(const char *command, VkResult result) {
    watch.command = command;
    watch.result = result;
    watch.calls = 0;
    session.driver->intercept = intercept_watched;
}

uint32_t watched_calls(void) {
    return watch.calls;
}

void test_begin(bool pass_faults_down, bool needs_stops) {
    const char *folder = getenv("TMPDIR");
    (void)snprintf(scratch, sizeof(scratch), "%s/query-checks-test-XXXXXX", folder ? folder : "/tmp");
    if (!mkdtemp(scratch) || chdir(scratch) != 0)
        give_up("cannot make a scratch folder");
    setenv("XDG_DATA_HOME", scratch, 1);
    clear_settings();
    passing_down = pass_faults_down;
    ends_at_first_fault = pass_faults_down && needs_stops;
    past_first_fault = false;
    inbox.stop_on_error = !pass_faults_down;
    inbox.stop_on_warning = false;
    inbox.on_message = NULL;
    inbox.count = taken = 0;
    restart((SessionOptions){0});
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    return type == FTW_DP ? rmdir(path) : remove(path);
}

void test_clean_up(void) {
    restore_output();
    inbox.on_message = NULL;
    if (session.driver)
        *session.driver = (TestDriver){0};
    end_session();
    test_heap = (TestHeap){0};
    if (chdir("..") == 0) // Windows cannot remove the working folder
        (void)nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

// Linked in, a handle that the device has not seen may have been created out of sight, so it is not called another's.
static bool needs_every_handle_seen(const char *id) {
    static const char *const parts[] = {"vkDestroyDescriptorSetLayout-descriptorSetLayout-parent",
                                        "vkDestroyPipelineLayout-pipelineLayout-parent",
                                        "pDescriptorWrites-06236",
                                        "pDescriptorWrites-06237",
                                        "pDescriptorWrites-06238",
                                        "pDescriptorWrites-06239",
                                        "pDescriptorWrites-06240"};
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        if (strstr(id, parts[i]))
            return true;
    }
    return false;
}

uint32_t print_untriggered_rules(void) {
    uint32_t missing = 0;
    for (size_t i = 0; i < MESSAGE_COUNT; i++) {
        if (triggered[i] || (harness.wrap && needs_every_handle_seen(message_info[i].id)))
            continue;
        print_error("no test triggered %s\n", message_info[i].id);
        missing++;
    }
    return missing;
}

void print_triggered_rules(void) {
    for (size_t i = 0; i < MESSAGE_COUNT; i++) {
        if (triggered[i])
            printf("triggered %s\n", message_info[i].id);
    }
}
