// Long and random histories of sets: none may hide a fault or invent one.
#include "support/random.h"
#include "support/test.h"

#define NO_SUCH_SET "VkWriteDescriptorSet-dstSet-00320"

static VkCommandBuffer bind_thrice(VkDescriptorSet set) {
    VkCommandBuffer cb = record();
    bind_set(cb, set);
    bind_set(cb, set);
    MUST(try_begin(cb, 0, NULL));
    bind_set(cb, set);
    return finish(cb);
}

static VkDescriptorPool transient_pool(uint32_t sets) {
    return make_transient(new_descriptor_pool(sets, FREE_SETS), sets);
}

TEST(a_set_that_is_bound_often_is_still_watched, VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorSet set = new_set(pool);
    for (int update = 0; update < 20; update++) {
        VkCommandBuffer cb = bind_thrice(set);
        EXPECT(bind_as(record(), set, LAYOUT({0, STORAGE, 1})), "vkCmdBindDescriptorSets-pDescriptorSets-00358");
        submit(cb);
        EXPECT(write_set(set), UPDATE_IN_FLIGHT);
        wait_idle();
        write_set(set);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    }
    for (int frees = 2; frees--;) {
        free_set(pool, set);
        set = new_set(pool);
        VkCommandBuffer cb = bind_thrice(set);
        MUST(frees ? free_set(pool, set) : reset_descriptor_pool(pool));
        EXPECT(bind_set(record(), set), "%s-pDescriptorSets-parameter", BIND_OWNER);
        set = new_set(pool);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
        submit(bind_thrice(set));
        wait_idle();
    }
}

TEST(sets_that_are_freed_together_invalidate_their_binds, VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet sets[] = {new_set(pool), new_set(pool)};
    bind_thrice(sets[0]);
    bind_thrice(sets[1]);
    MUST(vkFreeDescriptorSets(session.device, pool, LENGTH_OF(sets), sets));
    for (size_t i = 0; i < LENGTH_OF(sets); i++)
        EXPECT(bind_set(record(), sets[i]), "%s-pDescriptorSets-parameter", BIND_OWNER);
}

TEST(a_handle_that_comes_to_be_shared_is_no_longer_judged, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALL_EQUAL;
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet set = new_set(pool);
    bind_thrice(set);
    new_set(pool);
    VkCommandBuffer cb = bind_thrice(set);
    write_set(set);
    submit(cb);
    free_set(pool, set);
}

