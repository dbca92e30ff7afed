/* CIR++ from C: its curve, its floor, a calibration and the PDE. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { QUOTES = 9 };

static double workspace[1 << 14];
static const double pillars[] = {1}, zero_rates[] = {0.03};
static const sr_cir_plus model = {0.2, 0.05, 0.08, 0.02, {pillars, zero_rates, 1, SR_LINEAR_ZERO}};

static void check_floor(void) {
    const sr_cir state = {model.kappa, model.theta, model.sigma};
    sr_rate_floor found;
    double value;
    CHECK_OK(sr_cir_plus_rate_floor(&model, 1, &found));
    CHECK(found.lowest > 0 && found.first_negative == -1);
    CHECK_OK(sr_cir_plus_rate_floor(&model, 10, &found));
    CHECK(found.lowest < 0 && found.lowest_time == 10);
    CHECK_OK(sr_cir_forward(&state, model.x0, found.first_negative, &value));
    CHECK_NEAR(value, 0.03, 1e-16);
    CHECK_OK(sr_cir_plus_shift(&model, 10, &value));
    CHECK(value == found.lowest);
}

/* A payer swaption on two yearly periods. */
typedef struct {
    sr_period fixed[2], floating[2];
    sr_leg legs[2];
    sr_right right;
} swaption;

static sr_trade payer(swaption *parts, const double times[3], double strike) {
    for (int i = 0; i < 2; i++) {
        const sr_period period = {
            .start = times[i], .end = times[i + 1], .payment = times[i + 1], .fraction = 1, .notional = 1};
        parts->fixed[i] = period;
        parts->fixed[i].rate = strike;
        parts->floating[i] = period;
        parts->floating[i].gearing = 1;
    }
    parts->legs[0] = (sr_leg){.periods = parts->fixed, .n = 2, .side = SR_PAY};
    parts->legs[1] = (sr_leg){.periods = parts->floating, .n = 2, .index = SR_TERM_RATE};
    parts->right = (sr_right){.start = times[0], .end = times[0], .kind = SR_BUY};
    return (sr_trade){parts->legs, 2, &parts->right, 1};
}

static void check_calibration(void) {
    static const double times[3][3] = {{1, 2, 3}, {4, 5, 6}, {10, 11, 12}};
    swaption parts[QUOTES];
    sr_trade_quote quotes[QUOTES];
    for (int i = 0; i < QUOTES; i++) {
        const double strike = 0.025 + 0.007 * (i % 3);
        quotes[i] = (sr_trade_quote){.trade = payer(&parts[i], times[i / 3], strike), .is_price = 1};
        CHECK_OK(sr_cir_plus_swaption(&model, SR_CALL, strike, times[i / 3], 3, &quotes[i].value));
    }
    const sr_curve *curve = &model.curve;
    size_t len;
    double residuals[QUOTES];
    sr_quote_report report;
    sr_cir_plus_calibration fit;
    CHECK_OK(sr_cir_plus_calibration_workspace_len(quotes, NULL, QUOTES, &len));
    CHECK_OK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, NULL, workspace, len, residuals, QUOTES, &report, &fit));
    CHECK_NEAR(fit.kappa, model.kappa, 1e-9);
    CHECK_NEAR(fit.theta, model.theta, 1e-9);
    CHECK_NEAR(fit.sigma, model.sigma, 1e-9);
    CHECK_NEAR(fit.x0, model.x0, 1e-9);
    CHECK_NEAR(residuals[QUOTES - 1], 0, 1e-12);

    sr_cir_plus_calibration_options options = {.bounded = SR_X0, .x0 = {0, 0.01}};
    CHECK_OK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, &options, workspace, len, NULL, 0, &report, &fit));
    CHECK(fit.x0 == 0.01 && (fit.on_bound & SR_X0));
    options.bounded |= SR_RATE;
    CHECK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, &options, workspace, len, NULL, 0, &report, &fit) == SR_BAD_BOUNDS);
    CHECK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, NULL, workspace, len - 1, NULL, 0, &report, &fit) == SR_WORKSPACE_TOO_SHORT);
    CHECK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, NULL, workspace, len, workspace + 1, QUOTES, &report, &fit) == SR_OVERLAP);
    quotes[4].value = -1;
    CHECK(sr_cir_plus_calibrate(curve, NULL, quotes, NULL, QUOTES, NULL, NULL, 0, NULL, 0, &report, &fit) == SR_BAD_PRICE);
    CHECK(report.refused == 5 && isnan(fit.x0));
}

static void check_pde(void) {
    static const double times[] = {2, 3, 4, 5};
    size_t len;
    double expected;
    sr_pde_price found;
    CHECK_OK(sr_pde_workspace_len(NULL, &len));
    CHECK_OK(sr_cir_plus_swaption(&model, SR_CALL, 0.03, times, 4, &expected));
    CHECK_OK(sr_cir_plus_pde_swaption(&model, SR_CALL, 0.03, times, 4, times, 1, NULL, workspace, len, &found));
    CHECK_NEAR(found.price, expected, 1e-8);
}

int main(void) {
    double bond;
    CHECK_OK(sr_cir_plus_zcb(&model, 0, 0.03, 7, &bond));
    CHECK_NEAR(bond, exp(-0.21), 1e-15);
    CHECK(sr_cir_plus_zcb(&model, 0, 0.009, 7, &bond) == SR_RATE_BELOW_FLOOR);
    check_floor();
    check_calibration();
    check_pde();
    return summarise_checks();
}
