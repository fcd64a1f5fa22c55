// The commands that name a query pool, in one form, for the rules that they all share.
#pragma once

#include "support/actions.h"

typedef struct {
    const char *name;
    VkQueryType type; // of a pool that suits it
    void (*record)(VkCommandBuffer cb, VkQueryPool pool, uint32_t query);
    void (*begin)(VkCommandBuffer cb, VkQueryPool pool, uint32_t query); // what must come before it, or NULL
} QueryCommand;

typedef enum {
    BEGIN,
    BEGIN_INDEXED,
    END,
    END_INDEXED,
    WRITE_TIMESTAMP,
    WRITE_TIMESTAMP2,
    RESET,
    COPY,
    PLAIN_COMMAND_COUNT,
    WRITE_STRUCTURE = PLAIN_COMMAND_COUNT,
    WRITE_NV_STRUCTURE,
    WRITE_MICROMAP,
    QUERY_COMMAND_COUNT,
} QueryCommandId;

extern const QueryCommand query_commands[QUERY_COMMAND_COUNT];

// Records the command after whatever must come before it. Returns the command buffer.
VkCommandBuffer record_validly(const QueryCommand *command, VkCommandBuffer cb, VkQueryPool pool, uint32_t query);

// A render pass with a subpass for each mask, and no attachments.
VkRenderPass new_render_pass(const uint32_t *view_masks, uint32_t count, bool second_version);
void begin_render_pass(VkCommandBuffer cb, VkRenderPass pass, bool second_version);

// On the test driver: a profile, as a chain, and a command buffer inside a coding scope of a session for it.
const VkVideoProfileInfoKHR *video_profile(uint32_t operation);
VkCommandBuffer record_video(uint32_t family, uint32_t operation, VkVideoSessionCreateFlagsKHR flags);
// Reset. A feedback pool reports the two bitstream values.
VkQueryPool video_pool(int32_t type, uint32_t operation);
