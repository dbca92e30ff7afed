/* The run that openmp.c and mpi.c share out: an Asian call on the CIR short rate. */
#include <shortrate.h>
#include <stdio.h>

/* Adds share number `share` of `shares` to a zeroed tally. */
static sr_status price_share(uint64_t paths, uint64_t share, uint64_t shares, sr_tally *tally) {
    const sr_cir model = {.kappa = 0.3, .theta = 0.05, .sigma = 0.2};
    const sr_monte_carlo run = {.payoff = SR_ASIAN_OPTION, .kind = SR_CALL, .strike = 0.04, .control_variate = 1};
    sr_simulation simulation = {.seed = 42, .horizon = 2, .steps = 104, .sampling = SR_ANTITHETIC};
    simulation.first_path = paths * share / shares;
    simulation.paths = paths * (share + 1) / shares - simulation.first_path;
    return sr_cir_monte_carlo(&model, 0.04, &simulation, NULL, &run, NULL, 0, tally);
}

static int report(sr_status status, const sr_tally *total) {
    sr_estimate estimate;
    if (status == SR_OK) status = sr_tally_estimate(total, &estimate);
    if (status != SR_OK) {
        fprintf(stderr, "%s\n", sr_status_message(status));
        return 1;
    }
    printf("%.17g +- %.17g from %llu paths\n", estimate.value, estimate.standard_error,
           (unsigned long long)estimate.paths);
    return 0;
}
