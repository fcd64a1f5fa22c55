// Proofs that hold for some stages only, and the barriers and events that carry them further.
#include "support/load.h"
#include "support/query_commands.h"

static Load submitted_with_event(VkEvent event, VkPipelineStageFlags stage, bool reset_first) {
    Load load = start_load();
    if (reset_first)
        reset_event(load.cb, event, stage);
    set_event(load.cb, event, stage, ALL_COMMANDS);
    submit(done(load.cb));
    return load;
}

// Lavapipe changes an event before it has flushed the queries, and can crash if one is reset meanwhile.
static void expect_finished_before_event(const Load *load) {
    if (session.driver)
        release_load(load);
    else
        free_set(load->descriptors, load->set);
    EXPECT_SILENCE();
}

TEST(an_event_set_after_all_commands_proves_what_precedes_it, ANY_DRIVER | VARIANTS) {
    VkEvent event = new_event();
    Load early_stage = submitted_with_event(event, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, false);
    see_event(event, true);
    EXPECT_IN_FLIGHT(early_stage);
    MUST(vkResetEvent(session.device, event));
    Load load = submitted_with_event(event, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, false);
    Load later = SUBMITTED(.queue = 0);
    see_event(event, true);
    expect_finished_before_event(&load);
    EXPECT_IN_FLIGHT(later);
}

TEST(an_event_that_was_set_already_proves_nothing, VARIANTS) {
    VkEvent event = new_event();
    MUST(vkSetEvent(session.device, event));
    Load unchanged = submitted_with_event(event, BOTTOM, false);
    Load set_again = submitted_with_event(event, BOTTOM, true);
    see_event(event, true);
    EXPECT_IN_FLIGHT(unchanged);
    see_event(event, false);
    see_event(event, true);
    EXPECT_FINISHED(set_again);
}

TEST(an_event_at_the_transfer_stage_proves_a_copy, ANY_DRIVER | VARIANTS) {
    static const VkPipelineStageFlags stages[] = {TRANSFER, COMPUTE, TOP};
    for (size_t i = 0; i < LENGTH_OF(stages); i++) {
        VkQueryPool pool = new_query_pool(TIMESTAMP, 4);
        VkEvent event = new_event();
        VkCommandBuffer cb = work();
        vkCmdResetQueryPool(cb, pool, 0, 4);
        timestamp(cb, pool, 0);
        timestamp(cb, pool, 1);
        copy_results(cb, pool, 0, 1, WAIT);
        set_event(cb, event, stages[i], ALL_COMMANDS);
        copy_results(cb, pool, 2, 1, AVAILABILITY);
        submit(done(cb));
        see_event(event, true);
        EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT); // a write is no transfer
        EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
        if (stages[i] != TRANSFER) {
            EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
            continue;
        }
        host_reset(pool, 0, 1);
        host_reset(pool, 3, 1); // the reset that the copy followed is over, whole
    }
}

TEST(a_copy_that_a_read_proves_clears_the_same_read_of_doubt, TEST_DRIVER | VARIANTS) {
    for (int proves = 0; proves < 2; proves++) {
        VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
        VkCommandBuffer cb = work();
        timestamp(cb, pool, 0);
        submit(done(cb));
        wait_idle();
        cb = work();
        vkCmdResetQueryPool(cb, pool, 0, 1);
        timestamp(cb, pool, 0);
        copy_results(cb, pool, 0, 1, WAIT);
        timestamp_at(cb, proves ? TRANSFER : COMPUTE, pool, 1);
        submit(done(cb));
        if (proves)
            MUST(get_results(pool, 0, 2, WAIT));
        else
            EXPECT(get_results(pool, 0, 2, WAIT), ADVICE("stale-result"));
    }
}

static void see_timestamp(VkCommandBuffer cb, VkPipelineStageFlagBits stage) {
    VkQueryPool mark = ready_query_pool(TIMESTAMP, 1);
    timestamp_at(cb, stage, mark, 0);
    submit(done(cb));
    MUST(get_results(mark, 0, 1, WAIT));
}

