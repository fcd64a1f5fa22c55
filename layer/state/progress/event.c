#include "state/progress/event.h"

#include "state/progress/chains.h"

enum { SCOPE_BITS = 8 };

const ObjectKind event_kind = {.type = VK_OBJECT_TYPE_EVENT, .size = sizeof(Event)};

static uint64_t change_at(const Event *event, uint64_t number) {
    return LOAD(event->changes[number % EVENT_MEMORY]);
}

void event_execute(Event *event, Journal *journal, bool sets, Stamp stamp, Scope scope) {
    uint64_t change = stamp << SCOPE_BITS | scope;
    uint64_t made = LOAD(event->made);
    if (sets == (made & 1)) {
        journal_set(journal, &event->idle_change, change);
        return;
    }
    journal_set(journal, &event->made, made + 1);
    journal_set(journal, &event->changes[(made + 1) % EVENT_MEMORY], change);
    journal_set(journal, &event->idle_change, 0);
}

void event_wait(Progress *progress, const Event *event, Stamp stamp, Scope waiting) {
    uint64_t change = LOAD(event->made) & 1 ? change_at(event, LOAD(event->made)) : 0;
    Stamp source = change >> SCOPE_BITS;
    if (source && stamp_queue(source) == stamp_queue(stamp))
        chains_add(progress, (PastDependency){stamp, source, {(Scope)change, waiting}});
}

// Counts as seen the changes that are proved in other ways, and those that are forgotten.
static void catch_up_on_changes(const Progress *progress, Event *event) {
    uint64_t made = LOAD(event->made);
    if (event->seen > made) // a submission was taken back
        event->seen = made;
    if (made - event->seen > EVENT_MEMORY)
        event->seen += (made - event->seen - EVENT_MEMORY + 1) & ~UINT64_C(1);
    for (uint64_t number = made; number > event->seen; number--) {
        if (progress_has_finished(progress, change_at(event, number) >> SCOPE_BITS))
            event->seen = number;
    }
}

static void add_change(Event *event, uint64_t change) {
    STORE(event->made, LOAD(event->made) + 1);
    STORE(event->changes[LOAD(event->made) % EVENT_MEMORY], change);
}

// The event has changed, and no command that is known to change it can have done so.
static void change_unprompted(const Progress *progress, Event *event) {
    uint64_t idle = LOAD(event->idle_change);
    add_change(event, 0);
    event->seen++;
    if (!progress_has_finished(progress, idle >> SCOPE_BITS))
        add_change(event, idle);
    STORE(event->idle_change, 0);
}

void event_change_on_host(Progress *progress, Event *event, bool sets) {
    if (!event)
        return;
    catch_up_on_changes(progress, event);
    if (sets == (event->seen & 1))
        return;
    if (event->seen == LOAD(event->made))
        change_unprompted(progress, event);
    else // it has done what the next command would have
        STORE(event->changes[++event->seen % EVENT_MEMORY], 0);
}

void event_observe(Progress *progress, Event *event, bool is_set) {
    if (!event)
        return;
    if (LOAD(event->made))
        progress_assure_all(progress);
    catch_up_on_changes(progress, event);
    if (is_set == (event->seen & 1))
        return;
    if (event->seen == LOAD(event->made)) {
        change_unprompted(progress, event);
        return;
    }
    uint64_t change = change_at(event, ++event->seen);
    chains_prove_stages(progress, change >> SCOPE_BITS, (Scope)change);
}
