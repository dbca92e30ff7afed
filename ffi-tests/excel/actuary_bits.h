/* The part of same_bits.c for the regulator's curves and for economies. */
#include "actuary.h"

/* Every pillar, the figure of the fit, and a price from the range as the next function reads it. */
static void same_curve(XLOPER12 found, const sr_curve *expected, const char *heading, double figure) {
    int same = has_shape(&found, 1 + (int)expected->n, 5) && is_number(under(&found, heading, 1), figure);
    for (int i = 0; same && i < (int)expected->n; i++)
        same = is_number(at(&found, 1 + i, 1), expected->times[i]) && is_number(at(&found, 1 + i, 2), expected->zero_rates[i]);
    CHECK(same);
    SAME(sr_curve_zcb(expected, 33.3, &value), "SR.MODEL.ZCB", found, N(33.3));
}

static void regulatory_curves(void) {
    static double rates[SR_MONTHLY_PILLARS];
    const double chosen[] = {1, 5, 10, 20, 60, 100}, liquid[] = {2, 10}, weights[] = {3, 1};
#define MONTHLY 0, 0, SR_MONOTONE_CUBIC
#define CHOSEN chosen, 6, SR_LOG_LINEAR_DISCOUNT
#define AT_CHOSEN column(chosen, 6), T("log linear")
    sr_smith_wilson_curve fitted;
    CHECK_OK(sr_smith_wilson_build(pillars, forecasts, PILLARS, SR_ANNUAL_PAR_YIELDS, 0.033, 0, MONTHLY, room, ROOM, rates,
                                   SR_MONTHLY_PILLARS, &fitted));
    same_curve(BUILD("SR.CURVE.SMITH_WILSON", SWAP_CURVE, N(0.033)), &fitted.curve, "alpha used", fitted.alpha);

    sr_curve published;
    const XLOPER12 from_qb = BUILD("SR.CURVE.FROM_QB", column(fitted.qb_times, (int)fitted.qb_len), column(fitted.qb, (int)fitted.qb_len),
                                   N(0.033), N(fitted.alpha), AT_CHOSEN);
    CHECK_OK(sr_curve_from_qb(fitted.qb_times, fitted.qb, fitted.qb_len, 0.033, fitted.alpha, CHOSEN, workspace, 8192, rates, 6, &published));
    same_curve(from_qb, &published, "alpha used", fitted.alpha);

    const sr_smith_wilson_options adjusted = {
        .last_liquid_point = 7, .convergence_point = 50, .credit_risk_adjustment = 0.001, .volatility_adjustment = 0.002};
    CHECK_OK(sr_smith_wilson_extend(&discount, 0.033, &adjusted, CHOSEN, room, ROOM, rates, 6, &fitted));
    same_curve(BUILD("SR.CURVE.SMITH_WILSON", DISCOUNT_CURVE, N(0.033), N(7), N(50), N(0.001), N(0.002), MISSING, AT_CHOSEN), &fitted.curve,
               "alpha used", fitted.alpha);
    const sr_smith_wilson_options given = {.alpha = 0.2, .credit_risk_adjustment = 0.001};
    CHECK_OK(sr_smith_wilson_build(years, annual, 5, SR_ANNUAL_RATES, 0.033, &given, CHOSEN, room, ROOM, rates, 6, &fitted));
    same_curve(BUILD("SR.CURVE.SMITH_WILSON", BUILD("SR.CURVE", CURVE, T("annual")), N(0.033), MISSING, MISSING, N(0.001), MISSING, N(0.2),
                     AT_CHOSEN), &fitted.curve, "alpha used", 0.2);

    sr_fsp_curve smoothed;
    const sr_fsp_options weighted = {.alpha = 0.2, .volatility_adjustment = 0.002}, own_llfr = {.llfr = 0.025, .has_llfr = 1};
    CHECK_OK(sr_fsp_extend(&discount, 0.033, 5, liquid, weights, 2, &weighted, CHOSEN, rates, 6, &smoothed));
    same_curve(BUILD("SR.CURVE.FSP", DISCOUNT_CURVE, N(0.033), N(5), MISSING, column(liquid, 2), column(weights, 2), N(0.002), N(0.2),
                     AT_CHOSEN), &smoothed.curve, "llfr used", smoothed.llfr);
    CHECK_OK(sr_fsp_extend(&discount, 0.033, 5, 0, 0, 0, &own_llfr, MONTHLY, rates, SR_MONTHLY_PILLARS, &smoothed));
    same_curve(BUILD("SR.CURVE.FSP", DISCOUNT_CURVE, N(0.033), N(5), N(0.025)), &smoothed.curve, "llfr used", 0.025);
}

