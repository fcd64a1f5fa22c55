#include "model/model.h"

#include <string.h>

#define FOR_EACH_PASS(pass, pool) for (int(pass) = 0; (pass) < ((pool) == COUNTER_POOL ? MODEL_PASSES : 1); (pass)++)

static bool has(const Nodes *nodes, int node) {
    return node != NONE && nodes->words[node / 64] >> (node & 63) & 1;
}

static void add(Nodes *nodes, int node) {
    nodes->words[node / 64] |= UINT64_C(1) << (node & 63);
}

static Nodes without(Nodes nodes, Nodes others) {
    for (int i = 0; i < MODEL_NODES / 64; i++)
        nodes.words[i] &= ~others.words[i];
    return nodes;
}

static bool is_empty(Nodes nodes) {
    return memcmp(&nodes, &(Nodes){{0}}, sizeof(nodes)) == 0;
}

static Nodes with(Nodes nodes, Nodes others) {
    for (int i = 0; i < MODEL_NODES / 64; i++)
        nodes.words[i] |= others.words[i];
    return nodes;
}

// NOLINTNEXTLINE(misc-no-recursion): the plainest way through a graph
static void add_with_implied(const Model *model, Nodes *nodes, int node) {
    if (node == NONE || has(nodes, node))
        return;
    add(nodes, node);
    for (int i = 0; i < 3; i++)
        add_with_implied(model, nodes, model->implies[node][i]);
}

static Nodes implied_by(const Model *model, int node) {
    Nodes nodes = {{0}};
    add_with_implied(model, &nodes, node);
    return nodes;
}

void model_prove(Model *model, int node) {
    add_with_implied(model, &model->proved, node);
}

static bool any_unproved(const Model *model, Nodes nodes) {
    return !is_empty(without(nodes, model->proved));
}

void model_init(Model *model) {
    memset(model, 0, sizeof(*model));
    for (ModelPool pool = 0; pool < MODEL_POOLS; pool++) {
        for (int slot = 0; slot < MODEL_SLOTS; slot++) {
            FOR_EACH_PASS (pass, pool)
                model->cells[pool][slot][pass] = (ModelCell){.write = NONE, .reset = NONE, .copy = NONE};
        }
    }
    for (int event = 0; event < MODEL_EVENTS; event++)
        model->event_nodes[event] = NONE;
}

int model_last_batch(const Model *model, int queue) {
    int batch = model->batch_count - 1;
    while (batch != NONE && model->batches[batch].queue != queue)
        batch--;
    return batch;
}

int model_signaller(const Model *model, int timeline, uint64_t value) {
    for (int batch = 0; batch < model->batch_count; batch++) {
        if (model->batches[batch].queue == timeline && model->batches[batch].signal_value >= value)
            return batch;
    }
    return NONE;
}

static int new_node(Model *model, int first, int second) {
    int node = model->node_count++;
    model->implies[node][0] = (int16_t)first;
    model->implies[node][1] = (int16_t)second;
    model->implies[node][2] = NONE;
    model->batch_of[node] = (uint8_t)model->batch_count;
    return node;
}

static bool is_stale(const Model *model, const ModelCell *cell) {
    return cell->stale && has(&cell->uses, cell->reset) && !has(&model->proved, cell->reset);
}

static unsigned reading_fault(const Model *model, ModelPool pool, int slot, unsigned uninitialised,
                              unsigned pass_missing, unsigned unwritten) {
    FOR_EACH_PASS (pass, pool) {
        const ModelCell *cell = &model->cells[pool][slot][pass];
        if (!cell->written)
            return !cell->initialised ? uninitialised : pool == COUNTER_POOL ? pass_missing : unwritten;
    }
    return 0;
}

static unsigned use_cell(Model *model, const ModelCommand *command, int node, ModelCell *cell) {
    Nodes rivals = without(without(cell->uses, model->proved), implied_by(model, node));
    unsigned said = is_empty(command->deed == DO_COPY ? without(rivals, cell->copies) : rivals) ? 0 : IS_A_RACE;
    cell->copy = command->deed == DO_COPY ? node : NONE;
    cell->result_was_copied = command->deed == DO_COPY && (cell->result_was_copied || command->needs_results);
    cell->was_read = false;
    if (command->deed == DO_COPY) {
        add(&cell->copies, node);
    } else if (command->deed == DO_RESET) {
        cell->stale = cell->written || (is_stale(model, cell) && model->batch_of[cell->reset] == model->batch_of[node]);
        cell->written = false;
        cell->reset = node;
    } else {
        if (!cell->initialised || cell->written)
            said |= command->target == TIMESTAMP_POOL ? SAYS_TIMESTAMP_NOT_RESET : SAYS_QUERY_NOT_RESET;
        cell->written = true;
        cell->write = node;
    }
    cell->initialised |= command->deed != DO_COPY;
    add(&cell->uses, node);
    return said;
}

