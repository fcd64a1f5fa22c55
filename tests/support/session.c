#include "support/session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Session session;
Harness harness;

#define FEATURE_OF(Structure, type, name) \
    { \
#name, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##type, \
            (offsetof(Structure, name) - sizeof(VkBaseInStructure)) / sizeof(VkBool32) \
    }
#define CORE(name) \
    { #name, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, offsetof(VkPhysicalDeviceFeatures, name) / sizeof(VkBool32) }
#define NEWER(Structure, type, name) \
    { #name, type, (offsetof(Structure, name) - sizeof(VkBaseInStructure)) / sizeof(VkBool32) }

// From the structures themselves, not from the layer's generated table, so that each checks the other.
static const struct {
    const char *name;
    int32_t structure_type;
    size_t index;
} known_features[] = {
    CORE(geometryShader),
    CORE(tessellationShader),
    CORE(occlusionQueryPrecise),
    CORE(pipelineStatisticsQuery),
    CORE(inheritedQueries),
    CORE(shaderStorageBufferArrayDynamicIndexing),
    FEATURE_OF(VkPhysicalDeviceVulkan11Features, VULKAN_1_1_FEATURES, multiview),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, hostQueryReset),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, timelineSemaphore),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, bufferDeviceAddress),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingPartiallyBound),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingVariableDescriptorCount),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingUpdateUnusedWhilePending),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingUniformBufferUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingSampledImageUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingStorageImageUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, descriptorBindingStorageBufferUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES,
               descriptorBindingUniformTexelBufferUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES,
               descriptorBindingStorageTexelBufferUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, runtimeDescriptorArray),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, samplerFilterMinmax),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, imagelessFramebuffer),
    FEATURE_OF(VkPhysicalDeviceVulkan12Features, VULKAN_1_2_FEATURES, separateDepthStencilLayouts),
    FEATURE_OF(VkPhysicalDeviceVulkan13Features, VULKAN_1_3_FEATURES, synchronization2),
    FEATURE_OF(VkPhysicalDeviceVulkan13Features, VULKAN_1_3_FEATURES, dynamicRendering),
    FEATURE_OF(VkPhysicalDeviceVulkan13Features, VULKAN_1_3_FEATURES, inlineUniformBlock),
    FEATURE_OF(VkPhysicalDeviceVulkan13Features, VULKAN_1_3_FEATURES,
               descriptorBindingInlineUniformBlockUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceVulkan13Features, VULKAN_1_3_FEATURES, maintenance4),
