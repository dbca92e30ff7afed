/* Every worksheet function against the C function that it stands for. */
#include <shortrate.h>
#include <stdlib.h>

#include "../check.h"
#include "host.h"

static const double years[] = {1, 2, 3, 5, 10}, annual[] = {0.02, 0.024, 0.027, 0.031, 0.034}, dates[] = {1, 1.5, 2, 2.5, 3};
static const double amounts[] = {4, 4, 4, 4, 104}, volatilities[] = {0.2, 0.195, 0.19, 0.18, 0.17};
static double zero_rates[5], workspace[8192], value;
static sr_curve curve;

static void expect(XLOPER12 *result, int index, double expected, int line) {
    record_check(is_number(cell(result, index), expected), "the C API's bits", __FILE__, line);
    release(result);
}

/* The C call runs first, and leaves the expected number. */
#define SAME_AT(index, expected, c_call, ...) (CHECK_OK(c_call), expect(CALL(__VA_ARGS__), index, expected, __LINE__))
#define SAME(...) SAME_AT(0, value, __VA_ARGS__)
#define ARGUMENTS(...) __VA_ARGS__
#define CURVE column(years, 5), column(annual, 5)
#define AS_BUILT T("annual"), T("Monotone Cubic")
#define SCHEDULE N(1), N(3), N(2)

