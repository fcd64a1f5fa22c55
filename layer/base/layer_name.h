// The name under which the loader, the settings and the launcher know the layer.
#pragma once

#define LAYER_NAME "VK_LAYER_QUERY_checks"
