#include "benchmark/longest_calls.h"

#include "benchmark/game.h"
#include "benchmark/measure.h"

enum { FRAMES = 130, LIVE_REGIONS = 100, REGION_TEXTURES = 400, REGION_MATERIALS = 1000, SHOWN = 6 };

// Each frame loads one, so the level grows to eleven times its size, and then stays so.
typedef struct {
    VkDescriptorPool pool;
    Texture textures[REGION_TEXTURES];
} Region;

static Region regions[LIVE_REGIONS];
static uint32_t region_count;

static void unload_region(const Region *region) {
    for (size_t i = 0; i < REGION_TEXTURES; i++)
        unload_texture(region->textures[i]);
    destroy_descriptor_pool(region->pool);
    forget(HANDLE_KEY(region->textures[0].memory));
    vkFreeMemory(session.device, region->textures[0].memory, NULL);
}

static void unload_regions(void) {
    for (uint32_t i = 0; i < region_count; i++)
        unload_region(&regions[i]);
}

static void load_region(Region *region) {
    VkDeviceMemory memory = new_memory();
    begin(first_part->cb);
    for (size_t i = 0; i < REGION_TEXTURES; i++)
        region->textures[i] = upload_texture(first_part->cb, memory);
    submit_and_wait(first_part->cb, level.fences[0]);
    region->pool = material_pool(REGION_MATERIALS);
    for (size_t i = 0; i < REGION_MATERIALS; i++) {
        VkDescriptorImageInfo images[MATERIAL_TEXTURES];
        for (size_t j = 0; j < MATERIAL_TEXTURES; j++)
            images[j] = (VkDescriptorImageInfo){
                level.samplers[j], region->textures[(i * MATERIAL_TEXTURES + j) % REGION_TEXTURES].view, READ_ONLY};
        VkDescriptorSet set;
        allocate_materials(region->pool, 1, &set);
        write_material(set, images);
    }
}

static void stream(uint32_t frames, uint32_t live_regions) {
    region_count = min_u32(frames, live_regions);
    before_stop(unload_regions);
    for (uint32_t frame = 0; frame < frames; frame++) {
        if (frame >= live_regions)
            unload_region(&regions[frame % live_regions]);
        load_region(&regions[frame % live_regions]);
        run_game_frame();
    }
}

void check_streaming(void) {
    start(OURS);
    prepare_level(USUAL_MATERIALS);
    stream(3, 2);
    stop();
}

// Every device command gets a stand-in that times it. None takes a floating-point number or more words than these, and
// the caller cleans up its own arguments in every supported ABI.
#define WORDS(X) X(a), X(b), X(c), X(d), X(e), X(f), X(g), X(h), X(i), X(j), X(k), X(l)
#define PARAMETER(name) uintptr_t name
#define ARGUMENT(name) name
typedef uintptr_t (*AnyCommand)(WORDS(PARAMETER));

typedef struct {
    const char *name;
    AnyCommand command;
    double longest;
} Timed;

#define WITHOUT_ALIAS(name, canonical)
#define INDEX(name) INDEX_OF_##name,
enum { DEVICE_COMMANDS(INDEX, WITHOUT_ALIAS) COMMAND_COUNT }; // NOLINT(readability-identifier-naming)

static Timed timed[COMMAND_COUNT];

__attribute__((noinline)) static uintptr_t time_call(WORDS(PARAMETER), Timed *entry) {
    double start = now();
    uintptr_t result = entry->command(WORDS(ARGUMENT));
    double time = now() - start;
    entry->longest = time > entry->longest ? time : entry->longest;
    return result;
}

#define DEFINE_STAND_IN(name) \
    static uintptr_t timed_##name(WORDS(PARAMETER)) { \
        return time_call(WORDS(ARGUMENT), &timed[INDEX_OF_##name]); \
    }
DEVICE_COMMANDS(DEFINE_STAND_IN, WITHOUT_ALIAS)

// The next session loads the commands afresh.
static void time_every_command(void) {
#define INSTALL(name) \
    timed[INDEX_OF_##name] = (Timed){#name, (AnyCommand)(PFN_vkVoidFunction)(name), 0}; \
    (name) = (PFN_##name)(PFN_vkVoidFunction)timed_##name;
    DEVICE_COMMANDS(INSTALL, WITHOUT_ALIAS)
}

static int longest_first(const void *a, const void *b) {
    const Timed *pair[] = {a, b};
    return (pair[0]->longest < pair[1]->longest) - (pair[0]->longest > pair[1]->longest);
}

// Every round makes the same calls, so a pause that is not the layer's drops out with the best round.
void print_longest_calls(void) {
    static Timed best[COMMAND_COUNT];
    for (size_t round = 0; round < rounds; round++) {
        start(OURS);
        prepare_level(USUAL_MATERIALS);
        time_every_command();
        stream(FRAMES, LIVE_REGIONS);
        for (size_t i = 0; i < COMMAND_COUNT; i++) {
            best[i].name = timed[i].name;
            keep_best(&best[i].longest, timed[i].longest);
        }
        stop();
    }
    qsort(best, COMMAND_COUNT, sizeof(*best), longest_first);
    printf("| In %d frames of the game with streaming | Longest call |\n|---|--:|\n", FRAMES);
    for (size_t i = 0; i < SHOWN; i++) {
        printf("| `%s` |", best[i].name);
        print_time(best[i].longest);
        printf("\n");
    }
    printf("\n");
}
