#include "state/progress/timeline.h"

// The index of the first point at or above the value.
static uint32_t search(const Timeline *timeline, uint64_t value) {
    uint32_t low = timeline->first;
    uint32_t high = timeline->points.count;
    if (low < high && timeline->points.items[high - 1].value < value)
        return high;
    if (high - low > 1 && timeline->points.items[high - 2].value < value) // nearly every wait is for the newest signal
        return high - 1;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (timeline->points.items[middle].value < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void pass_first_point(Timeline *timeline, Progress *progress) {
    TimelinePoint point = timeline->points.items[timeline->first++];
    progress_prove(progress, point.stamp);
    timeline->reached = max_u64(timeline->reached, point.value);
}

bool timeline_add(Timeline *timeline, Progress *progress, TimelinePoint point) {
    while (timeline->first < timeline->points.count &&
           (timeline->points.count - timeline->first >= BACKLOG_LIMIT ||
            progress_has_finished(progress, timeline->points.items[timeline->first].stamp & ~STAMP_WAITS_ONLY)))
        pass_first_point(timeline, progress);
    ARRAY_TRIM_FRONT(timeline->points, timeline->first);
    uint32_t index = search(timeline, point.value);
    if (!ARRAY_PUSH(timeline->points, point))
        return false;
    for (uint32_t i = timeline->points.count - 1; i > index; i--)
        timeline->points.items[i] = timeline->points.items[i - 1];
    timeline->points.items[index] = point;
    return true;
}

void timeline_remove(Timeline *timeline, TimelinePoint point) {
    for (uint32_t i = search(timeline, point.value); i < timeline->points.count; i++) {
        if (timeline->points.items[i].value == point.value && timeline->points.items[i].stamp == point.stamp) {
            ARRAY_REMOVE(timeline->points, i, 1);
            return;
        }
    }
}

bool timeline_find(const Timeline *timeline, uint64_t value, Stamp *signal) {
    *signal = 0;
    if (value <= timeline->reached)
        return true;
    uint32_t index = search(timeline, value);
    if (index < timeline->points.count)
        *signal = timeline->points.items[index].stamp;
    return index < timeline->points.count;
}

void timeline_observe(Timeline *timeline, Progress *progress, uint64_t value, Seen seen) {
    while (timeline->first < timeline->points.count && (timeline->points.items[timeline->first].value <= value ||
                                                        (seen == SEEN_AT_LEAST && timeline->reached < value)))
        pass_first_point(timeline, progress);
    timeline->reached = max_u64(timeline->reached, value);
}

uint64_t timeline_top(const Timeline *timeline) {
    return max_u64(timeline->reached, timeline->points.count ? ARRAY_LAST(timeline->points)->value : 0);
}

void timeline_finish(Timeline *timeline) {
    ARRAY_FINISH(timeline->points);
    timeline->first = 0;
}
