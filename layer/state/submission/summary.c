#include "state/submission/summary.h"

#include "base/enum_names.h"
#include "base/json.h"
#include "state/descriptors/set_census.h"

#include <inttypes.h>
#include <string.h>

enum { GROUP_LIMIT = 256, SITES_IN_TEXT = 10, SITES_IN_JSON = 48 };

typedef struct {
    NamedObject first;
    uint64_t pools;
} Members;

typedef struct {
    Members members;
    VkDescriptorPoolCreateFlags flags;
    uint64_t allocations;
    uint64_t refusals;
    uint64_t ran_out;
    uint64_t limits[COUNTER_COUNT];
    uint64_t peaks[COUNTER_COUNT];
} DescriptorGroup;

typedef struct {
    Members members;
    VkQueryType type;
    uint32_t count;
    QueryActivity activity;
} QueryGroup;

// The arrays never grow, as the report at exit may have interrupted the call that adds to them.
struct Summary {
    ARRAY(DescriptorGroup) descriptors;
    ARRAY(QueryGroup) queries;
    uint64_t unlisted;
};

Summary *summary_create(void) {
    Summary *summary = memory_allocate(1, sizeof(Summary));
    if (summary && ARRAY_RESERVE(summary->descriptors, GROUP_LIMIT) && ARRAY_RESERVE(summary->queries, GROUP_LIMIT))
        return summary;
    summary_destroy(summary);
    return NULL;
}

void summary_destroy(Summary *summary) {
    if (!summary)
        return;
    ARRAY_FOR_EACH (DescriptorGroup, group, summary->descriptors)
        text_finish(&group->members.first.name);
    ARRAY_FOR_EACH (QueryGroup, group, summary->queries)
        text_finish(&group->members.first.name);
    ARRAY_FINISH(summary->descriptors);
    ARRAY_FINISH(summary->queries);
    memory_free(summary);
}

static void add_member(Members *members, Object *pool) {
    if (!members->pools++)
        members->first = object_describe(object_ref(pool));
}

// NULL if there is no room for another.
static DescriptorGroup *descriptor_group_like(Summary *summary, const DescriptorPool *pool) {
    DescriptorGroup like = {.flags = pool->flags};
    for (size_t i = 0; i < COUNTER_COUNT; i++)
        like.limits[i] = pool->budget.counters[i].limit;
    ARRAY_FOR_EACH (DescriptorGroup, group, summary->descriptors) {
        if (group->flags == like.flags && memcmp(group->limits, like.limits, sizeof(like.limits)) == 0)
            return group;
    }
    return summary->descriptors.count < GROUP_LIMIT && ARRAY_PUSH(summary->descriptors, like)
               ? ARRAY_LAST(summary->descriptors)
               : NULL;
}

void summary_add_descriptor_pool(Device *device, DescriptorPool *pool) {
    if (!device->summary)
        return;
    lock_acquire(&pool->object.lock);
    lock_acquire(&device->object.lock);
    DescriptorGroup *group = descriptor_group_like(device->summary, pool);
    device->summary->unlisted += !group;
    if (group) {
        add_member(&group->members, &pool->object);
        group->allocations += pool->allocations;
        group->refusals += pool->refusals;
        group->ran_out |= pool->ran_out;
        for (size_t i = 0; i < COUNTER_COUNT; i++)
            group->peaks[i] = max_u64(group->peaks[i], counter_peak(&pool->budget.counters[i]));
    }
    lock_release(&device->object.lock);
    lock_release(&pool->object.lock);
}

static QueryGroup *query_group_like(Summary *summary, const QueryPool *pool) {
    ARRAY_FOR_EACH (QueryGroup, group, summary->queries) {
        if (group->type == pool->type && group->count == pool->count)
            return group;
    }
    QueryGroup like = {.type = pool->type, .count = pool->count};
    return summary->queries.count < GROUP_LIMIT && ARRAY_PUSH(summary->queries, like) ? ARRAY_LAST(summary->queries)
                                                                                      : NULL;
}