#define CORE_FEATURE_COUNT 28
    FEATURE_OF(VkPhysicalDevicePerformanceQueryFeaturesKHR, PERFORMANCE_QUERY_FEATURES_KHR,
               performanceCounterQueryPools),
    FEATURE_OF(VkPhysicalDevicePerformanceQueryFeaturesKHR, PERFORMANCE_QUERY_FEATURES_KHR,
               performanceCounterMultipleQueryPools),
    FEATURE_OF(VkPhysicalDeviceTransformFeedbackFeaturesEXT, TRANSFORM_FEEDBACK_FEATURES_EXT, transformFeedback),
    FEATURE_OF(VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, PRIMITIVES_GENERATED_QUERY_FEATURES_EXT,
               primitivesGeneratedQuery),
    FEATURE_OF(VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, PRIMITIVES_GENERATED_QUERY_FEATURES_EXT,
               primitivesGeneratedQueryWithRasterizerDiscard),
    FEATURE_OF(VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, PRIMITIVES_GENERATED_QUERY_FEATURES_EXT,
               primitivesGeneratedQueryWithNonZeroStreams),
    FEATURE_OF(VkPhysicalDeviceMeshShaderFeaturesEXT, MESH_SHADER_FEATURES_EXT, meshShader),
    FEATURE_OF(VkPhysicalDeviceMeshShaderFeaturesEXT, MESH_SHADER_FEATURES_EXT, taskShader),
    FEATURE_OF(VkPhysicalDeviceMeshShaderFeaturesEXT, MESH_SHADER_FEATURES_EXT, meshShaderQueries),
    FEATURE_OF(VkPhysicalDeviceConditionalRenderingFeaturesEXT, CONDITIONAL_RENDERING_FEATURES_EXT,
               conditionalRendering),
    FEATURE_OF(VkPhysicalDeviceFragmentDensityMapFeaturesEXT, FRAGMENT_DENSITY_MAP_FEATURES_EXT, fragmentDensityMap),
    FEATURE_OF(VkPhysicalDeviceFragmentShadingRateFeaturesKHR, FRAGMENT_SHADING_RATE_FEATURES_KHR,
               attachmentFragmentShadingRate),
    FEATURE_OF(VkPhysicalDeviceShadingRateImageFeaturesNV, SHADING_RATE_IMAGE_FEATURES_NV, shadingRateImage),
    FEATURE_OF(VkPhysicalDeviceRayTracingPipelineFeaturesKHR, RAY_TRACING_PIPELINE_FEATURES_KHR, rayTracingPipeline),
    FEATURE_OF(VkPhysicalDeviceSubpassShadingFeaturesHUAWEI, SUBPASS_SHADING_FEATURES_HUAWEI, subpassShading),
    FEATURE_OF(VkPhysicalDeviceInvocationMaskFeaturesHUAWEI, INVOCATION_MASK_FEATURES_HUAWEI, invocationMask),
    FEATURE_OF(VkPhysicalDeviceAccelerationStructureFeaturesKHR, ACCELERATION_STRUCTURE_FEATURES_KHR,
               accelerationStructure),
    FEATURE_OF(VkPhysicalDeviceAccelerationStructureFeaturesKHR, ACCELERATION_STRUCTURE_FEATURES_KHR,
               descriptorBindingAccelerationStructureUpdateAfterBind),
    FEATURE_OF(VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR, RAY_TRACING_MAINTENANCE_1_FEATURES_KHR,
               rayTracingMaintenance1),
    FEATURE_OF(VkPhysicalDeviceImage2DViewOf3DFeaturesEXT, IMAGE_2D_VIEW_OF_3D_FEATURES_EXT, image2DViewOf3D),
    FEATURE_OF(VkPhysicalDeviceImage2DViewOf3DFeaturesEXT, IMAGE_2D_VIEW_OF_3D_FEATURES_EXT, sampler2DViewOf3D),
    FEATURE_OF(VkPhysicalDeviceOpacityMicromapFeaturesEXT, OPACITY_MICROMAP_FEATURES_EXT, micromap),
    FEATURE_OF(VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT, MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT,
               mutableDescriptorType),
    FEATURE_OF(VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT, GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT,
               graphicsPipelineLibrary),
    FEATURE_OF(VkPhysicalDeviceRobustness2FeaturesEXT, ROBUSTNESS_2_FEATURES_EXT, nullDescriptor),
    FEATURE_OF(VkPhysicalDeviceDescriptorBufferFeaturesEXT, DESCRIPTOR_BUFFER_FEATURES_EXT, descriptorBuffer),
    NEWER(VkPhysicalDeviceNestedCommandBufferFeaturesEXT,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT, nestedCommandBuffer),
    NEWER(VkPhysicalDeviceNestedCommandBufferFeaturesEXT,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT, nestedCommandBufferRendering),
    NEWER(VkPhysicalDeviceNestedCommandBufferFeaturesEXT,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT, nestedCommandBufferSimultaneousUse),
    NEWER(VkPhysicalDeviceHostImageCopyFeatures, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES,
          hostImageCopy),
    NEWER(VkPhysicalDeviceMaintenance9FeaturesKHR, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR,
          maintenance9),
    NEWER(VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR, deviceAddressCommands),
    NEWER(VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV, descriptorPoolOverallocation),
    NEWER(VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM, elapsedTimerQuery),
    NEWER(VkPhysicalDeviceVideoEncodeAV1FeaturesKHR, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR,
          videoEncodeAV1),
    NEWER(VkPhysicalDeviceVideoDecodeVP9FeaturesKHR, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR,
          videoDecodeVP9),
    NEWER(VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR, videoEncodeFeedback2),
    NEWER(VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE, videoEncodeRgbConversion),
};

