#include "checks/submission/execution.h"

#include "checks/commands/readiness.h"
#include "checks/common/phrases.h"
#include "checks/queries/counters.h"
#include "checks/queries/transfers.h"
#include "checks/resources/image_layouts.h"
#include "state/queries/slot_faults.h"

#include <string.h>

// Widens `run` to take in `fault`, if they are the same kind of fault and their slots touch.
static bool absorb(SlotFault *run, const SlotFault *fault) {
    if (run->rule != fault->rule || run->pool != fault->pool || run->use.command != fault->use.command ||
        run->earlier.command != fault->earlier.command || run->slots.first > range_end(fault->slots) ||
        fault->slots.first > range_end(run->slots))
        return false;
    uint64_t end = max_u64(range_end(run->slots), range_end(fault->slots));
    run->slots.first = min_u32(run->slots.first, fault->slots.first);
    run->slots.count = (uint32_t)(end - run->slots.first);
    return true;
}

static void add_fault(ExecutionCheck *check, const SlotFault *fault) {
    SlotFault *runs = check->faults.items;
    uint32_t index = 0;
    while (index < check->faults.count && !absorb(&runs[index], fault))
        index++;
    if (index == check->faults.count) {
        if (index < SLOT_FAULT_LIMIT && !ARRAY_PUSH(check->faults, *fault))
            device_ran_out_of_memory(check->call->device);
        return;
    }
    // It may have closed the gap to a later run.
    for (uint32_t later = index + 1; later < check->faults.count; later++) {
        if (absorb(&runs[index], &runs[later])) {
            ARRAY_REMOVE(check->faults, later, 1);
            return;
        }
    }
}

// For a slot on which the op breaks that rule.
static SlotFault describe_slot_fault(Rule rule, const Op *op, Stamp stamp, uint32_t pass, uint32_t slot) {
    QueryPool *pool = (QueryPool *)op->object;
    const QuerySlots *slots = &pool->slots;
    SlotFault fault = {.rule = rule,
                       .pool = pool,
                       .slots = {slot, 1},
                       .use = {op_slot_stamp(op, stamp, slot - op->slots.first), (Command)op->action.command},
                       .earlier = {0, COMMAND_COUNT}};
    if (op->action.kind == OP_WRITE) {
        uint32_t cell = query_slots_cell(slots, pass, slot);
        fault.pass = query_slots_pass(slots, pass);
        if (slots->states[cell] & CELL_WRITTEN)
            fault.earlier = query_slots_last_use(slots, USE_WRITE, cell);
        fault.is_in_one_render_pass = op->detail && stamp_queue(fault.earlier.stamp) == stamp_queue(stamp) &&
                                      fault.earlier.stamp > stamp - (uint64_t)op->detail * STAMP_STEP;
    } else {
        fault.pass = slot_missing_pass(pool, slot);
        fault.may_hang = op->action.flags & OP_WAITS;
        if (slots->states[slot] & CELL_RESET_PENDING)
            fault.earlier = query_slots_last_use(slots, USE_RESET, slot);
    }
    if ((rule == RULE_QUERY_NOT_RESET && !fault.is_in_one_render_pass) || rule == RULE_QUERY_UNINITIALISED)
        fault.suspect = recent_resets_find(&pool->resets, slot, fault.earlier.stamp);
    return fault;
}

static void examine(Judge *judge, const Op *op, Stamp stamp, uint32_t pass) {
    ExecutionCheck *check = (ExecutionCheck *)judge;
    if (LOAD(check->call->device->progress->device_lost))
        return;
    if (op->action.kind == OP_MEASURE) {
        check->bad_measure = check->bad_measure.object ? check->bad_measure : *op;
        check->bad_measure_stamp = check->bad_measure_stamp ? check->bad_measure_stamp : stamp;
        return;
    }
    for (uint32_t slot = op->slots.first; slot < range_end(op->slots); slot++) {
        Rule rule = slot_op_fault((const QueryPool *)op->object, op, pass, slot);
        if (rule == RULE_COUNT)
            continue;
        SlotFault fault = describe_slot_fault(rule, op, stamp, pass, slot);
        add_fault(check, &fault);
    }
}

