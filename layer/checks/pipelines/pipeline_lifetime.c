#include "checks/pipelines/pipeline_lifetime.h"

#include "checks/common/luck.h"
#include "checks/common/use_phrases.h"

Stamp find_busy_pipeline(const Call *call, void *busy_pipeline_search, Watermarks marks) {
    BusyPipelineSearch *search = busy_pipeline_search;
    search->use = pipeline_use_beyond(search->destroyed, call->device, marks);
    return search->use.stamp;
}

static const char *say_destroyed_pipeline(Call *call, const BusyPipelineSearch *found) {
    Text *text = call_temp_text(call);
    text_add(text, mention(call, &found->destroyed->base.object));
    if (found->use.pipeline != found->destroyed)
        text_format(text, ", a library of %s,", mention(call, &found->use.pipeline->base.object));
    return text_string(text);
}

static const char *say_pipeline_user(Call *call, const BusyPipelineSearch *found) {
    return say_unfinished_use(call, (Use){found->use.stamp, CMD_vkCmdBindPipeline},
                              (UseSubject){.object = &found->use.pipeline->base});
}

void report_busy_pipeline(Call *call, const void *busy_pipeline_search) {
    REPORT(call, RULE_RESOURCE_IN_FLIGHT, "%s is still in use by %s.",
           say_destroyed_pipeline(call, busy_pipeline_search), say_pipeline_user(call, busy_pipeline_search));
}

void warn_of_pipeline_idle_by_luck(Call *call, const void *busy_pipeline_search) {
    ADVISE_OF_LUCK(call, say_destroyed_pipeline(call, busy_pipeline_search),
                   say_pipeline_user(call, busy_pipeline_search));
}
