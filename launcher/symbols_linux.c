// Symbols from addr2line, or else from llvm-symbolizer, which can answer in the same form.
#include "source_places.h"

#include "base/platform.h"
#include "failure.h"

#include <fcntl.h>
#include <inttypes.h>
#include <link.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PLACES_AT_ONCE = 4096, MOST_OPTIONS = 8 };

// Without one, a symbolizer names the nearest exported function, however far away that is.
static bool has_symbol_table(const char *module) {
    FILE *file = platform_open_input(module);
    ElfW(Ehdr) header;
    ElfW(Shdr) section = {0};
    bool readable = file && fread(&header, sizeof(header), 1, file) == 1 && header.e_shentsize == sizeof(section) &&
                    fseeko(file, (off_t)header.e_shoff, SEEK_SET) == 0;
    for (uint32_t i = 0; readable && i < header.e_shnum && section.sh_type != SHT_SYMTAB; i++)
        readable = fread(&section, sizeof(section), 1, file) == 1;
    if (file)
        (void)fclose(file);
    return readable && section.sh_type == SHT_SYMTAB;
}

// For each address come its own line, and then a function and a "file:line" for each inlined call, the innermost first.
static void read_answers(FILE *answers, Place **places, uint32_t count) {
    bool trusts_names = has_symbol_table(places[0]->module);
    char *function = NULL;
    char *position = NULL;
    size_t sizes[2] = {0};
    uint32_t addresses = 0;
    while (getline(&function, &sizes[0], answers) > 0) {
        if (strncmp(function, "0x", 2) == 0) {
            addresses++;
            continue;
        }
        if (!addresses || addresses > count || getline(&position, &sizes[1], answers) <= 0)
            break;
        Place *place = places[addresses - 1];
        char *colon = strrchr(position, ':');
        uint32_t line = colon ? (uint32_t)strtoul(colon + 1, NULL, 10) : 0;
        if (place->line && (!line || !is_vulkan_wrapper(place->file)))
            continue;
        if (*function != '?' && (line || trusts_names))
            place->function = string_of("%s", text_trim(function));
        if (line && *position != '?') {
            place->file = string_of("%.*s", (int)(colon - position), position);
            place->line = line;
        }
    }
    free(function);
    free(position);
}

static void ask(char *symbolizer, char *style, Place **places, uint32_t count) {
    char *arguments[MOST_OPTIONS + PLACES_AT_ONCE + 1] = {symbolizer, style, "-a", "-f",
                                                          "-i",       "-C",  "-e", (char *)places[0]->module};
    for (uint32_t i = 0; i < count; i++)
        arguments[MOST_OPTIONS + i] = string_of("0x%" PRIx64, places[i]->offset);
    int ends[2];
    pid_t process;
    posix_spawn_file_actions_t actions;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    bool started = posix_spawnp(&process, symbolizer, &actions, NULL, arguments, environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    FILE *answers = fdopen(ends[0], "r");
    need_memory(answers);
    read_answers(answers, places, count);
    (void)fclose(answers);
    if (started)
        waitpid(process, NULL, 0);
}

void symbols_look_up(Place **places, uint32_t count) {
    for (uint32_t first = 0; first < count; first += PLACES_AT_ONCE) {
        uint32_t length = min_u32(count - first, PLACES_AT_ONCE);
        bool has_lines = false;
        ask("addr2line", "--addresses", places + first, length);
        for (uint32_t i = first; i < first + length; i++)
            has_lines |= places[i]->line != 0;
        if (!has_lines)
            ask("llvm-symbolizer", "--output-style=GNU", places + first, length);
    }
}