static unsigned run_command(Model *model, const ModelBatch *batch, const ModelCommand *command, int node) {
    if (command->deed == DO_CHANGE_EVENT)
        model->event_nodes[command->target] = node;
    if (command->deed > DO_COPY)
        return 0;
    unsigned said = 0;
    for (int slot = command->first; slot < command->first + command->count; slot++) {
        if (command->deed == DO_COPY)
            said |= reading_fault(model, command->target, slot, SAYS_COPY_UNINITIALISED, SAYS_COPY_PASS_MISSING,
                                  command->needs_results ? SAYS_COPY_UNAVAILABLE : 0);
        FOR_EACH_PASS (pass, command->target) {
            if (command->deed != DO_WRITE || command->target != COUNTER_POOL || pass == batch->pass)
                said |= use_cell(model, command, node, &model->cells[command->target][slot][pass]);
        }
    }
    return said;
}

static bool has_run(const Model *model, int batch) {
    return batch != NONE && model->batches[batch].has_run;
}

static bool can_run(const Model *model, int index) {
    const ModelBatch *batch = &model->batches[index];
    for (int earlier = 0; earlier < index; earlier++) {
        if (model->batches[earlier].queue == batch->queue && !model->batches[earlier].has_run)
            return false;
    }
    if (batch->wait_timeline == HOST_TIMELINE)
        return model->host_value >= batch->wait_value;
    return batch->wait_timeline == NONE ||
           has_run(model, model_signaller(model, batch->wait_timeline, batch->wait_value));
}

static unsigned run_batch(Model *model, ModelBatch *batch) {
    batch->has_run = true;
    if (batch->wait_timeline != NONE && batch->wait_timeline != HOST_TIMELINE)
        model->implies[batch->begin_node][2] =
            (int16_t)model->batches[model_signaller(model, batch->wait_timeline, batch->wait_value)].signal_node;
    unsigned said = 0;
    for (int i = 0; i < batch->command_count; i++)
        said |= run_command(model, batch, &batch->commands[i], batch->begin_node + 1 + i);
    return batch->is_invalid ? said & IS_A_RACE : said;
}

unsigned model_release(Model *model) {
    unsigned said = 0;
    for (int index = 0; index < model->batch_count; index++) {
        if (!model->batches[index].has_run && can_run(model, index)) {
            said |= run_batch(model, &model->batches[index]);
            index = -1;
        }
    }
    return said;
}

unsigned model_submit(Model *model, const ModelBatch *batch) {
    int previous = model_last_batch(model, batch->queue);
    ModelBatch *added = &model->batches[model->batch_count];
    *added = *batch;
    added->begin_node =
        new_node(model, previous == NONE ? NONE : model->batches[previous].begin_node, batch->wait_node);
    int last = previous == NONE ? NONE : model->batches[previous].end_node;
    for (int i = 0; i < batch->command_count; i++) {
        const ModelCommand *command = &batch->commands[i];
        last = new_node(model, last, added->begin_node);
        if (command->deed == DO_BIND && command->generation == model->set_generations[command->target])
            add(&model->set_uses[command->target], last);
        else if (command->deed == DO_BIND)
            added->is_invalid = true;
    }
    added->end_node = new_node(model, last, added->begin_node);
    added->signal_node = added->end_node;
    if (batch->signal_has_no_stage) {
        int signalled = model->batch_count - 1;
        while (signalled != NONE &&
               (model->batches[signalled].queue != batch->queue || !model->batches[signalled].has_full_signal))
            signalled--;
        added->signal_node =
            new_node(model, added->begin_node, signalled == NONE ? NONE : model->batches[signalled].end_node);
    }
    model->batch_count++;
    return (added->is_invalid ? SAYS_NOT_EXECUTABLE : 0) |
           (can_run(model, model->batch_count - 1) ? run_batch(model, added) : 0);
}