static const char *const wanted_extensions[] = {
    "VK_ARM_data_graph",
    "VK_EXT_debug_marker",
    "VK_EXT_host_query_reset",
    "VK_EXT_transform_feedback",
    "VK_KHR_maintenance1",
    "VK_KHR_performance_query",
    "VK_KHR_synchronization2",
    "VK_KHR_timeline_semaphore",
    "VK_KHR_video_queue",
    "VK_NV_ray_tracing",
    "VK_KHR_push_descriptor",
    "VK_EXT_primitives_generated_query",
    "VK_EXT_mesh_shader",
    "VK_EXT_conditional_rendering",
    "VK_KHR_acceleration_structure",
    "VK_EXT_image_2d_view_of_3d",
    "VK_KHR_deferred_host_operations",
    "VK_KHR_ray_tracing_pipeline",
    "VK_KHR_ray_tracing_maintenance1",
    "VK_EXT_mutable_descriptor_type",
    "VK_KHR_pipeline_library",
    "VK_EXT_graphics_pipeline_library",
    "VK_EXT_robustness2",
    "VK_EXT_descriptor_buffer",
    "VK_EXT_nested_command_buffer",
    "VK_KHR_device_address_commands",
    "VK_KHR_maintenance6",
    "VK_KHR_maintenance9",
    "VK_EXT_host_image_copy",
    "VK_KHR_descriptor_update_template",
};

// Room for any feature structure.
typedef struct {
    VkBaseOutStructure head;
    VkBool32 values[64];
} FeatureBlock;

void session_set_up(Harness chosen) {
    harness = chosen;
    setenv("VK_ICD_FILENAMES", harness.real_driver ? harness.real_driver : TEST_DRIVER_MANIFEST, 1);
    setenv("XDG_DATA_HOME", "/nonexistent", 1);
    setenv("VK_LOADER_LAYERS_DISABLE", "~implicit~", 1);
    setenv("LP_NUM_THREADS", "1", 1); // in vkDestroyInstance, one of lavapipe's can wait for another that has ended
    static const char *const unwanted[] = {"VK_DRIVER_FILES", "VK_LAYER_PATH", "VK_INSTANCE_LAYERS",
                                           "VK_LOADER_LAYERS_ENABLE", "VK_LAYER_SETTINGS_PATH"};
    for (size_t i = 0; i < LENGTH_OF(unwanted); i++)
        unsetenv(unwanted[i]);
    const char *const loaders[] = {TEST_DRIVER_LOADER, LOADER_LIBRARY};
    load_loader(loaders[harness.real_driver != NULL], harness.wrap);
    void *library = harness.real_driver ? NULL : dlopen(TEST_DRIVER_LIBRARY, RTLD_NOW);
    if (!harness.real_driver && !library)
        give_up("cannot load the test driver");
    session.driver = library ? dlsym(library, TEST_DRIVER_SYMBOL) : NULL;
}

static bool list_has(const char *list, const char *name, size_t length) {
    for (const char *word = list; word; word = strchr(word, ' ') ? strchr(word, ' ') + 1 : NULL) {
        if (strcspn(word, " ") == length && strncmp(word, name, length) == 0)
            return true;
    }
    return false;
}

static bool is_left_off(const SessionOptions *options, const char *name) {
    return list_has(options->without, name, strlen(name));
}

static char offered_names[8192]; // by the real driver

