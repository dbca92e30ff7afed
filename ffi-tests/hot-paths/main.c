/* Runs the hot path named on the command line and prints its units of work, for Callgrind to count. */
#include <shortrate.h>
#include <stdio.h>
#include <string.h>

#include "options.h"
#include "trades.h"

enum { COUNT = 1000, PATHS = 256, STEPS = 252 };
static const sr_vasicek vasicek = {0.3, 0.05, 0.02};
static const sr_cir cir = {0.3, 0.05, 0.1};
static double taus[COUNT], out[PATHS * (STEPS + 1)];

#define ON(name, calls, units_per_call, call)                          \
    if (!strcmp(argv[1], name)) {                                      \
        for (int i = 0; i < (calls); i++)                              \
            if ((call) != SR_OK) return 1;                             \
        return printf("%d\n", (calls) * (units_per_call)) < 0;         \
    }

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    if (!strcmp(argv[1], "level")) return puts(sr_simd_level()) < 0;
    for (int i = 0; i < COUNT; i++) taus[i] = 0.03 * (i + 1);
    const size_t len = sizeof out / sizeof *out;
    const sr_simulation terminal = {.paths = PATHS, .horizon = 1, .steps = STEPS, .record_every = STEPS};
    const sr_simulation stored = {.paths = PATHS, .horizon = 1, .steps = STEPS};
    const sr_simulation single = {.paths = 1, .horizon = 1, .steps = STEPS};
    const sr_simulation tiny = {.paths = 1, .horizon = 1, .steps = 1};

    ON("vasicek_euler_terminal", 1, PATHS * STEPS, sr_vasicek_simulate(&vasicek, 0.03, &terminal, out, len))
    ON("vasicek_euler_stored", 1, PATHS * STEPS, sr_vasicek_simulate(&vasicek, 0.03, &stored, out, len))
    ON("vasicek_euler_one_path", 100, STEPS, sr_vasicek_simulate(&vasicek, 0.03, &single, out, len))
    ON("vasicek_euler_one_step", 100, 1, sr_vasicek_simulate(&vasicek, 0.03, &tiny, out, len))
    ON("cir_euler_terminal", 1, PATHS * STEPS, sr_cir_simulate(&cir, 0.03, &terminal, out, len))
    const sr_simulation smooth = {.paths = 64, .horizon = 21, .steps = STEPS, .scheme = SR_SMOOTH_EXACT};
    const sr_simulation quadratic = {.paths = 64, .horizon = 21, .steps = STEPS, .scheme = SR_QUADRATIC_EXPONENTIAL};
    const sr_cir near_zero = {0.1, 0.1, 0.5};
    ON("cir_smooth_exact", 1, 64 * STEPS, sr_cir_simulate(&cir, 0.03, &smooth, out, len))
    ON("cir_smooth_exact_near_zero", 1, 64 * STEPS, sr_cir_simulate(&near_zero, 0.03, &smooth, out, len))
    ON("cir_quadratic_exponential", 1, 64 * STEPS, sr_cir_simulate(&cir, 0.03, &quadratic, out, len))

    const sr_hull_white fitted = {0.05, 0.008, {taus, taus, 150, SR_LOG_LINEAR_DISCOUNT}};
    const sr_curve *curve = &fitted.curve;
    ON("curve_zcb", COUNT, 1, sr_curve_zcb(curve, taus[i] / 7, out))
    ON("curve_zcb_batch", 10, 150, sr_curve_zcb_batch(curve, taus, 150, out))
    ON("hull_white_zcb", COUNT, 1, sr_hull_white_zcb(&fitted, 0.5, 0.03, taus[i] / 8, out))
    double terms[150], yields[150];
    for (int i = 0; i < 150; i++) {
        terms[i] = i + 1;
        yields[i] = 0.034 - 0.1 / (i + 9);
    }
    sr_curve built;
    ON("cubic_curve_from_par", 1, 150,
       sr_curve_build(terms, yields, 150, SR_SEMIANNUAL_PAR_YIELDS, SR_MONOTONE_CUBIC, out, len, &built))

    const sr_simulation monthly = {.paths = PATHS, .horizon = 1.5, .steps = 18, .scheme = SR_EXACT};
    ON("hull_white_scenarios", 1, PATHS * 18, sr_hull_white_scenarios(&fitted, &monthly, NULL, taus, 10, 0, out, len))
    const sr_economy_index indices[] = {{.sigma = 0.2}, {.sigma = 0.1}, {.kind = SR_PRICE_INDEX, .kappa = 0.3, .sigma = 0.01}};
    const sr_economy economy = {.tenors = taus, .tenors_len = 10, .indices = indices, .indices_len = 3};
    const sr_simulation one_year = {.paths = PATHS, .horizon = 1, .steps = 12, .scheme = SR_EXACT};
    static double workspace[2000];
    ON("economy_scenarios", 1, PATHS * 12,
       sr_hull_white_economy_scenarios(&fitted, &one_year, NULL, &economy, workspace, 2000, out, len))
    const sr_stepwise_hull_white stepwise = {0.05, terms, yields + 1, 30, 0, fitted.curve};
    const sr_simulation thirty_years = {.paths = 128, .horizon = 30, .steps = 360, .scheme = SR_EXACT};
    ON("stepwise_hull_white_paths", 1, 128 * 360, sr_stepwise_hull_white_simulate(&stepwise, &thirty_years, out, len))

    const sr_simulation sobol = {.paths = PATHS, .horizon = 1, .steps = STEPS, .sampling = SR_SOBOL};
    const sr_simulation one_step = {.paths = 2048, .horizon = 1, .steps = 1, .scheme = SR_EXACT};
    const sr_monte_carlo bond = {.payoff = SR_BOND};
    sr_tally tally = {0};
    ON("monte_carlo_sobol", 1, PATHS * STEPS, sr_vasicek_monte_carlo(&vasicek, 0.03, &sobol, NULL, &bond, NULL, 0, &tally))
    ON("monte_carlo_one_step", 1, 2048, sr_vasicek_monte_carlo(&vasicek, 0.03, &one_step, NULL, &bond, NULL, 0, &tally))

    ON("vasicek_zcb_batch", 10, COUNT, sr_vasicek_zcb_batch(&vasicek, 0.03, taus, COUNT, out))
    ON("cir_zcb_batch", 10, COUNT, sr_cir_zcb_batch(&cir, 0.03, taus, COUNT, out))
    ON("vasicek_zcb", COUNT, 1, sr_vasicek_zcb(&vasicek, 0.03, taus[i], out))
    ON("cir_zcb", COUNT, 1, sr_cir_zcb(&cir, 0.03, taus[i], out))
    ON("vasicek_zcb_option", COUNT, 1, sr_vasicek_zcb_option(&vasicek, 0.03, SR_CALL, 0.8, 1 + taus[i] / 6, 6 + taus[i] / 6, out))
    ON("cir_zcb_option", COUNT, 1, sr_cir_zcb_option(&cir, 0.03, SR_CALL, 0.8, 1 + taus[i] / 6, 6 + taus[i] / 6, out))

    static float single_taus[COUNT], single_out[COUNT];
    for (int i = 0; i < COUNT; i++) single_taus[i] = (float)taus[i];
    const sr_vasicek_f32 single_vasicek = {0.3f, 0.05f, 0.02f};
    const sr_simulation_f32 single_terminal = {.paths = PATHS, .horizon = 1, .steps = STEPS, .record_every = STEPS};
    ON("single_euler_terminal", 1, PATHS * STEPS,
       sr_vasicek_simulate_f32(&single_vasicek, 0.03f, &single_terminal, single_out, COUNT))
    ON("single_zcb_batch", 10, COUNT, sr_vasicek_zcb_batch_f32(&single_vasicek, 0.03f, single_taus, COUNT, single_out))

    const option_market *market = make_option_market(SR_NORMAL);
    const double *years = market->pillars, *quarters = market->quarters;
    ON("hull_white_swaption", MATRIX, 1, hull_white_swaption(market, i, out))
    ON("vasicek_swaption", MATRIX, 1, sr_vasicek_swaption(&vasicek, 0.03, SR_PAYER, 0.045, &years[i / SIDE], 2 + i % SIDE, out))
    ON("cir_swaption", MATRIX, 1, sr_cir_swaption(&cir, 0.03, SR_PAYER, 0.045, &years[i / SIDE], 2 + i % SIDE, out))
    ON("hull_white_bond_option", 10, 1, sr_hull_white_bond_option(&market->model, SR_CALL, 0.3, 2, years, market->zero_rates, 20, out))
    ON("hull_white_caplet", 10, QUARTERS - 1, sr_hull_white_cap(&market->model, SR_CALL, 0.03, quarters, QUARTERS, out))
    ON("vasicek_caplet", 10, QUARTERS - 1, sr_vasicek_cap(&vasicek, 0.03, SR_CALL, 0.04, quarters, QUARTERS, out))
    ON("cir_caplet", 10, QUARTERS - 1, sr_cir_cap(&cir, 0.03, SR_CALL, 0.04, quarters, QUARTERS, out))
    ON("black_volatility", 100, 1, sr_forward_option_volatility(SR_CALL, 0.03 + 0.0003 * i, 0.03, 5, SR_BLACK, 0.003, out))
    ON("normal_volatility", 100, 1, sr_forward_option_volatility(SR_CALL, 0.03 + 0.0003 * i, 0.03, 5, SR_NORMAL, 0.003, out))
    ON("cap_volatility_caplet", 10, QUARTERS - 1,
       sr_curve_cap_volatility(&market->model.curve, SR_CALL, 0.03, quarters, QUARTERS, SR_BLACK, 0.05, out))
    ON("hull_white_normal_quote", 1, MATRIX, calibrate_hull_white(SR_NORMAL, 0, SR_BY_OWN_TERMS))
    ON("hull_white_black_quote", 1, MATRIX, calibrate_hull_white(SR_BLACK, 0, SR_BY_OWN_TERMS))
    ON("hull_white_relative_quote", 1, MATRIX, calibrate_hull_white(SR_BLACK, 0, SR_BY_RELATIVE_PRICE))
    ON("hull_white_cap_quote", 1, SIDE, calibrate_hull_white(SR_BLACK, 1, SR_BY_OWN_TERMS))
    ON("vasicek_yield_quote", 1, YIELDS, calibrate_to_yields(market, sr_vasicek_calibrate))
    ON("cir_yield_quote", 1, YIELDS, calibrate_to_yields(market, sr_cir_calibrate))

    ON("bermudan_trade", 1, EXPIRIES, price_bermudan(make_trade_market()))
    ON("stepwise_bootstrap", 1, EXPIRIES, bootstrap_sigmas(make_trade_market()))
    return 2;
}
