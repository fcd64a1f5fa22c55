// Text for a web page.
#pragma once

// With markup, control characters and invalid UTF-8 spelt out. It may stand in an element or a quoted attribute.
const char *html_escaped(const char *string);
