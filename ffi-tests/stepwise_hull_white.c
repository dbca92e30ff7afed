/* Hull-White with a stepwise sigma from C: a known price, its refusals, and outputs that lie over its four arrays. */
#include <math.h>
#include <shortrate.h>
#include <string.h>

#include "check.h"

enum { ARRAYS = 4, CELLS = 16, ROOM = 16384 };

/* Each array starts a row that is long enough to pass for any output. */
static double rows[ARRAYS][ROOM] = {{1, 3}, {0.02, 0.01}, {1, 10}, {0.03, 0.03}};
static const sr_stepwise_hull_white ho_lee = {
    .kappa = 0, .times = rows[0], .sigmas = rows[1], .n = 2, .curve = {rows[2], rows[3], 2, SR_LINEAR_ZERO}};

static void check_values(void) {
    const double variance = 0.02 * 0.02 * 1 + 0.01 * 0.01 * 4;
    double value;
    CHECK_OK(sr_stepwise_hull_white_variance(&ho_lee, 0, 0.03, 5, &value));
    CHECK_NEAR(value, variance, 1e-18);
    CHECK_OK(sr_stepwise_hull_white_theta(&ho_lee, 5, &value));
    CHECK_NEAR(value, variance, 1e-16);
    CHECK_OK(sr_stepwise_hull_white_variance(&ho_lee, 0.5, 0.03, 1, &value));
    CHECK_NEAR(value, 0.5 * (0.02 * 0.02 + 0.01 * 0.01), 1e-18);

    /* Black's formula at the money, for a bond with two years left. */
    const double spread = 2 * sqrt(variance);
    CHECK_OK(sr_stepwise_hull_white_zcb_option(&ho_lee, SR_CALL, exp(-0.06), 5, 7, &value));
    CHECK_NEAR(value, exp(-0.21) * erf(spread / sqrt(8)), 1e-15);
}

static sr_status refusal(sr_stepwise_hull_white model) {
    double value = 0;
    const sr_status status = sr_stepwise_hull_white_zcb(&model, 0, 0.03, 1, &value);
    CHECK(isnan(value));
    return status;
}

static void check_refusals(void) {
    const double from_zero[] = {0, 1}, negative[] = {0.01, -0.01};
    sr_stepwise_hull_white model = ho_lee;
    model.n = 0;
    CHECK(refusal(model) == SR_BAD_SIGMA_TIMES);
    model = ho_lee;
    model.times = from_zero;
    CHECK(refusal(model) == SR_BAD_SIGMA_TIMES);
    model = ho_lee;
    model.sigmas = negative;
    CHECK(refusal(model) == SR_BAD_SIGMA);
    model.sigmas = NULL;
    CHECK(refusal(model) == SR_NULL_INPUT);
    model = ho_lee;
    model.reserved = 1;
    CHECK(refusal(model) == SR_RESERVED);
}

/* Every kind of output, in turn at `out`. */
static void check_outputs(double *out, sr_status expected) {
    static double workspace[ROOM];
    static sr_cell cells[CELLS];
    const double taus[] = {1, 2};
    const sr_simulation simulation = {.paths = 2, .horizon = 4, .steps = 2, .scheme = SR_EXACT};
    const sr_monte_carlo bond = {.payoff = SR_BOND};
    sr_tally tally = {0};
    sr_pde_price price;
    CHECK(sr_stepwise_hull_white_monte_carlo(&ho_lee, &simulation, NULL, &bond, NULL, 0, (sr_tally *)out) == expected);
    CHECK(sr_stepwise_hull_white_monte_carlo(&ho_lee, &simulation, NULL, &bond, out, ROOM - 2, &tally) == expected);
    CHECK(sr_stepwise_hull_white_zcb_batch(&ho_lee, 0, 0.03, taus, 2, out) == expected);
    CHECK(sr_stepwise_hull_white_simulate(&ho_lee, &simulation, out, ROOM - 2) == expected);
    CHECK(sr_stepwise_hull_white_scenarios(&ho_lee, &simulation, NULL, taus, 2, 0, out, ROOM - 2) == expected);
    CHECK(sr_stepwise_hull_white_pde_swaption(&ho_lee, SR_PAYER, 0.03, taus, 2, NULL, 0, NULL, out, ROOM - 2, &price) == expected);
    CHECK(sr_stepwise_hull_white_fokker_planck(&ho_lee, 2, out, ROOM - 2, cells, CELLS) == expected);
    CHECK(sr_stepwise_hull_white_fokker_planck(&ho_lee, 2, workspace, ROOM, (sr_cell *)out, CELLS) == expected);
}

static void check_overlaps(void) {
    static double before[ROOM];
    for (int i = 0; i < ARRAYS; i++) {
        memcpy(before, rows[i], sizeof before);
        check_outputs(&rows[i][1], SR_OVERLAP);
        CHECK(memcmp(before, rows[i], sizeof before) == 0);
        check_outputs(&rows[i][2], SR_OK);
    }
}

int main(void) {
    check_values();
    check_refusals();
    check_overlaps();
    return summarise_checks();
}