static bool is_awaited_by_a_blocked_batch(const Model *model, ModelPool pool, int slot) {
    for (const ModelBatch *batch = model->batches; batch < model->batches + model->batch_count; batch++) {
        for (const ModelCommand *command = batch->commands;
             !batch->has_run && command < batch->commands + batch->command_count; command++) {
            if (command->deed <= DO_COPY && command->target == pool && slot >= command->first &&
                slot < command->first + command->count)
                return true;
        }
    }
    return false;
}

// What destroying a pool may overlook.
typedef enum { OVERLOOK_NOTHING, OVERLOOK_READ, OVERLOOK_READ_AND_COPIED } Leniency;

static bool is_in_flight(const Model *model, ModelPool pool, int slot, Leniency leniency) {
    FOR_EACH_PASS (pass, pool) {
        const ModelCell *cell = &model->cells[pool][slot][pass];
        Nodes uses = leniency ? without(cell->uses, cell->accepted) : cell->uses;
        if (any_unproved(model,
                         leniency == OVERLOOK_READ_AND_COPIED && cell->was_read ? without(uses, cell->copies) : uses))
            return true;
    }
    return is_awaited_by_a_blocked_batch(model, pool, slot);
}

unsigned model_host_reset(Model *model, ModelPool pool, int first, int count) {
    unsigned said = 0;
    for (int slot = first; slot < first + count; slot++) {
        said |= is_in_flight(model, pool, slot, OVERLOOK_NOTHING) ? SAYS_QUERIES_IN_FLIGHT : 0;
        FOR_EACH_PASS (pass, pool)
            model->cells[pool][slot][pass] =
                (ModelCell){.initialised = true, .write = NONE, .reset = NONE, .copy = NONE};
    }
    return said;
}

unsigned model_destroy_pool(const Model *model, ModelPool pool) {
    unsigned said = 0;
    for (int slot = 0; slot < MODEL_SLOTS; slot++) {
        if (is_in_flight(model, pool, slot, OVERLOOK_READ_AND_COPIED))
            return SAYS_QUERY_POOL_IN_FLIGHT;
        said |= is_in_flight(model, pool, slot, OVERLOOK_READ) ? SAYS_STILL_COPYING : 0;
    }
    return said;
}

unsigned model_end_sets(Model *model, int first, int count, unsigned if_in_flight) {
    unsigned said = 0;
    for (int set = first; set < first + count; set++) {
        said |= any_unproved(model, model->set_uses[set]) ? if_in_flight : 0;
        model->set_uses[set] = (Nodes){{0}};
        model->set_generations[set]++;
    }
    return said;
}

unsigned model_update_set(Model *model, int set) {
    model->set_generations[set]++;
    return any_unproved(model, model->set_uses[set]) ? SAYS_UPDATE_IN_FLIGHT : 0;
}

bool model_may_be_available(const Model *model, ModelPool pool, int slot) {
    bool available = true;
    FOR_EACH_PASS (pass, pool)
        available &= model->cells[pool][slot][pass].written || is_stale(model, &model->cells[pool][slot][pass]);
    return available;
}

bool model_may_be_unavailable(const Model *model, ModelPool pool, int slot) {
    bool unavailable = false;
    FOR_EACH_PASS (pass, pool) {
        const ModelCell *cell = &model->cells[pool][slot][pass];
        unavailable |= !cell->written || (has(&cell->uses, cell->write) && !has(&model->proved, cell->write));
    }
    return unavailable;
}

// What follows a cell's reset follows the whole command, and so all earlier uses of its slots.
static void credit_reset(Model *model, ModelPool pool, const ModelCell *seen, bool is_certain) {
    Nodes before_reset = seen->reset == NONE ? (Nodes){{0}} : implied_by(model, seen->reset);
    for (int slot = 0; seen->reset != NONE && slot < MODEL_SLOTS; slot++) {
        FOR_EACH_PASS (pass, pool) {
            ModelCell *cell = &model->cells[pool][slot][pass];
            if (cell->reset == seen->reset && is_certain)
                cell->uses = without(cell->uses, before_reset);
            if (cell->reset == seen->reset)
                cell->accepted = with(cell->accepted, before_reset);
        }
    }
}

static void credit_copy(Model *model, ModelPool pool, int node) {
    Nodes copy = {{0}};
    add(&copy, node);
    for (int slot = 0; slot < MODEL_SLOTS; slot++) {
        FOR_EACH_PASS (pass, pool) {
            ModelCell *cell = &model->cells[pool][slot][pass];
            if (cell->copy == node)
                credit_reset(model, pool, cell, true);
            cell->uses =
                without(cell->uses, cell->copy == node && cell->result_was_copied ? implied_by(model, node) : copy);
        }
    }
}