void summary_add_query_pool(Device *device, QueryPool *pool) {
    if (!device->summary)
        return;
    lock_acquire(&pool->object.lock);
    lock_acquire(&device->object.lock);
    QueryGroup *group = query_group_like(device->summary, pool);
    device->summary->unlisted += !group;
    if (group) {
        add_member(&group->members, &pool->object);
        group->activity.written += pool->activity.written;
        group->activity.copied += pool->activity.copied;
        group->activity.read += pool->activity.read;
        group->activity.end = (uint32_t)max_u64(group->activity.end, pool->activity.end);
    }
    lock_release(&device->object.lock);
    lock_release(&pool->object.lock);
}

static void write_members(const Members *members, Text *text) {
    text_add(text, "\n    ");
    text_add_object(text, &members->first);
    if (members->pools > 1)
        text_format(text, " and %" PRIu64 " like it", members->pools - 1);
    text_add(text, ": ");
}

static void write_peaks(const DescriptorGroup *group, bool with_limits, Text *text) {
    for (uint32_t i = 0; i < COUNTER_COUNT; i++) {
        uint32_t counter = (COUNTER_SETS + i) % COUNTER_COUNT; // sets come first
        if (i && !group->peaks[counter] && !(with_limits && group->limits[counter]))
            continue;
        text_format(text, "%s%" PRIu64 " ", i ? ", " : "", group->peaks[counter]);
        if (with_limits)
            text_format(text, "of %" PRIu64 " ", group->limits[counter]);
        budget_name_counter(counter, text);
    }
}

static void write_descriptor_group(const DescriptorGroup *group, Text *text) {
    write_members(&group->members, text);
    write_peaks(group, true, text);
    text_format(text, ".\n        Sets allocated: %" PRIu64 ". ", group->allocations);
    if (group->refusals) {
        text_format(text, "Allocations refused: %" PRIu64 ", for ", group->refusals);
        for (uint64_t left = group->ran_out; left; left &= left - 1) {
            text_add(text, left == group->ran_out ? "lack of " : " and ");
            budget_name_counter(lowest_bit(left), text);
        }
        text_add(
            text,
            group->ran_out
                ? ". To avoid them takes more than "
                : "the driver's own reasons, such as fragmentation. Without those, it would have sufficed to have ");
        write_peaks(group, false, text);
        text_add(text, ".");
    } else if (group->allocations) {
        text_add(text, "A size of ");
        write_peaks(group, false, text);
        text_add(text, " would have sufficed.");
    } else {
        text_add(text, "No pool was needed.");
    }
}

static void write_query_group(const QueryGroup *group, Text *text) {
    const char *type = enum_name(names_of_VkQueryType, group->type);
    const QueryActivity *activity = &group->activity;
    write_members(&group->members, text);
    text_format(text, "%u %s of %s.\n        Written: %" PRIu64 ", copied: %" PRIu64 ", read: %" PRIu64 ". ",
                group->count, group->count == 1 ? "query" : "queries", type ? type : "another type", activity->written,
                activity->copied, activity->read);
    if (activity->end)
        text_format(text, "A queryCount of %u would have sufficed.", activity->end);
    else
        text_add(text, "No submitted command was seen to write one.");
}

