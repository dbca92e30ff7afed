/* Fits that trend or end on an edge, through both forms of each estimator. The figures are SciPy's. */
#include <shortrate.h>

#include "check.h"

static const double falling[] = {.05, .052, .05, .051, .046, .04, .036, .025};
static const double sliding[] = {.05, .049, .047, .046, .042, .04, .035, .031};
static const double rising[] = {.001, .001, .003, .008, .017, .03, .041, .053};
static const double calming[] = {.02, .028, .025, .033, .031, .036, .035, .038, .037, .039};
static const double zigzag[] = {.01, .05, .01, .05, .02};

static void statuses(void) {
    sr_fit fit;
    CHECK(sr_cir_fit(falling, NULL, 8, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &fit) == SR_THETA_AT_ZERO);
    CHECK(fit.converged && fit.theta == 0 && fit.observations == 8);
    CHECK_NEAR(fit.kappa, 0.32017, 1e-5);
    CHECK_NEAR(fit.sigma, 0.047452, 1e-6);
    CHECK_NEAR(fit.objective, 27.5305, 1e-4);

    CHECK(sr_cir_fit(sliding, NULL, 8, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &fit) == SR_THETA_AT_ZERO);
    CHECK_NEAR(fit.kappa, 0.25384, 1e-5);
    CHECK_NEAR(fit.objective, 34.5565, 1e-4);

    CHECK(sr_vasicek_fit(rising, NULL, 8, 0.25, 0, &fit) == SR_NO_MEAN_REVERSION && fit.converged);
    CHECK_NEAR(fit.kappa, -0.91357, 1e-5);
    CHECK_NEAR(fit.theta, -0.014524, 1e-6);
    CHECK_NEAR(fit.sigma, 0.005191, 1e-6);

    CHECK(sr_ckls_fit(calming, NULL, 10, 0.25, 0, SR_QUASI_LIKELIHOOD, &fit) == SR_GAMMA_AT_ZERO);
    CHECK(fit.converged && fit.gamma == 0 && fit.kappa > 0 && fit.p_gamma_zero == 1);

    CHECK(sr_vasicek_fit(zigzag, NULL, 5, 0.25, 0, &fit) == SR_NO_PERSISTENCE && fit.kappa == 80);
    CHECK(sr_vasicek_fit(calming, NULL, 10, 0.25, 1, &fit) == SR_SHORT_HISTORY && fit.kappa == 0);
}

static void regression(void) {
    sr_vasicek model;
    CHECK_OK(sr_vasicek_fit_ols(rising, 8, 0.25, &model));
    CHECK_NEAR(model.kappa, -0.91357, 1e-5);
    CHECK(sr_vasicek_fit_ols(zigzag, 5, 0.25, &model) == SR_NO_PERSISTENCE && isnan(model.kappa));
    sr_fit edge;
    CHECK(sr_vasicek_fit(zigzag, NULL, 5, 0.25, 0, &edge) == SR_NO_PERSISTENCE && edge.kappa == 80);
    /* With no memory the rates after the first are a sample of the stationary law. */
    CHECK_NEAR(edge.theta, 0.0325, 1e-10);
    CHECK_NEAR(edge.sigma * edge.sigma / (2 * edge.kappa), 3.1875e-4, 1e-11);
    CHECK(sr_vasicek_fit_ols(zigzag, 3, 0.25, &model) == SR_TOO_FEW_OBSERVATIONS && isnan(model.kappa));
}

static void flags_and_options(void) {
    sr_flagged_fit found;
    CHECK_OK(sr_cir_fit_with(falling, NULL, 8, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, NULL, &found));
    CHECK(found.on_bound == SR_THETA && !found.trending);
    CHECK_OK(sr_vasicek_fit_with(rising, NULL, 8, 0.25, 1, NULL, &found));
    CHECK(!found.on_bound && found.trending && !found.bias_corrected);

    const sr_fit_options bounds = {.bounded = SR_KAPPA | SR_GAMMA, .kappa = {0.1, 0.5}, .gamma = {1, 1}};
    CHECK_OK(sr_ckls_fit_with(calming, NULL, 10, 0.25, 0, SR_QUASI_LIKELIHOOD, &bounds, &found));
    CHECK(found.on_bound == SR_KAPPA && found.fit.kappa == 0.5 && found.fit.gamma == 1 && found.fit.gamma_error == 0);
    CHECK(sr_cir_fit_with(calming, NULL, 10, 0.25, 0, SR_MAXIMUM_LIKELIHOOD, &bounds, &found) == SR_BAD_BOUNDS);
    CHECK(isnan(found.fit.kappa) && !found.on_bound);

    const double times[] = {0, 0.125, 0.25, 0.75, 1, 1.125, 1.5, 1.75};
    const sr_fit_options trading = {.clock = SR_TRADING_DAYS};
    CHECK_OK(sr_vasicek_fit_with(rising, times, 8, 0, 0, &trading, &found));
    CHECK_NEAR(found.fit.kappa, -0.91357, 1e-5);
}

int main(void) {
    statuses();
    regression();
    flags_and_options();
    return summarise_checks();
}