static const ModelCommand *command_at(const Model *model, int node) {
    const ModelBatch *batch = &model->batches[model->batch_of[node]];
    return node > batch->begin_node && node < batch->end_node ? &batch->commands[node - batch->begin_node - 1] : NULL;
}

// Whether a command that waits for the one stage comes after a barrier that holds back the other. MODEL_STAGES stands
// for a query that is begun and ended, which may be in any stage.
static bool is_behind(ModelStage waits_for, ModelStage held) {
    return held == AT_TOP || (held != AT_BOTTOM && (waits_for == held || waits_for == MODEL_STAGES));
}

// NOLINTNEXTLINE(misc-no-recursion): a chain of dependencies
static void prove_stage(Model *model, int node, ModelStage stage) {
    const ModelBatch *batch = &model->batches[model->batch_of[node]];
    model_prove(model, stage == AT_BOTTOM ? node : batch->begin_node);
    for (int earlier = node - 1; earlier >= 0 && !has(&model->proved, node); earlier--) {
        const ModelCommand *command = command_at(model, earlier);
        if (!command || model->batches[model->batch_of[earlier]].queue != batch->queue || has(&model->proved, earlier))
            continue;
        if (command->deed == DO_COPY && stage == AT_TRANSFER)
            credit_copy(model, command->target, earlier);
        if (command->deed >= DO_BARRIER && is_behind(stage, command->held_stage))
            prove_stage(model, command->deed == DO_BARRIER ? earlier : model->event_nodes[command->target],
                        command->stage);
    }
}

void model_see_command(Model *model, int node) {
    const ModelCommand *command = command_at(model, node);
    prove_stage(model, node,
                command->deed == DO_WRITE && command->target != TIMESTAMP_POOL ? MODEL_STAGES : command->stage);
}

static void credit_result(Model *model, ModelPool pool, ModelCell *seen, bool is_certain) {
    credit_reset(model, pool, seen, is_certain);
    seen->was_read = true;
    if (!seen->written)
        return;
    Nodes before_write = implied_by(model, seen->write);
    seen->accepted = with(seen->accepted, before_write);
    if (!is_certain)
        return;
    seen->uses = without(seen->uses, before_write);
    model_see_command(model, seen->write);
}

static unsigned check_read(const Model *model, const ModelRead *read) {
    unsigned said = 0;
    for (int slot = read->first; slot < read->first + read->count; slot++) {
        unsigned fault = reading_fault(model, read->pool, slot, SAYS_READ_UNINITIALISED, SAYS_READ_PASS_MISSING,
                                       read->waits ? SAYS_HANG : 0);
        // Waiting for a blocked batch would hang this one-threaded program.
        said |= !is_awaited_by_a_blocked_batch(model, read->pool, slot) ? fault : fault && read->waits ? IS_A_RACE : 0;
    }
    unsigned faults = said & ~(unsigned)IS_A_RACE;
    return (said & IS_A_RACE) | (faults & -faults); // the gravest alone
}

unsigned model_read(Model *model, const ModelRead *read) {
    unsigned said = check_read(model, read);
    unsigned range = ((1U << read->count) - 1) << read->first;
    // Without availability words, the application cannot tell which query was the one not ready.
    unsigned unavailable = read->has_words || !(read->unavailable & range) ? read->unavailable : range;
    for (int round = 0; !said && round <= MODEL_SLOTS; round++) {
        bool is_last_round = round == MODEL_SLOTS; // each before it may clear another slot of doubt
        for (int slot = read->first; slot < read->first + read->count; slot++) {
            FOR_EACH_PASS (pass, read->pool) {
                ModelCell *cell = &model->cells[read->pool][slot][pass];
                if (unavailable >> slot & 1) {
                    cell->stale = false;
                } else if (!is_stale(model, cell) && cell->written) {
                    credit_result(model, read->pool, cell, true);
                } else if (is_stale(model, cell) && is_last_round) {
                    credit_result(model, read->pool, cell, false);
                    said |= model->advised_of_stale[read->pool] ? 0 : SAYS_STALE;
                }
            }
        }
    }
    model->advised_of_stale[read->pool] |= said == SAYS_STALE;
    return said;
}
