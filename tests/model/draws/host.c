#include "model/draws/host.h"

#include "model/draws/commands.h"
#include "model/draws/queues.h"
#include "model/draws/reads.h"
#include "model/draws/scene.h"

static void foresee_in_use(Finding finding, Usage usage) {
    if (usage == POSSIBLY_USED)
        foresee(ONLY(MAY_BE_IN_USE), true, NULL);
    if (usage != NOT_USED)
        foresee(ONLY(finding) | (usage == SURELY_USED ? 0 : ONLY(MAY_BE_IN_USE)), usage == SURELY_USED, NULL);
}

static bool is_recorded_read(const Descriptor *descriptor) {
    FOR_ALL (const Recording, recording, world.recordings) {
        FOR_EACH_OF (const Op, op, recording->ops, recording->op_count) {
            if (op->type == READ_OP && descriptor_in_set(&op->read) == descriptor)
                return true;
        }
    }
    return false;
}

// False if the update would be a fault for which no message is promised.
static bool foresee_update(const Set *set, const Slot *binding, uint32_t element) {
    const Descriptor *descriptor = &set->descriptors.at[binding->number][element];
    if (!(binding->flags & (AFTER_BIND | WHILE_PENDING))) {
        foresee_in_use(SET_UPDATED_IN_USE, usage_of(set));
        return usage_of(set) != PERHAPS_USED;
    }
    Usage usage = usage_of(descriptor);
    foresee_in_use(REWRITTEN_IN_USE, usage);
    return usage == SURELY_USED ||
           (usage == NOT_USED && (binding->flags & AFTER_BIND || !is_recorded_read(descriptor)));
}

// By a copy, if there is a source.
static void update(Set *set, const Slot *binding, uint32_t element, const Set *source) {
    if (!foresee_update(set, binding, element)) {
        foresee_nothing();
        return;
    }
    NARRATE("update set %d, from %d", NUMBER_OF(set, world.sets), source ? NUMBER_OF(source, world.sets) : -1);
    uint32_t source_element = source == set ? (element + 1) % binding->count : element;
    Descriptor descriptor = source ? source->descriptors.at[binding->number][source_element]
                                   : choose_descriptor(set->layout, binding->number);
    VkDescriptorImageInfo image;
    VkDescriptorBufferInfo buffer;
    VkWriteDescriptorSet write = describe_write(set->handle, binding, element, descriptor, &image, &buffer);
    if (source)
        apply_copy((VkCopyDescriptorSet){VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, NULL, source->handle, binding->number,
                                         source_element, set->handle, binding->number, element, 1});
    else
        apply_write(write);
    if (compare_messages())
        return;
    set->descriptors.at[binding->number][element] = descriptor;
    set->has_copied_blank |= !descriptor.is_written;
    set->version += !(binding->flags & (AFTER_BIND | WHILE_PENDING));
    restart_broken_recordings();
}

void fill_set(Set *set) {
    const SetLayout *layout = &world.set_layouts[set->layout];
    FOR_EACH_OF (const Slot, binding, layout->bindings, layout->binding_count) {
        bool is_left_out = is_careless() && one_in(3);
        for (uint32_t i = 0; !is_left_out && i < binding->count; i++) {
            const Descriptor *descriptor = &set->descriptors.at[binding->number][i];
            if ((!descriptor->is_written || !is_alive(descriptor->resource) || !is_alive(descriptor->sampler)) &&
                !(is_careless() && one_in(2)))
                update(set, binding, i, NULL);
        }
    }
}

static const Slot *choose_binding(const Set *set) {
    return binding_of(set->layout, pick(world.set_layouts[set->layout].binding_count));
}

void write_some_descriptor(void) {
    Set *set = &world.sets[pick(SETS)];
    const Slot *binding = choose_binding(set);
    update(set, binding, pick(binding->count), NULL);
}

void copy_some_descriptor(void) {
    Set *set = &world.sets[pick(SETS)];
    const Slot *binding = choose_binding(set);
    const Set *source = &world.sets[pick(SETS)];
    if (source->layout == set->layout && (source != set || binding->count > 1))
        update(set, binding, pick(binding->count), source);
}