TEST(barriers_chain, ANY_DRIVER | VARIANTS) {
    static const struct {
        VkPipelineStageFlags barriers[2][2];
        bool proves;
    } chains[] = {
        {{{ALL_COMMANDS, ALL_COMMANDS}}, true},
        {{{BOTTOM, COMPUTE}}, true},
        {{{ALL_COMMANDS, VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT}}, true},
        {{{ALL_COMMANDS, TRANSFER}, {TRANSFER, COMPUTE}}, true},
        {{{TRANSFER, COMPUTE}, {ALL_COMMANDS, TRANSFER}}, false},
        {{{ALL_COMMANDS, TRANSFER}}, false},
        {{{ALL_COMMANDS, BOTTOM}}, false},
        {{{TOP, ALL_COMMANDS}}, false},
    };
    for (size_t i = 0; i < LENGTH_OF(chains) * 2; i++) {
        Load load = start_load();
        if (i % 2) { // a chain crosses submissions
            submit(done(load.cb));
            load.cb = work();
        }
        for (size_t j = 0; j < 2 && chains[i / 2].barriers[j][0]; j++)
            barrier(load.cb, chains[i / 2].barriers[j][0], chains[i / 2].barriers[j][1]);
        see_timestamp(load.cb, COMPUTE);
        if (chains[i / 2].proves)
            EXPECT_FINISHED(load);
        else
            EXPECT_IN_FLIGHT(load);
    }
}

TEST(any_query_behind_a_barrier_proves_what_precedes_the_barrier, ANY_DRIVER | VARIANTS) {
    VkQueryPool occlusions = ready_query_pool(OCCLUSION, 1);
    Load before = start_load();
    barrier(before.cb, ALL_COMMANDS, ALL_COMMANDS);
    submit(done(before.cb));
    Load after = SUBMITTED(.queue = 0);
    submit(query_work(occlusions, 0));
    MUST(get_results(occlusions, 0, 1, WAIT));
    EXPECT_FINISHED(before);
    EXPECT_IN_FLIGHT(after);
}

TEST(an_event_wait_chains_to_what_precedes_the_set, ANY_DRIVER | VARIANTS) {
    VkEvent event = new_event();
    Load before = start_load();
    set_event(before.cb, event, ALL_COMMANDS, COMPUTE);
    submit(done(before.cb));
    Load between = start_load();
    wait_for_event(between.cb, event, ALL_COMMANDS, COMPUTE);
    see_timestamp(between.cb, COMPUTE);
    EXPECT_FINISHED(before);
    EXPECT_IN_FLIGHT(between);
}

TEST(a_subpass_dependency_chains, ANY_DRIVER) {
    for (uint32_t count = 0; count < 2; count++) {
        VkSubpassDependency entering = {VK_SUBPASS_EXTERNAL, 0, ALL_COMMANDS, VK_PIPELINE_STAGE_VERTEX_SHADER_BIT};
        VkRenderPassCreateInfo info = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                       .subpassCount = 1,
                                       .pSubpasses = &(VkSubpassDescription){0},
                                       .dependencyCount = count,
                                       .pDependencies = &entering};
        VkRenderPass pass;
        MUST(vkCreateRenderPass(session.device, &info, NULL, &pass));
        keep(VK_OBJECT_TYPE_RENDER_PASS, HANDLE_KEY(pass));
        Load load = start_load();
        begin_render_pass(load.cb, pass, false);
        vkCmdEndRenderPass(load.cb);
        see_timestamp(load.cb, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT);
        if (count)
            EXPECT_FINISHED(load);
        else
            EXPECT_IN_FLIGHT(load);
    }
}

TEST(a_chain_longer_than_the_layer_keeps_still_proves, ANY_DRIVER) {
    Load load = start_load();
    barrier(load.cb, ALL_COMMANDS, COMPUTE);
    for (int i = 0; i < 5000; i++) {
        barrier(load.cb, COMPUTE, TRANSFER);
        barrier(load.cb, TRANSFER, COMPUTE);
    }
    see_timestamp(load.cb, COMPUTE);
    EXPECT_FINISHED(load);
}

TEST(an_event_seen_to_be_reset_proves_what_precedes_the_reset, ANY_DRIVER | VARIANTS) {
    for (int was_set = 0; was_set < 2; was_set++) {
        VkEvent event = new_event();
        if (was_set)
            MUST(vkSetEvent(session.device, event));
        Load load = start_load();
        reset_event(load.cb, event, ALL_COMMANDS);
        submit(done(load.cb));
        see_event(event, false);
        if (was_set)
            expect_finished_before_event(&load);
        else
            EXPECT_IN_FLIGHT(load);
    }
}

TEST(the_host_may_set_the_event_after_the_submission, VARIANTS) {
    VkEvent event = new_event();
    Load load = start_load();
    wait_for_event(load.cb, event, VK_PIPELINE_STAGE_HOST_BIT, ALL_COMMANDS);
    reset_event(load.cb, event, ALL_COMMANDS);
    submit(done(load.cb));
    see_event(event, false);
    EXPECT_IN_FLIGHT(load);
    MUST(vkSetEvent(session.device, event));
    see_event(event, false);
    EXPECT_FINISHED(load);
}