static void note_offered(const char *name) {
    if (!session.driver && !list_has(offered_names, name, strlen(name)))
        (void)snprintf(offered_names + strlen(offered_names), sizeof(offered_names) - strlen(offered_names), "%s ",
                       name);
}

void session_need(const char *names) {
    if (!session_has(names))
        cannot_host(names);
}

bool session_has(const char *names) {
    for (const char *word = names; !session.driver && word; word = strchr(word, ' ') ? strchr(word, ' ') + 1 : NULL) {
        if (!list_has(offered_names, word, strcspn(word, " ")))
            return false;
    }
    return true;
}

// The first block heads the chain.
static void choose_features(VkPhysicalDevice physical_device, const SessionOptions *options, FeatureBlock *blocks) {
    size_t count = options->core_features_only ? CORE_FEATURE_COUNT : LENGTH_OF(known_features);
    FeatureBlock *block = blocks;
    VkBool32 *values[LENGTH_OF(known_features)];
    for (size_t i = 0; i < count; i++) {
        if (i && known_features[i].structure_type != known_features[i - 1].structure_type) {
            block->head.pNext = &block[1].head;
            block++;
        }
        block->head.sType = (VkStructureType)known_features[i].structure_type;
        values[i] = &block->values[known_features[i].index];
    }
    bool supported[LENGTH_OF(known_features)];
    if (!session.driver)
        vkGetPhysicalDeviceFeatures2(physical_device, (void *)blocks);
    for (size_t i = 0; i < count; i++) {
        supported[i] = session.driver || *values[i];
        if (supported[i])
            note_offered(known_features[i].name);
    }
    for (; block >= blocks; block--)
        memset(block->values, 0, sizeof(block->values));
    for (size_t i = 0; i < count; i++)
        *values[i] = supported[i] && !is_left_off(options, known_features[i].name);
    // A real driver is given no structure of an extension that it lacks.
    static const VkBool32 none[LENGTH_OF(blocks->values)];
    for (VkBaseOutStructure *link = &blocks->head; !session.driver && link->pNext;) {
        if (memcmp(((FeatureBlock *)link->pNext)->values, none, sizeof(none)) == 0)
            link->pNext = link->pNext->pNext;
        else
            link = link->pNext;
    }
}

static uint32_t choose_extensions(VkPhysicalDevice physical_device, const SessionOptions *options, const char **names) {
    enum { MOST = 512 };
    VkExtensionProperties *offered = calloc(MOST, sizeof(*offered));
    uint32_t offered_count = offered && !options->core_features_only ? MOST : 0;
    if (offered_count)
        MUST(vkEnumerateDeviceExtensionProperties(physical_device, NULL, &offered_count, offered));
    uint32_t count = 0;
    for (size_t i = 0; i < LENGTH_OF(wanted_extensions); i++) {
        for (uint32_t j = 0; j < offered_count; j++) {
            if (strcmp(offered[j].extensionName, wanted_extensions[i]) == 0 &&
                !is_left_off(options, wanted_extensions[i])) {
                names[count++] = wanted_extensions[i];
                note_offered(wanted_extensions[i]);
            }
        }
    }
    free(offered);
    if (options->presents)
        names[count++] = "VK_KHR_swapchain";
    if (options->extension)
        names[count++] = options->extension;
    return count;
}

static uint32_t queue_count_of(const SessionOptions *options) {
    return !session.driver ? 1 : options->queue_count ? options->queue_count : SESSION_QUEUES;
}