/* `today` and `now` begin the C calls; `first` and `last` surround the sheet's other arguments. */
#define SIMULATED(m, M, today, first, last)                                                                          \
    do {                                                                                                             \
        sr_simulation simulation = {7, 0, 3, 2, 8, SR_EULER, SR_PSEUDO_RANDOM, 0};                                   \
        sr_monte_carlo run = {SR_UP_AND_OUT, SR_CALL, 0.02, 0.05, 0, 0, 0, 0, 0, 0};                                 \
        sr_tally tally = {0};                                                                                        \
        sr_estimate estimate;                                                                                        \
        SAME_AT(5 * 3 + 2, workspace[2 * 9 + 5], sr_##m##_simulate(ARGUMENTS today, &simulation, workspace, 27),     \
                "SR." M ".SIMULATE", ARGUMENTS first, N(2), N(8), N(3), N(7), MISSING ARGUMENTS last);               \
        simulation.paths = 256, simulation.sampling = SR_SOBOL;                                                      \
        CHECK_OK(sr_##m##_monte_carlo(ARGUMENTS today, &simulation, 0, &run, 0, 0, &tally));                         \
        SAME_AT(1, estimate.value, sr_tally_estimate(&tally, &estimate), "SR." M ".MONTE_CARLO", ARGUMENTS first,    \
                T("up and out"), T("call"), N(0.02), N(2), N(8), N(256), N(0.05), N(7), MISSING, T("sobol") ARGUMENTS last); \
    } while (0)

#define CLOSED_FORM(m, M, today, now, first, last)                                                                   \
    do {                                                                                                             \
        sr_pde_price pde;                                                                                            \
        SIMULATED(m, M, today, first, last);                                                                         \
        SAME(sr_##m##_zcb(ARGUMENTS now, 7, &value), "SR." M ".ZCB", ARGUMENTS first, N(7) ARGUMENTS last);          \
        SAME(sr_##m##_yield(ARGUMENTS now, 7, &value), "SR." M ".YIELD", ARGUMENTS first, N(7) ARGUMENTS last);      \
        SAME(sr_##m##_forward(ARGUMENTS now, 7, &value), "SR." M ".FORWARD", ARGUMENTS first, N(7) ARGUMENTS last);  \
        SAME(sr_##m##_mean(ARGUMENTS now, 7, &value), "SR." M ".MEAN", ARGUMENTS first, N(7) ARGUMENTS last);        \
        SAME(sr_##m##_variance(ARGUMENTS now, 7, &value), "SR." M ".VARIANCE", ARGUMENTS first, N(7) ARGUMENTS last); \
        SAME(sr_##m##_pdf(ARGUMENTS now, 7, 0.04, &value), "SR." M ".PDF", ARGUMENTS first, N(7), N(0.04) ARGUMENTS last); \
        SAME(sr_##m##_cdf(ARGUMENTS now, 7, 0.04, &value), "SR." M ".CDF", ARGUMENTS first, N(7), N(0.04) ARGUMENTS last); \
        SAME(sr_##m##_quantile(ARGUMENTS now, 7, 0.9, &value), "SR." M ".QUANTILE", ARGUMENTS first, N(7), N(0.9) ARGUMENTS last); \
        SAME(sr_##m##_bond(ARGUMENTS today, dates, amounts, 5, &value), "SR." M ".BOND", ARGUMENTS first,            \
             column(dates, 5), column(amounts, 5) ARGUMENTS last);                                                   \
        SAME(sr_##m##_par_rate(ARGUMENTS today, dates, 5, &value), "SR." M ".PAR_RATE", ARGUMENTS first, SCHEDULE ARGUMENTS last); \
        SAME(sr_##m##_zcb_option(ARGUMENTS today, SR_PUT, 0.9, 1, 5, &value), "SR." M ".ZCB_OPTION", ARGUMENTS first, \
             T("Put"), N(0.9), N(1), N(5) ARGUMENTS last);                                                           \
        SAME(sr_##m##_bond_option(ARGUMENTS today, SR_CALL, 105, 1.2, dates, amounts, 5, &value), "SR." M ".BOND_OPTION", \
             ARGUMENTS first, T("call"), N(105), N(1.2), column(dates, 5), column(amounts, 5) ARGUMENTS last);       \
        SAME(sr_##m##_rate_option(ARGUMENTS today, SR_CALL, 0.03, 2, &value), "SR." M ".RATE_OPTION", ARGUMENTS first, \
             T("call"), N(0.03), N(2) ARGUMENTS last);                                                               \
        SAME(sr_##m##_cap(ARGUMENTS today, SR_FLOOR, 0.03, dates, 5, &value), "SR." M ".CAP", ARGUMENTS first,       \
             T("floor"), N(0.03), SCHEDULE ARGUMENTS last);                                                          \
        SAME(sr_##m##_swaption(ARGUMENTS today, SR_PAYER, 0.03, dates, 5, &value), "SR." M ".SWAPTION", ARGUMENTS first, \
             T("payer"), N(0.03), SCHEDULE ARGUMENTS last);                                                          \
        SAME_AT(0, pde.price, sr_##m##_pde_swaption(ARGUMENTS today, SR_RECEIVER, 0.03, dates, 5, 0, 0, 0, workspace, 8192, &pde), \
                "SR." M ".BERMUDAN", ARGUMENTS first, T("receiver"), N(0.03), SCHEDULE ARGUMENTS last);              \
    } while (0)

#define BY_PDE(m, M, model, first)                                                                                   \
    SIMULATED(m, M, (model, 0.03), first, ());                                                                       \
    SAME(sr_##m##_zcb(model, 0.03, 7, 0, workspace, 8192, &value), "SR." M ".ZCB", ARGUMENTS first, N(7));           \
    SAME(sr_##m##_yield(model, 0.03, 7, 0, workspace, 8192, &value), "SR." M ".YIELD", ARGUMENTS first, N(7))

static const sr_vasicek vasicek = {0.1, 0.05, 0.01};
static const sr_cir cir = {0.2, 0.05, 0.1};

static void models(void) {
    const sr_merton merton = {0.002, 0.01};
    const sr_ckls ckls = {0.3, 0.05, 1.2, 1.5};
    const sr_dothan dothan = {0.01, 0.2};
    const sr_hull_white fitted = {0.1, 0.01, curve};
    double r;
    CHECK_OK(sr_curve_forward(&curve, 0, &r));
    CLOSED_FORM(vasicek, "VASICEK", (&vasicek, 0.03), (&vasicek, 0.03), (N(0.1), N(0.05), N(0.01), N(0.03)), ());
    CLOSED_FORM(cir, "CIR", (&cir, 0.03), (&cir, 0.03), (N(0.2), N(0.05), N(0.1), N(0.03)), ());
    CLOSED_FORM(merton, "MERTON", (&merton, 0.03), (&merton, 0.03), (N(0.002), N(0.01), N(0.03)), ());
    CLOSED_FORM(hull_white, "HULL_WHITE", (&fitted), (&fitted, 0, r), (N(0.1), N(0.01), CURVE), (, AS_BUILT));
    BY_PDE(ckls, "CKLS", &ckls, (N(0.3), N(0.05), N(1.2), N(1.5), N(0.03)));
    BY_PDE(dothan, "DOTHAN", &dothan, (N(0.01), N(0.2), N(0.03)));
}

#define QUOTED(function, name, kind, word, number) \
    SAME(function(&curve, kind, 0.03, dates, 5, SR_BLACK, number, &value), name, CURVE, T(word), N(0.03), SCHEDULE, T("black"), N(number), AS_BUILT)
#define LATTICE CURVE, column(years, 5), column(volatilities, 5), N(0.5)

static void curves_and_lattices(void) {
    const sr_exercise window = {0, 2, 108, 0};
    sr_bdt_row rows[6];
    sr_bdt tree;
    SAME(sr_curve_zcb(&curve, 7, &value), "SR.CURVE.ZCB", CURVE, N(7), AS_BUILT);
    SAME(sr_curve_yield(&curve, 7, &value), "SR.CURVE.YIELD", CURVE, N(7), AS_BUILT);
    SAME(sr_curve_forward(&curve, 7, &value), "SR.CURVE.FORWARD", CURVE, N(7), AS_BUILT);
    QUOTED(sr_curve_cap_from_volatility, "SR.CURVE.CAP_FROM_VOLATILITY", SR_CAP, "cap", 0.2);
    QUOTED(sr_curve_cap_volatility, "SR.CURVE.CAP_VOLATILITY", SR_CAP, "cap", 0.01);
    QUOTED(sr_curve_swaption_from_volatility, "SR.CURVE.SWAPTION_FROM_VOLATILITY", SR_RECEIVER, "receiver", 0.2);
    QUOTED(sr_curve_swaption_volatility, "SR.CURVE.SWAPTION_VOLATILITY", SR_RECEIVER, "receiver", 0.01);

    SAME_AT(6 + 4, rows[4].lowest * rows[4].ratio, sr_bdt_fit(&curve, SR_YIELD_VOLATILITIES, years, volatilities, 5, 0.5, workspace, 14, rows, 6, &tree),
            "SR.BDT.FIT", LATTICE, N(6), MISSING, AS_BUILT);
    SAME(sr_bdt_zcb(&tree, 2.5, workspace, 14, &value), "SR.BDT.ZCB", LATTICE, N(2.5), T("yield"), AS_BUILT);
    SAME(sr_bdt_bond_option(&tree, SR_PUT, &window, 1, dates, amounts, 5, workspace, 14, &value), "SR.BDT.BOND_OPTION", LATTICE,
         T("put"), N(108), N(2), column(dates, 5), column(amounts, 5), T("american"), MISSING, AS_BUILT);
    SAME(sr_bdt_cap(&tree, SR_CAP, 0.03, dates, 5, workspace, 14, &value), "SR.BDT.CAP", LATTICE, T("cap"), N(0.03), SCHEDULE, MISSING, AS_BUILT);
    SAME(sr_bdt_swaption(&tree, SR_PAYER, 0.03, dates, 5, 0, 0, workspace, 14, &value), "SR.BDT.SWAPTION", LATTICE, T("payer"), N(0.03),
         SCHEDULE, T("bermudan"), MISSING, AS_BUILT);
}

static void fits(void) {
    static double history[400], times[400];
    const sr_simulation century = {3, 0, 1, 99.75, 399, SR_EXACT, SR_PSEUDO_RANDOM, 0};
    const sr_option_quote quotes[] = {{SR_SWAPTION_VOLATILITY, SR_PAYER, SR_NORMAL, 0, 0.03, 0.009, dates, 5},
                                      {SR_SWAPTION_VOLATILITY, SR_PAYER, SR_NORMAL, 0, 0.03, 0.0088, dates + 2, 3}};
    sr_calibration_options known_rate = {0};
    const sr_fit_options bounded = {
        .bounded = SR_KAPPA | SR_THETA | SR_GAMMA, .clock = SR_TRADING_DAYS, .kappa = {1, 2}, .theta = {0, 0.03}, .gamma = {1, 1}};
    sr_fit fit;
    sr_flagged_fit flagged;
    sr_calibration found;
    CHECK_OK(sr_cir_simulate(&cir, 0.05, &century, history, 400));
    for (int i = 0; i < 400; i++) times[i] = (i + i / 5) / 4.0;
    SAME_AT(4, fit.kappa, sr_vasicek_fit(history, 0, 400, 0.25, 1, &fit), "SR.VASICEK.FIT", column(history, 400), N(0.25), B(1));
    SAME_AT(8, fit.theta_error, sr_cir_fit(history, times, 400, 0, 0.01, 0, &fit), "SR.CIR.FIT", column(history, 400), column(times, 400), N(0.01));
    SAME_AT(25, fit.p_gamma_half, sr_ckls_fit(history, 0, 400, 0.25, 0, SR_GMM, &fit), "SR.CKLS.FIT", column(history, 400), N(0.25), MISSING, T("GMM"));
    SAME_AT(10, flagged.fit.sigma, sr_ckls_fit_with(history, times, 400, 0, 0, SR_QUASI_LIKELIHOOD, &bounded, &flagged), "SR.CKLS.FIT", column(history, 400),
            column(times, 400), MISSING, MISSING, T("trading"), RANGE(1, 2, N(1), N(2)), RANGE(2, 1, N(0), N(0.03)), N(1));

    known_rate.bounded = SR_RATE, known_rate.r.low = known_rate.r.high = 0.015;
    SAME_AT(4, found.kappa, sr_vasicek_calibrate(years, annual, 0, 5, &known_rate, 0, 0, &found), "SR.VASICEK.CALIBRATE", CURVE, MISSING, MISSING, MISSING, MISSING, N(0.015));
    SAME_AT(19, found.rms_error, sr_cir_calibrate(years, annual, years, 5, 0, 0, 0, &found), "SR.CIR.CALIBRATE", CURVE, column(years, 5));
    SAME_AT(16, found.risk_price, sr_vasicek_calibrate_risk_price(&vasicek, 0.02, years, annual, 0, 5, 0, 0, 0, &found),
            "SR.VASICEK.CALIBRATE_RISK_PRICE", N(0.1), N(0.05), N(0.01), N(0.02), CURVE);
    SAME_AT(16, found.risk_price, sr_cir_calibrate_risk_price(&cir, 0.02, years, annual, 0, 5, 0, 0, 0, &found),
            "SR.CIR.CALIBRATE_RISK_PRICE", N(0.2), N(0.05), N(0.1), N(0.02), CURVE);
    SAME_AT(10, found.sigma, sr_hull_white_calibrate(&curve, quotes, 0, 2, 0, 0, 0, &found), "SR.HULL_WHITE.CALIBRATE", CURVE, T("payer"),
            RANGE(1, 2, N(1), N(2)), RANGE(1, 2, N(3), N(3)), N(2), RANGE(1, 2, N(0.03), N(0.03)), RANGE(1, 2, N(0.009), N(0.0088)),
            T("normal"), MISSING, MISSING, MISSING, AS_BUILT);
}

static void shifted_quotes(void) {
    const double shifts[] = {0.02, 0.03};
    sr_option_quote quotes[] = {{SR_CAP_VOLATILITY, SR_FLOOR, SR_BLACK, 0, -0.005, 0.3, dates, 5},
                                {SR_CAP_VOLATILITY, SR_FLOOR, SR_BLACK, 0, 0.03, 0.15, dates + 2, 3}};
    const sr_option_quote price = {SR_SWAPTION_PRICE, SR_RECEIVER, 0, 0, -0.005, 0.0002, dates, 5};
    sr_quote_report report;
    sr_calibration found;
    SAME(sr_curve_quote_price(&curve, quotes, 0.02, &value), "SR.CURVE.CAP_FROM_VOLATILITY", CURVE, T("floor"), N(-0.005), SCHEDULE,
         T("black"), N(0.3), AS_BUILT, N(0.02));
    SAME(sr_curve_quote_volatility(&curve, &price, 0.02, SR_BLACK, &value), "SR.CURVE.SWAPTION_VOLATILITY", CURVE, T("receiver"),
         N(-0.005), SCHEDULE, T("black"), N(0.0002), AS_BUILT, N(0.02));
    SAME_AT(10, found.sigma, sr_hull_white_calibrate_quotes(&curve, quotes, 0, shifts, 2, SR_BY_RELATIVE_PRICE, 0, 0, 0, &report, &found),
            "SR.HULL_WHITE.CALIBRATE", CURVE, T("floor"), RANGE(1, 2, N(1), N(2)), RANGE(1, 2, N(3), N(3)), N(2),
            RANGE(1, 2, N(-0.005), N(0.03)), RANGE(1, 2, N(0.3), N(0.15)), T("black"), MISSING, MISSING, MISSING, AS_BUILT,
            column(shifts, 2), T("relative price"));
}

static double *allocated(size_t len) {
    double *memory = malloc(len * sizeof *memory);
    if (!memory) abort();
    return memory;
}

/* Each of these uses what is above it. */
#include "trade_bits.h"
#include "model_bits.h"
#include "actuary_bits.h"

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    open_add_in(argv[1], argv[2]);
    CHECK_OK(sr_curve_build(years, annual, 5, SR_ANNUAL_RATES, SR_MONOTONE_CUBIC, zero_rates, 5, &curve));
    models();
    curves_and_lattices();
    fits();
    shifted_quotes();
    trades();
    other_models();
    actuary();
    CHECK(is_text(CALL("SR.VERSION", MISSING), SR_VERSION));
    CHECK(is_text(CALL("SR.EXPLAIN", T("SR.CIR.ZCB"), N(0.2), N(0.05), N(0.1), N(-0.01), N(1)), sr_status_message(SR_NEGATIVE_RATE)));
    CHECK(uncalled_functions() == 0 && breaches == 0);
    return summarise_checks();
}