static bool examine_use(Judge *judge, CommandBuffer *cb, const SetUse *use) {
    return check_set_use(((ExecutionCheck *)judge)->call, cb, use);
}

static void examine_descriptor(Judge *judge, const DrawnSet *drawn, const Need *need, Choice choice) {
    ExecutionCheck *check = (ExecutionCheck *)judge;
    (void)check_descriptor_use(check->call, &check->told, drawn, need, choice);
}

void execution_check_init(ExecutionCheck *check, Call *call) {
    memset(check, 0, offsetof(ExecutionCheck, told.items));
    check->judge.examine = examine;
    check->judge.examine_use = examine_use;
    check->judge.examine_descriptor = examine_descriptor;
    check->call = call;
}

void execution_check_discard(ExecutionCheck *check) {
    ARRAY_FINISH(check->faults);
    ARRAY_FINISH(check->judge.move_faults);
    ARRAY_FINISH(check->judge.read_faults);
    execution_check_init(check, check->call);
}

static const char *say_problem(Call *call, const SlotFault *fault) {
    bool has_earlier = fault->earlier.command != COMMAND_COUNT;
    const char *earlier = has_earlier ? say_earlier(call, fault->earlier) : "";
    const char *was = was_or_were(fault->slots);
    Text *text = call_temp_text(call);
    if (fault->rule == RULE_PASS_MISSING)
        text_format(text, "%s not submitted with counterPassIndex %u", was, fault->pass);
    else if (fault->rule == RULE_QUERY_UNAVAILABLE)
        text_format(text, "nothing has written since %s%s", has_earlier ? "the reset by " : "the last reset", earlier);
    else if (!has_earlier)
        text_format(text, "%s never reset", was);
    else
        text_format(text, "%s not reset after being written by %s", was, earlier);
    if (fault->rule == RULE_QUERY_NOT_RESET && has_earlier && fault->pool->passes > 1)
        text_format(text, ", with the same counterPassIndex, %u", fault->pass);
    if (fault->may_hang)
        text_add(text, ". With VK_QUERY_RESULT_WAIT_BIT, the GPU may wait for ever and hang");
    if (fault->is_in_one_render_pass)
        call_message(call)->fix = "Give each use inside a render pass a query index of its own: a query cannot be "
                                  "reset there. With multiview, each use takes one index per view.";
    return text_string(text);
}

COLD static void report_faults(ExecutionCheck *check) {
    Call *call = check->call;
    ARRAY_FOR_EACH (const SlotFault, fault, check->faults) {
        blame_submitted(call, fault->use);
        (void)FAULT_OF(call, fault->use.command, fault->rule, "%s, %s %s, which %s.%s", say_submitted(call, fault->use),
                       fault->rule == RULE_QUERY_NOT_RESET ? "writes" : "copies",
                       say_queries(call, fault->pool, fault->slots), say_problem(call, fault),
                       say_reset_to_change(call, fault->suspect));
    }
    if (check->bad_measure.object)
        report_bad_build(call, &check->bad_measure, check->bad_measure_stamp);
    report_move_faults(call, &check->judge.move_faults);
    report_read_faults(call, &check->judge.read_faults);
    execution_check_discard(check);
}

void execution_check_flush(ExecutionCheck *check) {
    if (UNLIKELY(check->faults.count || check->bad_measure.object || check->judge.move_faults.count ||
                 check->judge.read_faults.count))
        report_faults(check);
}

bool check_submitted(Call *call, CommandBuffer *cb, uint32_t pass, bool *suspended) {
    if (!check_executable(call, cb))
        return true;
    *suspended = check_not_suspended(call, cb, *suspended);
    return UNLIKELY(cb->counters.pool.object) && check_submitted_counters(call, cb, pass);
}
