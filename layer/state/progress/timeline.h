// Which work a rising value stands for: a timeline semaphore's counter, or a swapchain's present id.
// Guarded by the device's progress.lock.
#pragma once

#include "state/progress/progress.h"

typedef struct {
    uint64_t value;
    Stamp stamp; // 0 for a signal from the host
} TimelinePoint;

typedef struct {
    uint64_t reached;            // values up to here prove nothing new
    uint64_t replayed;           // and up to here, what signalled them has been replayed
    ARRAY(TimelinePoint) points; // in order of value, from `first`
    uint32_t first;
} Timeline;

// False when out of memory.
bool timeline_add(Timeline *timeline, Progress *progress, TimelinePoint point);
void timeline_remove(Timeline *timeline, TimelinePoint point);
// The signal that first reaches the value. False if none has been submitted.
bool timeline_find(const Timeline *timeline, uint64_t value, Stamp *signal);
// The application has seen the counter at exactly this value, or, after a wait, at this value or above.
typedef enum { SEEN_EXACTLY, SEEN_AT_LEAST } Seen;
void timeline_observe(Timeline *timeline, Progress *progress, uint64_t value, Seen seen);
// The highest value submitted or seen.
uint64_t timeline_top(const Timeline *timeline);
void timeline_finish(Timeline *timeline);
