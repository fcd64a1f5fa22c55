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

// A point that is reached stays until its batch is replayed, since other batches may have to follow that one.
static void drop_reached_points(Timeline *timeline, const Progress *progress) {
    for (; timeline->first < timeline->points.count; timeline->first++) {
        const TimelinePoint *point = &timeline->points.items[timeline->first];
        if (point->value > timeline->reached)
            break;
        if (!progress_has_replayed(progress, point->stamp))
            return;
        timeline->replayed = max_u64(timeline->replayed, point->value);
    }
    timeline->replayed = timeline->reached;
}

bool timeline_add(Timeline *timeline, Progress *progress, TimelinePoint point) {
    for (; timeline->first < timeline->points.count; timeline->first++) {
        TimelinePoint oldest = timeline->points.items[timeline->first];
        bool is_over =
            progress_has_finished(progress, stamp_of(oldest.stamp)) && progress_has_replayed(progress, oldest.stamp);
        if (!is_over && timeline->points.count - timeline->first < BACKLOG_LIMIT)
            break;
        progress_prove(progress, oldest.stamp);
        timeline->reached = max_u64(timeline->reached, oldest.value);
        timeline->replayed = max_u64(timeline->replayed, oldest.value);
    }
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
    if (value <= timeline->replayed)
        return true;
    uint32_t index = search(timeline, value);
    bool is_reached = value <= timeline->reached;
    if (index < timeline->points.count && (!is_reached || timeline->points.items[index].value <= timeline->reached))
        *signal = timeline->points.items[index].stamp;
    return is_reached || index < timeline->points.count;
}

void timeline_observe(Timeline *timeline, Progress *progress, uint64_t value, Seen seen) {
    for (uint32_t i = timeline->first; i < timeline->points.count; i++) {
        TimelinePoint point = timeline->points.items[i];
        if (point.value > value && (seen == SEEN_EXACTLY || timeline->reached >= value))
            break;
        progress_prove(progress, point.stamp);
        timeline->reached = max_u64(timeline->reached, point.value);
    }
    timeline->reached = max_u64(timeline->reached, value);
    drop_reached_points(timeline, progress);
}

uint64_t timeline_top(const Timeline *timeline) {
    return max_u64(timeline->reached, timeline->points.count ? ARRAY_LAST(timeline->points)->value : 0);
}

void timeline_finish(Timeline *timeline) {
    ARRAY_FINISH(timeline->points);
    timeline->first = 0;
}
