/* The part of same_bits.c for G2++, jumps and Black-Karasinski's paths, and for fits of constant parameters. */
#include "actuary.h"

#define JUMP_HEADINGS T("kappa"), T("theta"), T("sigma"), T("intensity"), T("rate")
#define JUMP_VALUES N(0.1), N(0.05), N(0.01), N(4), N(0.03)
#define NORMAL_JUMPS                                             \
    BUILD("SR.MODEL", T("jump vasicek"), MISSING, MISSING,       \
          RANGE(2, 7, JUMP_HEADINGS, T("mean"), T("deviation"), JUMP_VALUES, N(0.001), N(0.012)))
#define EXPONENTIAL_JUMPS                                                                                          \
    BUILD("SR.MODEL", T("jump vasicek"), MISSING, MISSING, RANGE(2, 5, JUMP_HEADINGS, JUMP_VALUES), MISSING,       \
          T("up probability"), N(0.4), T("up mean"), N(0.01), T("down mean"), N(0.008))
#define LOGNORMAL_MODEL BUILD("SR.MODEL", LOGNORMAL, T("shift"), N(0.01))
#define SHIFTED_MODEL BUILD("SR.MODEL", SHIFTED, T("x0"), N(0.02))

static const sr_jump_vasicek normal_jumps = {
    .kappa = 0.1, .theta = 0.05, .sigma = 0.01, .intensity = 4, .mean = 0.001, .deviation = 0.012};
static const sr_jump_vasicek exponential_jumps = {.kappa = 0.1, .theta = 0.05, .sigma = 0.01, .intensity = 4,
    .jumps = SR_EXPONENTIAL_JUMPS, .up_probability = 0.4, .up_mean = 0.01, .down_mean = 0.008};
static const sr_simulation three_paths = {7, 0, 3, 4, 8, SR_EXACT, SR_PSEUDO_RANDOM, 0};
static const sr_monte_carlo asian_call = {SR_ASIAN_OPTION, SR_CALL, 0.02, 0, 0, 0, 0, 0, 0, 0};

#define THREE_PATHS(model, quantity) "SR.MODEL.SIMULATE", model, N(4), N(8), N(3), N(7), T("exact"), quantity
/* `c_call` fills `tally`. */
#define SAME_ASIAN_CALL(c_call, model)                                                                            \
    do {                                                                                                          \
        sr_tally tally = {0};                                                                                     \
        sr_estimate estimate;                                                                                     \
        CHECK_OK(c_call);                                                                                         \
        SAME_AT(1, estimate.value, sr_tally_estimate(&tally, &estimate), "SR.MODEL.MONTE_CARLO", model, T("asian option"), \
                T("call"), N(0.02), N(4), N(8), N(3), MISSING, N(7), T("exact"));                                 \
    } while (0)

