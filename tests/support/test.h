// Writing a test. Each starts with a fresh session whose callback stops faulty calls, and fails if a message comes
// that it did not expect. So every call outside EXPECT is a check for silence.
#pragma once

#include "support/actions.h"
#include "support/descriptors.h"
#include "support/inbox.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum {
    TEST_DRIVER = 0, // it runs on the test driver in any case
    ANY_DRIVER = 1,  // and on each real driver that has what it NEEDS
    VARIANTS = 2,    // once for each Variant
    RULES = 4,   // and once more with its faults passed down to the test driver, for the same messages and no others
    LENGTHY = 8, // seconds in one thread, so --brief leaves it out
    // With RULES: it goes on as if a faulty call had not happened, say by destroying the object again. Passed down, it
    // must then only not crash the layer after its first error.
    NEEDS_STOPS = 16,
};

void register_test(const char *file, const char *name, int flags, void (*function)(void));

#define TEST(name, flags) \
    static void name(void); \
    __attribute__((constructor)) static void register_##name(void) { \
        register_test(__FILE__, #name, flags, name); \
    } \
    static void name(void)

// The statement gives exactly one message, whose id, without any "VUID-", is printf's result for the other arguments.
#define EXPECT(statement, ...) \
    do { \
        expect_silence(__FILE__, __LINE__); \
        statement; \
        expect_message(__FILE__, __LINE__, 0, __VA_ARGS__); \
    } while (0)
// For a statement that has several faults: takes the next of its messages, and says how many must remain.
#define TAKE_MESSAGE(remaining, ...) expect_message(__FILE__, __LINE__, remaining, __VA_ARGS__)
#define EXPECT_SILENCE() expect_silence(__FILE__, __LINE__)
// About the message that was taken last.
#define EXPECT_TEXT(text) expect_text(__FILE__, __LINE__, text)

void expect_silence(const char *file, int line);
__attribute__((format(printf, 4, 5))) void expect_message(const char *file, int line, uint32_t remaining,
                                                          const char *format, ...);
void expect_text(const char *file, int line, const char *text);
const Received *last_message(void);
void discard_messages(void);

#define STOPPED VK_ERROR_VALIDATION_FAILED_EXT
#define ADVICE(name) "WARNING-QueryChecks-" name

// The ids that depend on the variant.
#define TIMESTAMP_NOT_RESET \
    (variant == VARIANT_PLAIN ? "vkCmdWriteTimestamp-None-00830" : "vkCmdWriteTimestamp2-None-03864")
#define QUERY_NOT_RESET \
    (variant == VARIANT_SECOND_VERSIONS ? "vkCmdBeginQueryIndexedEXT-None-00807" : "vkCmdBeginQuery-None-00807")
#define NOT_EXECUTABLE \
    (variant == VARIANT_PLAIN ? "vkQueueSubmit-pCommandBuffers-00070" : "vkQueueSubmit2-commandBuffer-03874")
#define QUERIES_IN_FLIGHT "vkResetQueryPool-firstQuery-02741"
#define SET_IN_FLIGHT "vkFreeDescriptorSets-pDescriptorSets-00309"
#define SETS_IN_FLIGHT "vkResetDescriptorPool-descriptorPool-00313"
#define BIND_OWNER \
    (variant == VARIANT_PLAIN || !vkCmdBindDescriptorSets2 ? "vkCmdBindDescriptorSets" : "VkBindDescriptorSetsInfo")

// Ends the session and starts another. The driver's settings stay. Messages from the start are kept for the test.
void restart(SessionOptions options);
#define RESTART(...) restart((SessionOptions){__VA_ARGS__})
#define NEEDS(names) session_need(names)
// For a test of what only the loader's layer does, or only Linux.
#define SKIP_IF(condition) \
    do { \
        if (condition) \
            skip(); \
    } while (0)
// Ends the session. Messages from its end are kept for the test.
void end_session(void);

// Sets VK_QUERY_CHECKS_<key> until the test ends. It takes effect at the next restart.
void set_setting(const char *key, const char *value);
// A path in a folder that is emptied after each test. The last eight results stay valid.
const char *scratch_path(const char *name);
void write_file(const char *path, const void *bytes, size_t length);
// Valid until the next call; "" if there is no such file.
const char *read_file(const char *path);

#define CAPTURED_OUTPUT "standard output"
// Sends standard output to that file while the function runs.
void capture_output(void (*function)(void));

// For the test driver: counts the calls of one command that reach it, and makes them return `result`.
void watch_driver(const char *command, VkResult result);
uint32_t watched_calls(void);

// Whether the long form of the tests was asked for.
extern bool long_form;
