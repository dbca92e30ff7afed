/* Vasicek with jumps from C: a law that is known, the causes of refusals, and an estimate. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { RATES = 200 };

/* With only jumps up, no diffusion and an intensity of kappa, the stationary law is exponential. */
static void check_law(void) {
    sr_jump_vasicek model = {
        .kappa = 1, .theta = 0.04, .intensity = 1, .jumps = SR_EXPONENTIAL_JUMPS,
        .up_probability = 1, .up_mean = 0.01, .down_mean = 0.01};
    double value;
    CHECK_OK(sr_jump_vasicek_cdf(&model, 0.04, 60, 0.06, &value));
    CHECK_NEAR(value, 1 - exp(-2), 1e-13);
    CHECK_OK(sr_jump_vasicek_quantile(&model, 0.04, 60, 0.5, &value));
    CHECK_NEAR(value, 0.04 + 0.01 * log(2), 1e-14);
    /* With many jumps, even this far quantile is well above the lowest rate. */
    model.intensity = 300;
    CHECK_OK(sr_jump_vasicek_quantile(&model, 0.04, 60, 1e-100, &value));
    CHECK_OK(sr_jump_vasicek_cdf(&model, 0.04, 60, value, &value));
    CHECK_NEAR(value, 1e-100, 1e-110);
}

static void check_infinite_bond(void) {
    const sr_jump_vasicek model = {
        .sigma = 0.01, .intensity = 1, .jumps = SR_EXPONENTIAL_JUMPS, .up_mean = 0.01, .down_mean = 0.125};
    const double times[] = {1, 5, 9};
    double value;
    CHECK_OK(sr_jump_vasicek_zcb(&model, 0.03, 7, &value));
    CHECK(sr_jump_vasicek_zcb(&model, 0.03, 8, &value) == SR_INFINITE_BOND);
    CHECK(sr_jump_vasicek_swaption(&model, 0.03, SR_CALL, 0.03, times, 3, &value) == SR_INFINITE_BOND);
    CHECK(isnan(value));
}

/* Small changes, and every tenth step a rise or a fall of about a quarter of a percent. */
static void check_estimate(void) {
    double rates[RATES] = {0.03};
    sr_jump_fit fit;
    sr_flagged_fit plain;
    for (int i = 1; i < RATES; i++) {
        const double jump = i % 10 != 0 ? 0 : i % 20 == 0 ? -0.0025 : 0.0025;
        rates[i] = rates[i - 1] + 0.0002 * sin(i * i) + jump;
    }
    CHECK_OK(sr_jump_vasicek_fit(rates, NULL, RATES, 0.004, SR_NORMAL_JUMPS, SR_CALENDAR_TIME, &fit));
    CHECK_OK(sr_vasicek_fit_with(rates, NULL, RATES, 0.004, 0, NULL, &plain));
    CHECK(fit.converged && fit.observations == RATES && fit.objective > plain.fit.objective + 100);
    CHECK_NEAR(fit.model.intensity, 25, fit.standard_errors.intensity);
    CHECK_NEAR(fit.model.deviation, 0.0025, fit.standard_errors.deviation);
    CHECK(sr_jump_vasicek_fit(rates, NULL, RATES, 0.004, 2, SR_CALENDAR_TIME, &fit) == SR_BAD_JUMP_KIND);
    CHECK(isnan(fit.objective));
}

int main(void) {
    check_law();
    check_infinite_bond();
    check_estimate();
    return summarise_checks();
}
