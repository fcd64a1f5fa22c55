// The findings as one web page that loads nothing and runs no script.
#pragma once

#include "common/options.h"
#include "findings/findings.h"

// Ends the launcher if the file cannot be written.
void html_write(const Options *options, const Findings *findings);
