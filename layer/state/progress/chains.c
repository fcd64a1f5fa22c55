#include "state/progress/chains.h"

#include "base/numbers.h"

void chains_add(Progress *progress, PastDependency dependency) {
    Waits *waits = &progress->waits[stamp_queue(dependency.at)];
    while (waits->first_dependency < waits->dependencies.count) {
        const PastDependency *oldest = &waits->dependencies.items[waits->first_dependency];
        if (!progress_has_finished(progress, oldest->at) &&
            waits->dependencies.count - waits->first_dependency < DEPENDENCY_LIMIT)
            break;
        waits->forgotten = max_u64(waits->forgotten, oldest->source);
        waits->first_dependency++;
    }
    ARRAY_TRIM_FRONT(waits->dependencies, waits->first_dependency);
    if (UNLIKELY(!ARRAY_PUSH(waits->dependencies, dependency)))
        waits->forgotten = max_u64(waits->forgotten, dependency.source);
}

// For each class of stages, the stamp before which its work has finished.
typedef struct {
    Stamp of[STAGE_CLASSES];
} StageStamps;

static void extend(StageStamps *reach, Scope stages, Stamp stamp) {
    for (unsigned bits = stages; bits; bits &= bits - 1)
        reach->of[lowest_bit(bits)] = max_u64(reach->of[lowest_bit(bits)], stamp);
}

static bool comes_after(const StageStamps *reach, const PastDependency *dependency) {
    for (unsigned bits = dependency->scopes.second; bits; bits &= bits - 1) {
        if (reach->of[lowest_bit(bits)] >= dependency->at)
            return true;
    }
    return false;
}

// The index just past the last dependency that is no later than the stamp.
static uint32_t end_of_earlier(const Waits *waits, Stamp stamp) {
    uint32_t low = waits->first_dependency;
    for (uint32_t high = waits->dependencies.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (waits->dependencies.items[middle].at <= stamp)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// `behind` are the stages that the seen command is behind, and `finished` those that it shows to be over.
static void follow(Progress *progress, Stamp stamp, Scope behind, Scope finished) {
    if (progress_has_finished(progress, stamp)) {
        progress_prove(progress, stamp); // so far, perhaps only a poll has
        return;
    }
    uint32_t queue = stamp_queue(stamp);
    const Waits *waits = &progress->waits[queue];
    StageStamps chained = {{0}};
    StageStamps proved = {{0}};
    extend(&chained, behind, stamp);
    extend(&proved, finished, stamp);
    for (uint32_t i = end_of_earlier(waits, stamp); i-- > waits->first_dependency;) {
        const PastDependency *dependency = &waits->dependencies.items[i];
        if (dependency->at <= proved.of[STAGE_ALL])
            break;
        if (comes_after(&chained, dependency)) {
            extend(&chained, dependency->scopes.first, dependency->source);
            extend(&proved, dependency->scopes.first, dependency->source);
        }
    }
    progress_prove(progress, stamp | STAMP_WAITS_ONLY);
    progress_prove(progress, max_u64(proved.of[STAGE_ALL], waits->forgotten < stamp ? waits->forgotten : stamp));
    if (proved.of[STAGE_COPY] > max_u64(proved.of[STAGE_ALL], LOAD(progress->copied[queue]))) {
        RELEASE(progress->copied[queue], proved.of[STAGE_COPY]);
        RELEASE(progress->copy_proofs, LOAD(progress->copy_proofs) + 1);
    }
}

void chains_prove_stages(Progress *progress, Stamp stamp, Scope stages) {
    if (stages == SCOPE_EVERYTHING)
        progress_prove(progress, stamp);
    else
        follow(progress, stamp, stages, stages);
}

void chains_prove_command(Progress *progress, Stamp stamp) {
    follow(progress, stamp, SCOPE_OF_ANY_WORK, 0);
}
