#include "hooks/common/destroying.h"

#include "checks/common/luck.h"
#include "checks/submission/destroying.h"

Device *destroy_resource(VkDevice handle, TableId table, uint64_t resource_handle, CallSite site) {
    Call call = {.device = device_find(handle), .site = site};
    Resource *resource = call.device ? device_child(call.device, table, resource_handle) : NULL;
    if (!resource)
        return call.device;
    catch_up(call.device, site);
    resource_gather_holders(resource, call.device);
    ResourceUse use;
    do
        resource_find_use(resource, call.device, call.device->progress->finished, &use);
    while (UNLIKELY(use.stamp) && ask_driver_about(call.device, use.stamp, site));
    bool is_judged = !object_table_has_aliases(&call.device->tables[table], &resource->base.object);
    if (UNLIKELY(use.stamp) && is_judged)
        report_resource_in_flight(&call, resource, &use);
    else if (may_rest_on_luck(&call) && is_judged)
        advise_of_lucky_resource(&call, resource);
    if (call_stops(&call))
        return NULL;
    resource_destroy(resource, call.device, table, site);
    device_tell_of_no_memory(call.device, site.command);
    return call.device;
}
