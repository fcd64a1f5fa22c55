#include "symbols/function_names.h"

#include "common/failure.h"

#include <string.h>

// Other dots belong to the name: Zig and Go write "renderer.drawUi".
static bool starts_suffix(const char *text) {
    static const char *const numbered[] = {".",          ".part.", ".isra.", ".constprop.",
                                           ".lto_priv.", ".llvm.", ".cold.", ".__uniq."};
    for (size_t i = 0; *text == '.' && i < LENGTH_OF(numbered); i++) {
        size_t length = strlen(numbered[i]);
        if (strncmp(text, numbered[i], length) == 0 && text[length] >= '0' && text[length] <= '9')
            return true;
    }
    return strcmp(text, ".cold") == 0 || strcmp(text, ".localalias") == 0 ||
           strncmp(text, " [clone", strlen(" [clone")) == 0;
}

const char *function_without_suffix(const char *name) {
    for (const char *end = name; *end; end++) {
        if (starts_suffix(end))
            return string_of("%.*s", (int)(end - name), name);
    }
    return name;
}

const char *function_unqualified(const char *name) {
    const char *end = strrchr(name, ')');
    if (!end || strcmp(name, "operator()") == 0)
        return name;
    for (int depth = 1; depth && end > name;) {
        end--;
        depth += (*end == ')') - (*end == '(');
    }
    const char *start = end;
    for (int depth = 0; start > name && (depth || !strchr(": ", start[-1])); start--)
        depth += (start[-1] == '>') - (start[-1] == '<');
    return string_of("%.*s", (int)(end - start), start);
}