static void add_group_to_json(const DescriptorGroup *group, Text *json) {
    Text name = {0};
    text_add_object(&name, &group->members.first);
    json_open(json, NULL, '{');
    json_string(json, "name", text_string(&name));
    json_number(json, "count", group->members.pools);
    json_open(json, "counters", '[');
    for (uint32_t i = 0; i < COUNTER_COUNT; i++) {
        uint32_t counter = (COUNTER_SETS + i) % COUNTER_COUNT;
        if (!group->peaks[counter] && !group->limits[counter])
            continue;
        text_clear(&name);
        budget_name_counter(counter, &name);
        json_open(json, NULL, '{');
        json_string(json, "name", text_string(&name));
        json_number(json, "peak", group->peaks[counter]);
        json_number(json, "limit", group->limits[counter]);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
    text_finish(&name);
}

static void write_site(Reporter *reporter, SiteCount sets, Stack *stack, Text *text) {
    text_format(text, "\n    %" PRIu64 "%s allocated at %s", sets.count,
                sets.only_grew ? ", a count that only ever grew," : "", stack->count ? "" : "an unknown place");
    reporter_write_stack(reporter, stack, "\n        from ", text);
}

static void add_site_to_json(SiteCount sets, const Stack *stack, Text *json) {
    json_open(json, NULL, '{');
    json_number(json, "count", sets.count);
    json_boolean(json, "only_grew", sets.only_grew);
    json_add_stack(json, stack);
    json_close(json, '}');
}

void summary_write_live_sets(Device *device, Text *text, Text *json) {
    SiteCount sites[SITES_IN_JSON];
    uint64_t rest;
    uint32_t count = set_census_largest(device->census, sites, SITES_IN_JSON, &rest);
    uint64_t unwritten_sets = rest;
    text_format(text, "\nSets still alive:%s", count || rest ? "" : " none.");
    json_open(json, "live_sets", '[');
    for (uint32_t i = 0; i < count; i++) {
        Stack stack;
        stack_of_kept(&stack, sites[i].site, &device->instance->reporter.intermediaries);
        if (i < SITES_IN_TEXT)
            write_site(&device->instance->reporter, sites[i], &stack, text);
        else
            unwritten_sets += sites[i].count;
        add_site_to_json(sites[i], &stack, json);
        stack_finish(&stack);
    }
    if (unwritten_sets)
        text_format(text, "\n    %" PRIu64 " allocated elsewhere", unwritten_sets);
    if (rest)
        add_site_to_json((SiteCount){.count = rest}, &(Stack){0}, json);
    json_close(json, ']');
}

void summary_write_pools(Device *device, Text *text, Text *json) {
    for (Object *pool = object_table_first(&device->tables[TABLE_DESCRIPTOR_POOLS]); pool; pool = pool->next_record) {
        if (object_is_alive(pool))
            summary_add_descriptor_pool(device, (DescriptorPool *)pool);
    }
    for (Object *pool = object_table_first(&device->tables[TABLE_QUERY_POOLS]); pool; pool = pool->next_record) {
        if (object_is_alive(pool))
            summary_add_query_pool(device, (QueryPool *)pool);
    }
    const Summary *summary = device->summary;
    lock_acquire(&device->object.lock);
    text_format(text, "\nPeak use of descriptor pools:%s", summary->descriptors.count ? "" : " none.");
    json_open(json, "pools", '[');
    ARRAY_FOR_EACH (DescriptorGroup, group, summary->descriptors) {
        write_descriptor_group(group, text);
        add_group_to_json(group, json);
    }
    json_close(json, ']');
    text_format(text, "\nUse of query pools:%s", summary->queries.count ? "" : " none.");
    ARRAY_FOR_EACH (QueryGroup, group, summary->queries)
        write_query_group(group, text);
    if (summary->unlisted)
        text_format(text, "\n%" PRIu64 " pools of further kinds are not listed.", summary->unlisted);
    lock_release(&device->object.lock);
}

Coverage summary_coverage(Device *device) {
    bool wants_layouts = device->instance->reporter.settings.check_image_layouts;
    Coverage coverage = {{
        [COVERAGE_DRAWS] = LOAD(device->draws_checked),
        [COVERAGE_DRAWS_WHOLLY_UNJUDGED] = LOAD(device->draws_wholly_unjudged),
        [COVERAGE_DRAWS_PARTLY_UNJUDGED] = LOAD(device->draws_partly_unjudged),
        [COVERAGE_IMAGE_READS_UNJUDGED] = LOAD(device->image_reads_unjudged),
        [COVERAGE_DEVICES_WITH_DRAWS_OFF] = !device->checks_draws,
        [COVERAGE_DEVICES_WITH_LAYOUTS_OFF] = !wants_layouts,
        [COVERAGE_DEVICES_WITH_UNKNOWN_LAYOUTS] = wants_layouts && !device->image_tracking,
    }};
    for (size_t cause = 0; cause < UNJUDGED_CAUSE_COUNT; cause++)
        coverage.counts[COVERAGE_FIRST_CAUSE + cause] = LOAD(device->draws_unjudged_for[cause]);
    return coverage;
}

void summary_write_coverage(Device *device, Text *text, Text *json) {
    Coverage coverage = summary_coverage(device);
    text_add(text, "\nGaps in the checks:");
    uint32_t length = text->bytes.count;
    coverage_write_gaps(&coverage, "\n    ", text);
    text_add(text, text->bytes.count == length ? " none." : "");
    json_open(json, "coverage", '{');
    for (uint32_t i = 0; i < COVERAGE_COUNT; i++)
        json_number(json, coverage_key(i), coverage.counts[i]);
    json_close(json, '}');
}
