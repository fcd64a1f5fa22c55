#include "state/submission/image_reads.h"

enum { READ_FAULT_LIMIT = 32 }; // errors in one call, and as many warnings; the duplicate limit would hide any more

static bool is_sure_read(const ImageRead *read) {
    return read->reach & REACH_SURE;
}

// A view has one warning in a call.
static bool is_worth_telling(const ReadFaults *faults, const ImageRead *read) {
    uint32_t alike = 0;
    ARRAY_FOR_EACH (const ReadFault, fault, *faults) {
        if (!is_sure_read(read) && fault->read.view == read->view)
            return false;
        alike += is_sure_read(&fault->read) == is_sure_read(read);
    }
    return alike < READ_FAULT_LIMIT;
}

void image_read_judge(const ImageRead *read, Device *device, ReadFaults *faults) {
    if (resource_is_lost(read->view, read->view_life))
        return;
    WrongLayout wrong;
    if ((LOAD(read->view->found_layout) & ~FOUND_BY_NOT_KNOWING) == read->layout ||
        image_view_is_in(device, read->view, read->layout, &wrong)) {
        if (LOAD(read->view->found_layout) & FOUND_BY_NOT_KNOWING)
            STORE(device->image_reads_unjudged, LOAD(device->image_reads_unjudged) + 1);
        return;
    }
    if (is_worth_telling(faults, read) && !ARRAY_PUSH(*faults, (ReadFault){*read, wrong}))
        device_ran_out_of_memory(device);
    if (is_sure_read(read))
        image_view_forget_layout(device, read->view);
}