static void two_factors(void) {
    const sr_g2 model = {0.5, 0.01, 0.04, 0.009, -0.6, discount};
    sr_g2_state state = {0, 0};
    CHECK_OK(sr_curve_forward(&discount, 0, &state.r));
    SAME(sr_g2_zcb(&model, 0, &state, 7, &value), "SR.MODEL.ZCB", G2_MODEL, N(7));
    SAME_AT(0, 100 * value, sr_g2_zcb_option(&model, SR_PUT, 0.9, 1, 5, &value), "SR.MODEL.BOND_OPTION", G2_MODEL, T("put"), N(90), N(1),
            N(5), N(100));
    SAME_AT(5 * 3 + 2, room[(2 * 9 + 5) * 3 + 2], sr_g2_scenarios(&model, &three_paths, 0, pillars + 2, 1, 0, room, 81),
            THREE_PATHS(G2_MODEL, N(pillars[2])));
    SAME_ASIAN_CALL(sr_g2_monte_carlo(&model, &three_paths, 0, &asian_call, 0, 0, &tally), G2_MODEL);

    swaption parts;
    const sr_trade bermudan = payer(&parts, 1, YEARS, 0.03, YEARS);
    sr_trade_price price;
    size_t len;
    CHECK_OK(sr_g2_trade_workspace_len(&model, &bermudan, 0, &len));
    double *memory = allocated(len);
    CHECK_OK(sr_g2_trade_price(&model, &forecast, &bermudan, 0, memory, len, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", G2_MODEL, BERMUDAN), &price));
    free(memory);
}

static void jumps(const sr_jump_vasicek *model, XLOPER12 model_range, XLOPER12 law) {
    SAME(sr_jump_vasicek_zcb(model, 0.03, 7, &value), "SR.MODEL.ZCB", model_range, N(7));
    SAME(sr_jump_vasicek_bond_option(model, 0.03, SR_CALL, 105, 1.2, dates, amounts, 5, &value), "SR.MODEL.BOND_OPTION", model_range,
         T("call"), N(105), N(1.2), column(dates, 5), column(amounts, 5));
    SAME_AT(5 * 3 + 2, room[2 * 9 + 5], sr_jump_vasicek_simulate(model, 0.03, &three_paths, room, 27), THREE_PATHS(model_range, MISSING));
    SAME_ASIAN_CALL(sr_jump_vasicek_monte_carlo(model, 0.03, &three_paths, 0, &asian_call, 0, 0, &tally), model_range);

    const sr_simulation weekly = {3, 0, 1, 8, 400, SR_EXACT, SR_PSEUDO_RANDOM, 0};
    const int is_normal = model->jumps == SR_NORMAL_JUMPS;
    sr_jump_fit fit;
    CHECK_OK(sr_jump_vasicek_simulate(model, 0.03, &weekly, room, 401));
    CHECK_OK(sr_jump_vasicek_fit(room, 0, 401, 0.02, model->jumps, SR_CALENDAR_TIME, &fit));
    const XLOPER12 *table = CALL("SR.JUMP_VASICEK.FIT", column(room, 401), N(0.02), law);
    CHECK(has_shape(table, is_normal ? 9 : 10, 3) && is_number(at(table, 1, 1), fit.model.kappa));
    CHECK(is_number(at(table, 4, 1), fit.model.intensity) && is_number(at(table, 4, 2), fit.standard_errors.intensity));
    CHECK(is_text(at(table, 6, 0), is_normal ? "deviation" : "up_mean"));
    CHECK(is_number(at(table, 6, 1), is_normal ? fit.model.deviation : fit.model.up_mean));
    CHECK(is_number(at(table, is_normal ? 7 : 8, 1), fit.objective));
}

static void lognormal_paths(void) {
    const sr_black_karasinski model = {0.03, 0.2, 0.01, discount};
    SAME_AT(5 * 3 + 2, workspace[(2 * 9 + 5) * 2 + 1], sr_black_karasinski_scenarios(&model, &three_paths, 0, 0, 0, room, ROOM, workspace, 54),
            THREE_PATHS(LOGNORMAL_MODEL, T("deflator")));
    SAME_ASIAN_CALL(sr_black_karasinski_monte_carlo(&model, &three_paths, 0, &asian_call, 0, room, ROOM, &tally), LOGNORMAL_MODEL);
}

typedef struct {
    const char *name;
    uint32_t bit;
    double value;
} fitted_parameter;

/* The values, the residuals, and the names in each of the two lists. */
static int has_fit(XLOPER12 fitted, const fitted_parameter *parameters, int count, const double *residuals, double rms_error,
                   uint32_t on_bound, uint32_t unidentified) {
    int same = is_number(under(&fitted, "rms error", 1), rms_error);
    int bound_row = 1, vague_row = 1;
    for (const fitted_parameter *one = parameters; one < parameters + count; one++) {
        same &= is_number(under(&fitted, one->name, 1), one->value);
        if (on_bound & one->bit) same &= is_text(under(&fitted, "on a bound", bound_row++), one->name);
        if (unidentified & one->bit) same &= is_text(under(&fitted, "not determined", vague_row++), one->name);
    }
    same &= (on_bound || is_text(under(&fitted, "on a bound", 1), "")) && (unidentified || is_text(under(&fitted, "not determined", 1), ""));
    for (int i = 0; i < MOST_QUOTES; i++) same &= is_number(under(&fitted, "residual", i + 1), residuals[i]);
    return same;
}

static void parameter_fits(void) {
    const double cells[][3] = {{1, 1, 0.0078}, {1, 3, 0.0080}, {2, 1, 0.0083}, {2, 3, 0.0082}, {4, 1, 0.0079}};
    swaption parts[MOST_QUOTES];
    sr_trade_quote quotes[MOST_QUOTES];
    for (int i = 0; i < MOST_QUOTES; i++) quotes[i] = at_the_money(parts + i, cells[i][0], (int)cells[i][1], cells[i][2]);
    double residuals[MOST_QUOTES];
    sr_quote_report report;

    sr_g2_calibration two;
    const sr_g2_calibration_options held_rho = {.bounded = SR_RHO, .rho = {-0.6, -0.6}};
    for (int is_held = 0; is_held < 2; is_held++) {
        CHECK_OK(sr_g2_calibrate(&discount, &forecast, quotes, 0, MOST_QUOTES, is_held ? &held_rho : 0, room, ROOM, residuals, MOST_QUOTES,
                                 &report, &two));
        const fitted_parameter found[] = {{"kappa", SR_KAPPA, two.kappa}, {"sigma", SR_SIGMA, two.sigma},
                                          {"second_kappa", SR_SECOND_KAPPA, two.second_kappa},
                                          {"second_sigma", SR_SECOND_SIGMA, two.second_sigma}, {"rho", SR_RHO, two.rho}};
        const XLOPER12 fitted = BUILD("SR.MODEL.CALIBRATE", G2_MODEL, MATRIX, MISSING, MISSING, is_held ? T("Rho") : MISSING);
        CHECK(has_fit(fitted, found, 5, residuals, two.rms_error, two.on_bound, two.unidentified));
        /* Five quotes cannot determine all that is sought, so the lists are put to use. */
        CHECK(two.on_bound | two.unidentified);
        const sr_g2 model = {two.kappa, two.sigma, two.second_kappa, two.second_sigma, two.rho, discount};
        SAME(sr_g2_zcb_option(&model, SR_PUT, 0.9, 1, 5, &value), "SR.MODEL.BOND_OPTION", fitted, T("put"), N(0.9), N(1), N(5), N(1));
    }

    sr_cir_plus_calibration shifted;
    const sr_cir_plus_calibration_options held_levels = {.bounded = SR_THETA | SR_X0, .theta = {0.04, 0.04}, .x0 = {0.02, 0.02}};
    CHECK_OK(sr_cir_plus_calibrate(&discount, &forecast, quotes, 0, MOST_QUOTES, &held_levels, room, ROOM, residuals, MOST_QUOTES, &report,
                                   &shifted));
    const fitted_parameter of_shifted[] = {
        {"kappa", SR_KAPPA, shifted.kappa}, {"theta", SR_THETA, 0.04}, {"sigma", SR_SIGMA, shifted.sigma}, {"x0", SR_X0, 0.02}};
    CHECK(has_fit(BUILD("SR.MODEL.CALIBRATE", SHIFTED_MODEL, MATRIX, MISSING, MISSING, RANGE(1, 3, T("x0"), BLANK, T("theta"))), of_shifted, 4,
                  residuals, shifted.rms_error, shifted.on_bound, shifted.unidentified));

    sr_calibration lognormal;
    const sr_black_karasinski start = {0.03, 0.2, 0.01, discount};
    CHECK_OK(sr_black_karasinski_calibrate(&start, &forecast, quotes, 0, MOST_QUOTES, 0, 0, room, ROOM, residuals, MOST_QUOTES, &report,
                                           &lognormal));
    const fitted_parameter of_lognormal[] = {{"kappa", SR_KAPPA, lognormal.kappa}, {"sigma", SR_SIGMA, lognormal.sigma}, {"shift", 0, 0.01}};
    CHECK(has_fit(BUILD("SR.MODEL.CALIBRATE", LOGNORMAL_MODEL, MATRIX), of_lognormal, 3, residuals, lognormal.rms_error, lognormal.on_bound,
                  lognormal.unidentified));
}

static void other_models(void) {
    two_factors();
    jumps(&normal_jumps, NORMAL_JUMPS, MISSING);
    jumps(&exponential_jumps, EXPONENTIAL_JUMPS, T("exponential"));
    lognormal_paths();
    parameter_fits();
}
