// Written by scripts/generate.py. Do not edit.
#include "rules.h"
#include "commands.h"
#include <stddef.h>

const RuleInfo rule_info[RULE_COUNT] = {
    {"Pass the device that vkCreateDevice returned, and do not use it after vkDestroyDevice.", 0, 15, SEVERITY_ERROR, 0},
    {"Pass a command buffer that is still allocated; destroying its pool frees it too.", 15, 9, SEVERITY_ERROR, 0},
    {"Pass a query pool that was created and has not been destroyed.", 24, 17, SEVERITY_ERROR, 1},
    {"Pass a descriptor pool that was created and has not been destroyed.", 41, 4, SEVERITY_ERROR, 1},
    {"Pass a buffer that was created and has not been destroyed.", 45, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 46, 24, SEVERITY_ERROR, 1},
    {"Pass the address of a filled-in structure.", 70, 8, SEVERITY_ERROR, 0},
    {"Pass the address of memory that can receive the result.", 78, 6, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 84, 6, SEVERITY_ERROR, 0},
    {"Remove the structure from this pNext chain, or initialise pNext to NULL.", 90, 6, SEVERITY_ERROR, 0},
    {"Chain each kind of structure once, and end the chain with NULL.", 96, 4, SEVERITY_ERROR, 0},
    {"Clear the bits that this flags type does not define; look for an uninitialised value.", 100, 7, SEVERITY_ERROR, 0},
    {"Pass 0: these flags are reserved.", 107, 3, SEVERITY_ERROR, 0},
    {"Fill in the allocation, reallocation and free callbacks, and both internal notifications or neither.", 110, 6, SEVERITY_ERROR, 0},
    {"Destroy the object with the allocator that created it.", 116, 3, SEVERITY_ERROR, 0},
    {"Pass NULL for pAllocator, as the object's creation did.", 119, 3, SEVERITY_ERROR, 0},
    {"Request at least one queue when creating the device.", 122, 4, SEVERITY_ERROR, 0},
    {"Destroy every pool before its device.", 126, 1, SEVERITY_ERROR, 1},
    {"Create query pools on a device that has graphics, compute or video queues.", 127, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_QUERY_TYPE values.", 128, 3, SEVERITY_ERROR, 0},
    {"Create the pool with at least one query.", 131, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery when creating the device.", 132, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries when creating the device.", 133, 1, SEVERITY_ERROR, 0},
    {"Enable elapsedTimerQuery when creating the device.", 134, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries, or leave out the task and mesh shader statistics.", 135, 1, SEVERITY_ERROR, 0},
    {"Use only VK_QUERY_PIPELINE_STATISTIC bits.", 136, 2, SEVERITY_ERROR, 0},
    {"Choose at least one statistic to count.", 138, 1, SEVERITY_ERROR, 0},
    {"Use status queries only on a queue family that reports queryResultStatusSupport.", 139, 5, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolPerformanceCreateInfoKHR that lists the counters.", 144, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 145, 2, SEVERITY_ERROR, 0},
    {"Enable performanceCounterQueryPools when creating the device.", 147, 2, SEVERITY_ERROR, 0},
    {"Name a queue family that the physical device lists.", 149, 2, SEVERITY_ERROR, 0},
    {"List at least one counter.", 151, 2, SEVERITY_ERROR, 0},
    {"Point pCounterIndices at the list of counters.", 153, 2, SEVERITY_ERROR, 0},
    {"Use positions in the list of counters that the driver gives for this queue family.", 155, 2, SEVERITY_ERROR, 0},
    {"Enable videoEncodeAV1 when creating the device.", 157, 1, SEVERITY_ERROR, 0},
    {"Enable videoDecodeVP9 when creating the device.", 158, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeRgbConversion, or drop the conversion structure.", 159, 1, SEVERITY_ERROR, 0},
    {"Chain the video profile of the encode session that will use the pool.", 160, 1, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolVideoEncodeFeedbackCreateInfoKHR that chooses the feedback values.", 161, 1, SEVERITY_ERROR, 0},
    {"Ask only for the feedback that the profile's encode capabilities list.", 162, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or keep to offset, byte count and override feedback.", 163, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or ask for no partition entries.", 164, 1, SEVERITY_ERROR, 0},
    {"Choose at least one value to report for each partition.", 165, 1, SEVERITY_ERROR, 0},
    {"Ask for no more partition entries than the profile's capabilities allow.", 166, 1, SEVERITY_ERROR, 0},
    {"Ask only for the partition feedback that the profile's capabilities list.", 167, 1, SEVERITY_ERROR, 0},
    {"Keep query indices below the pool's queryCount, or create a larger pool.", 168, 13, SEVERITY_ERROR, 0},
    {"Shorten the range so that it ends inside the pool, or create a larger pool.", 181, 9, SEVERITY_ERROR, 0},
    {"Leave room in the pool for one query per view of the subpass.", 190, 6, SEVERITY_ERROR, 0},
    {"Ask for status or for availability, not both.", 196, 3, SEVERITY_ERROR, 0},
    {"Add VK_QUERY_RESULT_WITH_STATUS_BIT_KHR: the status is all that these queries hold.", 199, 3, SEVERITY_ERROR, 0},
    {"Use VK_QUERY_RESULT_WITH_AVAILABILITY_BIT instead: only video queries have a status.", 202, 3, SEVERITY_ERROR, 0},
    {"Drop VK_QUERY_RESULT_PARTIAL_BIT; to poll, ask for availability.", 205, 3, SEVERITY_ERROR, 0},
    {"Drop the partial and status flags; to poll, ask for availability.", 208, 3, SEVERITY_ERROR, 0},
    {"Read performance counters with no flags, or with VK_QUERY_RESULT_WAIT_BIT alone.", 211, 3, SEVERITY_ERROR, 0},
    {"Set stride to the distance in bytes from one query's result to the next.", 214, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 4.", 217, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 8.", 220, 3, SEVERITY_ERROR, 0},
    {"Make stride a whole number of VkPerformanceCounterResultKHR values.", 223, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for one VkPerformanceCounterResultKHR per counter.", 224, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for the availability word after each result.", 225, 1, SEVERITY_ERROR, 0},
    {"Start the results on a 4-byte boundary.", 226, 3, SEVERITY_ERROR, 0},
    {"Start 64-bit results on an 8-byte boundary.", 229, 3, SEVERITY_ERROR, 0},
    {"Read into an array of VkPerformanceCounterResultKHR.", 232, 1, SEVERITY_ERROR, 0},
    {"Pass the size of pData in bytes.", 233, 1, SEVERITY_ERROR, 0},
    {"Provide (queryCount - 1) * stride bytes plus one whole result, or read fewer queries.", 234, 3, SEVERITY_ERROR, 0},
    {"Choose an offset inside the buffer.", 237, 1, SEVERITY_ERROR, 0},
    {"Create the buffer with VK_BUFFER_USAGE_TRANSFER_DST_BIT.", 238, 1, SEVERITY_ERROR, 0},
    {"Bind memory to the buffer before recording the copy, and keep that memory allocated.", 239, 1, SEVERITY_ERROR, 1},
    {"Copy to unprotected memory: query results cannot be written to protected memory.", 240, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has storage buffer usage, or that this is unknown, but not both.", 241, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has transform feedback usage, or that this is unknown, but not both.", 242, 1, SEVERITY_ERROR, 0},
    {"Use only VK_ADDRESS_COMMAND bits; look for an uninitialised value.", 243, 1, SEVERITY_ERROR, 0},
    {"Read these results on the host, with vkGetQueryPoolResults.", 244, 2, SEVERITY_ERROR, 0},
    {"Read the counters on the host, with vkGetQueryPoolResults.", 246, 2, SEVERITY_ERROR, 0},
    {"Enable hostQueryReset when creating the device, or record vkCmdResetQueryPool instead.", 248, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses these queries before resetting them, or give each frame in flight its own range. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 249, 1, SEVERITY_ERROR, 1},
    {"Let the other thread's call return first, or give each thread its own range.", 250, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses the pool before destroying it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 251, 1, SEVERITY_ERROR, 1},
    {"Reset a query before its first use and between uses, with vkCmdResetQueryPool or vkResetQueryPool.", 252, 9, SEVERITY_ERROR, 1},
    {"Reset the whole pool once after creating it, and read only queries that were used.", 261, 3, SEVERITY_ERROR, 1},
    {"Copy only queries that earlier commands write, or drop the wait flag and ask for availability.", 264, 2, SEVERITY_ERROR, 1},
    {"Submit the query once for each pass, setting counterPassIndex, before reading it.", 266, 3, SEVERITY_ERROR, 1},
    {"Record commands between vkBeginCommandBuffer and vkEndCommandBuffer.", 269, 9, SEVERITY_ERROR, 1},
    {"Record this command in a command buffer from another queue family.", 278, 9, SEVERITY_ERROR, 0},
    {"Move the command before the render pass begins or after it ends.", 287, 3, SEVERITY_ERROR, 1},
    {"Move the command outside vkCmdBeginVideoCodingKHR and vkCmdEndVideoCodingKHR.", 290, 5, SEVERITY_ERROR, 1},
    {"Move the command into a render pass instance, or after the last one that resumes.", 295, 9, SEVERITY_ERROR, 1},
    {"Move the command outside the per-tile execution block.", 304, 6, SEVERITY_ERROR, 1},
    {"Record queries in a command buffer from an unprotected pool.", 310, 4, SEVERITY_ERROR, 0},
    {"Write timestamps with vkCmdWriteTimestamp; they have no begin or end.", 314, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 316, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 318, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesNV.", 320, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteMicromapsPropertiesEXT.", 322, 2, SEVERITY_ERROR, 0},
    {"Begin mesh primitive queries with vkCmdBeginQuery.", 324, 1, SEVERITY_ERROR, 0},
    {"Use the precise flag only on occlusion queries, with occlusionQueryPrecise enabled.", 325, 2, SEVERITY_ERROR, 0},
    {"Record occlusion queries for a graphics queue.", 327, 2, SEVERITY_ERROR, 0},
    {"Record the query for a graphics queue, or count only compute statistics in this pool.", 329, 2, SEVERITY_ERROR, 0},
    {"Record the query for a compute queue, or leave compute invocations out of this pool.", 331, 2, SEVERITY_ERROR, 0},
    {"Record transform feedback queries for a graphics queue.", 333, 2, SEVERITY_ERROR, 0},
    {"Record primitives-generated queries for a graphics queue.", 335, 2, SEVERITY_ERROR, 0},
    {"Record mesh primitive queries for a graphics queue.", 337, 1, SEVERITY_ERROR, 0},
    {"Measure time on a queue family whose timestampValidBits is above 0.", 338, 4, SEVERITY_ERROR, 0},
    {"Look at transformFeedbackQueries before using these queries.", 342, 2, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQuery when creating the device.", 344, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 346, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 348, 1, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQueryWithNonZeroStreams, or use stream 0.", 349, 1, SEVERITY_ERROR, 0},
    {"Pass index 0: this query type has no streams.", 350, 2, SEVERITY_ERROR, 0},
    {"End the query with the index that began it.", 352, 1, SEVERITY_ERROR, 1},
    {"End the active query first: one query of a type can be active on a stream.", 353, 2, SEVERITY_ERROR, 1},
    {"Begin the query earlier in this command buffer, and end it once.", 355, 2, SEVERITY_ERROR, 1},
    {"End the query before copying or resetting it.", 357, 3, SEVERITY_ERROR, 1},
    {"Begin and end the query in one subpass, or both outside the render pass.", 360, 2, SEVERITY_ERROR, 1},
    {"End the query in the subpass that began it.", 362, 4, SEVERITY_ERROR, 1},
    {"End every query in the command buffer that began it.", 366, 1, SEVERITY_ERROR, 1},
    {"End other queries before beginning one in a video coding scope.", 367, 2, SEVERITY_ERROR, 1},
    {"Pass the query in VkVideoInlineQueryInfoKHR, or create the session without inline queries.", 369, 2, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 371, 4, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 375, 2, SEVERITY_ERROR, 1},
    {"Begin encode feedback queries after vkCmdBeginVideoCodingKHR.", 377, 2, SEVERITY_ERROR, 1},
    {"Set queryCount to 1: the command is one video operation, and each takes one query.", 379, 2, SEVERITY_ERROR, 1},
    {"Use a pool of status queries, or when encoding one of encode feedback.", 381, 2, SEVERITY_ERROR, 1},
    {"End the query after each video operation, and begin another for the next.", 383, 2, SEVERITY_ERROR, 1},
    {"Inside a video coding scope, begin only status and encode feedback queries.", 385, 2, SEVERITY_ERROR, 1},
    {"Call vkAcquireProfilingLockKHR before vkBeginCommandBuffer.", 387, 2, SEVERITY_ERROR, 1},
    {"Hold the profiling lock from before recording until the work has finished.", 389, 2, SEVERITY_ERROR, 1},
    {"Release the profiling lock once for each successful acquire.", 391, 1, SEVERITY_ERROR, 0},
    {"Begin the query straight after vkBeginCommandBuffer, or choose counters of a narrower scope.", 392, 2, SEVERITY_ERROR, 1},
    {"End the query straight before vkEndCommandBuffer, or choose counters of a narrower scope.", 394, 1, SEVERITY_ERROR, 1},
    {"Put the query around the whole render pass.", 395, 3, SEVERITY_ERROR, 1},
    {"Use one performance pool per primary command buffer, or enable performanceCounterMultipleQueryPools.", 398, 2, SEVERITY_ERROR, 1},
    {"Create the pool for the queue family that the command pool uses.", 400, 2, SEVERITY_ERROR, 0},
    {"Reset performance queries in a separate command buffer: this one runs once per pass.", 402, 3, SEVERITY_ERROR, 1},
    {"Keep counterPassIndex below the pass count that the driver gives for the pool's counters.", 405, 2, SEVERITY_ERROR, 1},
    {"Write timestamps to a pool of type VK_QUERY_TYPE_TIMESTAMP.", 407, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use vkCmdWriteTimestamp.", 409, 1, SEVERITY_ERROR, 0},
    {"Pass one pipeline stage bit.", 410, 2, SEVERITY_ERROR, 0},
    {"Pass one stage; write a timestamp for each stage of interest.", 412, 1, SEVERITY_ERROR, 0},
    {"Choose a stage that this queue family runs, such as the bottom of the pipe.", 413, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use the top of the pipe.", 415, 1, SEVERITY_ERROR, 0},
    {"Enable geometryShader, or choose another stage.", 416, 2, SEVERITY_ERROR, 0},
    {"Enable tessellationShader, or choose another stage.", 418, 2, SEVERITY_ERROR, 0},
    {"Enable conditionalRendering, or choose another stage.", 420, 2, SEVERITY_ERROR, 0},
    {"Enable fragmentDensityMap, or choose another stage.", 422, 2, SEVERITY_ERROR, 0},
    {"Enable transformFeedback, or choose another stage.", 424, 2, SEVERITY_ERROR, 0},
    {"Enable meshShader, or choose another stage.", 426, 2, SEVERITY_ERROR, 0},
    {"Enable taskShader, or choose another stage.", 428, 2, SEVERITY_ERROR, 0},
    {"Enable attachmentFragmentShadingRate or shadingRateImage, or choose another stage.", 430, 2, SEVERITY_ERROR, 0},
    {"Enable rayTracingPipeline or VK_NV_ray_tracing, or choose another stage.", 432, 2, SEVERITY_ERROR, 0},
    {"Enable subpassShading, or choose another stage.", 434, 1, SEVERITY_ERROR, 0},
    {"Enable invocationMask, or choose another stage.", 435, 1, SEVERITY_ERROR, 0},
    {"Enable accelerationStructure, or choose another stage.", 436, 1, SEVERITY_ERROR, 0},
    {"Enable rayTracingMaintenance1, or choose another stage.", 437, 1, SEVERITY_ERROR, 0},
    {"Enable micromap, or choose another stage.", 438, 1, SEVERITY_ERROR, 0},
    {"Choose one of the properties that this command can write.", 439, 3, SEVERITY_ERROR, 0},
    {"Use a pool created for the property being written.", 442, 3, SEVERITY_ERROR, 0},
    {"Build it with the allow-compaction flag before asking for its compacted size.", 445, 3, SEVERITY_ERROR, 1},
    {"Ask for the bottom-level pointer count of top-level structures only.", 448, 1, SEVERITY_ERROR, 1},
    {"Enable inheritedQueries, or clear occlusionQueryEnable.", 449, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or clear queryFlags.", 450, 1, SEVERITY_ERROR, 0},
    {"Set queryFlags to 0 or VK_QUERY_CONTROL_PRECISE_BIT.", 451, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery, or clear pipelineStatistics.", 452, 1, SEVERITY_ERROR, 0},
    {"Set occlusionQueryEnable and enable occlusionQueryPrecise, or drop the precise flag.", 453, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or end the query before executing secondaries.", 454, 1, SEVERITY_ERROR, 1},
    {"End the query first: secondaries inherit only occlusion and statistics queries.", 455, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with occlusionQueryEnable set.", 456, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with the active query's flags in queryFlags.", 457, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with every statistic of the active query in pipelineStatistics.", 458, 1, SEVERITY_ERROR, 1},
    {"End the primary's query first, or take the query out of the secondary.", 459, 1, SEVERITY_ERROR, 1},
    {"Record the command buffer again, to its end, and keep what it uses alive until it has run.", 460, 3, SEVERITY_ERROR, 1},
    {"Set maxSets to the number of sets that the pool will hold at once.", 463, 1, SEVERITY_ERROR, 0},
    {"Choose host-only or update-after-bind for a pool, not both.", 464, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or drop the host-only flag.", 465, 1, SEVERITY_ERROR, 0},
    {"Enable descriptorPoolOverallocation, or drop the overallocation flags.", 466, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or list concrete descriptor types.", 467, 1, SEVERITY_ERROR, 0},
    {"Give mutable entries type lists that are equal or have nothing in common.", 468, 1, SEVERITY_ERROR, 0},
    {"Name only engines that the physical device's queue families report.", 469, 1, SEVERITY_ERROR, 0},
    {"Chain a VkDescriptorPoolInlineUniformBlockCreateInfo with room for at least one binding.", 470, 1, SEVERITY_ERROR, 0},
    {"Point pPoolSizes at poolSizeCount entries.", 471, 1, SEVERITY_ERROR, 0},
    {"Leave out the types that the pool does not need.", 472, 1, SEVERITY_ERROR, 0},
    {"Give inline uniform blocks a size in bytes that 4 divides.", 473, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_TYPE values.", 474, 4, SEVERITY_ERROR, 0},
    {"Wait for the work that binds the pool's sets, or give each frame in flight its own pool. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 478, 2, SEVERITY_ERROR, 1},
    {"Skip the call when there are no sets.", 480, 4, SEVERITY_ERROR, 0},
    {"Pass one live descriptor set layout for each set.", 484, 1, SEVERITY_ERROR, 1},
    {"Push these descriptors in the command buffer, or create the layout without the push flag.", 485, 1, SEVERITY_ERROR, 0},
    {"Write these descriptors to a buffer, or create the layout without the descriptor buffer flag.", 486, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the update-after-bind flag.", 487, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the host-only flag.", 488, 1, SEVERITY_ERROR, 0},
    {"Give one variable count for each set being allocated, or none.", 489, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCounts at one count for each set.", 490, 1, SEVERITY_ERROR, 0},
    {"Lower the count, or raise descriptorCount of the layout's variable binding.", 491, 1, SEVERITY_ERROR, 0},
    {"Raise maxSets, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 492, 1, SEVERITY_ERROR, 1},
    {"Raise the pool's sizes, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 493, 1, SEVERITY_ERROR, 1},
    {"Create the pool with VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT, or reset it as a whole.", 494, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that binds a set before freeing it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 495, 1, SEVERITY_ERROR, 1},
    {"Return each set to the pool that it came from.", 496, 1, SEVERITY_ERROR, 1},
    {"Use only live sets: freeing a set, or resetting or destroying its pool, ends its life.", 497, 6, SEVERITY_ERROR, 1},
    {"Copy from a live set: freeing a set, or resetting or destroying its pool, ends its life.", 503, 1, SEVERITY_ERROR, 1},
    {"Copy to a live set: freeing a set, or resetting or destroying its pool, ends its life.", 504, 1, SEVERITY_ERROR, 1},
    {"Bind only real sets, or enable graphicsPipelineLibrary, which allows gaps.", 505, 2, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 507, 4, SEVERITY_ERROR, 1},
    {"Pass a pipeline layout that was created and has not been destroyed.", 511, 2, SEVERITY_ERROR, 1},
    {"Bind only as many sets as the pipeline layout has, counting from firstSet.", 513, 2, SEVERITY_ERROR, 0},
    {"Bind the set at the index, and with the pipeline layout, that has its set layout or an identical one.", 515, 2, SEVERITY_ERROR, 1},
    {"Copy the descriptors into a set from an ordinary pool, and bind that.", 517, 2, SEVERITY_ERROR, 1},
    {"Bind these descriptors with vkCmdSetDescriptorBufferOffsetsEXT, or create the layout without the descriptor buffer flag.", 519, 2, SEVERITY_ERROR, 1},
    {"Pass one offset for each dynamic buffer descriptor of the sets, in order of set, binding and array element.", 521, 2, SEVERITY_ERROR, 1},
    {"Point pDynamicOffsets at dynamicOffsetCount offsets.", 523, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 524, 2, SEVERITY_ERROR, 1},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 526, 2, SEVERITY_ERROR, 1},
    {"Wait for the work that binds the set, or give each frame in flight a set of its own. A binding with the update-after-bind or the update-unused-while-pending flag is exempt. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 528, 1, SEVERITY_ERROR, 1},
    {"Update a set before it is bound, or use another set, and record the command buffer again. A binding with the update-after-bind or the update-unused-while-pending flag is exempt.", 529, 53, SEVERITY_ERROR, 1},
    {"Let one thread at a time update a set, or give the binding the update-after-bind flag.", 582, 2, SEVERITY_ERROR, 1},
    {"Leave out writes of no descriptors.", 584, 1, SEVERITY_ERROR, 0},
    {"Do not write to a set whose layout has no bindings.", 585, 1, SEVERITY_ERROR, 1},
    {"Write to a binding number that the layout of the set has.", 586, 3, SEVERITY_ERROR, 1},
    {"Write to a binding that holds descriptors. A variable binding holds as many as were asked for when the set was allocated.", 589, 1, SEVERITY_ERROR, 1},
    {"Use the type that the layout gives the binding, or write to another binding.", 590, 1, SEVERITY_ERROR, 1},
    {"Write one of the types in the binding's list, or add this type to it.", 591, 1, SEVERITY_ERROR, 1},
    {"Write fewer descriptors, or give the binding more.", 592, 3, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 595, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 596, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 597, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 598, 1, SEVERITY_ERROR, 1},
    {"Leave this binding unwritten: its samplers come from the layout.", 599, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 600, 3, SEVERITY_ERROR, 0},
    {"Update a number of bytes that 4 divides.", 603, 3, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetInlineUniformBlock whose dataSize equals descriptorCount.", 606, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureKHR whose accelerationStructureCount equals descriptorCount.", 607, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureNV whose accelerationStructureCount equals descriptorCount.", 608, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetTensorARM whose tensorViewCount equals descriptorCount.", 609, 1, SEVERITY_ERROR, 0},
    {"Point pBufferInfo at descriptorCount structures.", 610, 1, SEVERITY_ERROR, 0},
    {"Point pImageInfo at descriptorCount structures.", 611, 1, SEVERITY_ERROR, 0},
    {"Give a buffer, or enable nullDescriptor.", 612, 1, SEVERITY_ERROR, 0},
    {"With no buffer, set offset to 0 and range to VK_WHOLE_SIZE.", 613, 1, SEVERITY_ERROR, 0},
    {"Set range to the number of bytes that the shader may use, or to VK_WHOLE_SIZE.", 614, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 615, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 616, 1, SEVERITY_ERROR, 0},
    {"Give a buffer view, or enable nullDescriptor.", 617, 1, SEVERITY_ERROR, 0},
    {"Give an image view, or enable nullDescriptor.", 618, 1, SEVERITY_ERROR, 0},
    {"Give an image view: this type cannot be a null descriptor.", 619, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCopies at descriptorCopyCount structures.", 620, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 621, 1, SEVERITY_ERROR, 0},
    {"Set pNext to NULL.", 622, 1, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 623, 1, SEVERITY_ERROR, 1},
    {"Copy from a binding that the layout of the set has, and that holds descriptors.", 624, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 625, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 626, 1, SEVERITY_ERROR, 1},
    {"Copy to a binding that the layout of the set has, and that holds descriptors.", 627, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 628, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 629, 1, SEVERITY_ERROR, 1},
    {"Copy a number of bytes that 4 divides.", 630, 1, SEVERITY_ERROR, 1},
    {"Copy between bindings of one type.", 631, 1, SEVERITY_ERROR, 1},
    {"Leave this binding out of the copy: its samplers come from the layout.", 632, 1, SEVERITY_ERROR, 1},
    {"Copy to descriptors that are not among those being copied.", 633, 1, SEVERITY_ERROR, 1},
    {"Create the destination's layout with the update-after-bind flag too, or write the descriptors instead.", 634, 1, SEVERITY_ERROR, 1},
    {"Create the source's layout with the update-after-bind or the host-only flag, or write the descriptors instead.", 635, 1, SEVERITY_ERROR, 1},
    {"Allocate the destination from an update-after-bind pool too, or write the descriptors instead.", 636, 1, SEVERITY_ERROR, 1},
    {"Allocate the source from an update-after-bind or a host-only pool, or write the descriptors instead.", 637, 1, SEVERITY_ERROR, 1},
    {"Copy only descriptors whose type is in the destination binding's list.", 638, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptor with the destination's type before copying it.", 639, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptors first, or give both bindings the same list of types.", 640, 1, SEVERITY_ERROR, 1},
    {"Pass an update template that was created and has not been destroyed.", 641, 2, SEVERITY_ERROR, 1},
    {"Point pData at the descriptors, laid out by the offsets and strides of the template's entries.", 643, 1, SEVERITY_ERROR, 0},
    {"Give the template at least one entry.", 644, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorUpdateEntries at descriptorUpdateEntryCount entries.", 645, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE values.", 646, 1, SEVERITY_ERROR, 0},
    {"Pass the live layout of the sets that the template will update.", 647, 1, SEVERITY_ERROR, 1},
    {"Update sets with mutable bindings through vkUpdateDescriptorSets.", 648, 1, SEVERITY_ERROR, 0},
    {"Give each thread a pool of its own, or guard the pool with a lock.", 649, 1, SEVERITY_ERROR, 0},
    {"Keep a descriptor set layout until its sets need no more updates.", 650, 1, SEVERITY_ERROR, 1},
    {"Submit the work that writes these queries first, or poll with VK_QUERY_RESULT_WITH_AVAILABILITY_BIT instead of waiting.", 651, 1, SEVERITY_WARNING, 1},
    {"Wait for the submission that resets these queries before reading them, or reset them on the host.", 652, 1, SEVERITY_WARNING, 1},
    {"Wait for the submission that copies the results before destroying the pool.", 653, 1, SEVERITY_WARNING, 1},
    {"Make stride at least as large as one whole result.", 654, 1, SEVERITY_WARNING, 0},
    {"Other drivers refuse this allocation. If the program then moves on to another pool, all is well, and the strict_descriptor_pools setting lets you try that path here. If not, make the pool larger.", 655, 1, SEVERITY_WARNING, 1},
    {"Add that many descriptors of this type to pPoolSizes, for each set: another pool of the same sizes would refuse it too.", 656, 1, SEVERITY_WARNING, 1},
    {"If the program moves on to another pool, all is well. If not, make it do so, or make the pool larger.", 657, 1, SEVERITY_WARNING, 1},
    {"Correct or remove it; docs/settings.md lists every setting.", 658, 1, SEVERITY_WARNING, 0},
    {"Stay within the limit to have it checked; its calls reach the driver unchanged.", 659, 1, SEVERITY_WARNING, 0},
    {"Free host memory and run again to have everything checked.", 660, 1, SEVERITY_WARNING, 0},
    {NULL, 661, 1, SEVERITY_INFO, 0},
};
const MessageInfo message_info[MESSAGE_COUNT] = {
    {"VUID-vkGetQueryPoolResults-device-parameter", 0xcfcf7508, 1},
    {"VUID-vkResetDescriptorPool-device-parameter", 0xa1bd3ac1, 2},
    {"VUID-vkResetQueryPool-device-parameter", 0x8c15e379, 1},
    {"VUID-vkAcquireProfilingLockKHR-device-parameter", 0xcf1bde52, 1},
    {"VUID-vkCreateQueryPool-device-parameter", 0x94b19da3, 1},
    {"VUID-vkDestroyQueryPool-device-parameter", 0xc596d376, 1},
    {"VUID-vkReleaseProfilingLockKHR-device-parameter", 0xb5131169, 1},
    {"VUID-vkAllocateDescriptorSets-device-parameter", 0x94bff91b, 2},
    {"VUID-vkCreateDescriptorPool-device-parameter", 0x413f4108, 2},
    {"VUID-vkDestroyDescriptorPool-device-parameter", 0x6ffeaf8c, 2},
    {"VUID-vkFreeDescriptorSets-device-parameter", 0xf3f304cb, 2},
    {"VUID-vkUpdateDescriptorSets-device-parameter", 0xe97f7322, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-device-parameter", 0xb8daad66, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-device-parameter", 0x1ba2cb4a, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-device-parameter", 0xe3c4434f, 2},
    {"VUID-vkCmdBeginQuery-commandBuffer-parameter", 0xfe3d8052, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-parameter", 0x6fca1d8b, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-parameter", 0xf95e0870, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-parameter", 0x2ff939a8, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-parameter", 0x5c9f0baa, 1},
    {"VUID-vkCmdResetQueryPool-commandBuffer-parameter", 0x2adb3458, 1},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-parameter", 0x6e8c342d, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-parameter", 0xba3caa23, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-parameter", 0x5478d740, 1},
    {"VUID-vkGetQueryPoolResults-queryPool-parameter", 0x9c9eef06, 1},
    {"VUID-vkResetQueryPool-queryPool-parameter", 0x36340e0d, 1},
    {"VUID-vkCmdBeginQuery-queryPool-parameter", 0xf62debd2, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-parameter", 0x13a5a3c0, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryPool-parameter", 0xa7733518, 1},
    {"VUID-vkCmdEndQuery-queryPool-parameter", 0x79576dc, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-queryPool-parameter", 0xc23452b0, 1},
    {"VUID-vkCmdResetQueryPool-queryPool-parameter", 0xb04f742e, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-parameter", 0x2dc9ce98, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-parameter", 0x70d3ff79, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryPool-parameter", 0xb917fa2e, 4},
    {"VUID-vkCmdWriteTimestamp-queryPool-parameter", 0x38cb9e64, 1},
    {"VUID-vkCmdWriteTimestamp2-queryPool-parameter", 0x19f8f0b9, 1},
    {"VUID-vkDestroyQueryPool-queryPool-parameter", 0x9fe246d3, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryPool-parameter", 0xe92a2ecb, 1},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-parameter", 0xb2319062, 5},
    {"VUID-vkResetDescriptorPool-descriptorPool-parameter", 0x45983455, 2},
    {"VUID-VkDescriptorSetAllocateInfo-descriptorPool-parameter", 0x81317a73, 2},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-parameter", 0x2169d52c, 2},
    {"VUID-vkFreeDescriptorSets-descriptorPool-parameter", 0xfc0204f1, 2},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-parameter", 0x2b2640d5, 1},
    {"VUID-vkGetQueryPoolResults-queryPool-parent", 0x307eede, 1},
    {"VUID-vkResetDescriptorPool-descriptorPool-parent", 0xf7475b4c, 2},
    {"VUID-vkResetQueryPool-queryPool-parent", 0x9208fcb5, 1},
    {"VUID-vkCmdBeginQuery-commonparent", 0x811cda03, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commonparent", 0xaa7f4c2d, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commonparent", 0x2a034fd3, 1},
    {"VUID-vkCmdEndQuery-commonparent", 0x36bb1237, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commonparent", 0xe28d4cd6, 1},
    {"VUID-vkCmdResetQueryPool-commonparent", 0xc886a0e3, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-commonparent", 0x7fb7df39, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-commonparent", 0x982eaa43, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-commonparent", 0x8a81b0ce, 4},
    {"VUID-vkCmdWriteTimestamp-commonparent", 0xcf5fb09f, 1},
    {"VUID-vkCmdWriteTimestamp2-commonparent", 0x8145bdf6, 1},
    {"VUID-vkDestroyQueryPool-queryPool-parent", 0x555f4349, 1},
    {"VUID-VkDescriptorSetAllocateInfo-commonparent", 0x3b3f54a1, 2},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-parent", 0xd39b5a6f, 2},
    {"VUID-vkFreeDescriptorSets-descriptorPool-parent", 0x2bdf211c, 2},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commonparent", 0x47dffab0, 1},
    {"VUID-vkCmdBindDescriptorSets-commonparent", 0xffc7a6b0, 2},
    {"VUID-VkBindDescriptorSetsInfo-commonparent", 0x64b6a2e, 2},
    {"VUID-VkWriteDescriptorSet-commonparent", 0x9e440d8, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parent", 0x819e1a47, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parent", 0xd6fa9c0e, 2},
    {"VUID-vkAcquireProfilingLockKHR-pInfo-parameter", 0xbfd9386a, 1},
    {"VUID-vkCreateQueryPool-pCreateInfo-parameter", 0x7f65f140, 1},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pPerformanceQueryCreateInfo-parameter", 0xd906f5f0, 1},
    {"VUID-vkAllocateDescriptorSets-pAllocateInfo-parameter", 0x2cfa53ad, 2},
    {"VUID-vkCreateDescriptorPool-pCreateInfo-parameter", 0xa5d8a171, 2},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-parameter", 0xf40e9fdb, 1},
    {"VUID-vkCreateDescriptorUpdateTemplate-pCreateInfo-parameter", 0x43bbef3a, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-parameter", 0x71cf1c49, 2},
    {"VUID-vkGetQueryPoolResults-pData-parameter", 0xb7cc087a, 1},
    {"VUID-vkCreateQueryPool-pQueryPool-parameter", 0x77dc9511, 1},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pNumPasses-parameter", 0xb123ca54, 1},
    {"VUID-vkAllocateDescriptorSets-pDescriptorSets-parameter", 0x96a5ef11, 2},
    {"VUID-vkCreateDescriptorPool-pDescriptorPool-parameter", 0x14df3d1f, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-pDescriptorUpdateTemplate-parameter", 0xeb3e7230, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-sType-sType", 0xd41ce6f3, 1},
    {"VUID-VkQueryPoolCreateInfo-sType-sType", 0xa4cedca2, 1},
    {"VUID-VkDescriptorPoolCreateInfo-sType-sType", 0xcedc8f70, 2},
    {"VUID-VkDescriptorSetAllocateInfo-sType-sType", 0x98cce56a, 2},
    {"VUID-VkWriteDescriptorSet-sType-sType", 0x83396655, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-sType-sType", 0xb9a62eae, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-pNext-pNext", 0x7bd4be9b, 1},
    {"VUID-VkQueryPoolCreateInfo-pNext-pNext", 0xafdf5af8, 1},
    {"VUID-VkDescriptorPoolCreateInfo-pNext-pNext", 0x9263a05f, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pNext-pNext", 0x82ec0829, 2},
    {"VUID-VkWriteDescriptorSet-pNext-pNext", 0x44688fe4, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pNext-pNext", 0xc83a6eef, 2},
    {"VUID-VkQueryPoolCreateInfo-sType-unique", 0x2c3df91a, 1},
    {"VUID-VkDescriptorPoolCreateInfo-sType-unique", 0xcb58b6ea, 2},
    {"VUID-VkDescriptorSetAllocateInfo-sType-unique", 0x31345250, 2},
    {"VUID-VkWriteDescriptorSet-sType-unique", 0x3a822396, 2},
    {"VUID-vkGetQueryPoolResults-flags-parameter", 0x93af1b23, 1},
    {"VUID-VkQueryPoolCreateInfo-flags-parameter", 0x787c2965, 1},
    {"VUID-vkCmdBeginQuery-flags-parameter", 0x2b3dbc63, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-flags-parameter", 0x14eb3cf8, 1},
    {"VUID-vkCmdCopyQueryPoolResults-flags-parameter", 0x8ee05797, 1},
    {"VUID-VkDescriptorPoolCreateInfo-flags-parameter", 0xdcb304fc, 2},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryResultFlags-parameter", 0x911ab2ae, 1},
    {"VUID-vkResetDescriptorPool-flags-zerobitmask", 0x30963047, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-flags-zerobitmask", 0x565db376, 1},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-flags-zerobitmask", 0x4f3a0c99, 2},
    {"VUID-vkCreateQueryPool-pAllocator-parameter", 0x5e8153e7, 1},
    {"VUID-vkDestroyQueryPool-pAllocator-parameter", 0x8abd1dbd, 1},
    {"VUID-vkCreateDescriptorPool-pAllocator-parameter", 0xaf05c10e, 2},
    {"VUID-vkDestroyDescriptorPool-pAllocator-parameter", 0x583938ac, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-pAllocator-parameter", 0x17520b67, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-pAllocator-parameter", 0x28115dd2, 2},
    {"VUID-vkDestroyQueryPool-queryPool-00794", 0x2eb0e404, 1},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00304", 0x6259aa99, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00356", 0x75159e80, 2},
    {"VUID-vkDestroyQueryPool-queryPool-00795", 0x33ab7963, 1},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00305", 0xeb166e9b, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00357", 0xae24126b, 2},
    {"VUID-vkCreateQueryPool-device-queuecount", 0x8724ea7e, 1},
    {"VUID-vkAllocateDescriptorSets-device-queuecount", 0xbef5089d, 2},
    {"VUID-vkCreateDescriptorPool-device-queuecount", 0xf1b646d4, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-device-queuecount", 0xb6e3f49a, 2},
    {"VUID-vkDestroyDevice-device-05137", 0x4872eaa0, 6},
    {"VUID-vkCreateQueryPool-device-09663", 0x3eec3b61, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-parameter", 0x8472cf0c, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryType-parameter", 0xe716fe46, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryType-parameter", 0xa1ba52e9, 3},
    {"VUID-VkQueryPoolCreateInfo-queryCount-02763", 0x48205cc9, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-00791", 0x24f38c97, 1},
    {"VUID-VkQueryPoolCreateInfo-meshShaderQueries-07068", 0x16693785, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12416", 0xe1a906c0, 1},
    {"VUID-VkQueryPoolCreateInfo-meshShaderQueries-07069", 0x83be0a, 1},
    {"VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-02789", 0xe67b47d8, 7},
    {"VUID-VkQueryPoolCreateInfo-queryType-00792", 0xfc16d624, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-09534", 0xe2888c96, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-11839", 0xdea8e3d3, 1},
    {"VUID-vkCmdBeginQuery-queryType-07126", 0xee7ddb0e, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07126", 0x2408aa9b, 1},
    {"VUID-vkCmdDecodeVideoKHR-queryType-08369", 0x29c25965, 5},
    {"VUID-vkCmdEncodeVideoKHR-queryType-08364", 0xf0b8236e, 5},
    {"VUID-VkQueryPoolCreateInfo-queryType-03222", 0x6dcf21dc, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-sType-sType", 0xc240e560, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-performanceCounterQueryPools-03237", 0x263fe007, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-queueFamilyIndex-03236", 0x52596e15, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-counterIndexCount-arraylength", 0x5ead990a, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-parameter", 0xec5f1291, 1},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-03321", 0xd99ed03a, 1},
    {"VUID-VkQueryPoolCreateInfo-pNext-10248", 0xd4ce1819, 1},
    {"VUID-VkQueryPoolCreateInfo-pNext-10779", 0xbb9ef15d, 1},
    {"VUID-VkQueryPoolCreateInfo-pNext-10918", 0xb5776851, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-07133", 0x4c1c0f5, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-07906", 0xc89e5ef8, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-07907", 0x3ea6abed, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12437", 0x6ff5f9, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12438", 0xd5302e7, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12439", 0x36b2aed0, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12440", 0x48453753, 1},
    {"VUID-VkQueryPoolCreateInfo-queryType-12441", 0x6f58df4c, 1},
    {"VUID-vkGetQueryPoolResults-firstQuery-09436", 0x2e30f3e1, 1},
    {"VUID-vkResetQueryPool-firstQuery-09436", 0x1ddb34, 1},
    {"VUID-vkCmdBeginQuery-query-00802", 0x86dbbd8b, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-query-00802", 0x3e10ed9a, 1},
    {"VUID-vkCmdCopyQueryPoolResults-firstQuery-09436", 0x8b2308b4, 1},
    {"VUID-vkCmdEndQuery-query-00810", 0xe38d6d9, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-query-02343", 0x4d9fbd6a, 1},
    {"VUID-vkCmdResetQueryPool-firstQuery-09436", 0x2ea2b9f3, 1},
    {"VUID-vkCmdWriteTimestamp-query-04904", 0x7fd3501c, 1},
    {"VUID-vkCmdWriteTimestamp2-query-04903", 0xde9a8981, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-firstQuery-09436", 0xacc82ab2, 1},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-08372", 0xbc88dba5, 5},
    {"VUID-vkGetQueryPoolResults-firstQuery-09437", 0x4c361c7f, 1},
    {"VUID-vkResetQueryPool-firstQuery-09437", 0xf6f8a44c, 1},
    {"VUID-vkCmdCopyQueryPoolResults-firstQuery-09437", 0xed05df25, 1},
    {"VUID-vkCmdResetQueryPool-firstQuery-09437", 0x5af54b1d, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-query-04880", 0x7a4d6967, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-query-07528", 0xe43f14bf, 4},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-firstQuery-09437", 0xeb22df66, 1},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-08373", 0xad2991da, 5},
    {"VUID-vkCmdBeginQuery-query-00808", 0x48dc4420, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-query-00808", 0x395d4af3, 1},
    {"VUID-vkCmdEndQuery-query-00812", 0x7d48e1ff, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-query-02345", 0xcb26c94b, 1},
    {"VUID-vkCmdWriteTimestamp-query-00831", 0xca6496f1, 1},
    {"VUID-vkCmdWriteTimestamp2-query-03865", 0x9cdd0dff, 1},
    {"VUID-vkGetQueryPoolResults-flags-09443", 0xee362a97, 1},
    {"VUID-vkCmdCopyQueryPoolResults-flags-09443", 0xa8969e42, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-09443", 0xe59d68e0, 1},
    {"VUID-vkGetQueryPoolResults-queryType-09442", 0xb73f2ffc, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09442", 0x38292b1e, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09442", 0x8d10a093, 1},
    {"VUID-vkGetQueryPoolResults-queryType-11874", 0x83188273, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-11874", 0xf98093c, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-11874", 0x3f99ee60, 1},
    {"VUID-vkGetQueryPoolResults-queryType-09439", 0xf6a5d6bb, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09439", 0x6cd5085b, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09439", 0x99600c0a, 1},
    {"VUID-vkGetQueryPoolResults-queryType-12424", 0x90171aa0, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-12424", 0xf11c305c, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-12424", 0x16b5cc16, 1},
    {"VUID-vkGetQueryPoolResults-queryType-09440", 0x8e10780d, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09440", 0xabf0c09, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09440", 0x3f6f2d93, 1},
    {"VUID-vkGetQueryPoolResults-queryCount-09438", 0x890eb842, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-09438", 0x4e9ff293, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryCount-09438", 0xc2ad352, 1},
    {"VUID-vkGetQueryPoolResults-queryCount-12251", 0x6e7dfc7, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-12254", 0xee7100a, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13077", 0x6b8649cf, 1},
    {"VUID-vkGetQueryPoolResults-queryCount-12252", 0xd004748f, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-12255", 0x9359ea71, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13078", 0x3e6fa476, 1},
    {"VUID-vkGetQueryPoolResults-queryCount-12253", 0x1fb7d56, 1},
    {"VUID-vkGetQueryPoolResults-queryType-04519", 0x71e5b6fd, 1},
    {"VUID-vkGetQueryPoolResults-stride-08993", 0x53262bd, 1},
    {"VUID-vkGetQueryPoolResults-flags-02828", 0xb6d86e62, 1},
    {"VUID-vkCmdCopyQueryPoolResults-flags-00822", 0xb8ce6512, 1},
    {"VUID-vkGetQueryPoolResults-flags-00815", 0x78c20d18, 1},
    {"VUID-vkCmdCopyQueryPoolResults-flags-00823", 0x4f1ed381, 1},
    {"VUID-vkGetQueryPoolResults-queryType-03229", 0x9f15c96, 1},
    {"VUID-vkGetQueryPoolResults-dataSize-arraylength", 0x4a53dfb6, 1},
    {"VUID-vkGetQueryPoolResults-dataSize-00817", 0x73375ed4, 1},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00824", 0xda4e4ec1, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-13079", 0x54f68744, 1},
    {"VUID-vkCmdCopyQueryPoolResults-dstOffset-00819", 0x15c815e7, 1},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00825", 0xbcf696ec, 1},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00826", 0x80d0d304, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13085", 0x3f222d9c, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13100", 0xfd84866, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13101", 0x7bac9d57, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-parameter", 0x975dd012, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-02734", 0x47a368df, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13082", 0xe3ada6a8, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-03232", 0x5c5bf1f0, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13081", 0xf17b7430, 1},
    {"VUID-vkResetQueryPool-None-02665", 0x1041be3d, 1},
    {"VUID-vkResetQueryPool-firstQuery-02741", 0x8fe408f, 1},
    {"VUID-vkResetQueryPool-firstQuery-02742", 0xfe6ba856, 1},
    {"VUID-vkDestroyQueryPool-queryPool-00793", 0x5ef3bf2b, 1},
    {"VUID-vkCmdBeginQuery-None-00807", 0x2896aa28, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-00807", 0xf3d58484, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02494", 0x376f856, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03756", 0x28709cb8, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-None-12417", 0x55283584, 4},
    {"VUID-vkCmdWriteTimestamp-None-00830", 0xeb0b9b05, 1},
    {"VUID-vkCmdWriteTimestamp2-None-03864", 0x1958f846, 1},
    {"VUID-vkCmdDecodeVideoKHR-pNext-08366", 0xe156d677, 5},
    {"VUID-vkCmdEncodeVideoKHR-pNext-08361", 0xbcdc96b3, 5},
    {"VUID-vkGetQueryPoolResults-None-09401", 0x4e7737ac, 1},
    {"VUID-vkCmdCopyQueryPoolResults-None-09402", 0xbac16a5d, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13076", 0x34bc72f, 1},
    {"VUID-vkCmdCopyQueryPoolResults-None-08752", 0x12a5804b, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13084", 0x29c08709, 1},
    {"VUID-vkGetQueryPoolResults-queryType-09441", 0xfb1a025b, 1},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09441", 0xb231ce99, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09441", 0xa51b815d, 1},
    {"VUID-vkCmdBeginQuery-commandBuffer-recording", 0xe20c337b, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-recording", 0xfbc0a19e, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-recording", 0xc0c13897, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-recording", 0x6c885ec7, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-recording", 0x72c6367a, 1},
    {"VUID-vkCmdResetQueryPool-commandBuffer-recording", 0x45e90123, 1},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-recording", 0x272c38b3, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-recording", 0xbd86414e, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-recording", 0x8879d9c2, 1},
    {"VUID-vkCmdBeginQuery-commandBuffer-cmdpool", 0x8dadbdcc, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-cmdpool", 0x7dc55df3, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-cmdpool", 0xb64aa367, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-cmdpool", 0xd91487c2, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-cmdpool", 0x245c84ce, 1},
    {"VUID-vkCmdResetQueryPool-commandBuffer-cmdpool", 0x475b15b1, 1},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-cmdpool", 0xe3bcc6c7, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-cmdpool", 0x3d6b6727, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-cmdpool", 0x3d0d1221, 1},
    {"VUID-vkCmdCopyQueryPoolResults-renderpass", 0x4d7322f4, 1},
    {"VUID-vkCmdResetQueryPool-renderpass", 0xb0933b3c, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-renderpass", 0x95575904, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-videocoding", 0xbf9a80af, 1},
    {"VUID-vkCmdCopyQueryPoolResults-videocoding", 0xf89c9b5d, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-videocoding", 0x6dcec810, 1},
    {"VUID-vkCmdResetQueryPool-videocoding", 0xa6a0b37b, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-videocoding", 0xa90f1830, 1},
    {"VUID-vkCmdBeginQuery-suspended", 0xed9e7469, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-suspended", 0x5ab510e7, 1},
    {"VUID-vkCmdCopyQueryPoolResults-suspended", 0x8555f270, 1},
    {"VUID-vkCmdEndQuery-suspended", 0x6b80240b, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-suspended", 0xc81d118c, 1},
    {"VUID-vkCmdResetQueryPool-suspended", 0x114830ae, 1},
    {"VUID-vkCmdWriteTimestamp-suspended", 0x44dbbe82, 1},
    {"VUID-vkCmdWriteTimestamp2-suspended", 0xc370d83f, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-suspended", 0x1e7357e9, 1},
    {"VUID-vkCmdBeginQuery-None-10681", 0xda753b35, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-10681", 0x507c3be3, 1},
    {"VUID-vkCmdEndQuery-None-10682", 0xbadc55d3, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-None-10682", 0xa5d0b8f6, 1},
    {"VUID-vkCmdWriteTimestamp-None-10640", 0xbde98c11, 1},
    {"VUID-vkCmdWriteTimestamp2-None-10639", 0x7c078e20, 1},
    {"VUID-vkCmdBeginQuery-commandBuffer-01885", 0x4769f8f1, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-01885", 0x285a7868, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-01886", 0xe3530146, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-02344", 0x94d75baa, 1},
    {"VUID-vkCmdBeginQuery-queryType-02804", 0x61713cf4, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02804", 0x17e1c564, 1},
    {"VUID-vkCmdBeginQuery-queryType-04728", 0x56c4f08d, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-04728", 0xed59ced5, 1},
    {"VUID-vkCmdBeginQuery-queryType-06741", 0x54c6b80c, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06741", 0x3f653680, 1},
    {"VUID-vkCmdBeginQuery-queryType-04729", 0x3d11665, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-04729", 0xb0d468b9, 1},
    {"VUID-vkCmdBeginQuery-queryType-08972", 0xd779d56e, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-08972", 0x1bd4871f, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07071", 0xd04ee19, 1},
    {"VUID-vkCmdBeginQuery-queryType-00800", 0xdf111ec0, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00800", 0x8a6e922b, 1},
    {"VUID-vkCmdBeginQuery-queryType-00803", 0xd784dcd0, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00803", 0xe86900d4, 1},
    {"VUID-vkCmdBeginQuery-queryType-00804", 0x9cdbdfc5, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00804", 0x80405cb3, 1},
    {"VUID-vkCmdBeginQuery-queryType-00805", 0x22e5a320, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00805", 0xe82d6bf1, 1},
    {"VUID-vkCmdBeginQuery-queryType-02327", 0xd3e290bd, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02338", 0xfcdc2a2a, 1},
    {"VUID-vkCmdBeginQuery-queryType-06687", 0x2364dc36, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06689", 0x1968ae0b, 1},
    {"VUID-vkCmdBeginQuery-queryType-07070", 0x9835f45f, 1},
    {"VUID-vkCmdBeginQuery-queryType-12423", 0x2bacce37, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-12423", 0xf33ba381, 1},
    {"VUID-vkCmdWriteTimestamp-timestampValidBits-00829", 0x4456ec73, 1},
    {"VUID-vkCmdWriteTimestamp2-timestampValidBits-03863", 0x857687c, 1},
    {"VUID-vkCmdBeginQuery-queryType-02328", 0x32d6ea66, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02341", 0x4673906f, 1},
    {"VUID-vkCmdBeginQuery-queryType-06688", 0x751ee2ed, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06693", 0x55fe3789, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02339", 0xb01528f9, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06694", 0x1a678b26, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06690", 0x56d5aa59, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06691", 0x65e3f670, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06692", 0x3522e252, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06695", 0x51c60f4d, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06696", 0x5efb9d70, 1},
    {"VUID-vkCmdBeginQuery-queryPool-01922", 0xeeb9cdf3, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-04753", 0x6a1ef64a, 1},
    {"VUID-vkCmdEndQuery-None-01923", 0xf23748ad, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-None-02342", 0x84f7b995, 1},
    {"VUID-vkCmdCopyQueryPoolResults-None-07429", 0xb7092ae7, 1},
    {"VUID-vkCmdResetQueryPool-None-02841", 0x50f4b415, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13083", 0x9c661163, 1},
    {"VUID-vkCmdEndQuery-None-07007", 0x1f270e65, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-None-07007", 0x8c0fa581, 1},
    {"VUID-vkCmdEndRenderPass-None-07004", 0xa38b78a2, 8},
    {"VUID-vkCmdEndRenderPass2-None-07005", 0x82dd5b8b, 8},
    {"VUID-vkCmdEndRendering-None-06999", 0x59226b37, 8},
    {"VUID-vkCmdEndRendering2KHR-None-10613", 0xe6b0a298, 8},
    {"VUID-vkEndCommandBuffer-commandBuffer-00061", 0x6cde0b60, 7},
    {"VUID-vkCmdBeginQuery-None-07127", 0x671777d0, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-07127", 0x49c60a62, 1},
    {"VUID-vkCmdBeginQuery-None-08370", 0xa4d081ae, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-08370", 0xda1b84b5, 1},
    {"VUID-vkCmdBeginQuery-queryType-07128", 0xce94b598, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07128", 0xa8566270, 1},
    {"VUID-vkCmdDecodeVideoKHR-queryPool-08368", 0xfd0b1e99, 5},
    {"VUID-vkCmdEncodeVideoKHR-queryPool-08363", 0x907039b, 5},
    {"VUID-vkCmdBeginQuery-queryType-07130", 0xdb875f76, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07130", 0xc14ca2c9, 1},
    {"VUID-vkCmdBeginQuery-queryType-07129", 0x27b06c3f, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07129", 0x66ecca2, 1},
    {"VUID-vkCmdDecodeVideoKHR-pNext-08365", 0x12d05b22, 5},
    {"VUID-vkCmdEncodeVideoKHR-pNext-08360", 0x63c12d3b, 5},
    {"VUID-vkCmdDecodeVideoKHR-queryType-08367", 0x8c81acfc, 5},
    {"VUID-vkCmdEncodeVideoKHR-queryType-08362", 0x91cd673e, 5},
    {"VUID-vkCmdDecodeVideoKHR-opCount-07134", 0xd37d8bc4, 5},
    {"VUID-vkCmdEncodeVideoKHR-opCount-07174", 0x95a9c443, 5},
    {"VUID-vkCmdBeginQuery-queryType-07131", 0x42fd2b33, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07131", 0xeb0781ff, 1},
    {"VUID-vkCmdBeginQuery-queryPool-03223", 0xd300b423, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03223", 0x12239454, 1},
    {"VUID-vkQueueSubmit-pCommandBuffers-03220", 0xb07ed396, 7},
    {"VUID-vkQueueSubmit2-commandBuffer-03880", 0xd91b9ee9, 7},
    {"VUID-vkReleaseProfilingLockKHR-device-03235", 0xb2606a34, 1},
    {"VUID-vkCmdBeginQuery-queryPool-03224", 0x92fda600, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03224", 0x33e8326a, 1},
    {"VUID-vkCmdEndQuery-queryPool-03227", 0x2d3509b3, 1},
    {"VUID-vkCmdBeginQuery-queryPool-03225", 0x133d46f4, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03225", 0x32c9dbf7, 1},
    {"VUID-vkCmdEndQuery-queryPool-03228", 0x58be058f, 1},
    {"VUID-vkCmdBeginQuery-queryPool-03226", 0x7936cd13, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03226", 0xfd1dff29, 1},
    {"VUID-vkCmdBeginQuery-queryPool-07289", 0x8ee9f670, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-07289", 0x613e14e4, 1},
    {"VUID-vkCmdBeginQuery-None-02863", 0x6fdf9a4e, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-02863", 0xe264ddb0, 1},
    {"VUID-vkCmdResetQueryPool-firstQuery-02862", 0x791508bd, 1},
    {"VUID-VkPerformanceQuerySubmitInfoKHR-counterPassIndex-03221", 0x5e09b141, 7},
    {"VUID-vkCmdWriteTimestamp-queryPool-01416", 0x2fbb8808, 1},
    {"VUID-vkCmdWriteTimestamp2-queryPool-03861", 0x52ce0728, 1},
    {"VUID-vkCmdWriteTimestamp2-synchronization2-03858", 0xc9ccc367, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-parameter", 0x835a8970, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-parameter", 0x66078180, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03859", 0xbbe6e6e9, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04074", 0x7292509, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03860", 0x7b02899, 1},
    {"VUID-vkCmdWriteTimestamp-synchronization2-06489", 0x1bccd211, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04075", 0x39889891, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03929", 0xd41e5eea, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04076", 0xece069d7, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03930", 0x6c9e0e3d, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04077", 0xf326cf51, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03931", 0x9a9cc707, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04078", 0xa570d81f, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03932", 0xc4e2f741, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04079", 0xab13be4b, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03933", 0x14fcc051, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04080", 0x5e7c7ca5, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03934", 0xa9d2bc87, 1},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-07077", 0x91d65b96, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-03935", 0x6893a366, 1},
    {"VUID-vkCmdWriteTimestamp-shadingRateImage-07314", 0x5d7fb582, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-07316", 0x1f1559ca, 1},
    {"VUID-vkCmdWriteTimestamp-rayTracingPipeline-07943", 0xd00fc37, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-07946", 0x798715bc, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-04957", 0xf3705c75, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-04995", 0x9df2588f, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-10751", 0xeeb3c8ae, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-10752", 0xd23893f3, 1},
    {"VUID-vkCmdWriteTimestamp2-stage-11541", 0xdd556539, 1},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryType-06742", 0x5f48b6e3, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryType-06216", 0xd918e8da, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryType-07503", 0x1aa2701a, 4},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02493", 0xc8c0f7b0, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03755", 0xb15da746, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryPool-07525", 0x3f72c1d8, 4},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-accelerationStructures-03431", 0x626001cf, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-pAccelerationStructures-06215", 0xd27d6844, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-pMicromaps-07502", 0x44c4a442, 4},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-12425", 0x6e5c1df8, 3},
    {"VUID-VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056", 0x196e1891, 7},
    {"VUID-VkCommandBufferInheritanceInfo-queryFlags-02788", 0x26421128, 7},
    {"VUID-VkCommandBufferInheritanceInfo-queryFlags-00057", 0x6d974fad, 7},
    {"VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-00058", 0x7c8babf9, 7},
    {"VUID-vkBeginCommandBuffer-commandBuffer-00052", 0xec2df0e7, 7},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00101", 0xf86927f5, 7},
    {"VUID-vkCmdExecuteCommands-commandBuffer-07594", 0x3ca088, 7},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00102", 0xc6566eee, 7},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00103", 0xc41742e9, 7},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00104", 0xed4954d0, 7},
    {"VUID-vkCmdExecuteCommands-pCommandBuffers-00105", 0x37cf6d6, 7},
    {"VUID-vkCmdExecuteCommands-pCommandBuffers-00089", 0x55da5d16, 7},
    {"VUID-vkQueueSubmit-pCommandBuffers-00070", 0xaeecdc0b, 7},
    {"VUID-vkQueueSubmit2-commandBuffer-03874", 0x9185224f, 7},
    {"VUID-VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227", 0x549ef667, 2},
    {"VUID-VkDescriptorPoolCreateInfo-flags-04607", 0xf7f2f6c6, 2},
    {"VUID-VkDescriptorPoolCreateInfo-flags-04609", 0x91210c7b, 2},
    {"VUID-VkDescriptorPoolCreateInfo-flags-09228", 0xbe822b00, 2},
    {"VUID-VkDescriptorPoolCreateInfo-mutableDescriptorType-04608", 0x1f1ce60f, 2},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-04787", 0x5e964d82, 2},
    {"VUID-VkDescriptorPoolCreateInfo-pNext-09946", 0xc2fcb56c, 2},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-09424", 0xfcf691d3, 2},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-parameter", 0x10bf717a, 2},
    {"VUID-VkDescriptorPoolSize-descriptorCount-00302", 0x4dab60fe, 2},
    {"VUID-VkDescriptorPoolSize-type-02218", 0x597a3e15, 2},
    {"VUID-VkDescriptorPoolSize-type-parameter", 0xac15079, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-parameter", 0xadaaab38, 2},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptorType-parameter", 0x5e0583b7, 2},
    {"VUID-vkResetDescriptorPool-descriptorPool-00313", 0x9ff5bcc3, 2},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00303", 0x4dad1ae8, 2},
    {"VUID-VkDescriptorSetAllocateInfo-descriptorSetCount-arraylength", 0xc7b62af7, 2},
    {"VUID-vkFreeDescriptorSets-descriptorSetCount-arraylength", 0xe6d6a7cc, 2},
    {"VUID-vkCmdBindDescriptorSets-descriptorSetCount-arraylength", 0x5981ccbb, 2},
    {"VUID-VkBindDescriptorSetsInfo-descriptorSetCount-arraylength", 0x38d6adb3, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-parameter", 0xc855ce8, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-00308", 0xce2db56e, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-08009", 0x38b3ddbc, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-03044", 0x4f7ed006, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-04610", 0xf2d4365a, 2},
    {"VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045", 0x99dc9353, 2},
    {"VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-pDescriptorCounts-parameter", 0xa16dc176, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-09380", 0xedec8944, 2},
    {"VUID-VkDescriptorSetAllocateInfo-apiVersion-07895", 0xc4bdd9fe, 2},
    {"VUID-VkDescriptorSetAllocateInfo-apiVersion-07896", 0x5584bd53, 2},
    {"VUID-vkFreeDescriptorSets-descriptorPool-00312", 0x5f008dfb, 2},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-00309", 0xbfce1114, 2},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-parent", 0x3332ae86, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-parameter", 0x23585d7d, 2},
    {"VUID-VkWriteDescriptorSet-dstSet-00320", 0x8e0ca77, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-parameter", 0xc7e70075, 2},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-00310", 0x7cd4a2da, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-parameter", 0xa0bf752d, 2},
    {"VUID-vkGetDescriptorSetHostMappingVALVE-descriptorSet-parameter", 0x8f4c7d54, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-parameter", 0x60445e7f, 2},
    {"VUID-VkCopyDescriptorSet-dstSet-parameter", 0xa4a19f9d, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-06563", 0x175cd587, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-06563", 0x747d089, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-parent", 0xe03ef063, 2},
    {"VUID-vkCmdBindDescriptorSets-layout-parameter", 0xe0b77545, 2},
    {"VUID-VkBindDescriptorSetsInfo-layout-parameter", 0xa19719c4, 2},
    {"VUID-vkCmdBindDescriptorSets-firstSet-00360", 0x1893ae29, 2},
    {"VUID-VkBindDescriptorSetsInfo-firstSet-00360", 0x80448ecf, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-00358", 0xe1b89b63, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-00358", 0x5fea68d5, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-04616", 0x50873d32, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-04616", 0x704ce84f, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-08010", 0xd1155952, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-08010", 0xeb22fbe2, 2},
    {"VUID-vkCmdBindDescriptorSets-dynamicOffsetCount-00359", 0x82756c54, 2},
    {"VUID-VkBindDescriptorSetsInfo-dynamicOffsetCount-00359", 0x27d26794, 2},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-parameter", 0xd16e35db, 2},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01971", 0x869e76c5, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDynamicOffsets-01971", 0x62f8b799, 2},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01972", 0xc5aedaf8, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDynamicOffsets-01972", 0x9d1e9dd6, 2},
    {"VUID-vkUpdateDescriptorSets-None-03047", 0x35d7ea98, 2},
    {"VUID-vkCmdBeginDebugUtilsLabelEXT-commandBuffer-recording", 0xcee07c, 9},
    {"VUID-vkCmdBeginPerTileExecutionQCOM-commandBuffer-recording", 0xe49bd867, 8},
    {"VUID-vkCmdBeginRenderPass-commandBuffer-recording", 0x4c8889f3, 8},
    {"VUID-vkCmdBeginRenderPass2-commandBuffer-recording", 0x871d0560, 8},
    {"VUID-vkCmdBeginRendering-commandBuffer-recording", 0xa3c46249, 8},
    {"VUID-vkCmdBeginVideoCodingKHR-commandBuffer-recording", 0xd8d2ad46, 5},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-recording", 0xc6a2ced4, 2},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-recording", 0x742161b4, 2},
    {"VUID-vkCmdBuildAccelerationStructureNV-commandBuffer-recording", 0xd2fef6e9, 3},
    {"VUID-vkCmdBuildAccelerationStructuresIndirectKHR-commandBuffer-recording", 0x3e184614, 3},
    {"VUID-vkCmdBuildAccelerationStructuresKHR-commandBuffer-recording", 0x484949d2, 3},
    {"VUID-vkCmdBuildMicromapsEXT-commandBuffer-recording", 0x97f97114, 4},
    {"VUID-vkCmdCopyAccelerationStructureKHR-commandBuffer-recording", 0xa5dd309d, 3},
    {"VUID-vkCmdCopyAccelerationStructureNV-commandBuffer-recording", 0xada82aa2, 3},
    {"VUID-vkCmdCopyMemoryToAccelerationStructureKHR-commandBuffer-recording", 0x3f18d071, 3},
    {"VUID-vkCmdCopyMemoryToMicromapEXT-commandBuffer-recording", 0xf2630cf3, 4},
    {"VUID-vkCmdCopyMicromapEXT-commandBuffer-recording", 0x6caf9c8b, 4},
    {"VUID-vkCmdDebugMarkerBeginEXT-commandBuffer-recording", 0x3290922e, 9},
    {"VUID-vkCmdDebugMarkerEndEXT-commandBuffer-recording", 0xd0688a89, 9},
    {"VUID-vkCmdDecodeVideoKHR-commandBuffer-recording", 0x842964dc, 5},
    {"VUID-vkCmdEncodeVideoKHR-commandBuffer-recording", 0xaa1399f7, 5},
    {"VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-recording", 0x3696cade, 9},
    {"VUID-vkCmdEndPerTileExecutionQCOM-commandBuffer-recording", 0xb28e05c1, 8},
    {"VUID-vkCmdEndRenderPass-commandBuffer-recording", 0xeda040a0, 8},
    {"VUID-vkCmdEndRenderPass2-commandBuffer-recording", 0xc0606a77, 8},
    {"VUID-vkCmdEndRendering-commandBuffer-recording", 0xb40b9119, 8},
    {"VUID-vkCmdEndRendering2KHR-commandBuffer-recording", 0x1c4dde34, 8},
    {"VUID-vkCmdEndVideoCodingKHR-commandBuffer-recording", 0x181701d3, 5},
    {"VUID-vkCmdExecuteCommands-commandBuffer-recording", 0xf30f5b40, 7},
    {"VUID-vkCmdNextSubpass-commandBuffer-recording", 0x9a481294, 8},
    {"VUID-vkCmdNextSubpass2-commandBuffer-recording", 0x795c363a, 8},
    {"VUID-vkCmdPipelineBarrier-commandBuffer-recording", 0x362a65a9, 10},
    {"VUID-vkCmdPipelineBarrier2-commandBuffer-recording", 0xe51ba291, 10},
    {"VUID-vkCmdResetEvent-commandBuffer-recording", 0x2b2ffb3c, 10},
    {"VUID-vkCmdResetEvent2-commandBuffer-recording", 0x1ce30d82, 10},
    {"VUID-vkCmdSetDeviceMask-commandBuffer-recording", 0xf497ad27, 7},
    {"VUID-vkCmdSetEvent-commandBuffer-recording", 0xc0aa7e75, 10},
    {"VUID-vkCmdSetEvent2-commandBuffer-recording", 0x86235b34, 10},
    {"VUID-vkCmdWaitEvents-commandBuffer-recording", 0xacc6c355, 10},
    {"VUID-vkCmdWaitEvents2-commandBuffer-recording", 0x7065e4c, 10},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-commandBuffer-recording", 0x6bcd96f9, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-commandBuffer-recording", 0xc7214014, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-commandBuffer-recording", 0x3cebc954, 4},
    {"VUID-vkEndCommandBuffer-commandBuffer-00059", 0xdf9fb6be, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06993", 0x3925f309, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-06995", 0x78331ce7, 2},
    {"VUID-VkWriteDescriptorSet-descriptorCount-arraylength", 0x110c6099, 2},
    {"VUID-VkWriteDescriptorSet-dstBinding-10009", 0x20ff5551, 2},
    {"VUID-VkWriteDescriptorSet-dstBinding-00315", 0xb992bc5d, 2},
    {"VUID-VkDescriptorUpdateTemplateEntry-dstBinding-00354", 0xc0bf97d3, 2},
    {"VUID-VkWriteDescriptorSet-dstBinding-00316", 0xcd9212c1, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00319", 0xe7d2bdda, 2},
    {"VUID-VkWriteDescriptorSet-dstSet-04611", 0xc49b97f9, 2},
    {"VUID-VkWriteDescriptorSet-dstArrayElement-00321", 0x90f9e073, 2},
    {"VUID-VkDescriptorUpdateTemplateEntry-dstArrayElement-00355", 0xd7204ee1, 2},
    {"VUID-VkWriteDescriptorSet-descriptorCount-00317", 0xef042099, 2},
    {"VUID-VkWriteDescriptorSet-descriptorCount-10776", 0x4f91e8b6, 2},
    {"VUID-VkWriteDescriptorSet-descriptorCount-10777", 0x98c71968, 2},
    {"VUID-VkWriteDescriptorSet-descriptorCount-00318", 0xa763aa21, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02752", 0xab3cd31e, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02219", 0x7c351f87, 2},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptor-02226", 0xf0c020f, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02220", 0xa3ad0e68, 2},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptor-02227", 0xa0dab326, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02221", 0xa1541687, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02382", 0x16ce3334, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-03817", 0x8c8ba458, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-09945", 0x5a1e085f, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00324", 0x93ec4740, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06493", 0xfa09e621, 2},
    {"VUID-VkDescriptorBufferInfo-buffer-02998", 0x98cdf1db, 2},
    {"VUID-VkDescriptorBufferInfo-buffer-02999", 0x2a730454, 2},
    {"VUID-VkDescriptorBufferInfo-range-00341", 0xd5489f8a, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00327", 0xfdcfe89e, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00328", 0xea08144e, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02995", 0x1a2de148, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02997", 0x40eb75ef, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-07683", 0x488899d, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorCopies-parameter", 0xe81b9f52, 2},
    {"VUID-VkCopyDescriptorSet-sType-sType", 0x5bf83570, 2},
    {"VUID-VkCopyDescriptorSet-pNext-pNext", 0x424816fa, 2},
    {"VUID-VkCopyDescriptorSet-commonparent", 0x1993cd31, 2},
    {"VUID-VkCopyDescriptorSet-srcBinding-00345", 0xb83fc544, 2},
    {"VUID-VkCopyDescriptorSet-srcArrayElement-00346", 0x5ec9b03, 2},
    {"VUID-VkCopyDescriptorSet-srcBinding-02223", 0xfc425006, 2},
    {"VUID-VkCopyDescriptorSet-dstBinding-00347", 0x5d2dcfbf, 2},
    {"VUID-VkCopyDescriptorSet-dstArrayElement-00348", 0xa1ace67, 2},
    {"VUID-VkCopyDescriptorSet-dstBinding-02224", 0xbf87785d, 2},
    {"VUID-VkCopyDescriptorSet-srcBinding-02225", 0x66f6b3b8, 2},
    {"VUID-VkCopyDescriptorSet-dstBinding-02632", 0xfcf828c1, 2},
    {"VUID-VkCopyDescriptorSet-dstBinding-02753", 0x2764f7c, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-00349", 0xec52c96f, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-01918", 0xe9d91bb5, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-04885", 0xb56cffe8, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-01920", 0x93ae3d40, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-04887", 0xd1378f3c, 2},
    {"VUID-VkCopyDescriptorSet-dstSet-04612", 0x5b679dd7, 2},
    {"VUID-VkCopyDescriptorSet-srcSet-04613", 0x8991b354, 2},
    {"VUID-VkCopyDescriptorSet-dstSet-04614", 0x63d38638, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parameter", 0xcf2c67ed, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parameter", 0xfabf40c8, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-pData-01685", 0x15b3d4f9, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-descriptorUpdateEntryCount-arraylength", 0x12c7ad7b, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pDescriptorUpdateEntries-parameter", 0x9153e873, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-parameter", 0x8cb04ef1, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00350", 0x8af15f33, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-04615", 0xfe08b390, 2},
    {"QueryChecks-descriptor-pool-in-two-threads", 0xc296ab01, 2},
    {"QueryChecks-set-layout-destroyed", 0x32a30962, 2},
    {"WARNING-QueryChecks-wait-never-ends", 0xb9e8ae8b, 1},
    {"WARNING-QueryChecks-stale-result", 0xcc53571d, 1},
    {"WARNING-QueryChecks-destroyed-while-copying", 0x52a3bc7c, 1},
    {"WARNING-QueryChecks-results-overlap", 0x72e82e7b, 1},
    {"WARNING-QueryChecks-pool-over-budget", 0xb30ad0db, 2},
    {"WARNING-QueryChecks-set-cannot-fit", 0xd51048a9, 2},
    {"WARNING-QueryChecks-strict-refusal", 0xed686009, 2},
    {"WARNING-QueryChecks-settings", 0x102600d3, 0},
    {"WARNING-QueryChecks-not-tracked", 0x4c88674d, 0},
    {"WARNING-QueryChecks-out-of-memory", 0x4bdb6c08, 0},
    {"INFO-QueryChecks-summary", 0x656cafd0, 0},
};
const char *const chapter_names[CHAPTER_COUNT] = {
    NULL,
    "queries",
    "descriptorsets",
    "accelstructures",
    "VK_KHR_opacity_micromap/micromaps",
    "videocoding",
    "devsandqueues",
    "cmdbuffers",
    "renderpass",
    "debugging",
    "synchronization",
};
const RuleUse rule_uses[RULE_USE_COUNT] = {
    {CMD_vkAcquireProfilingLockKHR, 3}, // device_handle
    {CMD_vkAllocateDescriptorSets, 7}, // device_handle
    {CMD_vkCreateDescriptorPool, 8}, // device_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 13}, // device_handle
    {CMD_vkCreateQueryPool, 4}, // device_handle
    {CMD_vkDestroyDescriptorPool, 9}, // device_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 14}, // device_handle
    {CMD_vkDestroyQueryPool, 5}, // device_handle
    {CMD_vkFreeDescriptorSets, 10}, // device_handle
    {CMD_vkGetQueryPoolResults, 0}, // device_handle
    {CMD_vkReleaseProfilingLockKHR, 6}, // device_handle
    {CMD_vkResetDescriptorPool, 1}, // device_handle
    {CMD_vkResetQueryPool, 2}, // device_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 12}, // device_handle
    {CMD_vkUpdateDescriptorSets, 11}, // device_handle
    {CMD_vkCmdBeginQuery, 15}, // command_buffer_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 16}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResults, 17}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 23}, // command_buffer_handle
    {CMD_vkCmdEndQuery, 18}, // command_buffer_handle
    {CMD_vkCmdEndQueryIndexedEXT, 19}, // command_buffer_handle
    {CMD_vkCmdResetQueryPool, 20}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp, 21}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp2, 22}, // command_buffer_handle
    {CMD_vkCmdBeginQuery, 26}, // query_pool_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 27}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 28}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 38}, // query_pool_handle
    {CMD_vkCmdDecodeVideoKHR, 39}, // query_pool_handle
    {CMD_vkCmdEncodeVideoKHR, 39}, // query_pool_handle
    {CMD_vkCmdEndQuery, 29}, // query_pool_handle
    {CMD_vkCmdEndQueryIndexedEXT, 30}, // query_pool_handle
    {CMD_vkCmdResetQueryPool, 31}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 32}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 33}, // query_pool_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 34}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp, 35}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp2, 36}, // query_pool_handle
    {CMD_vkDestroyQueryPool, 37}, // query_pool_handle
    {CMD_vkGetQueryPoolResults, 24}, // query_pool_handle
    {CMD_vkResetQueryPool, 25}, // query_pool_handle
    {CMD_vkAllocateDescriptorSets, 41}, // descriptor_pool_handle
    {CMD_vkDestroyDescriptorPool, 42}, // descriptor_pool_handle
    {CMD_vkFreeDescriptorSets, 43}, // descriptor_pool_handle
    {CMD_vkResetDescriptorPool, 40}, // descriptor_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 44}, // buffer_handle
    {CMD_vkAllocateDescriptorSets, 60}, // foreign_handle
    {CMD_vkCmdBeginQuery, 48}, // foreign_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 49}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets, 64}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets2, 65}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResults, 50}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 63}, // foreign_handle
    {CMD_vkCmdEndQuery, 51}, // foreign_handle
    {CMD_vkCmdEndQueryIndexedEXT, 52}, // foreign_handle
    {CMD_vkCmdResetQueryPool, 53}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 54}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 55}, // foreign_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 56}, // foreign_handle
    {CMD_vkCmdWriteTimestamp, 57}, // foreign_handle
    {CMD_vkCmdWriteTimestamp2, 58}, // foreign_handle
    {CMD_vkDestroyDescriptorPool, 61}, // foreign_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 68}, // foreign_handle
    {CMD_vkDestroyQueryPool, 59}, // foreign_handle
    {CMD_vkFreeDescriptorSets, 62}, // foreign_handle
    {CMD_vkGetQueryPoolResults, 45}, // foreign_handle
    {CMD_vkResetDescriptorPool, 46}, // foreign_handle
    {CMD_vkResetQueryPool, 47}, // foreign_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 67}, // foreign_handle
    {CMD_vkUpdateDescriptorSets, 66}, // foreign_handle
    {CMD_vkAcquireProfilingLockKHR, 69}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 72}, // info_pointer
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 74}, // info_pointer
    {CMD_vkCreateDescriptorPool, 73}, // info_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 75}, // info_pointer
    {CMD_vkCreateQueryPool, 70}, // info_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 71}, // info_pointer
    {CMD_vkUpdateDescriptorSets, 76}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 80}, // output_pointer
    {CMD_vkCreateDescriptorPool, 81}, // output_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 82}, // output_pointer
    {CMD_vkCreateQueryPool, 78}, // output_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 79}, // output_pointer
    {CMD_vkGetQueryPoolResults, 77}, // output_pointer
    {CMD_vkAcquireProfilingLockKHR, 83}, // structure_type
    {CMD_vkAllocateDescriptorSets, 86}, // structure_type
    {CMD_vkCreateDescriptorPool, 85}, // structure_type
    {CMD_vkCreateDescriptorUpdateTemplate, 88}, // structure_type
    {CMD_vkCreateQueryPool, 84}, // structure_type
    {CMD_vkUpdateDescriptorSets, 87}, // structure_type
    {CMD_vkAcquireProfilingLockKHR, 89}, // chain_member
    {CMD_vkAllocateDescriptorSets, 92}, // chain_member
    {CMD_vkCreateDescriptorPool, 91}, // chain_member
    {CMD_vkCreateDescriptorUpdateTemplate, 94}, // chain_member
    {CMD_vkCreateQueryPool, 90}, // chain_member
    {CMD_vkUpdateDescriptorSets, 93}, // chain_member
    {CMD_vkAllocateDescriptorSets, 97}, // chain_duplicate
    {CMD_vkCreateDescriptorPool, 96}, // chain_duplicate
    {CMD_vkCreateQueryPool, 95}, // chain_duplicate
    {CMD_vkUpdateDescriptorSets, 98}, // chain_duplicate
    {CMD_vkCmdBeginQuery, 101}, // unknown_flags
    {CMD_vkCmdBeginQueryIndexedEXT, 102}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResults, 103}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 105}, // unknown_flags
    {CMD_vkCreateDescriptorPool, 104}, // unknown_flags
    {CMD_vkCreateQueryPool, 100}, // unknown_flags
    {CMD_vkGetQueryPoolResults, 99}, // unknown_flags
    {CMD_vkAcquireProfilingLockKHR, 107}, // reserved_flags
    {CMD_vkCreateDescriptorUpdateTemplate, 108}, // reserved_flags
    {CMD_vkResetDescriptorPool, 106}, // reserved_flags
    {CMD_vkCreateDescriptorPool, 111}, // allocator_incomplete
    {CMD_vkCreateDescriptorUpdateTemplate, 113}, // allocator_incomplete
    {CMD_vkCreateQueryPool, 109}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 112}, // allocator_incomplete
    {CMD_vkDestroyDescriptorUpdateTemplate, 114}, // allocator_incomplete
    {CMD_vkDestroyQueryPool, 110}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 116}, // allocator_missing
    {CMD_vkDestroyDescriptorUpdateTemplate, 117}, // allocator_missing
    {CMD_vkDestroyQueryPool, 115}, // allocator_missing
    {CMD_vkDestroyDescriptorPool, 119}, // allocator_unexpected
    {CMD_vkDestroyDescriptorUpdateTemplate, 120}, // allocator_unexpected
    {CMD_vkDestroyQueryPool, 118}, // allocator_unexpected
    {CMD_vkAllocateDescriptorSets, 122}, // device_without_queues
    {CMD_vkCreateDescriptorPool, 123}, // device_without_queues
    {CMD_vkCreateDescriptorUpdateTemplate, 124}, // device_without_queues
    {CMD_vkCreateQueryPool, 121}, // device_without_queues
    {CMD_vkDestroyDevice, 125}, // pool_leaked
    {CMD_vkCreateQueryPool, 126}, // device_without_query_queues
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 128}, // query_type_unknown
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 129}, // query_type_unknown
    {CMD_vkCreateQueryPool, 127}, // query_type_unknown
    {CMD_vkCreateQueryPool, 130}, // query_count_zero
    {CMD_vkCreateQueryPool, 131}, // query_type_feature
    {CMD_vkCreateQueryPool, 132}, // mesh_query_feature
    {CMD_vkCreateQueryPool, 133}, // elapsed_query_feature
    {CMD_vkCreateQueryPool, 134}, // mesh_statistics_feature
    {CMD_vkBeginCommandBuffer, 135}, // statistics_unknown
    {CMD_vkCreateQueryPool, 136}, // statistics_unknown
    {CMD_vkCreateQueryPool, 137}, // statistics_empty
    {CMD_vkCmdBeginQuery, 139}, // status_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 140}, // status_queries_unsupported
    {CMD_vkCmdDecodeVideoKHR, 141}, // status_queries_unsupported
    {CMD_vkCmdEncodeVideoKHR, 142}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 138}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 143}, // performance_info_missing
    {CMD_vkCreateQueryPool, 144}, // performance_info_type
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 144}, // performance_info_type
    {CMD_vkCreateQueryPool, 145}, // performance_feature
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 145}, // performance_feature
    {CMD_vkCreateQueryPool, 146}, // performance_family
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 146}, // performance_family
    {CMD_vkCreateQueryPool, 147}, // counters_empty
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 147}, // counters_empty
    {CMD_vkCreateQueryPool, 148}, // counters_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 148}, // counters_pointer
    {CMD_vkCreateQueryPool, 149}, // counter_index
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 149}, // counter_index
    {CMD_vkCreateQueryPool, 150}, // av1_encode_feature
    {CMD_vkCreateQueryPool, 151}, // vp9_decode_feature
    {CMD_vkCreateQueryPool, 152}, // rgb_conversion_feature
    {CMD_vkCreateQueryPool, 153}, // feedback_profile
    {CMD_vkCreateQueryPool, 154}, // feedback_info_missing
    {CMD_vkCreateQueryPool, 155}, // feedback_unsupported
    {CMD_vkCreateQueryPool, 156}, // feedback2_feature
    {CMD_vkCreateQueryPool, 157}, // partition_feature
    {CMD_vkCreateQueryPool, 158}, // partition_flags_empty
    {CMD_vkCreateQueryPool, 159}, // partition_count
    {CMD_vkCreateQueryPool, 160}, // partition_unsupported
    {CMD_vkCmdBeginQuery, 163}, // first_query_range
    {CMD_vkCmdBeginQueryIndexedEXT, 164}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 165}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 171}, // first_query_range
    {CMD_vkCmdDecodeVideoKHR, 172}, // first_query_range
    {CMD_vkCmdEncodeVideoKHR, 172}, // first_query_range
    {CMD_vkCmdEndQuery, 166}, // first_query_range
    {CMD_vkCmdEndQueryIndexedEXT, 167}, // first_query_range
    {CMD_vkCmdResetQueryPool, 168}, // first_query_range
    {CMD_vkCmdWriteTimestamp, 169}, // first_query_range
    {CMD_vkCmdWriteTimestamp2, 170}, // first_query_range
    {CMD_vkGetQueryPoolResults, 161}, // first_query_range
    {CMD_vkResetQueryPool, 162}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 175}, // query_range_end
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 179}, // query_range_end
    {CMD_vkCmdDecodeVideoKHR, 180}, // query_range_end
    {CMD_vkCmdEncodeVideoKHR, 180}, // query_range_end
    {CMD_vkCmdResetQueryPool, 176}, // query_range_end
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 177}, // query_range_end
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 178}, // query_range_end
    {CMD_vkGetQueryPoolResults, 173}, // query_range_end
    {CMD_vkResetQueryPool, 174}, // query_range_end
    {CMD_vkCmdBeginQuery, 181}, // view_range
    {CMD_vkCmdBeginQueryIndexedEXT, 182}, // view_range
    {CMD_vkCmdEndQuery, 183}, // view_range
    {CMD_vkCmdEndQueryIndexedEXT, 184}, // view_range
    {CMD_vkCmdWriteTimestamp, 185}, // view_range
    {CMD_vkCmdWriteTimestamp2, 186}, // view_range
    {CMD_vkCmdCopyQueryPoolResults, 188}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 189}, // status_with_availability
    {CMD_vkGetQueryPoolResults, 187}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResults, 191}, // status_required
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 192}, // status_required
    {CMD_vkGetQueryPoolResults, 190}, // status_required
    {CMD_vkCmdCopyQueryPoolResults, 194}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 195}, // status_forbidden
    {CMD_vkGetQueryPoolResults, 193}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResults, 197}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 198}, // timestamp_partial
    {CMD_vkGetQueryPoolResults, 196}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResults, 200}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 201}, // elapsed_flags
    {CMD_vkGetQueryPoolResults, 199}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResults, 203}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 204}, // performance_flags
    {CMD_vkGetQueryPoolResults, 202}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResults, 206}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 207}, // stride_zero
    {CMD_vkGetQueryPoolResults, 205}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResults, 209}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 210}, // stride_alignment_32
    {CMD_vkGetQueryPoolResults, 208}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 212}, // stride_alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 213}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 211}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 214}, // stride_alignment_counters
    {CMD_vkGetQueryPoolResults, 215}, // stride_counters
    {CMD_vkGetQueryPoolResults, 216}, // stride_availability
    {CMD_vkCmdCopyQueryPoolResults, 218}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 210}, // alignment_32
    {CMD_vkGetQueryPoolResults, 217}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 220}, // alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 213}, // alignment_64
    {CMD_vkGetQueryPoolResults, 219}, // alignment_64
    {CMD_vkGetQueryPoolResults, 221}, // alignment_counters
    {CMD_vkGetQueryPoolResults, 222}, // data_size_zero
    {CMD_vkCmdCopyQueryPoolResults, 224}, // destination_size
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 225}, // destination_size
    {CMD_vkGetQueryPoolResults, 223}, // destination_size
    {CMD_vkCmdCopyQueryPoolResults, 226}, // destination_offset
    {CMD_vkCmdCopyQueryPoolResults, 227}, // destination_usage
    {CMD_vkCmdCopyQueryPoolResults, 228}, // destination_unbound
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 229}, // address_protected
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 230}, // address_storage_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 231}, // address_feedback_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 232}, // address_flags_unknown
    {CMD_vkCmdCopyQueryPoolResults, 233}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 234}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResults, 235}, // copy_counters
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 236}, // copy_counters
    {CMD_vkResetQueryPool, 237}, // host_reset_feature
    {CMD_vkResetQueryPool, 238}, // queries_in_flight
    {CMD_vkResetQueryPool, 239}, // host_access_overlap
    {CMD_vkDestroyQueryPool, 240}, // query_pool_in_flight
    {CMD_vkCmdBeginQuery, 241}, // query_not_reset
    {CMD_vkCmdBeginQueryIndexedEXT, 242}, // query_not_reset
    {CMD_vkCmdDecodeVideoKHR, 248}, // query_not_reset
    {CMD_vkCmdEncodeVideoKHR, 249}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 243}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 244}, // query_not_reset
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 245}, // query_not_reset
    {CMD_vkCmdWriteTimestamp, 246}, // query_not_reset
    {CMD_vkCmdWriteTimestamp2, 247}, // query_not_reset
    {CMD_vkCmdCopyQueryPoolResults, 251}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 252}, // query_uninitialised
    {CMD_vkGetQueryPoolResults, 250}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResults, 253}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 254}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResults, 256}, // pass_missing
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 257}, // pass_missing
    {CMD_vkGetQueryPoolResults, 255}, // pass_missing
    {CMD_vkCmdBeginQuery, 258}, // not_recording
    {CMD_vkCmdBeginQueryIndexedEXT, 259}, // not_recording
    {CMD_vkCmdCopyQueryPoolResults, 260}, // not_recording
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 266}, // not_recording
    {CMD_vkCmdEndQuery, 261}, // not_recording
    {CMD_vkCmdEndQueryIndexedEXT, 262}, // not_recording
    {CMD_vkCmdResetQueryPool, 263}, // not_recording
    {CMD_vkCmdWriteTimestamp, 264}, // not_recording
    {CMD_vkCmdWriteTimestamp2, 265}, // not_recording
    {CMD_vkCmdBeginQuery, 267}, // queue_capability
    {CMD_vkCmdBeginQueryIndexedEXT, 268}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 269}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 275}, // queue_capability
    {CMD_vkCmdEndQuery, 270}, // queue_capability
    {CMD_vkCmdEndQueryIndexedEXT, 271}, // queue_capability
    {CMD_vkCmdResetQueryPool, 272}, // queue_capability
    {CMD_vkCmdWriteTimestamp, 273}, // queue_capability
    {CMD_vkCmdWriteTimestamp2, 274}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 276}, // inside_render_pass
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 278}, // inside_render_pass
    {CMD_vkCmdResetQueryPool, 277}, // inside_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 279}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResults, 280}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 283}, // inside_video_coding
    {CMD_vkCmdEndQueryIndexedEXT, 281}, // inside_video_coding
    {CMD_vkCmdResetQueryPool, 282}, // inside_video_coding
    {CMD_vkCmdBeginQuery, 284}, // while_suspended
    {CMD_vkCmdBeginQueryIndexedEXT, 285}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResults, 286}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 292}, // while_suspended
    {CMD_vkCmdEndQuery, 287}, // while_suspended
    {CMD_vkCmdEndQueryIndexedEXT, 288}, // while_suspended
    {CMD_vkCmdResetQueryPool, 289}, // while_suspended
    {CMD_vkCmdWriteTimestamp, 290}, // while_suspended
    {CMD_vkCmdWriteTimestamp2, 291}, // while_suspended
    {CMD_vkCmdBeginQuery, 293}, // inside_per_tile
    {CMD_vkCmdBeginQueryIndexedEXT, 294}, // inside_per_tile
    {CMD_vkCmdEndQuery, 295}, // inside_per_tile
    {CMD_vkCmdEndQueryIndexedEXT, 296}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp, 297}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp2, 298}, // inside_per_tile
    {CMD_vkCmdBeginQuery, 299}, // protected_command_buffer
    {CMD_vkCmdBeginQueryIndexedEXT, 300}, // protected_command_buffer
    {CMD_vkCmdEndQuery, 301}, // protected_command_buffer
    {CMD_vkCmdEndQueryIndexedEXT, 302}, // protected_command_buffer
    {CMD_vkCmdBeginQuery, 303}, // begin_timestamp
    {CMD_vkCmdBeginQueryIndexedEXT, 304}, // begin_timestamp
    {CMD_vkCmdBeginQuery, 305}, // begin_structure_size
    {CMD_vkCmdBeginQueryIndexedEXT, 306}, // begin_structure_size
    {CMD_vkCmdBeginQuery, 307}, // begin_structure_detail
    {CMD_vkCmdBeginQueryIndexedEXT, 308}, // begin_structure_detail
    {CMD_vkCmdBeginQuery, 309}, // begin_structure_nv
    {CMD_vkCmdBeginQueryIndexedEXT, 310}, // begin_structure_nv
    {CMD_vkCmdBeginQuery, 311}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 312}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 313}, // begin_mesh_indexed
    {CMD_vkCmdBeginQuery, 314}, // precise_not_allowed
    {CMD_vkCmdBeginQueryIndexedEXT, 315}, // precise_not_allowed
    {CMD_vkCmdBeginQuery, 316}, // occlusion_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 317}, // occlusion_queue
    {CMD_vkCmdBeginQuery, 318}, // graphics_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 319}, // graphics_statistics_queue
    {CMD_vkCmdBeginQuery, 320}, // compute_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 321}, // compute_statistics_queue
    {CMD_vkCmdBeginQuery, 322}, // stream_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 323}, // stream_queue
    {CMD_vkCmdBeginQuery, 324}, // primitives_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 325}, // primitives_queue
    {CMD_vkCmdBeginQuery, 326}, // mesh_queue
    {CMD_vkCmdBeginQuery, 327}, // no_timestamps
    {CMD_vkCmdBeginQueryIndexedEXT, 328}, // no_timestamps
    {CMD_vkCmdWriteTimestamp, 329}, // no_timestamps
    {CMD_vkCmdWriteTimestamp2, 330}, // no_timestamps
    {CMD_vkCmdBeginQuery, 331}, // stream_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 332}, // stream_queries_unsupported
    {CMD_vkCmdBeginQuery, 333}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 334}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 335}, // stream_index
    {CMD_vkCmdEndQueryIndexedEXT, 336}, // stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 337}, // primitives_stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 338}, // primitives_stream_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 339}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 340}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 341}, // index_mismatch
    {CMD_vkCmdBeginQuery, 342}, // type_already_active
    {CMD_vkCmdBeginQueryIndexedEXT, 343}, // type_already_active
    {CMD_vkCmdEndQuery, 344}, // query_not_active
    {CMD_vkCmdEndQueryIndexedEXT, 345}, // query_not_active
    {CMD_vkCmdCopyQueryPoolResults, 346}, // query_still_active
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 348}, // query_still_active
    {CMD_vkCmdResetQueryPool, 347}, // query_still_active
    {CMD_vkCmdEndQuery, 349}, // ended_in_other_subpass
    {CMD_vkCmdEndQueryIndexedEXT, 350}, // ended_in_other_subpass
    {CMD_vkCmdEndRenderPass, 351}, // active_at_pass_end
    {CMD_vkCmdEndRenderPass2, 352}, // active_at_pass_end
    {CMD_vkCmdEndRendering, 353}, // active_at_pass_end
    {CMD_vkCmdEndRendering2KHR, 354}, // active_at_pass_end
    {CMD_vkEndCommandBuffer, 355}, // active_at_recording_end
    {CMD_vkCmdBeginQuery, 356}, // video_query_nested
    {CMD_vkCmdBeginQueryIndexedEXT, 357}, // video_query_nested
    {CMD_vkCmdBeginQuery, 358}, // video_session_inline
    {CMD_vkCmdBeginQueryIndexedEXT, 359}, // video_session_inline
    {CMD_vkCmdBeginQuery, 360}, // status_profile
    {CMD_vkCmdBeginQueryIndexedEXT, 361}, // status_profile
    {CMD_vkCmdDecodeVideoKHR, 362}, // status_profile
    {CMD_vkCmdEncodeVideoKHR, 363}, // status_profile
    {CMD_vkCmdBeginQuery, 364}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQueryIndexedEXT, 365}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQuery, 366}, // feedback_without_session
    {CMD_vkCmdBeginQueryIndexedEXT, 367}, // feedback_without_session
    {CMD_vkCmdDecodeVideoKHR, 368}, // inline_query_count
    {CMD_vkCmdEncodeVideoKHR, 369}, // inline_query_count
    {CMD_vkCmdDecodeVideoKHR, 370}, // inline_query_type
    {CMD_vkCmdEncodeVideoKHR, 371}, // inline_query_type
    {CMD_vkCmdDecodeVideoKHR, 372}, // video_query_used_up
    {CMD_vkCmdEncodeVideoKHR, 373}, // video_query_used_up
    {CMD_vkCmdBeginQuery, 374}, // video_query_type
    {CMD_vkCmdBeginQueryIndexedEXT, 375}, // video_query_type
    {CMD_vkCmdBeginQuery, 376}, // profiling_lock_at_begin
    {CMD_vkCmdBeginQueryIndexedEXT, 377}, // profiling_lock_at_begin
    {CMD_vkQueueSubmit, 378}, // profiling_lock_at_submit
    {CMD_vkQueueSubmit2, 379}, // profiling_lock_at_submit
    {CMD_vkReleaseProfilingLockKHR, 380}, // profiling_lock_not_held
    {CMD_vkCmdBeginQuery, 381}, // counters_not_first
    {CMD_vkCmdBeginQueryIndexedEXT, 382}, // counters_not_first
    {CMD_vkCmdEndQuery, 383}, // counters_not_last
    {CMD_vkCmdBeginQuery, 384}, // counters_in_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 385}, // counters_in_render_pass
    {CMD_vkCmdEndQuery, 386}, // counters_in_render_pass
    {CMD_vkCmdBeginQuery, 387}, // several_counter_pools
    {CMD_vkCmdBeginQueryIndexedEXT, 388}, // several_counter_pools
    {CMD_vkCmdBeginQuery, 389}, // counters_family
    {CMD_vkCmdBeginQueryIndexedEXT, 390}, // counters_family
    {CMD_vkCmdBeginQuery, 391}, // counters_reset_and_begun
    {CMD_vkCmdBeginQueryIndexedEXT, 392}, // counters_reset_and_begun
    {CMD_vkCmdResetQueryPool, 393}, // counters_reset_and_begun
    {CMD_vkQueueSubmit, 394}, // pass_index
    {CMD_vkQueueSubmit2, 394}, // pass_index
    {CMD_vkCmdWriteTimestamp, 395}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 396}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 397}, // synchronization2_feature
    {CMD_vkCmdWriteTimestamp, 398}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 399}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 400}, // stage_not_single
    {CMD_vkCmdWriteTimestamp, 401}, // stage_queue
    {CMD_vkCmdWriteTimestamp2, 402}, // stage_queue
    {CMD_vkCmdWriteTimestamp, 403}, // stage_none
    {CMD_vkCmdWriteTimestamp, 404}, // stage_geometry
    {CMD_vkCmdWriteTimestamp2, 405}, // stage_geometry
    {CMD_vkCmdWriteTimestamp, 406}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp2, 407}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp, 408}, // stage_conditional
    {CMD_vkCmdWriteTimestamp2, 409}, // stage_conditional
    {CMD_vkCmdWriteTimestamp, 410}, // stage_density
    {CMD_vkCmdWriteTimestamp2, 411}, // stage_density
    {CMD_vkCmdWriteTimestamp, 412}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp2, 413}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp, 414}, // stage_mesh
    {CMD_vkCmdWriteTimestamp2, 415}, // stage_mesh
    {CMD_vkCmdWriteTimestamp, 416}, // stage_task
    {CMD_vkCmdWriteTimestamp2, 417}, // stage_task
    {CMD_vkCmdWriteTimestamp, 418}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp2, 419}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp, 420}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 421}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 422}, // stage_subpass_shading
    {CMD_vkCmdWriteTimestamp2, 423}, // stage_invocation_mask
    {CMD_vkCmdWriteTimestamp2, 424}, // stage_structure_build
    {CMD_vkCmdWriteTimestamp2, 425}, // stage_structure_copy
    {CMD_vkCmdWriteTimestamp2, 426}, // stage_micromap
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 427}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 428}, // property_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 429}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 430}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 431}, // property_pool_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 432}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 433}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 434}, // built_without_compaction
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 435}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 436}, // not_top_level
    {CMD_vkBeginCommandBuffer, 437}, // inherit_occlusion_feature
    {CMD_vkBeginCommandBuffer, 438}, // inherit_flags_feature
    {CMD_vkBeginCommandBuffer, 439}, // inherit_flags_unknown
    {CMD_vkBeginCommandBuffer, 440}, // inherit_statistics_feature
    {CMD_vkBeginCommandBuffer, 441}, // inherit_precise
    {CMD_vkCmdExecuteCommands, 442}, // execute_with_active_query
    {CMD_vkCmdExecuteCommands, 443}, // execute_with_other_query
    {CMD_vkCmdExecuteCommands, 444}, // secondary_without_occlusion
    {CMD_vkCmdExecuteCommands, 445}, // secondary_without_flags
    {CMD_vkCmdExecuteCommands, 446}, // secondary_without_statistics
    {CMD_vkCmdExecuteCommands, 447}, // secondary_begins_active_type
    {CMD_vkCmdExecuteCommands, 448}, // not_executable
    {CMD_vkQueueSubmit, 449}, // not_executable
    {CMD_vkQueueSubmit2, 450}, // not_executable
    {CMD_vkCreateDescriptorPool, 451}, // max_sets_zero
    {CMD_vkCreateDescriptorPool, 452}, // host_only_update_after_bind
    {CMD_vkCreateDescriptorPool, 453}, // host_only_feature
    {CMD_vkCreateDescriptorPool, 454}, // overallocation_feature
    {CMD_vkCreateDescriptorPool, 455}, // mutable_feature
    {CMD_vkCreateDescriptorPool, 456}, // mutable_overlap
    {CMD_vkCreateDescriptorPool, 457}, // engine_unknown
    {CMD_vkCreateDescriptorPool, 458}, // inline_info_missing
    {CMD_vkCreateDescriptorPool, 459}, // pool_sizes_pointer
    {CMD_vkCreateDescriptorPool, 460}, // pool_size_zero
    {CMD_vkCreateDescriptorPool, 461}, // inline_size_alignment
    {CMD_vkCreateDescriptorPool, 462}, // descriptor_type_unknown
    {CMD_vkCreateDescriptorUpdateTemplate, 464}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSetWithTemplate, 464}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSets, 463}, // descriptor_type_unknown
    {CMD_vkDestroyDescriptorPool, 466}, // descriptor_pool_in_flight
    {CMD_vkResetDescriptorPool, 465}, // descriptor_pool_in_flight
    {CMD_vkAllocateDescriptorSets, 467}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets, 469}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets2, 470}, // set_count_zero
    {CMD_vkFreeDescriptorSets, 468}, // set_count_zero
    {CMD_vkAllocateDescriptorSets, 471}, // layout_handle
    {CMD_vkAllocateDescriptorSets, 472}, // layout_push
    {CMD_vkAllocateDescriptorSets, 473}, // layout_descriptor_buffer
    {CMD_vkAllocateDescriptorSets, 474}, // layout_update_after_bind
    {CMD_vkAllocateDescriptorSets, 475}, // layout_host_only
    {CMD_vkAllocateDescriptorSets, 476}, // variable_count_length
    {CMD_vkAllocateDescriptorSets, 477}, // variable_counts_pointer
    {CMD_vkAllocateDescriptorSets, 478}, // variable_count_limit
    {CMD_vkAllocateDescriptorSets, 479}, // out_of_sets
    {CMD_vkAllocateDescriptorSets, 480}, // out_of_descriptors
    {CMD_vkFreeDescriptorSets, 481}, // free_not_allowed
    {CMD_vkFreeDescriptorSets, 482}, // set_in_flight
    {CMD_vkFreeDescriptorSets, 483}, // set_from_other_pool
    {CMD_vkCmdBindDescriptorSets, 486}, // set_handle
    {CMD_vkCmdBindDescriptorSets2, 484}, // set_handle
    {CMD_vkFreeDescriptorSets, 487}, // set_handle
    {CMD_vkGetDescriptorSetHostMappingVALVE, 489}, // set_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 488}, // set_handle
    {CMD_vkUpdateDescriptorSets, 485}, // set_handle
    {CMD_vkUpdateDescriptorSets, 490}, // copy_source_set
    {CMD_vkUpdateDescriptorSets, 491}, // copy_destination_set
    {CMD_vkCmdBindDescriptorSets, 493}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets2, 492}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets, 64}, // foreign_set
    {CMD_vkCmdBindDescriptorSets2, 65}, // foreign_set
    {CMD_vkUpdateDescriptorSetWithTemplate, 494}, // foreign_set
    {CMD_vkUpdateDescriptorSets, 66}, // foreign_set
    {CMD_vkCmdBindDescriptorSets, 495}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets2, 496}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets, 497}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets2, 498}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets, 499}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets2, 500}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets, 501}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets2, 502}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets, 503}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets2, 504}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets, 505}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets2, 506}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets, 507}, // dynamic_offsets_pointer
    {CMD_vkCmdBindDescriptorSets, 508}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets2, 509}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets, 510}, // dynamic_storage_alignment
    {CMD_vkCmdBindDescriptorSets2, 511}, // dynamic_storage_alignment
    {CMD_vkUpdateDescriptorSets, 512}, // update_in_flight
    {CMD_vkCmdBeginDebugUtilsLabelEXT, 513}, // bound_set_updated
    {CMD_vkCmdBeginPerTileExecutionQCOM, 514}, // bound_set_updated
    {CMD_vkCmdBeginQuery, 258}, // bound_set_updated
    {CMD_vkCmdBeginQueryIndexedEXT, 259}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass, 515}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass2, 516}, // bound_set_updated
    {CMD_vkCmdBeginRendering, 517}, // bound_set_updated
    {CMD_vkCmdBeginVideoCodingKHR, 518}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets, 519}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets2, 520}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructureNV, 521}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresIndirectKHR, 522}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresKHR, 523}, // bound_set_updated
    {CMD_vkCmdBuildMicromapsEXT, 524}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureKHR, 525}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureNV, 526}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToAccelerationStructureKHR, 527}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToMicromapEXT, 528}, // bound_set_updated
    {CMD_vkCmdCopyMicromapEXT, 529}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResults, 260}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 266}, // bound_set_updated
    {CMD_vkCmdDebugMarkerBeginEXT, 530}, // bound_set_updated
    {CMD_vkCmdDebugMarkerEndEXT, 531}, // bound_set_updated
    {CMD_vkCmdDecodeVideoKHR, 532}, // bound_set_updated
    {CMD_vkCmdEncodeVideoKHR, 533}, // bound_set_updated
    {CMD_vkCmdEndDebugUtilsLabelEXT, 534}, // bound_set_updated
    {CMD_vkCmdEndPerTileExecutionQCOM, 535}, // bound_set_updated
    {CMD_vkCmdEndQuery, 261}, // bound_set_updated
    {CMD_vkCmdEndQueryIndexedEXT, 262}, // bound_set_updated
    {CMD_vkCmdEndRenderPass, 536}, // bound_set_updated
    {CMD_vkCmdEndRenderPass2, 537}, // bound_set_updated
    {CMD_vkCmdEndRendering, 538}, // bound_set_updated
    {CMD_vkCmdEndRendering2KHR, 539}, // bound_set_updated
    {CMD_vkCmdEndVideoCodingKHR, 540}, // bound_set_updated
    {CMD_vkCmdExecuteCommands, 541}, // bound_set_updated
    {CMD_vkCmdNextSubpass, 542}, // bound_set_updated
    {CMD_vkCmdNextSubpass2, 543}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier, 544}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier2, 545}, // bound_set_updated
    {CMD_vkCmdResetEvent, 546}, // bound_set_updated
    {CMD_vkCmdResetEvent2, 547}, // bound_set_updated
    {CMD_vkCmdResetQueryPool, 263}, // bound_set_updated
    {CMD_vkCmdSetDeviceMask, 548}, // bound_set_updated
    {CMD_vkCmdSetEvent, 549}, // bound_set_updated
    {CMD_vkCmdSetEvent2, 550}, // bound_set_updated
    {CMD_vkCmdWaitEvents, 551}, // bound_set_updated
    {CMD_vkCmdWaitEvents2, 552}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 553}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 554}, // bound_set_updated
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 555}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp, 264}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp2, 265}, // bound_set_updated
    {CMD_vkEndCommandBuffer, 556}, // bound_set_updated
    {CMD_vkUpdateDescriptorSetWithTemplate, 558}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 557}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 559}, // write_count_zero
    {CMD_vkUpdateDescriptorSets, 560}, // write_without_bindings
    {CMD_vkCreateDescriptorUpdateTemplate, 562}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSetWithTemplate, 562}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 561}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 563}, // write_binding_empty
    {CMD_vkUpdateDescriptorSets, 564}, // write_type
    {CMD_vkUpdateDescriptorSets, 565}, // write_mutable_type
    {CMD_vkCreateDescriptorUpdateTemplate, 567}, // write_past_end
    {CMD_vkUpdateDescriptorSetWithTemplate, 567}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 566}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 568}, // rollover_type
    {CMD_vkUpdateDescriptorSets, 569}, // rollover_stages
    {CMD_vkUpdateDescriptorSets, 570}, // rollover_flags
    {CMD_vkUpdateDescriptorSets, 571}, // rollover_samplers
    {CMD_vkUpdateDescriptorSets, 572}, // write_immutable_sampler
    {CMD_vkCreateDescriptorUpdateTemplate, 574}, // inline_offset
    {CMD_vkUpdateDescriptorSetWithTemplate, 574}, // inline_offset
    {CMD_vkUpdateDescriptorSets, 573}, // inline_offset
    {CMD_vkCreateDescriptorUpdateTemplate, 576}, // inline_length
    {CMD_vkUpdateDescriptorSetWithTemplate, 576}, // inline_length
    {CMD_vkUpdateDescriptorSets, 575}, // inline_length
    {CMD_vkUpdateDescriptorSets, 577}, // inline_data
    {CMD_vkUpdateDescriptorSets, 578}, // structure_data
    {CMD_vkUpdateDescriptorSets, 579}, // nv_structure_data
    {CMD_vkUpdateDescriptorSets, 580}, // tensor_data
    {CMD_vkUpdateDescriptorSets, 581}, // buffer_infos_pointer
    {CMD_vkUpdateDescriptorSets, 582}, // image_infos_pointer
    {CMD_vkUpdateDescriptorSets, 583}, // null_buffer
    {CMD_vkUpdateDescriptorSets, 584}, // null_buffer_range
    {CMD_vkUpdateDescriptorSets, 585}, // buffer_range_zero
    {CMD_vkUpdateDescriptorSets, 586}, // uniform_alignment
    {CMD_vkUpdateDescriptorSets, 587}, // storage_alignment
    {CMD_vkUpdateDescriptorSets, 588}, // null_texel_view
    {CMD_vkUpdateDescriptorSets, 589}, // null_image_view
    {CMD_vkUpdateDescriptorSets, 590}, // null_attachment_view
    {CMD_vkUpdateDescriptorSets, 591}, // copies_pointer
    {CMD_vkUpdateDescriptorSets, 592}, // copy_structure_type
    {CMD_vkUpdateDescriptorSets, 593}, // copy_chain
    {CMD_vkUpdateDescriptorSets, 594}, // copy_foreign_set
    {CMD_vkUpdateDescriptorSets, 595}, // copy_source_binding
    {CMD_vkUpdateDescriptorSets, 596}, // copy_source_range
    {CMD_vkUpdateDescriptorSets, 597}, // copy_source_inline
    {CMD_vkUpdateDescriptorSets, 598}, // copy_destination_binding
    {CMD_vkUpdateDescriptorSets, 599}, // copy_destination_range
    {CMD_vkUpdateDescriptorSets, 600}, // copy_destination_inline
    {CMD_vkUpdateDescriptorSets, 601}, // copy_inline_length
    {CMD_vkUpdateDescriptorSets, 602}, // copy_type
    {CMD_vkUpdateDescriptorSets, 603}, // copy_immutable_sampler
    {CMD_vkUpdateDescriptorSets, 604}, // copy_overlap
    {CMD_vkUpdateDescriptorSets, 605}, // copy_from_late_layout
    {CMD_vkUpdateDescriptorSets, 606}, // copy_to_late_layout
    {CMD_vkUpdateDescriptorSets, 607}, // copy_from_late_pool
    {CMD_vkUpdateDescriptorSets, 608}, // copy_to_late_pool
    {CMD_vkUpdateDescriptorSets, 609}, // copy_to_mutable
    {CMD_vkUpdateDescriptorSets, 610}, // copy_from_mutable
    {CMD_vkUpdateDescriptorSets, 611}, // copy_mutable_lists
    {CMD_vkDestroyDescriptorUpdateTemplate, 613}, // template_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 612}, // template_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 614}, // template_data
    {CMD_vkCreateDescriptorUpdateTemplate, 615}, // template_without_entries
    {CMD_vkCreateDescriptorUpdateTemplate, 616}, // template_entries_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 617}, // template_type
    {CMD_vkCreateDescriptorUpdateTemplate, 618}, // template_layout
    {CMD_vkCreateDescriptorUpdateTemplate, 619}, // template_mutable
    {COMMAND_COUNT, 620}, // pool_in_two_threads
    {COMMAND_COUNT, 621}, // layout_destroyed
    {COMMAND_COUNT, 622}, // wait_never_ends
    {COMMAND_COUNT, 623}, // stale_result
    {COMMAND_COUNT, 624}, // destroyed_while_copying
    {COMMAND_COUNT, 625}, // results_overlap
    {COMMAND_COUNT, 626}, // pool_over_budget
    {COMMAND_COUNT, 627}, // set_cannot_fit
    {COMMAND_COUNT, 628}, // strict_refusal
    {COMMAND_COUNT, 629}, // settings
    {COMMAND_COUNT, 630}, // not_tracked
    {COMMAND_COUNT, 631}, // out_of_memory
    {COMMAND_COUNT, 632}, // summary
};
