#include "reports/html_text.h"

#include "common/failure.h"

#include <string.h>

const char *html_escaped(const char *string) {
    Text printable = {0};
    Text html = {0};
    text_add_printable(&printable, string);
    for (const char *letter = string_from(&printable); *letter; letter++) {
        if (strchr("<>&\"'", *letter))
            text_format(&html, "&#%d;", *letter);
        else
            text_append(&html, letter, 1);
    }
    return string_from(&html);
}
