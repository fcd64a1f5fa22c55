// How the layer tells vk-query-checks what happened. The launcher names a file in this variable, and each instance
// appends a mark as things happen, so the marks outlive a program that ends abruptly.
#pragma once

#define LAUNCHER_STATUS_VARIABLE "VK_QUERY_CHECKS_LAUNCHER_STATUS"
#define LAUNCHER_MARK_LOADED "L"
#define LAUNCHER_MARK_ERROR "E"
