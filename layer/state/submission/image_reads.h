// Holding what shaders read against the layouts that the images are in. The caller holds progress.lock.
#pragma once

#include "state/commands/uses.h"
#include "state/resources/image_tracking.h"

// A submitted draw's read of an image view, with all that a message says of it.
typedef struct {
    Stamp stamp;
    Resource *view;
    uint32_t view_life;
    ImageLayout layout; // that the descriptor was written with
    uint8_t type;       // its active type
    Reach reach;        // that the draw and the need have in common
    const Pipeline *pipeline;
    const Need *need; // while the pipeline has that life
    uint32_t pipeline_life;
    uint32_t element;
    uint64_t set; // its handle; 0 for a push
    RecordedCall drawn;
    KeptStack written_at;
    KeptStack pushed_at;
} ImageRead;

typedef struct {
    ImageRead read;
    WrongLayout wrong;
} ReadFault;

typedef ARRAY(ReadFault) ReadFaults;

// Adds a fault if the view is in another layout by now.
void image_read_judge(const ImageRead *read, Device *device, ReadFaults *faults);
