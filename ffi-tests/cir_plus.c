/* CIR++ from C: its curve, its floor, and a calibration. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { QUOTES = 9 };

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

static void check_calibration(void) {
    static const double times[3][3] = {{1, 2, 3}, {4, 5, 6}, {10, 11, 12}};
    sr_option_quote quotes[QUOTES];
    sr_quote_report report;
    sr_calibration fit;
    for (int i = 0; i < QUOTES; i++) {
        const double strike = 0.025 + 0.007 * (i % 3);
        quotes[i] = (sr_option_quote){SR_SWAPTION_PRICE, SR_CALL, SR_NORMAL, 0, strike, 0, times[i / 3], 3};
        CHECK_OK(sr_cir_plus_swaption(&model, SR_CALL, strike, quotes[i].times, 3, &quotes[i].value));
    }
    CHECK_OK(sr_cir_plus_calibrate_quotes(&model.curve, quotes, NULL, NULL, QUOTES, SR_BY_NORMAL_VOLATILITY, NULL,
                                          NULL, 0, &report, &fit));
    CHECK_NEAR(fit.kappa, model.kappa, 1e-9);
    CHECK_NEAR(fit.theta, model.theta, 1e-9);
    CHECK_NEAR(fit.sigma, model.sigma, 1e-9);
    CHECK_NEAR(fit.r, model.x0, 1e-9);
}

int main(void) {
    double bond;
    CHECK_OK(sr_cir_plus_zcb(&model, 0, 0.03, 7, &bond));
    CHECK_NEAR(bond, exp(-0.21), 1e-15);
    CHECK(sr_cir_plus_zcb(&model, 0, 0.009, 7, &bond) == SR_RATE_BELOW_FLOOR);
    check_floor();
    check_calibration();
    return summarise_checks();
}
