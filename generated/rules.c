// Written by scripts/generate.py. Do not edit.
#include "rules.h"
#include "commands.h"
#include <stddef.h>

const RuleInfo rule_info[RULE_COUNT] = {
    {"Pass the device that vkCreateDevice returned, and do not use it after vkDestroyDevice.", 0, 19, SEVERITY_ERROR, 0},
    {"Pass a command buffer that is still allocated; destroying its pool frees it too.", 19, 15, SEVERITY_ERROR, 0},
    {"Pass a query pool that was created and has not been destroyed.", 34, 17, SEVERITY_ERROR, 1},
    {"Pass a descriptor pool that was created and has not been destroyed.", 51, 4, SEVERITY_ERROR, 1},
    {"Pass a buffer that was created and has not been destroyed.", 55, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 56, 30, SEVERITY_ERROR, 1},
    {"Pass the address of a filled-in structure.", 86, 13, SEVERITY_ERROR, 0},
    {"Pass the address of memory that can receive the result.", 99, 8, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 107, 11, SEVERITY_ERROR, 0},
    {"Remove the structure from this pNext chain, or initialise pNext to NULL.", 118, 10, SEVERITY_ERROR, 0},
    {"Chain each kind of structure once, and end the chain with NULL.", 128, 8, SEVERITY_ERROR, 0},
    {"Clear the bits that this flags type does not define; look for an uninitialised value.", 136, 9, SEVERITY_ERROR, 0},
    {"Pass 0: these flags are reserved.", 145, 3, SEVERITY_ERROR, 0},
    {"Fill in the allocation, reallocation and free callbacks, and both internal notifications or neither.", 148, 10, SEVERITY_ERROR, 0},
    {"Destroy the object with the allocator that created it.", 158, 5, SEVERITY_ERROR, 0},
    {"Pass NULL for pAllocator, as the object's creation did.", 163, 5, SEVERITY_ERROR, 0},
    {"Request at least one queue when creating the device.", 168, 4, SEVERITY_ERROR, 0},
    {"Destroy every pool before its device.", 172, 1, SEVERITY_ERROR, 1},
    {"Create query pools on a device that has graphics, compute or video queues.", 173, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_QUERY_TYPE values.", 174, 3, SEVERITY_ERROR, 0},
    {"Create the pool with at least one query.", 177, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery when creating the device.", 178, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries when creating the device.", 179, 1, SEVERITY_ERROR, 0},
    {"Enable elapsedTimerQuery when creating the device.", 180, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries, or leave out the task and mesh shader statistics.", 181, 1, SEVERITY_ERROR, 0},
    {"Use only VK_QUERY_PIPELINE_STATISTIC bits.", 182, 2, SEVERITY_ERROR, 0},
    {"Choose at least one statistic to count.", 184, 1, SEVERITY_ERROR, 0},
    {"Use status queries only on a queue family that reports queryResultStatusSupport.", 185, 5, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolPerformanceCreateInfoKHR that lists the counters.", 190, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 191, 2, SEVERITY_ERROR, 0},
    {"Enable performanceCounterQueryPools when creating the device.", 193, 2, SEVERITY_ERROR, 0},
    {"Name a queue family that the physical device lists.", 195, 2, SEVERITY_ERROR, 0},
    {"List at least one counter.", 197, 2, SEVERITY_ERROR, 0},
    {"Point pCounterIndices at the list of counters.", 199, 2, SEVERITY_ERROR, 0},
    {"Use positions in the list of counters that the driver gives for this queue family.", 201, 2, SEVERITY_ERROR, 0},
    {"Enable videoEncodeAV1 when creating the device.", 203, 1, SEVERITY_ERROR, 0},
    {"Enable videoDecodeVP9 when creating the device.", 204, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeRgbConversion, or drop the conversion structure.", 205, 1, SEVERITY_ERROR, 0},
    {"Chain the video profile of the encode session that will use the pool.", 206, 1, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolVideoEncodeFeedbackCreateInfoKHR that chooses the feedback values.", 207, 1, SEVERITY_ERROR, 0},
    {"Ask only for the feedback that the profile's encode capabilities list.", 208, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or keep to offset, byte count and override feedback.", 209, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or ask for no partition entries.", 210, 1, SEVERITY_ERROR, 0},
    {"Choose at least one value to report for each partition.", 211, 1, SEVERITY_ERROR, 0},
    {"Ask for no more partition entries than the profile's capabilities allow.", 212, 1, SEVERITY_ERROR, 0},
    {"Ask only for the partition feedback that the profile's capabilities list.", 213, 1, SEVERITY_ERROR, 0},
    {"Keep query indices below the pool's queryCount, or create a larger pool.", 214, 13, SEVERITY_ERROR, 0},
    {"Shorten the range so that it ends inside the pool, or create a larger pool.", 227, 9, SEVERITY_ERROR, 0},
    {"Leave room in the pool for one query per view of the subpass.", 236, 6, SEVERITY_ERROR, 0},
    {"Ask for status or for availability, not both.", 242, 3, SEVERITY_ERROR, 0},
    {"Add VK_QUERY_RESULT_WITH_STATUS_BIT_KHR: the status is all that these queries hold.", 245, 3, SEVERITY_ERROR, 0},
    {"Use VK_QUERY_RESULT_WITH_AVAILABILITY_BIT instead: only video queries have a status.", 248, 3, SEVERITY_ERROR, 0},
    {"Drop VK_QUERY_RESULT_PARTIAL_BIT; to poll, ask for availability.", 251, 3, SEVERITY_ERROR, 0},
    {"Drop the partial and status flags; to poll, ask for availability.", 254, 3, SEVERITY_ERROR, 0},
    {"Read performance counters with no flags, or with VK_QUERY_RESULT_WAIT_BIT alone.", 257, 3, SEVERITY_ERROR, 0},
    {"Set stride to the distance in bytes from one query's result to the next.", 260, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 4.", 263, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 8.", 266, 3, SEVERITY_ERROR, 0},
    {"Make stride a whole number of VkPerformanceCounterResultKHR values.", 269, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for one VkPerformanceCounterResultKHR per counter.", 270, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for the availability word after each result.", 271, 1, SEVERITY_ERROR, 0},
    {"Start the results on a 4-byte boundary.", 272, 3, SEVERITY_ERROR, 0},
    {"Start 64-bit results on an 8-byte boundary.", 275, 3, SEVERITY_ERROR, 0},
    {"Read into an array of VkPerformanceCounterResultKHR.", 278, 1, SEVERITY_ERROR, 0},
    {"Pass the size of pData in bytes.", 279, 1, SEVERITY_ERROR, 0},
    {"Provide (queryCount - 1) * stride bytes plus one whole result, or read fewer queries.", 280, 3, SEVERITY_ERROR, 0},
    {"Choose an offset inside the buffer.", 283, 1, SEVERITY_ERROR, 0},
    {"Create the buffer with VK_BUFFER_USAGE_TRANSFER_DST_BIT.", 284, 1, SEVERITY_ERROR, 0},
    {"Bind memory to the buffer before recording the copy, and keep that memory allocated.", 285, 1, SEVERITY_ERROR, 1},
    {"Copy to unprotected memory: query results cannot be written to protected memory.", 286, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has storage buffer usage, or that this is unknown, but not both.", 287, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has transform feedback usage, or that this is unknown, but not both.", 288, 1, SEVERITY_ERROR, 0},
    {"Use only VK_ADDRESS_COMMAND bits; look for an uninitialised value.", 289, 1, SEVERITY_ERROR, 0},
    {"Read these results on the host, with vkGetQueryPoolResults.", 290, 2, SEVERITY_ERROR, 0},
    {"Read the counters on the host, with vkGetQueryPoolResults.", 292, 2, SEVERITY_ERROR, 0},
    {"Enable hostQueryReset when creating the device, or record vkCmdResetQueryPool instead.", 294, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses these queries before resetting them, or give each frame in flight its own range. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 295, 1, SEVERITY_ERROR, 1},
    {"Let the other thread's call return first, or give each thread its own range.", 296, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses the pool before destroying it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 297, 1, SEVERITY_ERROR, 1},
    {"Reset a query before its first use and between uses, with vkCmdResetQueryPool or vkResetQueryPool.", 298, 9, SEVERITY_ERROR, 1},
    {"Reset the whole pool once after creating it, and read only queries that were used.", 307, 3, SEVERITY_ERROR, 1},
    {"Copy only queries that earlier commands write, or drop the wait flag and ask for availability.", 310, 2, SEVERITY_ERROR, 1},
    {"Submit the query once for each pass, setting counterPassIndex, before reading it.", 312, 3, SEVERITY_ERROR, 1},
    {"Record commands between vkBeginCommandBuffer and vkEndCommandBuffer.", 315, 94, SEVERITY_ERROR, 1},
    {"Record this command in a command buffer from another queue family.", 409, 15, SEVERITY_ERROR, 0},
    {"Move the command before the render pass begins or after it ends.", 424, 3, SEVERITY_ERROR, 1},
    {"Move the command outside vkCmdBeginVideoCodingKHR and vkCmdEndVideoCodingKHR.", 427, 5, SEVERITY_ERROR, 1},
    {"Move the command into a render pass instance, or after the last one that resumes.", 432, 9, SEVERITY_ERROR, 1},
    {"Move the command outside the per-tile execution block.", 441, 6, SEVERITY_ERROR, 1},
    {"Record queries in a command buffer from an unprotected pool.", 447, 4, SEVERITY_ERROR, 0},
    {"Write timestamps with vkCmdWriteTimestamp; they have no begin or end.", 451, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 453, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 455, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesNV.", 457, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteMicromapsPropertiesEXT.", 459, 2, SEVERITY_ERROR, 0},
    {"Begin mesh primitive queries with vkCmdBeginQuery.", 461, 1, SEVERITY_ERROR, 0},
    {"Use the precise flag only on occlusion queries, with occlusionQueryPrecise enabled.", 462, 2, SEVERITY_ERROR, 0},
    {"Record occlusion queries for a graphics queue.", 464, 2, SEVERITY_ERROR, 0},
    {"Record the query for a graphics queue, or count only compute statistics in this pool.", 466, 2, SEVERITY_ERROR, 0},
    {"Record the query for a compute queue, or leave compute invocations out of this pool.", 468, 2, SEVERITY_ERROR, 0},
    {"Record transform feedback queries for a graphics queue.", 470, 2, SEVERITY_ERROR, 0},
    {"Record primitives-generated queries for a graphics queue.", 472, 2, SEVERITY_ERROR, 0},
    {"Record mesh primitive queries for a graphics queue.", 474, 1, SEVERITY_ERROR, 0},
    {"Measure time on a queue family whose timestampValidBits is above 0.", 475, 4, SEVERITY_ERROR, 0},
    {"Look at transformFeedbackQueries before using these queries.", 479, 2, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQuery when creating the device.", 481, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 483, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 485, 1, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQueryWithNonZeroStreams, or use stream 0.", 486, 1, SEVERITY_ERROR, 0},
    {"Pass index 0: this query type has no streams.", 487, 2, SEVERITY_ERROR, 0},
    {"End the query with the index that began it.", 489, 1, SEVERITY_ERROR, 1},
    {"End the active query first: one query of a type can be active on a stream.", 490, 2, SEVERITY_ERROR, 1},
    {"Begin the query earlier in this command buffer, and end it once.", 492, 2, SEVERITY_ERROR, 1},
    {"End the query before copying or resetting it.", 494, 3, SEVERITY_ERROR, 1},
    {"Begin and end the query in one subpass, or both outside the render pass.", 497, 2, SEVERITY_ERROR, 1},
    {"End the query in the subpass that began it.", 499, 4, SEVERITY_ERROR, 1},
    {"End every query in the command buffer that began it.", 503, 1, SEVERITY_ERROR, 1},
    {"End other queries before beginning one in a video coding scope.", 504, 2, SEVERITY_ERROR, 1},
    {"Pass the query in VkVideoInlineQueryInfoKHR, or create the session without inline queries.", 506, 2, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 508, 4, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 512, 2, SEVERITY_ERROR, 1},
    {"Begin encode feedback queries after vkCmdBeginVideoCodingKHR.", 514, 2, SEVERITY_ERROR, 1},
    {"Set queryCount to 1: the command is one video operation, and each takes one query.", 516, 2, SEVERITY_ERROR, 1},
    {"Use a pool of status queries, or when encoding one of encode feedback.", 518, 2, SEVERITY_ERROR, 1},
    {"End the query after each video operation, and begin another for the next.", 520, 2, SEVERITY_ERROR, 1},
    {"Inside a video coding scope, begin only status and encode feedback queries.", 522, 2, SEVERITY_ERROR, 1},
    {"Call vkAcquireProfilingLockKHR before vkBeginCommandBuffer.", 524, 2, SEVERITY_ERROR, 1},
    {"Hold the profiling lock from before recording until the work has finished.", 526, 2, SEVERITY_ERROR, 1},
    {"Release the profiling lock once for each successful acquire.", 528, 1, SEVERITY_ERROR, 0},
    {"Begin the query straight after vkBeginCommandBuffer, or choose counters of a narrower scope.", 529, 2, SEVERITY_ERROR, 1},
    {"End the query straight before vkEndCommandBuffer, or choose counters of a narrower scope.", 531, 1, SEVERITY_ERROR, 1},
    {"Put the query around the whole render pass.", 532, 3, SEVERITY_ERROR, 1},
    {"Use one performance pool per primary command buffer, or enable performanceCounterMultipleQueryPools.", 535, 2, SEVERITY_ERROR, 1},
    {"Create the pool for the queue family that the command pool uses.", 537, 2, SEVERITY_ERROR, 0},
    {"Reset performance queries in a separate command buffer: this one runs once per pass.", 539, 3, SEVERITY_ERROR, 1},
    {"Keep counterPassIndex below the pass count that the driver gives for the pool's counters.", 542, 2, SEVERITY_ERROR, 1},
    {"Write timestamps to a pool of type VK_QUERY_TYPE_TIMESTAMP.", 544, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use vkCmdWriteTimestamp.", 546, 1, SEVERITY_ERROR, 0},
    {"Pass one pipeline stage bit.", 547, 2, SEVERITY_ERROR, 0},
    {"Pass one stage; write a timestamp for each stage of interest.", 549, 1, SEVERITY_ERROR, 0},
    {"Choose a stage that this queue family runs, such as the bottom of the pipe.", 550, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use the top of the pipe.", 552, 1, SEVERITY_ERROR, 0},
    {"Enable geometryShader, or choose another stage.", 553, 2, SEVERITY_ERROR, 0},
    {"Enable tessellationShader, or choose another stage.", 555, 2, SEVERITY_ERROR, 0},
    {"Enable conditionalRendering, or choose another stage.", 557, 2, SEVERITY_ERROR, 0},
    {"Enable fragmentDensityMap, or choose another stage.", 559, 2, SEVERITY_ERROR, 0},
    {"Enable transformFeedback, or choose another stage.", 561, 2, SEVERITY_ERROR, 0},
    {"Enable meshShader, or choose another stage.", 563, 2, SEVERITY_ERROR, 0},
    {"Enable taskShader, or choose another stage.", 565, 2, SEVERITY_ERROR, 0},
    {"Enable attachmentFragmentShadingRate or shadingRateImage, or choose another stage.", 567, 2, SEVERITY_ERROR, 0},
    {"Enable rayTracingPipeline or VK_NV_ray_tracing, or choose another stage.", 569, 2, SEVERITY_ERROR, 0},
    {"Enable subpassShading, or choose another stage.", 571, 1, SEVERITY_ERROR, 0},
    {"Enable invocationMask, or choose another stage.", 572, 1, SEVERITY_ERROR, 0},
    {"Enable accelerationStructure, or choose another stage.", 573, 1, SEVERITY_ERROR, 0},
    {"Enable rayTracingMaintenance1, or choose another stage.", 574, 1, SEVERITY_ERROR, 0},
    {"Enable micromap, or choose another stage.", 575, 1, SEVERITY_ERROR, 0},
    {"Choose one of the properties that this command can write.", 576, 3, SEVERITY_ERROR, 0},
    {"Use a pool created for the property being written.", 579, 3, SEVERITY_ERROR, 0},
    {"Build it with the allow-compaction flag before asking for its compacted size.", 582, 3, SEVERITY_ERROR, 1},
    {"Ask for the bottom-level pointer count of top-level structures only.", 585, 1, SEVERITY_ERROR, 1},
    {"Enable inheritedQueries, or clear occlusionQueryEnable.", 586, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or clear queryFlags.", 587, 1, SEVERITY_ERROR, 0},
    {"Set queryFlags to 0 or VK_QUERY_CONTROL_PRECISE_BIT.", 588, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery, or clear pipelineStatistics.", 589, 1, SEVERITY_ERROR, 0},
    {"Set occlusionQueryEnable and enable occlusionQueryPrecise, or drop the precise flag.", 590, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or end the query before executing secondaries.", 591, 1, SEVERITY_ERROR, 1},
    {"End the query first: secondaries inherit only occlusion and statistics queries.", 592, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with occlusionQueryEnable set.", 593, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with the active query's flags in queryFlags.", 594, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with every statistic of the active query in pipelineStatistics.", 595, 1, SEVERITY_ERROR, 1},
    {"End the primary's query first, or take the query out of the secondary.", 596, 1, SEVERITY_ERROR, 1},
    {"Record the command buffer again, to its end, and keep what it uses alive until it has run.", 597, 3, SEVERITY_ERROR, 1},
    {"Set maxSets to the number of sets that the pool will hold at once.", 600, 1, SEVERITY_ERROR, 0},
    {"Choose host-only or update-after-bind for a pool, not both.", 601, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or drop the host-only flag.", 602, 2, SEVERITY_ERROR, 0},
    {"Enable descriptorPoolOverallocation, or drop the overallocation flags.", 604, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or list concrete descriptor types.", 605, 1, SEVERITY_ERROR, 0},
    {"Give mutable entries type lists that are equal or have nothing in common.", 606, 1, SEVERITY_ERROR, 0},
    {"Name only engines that the physical device's queue families report.", 607, 1, SEVERITY_ERROR, 0},
    {"Chain a VkDescriptorPoolInlineUniformBlockCreateInfo with room for at least one binding.", 608, 1, SEVERITY_ERROR, 0},
    {"Point pPoolSizes at poolSizeCount entries.", 609, 1, SEVERITY_ERROR, 0},
    {"Leave out the types that the pool does not need.", 610, 1, SEVERITY_ERROR, 0},
    {"Give inline uniform blocks a size in bytes that 4 divides.", 611, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_TYPE values.", 612, 5, SEVERITY_ERROR, 0},
    {"Wait for the work that binds the pool's sets, or give each frame in flight its own pool. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 617, 2, SEVERITY_ERROR, 1},
    {"Skip the call when there are no sets.", 619, 4, SEVERITY_ERROR, 0},
    {"Pass one live descriptor set layout for each set.", 623, 3, SEVERITY_ERROR, 1},
    {"Push these descriptors in the command buffer, or create the layout without the push flag.", 626, 1, SEVERITY_ERROR, 0},
    {"Write these descriptors to a buffer, or create the layout without the descriptor buffer flag.", 627, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the update-after-bind flag.", 628, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the host-only flag.", 629, 1, SEVERITY_ERROR, 0},
    {"Give one variable count for each set being allocated, or none.", 630, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCounts at one count for each set.", 631, 1, SEVERITY_ERROR, 0},
    {"Lower the count, or raise descriptorCount of the layout's variable binding.", 632, 1, SEVERITY_ERROR, 0},
    {"Raise maxSets, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 633, 1, SEVERITY_ERROR, 1},
    {"Raise the pool's sizes, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 634, 1, SEVERITY_ERROR, 1},
    {"Create the pool with VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT, or reset it as a whole.", 635, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that binds a set before freeing it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 636, 1, SEVERITY_ERROR, 1},
    {"Return each set to the pool that it came from.", 637, 1, SEVERITY_ERROR, 1},
    {"Use only live sets: freeing a set, or resetting or destroying its pool, ends its life.", 638, 6, SEVERITY_ERROR, 1},
    {"Copy from a live set: freeing a set, or resetting or destroying its pool, ends its life.", 644, 1, SEVERITY_ERROR, 1},
    {"Copy to a live set: freeing a set, or resetting or destroying its pool, ends its life.", 645, 1, SEVERITY_ERROR, 1},
    {"Bind only real sets, or enable graphicsPipelineLibrary, which allows gaps.", 646, 2, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 648, 4, SEVERITY_ERROR, 1},
    {"Pass a pipeline layout that was created and has not been destroyed.", 652, 8, SEVERITY_ERROR, 1},
    {"Bind only as many sets as the pipeline layout has, counting from firstSet.", 660, 2, SEVERITY_ERROR, 0},
    {"Bind the set at the index, and with the pipeline layout, that has its set layout or an identical one.", 662, 2, SEVERITY_ERROR, 1},
    {"Copy the descriptors into a set from an ordinary pool, and bind that.", 664, 2, SEVERITY_ERROR, 1},
    {"Bind these descriptors with vkCmdSetDescriptorBufferOffsetsEXT, or create the layout without the descriptor buffer flag.", 666, 2, SEVERITY_ERROR, 1},
    {"Pass one offset for each dynamic buffer descriptor of the sets, in order of set, binding and array element.", 668, 2, SEVERITY_ERROR, 1},
    {"Point pDynamicOffsets at dynamicOffsetCount offsets.", 670, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 671, 2, SEVERITY_ERROR, 1},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 673, 2, SEVERITY_ERROR, 1},
    {"Wait for the work that binds the set, or give each frame in flight a set of its own. A binding with the update-after-bind or the update-unused-while-pending flag is exempt. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 675, 1, SEVERITY_ERROR, 1},
    {"Update a set before it is bound, or use another set, and record the command buffer again. A binding with the update-after-bind or the update-unused-while-pending flag is exempt.", 676, 94, SEVERITY_ERROR, 1},
    {"Let one thread at a time update a set, or give the binding the update-after-bind flag.", 770, 2, SEVERITY_ERROR, 1},
    {"Leave out writes of no descriptors.", 772, 1, SEVERITY_ERROR, 0},
    {"Do not write to a set whose layout has no bindings.", 773, 1, SEVERITY_ERROR, 1},
    {"Write to a binding number that the layout of the set has.", 774, 3, SEVERITY_ERROR, 1},
    {"Write to a binding that holds descriptors. A variable binding holds as many as were asked for when the set was allocated.", 777, 1, SEVERITY_ERROR, 1},
    {"Use the type that the layout gives the binding, or write to another binding.", 778, 1, SEVERITY_ERROR, 1},
    {"Write one of the types in the binding's list, or add this type to it.", 779, 1, SEVERITY_ERROR, 1},
    {"Write fewer descriptors, or give the binding more.", 780, 3, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 783, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 784, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 785, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 786, 1, SEVERITY_ERROR, 1},
    {"Leave this binding unwritten: its samplers come from the layout.", 787, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 788, 3, SEVERITY_ERROR, 0},
    {"Update a number of bytes that 4 divides.", 791, 3, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetInlineUniformBlock whose dataSize equals descriptorCount.", 794, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureKHR whose accelerationStructureCount equals descriptorCount.", 795, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureNV whose accelerationStructureCount equals descriptorCount.", 796, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetTensorARM whose tensorViewCount equals descriptorCount.", 797, 1, SEVERITY_ERROR, 0},
    {"Point pBufferInfo at descriptorCount structures.", 798, 1, SEVERITY_ERROR, 0},
    {"Point pImageInfo at descriptorCount structures.", 799, 3, SEVERITY_ERROR, 0},
    {"Give a buffer, or enable nullDescriptor.", 802, 1, SEVERITY_ERROR, 0},
    {"With no buffer, set offset to 0 and range to VK_WHOLE_SIZE.", 803, 1, SEVERITY_ERROR, 0},
    {"Set range to the number of bytes that the shader may use, or to VK_WHOLE_SIZE.", 804, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 805, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 806, 1, SEVERITY_ERROR, 0},
    {"Give a buffer view, or enable nullDescriptor.", 807, 1, SEVERITY_ERROR, 0},
    {"Give an image view, or enable nullDescriptor.", 808, 1, SEVERITY_ERROR, 0},
    {"Give an image view: this type cannot be a null descriptor.", 809, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCopies at descriptorCopyCount structures.", 810, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 811, 1, SEVERITY_ERROR, 0},
    {"Set pNext to NULL.", 812, 1, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 813, 1, SEVERITY_ERROR, 1},
    {"Copy from a binding that the layout of the set has, and that holds descriptors.", 814, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 815, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 816, 1, SEVERITY_ERROR, 1},
    {"Copy to a binding that the layout of the set has, and that holds descriptors.", 817, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 818, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 819, 1, SEVERITY_ERROR, 1},
    {"Copy a number of bytes that 4 divides.", 820, 1, SEVERITY_ERROR, 1},
    {"Copy between bindings of one type.", 821, 1, SEVERITY_ERROR, 1},
    {"Leave this binding out of the copy: its samplers come from the layout.", 822, 1, SEVERITY_ERROR, 1},
    {"Copy to descriptors that are not among those being copied.", 823, 1, SEVERITY_ERROR, 1},
    {"Create the destination's layout with the update-after-bind flag too, or write the descriptors instead.", 824, 1, SEVERITY_ERROR, 1},
    {"Create the source's layout with the update-after-bind or the host-only flag, or write the descriptors instead.", 825, 1, SEVERITY_ERROR, 1},
    {"Allocate the destination from an update-after-bind pool too, or write the descriptors instead.", 826, 1, SEVERITY_ERROR, 1},
    {"Allocate the source from an update-after-bind or a host-only pool, or write the descriptors instead.", 827, 1, SEVERITY_ERROR, 1},
    {"Copy only descriptors whose type is in the destination binding's list.", 828, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptor with the destination's type before copying it.", 829, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptors first, or give both bindings the same list of types.", 830, 1, SEVERITY_ERROR, 1},
    {"Pass an update template that was created and has not been destroyed.", 831, 4, SEVERITY_ERROR, 1},
    {"Point pData at the descriptors, laid out by the offsets and strides of the template's entries.", 835, 3, SEVERITY_ERROR, 0},
    {"Give the template at least one entry.", 838, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorUpdateEntries at descriptorUpdateEntryCount entries.", 839, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE values.", 840, 1, SEVERITY_ERROR, 0},
    {"Pass the live layout of the sets that the template will update.", 841, 1, SEVERITY_ERROR, 1},
    {"Update sets with mutable bindings through vkUpdateDescriptorSets.", 842, 1, SEVERITY_ERROR, 0},
    {"Point pBindings at bindingCount bindings.", 843, 1, SEVERITY_ERROR, 0},
    {"Give each binding a number of its own. One binding can serve several stages.", 844, 1, SEVERITY_ERROR, 0},
    {"Use VK_SHADER_STAGE_ALL, or only bits of VkShaderStageFlagBits.", 845, 1, SEVERITY_ERROR, 0},
    {"Give an input attachment to the fragment stage alone.", 846, 1, SEVERITY_ERROR, 0},
    {"Give a live sampler for each element, or leave pImmutableSamplers NULL.", 847, 1, SEVERITY_ERROR, 1},
    {"Write a sampler with a custom border color to the set, in place of making it immutable.", 848, 1, SEVERITY_ERROR, 1},
    {"Put samplers with a Y'CbCr conversion in a binding of their own.", 849, 1, SEVERITY_ERROR, 1},
    {"Use a combined image sampler for a sampler with a Y'CbCr conversion.", 850, 1, SEVERITY_ERROR, 1},
    {"Enable the inlineUniformBlock feature when creating the device.", 851, 1, SEVERITY_ERROR, 0},
    {"Round the block's descriptorCount, which is in bytes, up to a multiple of 4.", 852, 1, SEVERITY_ERROR, 0},
    {"Use a uniform buffer for a block of this size.", 853, 1, SEVERITY_ERROR, 0},
    {"Enable the mutableDescriptorType feature when creating the device.", 854, 1, SEVERITY_ERROR, 0},
    {"Leave pImmutableSamplers NULL for a mutable binding.", 855, 1, SEVERITY_ERROR, 0},
    {"Chain a VkMutableDescriptorTypeCreateInfoEXT with a list at the same index as each binding.", 856, 1, SEVERITY_ERROR, 0},
    {"Point pMutableDescriptorTypeLists at that many lists.", 857, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorTypes at descriptorTypeCount types.", 858, 1, SEVERITY_ERROR, 0},
    {"List the types that the mutable binding can take.", 859, 1, SEVERITY_ERROR, 0},
    {"Leave the list empty for a binding that is not mutable. Lists go by the index in pBindings.", 860, 1, SEVERITY_ERROR, 0},
    {"List each descriptor type once.", 861, 1, SEVERITY_ERROR, 0},
    {"List the types themselves.", 862, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a binding of its own.", 863, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a binding of its own.", 864, 1, SEVERITY_ERROR, 0},
    {"Give an inline uniform block a binding of its own.", 865, 1, SEVERITY_ERROR, 0},
    {"Push a buffer that is not dynamic, with the offset in its descriptor.", 866, 1, SEVERITY_ERROR, 0},
    {"Use push constants, or another set, for this block.", 867, 1, SEVERITY_ERROR, 0},
    {"Give a pushed binding one type.", 868, 1, SEVERITY_ERROR, 0},
    {"Move some of the bindings to a set that is not pushed.", 869, 1, SEVERITY_ERROR, 0},
    {"Of the binding flags, a pushed binding can have only the one for partially bound.", 870, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 871, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 872, 1, SEVERITY_ERROR, 0},
    {"Drop the update-after-bind flag: descriptor buffers need none.", 873, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 874, 1, SEVERITY_ERROR, 0},
    {"Use a buffer that is not dynamic, and move the set's offset.", 875, 1, SEVERITY_ERROR, 0},
    {"Add VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT.", 876, 1, SEVERITY_ERROR, 0},
    {"Keep only samplers in a layout for embedded samplers.", 877, 1, SEVERITY_ERROR, 0},
    {"Give each embedded sampler a binding of its own.", 878, 1, SEVERITY_ERROR, 0},
    {"Name the embedded sampler in pImmutableSamplers.", 879, 1, SEVERITY_ERROR, 0},
    {"Enable the perStageDescriptorSet feature when creating the device.", 880, 1, SEVERITY_ERROR, 0},
    {"Give bindings that share a number different stages.", 881, 1, SEVERITY_ERROR, 0},
    {"In a per-stage layout, use only the five graphics stages of Vulkan 1.0 and compute.", 882, 1, SEVERITY_ERROR, 0},
    {"Give flags for every binding, in the order of pBindings, or for none.", 883, 1, SEVERITY_ERROR, 0},
    {"Point pBindingFlags at bindingCount values of VkDescriptorBindingFlags.", 884, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingUpdateUnusedWhilePending feature when creating the device.", 885, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingPartiallyBound feature when creating the device.", 886, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingVariableDescriptorCount feature when creating the device.", 887, 1, SEVERITY_ERROR, 0},
    {"Give the variable binding the highest number of its layout. Its place in pBindings does not matter.", 888, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a fixed count.", 889, 1, SEVERITY_ERROR, 0},
    {"Add that flag to the layout, and allocate its sets from an update-after-bind pool.", 890, 1, SEVERITY_ERROR, 0},
    {"Move the dynamic buffers to another set layout.", 891, 1, SEVERITY_ERROR, 0},
    {"Drop the update-after-bind flag from this binding.", 892, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 893, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 894, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 895, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 896, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 897, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 898, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 899, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 900, 1, SEVERITY_ERROR, 0},
    {"Ask vkGetDescriptorSetLayoutSupport first, and use fewer descriptors if it refuses.", 901, 1, SEVERITY_ERROR, 0},
    {"Merge some sets. Every device can bind four.", 902, 1, SEVERITY_ERROR, 0},
    {"Give an empty set layout for a set number that is not used.", 903, 1, SEVERITY_ERROR, 0},
    {"Merge the pushed bindings into one set.", 904, 1, SEVERITY_ERROR, 0},
    {"Copy from host-only sets into sets of another layout, and name that one here.", 905, 1, SEVERITY_ERROR, 1},
    {"Create every set layout of a pipeline layout for descriptor buffers, or none.", 906, 1, SEVERITY_ERROR, 1},
    {"Add VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT.", 907, 1, SEVERITY_ERROR, 0},
    {"Point pPushConstantRanges at pushConstantRangeCount ranges.", 908, 1, SEVERITY_ERROR, 0},
    {"Give each stage one range that covers all that it reads. Ranges of different stages may overlap.", 909, 1, SEVERITY_ERROR, 0},
    {"Move data beyond the limit to a uniform buffer. Every device has 128 bytes.", 910, 1, SEVERITY_ERROR, 0},
    {"Move data beyond the limit to a uniform buffer. Every device has 128 bytes.", 911, 1, SEVERITY_ERROR, 0},
    {"Start the range at a multiple of 4.", 912, 1, SEVERITY_ERROR, 0},
    {"Leave out an empty range.", 913, 1, SEVERITY_ERROR, 0},
    {"Round the size up to a multiple of 4.", 914, 1, SEVERITY_ERROR, 0},
    {"Name at least one shader stage.", 915, 3, SEVERITY_ERROR, 0},
    {"Use only bits of VkShaderStageFlagBits.", 918, 3, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 921, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 922, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 923, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 924, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 925, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 926, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 927, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 928, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 929, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 930, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 931, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 932, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 933, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 934, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 935, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 936, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 937, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 938, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 939, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 940, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 941, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 942, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 943, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 944, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 945, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 946, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 947, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 948, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 949, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 950, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 951, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 952, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 953, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 954, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 955, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 956, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 957, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 958, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 959, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 960, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 961, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 962, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 963, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 964, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 965, 1, SEVERITY_ERROR, 0},
    {"Pass a value of VkPipelineBindPoint.", 966, 3, SEVERITY_ERROR, 0},
    {"Record this in a command buffer from a queue family that can run those shaders.", 969, 6, SEVERITY_ERROR, 0},
    {"Pass a pipeline layout, or enable the dynamicPipelineLayout feature and chain its create info.", 975, 3, SEVERITY_ERROR, 0},
    {"Pass a pipeline layout, or chain its create info.", 978, 3, SEVERITY_ERROR, 0},
    {"Enable VK_KHR_push_descriptor, or the pushDescriptor feature of Vulkan 1.4.", 981, 6, SEVERITY_ERROR, 0},
    {"Name a set that the pipeline layout has.", 987, 5, SEVERITY_ERROR, 1},
    {"Pass the number that the push set has in the pipeline layout.", 992, 5, SEVERITY_ERROR, 1},
    {"A null set layout takes no descriptors.", 997, 5, SEVERITY_ERROR, 1},
    {"Leave out a push of nothing.", 1002, 2, SEVERITY_ERROR, 0},
    {"Point pDescriptorWrites at descriptorWriteCount writes.", 1004, 2, SEVERITY_ERROR, 0},
    {"Create the template with VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS.", 1006, 2, SEVERITY_ERROR, 1},
    {"Create a template for each set number.", 1008, 2, SEVERITY_ERROR, 1},
    {"Push with the layout that the template was created with.", 1010, 2, SEVERITY_ERROR, 1},
    {"Point pData at the descriptors.", 1012, 1, SEVERITY_ERROR, 0},
    {"Set dataSize to the write's descriptorCount.", 1013, 1, SEVERITY_ERROR, 0},
    {"Set dataSize to the write's descriptorCount, a multiple of 4.", 1014, 1, SEVERITY_ERROR, 0},
    {"Point pData at dataSize bytes.", 1015, 1, SEVERITY_ERROR, 0},
    {"Write a buffer that is alive.", 1016, 1, SEVERITY_ERROR, 1},
    {"Write a sampler that is alive.", 1017, 1, SEVERITY_ERROR, 1},
    {"Write an image view that is alive.", 1018, 1, SEVERITY_ERROR, 1},
    {"Write a buffer view that is alive.", 1019, 1, SEVERITY_ERROR, 1},
    {"Write an acceleration structure that is alive.", 1020, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1021, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1022, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1023, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1024, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1025, 1, SEVERITY_ERROR, 1},
    {"Keep the offset inside the buffer.", 1026, 1, SEVERITY_ERROR, 1},
    {"Keep offset plus range within the buffer, or create a larger one.", 1027, 1, SEVERITY_ERROR, 1},
    {"Bind memory to the buffer before writing it to a set, and keep that memory.", 1028, 1, SEVERITY_ERROR, 1},
    {"Create the buffer with that usage.", 1029, 1, SEVERITY_ERROR, 1},
    {"Create the buffer with that usage.", 1030, 1, SEVERITY_ERROR, 1},
    {"Give the descriptor only the range that the shader reads, or use a storage buffer.", 1031, 1, SEVERITY_ERROR, 1},
    {"Split the buffer among several descriptors, or reach it by its device address.", 1032, 1, SEVERITY_ERROR, 1},
    {"Create the buffer, and its view, with that usage.", 1033, 1, SEVERITY_ERROR, 1},
    {"Create the buffer, and its view, with that usage.", 1034, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1035, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1036, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1037, 1, SEVERITY_ERROR, 1},
    {"Name the layout that the image has when the shader reads it, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1038, 1, SEVERITY_ERROR, 0},
    {"Name the layout that the image has when the shader reads it, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1039, 1, SEVERITY_ERROR, 0},
    {"Name the layout that the attachment has in the subpass that reads it.", 1040, 1, SEVERITY_ERROR, 0},
    {"Use a storage image in VK_IMAGE_LAYOUT_GENERAL.", 1041, 1, SEVERITY_ERROR, 0},
    {"Name a read-only layout for depth or stencil.", 1042, 1, SEVERITY_ERROR, 1},
    {"Name a layout for color, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1043, 1, SEVERITY_ERROR, 1},
    {"Create a second view, of the one aspect that the shader reads.", 1044, 1, SEVERITY_ERROR, 1},
    {"Create a view with the identity swizzle for this use.", 1045, 1, SEVERITY_ERROR, 1},
    {"Create a view without a minLod for this use.", 1046, 1, SEVERITY_ERROR, 1},
    {"Write a 3D view of this image.", 1047, 1, SEVERITY_ERROR, 1},
    {"Write a view of a 2D image here.", 1048, 1, SEVERITY_ERROR, 1},
    {"Enable the image2DViewOf3D feature when creating the device, or write a 3D view.", 1049, 1, SEVERITY_ERROR, 1},
    {"Enable the sampler2DViewOf3D feature when creating the device, or write a 3D view.", 1050, 1, SEVERITY_ERROR, 1},
    {"Create the image with that flag, or write a 3D view.", 1051, 1, SEVERITY_ERROR, 1},
    {"Make the comparison sampler immutable, or enable that feature.", 1052, 1, SEVERITY_ERROR, 1},
    {"Sample it through an immutable sampler with a Y'CbCr conversion, or one plane at a time.", 1053, 1, SEVERITY_ERROR, 1},
    {"Use a combined image sampler, with an immutable sampler that has the same conversion.", 1054, 1, SEVERITY_ERROR, 1},
    {"Create the view with the immutable sampler's conversion.", 1055, 1, SEVERITY_ERROR, 1},
    {"Give the binding an immutable sampler that has the view's conversion.", 1056, 1, SEVERITY_ERROR, 1},
    {"Write a view that has the same conversion.", 1057, 1, SEVERITY_ERROR, 1},
    {"Set accelerationStructureCount to the write's descriptorCount.", 1058, 1, SEVERITY_ERROR, 0},
    {"Write an acceleration structure, or enable the nullDescriptor feature.", 1059, 1, SEVERITY_ERROR, 0},
    {"Write the top-level structure that has this one as an instance.", 1060, 1, SEVERITY_ERROR, 1},
    {"Write the descriptor with the range of one item, and keep the last item inside the buffer.", 1061, 2, SEVERITY_ERROR, 1},
    {"Write a dynamic buffer with the range of one item, not VK_WHOLE_SIZE.", 1063, 2, SEVERITY_ERROR, 1},
    {"Wait for that work first, or put off destroying it until the frame's fence has signalled.", 1065, 9, SEVERITY_ERROR, 1},
    {"Add the binding to that set's layout, with this stage among its stageFlags, or correct the shader's set and binding.", 1074, 4, SEVERITY_ERROR, 1},
    {"Give the binding the type that the shader declares.", 1078, 4, SEVERITY_ERROR, 1},
    {"Raise the binding's descriptorCount to the array's length.", 1082, 4, SEVERITY_ERROR, 1},
    {"Declare one block, or use uniform buffers.", 1086, 4, SEVERITY_ERROR, 1},
    {"Bind that set before this command, at its bind point, with a layout that is compatible with the shader's: the same set layouts up to that number, and the same push constant ranges.", 1090, 26, SEVERITY_ERROR, 1},
    {"Bind descriptor buffers for this pipeline, or create it for descriptor sets.", 1116, 26, SEVERITY_ERROR, 1},
    {"Create the pipeline with that flag, or bind descriptor sets.", 1142, 26, SEVERITY_ERROR, 1},
    {"Write the descriptor before the draw, and write it again after replacing what it holds. A binding that may stay blank needs VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT.", 1168, 26, SEVERITY_ERROR, 1},
    {"Write a view of the type that the shader declares.", 1194, 26, SEVERITY_ERROR, 1},
    {"Declare the variable with the numeric type of the view's format, or write a view with another format.", 1220, 26, SEVERITY_ERROR, 1},
    {"Resolve the image first, or declare the variable as multisampled.", 1246, 26, SEVERITY_ERROR, 1},
    {"Write a multisampled image, or declare the variable as single-sampled.", 1272, 26, SEVERITY_ERROR, 1},
    {"Write a view of a depth format, also where it is only a placeholder.", 1298, 26, SEVERITY_ERROR, 1},
    {"Sample this format with VK_FILTER_NEAREST, or choose one that can be filtered.", 1324, 26, SEVERITY_ERROR, 1},
    {"Sample this format with VK_SAMPLER_MIPMAP_MODE_NEAREST, or choose one that can be filtered.", 1350, 26, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 1376, 19, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 1395, 19, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 1414, 19, SEVERITY_ERROR, 1},
    {"End the query before drawing with vertex shaders.", 1433, 19, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw.", 1452, 5, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw, and count its primitives with a mesh query.", 1457, 5, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw, or count only task, mesh and fragment invocations.", 1462, 5, SEVERITY_ERROR, 1},
    {"Create a template for each set layout.", 1467, 1, SEVERITY_ERROR, 1},
    {"Give each thread a pool of its own, or guard the pool with a lock.", 1468, 1, SEVERITY_ERROR, 0},
    {"Keep a descriptor set layout until its sets need no more updates.", 1469, 1, SEVERITY_ERROR, 1},
    {"Fill every element, with a placeholder if need be, or give the binding VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT.", 1470, 1, SEVERITY_WARNING, 1},
    {"If the shader can reach that read with this view, write one that suits the variable.", 1471, 1, SEVERITY_WARNING, 1},
    {"Wait for that work first. If no shader can choose this element, give the binding VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT.", 1472, 1, SEVERITY_WARNING, 1},
    {"Submit the work that writes these queries first, or poll with VK_QUERY_RESULT_WITH_AVAILABILITY_BIT instead of waiting.", 1473, 1, SEVERITY_WARNING, 1},
    {"Wait for that work first, as on a slower run the read finds nothing. A program that goes on only when the read succeeds is right, and looks the same: then put this id in message_id_filter.", 1474, 1, SEVERITY_WARNING, 1},
    {"Wait for the submission that resets these queries before reading them, or reset them on the host.", 1475, 1, SEVERITY_WARNING, 1},
    {"Wait for the submission that copies the results before destroying the pool.", 1476, 1, SEVERITY_WARNING, 1},
    {"Make stride at least as large as one whole result.", 1477, 1, SEVERITY_WARNING, 0},
    {"Other drivers refuse this allocation. If the program then moves on to another pool, all is well, and the strict_descriptor_pools setting lets you try that path here. If not, make the pool larger.", 1478, 1, SEVERITY_WARNING, 1},
    {"Add that many descriptors of this type to pPoolSizes, for each set: a driver that counts them refuses it from any pool of these sizes.", 1479, 1, SEVERITY_WARNING, 1},
    {"If the program moves on to another pool, all is well. If not, make it do so, or make the pool larger.", 1480, 1, SEVERITY_INFO, 1},
    {"Correct or remove it; docs/settings.md lists every setting.", 1481, 1, SEVERITY_WARNING, 0},
    {"Stay within the limit to have it checked; its calls reach the driver unchanged.", 1482, 1, SEVERITY_WARNING, 0},
    {"Free host memory and run again to have everything checked.", 1483, 1, SEVERITY_WARNING, 0},
    {NULL, 1484, 1, SEVERITY_INFO, 0},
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
    {"VUID-vkCreateDescriptorSetLayout-device-parameter", 0x8e0686ee, 2},
    {"VUID-vkCreatePipelineLayout-device-parameter", 0xbd724292, 2},
    {"VUID-vkDestroyDescriptorSetLayout-device-parameter", 0xb76782a2, 2},
    {"VUID-vkDestroyPipelineLayout-device-parameter", 0xdb21d8f2, 2},
    {"VUID-vkCmdBeginQuery-commandBuffer-parameter", 0xfe3d8052, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-parameter", 0x6fca1d8b, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-parameter", 0xf95e0870, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-parameter", 0x2ff939a8, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-parameter", 0x5c9f0baa, 1},
    {"VUID-vkCmdResetQueryPool-commandBuffer-parameter", 0x2adb3458, 1},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-parameter", 0x6e8c342d, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-parameter", 0xba3caa23, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-parameter", 0x5478d740, 1},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-parameter", 0x536395a4, 2},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-parameter", 0x566918d4, 2},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-parameter", 0x83c04a9a, 2},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-parameter", 0x27d33c78, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-parameter", 0x7332125b, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-parameter", 0x8967d6b0, 2},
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
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-parent", 0x4c519bd0, 2},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-parent", 0x23e3b515, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-commonparent", 0x687d8a51, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-commonparent", 0xfcac31b8, 2},
    {"VUID-vkCmdPushDescriptorSet-commonparent", 0xa4272d91, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commonparent", 0x15af5c2c, 2},
    {"VUID-vkAcquireProfilingLockKHR-pInfo-parameter", 0xbfd9386a, 1},
    {"VUID-vkCreateQueryPool-pCreateInfo-parameter", 0x7f65f140, 1},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pPerformanceQueryCreateInfo-parameter", 0xd906f5f0, 1},
    {"VUID-vkAllocateDescriptorSets-pAllocateInfo-parameter", 0x2cfa53ad, 2},
    {"VUID-vkCreateDescriptorPool-pCreateInfo-parameter", 0xa5d8a171, 2},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-parameter", 0xf40e9fdb, 1},
    {"VUID-vkCreateDescriptorUpdateTemplate-pCreateInfo-parameter", 0x43bbef3a, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-parameter", 0x71cf1c49, 2},
    {"VUID-vkCreateDescriptorSetLayout-pCreateInfo-parameter", 0x6f44a8fc, 2},
    {"VUID-vkCreatePipelineLayout-pCreateInfo-parameter", 0x7dad45a3, 2},
    {"VUID-vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-parameter", 0xf190ecca, 2},
    {"VUID-vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-parameter", 0x428541a1, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-pPushDescriptorSetWithTemplateInfo-parameter", 0xc976bb14, 2},
    {"VUID-vkGetQueryPoolResults-pData-parameter", 0xb7cc087a, 1},
    {"VUID-vkCreateQueryPool-pQueryPool-parameter", 0x77dc9511, 1},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pNumPasses-parameter", 0xb123ca54, 1},
    {"VUID-vkAllocateDescriptorSets-pDescriptorSets-parameter", 0x96a5ef11, 2},
    {"VUID-vkCreateDescriptorPool-pDescriptorPool-parameter", 0x14df3d1f, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-pDescriptorUpdateTemplate-parameter", 0xeb3e7230, 2},
    {"VUID-vkCreateDescriptorSetLayout-pSetLayout-parameter", 0xef4a548c, 2},
    {"VUID-vkCreatePipelineLayout-pPipelineLayout-parameter", 0xf8ad0033, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-sType-sType", 0xd41ce6f3, 1},
    {"VUID-VkQueryPoolCreateInfo-sType-sType", 0xa4cedca2, 1},
    {"VUID-VkDescriptorPoolCreateInfo-sType-sType", 0xcedc8f70, 2},
    {"VUID-VkDescriptorSetAllocateInfo-sType-sType", 0x98cce56a, 2},
    {"VUID-VkWriteDescriptorSet-sType-sType", 0x83396655, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-sType-sType", 0xb9a62eae, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-sType-sType", 0x3cc1e4ad, 2},
    {"VUID-VkPipelineLayoutCreateInfo-sType-sType", 0xd2996cf8, 2},
    {"VUID-VkBindDescriptorSetsInfo-sType-sType", 0xcfbb6e43, 2},
    {"VUID-VkPushDescriptorSetInfo-sType-sType", 0xb9b02c94, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-sType-sType", 0xa0a92b7, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-pNext-pNext", 0x7bd4be9b, 1},
    {"VUID-VkQueryPoolCreateInfo-pNext-pNext", 0xafdf5af8, 1},
    {"VUID-VkDescriptorPoolCreateInfo-pNext-pNext", 0x9263a05f, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pNext-pNext", 0x82ec0829, 2},
    {"VUID-VkWriteDescriptorSet-pNext-pNext", 0x44688fe4, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pNext-pNext", 0xc83a6eef, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pNext-pNext", 0x2b747b43, 2},
    {"VUID-VkBindDescriptorSetsInfo-pNext-pNext", 0x8fa8e3f8, 2},
    {"VUID-VkPushDescriptorSetInfo-pNext-pNext", 0x5996c0b2, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pNext-pNext", 0x1c8c4c50, 2},
    {"VUID-VkQueryPoolCreateInfo-sType-unique", 0x2c3df91a, 1},
    {"VUID-VkDescriptorPoolCreateInfo-sType-unique", 0xcb58b6ea, 2},
    {"VUID-VkDescriptorSetAllocateInfo-sType-unique", 0x31345250, 2},
    {"VUID-VkWriteDescriptorSet-sType-unique", 0x3a822396, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-sType-unique", 0xdbfe30e3, 2},
    {"VUID-VkBindDescriptorSetsInfo-sType-unique", 0x92666bee, 2},
    {"VUID-VkPushDescriptorSetInfo-sType-unique", 0xdf350c8e, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-sType-unique", 0x1f4c703e, 2},
    {"VUID-vkGetQueryPoolResults-flags-parameter", 0x93af1b23, 1},
    {"VUID-VkQueryPoolCreateInfo-flags-parameter", 0x787c2965, 1},
    {"VUID-vkCmdBeginQuery-flags-parameter", 0x2b3dbc63, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-flags-parameter", 0x14eb3cf8, 1},
    {"VUID-vkCmdCopyQueryPoolResults-flags-parameter", 0x8ee05797, 1},
    {"VUID-VkDescriptorPoolCreateInfo-flags-parameter", 0xdcb304fc, 2},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryResultFlags-parameter", 0x911ab2ae, 1},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-parameter", 0xe7fa7d84, 2},
    {"VUID-VkPipelineLayoutCreateInfo-flags-parameter", 0xf56e6b2f, 2},
    {"VUID-vkResetDescriptorPool-flags-zerobitmask", 0x30963047, 2},
    {"VUID-VkAcquireProfilingLockInfoKHR-flags-zerobitmask", 0x565db376, 1},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-flags-zerobitmask", 0x4f3a0c99, 2},
    {"VUID-vkCreateQueryPool-pAllocator-parameter", 0x5e8153e7, 1},
    {"VUID-vkDestroyQueryPool-pAllocator-parameter", 0x8abd1dbd, 1},
    {"VUID-vkCreateDescriptorPool-pAllocator-parameter", 0xaf05c10e, 2},
    {"VUID-vkDestroyDescriptorPool-pAllocator-parameter", 0x583938ac, 2},
    {"VUID-vkCreateDescriptorUpdateTemplate-pAllocator-parameter", 0x17520b67, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-pAllocator-parameter", 0x28115dd2, 2},
    {"VUID-vkCreateDescriptorSetLayout-pAllocator-parameter", 0xef3c5c04, 2},
    {"VUID-vkCreatePipelineLayout-pAllocator-parameter", 0x3e01fe7c, 2},
    {"VUID-vkDestroyDescriptorSetLayout-pAllocator-parameter", 0xaf0455d0, 2},
    {"VUID-vkDestroyPipelineLayout-pAllocator-parameter", 0xa2f8ef3f, 2},
    {"VUID-vkDestroyQueryPool-queryPool-00794", 0x2eb0e404, 1},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00304", 0x6259aa99, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00356", 0x75159e80, 2},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00284", 0xf8568408, 2},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-00299", 0x98c18572, 2},
    {"VUID-vkDestroyQueryPool-queryPool-00795", 0x33ab7963, 1},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00305", 0xeb166e9b, 2},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00357", 0xae24126b, 2},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00285", 0x962b624e, 2},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-00300", 0xed6815a, 2},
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
    {"VUID-vkCmdDraw-commandBuffer-recording", 0xeeea097b, 8},
    {"VUID-vkCmdDrawIndexed-commandBuffer-recording", 0x5f8686c7, 8},
    {"VUID-vkCmdDrawIndexedIndirect-commandBuffer-recording", 0x68a8be1a, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-commandBuffer-recording", 0x63085f8e, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-commandBuffer-recording", 0xbce827b0, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-commandBuffer-recording", 0xf7f5f9e4, 8},
    {"VUID-vkCmdDrawIndirect-commandBuffer-recording", 0xe76e6655, 8},
    {"VUID-vkCmdDrawIndirect2KHR-commandBuffer-recording", 0xd2fc3d08, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-commandBuffer-recording", 0xf4c9a7b3, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-commandBuffer-recording", 0xaf24d1bc, 8},
    {"VUID-vkCmdDrawIndirectCount-commandBuffer-recording", 0xa35e0225, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-commandBuffer-recording", 0xc68d01ed, 8},
    {"VUID-vkCmdDrawMultiEXT-commandBuffer-recording", 0x2aa3b7a8, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-commandBuffer-recording", 0x78cc2ad0, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-commandBuffer-recording", 0x7736d6a1, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-commandBuffer-recording", 0xdeab8748, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-commandBuffer-recording", 0xae9a2ee8, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-commandBuffer-recording", 0x40de9c4a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-commandBuffer-recording", 0x47423985, 8},
    {"VUID-vkCmdDispatch-commandBuffer-recording", 0x532b383f, 9},
    {"VUID-vkCmdDispatchBase-commandBuffer-recording", 0xa9f2d525, 9},
    {"VUID-vkCmdDispatchIndirect-commandBuffer-recording", 0x12883789, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-commandBuffer-recording", 0x240d3894, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-commandBuffer-recording", 0x3ff752ff, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-commandBuffer-recording", 0x2e4f0e33, 10},
    {"VUID-vkCmdTraceRaysKHR-commandBuffer-recording", 0x2d9f170f, 10},
    {"VUID-vkCmdBeginDebugUtilsLabelEXT-commandBuffer-recording", 0xcee07c, 11},
    {"VUID-vkCmdBeginPerTileExecutionQCOM-commandBuffer-recording", 0xe49bd867, 12},
    {"VUID-vkCmdBeginQuery-commandBuffer-recording", 0xe20c337b, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-recording", 0xfbc0a19e, 1},
    {"VUID-vkCmdBeginRenderPass-commandBuffer-recording", 0x4c8889f3, 12},
    {"VUID-vkCmdBeginRenderPass2-commandBuffer-recording", 0x871d0560, 12},
    {"VUID-vkCmdBeginRendering-commandBuffer-recording", 0xa3c46249, 12},
    {"VUID-vkCmdBeginVideoCodingKHR-commandBuffer-recording", 0xd8d2ad46, 5},
    {"VUID-vkCmdBindDescriptorBufferEmbeddedSamplers2EXT-commandBuffer-recording", 0x3d81b3e8, 13},
    {"VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-commandBuffer-recording", 0x3fba5b8d, 13},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-recording", 0xc6a2ced4, 2},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-recording", 0x742161b4, 2},
    {"VUID-vkCmdBindPipeline-commandBuffer-recording", 0xea39881b, 14},
    {"VUID-vkCmdBindPipelineShaderGroupNV-commandBuffer-recording", 0x7551c948, 14},
    {"VUID-vkCmdBindShadersEXT-commandBuffer-recording", 0x824289e, 15},
    {"VUID-vkCmdBuildAccelerationStructureNV-commandBuffer-recording", 0xd2fef6e9, 3},
    {"VUID-vkCmdBuildAccelerationStructuresIndirectKHR-commandBuffer-recording", 0x3e184614, 3},
    {"VUID-vkCmdBuildAccelerationStructuresKHR-commandBuffer-recording", 0x484949d2, 3},
    {"VUID-vkCmdBuildMicromapsEXT-commandBuffer-recording", 0x97f97114, 4},
    {"VUID-vkCmdCopyAccelerationStructureKHR-commandBuffer-recording", 0xa5dd309d, 3},
    {"VUID-vkCmdCopyAccelerationStructureNV-commandBuffer-recording", 0xada82aa2, 3},
    {"VUID-vkCmdCopyMemoryToAccelerationStructureKHR-commandBuffer-recording", 0x3f18d071, 3},
    {"VUID-vkCmdCopyMemoryToMicromapEXT-commandBuffer-recording", 0xf2630cf3, 4},
    {"VUID-vkCmdCopyMicromapEXT-commandBuffer-recording", 0x6caf9c8b, 4},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-recording", 0xc0c13897, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-recording", 0x8879d9c2, 1},
    {"VUID-vkCmdDebugMarkerBeginEXT-commandBuffer-recording", 0x3290922e, 11},
    {"VUID-vkCmdDebugMarkerEndEXT-commandBuffer-recording", 0xd0688a89, 11},
    {"VUID-vkCmdDecodeVideoKHR-commandBuffer-recording", 0x842964dc, 5},
    {"VUID-vkCmdEncodeVideoKHR-commandBuffer-recording", 0xaa1399f7, 5},
    {"VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-recording", 0x3696cade, 11},
    {"VUID-vkCmdEndPerTileExecutionQCOM-commandBuffer-recording", 0xb28e05c1, 12},
    {"VUID-vkCmdEndQuery-commandBuffer-recording", 0x6c885ec7, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-recording", 0x72c6367a, 1},
    {"VUID-vkCmdEndRenderPass-commandBuffer-recording", 0xeda040a0, 12},
    {"VUID-vkCmdEndRenderPass2-commandBuffer-recording", 0xc0606a77, 12},
    {"VUID-vkCmdEndRendering-commandBuffer-recording", 0xb40b9119, 12},
    {"VUID-vkCmdEndRendering2KHR-commandBuffer-recording", 0x1c4dde34, 12},
    {"VUID-vkCmdEndVideoCodingKHR-commandBuffer-recording", 0x181701d3, 5},
    {"VUID-vkCmdExecuteCommands-commandBuffer-recording", 0xf30f5b40, 7},
    {"VUID-vkCmdExecuteGeneratedCommandsEXT-commandBuffer-recording", 0xe58e00b9, 16},
    {"VUID-vkCmdExecuteGeneratedCommandsNV-commandBuffer-recording", 0xbe8093c1, 16},
    {"VUID-vkCmdNextSubpass-commandBuffer-recording", 0x9a481294, 12},
    {"VUID-vkCmdNextSubpass2-commandBuffer-recording", 0x795c363a, 12},
    {"VUID-vkCmdPipelineBarrier-commandBuffer-recording", 0x362a65a9, 17},
    {"VUID-vkCmdPipelineBarrier2-commandBuffer-recording", 0xe51ba291, 17},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-recording", 0xf2225a7d, 2},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-recording", 0x77bfa4d7, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-recording", 0xd01f029, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-recording", 0x3e98a369, 2},
    {"VUID-vkCmdResetEvent-commandBuffer-recording", 0x2b2ffb3c, 17},
    {"VUID-vkCmdResetEvent2-commandBuffer-recording", 0x1ce30d82, 17},
    {"VUID-vkCmdResetQueryPool-commandBuffer-recording", 0x45e90123, 1},
    {"VUID-vkCmdSetDescriptorBufferOffsets2EXT-commandBuffer-recording", 0x6e29e60c, 13},
    {"VUID-vkCmdSetDescriptorBufferOffsetsEXT-commandBuffer-recording", 0xa6b38ab8, 13},
    {"VUID-vkCmdSetDeviceMask-commandBuffer-recording", 0xf497ad27, 7},
    {"VUID-vkCmdSetEvent-commandBuffer-recording", 0xc0aa7e75, 17},
    {"VUID-vkCmdSetEvent2-commandBuffer-recording", 0x86235b34, 17},
    {"VUID-vkCmdSetRasterizationStreamEXT-commandBuffer-recording", 0x1ec2226a, 18},
    {"VUID-vkCmdSetRasterizerDiscardEnable-commandBuffer-recording", 0xf7b2a90c, 18},
    {"VUID-vkCmdWaitEvents-commandBuffer-recording", 0xacc6c355, 17},
    {"VUID-vkCmdWaitEvents2-commandBuffer-recording", 0x7065e4c, 17},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-commandBuffer-recording", 0x6bcd96f9, 3},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-commandBuffer-recording", 0xc7214014, 3},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-commandBuffer-recording", 0x3cebc954, 4},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-recording", 0x272c38b3, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-recording", 0xbd86414e, 1},
    {"VUID-vkEndCommandBuffer-commandBuffer-00059", 0xdf9fb6be, 7},
    {"VUID-vkCmdBeginQuery-commandBuffer-cmdpool", 0x8dadbdcc, 1},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-cmdpool", 0x7dc55df3, 1},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-cmdpool", 0xb64aa367, 1},
    {"VUID-vkCmdEndQuery-commandBuffer-cmdpool", 0xd91487c2, 1},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-cmdpool", 0x245c84ce, 1},
    {"VUID-vkCmdResetQueryPool-commandBuffer-cmdpool", 0x475b15b1, 1},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-cmdpool", 0xe3bcc6c7, 1},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-cmdpool", 0x3d6b6727, 1},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-cmdpool", 0x3d0d1221, 1},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-cmdpool", 0x4355e0c6, 2},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-cmdpool", 0x89b846b9, 2},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-cmdpool", 0x47aafd4e, 2},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-cmdpool", 0xb6edb8f5, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-cmdpool", 0xb286c13f, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-cmdpool", 0xe868ae59, 2},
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
    {"VUID-vkCmdEndRenderPass-None-07004", 0xa38b78a2, 12},
    {"VUID-vkCmdEndRenderPass2-None-07005", 0x82dd5b8b, 12},
    {"VUID-vkCmdEndRendering-None-06999", 0x59226b37, 12},
    {"VUID-vkCmdEndRendering2KHR-None-10613", 0xe6b0a298, 12},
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
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04596", 0x37c999e0, 2},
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
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-parameter", 0x33ece10, 2},
    {"VUID-vkResetDescriptorPool-descriptorPool-00313", 0x9ff5bcc3, 2},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00303", 0x4dad1ae8, 2},
    {"VUID-VkDescriptorSetAllocateInfo-descriptorSetCount-arraylength", 0xc7b62af7, 2},
    {"VUID-vkFreeDescriptorSets-descriptorSetCount-arraylength", 0xe6d6a7cc, 2},
    {"VUID-vkCmdBindDescriptorSets-descriptorSetCount-arraylength", 0x5981ccbb, 2},
    {"VUID-VkBindDescriptorSetsInfo-descriptorSetCount-arraylength", 0x38d6adb3, 2},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-parameter", 0xc855ce8, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-parameter", 0xb3f957d3, 2},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-parameter", 0x78f350ea, 2},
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
    {"VUID-vkCmdPushDescriptorSet-layout-parameter", 0x6a86a40, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-layout-parameter", 0x1b4fd3, 2},
    {"VUID-VkPushDescriptorSetInfo-layout-parameter", 0x6b4776d9, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-parameter", 0x935a2848, 2},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-parameter", 0x3456cf9c, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00352", 0xdc8e48b, 2},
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
    {"VUID-vkCmdPushDescriptorSet-pDescriptorWrites-06494", 0x304a1b59, 2},
    {"VUID-VkPushDescriptorSetInfo-pDescriptorWrites-06494", 0xc6b9a2df, 2},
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
    {"VUID-vkCmdPushDescriptorSetWithTemplate-descriptorUpdateTemplate-parameter", 0xecc23378, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-descriptorUpdateTemplate-parameter", 0x38e746fc, 2},
    {"VUID-vkUpdateDescriptorSetWithTemplate-pData-01685", 0x15b3d4f9, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-pData-01686", 0x9f66deec, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pData-01686", 0x795abdc, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-descriptorUpdateEntryCount-arraylength", 0x12c7ad7b, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pDescriptorUpdateEntries-parameter", 0x9153e873, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-parameter", 0x8cb04ef1, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00350", 0x8af15f33, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-04615", 0xfe08b390, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pBindings-parameter", 0xbfc3b074, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-binding-00279", 0xf6f49662, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorCount-09465", 0xe343dc46, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-01510", 0xcd61b64a, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-00282", 0x88f85356, 2},
    {"VUID-VkDescriptorSetLayoutBinding-pImmutableSamplers-04009", 0xf17061bd, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-12200", 0xcbae0739, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-12215", 0xfb59ca59, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-04604", 0xaa83d577, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-02209", 0x95da50b7, 2},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-08004", 0x4e04e871, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-mutableDescriptorType-04595", 0xd4fb020c, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-04594", 0x6e8222e6, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pBindings-07303", 0xaebfac67, 2},
    {"VUID-VkMutableDescriptorTypeCreateInfoEXT-pMutableDescriptorTypeLists-parameter", 0xafe727ac, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-parameter", 0x49406c9d, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-descriptorTypeCount-04597", 0xa4b19691, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-descriptorTypeCount-04599", 0xf8249588, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04598", 0x9359c5b3, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04600", 0x7ba7afa2, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04601", 0xdfb1c003, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04602", 0xa712859e, 2},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04603", 0x56e36358, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-00280", 0xf5cc663f, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-02208", 0x117d6a8d, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04591", 0x7bd7fa82, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-00281", 0x54023d1d, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-flags-03003", 0xa37edfaf, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04590", 0x2163c95, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04592", 0x75828308, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08002", 0xf51e64ad, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08003", 0x9250863a, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08000", 0x2301b216, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08001", 0xcb936339, 2},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08005", 0x57f13ebd, 2},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08006", 0x48ef3fa6, 2},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08007", 0xb210dfad, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-09463", 0x37314e92, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-09464", 0x10cc21eb, 2},
    {"VUID-VkDescriptorSetLayoutBinding-flags-09466", 0xab782299, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-bindingCount-03002", 0x8c9713fb, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-parameter", 0xfc86dcb6, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUpdateUnusedWhilePending-03012", 0xb781bd59, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingPartiallyBound-03013", 0x95331f1c, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingVariableDescriptorCount-03014", 0xe5d3693d, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03004", 0xd3f353a, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03015", 0xb31c48fc, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-03000", 0xa4ba45a8, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-03001", 0x8ac432cd, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-None-03011", 0xe208328a, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformBufferUpdateAfterBind-03005", 0x308a0ba7, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingSampledImageUpdateAfterBind-03006", 0xd0b29e14, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageImageUpdateAfterBind-03007", 0xac0d20e1, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageBufferUpdateAfterBind-03008", 0x943cc552, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformTexelBufferUpdateAfterBind-03009", 0x3d6d3422, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTexelBufferUpdateAfterBind-03010", 0xea247e9c, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingInlineUniformBlockUpdateAfterBind-02211", 0xa2bdaada, 2},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingAccelerationStructureUpdateAfterBind-03570", 0xaa2227a2, 2},
    {"VUID-vkCreateDescriptorSetLayout-support-09582", 0xdf058cf0, 2},
    {"VUID-VkPipelineLayoutCreateInfo-setLayoutCount-00286", 0x548d1670, 2},
    {"VUID-VkPipelineLayoutCreateInfo-graphicsPipelineLibrary-06753", 0x57ab6143, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-00293", 0x7fc57626, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-04606", 0x8057fa62, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-08008", 0x75a94e10, 2},
    {"VUID-VkPipelineLayoutCreateInfo-flags-13352", 0x59efb6c, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pPushConstantRanges-parameter", 0x51fb159a, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pPushConstantRanges-00292", 0x3354e8da, 2},
    {"VUID-VkPushConstantRange-offset-00294", 0x7ef46b2c, 2},
    {"VUID-VkPushConstantRange-size-00298", 0xed1e4a95, 2},
    {"VUID-VkPushConstantRange-offset-00295", 0xebc48b84, 2},
    {"VUID-VkPushConstantRange-size-00296", 0xb1ee1ef4, 2},
    {"VUID-VkPushConstantRange-size-00297", 0xb64b8609, 2},
    {"VUID-VkPushConstantRange-stageFlags-requiredbitmask", 0xdc7e16a8, 2},
    {"VUID-VkBindDescriptorSetsInfo-stageFlags-requiredbitmask", 0xcd9e9de, 2},
    {"VUID-VkPushDescriptorSetInfo-stageFlags-requiredbitmask", 0x57724816, 2},
    {"VUID-VkPushConstantRange-stageFlags-parameter", 0x22a9262e, 2},
    {"VUID-VkBindDescriptorSetsInfo-stageFlags-parameter", 0x87a0e611, 2},
    {"VUID-VkPushDescriptorSetInfo-stageFlags-parameter", 0x73acb96e, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03016", 0x56816e61, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03022", 0xd8bf598e, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03017", 0xa2b7b16a, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03023", 0xf26ac9dd, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03018", 0xf535fb1f, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03024", 0xeb2bfadc, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-06939", 0x609f841b, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03025", 0x2864340e, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03020", 0xd67a4ef5, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03026", 0xbfcfaec2, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03021", 0x40e7bacd, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03027", 0x32aa413d, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02214", 0xcaaa6d89, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02215", 0xb4b201fc, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03571", 0xc40546f9, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03572", 0xfc9c11b7, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03028", 0x624a370c, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03036", 0xd87c4910, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03029", 0x5b3c10aa, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03037", 0x498f6d17, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03030", 0xf6d813e4, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03038", 0x6a6847d4, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03031", 0x982e3775, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03039", 0x777b1b8e, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03032", 0x6875312e, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03040", 0xbb9fe463, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03033", 0x667f94e2, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03041", 0x96f03c1c, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03034", 0x5cb8c385, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03042", 0x8189c842, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03035", 0x76fefac8, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03043", 0x7f2c17a3, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02216", 0x267f9fe4, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02217", 0x66d10874, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03573", 0x7a594d56, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03574", 0xe3961c82, 2},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10003", 0xc8983f88, 2},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10007", 0x58d96178, 2},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10004", 0x106e65b4, 2},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10008", 0x136d626b, 2},
    {"VUID-VkPipelineLayoutCreateInfo-None-10005", 0x95b8ea37, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-10006", 0x34f737b3, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02381", 0x58abc5e8, 2},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-06531", 0xc56d4dcc, 2},
    {"VUID-VkPipelineLayoutCreateInfo-pImmutableSamplers-03566", 0x7e1e5c6e, 2},
    {"VUID-vkCmdBindDescriptorSets-pipelineBindPoint-parameter", 0xb503ad69, 2},
    {"VUID-vkCmdPushDescriptorSet-pipelineBindPoint-parameter", 0xe5afa855, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00351", 0xd8c347ec, 2},
    {"VUID-vkCmdBindDescriptorSets-pipelineBindPoint-00361", 0x48a0e8b4, 2},
    {"VUID-vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-09467", 0x55046131, 2},
    {"VUID-vkCmdPushDescriptorSet-pipelineBindPoint-00363", 0x2858c1a4, 2},
    {"VUID-vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-09468", 0xe42a261e, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-00366", 0x8a7ee07d, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-commandBuffer-00366", 0xfcb51910, 2},
    {"VUID-VkBindDescriptorSetsInfo-None-09495", 0xf54daa39, 2},
    {"VUID-VkPushDescriptorSetInfo-None-09495", 0x9bb466a0, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-None-09495", 0x43b08e0c, 2},
    {"VUID-VkBindDescriptorSetsInfo-layout-09496", 0x2339c5a6, 2},
    {"VUID-VkPushDescriptorSetInfo-layout-09496", 0x6676d4d, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-09496", 0xcc68b830, 2},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-10354", 0xea25c9bd, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-10355", 0x4e6d1d72, 2},
    {"VUID-vkCmdPushDescriptorSet-None-10356", 0xd7675ee5, 2},
    {"VUID-vkCmdPushDescriptorSet2-None-10357", 0x4acd5b1d, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-None-10358", 0x6ea4da46, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-None-10359", 0x6cf43a52, 2},
    {"VUID-vkCmdPushDescriptorSet-set-00364", 0xe9e5b12d, 2},
    {"VUID-VkPushDescriptorSetInfo-set-00364", 0xda381ea9, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07304", 0x2203df4d, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07304", 0x4bcf72fa, 2},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00353", 0x29e91f7c, 2},
    {"VUID-vkCmdPushDescriptorSet-set-00365", 0x29cc66f9, 2},
    {"VUID-VkPushDescriptorSetInfo-set-00365", 0xe3df4edd, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07305", 0xa5281adc, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07305", 0x56ed9363, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-11854", 0xc12c3b45, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-11854", 0x47b75bf1, 2},
    {"VUID-vkCmdPushDescriptorSet-descriptorWriteCount-arraylength", 0xddb33d17, 2},
    {"VUID-VkPushDescriptorSetInfo-descriptorWriteCount-arraylength", 0x903f2dc2, 2},
    {"VUID-vkCmdPushDescriptorSet-pDescriptorWrites-parameter", 0x568cefc5, 2},
    {"VUID-VkPushDescriptorSetInfo-pDescriptorWrites-parameter", 0xc8bc797a, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-descriptorUpdateTemplate-07994", 0x1e7e04ec, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-descriptorUpdateTemplate-07994", 0xd2a7d95b, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07995", 0x4900b6f8, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07995", 0x21c79dfb, 2},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-layout-07993", 0x51107777, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-07993", 0x248f104, 2},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pData-parameter", 0xe08b589d, 2},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-dataSize-arraylength", 0xb84ca1b1, 2},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-dataSize-02222", 0x15315fee, 2},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-pData-parameter", 0x32190957, 2},
    {"VUID-VkDescriptorBufferInfo-buffer-parameter", 0x96340c14, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00325", 0xce76343a, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02996", 0x1cc3d039, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02994", 0x49e28ed9, 2},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-parameter", 0x2cacd572, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06236", 0xc5822903, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06237", 0xb6328ce8, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06238", 0xfc8d06dc, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06239", 0xa0978ace, 2},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06240", 0xa58ca751, 2},
    {"VUID-VkDescriptorBufferInfo-offset-00340", 0xc23dafe5, 2},
    {"VUID-VkDescriptorBufferInfo-range-00342", 0xe9e00038, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00329", 0x1380689d, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00330", 0x3111259f, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00331", 0xde8c9ed7, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00332", 0x8a540de7, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00333", 0xf2fc081c, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-08765", 0xd910cc39, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-08766", 0xf4cbbbc, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00337", 0x95f3717f, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00338", 0xfc6e5848, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00339", 0x31bdc6eb, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-04149", 0xf17ea503, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-04150", 0xf72a82b8, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-04151", 0x62405e2d, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-04152", 0xa46cfc69, 2},
    {"VUID-VkDescriptorImageInfo-imageLayout-09425", 0x72f81d6e, 2},
    {"VUID-VkDescriptorImageInfo-imageLayout-09426", 0xc3a54487, 2},
    {"VUID-VkDescriptorImageInfo-imageView-01976", 0xafbd9dc7, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-00336", 0xc258ecf8, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-06450", 0x593d0a5e, 2},
    {"VUID-VkDescriptorImageInfo-imageView-06712", 0xd9a07ebe, 2},
    {"VUID-VkDescriptorImageInfo-imageView-07795", 0xb536b4c2, 2},
    {"VUID-VkDescriptorImageInfo-descriptorType-06713", 0x103c896c, 2},
    {"VUID-VkDescriptorImageInfo-descriptorType-06714", 0xdcdc9fd2, 2},
    {"VUID-VkDescriptorImageInfo-imageView-07796", 0x35252c2f, 2},
    {"VUID-VkDescriptorImageInfo-mutableComparisonSamplers-04450", 0xf467460, 2},
    {"VUID-VkDescriptorImageInfo-sampler-01564", 0xe15581a8, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-01946", 0xf851df53, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-01948", 0xe60d0a9, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-02738", 0xe2ee62d8, 2},
    {"VUID-VkWriteDescriptorSet-descriptorType-09506", 0x4afe7e18, 2},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-accelerationStructureCount-arraylength", 0xd7e6eae8, 2},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03580", 0xb58fa745, 2},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03579", 0x8cf1bb17, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-01979", 0xa159a763, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-01979", 0x13d7e048, 2},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-06715", 0x60117d10, 2},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-06715", 0x6fa3fc23, 2},
    {"VUID-vkDestroyAccelerationStructureKHR-accelerationStructure-02442", 0xaf03fd73, 19},
    {"VUID-vkDestroyBuffer-buffer-00922", 0xe4549c11, 19},
    {"VUID-vkDestroyBufferView-bufferView-00936", 0xc6875117, 19},
    {"VUID-vkDestroyImage-image-01000", 0xf2d29b5a, 19},
    {"VUID-vkDestroyImageView-imageView-01026", 0x63ac21f0, 19},
    {"VUID-vkDestroySampler-sampler-01082", 0xcca99934, 20},
    {"VUID-vkFreeMemory-memory-00677", 0x485c8ea2, 21},
    {"VUID-vkDestroyPipeline-pipeline-00765", 0x6bdce5fd, 14},
    {"VUID-vkDestroyShaderEXT-shader-08482", 0xde5d1fa3, 15},
    {"VUID-VkComputePipelineCreateInfo-layout-07988", 0xd7bf5790, 14},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07988", 0x215f02cd, 14},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07988", 0xccc20231, 14},
    {"VUID-VkShaderCreateInfoEXT-codeType-10383", 0xa22df8b7, 15},
    {"VUID-VkComputePipelineCreateInfo-layout-07990", 0x830b328a, 14},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07990", 0xef65bb29, 14},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07990", 0x72643658, 14},
    {"VUID-VkShaderCreateInfoEXT-codeType-10384", 0x7c7b5c, 15},
    {"VUID-VkComputePipelineCreateInfo-layout-07991", 0x3af3126a, 14},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07991", 0xe2ab823d, 14},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07991", 0xe66cff8d, 14},
    {"VUID-VkShaderCreateInfoEXT-codeType-10385", 0x6fc7fd64, 15},
    {"VUID-VkComputePipelineCreateInfo-None-10391", 0xe22b8af4, 14},
    {"VUID-VkGraphicsPipelineCreateInfo-None-10391", 0x13691506, 14},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-None-10391", 0xe9e028dd, 14},
    {"VUID-VkShaderCreateInfoEXT-codeType-10386", 0xf5acd25a, 15},
    {"VUID-vkCmdDraw-None-08600", 0x4768cf39, 8},
    {"VUID-vkCmdDrawIndexed-None-08600", 0x381a0272, 8},
    {"VUID-vkCmdDrawIndexedIndirect-None-08600", 0x9d59bb5c, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08600", 0xf3703fb5, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08600", 0x79733e95, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08600", 0xa48c05ab, 8},
    {"VUID-vkCmdDrawIndirect-None-08600", 0xf9e588a7, 8},
    {"VUID-vkCmdDrawIndirect2KHR-None-08600", 0x67d37ec6, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08600", 0xedb87f77, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08600", 0x6e0d7931, 8},
    {"VUID-vkCmdDrawIndirectCount-None-08600", 0x97c4472e, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08600", 0x2cdd8e6, 8},
    {"VUID-vkCmdDrawMultiEXT-None-08600", 0x36cb34e1, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08600", 0x4c120844, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08600", 0x903dddf3, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08600", 0x49a31e0, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08600", 0x6965d755, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08600", 0x4e9423aa, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08600", 0x7115632, 8},
    {"VUID-vkCmdDispatch-None-08600", 0x3450abd3, 9},
    {"VUID-vkCmdDispatchBase-None-08600", 0x78b0ac25, 9},
    {"VUID-vkCmdDispatchIndirect-None-08600", 0xb2bef661, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08600", 0xad4518b9, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08600", 0x90279824, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08600", 0x2d07c99c, 10},
    {"VUID-vkCmdTraceRaysKHR-None-08600", 0xc7bb2c30, 10},
    {"VUID-vkCmdDraw-None-08115", 0xc27fe3c8, 8},
    {"VUID-vkCmdDrawIndexed-None-08115", 0xfce6dbfc, 8},
    {"VUID-vkCmdDrawIndexedIndirect-None-08115", 0x5b5f510a, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08115", 0xaa80f0a0, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08115", 0xbc35d4e8, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08115", 0xceebabc1, 8},
    {"VUID-vkCmdDrawIndirect-None-08115", 0xc6b6902d, 8},
    {"VUID-vkCmdDrawIndirect2KHR-None-08115", 0xb3618a61, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08115", 0x57390503, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08115", 0x8bf9b074, 8},
    {"VUID-vkCmdDrawIndirectCount-None-08115", 0xfe7d2aee, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08115", 0xac994741, 8},
    {"VUID-vkCmdDrawMultiEXT-None-08115", 0x6afec924, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08115", 0xd3de0c6d, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08115", 0x87659906, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08115", 0xbf750217, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08115", 0xfcdba95f, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08115", 0x3bc22eb8, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08115", 0x4f19848e, 8},
    {"VUID-vkCmdDispatch-None-08115", 0x80e42f76, 9},
    {"VUID-vkCmdDispatchBase-None-08115", 0xdcfd5d91, 9},
    {"VUID-vkCmdDispatchIndirect-None-08115", 0xee0af86f, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08115", 0xa3ce54e6, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08115", 0x877d1cb8, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08115", 0xc00d73a2, 10},
    {"VUID-vkCmdTraceRaysKHR-None-08115", 0x4e06fe88, 10},
    {"VUID-vkCmdDraw-None-08117", 0xf4efae8b, 8},
    {"VUID-vkCmdDrawIndexed-None-08117", 0x9dd4889e, 8},
    {"VUID-vkCmdDrawIndexedIndirect-None-08117", 0xb957b78e, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08117", 0xccd5ddaa, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08117", 0x177f4753, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08117", 0x51e42eed, 8},
    {"VUID-vkCmdDrawIndirect-None-08117", 0x96f30a57, 8},
    {"VUID-vkCmdDrawIndirect2KHR-None-08117", 0x8f6292ba, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08117", 0xcf7bfe4a, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08117", 0xfec06417, 8},
    {"VUID-vkCmdDrawIndirectCount-None-08117", 0x37edbefb, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08117", 0xa08c68ce, 8},
    {"VUID-vkCmdDrawMultiEXT-None-08117", 0xd6dd8d28, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08117", 0x9de5c12e, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08117", 0x279f5c6d, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08117", 0xd716cc49, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08117", 0x6cbf663a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08117", 0x4bf4498, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08117", 0xe29c48e1, 8},
    {"VUID-vkCmdDispatch-None-08117", 0xdc828122, 9},
    {"VUID-vkCmdDispatchBase-None-08117", 0x9b640918, 9},
    {"VUID-vkCmdDispatchIndirect-None-08117", 0x5735ae79, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08117", 0xe2f700ca, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08117", 0xde5afb92, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08117", 0xeb90899a, 10},
    {"VUID-vkCmdTraceRaysKHR-None-08117", 0x1f5fc2e4, 10},
    {"VUID-vkCmdDraw-None-08114", 0x2ba3a98e, 8},
    {"VUID-vkCmdDrawIndexed-None-08114", 0x3f6fd836, 8},
    {"VUID-vkCmdDrawIndexedIndirect-None-08114", 0xf48da198, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08114", 0x938be0dd, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08114", 0x200aa2ef, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08114", 0x769ae20, 8},
    {"VUID-vkCmdDrawIndirect-None-08114", 0xf7bfa4b0, 8},
    {"VUID-vkCmdDrawIndirect2KHR-None-08114", 0x50063025, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08114", 0x49656930, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08114", 0xa93195f9, 8},
    {"VUID-vkCmdDrawIndirectCount-None-08114", 0x360c809a, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08114", 0xd0eb9747, 8},
    {"VUID-vkCmdDrawMultiEXT-None-08114", 0xb4f99b00, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08114", 0xea3c243f, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08114", 0x30d9c013, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08114", 0x11adcfa8, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08114", 0x41716002, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08114", 0xbb2299b, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08114", 0x370510d, 8},
    {"VUID-vkCmdDispatch-None-08114", 0x30b6e267, 9},
    {"VUID-vkCmdDispatchBase-None-08114", 0x73531a33, 9},
    {"VUID-vkCmdDispatchIndirect-None-08114", 0x26d6fda1, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08114", 0xcb05c5b8, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08114", 0xe6f8c6ce, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08114", 0x6d962c8e, 10},
    {"VUID-vkCmdTraceRaysKHR-None-08114", 0xd5f5bac3, 10},
    {"VUID-vkCmdDraw-viewType-07752", 0x73ed4ff5, 8},
    {"VUID-vkCmdDrawIndexed-viewType-07752", 0xce261924, 8},
    {"VUID-vkCmdDrawIndexedIndirect-viewType-07752", 0x1c95b84c, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-viewType-07752", 0x1a5dd4eb, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-viewType-07752", 0x7d7816d3, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-viewType-07752", 0x6fcb88be, 8},
    {"VUID-vkCmdDrawIndirect-viewType-07752", 0x11cf04fc, 8},
    {"VUID-vkCmdDrawIndirect2KHR-viewType-07752", 0x89217396, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-viewType-07752", 0x4652d6d1, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-viewType-07752", 0xd56b9d7, 8},
    {"VUID-vkCmdDrawIndirectCount-viewType-07752", 0xaaa3cf44, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-viewType-07752", 0xf46f407a, 8},
    {"VUID-vkCmdDrawMultiEXT-viewType-07752", 0xacde5967, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-viewType-07752", 0x24f41868, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-viewType-07752", 0x41e3df89, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-viewType-07752", 0xbb5d3f97, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-viewType-07752", 0x13816532, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-viewType-07752", 0x4cd1e0f6, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-viewType-07752", 0x52db92a3, 8},
    {"VUID-vkCmdDispatch-viewType-07752", 0x6174abc7, 9},
    {"VUID-vkCmdDispatchBase-viewType-07752", 0x3fc394f7, 9},
    {"VUID-vkCmdDispatchIndirect-viewType-07752", 0x37386092, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-viewType-07752", 0x110d423c, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-viewType-07752", 0x879875c7, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-viewType-07752", 0xd8e4ef41, 10},
    {"VUID-vkCmdTraceRaysKHR-viewType-07752", 0xf0f2d597, 10},
    {"VUID-vkCmdDraw-format-07753", 0x7be8f3b5, 8},
    {"VUID-vkCmdDrawIndexed-format-07753", 0xe0a2da61, 8},
    {"VUID-vkCmdDrawIndexedIndirect-format-07753", 0x19047d00, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-format-07753", 0xfb0c25bf, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-format-07753", 0x420177ba, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-format-07753", 0xa09da1ca, 8},
    {"VUID-vkCmdDrawIndirect-format-07753", 0xc6591f9, 8},
    {"VUID-vkCmdDrawIndirect2KHR-format-07753", 0x26baff7a, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-format-07753", 0x5b02a019, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-format-07753", 0xe70407f3, 8},
    {"VUID-vkCmdDrawIndirectCount-format-07753", 0x88a6f371, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-format-07753", 0xdf233abb, 8},
    {"VUID-vkCmdDrawMultiEXT-format-07753", 0xf4ec9212, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-format-07753", 0xd35852d3, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-format-07753", 0xdf219162, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-format-07753", 0x875a6f3e, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-format-07753", 0xb58ae0e5, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-format-07753", 0xd1c60832, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-format-07753", 0xceacd461, 8},
    {"VUID-vkCmdDispatch-format-07753", 0x6714bd0c, 9},
    {"VUID-vkCmdDispatchBase-format-07753", 0x52e35d8b, 9},
    {"VUID-vkCmdDispatchIndirect-format-07753", 0x4232a306, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-format-07753", 0xe084ca17, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-format-07753", 0x2a36351, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-format-07753", 0x245da16b, 10},
    {"VUID-vkCmdTraceRaysKHR-format-07753", 0xbc344091, 10},
    {"VUID-RuntimeSpirv-samples-08725", 0x8dadb7ce, 22},
    {"VUID-RuntimeSpirv-samples-08726", 0xdba6a50a, 22},
    {"VUID-vkCmdDraw-None-06479", 0x4b9d1597, 8},
    {"VUID-vkCmdDrawIndexed-None-06479", 0x534c50ad, 8},
    {"VUID-vkCmdDrawIndexedIndirect-None-06479", 0x23259a0d, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-06479", 0x1c487f40, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-06479", 0xe1d4f239, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-06479", 0xc7609102, 8},
    {"VUID-vkCmdDrawIndirect-None-06479", 0x9750b479, 8},
    {"VUID-vkCmdDrawIndirect2KHR-None-06479", 0xa8a384ba, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-06479", 0xad4c544, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-06479", 0xc2ec193d, 8},
    {"VUID-vkCmdDrawIndirectCount-None-06479", 0x6e9a22be, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-06479", 0x8dff5dd9, 8},
    {"VUID-vkCmdDrawMultiEXT-None-06479", 0xcb44bfdd, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-06479", 0x6e14502b, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-06479", 0x6343b9a3, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-06479", 0x7f83cde5, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-06479", 0xf4704a68, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-06479", 0x15052d5a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-06479", 0x8cca6c6d, 8},
    {"VUID-vkCmdDispatch-None-06479", 0xb72ba053, 9},
    {"VUID-vkCmdDispatchBase-None-06479", 0x9b2d1d70, 9},
    {"VUID-vkCmdDispatchIndirect-None-06479", 0xdda862c9, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-None-06479", 0x5096411b, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-06479", 0x3822ecd4, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-06479", 0x53c5c22, 10},
    {"VUID-vkCmdTraceRaysKHR-None-06479", 0x8cebd28, 10},
    {"VUID-vkCmdDraw-magFilter-04553", 0x6b4ef9a3, 8},
    {"VUID-vkCmdDrawIndexed-magFilter-04553", 0x9c7248ee, 8},
    {"VUID-vkCmdDrawIndexedIndirect-magFilter-04553", 0xff176604, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-magFilter-04553", 0xa784ba7f, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-magFilter-04553", 0xf5f5d319, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-magFilter-04553", 0xc07d3f96, 8},
    {"VUID-vkCmdDrawIndirect-magFilter-04553", 0x2fbd1227, 8},
    {"VUID-vkCmdDrawIndirect2KHR-magFilter-04553", 0xd0c27ed0, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-magFilter-04553", 0xa885a447, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-magFilter-04553", 0x933388ac, 8},
    {"VUID-vkCmdDrawIndirectCount-magFilter-04553", 0x8c08b3e4, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-magFilter-04553", 0xfe7b2a89, 8},
    {"VUID-vkCmdDrawMultiEXT-magFilter-04553", 0x6823381d, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-magFilter-04553", 0xdf84ebfb, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-magFilter-04553", 0xd9b7ef11, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-magFilter-04553", 0x96ba7b4, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-magFilter-04553", 0xfa6214fd, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-magFilter-04553", 0x58cc769b, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-magFilter-04553", 0xd226e049, 8},
    {"VUID-vkCmdDispatch-magFilter-04553", 0xb3df376, 9},
    {"VUID-vkCmdDispatchBase-magFilter-04553", 0x8a0b0fef, 9},
    {"VUID-vkCmdDispatchIndirect-magFilter-04553", 0x504934d5, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-magFilter-04553", 0x234229ca, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-magFilter-04553", 0x3e2dfaa5, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-magFilter-04553", 0xadffba7, 10},
    {"VUID-vkCmdTraceRaysKHR-magFilter-04553", 0xdaa64d94, 10},
    {"VUID-vkCmdDraw-mipmapMode-04770", 0xb507fc79, 8},
    {"VUID-vkCmdDrawIndexed-mipmapMode-04770", 0x687dbdc7, 8},
    {"VUID-vkCmdDrawIndexedIndirect-mipmapMode-04770", 0x46f7c46a, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-mipmapMode-04770", 0xc57219af, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-mipmapMode-04770", 0x9748e011, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-mipmapMode-04770", 0xbf0609d7, 8},
    {"VUID-vkCmdDrawIndirect-mipmapMode-04770", 0xfeda03c8, 8},
    {"VUID-vkCmdDrawIndirect2KHR-mipmapMode-04770", 0xff5c0905, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-mipmapMode-04770", 0xe5a8cb03, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-mipmapMode-04770", 0xa3beee61, 8},
    {"VUID-vkCmdDrawIndirectCount-mipmapMode-04770", 0x1a2b6b0c, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-mipmapMode-04770", 0x620e0580, 8},
    {"VUID-vkCmdDrawMultiEXT-mipmapMode-04770", 0xcbde749b, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-mipmapMode-04770", 0xaeacd5fd, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-mipmapMode-04770", 0x39f39c7b, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-mipmapMode-04770", 0x4f3f9d0a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-mipmapMode-04770", 0x17df50c4, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-mipmapMode-04770", 0x67e32418, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-mipmapMode-04770", 0x7a8592f4, 8},
    {"VUID-vkCmdDispatch-mipmapMode-04770", 0x3019e15a, 9},
    {"VUID-vkCmdDispatchBase-mipmapMode-04770", 0x34f311ad, 9},
    {"VUID-vkCmdDispatchIndirect-mipmapMode-04770", 0x716dc315, 9},
    {"VUID-vkCmdDispatchIndirect2KHR-mipmapMode-04770", 0x2824798, 9},
    {"VUID-vkCmdTraceRaysIndirect2KHR-mipmapMode-04770", 0x14ecec20, 10},
    {"VUID-vkCmdTraceRaysIndirectKHR-mipmapMode-04770", 0x56debaa7, 10},
    {"VUID-vkCmdTraceRaysKHR-mipmapMode-04770", 0x317b187d, 10},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xce512066, 8},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x91b707e1, 8},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x615bdf9a, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xe199ce51, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xe4cbc372, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xcf8e5d04, 8},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x70203e6a, 8},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x260922b, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x55722eb7, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x7cbc9685, 8},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x34098f7, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xee1ee72b, 8},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xd505fc, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x9ed974c2, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x8d16ddd, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xa830370c, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x1416a08b, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xbcada5d8, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x4ba2c44b, 8},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb5b38388, 8},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc60acd9c, 8},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x12eb2beb, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x4500e601, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb89f1a1d, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x84df77fc, 8},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb8c0a8bd, 8},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x3079016f, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb895273c, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x50de42a5, 8},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x2fa5a63e, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc4231a4d, 8},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x3f6298ce, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb5423e2e, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc7529f9a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xf9153ef3, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xa3e7c, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xf2b6529a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x62380e63, 8},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xa763bd46, 8},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x95a5fdb6, 8},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb6edd64, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xa5bc50b0, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb671e619, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb686d524, 8},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x41a867da, 8},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x7f0821b4, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x6deed6c5, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x4138b568, 8},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x5abe1d8b, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x6bdb0613, 8},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x1067760a, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb2f24a7e, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x35826497, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x3f92015a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x1859ebd2, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xf4a2d447, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x67f0d6db, 8},
    {"VUID-vkCmdDraw-stage-07073", 0x655678f6, 8},
    {"VUID-vkCmdDrawIndexed-stage-07073", 0xbbdc2ff1, 8},
    {"VUID-vkCmdDrawIndexedIndirect-stage-07073", 0xe481b470, 8},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-stage-07073", 0xec4c0eae, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount-stage-07073", 0x3f073d1d, 8},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-stage-07073", 0xbde09d77, 8},
    {"VUID-vkCmdDrawIndirect-stage-07073", 0x617b3f64, 8},
    {"VUID-vkCmdDrawIndirect2KHR-stage-07073", 0x89a65e82, 8},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-stage-07073", 0x89ba4583, 8},
    {"VUID-vkCmdDrawIndirectByteCountEXT-stage-07073", 0xa06ee358, 8},
    {"VUID-vkCmdDrawIndirectCount-stage-07073", 0xee049a86, 8},
    {"VUID-vkCmdDrawIndirectCount2KHR-stage-07073", 0x95ac4dad, 8},
    {"VUID-vkCmdDrawMultiEXT-stage-07073", 0xc540c5b7, 8},
    {"VUID-vkCmdDrawMultiIndexedEXT-stage-07073", 0x9e2ecf5a, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-stage-07073", 0x8d9f74b, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-stage-07073", 0x643708e3, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-stage-07073", 0xcbde4d47, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-stage-07073", 0x44cc669e, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-stage-07073", 0xf212a1, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-07074", 0x9d79f61a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-07074", 0xca37943d, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-07074", 0x78d01f2c, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-07074", 0x45a4b14f, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-07074", 0x797d888c, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-None-07075", 0xfa131a4a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-07075", 0xf071df24, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-07075", 0x31b11d2a, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-07075", 0xcc2b80d5, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-07075", 0x770bc5e1, 8},
    {"VUID-vkCmdDrawMeshTasksEXT-pipelineStatistics-07076", 0x182b8dfa, 8},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-pipelineStatistics-07076", 0x2e2f0109, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-pipelineStatistics-07076", 0xf6a834f9, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-pipelineStatistics-07076", 0x1ef3ff33, 8},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-pipelineStatistics-07076", 0xa4feda39, 8},
    {"QueryChecks-template-for-other-layout", 0x2ca4554, 2},
    {"QueryChecks-descriptor-pool-in-two-threads", 0xc296ab01, 2},
    {"QueryChecks-set-layout-destroyed", 0x32a30962, 2},
    {"WARNING-QueryChecks-descriptor-may-be-invalid", 0xb09a35da, 2},
    {"WARNING-QueryChecks-view-may-not-suit", 0x4658300f, 2},
    {"WARNING-QueryChecks-resource-may-be-in-use", 0x80ad2964, 2},
    {"WARNING-QueryChecks-wait-never-ends", 0xb9e8ae8b, 1},
    {"WARNING-QueryChecks-finished-by-luck", 0x65ea8ce2, 1},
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
    "drawing",
    "dispatch",
    "raytracing",
    "debugging",
    "renderpass",
    "descriptorbuffers",
    "pipelines",
    "shaders",
    "device_generated_commands/generatedcommands",
    "synchronization",
    "primsrast",
    "resources",
    "samplers",
    "memory",
    "../appendices/spirvenv",
};
const RuleUse rule_uses[RULE_USE_COUNT] = {
    {CMD_vkAcquireProfilingLockKHR, 3}, // device_handle
    {CMD_vkAllocateDescriptorSets, 7}, // device_handle
    {CMD_vkCreateDescriptorPool, 8}, // device_handle
    {CMD_vkCreateDescriptorSetLayout, 15}, // device_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 13}, // device_handle
    {CMD_vkCreatePipelineLayout, 16}, // device_handle
    {CMD_vkCreateQueryPool, 4}, // device_handle
    {CMD_vkDestroyDescriptorPool, 9}, // device_handle
    {CMD_vkDestroyDescriptorSetLayout, 17}, // device_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 14}, // device_handle
    {CMD_vkDestroyPipelineLayout, 18}, // device_handle
    {CMD_vkDestroyQueryPool, 5}, // device_handle
    {CMD_vkFreeDescriptorSets, 10}, // device_handle
    {CMD_vkGetQueryPoolResults, 0}, // device_handle
    {CMD_vkReleaseProfilingLockKHR, 6}, // device_handle
    {CMD_vkResetDescriptorPool, 1}, // device_handle
    {CMD_vkResetQueryPool, 2}, // device_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 12}, // device_handle
    {CMD_vkUpdateDescriptorSets, 11}, // device_handle
    {CMD_vkCmdBeginQuery, 19}, // command_buffer_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 20}, // command_buffer_handle
    {CMD_vkCmdBindDescriptorSets, 28}, // command_buffer_handle
    {CMD_vkCmdBindDescriptorSets2, 29}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResults, 21}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 27}, // command_buffer_handle
    {CMD_vkCmdEndQuery, 22}, // command_buffer_handle
    {CMD_vkCmdEndQueryIndexedEXT, 23}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSet, 30}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSet2, 31}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 32}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 33}, // command_buffer_handle
    {CMD_vkCmdResetQueryPool, 24}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp, 25}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp2, 26}, // command_buffer_handle
    {CMD_vkCmdBeginQuery, 36}, // query_pool_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 37}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 38}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 48}, // query_pool_handle
    {CMD_vkCmdDecodeVideoKHR, 49}, // query_pool_handle
    {CMD_vkCmdEncodeVideoKHR, 49}, // query_pool_handle
    {CMD_vkCmdEndQuery, 39}, // query_pool_handle
    {CMD_vkCmdEndQueryIndexedEXT, 40}, // query_pool_handle
    {CMD_vkCmdResetQueryPool, 41}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 42}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 43}, // query_pool_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 44}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp, 45}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp2, 46}, // query_pool_handle
    {CMD_vkDestroyQueryPool, 47}, // query_pool_handle
    {CMD_vkGetQueryPoolResults, 34}, // query_pool_handle
    {CMD_vkResetQueryPool, 35}, // query_pool_handle
    {CMD_vkAllocateDescriptorSets, 51}, // descriptor_pool_handle
    {CMD_vkDestroyDescriptorPool, 52}, // descriptor_pool_handle
    {CMD_vkFreeDescriptorSets, 53}, // descriptor_pool_handle
    {CMD_vkResetDescriptorPool, 50}, // descriptor_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 54}, // buffer_handle
    {CMD_vkAllocateDescriptorSets, 70}, // foreign_handle
    {CMD_vkCmdBeginQuery, 58}, // foreign_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 59}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets, 74}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets2, 75}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResults, 60}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 73}, // foreign_handle
    {CMD_vkCmdEndQuery, 61}, // foreign_handle
    {CMD_vkCmdEndQueryIndexedEXT, 62}, // foreign_handle
    {CMD_vkCmdPushDescriptorSet, 83}, // foreign_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 84}, // foreign_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 82}, // foreign_handle
    {CMD_vkCmdResetQueryPool, 63}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 64}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 65}, // foreign_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 66}, // foreign_handle
    {CMD_vkCmdWriteTimestamp, 67}, // foreign_handle
    {CMD_vkCmdWriteTimestamp2, 68}, // foreign_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 81}, // foreign_handle
    {CMD_vkDestroyDescriptorPool, 71}, // foreign_handle
    {CMD_vkDestroyDescriptorSetLayout, 79}, // foreign_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 78}, // foreign_handle
    {CMD_vkDestroyPipelineLayout, 80}, // foreign_handle
    {CMD_vkDestroyQueryPool, 69}, // foreign_handle
    {CMD_vkFreeDescriptorSets, 72}, // foreign_handle
    {CMD_vkGetQueryPoolResults, 55}, // foreign_handle
    {CMD_vkResetDescriptorPool, 56}, // foreign_handle
    {CMD_vkResetQueryPool, 57}, // foreign_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 77}, // foreign_handle
    {CMD_vkUpdateDescriptorSets, 76}, // foreign_handle
    {CMD_vkAcquireProfilingLockKHR, 85}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 88}, // info_pointer
    {CMD_vkCmdBindDescriptorSets2, 95}, // info_pointer
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 90}, // info_pointer
    {CMD_vkCmdPushDescriptorSet2, 96}, // info_pointer
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 97}, // info_pointer
    {CMD_vkCreateDescriptorPool, 89}, // info_pointer
    {CMD_vkCreateDescriptorSetLayout, 93}, // info_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 91}, // info_pointer
    {CMD_vkCreatePipelineLayout, 94}, // info_pointer
    {CMD_vkCreateQueryPool, 86}, // info_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 87}, // info_pointer
    {CMD_vkUpdateDescriptorSets, 92}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 101}, // output_pointer
    {CMD_vkCreateDescriptorPool, 102}, // output_pointer
    {CMD_vkCreateDescriptorSetLayout, 104}, // output_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 103}, // output_pointer
    {CMD_vkCreatePipelineLayout, 105}, // output_pointer
    {CMD_vkCreateQueryPool, 99}, // output_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 100}, // output_pointer
    {CMD_vkGetQueryPoolResults, 98}, // output_pointer
    {CMD_vkAcquireProfilingLockKHR, 106}, // structure_type
    {CMD_vkAllocateDescriptorSets, 109}, // structure_type
    {CMD_vkCmdBindDescriptorSets2, 114}, // structure_type
    {CMD_vkCmdPushDescriptorSet2, 115}, // structure_type
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 116}, // structure_type
    {CMD_vkCreateDescriptorPool, 108}, // structure_type
    {CMD_vkCreateDescriptorSetLayout, 112}, // structure_type
    {CMD_vkCreateDescriptorUpdateTemplate, 111}, // structure_type
    {CMD_vkCreatePipelineLayout, 113}, // structure_type
    {CMD_vkCreateQueryPool, 107}, // structure_type
    {CMD_vkUpdateDescriptorSets, 110}, // structure_type
    {CMD_vkAcquireProfilingLockKHR, 117}, // chain_member
    {CMD_vkAllocateDescriptorSets, 120}, // chain_member
    {CMD_vkCmdBindDescriptorSets2, 124}, // chain_member
    {CMD_vkCmdPushDescriptorSet2, 125}, // chain_member
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 126}, // chain_member
    {CMD_vkCreateDescriptorPool, 119}, // chain_member
    {CMD_vkCreateDescriptorSetLayout, 123}, // chain_member
    {CMD_vkCreateDescriptorUpdateTemplate, 122}, // chain_member
    {CMD_vkCreateQueryPool, 118}, // chain_member
    {CMD_vkUpdateDescriptorSets, 121}, // chain_member
    {CMD_vkAllocateDescriptorSets, 129}, // chain_duplicate
    {CMD_vkCmdBindDescriptorSets2, 132}, // chain_duplicate
    {CMD_vkCmdPushDescriptorSet2, 133}, // chain_duplicate
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 134}, // chain_duplicate
    {CMD_vkCreateDescriptorPool, 128}, // chain_duplicate
    {CMD_vkCreateDescriptorSetLayout, 131}, // chain_duplicate
    {CMD_vkCreateQueryPool, 127}, // chain_duplicate
    {CMD_vkUpdateDescriptorSets, 130}, // chain_duplicate
    {CMD_vkCmdBeginQuery, 137}, // unknown_flags
    {CMD_vkCmdBeginQueryIndexedEXT, 138}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResults, 139}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 141}, // unknown_flags
    {CMD_vkCreateDescriptorPool, 140}, // unknown_flags
    {CMD_vkCreateDescriptorSetLayout, 142}, // unknown_flags
    {CMD_vkCreatePipelineLayout, 143}, // unknown_flags
    {CMD_vkCreateQueryPool, 136}, // unknown_flags
    {CMD_vkGetQueryPoolResults, 135}, // unknown_flags
    {CMD_vkAcquireProfilingLockKHR, 145}, // reserved_flags
    {CMD_vkCreateDescriptorUpdateTemplate, 146}, // reserved_flags
    {CMD_vkResetDescriptorPool, 144}, // reserved_flags
    {CMD_vkCreateDescriptorPool, 149}, // allocator_incomplete
    {CMD_vkCreateDescriptorSetLayout, 153}, // allocator_incomplete
    {CMD_vkCreateDescriptorUpdateTemplate, 151}, // allocator_incomplete
    {CMD_vkCreatePipelineLayout, 154}, // allocator_incomplete
    {CMD_vkCreateQueryPool, 147}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 150}, // allocator_incomplete
    {CMD_vkDestroyDescriptorSetLayout, 155}, // allocator_incomplete
    {CMD_vkDestroyDescriptorUpdateTemplate, 152}, // allocator_incomplete
    {CMD_vkDestroyPipelineLayout, 156}, // allocator_incomplete
    {CMD_vkDestroyQueryPool, 148}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 158}, // allocator_missing
    {CMD_vkDestroyDescriptorSetLayout, 160}, // allocator_missing
    {CMD_vkDestroyDescriptorUpdateTemplate, 159}, // allocator_missing
    {CMD_vkDestroyPipelineLayout, 161}, // allocator_missing
    {CMD_vkDestroyQueryPool, 157}, // allocator_missing
    {CMD_vkDestroyDescriptorPool, 163}, // allocator_unexpected
    {CMD_vkDestroyDescriptorSetLayout, 165}, // allocator_unexpected
    {CMD_vkDestroyDescriptorUpdateTemplate, 164}, // allocator_unexpected
    {CMD_vkDestroyPipelineLayout, 166}, // allocator_unexpected
    {CMD_vkDestroyQueryPool, 162}, // allocator_unexpected
    {CMD_vkAllocateDescriptorSets, 168}, // device_without_queues
    {CMD_vkCreateDescriptorPool, 169}, // device_without_queues
    {CMD_vkCreateDescriptorUpdateTemplate, 170}, // device_without_queues
    {CMD_vkCreateQueryPool, 167}, // device_without_queues
    {CMD_vkDestroyDevice, 171}, // pool_leaked
    {CMD_vkCreateQueryPool, 172}, // device_without_query_queues
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 174}, // query_type_unknown
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 175}, // query_type_unknown
    {CMD_vkCreateQueryPool, 173}, // query_type_unknown
    {CMD_vkCreateQueryPool, 176}, // query_count_zero
    {CMD_vkCreateQueryPool, 177}, // query_type_feature
    {CMD_vkCreateQueryPool, 178}, // mesh_query_feature
    {CMD_vkCreateQueryPool, 179}, // elapsed_query_feature
    {CMD_vkCreateQueryPool, 180}, // mesh_statistics_feature
    {CMD_vkBeginCommandBuffer, 181}, // statistics_unknown
    {CMD_vkCreateQueryPool, 182}, // statistics_unknown
    {CMD_vkCreateQueryPool, 183}, // statistics_empty
    {CMD_vkCmdBeginQuery, 185}, // status_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 186}, // status_queries_unsupported
    {CMD_vkCmdDecodeVideoKHR, 187}, // status_queries_unsupported
    {CMD_vkCmdEncodeVideoKHR, 188}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 184}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 189}, // performance_info_missing
    {CMD_vkCreateQueryPool, 190}, // performance_info_type
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 190}, // performance_info_type
    {CMD_vkCreateQueryPool, 191}, // performance_feature
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 191}, // performance_feature
    {CMD_vkCreateQueryPool, 192}, // performance_family
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 192}, // performance_family
    {CMD_vkCreateQueryPool, 193}, // counters_empty
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 193}, // counters_empty
    {CMD_vkCreateQueryPool, 194}, // counters_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 194}, // counters_pointer
    {CMD_vkCreateQueryPool, 195}, // counter_index
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 195}, // counter_index
    {CMD_vkCreateQueryPool, 196}, // av1_encode_feature
    {CMD_vkCreateQueryPool, 197}, // vp9_decode_feature
    {CMD_vkCreateQueryPool, 198}, // rgb_conversion_feature
    {CMD_vkCreateQueryPool, 199}, // feedback_profile
    {CMD_vkCreateQueryPool, 200}, // feedback_info_missing
    {CMD_vkCreateQueryPool, 201}, // feedback_unsupported
    {CMD_vkCreateQueryPool, 202}, // feedback2_feature
    {CMD_vkCreateQueryPool, 203}, // partition_feature
    {CMD_vkCreateQueryPool, 204}, // partition_flags_empty
    {CMD_vkCreateQueryPool, 205}, // partition_count
    {CMD_vkCreateQueryPool, 206}, // partition_unsupported
    {CMD_vkCmdBeginQuery, 209}, // first_query_range
    {CMD_vkCmdBeginQueryIndexedEXT, 210}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 211}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 217}, // first_query_range
    {CMD_vkCmdDecodeVideoKHR, 218}, // first_query_range
    {CMD_vkCmdEncodeVideoKHR, 218}, // first_query_range
    {CMD_vkCmdEndQuery, 212}, // first_query_range
    {CMD_vkCmdEndQueryIndexedEXT, 213}, // first_query_range
    {CMD_vkCmdResetQueryPool, 214}, // first_query_range
    {CMD_vkCmdWriteTimestamp, 215}, // first_query_range
    {CMD_vkCmdWriteTimestamp2, 216}, // first_query_range
    {CMD_vkGetQueryPoolResults, 207}, // first_query_range
    {CMD_vkResetQueryPool, 208}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 221}, // query_range_end
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 225}, // query_range_end
    {CMD_vkCmdDecodeVideoKHR, 226}, // query_range_end
    {CMD_vkCmdEncodeVideoKHR, 226}, // query_range_end
    {CMD_vkCmdResetQueryPool, 222}, // query_range_end
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 223}, // query_range_end
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 224}, // query_range_end
    {CMD_vkGetQueryPoolResults, 219}, // query_range_end
    {CMD_vkResetQueryPool, 220}, // query_range_end
    {CMD_vkCmdBeginQuery, 227}, // view_range
    {CMD_vkCmdBeginQueryIndexedEXT, 228}, // view_range
    {CMD_vkCmdEndQuery, 229}, // view_range
    {CMD_vkCmdEndQueryIndexedEXT, 230}, // view_range
    {CMD_vkCmdWriteTimestamp, 231}, // view_range
    {CMD_vkCmdWriteTimestamp2, 232}, // view_range
    {CMD_vkCmdCopyQueryPoolResults, 234}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 235}, // status_with_availability
    {CMD_vkGetQueryPoolResults, 233}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResults, 237}, // status_required
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 238}, // status_required
    {CMD_vkGetQueryPoolResults, 236}, // status_required
    {CMD_vkCmdCopyQueryPoolResults, 240}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 241}, // status_forbidden
    {CMD_vkGetQueryPoolResults, 239}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResults, 243}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 244}, // timestamp_partial
    {CMD_vkGetQueryPoolResults, 242}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResults, 246}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 247}, // elapsed_flags
    {CMD_vkGetQueryPoolResults, 245}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResults, 249}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 250}, // performance_flags
    {CMD_vkGetQueryPoolResults, 248}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResults, 252}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 253}, // stride_zero
    {CMD_vkGetQueryPoolResults, 251}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResults, 255}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 256}, // stride_alignment_32
    {CMD_vkGetQueryPoolResults, 254}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 258}, // stride_alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 259}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 257}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 260}, // stride_alignment_counters
    {CMD_vkGetQueryPoolResults, 261}, // stride_counters
    {CMD_vkGetQueryPoolResults, 262}, // stride_availability
    {CMD_vkCmdCopyQueryPoolResults, 264}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 256}, // alignment_32
    {CMD_vkGetQueryPoolResults, 263}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 266}, // alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 259}, // alignment_64
    {CMD_vkGetQueryPoolResults, 265}, // alignment_64
    {CMD_vkGetQueryPoolResults, 267}, // alignment_counters
    {CMD_vkGetQueryPoolResults, 268}, // data_size_zero
    {CMD_vkCmdCopyQueryPoolResults, 270}, // destination_size
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 271}, // destination_size
    {CMD_vkGetQueryPoolResults, 269}, // destination_size
    {CMD_vkCmdCopyQueryPoolResults, 272}, // destination_offset
    {CMD_vkCmdCopyQueryPoolResults, 273}, // destination_usage
    {CMD_vkCmdCopyQueryPoolResults, 274}, // destination_unbound
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 275}, // address_protected
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 276}, // address_storage_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 277}, // address_feedback_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 278}, // address_flags_unknown
    {CMD_vkCmdCopyQueryPoolResults, 279}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 280}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResults, 281}, // copy_counters
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 282}, // copy_counters
    {CMD_vkResetQueryPool, 283}, // host_reset_feature
    {CMD_vkResetQueryPool, 284}, // queries_in_flight
    {CMD_vkResetQueryPool, 285}, // host_access_overlap
    {CMD_vkDestroyQueryPool, 286}, // query_pool_in_flight
    {CMD_vkCmdBeginQuery, 287}, // query_not_reset
    {CMD_vkCmdBeginQueryIndexedEXT, 288}, // query_not_reset
    {CMD_vkCmdDecodeVideoKHR, 294}, // query_not_reset
    {CMD_vkCmdEncodeVideoKHR, 295}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 289}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 290}, // query_not_reset
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 291}, // query_not_reset
    {CMD_vkCmdWriteTimestamp, 292}, // query_not_reset
    {CMD_vkCmdWriteTimestamp2, 293}, // query_not_reset
    {CMD_vkCmdCopyQueryPoolResults, 297}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 298}, // query_uninitialised
    {CMD_vkGetQueryPoolResults, 296}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResults, 299}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 300}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResults, 302}, // pass_missing
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 303}, // pass_missing
    {CMD_vkGetQueryPoolResults, 301}, // pass_missing
    {CMD_vkCmdBeginDebugUtilsLabelEXT, 330}, // not_recording
    {CMD_vkCmdBeginPerTileExecutionQCOM, 331}, // not_recording
    {CMD_vkCmdBeginQuery, 332}, // not_recording
    {CMD_vkCmdBeginQueryIndexedEXT, 333}, // not_recording
    {CMD_vkCmdBeginRenderPass, 334}, // not_recording
    {CMD_vkCmdBeginRenderPass2, 335}, // not_recording
    {CMD_vkCmdBeginRendering, 336}, // not_recording
    {CMD_vkCmdBeginVideoCodingKHR, 337}, // not_recording
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, 338}, // not_recording
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, 339}, // not_recording
    {CMD_vkCmdBindDescriptorSets, 340}, // not_recording
    {CMD_vkCmdBindDescriptorSets2, 341}, // not_recording
    {CMD_vkCmdBindPipeline, 342}, // not_recording
    {CMD_vkCmdBindPipelineShaderGroupNV, 343}, // not_recording
    {CMD_vkCmdBindShadersEXT, 344}, // not_recording
    {CMD_vkCmdBuildAccelerationStructureNV, 345}, // not_recording
    {CMD_vkCmdBuildAccelerationStructuresIndirectKHR, 346}, // not_recording
    {CMD_vkCmdBuildAccelerationStructuresKHR, 347}, // not_recording
    {CMD_vkCmdBuildMicromapsEXT, 348}, // not_recording
    {CMD_vkCmdCopyAccelerationStructureKHR, 349}, // not_recording
    {CMD_vkCmdCopyAccelerationStructureNV, 350}, // not_recording
    {CMD_vkCmdCopyMemoryToAccelerationStructureKHR, 351}, // not_recording
    {CMD_vkCmdCopyMemoryToMicromapEXT, 352}, // not_recording
    {CMD_vkCmdCopyMicromapEXT, 353}, // not_recording
    {CMD_vkCmdCopyQueryPoolResults, 354}, // not_recording
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 355}, // not_recording
    {CMD_vkCmdDebugMarkerBeginEXT, 356}, // not_recording
    {CMD_vkCmdDebugMarkerEndEXT, 357}, // not_recording
    {CMD_vkCmdDecodeVideoKHR, 358}, // not_recording
    {CMD_vkCmdDispatch, 323}, // not_recording
    {CMD_vkCmdDispatchBase, 324}, // not_recording
    {CMD_vkCmdDispatchIndirect, 325}, // not_recording
    {CMD_vkCmdDispatchIndirect2KHR, 326}, // not_recording
    {CMD_vkCmdDraw, 304}, // not_recording
    {CMD_vkCmdDrawIndexed, 305}, // not_recording
    {CMD_vkCmdDrawIndexedIndirect, 306}, // not_recording
    {CMD_vkCmdDrawIndexedIndirect2KHR, 307}, // not_recording
    {CMD_vkCmdDrawIndexedIndirectCount, 308}, // not_recording
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 309}, // not_recording
    {CMD_vkCmdDrawIndirect, 310}, // not_recording
    {CMD_vkCmdDrawIndirect2KHR, 311}, // not_recording
    {CMD_vkCmdDrawIndirectByteCount2EXT, 312}, // not_recording
    {CMD_vkCmdDrawIndirectByteCountEXT, 313}, // not_recording
    {CMD_vkCmdDrawIndirectCount, 314}, // not_recording
    {CMD_vkCmdDrawIndirectCount2KHR, 315}, // not_recording
    {CMD_vkCmdDrawMeshTasksEXT, 318}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 319}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 320}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 321}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 322}, // not_recording
    {CMD_vkCmdDrawMultiEXT, 316}, // not_recording
    {CMD_vkCmdDrawMultiIndexedEXT, 317}, // not_recording
    {CMD_vkCmdEncodeVideoKHR, 359}, // not_recording
    {CMD_vkCmdEndDebugUtilsLabelEXT, 360}, // not_recording
    {CMD_vkCmdEndPerTileExecutionQCOM, 361}, // not_recording
    {CMD_vkCmdEndQuery, 362}, // not_recording
    {CMD_vkCmdEndQueryIndexedEXT, 363}, // not_recording
    {CMD_vkCmdEndRenderPass, 364}, // not_recording
    {CMD_vkCmdEndRenderPass2, 365}, // not_recording
    {CMD_vkCmdEndRendering, 366}, // not_recording
    {CMD_vkCmdEndRendering2KHR, 367}, // not_recording
    {CMD_vkCmdEndVideoCodingKHR, 368}, // not_recording
    {CMD_vkCmdExecuteCommands, 369}, // not_recording
    {CMD_vkCmdExecuteGeneratedCommandsEXT, 370}, // not_recording
    {CMD_vkCmdExecuteGeneratedCommandsNV, 371}, // not_recording
    {CMD_vkCmdNextSubpass, 372}, // not_recording
    {CMD_vkCmdNextSubpass2, 373}, // not_recording
    {CMD_vkCmdPipelineBarrier, 374}, // not_recording
    {CMD_vkCmdPipelineBarrier2, 375}, // not_recording
    {CMD_vkCmdPushDescriptorSet, 376}, // not_recording
    {CMD_vkCmdPushDescriptorSet2, 377}, // not_recording
    {CMD_vkCmdPushDescriptorSetWithTemplate, 378}, // not_recording
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 379}, // not_recording
    {CMD_vkCmdResetEvent, 380}, // not_recording
    {CMD_vkCmdResetEvent2, 381}, // not_recording
    {CMD_vkCmdResetQueryPool, 382}, // not_recording
    {CMD_vkCmdSetDescriptorBufferOffsets2EXT, 383}, // not_recording
    {CMD_vkCmdSetDescriptorBufferOffsetsEXT, 384}, // not_recording
    {CMD_vkCmdSetDeviceMask, 385}, // not_recording
    {CMD_vkCmdSetEvent, 386}, // not_recording
    {CMD_vkCmdSetEvent2, 387}, // not_recording
    {CMD_vkCmdSetRasterizationStreamEXT, 388}, // not_recording
    {CMD_vkCmdSetRasterizerDiscardEnable, 389}, // not_recording
    {CMD_vkCmdTraceRaysIndirect2KHR, 327}, // not_recording
    {CMD_vkCmdTraceRaysIndirectKHR, 328}, // not_recording
    {CMD_vkCmdTraceRaysKHR, 329}, // not_recording
    {CMD_vkCmdWaitEvents, 390}, // not_recording
    {CMD_vkCmdWaitEvents2, 391}, // not_recording
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 392}, // not_recording
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 393}, // not_recording
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 394}, // not_recording
    {CMD_vkCmdWriteTimestamp, 395}, // not_recording
    {CMD_vkCmdWriteTimestamp2, 396}, // not_recording
    {CMD_vkEndCommandBuffer, 397}, // not_recording
    {CMD_vkCmdBeginQuery, 398}, // queue_capability
    {CMD_vkCmdBeginQueryIndexedEXT, 399}, // queue_capability
    {CMD_vkCmdBindDescriptorSets, 407}, // queue_capability
    {CMD_vkCmdBindDescriptorSets2, 408}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 400}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 406}, // queue_capability
    {CMD_vkCmdEndQuery, 401}, // queue_capability
    {CMD_vkCmdEndQueryIndexedEXT, 402}, // queue_capability
    {CMD_vkCmdPushDescriptorSet, 409}, // queue_capability
    {CMD_vkCmdPushDescriptorSet2, 410}, // queue_capability
    {CMD_vkCmdPushDescriptorSetWithTemplate, 411}, // queue_capability
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 412}, // queue_capability
    {CMD_vkCmdResetQueryPool, 403}, // queue_capability
    {CMD_vkCmdWriteTimestamp, 404}, // queue_capability
    {CMD_vkCmdWriteTimestamp2, 405}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 413}, // inside_render_pass
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 415}, // inside_render_pass
    {CMD_vkCmdResetQueryPool, 414}, // inside_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 416}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResults, 417}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 420}, // inside_video_coding
    {CMD_vkCmdEndQueryIndexedEXT, 418}, // inside_video_coding
    {CMD_vkCmdResetQueryPool, 419}, // inside_video_coding
    {CMD_vkCmdBeginQuery, 421}, // while_suspended
    {CMD_vkCmdBeginQueryIndexedEXT, 422}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResults, 423}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 429}, // while_suspended
    {CMD_vkCmdEndQuery, 424}, // while_suspended
    {CMD_vkCmdEndQueryIndexedEXT, 425}, // while_suspended
    {CMD_vkCmdResetQueryPool, 426}, // while_suspended
    {CMD_vkCmdWriteTimestamp, 427}, // while_suspended
    {CMD_vkCmdWriteTimestamp2, 428}, // while_suspended
    {CMD_vkCmdBeginQuery, 430}, // inside_per_tile
    {CMD_vkCmdBeginQueryIndexedEXT, 431}, // inside_per_tile
    {CMD_vkCmdEndQuery, 432}, // inside_per_tile
    {CMD_vkCmdEndQueryIndexedEXT, 433}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp, 434}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp2, 435}, // inside_per_tile
    {CMD_vkCmdBeginQuery, 436}, // protected_command_buffer
    {CMD_vkCmdBeginQueryIndexedEXT, 437}, // protected_command_buffer
    {CMD_vkCmdEndQuery, 438}, // protected_command_buffer
    {CMD_vkCmdEndQueryIndexedEXT, 439}, // protected_command_buffer
    {CMD_vkCmdBeginQuery, 440}, // begin_timestamp
    {CMD_vkCmdBeginQueryIndexedEXT, 441}, // begin_timestamp
    {CMD_vkCmdBeginQuery, 442}, // begin_structure_size
    {CMD_vkCmdBeginQueryIndexedEXT, 443}, // begin_structure_size
    {CMD_vkCmdBeginQuery, 444}, // begin_structure_detail
    {CMD_vkCmdBeginQueryIndexedEXT, 445}, // begin_structure_detail
    {CMD_vkCmdBeginQuery, 446}, // begin_structure_nv
    {CMD_vkCmdBeginQueryIndexedEXT, 447}, // begin_structure_nv
    {CMD_vkCmdBeginQuery, 448}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 449}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 450}, // begin_mesh_indexed
    {CMD_vkCmdBeginQuery, 451}, // precise_not_allowed
    {CMD_vkCmdBeginQueryIndexedEXT, 452}, // precise_not_allowed
    {CMD_vkCmdBeginQuery, 453}, // occlusion_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 454}, // occlusion_queue
    {CMD_vkCmdBeginQuery, 455}, // graphics_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 456}, // graphics_statistics_queue
    {CMD_vkCmdBeginQuery, 457}, // compute_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 458}, // compute_statistics_queue
    {CMD_vkCmdBeginQuery, 459}, // stream_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 460}, // stream_queue
    {CMD_vkCmdBeginQuery, 461}, // primitives_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 462}, // primitives_queue
    {CMD_vkCmdBeginQuery, 463}, // mesh_queue
    {CMD_vkCmdBeginQuery, 464}, // no_timestamps
    {CMD_vkCmdBeginQueryIndexedEXT, 465}, // no_timestamps
    {CMD_vkCmdWriteTimestamp, 466}, // no_timestamps
    {CMD_vkCmdWriteTimestamp2, 467}, // no_timestamps
    {CMD_vkCmdBeginQuery, 468}, // stream_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 469}, // stream_queries_unsupported
    {CMD_vkCmdBeginQuery, 470}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 471}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 472}, // stream_index
    {CMD_vkCmdEndQueryIndexedEXT, 473}, // stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 474}, // primitives_stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 475}, // primitives_stream_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 476}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 477}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 478}, // index_mismatch
    {CMD_vkCmdBeginQuery, 479}, // type_already_active
    {CMD_vkCmdBeginQueryIndexedEXT, 480}, // type_already_active
    {CMD_vkCmdEndQuery, 481}, // query_not_active
    {CMD_vkCmdEndQueryIndexedEXT, 482}, // query_not_active
    {CMD_vkCmdCopyQueryPoolResults, 483}, // query_still_active
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 485}, // query_still_active
    {CMD_vkCmdResetQueryPool, 484}, // query_still_active
    {CMD_vkCmdEndQuery, 486}, // ended_in_other_subpass
    {CMD_vkCmdEndQueryIndexedEXT, 487}, // ended_in_other_subpass
    {CMD_vkCmdEndRenderPass, 488}, // active_at_pass_end
    {CMD_vkCmdEndRenderPass2, 489}, // active_at_pass_end
    {CMD_vkCmdEndRendering, 490}, // active_at_pass_end
    {CMD_vkCmdEndRendering2KHR, 491}, // active_at_pass_end
    {CMD_vkEndCommandBuffer, 492}, // active_at_recording_end
    {CMD_vkCmdBeginQuery, 493}, // video_query_nested
    {CMD_vkCmdBeginQueryIndexedEXT, 494}, // video_query_nested
    {CMD_vkCmdBeginQuery, 495}, // video_session_inline
    {CMD_vkCmdBeginQueryIndexedEXT, 496}, // video_session_inline
    {CMD_vkCmdBeginQuery, 497}, // status_profile
    {CMD_vkCmdBeginQueryIndexedEXT, 498}, // status_profile
    {CMD_vkCmdDecodeVideoKHR, 499}, // status_profile
    {CMD_vkCmdEncodeVideoKHR, 500}, // status_profile
    {CMD_vkCmdBeginQuery, 501}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQueryIndexedEXT, 502}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQuery, 503}, // feedback_without_session
    {CMD_vkCmdBeginQueryIndexedEXT, 504}, // feedback_without_session
    {CMD_vkCmdDecodeVideoKHR, 505}, // inline_query_count
    {CMD_vkCmdEncodeVideoKHR, 506}, // inline_query_count
    {CMD_vkCmdDecodeVideoKHR, 507}, // inline_query_type
    {CMD_vkCmdEncodeVideoKHR, 508}, // inline_query_type
    {CMD_vkCmdDecodeVideoKHR, 509}, // video_query_used_up
    {CMD_vkCmdEncodeVideoKHR, 510}, // video_query_used_up
    {CMD_vkCmdBeginQuery, 511}, // video_query_type
    {CMD_vkCmdBeginQueryIndexedEXT, 512}, // video_query_type
    {CMD_vkCmdBeginQuery, 513}, // profiling_lock_at_begin
    {CMD_vkCmdBeginQueryIndexedEXT, 514}, // profiling_lock_at_begin
    {CMD_vkQueueSubmit, 515}, // profiling_lock_at_submit
    {CMD_vkQueueSubmit2, 516}, // profiling_lock_at_submit
    {CMD_vkReleaseProfilingLockKHR, 517}, // profiling_lock_not_held
    {CMD_vkCmdBeginQuery, 518}, // counters_not_first
    {CMD_vkCmdBeginQueryIndexedEXT, 519}, // counters_not_first
    {CMD_vkCmdEndQuery, 520}, // counters_not_last
    {CMD_vkCmdBeginQuery, 521}, // counters_in_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 522}, // counters_in_render_pass
    {CMD_vkCmdEndQuery, 523}, // counters_in_render_pass
    {CMD_vkCmdBeginQuery, 524}, // several_counter_pools
    {CMD_vkCmdBeginQueryIndexedEXT, 525}, // several_counter_pools
    {CMD_vkCmdBeginQuery, 526}, // counters_family
    {CMD_vkCmdBeginQueryIndexedEXT, 527}, // counters_family
    {CMD_vkCmdBeginQuery, 528}, // counters_reset_and_begun
    {CMD_vkCmdBeginQueryIndexedEXT, 529}, // counters_reset_and_begun
    {CMD_vkCmdResetQueryPool, 530}, // counters_reset_and_begun
    {CMD_vkQueueSubmit, 531}, // pass_index
    {CMD_vkQueueSubmit2, 531}, // pass_index
    {CMD_vkCmdWriteTimestamp, 532}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 533}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 534}, // synchronization2_feature
    {CMD_vkCmdWriteTimestamp, 535}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 536}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 537}, // stage_not_single
    {CMD_vkCmdWriteTimestamp, 538}, // stage_queue
    {CMD_vkCmdWriteTimestamp2, 539}, // stage_queue
    {CMD_vkCmdWriteTimestamp, 540}, // stage_none
    {CMD_vkCmdWriteTimestamp, 541}, // stage_geometry
    {CMD_vkCmdWriteTimestamp2, 542}, // stage_geometry
    {CMD_vkCmdWriteTimestamp, 543}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp2, 544}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp, 545}, // stage_conditional
    {CMD_vkCmdWriteTimestamp2, 546}, // stage_conditional
    {CMD_vkCmdWriteTimestamp, 547}, // stage_density
    {CMD_vkCmdWriteTimestamp2, 548}, // stage_density
    {CMD_vkCmdWriteTimestamp, 549}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp2, 550}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp, 551}, // stage_mesh
    {CMD_vkCmdWriteTimestamp2, 552}, // stage_mesh
    {CMD_vkCmdWriteTimestamp, 553}, // stage_task
    {CMD_vkCmdWriteTimestamp2, 554}, // stage_task
    {CMD_vkCmdWriteTimestamp, 555}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp2, 556}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp, 557}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 558}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 559}, // stage_subpass_shading
    {CMD_vkCmdWriteTimestamp2, 560}, // stage_invocation_mask
    {CMD_vkCmdWriteTimestamp2, 561}, // stage_structure_build
    {CMD_vkCmdWriteTimestamp2, 562}, // stage_structure_copy
    {CMD_vkCmdWriteTimestamp2, 563}, // stage_micromap
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 564}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 565}, // property_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 566}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 567}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 568}, // property_pool_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 569}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 570}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 571}, // built_without_compaction
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 572}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 573}, // not_top_level
    {CMD_vkBeginCommandBuffer, 574}, // inherit_occlusion_feature
    {CMD_vkBeginCommandBuffer, 575}, // inherit_flags_feature
    {CMD_vkBeginCommandBuffer, 576}, // inherit_flags_unknown
    {CMD_vkBeginCommandBuffer, 577}, // inherit_statistics_feature
    {CMD_vkBeginCommandBuffer, 578}, // inherit_precise
    {CMD_vkCmdExecuteCommands, 579}, // execute_with_active_query
    {CMD_vkCmdExecuteCommands, 580}, // execute_with_other_query
    {CMD_vkCmdExecuteCommands, 581}, // secondary_without_occlusion
    {CMD_vkCmdExecuteCommands, 582}, // secondary_without_flags
    {CMD_vkCmdExecuteCommands, 583}, // secondary_without_statistics
    {CMD_vkCmdExecuteCommands, 584}, // secondary_begins_active_type
    {CMD_vkCmdExecuteCommands, 585}, // not_executable
    {CMD_vkQueueSubmit, 586}, // not_executable
    {CMD_vkQueueSubmit2, 587}, // not_executable
    {CMD_vkCreateDescriptorPool, 588}, // max_sets_zero
    {CMD_vkCreateDescriptorPool, 589}, // host_only_update_after_bind
    {CMD_vkCreateDescriptorPool, 590}, // host_only_feature
    {CMD_vkCreateDescriptorSetLayout, 591}, // host_only_feature
    {CMD_vkCreateDescriptorPool, 592}, // overallocation_feature
    {CMD_vkCreateDescriptorPool, 593}, // mutable_feature
    {CMD_vkCreateDescriptorPool, 594}, // mutable_overlap
    {CMD_vkCreateDescriptorPool, 595}, // engine_unknown
    {CMD_vkCreateDescriptorPool, 596}, // inline_info_missing
    {CMD_vkCreateDescriptorPool, 597}, // pool_sizes_pointer
    {CMD_vkCreateDescriptorPool, 598}, // pool_size_zero
    {CMD_vkCreateDescriptorPool, 599}, // inline_size_alignment
    {CMD_vkCreateDescriptorPool, 600}, // descriptor_type_unknown
    {CMD_vkCreateDescriptorSetLayout, 603}, // descriptor_type_unknown
    {CMD_vkCreateDescriptorUpdateTemplate, 602}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSetWithTemplate, 602}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSets, 601}, // descriptor_type_unknown
    {CMD_vkDestroyDescriptorPool, 605}, // descriptor_pool_in_flight
    {CMD_vkResetDescriptorPool, 604}, // descriptor_pool_in_flight
    {CMD_vkAllocateDescriptorSets, 606}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets, 608}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets2, 609}, // set_count_zero
    {CMD_vkFreeDescriptorSets, 607}, // set_count_zero
    {CMD_vkAllocateDescriptorSets, 610}, // layout_handle
    {CMD_vkCreatePipelineLayout, 611}, // layout_handle
    {CMD_vkDestroyDescriptorSetLayout, 612}, // layout_handle
    {CMD_vkAllocateDescriptorSets, 613}, // layout_push
    {CMD_vkAllocateDescriptorSets, 614}, // layout_descriptor_buffer
    {CMD_vkAllocateDescriptorSets, 615}, // layout_update_after_bind
    {CMD_vkAllocateDescriptorSets, 616}, // layout_host_only
    {CMD_vkAllocateDescriptorSets, 617}, // variable_count_length
    {CMD_vkAllocateDescriptorSets, 618}, // variable_counts_pointer
    {CMD_vkAllocateDescriptorSets, 619}, // variable_count_limit
    {CMD_vkAllocateDescriptorSets, 620}, // out_of_sets
    {CMD_vkAllocateDescriptorSets, 621}, // out_of_descriptors
    {CMD_vkFreeDescriptorSets, 622}, // free_not_allowed
    {CMD_vkFreeDescriptorSets, 623}, // set_in_flight
    {CMD_vkFreeDescriptorSets, 624}, // set_from_other_pool
    {CMD_vkCmdBindDescriptorSets, 627}, // set_handle
    {CMD_vkCmdBindDescriptorSets2, 625}, // set_handle
    {CMD_vkFreeDescriptorSets, 628}, // set_handle
    {CMD_vkGetDescriptorSetHostMappingVALVE, 630}, // set_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 629}, // set_handle
    {CMD_vkUpdateDescriptorSets, 626}, // set_handle
    {CMD_vkUpdateDescriptorSets, 631}, // copy_source_set
    {CMD_vkUpdateDescriptorSets, 632}, // copy_destination_set
    {CMD_vkCmdBindDescriptorSets, 634}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets2, 633}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets, 74}, // foreign_set
    {CMD_vkCmdBindDescriptorSets2, 75}, // foreign_set
    {CMD_vkUpdateDescriptorSetWithTemplate, 635}, // foreign_set
    {CMD_vkUpdateDescriptorSets, 76}, // foreign_set
    {CMD_vkCmdBindDescriptorSets, 636}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets2, 637}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSet, 638}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSet2, 640}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 639}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 641}, // pipeline_layout_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 643}, // pipeline_layout_handle
    {CMD_vkDestroyPipelineLayout, 642}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets, 644}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets2, 645}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets, 646}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets2, 647}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets, 648}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets2, 649}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets, 650}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets2, 651}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets, 652}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets2, 653}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets, 654}, // dynamic_offsets_pointer
    {CMD_vkCmdBindDescriptorSets, 655}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets2, 656}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets, 657}, // dynamic_storage_alignment
    {CMD_vkCmdBindDescriptorSets2, 658}, // dynamic_storage_alignment
    {CMD_vkUpdateDescriptorSets, 659}, // update_in_flight
    {CMD_vkCmdBeginDebugUtilsLabelEXT, 330}, // bound_set_updated
    {CMD_vkCmdBeginPerTileExecutionQCOM, 331}, // bound_set_updated
    {CMD_vkCmdBeginQuery, 332}, // bound_set_updated
    {CMD_vkCmdBeginQueryIndexedEXT, 333}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass, 334}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass2, 335}, // bound_set_updated
    {CMD_vkCmdBeginRendering, 336}, // bound_set_updated
    {CMD_vkCmdBeginVideoCodingKHR, 337}, // bound_set_updated
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, 338}, // bound_set_updated
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, 339}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets, 340}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets2, 341}, // bound_set_updated
    {CMD_vkCmdBindPipeline, 342}, // bound_set_updated
    {CMD_vkCmdBindPipelineShaderGroupNV, 343}, // bound_set_updated
    {CMD_vkCmdBindShadersEXT, 344}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructureNV, 345}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresIndirectKHR, 346}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresKHR, 347}, // bound_set_updated
    {CMD_vkCmdBuildMicromapsEXT, 348}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureKHR, 349}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureNV, 350}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToAccelerationStructureKHR, 351}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToMicromapEXT, 352}, // bound_set_updated
    {CMD_vkCmdCopyMicromapEXT, 353}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResults, 354}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 355}, // bound_set_updated
    {CMD_vkCmdDebugMarkerBeginEXT, 356}, // bound_set_updated
    {CMD_vkCmdDebugMarkerEndEXT, 357}, // bound_set_updated
    {CMD_vkCmdDecodeVideoKHR, 358}, // bound_set_updated
    {CMD_vkCmdDispatch, 323}, // bound_set_updated
    {CMD_vkCmdDispatchBase, 324}, // bound_set_updated
    {CMD_vkCmdDispatchIndirect, 325}, // bound_set_updated
    {CMD_vkCmdDispatchIndirect2KHR, 326}, // bound_set_updated
    {CMD_vkCmdDraw, 304}, // bound_set_updated
    {CMD_vkCmdDrawIndexed, 305}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirect, 306}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirect2KHR, 307}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirectCount, 308}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 309}, // bound_set_updated
    {CMD_vkCmdDrawIndirect, 310}, // bound_set_updated
    {CMD_vkCmdDrawIndirect2KHR, 311}, // bound_set_updated
    {CMD_vkCmdDrawIndirectByteCount2EXT, 312}, // bound_set_updated
    {CMD_vkCmdDrawIndirectByteCountEXT, 313}, // bound_set_updated
    {CMD_vkCmdDrawIndirectCount, 314}, // bound_set_updated
    {CMD_vkCmdDrawIndirectCount2KHR, 315}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksEXT, 318}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 319}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 320}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 321}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 322}, // bound_set_updated
    {CMD_vkCmdDrawMultiEXT, 316}, // bound_set_updated
    {CMD_vkCmdDrawMultiIndexedEXT, 317}, // bound_set_updated
    {CMD_vkCmdEncodeVideoKHR, 359}, // bound_set_updated
    {CMD_vkCmdEndDebugUtilsLabelEXT, 360}, // bound_set_updated
    {CMD_vkCmdEndPerTileExecutionQCOM, 361}, // bound_set_updated
    {CMD_vkCmdEndQuery, 362}, // bound_set_updated
    {CMD_vkCmdEndQueryIndexedEXT, 363}, // bound_set_updated
    {CMD_vkCmdEndRenderPass, 364}, // bound_set_updated
    {CMD_vkCmdEndRenderPass2, 365}, // bound_set_updated
    {CMD_vkCmdEndRendering, 366}, // bound_set_updated
    {CMD_vkCmdEndRendering2KHR, 367}, // bound_set_updated
    {CMD_vkCmdEndVideoCodingKHR, 368}, // bound_set_updated
    {CMD_vkCmdExecuteCommands, 369}, // bound_set_updated
    {CMD_vkCmdExecuteGeneratedCommandsEXT, 370}, // bound_set_updated
    {CMD_vkCmdExecuteGeneratedCommandsNV, 371}, // bound_set_updated
    {CMD_vkCmdNextSubpass, 372}, // bound_set_updated
    {CMD_vkCmdNextSubpass2, 373}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier, 374}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier2, 375}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSet, 376}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSet2, 377}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSetWithTemplate, 378}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 379}, // bound_set_updated
    {CMD_vkCmdResetEvent, 380}, // bound_set_updated
    {CMD_vkCmdResetEvent2, 381}, // bound_set_updated
    {CMD_vkCmdResetQueryPool, 382}, // bound_set_updated
    {CMD_vkCmdSetDescriptorBufferOffsets2EXT, 383}, // bound_set_updated
    {CMD_vkCmdSetDescriptorBufferOffsetsEXT, 384}, // bound_set_updated
    {CMD_vkCmdSetDeviceMask, 385}, // bound_set_updated
    {CMD_vkCmdSetEvent, 386}, // bound_set_updated
    {CMD_vkCmdSetEvent2, 387}, // bound_set_updated
    {CMD_vkCmdSetRasterizationStreamEXT, 388}, // bound_set_updated
    {CMD_vkCmdSetRasterizerDiscardEnable, 389}, // bound_set_updated
    {CMD_vkCmdTraceRaysIndirect2KHR, 327}, // bound_set_updated
    {CMD_vkCmdTraceRaysIndirectKHR, 328}, // bound_set_updated
    {CMD_vkCmdTraceRaysKHR, 329}, // bound_set_updated
    {CMD_vkCmdWaitEvents, 390}, // bound_set_updated
    {CMD_vkCmdWaitEvents2, 391}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 392}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 393}, // bound_set_updated
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 394}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp, 395}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp2, 396}, // bound_set_updated
    {CMD_vkEndCommandBuffer, 397}, // bound_set_updated
    {CMD_vkUpdateDescriptorSetWithTemplate, 661}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 660}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 662}, // write_count_zero
    {CMD_vkUpdateDescriptorSets, 663}, // write_without_bindings
    {CMD_vkCreateDescriptorUpdateTemplate, 665}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSetWithTemplate, 665}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 664}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 666}, // write_binding_empty
    {CMD_vkUpdateDescriptorSets, 667}, // write_type
    {CMD_vkUpdateDescriptorSets, 668}, // write_mutable_type
    {CMD_vkCreateDescriptorUpdateTemplate, 670}, // write_past_end
    {CMD_vkUpdateDescriptorSetWithTemplate, 670}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 669}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 671}, // rollover_type
    {CMD_vkUpdateDescriptorSets, 672}, // rollover_stages
    {CMD_vkUpdateDescriptorSets, 673}, // rollover_flags
    {CMD_vkUpdateDescriptorSets, 674}, // rollover_samplers
    {CMD_vkUpdateDescriptorSets, 675}, // write_immutable_sampler
    {CMD_vkCreateDescriptorUpdateTemplate, 677}, // inline_offset
    {CMD_vkUpdateDescriptorSetWithTemplate, 677}, // inline_offset
    {CMD_vkUpdateDescriptorSets, 676}, // inline_offset
    {CMD_vkCreateDescriptorUpdateTemplate, 679}, // inline_length
    {CMD_vkUpdateDescriptorSetWithTemplate, 679}, // inline_length
    {CMD_vkUpdateDescriptorSets, 678}, // inline_length
    {CMD_vkUpdateDescriptorSets, 680}, // inline_data
    {CMD_vkUpdateDescriptorSets, 681}, // structure_data
    {CMD_vkUpdateDescriptorSets, 682}, // nv_structure_data
    {CMD_vkUpdateDescriptorSets, 683}, // tensor_data
    {CMD_vkUpdateDescriptorSets, 684}, // buffer_infos_pointer
    {CMD_vkCmdPushDescriptorSet, 686}, // image_infos_pointer
    {CMD_vkCmdPushDescriptorSet2, 687}, // image_infos_pointer
    {CMD_vkUpdateDescriptorSets, 685}, // image_infos_pointer
    {CMD_vkUpdateDescriptorSets, 688}, // null_buffer
    {CMD_vkUpdateDescriptorSets, 689}, // null_buffer_range
    {CMD_vkUpdateDescriptorSets, 690}, // buffer_range_zero
    {CMD_vkUpdateDescriptorSets, 691}, // uniform_alignment
    {CMD_vkUpdateDescriptorSets, 692}, // storage_alignment
    {CMD_vkUpdateDescriptorSets, 693}, // null_texel_view
    {CMD_vkUpdateDescriptorSets, 694}, // null_image_view
    {CMD_vkUpdateDescriptorSets, 695}, // null_attachment_view
    {CMD_vkUpdateDescriptorSets, 696}, // copies_pointer
    {CMD_vkUpdateDescriptorSets, 697}, // copy_structure_type
    {CMD_vkUpdateDescriptorSets, 698}, // copy_chain
    {CMD_vkUpdateDescriptorSets, 699}, // copy_foreign_set
    {CMD_vkUpdateDescriptorSets, 700}, // copy_source_binding
    {CMD_vkUpdateDescriptorSets, 701}, // copy_source_range
    {CMD_vkUpdateDescriptorSets, 702}, // copy_source_inline
    {CMD_vkUpdateDescriptorSets, 703}, // copy_destination_binding
    {CMD_vkUpdateDescriptorSets, 704}, // copy_destination_range
    {CMD_vkUpdateDescriptorSets, 705}, // copy_destination_inline
    {CMD_vkUpdateDescriptorSets, 706}, // copy_inline_length
    {CMD_vkUpdateDescriptorSets, 707}, // copy_type
    {CMD_vkUpdateDescriptorSets, 708}, // copy_immutable_sampler
    {CMD_vkUpdateDescriptorSets, 709}, // copy_overlap
    {CMD_vkUpdateDescriptorSets, 710}, // copy_from_late_layout
    {CMD_vkUpdateDescriptorSets, 711}, // copy_to_late_layout
    {CMD_vkUpdateDescriptorSets, 712}, // copy_from_late_pool
    {CMD_vkUpdateDescriptorSets, 713}, // copy_to_late_pool
    {CMD_vkUpdateDescriptorSets, 714}, // copy_to_mutable
    {CMD_vkUpdateDescriptorSets, 715}, // copy_from_mutable
    {CMD_vkUpdateDescriptorSets, 716}, // copy_mutable_lists
    {CMD_vkCmdPushDescriptorSetWithTemplate, 719}, // template_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 720}, // template_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 718}, // template_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 717}, // template_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 722}, // template_data
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 723}, // template_data
    {CMD_vkUpdateDescriptorSetWithTemplate, 721}, // template_data
    {CMD_vkCreateDescriptorUpdateTemplate, 724}, // template_without_entries
    {CMD_vkCreateDescriptorUpdateTemplate, 725}, // template_entries_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 726}, // template_type
    {CMD_vkCreateDescriptorUpdateTemplate, 727}, // template_layout
    {CMD_vkCreateDescriptorUpdateTemplate, 728}, // template_mutable
    {CMD_vkCreateDescriptorSetLayout, 729}, // bindings_pointer
    {CMD_vkCreateDescriptorSetLayout, 730}, // binding_twice
    {CMD_vkCreateDescriptorSetLayout, 731}, // binding_stages_unknown
    {CMD_vkCreateDescriptorSetLayout, 732}, // input_attachment_stages
    {CMD_vkCreateDescriptorSetLayout, 733}, // immutable_sampler_handle
    {CMD_vkCreateDescriptorSetLayout, 734}, // immutable_custom_border
    {CMD_vkCreateDescriptorSetLayout, 735}, // mixed_conversions
    {CMD_vkCreateDescriptorSetLayout, 736}, // conversion_in_sampler_binding
    {CMD_vkCreateDescriptorSetLayout, 737}, // inline_block_feature
    {CMD_vkCreateDescriptorSetLayout, 738}, // inline_block_alignment
    {CMD_vkCreateDescriptorSetLayout, 739}, // inline_block_size
    {CMD_vkCreateDescriptorSetLayout, 740}, // mutable_binding_feature
    {CMD_vkCreateDescriptorSetLayout, 741}, // mutable_with_samplers
    {CMD_vkCreateDescriptorSetLayout, 742}, // mutable_without_list
    {CMD_vkCreateDescriptorSetLayout, 743}, // mutable_lists_pointer
    {CMD_vkCreateDescriptorSetLayout, 744}, // mutable_types_pointer
    {CMD_vkCreateDescriptorSetLayout, 745}, // mutable_list_empty
    {CMD_vkCreateDescriptorSetLayout, 746}, // list_without_mutable
    {CMD_vkCreateDescriptorSetLayout, 747}, // mutable_list_invalid
    {CMD_vkCreateDescriptorSetLayout, 748}, // mutable_lists_mutable
    {CMD_vkCreateDescriptorSetLayout, 749}, // mutable_lists_dynamic_storage
    {CMD_vkCreateDescriptorSetLayout, 750}, // mutable_lists_dynamic_uniform
    {CMD_vkCreateDescriptorSetLayout, 751}, // mutable_lists_inline
    {CMD_vkCreateDescriptorSetLayout, 752}, // push_layout_dynamic
    {CMD_vkCreateDescriptorSetLayout, 753}, // push_layout_inline
    {CMD_vkCreateDescriptorSetLayout, 754}, // push_layout_mutable
    {CMD_vkCreateDescriptorSetLayout, 755}, // push_layout_size
    {CMD_vkCreateDescriptorSetLayout, 756}, // push_layout_binding_flags
    {CMD_vkCreateDescriptorSetLayout, 757}, // push_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 758}, // late_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 759}, // buffer_and_late
    {CMD_vkCreateDescriptorSetLayout, 760}, // buffer_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 761}, // buffer_layout_dynamic
    {CMD_vkCreateDescriptorSetLayout, 762}, // embedded_without_buffer
    {CMD_vkCreateDescriptorSetLayout, 763}, // embedded_type
    {CMD_vkCreateDescriptorSetLayout, 764}, // embedded_count
    {CMD_vkCreateDescriptorSetLayout, 765}, // embedded_without_sampler
    {CMD_vkCreateDescriptorSetLayout, 766}, // per_stage_feature
    {CMD_vkCreateDescriptorSetLayout, 767}, // per_stage_twice
    {CMD_vkCreateDescriptorSetLayout, 768}, // per_stage_stages
    {CMD_vkCreateDescriptorSetLayout, 769}, // binding_flags_count
    {CMD_vkCreateDescriptorSetLayout, 770}, // binding_flags_unknown
    {CMD_vkCreateDescriptorSetLayout, 771}, // while_pending_feature
    {CMD_vkCreateDescriptorSetLayout, 772}, // partially_bound_feature
    {CMD_vkCreateDescriptorSetLayout, 773}, // variable_count_feature
    {CMD_vkCreateDescriptorSetLayout, 774}, // variable_not_last
    {CMD_vkCreateDescriptorSetLayout, 775}, // variable_dynamic
    {CMD_vkCreateDescriptorSetLayout, 776}, // late_binding_without_pool
    {CMD_vkCreateDescriptorSetLayout, 777}, // late_binding_with_dynamic
    {CMD_vkCreateDescriptorSetLayout, 778}, // late_binding_type
    {CMD_vkCreateDescriptorSetLayout, 779}, // late_uniform_buffer
    {CMD_vkCreateDescriptorSetLayout, 780}, // late_sampled_image
    {CMD_vkCreateDescriptorSetLayout, 781}, // late_storage_image
    {CMD_vkCreateDescriptorSetLayout, 782}, // late_storage_buffer
    {CMD_vkCreateDescriptorSetLayout, 783}, // late_uniform_texels
    {CMD_vkCreateDescriptorSetLayout, 784}, // late_storage_texels
    {CMD_vkCreateDescriptorSetLayout, 785}, // late_inline_block
    {CMD_vkCreateDescriptorSetLayout, 786}, // late_acceleration_structure
    {CMD_vkCreateDescriptorSetLayout, 787}, // layout_unsupported
    {CMD_vkCreatePipelineLayout, 788}, // too_many_sets
    {CMD_vkCreatePipelineLayout, 789}, // null_set_layout
    {CMD_vkCreatePipelineLayout, 790}, // two_push_sets
    {CMD_vkCreatePipelineLayout, 791}, // host_only_in_pipeline_layout
    {CMD_vkCreatePipelineLayout, 792}, // mixed_buffer_layouts
    {CMD_vkCreatePipelineLayout, 793}, // no_task_without_independent
    {CMD_vkCreatePipelineLayout, 794}, // push_constants_pointer
    {CMD_vkCreatePipelineLayout, 795}, // push_constant_stage_twice
    {CMD_vkCreatePipelineLayout, 796}, // push_constant_offset
    {CMD_vkCreatePipelineLayout, 797}, // push_constant_size
    {CMD_vkCreatePipelineLayout, 798}, // push_constant_offset_alignment
    {CMD_vkCreatePipelineLayout, 799}, // push_constant_size_zero
    {CMD_vkCreatePipelineLayout, 800}, // push_constant_size_alignment
    {CMD_vkCmdBindDescriptorSets2, 802}, // stages_zero
    {CMD_vkCmdPushDescriptorSet2, 803}, // stages_zero
    {CMD_vkCreatePipelineLayout, 801}, // stages_zero
    {CMD_vkCmdBindDescriptorSets2, 805}, // stages_unknown
    {CMD_vkCmdPushDescriptorSet2, 806}, // stages_unknown
    {CMD_vkCreatePipelineLayout, 804}, // stages_unknown
    {CMD_vkCreatePipelineLayout, 807}, // limit_stage_samplers
    {CMD_vkCreatePipelineLayout, 808}, // late_limit_stage_samplers
    {CMD_vkCreatePipelineLayout, 809}, // limit_stage_uniform_buffers
    {CMD_vkCreatePipelineLayout, 810}, // late_limit_stage_uniform_buffers
    {CMD_vkCreatePipelineLayout, 811}, // limit_stage_storage_buffers
    {CMD_vkCreatePipelineLayout, 812}, // late_limit_stage_storage_buffers
    {CMD_vkCreatePipelineLayout, 813}, // limit_stage_sampled_images
    {CMD_vkCreatePipelineLayout, 814}, // late_limit_stage_sampled_images
    {CMD_vkCreatePipelineLayout, 815}, // limit_stage_storage_images
    {CMD_vkCreatePipelineLayout, 816}, // late_limit_stage_storage_images
    {CMD_vkCreatePipelineLayout, 817}, // limit_stage_input_attachments
    {CMD_vkCreatePipelineLayout, 818}, // late_limit_stage_input_attachments
    {CMD_vkCreatePipelineLayout, 819}, // limit_stage_inline_blocks
    {CMD_vkCreatePipelineLayout, 820}, // late_limit_stage_inline_blocks
    {CMD_vkCreatePipelineLayout, 821}, // limit_stage_structures
    {CMD_vkCreatePipelineLayout, 822}, // late_limit_stage_structures
    {CMD_vkCreatePipelineLayout, 823}, // limit_samplers
    {CMD_vkCreatePipelineLayout, 824}, // late_limit_samplers
    {CMD_vkCreatePipelineLayout, 825}, // limit_uniform_buffers
    {CMD_vkCreatePipelineLayout, 826}, // late_limit_uniform_buffers
    {CMD_vkCreatePipelineLayout, 827}, // limit_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 828}, // late_limit_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 829}, // limit_storage_buffers
    {CMD_vkCreatePipelineLayout, 830}, // late_limit_storage_buffers
    {CMD_vkCreatePipelineLayout, 831}, // limit_dynamic_storage
    {CMD_vkCreatePipelineLayout, 832}, // late_limit_dynamic_storage
    {CMD_vkCreatePipelineLayout, 833}, // limit_sampled_images
    {CMD_vkCreatePipelineLayout, 834}, // late_limit_sampled_images
    {CMD_vkCreatePipelineLayout, 835}, // limit_storage_images
    {CMD_vkCreatePipelineLayout, 836}, // late_limit_storage_images
    {CMD_vkCreatePipelineLayout, 837}, // limit_input_attachments
    {CMD_vkCreatePipelineLayout, 838}, // late_limit_input_attachments
    {CMD_vkCreatePipelineLayout, 839}, // limit_inline_blocks
    {CMD_vkCreatePipelineLayout, 840}, // late_limit_inline_blocks
    {CMD_vkCreatePipelineLayout, 841}, // limit_structures
    {CMD_vkCreatePipelineLayout, 842}, // late_limit_structures
    {CMD_vkCreatePipelineLayout, 843}, // limit_total_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 844}, // late_limit_total_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 845}, // limit_total_dynamic_storage
    {CMD_vkCreatePipelineLayout, 846}, // late_limit_total_dynamic_storage
    {CMD_vkCreatePipelineLayout, 847}, // limit_total_dynamic
    {CMD_vkCreatePipelineLayout, 848}, // late_limit_total_dynamic
    {CMD_vkCreatePipelineLayout, 849}, // limit_nv_structures
    {CMD_vkCreatePipelineLayout, 850}, // limit_inline_bytes
    {CMD_vkCreatePipelineLayout, 851}, // limit_subsampled_samplers
    {CMD_vkCmdBindDescriptorSets, 852}, // bind_point_unknown
    {CMD_vkCmdPushDescriptorSet, 853}, // bind_point_unknown
    {CMD_vkCreateDescriptorUpdateTemplate, 854}, // bind_point_unknown
    {CMD_vkCmdBindDescriptorSets, 855}, // bind_point_queue
    {CMD_vkCmdBindDescriptorSets2, 856}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSet, 857}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSet2, 858}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSetWithTemplate, 859}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 860}, // bind_point_queue
    {CMD_vkCmdBindDescriptorSets2, 861}, // null_layout_feature
    {CMD_vkCmdPushDescriptorSet2, 862}, // null_layout_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 863}, // null_layout_feature
    {CMD_vkCmdBindDescriptorSets2, 864}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSet2, 865}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 866}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSet, 869}, // push_feature
    {CMD_vkCmdPushDescriptorSet2, 870}, // push_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate, 871}, // push_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 872}, // push_feature
    {CMD_vkCreateDescriptorSetLayout, 867}, // push_feature
    {CMD_vkCreateDescriptorUpdateTemplate, 868}, // push_feature
    {CMD_vkCmdPushDescriptorSet, 873}, // push_past_layout
    {CMD_vkCmdPushDescriptorSet2, 874}, // push_past_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate, 875}, // push_past_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 876}, // push_past_layout
    {CMD_vkCreateDescriptorUpdateTemplate, 877}, // push_past_layout
    {CMD_vkCmdPushDescriptorSet, 878}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSet2, 879}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 880}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 881}, // not_a_push_set
    {CMD_vkCreateDescriptorUpdateTemplate, 877}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSet, 878}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSet2, 879}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 882}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 883}, // push_to_null_set
    {CMD_vkCreateDescriptorUpdateTemplate, 877}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSet, 884}, // push_count_zero
    {CMD_vkCmdPushDescriptorSet2, 885}, // push_count_zero
    {CMD_vkCmdPushDescriptorSet, 886}, // pushed_writes_pointer
    {CMD_vkCmdPushDescriptorSet2, 887}, // pushed_writes_pointer
    {CMD_vkCmdPushDescriptorSetWithTemplate, 888}, // not_a_push_template
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 889}, // not_a_push_template
    {CMD_vkCmdPushDescriptorSetWithTemplate, 890}, // push_template_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 891}, // push_template_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 892}, // push_template_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 893}, // push_template_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 894}, // push_data_pointer
    {CMD_vkUpdateDescriptorSets, 895}, // inline_data_empty
    {CMD_vkUpdateDescriptorSets, 896}, // inline_data_size
    {CMD_vkUpdateDescriptorSets, 897}, // inline_data_pointer
    {CMD_vkUpdateDescriptorSets, 898}, // written_buffer
    {CMD_vkUpdateDescriptorSets, 899}, // written_sampler
    {CMD_vkUpdateDescriptorSets, 900}, // written_image_view
    {CMD_vkUpdateDescriptorSets, 901}, // written_texel_view
    {CMD_vkUpdateDescriptorSets, 902}, // written_structure
    {CMD_vkUpdateDescriptorSets, 903}, // foreign_texel_view
    {CMD_vkUpdateDescriptorSets, 904}, // foreign_buffer
    {CMD_vkUpdateDescriptorSets, 905}, // foreign_sampler
    {CMD_vkUpdateDescriptorSets, 906}, // foreign_image_view
    {CMD_vkUpdateDescriptorSets, 907}, // foreign_structure
    {CMD_vkUpdateDescriptorSets, 908}, // buffer_offset
    {CMD_vkUpdateDescriptorSets, 909}, // buffer_range
    {CMD_vkUpdateDescriptorSets, 910}, // buffer_without_memory
    {CMD_vkUpdateDescriptorSets, 911}, // uniform_buffer_usage
    {CMD_vkUpdateDescriptorSets, 912}, // storage_buffer_usage
    {CMD_vkUpdateDescriptorSets, 913}, // uniform_range_limit
    {CMD_vkUpdateDescriptorSets, 914}, // storage_range_limit
    {CMD_vkUpdateDescriptorSets, 915}, // uniform_texel_usage
    {CMD_vkUpdateDescriptorSets, 916}, // storage_texel_usage
    {CMD_vkUpdateDescriptorSets, 917}, // sampled_image_usage
    {CMD_vkUpdateDescriptorSets, 918}, // input_attachment_usage
    {CMD_vkUpdateDescriptorSets, 919}, // storage_image_usage
    {CMD_vkUpdateDescriptorSets, 920}, // sampled_image_layout
    {CMD_vkUpdateDescriptorSets, 921}, // combined_image_layout
    {CMD_vkUpdateDescriptorSets, 922}, // input_attachment_layout
    {CMD_vkUpdateDescriptorSets, 923}, // storage_image_layout
    {CMD_vkUpdateDescriptorSets, 924}, // color_layout_for_depth
    {CMD_vkUpdateDescriptorSets, 925}, // depth_layout_for_color
    {CMD_vkUpdateDescriptorSets, 926}, // depth_and_stencil
    {CMD_vkUpdateDescriptorSets, 927}, // view_swizzle
    {CMD_vkUpdateDescriptorSets, 928}, // view_min_lod
    {CMD_vkUpdateDescriptorSets, 929}, // 2d_array_of_3d
    {CMD_vkUpdateDescriptorSets, 930}, // 2d_of_3d_type
    {CMD_vkUpdateDescriptorSets, 931}, // 2d_of_3d_storage
    {CMD_vkUpdateDescriptorSets, 932}, // 2d_of_3d_sampled
    {CMD_vkUpdateDescriptorSets, 933}, // 2d_of_3d_flag
    {CMD_vkUpdateDescriptorSets, 934}, // comparison_sampler
    {CMD_vkUpdateDescriptorSets, 935}, // sampled_planes
    {CMD_vkUpdateDescriptorSets, 936}, // sampled_image_conversion
    {CMD_vkUpdateDescriptorSets, 937}, // view_without_conversion
    {CMD_vkUpdateDescriptorSets, 938}, // conversion_without_sampler
    {CMD_vkUpdateDescriptorSets, 939}, // null_view_with_conversion
    {CMD_vkUpdateDescriptorSets, 940}, // structures_empty
    {CMD_vkUpdateDescriptorSets, 941}, // null_structure
    {CMD_vkUpdateDescriptorSets, 942}, // bottom_level_structure
    {CMD_vkCmdBindDescriptorSets, 943}, // dynamic_offset_range
    {CMD_vkCmdBindDescriptorSets2, 944}, // dynamic_offset_range
    {CMD_vkCmdBindDescriptorSets, 945}, // dynamic_offset_whole_size
    {CMD_vkCmdBindDescriptorSets2, 946}, // dynamic_offset_whole_size
    {CMD_vkDestroyAccelerationStructureKHR, 947}, // resource_in_flight
    {CMD_vkDestroyBuffer, 948}, // resource_in_flight
    {CMD_vkDestroyBufferView, 949}, // resource_in_flight
    {CMD_vkDestroyImage, 950}, // resource_in_flight
    {CMD_vkDestroyImageView, 951}, // resource_in_flight
    {CMD_vkDestroyPipeline, 954}, // resource_in_flight
    {CMD_vkDestroySampler, 952}, // resource_in_flight
    {CMD_vkDestroyShaderEXT, 955}, // resource_in_flight
    {CMD_vkFreeMemory, 953}, // resource_in_flight
    {CMD_vkCreateComputePipelines, 956}, // variable_without_binding
    {CMD_vkCreateGraphicsPipelines, 957}, // variable_without_binding
    {CMD_vkCreateRayTracingPipelinesKHR, 958}, // variable_without_binding
    {CMD_vkCreateShadersEXT, 959}, // variable_without_binding
    {CMD_vkCreateComputePipelines, 960}, // variable_type
    {CMD_vkCreateGraphicsPipelines, 961}, // variable_type
    {CMD_vkCreateRayTracingPipelinesKHR, 962}, // variable_type
    {CMD_vkCreateShadersEXT, 963}, // variable_type
    {CMD_vkCreateComputePipelines, 964}, // variable_length
    {CMD_vkCreateGraphicsPipelines, 965}, // variable_length
    {CMD_vkCreateRayTracingPipelinesKHR, 966}, // variable_length
    {CMD_vkCreateShadersEXT, 967}, // variable_length
    {CMD_vkCreateComputePipelines, 968}, // array_of_inline_blocks
    {CMD_vkCreateGraphicsPipelines, 969}, // array_of_inline_blocks
    {CMD_vkCreateRayTracingPipelinesKHR, 970}, // array_of_inline_blocks
    {CMD_vkCreateShadersEXT, 971}, // array_of_inline_blocks
    {CMD_vkCmdDispatch, 991}, // set_not_bound
    {CMD_vkCmdDispatchBase, 992}, // set_not_bound
    {CMD_vkCmdDispatchIndirect, 993}, // set_not_bound
    {CMD_vkCmdDispatchIndirect2KHR, 994}, // set_not_bound
    {CMD_vkCmdDraw, 972}, // set_not_bound
    {CMD_vkCmdDrawIndexed, 973}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirect, 974}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirect2KHR, 975}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirectCount, 976}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 977}, // set_not_bound
    {CMD_vkCmdDrawIndirect, 978}, // set_not_bound
    {CMD_vkCmdDrawIndirect2KHR, 979}, // set_not_bound
    {CMD_vkCmdDrawIndirectByteCount2EXT, 980}, // set_not_bound
    {CMD_vkCmdDrawIndirectByteCountEXT, 981}, // set_not_bound
    {CMD_vkCmdDrawIndirectCount, 982}, // set_not_bound
    {CMD_vkCmdDrawIndirectCount2KHR, 983}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksEXT, 986}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 987}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 988}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 989}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 990}, // set_not_bound
    {CMD_vkCmdDrawMultiEXT, 984}, // set_not_bound
    {CMD_vkCmdDrawMultiIndexedEXT, 985}, // set_not_bound
    {CMD_vkCmdTraceRaysIndirect2KHR, 995}, // set_not_bound
    {CMD_vkCmdTraceRaysIndirectKHR, 996}, // set_not_bound
    {CMD_vkCmdTraceRaysKHR, 997}, // set_not_bound
    {CMD_vkCmdDispatch, 1017}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchBase, 1018}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchIndirect, 1019}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchIndirect2KHR, 1020}, // set_for_buffer_pipeline
    {CMD_vkCmdDraw, 998}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexed, 999}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirect, 1000}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1001}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount, 1002}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1003}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirect, 1004}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirect2KHR, 1005}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1006}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectByteCountEXT, 1007}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectCount, 1008}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectCount2KHR, 1009}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksEXT, 1012}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1013}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1014}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1015}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1016}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMultiEXT, 1010}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMultiIndexedEXT, 1011}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysIndirect2KHR, 1021}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysIndirectKHR, 1022}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysKHR, 1023}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatch, 1043}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchBase, 1044}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchIndirect, 1045}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchIndirect2KHR, 1046}, // buffer_for_set_pipeline
    {CMD_vkCmdDraw, 1024}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexed, 1025}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirect, 1026}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1027}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount, 1028}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1029}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirect, 1030}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirect2KHR, 1031}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1032}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectByteCountEXT, 1033}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectCount, 1034}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectCount2KHR, 1035}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksEXT, 1038}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1039}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1040}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1041}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1042}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMultiEXT, 1036}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMultiIndexedEXT, 1037}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysIndirect2KHR, 1047}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysIndirectKHR, 1048}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysKHR, 1049}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatch, 1069}, // invalid_descriptor
    {CMD_vkCmdDispatchBase, 1070}, // invalid_descriptor
    {CMD_vkCmdDispatchIndirect, 1071}, // invalid_descriptor
    {CMD_vkCmdDispatchIndirect2KHR, 1072}, // invalid_descriptor
    {CMD_vkCmdDraw, 1050}, // invalid_descriptor
    {CMD_vkCmdDrawIndexed, 1051}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirect, 1052}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1053}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirectCount, 1054}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1055}, // invalid_descriptor
    {CMD_vkCmdDrawIndirect, 1056}, // invalid_descriptor
    {CMD_vkCmdDrawIndirect2KHR, 1057}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1058}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectByteCountEXT, 1059}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectCount, 1060}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectCount2KHR, 1061}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksEXT, 1064}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1065}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1066}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1067}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1068}, // invalid_descriptor
    {CMD_vkCmdDrawMultiEXT, 1062}, // invalid_descriptor
    {CMD_vkCmdDrawMultiIndexedEXT, 1063}, // invalid_descriptor
    {CMD_vkCmdTraceRaysIndirect2KHR, 1073}, // invalid_descriptor
    {CMD_vkCmdTraceRaysIndirectKHR, 1074}, // invalid_descriptor
    {CMD_vkCmdTraceRaysKHR, 1075}, // invalid_descriptor
    {CMD_vkCmdDispatch, 1095}, // view_dimension
    {CMD_vkCmdDispatchBase, 1096}, // view_dimension
    {CMD_vkCmdDispatchIndirect, 1097}, // view_dimension
    {CMD_vkCmdDispatchIndirect2KHR, 1098}, // view_dimension
    {CMD_vkCmdDraw, 1076}, // view_dimension
    {CMD_vkCmdDrawIndexed, 1077}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirect, 1078}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1079}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirectCount, 1080}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1081}, // view_dimension
    {CMD_vkCmdDrawIndirect, 1082}, // view_dimension
    {CMD_vkCmdDrawIndirect2KHR, 1083}, // view_dimension
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1084}, // view_dimension
    {CMD_vkCmdDrawIndirectByteCountEXT, 1085}, // view_dimension
    {CMD_vkCmdDrawIndirectCount, 1086}, // view_dimension
    {CMD_vkCmdDrawIndirectCount2KHR, 1087}, // view_dimension
    {CMD_vkCmdDrawMeshTasksEXT, 1090}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1091}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1092}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1093}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1094}, // view_dimension
    {CMD_vkCmdDrawMultiEXT, 1088}, // view_dimension
    {CMD_vkCmdDrawMultiIndexedEXT, 1089}, // view_dimension
    {CMD_vkCmdTraceRaysIndirect2KHR, 1099}, // view_dimension
    {CMD_vkCmdTraceRaysIndirectKHR, 1100}, // view_dimension
    {CMD_vkCmdTraceRaysKHR, 1101}, // view_dimension
    {CMD_vkCmdDispatch, 1121}, // view_numeric_type
    {CMD_vkCmdDispatchBase, 1122}, // view_numeric_type
    {CMD_vkCmdDispatchIndirect, 1123}, // view_numeric_type
    {CMD_vkCmdDispatchIndirect2KHR, 1124}, // view_numeric_type
    {CMD_vkCmdDraw, 1102}, // view_numeric_type
    {CMD_vkCmdDrawIndexed, 1103}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirect, 1104}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1105}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirectCount, 1106}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1107}, // view_numeric_type
    {CMD_vkCmdDrawIndirect, 1108}, // view_numeric_type
    {CMD_vkCmdDrawIndirect2KHR, 1109}, // view_numeric_type
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1110}, // view_numeric_type
    {CMD_vkCmdDrawIndirectByteCountEXT, 1111}, // view_numeric_type
    {CMD_vkCmdDrawIndirectCount, 1112}, // view_numeric_type
    {CMD_vkCmdDrawIndirectCount2KHR, 1113}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksEXT, 1116}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1117}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1118}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1119}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1120}, // view_numeric_type
    {CMD_vkCmdDrawMultiEXT, 1114}, // view_numeric_type
    {CMD_vkCmdDrawMultiIndexedEXT, 1115}, // view_numeric_type
    {CMD_vkCmdTraceRaysIndirect2KHR, 1125}, // view_numeric_type
    {CMD_vkCmdTraceRaysIndirectKHR, 1126}, // view_numeric_type
    {CMD_vkCmdTraceRaysKHR, 1127}, // view_numeric_type
    {CMD_vkCmdDispatch, 1128}, // view_multisampled
    {CMD_vkCmdDispatchBase, 1128}, // view_multisampled
    {CMD_vkCmdDispatchIndirect, 1128}, // view_multisampled
    {CMD_vkCmdDispatchIndirect2KHR, 1128}, // view_multisampled
    {CMD_vkCmdDraw, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndexed, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirect, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirectCount, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirect, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirect2KHR, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirectByteCountEXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirectCount, 1128}, // view_multisampled
    {CMD_vkCmdDrawIndirectCount2KHR, 1128}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksEXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMultiEXT, 1128}, // view_multisampled
    {CMD_vkCmdDrawMultiIndexedEXT, 1128}, // view_multisampled
    {CMD_vkCmdTraceRaysIndirect2KHR, 1128}, // view_multisampled
    {CMD_vkCmdTraceRaysIndirectKHR, 1128}, // view_multisampled
    {CMD_vkCmdTraceRaysKHR, 1128}, // view_multisampled
    {CMD_vkCmdDispatch, 1129}, // view_single_sampled
    {CMD_vkCmdDispatchBase, 1129}, // view_single_sampled
    {CMD_vkCmdDispatchIndirect, 1129}, // view_single_sampled
    {CMD_vkCmdDispatchIndirect2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdDraw, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndexed, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirect, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirectCount, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirect, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirect2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirectByteCountEXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirectCount, 1129}, // view_single_sampled
    {CMD_vkCmdDrawIndirectCount2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksEXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMultiEXT, 1129}, // view_single_sampled
    {CMD_vkCmdDrawMultiIndexedEXT, 1129}, // view_single_sampled
    {CMD_vkCmdTraceRaysIndirect2KHR, 1129}, // view_single_sampled
    {CMD_vkCmdTraceRaysIndirectKHR, 1129}, // view_single_sampled
    {CMD_vkCmdTraceRaysKHR, 1129}, // view_single_sampled
    {CMD_vkCmdDispatch, 1149}, // view_comparison
    {CMD_vkCmdDispatchBase, 1150}, // view_comparison
    {CMD_vkCmdDispatchIndirect, 1151}, // view_comparison
    {CMD_vkCmdDispatchIndirect2KHR, 1152}, // view_comparison
    {CMD_vkCmdDraw, 1130}, // view_comparison
    {CMD_vkCmdDrawIndexed, 1131}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirect, 1132}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1133}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirectCount, 1134}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1135}, // view_comparison
    {CMD_vkCmdDrawIndirect, 1136}, // view_comparison
    {CMD_vkCmdDrawIndirect2KHR, 1137}, // view_comparison
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1138}, // view_comparison
    {CMD_vkCmdDrawIndirectByteCountEXT, 1139}, // view_comparison
    {CMD_vkCmdDrawIndirectCount, 1140}, // view_comparison
    {CMD_vkCmdDrawIndirectCount2KHR, 1141}, // view_comparison
    {CMD_vkCmdDrawMeshTasksEXT, 1144}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1145}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1146}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1147}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1148}, // view_comparison
    {CMD_vkCmdDrawMultiEXT, 1142}, // view_comparison
    {CMD_vkCmdDrawMultiIndexedEXT, 1143}, // view_comparison
    {CMD_vkCmdTraceRaysIndirect2KHR, 1153}, // view_comparison
    {CMD_vkCmdTraceRaysIndirectKHR, 1154}, // view_comparison
    {CMD_vkCmdTraceRaysKHR, 1155}, // view_comparison
    {CMD_vkCmdDispatch, 1175}, // view_linear_filter
    {CMD_vkCmdDispatchBase, 1176}, // view_linear_filter
    {CMD_vkCmdDispatchIndirect, 1177}, // view_linear_filter
    {CMD_vkCmdDispatchIndirect2KHR, 1178}, // view_linear_filter
    {CMD_vkCmdDraw, 1156}, // view_linear_filter
    {CMD_vkCmdDrawIndexed, 1157}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirect, 1158}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1159}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirectCount, 1160}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1161}, // view_linear_filter
    {CMD_vkCmdDrawIndirect, 1162}, // view_linear_filter
    {CMD_vkCmdDrawIndirect2KHR, 1163}, // view_linear_filter
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1164}, // view_linear_filter
    {CMD_vkCmdDrawIndirectByteCountEXT, 1165}, // view_linear_filter
    {CMD_vkCmdDrawIndirectCount, 1166}, // view_linear_filter
    {CMD_vkCmdDrawIndirectCount2KHR, 1167}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksEXT, 1170}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1171}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1172}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1173}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1174}, // view_linear_filter
    {CMD_vkCmdDrawMultiEXT, 1168}, // view_linear_filter
    {CMD_vkCmdDrawMultiIndexedEXT, 1169}, // view_linear_filter
    {CMD_vkCmdTraceRaysIndirect2KHR, 1179}, // view_linear_filter
    {CMD_vkCmdTraceRaysIndirectKHR, 1180}, // view_linear_filter
    {CMD_vkCmdTraceRaysKHR, 1181}, // view_linear_filter
    {CMD_vkCmdDispatch, 1201}, // view_linear_mipmap
    {CMD_vkCmdDispatchBase, 1202}, // view_linear_mipmap
    {CMD_vkCmdDispatchIndirect, 1203}, // view_linear_mipmap
    {CMD_vkCmdDispatchIndirect2KHR, 1204}, // view_linear_mipmap
    {CMD_vkCmdDraw, 1182}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexed, 1183}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirect, 1184}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1185}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirectCount, 1186}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1187}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirect, 1188}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirect2KHR, 1189}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1190}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectByteCountEXT, 1191}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectCount, 1192}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectCount2KHR, 1193}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksEXT, 1196}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1197}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1198}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1199}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1200}, // view_linear_mipmap
    {CMD_vkCmdDrawMultiEXT, 1194}, // view_linear_mipmap
    {CMD_vkCmdDrawMultiIndexedEXT, 1195}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysIndirect2KHR, 1205}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysIndirectKHR, 1206}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysKHR, 1207}, // view_linear_mipmap
    {CMD_vkCmdDraw, 1208}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexed, 1209}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirect, 1210}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1211}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirectCount, 1212}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1213}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirect, 1214}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirect2KHR, 1215}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1216}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectByteCountEXT, 1217}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectCount, 1218}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectCount2KHR, 1219}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksEXT, 1222}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1223}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1224}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1225}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1226}, // primitives_query_with_discard
    {CMD_vkCmdDrawMultiEXT, 1220}, // primitives_query_with_discard
    {CMD_vkCmdDrawMultiIndexedEXT, 1221}, // primitives_query_with_discard
    {CMD_vkCmdDraw, 1227}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexed, 1228}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirect, 1229}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1230}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirectCount, 1231}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1232}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirect, 1233}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirect2KHR, 1234}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1235}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectByteCountEXT, 1236}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectCount, 1237}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectCount2KHR, 1238}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksEXT, 1241}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1242}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1243}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1244}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1245}, // primitives_query_with_stream
    {CMD_vkCmdDrawMultiEXT, 1239}, // primitives_query_with_stream
    {CMD_vkCmdDrawMultiIndexedEXT, 1240}, // primitives_query_with_stream
    {CMD_vkCmdDraw, 1246}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexed, 1247}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirect, 1248}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1249}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirectCount, 1250}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1251}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirect, 1252}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirect2KHR, 1253}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1254}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectByteCountEXT, 1255}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectCount, 1256}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectCount2KHR, 1257}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksEXT, 1260}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1261}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1262}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1263}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1264}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMultiEXT, 1258}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMultiIndexedEXT, 1259}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDraw, 1265}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexed, 1266}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirect, 1267}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirect2KHR, 1268}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirectCount, 1269}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 1270}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirect, 1271}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirect2KHR, 1272}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectByteCount2EXT, 1273}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectByteCountEXT, 1274}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectCount, 1275}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectCount2KHR, 1276}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksEXT, 1279}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1280}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1281}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1282}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1283}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMultiEXT, 1277}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMultiIndexedEXT, 1278}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksEXT, 1284}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1285}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1286}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1287}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1288}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksEXT, 1289}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1290}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1291}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1292}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1293}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksEXT, 1294}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 1295}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 1296}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 1297}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 1298}, // mesh_draw_in_statistics_query
    {COMMAND_COUNT, 1299}, // template_for_other_layout
    {COMMAND_COUNT, 1300}, // pool_in_two_threads
    {COMMAND_COUNT, 1301}, // layout_destroyed
    {COMMAND_COUNT, 1302}, // descriptor_may_be_invalid
    {COMMAND_COUNT, 1303}, // view_may_not_suit
    {COMMAND_COUNT, 1304}, // resource_may_be_in_flight
    {COMMAND_COUNT, 1305}, // wait_never_ends
    {COMMAND_COUNT, 1306}, // finished_by_luck
    {COMMAND_COUNT, 1307}, // stale_result
    {COMMAND_COUNT, 1308}, // destroyed_while_copying
    {COMMAND_COUNT, 1309}, // results_overlap
    {COMMAND_COUNT, 1310}, // pool_over_budget
    {COMMAND_COUNT, 1311}, // set_cannot_fit
    {COMMAND_COUNT, 1312}, // strict_refusal
    {COMMAND_COUNT, 1313}, // settings
    {COMMAND_COUNT, 1314}, // not_tracked
    {COMMAND_COUNT, 1315}, // out_of_memory
    {COMMAND_COUNT, 1316}, // summary
};