// In one call, with one write for each whole binding.
static void write_new_set(Set *set) {
    const SetLayout *layout = &world.set_layouts[set->layout];
    VkWriteDescriptorSet writes[MOST_BINDINGS];
    VkDescriptorImageInfo images[MOST_BINDINGS][MOST_ELEMENTS];
    VkDescriptorBufferInfo buffers[MOST_BINDINGS][MOST_ELEMENTS];
    NARRATE("write all of set %d", NUMBER_OF(set, world.sets));
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        for (uint32_t element = layout->bindings[i].count; element-- > 0;) {
            Descriptor descriptor = set->descriptors.at[i][element] = choose_descriptor(set->layout, i);
            writes[i] = describe_write(set->handle, &layout->bindings[i], element, descriptor, &images[i][element],
                                       &buffers[i][element]);
        }
        writes[i].descriptorCount = layout->bindings[i].count;
    }
    vkUpdateDescriptorSets(session.device, layout->binding_count, writes, 0, NULL);
    compare_messages();
}

static void replace_set(Set *set) {
    allocate_model_set(set);
    restart_broken_recordings();
    if (one_in(2))
        write_new_set(set);
    else
        fill_set(set);
}

void free_some_set(void) {
    Set *set = &world.sets[pick(SETS)];
    if (set->pool == 0)
        return;
    NARRATE("free set %d", NUMBER_OF(set, world.sets));
    foresee_in_use(SET_FREED_IN_USE, usage_of(set));
    (void)free_set(world.pools[set->pool], set->handle);
    if (!compare_messages())
        replace_set(set);
}

void reset_some_pool(void) {
    uint32_t pool = one_in(3) ? pick(POOLS) : 0;
    Usage usage = NOT_USED;
    FOR_ALL (const Set, set, world.sets)
        usage = set->pool == pool && usage_of(set) > usage ? usage_of(set) : usage;
    NARRATE("reset pool %u", pool);
    foresee_in_use(POOL_RESET_IN_USE, usage);
    (void)reset_descriptor_pool(world.pools[pool]);
    if (compare_messages())
        return;
    FOR_ALL (Set, set, world.sets) {
        if (set->pool == pool)
            replace_set(set);
    }
}

// Returns whether it is gone.
static bool destroy(Resource *resource) {
    static const Finding findings[] = {MEMORY_IN_USE, IMAGE_IN_USE, VIEW_IN_USE, SAMPLER_IN_USE, BUFFER_IN_USE};
    if (resource->is_destroyed)
        return true;
    NARRATE("destroy r%d", NUMBER_OF(resource, world.resources));
    foresee_in_use(findings[resource->type], usage_of(resource));
    if (resource->type == A_MEMORY)
        vkFreeMemory(session.device, HANDLE_OF(VkDeviceMemory, resource->handle), NULL);
    else if (resource->type == AN_IMAGE)
        vkDestroyImage(session.device, HANDLE_OF(VkImage, resource->handle), NULL);
    else if (resource->type == A_VIEW)
        vkDestroyImageView(session.device, HANDLE_OF(VkImageView, resource->handle), NULL);
    else if (resource->type == A_SAMPLER)
        vkDestroySampler(session.device, HANDLE_OF(VkSampler, resource->handle), NULL);
    else
        vkDestroyBuffer(session.device, HANDLE_OF(VkBuffer, resource->handle), NULL);
    resource->is_destroyed = !compare_messages();
    if (resource->is_destroyed)
        forget(resource->handle);
    return resource->is_destroyed;
}

// What rested on a destroyed resource is at times left, so that only its base tells that it is dead.
static void retire(Resource *resource) {
    if (one_in(2))
        destroy(resource);
}

static Resource *replace_image(uint32_t place) {
    Resource *image = world.images[place];
    if (!destroy(one_in(2) ? image : image->base))
        return NULL;
    retire(image);
    create_model_image(place);
    for (uint32_t i = 0; i < VIEWS; i++) {
        if (world.views[i]->base == image) {
            retire(world.views[i]);
            create_model_view(i);
        }
    }
    return world.images[place];
}

Resource *destroy_some_resource(void) {
    uint32_t kind = pick(10);
    uint32_t place = pick(kind < 6 ? VIEWS : kind < 8 ? IMAGES : kind < 9 ? SAMPLERS : BUFFERS);
    if (kind < 6) {
        if (destroy(world.views[place]))
            create_model_view(place);
    } else if (kind < 8) {
        return replace_image(place);
    } else if (kind < 9) {
        if (destroy(world.samplers[place]))
            create_model_sampler(place);
    } else if (destroy(one_in(2) ? world.buffers[place] : world.buffers[place]->base)) {
        retire(world.buffers[place]);
        create_model_buffer(place);
    }
    return NULL;
}
