/* What a callback may do. */
#include <shortrate.h>
#include <string.h>

#include "check.h"

static const sr_vasicek model = {0.3, 0.05, 0.02};
static sr_tally tally, checkpoint;
static int reports;

/* Reads the tally, calls the library, and keeps the first state that it sees. */
static uint32_t watch(void *context, uint64_t paths) {
    sr_estimate so_far;
    (void)context;
    CHECK(tally.paths == paths && sr_tally_estimate(&tally, &so_far) == SR_OK && so_far.paths == paths);
    if (reports++ == 0) checkpoint = tally;
    return 0;
}

int main(void) {
    const sr_simulation simulation = {.seed = 1, .paths = 30000, .horizon = 1, .steps = 100};
    sr_monte_carlo run = {.progress = watch};
    CHECK_OK(sr_vasicek_monte_carlo(&model, 0.03, &simulation, NULL, &run, NULL, 0, &tally));
    CHECK(reports == 3 && checkpoint.paths < tally.paths);

    run.progress = NULL;
    CHECK_OK(sr_vasicek_monte_carlo(&model, 0.03, &simulation, NULL, &run, NULL, 0, &checkpoint));
    CHECK(memcmp(&checkpoint, &tally, sizeof tally) == 0);
    return summarise_checks();
}