VkResult create_device(VkPhysicalDevice physical_device, const SessionOptions *options, VkDevice *device) {
    static const float priorities[DRIVER_UNIVERSAL_QUEUES] = {0};
    uint32_t family_count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(physical_device, &family_count, NULL);
    VkDeviceQueueCreateInfo queues[FAMILY_COUNT];
    for (uint32_t i = 0; i < FAMILY_COUNT; i++) {
        queues[i] = (VkDeviceQueueCreateInfo){.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                              .queueFamilyIndex = i,
                                              .queueCount = i ? 1 : queue_count_of(options),
                                              .pQueuePriorities = priorities};
    }
    FeatureBlock blocks[LENGTH_OF(known_features)] = {0};
    const char *extensions[LENGTH_OF(wanted_extensions) + 2];
    choose_features(physical_device, options, blocks);
    VkDeviceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = blocks,
        .queueCreateInfoCount = options->no_queues ? 0 : min_u32(family_count, FAMILY_COUNT),
        .pQueueCreateInfos = queues,
        .enabledExtensionCount = choose_extensions(physical_device, options, extensions),
        .ppEnabledExtensionNames = extensions,
    };
    if (options->more_features) {
        ((VkBaseOutStructure *)options->more_features)->pNext = &blocks->head;
        info.pNext = options->more_features;
    }
    return vkCreateDevice(physical_device, &info, NULL, device);
}

VkResult create_instance(const SessionOptions *options, VkInstance *instance) {
    static const char *const extensions[] = {"VK_EXT_debug_utils", "VK_EXT_debug_report", "VK_KHR_surface",
                                             "VK_EXT_headless_surface"};
    static const char *const ours[] = {OUR_LAYER, KHRONOS_LAYER};
    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                     .apiVersion = options->api_version ? options->api_version : VK_API_VERSION_1_3};
    VkInstanceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pNext = options->instance_chain,
        .pApplicationInfo = &application,
        .enabledLayerCount = options->no_layers || (harness.wrap && !options->layers[0])
                                 ? 0
                                 : 1U + (options->layers[0] ? options->layers[1] != NULL : harness.above_khronos),
        .ppEnabledLayerNames = options->layers[0] ? options->layers : ours,
        .enabledExtensionCount = options->presents ? LENGTH_OF(extensions) : 2,
        .ppEnabledExtensionNames = extensions,
    };
    return vkCreateInstance(&info, NULL, instance);
}

VkResult session_try_start(const SessionOptions *options) {
    char manifest[1024];
    (void)snprintf(manifest, sizeof(manifest), "%s/" MANIFEST_IN_TREE "%s",
                   options->layer_root  ? options->layer_root
                   : harness.layer_root ? harness.layer_root
                                        : LAYER_ROOT,
                   options->current_khronos || harness.above_khronos ? LIST_SEPARATOR CURRENT_KHRONOS_MANIFEST : "");
    setenv("VK_ADD_LAYER_PATH", manifest, 1);
    session = (Session){.driver = session.driver};
    VkResult result = create_instance(options, &session.instance);
    if (result != VK_SUCCESS) {
        session.instance = NULL;
        return result;
    }
    load_instance_commands(session.instance);
    if (options->presents && vkCreateHeadlessSurfaceEXT)
        MUST(vkCreateHeadlessSurfaceEXT(
            session.instance, &(VkHeadlessSurfaceCreateInfoEXT){VK_STRUCTURE_TYPE_HEADLESS_SURFACE_CREATE_INFO_EXT},
            NULL, &session.surface));
    MUST(vkEnumeratePhysicalDevices(session.instance, &(uint32_t){1}, &session.physical_device));
    result = create_device(session.physical_device, options, &session.device);
    if (result != VK_SUCCESS) {
        session.device = NULL;
        session_end();
        return result;
    }
    load_device_commands(session.device);
    for (uint32_t i = 0; !options->no_queues && i < SESSION_QUEUES; i++)
        vkGetDeviceQueue(session.device, 0, i % queue_count_of(options), &session.queues[i]);
    return VK_SUCCESS;
}

void session_end(void) {
    if (session.device)
        vkDestroyDevice(session.device, NULL);
    if (session.surface)
        vkDestroySurfaceKHR(session.instance, session.surface, NULL);
    if (session.instance)
        vkDestroyInstance(session.instance, NULL);
    session = (Session){.driver = session.driver};
}
