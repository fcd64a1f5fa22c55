#include "platform/strings_windows.h"

#include "common/failure.h"

wchar_t *wide(const char *text) {
    wchar_t *result = platform_widen(text);
    need_memory(result);
    return result;
}

char *narrowed(const wchar_t *text) {
    Text narrow = {0};
    platform_narrow(text, &narrow);
    need_memory(!narrow.incomplete);
    char *result = string_of("%s", text_string(&narrow));
    text_finish(&narrow);
    return result;
}

const char *reason_for(DWORD error) {
    wchar_t text[512] = L"";
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK, NULL,
                   error, 0, text, LENGTH_OF(text), NULL);
    return string_of("%s (error %lu)", text_trim(narrowed(text)), error);
}
