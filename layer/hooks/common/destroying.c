#include "hooks/common/destroying.h"

#include "checks/submission/destroying.h"
#include "hooks/common/idleness.h"

Device *destroy_resource(VkDevice handle, TableId table, uint64_t resource_handle, CallSite site) {
    static const IdleCheck check = {find_resource_use, report_resource_in_flight, warn_of_lucky_resource};
    Call call = {.device = device_find(handle), .site = site};
    Resource *resource = call.device ? device_child(call.device, table, resource_handle) : NULL;
    if (!resource)
        return call.device;
    catch_up(call.device, site);
    if (!object_table_has_aliases(&call.device->tables[table], &resource->base.object))
        (void)check_idle(&call, &check, &(ResourceSearch){.destroyed = resource}, NULL);
    if (call_stops(&call))
        return NULL;
    resource_destroy(resource, call.device, table, site);
    device_tell_of_no_memory(call.device, site.command);
    return call.device;
}