enum { RECORD = 7, SCENARIO_YEARS = 3 };
static const char *const record_names[RECORD] = {"short_rate", "deflator", "zero_0.25y", "zero_10y", "Equity", "prices_inflation", "prices"};
static const double step_times[] = {1.5, 3}, step_sigmas[] = {0.2, 0.16}, correlations[] = {1, -0.1, 0.3, -0.1, 1, 0.05, 0.3, 0.05, 1};
static const sr_economy_index indices[] = {
    {.risk_premium = 0.03, .times = step_times, .sigmas = step_sigmas, .n = 2},
    {.kind = SR_PRICE_INDEX, .sigma = 0.008, .kappa = 0.3, .theta = 0.02, .inflation = 0.025}};
static const sr_economy economy = {0, zero_tenors, 2, indices, 2, correlations, 9, {0}};

static int has_scenarios(XLOPER12 *table, const double *scenarios, int paths) {
    const int records = paths * (SCENARIO_YEARS + 1);
    int same = has_shape(table, 1 + records, 2 + RECORD) && is_text(at(table, 0, 0), "scenario") && is_text(at(table, 0, 1), "year");
    for (int k = 0; same && k < RECORD; k++) same = is_text(at(table, 0, 2 + k), record_names[k]);
    for (int i = 0; same && i < records; i++) {
        same = is_number(at(table, 1 + i, 0), 1 + i / (SCENARIO_YEARS + 1)) && is_number(at(table, 1 + i, 1), i % (SCENARIO_YEARS + 1));
        for (int k = 0; k < RECORD; k++) same &= is_number(at(table, 1 + i, 2 + k), scenarios[i * RECORD + k]);
    }
    release(table);
    return same;
}

