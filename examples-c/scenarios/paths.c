#include "paths.h"

#include <stdlib.h>

#include "interrupts.h"
#include "progress.h"
#include "rows.h"
#include "support.h"

/* Even, so that no antithetic pair is split. */
enum { BATCH_PATHS = 256 };

typedef struct {
    sr_simulation simulation;
    double *workspace;
    size_t workspace_len;
    double *scenarios;
    size_t scenarios_len;
} path_batch;

/* A step is exact at any length, so one a year has no bias. */
static sr_simulation yearly_steps(const run_settings *settings) {
    return (sr_simulation){.seed = settings->seed,
                           .horizon = settings->years,
                           .steps = settings->years,
                           .scheme = SR_EXACT,
                           .sampling = settings->sampling};
}

/* Names the file of assumptions if the economy is impossible. */
static void check_economy(const scenario_set *set, sr_status status) {
    const bool is_assumed = status == SR_NOT_POSITIVE_SEMIDEFINITE || status == SR_ARBITRAGE;
    if (is_assumed) fail_at(set->assumed.path, 0, "%s", sr_status_message(status));
    check(status);
}

sr_validation start_validation(const scenario_set *set) {
    const sr_simulation simulation = yearly_steps(&set->settings);
    const sr_economy *economy = &set->terms.economy;
    const sr_test_swaption *swaptions = set->fitted.swaptions;
    const size_t swaptions_len = swaptions_within(&set->fitted, set->settings.years);
    size_t len;
    check_economy(set, sr_economy_validation_len(economy, &simulation, NULL, swaptions, swaptions_len, &len));
    double *memory = allocate(len, sizeof *memory);
    sr_validation validation;
    check_economy(set, sr_stepwise_hull_white_start_validation(&set->fitted.model, &simulation, NULL, economy,
                                                               swaptions, swaptions_len, memory, len, &validation));
    return validation;
}

static path_batch new_batch(const scenario_set *set, uint64_t most_paths) {
    path_batch batch = {.simulation = yearly_steps(&set->settings)};
    batch.simulation.paths = most_paths;
    check(sr_economy_workspace_len(&set->terms.economy, &batch.simulation, &batch.workspace_len));
    check(sr_economy_scenarios_len(&set->terms.economy, &batch.simulation, &batch.scenarios_len));
    batch.workspace = allocate(batch.workspace_len, sizeof *batch.workspace);
    batch.scenarios = allocate(batch.scenarios_len, sizeof *batch.scenarios);
    return batch;
}

static void fill_batch(path_batch *batch, const scenario_set *set, uint64_t first, uint64_t count) {
    batch->simulation.first_path = first;
    batch->simulation.paths = count;
    check_economy(set, sr_stepwise_hull_white_economy_scenarios(
                           &set->fitted.model, &batch->simulation, NULL, &set->terms.economy, batch->workspace,
                           batch->workspace_len, batch->scenarios, batch->scenarios_len));
}

/* What to do with each batch. Any may be null. */
typedef struct {
    const sr_validation *add_to;
    const sr_validation *adjust_by;
    output_file *write_to;
} batch_uses;

static void stream(const scenario_set *set, path_range range, batch_uses uses) {
    path_batch batch = new_batch(set, BATCH_PATHS);
    const sr_simulation *simulation = &batch.simulation;
    for (uint64_t done = 0; done < range.count; done += simulation->paths) {
        stop_if_interrupted();
        show_progress(uses.write_to ? "Writing" : "Testing", done, range.count);
        const uint64_t left = range.count - done;
        fill_batch(&batch, set, range.first + done, left < BATCH_PATHS ? left : BATCH_PATHS);
        if (uses.add_to) check(sr_validation_add(uses.add_to, simulation, batch.scenarios, batch.scenarios_len));
        if (uses.adjust_by) {
            check(sr_validation_adjust(uses.adjust_by, simulation, batch.scenarios, batch.scenarios_len));
        }
        if (uses.write_to) write_rows(uses.write_to, simulation, batch.scenarios);
    }
    clear_progress();
    free(batch.workspace);
    free(batch.scenarios);
}

void make_scenarios(const scenario_set *set, const sr_validation *validation, output_file *file) {
    const run_settings *settings = &set->settings;
    const path_range tested = tested_paths(settings);
    const path_range written = settings->written;
    write_headings(file);
    if (!settings->is_adjusted && tested.first == written.first && tested.count == written.count) {
        stream(set, written, (batch_uses){.add_to = validation, .write_to = file});
        return;
    }
    /* A path has the same bits whenever it is made, so a second pass takes the place of keeping the set. */
    stream(set, tested, (batch_uses){.add_to = validation});
    stream(set, written, (batch_uses){.adjust_by = settings->is_adjusted ? validation : NULL, .write_to = file});
}

double *first_scenarios(const scenario_set *set, uint64_t paths) {
    path_batch batch = new_batch(set, paths);
    fill_batch(&batch, set, 0, paths);
    free(batch.workspace);
    return batch.scenarios;
}
