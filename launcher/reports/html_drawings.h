// The web page's drawings. They are made of ordinary elements, so that they wrap on a narrow screen.
#pragma once

#include "findings/findings.h"

extern const char html_drawing_style[];

// The queue's submissions around the fault. It adds nothing unless the fault is about work in flight.
void html_draw_work(Text *page, const Fault *fault);
// A bar for each counter's peak against its limit.
void html_draw_pools(Text *page, const PoolGroup *group);
