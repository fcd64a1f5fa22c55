#include "benchmark/materials.h"

#include "support/descriptors.h"
#include "support/random.h"
#include "support/session.h"

enum { BINDINGS = 6, SETS_AT_ONCE = 3, CALLS = 1000, MOST_LIVE_SETS = 20000, BINDLESS_COUNT = 100000 };

static struct {
    uint32_t live_count;
    VkDescriptorSet live[MOST_LIVE_SETS];
    VkDescriptorSet per_view;
    VkDescriptorSet bindless;
    VkDescriptorSetLayout layouts[SETS_AT_ONCE]; // a view's, and twice a material's
    VkPipelineLayout pipeline_layout;
    VkDescriptorUpdateTemplate update;
    VkDescriptorBufferInfo buffers[BINDINGS];
    VkWriteDescriptorSet writes[BINDINGS];
    VkDescriptorPool transient;
    VkCommandBuffer cb;
    VkFence fence;
    uint64_t random;
} materials;

static VkDescriptorPool pool_for(uint32_t sets) {
    VkDescriptorPoolSize sizes[] = {{UNIFORM, sets * BINDINGS}, {STORAGE, sets * BINDINGS}, {DYNAMIC_UNIFORM, sets}};
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, sets,
                                                           LENGTH_OF(sizes), sizes},
                             &pool));
    return pool;
}

static VkDescriptorSet allocate_material(VkDescriptorPool pool) {
    VkDescriptorSet set;
    MUST(try_set(pool, materials.layouts[1], NULL, &set));
    return set;
}

void prepare_materials(uint32_t live_sets) {
    Slot slots[BINDINGS];
    VkDescriptorUpdateTemplateEntry entries[BINDINGS];
    for (uint32_t i = 0; i < BINDINGS; i++) {
        VkDescriptorType type = i < 2 ? UNIFORM : STORAGE;
        slots[i] = (Slot){i, type, 1};
        entries[i] = (VkDescriptorUpdateTemplateEntry){i, 0, 1, type, i * sizeof(VkDescriptorBufferInfo), 0};
        materials.buffers[i] = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
        materials.writes[i] = write_to(VK_NULL_HANDLE, i, 0, 1, type);
        materials.writes[i].pBufferInfo = &materials.buffers[i];
    }
    materials.bindless = set_with(LAYOUT({0, UNIFORM, BINDLESS_COUNT, AFTER_BIND | VARIABLE}), 0, BINDLESS_COUNT);
    materials.layouts[0] = LAYOUT({0, DYNAMIC_UNIFORM, 1});
    materials.per_view = set_with(materials.layouts[0], 0, 0);
    materials.layouts[1] = materials.layouts[2] = layout_of(slots, BINDINGS, 0);
    materials.pipeline_layout = new_pipeline_layout(materials.layouts, SETS_AT_ONCE);
    materials.update = try_template(template_info(materials.layouts[1], entries, BINDINGS));
    materials.transient = pool_for(SETS_AT_ONCE * CALLS);
    materials.cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    materials.fence = new_fence();
    materials.random = 1;
    materials.live_count = live_sets;
    VkDescriptorPool lasting = pool_for(live_sets);
    for (uint32_t i = 0; i < live_sets; i++)
        materials.live[i] = allocate_material(lasting);
    VkCommandBuffer cb = record();
    for (uint32_t i = 0; i < 2 * live_sets; i++)
        vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, materials.pipeline_layout, 1, 1,
                                &materials.live[i % live_sets], 0, NULL);
    MUST(vkResetCommandBuffer(finish(cb), 0));
}

double run_material_writes(void) {
    double start = now();
    for (size_t i = 0; i < CALLS; i++) {
        VkDescriptorSet set = allocate_material(materials.transient);
        for (size_t binding = 0; binding < BINDINGS; binding++)
            materials.writes[binding].dstSet = set;
        vkUpdateDescriptorSets(session.device, BINDINGS, materials.writes, 0, NULL);
    }
    MUST(reset_descriptor_pool(materials.transient));
    return (now() - start) / CALLS;
}

double run_material_templates(void) {
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        vkUpdateDescriptorSetWithTemplate(session.device, allocate_material(materials.transient), materials.update,
                                          materials.buffers);
    MUST(reset_descriptor_pool(materials.transient));
    return (now() - start) / CALLS;
}

double run_material_binds(void) {
    static VkDescriptorSet chosen[CALLS][SETS_AT_ONCE];
    for (size_t i = 0; i < CALLS; i++) {
        chosen[i][0] = materials.per_view;
        for (size_t j = 1; j < SETS_AT_ONCE; j++)
            chosen[i][j] = materials.live[random_below(&materials.random, materials.live_count)];
    }
    double start = now();
    begin(materials.cb);
    for (size_t i = 0; i < CALLS; i++)
        vkCmdBindDescriptorSets(materials.cb, VK_PIPELINE_BIND_POINT_COMPUTE, materials.pipeline_layout, 0,
                                SETS_AT_ONCE, chosen[i], 1, &(uint32_t){0});
    MUST(SUBMIT(.run = {finish(materials.cb)}, .fence = materials.fence));
    wait_and_reset(materials.fence);
    return (now() - start) / CALLS;
}

double run_material_allocations(void) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, materials.transient,
                                        SETS_AT_ONCE, materials.layouts};
    VkDescriptorSet sets[SETS_AT_ONCE];
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        MUST(vkAllocateDescriptorSets(session.device, &info, sets));
    MUST(reset_descriptor_pool(materials.transient));
    return (now() - start) / CALLS;
}

double run_bindless_writes(void) {
    VkWriteDescriptorSet write = write_to(materials.bindless, 0, 0, 1, UNIFORM);
    double start = now();
    for (size_t i = 0; i < CALLS; i++) {
        write.dstArrayElement = random_below(&materials.random, BINDLESS_COUNT);
        vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
    }
    return (now() - start) / CALLS;
}
