/* The checks of VK_LAYER_QUERY_checks, linked into a program. For C and C++. */
#ifndef VK_QUERY_CHECKS_H
#define VK_QUERY_CHECKS_H

#include <vulkan/vulkan_core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Takes the vkGetInstanceProcAddr of the loader, and returns the one to use in its place. Every function that is
 * fetched through that is checked. Fetch them all through it, vkCreateInstance included: the checks know only the
 * objects that they saw being created. Returns NULL for NULL. */
PFN_vkGetInstanceProcAddr query_checks_wrap(PFN_vkGetInstanceProcAddr get_instance_proc_addr);

#ifdef __cplusplus
}
#endif

#endif