TEST(a_use_outlives_its_command_buffer, VARIANTS) {
    enum { BEGIN, RESET, RESET_POOL, FREE, WAYS };
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet other = new_set(pool);
    for (int way = 0; way < 2 * WAYS; way++) {
        VkDescriptorSet set = new_set(pool);
        VkCommandPool commands = new_command_pool(0, 0);
        VkCommandBuffer cb = new_command_buffer(commands, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
        MUST(try_begin(cb, 0, NULL));
        bind_set(cb, set);
        submit(finish(cb));
        if (way >= WAYS) { // its latest submission is over, but an earlier one is not
            SUBMIT(.run = {cb}, .queue = 1);
            MUST(vkQueueWaitIdle(queue_at(1)));
        }
        if (way % WAYS == RESET)
            MUST(vkResetCommandBuffer(cb, 0));
        else if (way % WAYS == RESET_POOL)
            MUST(vkResetCommandPool(session.device, commands, 0));
        if (way % WAYS == FREE) {
            vkFreeCommandBuffers(session.device, commands, 1, &cb);
            for (int i = 0; i < 100; i++) // its record goes to another
                vkFreeCommandBuffers(session.device, commands, 1,
                                     &(VkCommandBuffer){new_command_buffer(commands, VK_COMMAND_BUFFER_LEVEL_PRIMARY)});
        } else {
            MUST(try_begin(cb, 0, NULL));
            bind_set(cb, other);
            finish(cb);
        }
        EXPECT(free_set(pool, set), SET_IN_FLIGHT);
        write_set(other);
        wait_idle();
        free_set(pool, set);
    }
}

TEST(a_thousand_submits_in_flight, TEST_DRIVER) {
    enum { COUNT = 1000 };
    static VkDescriptorSet sets[COUNT];
    VkDescriptorPool pool = new_descriptor_pool(COUNT, FREE_SETS);
    VkFence halfway = new_fence();
    for (size_t i = 0; i < COUNT; i++) {
        sets[i] = new_set(pool);
        SUBMIT(.run = {bind_work(sets[i])}, .fence = i == COUNT / 2 - 1 ? halfway : VK_NULL_HANDLE);
    }
    wait_for_fence(halfway);
    for (size_t i = 0; i < COUNT / 2; i++) {
        free_set(pool, sets[i]);
        EXPECT(free_set(pool, sets[COUNT / 2 + i]), SET_IN_FLIGHT);
    }
}

TEST(each_of_many_transient_pools_is_judged_alone, VARIANTS) {
    enum { COUNT = 70 }; // more than there are groups
    VkDescriptorPool pools[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        pools[i] = transient_pool(1);
    for (size_t busy = 0; busy < COUNT; busy++) {
        submit(bind_work(new_set(pools[busy])));
        for (size_t i = 1; i < COUNT; i++)
            reset_descriptor_pool(pools[(busy + i) % COUNT]);
        EXPECT(reset_descriptor_pool(pools[busy]), SETS_IN_FLIGHT);
        wait_idle();
    }
}

TEST(a_pool_turns_from_transient_to_lasting_and_back, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALWAYS_NEW;
    VkDescriptorPool pool = transient_pool(100);
    for (int life = 0; life < 4; life++) {
        VkDescriptorSet set = new_set(pool);
        VkCommandBuffer cb = bind_thrice(set);
        for (int i = 0; i < (life == 0 ? 20000 : 1); i++)
            submit(cb);
        EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
        wait_idle();
        reset_descriptor_pool(pool);
        EXPECT(bind_set(record(), set), "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
    }
}

TEST(a_transient_set_has_a_name_and_a_cause_of_death, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALWAYS_NEW;
    VkDescriptorPool pool = transient_pool(100);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_POOL, HANDLE_KEY(pool), "per frame");
    VkDescriptorSet stale = new_set(pool);
    for (int life = 0; life < 3; life++) {
        reset_descriptor_pool(pool);
        EXPECT(write_set(stale), NO_SUCH_SET);
        EXPECT_TEXT("freed by vkResetDescriptorPool on VkDescriptorPool 'per frame'");
        new_set(pool);
    }
    VkDescriptorSet named = new_set(pool);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(named), "lights");
    submit(bind_work(named));
    EXPECT(write_set(named), UPDATE_IN_FLIGHT);
    EXPECT_TEXT("'lights'");
    wait_idle();
    VkDescriptorSet last = new_set(pool);
    destroy_descriptor_pool(pool);
    EXPECT(write_set(stale), NO_SUCH_SET);
    EXPECT_TEXT("freed by vkResetDescriptorPool on VkDescriptorPool 'per frame'");
    EXPECT(write_set(last), NO_SUCH_SET);
    EXPECT_TEXT("freed by vkDestroyDescriptorPool on VkDescriptorPool 'per frame'");
}

TEST(a_driver_may_start_to_reuse_handles, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALWAYS_NEW;
    VkDescriptorPool pool = transient_pool(200);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    VkDescriptorSet sets[200];
    for (size_t life = 0; life < 6; life++) {
        for (size_t i = 0; i < life; i++) // so that a handle comes back to another record
            free_set(pool, new_set(pool));
        VkCommandBuffer cb = record();
        for (size_t i = 0; i < LENGTH_OF(sets); i++)
            sets[i] = new_set(pool);
        for (size_t i = 0; i < LENGTH_OF(sets); i += 1 + life)
            bind_set(cb, sets[i]);
        submit(finish(cb));
        EXPECT(write_set(sets[0]), UPDATE_IN_FLIGHT);
        wait_idle();
        reset_descriptor_pool(pool);
        EXPECT(write_set(sets[0]), NO_SUCH_SET);
    }
}

// Random programs with hundreds of sets, against a model that takes no short cut.

enum { POOLS = 6, LASTING_POOLS = 2, POOL_SETS = 150, BUFFERS = 5, MOST_BINDS = 40, QUEUES = 2 };

typedef struct {
    VkDescriptorSet handle;
    bool is_live;
    uint32_t kind;    // of layout
    uint32_t changes; // updates and deaths
    uint32_t last_submit[QUEUES];
} ModelSet;

typedef struct {
    VkCommandBuffer handle;
    uint32_t count;
    ModelSet *sets[MOST_BINDS];
    uint32_t changes[MOST_BINDS];
} ModelBuffer;

static struct {
    uint64_t random;
    VkDescriptorSetLayout layouts[2];
    VkPipelineLayout pipeline_layouts[2];
    VkDescriptorPool pools[POOLS];
    ModelSet sets[POOLS][POOL_SETS];
    ModelBuffer buffers[BUFFERS];
    uint32_t submits;
    uint32_t finished[QUEUES];
    uint32_t faults;
} world;

#define EXPECT_IF(is_fault, statement, ...) \
    do { \
        if (is_fault) { \
            world.faults++; \
            EXPECT(statement, __VA_ARGS__); \
        } else { \
            statement; \
            EXPECT_SILENCE(); \
        } \
    } while (0)

static uint32_t pick(uint32_t choices) {
    return random_below(&world.random, choices);
}

// The first few are the likeliest, so that a set is often met again.
static ModelSet *pick_set(uint32_t pool) {
    return &world.sets[pool][pick(pick(2) ? 4 : POOL_SETS)];
}

static bool is_busy(const ModelSet *set) {
    return set->is_live && (set->last_submit[0] > world.finished[0] || set->last_submit[1] > world.finished[1]);
}

// A stale handle that the driver may have handed out again is no sure fault.
static bool can_be_judged(const ModelSet *set) {
    return set->is_live || (set->handle && session.driver->set_handles != SETS_REPEAT_AFTER_RESET);
}

static void end_model_life(ModelSet *set) {
    *set = (ModelSet){set->handle, false, set->kind, set->changes + 1, {0}};
}

// True if the driver is to refuse the next such call.
static bool maybe_refuse(const char *command) {
    bool refuses = !pick(8);
    watch_driver(command, refuses ? VK_ERROR_OUT_OF_HOST_MEMORY : VK_SUCCESS);
    return refuses;
}

static void allocate_some(uint32_t pool) {
    uint32_t left = 1 + pick(pick(4) ? 4 : POOL_SETS);
    for (ModelSet *set = world.sets[pool]; left && set < world.sets[pool] + POOL_SETS; set++) {
        if (set->is_live)
            continue;
        left--;
        set->is_live = true;
        set->kind = pick(2);
        MUST(try_set(world.pools[pool], world.layouts[set->kind], NULL, &set->handle));
    }
}

static void record_some(ModelBuffer *buffer) {
    MUST(try_begin(buffer->handle, 0, NULL));
    buffer->count = 0;
    uint32_t only_pool = pick(2 * POOLS);
    for (uint32_t left = pick(pick(2) ? 4 : MOST_BINDS); left; left--) {
        ModelSet *set = pick_set(only_pool < POOLS ? only_pool : pick(POOLS));
        uint32_t kind = set->kind ^ !pick(50);
        if (!can_be_judged(set) || (!set->is_live && pick(20)))
            continue;
        bool is_fault = !set->is_live || kind != set->kind;
        EXPECT_IF(is_fault, bind_with(buffer->handle, set->handle, world.pipeline_layouts[kind]),
                  "vkCmdBindDescriptorSets-pDescriptorSets-%s", set->is_live ? "00358" : "parameter");
        buffer->sets[buffer->count] = set;
        buffer->changes[buffer->count] = set->changes;
        buffer->count += !is_fault;
    }
    finish(buffer->handle);
}

static void submit_one(const ModelBuffer *buffer, uint32_t queue) {
    bool is_broken = false;
    for (uint32_t i = 0; i < buffer->count; i++)
        is_broken |= buffer->sets[i]->changes != buffer->changes[i];
    bool is_refused = maybe_refuse("vkQueueSubmit");
    EXPECT_IF(is_broken, SUBMIT(.run = {buffer->handle}, .queue = queue), "%s", NOT_EXECUTABLE);
    world.submits++;
    for (uint32_t i = 0; !is_broken && !is_refused && i < buffer->count; i++)
        buffer->sets[i]->last_submit[queue] = world.submits;
}

static void write_one(ModelSet *set) {
    if (!can_be_judged(set))
        return;
    bool is_fault = !set->is_live || is_busy(set);
    EXPECT_IF(is_fault, WRITE(set->handle, set->kind, 0, 1, UNIFORM), "%s",
              set->is_live ? UPDATE_IN_FLIGHT : NO_SUCH_SET);
    set->changes += !is_fault;
}

static void free_one(uint32_t pool, ModelSet *set) {
    if (!set->is_live)
        return;
    bool is_refused = maybe_refuse("vkFreeDescriptorSets");
    EXPECT_IF(is_busy(set), free_set(world.pools[pool], set->handle), SET_IN_FLIGHT);
    if (!is_busy(set) && !is_refused)
        end_model_life(set);
}

static void empty_pool(uint32_t pool, bool destroys) {
    bool any_busy = false;
    for (size_t i = 0; i < POOL_SETS; i++)
        any_busy |= is_busy(&world.sets[pool][i]);
    if (destroys && !any_busy) {
        destroy_descriptor_pool(world.pools[pool]);
        world.pools[pool] = new_descriptor_pool(POOL_SETS, FREE_SETS);
    } else {
        bool is_refused = maybe_refuse("vkResetDescriptorPool");
        EXPECT_IF(any_busy, reset_descriptor_pool(world.pools[pool]), SETS_IN_FLIGHT);
        if (any_busy || is_refused)
            return;
    }
    for (size_t i = 0; i < POOL_SETS; i++)
        end_model_life(&world.sets[pool][i]);
}

static void take_a_step(void) {
    uint32_t pool = pick(POOLS);
    uint32_t queue = pick(QUEUES);
    ModelBuffer *buffer = &world.buffers[pick(BUFFERS)];
    uint32_t action = pick(100);
    if (action < 20) {
        allocate_some(pool);
    } else if (action < 40) {
        record_some(buffer);
        if (pick(2))
            submit_one(buffer, queue);
    } else if (action < 55) {
        submit_one(buffer, queue);
    } else if (action < 65) {
        MUST(vkQueueWaitIdle(queue_at(queue)));
        world.finished[queue] = world.submits;
    } else if (action < 80) {
        write_one(pick_set(pool));
    } else if (action < 85) {
        free_one(pool, pick_set(pool));
    } else if (pool >= LASTING_POOLS || !pick(20)) {
        empty_pool(pool, pool < LASTING_POOLS || !pick(40));
    }
}

TEST(random_programs_with_many_sets, LENGTHY) {
    for (uint32_t seed = 0; seed < (long_form ? 600U : 12U); seed++) {
        RESTART(0);
        session.driver->set_handles = (SetHandles)(seed % SETS_ALL_EQUAL);
        memset(&world, 0, sizeof(world));
        world.random = seed;
        for (uint32_t kind = 0; kind < 2; kind++) {
            world.layouts[kind] = LAYOUT({kind, UNIFORM, 1});
            world.pipeline_layouts[kind] = new_pipeline_layout(&world.layouts[kind], 1);
        }
        for (size_t i = 0; i < POOLS; i++)
            world.pools[i] = new_descriptor_pool(POOL_SETS, FREE_SETS);
        for (size_t i = 0; i < BUFFERS; i++)
            world.buffers[i].handle = finish(record());
        for (int step = 0; step < 10000; step++)
            take_a_step();
        assert_true(world.faults > 100);
        wait_idle();
    }
}

// A new handle that falls into one of three buckets.
static VkDescriptorSet colliding_set(VkDescriptorPool pool) {
    do
        session.driver->chosen_set += 64;
    while (handle_hash(session.driver->chosen_set) >> 56 >= 3);
    return new_set(pool);
}

TEST(records_are_reused_among_handles_that_collide, TEST_DRIVER) {
    enum { COUNT = 100 };
    world.random = 1;
    VkDescriptorPool pool = new_descriptor_pool(COUNT, FREE_SETS);
    VkDescriptorSet sets[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        sets[i] = colliding_set(pool);
    for (int round = 0; round < 300; round++) {
        uint32_t count = 1 + pick(pick(2) ? 1 : 40);
        VkDescriptorSet *batch = &sets[pick(COUNT - count + 1)];
        VkDescriptorSet stale = batch[pick(count)];
        for (uint32_t i = 0; i < count; i++)
            free_set(pool, batch[i]);
        for (uint32_t i = 0; i < count; i++)
            batch[i] = colliding_set(pool);
        bind_thrice(batch[0]);
        for (size_t i = 0; i < COUNT; i += 1 + pick(2))
            write_set(sets[i]);
        EXPECT(write_set(stale), NO_SUCH_SET);
        EXPECT_TEXT("freed by vkFreeDescriptorSets");
        EXPECT(bind_set(record(), stale), "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
    }
}

enum { MOST_DESCRIPTORS = 24, SET_SIZES = 3 };

// Allocates and frees within the pool's budget, in runs of one layout. Returns the descriptors that are taken.
static uint32_t churn_within_budget(VkDescriptorPool pool, const VkDescriptorSetLayout *layouts, uint32_t *peak) {
    struct {
        VkDescriptorSet handle;
        uint32_t size;
    } sets[MOST_DESCRIPTORS];
    uint32_t count = 0;
    uint32_t taken = 0;
    for (uint32_t steps = 1 + pick(100), size = 1; steps; steps--) {
        size = pick(4) ? size : 1 + pick(SET_SIZES);
        if (!pick(50)) {
            reset_descriptor_pool(pool);
            count = taken = 0;
        } else if (pick(2) && taken + size <= MOST_DESCRIPTORS) {
            MUST(try_set(pool, layouts[size - 1], NULL, &sets[count].handle));
            taken += sets[count++].size = size;
            *peak = taken > *peak ? taken : *peak;
        } else if (count) {
            uint32_t victim = pick(count);
            bool is_refused = maybe_refuse("vkFreeDescriptorSets");
            free_set(pool, sets[victim].handle);
            taken -= is_refused ? 0 : sets[victim].size;
            sets[victim] = sets[is_refused ? victim : --count];
        }
    }
    session.driver->intercept = NULL;
    EXPECT_SILENCE();
    return taken;
}

TEST(freed_sets_leave_the_budget_and_its_peak_exact, TEST_DRIVER) {
    set_setting("SUMMARY", "true");
    set_setting("LOG_FILENAME", "summary.txt");
    for (uint32_t seed = 0; seed < 120; seed++) {
        bool overdraws = seed % 3;
        bool is_strict = seed % 3 == 2;
        set_setting("STRICT_DESCRIPTOR_POOLS", is_strict ? "true" : "false");
        RESTART(0);
        world.random = seed;
        VkDescriptorSetLayout layouts[SET_SIZES];
        for (uint32_t i = 0; i < SET_SIZES; i++)
            layouts[i] = LAYOUT({0, UNIFORM, i + 1});
        VkDescriptorPool pool = new_descriptor_pool(MOST_DESCRIPTORS, FREE_SETS);
        uint32_t peak = 2;
        VkDescriptorSet first;
        MUST(try_set(pool, layouts[1], NULL, &first));
        free_set(pool, first);
        uint32_t taken = churn_within_budget(pool, layouts, &peak);
        char text[80];
        if (overdraws) {
            for (; taken + SET_SIZES <= MOST_DESCRIPTORS; taken += SET_SIZES)
                MUST(try_set(pool, layouts[SET_SIZES - 1], NULL, NULL));
            EXPECT(try_set(pool, layouts[SET_SIZES - 1], NULL, NULL), "%s",
                   is_strict ? "WARNING-QueryChecks-strict-refusal" : ADVICE("pool-over-budget"));
            (void)snprintf(text, sizeof(text), "to %u VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER", taken + SET_SIZES);
            EXPECT_TEXT(text);
        }
        EXPECT(end_session(), "INFO-QueryChecks-summary");
        (void)snprintf(text, sizeof(text), " %u of %d VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER", peak, MOST_DESCRIPTORS);
        if (!overdraws)
            EXPECT_TEXT(text);
    }
}
