// What the test driver's files share.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"
#include "base/handle_key.h"
#include "base/numbers.h"
#include "driver/driver.h"
#include "support/posix.h"

#include <vulkan/vk_icd.h>

typedef struct {
    const char *name;
    PFN_vkVoidFunction function;
} DriverEntry;

#define ENTRY(name, function) \
    { #name, (PFN_vkVoidFunction)(function) }

extern TestDriver test_driver;
extern const DriverEntry device_entries[]; // ends with a NULL name

static inline VkResult reached(const char *command) {
    return test_driver.intercept ? test_driver.intercept(command) : VK_SUCCESS;
}