/* With the defaults: exact, monthly steps. */
#define SAME_SCENARIOS(m, model_range, ...)                                                                          \
    do {                                                                                                             \
        const sr_simulation monthly = {7, 0, 5, SCENARIO_YEARS, 12 * SCENARIO_YEARS, SR_EXACT, SR_PSEUDO_RANDOM, 12}; \
        CHECK_OK(sr_##m##_economy_scenarios(__VA_ARGS__, &monthly, 0, &economy, room, ROOM, workspace, 8192));       \
        CHECK(has_scenarios(CALL("SR.ECONOMY.SCENARIOS", model_range, ECONOMY, N(SCENARIO_YEARS), N(5), N(7)), workspace, 5)); \
    } while (0)

static void scenario_tables(void) {
    const sr_hull_white constant = {0.03, 0.008, discount};
    const sr_cir_plus shifted = {0.2, 0.04, 0.06, 0.02, discount};
    SAME_SCENARIOS(hull_white, CONSTANT_MODEL, &constant);
    SAME_SCENARIOS(cir_plus, SHIFTED_MODEL, &shifted);
    SAME_SCENARIOS(jump_vasicek, NORMAL_JUMPS, &normal_jumps, 0.03);

    /* Breakevens below the indices, a matrix with no labels, a price of risk and another scheme. */
    const sr_economy_index linked[] = {indices[0], {.kind = SR_PRICE_INDEX, .sigma = 0.008, .kappa = 0.3, .breakevens = forecast}};
    const sr_economy real_world = {0.1, zero_tenors, 2, linked, 2, correlations, 9, {0}};
    const sr_simulation quarterly = {0, 0, 64, SCENARIO_YEARS, 4 * SCENARIO_YEARS, SR_EULER, SR_SOBOL, 4};
    XLOPER12 typed = INDICES, plain = column(correlations, 9);
    *(XLOPER12 *)under(&typed, "theta", 3) = BLANK;
    *(XLOPER12 *)under(&typed, "inflation", 3) = BLANK;
    plain.val.array.rows = plain.val.array.columns = 3;
    CHECK_OK(sr_hull_white_economy_scenarios(&constant, &quarterly, 0, &real_world, room, ROOM, workspace, 8192));
    CHECK(has_scenarios(CALL("SR.ECONOMY.SCENARIOS", CONSTANT_MODEL, BUILD("SR.STACK", typed, FORECAST_CURVE), plain, column(zero_tenors, 2),
                             N(SCENARIO_YEARS), N(64), MISSING, N(4), T("euler"), T("sobol"), N(0.1)), workspace, 64));
}

static int has_validation(const XLOPER12 *table, const sr_validation *validation) {
    const uint32_t tests[] = {SR_MARTINGALE_TEST, SR_VOLATILITY_TEST, SR_CORRELATION_TEST, SR_SWAPTION_TEST};
    const char *const names[] = {"martingale", "volatility", "correlation", "swaption"};
    const char *const swaps[] = {"swap_1y", "swap_3y", "swap_1y", "swap_3y"};
    int same = 1, line = 1;
    for (int test = 0; test < 4; test++) {
        sr_validation_row rows[SCENARIO_YEARS * RECORD];
        size_t count = 0;
        CHECK_OK(sr_validation_rows_len(validation, tests[test], &count));
        CHECK_OK(sr_validation_rows(validation, tests[test], rows, SCENARIO_YEARS * RECORD));
        for (size_t i = 0; i < count; i++, line++) {
            const sr_validation_row *row = rows + i;
            const double figures[] = {row->time, row->expected, row->realised, row->standard_error, row->score};
            same &= is_text(at(table, line, 0), names[test]);
            same &= is_text(at(table, line, 1), tests[test] == SR_SWAPTION_TEST ? swaps[i] : record_names[row->column]);
            same &= is_text(at(table, line, 2), tests[test] == SR_CORRELATION_TEST ? record_names[row->other_column] : "");
            for (int k = 0; k < 5; k++) same &= is_number(at(table, line, 3 + k), figures[k]);
            const int has_given = tests[test] != SR_MARTINGALE_TEST && (tests[test] != SR_VOLATILITY_TEST || row->column > 0);
            same &= has_given ? is_number(at(table, line, 8), row->given) : is_text(at(table, line, 8), "");
        }
    }
    return same && has_shape(table, line, 10);
}

/* C makes the set at once, and the add-in in several pieces. */
static void divided_set(uint32_t paths, uint32_t steps_per_year) {
    const sr_g2 model = {0.5, 0.01, 0.04, 0.009, -0.6, discount};
    const sr_simulation whole = {7, 0, paths, SCENARIO_YEARS, steps_per_year * SCENARIO_YEARS, SR_EXACT, SR_ANTITHETIC, steps_per_year};
    /* Those of MATRIX that expire within the scenarios. */
    const sr_test_swaption swaptions[] = {{1, 1, 0, 0.0078, 0, 0}, {1, 3, 0, 0.0080, 0, 0}, {2, 1, 0, 0.0083, 0, 0}, {2, 3, 0, 0.0082, 0, 0}};
    size_t len, scratch_len, memory_len;
    CHECK_OK(sr_economy_scenarios_len(&economy, &whole, &len));
    CHECK_OK(sr_economy_workspace_len(&economy, &whole, &scratch_len));
    CHECK_OK(sr_economy_validation_len(&economy, &whole, 0, swaptions, 4, &memory_len));
    double *scenarios = allocated(len), *scratch = allocated(scratch_len), *memory = allocated(memory_len);
    sr_validation validation;
    CHECK_OK(sr_g2_economy_scenarios(&model, &whole, 0, &economy, scratch, scratch_len, scenarios, len));
    CHECK_OK(sr_g2_start_validation(&model, &whole, 0, &economy, swaptions, 4, memory, memory_len, &validation));
    CHECK_OK(sr_validation_add(&validation, &whole, scenarios, len));
#define SET G2_MODEL, ECONOMY, N(SCENARIO_YEARS), N(paths), N(7), N(steps_per_year), MISSING, T("antithetic"), MISSING
    press_escape_at_poll(NEVER);
    CHECK(has_scenarios(CALL("SR.ECONOMY.SCENARIOS", SET), scenarios, (int)paths) && polls > 2);
    CHECK(has_validation(CALL("SR.ECONOMY.VALIDATE", SET, MATRIX), &validation));
    CHECK_OK(sr_validation_adjust(&validation, &whole, scenarios, len));
    CHECK(has_scenarios(CALL("SR.ECONOMY.SCENARIOS", SET, B(1)), scenarios, (int)paths));
    free(scenarios);
    free(scratch);
    free(memory);
}

static void actuary(void) {
    regulatory_curves();
    scenario_tables();
    divided_set(9000, 12);
    /* An odd number of these paths fits in a piece, and a validation takes only whole pairs. */
    divided_set(40, 3400);
}
