// Written by scripts/generate.py. Do not edit.
#include "rules.h"
#include "commands.h"
#include <stddef.h>

const RuleInfo rule_info[RULE_COUNT] = {
    {"Add the binding to that set's layout, with this stage among its stageFlags, or correct the shader's set and binding.", 0, 4, SEVERITY_ERROR, 1},
    {"Give the binding the type that the shader declares.", 4, 4, SEVERITY_ERROR, 1},
    {"Raise the binding's descriptorCount to the array's length.", 8, 4, SEVERITY_ERROR, 1},
    {"Declare one block, or use uniform buffers.", 12, 4, SEVERITY_ERROR, 1},
    {"Bind that set before this command, at its bind point, with a layout that is compatible with the shader's: the same set layouts up to that number, and the same push constant ranges.", 16, 26, SEVERITY_ERROR, 1},
    {"Bind descriptor buffers for this pipeline, or create it for descriptor sets.", 42, 26, SEVERITY_ERROR, 1},
    {"Create the pipeline with that flag, or bind descriptor sets.", 68, 26, SEVERITY_ERROR, 1},
    {"Write the descriptor before the draw, and write it again after replacing what it holds. A binding that may stay blank needs VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT.", 94, 26, SEVERITY_ERROR, 1},
    {"Write a view of the type that the shader declares.", 120, 26, SEVERITY_ERROR, 1},
    {"Declare the variable with the numeric type of the view's format, or write a view with another format.", 146, 26, SEVERITY_ERROR, 1},
    {"Resolve the image first, or declare the variable as multisampled.", 172, 26, SEVERITY_ERROR, 1},
    {"Write a multisampled image, or declare the variable as single-sampled.", 198, 26, SEVERITY_ERROR, 1},
    {"Write a view of a depth format, also where it is only a placeholder.", 224, 26, SEVERITY_ERROR, 1},
    {"Sample this format with VK_FILTER_NEAREST, or choose one that can be filtered.", 250, 26, SEVERITY_ERROR, 1},
    {"Sample this format with VK_SAMPLER_MIPMAP_MODE_NEAREST, or choose one that can be filtered.", 276, 26, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 302, 19, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 321, 19, SEVERITY_ERROR, 1},
    {"Enable that feature, or end the query before this draw.", 340, 19, SEVERITY_ERROR, 1},
    {"End the query before drawing with vertex shaders.", 359, 19, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw.", 378, 5, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw, and count its primitives with a mesh query.", 383, 5, SEVERITY_ERROR, 1},
    {"End the query before a mesh draw, or count only task, mesh and fragment invocations.", 388, 5, SEVERITY_ERROR, 1},
    {"Point pBindings at bindingCount bindings.", 393, 1, SEVERITY_ERROR, 0},
    {"Give each binding a number of its own. One binding can serve several stages.", 394, 1, SEVERITY_ERROR, 0},
    {"Use VK_SHADER_STAGE_ALL, or only bits of VkShaderStageFlagBits.", 395, 1, SEVERITY_ERROR, 0},
    {"Give an input attachment to the fragment stage alone.", 396, 1, SEVERITY_ERROR, 0},
    {"Give a live sampler for each element, or leave pImmutableSamplers NULL.", 397, 1, SEVERITY_ERROR, 1},
    {"Write a sampler with a custom border color to the set, in place of making it immutable.", 398, 1, SEVERITY_ERROR, 1},
    {"Put samplers with a Y'CbCr conversion in a binding of their own.", 399, 1, SEVERITY_ERROR, 1},
    {"Use a combined image sampler for a sampler with a Y'CbCr conversion.", 400, 1, SEVERITY_ERROR, 1},
    {"Enable the inlineUniformBlock feature when creating the device.", 401, 1, SEVERITY_ERROR, 0},
    {"Round the block's descriptorCount, which is in bytes, up to a multiple of 4.", 402, 1, SEVERITY_ERROR, 0},
    {"Use a uniform buffer for a block of this size.", 403, 1, SEVERITY_ERROR, 0},
    {"Enable the mutableDescriptorType feature when creating the device.", 404, 1, SEVERITY_ERROR, 0},
    {"Leave pImmutableSamplers NULL for a mutable binding.", 405, 1, SEVERITY_ERROR, 0},
    {"Chain a VkMutableDescriptorTypeCreateInfoEXT with a list at the same index as each binding.", 406, 1, SEVERITY_ERROR, 0},
    {"Point pMutableDescriptorTypeLists at that many lists.", 407, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorTypes at descriptorTypeCount types.", 408, 1, SEVERITY_ERROR, 0},
    {"List the types that the mutable binding can take.", 409, 1, SEVERITY_ERROR, 0},
    {"Leave the list empty for a binding that is not mutable. Lists go by the index in pBindings.", 410, 1, SEVERITY_ERROR, 0},
    {"List each descriptor type once.", 411, 1, SEVERITY_ERROR, 0},
    {"List the types themselves.", 412, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a binding of its own.", 413, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a binding of its own.", 414, 1, SEVERITY_ERROR, 0},
    {"Give an inline uniform block a binding of its own.", 415, 1, SEVERITY_ERROR, 0},
    {"Push a buffer that is not dynamic, with the offset in its descriptor.", 416, 1, SEVERITY_ERROR, 0},
    {"Use push constants, or another set, for this block.", 417, 1, SEVERITY_ERROR, 0},
    {"Give a pushed binding one type.", 418, 1, SEVERITY_ERROR, 0},
    {"Move some of the bindings to a set that is not pushed.", 419, 1, SEVERITY_ERROR, 0},
    {"Of the binding flags, a pushed binding can have only the one for partially bound.", 420, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 421, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 422, 1, SEVERITY_ERROR, 0},
    {"Drop the update-after-bind flag: descriptor buffers need none.", 423, 1, SEVERITY_ERROR, 0},
    {"Keep one of the two flags.", 424, 1, SEVERITY_ERROR, 0},
    {"Use a buffer that is not dynamic, and move the set's offset.", 425, 1, SEVERITY_ERROR, 0},
    {"Add VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT.", 426, 1, SEVERITY_ERROR, 0},
    {"Keep only samplers in a layout for embedded samplers.", 427, 1, SEVERITY_ERROR, 0},
    {"Give each embedded sampler a binding of its own.", 428, 1, SEVERITY_ERROR, 0},
    {"Name the embedded sampler in pImmutableSamplers.", 429, 1, SEVERITY_ERROR, 0},
    {"Enable the perStageDescriptorSet feature when creating the device.", 430, 1, SEVERITY_ERROR, 0},
    {"Give bindings that share a number different stages.", 431, 1, SEVERITY_ERROR, 0},
    {"In a per-stage layout, use only the five graphics stages of Vulkan 1.0 and compute.", 432, 1, SEVERITY_ERROR, 0},
    {"Give flags for every binding, in the order of pBindings, or for none.", 433, 1, SEVERITY_ERROR, 0},
    {"Point pBindingFlags at bindingCount values of VkDescriptorBindingFlags.", 434, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingUpdateUnusedWhilePending feature when creating the device.", 435, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingPartiallyBound feature when creating the device.", 436, 1, SEVERITY_ERROR, 0},
    {"Enable the descriptorBindingVariableDescriptorCount feature when creating the device.", 437, 1, SEVERITY_ERROR, 0},
    {"Give the variable binding the highest number of its layout. Its place in pBindings does not matter.", 438, 1, SEVERITY_ERROR, 0},
    {"Give a dynamic buffer a fixed count.", 439, 1, SEVERITY_ERROR, 0},
    {"Add that flag to the layout, and allocate its sets from an update-after-bind pool.", 440, 1, SEVERITY_ERROR, 0},
    {"Move the dynamic buffers to another set layout.", 441, 1, SEVERITY_ERROR, 0},
    {"Drop the update-after-bind flag from this binding.", 442, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 443, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 444, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 445, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 446, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 447, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 448, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 449, 1, SEVERITY_ERROR, 0},
    {"Enable that feature, or drop the flag.", 450, 1, SEVERITY_ERROR, 0},
    {"Ask vkGetDescriptorSetLayoutSupport first, and use fewer descriptors if it refuses.", 451, 1, SEVERITY_ERROR, 0},
    {"Merge some sets. Every device can bind four.", 452, 1, SEVERITY_ERROR, 0},
    {"Give an empty set layout for a set number that is not used.", 453, 1, SEVERITY_ERROR, 0},
    {"Merge the pushed bindings into one set.", 454, 1, SEVERITY_ERROR, 0},
    {"Copy from host-only sets into sets of another layout, and name that one here.", 455, 1, SEVERITY_ERROR, 1},
    {"Create every set layout of a pipeline layout for descriptor buffers, or none.", 456, 1, SEVERITY_ERROR, 1},
    {"Add VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT.", 457, 1, SEVERITY_ERROR, 0},
    {"Point pPushConstantRanges at pushConstantRangeCount ranges.", 458, 1, SEVERITY_ERROR, 0},
    {"Give each stage one range that covers all that it reads. Ranges of different stages may overlap.", 459, 1, SEVERITY_ERROR, 0},
    {"Move data beyond the limit to a uniform buffer. Every device has 128 bytes.", 460, 1, SEVERITY_ERROR, 0},
    {"Move data beyond the limit to a uniform buffer. Every device has 128 bytes.", 461, 1, SEVERITY_ERROR, 0},
    {"Start the range at a multiple of 4.", 462, 1, SEVERITY_ERROR, 0},
    {"Leave out an empty range.", 463, 1, SEVERITY_ERROR, 0},
    {"Round the size up to a multiple of 4.", 464, 1, SEVERITY_ERROR, 0},
    {"Name at least one shader stage.", 465, 3, SEVERITY_ERROR, 0},
    {"Use only bits of VkShaderStageFlagBits.", 468, 3, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 471, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 472, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 473, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 474, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 475, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 476, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 477, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 478, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 479, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 480, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 481, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 482, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 483, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 484, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, or give each binding only the stages that read it.", 485, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 486, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 487, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 488, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 489, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 490, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 491, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 492, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 493, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 494, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 495, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 496, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 497, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 498, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 499, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 500, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 501, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 502, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 503, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 504, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 505, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 506, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 507, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 508, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 509, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 510, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 511, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors, and size a large array by the limit of the device.", 512, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 513, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 514, 1, SEVERITY_ERROR, 0},
    {"Use fewer such descriptors.", 515, 1, SEVERITY_ERROR, 0},
    {"Pass the device that vkCreateDevice returned, and do not use it after vkDestroyDevice.", 516, 19, SEVERITY_ERROR, 0},
    {"Pass a command buffer that is still allocated; destroying its pool frees it too.", 535, 15, SEVERITY_ERROR, 0},
    {"Pass a query pool that was created and has not been destroyed.", 550, 17, SEVERITY_ERROR, 1},
    {"Pass a descriptor pool that was created and has not been destroyed.", 567, 4, SEVERITY_ERROR, 1},
    {"Pass a buffer that was created and has not been destroyed.", 571, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 572, 30, SEVERITY_ERROR, 1},
    {"Pass the address of a filled-in structure.", 602, 13, SEVERITY_ERROR, 0},
    {"Pass the address of memory that can receive the result.", 615, 8, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 623, 11, SEVERITY_ERROR, 0},
    {"Remove the structure from this pNext chain, or initialise pNext to NULL.", 634, 10, SEVERITY_ERROR, 0},
    {"Chain each kind of structure once, and end the chain with NULL.", 644, 8, SEVERITY_ERROR, 0},
    {"Clear the bits that this flags type does not define; look for an uninitialised value.", 652, 9, SEVERITY_ERROR, 0},
    {"Pass 0: these flags are reserved.", 661, 3, SEVERITY_ERROR, 0},
    {"Fill in the allocation, reallocation and free callbacks, and both internal notifications or neither.", 664, 10, SEVERITY_ERROR, 0},
    {"Destroy the object with the allocator that created it.", 674, 5, SEVERITY_ERROR, 0},
    {"Pass NULL for pAllocator, as the object's creation did.", 679, 5, SEVERITY_ERROR, 0},
    {"Request at least one queue when creating the device.", 684, 4, SEVERITY_ERROR, 0},
    {"Destroy every pool before its device.", 688, 1, SEVERITY_ERROR, 1},
    {"Create query pools on a device that has graphics, compute or video queues.", 689, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_QUERY_TYPE values.", 690, 3, SEVERITY_ERROR, 0},
    {"Create the pool with at least one query.", 693, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery when creating the device.", 694, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries when creating the device.", 695, 1, SEVERITY_ERROR, 0},
    {"Enable elapsedTimerQuery when creating the device.", 696, 1, SEVERITY_ERROR, 0},
    {"Enable meshShaderQueries, or leave out the task and mesh shader statistics.", 697, 1, SEVERITY_ERROR, 0},
    {"Use only VK_QUERY_PIPELINE_STATISTIC bits.", 698, 2, SEVERITY_ERROR, 0},
    {"Choose at least one statistic to count.", 700, 1, SEVERITY_ERROR, 0},
    {"Use status queries only on a queue family that reports queryResultStatusSupport.", 701, 5, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolPerformanceCreateInfoKHR that lists the counters.", 706, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 707, 2, SEVERITY_ERROR, 0},
    {"Enable performanceCounterQueryPools when creating the device.", 709, 2, SEVERITY_ERROR, 0},
    {"Name a queue family that the physical device lists.", 711, 2, SEVERITY_ERROR, 0},
    {"List at least one counter.", 713, 2, SEVERITY_ERROR, 0},
    {"Point pCounterIndices at the list of counters.", 715, 2, SEVERITY_ERROR, 0},
    {"Use positions in the list of counters that the driver gives for this queue family.", 717, 2, SEVERITY_ERROR, 0},
    {"Enable videoEncodeAV1 when creating the device.", 719, 1, SEVERITY_ERROR, 0},
    {"Enable videoDecodeVP9 when creating the device.", 720, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeRgbConversion, or drop the conversion structure.", 721, 1, SEVERITY_ERROR, 0},
    {"Chain the video profile of the encode session that will use the pool.", 722, 1, SEVERITY_ERROR, 0},
    {"Chain a VkQueryPoolVideoEncodeFeedbackCreateInfoKHR that chooses the feedback values.", 723, 1, SEVERITY_ERROR, 0},
    {"Ask only for the feedback that the profile's encode capabilities list.", 724, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or keep to offset, byte count and override feedback.", 725, 1, SEVERITY_ERROR, 0},
    {"Enable videoEncodeFeedback2, or ask for no partition entries.", 726, 1, SEVERITY_ERROR, 0},
    {"Choose at least one value to report for each partition.", 727, 1, SEVERITY_ERROR, 0},
    {"Ask for no more partition entries than the profile's capabilities allow.", 728, 1, SEVERITY_ERROR, 0},
    {"Ask only for the partition feedback that the profile's capabilities list.", 729, 1, SEVERITY_ERROR, 0},
    {"Keep query indices below the pool's queryCount, or create a larger pool.", 730, 13, SEVERITY_ERROR, 0},
    {"Shorten the range so that it ends inside the pool, or create a larger pool.", 743, 9, SEVERITY_ERROR, 0},
    {"Leave room in the pool for one query per view of the subpass.", 752, 6, SEVERITY_ERROR, 0},
    {"Ask for status or for availability, not both.", 758, 3, SEVERITY_ERROR, 0},
    {"Add VK_QUERY_RESULT_WITH_STATUS_BIT_KHR: the status is all that these queries hold.", 761, 3, SEVERITY_ERROR, 0},
    {"Use VK_QUERY_RESULT_WITH_AVAILABILITY_BIT instead: only video queries have a status.", 764, 3, SEVERITY_ERROR, 0},
    {"Drop VK_QUERY_RESULT_PARTIAL_BIT; to poll, ask for availability.", 767, 3, SEVERITY_ERROR, 0},
    {"Drop the partial and status flags; to poll, ask for availability.", 770, 3, SEVERITY_ERROR, 0},
    {"Read performance counters with no flags, or with VK_QUERY_RESULT_WAIT_BIT alone.", 773, 3, SEVERITY_ERROR, 0},
    {"Set stride to the distance in bytes from one query's result to the next.", 776, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 4.", 779, 3, SEVERITY_ERROR, 0},
    {"Round stride up to a multiple of 8.", 782, 3, SEVERITY_ERROR, 0},
    {"Make stride a whole number of VkPerformanceCounterResultKHR values.", 785, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for one VkPerformanceCounterResultKHR per counter.", 786, 1, SEVERITY_ERROR, 0},
    {"Leave room in stride for the availability word after each result.", 787, 1, SEVERITY_ERROR, 0},
    {"Start the results on a 4-byte boundary.", 788, 3, SEVERITY_ERROR, 0},
    {"Start 64-bit results on an 8-byte boundary.", 791, 3, SEVERITY_ERROR, 0},
    {"Read into an array of VkPerformanceCounterResultKHR.", 794, 1, SEVERITY_ERROR, 0},
    {"Pass the size of pData in bytes.", 795, 1, SEVERITY_ERROR, 0},
    {"Provide (queryCount - 1) * stride bytes plus one whole result, or read fewer queries.", 796, 3, SEVERITY_ERROR, 0},
    {"Choose an offset inside the buffer.", 799, 1, SEVERITY_ERROR, 0},
    {"Create the buffer with VK_BUFFER_USAGE_TRANSFER_DST_BIT.", 800, 1, SEVERITY_ERROR, 0},
    {"Bind memory to the buffer before recording the copy, and keep that memory allocated.", 801, 1, SEVERITY_ERROR, 1},
    {"Copy to unprotected memory: query results cannot be written to protected memory.", 802, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has storage buffer usage, or that this is unknown, but not both.", 803, 1, SEVERITY_ERROR, 0},
    {"Say that the memory has transform feedback usage, or that this is unknown, but not both.", 804, 1, SEVERITY_ERROR, 0},
    {"Use only VK_ADDRESS_COMMAND bits; look for an uninitialised value.", 805, 1, SEVERITY_ERROR, 0},
    {"Read these results on the host, with vkGetQueryPoolResults.", 806, 2, SEVERITY_ERROR, 0},
    {"Read the counters on the host, with vkGetQueryPoolResults.", 808, 2, SEVERITY_ERROR, 0},
    {"Enable hostQueryReset when creating the device, or record vkCmdResetQueryPool instead.", 810, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses these queries before resetting them, or give each frame in flight its own range. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 811, 1, SEVERITY_ERROR, 1},
    {"Let the other thread's call return first, or give each thread its own range.", 812, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that uses the pool before destroying it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 813, 1, SEVERITY_ERROR, 1},
    {"Reset a query before its first use and between uses, with vkCmdResetQueryPool or vkResetQueryPool.", 814, 9, SEVERITY_ERROR, 1},
    {"Reset the whole pool once after creating it, and read only queries that were used.", 823, 3, SEVERITY_ERROR, 1},
    {"Copy only queries that earlier commands write, or drop the wait flag and ask for availability.", 826, 2, SEVERITY_ERROR, 1},
    {"Submit the query once for each pass, setting counterPassIndex, before reading it.", 828, 3, SEVERITY_ERROR, 1},
    {"Record commands between vkBeginCommandBuffer and vkEndCommandBuffer.", 831, 94, SEVERITY_ERROR, 1},
    {"Record this command in a command buffer from another queue family.", 925, 15, SEVERITY_ERROR, 0},
    {"Move the command before the render pass begins or after it ends.", 940, 3, SEVERITY_ERROR, 1},
    {"Move the command outside vkCmdBeginVideoCodingKHR and vkCmdEndVideoCodingKHR.", 943, 5, SEVERITY_ERROR, 1},
    {"Move the command into a render pass instance, or after the last one that resumes.", 948, 9, SEVERITY_ERROR, 1},
    {"Move the command outside the per-tile execution block.", 957, 6, SEVERITY_ERROR, 1},
    {"Record queries in a command buffer from an unprotected pool.", 963, 4, SEVERITY_ERROR, 0},
    {"Write timestamps with vkCmdWriteTimestamp; they have no begin or end.", 967, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 969, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesKHR.", 971, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteAccelerationStructuresPropertiesNV.", 973, 2, SEVERITY_ERROR, 0},
    {"Fill these queries with vkCmdWriteMicromapsPropertiesEXT.", 975, 2, SEVERITY_ERROR, 0},
    {"Begin mesh primitive queries with vkCmdBeginQuery.", 977, 1, SEVERITY_ERROR, 0},
    {"Use the precise flag only on occlusion queries, with occlusionQueryPrecise enabled.", 978, 2, SEVERITY_ERROR, 0},
    {"Record occlusion queries for a graphics queue.", 980, 2, SEVERITY_ERROR, 0},
    {"Record the query for a graphics queue, or count only compute statistics in this pool.", 982, 2, SEVERITY_ERROR, 0},
    {"Record the query for a compute queue, or leave compute invocations out of this pool.", 984, 2, SEVERITY_ERROR, 0},
    {"Record transform feedback queries for a graphics queue.", 986, 2, SEVERITY_ERROR, 0},
    {"Record primitives-generated queries for a graphics queue.", 988, 2, SEVERITY_ERROR, 0},
    {"Record mesh primitive queries for a graphics queue.", 990, 1, SEVERITY_ERROR, 0},
    {"Measure time on a queue family whose timestampValidBits is above 0.", 991, 4, SEVERITY_ERROR, 0},
    {"Look at transformFeedbackQueries before using these queries.", 995, 2, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQuery when creating the device.", 997, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 999, 2, SEVERITY_ERROR, 0},
    {"Keep the stream index below maxTransformFeedbackStreams.", 1001, 1, SEVERITY_ERROR, 0},
    {"Enable primitivesGeneratedQueryWithNonZeroStreams, or use stream 0.", 1002, 1, SEVERITY_ERROR, 0},
    {"Pass index 0: this query type has no streams.", 1003, 2, SEVERITY_ERROR, 0},
    {"End the query with the index that began it.", 1005, 1, SEVERITY_ERROR, 1},
    {"End the active query first: one query of a type can be active on a stream.", 1006, 2, SEVERITY_ERROR, 1},
    {"Begin the query earlier in this command buffer, and end it once.", 1008, 2, SEVERITY_ERROR, 1},
    {"End the query before copying or resetting it.", 1010, 3, SEVERITY_ERROR, 1},
    {"Begin and end the query in one subpass, or both outside the render pass.", 1013, 2, SEVERITY_ERROR, 1},
    {"End the query in the subpass that began it.", 1015, 4, SEVERITY_ERROR, 1},
    {"End every query in the command buffer that began it.", 1019, 1, SEVERITY_ERROR, 1},
    {"End other queries before beginning one in a video coding scope.", 1020, 2, SEVERITY_ERROR, 1},
    {"Pass the query in VkVideoInlineQueryInfoKHR, or create the session without inline queries.", 1022, 2, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 1024, 4, SEVERITY_ERROR, 1},
    {"Create the pool with the same video profile as the session.", 1028, 2, SEVERITY_ERROR, 1},
    {"Begin encode feedback queries after vkCmdBeginVideoCodingKHR.", 1030, 2, SEVERITY_ERROR, 1},
    {"Set queryCount to 1: the command is one video operation, and each takes one query.", 1032, 2, SEVERITY_ERROR, 1},
    {"Use a pool of status queries, or when encoding one of encode feedback.", 1034, 2, SEVERITY_ERROR, 1},
    {"End the query after each video operation, and begin another for the next.", 1036, 2, SEVERITY_ERROR, 1},
    {"Inside a video coding scope, begin only status and encode feedback queries.", 1038, 2, SEVERITY_ERROR, 1},
    {"Call vkAcquireProfilingLockKHR before vkBeginCommandBuffer.", 1040, 2, SEVERITY_ERROR, 1},
    {"Hold the profiling lock from before recording until the work has finished.", 1042, 2, SEVERITY_ERROR, 1},
    {"Release the profiling lock once for each successful acquire.", 1044, 1, SEVERITY_ERROR, 0},
    {"Begin the query straight after vkBeginCommandBuffer, or choose counters of a narrower scope.", 1045, 2, SEVERITY_ERROR, 1},
    {"End the query straight before vkEndCommandBuffer, or choose counters of a narrower scope.", 1047, 1, SEVERITY_ERROR, 1},
    {"Put the query around the whole render pass.", 1048, 3, SEVERITY_ERROR, 1},
    {"Use one performance pool per primary command buffer, or enable performanceCounterMultipleQueryPools.", 1051, 2, SEVERITY_ERROR, 1},
    {"Create the pool for the queue family that the command pool uses.", 1053, 2, SEVERITY_ERROR, 0},
    {"Reset performance queries in a separate command buffer: this one runs once per pass.", 1055, 3, SEVERITY_ERROR, 1},
    {"Keep counterPassIndex below the pass count that the driver gives for the pool's counters.", 1058, 2, SEVERITY_ERROR, 1},
    {"Write timestamps to a pool of type VK_QUERY_TYPE_TIMESTAMP.", 1060, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use vkCmdWriteTimestamp.", 1062, 1, SEVERITY_ERROR, 0},
    {"Pass one pipeline stage bit.", 1063, 2, SEVERITY_ERROR, 0},
    {"Pass one stage; write a timestamp for each stage of interest.", 1065, 1, SEVERITY_ERROR, 0},
    {"Choose a stage that this queue family runs, such as the bottom of the pipe.", 1066, 2, SEVERITY_ERROR, 0},
    {"Enable synchronization2, or use the top of the pipe.", 1068, 1, SEVERITY_ERROR, 0},
    {"Enable geometryShader, or choose another stage.", 1069, 2, SEVERITY_ERROR, 0},
    {"Enable tessellationShader, or choose another stage.", 1071, 2, SEVERITY_ERROR, 0},
    {"Enable conditionalRendering, or choose another stage.", 1073, 2, SEVERITY_ERROR, 0},
    {"Enable fragmentDensityMap, or choose another stage.", 1075, 2, SEVERITY_ERROR, 0},
    {"Enable transformFeedback, or choose another stage.", 1077, 2, SEVERITY_ERROR, 0},
    {"Enable meshShader, or choose another stage.", 1079, 2, SEVERITY_ERROR, 0},
    {"Enable taskShader, or choose another stage.", 1081, 2, SEVERITY_ERROR, 0},
    {"Enable attachmentFragmentShadingRate or shadingRateImage, or choose another stage.", 1083, 2, SEVERITY_ERROR, 0},
    {"Enable rayTracingPipeline or VK_NV_ray_tracing, or choose another stage.", 1085, 2, SEVERITY_ERROR, 0},
    {"Enable subpassShading, or choose another stage.", 1087, 1, SEVERITY_ERROR, 0},
    {"Enable invocationMask, or choose another stage.", 1088, 1, SEVERITY_ERROR, 0},
    {"Enable accelerationStructure, or choose another stage.", 1089, 1, SEVERITY_ERROR, 0},
    {"Enable rayTracingMaintenance1, or choose another stage.", 1090, 1, SEVERITY_ERROR, 0},
    {"Enable micromap, or choose another stage.", 1091, 1, SEVERITY_ERROR, 0},
    {"Choose one of the properties that this command can write.", 1092, 3, SEVERITY_ERROR, 0},
    {"Use a pool created for the property being written.", 1095, 3, SEVERITY_ERROR, 0},
    {"Build it with the allow-compaction flag before asking for its compacted size.", 1098, 3, SEVERITY_ERROR, 1},
    {"Ask for the bottom-level pointer count of top-level structures only.", 1101, 1, SEVERITY_ERROR, 1},
    {"Enable inheritedQueries, or clear occlusionQueryEnable.", 1102, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or clear queryFlags.", 1103, 1, SEVERITY_ERROR, 0},
    {"Set queryFlags to 0 or VK_QUERY_CONTROL_PRECISE_BIT.", 1104, 1, SEVERITY_ERROR, 0},
    {"Enable pipelineStatisticsQuery, or clear pipelineStatistics.", 1105, 1, SEVERITY_ERROR, 0},
    {"Set occlusionQueryEnable and enable occlusionQueryPrecise, or drop the precise flag.", 1106, 1, SEVERITY_ERROR, 0},
    {"Enable inheritedQueries, or end the query before executing secondaries.", 1107, 1, SEVERITY_ERROR, 1},
    {"End the query first: secondaries inherit only occlusion and statistics queries.", 1108, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with occlusionQueryEnable set.", 1109, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with the active query's flags in queryFlags.", 1110, 1, SEVERITY_ERROR, 1},
    {"Begin the secondary with every statistic of the active query in pipelineStatistics.", 1111, 1, SEVERITY_ERROR, 1},
    {"End the primary's query first, or take the query out of the secondary.", 1112, 1, SEVERITY_ERROR, 1},
    {"Record the command buffer again, to its end, and keep what it uses alive until it has run.", 1113, 3, SEVERITY_ERROR, 1},
    {"Set maxSets to the number of sets that the pool will hold at once.", 1116, 1, SEVERITY_ERROR, 0},
    {"Choose host-only or update-after-bind for a pool, not both.", 1117, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or drop the host-only flag.", 1118, 2, SEVERITY_ERROR, 0},
    {"Enable descriptorPoolOverallocation, or drop the overallocation flags.", 1120, 1, SEVERITY_ERROR, 0},
    {"Enable mutableDescriptorType, or list concrete descriptor types.", 1121, 1, SEVERITY_ERROR, 0},
    {"Give mutable entries type lists that are equal or have nothing in common.", 1122, 1, SEVERITY_ERROR, 0},
    {"Name only engines that the physical device's queue families report.", 1123, 1, SEVERITY_ERROR, 0},
    {"Chain a VkDescriptorPoolInlineUniformBlockCreateInfo with room for at least one binding.", 1124, 1, SEVERITY_ERROR, 0},
    {"Point pPoolSizes at poolSizeCount entries.", 1125, 1, SEVERITY_ERROR, 0},
    {"Leave out the types that the pool does not need.", 1126, 1, SEVERITY_ERROR, 0},
    {"Give inline uniform blocks a size in bytes that 4 divides.", 1127, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_TYPE values.", 1128, 5, SEVERITY_ERROR, 0},
    {"Wait for the work that binds the pool's sets, or give each frame in flight its own pool. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 1133, 2, SEVERITY_ERROR, 1},
    {"Skip the call when there are no sets.", 1135, 4, SEVERITY_ERROR, 0},
    {"Pass one live descriptor set layout for each set.", 1139, 3, SEVERITY_ERROR, 1},
    {"Push these descriptors in the command buffer, or create the layout without the push flag.", 1142, 1, SEVERITY_ERROR, 0},
    {"Write these descriptors to a buffer, or create the layout without the descriptor buffer flag.", 1143, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the update-after-bind flag.", 1144, 1, SEVERITY_ERROR, 0},
    {"Allocate from a pool created with the host-only flag.", 1145, 1, SEVERITY_ERROR, 0},
    {"Give one variable count for each set being allocated, or none.", 1146, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCounts at one count for each set.", 1147, 1, SEVERITY_ERROR, 0},
    {"Lower the count, or raise descriptorCount of the layout's variable binding.", 1148, 1, SEVERITY_ERROR, 0},
    {"Raise maxSets, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 1149, 1, SEVERITY_ERROR, 1},
    {"Raise the pool's sizes, or enable VK_KHR_maintenance1 and handle VK_ERROR_OUT_OF_POOL_MEMORY.", 1150, 1, SEVERITY_ERROR, 1},
    {"Create the pool with VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT, or reset it as a whole.", 1151, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that binds a set before freeing it. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 1152, 1, SEVERITY_ERROR, 1},
    {"Return each set to the pool that it came from.", 1153, 1, SEVERITY_ERROR, 1},
    {"Use only live sets: freeing a set, or resetting or destroying its pool, ends its life.", 1154, 6, SEVERITY_ERROR, 1},
    {"Copy from a live set: freeing a set, or resetting or destroying its pool, ends its life.", 1160, 1, SEVERITY_ERROR, 1},
    {"Copy to a live set: freeing a set, or resetting or destroying its pool, ends its life.", 1161, 1, SEVERITY_ERROR, 1},
    {"Bind only real sets, or enable graphicsPipelineLibrary, which allows gaps.", 1162, 2, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 1164, 4, SEVERITY_ERROR, 1},
    {"Pass a pipeline layout that was created and has not been destroyed.", 1168, 8, SEVERITY_ERROR, 1},
    {"Bind only as many sets as the pipeline layout has, counting from firstSet.", 1176, 2, SEVERITY_ERROR, 0},
    {"Bind the set at the index, and with the pipeline layout, that has its set layout or an identical one.", 1178, 2, SEVERITY_ERROR, 1},
    {"Copy the descriptors into a set from an ordinary pool, and bind that.", 1180, 2, SEVERITY_ERROR, 1},
    {"Bind these descriptors with vkCmdSetDescriptorBufferOffsetsEXT, or create the layout without the descriptor buffer flag.", 1182, 2, SEVERITY_ERROR, 1},
    {"Pass one offset for each dynamic buffer descriptor of the sets, in order of set, binding and array element.", 1184, 2, SEVERITY_ERROR, 1},
    {"Point pDynamicOffsets at dynamicOffsetCount offsets.", 1186, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 1187, 2, SEVERITY_ERROR, 1},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 1189, 2, SEVERITY_ERROR, 1},
    {"Pass a value of VkPipelineBindPoint.", 1191, 3, SEVERITY_ERROR, 0},
    {"Record this in a command buffer from a queue family that can run those shaders.", 1194, 6, SEVERITY_ERROR, 0},
    {"Pass a pipeline layout, or enable the dynamicPipelineLayout feature and chain its create info.", 1200, 3, SEVERITY_ERROR, 0},
    {"Pass a pipeline layout, or chain its create info.", 1203, 3, SEVERITY_ERROR, 0},
    {"Enable VK_KHR_push_descriptor, or the pushDescriptor feature of Vulkan 1.4.", 1206, 6, SEVERITY_ERROR, 0},
    {"Name a set that the pipeline layout has.", 1212, 5, SEVERITY_ERROR, 1},
    {"Pass the number that the push set has in the pipeline layout.", 1217, 5, SEVERITY_ERROR, 1},
    {"A null set layout takes no descriptors.", 1222, 5, SEVERITY_ERROR, 1},
    {"Leave out a push of nothing.", 1227, 2, SEVERITY_ERROR, 0},
    {"Point pDescriptorWrites at descriptorWriteCount writes.", 1229, 2, SEVERITY_ERROR, 0},
    {"Create the template with VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS.", 1231, 2, SEVERITY_ERROR, 1},
    {"Create a template for each set number.", 1233, 2, SEVERITY_ERROR, 1},
    {"Push with the layout that the template was created with.", 1235, 2, SEVERITY_ERROR, 1},
    {"Point pData at the descriptors.", 1237, 1, SEVERITY_ERROR, 0},
    {"Set dataSize to the write's descriptorCount.", 1238, 1, SEVERITY_ERROR, 0},
    {"Set dataSize to the write's descriptorCount, a multiple of 4.", 1239, 1, SEVERITY_ERROR, 0},
    {"Point pData at dataSize bytes.", 1240, 1, SEVERITY_ERROR, 0},
    {"Wait for the work that binds the set, or give each frame in flight a set of its own. A binding with the update-after-bind or the update-unused-while-pending flag is exempt. The layer cannot see a wait made by polling mapped memory; for that, turn on its ask_driver setting.", 1241, 1, SEVERITY_ERROR, 1},
    {"Update a set before it is bound, or use another set, and record the command buffer again. A binding with the update-after-bind or the update-unused-while-pending flag is exempt.", 1242, 94, SEVERITY_ERROR, 1},
    {"Let one thread at a time update a set, or give the binding the update-after-bind flag.", 1336, 2, SEVERITY_ERROR, 1},
    {"Leave out writes of no descriptors.", 1338, 1, SEVERITY_ERROR, 0},
    {"Do not write to a set whose layout has no bindings.", 1339, 1, SEVERITY_ERROR, 1},
    {"Write to a binding number that the layout of the set has.", 1340, 3, SEVERITY_ERROR, 1},
    {"Write to a binding that holds descriptors. A variable binding holds as many as were asked for when the set was allocated.", 1343, 1, SEVERITY_ERROR, 1},
    {"Use the type that the layout gives the binding, or write to another binding.", 1344, 1, SEVERITY_ERROR, 1},
    {"Write one of the types in the binding's list, or add this type to it.", 1345, 1, SEVERITY_ERROR, 1},
    {"Write fewer descriptors, or give the binding more.", 1346, 3, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 1349, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 1350, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 1351, 1, SEVERITY_ERROR, 1},
    {"Write each binding on its own, with no more descriptors than it holds.", 1352, 1, SEVERITY_ERROR, 1},
    {"Leave this binding unwritten: its samplers come from the layout.", 1353, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 1354, 3, SEVERITY_ERROR, 0},
    {"Update a number of bytes that 4 divides.", 1357, 3, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetInlineUniformBlock whose dataSize equals descriptorCount.", 1360, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureKHR whose accelerationStructureCount equals descriptorCount.", 1361, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetAccelerationStructureNV whose accelerationStructureCount equals descriptorCount.", 1362, 1, SEVERITY_ERROR, 0},
    {"Chain a VkWriteDescriptorSetTensorARM whose tensorViewCount equals descriptorCount.", 1363, 1, SEVERITY_ERROR, 0},
    {"Point pBufferInfo at descriptorCount structures.", 1364, 1, SEVERITY_ERROR, 0},
    {"Point pImageInfo at descriptorCount structures.", 1365, 3, SEVERITY_ERROR, 0},
    {"Give a buffer, or enable nullDescriptor.", 1368, 1, SEVERITY_ERROR, 0},
    {"With no buffer, set offset to 0 and range to VK_WHOLE_SIZE.", 1369, 1, SEVERITY_ERROR, 0},
    {"Set range to the number of bytes that the shader may use, or to VK_WHOLE_SIZE.", 1370, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minUniformBufferOffsetAlignment.", 1371, 1, SEVERITY_ERROR, 0},
    {"Round the offset up to a multiple of minStorageBufferOffsetAlignment.", 1372, 1, SEVERITY_ERROR, 0},
    {"Give a buffer view, or enable nullDescriptor.", 1373, 1, SEVERITY_ERROR, 0},
    {"Give an image view, or enable nullDescriptor.", 1374, 1, SEVERITY_ERROR, 0},
    {"Give an image view: this type cannot be a null descriptor.", 1375, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorCopies at descriptorCopyCount structures.", 1376, 1, SEVERITY_ERROR, 0},
    {"Set sType to the value that belongs to this structure.", 1377, 1, SEVERITY_ERROR, 0},
    {"Set pNext to NULL.", 1378, 1, SEVERITY_ERROR, 0},
    {"Use each set only with the device that allocated it.", 1379, 1, SEVERITY_ERROR, 1},
    {"Copy from a binding that the layout of the set has, and that holds descriptors.", 1380, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 1381, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 1382, 1, SEVERITY_ERROR, 1},
    {"Copy to a binding that the layout of the set has, and that holds descriptors.", 1383, 1, SEVERITY_ERROR, 1},
    {"Copy fewer descriptors, or copy each binding on its own.", 1384, 1, SEVERITY_ERROR, 1},
    {"Start at a byte of the inline uniform block that 4 divides.", 1385, 1, SEVERITY_ERROR, 1},
    {"Copy a number of bytes that 4 divides.", 1386, 1, SEVERITY_ERROR, 1},
    {"Copy between bindings of one type.", 1387, 1, SEVERITY_ERROR, 1},
    {"Leave this binding out of the copy: its samplers come from the layout.", 1388, 1, SEVERITY_ERROR, 1},
    {"Copy to descriptors that are not among those being copied.", 1389, 1, SEVERITY_ERROR, 1},
    {"Create the destination's layout with the update-after-bind flag too, or write the descriptors instead.", 1390, 1, SEVERITY_ERROR, 1},
    {"Create the source's layout with the update-after-bind or the host-only flag, or write the descriptors instead.", 1391, 1, SEVERITY_ERROR, 1},
    {"Allocate the destination from an update-after-bind pool too, or write the descriptors instead.", 1392, 1, SEVERITY_ERROR, 1},
    {"Allocate the source from an update-after-bind or a host-only pool, or write the descriptors instead.", 1393, 1, SEVERITY_ERROR, 1},
    {"Copy only descriptors whose type is in the destination binding's list.", 1394, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptor with the destination's type before copying it.", 1395, 1, SEVERITY_ERROR, 1},
    {"Write the source descriptors first, or give both bindings the same list of types.", 1396, 1, SEVERITY_ERROR, 1},
    {"Pass an update template that was created and has not been destroyed.", 1397, 4, SEVERITY_ERROR, 1},
    {"Point pData at the descriptors, laid out by the offsets and strides of the template's entries.", 1401, 3, SEVERITY_ERROR, 0},
    {"Give the template at least one entry.", 1404, 1, SEVERITY_ERROR, 0},
    {"Point pDescriptorUpdateEntries at descriptorUpdateEntryCount entries.", 1405, 1, SEVERITY_ERROR, 0},
    {"Pass one of the VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE values.", 1406, 1, SEVERITY_ERROR, 0},
    {"Pass the live layout of the sets that the template will update.", 1407, 1, SEVERITY_ERROR, 1},
    {"Update sets with mutable bindings through vkUpdateDescriptorSets.", 1408, 1, SEVERITY_ERROR, 0},
    {"Write a buffer that is alive.", 1409, 1, SEVERITY_ERROR, 1},
    {"Write a sampler that is alive.", 1410, 1, SEVERITY_ERROR, 1},
    {"Write an image view that is alive.", 1411, 1, SEVERITY_ERROR, 1},
    {"Write a buffer view that is alive.", 1412, 1, SEVERITY_ERROR, 1},
    {"Write an acceleration structure that is alive.", 1413, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1414, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1415, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1416, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1417, 1, SEVERITY_ERROR, 1},
    {"Use each object only with the device that created it.", 1418, 1, SEVERITY_ERROR, 1},
    {"Keep the offset inside the buffer.", 1419, 1, SEVERITY_ERROR, 1},
    {"Keep offset plus range within the buffer, or create a larger one.", 1420, 1, SEVERITY_ERROR, 1},
    {"Bind memory to the buffer before writing it to a set, and keep that memory.", 1421, 1, SEVERITY_ERROR, 1},
    {"Create the buffer with that usage.", 1422, 1, SEVERITY_ERROR, 1},
    {"Create the buffer with that usage.", 1423, 1, SEVERITY_ERROR, 1},
    {"Give the descriptor only the range that the shader reads, or use a storage buffer.", 1424, 1, SEVERITY_ERROR, 1},
    {"Split the buffer among several descriptors, or reach it by its device address.", 1425, 1, SEVERITY_ERROR, 1},
    {"Create the buffer, and its view, with that usage.", 1426, 1, SEVERITY_ERROR, 1},
    {"Create the buffer, and its view, with that usage.", 1427, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1428, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1429, 1, SEVERITY_ERROR, 1},
    {"Create the image, and its view, with that usage.", 1430, 1, SEVERITY_ERROR, 1},
    {"Name the layout that the image has when the shader reads it, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1431, 1, SEVERITY_ERROR, 0},
    {"Name the layout that the image has when the shader reads it, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1432, 1, SEVERITY_ERROR, 0},
    {"Name the layout that the attachment has in the subpass that reads it.", 1433, 1, SEVERITY_ERROR, 0},
    {"Use a storage image in VK_IMAGE_LAYOUT_GENERAL.", 1434, 1, SEVERITY_ERROR, 0},
    {"Name a read-only layout for depth or stencil.", 1435, 1, SEVERITY_ERROR, 1},
    {"Name a layout for color, such as VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL.", 1436, 1, SEVERITY_ERROR, 1},
    {"Create a second view, of the one aspect that the shader reads.", 1437, 1, SEVERITY_ERROR, 1},
    {"Create a view with the identity swizzle for this use.", 1438, 1, SEVERITY_ERROR, 1},
    {"Create a view without a minLod for this use.", 1439, 1, SEVERITY_ERROR, 1},
    {"Write a 3D view of this image.", 1440, 1, SEVERITY_ERROR, 1},
    {"Write a view of a 2D image here.", 1441, 1, SEVERITY_ERROR, 1},
    {"Enable the image2DViewOf3D feature when creating the device, or write a 3D view.", 1442, 1, SEVERITY_ERROR, 1},
    {"Enable the sampler2DViewOf3D feature when creating the device, or write a 3D view.", 1443, 1, SEVERITY_ERROR, 1},
    {"Create the image with that flag, or write a 3D view.", 1444, 1, SEVERITY_ERROR, 1},
    {"Make the comparison sampler immutable, or enable that feature.", 1445, 1, SEVERITY_ERROR, 1},
    {"Sample it through an immutable sampler with a Y'CbCr conversion, or one plane at a time.", 1446, 1, SEVERITY_ERROR, 1},
    {"Use a combined image sampler, with an immutable sampler that has the same conversion.", 1447, 1, SEVERITY_ERROR, 1},
    {"Create the view with the immutable sampler's conversion.", 1448, 1, SEVERITY_ERROR, 1},
    {"Give the binding an immutable sampler that has the view's conversion.", 1449, 1, SEVERITY_ERROR, 1},
    {"Write a view that has the same conversion.", 1450, 1, SEVERITY_ERROR, 1},
    {"Set accelerationStructureCount to the write's descriptorCount.", 1451, 1, SEVERITY_ERROR, 0},
    {"Write an acceleration structure, or enable the nullDescriptor feature.", 1452, 1, SEVERITY_ERROR, 0},
    {"Write the top-level structure that has this one as an instance.", 1453, 1, SEVERITY_ERROR, 1},
    {"Write the descriptor with the range of one item, and keep the last item inside the buffer.", 1454, 2, SEVERITY_ERROR, 1},
    {"Write a dynamic buffer with the range of one item, not VK_WHOLE_SIZE.", 1456, 2, SEVERITY_ERROR, 1},
    {"Wait for that work first, or put off destroying it until the frame's fence has signalled.", 1458, 9, SEVERITY_ERROR, 1},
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
    {"VUID-VkComputePipelineCreateInfo-layout-07988", 0xd7bf5790, 1},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07988", 0x215f02cd, 1},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07988", 0xccc20231, 1},
    {"VUID-VkShaderCreateInfoEXT-codeType-10383", 0xa22df8b7, 2},
    {"VUID-VkComputePipelineCreateInfo-layout-07990", 0x830b328a, 1},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07990", 0xef65bb29, 1},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07990", 0x72643658, 1},
    {"VUID-VkShaderCreateInfoEXT-codeType-10384", 0x7c7b5c, 2},
    {"VUID-VkComputePipelineCreateInfo-layout-07991", 0x3af3126a, 1},
    {"VUID-VkGraphicsPipelineCreateInfo-layout-07991", 0xe2ab823d, 1},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-layout-07991", 0xe66cff8d, 1},
    {"VUID-VkShaderCreateInfoEXT-codeType-10385", 0x6fc7fd64, 2},
    {"VUID-VkComputePipelineCreateInfo-None-10391", 0xe22b8af4, 1},
    {"VUID-VkGraphicsPipelineCreateInfo-None-10391", 0x13691506, 1},
    {"VUID-VkRayTracingPipelineCreateInfoKHR-None-10391", 0xe9e028dd, 1},
    {"VUID-VkShaderCreateInfoEXT-codeType-10386", 0xf5acd25a, 2},
    {"VUID-vkCmdDraw-None-08600", 0x4768cf39, 3},
    {"VUID-vkCmdDrawIndexed-None-08600", 0x381a0272, 3},
    {"VUID-vkCmdDrawIndexedIndirect-None-08600", 0x9d59bb5c, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08600", 0xf3703fb5, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08600", 0x79733e95, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08600", 0xa48c05ab, 3},
    {"VUID-vkCmdDrawIndirect-None-08600", 0xf9e588a7, 3},
    {"VUID-vkCmdDrawIndirect2KHR-None-08600", 0x67d37ec6, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08600", 0xedb87f77, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08600", 0x6e0d7931, 3},
    {"VUID-vkCmdDrawIndirectCount-None-08600", 0x97c4472e, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08600", 0x2cdd8e6, 3},
    {"VUID-vkCmdDrawMultiEXT-None-08600", 0x36cb34e1, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08600", 0x4c120844, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08600", 0x903dddf3, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08600", 0x49a31e0, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08600", 0x6965d755, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08600", 0x4e9423aa, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08600", 0x7115632, 3},
    {"VUID-vkCmdDispatch-None-08600", 0x3450abd3, 4},
    {"VUID-vkCmdDispatchBase-None-08600", 0x78b0ac25, 4},
    {"VUID-vkCmdDispatchIndirect-None-08600", 0xb2bef661, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08600", 0xad4518b9, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08600", 0x90279824, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08600", 0x2d07c99c, 5},
    {"VUID-vkCmdTraceRaysKHR-None-08600", 0xc7bb2c30, 5},
    {"VUID-vkCmdDraw-None-08115", 0xc27fe3c8, 3},
    {"VUID-vkCmdDrawIndexed-None-08115", 0xfce6dbfc, 3},
    {"VUID-vkCmdDrawIndexedIndirect-None-08115", 0x5b5f510a, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08115", 0xaa80f0a0, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08115", 0xbc35d4e8, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08115", 0xceebabc1, 3},
    {"VUID-vkCmdDrawIndirect-None-08115", 0xc6b6902d, 3},
    {"VUID-vkCmdDrawIndirect2KHR-None-08115", 0xb3618a61, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08115", 0x57390503, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08115", 0x8bf9b074, 3},
    {"VUID-vkCmdDrawIndirectCount-None-08115", 0xfe7d2aee, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08115", 0xac994741, 3},
    {"VUID-vkCmdDrawMultiEXT-None-08115", 0x6afec924, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08115", 0xd3de0c6d, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08115", 0x87659906, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08115", 0xbf750217, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08115", 0xfcdba95f, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08115", 0x3bc22eb8, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08115", 0x4f19848e, 3},
    {"VUID-vkCmdDispatch-None-08115", 0x80e42f76, 4},
    {"VUID-vkCmdDispatchBase-None-08115", 0xdcfd5d91, 4},
    {"VUID-vkCmdDispatchIndirect-None-08115", 0xee0af86f, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08115", 0xa3ce54e6, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08115", 0x877d1cb8, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08115", 0xc00d73a2, 5},
    {"VUID-vkCmdTraceRaysKHR-None-08115", 0x4e06fe88, 5},
    {"VUID-vkCmdDraw-None-08117", 0xf4efae8b, 3},
    {"VUID-vkCmdDrawIndexed-None-08117", 0x9dd4889e, 3},
    {"VUID-vkCmdDrawIndexedIndirect-None-08117", 0xb957b78e, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08117", 0xccd5ddaa, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08117", 0x177f4753, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08117", 0x51e42eed, 3},
    {"VUID-vkCmdDrawIndirect-None-08117", 0x96f30a57, 3},
    {"VUID-vkCmdDrawIndirect2KHR-None-08117", 0x8f6292ba, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08117", 0xcf7bfe4a, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08117", 0xfec06417, 3},
    {"VUID-vkCmdDrawIndirectCount-None-08117", 0x37edbefb, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08117", 0xa08c68ce, 3},
    {"VUID-vkCmdDrawMultiEXT-None-08117", 0xd6dd8d28, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08117", 0x9de5c12e, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08117", 0x279f5c6d, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08117", 0xd716cc49, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08117", 0x6cbf663a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08117", 0x4bf4498, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08117", 0xe29c48e1, 3},
    {"VUID-vkCmdDispatch-None-08117", 0xdc828122, 4},
    {"VUID-vkCmdDispatchBase-None-08117", 0x9b640918, 4},
    {"VUID-vkCmdDispatchIndirect-None-08117", 0x5735ae79, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08117", 0xe2f700ca, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08117", 0xde5afb92, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08117", 0xeb90899a, 5},
    {"VUID-vkCmdTraceRaysKHR-None-08117", 0x1f5fc2e4, 5},
    {"VUID-vkCmdDraw-None-08114", 0x2ba3a98e, 3},
    {"VUID-vkCmdDrawIndexed-None-08114", 0x3f6fd836, 3},
    {"VUID-vkCmdDrawIndexedIndirect-None-08114", 0xf48da198, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-08114", 0x938be0dd, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-08114", 0x200aa2ef, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-08114", 0x769ae20, 3},
    {"VUID-vkCmdDrawIndirect-None-08114", 0xf7bfa4b0, 3},
    {"VUID-vkCmdDrawIndirect2KHR-None-08114", 0x50063025, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-08114", 0x49656930, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-08114", 0xa93195f9, 3},
    {"VUID-vkCmdDrawIndirectCount-None-08114", 0x360c809a, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-08114", 0xd0eb9747, 3},
    {"VUID-vkCmdDrawMultiEXT-None-08114", 0xb4f99b00, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-08114", 0xea3c243f, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-08114", 0x30d9c013, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-08114", 0x11adcfa8, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-08114", 0x41716002, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-08114", 0xbb2299b, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-08114", 0x370510d, 3},
    {"VUID-vkCmdDispatch-None-08114", 0x30b6e267, 4},
    {"VUID-vkCmdDispatchBase-None-08114", 0x73531a33, 4},
    {"VUID-vkCmdDispatchIndirect-None-08114", 0x26d6fda1, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-None-08114", 0xcb05c5b8, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-08114", 0xe6f8c6ce, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-08114", 0x6d962c8e, 5},
    {"VUID-vkCmdTraceRaysKHR-None-08114", 0xd5f5bac3, 5},
    {"VUID-vkCmdDraw-viewType-07752", 0x73ed4ff5, 3},
    {"VUID-vkCmdDrawIndexed-viewType-07752", 0xce261924, 3},
    {"VUID-vkCmdDrawIndexedIndirect-viewType-07752", 0x1c95b84c, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-viewType-07752", 0x1a5dd4eb, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-viewType-07752", 0x7d7816d3, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-viewType-07752", 0x6fcb88be, 3},
    {"VUID-vkCmdDrawIndirect-viewType-07752", 0x11cf04fc, 3},
    {"VUID-vkCmdDrawIndirect2KHR-viewType-07752", 0x89217396, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-viewType-07752", 0x4652d6d1, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-viewType-07752", 0xd56b9d7, 3},
    {"VUID-vkCmdDrawIndirectCount-viewType-07752", 0xaaa3cf44, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-viewType-07752", 0xf46f407a, 3},
    {"VUID-vkCmdDrawMultiEXT-viewType-07752", 0xacde5967, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-viewType-07752", 0x24f41868, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-viewType-07752", 0x41e3df89, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-viewType-07752", 0xbb5d3f97, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-viewType-07752", 0x13816532, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-viewType-07752", 0x4cd1e0f6, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-viewType-07752", 0x52db92a3, 3},
    {"VUID-vkCmdDispatch-viewType-07752", 0x6174abc7, 4},
    {"VUID-vkCmdDispatchBase-viewType-07752", 0x3fc394f7, 4},
    {"VUID-vkCmdDispatchIndirect-viewType-07752", 0x37386092, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-viewType-07752", 0x110d423c, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-viewType-07752", 0x879875c7, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-viewType-07752", 0xd8e4ef41, 5},
    {"VUID-vkCmdTraceRaysKHR-viewType-07752", 0xf0f2d597, 5},
    {"VUID-vkCmdDraw-format-07753", 0x7be8f3b5, 3},
    {"VUID-vkCmdDrawIndexed-format-07753", 0xe0a2da61, 3},
    {"VUID-vkCmdDrawIndexedIndirect-format-07753", 0x19047d00, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-format-07753", 0xfb0c25bf, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-format-07753", 0x420177ba, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-format-07753", 0xa09da1ca, 3},
    {"VUID-vkCmdDrawIndirect-format-07753", 0xc6591f9, 3},
    {"VUID-vkCmdDrawIndirect2KHR-format-07753", 0x26baff7a, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-format-07753", 0x5b02a019, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-format-07753", 0xe70407f3, 3},
    {"VUID-vkCmdDrawIndirectCount-format-07753", 0x88a6f371, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-format-07753", 0xdf233abb, 3},
    {"VUID-vkCmdDrawMultiEXT-format-07753", 0xf4ec9212, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-format-07753", 0xd35852d3, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-format-07753", 0xdf219162, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-format-07753", 0x875a6f3e, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-format-07753", 0xb58ae0e5, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-format-07753", 0xd1c60832, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-format-07753", 0xceacd461, 3},
    {"VUID-vkCmdDispatch-format-07753", 0x6714bd0c, 4},
    {"VUID-vkCmdDispatchBase-format-07753", 0x52e35d8b, 4},
    {"VUID-vkCmdDispatchIndirect-format-07753", 0x4232a306, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-format-07753", 0xe084ca17, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-format-07753", 0x2a36351, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-format-07753", 0x245da16b, 5},
    {"VUID-vkCmdTraceRaysKHR-format-07753", 0xbc344091, 5},
    {"VUID-RuntimeSpirv-samples-08725", 0x8dadb7ce, 6},
    {"VUID-RuntimeSpirv-samples-08726", 0xdba6a50a, 6},
    {"VUID-vkCmdDraw-None-06479", 0x4b9d1597, 3},
    {"VUID-vkCmdDrawIndexed-None-06479", 0x534c50ad, 3},
    {"VUID-vkCmdDrawIndexedIndirect-None-06479", 0x23259a0d, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-None-06479", 0x1c487f40, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-None-06479", 0xe1d4f239, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-None-06479", 0xc7609102, 3},
    {"VUID-vkCmdDrawIndirect-None-06479", 0x9750b479, 3},
    {"VUID-vkCmdDrawIndirect2KHR-None-06479", 0xa8a384ba, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-None-06479", 0xad4c544, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-None-06479", 0xc2ec193d, 3},
    {"VUID-vkCmdDrawIndirectCount-None-06479", 0x6e9a22be, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-None-06479", 0x8dff5dd9, 3},
    {"VUID-vkCmdDrawMultiEXT-None-06479", 0xcb44bfdd, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-None-06479", 0x6e14502b, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-06479", 0x6343b9a3, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-06479", 0x7f83cde5, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-06479", 0xf4704a68, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-06479", 0x15052d5a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-06479", 0x8cca6c6d, 3},
    {"VUID-vkCmdDispatch-None-06479", 0xb72ba053, 4},
    {"VUID-vkCmdDispatchBase-None-06479", 0x9b2d1d70, 4},
    {"VUID-vkCmdDispatchIndirect-None-06479", 0xdda862c9, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-None-06479", 0x5096411b, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-None-06479", 0x3822ecd4, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-None-06479", 0x53c5c22, 5},
    {"VUID-vkCmdTraceRaysKHR-None-06479", 0x8cebd28, 5},
    {"VUID-vkCmdDraw-magFilter-04553", 0x6b4ef9a3, 3},
    {"VUID-vkCmdDrawIndexed-magFilter-04553", 0x9c7248ee, 3},
    {"VUID-vkCmdDrawIndexedIndirect-magFilter-04553", 0xff176604, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-magFilter-04553", 0xa784ba7f, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-magFilter-04553", 0xf5f5d319, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-magFilter-04553", 0xc07d3f96, 3},
    {"VUID-vkCmdDrawIndirect-magFilter-04553", 0x2fbd1227, 3},
    {"VUID-vkCmdDrawIndirect2KHR-magFilter-04553", 0xd0c27ed0, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-magFilter-04553", 0xa885a447, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-magFilter-04553", 0x933388ac, 3},
    {"VUID-vkCmdDrawIndirectCount-magFilter-04553", 0x8c08b3e4, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-magFilter-04553", 0xfe7b2a89, 3},
    {"VUID-vkCmdDrawMultiEXT-magFilter-04553", 0x6823381d, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-magFilter-04553", 0xdf84ebfb, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-magFilter-04553", 0xd9b7ef11, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-magFilter-04553", 0x96ba7b4, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-magFilter-04553", 0xfa6214fd, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-magFilter-04553", 0x58cc769b, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-magFilter-04553", 0xd226e049, 3},
    {"VUID-vkCmdDispatch-magFilter-04553", 0xb3df376, 4},
    {"VUID-vkCmdDispatchBase-magFilter-04553", 0x8a0b0fef, 4},
    {"VUID-vkCmdDispatchIndirect-magFilter-04553", 0x504934d5, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-magFilter-04553", 0x234229ca, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-magFilter-04553", 0x3e2dfaa5, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-magFilter-04553", 0xadffba7, 5},
    {"VUID-vkCmdTraceRaysKHR-magFilter-04553", 0xdaa64d94, 5},
    {"VUID-vkCmdDraw-mipmapMode-04770", 0xb507fc79, 3},
    {"VUID-vkCmdDrawIndexed-mipmapMode-04770", 0x687dbdc7, 3},
    {"VUID-vkCmdDrawIndexedIndirect-mipmapMode-04770", 0x46f7c46a, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-mipmapMode-04770", 0xc57219af, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-mipmapMode-04770", 0x9748e011, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-mipmapMode-04770", 0xbf0609d7, 3},
    {"VUID-vkCmdDrawIndirect-mipmapMode-04770", 0xfeda03c8, 3},
    {"VUID-vkCmdDrawIndirect2KHR-mipmapMode-04770", 0xff5c0905, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-mipmapMode-04770", 0xe5a8cb03, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-mipmapMode-04770", 0xa3beee61, 3},
    {"VUID-vkCmdDrawIndirectCount-mipmapMode-04770", 0x1a2b6b0c, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-mipmapMode-04770", 0x620e0580, 3},
    {"VUID-vkCmdDrawMultiEXT-mipmapMode-04770", 0xcbde749b, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-mipmapMode-04770", 0xaeacd5fd, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-mipmapMode-04770", 0x39f39c7b, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-mipmapMode-04770", 0x4f3f9d0a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-mipmapMode-04770", 0x17df50c4, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-mipmapMode-04770", 0x67e32418, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-mipmapMode-04770", 0x7a8592f4, 3},
    {"VUID-vkCmdDispatch-mipmapMode-04770", 0x3019e15a, 4},
    {"VUID-vkCmdDispatchBase-mipmapMode-04770", 0x34f311ad, 4},
    {"VUID-vkCmdDispatchIndirect-mipmapMode-04770", 0x716dc315, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-mipmapMode-04770", 0x2824798, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-mipmapMode-04770", 0x14ecec20, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-mipmapMode-04770", 0x56debaa7, 5},
    {"VUID-vkCmdTraceRaysKHR-mipmapMode-04770", 0x317b187d, 5},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xce512066, 3},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x91b707e1, 3},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x615bdf9a, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xe199ce51, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xe4cbc372, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xcf8e5d04, 3},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x70203e6a, 3},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x260922b, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x55722eb7, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x7cbc9685, 3},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x34098f7, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xee1ee72b, 3},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xd505fc, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x9ed974c2, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x8d16ddd, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xa830370c, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x1416a08b, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0xbcada5d8, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithRasterizerDiscard-06708", 0x4ba2c44b, 3},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb5b38388, 3},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc60acd9c, 3},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x12eb2beb, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x4500e601, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb89f1a1d, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x84df77fc, 3},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb8c0a8bd, 3},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x3079016f, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb895273c, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x50de42a5, 3},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x2fa5a63e, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc4231a4d, 3},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x3f6298ce, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xb5423e2e, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xc7529f9a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xf9153ef3, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xa3e7c, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0xf2b6529a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithNonZeroStreams-06709", 0x62380e63, 3},
    {"VUID-vkCmdDraw-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xa763bd46, 3},
    {"VUID-vkCmdDrawIndexed-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x95a5fdb6, 3},
    {"VUID-vkCmdDrawIndexedIndirect-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb6edd64, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xa5bc50b0, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb671e619, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb686d524, 3},
    {"VUID-vkCmdDrawIndirect-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x41a867da, 3},
    {"VUID-vkCmdDrawIndirect2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x7f0821b4, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x6deed6c5, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x4138b568, 3},
    {"VUID-vkCmdDrawIndirectCount-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x5abe1d8b, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x6bdb0613, 3},
    {"VUID-vkCmdDrawMultiEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x1067760a, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xb2f24a7e, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x35826497, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x3f92015a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x1859ebd2, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0xf4a2d447, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-primitivesGeneratedQueryWithNonZeroStreams-07481", 0x67f0d6db, 3},
    {"VUID-vkCmdDraw-stage-07073", 0x655678f6, 3},
    {"VUID-vkCmdDrawIndexed-stage-07073", 0xbbdc2ff1, 3},
    {"VUID-vkCmdDrawIndexedIndirect-stage-07073", 0xe481b470, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-stage-07073", 0xec4c0eae, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-stage-07073", 0x3f073d1d, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-stage-07073", 0xbde09d77, 3},
    {"VUID-vkCmdDrawIndirect-stage-07073", 0x617b3f64, 3},
    {"VUID-vkCmdDrawIndirect2KHR-stage-07073", 0x89a65e82, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-stage-07073", 0x89ba4583, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-stage-07073", 0xa06ee358, 3},
    {"VUID-vkCmdDrawIndirectCount-stage-07073", 0xee049a86, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-stage-07073", 0x95ac4dad, 3},
    {"VUID-vkCmdDrawMultiEXT-stage-07073", 0xc540c5b7, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-stage-07073", 0x9e2ecf5a, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-stage-07073", 0x8d9f74b, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-stage-07073", 0x643708e3, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-stage-07073", 0xcbde4d47, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-stage-07073", 0x44cc669e, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-stage-07073", 0xf212a1, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-07074", 0x9d79f61a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-07074", 0xca37943d, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-07074", 0x78d01f2c, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-07074", 0x45a4b14f, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-07074", 0x797d888c, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-None-07075", 0xfa131a4a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-None-07075", 0xf071df24, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-None-07075", 0x31b11d2a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-None-07075", 0xcc2b80d5, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-None-07075", 0x770bc5e1, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-pipelineStatistics-07076", 0x182b8dfa, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-pipelineStatistics-07076", 0x2e2f0109, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-pipelineStatistics-07076", 0xf6a834f9, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-pipelineStatistics-07076", 0x1ef3ff33, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-pipelineStatistics-07076", 0xa4feda39, 3},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pBindings-parameter", 0xbfc3b074, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-binding-00279", 0xf6f49662, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorCount-09465", 0xe343dc46, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-01510", 0xcd61b64a, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-00282", 0x88f85356, 7},
    {"VUID-VkDescriptorSetLayoutBinding-pImmutableSamplers-04009", 0xf17061bd, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-12200", 0xcbae0739, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-12215", 0xfb59ca59, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-04604", 0xaa83d577, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-02209", 0x95da50b7, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-08004", 0x4e04e871, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-mutableDescriptorType-04595", 0xd4fb020c, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-04594", 0x6e8222e6, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pBindings-07303", 0xaebfac67, 7},
    {"VUID-VkMutableDescriptorTypeCreateInfoEXT-pMutableDescriptorTypeLists-parameter", 0xafe727ac, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-parameter", 0x49406c9d, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-descriptorTypeCount-04597", 0xa4b19691, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-descriptorTypeCount-04599", 0xf8249588, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04598", 0x9359c5b3, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04600", 0x7ba7afa2, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04601", 0xdfb1c003, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04602", 0xa712859e, 7},
    {"VUID-VkMutableDescriptorTypeListEXT-pDescriptorTypes-04603", 0x56e36358, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-00280", 0xf5cc663f, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-02208", 0x117d6a8d, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04591", 0x7bd7fa82, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-00281", 0x54023d1d, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-flags-03003", 0xa37edfaf, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04590", 0x2163c95, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04592", 0x75828308, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08002", 0xf51e64ad, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08003", 0x9250863a, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08000", 0x2301b216, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-08001", 0xcb936339, 7},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08005", 0x57f13ebd, 7},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08006", 0x48ef3fa6, 7},
    {"VUID-VkDescriptorSetLayoutBinding-flags-08007", 0xb210dfad, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-09463", 0x37314e92, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-09464", 0x10cc21eb, 7},
    {"VUID-VkDescriptorSetLayoutBinding-flags-09466", 0xab782299, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-bindingCount-03002", 0x8c9713fb, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-parameter", 0xfc86dcb6, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUpdateUnusedWhilePending-03012", 0xb781bd59, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingPartiallyBound-03013", 0x95331f1c, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingVariableDescriptorCount-03014", 0xe5d3693d, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03004", 0xd3f353a, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03015", 0xb31c48fc, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-03000", 0xa4ba45a8, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-03001", 0x8ac432cd, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-None-03011", 0xe208328a, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformBufferUpdateAfterBind-03005", 0x308a0ba7, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingSampledImageUpdateAfterBind-03006", 0xd0b29e14, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageImageUpdateAfterBind-03007", 0xac0d20e1, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageBufferUpdateAfterBind-03008", 0x943cc552, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformTexelBufferUpdateAfterBind-03009", 0x3d6d3422, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTexelBufferUpdateAfterBind-03010", 0xea247e9c, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingInlineUniformBlockUpdateAfterBind-02211", 0xa2bdaada, 7},
    {"VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingAccelerationStructureUpdateAfterBind-03570", 0xaa2227a2, 7},
    {"VUID-vkCreateDescriptorSetLayout-support-09582", 0xdf058cf0, 7},
    {"VUID-VkPipelineLayoutCreateInfo-setLayoutCount-00286", 0x548d1670, 7},
    {"VUID-VkPipelineLayoutCreateInfo-graphicsPipelineLibrary-06753", 0x57ab6143, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-00293", 0x7fc57626, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-04606", 0x8057fa62, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-08008", 0x75a94e10, 7},
    {"VUID-VkPipelineLayoutCreateInfo-flags-13352", 0x59efb6c, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pPushConstantRanges-parameter", 0x51fb159a, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pPushConstantRanges-00292", 0x3354e8da, 7},
    {"VUID-VkPushConstantRange-offset-00294", 0x7ef46b2c, 7},
    {"VUID-VkPushConstantRange-size-00298", 0xed1e4a95, 7},
    {"VUID-VkPushConstantRange-offset-00295", 0xebc48b84, 7},
    {"VUID-VkPushConstantRange-size-00296", 0xb1ee1ef4, 7},
    {"VUID-VkPushConstantRange-size-00297", 0xb64b8609, 7},
    {"VUID-VkPushConstantRange-stageFlags-requiredbitmask", 0xdc7e16a8, 7},
    {"VUID-VkBindDescriptorSetsInfo-stageFlags-requiredbitmask", 0xcd9e9de, 7},
    {"VUID-VkPushDescriptorSetInfo-stageFlags-requiredbitmask", 0x57724816, 7},
    {"VUID-VkPushConstantRange-stageFlags-parameter", 0x22a9262e, 7},
    {"VUID-VkBindDescriptorSetsInfo-stageFlags-parameter", 0x87a0e611, 7},
    {"VUID-VkPushDescriptorSetInfo-stageFlags-parameter", 0x73acb96e, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03016", 0x56816e61, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03022", 0xd8bf598e, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03017", 0xa2b7b16a, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03023", 0xf26ac9dd, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03018", 0xf535fb1f, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03024", 0xeb2bfadc, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-06939", 0x609f841b, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03025", 0x2864340e, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03020", 0xd67a4ef5, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03026", 0xbfcfaec2, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03021", 0x40e7bacd, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03027", 0x32aa413d, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02214", 0xcaaa6d89, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02215", 0xb4b201fc, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03571", 0xc40546f9, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03572", 0xfc9c11b7, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03028", 0x624a370c, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03036", 0xd87c4910, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03029", 0x5b3c10aa, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03037", 0x498f6d17, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03030", 0xf6d813e4, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03038", 0x6a6847d4, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03031", 0x982e3775, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03039", 0x777b1b8e, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03032", 0x6875312e, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03040", 0xbb9fe463, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03033", 0x667f94e2, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03041", 0x96f03c1c, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03034", 0x5cb8c385, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03042", 0x8189c842, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03035", 0x76fefac8, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03043", 0x7f2c17a3, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02216", 0x267f9fe4, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02217", 0x66d10874, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03573", 0x7a594d56, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-03574", 0xe3961c82, 7},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10003", 0xc8983f88, 7},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10007", 0x58d96178, 7},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10004", 0x106e65b4, 7},
    {"VUID-VkPipelineLayoutCreateInfo-maintenance7-10008", 0x136d626b, 7},
    {"VUID-VkPipelineLayoutCreateInfo-None-10005", 0x95b8ea37, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-10006", 0x34f737b3, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-02381", 0x58abc5e8, 7},
    {"VUID-VkPipelineLayoutCreateInfo-descriptorType-06531", 0xc56d4dcc, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pImmutableSamplers-03566", 0x7e1e5c6e, 7},
    {"VUID-vkGetQueryPoolResults-device-parameter", 0xcfcf7508, 8},
    {"VUID-vkResetDescriptorPool-device-parameter", 0xa1bd3ac1, 7},
    {"VUID-vkResetQueryPool-device-parameter", 0x8c15e379, 8},
    {"VUID-vkAcquireProfilingLockKHR-device-parameter", 0xcf1bde52, 8},
    {"VUID-vkCreateQueryPool-device-parameter", 0x94b19da3, 8},
    {"VUID-vkDestroyQueryPool-device-parameter", 0xc596d376, 8},
    {"VUID-vkReleaseProfilingLockKHR-device-parameter", 0xb5131169, 8},
    {"VUID-vkAllocateDescriptorSets-device-parameter", 0x94bff91b, 7},
    {"VUID-vkCreateDescriptorPool-device-parameter", 0x413f4108, 7},
    {"VUID-vkDestroyDescriptorPool-device-parameter", 0x6ffeaf8c, 7},
    {"VUID-vkFreeDescriptorSets-device-parameter", 0xf3f304cb, 7},
    {"VUID-vkUpdateDescriptorSets-device-parameter", 0xe97f7322, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-device-parameter", 0xb8daad66, 7},
    {"VUID-vkCreateDescriptorUpdateTemplate-device-parameter", 0x1ba2cb4a, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-device-parameter", 0xe3c4434f, 7},
    {"VUID-vkCreateDescriptorSetLayout-device-parameter", 0x8e0686ee, 7},
    {"VUID-vkCreatePipelineLayout-device-parameter", 0xbd724292, 7},
    {"VUID-vkDestroyDescriptorSetLayout-device-parameter", 0xb76782a2, 7},
    {"VUID-vkDestroyPipelineLayout-device-parameter", 0xdb21d8f2, 7},
    {"VUID-vkCmdBeginQuery-commandBuffer-parameter", 0xfe3d8052, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-parameter", 0x6fca1d8b, 8},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-parameter", 0xf95e0870, 8},
    {"VUID-vkCmdEndQuery-commandBuffer-parameter", 0x2ff939a8, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-parameter", 0x5c9f0baa, 8},
    {"VUID-vkCmdResetQueryPool-commandBuffer-parameter", 0x2adb3458, 8},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-parameter", 0x6e8c342d, 8},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-parameter", 0xba3caa23, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-parameter", 0x5478d740, 8},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-parameter", 0x536395a4, 7},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-parameter", 0x566918d4, 7},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-parameter", 0x83c04a9a, 7},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-parameter", 0x27d33c78, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-parameter", 0x7332125b, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-parameter", 0x8967d6b0, 7},
    {"VUID-vkGetQueryPoolResults-queryPool-parameter", 0x9c9eef06, 8},
    {"VUID-vkResetQueryPool-queryPool-parameter", 0x36340e0d, 8},
    {"VUID-vkCmdBeginQuery-queryPool-parameter", 0xf62debd2, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-parameter", 0x13a5a3c0, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryPool-parameter", 0xa7733518, 8},
    {"VUID-vkCmdEndQuery-queryPool-parameter", 0x79576dc, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-queryPool-parameter", 0xc23452b0, 8},
    {"VUID-vkCmdResetQueryPool-queryPool-parameter", 0xb04f742e, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-parameter", 0x2dc9ce98, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-parameter", 0x70d3ff79, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryPool-parameter", 0xb917fa2e, 10},
    {"VUID-vkCmdWriteTimestamp-queryPool-parameter", 0x38cb9e64, 8},
    {"VUID-vkCmdWriteTimestamp2-queryPool-parameter", 0x19f8f0b9, 8},
    {"VUID-vkDestroyQueryPool-queryPool-parameter", 0x9fe246d3, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryPool-parameter", 0xe92a2ecb, 8},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-parameter", 0xb2319062, 11},
    {"VUID-vkResetDescriptorPool-descriptorPool-parameter", 0x45983455, 7},
    {"VUID-VkDescriptorSetAllocateInfo-descriptorPool-parameter", 0x81317a73, 7},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-parameter", 0x2169d52c, 7},
    {"VUID-vkFreeDescriptorSets-descriptorPool-parameter", 0xfc0204f1, 7},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-parameter", 0x2b2640d5, 8},
    {"VUID-vkGetQueryPoolResults-queryPool-parent", 0x307eede, 8},
    {"VUID-vkResetDescriptorPool-descriptorPool-parent", 0xf7475b4c, 7},
    {"VUID-vkResetQueryPool-queryPool-parent", 0x9208fcb5, 8},
    {"VUID-vkCmdBeginQuery-commonparent", 0x811cda03, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-commonparent", 0xaa7f4c2d, 8},
    {"VUID-vkCmdCopyQueryPoolResults-commonparent", 0x2a034fd3, 8},
    {"VUID-vkCmdEndQuery-commonparent", 0x36bb1237, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-commonparent", 0xe28d4cd6, 8},
    {"VUID-vkCmdResetQueryPool-commonparent", 0xc886a0e3, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-commonparent", 0x7fb7df39, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-commonparent", 0x982eaa43, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-commonparent", 0x8a81b0ce, 10},
    {"VUID-vkCmdWriteTimestamp-commonparent", 0xcf5fb09f, 8},
    {"VUID-vkCmdWriteTimestamp2-commonparent", 0x8145bdf6, 8},
    {"VUID-vkDestroyQueryPool-queryPool-parent", 0x555f4349, 8},
    {"VUID-VkDescriptorSetAllocateInfo-commonparent", 0x3b3f54a1, 7},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-parent", 0xd39b5a6f, 7},
    {"VUID-vkFreeDescriptorSets-descriptorPool-parent", 0x2bdf211c, 7},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commonparent", 0x47dffab0, 8},
    {"VUID-vkCmdBindDescriptorSets-commonparent", 0xffc7a6b0, 7},
    {"VUID-VkBindDescriptorSetsInfo-commonparent", 0x64b6a2e, 7},
    {"VUID-VkWriteDescriptorSet-commonparent", 0x9e440d8, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parent", 0x819e1a47, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parent", 0xd6fa9c0e, 7},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-parent", 0x4c519bd0, 7},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-parent", 0x23e3b515, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-commonparent", 0x687d8a51, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-commonparent", 0xfcac31b8, 7},
    {"VUID-vkCmdPushDescriptorSet-commonparent", 0xa4272d91, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commonparent", 0x15af5c2c, 7},
    {"VUID-vkAcquireProfilingLockKHR-pInfo-parameter", 0xbfd9386a, 8},
    {"VUID-vkCreateQueryPool-pCreateInfo-parameter", 0x7f65f140, 8},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pPerformanceQueryCreateInfo-parameter", 0xd906f5f0, 8},
    {"VUID-vkAllocateDescriptorSets-pAllocateInfo-parameter", 0x2cfa53ad, 7},
    {"VUID-vkCreateDescriptorPool-pCreateInfo-parameter", 0xa5d8a171, 7},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-parameter", 0xf40e9fdb, 8},
    {"VUID-vkCreateDescriptorUpdateTemplate-pCreateInfo-parameter", 0x43bbef3a, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-parameter", 0x71cf1c49, 7},
    {"VUID-vkCreateDescriptorSetLayout-pCreateInfo-parameter", 0x6f44a8fc, 7},
    {"VUID-vkCreatePipelineLayout-pCreateInfo-parameter", 0x7dad45a3, 7},
    {"VUID-vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-parameter", 0xf190ecca, 7},
    {"VUID-vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-parameter", 0x428541a1, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-pPushDescriptorSetWithTemplateInfo-parameter", 0xc976bb14, 7},
    {"VUID-vkGetQueryPoolResults-pData-parameter", 0xb7cc087a, 8},
    {"VUID-vkCreateQueryPool-pQueryPool-parameter", 0x77dc9511, 8},
    {"VUID-vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pNumPasses-parameter", 0xb123ca54, 8},
    {"VUID-vkAllocateDescriptorSets-pDescriptorSets-parameter", 0x96a5ef11, 7},
    {"VUID-vkCreateDescriptorPool-pDescriptorPool-parameter", 0x14df3d1f, 7},
    {"VUID-vkCreateDescriptorUpdateTemplate-pDescriptorUpdateTemplate-parameter", 0xeb3e7230, 7},
    {"VUID-vkCreateDescriptorSetLayout-pSetLayout-parameter", 0xef4a548c, 7},
    {"VUID-vkCreatePipelineLayout-pPipelineLayout-parameter", 0xf8ad0033, 7},
    {"VUID-VkAcquireProfilingLockInfoKHR-sType-sType", 0xd41ce6f3, 8},
    {"VUID-VkQueryPoolCreateInfo-sType-sType", 0xa4cedca2, 8},
    {"VUID-VkDescriptorPoolCreateInfo-sType-sType", 0xcedc8f70, 7},
    {"VUID-VkDescriptorSetAllocateInfo-sType-sType", 0x98cce56a, 7},
    {"VUID-VkWriteDescriptorSet-sType-sType", 0x83396655, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-sType-sType", 0xb9a62eae, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-sType-sType", 0x3cc1e4ad, 7},
    {"VUID-VkPipelineLayoutCreateInfo-sType-sType", 0xd2996cf8, 7},
    {"VUID-VkBindDescriptorSetsInfo-sType-sType", 0xcfbb6e43, 7},
    {"VUID-VkPushDescriptorSetInfo-sType-sType", 0xb9b02c94, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-sType-sType", 0xa0a92b7, 7},
    {"VUID-VkAcquireProfilingLockInfoKHR-pNext-pNext", 0x7bd4be9b, 8},
    {"VUID-VkQueryPoolCreateInfo-pNext-pNext", 0xafdf5af8, 8},
    {"VUID-VkDescriptorPoolCreateInfo-pNext-pNext", 0x9263a05f, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pNext-pNext", 0x82ec0829, 7},
    {"VUID-VkWriteDescriptorSet-pNext-pNext", 0x44688fe4, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pNext-pNext", 0xc83a6eef, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-pNext-pNext", 0x2b747b43, 7},
    {"VUID-VkBindDescriptorSetsInfo-pNext-pNext", 0x8fa8e3f8, 7},
    {"VUID-VkPushDescriptorSetInfo-pNext-pNext", 0x5996c0b2, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pNext-pNext", 0x1c8c4c50, 7},
    {"VUID-VkQueryPoolCreateInfo-sType-unique", 0x2c3df91a, 8},
    {"VUID-VkDescriptorPoolCreateInfo-sType-unique", 0xcb58b6ea, 7},
    {"VUID-VkDescriptorSetAllocateInfo-sType-unique", 0x31345250, 7},
    {"VUID-VkWriteDescriptorSet-sType-unique", 0x3a822396, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-sType-unique", 0xdbfe30e3, 7},
    {"VUID-VkBindDescriptorSetsInfo-sType-unique", 0x92666bee, 7},
    {"VUID-VkPushDescriptorSetInfo-sType-unique", 0xdf350c8e, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-sType-unique", 0x1f4c703e, 7},
    {"VUID-vkGetQueryPoolResults-flags-parameter", 0x93af1b23, 8},
    {"VUID-VkQueryPoolCreateInfo-flags-parameter", 0x787c2965, 8},
    {"VUID-vkCmdBeginQuery-flags-parameter", 0x2b3dbc63, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-flags-parameter", 0x14eb3cf8, 8},
    {"VUID-vkCmdCopyQueryPoolResults-flags-parameter", 0x8ee05797, 8},
    {"VUID-VkDescriptorPoolCreateInfo-flags-parameter", 0xdcb304fc, 7},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryResultFlags-parameter", 0x911ab2ae, 8},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-parameter", 0xe7fa7d84, 7},
    {"VUID-VkPipelineLayoutCreateInfo-flags-parameter", 0xf56e6b2f, 7},
    {"VUID-vkResetDescriptorPool-flags-zerobitmask", 0x30963047, 7},
    {"VUID-VkAcquireProfilingLockInfoKHR-flags-zerobitmask", 0x565db376, 8},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-flags-zerobitmask", 0x4f3a0c99, 7},
    {"VUID-vkCreateQueryPool-pAllocator-parameter", 0x5e8153e7, 8},
    {"VUID-vkDestroyQueryPool-pAllocator-parameter", 0x8abd1dbd, 8},
    {"VUID-vkCreateDescriptorPool-pAllocator-parameter", 0xaf05c10e, 7},
    {"VUID-vkDestroyDescriptorPool-pAllocator-parameter", 0x583938ac, 7},
    {"VUID-vkCreateDescriptorUpdateTemplate-pAllocator-parameter", 0x17520b67, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-pAllocator-parameter", 0x28115dd2, 7},
    {"VUID-vkCreateDescriptorSetLayout-pAllocator-parameter", 0xef3c5c04, 7},
    {"VUID-vkCreatePipelineLayout-pAllocator-parameter", 0x3e01fe7c, 7},
    {"VUID-vkDestroyDescriptorSetLayout-pAllocator-parameter", 0xaf0455d0, 7},
    {"VUID-vkDestroyPipelineLayout-pAllocator-parameter", 0xa2f8ef3f, 7},
    {"VUID-vkDestroyQueryPool-queryPool-00794", 0x2eb0e404, 8},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00304", 0x6259aa99, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00356", 0x75159e80, 7},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00284", 0xf8568408, 7},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-00299", 0x98c18572, 7},
    {"VUID-vkDestroyQueryPool-queryPool-00795", 0x33ab7963, 8},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00305", 0xeb166e9b, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00357", 0xae24126b, 7},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00285", 0x962b624e, 7},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-00300", 0xed6815a, 7},
    {"VUID-vkCreateQueryPool-device-queuecount", 0x8724ea7e, 8},
    {"VUID-vkAllocateDescriptorSets-device-queuecount", 0xbef5089d, 7},
    {"VUID-vkCreateDescriptorPool-device-queuecount", 0xf1b646d4, 7},
    {"VUID-vkCreateDescriptorUpdateTemplate-device-queuecount", 0xb6e3f49a, 7},
    {"VUID-vkDestroyDevice-device-05137", 0x4872eaa0, 12},
    {"VUID-vkCreateQueryPool-device-09663", 0x3eec3b61, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-parameter", 0x8472cf0c, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryType-parameter", 0xe716fe46, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryType-parameter", 0xa1ba52e9, 9},
    {"VUID-VkQueryPoolCreateInfo-queryCount-02763", 0x48205cc9, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-00791", 0x24f38c97, 8},
    {"VUID-VkQueryPoolCreateInfo-meshShaderQueries-07068", 0x16693785, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12416", 0xe1a906c0, 8},
    {"VUID-VkQueryPoolCreateInfo-meshShaderQueries-07069", 0x83be0a, 8},
    {"VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-02789", 0xe67b47d8, 13},
    {"VUID-VkQueryPoolCreateInfo-queryType-00792", 0xfc16d624, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-09534", 0xe2888c96, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-11839", 0xdea8e3d3, 8},
    {"VUID-vkCmdBeginQuery-queryType-07126", 0xee7ddb0e, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07126", 0x2408aa9b, 8},
    {"VUID-vkCmdDecodeVideoKHR-queryType-08369", 0x29c25965, 11},
    {"VUID-vkCmdEncodeVideoKHR-queryType-08364", 0xf0b8236e, 11},
    {"VUID-VkQueryPoolCreateInfo-queryType-03222", 0x6dcf21dc, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-sType-sType", 0xc240e560, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-performanceCounterQueryPools-03237", 0x263fe007, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-queueFamilyIndex-03236", 0x52596e15, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-counterIndexCount-arraylength", 0x5ead990a, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-parameter", 0xec5f1291, 8},
    {"VUID-VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-03321", 0xd99ed03a, 8},
    {"VUID-VkQueryPoolCreateInfo-pNext-10248", 0xd4ce1819, 8},
    {"VUID-VkQueryPoolCreateInfo-pNext-10779", 0xbb9ef15d, 8},
    {"VUID-VkQueryPoolCreateInfo-pNext-10918", 0xb5776851, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-07133", 0x4c1c0f5, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-07906", 0xc89e5ef8, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-07907", 0x3ea6abed, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12437", 0x6ff5f9, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12438", 0xd5302e7, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12439", 0x36b2aed0, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12440", 0x48453753, 8},
    {"VUID-VkQueryPoolCreateInfo-queryType-12441", 0x6f58df4c, 8},
    {"VUID-vkGetQueryPoolResults-firstQuery-09436", 0x2e30f3e1, 8},
    {"VUID-vkResetQueryPool-firstQuery-09436", 0x1ddb34, 8},
    {"VUID-vkCmdBeginQuery-query-00802", 0x86dbbd8b, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-query-00802", 0x3e10ed9a, 8},
    {"VUID-vkCmdCopyQueryPoolResults-firstQuery-09436", 0x8b2308b4, 8},
    {"VUID-vkCmdEndQuery-query-00810", 0xe38d6d9, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-query-02343", 0x4d9fbd6a, 8},
    {"VUID-vkCmdResetQueryPool-firstQuery-09436", 0x2ea2b9f3, 8},
    {"VUID-vkCmdWriteTimestamp-query-04904", 0x7fd3501c, 8},
    {"VUID-vkCmdWriteTimestamp2-query-04903", 0xde9a8981, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-firstQuery-09436", 0xacc82ab2, 8},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-08372", 0xbc88dba5, 11},
    {"VUID-vkGetQueryPoolResults-firstQuery-09437", 0x4c361c7f, 8},
    {"VUID-vkResetQueryPool-firstQuery-09437", 0xf6f8a44c, 8},
    {"VUID-vkCmdCopyQueryPoolResults-firstQuery-09437", 0xed05df25, 8},
    {"VUID-vkCmdResetQueryPool-firstQuery-09437", 0x5af54b1d, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-query-04880", 0x7a4d6967, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-query-07528", 0xe43f14bf, 10},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-firstQuery-09437", 0xeb22df66, 8},
    {"VUID-VkVideoInlineQueryInfoKHR-queryPool-08373", 0xad2991da, 11},
    {"VUID-vkCmdBeginQuery-query-00808", 0x48dc4420, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-query-00808", 0x395d4af3, 8},
    {"VUID-vkCmdEndQuery-query-00812", 0x7d48e1ff, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-query-02345", 0xcb26c94b, 8},
    {"VUID-vkCmdWriteTimestamp-query-00831", 0xca6496f1, 8},
    {"VUID-vkCmdWriteTimestamp2-query-03865", 0x9cdd0dff, 8},
    {"VUID-vkGetQueryPoolResults-flags-09443", 0xee362a97, 8},
    {"VUID-vkCmdCopyQueryPoolResults-flags-09443", 0xa8969e42, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-09443", 0xe59d68e0, 8},
    {"VUID-vkGetQueryPoolResults-queryType-09442", 0xb73f2ffc, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09442", 0x38292b1e, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09442", 0x8d10a093, 8},
    {"VUID-vkGetQueryPoolResults-queryType-11874", 0x83188273, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-11874", 0xf98093c, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-11874", 0x3f99ee60, 8},
    {"VUID-vkGetQueryPoolResults-queryType-09439", 0xf6a5d6bb, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09439", 0x6cd5085b, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09439", 0x99600c0a, 8},
    {"VUID-vkGetQueryPoolResults-queryType-12424", 0x90171aa0, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-12424", 0xf11c305c, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-12424", 0x16b5cc16, 8},
    {"VUID-vkGetQueryPoolResults-queryType-09440", 0x8e10780d, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09440", 0xabf0c09, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09440", 0x3f6f2d93, 8},
    {"VUID-vkGetQueryPoolResults-queryCount-09438", 0x890eb842, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-09438", 0x4e9ff293, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryCount-09438", 0xc2ad352, 8},
    {"VUID-vkGetQueryPoolResults-queryCount-12251", 0x6e7dfc7, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-12254", 0xee7100a, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13077", 0x6b8649cf, 8},
    {"VUID-vkGetQueryPoolResults-queryCount-12252", 0xd004748f, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryCount-12255", 0x9359ea71, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-flags-13078", 0x3e6fa476, 8},
    {"VUID-vkGetQueryPoolResults-queryCount-12253", 0x1fb7d56, 8},
    {"VUID-vkGetQueryPoolResults-queryType-04519", 0x71e5b6fd, 8},
    {"VUID-vkGetQueryPoolResults-stride-08993", 0x53262bd, 8},
    {"VUID-vkGetQueryPoolResults-flags-02828", 0xb6d86e62, 8},
    {"VUID-vkCmdCopyQueryPoolResults-flags-00822", 0xb8ce6512, 8},
    {"VUID-vkGetQueryPoolResults-flags-00815", 0x78c20d18, 8},
    {"VUID-vkCmdCopyQueryPoolResults-flags-00823", 0x4f1ed381, 8},
    {"VUID-vkGetQueryPoolResults-queryType-03229", 0x9f15c96, 8},
    {"VUID-vkGetQueryPoolResults-dataSize-arraylength", 0x4a53dfb6, 8},
    {"VUID-vkGetQueryPoolResults-dataSize-00817", 0x73375ed4, 8},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00824", 0xda4e4ec1, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-pDstRange-13079", 0x54f68744, 8},
    {"VUID-vkCmdCopyQueryPoolResults-dstOffset-00819", 0x15c815e7, 8},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00825", 0xbcf696ec, 8},
    {"VUID-vkCmdCopyQueryPoolResults-dstBuffer-00826", 0x80d0d304, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13085", 0x3f222d9c, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13100", 0xfd84866, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-13101", 0x7bac9d57, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-dstFlags-parameter", 0x975dd012, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-02734", 0x47a368df, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13082", 0xe3ada6a8, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-03232", 0x5c5bf1f0, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-13081", 0xf17b7430, 8},
    {"VUID-vkResetQueryPool-None-02665", 0x1041be3d, 8},
    {"VUID-vkResetQueryPool-firstQuery-02741", 0x8fe408f, 8},
    {"VUID-vkResetQueryPool-firstQuery-02742", 0xfe6ba856, 8},
    {"VUID-vkDestroyQueryPool-queryPool-00793", 0x5ef3bf2b, 8},
    {"VUID-vkCmdBeginQuery-None-00807", 0x2896aa28, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-00807", 0xf3d58484, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02494", 0x376f856, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03756", 0x28709cb8, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-None-12417", 0x55283584, 10},
    {"VUID-vkCmdWriteTimestamp-None-00830", 0xeb0b9b05, 8},
    {"VUID-vkCmdWriteTimestamp2-None-03864", 0x1958f846, 8},
    {"VUID-vkCmdDecodeVideoKHR-pNext-08366", 0xe156d677, 11},
    {"VUID-vkCmdEncodeVideoKHR-pNext-08361", 0xbcdc96b3, 11},
    {"VUID-vkGetQueryPoolResults-None-09401", 0x4e7737ac, 8},
    {"VUID-vkCmdCopyQueryPoolResults-None-09402", 0xbac16a5d, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13076", 0x34bc72f, 8},
    {"VUID-vkCmdCopyQueryPoolResults-None-08752", 0x12a5804b, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13084", 0x29c08709, 8},
    {"VUID-vkGetQueryPoolResults-queryType-09441", 0xfb1a025b, 8},
    {"VUID-vkCmdCopyQueryPoolResults-queryType-09441", 0xb231ce99, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-queryType-09441", 0xa51b815d, 8},
    {"VUID-vkCmdDraw-commandBuffer-recording", 0xeeea097b, 3},
    {"VUID-vkCmdDrawIndexed-commandBuffer-recording", 0x5f8686c7, 3},
    {"VUID-vkCmdDrawIndexedIndirect-commandBuffer-recording", 0x68a8be1a, 3},
    {"VUID-vkCmdDrawIndexedIndirect2KHR-commandBuffer-recording", 0x63085f8e, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount-commandBuffer-recording", 0xbce827b0, 3},
    {"VUID-vkCmdDrawIndexedIndirectCount2KHR-commandBuffer-recording", 0xf7f5f9e4, 3},
    {"VUID-vkCmdDrawIndirect-commandBuffer-recording", 0xe76e6655, 3},
    {"VUID-vkCmdDrawIndirect2KHR-commandBuffer-recording", 0xd2fc3d08, 3},
    {"VUID-vkCmdDrawIndirectByteCount2EXT-commandBuffer-recording", 0xf4c9a7b3, 3},
    {"VUID-vkCmdDrawIndirectByteCountEXT-commandBuffer-recording", 0xaf24d1bc, 3},
    {"VUID-vkCmdDrawIndirectCount-commandBuffer-recording", 0xa35e0225, 3},
    {"VUID-vkCmdDrawIndirectCount2KHR-commandBuffer-recording", 0xc68d01ed, 3},
    {"VUID-vkCmdDrawMultiEXT-commandBuffer-recording", 0x2aa3b7a8, 3},
    {"VUID-vkCmdDrawMultiIndexedEXT-commandBuffer-recording", 0x78cc2ad0, 3},
    {"VUID-vkCmdDrawMeshTasksEXT-commandBuffer-recording", 0x7736d6a1, 3},
    {"VUID-vkCmdDrawMeshTasksIndirect2EXT-commandBuffer-recording", 0xdeab8748, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCount2EXT-commandBuffer-recording", 0xae9a2ee8, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectCountEXT-commandBuffer-recording", 0x40de9c4a, 3},
    {"VUID-vkCmdDrawMeshTasksIndirectEXT-commandBuffer-recording", 0x47423985, 3},
    {"VUID-vkCmdDispatch-commandBuffer-recording", 0x532b383f, 4},
    {"VUID-vkCmdDispatchBase-commandBuffer-recording", 0xa9f2d525, 4},
    {"VUID-vkCmdDispatchIndirect-commandBuffer-recording", 0x12883789, 4},
    {"VUID-vkCmdDispatchIndirect2KHR-commandBuffer-recording", 0x240d3894, 4},
    {"VUID-vkCmdTraceRaysIndirect2KHR-commandBuffer-recording", 0x3ff752ff, 5},
    {"VUID-vkCmdTraceRaysIndirectKHR-commandBuffer-recording", 0x2e4f0e33, 5},
    {"VUID-vkCmdTraceRaysKHR-commandBuffer-recording", 0x2d9f170f, 5},
    {"VUID-vkCmdBeginDebugUtilsLabelEXT-commandBuffer-recording", 0xcee07c, 14},
    {"VUID-vkCmdBeginPerTileExecutionQCOM-commandBuffer-recording", 0xe49bd867, 15},
    {"VUID-vkCmdBeginQuery-commandBuffer-recording", 0xe20c337b, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-recording", 0xfbc0a19e, 8},
    {"VUID-vkCmdBeginRenderPass-commandBuffer-recording", 0x4c8889f3, 15},
    {"VUID-vkCmdBeginRenderPass2-commandBuffer-recording", 0x871d0560, 15},
    {"VUID-vkCmdBeginRendering-commandBuffer-recording", 0xa3c46249, 15},
    {"VUID-vkCmdBeginVideoCodingKHR-commandBuffer-recording", 0xd8d2ad46, 11},
    {"VUID-vkCmdBindDescriptorBufferEmbeddedSamplers2EXT-commandBuffer-recording", 0x3d81b3e8, 16},
    {"VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-commandBuffer-recording", 0x3fba5b8d, 16},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-recording", 0xc6a2ced4, 7},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-recording", 0x742161b4, 7},
    {"VUID-vkCmdBindPipeline-commandBuffer-recording", 0xea39881b, 1},
    {"VUID-vkCmdBindPipelineShaderGroupNV-commandBuffer-recording", 0x7551c948, 1},
    {"VUID-vkCmdBindShadersEXT-commandBuffer-recording", 0x824289e, 2},
    {"VUID-vkCmdBuildAccelerationStructureNV-commandBuffer-recording", 0xd2fef6e9, 9},
    {"VUID-vkCmdBuildAccelerationStructuresIndirectKHR-commandBuffer-recording", 0x3e184614, 9},
    {"VUID-vkCmdBuildAccelerationStructuresKHR-commandBuffer-recording", 0x484949d2, 9},
    {"VUID-vkCmdBuildMicromapsEXT-commandBuffer-recording", 0x97f97114, 10},
    {"VUID-vkCmdCopyAccelerationStructureKHR-commandBuffer-recording", 0xa5dd309d, 9},
    {"VUID-vkCmdCopyAccelerationStructureNV-commandBuffer-recording", 0xada82aa2, 9},
    {"VUID-vkCmdCopyMemoryToAccelerationStructureKHR-commandBuffer-recording", 0x3f18d071, 9},
    {"VUID-vkCmdCopyMemoryToMicromapEXT-commandBuffer-recording", 0xf2630cf3, 10},
    {"VUID-vkCmdCopyMicromapEXT-commandBuffer-recording", 0x6caf9c8b, 10},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-recording", 0xc0c13897, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-recording", 0x8879d9c2, 8},
    {"VUID-vkCmdDebugMarkerBeginEXT-commandBuffer-recording", 0x3290922e, 14},
    {"VUID-vkCmdDebugMarkerEndEXT-commandBuffer-recording", 0xd0688a89, 14},
    {"VUID-vkCmdDecodeVideoKHR-commandBuffer-recording", 0x842964dc, 11},
    {"VUID-vkCmdEncodeVideoKHR-commandBuffer-recording", 0xaa1399f7, 11},
    {"VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-recording", 0x3696cade, 14},
    {"VUID-vkCmdEndPerTileExecutionQCOM-commandBuffer-recording", 0xb28e05c1, 15},
    {"VUID-vkCmdEndQuery-commandBuffer-recording", 0x6c885ec7, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-recording", 0x72c6367a, 8},
    {"VUID-vkCmdEndRenderPass-commandBuffer-recording", 0xeda040a0, 15},
    {"VUID-vkCmdEndRenderPass2-commandBuffer-recording", 0xc0606a77, 15},
    {"VUID-vkCmdEndRendering-commandBuffer-recording", 0xb40b9119, 15},
    {"VUID-vkCmdEndRendering2KHR-commandBuffer-recording", 0x1c4dde34, 15},
    {"VUID-vkCmdEndVideoCodingKHR-commandBuffer-recording", 0x181701d3, 11},
    {"VUID-vkCmdExecuteCommands-commandBuffer-recording", 0xf30f5b40, 13},
    {"VUID-vkCmdExecuteGeneratedCommandsEXT-commandBuffer-recording", 0xe58e00b9, 17},
    {"VUID-vkCmdExecuteGeneratedCommandsNV-commandBuffer-recording", 0xbe8093c1, 17},
    {"VUID-vkCmdNextSubpass-commandBuffer-recording", 0x9a481294, 15},
    {"VUID-vkCmdNextSubpass2-commandBuffer-recording", 0x795c363a, 15},
    {"VUID-vkCmdPipelineBarrier-commandBuffer-recording", 0x362a65a9, 18},
    {"VUID-vkCmdPipelineBarrier2-commandBuffer-recording", 0xe51ba291, 18},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-recording", 0xf2225a7d, 7},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-recording", 0x77bfa4d7, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-recording", 0xd01f029, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-recording", 0x3e98a369, 7},
    {"VUID-vkCmdResetEvent-commandBuffer-recording", 0x2b2ffb3c, 18},
    {"VUID-vkCmdResetEvent2-commandBuffer-recording", 0x1ce30d82, 18},
    {"VUID-vkCmdResetQueryPool-commandBuffer-recording", 0x45e90123, 8},
    {"VUID-vkCmdSetDescriptorBufferOffsets2EXT-commandBuffer-recording", 0x6e29e60c, 16},
    {"VUID-vkCmdSetDescriptorBufferOffsetsEXT-commandBuffer-recording", 0xa6b38ab8, 16},
    {"VUID-vkCmdSetDeviceMask-commandBuffer-recording", 0xf497ad27, 13},
    {"VUID-vkCmdSetEvent-commandBuffer-recording", 0xc0aa7e75, 18},
    {"VUID-vkCmdSetEvent2-commandBuffer-recording", 0x86235b34, 18},
    {"VUID-vkCmdSetRasterizationStreamEXT-commandBuffer-recording", 0x1ec2226a, 19},
    {"VUID-vkCmdSetRasterizerDiscardEnable-commandBuffer-recording", 0xf7b2a90c, 19},
    {"VUID-vkCmdWaitEvents-commandBuffer-recording", 0xacc6c355, 18},
    {"VUID-vkCmdWaitEvents2-commandBuffer-recording", 0x7065e4c, 18},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-commandBuffer-recording", 0x6bcd96f9, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-commandBuffer-recording", 0xc7214014, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-commandBuffer-recording", 0x3cebc954, 10},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-recording", 0x272c38b3, 8},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-recording", 0xbd86414e, 8},
    {"VUID-vkEndCommandBuffer-commandBuffer-00059", 0xdf9fb6be, 13},
    {"VUID-vkCmdBeginQuery-commandBuffer-cmdpool", 0x8dadbdcc, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-cmdpool", 0x7dc55df3, 8},
    {"VUID-vkCmdCopyQueryPoolResults-commandBuffer-cmdpool", 0xb64aa367, 8},
    {"VUID-vkCmdEndQuery-commandBuffer-cmdpool", 0xd91487c2, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-cmdpool", 0x245c84ce, 8},
    {"VUID-vkCmdResetQueryPool-commandBuffer-cmdpool", 0x475b15b1, 8},
    {"VUID-vkCmdWriteTimestamp-commandBuffer-cmdpool", 0xe3bcc6c7, 8},
    {"VUID-vkCmdWriteTimestamp2-commandBuffer-cmdpool", 0x3d6b6727, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-commandBuffer-cmdpool", 0x3d0d1221, 8},
    {"VUID-vkCmdBindDescriptorSets-commandBuffer-cmdpool", 0x4355e0c6, 7},
    {"VUID-vkCmdBindDescriptorSets2-commandBuffer-cmdpool", 0x89b846b9, 7},
    {"VUID-vkCmdPushDescriptorSet-commandBuffer-cmdpool", 0x47aafd4e, 7},
    {"VUID-vkCmdPushDescriptorSet2-commandBuffer-cmdpool", 0xb6edb8f5, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-cmdpool", 0xb286c13f, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate2-commandBuffer-cmdpool", 0xe868ae59, 7},
    {"VUID-vkCmdCopyQueryPoolResults-renderpass", 0x4d7322f4, 8},
    {"VUID-vkCmdResetQueryPool-renderpass", 0xb0933b3c, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-renderpass", 0x95575904, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-videocoding", 0xbf9a80af, 8},
    {"VUID-vkCmdCopyQueryPoolResults-videocoding", 0xf89c9b5d, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-videocoding", 0x6dcec810, 8},
    {"VUID-vkCmdResetQueryPool-videocoding", 0xa6a0b37b, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-videocoding", 0xa90f1830, 8},
    {"VUID-vkCmdBeginQuery-suspended", 0xed9e7469, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-suspended", 0x5ab510e7, 8},
    {"VUID-vkCmdCopyQueryPoolResults-suspended", 0x8555f270, 8},
    {"VUID-vkCmdEndQuery-suspended", 0x6b80240b, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-suspended", 0xc81d118c, 8},
    {"VUID-vkCmdResetQueryPool-suspended", 0x114830ae, 8},
    {"VUID-vkCmdWriteTimestamp-suspended", 0x44dbbe82, 8},
    {"VUID-vkCmdWriteTimestamp2-suspended", 0xc370d83f, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-suspended", 0x1e7357e9, 8},
    {"VUID-vkCmdBeginQuery-None-10681", 0xda753b35, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-10681", 0x507c3be3, 8},
    {"VUID-vkCmdEndQuery-None-10682", 0xbadc55d3, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-None-10682", 0xa5d0b8f6, 8},
    {"VUID-vkCmdWriteTimestamp-None-10640", 0xbde98c11, 8},
    {"VUID-vkCmdWriteTimestamp2-None-10639", 0x7c078e20, 8},
    {"VUID-vkCmdBeginQuery-commandBuffer-01885", 0x4769f8f1, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-commandBuffer-01885", 0x285a7868, 8},
    {"VUID-vkCmdEndQuery-commandBuffer-01886", 0xe3530146, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-commandBuffer-02344", 0x94d75baa, 8},
    {"VUID-vkCmdBeginQuery-queryType-02804", 0x61713cf4, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02804", 0x17e1c564, 8},
    {"VUID-vkCmdBeginQuery-queryType-04728", 0x56c4f08d, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-04728", 0xed59ced5, 8},
    {"VUID-vkCmdBeginQuery-queryType-06741", 0x54c6b80c, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06741", 0x3f653680, 8},
    {"VUID-vkCmdBeginQuery-queryType-04729", 0x3d11665, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-04729", 0xb0d468b9, 8},
    {"VUID-vkCmdBeginQuery-queryType-08972", 0xd779d56e, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-08972", 0x1bd4871f, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07071", 0xd04ee19, 8},
    {"VUID-vkCmdBeginQuery-queryType-00800", 0xdf111ec0, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00800", 0x8a6e922b, 8},
    {"VUID-vkCmdBeginQuery-queryType-00803", 0xd784dcd0, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00803", 0xe86900d4, 8},
    {"VUID-vkCmdBeginQuery-queryType-00804", 0x9cdbdfc5, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00804", 0x80405cb3, 8},
    {"VUID-vkCmdBeginQuery-queryType-00805", 0x22e5a320, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-00805", 0xe82d6bf1, 8},
    {"VUID-vkCmdBeginQuery-queryType-02327", 0xd3e290bd, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02338", 0xfcdc2a2a, 8},
    {"VUID-vkCmdBeginQuery-queryType-06687", 0x2364dc36, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06689", 0x1968ae0b, 8},
    {"VUID-vkCmdBeginQuery-queryType-07070", 0x9835f45f, 8},
    {"VUID-vkCmdBeginQuery-queryType-12423", 0x2bacce37, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-12423", 0xf33ba381, 8},
    {"VUID-vkCmdWriteTimestamp-timestampValidBits-00829", 0x4456ec73, 8},
    {"VUID-vkCmdWriteTimestamp2-timestampValidBits-03863", 0x857687c, 8},
    {"VUID-vkCmdBeginQuery-queryType-02328", 0x32d6ea66, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02341", 0x4673906f, 8},
    {"VUID-vkCmdBeginQuery-queryType-06688", 0x751ee2ed, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06693", 0x55fe3789, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-02339", 0xb01528f9, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06694", 0x1a678b26, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06690", 0x56d5aa59, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06691", 0x65e3f670, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-06692", 0x3522e252, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06695", 0x51c60f4d, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-queryType-06696", 0x5efb9d70, 8},
    {"VUID-vkCmdBeginQuery-queryPool-01922", 0xeeb9cdf3, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-04753", 0x6a1ef64a, 8},
    {"VUID-vkCmdEndQuery-None-01923", 0xf23748ad, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-None-02342", 0x84f7b995, 8},
    {"VUID-vkCmdCopyQueryPoolResults-None-07429", 0xb7092ae7, 8},
    {"VUID-vkCmdResetQueryPool-None-02841", 0x50f4b415, 8},
    {"VUID-vkCmdCopyQueryPoolResultsToMemoryKHR-None-13083", 0x9c661163, 8},
    {"VUID-vkCmdEndQuery-None-07007", 0x1f270e65, 8},
    {"VUID-vkCmdEndQueryIndexedEXT-None-07007", 0x8c0fa581, 8},
    {"VUID-vkCmdEndRenderPass-None-07004", 0xa38b78a2, 15},
    {"VUID-vkCmdEndRenderPass2-None-07005", 0x82dd5b8b, 15},
    {"VUID-vkCmdEndRendering-None-06999", 0x59226b37, 15},
    {"VUID-vkCmdEndRendering2KHR-None-10613", 0xe6b0a298, 15},
    {"VUID-vkEndCommandBuffer-commandBuffer-00061", 0x6cde0b60, 13},
    {"VUID-vkCmdBeginQuery-None-07127", 0x671777d0, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-07127", 0x49c60a62, 8},
    {"VUID-vkCmdBeginQuery-None-08370", 0xa4d081ae, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-08370", 0xda1b84b5, 8},
    {"VUID-vkCmdBeginQuery-queryType-07128", 0xce94b598, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07128", 0xa8566270, 8},
    {"VUID-vkCmdDecodeVideoKHR-queryPool-08368", 0xfd0b1e99, 11},
    {"VUID-vkCmdEncodeVideoKHR-queryPool-08363", 0x907039b, 11},
    {"VUID-vkCmdBeginQuery-queryType-07130", 0xdb875f76, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07130", 0xc14ca2c9, 8},
    {"VUID-vkCmdBeginQuery-queryType-07129", 0x27b06c3f, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07129", 0x66ecca2, 8},
    {"VUID-vkCmdDecodeVideoKHR-pNext-08365", 0x12d05b22, 11},
    {"VUID-vkCmdEncodeVideoKHR-pNext-08360", 0x63c12d3b, 11},
    {"VUID-vkCmdDecodeVideoKHR-queryType-08367", 0x8c81acfc, 11},
    {"VUID-vkCmdEncodeVideoKHR-queryType-08362", 0x91cd673e, 11},
    {"VUID-vkCmdDecodeVideoKHR-opCount-07134", 0xd37d8bc4, 11},
    {"VUID-vkCmdEncodeVideoKHR-opCount-07174", 0x95a9c443, 11},
    {"VUID-vkCmdBeginQuery-queryType-07131", 0x42fd2b33, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryType-07131", 0xeb0781ff, 8},
    {"VUID-vkCmdBeginQuery-queryPool-03223", 0xd300b423, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03223", 0x12239454, 8},
    {"VUID-vkQueueSubmit-pCommandBuffers-03220", 0xb07ed396, 13},
    {"VUID-vkQueueSubmit2-commandBuffer-03880", 0xd91b9ee9, 13},
    {"VUID-vkReleaseProfilingLockKHR-device-03235", 0xb2606a34, 8},
    {"VUID-vkCmdBeginQuery-queryPool-03224", 0x92fda600, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03224", 0x33e8326a, 8},
    {"VUID-vkCmdEndQuery-queryPool-03227", 0x2d3509b3, 8},
    {"VUID-vkCmdBeginQuery-queryPool-03225", 0x133d46f4, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03225", 0x32c9dbf7, 8},
    {"VUID-vkCmdEndQuery-queryPool-03228", 0x58be058f, 8},
    {"VUID-vkCmdBeginQuery-queryPool-03226", 0x7936cd13, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-03226", 0xfd1dff29, 8},
    {"VUID-vkCmdBeginQuery-queryPool-07289", 0x8ee9f670, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-queryPool-07289", 0x613e14e4, 8},
    {"VUID-vkCmdBeginQuery-None-02863", 0x6fdf9a4e, 8},
    {"VUID-vkCmdBeginQueryIndexedEXT-None-02863", 0xe264ddb0, 8},
    {"VUID-vkCmdResetQueryPool-firstQuery-02862", 0x791508bd, 8},
    {"VUID-VkPerformanceQuerySubmitInfoKHR-counterPassIndex-03221", 0x5e09b141, 13},
    {"VUID-vkCmdWriteTimestamp-queryPool-01416", 0x2fbb8808, 8},
    {"VUID-vkCmdWriteTimestamp2-queryPool-03861", 0x52ce0728, 8},
    {"VUID-vkCmdWriteTimestamp2-synchronization2-03858", 0xc9ccc367, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-parameter", 0x835a8970, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-parameter", 0x66078180, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03859", 0xbbe6e6e9, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04074", 0x7292509, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03860", 0x7b02899, 8},
    {"VUID-vkCmdWriteTimestamp-synchronization2-06489", 0x1bccd211, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04075", 0x39889891, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03929", 0xd41e5eea, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04076", 0xece069d7, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03930", 0x6c9e0e3d, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04077", 0xf326cf51, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03931", 0x9a9cc707, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04078", 0xa570d81f, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03932", 0xc4e2f741, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04079", 0xab13be4b, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03933", 0x14fcc051, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-04080", 0x5e7c7ca5, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03934", 0xa9d2bc87, 8},
    {"VUID-vkCmdWriteTimestamp-pipelineStage-07077", 0x91d65b96, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-03935", 0x6893a366, 8},
    {"VUID-vkCmdWriteTimestamp-shadingRateImage-07314", 0x5d7fb582, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-07316", 0x1f1559ca, 8},
    {"VUID-vkCmdWriteTimestamp-rayTracingPipeline-07943", 0xd00fc37, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-07946", 0x798715bc, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-04957", 0xf3705c75, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-04995", 0x9df2588f, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-10751", 0xeeb3c8ae, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-10752", 0xd23893f3, 8},
    {"VUID-vkCmdWriteTimestamp2-stage-11541", 0xdd556539, 8},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryType-06742", 0x5f48b6e3, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryType-06216", 0xd918e8da, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryType-07503", 0x1aa2701a, 10},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02493", 0xc8c0f7b0, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-queryPool-03755", 0xb15da746, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-queryPool-07525", 0x3f72c1d8, 10},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-accelerationStructures-03431", 0x626001cf, 9},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesNV-pAccelerationStructures-06215", 0xd27d6844, 9},
    {"VUID-vkCmdWriteMicromapsPropertiesEXT-pMicromaps-07502", 0x44c4a442, 10},
    {"VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-12425", 0x6e5c1df8, 9},
    {"VUID-VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056", 0x196e1891, 13},
    {"VUID-VkCommandBufferInheritanceInfo-queryFlags-02788", 0x26421128, 13},
    {"VUID-VkCommandBufferInheritanceInfo-queryFlags-00057", 0x6d974fad, 13},
    {"VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-00058", 0x7c8babf9, 13},
    {"VUID-vkBeginCommandBuffer-commandBuffer-00052", 0xec2df0e7, 13},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00101", 0xf86927f5, 13},
    {"VUID-vkCmdExecuteCommands-commandBuffer-07594", 0x3ca088, 13},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00102", 0xc6566eee, 13},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00103", 0xc41742e9, 13},
    {"VUID-vkCmdExecuteCommands-commandBuffer-00104", 0xed4954d0, 13},
    {"VUID-vkCmdExecuteCommands-pCommandBuffers-00105", 0x37cf6d6, 13},
    {"VUID-vkCmdExecuteCommands-pCommandBuffers-00089", 0x55da5d16, 13},
    {"VUID-vkQueueSubmit-pCommandBuffers-00070", 0xaeecdc0b, 13},
    {"VUID-vkQueueSubmit2-commandBuffer-03874", 0x9185224f, 13},
    {"VUID-VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227", 0x549ef667, 7},
    {"VUID-VkDescriptorPoolCreateInfo-flags-04607", 0xf7f2f6c6, 7},
    {"VUID-VkDescriptorPoolCreateInfo-flags-04609", 0x91210c7b, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-04596", 0x37c999e0, 7},
    {"VUID-VkDescriptorPoolCreateInfo-flags-09228", 0xbe822b00, 7},
    {"VUID-VkDescriptorPoolCreateInfo-mutableDescriptorType-04608", 0x1f1ce60f, 7},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-04787", 0x5e964d82, 7},
    {"VUID-VkDescriptorPoolCreateInfo-pNext-09946", 0xc2fcb56c, 7},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-09424", 0xfcf691d3, 7},
    {"VUID-VkDescriptorPoolCreateInfo-pPoolSizes-parameter", 0x10bf717a, 7},
    {"VUID-VkDescriptorPoolSize-descriptorCount-00302", 0x4dab60fe, 7},
    {"VUID-VkDescriptorPoolSize-type-02218", 0x597a3e15, 7},
    {"VUID-VkDescriptorPoolSize-type-parameter", 0xac15079, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-parameter", 0xadaaab38, 7},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptorType-parameter", 0x5e0583b7, 7},
    {"VUID-VkDescriptorSetLayoutBinding-descriptorType-parameter", 0x33ece10, 7},
    {"VUID-vkResetDescriptorPool-descriptorPool-00313", 0x9ff5bcc3, 7},
    {"VUID-vkDestroyDescriptorPool-descriptorPool-00303", 0x4dad1ae8, 7},
    {"VUID-VkDescriptorSetAllocateInfo-descriptorSetCount-arraylength", 0xc7b62af7, 7},
    {"VUID-vkFreeDescriptorSets-descriptorSetCount-arraylength", 0xe6d6a7cc, 7},
    {"VUID-vkCmdBindDescriptorSets-descriptorSetCount-arraylength", 0x5981ccbb, 7},
    {"VUID-VkBindDescriptorSetsInfo-descriptorSetCount-arraylength", 0x38d6adb3, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-parameter", 0xc855ce8, 7},
    {"VUID-VkPipelineLayoutCreateInfo-pSetLayouts-parameter", 0xb3f957d3, 7},
    {"VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-parameter", 0x78f350ea, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-00308", 0xce2db56e, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-08009", 0x38b3ddbc, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-03044", 0x4f7ed006, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-04610", 0xf2d4365a, 7},
    {"VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045", 0x99dc9353, 7},
    {"VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-pDescriptorCounts-parameter", 0xa16dc176, 7},
    {"VUID-VkDescriptorSetAllocateInfo-pSetLayouts-09380", 0xedec8944, 7},
    {"VUID-VkDescriptorSetAllocateInfo-apiVersion-07895", 0xc4bdd9fe, 7},
    {"VUID-VkDescriptorSetAllocateInfo-apiVersion-07896", 0x5584bd53, 7},
    {"VUID-vkFreeDescriptorSets-descriptorPool-00312", 0x5f008dfb, 7},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-00309", 0xbfce1114, 7},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-parent", 0x3332ae86, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-parameter", 0x23585d7d, 7},
    {"VUID-VkWriteDescriptorSet-dstSet-00320", 0x8e0ca77, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-parameter", 0xc7e70075, 7},
    {"VUID-vkFreeDescriptorSets-pDescriptorSets-00310", 0x7cd4a2da, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-parameter", 0xa0bf752d, 7},
    {"VUID-vkGetDescriptorSetHostMappingVALVE-descriptorSet-parameter", 0x8f4c7d54, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-parameter", 0x60445e7f, 7},
    {"VUID-VkCopyDescriptorSet-dstSet-parameter", 0xa4a19f9d, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-06563", 0x175cd587, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-06563", 0x747d089, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-parent", 0xe03ef063, 7},
    {"VUID-vkCmdBindDescriptorSets-layout-parameter", 0xe0b77545, 7},
    {"VUID-VkBindDescriptorSetsInfo-layout-parameter", 0xa19719c4, 7},
    {"VUID-vkCmdPushDescriptorSet-layout-parameter", 0x6a86a40, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-layout-parameter", 0x1b4fd3, 7},
    {"VUID-VkPushDescriptorSetInfo-layout-parameter", 0x6b4776d9, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-parameter", 0x935a2848, 7},
    {"VUID-vkDestroyPipelineLayout-pipelineLayout-parameter", 0x3456cf9c, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00352", 0xdc8e48b, 7},
    {"VUID-vkCmdBindDescriptorSets-firstSet-00360", 0x1893ae29, 7},
    {"VUID-VkBindDescriptorSetsInfo-firstSet-00360", 0x80448ecf, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-00358", 0xe1b89b63, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-00358", 0x5fea68d5, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-04616", 0x50873d32, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-04616", 0x704ce84f, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-08010", 0xd1155952, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-08010", 0xeb22fbe2, 7},
    {"VUID-vkCmdBindDescriptorSets-dynamicOffsetCount-00359", 0x82756c54, 7},
    {"VUID-VkBindDescriptorSetsInfo-dynamicOffsetCount-00359", 0x27d26794, 7},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-parameter", 0xd16e35db, 7},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01971", 0x869e76c5, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDynamicOffsets-01971", 0x62f8b799, 7},
    {"VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01972", 0xc5aedaf8, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDynamicOffsets-01972", 0x9d1e9dd6, 7},
    {"VUID-vkCmdBindDescriptorSets-pipelineBindPoint-parameter", 0xb503ad69, 7},
    {"VUID-vkCmdPushDescriptorSet-pipelineBindPoint-parameter", 0xe5afa855, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00351", 0xd8c347ec, 7},
    {"VUID-vkCmdBindDescriptorSets-pipelineBindPoint-00361", 0x48a0e8b4, 7},
    {"VUID-vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-09467", 0x55046131, 7},
    {"VUID-vkCmdPushDescriptorSet-pipelineBindPoint-00363", 0x2858c1a4, 7},
    {"VUID-vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-09468", 0xe42a261e, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-commandBuffer-00366", 0x8a7ee07d, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-commandBuffer-00366", 0xfcb51910, 7},
    {"VUID-VkBindDescriptorSetsInfo-None-09495", 0xf54daa39, 7},
    {"VUID-VkPushDescriptorSetInfo-None-09495", 0x9bb466a0, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-None-09495", 0x43b08e0c, 7},
    {"VUID-VkBindDescriptorSetsInfo-layout-09496", 0x2339c5a6, 7},
    {"VUID-VkPushDescriptorSetInfo-layout-09496", 0x6676d4d, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-09496", 0xcc68b830, 7},
    {"VUID-VkDescriptorSetLayoutCreateInfo-flags-10354", 0xea25c9bd, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-10355", 0x4e6d1d72, 7},
    {"VUID-vkCmdPushDescriptorSet-None-10356", 0xd7675ee5, 7},
    {"VUID-vkCmdPushDescriptorSet2-None-10357", 0x4acd5b1d, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-None-10358", 0x6ea4da46, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-None-10359", 0x6cf43a52, 7},
    {"VUID-vkCmdPushDescriptorSet-set-00364", 0xe9e5b12d, 7},
    {"VUID-VkPushDescriptorSetInfo-set-00364", 0xda381ea9, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07304", 0x2203df4d, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07304", 0x4bcf72fa, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00353", 0x29e91f7c, 7},
    {"VUID-vkCmdPushDescriptorSet-set-00365", 0x29cc66f9, 7},
    {"VUID-VkPushDescriptorSetInfo-set-00365", 0xe3df4edd, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07305", 0xa5281adc, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07305", 0x56ed9363, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-11854", 0xc12c3b45, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-11854", 0x47b75bf1, 7},
    {"VUID-vkCmdPushDescriptorSet-descriptorWriteCount-arraylength", 0xddb33d17, 7},
    {"VUID-VkPushDescriptorSetInfo-descriptorWriteCount-arraylength", 0x903f2dc2, 7},
    {"VUID-vkCmdPushDescriptorSet-pDescriptorWrites-parameter", 0x568cefc5, 7},
    {"VUID-VkPushDescriptorSetInfo-pDescriptorWrites-parameter", 0xc8bc797a, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-descriptorUpdateTemplate-07994", 0x1e7e04ec, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-descriptorUpdateTemplate-07994", 0xd2a7d95b, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-set-07995", 0x4900b6f8, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-set-07995", 0x21c79dfb, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-layout-07993", 0x51107777, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-layout-07993", 0x248f104, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pData-parameter", 0xe08b589d, 7},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-dataSize-arraylength", 0xb84ca1b1, 7},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-dataSize-02222", 0x15315fee, 7},
    {"VUID-VkWriteDescriptorSetInlineUniformBlock-pData-parameter", 0x32190957, 7},
    {"VUID-vkUpdateDescriptorSets-None-03047", 0x35d7ea98, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06993", 0x3925f309, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorSet-06995", 0x78331ce7, 7},
    {"VUID-VkWriteDescriptorSet-descriptorCount-arraylength", 0x110c6099, 7},
    {"VUID-VkWriteDescriptorSet-dstBinding-10009", 0x20ff5551, 7},
    {"VUID-VkWriteDescriptorSet-dstBinding-00315", 0xb992bc5d, 7},
    {"VUID-VkDescriptorUpdateTemplateEntry-dstBinding-00354", 0xc0bf97d3, 7},
    {"VUID-VkWriteDescriptorSet-dstBinding-00316", 0xcd9212c1, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00319", 0xe7d2bdda, 7},
    {"VUID-VkWriteDescriptorSet-dstSet-04611", 0xc49b97f9, 7},
    {"VUID-VkWriteDescriptorSet-dstArrayElement-00321", 0x90f9e073, 7},
    {"VUID-VkDescriptorUpdateTemplateEntry-dstArrayElement-00355", 0xd7204ee1, 7},
    {"VUID-VkWriteDescriptorSet-descriptorCount-00317", 0xef042099, 7},
    {"VUID-VkWriteDescriptorSet-descriptorCount-10776", 0x4f91e8b6, 7},
    {"VUID-VkWriteDescriptorSet-descriptorCount-10777", 0x98c71968, 7},
    {"VUID-VkWriteDescriptorSet-descriptorCount-00318", 0xa763aa21, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02752", 0xab3cd31e, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02219", 0x7c351f87, 7},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptor-02226", 0xf0c020f, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02220", 0xa3ad0e68, 7},
    {"VUID-VkDescriptorUpdateTemplateEntry-descriptor-02227", 0xa0dab326, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02221", 0xa1541687, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02382", 0x16ce3334, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-03817", 0x8c8ba458, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-09945", 0x5a1e085f, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00324", 0x93ec4740, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06493", 0xfa09e621, 7},
    {"VUID-vkCmdPushDescriptorSet-pDescriptorWrites-06494", 0x304a1b59, 7},
    {"VUID-VkPushDescriptorSetInfo-pDescriptorWrites-06494", 0xc6b9a2df, 7},
    {"VUID-VkDescriptorBufferInfo-buffer-02998", 0x98cdf1db, 7},
    {"VUID-VkDescriptorBufferInfo-buffer-02999", 0x2a730454, 7},
    {"VUID-VkDescriptorBufferInfo-range-00341", 0xd5489f8a, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00327", 0xfdcfe89e, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00328", 0xea08144e, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02995", 0x1a2de148, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02997", 0x40eb75ef, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-07683", 0x488899d, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorCopies-parameter", 0xe81b9f52, 7},
    {"VUID-VkCopyDescriptorSet-sType-sType", 0x5bf83570, 7},
    {"VUID-VkCopyDescriptorSet-pNext-pNext", 0x424816fa, 7},
    {"VUID-VkCopyDescriptorSet-commonparent", 0x1993cd31, 7},
    {"VUID-VkCopyDescriptorSet-srcBinding-00345", 0xb83fc544, 7},
    {"VUID-VkCopyDescriptorSet-srcArrayElement-00346", 0x5ec9b03, 7},
    {"VUID-VkCopyDescriptorSet-srcBinding-02223", 0xfc425006, 7},
    {"VUID-VkCopyDescriptorSet-dstBinding-00347", 0x5d2dcfbf, 7},
    {"VUID-VkCopyDescriptorSet-dstArrayElement-00348", 0xa1ace67, 7},
    {"VUID-VkCopyDescriptorSet-dstBinding-02224", 0xbf87785d, 7},
    {"VUID-VkCopyDescriptorSet-srcBinding-02225", 0x66f6b3b8, 7},
    {"VUID-VkCopyDescriptorSet-dstBinding-02632", 0xfcf828c1, 7},
    {"VUID-VkCopyDescriptorSet-dstBinding-02753", 0x2764f7c, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-00349", 0xec52c96f, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-01918", 0xe9d91bb5, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-04885", 0xb56cffe8, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-01920", 0x93ae3d40, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-04887", 0xd1378f3c, 7},
    {"VUID-VkCopyDescriptorSet-dstSet-04612", 0x5b679dd7, 7},
    {"VUID-VkCopyDescriptorSet-srcSet-04613", 0x8991b354, 7},
    {"VUID-VkCopyDescriptorSet-dstSet-04614", 0x63d38638, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parameter", 0xcf2c67ed, 7},
    {"VUID-vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parameter", 0xfabf40c8, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-descriptorUpdateTemplate-parameter", 0xecc23378, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-descriptorUpdateTemplate-parameter", 0x38e746fc, 7},
    {"VUID-vkUpdateDescriptorSetWithTemplate-pData-01685", 0x15b3d4f9, 7},
    {"VUID-vkCmdPushDescriptorSetWithTemplate-pData-01686", 0x9f66deec, 7},
    {"VUID-VkPushDescriptorSetWithTemplateInfo-pData-01686", 0x795abdc, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-descriptorUpdateEntryCount-arraylength", 0x12c7ad7b, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-pDescriptorUpdateEntries-parameter", 0x9153e873, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-parameter", 0x8cb04ef1, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-00350", 0x8af15f33, 7},
    {"VUID-VkDescriptorUpdateTemplateCreateInfo-templateType-04615", 0xfe08b390, 7},
    {"VUID-VkDescriptorBufferInfo-buffer-parameter", 0x96340c14, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00325", 0xce76343a, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02996", 0x1cc3d039, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02994", 0x49e28ed9, 7},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-parameter", 0x2cacd572, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06236", 0xc5822903, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06237", 0xb6328ce8, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06238", 0xfc8d06dc, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06239", 0xa0978ace, 7},
    {"VUID-vkUpdateDescriptorSets-pDescriptorWrites-06240", 0xa58ca751, 7},
    {"VUID-VkDescriptorBufferInfo-offset-00340", 0xc23dafe5, 7},
    {"VUID-VkDescriptorBufferInfo-range-00342", 0xe9e00038, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00329", 0x1380689d, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00330", 0x3111259f, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00331", 0xde8c9ed7, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00332", 0x8a540de7, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00333", 0xf2fc081c, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-08765", 0xd910cc39, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-08766", 0xf4cbbbc, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00337", 0x95f3717f, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00338", 0xfc6e5848, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00339", 0x31bdc6eb, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-04149", 0xf17ea503, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-04150", 0xf72a82b8, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-04151", 0x62405e2d, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-04152", 0xa46cfc69, 7},
    {"VUID-VkDescriptorImageInfo-imageLayout-09425", 0x72f81d6e, 7},
    {"VUID-VkDescriptorImageInfo-imageLayout-09426", 0xc3a54487, 7},
    {"VUID-VkDescriptorImageInfo-imageView-01976", 0xafbd9dc7, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-00336", 0xc258ecf8, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-06450", 0x593d0a5e, 7},
    {"VUID-VkDescriptorImageInfo-imageView-06712", 0xd9a07ebe, 7},
    {"VUID-VkDescriptorImageInfo-imageView-07795", 0xb536b4c2, 7},
    {"VUID-VkDescriptorImageInfo-descriptorType-06713", 0x103c896c, 7},
    {"VUID-VkDescriptorImageInfo-descriptorType-06714", 0xdcdc9fd2, 7},
    {"VUID-VkDescriptorImageInfo-imageView-07796", 0x35252c2f, 7},
    {"VUID-VkDescriptorImageInfo-mutableComparisonSamplers-04450", 0xf467460, 7},
    {"VUID-VkDescriptorImageInfo-sampler-01564", 0xe15581a8, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-01946", 0xf851df53, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-01948", 0xe60d0a9, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-02738", 0xe2ee62d8, 7},
    {"VUID-VkWriteDescriptorSet-descriptorType-09506", 0x4afe7e18, 7},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-accelerationStructureCount-arraylength", 0xd7e6eae8, 7},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03580", 0xb58fa745, 7},
    {"VUID-VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-03579", 0x8cf1bb17, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-01979", 0xa159a763, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-01979", 0x13d7e048, 7},
    {"VUID-vkCmdBindDescriptorSets-pDescriptorSets-06715", 0x60117d10, 7},
    {"VUID-VkBindDescriptorSetsInfo-pDescriptorSets-06715", 0x6fa3fc23, 7},
    {"VUID-vkDestroyAccelerationStructureKHR-accelerationStructure-02442", 0xaf03fd73, 20},
    {"VUID-vkDestroyBuffer-buffer-00922", 0xe4549c11, 20},
    {"VUID-vkDestroyBufferView-bufferView-00936", 0xc6875117, 20},
    {"VUID-vkDestroyImage-image-01000", 0xf2d29b5a, 20},
    {"VUID-vkDestroyImageView-imageView-01026", 0x63ac21f0, 20},
    {"VUID-vkDestroySampler-sampler-01082", 0xcca99934, 21},
    {"VUID-vkFreeMemory-memory-00677", 0x485c8ea2, 22},
    {"VUID-vkDestroyPipeline-pipeline-00765", 0x6bdce5fd, 1},
    {"VUID-vkDestroyShaderEXT-shader-08482", 0xde5d1fa3, 2},
    {"QueryChecks-template-for-other-layout", 0x2ca4554, 7},
    {"QueryChecks-descriptor-pool-in-two-threads", 0xc296ab01, 7},
    {"QueryChecks-set-layout-destroyed", 0x32a30962, 7},
    {"WARNING-QueryChecks-descriptor-may-be-invalid", 0xb09a35da, 7},
    {"WARNING-QueryChecks-view-may-not-suit", 0x4658300f, 7},
    {"WARNING-QueryChecks-resource-may-be-in-use", 0x80ad2964, 7},
    {"WARNING-QueryChecks-wait-never-ends", 0xb9e8ae8b, 8},
    {"WARNING-QueryChecks-finished-by-luck", 0x65ea8ce2, 8},
    {"WARNING-QueryChecks-stale-result", 0xcc53571d, 8},
    {"WARNING-QueryChecks-destroyed-while-copying", 0x52a3bc7c, 8},
    {"WARNING-QueryChecks-results-overlap", 0x72e82e7b, 8},
    {"WARNING-QueryChecks-pool-over-budget", 0xb30ad0db, 7},
    {"WARNING-QueryChecks-set-cannot-fit", 0xd51048a9, 7},
    {"WARNING-QueryChecks-strict-refusal", 0xed686009, 7},
    {"WARNING-QueryChecks-settings", 0x102600d3, 0},
    {"WARNING-QueryChecks-not-tracked", 0x4c88674d, 0},
    {"WARNING-QueryChecks-out-of-memory", 0x4bdb6c08, 0},
    {"INFO-QueryChecks-summary", 0x656cafd0, 0},
};
const char *const chapter_names[CHAPTER_COUNT] = {
    NULL,
    "pipelines",
    "shaders",
    "drawing",
    "dispatch",
    "raytracing",
    "../appendices/spirvenv",
    "descriptorsets",
    "queries",
    "accelstructures",
    "VK_KHR_opacity_micromap/micromaps",
    "videocoding",
    "devsandqueues",
    "cmdbuffers",
    "debugging",
    "renderpass",
    "descriptorbuffers",
    "device_generated_commands/generatedcommands",
    "synchronization",
    "primsrast",
    "resources",
    "samplers",
    "memory",
};
const RuleUse rule_uses[RULE_USE_COUNT] = {
    {CMD_vkCreateComputePipelines, 0}, // variable_without_binding
    {CMD_vkCreateGraphicsPipelines, 1}, // variable_without_binding
    {CMD_vkCreateRayTracingPipelinesKHR, 2}, // variable_without_binding
    {CMD_vkCreateShadersEXT, 3}, // variable_without_binding
    {CMD_vkCreateComputePipelines, 4}, // variable_type
    {CMD_vkCreateGraphicsPipelines, 5}, // variable_type
    {CMD_vkCreateRayTracingPipelinesKHR, 6}, // variable_type
    {CMD_vkCreateShadersEXT, 7}, // variable_type
    {CMD_vkCreateComputePipelines, 8}, // variable_length
    {CMD_vkCreateGraphicsPipelines, 9}, // variable_length
    {CMD_vkCreateRayTracingPipelinesKHR, 10}, // variable_length
    {CMD_vkCreateShadersEXT, 11}, // variable_length
    {CMD_vkCreateComputePipelines, 12}, // array_of_inline_blocks
    {CMD_vkCreateGraphicsPipelines, 13}, // array_of_inline_blocks
    {CMD_vkCreateRayTracingPipelinesKHR, 14}, // array_of_inline_blocks
    {CMD_vkCreateShadersEXT, 15}, // array_of_inline_blocks
    {CMD_vkCmdDispatch, 35}, // set_not_bound
    {CMD_vkCmdDispatchBase, 36}, // set_not_bound
    {CMD_vkCmdDispatchIndirect, 37}, // set_not_bound
    {CMD_vkCmdDispatchIndirect2KHR, 38}, // set_not_bound
    {CMD_vkCmdDraw, 16}, // set_not_bound
    {CMD_vkCmdDrawIndexed, 17}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirect, 18}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirect2KHR, 19}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirectCount, 20}, // set_not_bound
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 21}, // set_not_bound
    {CMD_vkCmdDrawIndirect, 22}, // set_not_bound
    {CMD_vkCmdDrawIndirect2KHR, 23}, // set_not_bound
    {CMD_vkCmdDrawIndirectByteCount2EXT, 24}, // set_not_bound
    {CMD_vkCmdDrawIndirectByteCountEXT, 25}, // set_not_bound
    {CMD_vkCmdDrawIndirectCount, 26}, // set_not_bound
    {CMD_vkCmdDrawIndirectCount2KHR, 27}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksEXT, 30}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 31}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 32}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 33}, // set_not_bound
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 34}, // set_not_bound
    {CMD_vkCmdDrawMultiEXT, 28}, // set_not_bound
    {CMD_vkCmdDrawMultiIndexedEXT, 29}, // set_not_bound
    {CMD_vkCmdTraceRaysIndirect2KHR, 39}, // set_not_bound
    {CMD_vkCmdTraceRaysIndirectKHR, 40}, // set_not_bound
    {CMD_vkCmdTraceRaysKHR, 41}, // set_not_bound
    {CMD_vkCmdDispatch, 61}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchBase, 62}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchIndirect, 63}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatchIndirect2KHR, 64}, // set_for_buffer_pipeline
    {CMD_vkCmdDraw, 42}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexed, 43}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirect, 44}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirect2KHR, 45}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount, 46}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 47}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirect, 48}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirect2KHR, 49}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectByteCount2EXT, 50}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectByteCountEXT, 51}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectCount, 52}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawIndirectCount2KHR, 53}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksEXT, 56}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 57}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 58}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 59}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 60}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMultiEXT, 54}, // set_for_buffer_pipeline
    {CMD_vkCmdDrawMultiIndexedEXT, 55}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysIndirect2KHR, 65}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysIndirectKHR, 66}, // set_for_buffer_pipeline
    {CMD_vkCmdTraceRaysKHR, 67}, // set_for_buffer_pipeline
    {CMD_vkCmdDispatch, 87}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchBase, 88}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchIndirect, 89}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatchIndirect2KHR, 90}, // buffer_for_set_pipeline
    {CMD_vkCmdDraw, 68}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexed, 69}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirect, 70}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirect2KHR, 71}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount, 72}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 73}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirect, 74}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirect2KHR, 75}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectByteCount2EXT, 76}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectByteCountEXT, 77}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectCount, 78}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawIndirectCount2KHR, 79}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksEXT, 82}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 83}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 84}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 85}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 86}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMultiEXT, 80}, // buffer_for_set_pipeline
    {CMD_vkCmdDrawMultiIndexedEXT, 81}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysIndirect2KHR, 91}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysIndirectKHR, 92}, // buffer_for_set_pipeline
    {CMD_vkCmdTraceRaysKHR, 93}, // buffer_for_set_pipeline
    {CMD_vkCmdDispatch, 113}, // invalid_descriptor
    {CMD_vkCmdDispatchBase, 114}, // invalid_descriptor
    {CMD_vkCmdDispatchIndirect, 115}, // invalid_descriptor
    {CMD_vkCmdDispatchIndirect2KHR, 116}, // invalid_descriptor
    {CMD_vkCmdDraw, 94}, // invalid_descriptor
    {CMD_vkCmdDrawIndexed, 95}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirect, 96}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirect2KHR, 97}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirectCount, 98}, // invalid_descriptor
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 99}, // invalid_descriptor
    {CMD_vkCmdDrawIndirect, 100}, // invalid_descriptor
    {CMD_vkCmdDrawIndirect2KHR, 101}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectByteCount2EXT, 102}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectByteCountEXT, 103}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectCount, 104}, // invalid_descriptor
    {CMD_vkCmdDrawIndirectCount2KHR, 105}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksEXT, 108}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 109}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 110}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 111}, // invalid_descriptor
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 112}, // invalid_descriptor
    {CMD_vkCmdDrawMultiEXT, 106}, // invalid_descriptor
    {CMD_vkCmdDrawMultiIndexedEXT, 107}, // invalid_descriptor
    {CMD_vkCmdTraceRaysIndirect2KHR, 117}, // invalid_descriptor
    {CMD_vkCmdTraceRaysIndirectKHR, 118}, // invalid_descriptor
    {CMD_vkCmdTraceRaysKHR, 119}, // invalid_descriptor
    {CMD_vkCmdDispatch, 139}, // view_dimension
    {CMD_vkCmdDispatchBase, 140}, // view_dimension
    {CMD_vkCmdDispatchIndirect, 141}, // view_dimension
    {CMD_vkCmdDispatchIndirect2KHR, 142}, // view_dimension
    {CMD_vkCmdDraw, 120}, // view_dimension
    {CMD_vkCmdDrawIndexed, 121}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirect, 122}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirect2KHR, 123}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirectCount, 124}, // view_dimension
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 125}, // view_dimension
    {CMD_vkCmdDrawIndirect, 126}, // view_dimension
    {CMD_vkCmdDrawIndirect2KHR, 127}, // view_dimension
    {CMD_vkCmdDrawIndirectByteCount2EXT, 128}, // view_dimension
    {CMD_vkCmdDrawIndirectByteCountEXT, 129}, // view_dimension
    {CMD_vkCmdDrawIndirectCount, 130}, // view_dimension
    {CMD_vkCmdDrawIndirectCount2KHR, 131}, // view_dimension
    {CMD_vkCmdDrawMeshTasksEXT, 134}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 135}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 136}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 137}, // view_dimension
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 138}, // view_dimension
    {CMD_vkCmdDrawMultiEXT, 132}, // view_dimension
    {CMD_vkCmdDrawMultiIndexedEXT, 133}, // view_dimension
    {CMD_vkCmdTraceRaysIndirect2KHR, 143}, // view_dimension
    {CMD_vkCmdTraceRaysIndirectKHR, 144}, // view_dimension
    {CMD_vkCmdTraceRaysKHR, 145}, // view_dimension
    {CMD_vkCmdDispatch, 165}, // view_numeric_type
    {CMD_vkCmdDispatchBase, 166}, // view_numeric_type
    {CMD_vkCmdDispatchIndirect, 167}, // view_numeric_type
    {CMD_vkCmdDispatchIndirect2KHR, 168}, // view_numeric_type
    {CMD_vkCmdDraw, 146}, // view_numeric_type
    {CMD_vkCmdDrawIndexed, 147}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirect, 148}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirect2KHR, 149}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirectCount, 150}, // view_numeric_type
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 151}, // view_numeric_type
    {CMD_vkCmdDrawIndirect, 152}, // view_numeric_type
    {CMD_vkCmdDrawIndirect2KHR, 153}, // view_numeric_type
    {CMD_vkCmdDrawIndirectByteCount2EXT, 154}, // view_numeric_type
    {CMD_vkCmdDrawIndirectByteCountEXT, 155}, // view_numeric_type
    {CMD_vkCmdDrawIndirectCount, 156}, // view_numeric_type
    {CMD_vkCmdDrawIndirectCount2KHR, 157}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksEXT, 160}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 161}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 162}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 163}, // view_numeric_type
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 164}, // view_numeric_type
    {CMD_vkCmdDrawMultiEXT, 158}, // view_numeric_type
    {CMD_vkCmdDrawMultiIndexedEXT, 159}, // view_numeric_type
    {CMD_vkCmdTraceRaysIndirect2KHR, 169}, // view_numeric_type
    {CMD_vkCmdTraceRaysIndirectKHR, 170}, // view_numeric_type
    {CMD_vkCmdTraceRaysKHR, 171}, // view_numeric_type
    {CMD_vkCmdDispatch, 172}, // view_multisampled
    {CMD_vkCmdDispatchBase, 172}, // view_multisampled
    {CMD_vkCmdDispatchIndirect, 172}, // view_multisampled
    {CMD_vkCmdDispatchIndirect2KHR, 172}, // view_multisampled
    {CMD_vkCmdDraw, 172}, // view_multisampled
    {CMD_vkCmdDrawIndexed, 172}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirect, 172}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirect2KHR, 172}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirectCount, 172}, // view_multisampled
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirect, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirect2KHR, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirectByteCount2EXT, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirectByteCountEXT, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirectCount, 172}, // view_multisampled
    {CMD_vkCmdDrawIndirectCount2KHR, 172}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksEXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMultiEXT, 172}, // view_multisampled
    {CMD_vkCmdDrawMultiIndexedEXT, 172}, // view_multisampled
    {CMD_vkCmdTraceRaysIndirect2KHR, 172}, // view_multisampled
    {CMD_vkCmdTraceRaysIndirectKHR, 172}, // view_multisampled
    {CMD_vkCmdTraceRaysKHR, 172}, // view_multisampled
    {CMD_vkCmdDispatch, 173}, // view_single_sampled
    {CMD_vkCmdDispatchBase, 173}, // view_single_sampled
    {CMD_vkCmdDispatchIndirect, 173}, // view_single_sampled
    {CMD_vkCmdDispatchIndirect2KHR, 173}, // view_single_sampled
    {CMD_vkCmdDraw, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndexed, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirect, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirect2KHR, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirectCount, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirect, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirect2KHR, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirectByteCount2EXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirectByteCountEXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirectCount, 173}, // view_single_sampled
    {CMD_vkCmdDrawIndirectCount2KHR, 173}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksEXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMultiEXT, 173}, // view_single_sampled
    {CMD_vkCmdDrawMultiIndexedEXT, 173}, // view_single_sampled
    {CMD_vkCmdTraceRaysIndirect2KHR, 173}, // view_single_sampled
    {CMD_vkCmdTraceRaysIndirectKHR, 173}, // view_single_sampled
    {CMD_vkCmdTraceRaysKHR, 173}, // view_single_sampled
    {CMD_vkCmdDispatch, 193}, // view_comparison
    {CMD_vkCmdDispatchBase, 194}, // view_comparison
    {CMD_vkCmdDispatchIndirect, 195}, // view_comparison
    {CMD_vkCmdDispatchIndirect2KHR, 196}, // view_comparison
    {CMD_vkCmdDraw, 174}, // view_comparison
    {CMD_vkCmdDrawIndexed, 175}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirect, 176}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirect2KHR, 177}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirectCount, 178}, // view_comparison
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 179}, // view_comparison
    {CMD_vkCmdDrawIndirect, 180}, // view_comparison
    {CMD_vkCmdDrawIndirect2KHR, 181}, // view_comparison
    {CMD_vkCmdDrawIndirectByteCount2EXT, 182}, // view_comparison
    {CMD_vkCmdDrawIndirectByteCountEXT, 183}, // view_comparison
    {CMD_vkCmdDrawIndirectCount, 184}, // view_comparison
    {CMD_vkCmdDrawIndirectCount2KHR, 185}, // view_comparison
    {CMD_vkCmdDrawMeshTasksEXT, 188}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 189}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 190}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 191}, // view_comparison
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 192}, // view_comparison
    {CMD_vkCmdDrawMultiEXT, 186}, // view_comparison
    {CMD_vkCmdDrawMultiIndexedEXT, 187}, // view_comparison
    {CMD_vkCmdTraceRaysIndirect2KHR, 197}, // view_comparison
    {CMD_vkCmdTraceRaysIndirectKHR, 198}, // view_comparison
    {CMD_vkCmdTraceRaysKHR, 199}, // view_comparison
    {CMD_vkCmdDispatch, 219}, // view_linear_filter
    {CMD_vkCmdDispatchBase, 220}, // view_linear_filter
    {CMD_vkCmdDispatchIndirect, 221}, // view_linear_filter
    {CMD_vkCmdDispatchIndirect2KHR, 222}, // view_linear_filter
    {CMD_vkCmdDraw, 200}, // view_linear_filter
    {CMD_vkCmdDrawIndexed, 201}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirect, 202}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirect2KHR, 203}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirectCount, 204}, // view_linear_filter
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 205}, // view_linear_filter
    {CMD_vkCmdDrawIndirect, 206}, // view_linear_filter
    {CMD_vkCmdDrawIndirect2KHR, 207}, // view_linear_filter
    {CMD_vkCmdDrawIndirectByteCount2EXT, 208}, // view_linear_filter
    {CMD_vkCmdDrawIndirectByteCountEXT, 209}, // view_linear_filter
    {CMD_vkCmdDrawIndirectCount, 210}, // view_linear_filter
    {CMD_vkCmdDrawIndirectCount2KHR, 211}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksEXT, 214}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 215}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 216}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 217}, // view_linear_filter
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 218}, // view_linear_filter
    {CMD_vkCmdDrawMultiEXT, 212}, // view_linear_filter
    {CMD_vkCmdDrawMultiIndexedEXT, 213}, // view_linear_filter
    {CMD_vkCmdTraceRaysIndirect2KHR, 223}, // view_linear_filter
    {CMD_vkCmdTraceRaysIndirectKHR, 224}, // view_linear_filter
    {CMD_vkCmdTraceRaysKHR, 225}, // view_linear_filter
    {CMD_vkCmdDispatch, 245}, // view_linear_mipmap
    {CMD_vkCmdDispatchBase, 246}, // view_linear_mipmap
    {CMD_vkCmdDispatchIndirect, 247}, // view_linear_mipmap
    {CMD_vkCmdDispatchIndirect2KHR, 248}, // view_linear_mipmap
    {CMD_vkCmdDraw, 226}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexed, 227}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirect, 228}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirect2KHR, 229}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirectCount, 230}, // view_linear_mipmap
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 231}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirect, 232}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirect2KHR, 233}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectByteCount2EXT, 234}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectByteCountEXT, 235}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectCount, 236}, // view_linear_mipmap
    {CMD_vkCmdDrawIndirectCount2KHR, 237}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksEXT, 240}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 241}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 242}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 243}, // view_linear_mipmap
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 244}, // view_linear_mipmap
    {CMD_vkCmdDrawMultiEXT, 238}, // view_linear_mipmap
    {CMD_vkCmdDrawMultiIndexedEXT, 239}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysIndirect2KHR, 249}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysIndirectKHR, 250}, // view_linear_mipmap
    {CMD_vkCmdTraceRaysKHR, 251}, // view_linear_mipmap
    {CMD_vkCmdDraw, 252}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexed, 253}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirect, 254}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirect2KHR, 255}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirectCount, 256}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 257}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirect, 258}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirect2KHR, 259}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectByteCount2EXT, 260}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectByteCountEXT, 261}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectCount, 262}, // primitives_query_with_discard
    {CMD_vkCmdDrawIndirectCount2KHR, 263}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksEXT, 266}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 267}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 268}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 269}, // primitives_query_with_discard
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 270}, // primitives_query_with_discard
    {CMD_vkCmdDrawMultiEXT, 264}, // primitives_query_with_discard
    {CMD_vkCmdDrawMultiIndexedEXT, 265}, // primitives_query_with_discard
    {CMD_vkCmdDraw, 271}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexed, 272}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirect, 273}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirect2KHR, 274}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirectCount, 275}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 276}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirect, 277}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirect2KHR, 278}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectByteCount2EXT, 279}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectByteCountEXT, 280}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectCount, 281}, // primitives_query_with_stream
    {CMD_vkCmdDrawIndirectCount2KHR, 282}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksEXT, 285}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 286}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 287}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 288}, // primitives_query_with_stream
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 289}, // primitives_query_with_stream
    {CMD_vkCmdDrawMultiEXT, 283}, // primitives_query_with_stream
    {CMD_vkCmdDrawMultiIndexedEXT, 284}, // primitives_query_with_stream
    {CMD_vkCmdDraw, 290}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexed, 291}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirect, 292}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirect2KHR, 293}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirectCount, 294}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 295}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirect, 296}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirect2KHR, 297}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectByteCount2EXT, 298}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectByteCountEXT, 299}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectCount, 300}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawIndirectCount2KHR, 301}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksEXT, 304}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 305}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 306}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 307}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 308}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMultiEXT, 302}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDrawMultiIndexedEXT, 303}, // primitives_query_with_dynamic_stream
    {CMD_vkCmdDraw, 309}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexed, 310}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirect, 311}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirect2KHR, 312}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirectCount, 313}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 314}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirect, 315}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirect2KHR, 316}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectByteCount2EXT, 317}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectByteCountEXT, 318}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectCount, 319}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawIndirectCount2KHR, 320}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksEXT, 323}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 324}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 325}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 326}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 327}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMultiEXT, 321}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMultiIndexedEXT, 322}, // vertex_draw_in_mesh_query
    {CMD_vkCmdDrawMeshTasksEXT, 328}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 329}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 330}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 331}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 332}, // mesh_draw_in_stream_query
    {CMD_vkCmdDrawMeshTasksEXT, 333}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 334}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 335}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 336}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 337}, // mesh_draw_in_primitives_query
    {CMD_vkCmdDrawMeshTasksEXT, 338}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 339}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 340}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 341}, // mesh_draw_in_statistics_query
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 342}, // mesh_draw_in_statistics_query
    {CMD_vkCreateDescriptorSetLayout, 343}, // bindings_pointer
    {CMD_vkCreateDescriptorSetLayout, 344}, // binding_twice
    {CMD_vkCreateDescriptorSetLayout, 345}, // binding_stages_unknown
    {CMD_vkCreateDescriptorSetLayout, 346}, // input_attachment_stages
    {CMD_vkCreateDescriptorSetLayout, 347}, // immutable_sampler_handle
    {CMD_vkCreateDescriptorSetLayout, 348}, // immutable_custom_border
    {CMD_vkCreateDescriptorSetLayout, 349}, // mixed_conversions
    {CMD_vkCreateDescriptorSetLayout, 350}, // conversion_in_sampler_binding
    {CMD_vkCreateDescriptorSetLayout, 351}, // inline_block_feature
    {CMD_vkCreateDescriptorSetLayout, 352}, // inline_block_alignment
    {CMD_vkCreateDescriptorSetLayout, 353}, // inline_block_size
    {CMD_vkCreateDescriptorSetLayout, 354}, // mutable_binding_feature
    {CMD_vkCreateDescriptorSetLayout, 355}, // mutable_with_samplers
    {CMD_vkCreateDescriptorSetLayout, 356}, // mutable_without_list
    {CMD_vkCreateDescriptorSetLayout, 357}, // mutable_lists_pointer
    {CMD_vkCreateDescriptorSetLayout, 358}, // mutable_types_pointer
    {CMD_vkCreateDescriptorSetLayout, 359}, // mutable_list_empty
    {CMD_vkCreateDescriptorSetLayout, 360}, // list_without_mutable
    {CMD_vkCreateDescriptorSetLayout, 361}, // mutable_list_invalid
    {CMD_vkCreateDescriptorSetLayout, 362}, // mutable_lists_mutable
    {CMD_vkCreateDescriptorSetLayout, 363}, // mutable_lists_dynamic_storage
    {CMD_vkCreateDescriptorSetLayout, 364}, // mutable_lists_dynamic_uniform
    {CMD_vkCreateDescriptorSetLayout, 365}, // mutable_lists_inline
    {CMD_vkCreateDescriptorSetLayout, 366}, // push_layout_dynamic
    {CMD_vkCreateDescriptorSetLayout, 367}, // push_layout_inline
    {CMD_vkCreateDescriptorSetLayout, 368}, // push_layout_mutable
    {CMD_vkCreateDescriptorSetLayout, 369}, // push_layout_size
    {CMD_vkCreateDescriptorSetLayout, 370}, // push_layout_binding_flags
    {CMD_vkCreateDescriptorSetLayout, 371}, // push_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 372}, // late_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 373}, // buffer_and_late
    {CMD_vkCreateDescriptorSetLayout, 374}, // buffer_and_host_only
    {CMD_vkCreateDescriptorSetLayout, 375}, // buffer_layout_dynamic
    {CMD_vkCreateDescriptorSetLayout, 376}, // embedded_without_buffer
    {CMD_vkCreateDescriptorSetLayout, 377}, // embedded_type
    {CMD_vkCreateDescriptorSetLayout, 378}, // embedded_count
    {CMD_vkCreateDescriptorSetLayout, 379}, // embedded_without_sampler
    {CMD_vkCreateDescriptorSetLayout, 380}, // per_stage_feature
    {CMD_vkCreateDescriptorSetLayout, 381}, // per_stage_twice
    {CMD_vkCreateDescriptorSetLayout, 382}, // per_stage_stages
    {CMD_vkCreateDescriptorSetLayout, 383}, // binding_flags_count
    {CMD_vkCreateDescriptorSetLayout, 384}, // binding_flags_unknown
    {CMD_vkCreateDescriptorSetLayout, 385}, // while_pending_feature
    {CMD_vkCreateDescriptorSetLayout, 386}, // partially_bound_feature
    {CMD_vkCreateDescriptorSetLayout, 387}, // variable_count_feature
    {CMD_vkCreateDescriptorSetLayout, 388}, // variable_not_last
    {CMD_vkCreateDescriptorSetLayout, 389}, // variable_dynamic
    {CMD_vkCreateDescriptorSetLayout, 390}, // late_binding_without_pool
    {CMD_vkCreateDescriptorSetLayout, 391}, // late_binding_with_dynamic
    {CMD_vkCreateDescriptorSetLayout, 392}, // late_binding_type
    {CMD_vkCreateDescriptorSetLayout, 393}, // late_uniform_buffer
    {CMD_vkCreateDescriptorSetLayout, 394}, // late_sampled_image
    {CMD_vkCreateDescriptorSetLayout, 395}, // late_storage_image
    {CMD_vkCreateDescriptorSetLayout, 396}, // late_storage_buffer
    {CMD_vkCreateDescriptorSetLayout, 397}, // late_uniform_texels
    {CMD_vkCreateDescriptorSetLayout, 398}, // late_storage_texels
    {CMD_vkCreateDescriptorSetLayout, 399}, // late_inline_block
    {CMD_vkCreateDescriptorSetLayout, 400}, // late_acceleration_structure
    {CMD_vkCreateDescriptorSetLayout, 401}, // layout_unsupported
    {CMD_vkCreatePipelineLayout, 402}, // too_many_sets
    {CMD_vkCreatePipelineLayout, 403}, // null_set_layout
    {CMD_vkCreatePipelineLayout, 404}, // two_push_sets
    {CMD_vkCreatePipelineLayout, 405}, // host_only_in_pipeline_layout
    {CMD_vkCreatePipelineLayout, 406}, // mixed_buffer_layouts
    {CMD_vkCreatePipelineLayout, 407}, // no_task_without_independent
    {CMD_vkCreatePipelineLayout, 408}, // push_constants_pointer
    {CMD_vkCreatePipelineLayout, 409}, // push_constant_stage_twice
    {CMD_vkCreatePipelineLayout, 410}, // push_constant_offset
    {CMD_vkCreatePipelineLayout, 411}, // push_constant_size
    {CMD_vkCreatePipelineLayout, 412}, // push_constant_offset_alignment
    {CMD_vkCreatePipelineLayout, 413}, // push_constant_size_zero
    {CMD_vkCreatePipelineLayout, 414}, // push_constant_size_alignment
    {CMD_vkCmdBindDescriptorSets2, 416}, // stages_zero
    {CMD_vkCmdPushDescriptorSet2, 417}, // stages_zero
    {CMD_vkCreatePipelineLayout, 415}, // stages_zero
    {CMD_vkCmdBindDescriptorSets2, 419}, // stages_unknown
    {CMD_vkCmdPushDescriptorSet2, 420}, // stages_unknown
    {CMD_vkCreatePipelineLayout, 418}, // stages_unknown
    {CMD_vkCreatePipelineLayout, 421}, // limit_stage_samplers
    {CMD_vkCreatePipelineLayout, 422}, // late_limit_stage_samplers
    {CMD_vkCreatePipelineLayout, 423}, // limit_stage_uniform_buffers
    {CMD_vkCreatePipelineLayout, 424}, // late_limit_stage_uniform_buffers
    {CMD_vkCreatePipelineLayout, 425}, // limit_stage_storage_buffers
    {CMD_vkCreatePipelineLayout, 426}, // late_limit_stage_storage_buffers
    {CMD_vkCreatePipelineLayout, 427}, // limit_stage_sampled_images
    {CMD_vkCreatePipelineLayout, 428}, // late_limit_stage_sampled_images
    {CMD_vkCreatePipelineLayout, 429}, // limit_stage_storage_images
    {CMD_vkCreatePipelineLayout, 430}, // late_limit_stage_storage_images
    {CMD_vkCreatePipelineLayout, 431}, // limit_stage_input_attachments
    {CMD_vkCreatePipelineLayout, 432}, // late_limit_stage_input_attachments
    {CMD_vkCreatePipelineLayout, 433}, // limit_stage_inline_blocks
    {CMD_vkCreatePipelineLayout, 434}, // late_limit_stage_inline_blocks
    {CMD_vkCreatePipelineLayout, 435}, // limit_stage_structures
    {CMD_vkCreatePipelineLayout, 436}, // late_limit_stage_structures
    {CMD_vkCreatePipelineLayout, 437}, // limit_samplers
    {CMD_vkCreatePipelineLayout, 438}, // late_limit_samplers
    {CMD_vkCreatePipelineLayout, 439}, // limit_uniform_buffers
    {CMD_vkCreatePipelineLayout, 440}, // late_limit_uniform_buffers
    {CMD_vkCreatePipelineLayout, 441}, // limit_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 442}, // late_limit_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 443}, // limit_storage_buffers
    {CMD_vkCreatePipelineLayout, 444}, // late_limit_storage_buffers
    {CMD_vkCreatePipelineLayout, 445}, // limit_dynamic_storage
    {CMD_vkCreatePipelineLayout, 446}, // late_limit_dynamic_storage
    {CMD_vkCreatePipelineLayout, 447}, // limit_sampled_images
    {CMD_vkCreatePipelineLayout, 448}, // late_limit_sampled_images
    {CMD_vkCreatePipelineLayout, 449}, // limit_storage_images
    {CMD_vkCreatePipelineLayout, 450}, // late_limit_storage_images
    {CMD_vkCreatePipelineLayout, 451}, // limit_input_attachments
    {CMD_vkCreatePipelineLayout, 452}, // late_limit_input_attachments
    {CMD_vkCreatePipelineLayout, 453}, // limit_inline_blocks
    {CMD_vkCreatePipelineLayout, 454}, // late_limit_inline_blocks
    {CMD_vkCreatePipelineLayout, 455}, // limit_structures
    {CMD_vkCreatePipelineLayout, 456}, // late_limit_structures
    {CMD_vkCreatePipelineLayout, 457}, // limit_total_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 458}, // late_limit_total_dynamic_uniforms
    {CMD_vkCreatePipelineLayout, 459}, // limit_total_dynamic_storage
    {CMD_vkCreatePipelineLayout, 460}, // late_limit_total_dynamic_storage
    {CMD_vkCreatePipelineLayout, 461}, // limit_total_dynamic
    {CMD_vkCreatePipelineLayout, 462}, // late_limit_total_dynamic
    {CMD_vkCreatePipelineLayout, 463}, // limit_nv_structures
    {CMD_vkCreatePipelineLayout, 464}, // limit_inline_bytes
    {CMD_vkCreatePipelineLayout, 465}, // limit_subsampled_samplers
    {CMD_vkAcquireProfilingLockKHR, 469}, // device_handle
    {CMD_vkAllocateDescriptorSets, 473}, // device_handle
    {CMD_vkCreateDescriptorPool, 474}, // device_handle
    {CMD_vkCreateDescriptorSetLayout, 481}, // device_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 479}, // device_handle
    {CMD_vkCreatePipelineLayout, 482}, // device_handle
    {CMD_vkCreateQueryPool, 470}, // device_handle
    {CMD_vkDestroyDescriptorPool, 475}, // device_handle
    {CMD_vkDestroyDescriptorSetLayout, 483}, // device_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 480}, // device_handle
    {CMD_vkDestroyPipelineLayout, 484}, // device_handle
    {CMD_vkDestroyQueryPool, 471}, // device_handle
    {CMD_vkFreeDescriptorSets, 476}, // device_handle
    {CMD_vkGetQueryPoolResults, 466}, // device_handle
    {CMD_vkReleaseProfilingLockKHR, 472}, // device_handle
    {CMD_vkResetDescriptorPool, 467}, // device_handle
    {CMD_vkResetQueryPool, 468}, // device_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 478}, // device_handle
    {CMD_vkUpdateDescriptorSets, 477}, // device_handle
    {CMD_vkCmdBeginQuery, 485}, // command_buffer_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 486}, // command_buffer_handle
    {CMD_vkCmdBindDescriptorSets, 494}, // command_buffer_handle
    {CMD_vkCmdBindDescriptorSets2, 495}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResults, 487}, // command_buffer_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 493}, // command_buffer_handle
    {CMD_vkCmdEndQuery, 488}, // command_buffer_handle
    {CMD_vkCmdEndQueryIndexedEXT, 489}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSet, 496}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSet2, 497}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 498}, // command_buffer_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 499}, // command_buffer_handle
    {CMD_vkCmdResetQueryPool, 490}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp, 491}, // command_buffer_handle
    {CMD_vkCmdWriteTimestamp2, 492}, // command_buffer_handle
    {CMD_vkCmdBeginQuery, 502}, // query_pool_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 503}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 504}, // query_pool_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 514}, // query_pool_handle
    {CMD_vkCmdDecodeVideoKHR, 515}, // query_pool_handle
    {CMD_vkCmdEncodeVideoKHR, 515}, // query_pool_handle
    {CMD_vkCmdEndQuery, 505}, // query_pool_handle
    {CMD_vkCmdEndQueryIndexedEXT, 506}, // query_pool_handle
    {CMD_vkCmdResetQueryPool, 507}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 508}, // query_pool_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 509}, // query_pool_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 510}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp, 511}, // query_pool_handle
    {CMD_vkCmdWriteTimestamp2, 512}, // query_pool_handle
    {CMD_vkDestroyQueryPool, 513}, // query_pool_handle
    {CMD_vkGetQueryPoolResults, 500}, // query_pool_handle
    {CMD_vkResetQueryPool, 501}, // query_pool_handle
    {CMD_vkAllocateDescriptorSets, 517}, // descriptor_pool_handle
    {CMD_vkDestroyDescriptorPool, 518}, // descriptor_pool_handle
    {CMD_vkFreeDescriptorSets, 519}, // descriptor_pool_handle
    {CMD_vkResetDescriptorPool, 516}, // descriptor_pool_handle
    {CMD_vkCmdCopyQueryPoolResults, 520}, // buffer_handle
    {CMD_vkAllocateDescriptorSets, 536}, // foreign_handle
    {CMD_vkCmdBeginQuery, 524}, // foreign_handle
    {CMD_vkCmdBeginQueryIndexedEXT, 525}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets, 540}, // foreign_handle
    {CMD_vkCmdBindDescriptorSets2, 541}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResults, 526}, // foreign_handle
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 539}, // foreign_handle
    {CMD_vkCmdEndQuery, 527}, // foreign_handle
    {CMD_vkCmdEndQueryIndexedEXT, 528}, // foreign_handle
    {CMD_vkCmdPushDescriptorSet, 549}, // foreign_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 550}, // foreign_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 548}, // foreign_handle
    {CMD_vkCmdResetQueryPool, 529}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 530}, // foreign_handle
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 531}, // foreign_handle
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 532}, // foreign_handle
    {CMD_vkCmdWriteTimestamp, 533}, // foreign_handle
    {CMD_vkCmdWriteTimestamp2, 534}, // foreign_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 547}, // foreign_handle
    {CMD_vkDestroyDescriptorPool, 537}, // foreign_handle
    {CMD_vkDestroyDescriptorSetLayout, 545}, // foreign_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 544}, // foreign_handle
    {CMD_vkDestroyPipelineLayout, 546}, // foreign_handle
    {CMD_vkDestroyQueryPool, 535}, // foreign_handle
    {CMD_vkFreeDescriptorSets, 538}, // foreign_handle
    {CMD_vkGetQueryPoolResults, 521}, // foreign_handle
    {CMD_vkResetDescriptorPool, 522}, // foreign_handle
    {CMD_vkResetQueryPool, 523}, // foreign_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 543}, // foreign_handle
    {CMD_vkUpdateDescriptorSets, 542}, // foreign_handle
    {CMD_vkAcquireProfilingLockKHR, 551}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 554}, // info_pointer
    {CMD_vkCmdBindDescriptorSets2, 561}, // info_pointer
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 556}, // info_pointer
    {CMD_vkCmdPushDescriptorSet2, 562}, // info_pointer
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 563}, // info_pointer
    {CMD_vkCreateDescriptorPool, 555}, // info_pointer
    {CMD_vkCreateDescriptorSetLayout, 559}, // info_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 557}, // info_pointer
    {CMD_vkCreatePipelineLayout, 560}, // info_pointer
    {CMD_vkCreateQueryPool, 552}, // info_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 553}, // info_pointer
    {CMD_vkUpdateDescriptorSets, 558}, // info_pointer
    {CMD_vkAllocateDescriptorSets, 567}, // output_pointer
    {CMD_vkCreateDescriptorPool, 568}, // output_pointer
    {CMD_vkCreateDescriptorSetLayout, 570}, // output_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 569}, // output_pointer
    {CMD_vkCreatePipelineLayout, 571}, // output_pointer
    {CMD_vkCreateQueryPool, 565}, // output_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 566}, // output_pointer
    {CMD_vkGetQueryPoolResults, 564}, // output_pointer
    {CMD_vkAcquireProfilingLockKHR, 572}, // structure_type
    {CMD_vkAllocateDescriptorSets, 575}, // structure_type
    {CMD_vkCmdBindDescriptorSets2, 580}, // structure_type
    {CMD_vkCmdPushDescriptorSet2, 581}, // structure_type
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 582}, // structure_type
    {CMD_vkCreateDescriptorPool, 574}, // structure_type
    {CMD_vkCreateDescriptorSetLayout, 578}, // structure_type
    {CMD_vkCreateDescriptorUpdateTemplate, 577}, // structure_type
    {CMD_vkCreatePipelineLayout, 579}, // structure_type
    {CMD_vkCreateQueryPool, 573}, // structure_type
    {CMD_vkUpdateDescriptorSets, 576}, // structure_type
    {CMD_vkAcquireProfilingLockKHR, 583}, // chain_member
    {CMD_vkAllocateDescriptorSets, 586}, // chain_member
    {CMD_vkCmdBindDescriptorSets2, 590}, // chain_member
    {CMD_vkCmdPushDescriptorSet2, 591}, // chain_member
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 592}, // chain_member
    {CMD_vkCreateDescriptorPool, 585}, // chain_member
    {CMD_vkCreateDescriptorSetLayout, 589}, // chain_member
    {CMD_vkCreateDescriptorUpdateTemplate, 588}, // chain_member
    {CMD_vkCreateQueryPool, 584}, // chain_member
    {CMD_vkUpdateDescriptorSets, 587}, // chain_member
    {CMD_vkAllocateDescriptorSets, 595}, // chain_duplicate
    {CMD_vkCmdBindDescriptorSets2, 598}, // chain_duplicate
    {CMD_vkCmdPushDescriptorSet2, 599}, // chain_duplicate
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 600}, // chain_duplicate
    {CMD_vkCreateDescriptorPool, 594}, // chain_duplicate
    {CMD_vkCreateDescriptorSetLayout, 597}, // chain_duplicate
    {CMD_vkCreateQueryPool, 593}, // chain_duplicate
    {CMD_vkUpdateDescriptorSets, 596}, // chain_duplicate
    {CMD_vkCmdBeginQuery, 603}, // unknown_flags
    {CMD_vkCmdBeginQueryIndexedEXT, 604}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResults, 605}, // unknown_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 607}, // unknown_flags
    {CMD_vkCreateDescriptorPool, 606}, // unknown_flags
    {CMD_vkCreateDescriptorSetLayout, 608}, // unknown_flags
    {CMD_vkCreatePipelineLayout, 609}, // unknown_flags
    {CMD_vkCreateQueryPool, 602}, // unknown_flags
    {CMD_vkGetQueryPoolResults, 601}, // unknown_flags
    {CMD_vkAcquireProfilingLockKHR, 611}, // reserved_flags
    {CMD_vkCreateDescriptorUpdateTemplate, 612}, // reserved_flags
    {CMD_vkResetDescriptorPool, 610}, // reserved_flags
    {CMD_vkCreateDescriptorPool, 615}, // allocator_incomplete
    {CMD_vkCreateDescriptorSetLayout, 619}, // allocator_incomplete
    {CMD_vkCreateDescriptorUpdateTemplate, 617}, // allocator_incomplete
    {CMD_vkCreatePipelineLayout, 620}, // allocator_incomplete
    {CMD_vkCreateQueryPool, 613}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 616}, // allocator_incomplete
    {CMD_vkDestroyDescriptorSetLayout, 621}, // allocator_incomplete
    {CMD_vkDestroyDescriptorUpdateTemplate, 618}, // allocator_incomplete
    {CMD_vkDestroyPipelineLayout, 622}, // allocator_incomplete
    {CMD_vkDestroyQueryPool, 614}, // allocator_incomplete
    {CMD_vkDestroyDescriptorPool, 624}, // allocator_missing
    {CMD_vkDestroyDescriptorSetLayout, 626}, // allocator_missing
    {CMD_vkDestroyDescriptorUpdateTemplate, 625}, // allocator_missing
    {CMD_vkDestroyPipelineLayout, 627}, // allocator_missing
    {CMD_vkDestroyQueryPool, 623}, // allocator_missing
    {CMD_vkDestroyDescriptorPool, 629}, // allocator_unexpected
    {CMD_vkDestroyDescriptorSetLayout, 631}, // allocator_unexpected
    {CMD_vkDestroyDescriptorUpdateTemplate, 630}, // allocator_unexpected
    {CMD_vkDestroyPipelineLayout, 632}, // allocator_unexpected
    {CMD_vkDestroyQueryPool, 628}, // allocator_unexpected
    {CMD_vkAllocateDescriptorSets, 634}, // device_without_queues
    {CMD_vkCreateDescriptorPool, 635}, // device_without_queues
    {CMD_vkCreateDescriptorUpdateTemplate, 636}, // device_without_queues
    {CMD_vkCreateQueryPool, 633}, // device_without_queues
    {CMD_vkDestroyDevice, 637}, // pool_leaked
    {CMD_vkCreateQueryPool, 638}, // device_without_query_queues
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 640}, // query_type_unknown
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 641}, // query_type_unknown
    {CMD_vkCreateQueryPool, 639}, // query_type_unknown
    {CMD_vkCreateQueryPool, 642}, // query_count_zero
    {CMD_vkCreateQueryPool, 643}, // query_type_feature
    {CMD_vkCreateQueryPool, 644}, // mesh_query_feature
    {CMD_vkCreateQueryPool, 645}, // elapsed_query_feature
    {CMD_vkCreateQueryPool, 646}, // mesh_statistics_feature
    {CMD_vkBeginCommandBuffer, 647}, // statistics_unknown
    {CMD_vkCreateQueryPool, 648}, // statistics_unknown
    {CMD_vkCreateQueryPool, 649}, // statistics_empty
    {CMD_vkCmdBeginQuery, 651}, // status_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 652}, // status_queries_unsupported
    {CMD_vkCmdDecodeVideoKHR, 653}, // status_queries_unsupported
    {CMD_vkCmdEncodeVideoKHR, 654}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 650}, // status_queries_unsupported
    {CMD_vkCreateQueryPool, 655}, // performance_info_missing
    {CMD_vkCreateQueryPool, 656}, // performance_info_type
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 656}, // performance_info_type
    {CMD_vkCreateQueryPool, 657}, // performance_feature
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 657}, // performance_feature
    {CMD_vkCreateQueryPool, 658}, // performance_family
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 658}, // performance_family
    {CMD_vkCreateQueryPool, 659}, // counters_empty
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 659}, // counters_empty
    {CMD_vkCreateQueryPool, 660}, // counters_pointer
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 660}, // counters_pointer
    {CMD_vkCreateQueryPool, 661}, // counter_index
    {CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, 661}, // counter_index
    {CMD_vkCreateQueryPool, 662}, // av1_encode_feature
    {CMD_vkCreateQueryPool, 663}, // vp9_decode_feature
    {CMD_vkCreateQueryPool, 664}, // rgb_conversion_feature
    {CMD_vkCreateQueryPool, 665}, // feedback_profile
    {CMD_vkCreateQueryPool, 666}, // feedback_info_missing
    {CMD_vkCreateQueryPool, 667}, // feedback_unsupported
    {CMD_vkCreateQueryPool, 668}, // feedback2_feature
    {CMD_vkCreateQueryPool, 669}, // partition_feature
    {CMD_vkCreateQueryPool, 670}, // partition_flags_empty
    {CMD_vkCreateQueryPool, 671}, // partition_count
    {CMD_vkCreateQueryPool, 672}, // partition_unsupported
    {CMD_vkCmdBeginQuery, 675}, // first_query_range
    {CMD_vkCmdBeginQueryIndexedEXT, 676}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 677}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 683}, // first_query_range
    {CMD_vkCmdDecodeVideoKHR, 684}, // first_query_range
    {CMD_vkCmdEncodeVideoKHR, 684}, // first_query_range
    {CMD_vkCmdEndQuery, 678}, // first_query_range
    {CMD_vkCmdEndQueryIndexedEXT, 679}, // first_query_range
    {CMD_vkCmdResetQueryPool, 680}, // first_query_range
    {CMD_vkCmdWriteTimestamp, 681}, // first_query_range
    {CMD_vkCmdWriteTimestamp2, 682}, // first_query_range
    {CMD_vkGetQueryPoolResults, 673}, // first_query_range
    {CMD_vkResetQueryPool, 674}, // first_query_range
    {CMD_vkCmdCopyQueryPoolResults, 687}, // query_range_end
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 691}, // query_range_end
    {CMD_vkCmdDecodeVideoKHR, 692}, // query_range_end
    {CMD_vkCmdEncodeVideoKHR, 692}, // query_range_end
    {CMD_vkCmdResetQueryPool, 688}, // query_range_end
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 689}, // query_range_end
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 690}, // query_range_end
    {CMD_vkGetQueryPoolResults, 685}, // query_range_end
    {CMD_vkResetQueryPool, 686}, // query_range_end
    {CMD_vkCmdBeginQuery, 693}, // view_range
    {CMD_vkCmdBeginQueryIndexedEXT, 694}, // view_range
    {CMD_vkCmdEndQuery, 695}, // view_range
    {CMD_vkCmdEndQueryIndexedEXT, 696}, // view_range
    {CMD_vkCmdWriteTimestamp, 697}, // view_range
    {CMD_vkCmdWriteTimestamp2, 698}, // view_range
    {CMD_vkCmdCopyQueryPoolResults, 700}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 701}, // status_with_availability
    {CMD_vkGetQueryPoolResults, 699}, // status_with_availability
    {CMD_vkCmdCopyQueryPoolResults, 703}, // status_required
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 704}, // status_required
    {CMD_vkGetQueryPoolResults, 702}, // status_required
    {CMD_vkCmdCopyQueryPoolResults, 706}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 707}, // status_forbidden
    {CMD_vkGetQueryPoolResults, 705}, // status_forbidden
    {CMD_vkCmdCopyQueryPoolResults, 709}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 710}, // timestamp_partial
    {CMD_vkGetQueryPoolResults, 708}, // timestamp_partial
    {CMD_vkCmdCopyQueryPoolResults, 712}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 713}, // elapsed_flags
    {CMD_vkGetQueryPoolResults, 711}, // elapsed_flags
    {CMD_vkCmdCopyQueryPoolResults, 715}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 716}, // performance_flags
    {CMD_vkGetQueryPoolResults, 714}, // performance_flags
    {CMD_vkCmdCopyQueryPoolResults, 718}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 719}, // stride_zero
    {CMD_vkGetQueryPoolResults, 717}, // stride_zero
    {CMD_vkCmdCopyQueryPoolResults, 721}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 722}, // stride_alignment_32
    {CMD_vkGetQueryPoolResults, 720}, // stride_alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 724}, // stride_alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 725}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 723}, // stride_alignment_64
    {CMD_vkGetQueryPoolResults, 726}, // stride_alignment_counters
    {CMD_vkGetQueryPoolResults, 727}, // stride_counters
    {CMD_vkGetQueryPoolResults, 728}, // stride_availability
    {CMD_vkCmdCopyQueryPoolResults, 730}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 722}, // alignment_32
    {CMD_vkGetQueryPoolResults, 729}, // alignment_32
    {CMD_vkCmdCopyQueryPoolResults, 732}, // alignment_64
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 725}, // alignment_64
    {CMD_vkGetQueryPoolResults, 731}, // alignment_64
    {CMD_vkGetQueryPoolResults, 733}, // alignment_counters
    {CMD_vkGetQueryPoolResults, 734}, // data_size_zero
    {CMD_vkCmdCopyQueryPoolResults, 736}, // destination_size
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 737}, // destination_size
    {CMD_vkGetQueryPoolResults, 735}, // destination_size
    {CMD_vkCmdCopyQueryPoolResults, 738}, // destination_offset
    {CMD_vkCmdCopyQueryPoolResults, 739}, // destination_usage
    {CMD_vkCmdCopyQueryPoolResults, 740}, // destination_unbound
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 741}, // address_protected
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 742}, // address_storage_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 743}, // address_feedback_usage
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 744}, // address_flags_unknown
    {CMD_vkCmdCopyQueryPoolResults, 745}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 746}, // copy_intel
    {CMD_vkCmdCopyQueryPoolResults, 747}, // copy_counters
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 748}, // copy_counters
    {CMD_vkResetQueryPool, 749}, // host_reset_feature
    {CMD_vkResetQueryPool, 750}, // queries_in_flight
    {CMD_vkResetQueryPool, 751}, // host_access_overlap
    {CMD_vkDestroyQueryPool, 752}, // query_pool_in_flight
    {CMD_vkCmdBeginQuery, 753}, // query_not_reset
    {CMD_vkCmdBeginQueryIndexedEXT, 754}, // query_not_reset
    {CMD_vkCmdDecodeVideoKHR, 760}, // query_not_reset
    {CMD_vkCmdEncodeVideoKHR, 761}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 755}, // query_not_reset
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 756}, // query_not_reset
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 757}, // query_not_reset
    {CMD_vkCmdWriteTimestamp, 758}, // query_not_reset
    {CMD_vkCmdWriteTimestamp2, 759}, // query_not_reset
    {CMD_vkCmdCopyQueryPoolResults, 763}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 764}, // query_uninitialised
    {CMD_vkGetQueryPoolResults, 762}, // query_uninitialised
    {CMD_vkCmdCopyQueryPoolResults, 765}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 766}, // query_unavailable
    {CMD_vkCmdCopyQueryPoolResults, 768}, // pass_missing
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 769}, // pass_missing
    {CMD_vkGetQueryPoolResults, 767}, // pass_missing
    {CMD_vkCmdBeginDebugUtilsLabelEXT, 796}, // not_recording
    {CMD_vkCmdBeginPerTileExecutionQCOM, 797}, // not_recording
    {CMD_vkCmdBeginQuery, 798}, // not_recording
    {CMD_vkCmdBeginQueryIndexedEXT, 799}, // not_recording
    {CMD_vkCmdBeginRenderPass, 800}, // not_recording
    {CMD_vkCmdBeginRenderPass2, 801}, // not_recording
    {CMD_vkCmdBeginRendering, 802}, // not_recording
    {CMD_vkCmdBeginVideoCodingKHR, 803}, // not_recording
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, 804}, // not_recording
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, 805}, // not_recording
    {CMD_vkCmdBindDescriptorSets, 806}, // not_recording
    {CMD_vkCmdBindDescriptorSets2, 807}, // not_recording
    {CMD_vkCmdBindPipeline, 808}, // not_recording
    {CMD_vkCmdBindPipelineShaderGroupNV, 809}, // not_recording
    {CMD_vkCmdBindShadersEXT, 810}, // not_recording
    {CMD_vkCmdBuildAccelerationStructureNV, 811}, // not_recording
    {CMD_vkCmdBuildAccelerationStructuresIndirectKHR, 812}, // not_recording
    {CMD_vkCmdBuildAccelerationStructuresKHR, 813}, // not_recording
    {CMD_vkCmdBuildMicromapsEXT, 814}, // not_recording
    {CMD_vkCmdCopyAccelerationStructureKHR, 815}, // not_recording
    {CMD_vkCmdCopyAccelerationStructureNV, 816}, // not_recording
    {CMD_vkCmdCopyMemoryToAccelerationStructureKHR, 817}, // not_recording
    {CMD_vkCmdCopyMemoryToMicromapEXT, 818}, // not_recording
    {CMD_vkCmdCopyMicromapEXT, 819}, // not_recording
    {CMD_vkCmdCopyQueryPoolResults, 820}, // not_recording
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 821}, // not_recording
    {CMD_vkCmdDebugMarkerBeginEXT, 822}, // not_recording
    {CMD_vkCmdDebugMarkerEndEXT, 823}, // not_recording
    {CMD_vkCmdDecodeVideoKHR, 824}, // not_recording
    {CMD_vkCmdDispatch, 789}, // not_recording
    {CMD_vkCmdDispatchBase, 790}, // not_recording
    {CMD_vkCmdDispatchIndirect, 791}, // not_recording
    {CMD_vkCmdDispatchIndirect2KHR, 792}, // not_recording
    {CMD_vkCmdDraw, 770}, // not_recording
    {CMD_vkCmdDrawIndexed, 771}, // not_recording
    {CMD_vkCmdDrawIndexedIndirect, 772}, // not_recording
    {CMD_vkCmdDrawIndexedIndirect2KHR, 773}, // not_recording
    {CMD_vkCmdDrawIndexedIndirectCount, 774}, // not_recording
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 775}, // not_recording
    {CMD_vkCmdDrawIndirect, 776}, // not_recording
    {CMD_vkCmdDrawIndirect2KHR, 777}, // not_recording
    {CMD_vkCmdDrawIndirectByteCount2EXT, 778}, // not_recording
    {CMD_vkCmdDrawIndirectByteCountEXT, 779}, // not_recording
    {CMD_vkCmdDrawIndirectCount, 780}, // not_recording
    {CMD_vkCmdDrawIndirectCount2KHR, 781}, // not_recording
    {CMD_vkCmdDrawMeshTasksEXT, 784}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 785}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 786}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 787}, // not_recording
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 788}, // not_recording
    {CMD_vkCmdDrawMultiEXT, 782}, // not_recording
    {CMD_vkCmdDrawMultiIndexedEXT, 783}, // not_recording
    {CMD_vkCmdEncodeVideoKHR, 825}, // not_recording
    {CMD_vkCmdEndDebugUtilsLabelEXT, 826}, // not_recording
    {CMD_vkCmdEndPerTileExecutionQCOM, 827}, // not_recording
    {CMD_vkCmdEndQuery, 828}, // not_recording
    {CMD_vkCmdEndQueryIndexedEXT, 829}, // not_recording
    {CMD_vkCmdEndRenderPass, 830}, // not_recording
    {CMD_vkCmdEndRenderPass2, 831}, // not_recording
    {CMD_vkCmdEndRendering, 832}, // not_recording
    {CMD_vkCmdEndRendering2KHR, 833}, // not_recording
    {CMD_vkCmdEndVideoCodingKHR, 834}, // not_recording
    {CMD_vkCmdExecuteCommands, 835}, // not_recording
    {CMD_vkCmdExecuteGeneratedCommandsEXT, 836}, // not_recording
    {CMD_vkCmdExecuteGeneratedCommandsNV, 837}, // not_recording
    {CMD_vkCmdNextSubpass, 838}, // not_recording
    {CMD_vkCmdNextSubpass2, 839}, // not_recording
    {CMD_vkCmdPipelineBarrier, 840}, // not_recording
    {CMD_vkCmdPipelineBarrier2, 841}, // not_recording
    {CMD_vkCmdPushDescriptorSet, 842}, // not_recording
    {CMD_vkCmdPushDescriptorSet2, 843}, // not_recording
    {CMD_vkCmdPushDescriptorSetWithTemplate, 844}, // not_recording
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 845}, // not_recording
    {CMD_vkCmdResetEvent, 846}, // not_recording
    {CMD_vkCmdResetEvent2, 847}, // not_recording
    {CMD_vkCmdResetQueryPool, 848}, // not_recording
    {CMD_vkCmdSetDescriptorBufferOffsets2EXT, 849}, // not_recording
    {CMD_vkCmdSetDescriptorBufferOffsetsEXT, 850}, // not_recording
    {CMD_vkCmdSetDeviceMask, 851}, // not_recording
    {CMD_vkCmdSetEvent, 852}, // not_recording
    {CMD_vkCmdSetEvent2, 853}, // not_recording
    {CMD_vkCmdSetRasterizationStreamEXT, 854}, // not_recording
    {CMD_vkCmdSetRasterizerDiscardEnable, 855}, // not_recording
    {CMD_vkCmdTraceRaysIndirect2KHR, 793}, // not_recording
    {CMD_vkCmdTraceRaysIndirectKHR, 794}, // not_recording
    {CMD_vkCmdTraceRaysKHR, 795}, // not_recording
    {CMD_vkCmdWaitEvents, 856}, // not_recording
    {CMD_vkCmdWaitEvents2, 857}, // not_recording
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 858}, // not_recording
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 859}, // not_recording
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 860}, // not_recording
    {CMD_vkCmdWriteTimestamp, 861}, // not_recording
    {CMD_vkCmdWriteTimestamp2, 862}, // not_recording
    {CMD_vkEndCommandBuffer, 863}, // not_recording
    {CMD_vkCmdBeginQuery, 864}, // queue_capability
    {CMD_vkCmdBeginQueryIndexedEXT, 865}, // queue_capability
    {CMD_vkCmdBindDescriptorSets, 873}, // queue_capability
    {CMD_vkCmdBindDescriptorSets2, 874}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 866}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 872}, // queue_capability
    {CMD_vkCmdEndQuery, 867}, // queue_capability
    {CMD_vkCmdEndQueryIndexedEXT, 868}, // queue_capability
    {CMD_vkCmdPushDescriptorSet, 875}, // queue_capability
    {CMD_vkCmdPushDescriptorSet2, 876}, // queue_capability
    {CMD_vkCmdPushDescriptorSetWithTemplate, 877}, // queue_capability
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 878}, // queue_capability
    {CMD_vkCmdResetQueryPool, 869}, // queue_capability
    {CMD_vkCmdWriteTimestamp, 870}, // queue_capability
    {CMD_vkCmdWriteTimestamp2, 871}, // queue_capability
    {CMD_vkCmdCopyQueryPoolResults, 879}, // inside_render_pass
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 881}, // inside_render_pass
    {CMD_vkCmdResetQueryPool, 880}, // inside_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 882}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResults, 883}, // inside_video_coding
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 886}, // inside_video_coding
    {CMD_vkCmdEndQueryIndexedEXT, 884}, // inside_video_coding
    {CMD_vkCmdResetQueryPool, 885}, // inside_video_coding
    {CMD_vkCmdBeginQuery, 887}, // while_suspended
    {CMD_vkCmdBeginQueryIndexedEXT, 888}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResults, 889}, // while_suspended
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 895}, // while_suspended
    {CMD_vkCmdEndQuery, 890}, // while_suspended
    {CMD_vkCmdEndQueryIndexedEXT, 891}, // while_suspended
    {CMD_vkCmdResetQueryPool, 892}, // while_suspended
    {CMD_vkCmdWriteTimestamp, 893}, // while_suspended
    {CMD_vkCmdWriteTimestamp2, 894}, // while_suspended
    {CMD_vkCmdBeginQuery, 896}, // inside_per_tile
    {CMD_vkCmdBeginQueryIndexedEXT, 897}, // inside_per_tile
    {CMD_vkCmdEndQuery, 898}, // inside_per_tile
    {CMD_vkCmdEndQueryIndexedEXT, 899}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp, 900}, // inside_per_tile
    {CMD_vkCmdWriteTimestamp2, 901}, // inside_per_tile
    {CMD_vkCmdBeginQuery, 902}, // protected_command_buffer
    {CMD_vkCmdBeginQueryIndexedEXT, 903}, // protected_command_buffer
    {CMD_vkCmdEndQuery, 904}, // protected_command_buffer
    {CMD_vkCmdEndQueryIndexedEXT, 905}, // protected_command_buffer
    {CMD_vkCmdBeginQuery, 906}, // begin_timestamp
    {CMD_vkCmdBeginQueryIndexedEXT, 907}, // begin_timestamp
    {CMD_vkCmdBeginQuery, 908}, // begin_structure_size
    {CMD_vkCmdBeginQueryIndexedEXT, 909}, // begin_structure_size
    {CMD_vkCmdBeginQuery, 910}, // begin_structure_detail
    {CMD_vkCmdBeginQueryIndexedEXT, 911}, // begin_structure_detail
    {CMD_vkCmdBeginQuery, 912}, // begin_structure_nv
    {CMD_vkCmdBeginQueryIndexedEXT, 913}, // begin_structure_nv
    {CMD_vkCmdBeginQuery, 914}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 915}, // begin_micromap
    {CMD_vkCmdBeginQueryIndexedEXT, 916}, // begin_mesh_indexed
    {CMD_vkCmdBeginQuery, 917}, // precise_not_allowed
    {CMD_vkCmdBeginQueryIndexedEXT, 918}, // precise_not_allowed
    {CMD_vkCmdBeginQuery, 919}, // occlusion_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 920}, // occlusion_queue
    {CMD_vkCmdBeginQuery, 921}, // graphics_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 922}, // graphics_statistics_queue
    {CMD_vkCmdBeginQuery, 923}, // compute_statistics_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 924}, // compute_statistics_queue
    {CMD_vkCmdBeginQuery, 925}, // stream_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 926}, // stream_queue
    {CMD_vkCmdBeginQuery, 927}, // primitives_queue
    {CMD_vkCmdBeginQueryIndexedEXT, 928}, // primitives_queue
    {CMD_vkCmdBeginQuery, 929}, // mesh_queue
    {CMD_vkCmdBeginQuery, 930}, // no_timestamps
    {CMD_vkCmdBeginQueryIndexedEXT, 931}, // no_timestamps
    {CMD_vkCmdWriteTimestamp, 932}, // no_timestamps
    {CMD_vkCmdWriteTimestamp2, 933}, // no_timestamps
    {CMD_vkCmdBeginQuery, 934}, // stream_queries_unsupported
    {CMD_vkCmdBeginQueryIndexedEXT, 935}, // stream_queries_unsupported
    {CMD_vkCmdBeginQuery, 936}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 937}, // primitives_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 938}, // stream_index
    {CMD_vkCmdEndQueryIndexedEXT, 939}, // stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 940}, // primitives_stream_index
    {CMD_vkCmdBeginQueryIndexedEXT, 941}, // primitives_stream_feature
    {CMD_vkCmdBeginQueryIndexedEXT, 942}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 943}, // index_without_streams
    {CMD_vkCmdEndQueryIndexedEXT, 944}, // index_mismatch
    {CMD_vkCmdBeginQuery, 945}, // type_already_active
    {CMD_vkCmdBeginQueryIndexedEXT, 946}, // type_already_active
    {CMD_vkCmdEndQuery, 947}, // query_not_active
    {CMD_vkCmdEndQueryIndexedEXT, 948}, // query_not_active
    {CMD_vkCmdCopyQueryPoolResults, 949}, // query_still_active
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 951}, // query_still_active
    {CMD_vkCmdResetQueryPool, 950}, // query_still_active
    {CMD_vkCmdEndQuery, 952}, // ended_in_other_subpass
    {CMD_vkCmdEndQueryIndexedEXT, 953}, // ended_in_other_subpass
    {CMD_vkCmdEndRenderPass, 954}, // active_at_pass_end
    {CMD_vkCmdEndRenderPass2, 955}, // active_at_pass_end
    {CMD_vkCmdEndRendering, 956}, // active_at_pass_end
    {CMD_vkCmdEndRendering2KHR, 957}, // active_at_pass_end
    {CMD_vkEndCommandBuffer, 958}, // active_at_recording_end
    {CMD_vkCmdBeginQuery, 959}, // video_query_nested
    {CMD_vkCmdBeginQueryIndexedEXT, 960}, // video_query_nested
    {CMD_vkCmdBeginQuery, 961}, // video_session_inline
    {CMD_vkCmdBeginQueryIndexedEXT, 962}, // video_session_inline
    {CMD_vkCmdBeginQuery, 963}, // status_profile
    {CMD_vkCmdBeginQueryIndexedEXT, 964}, // status_profile
    {CMD_vkCmdDecodeVideoKHR, 965}, // status_profile
    {CMD_vkCmdEncodeVideoKHR, 966}, // status_profile
    {CMD_vkCmdBeginQuery, 967}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQueryIndexedEXT, 968}, // feedback_profile_mismatch
    {CMD_vkCmdBeginQuery, 969}, // feedback_without_session
    {CMD_vkCmdBeginQueryIndexedEXT, 970}, // feedback_without_session
    {CMD_vkCmdDecodeVideoKHR, 971}, // inline_query_count
    {CMD_vkCmdEncodeVideoKHR, 972}, // inline_query_count
    {CMD_vkCmdDecodeVideoKHR, 973}, // inline_query_type
    {CMD_vkCmdEncodeVideoKHR, 974}, // inline_query_type
    {CMD_vkCmdDecodeVideoKHR, 975}, // video_query_used_up
    {CMD_vkCmdEncodeVideoKHR, 976}, // video_query_used_up
    {CMD_vkCmdBeginQuery, 977}, // video_query_type
    {CMD_vkCmdBeginQueryIndexedEXT, 978}, // video_query_type
    {CMD_vkCmdBeginQuery, 979}, // profiling_lock_at_begin
    {CMD_vkCmdBeginQueryIndexedEXT, 980}, // profiling_lock_at_begin
    {CMD_vkQueueSubmit, 981}, // profiling_lock_at_submit
    {CMD_vkQueueSubmit2, 982}, // profiling_lock_at_submit
    {CMD_vkReleaseProfilingLockKHR, 983}, // profiling_lock_not_held
    {CMD_vkCmdBeginQuery, 984}, // counters_not_first
    {CMD_vkCmdBeginQueryIndexedEXT, 985}, // counters_not_first
    {CMD_vkCmdEndQuery, 986}, // counters_not_last
    {CMD_vkCmdBeginQuery, 987}, // counters_in_render_pass
    {CMD_vkCmdBeginQueryIndexedEXT, 988}, // counters_in_render_pass
    {CMD_vkCmdEndQuery, 989}, // counters_in_render_pass
    {CMD_vkCmdBeginQuery, 990}, // several_counter_pools
    {CMD_vkCmdBeginQueryIndexedEXT, 991}, // several_counter_pools
    {CMD_vkCmdBeginQuery, 992}, // counters_family
    {CMD_vkCmdBeginQueryIndexedEXT, 993}, // counters_family
    {CMD_vkCmdBeginQuery, 994}, // counters_reset_and_begun
    {CMD_vkCmdBeginQueryIndexedEXT, 995}, // counters_reset_and_begun
    {CMD_vkCmdResetQueryPool, 996}, // counters_reset_and_begun
    {CMD_vkQueueSubmit, 997}, // pass_index
    {CMD_vkQueueSubmit2, 997}, // pass_index
    {CMD_vkCmdWriteTimestamp, 998}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 999}, // timestamp_pool_type
    {CMD_vkCmdWriteTimestamp2, 1000}, // synchronization2_feature
    {CMD_vkCmdWriteTimestamp, 1001}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 1002}, // stage_unknown
    {CMD_vkCmdWriteTimestamp2, 1003}, // stage_not_single
    {CMD_vkCmdWriteTimestamp, 1004}, // stage_queue
    {CMD_vkCmdWriteTimestamp2, 1005}, // stage_queue
    {CMD_vkCmdWriteTimestamp, 1006}, // stage_none
    {CMD_vkCmdWriteTimestamp, 1007}, // stage_geometry
    {CMD_vkCmdWriteTimestamp2, 1008}, // stage_geometry
    {CMD_vkCmdWriteTimestamp, 1009}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp2, 1010}, // stage_tessellation
    {CMD_vkCmdWriteTimestamp, 1011}, // stage_conditional
    {CMD_vkCmdWriteTimestamp2, 1012}, // stage_conditional
    {CMD_vkCmdWriteTimestamp, 1013}, // stage_density
    {CMD_vkCmdWriteTimestamp2, 1014}, // stage_density
    {CMD_vkCmdWriteTimestamp, 1015}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp2, 1016}, // stage_transform_feedback
    {CMD_vkCmdWriteTimestamp, 1017}, // stage_mesh
    {CMD_vkCmdWriteTimestamp2, 1018}, // stage_mesh
    {CMD_vkCmdWriteTimestamp, 1019}, // stage_task
    {CMD_vkCmdWriteTimestamp2, 1020}, // stage_task
    {CMD_vkCmdWriteTimestamp, 1021}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp2, 1022}, // stage_shading_rate
    {CMD_vkCmdWriteTimestamp, 1023}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 1024}, // stage_ray_tracing
    {CMD_vkCmdWriteTimestamp2, 1025}, // stage_subpass_shading
    {CMD_vkCmdWriteTimestamp2, 1026}, // stage_invocation_mask
    {CMD_vkCmdWriteTimestamp2, 1027}, // stage_structure_build
    {CMD_vkCmdWriteTimestamp2, 1028}, // stage_structure_copy
    {CMD_vkCmdWriteTimestamp2, 1029}, // stage_micromap
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 1030}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 1031}, // property_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 1032}, // property_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 1033}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 1034}, // property_pool_type
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 1035}, // property_pool_type
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 1036}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 1037}, // built_without_compaction
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 1038}, // built_without_compaction
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 1039}, // not_top_level
    {CMD_vkBeginCommandBuffer, 1040}, // inherit_occlusion_feature
    {CMD_vkBeginCommandBuffer, 1041}, // inherit_flags_feature
    {CMD_vkBeginCommandBuffer, 1042}, // inherit_flags_unknown
    {CMD_vkBeginCommandBuffer, 1043}, // inherit_statistics_feature
    {CMD_vkBeginCommandBuffer, 1044}, // inherit_precise
    {CMD_vkCmdExecuteCommands, 1045}, // execute_with_active_query
    {CMD_vkCmdExecuteCommands, 1046}, // execute_with_other_query
    {CMD_vkCmdExecuteCommands, 1047}, // secondary_without_occlusion
    {CMD_vkCmdExecuteCommands, 1048}, // secondary_without_flags
    {CMD_vkCmdExecuteCommands, 1049}, // secondary_without_statistics
    {CMD_vkCmdExecuteCommands, 1050}, // secondary_begins_active_type
    {CMD_vkCmdExecuteCommands, 1051}, // not_executable
    {CMD_vkQueueSubmit, 1052}, // not_executable
    {CMD_vkQueueSubmit2, 1053}, // not_executable
    {CMD_vkCreateDescriptorPool, 1054}, // max_sets_zero
    {CMD_vkCreateDescriptorPool, 1055}, // host_only_update_after_bind
    {CMD_vkCreateDescriptorPool, 1056}, // host_only_feature
    {CMD_vkCreateDescriptorSetLayout, 1057}, // host_only_feature
    {CMD_vkCreateDescriptorPool, 1058}, // overallocation_feature
    {CMD_vkCreateDescriptorPool, 1059}, // mutable_feature
    {CMD_vkCreateDescriptorPool, 1060}, // mutable_overlap
    {CMD_vkCreateDescriptorPool, 1061}, // engine_unknown
    {CMD_vkCreateDescriptorPool, 1062}, // inline_info_missing
    {CMD_vkCreateDescriptorPool, 1063}, // pool_sizes_pointer
    {CMD_vkCreateDescriptorPool, 1064}, // pool_size_zero
    {CMD_vkCreateDescriptorPool, 1065}, // inline_size_alignment
    {CMD_vkCreateDescriptorPool, 1066}, // descriptor_type_unknown
    {CMD_vkCreateDescriptorSetLayout, 1069}, // descriptor_type_unknown
    {CMD_vkCreateDescriptorUpdateTemplate, 1068}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSetWithTemplate, 1068}, // descriptor_type_unknown
    {CMD_vkUpdateDescriptorSets, 1067}, // descriptor_type_unknown
    {CMD_vkDestroyDescriptorPool, 1071}, // descriptor_pool_in_flight
    {CMD_vkResetDescriptorPool, 1070}, // descriptor_pool_in_flight
    {CMD_vkAllocateDescriptorSets, 1072}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets, 1074}, // set_count_zero
    {CMD_vkCmdBindDescriptorSets2, 1075}, // set_count_zero
    {CMD_vkFreeDescriptorSets, 1073}, // set_count_zero
    {CMD_vkAllocateDescriptorSets, 1076}, // layout_handle
    {CMD_vkCreatePipelineLayout, 1077}, // layout_handle
    {CMD_vkDestroyDescriptorSetLayout, 1078}, // layout_handle
    {CMD_vkAllocateDescriptorSets, 1079}, // layout_push
    {CMD_vkAllocateDescriptorSets, 1080}, // layout_descriptor_buffer
    {CMD_vkAllocateDescriptorSets, 1081}, // layout_update_after_bind
    {CMD_vkAllocateDescriptorSets, 1082}, // layout_host_only
    {CMD_vkAllocateDescriptorSets, 1083}, // variable_count_length
    {CMD_vkAllocateDescriptorSets, 1084}, // variable_counts_pointer
    {CMD_vkAllocateDescriptorSets, 1085}, // variable_count_limit
    {CMD_vkAllocateDescriptorSets, 1086}, // out_of_sets
    {CMD_vkAllocateDescriptorSets, 1087}, // out_of_descriptors
    {CMD_vkFreeDescriptorSets, 1088}, // free_not_allowed
    {CMD_vkFreeDescriptorSets, 1089}, // set_in_flight
    {CMD_vkFreeDescriptorSets, 1090}, // set_from_other_pool
    {CMD_vkCmdBindDescriptorSets, 1093}, // set_handle
    {CMD_vkCmdBindDescriptorSets2, 1091}, // set_handle
    {CMD_vkFreeDescriptorSets, 1094}, // set_handle
    {CMD_vkGetDescriptorSetHostMappingVALVE, 1096}, // set_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 1095}, // set_handle
    {CMD_vkUpdateDescriptorSets, 1092}, // set_handle
    {CMD_vkUpdateDescriptorSets, 1097}, // copy_source_set
    {CMD_vkUpdateDescriptorSets, 1098}, // copy_destination_set
    {CMD_vkCmdBindDescriptorSets, 1100}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets2, 1099}, // null_set_bound
    {CMD_vkCmdBindDescriptorSets, 540}, // foreign_set
    {CMD_vkCmdBindDescriptorSets2, 541}, // foreign_set
    {CMD_vkUpdateDescriptorSetWithTemplate, 1101}, // foreign_set
    {CMD_vkUpdateDescriptorSets, 542}, // foreign_set
    {CMD_vkCmdBindDescriptorSets, 1102}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets2, 1103}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSet, 1104}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSet2, 1106}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1105}, // pipeline_layout_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1107}, // pipeline_layout_handle
    {CMD_vkCreateDescriptorUpdateTemplate, 1109}, // pipeline_layout_handle
    {CMD_vkDestroyPipelineLayout, 1108}, // pipeline_layout_handle
    {CMD_vkCmdBindDescriptorSets, 1110}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets2, 1111}, // bind_past_layout
    {CMD_vkCmdBindDescriptorSets, 1112}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets2, 1113}, // bind_layout_mismatch
    {CMD_vkCmdBindDescriptorSets, 1114}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets2, 1115}, // bind_host_only
    {CMD_vkCmdBindDescriptorSets, 1116}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets2, 1117}, // bind_descriptor_buffer
    {CMD_vkCmdBindDescriptorSets, 1118}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets2, 1119}, // dynamic_offset_count
    {CMD_vkCmdBindDescriptorSets, 1120}, // dynamic_offsets_pointer
    {CMD_vkCmdBindDescriptorSets, 1121}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets2, 1122}, // dynamic_uniform_alignment
    {CMD_vkCmdBindDescriptorSets, 1123}, // dynamic_storage_alignment
    {CMD_vkCmdBindDescriptorSets2, 1124}, // dynamic_storage_alignment
    {CMD_vkCmdBindDescriptorSets, 1125}, // bind_point_unknown
    {CMD_vkCmdPushDescriptorSet, 1126}, // bind_point_unknown
    {CMD_vkCreateDescriptorUpdateTemplate, 1127}, // bind_point_unknown
    {CMD_vkCmdBindDescriptorSets, 1128}, // bind_point_queue
    {CMD_vkCmdBindDescriptorSets2, 1129}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSet, 1130}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSet2, 1131}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1132}, // bind_point_queue
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1133}, // bind_point_queue
    {CMD_vkCmdBindDescriptorSets2, 1134}, // null_layout_feature
    {CMD_vkCmdPushDescriptorSet2, 1135}, // null_layout_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1136}, // null_layout_feature
    {CMD_vkCmdBindDescriptorSets2, 1137}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSet2, 1138}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1139}, // null_layout_unchained
    {CMD_vkCmdPushDescriptorSet, 1142}, // push_feature
    {CMD_vkCmdPushDescriptorSet2, 1143}, // push_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1144}, // push_feature
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1145}, // push_feature
    {CMD_vkCreateDescriptorSetLayout, 1140}, // push_feature
    {CMD_vkCreateDescriptorUpdateTemplate, 1141}, // push_feature
    {CMD_vkCmdPushDescriptorSet, 1146}, // push_past_layout
    {CMD_vkCmdPushDescriptorSet2, 1147}, // push_past_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1148}, // push_past_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1149}, // push_past_layout
    {CMD_vkCreateDescriptorUpdateTemplate, 1150}, // push_past_layout
    {CMD_vkCmdPushDescriptorSet, 1151}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSet2, 1152}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1153}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1154}, // not_a_push_set
    {CMD_vkCreateDescriptorUpdateTemplate, 1150}, // not_a_push_set
    {CMD_vkCmdPushDescriptorSet, 1151}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSet2, 1152}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1155}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1156}, // push_to_null_set
    {CMD_vkCreateDescriptorUpdateTemplate, 1150}, // push_to_null_set
    {CMD_vkCmdPushDescriptorSet, 1157}, // push_count_zero
    {CMD_vkCmdPushDescriptorSet2, 1158}, // push_count_zero
    {CMD_vkCmdPushDescriptorSet, 1159}, // pushed_writes_pointer
    {CMD_vkCmdPushDescriptorSet2, 1160}, // pushed_writes_pointer
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1161}, // not_a_push_template
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1162}, // not_a_push_template
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1163}, // push_template_set
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1164}, // push_template_set
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1165}, // push_template_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1166}, // push_template_layout
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1167}, // push_data_pointer
    {CMD_vkUpdateDescriptorSets, 1168}, // inline_data_empty
    {CMD_vkUpdateDescriptorSets, 1169}, // inline_data_size
    {CMD_vkUpdateDescriptorSets, 1170}, // inline_data_pointer
    {CMD_vkUpdateDescriptorSets, 1171}, // update_in_flight
    {CMD_vkCmdBeginDebugUtilsLabelEXT, 796}, // bound_set_updated
    {CMD_vkCmdBeginPerTileExecutionQCOM, 797}, // bound_set_updated
    {CMD_vkCmdBeginQuery, 798}, // bound_set_updated
    {CMD_vkCmdBeginQueryIndexedEXT, 799}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass, 800}, // bound_set_updated
    {CMD_vkCmdBeginRenderPass2, 801}, // bound_set_updated
    {CMD_vkCmdBeginRendering, 802}, // bound_set_updated
    {CMD_vkCmdBeginVideoCodingKHR, 803}, // bound_set_updated
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, 804}, // bound_set_updated
    {CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, 805}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets, 806}, // bound_set_updated
    {CMD_vkCmdBindDescriptorSets2, 807}, // bound_set_updated
    {CMD_vkCmdBindPipeline, 808}, // bound_set_updated
    {CMD_vkCmdBindPipelineShaderGroupNV, 809}, // bound_set_updated
    {CMD_vkCmdBindShadersEXT, 810}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructureNV, 811}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresIndirectKHR, 812}, // bound_set_updated
    {CMD_vkCmdBuildAccelerationStructuresKHR, 813}, // bound_set_updated
    {CMD_vkCmdBuildMicromapsEXT, 814}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureKHR, 815}, // bound_set_updated
    {CMD_vkCmdCopyAccelerationStructureNV, 816}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToAccelerationStructureKHR, 817}, // bound_set_updated
    {CMD_vkCmdCopyMemoryToMicromapEXT, 818}, // bound_set_updated
    {CMD_vkCmdCopyMicromapEXT, 819}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResults, 820}, // bound_set_updated
    {CMD_vkCmdCopyQueryPoolResultsToMemoryKHR, 821}, // bound_set_updated
    {CMD_vkCmdDebugMarkerBeginEXT, 822}, // bound_set_updated
    {CMD_vkCmdDebugMarkerEndEXT, 823}, // bound_set_updated
    {CMD_vkCmdDecodeVideoKHR, 824}, // bound_set_updated
    {CMD_vkCmdDispatch, 789}, // bound_set_updated
    {CMD_vkCmdDispatchBase, 790}, // bound_set_updated
    {CMD_vkCmdDispatchIndirect, 791}, // bound_set_updated
    {CMD_vkCmdDispatchIndirect2KHR, 792}, // bound_set_updated
    {CMD_vkCmdDraw, 770}, // bound_set_updated
    {CMD_vkCmdDrawIndexed, 771}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirect, 772}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirect2KHR, 773}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirectCount, 774}, // bound_set_updated
    {CMD_vkCmdDrawIndexedIndirectCount2KHR, 775}, // bound_set_updated
    {CMD_vkCmdDrawIndirect, 776}, // bound_set_updated
    {CMD_vkCmdDrawIndirect2KHR, 777}, // bound_set_updated
    {CMD_vkCmdDrawIndirectByteCount2EXT, 778}, // bound_set_updated
    {CMD_vkCmdDrawIndirectByteCountEXT, 779}, // bound_set_updated
    {CMD_vkCmdDrawIndirectCount, 780}, // bound_set_updated
    {CMD_vkCmdDrawIndirectCount2KHR, 781}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksEXT, 784}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirect2EXT, 785}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectCount2EXT, 786}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectCountEXT, 787}, // bound_set_updated
    {CMD_vkCmdDrawMeshTasksIndirectEXT, 788}, // bound_set_updated
    {CMD_vkCmdDrawMultiEXT, 782}, // bound_set_updated
    {CMD_vkCmdDrawMultiIndexedEXT, 783}, // bound_set_updated
    {CMD_vkCmdEncodeVideoKHR, 825}, // bound_set_updated
    {CMD_vkCmdEndDebugUtilsLabelEXT, 826}, // bound_set_updated
    {CMD_vkCmdEndPerTileExecutionQCOM, 827}, // bound_set_updated
    {CMD_vkCmdEndQuery, 828}, // bound_set_updated
    {CMD_vkCmdEndQueryIndexedEXT, 829}, // bound_set_updated
    {CMD_vkCmdEndRenderPass, 830}, // bound_set_updated
    {CMD_vkCmdEndRenderPass2, 831}, // bound_set_updated
    {CMD_vkCmdEndRendering, 832}, // bound_set_updated
    {CMD_vkCmdEndRendering2KHR, 833}, // bound_set_updated
    {CMD_vkCmdEndVideoCodingKHR, 834}, // bound_set_updated
    {CMD_vkCmdExecuteCommands, 835}, // bound_set_updated
    {CMD_vkCmdExecuteGeneratedCommandsEXT, 836}, // bound_set_updated
    {CMD_vkCmdExecuteGeneratedCommandsNV, 837}, // bound_set_updated
    {CMD_vkCmdNextSubpass, 838}, // bound_set_updated
    {CMD_vkCmdNextSubpass2, 839}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier, 840}, // bound_set_updated
    {CMD_vkCmdPipelineBarrier2, 841}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSet, 842}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSet2, 843}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSetWithTemplate, 844}, // bound_set_updated
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 845}, // bound_set_updated
    {CMD_vkCmdResetEvent, 846}, // bound_set_updated
    {CMD_vkCmdResetEvent2, 847}, // bound_set_updated
    {CMD_vkCmdResetQueryPool, 848}, // bound_set_updated
    {CMD_vkCmdSetDescriptorBufferOffsets2EXT, 849}, // bound_set_updated
    {CMD_vkCmdSetDescriptorBufferOffsetsEXT, 850}, // bound_set_updated
    {CMD_vkCmdSetDeviceMask, 851}, // bound_set_updated
    {CMD_vkCmdSetEvent, 852}, // bound_set_updated
    {CMD_vkCmdSetEvent2, 853}, // bound_set_updated
    {CMD_vkCmdSetRasterizationStreamEXT, 854}, // bound_set_updated
    {CMD_vkCmdSetRasterizerDiscardEnable, 855}, // bound_set_updated
    {CMD_vkCmdTraceRaysIndirect2KHR, 793}, // bound_set_updated
    {CMD_vkCmdTraceRaysIndirectKHR, 794}, // bound_set_updated
    {CMD_vkCmdTraceRaysKHR, 795}, // bound_set_updated
    {CMD_vkCmdWaitEvents, 856}, // bound_set_updated
    {CMD_vkCmdWaitEvents2, 857}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesKHR, 858}, // bound_set_updated
    {CMD_vkCmdWriteAccelerationStructuresPropertiesNV, 859}, // bound_set_updated
    {CMD_vkCmdWriteMicromapsPropertiesEXT, 860}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp, 861}, // bound_set_updated
    {CMD_vkCmdWriteTimestamp2, 862}, // bound_set_updated
    {CMD_vkEndCommandBuffer, 863}, // bound_set_updated
    {CMD_vkUpdateDescriptorSetWithTemplate, 1173}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 1172}, // update_in_two_threads
    {CMD_vkUpdateDescriptorSets, 1174}, // write_count_zero
    {CMD_vkUpdateDescriptorSets, 1175}, // write_without_bindings
    {CMD_vkCreateDescriptorUpdateTemplate, 1177}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSetWithTemplate, 1177}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 1176}, // write_binding_beyond
    {CMD_vkUpdateDescriptorSets, 1178}, // write_binding_empty
    {CMD_vkUpdateDescriptorSets, 1179}, // write_type
    {CMD_vkUpdateDescriptorSets, 1180}, // write_mutable_type
    {CMD_vkCreateDescriptorUpdateTemplate, 1182}, // write_past_end
    {CMD_vkUpdateDescriptorSetWithTemplate, 1182}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 1181}, // write_past_end
    {CMD_vkUpdateDescriptorSets, 1183}, // rollover_type
    {CMD_vkUpdateDescriptorSets, 1184}, // rollover_stages
    {CMD_vkUpdateDescriptorSets, 1185}, // rollover_flags
    {CMD_vkUpdateDescriptorSets, 1186}, // rollover_samplers
    {CMD_vkUpdateDescriptorSets, 1187}, // write_immutable_sampler
    {CMD_vkCreateDescriptorUpdateTemplate, 1189}, // inline_offset
    {CMD_vkUpdateDescriptorSetWithTemplate, 1189}, // inline_offset
    {CMD_vkUpdateDescriptorSets, 1188}, // inline_offset
    {CMD_vkCreateDescriptorUpdateTemplate, 1191}, // inline_length
    {CMD_vkUpdateDescriptorSetWithTemplate, 1191}, // inline_length
    {CMD_vkUpdateDescriptorSets, 1190}, // inline_length
    {CMD_vkUpdateDescriptorSets, 1192}, // inline_data
    {CMD_vkUpdateDescriptorSets, 1193}, // structure_data
    {CMD_vkUpdateDescriptorSets, 1194}, // nv_structure_data
    {CMD_vkUpdateDescriptorSets, 1195}, // tensor_data
    {CMD_vkUpdateDescriptorSets, 1196}, // buffer_infos_pointer
    {CMD_vkCmdPushDescriptorSet, 1198}, // image_infos_pointer
    {CMD_vkCmdPushDescriptorSet2, 1199}, // image_infos_pointer
    {CMD_vkUpdateDescriptorSets, 1197}, // image_infos_pointer
    {CMD_vkUpdateDescriptorSets, 1200}, // null_buffer
    {CMD_vkUpdateDescriptorSets, 1201}, // null_buffer_range
    {CMD_vkUpdateDescriptorSets, 1202}, // buffer_range_zero
    {CMD_vkUpdateDescriptorSets, 1203}, // uniform_alignment
    {CMD_vkUpdateDescriptorSets, 1204}, // storage_alignment
    {CMD_vkUpdateDescriptorSets, 1205}, // null_texel_view
    {CMD_vkUpdateDescriptorSets, 1206}, // null_image_view
    {CMD_vkUpdateDescriptorSets, 1207}, // null_attachment_view
    {CMD_vkUpdateDescriptorSets, 1208}, // copies_pointer
    {CMD_vkUpdateDescriptorSets, 1209}, // copy_structure_type
    {CMD_vkUpdateDescriptorSets, 1210}, // copy_chain
    {CMD_vkUpdateDescriptorSets, 1211}, // copy_foreign_set
    {CMD_vkUpdateDescriptorSets, 1212}, // copy_source_binding
    {CMD_vkUpdateDescriptorSets, 1213}, // copy_source_range
    {CMD_vkUpdateDescriptorSets, 1214}, // copy_source_inline
    {CMD_vkUpdateDescriptorSets, 1215}, // copy_destination_binding
    {CMD_vkUpdateDescriptorSets, 1216}, // copy_destination_range
    {CMD_vkUpdateDescriptorSets, 1217}, // copy_destination_inline
    {CMD_vkUpdateDescriptorSets, 1218}, // copy_inline_length
    {CMD_vkUpdateDescriptorSets, 1219}, // copy_type
    {CMD_vkUpdateDescriptorSets, 1220}, // copy_immutable_sampler
    {CMD_vkUpdateDescriptorSets, 1221}, // copy_overlap
    {CMD_vkUpdateDescriptorSets, 1222}, // copy_from_late_layout
    {CMD_vkUpdateDescriptorSets, 1223}, // copy_to_late_layout
    {CMD_vkUpdateDescriptorSets, 1224}, // copy_from_late_pool
    {CMD_vkUpdateDescriptorSets, 1225}, // copy_to_late_pool
    {CMD_vkUpdateDescriptorSets, 1226}, // copy_to_mutable
    {CMD_vkUpdateDescriptorSets, 1227}, // copy_from_mutable
    {CMD_vkUpdateDescriptorSets, 1228}, // copy_mutable_lists
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1231}, // template_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1232}, // template_handle
    {CMD_vkDestroyDescriptorUpdateTemplate, 1230}, // template_handle
    {CMD_vkUpdateDescriptorSetWithTemplate, 1229}, // template_handle
    {CMD_vkCmdPushDescriptorSetWithTemplate, 1234}, // template_data
    {CMD_vkCmdPushDescriptorSetWithTemplate2, 1235}, // template_data
    {CMD_vkUpdateDescriptorSetWithTemplate, 1233}, // template_data
    {CMD_vkCreateDescriptorUpdateTemplate, 1236}, // template_without_entries
    {CMD_vkCreateDescriptorUpdateTemplate, 1237}, // template_entries_pointer
    {CMD_vkCreateDescriptorUpdateTemplate, 1238}, // template_type
    {CMD_vkCreateDescriptorUpdateTemplate, 1239}, // template_layout
    {CMD_vkCreateDescriptorUpdateTemplate, 1240}, // template_mutable
    {CMD_vkUpdateDescriptorSets, 1241}, // written_buffer
    {CMD_vkUpdateDescriptorSets, 1242}, // written_sampler
    {CMD_vkUpdateDescriptorSets, 1243}, // written_image_view
    {CMD_vkUpdateDescriptorSets, 1244}, // written_texel_view
    {CMD_vkUpdateDescriptorSets, 1245}, // written_structure
    {CMD_vkUpdateDescriptorSets, 1246}, // foreign_texel_view
    {CMD_vkUpdateDescriptorSets, 1247}, // foreign_buffer
    {CMD_vkUpdateDescriptorSets, 1248}, // foreign_sampler
    {CMD_vkUpdateDescriptorSets, 1249}, // foreign_image_view
    {CMD_vkUpdateDescriptorSets, 1250}, // foreign_structure
    {CMD_vkUpdateDescriptorSets, 1251}, // buffer_offset
    {CMD_vkUpdateDescriptorSets, 1252}, // buffer_range
    {CMD_vkUpdateDescriptorSets, 1253}, // buffer_without_memory
    {CMD_vkUpdateDescriptorSets, 1254}, // uniform_buffer_usage
    {CMD_vkUpdateDescriptorSets, 1255}, // storage_buffer_usage
    {CMD_vkUpdateDescriptorSets, 1256}, // uniform_range_limit
    {CMD_vkUpdateDescriptorSets, 1257}, // storage_range_limit
    {CMD_vkUpdateDescriptorSets, 1258}, // uniform_texel_usage
    {CMD_vkUpdateDescriptorSets, 1259}, // storage_texel_usage
    {CMD_vkUpdateDescriptorSets, 1260}, // sampled_image_usage
    {CMD_vkUpdateDescriptorSets, 1261}, // input_attachment_usage
    {CMD_vkUpdateDescriptorSets, 1262}, // storage_image_usage
    {CMD_vkUpdateDescriptorSets, 1263}, // sampled_image_layout
    {CMD_vkUpdateDescriptorSets, 1264}, // combined_image_layout
    {CMD_vkUpdateDescriptorSets, 1265}, // input_attachment_layout
    {CMD_vkUpdateDescriptorSets, 1266}, // storage_image_layout
    {CMD_vkUpdateDescriptorSets, 1267}, // color_layout_for_depth
    {CMD_vkUpdateDescriptorSets, 1268}, // depth_layout_for_color
    {CMD_vkUpdateDescriptorSets, 1269}, // depth_and_stencil
    {CMD_vkUpdateDescriptorSets, 1270}, // view_swizzle
    {CMD_vkUpdateDescriptorSets, 1271}, // view_min_lod
    {CMD_vkUpdateDescriptorSets, 1272}, // 2d_array_of_3d
    {CMD_vkUpdateDescriptorSets, 1273}, // 2d_of_3d_type
    {CMD_vkUpdateDescriptorSets, 1274}, // 2d_of_3d_storage
    {CMD_vkUpdateDescriptorSets, 1275}, // 2d_of_3d_sampled
    {CMD_vkUpdateDescriptorSets, 1276}, // 2d_of_3d_flag
    {CMD_vkUpdateDescriptorSets, 1277}, // comparison_sampler
    {CMD_vkUpdateDescriptorSets, 1278}, // sampled_planes
    {CMD_vkUpdateDescriptorSets, 1279}, // sampled_image_conversion
    {CMD_vkUpdateDescriptorSets, 1280}, // view_without_conversion
    {CMD_vkUpdateDescriptorSets, 1281}, // conversion_without_sampler
    {CMD_vkUpdateDescriptorSets, 1282}, // null_view_with_conversion
    {CMD_vkUpdateDescriptorSets, 1283}, // structures_empty
    {CMD_vkUpdateDescriptorSets, 1284}, // null_structure
    {CMD_vkUpdateDescriptorSets, 1285}, // bottom_level_structure
    {CMD_vkCmdBindDescriptorSets, 1286}, // dynamic_offset_range
    {CMD_vkCmdBindDescriptorSets2, 1287}, // dynamic_offset_range
    {CMD_vkCmdBindDescriptorSets, 1288}, // dynamic_offset_whole_size
    {CMD_vkCmdBindDescriptorSets2, 1289}, // dynamic_offset_whole_size
    {CMD_vkDestroyAccelerationStructureKHR, 1290}, // resource_in_flight
    {CMD_vkDestroyBuffer, 1291}, // resource_in_flight
    {CMD_vkDestroyBufferView, 1292}, // resource_in_flight
    {CMD_vkDestroyImage, 1293}, // resource_in_flight
    {CMD_vkDestroyImageView, 1294}, // resource_in_flight
    {CMD_vkDestroyPipeline, 1297}, // resource_in_flight
    {CMD_vkDestroySampler, 1295}, // resource_in_flight
    {CMD_vkDestroyShaderEXT, 1298}, // resource_in_flight
    {CMD_vkFreeMemory, 1296}, // resource_in_flight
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
