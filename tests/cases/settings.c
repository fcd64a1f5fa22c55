// Settings: their sources, their forms and their effects.
#include "support/test.h"

#include <signal.h>

#define RANGE_FAULT "vkResetQueryPool-firstQuery-09436"
#define BAD_SETTING ADVICE("settings")
#define SUMMARY "INFO-QueryChecks-summary"
#define SETTINGS_FILE "vk_layer_settings.txt"
#define ODD_NAME (ON_WINDOWS ? "log; one.txt" : "log: one.txt")

static const VkLayerSettingsCreateInfoEXT no_settings = {.sType = VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT};

// One place in the code, however the compiler treats its callers.
static __attribute__((noinline)) void break_a_rule(void) {
    static volatile int calls;
    host_reset(new_query_pool(TIMESTAMP, 1), 1, 1);
    calls = calls + 1; // or this would be a jump
}

static void write_text(const char *path, const char *text) {
    write_file(path, text, strlen(text));
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

// How many of twenty repeats are shown.
static uint32_t repeats_shown(const void *chain) {
    RESTART(.instance_chain = chain ? chain : &no_settings);
    EXPECT_SILENCE();
    for (volatile int i = 0; i < 20; i++) // an unrolled loop would be twenty places
        break_a_rule();
    uint32_t shown = inbox.count;
    for (uint32_t i = 0; i < shown; i++)
        TAKE_MESSAGE(shown - 1 - i, RANGE_FAULT);
    return shown;
}

TEST(repeats_stop_at_the_limit, TEST_DRIVER) {
    assert_int_equal(repeats_shown(NULL), 10);
    EXPECT_TEXT("further repeats are not shown");
    EXPECT(get_results(new_query_pool(TIMESTAMP, 1), 0, 1, 0), "vkGetQueryPoolResults-None-09401");
    assert_null(strstr(last_message()->text, "further repeats"));
    set_setting("DUPLICATE_MESSAGE_LIMIT", "0");
    assert_int_equal(repeats_shown(NULL), 20);
    set_setting("DUPLICATE_MESSAGE_LIMIT", "3");
    assert_int_equal(repeats_shown(NULL), 3);
    set_setting("ENABLE_MESSAGE_LIMIT", "Off");
    assert_int_equal(repeats_shown(NULL), 20);
}

TEST(the_environment_beats_the_file_which_beats_the_application, TEST_DRIVER) {
    VkLayerSettingEXT limit[] = {
        {"VK_LAYER_other", "duplicate_message_limit", VK_LAYER_SETTING_TYPE_UINT32_EXT, 1, &(uint32_t){9}},
        {OUR_LAYER, "duplicate_message_limit", VK_LAYER_SETTING_TYPE_UINT32_EXT, 1, &(uint32_t){1}}};
    VkLayerSettingsCreateInfoEXT application = {VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT, NULL,
                                                LENGTH_OF(limit), limit};
    assert_int_equal(repeats_shown(&application), 1);
    write_text(SETTINGS_FILE, "query_checks.duplicate_message_limit =\n");
    assert_int_equal(repeats_shown(&application), 1);
    write_text(SETTINGS_FILE, "query_checks.duplicate_message_limit = 2\n");
    assert_int_equal(repeats_shown(&application), 2);
    setenv("VK_CHECKS_DUPLICATE_MESSAGE_LIMIT", "3", 1);
    set_setting("DUPLICATE_MESSAGE_LIMIT", "");
    assert_int_equal(repeats_shown(&application), 3);
    set_setting("DUPLICATE_MESSAGE_LIMIT", "4");
    assert_int_equal(repeats_shown(&application), 4);
}

TEST(one_file_is_read_in_the_khronos_order, TEST_DRIVER) {
    write_text(SETTINGS_FILE, "query_checks.duplicate_message_limit = 1\n");
    assert_int_equal(repeats_shown(NULL), 1);
    setenv("VK_LAYER_SETTINGS_PATH", scratch_path("chosen"), 1);
    EXPECT(RESTART(0), BAD_SETTING);
    EXPECT_TEXT("chosen', which does not exist");
    assert_int_equal(mkdir("chosen", 0700) | mkdir("vulkan", 0700) | mkdir("vulkan/settings.d", 0700), 0);
    write_text("chosen/" SETTINGS_FILE, "query_checks.duplicate_message_limit = 2\n");
    assert_int_equal(repeats_shown(NULL), 2);
    write_text("any name", "query_checks.duplicate_message_limit = 3\n");
    setenv("VK_LAYER_SETTINGS_PATH", "any name", 1);
    assert_int_equal(repeats_shown(NULL), 3);
    write_text("vulkan/settings.d/" SETTINGS_FILE, "# as vkconfig leaves it\n");
    assert_int_equal(repeats_shown(NULL), ON_WINDOWS ? 3 : 10); // there the registry names it
}

static void write_utf16(const char *text, bool big_endian, bool with_mark) {
    char bytes[512] = {big_endian ? '\xFE' : '\xFF', big_endian ? '\xFF' : '\xFE'};
    size_t length = 2;
    for (; *text; text++, length += 2)
        bytes[length + big_endian] = *text;
    write_file(SETTINGS_FILE, with_mark ? bytes : bytes + 2, with_mark ? length : length - 2);
}

TEST(a_file_as_people_save_it, TEST_DRIVER) {
    static const char *const texts[] = {
        "query_checks.duplicate_message_limit=2\nquery_checks.enable_message_limit=true\n",
        "\xEF\xBB\xBFquery_checks.duplicate_message_limit = 2\r\nquery_checks.enable_message_limit = TRUE\r\n",
        ("# a comment\n\n\t query_checks.duplicate_message_limit\t=  7 \nother_layer.key = 1\n"
         "query_checks.duplicate_message_limit = 2 # the last wins"),
        "query_checks.enable_message_limit = On\rquery_checks.duplicate_message_limit = 2\r",
    };
    for (size_t i = 0; i < LENGTH_OF(texts); i++) {
        write_text(SETTINGS_FILE, texts[i]);
        assert_int_equal(repeats_shown(NULL), 2);
    }
    for (int big_endian = 0; big_endian < 2; big_endian++) {
        write_utf16(texts[0], big_endian, true);
        assert_int_equal(repeats_shown(NULL), 2);
    }
}

static void expect_refusal_of_encoding(void) {
    EXPECT(RESTART(0), BAD_SETTING);
    EXPECT_TEXT("is ignored: its encoding is not UTF-8, or UTF-16 with a byte order mark.");
}

TEST(a_file_in_another_encoding_is_refused_as_such, TEST_DRIVER) {
    static const char *const starts[] = {"\xFF\xFE\0\0#\0\0\0", "\0\0\xFE\xFF\0\0\0#", "#\0\0\0#\0\0\0",
                                         "\xFF\xFE#\0\0\xD8#\0"}; // the last has half a surrogate pair
    for (size_t i = 0; i < LENGTH_OF(starts); i++) {
        write_file(SETTINGS_FILE, starts[i], 8);
        expect_refusal_of_encoding();
    }
    for (int big_endian = 0; big_endian < 2; big_endian++) {
        write_utf16("query_checks.summary = true\n", big_endian, false);
        expect_refusal_of_encoding();
    }
}

TEST(a_file_as_vkconfig_writes_it, TEST_DRIVER) {
    write_text(SETTINGS_FILE, "query_checks.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG,VK_DBG_LAYER_ACTION_DEFAULT\n"
                              "query_checks.log_filename = stdout\nquery_checks.json_filename = \n"
                              "query_checks.report_flags = error,warn\nquery_checks.message_id_filter = ,680962600\n"
                              "query_checks.enable_message_limit = true\nquery_checks.duplicate_message_limit = 10\n"
                              "query_checks.summary = false\nquery_checks.strict_descriptor_pools = false\n");
    assert_int_equal(repeats_shown(NULL), 10);
    assert_int_not_equal(access("stdout", F_OK), 0);
}

TEST(each_problem_gets_one_warning_and_the_default, TEST_DRIVER) {
    static const char *const lines[][2] = {
        {"query_checks.sumary = true", "'query_checks.sumary' (vk_layer_settings.txt, line 1) is not a setting"},
        {"query_checks.summary", "has no '='"},
        {"query_checks.summary = yes", "summary (vk_layer_settings.txt, line 1) is 'yes', but must be true or false"},
        {"query_checks.duplicate_message_limit = -1", "is '-1'"},
        {"query_checks.duplicate_message_limit = 99999999999999999999", "duplicate_message_limit"},
        {"query_checks.debug_action = fail,explode", "is 'fail,explode'"},
        {"query_checks.report_flags = loud", "report_flags"},
        {"query_checks.message_id_filter = nonsense", "'nonsense' is not a message id"},
        {"query_checks.log_filename = no/such/folder/log", "cannot write to 'no/such/folder/log'"},
        {"query_checks.log_filename = caf\xE9.log", "log_filename (vk_layer_settings.txt, line 1) is not UTF-8"},
        {"query_checks.json_filename = .", "json_filename: cannot write to '.'"},
        {"query_checks.message_id_filter = ,0", "'0' is not a message id of this layer"},
        {"query_checks.message_id_filter = VUID-vkResetQuery-firstQuery-09436", "is not a message id of this layer"},
        {"query_check.summary = true", "this layer's keys begin with 'query_checks.'"},
        {"VK_LAYER_QUERY_checks.summary = true", "this layer's keys begin with 'query_checks.'"},
        {"query_checks.log_filename = log#1.txt", "is cut at its '#'"},
    };
    for (size_t i = 0; i < LENGTH_OF(lines); i++) {
        write_text(SETTINGS_FILE, lines[i][0]);
        EXPECT(RESTART(0), BAD_SETTING);
        EXPECT_TEXT(lines[i][1]);
        inbox.stop_on_error = false;
        watch_driver("vkResetQueryPool", VK_SUCCESS);
        EXPECT(break_a_rule(), RANGE_FAULT);
        assert_int_equal(watched_calls(), 1);
    }
    assert_int_equal(remove(SETTINGS_FILE), 0);
    VkLayerSettingEXT unknown = {OUR_LAYER, "colour", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 1, &(VkBool32){1}};
    VkLayerSettingsCreateInfoEXT application = {VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT, NULL, 1, &unknown};
    EXPECT(RESTART(.instance_chain = &application), BAD_SETTING);
    EXPECT_TEXT("'colour'");
    set_setting("SUMARY", "true");
    EXPECT(RESTART(0), BAD_SETTING);
    EXPECT_TEXT("VK_QUERY_CHECKS_SUMARY");
}

TEST(a_file_may_have_a_mebibyte, TEST_DRIVER) {
    enum { LIMIT = 1 << 20 };
    static const char line[] = "query_checks.duplicate_message_limit = 2";
    static char text[LIMIT + 1];
    memset(text, '\n', sizeof(text));
    memcpy(text + LIMIT - strlen(line), line, sizeof(line) - 1);
    write_file(SETTINGS_FILE, text, LIMIT);
    assert_int_equal(repeats_shown(NULL), 2);
    write_file(SETTINGS_FILE, text, LIMIT + 1);
    EXPECT(RESTART(0), BAD_SETTING);
    EXPECT_TEXT("1 MiB");

#ifndef _WIN32
    assert_int_equal(remove(SETTINGS_FILE) | mkfifo(SETTINGS_FILE, 0600), 0);
    EXPECT(RESTART(0), BAD_SETTING); // and no hang
#endif
}

TEST(ids_can_be_muted, TEST_DRIVER) {
    EXPECT(break_a_rule(), RANGE_FAULT);
    char decimal[16];
    char hexadecimal[16];
    (void)snprintf(decimal, sizeof(decimal), "%d", last_message()->number);
    (void)snprintf(hexadecimal, sizeof(hexadecimal), "0x%x", (uint32_t)last_message()->number);
    const char *const filters[] = {("VUID-" RANGE_FAULT),
                                   ("VUID-other-layer-00001, VUID-" RANGE_FAULT),
                                   ("1" LIST_SEPARATOR "09436"),
                                   "9436",
                                   decimal,
                                   hexadecimal};
    for (size_t i = 0; i < LENGTH_OF(filters); i++) {
        set_setting("MESSAGE_ID_FILTER", filters[i]);
        watch_driver("vkResetQueryPool", VK_SUCCESS);
        assert_int_equal(repeats_shown(NULL), 0);
        assert_int_equal(watched_calls(), 20); // a muted message stops nothing
        EXPECT(host_reset(new_query_pool(TIMESTAMP, 1), 0, 2), "vkResetQueryPool-firstQuery-09437");
    }
}

static volatile sig_atomic_t breaks;

static void count_break(void) {
    breaks++;
}

TEST(actions, TEST_DRIVER) {
    inbox.stop_on_error = false;
    set_setting("DEBUG_ACTION", "log");
    RESTART(0);
    EXPECT(capture_output(break_a_rule), RANGE_FAULT);
    assert_non_null(strstr(read_file(CAPTURED_OUTPUT), RANGE_FAULT));

    set_setting("DEBUG_ACTION", "Break, VK_DBG_LAYER_ACTION_FAIL");
    RESTART(0);
    on_debug_break(count_break);
    EXPECT(assert_int_equal(get_results(new_query_pool(TIMESTAMP, 1), 0, 1, 0), STOPPED),
           "vkGetQueryPoolResults-None-09401");
    EXPECT(assert_int_equal(get_results(ready_query_pool(TIMESTAMP, 1), 0, 1, WAIT), VK_SUCCESS),
           ADVICE("wait-never-ends"));
    on_debug_break(NULL);
    assert_int_equal(breaks, 1);
}

TEST(with_a_break_each_error_is_shown_once, TEST_DRIVER) {
    static const char *const actions[] = {"break", "log,break"};
    on_debug_break(count_break);
    for (size_t i = 0; i < LENGTH_OF(actions); i++) {
        breaks = 0;
        set_setting("DEBUG_ACTION", actions[i]);
        RESTART(0);
        EXPECT(capture_output(break_a_rule), RANGE_FAULT);
        assert_string_equal(read_file(CAPTURED_OUTPUT), "");
        inbox_close();
        VkDebugUtilsMessengerCreateInfoEXT info = inbox_messenger_info();
        info.messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
        VkDebugUtilsMessengerEXT of_warnings;
        MUST(vkCreateDebugUtilsMessengerEXT(session.instance, &info, NULL, &of_warnings));
        capture_output(break_a_rule);
        vkDestroyDebugUtilsMessengerEXT(session.instance, of_warnings, NULL);
        assert_int_equal(occurrences(read_file(CAPTURED_OUTPUT), "Validation Error"), 1);
        assert_int_equal(breaks, 2);
    }
    on_debug_break(NULL);
    breaks = 0;
}

TEST(report_flags_filter_the_logs_but_not_callbacks, TEST_DRIVER) {
    set_setting("LOG_FILENAME", ODD_NAME);
    set_setting("REPORT_FLAGS", "warn");
    RESTART(0);
    EXPECT(break_a_rule(), RANGE_FAULT);
    EXPECT(get_results(ready_query_pool(TIMESTAMP, 1), 0, 1, WAIT), ADVICE("wait-never-ends"));
    assert_int_equal(occurrences(read_file(ODD_NAME), "Validation Error"), 0);
    assert_int_equal(occurrences(read_file(ODD_NAME), "Validation Warning"), 1);
}

TEST(instances_share_a_log, TEST_DRIVER) {
    write_text("shared.txt", "from an earlier run\n");
    set_setting("LOG_FILENAME", "shared.txt");
    set_setting("JSON_FILENAME", "shared.jsonl");
    for (int instance = 0; instance < 2; instance++) {
        RESTART(0);
        EXPECT(break_a_rule(), RANGE_FAULT);
        VkInstance beside;
        MUST(create_instance(&(SessionOptions){0}, &beside));
        EXPECT(break_a_rule(), RANGE_FAULT);
        vkDestroyInstance(beside, NULL);
    }
    assert_int_equal(occurrences(read_file("shared.txt"), "Validation Error"), 4);
    assert_int_equal(occurrences(read_file("shared.txt"), "earlier run"), 0);
    assert_int_equal(occurrences(read_file("shared.jsonl"), "\n"), 4);
}

TEST(the_summary, TEST_DRIVER) {
    set_setting("SUMMARY", "1");
    assert_int_equal(repeats_shown(NULL), 10);
    VkDescriptorPool pool = new_descriptor_pool(8, FREE_SETS);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_POOL, HANDLE_KEY(pool), "materials");
    new_set(pool);
    new_set(pool);
    free_set(pool, new_set(pool));
    reset_descriptor_pool(pool);
    new_set(pool);
    EXPECT(capture_output(end_session), SUMMARY);
    EXPECT_TEXT("\n    VUID-" RANGE_FAULT ": 20\n");
    EXPECT_TEXT("VkDescriptorPool 'materials': 3 of 8 sets, 3 of 8 VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER descriptors");
    assert_non_null(strstr(read_file(CAPTURED_OUTPUT), last_message()->text));
}

TEST(paths_as_people_type_them, TEST_DRIVER) {
    const char *home = ON_WINDOWS ? "USERPROFILE" : "HOME";
    char real_home[512];
    (void)snprintf(real_home, sizeof(real_home), "%s", getenv(home) ? getenv(home) : "");
    assert_int_equal(mkdir("home", 0700) | mkdir("C#", 0700), 0);
    write_text(SETTINGS_FILE,
               "query_checks.log_filename = ~/log.txt\nquery_checks.json_filename = C#/log.jsonl # here\n");
    setenv(home, scratch_path("home"), 1);
    RESTART(0);
    setenv(home, real_home, 1);
    EXPECT(break_a_rule(), RANGE_FAULT);
    assert_int_equal(occurrences(read_file("home/log.txt"), "Validation Error"), 1);
    assert_int_equal(occurrences(read_file("C#/log.jsonl"), "\n"), 1);
}

TEST(report_flags_can_be_none, TEST_DRIVER) {
    set_setting("LOG_FILENAME", "log.txt");
    set_setting("REPORT_FLAGS", "none");
    RESTART(0);
    EXPECT(break_a_rule(), RANGE_FAULT);
    assert_string_equal(read_file("log.txt"), "");
}
