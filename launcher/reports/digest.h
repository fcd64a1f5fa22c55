// The faults on standard error, in the form of a compiler's messages, which editors and CI logs turn into links.
#pragma once

#include "findings/findings.h"

void digest_print(const Findings *findings, const Faults *baseline);
