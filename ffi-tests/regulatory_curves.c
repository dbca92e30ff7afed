/* Regulatory curves from C: the default pillars, the Qb vector, and the rules for memory. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { QUOTES = 5, WORKSPACE = 2048 };

static const double ufr = 0.033;
static const double maturities[QUOTES] = {1, 2, 5, 15, 20}, rates[QUOTES] = {-0.002, 0.001, 0.008, 0.015, 0.016};
static const sr_curve market = {maturities, rates, QUOTES, SR_LOG_LINEAR_DISCOUNT};
static double workspace[WORKSPACE], zero_rates[SR_MONTHLY_PILLARS];

static void check_swaps(void) {
    static double second_workspace[WORKSPACE];
    const double times[] = {0, 7.5, 150};
    double annuity = 0, value, again[3];
    sr_smith_wilson_options options = {0};
    sr_smith_wilson_curve fitted;
    sr_curve published;
    size_t len;
    options.credit_risk_adjustment = 0.001;
    CHECK_OK(sr_smith_wilson_workspace_len(maturities, QUOTES, SR_ANNUAL_PAR_YIELDS, &len));
    CHECK(len <= WORKSPACE);
    CHECK(sr_smith_wilson_build(maturities, rates, QUOTES, SR_ANNUAL_PAR_YIELDS, ufr, &options, NULL, 0, SR_MONOTONE_CUBIC,
                                workspace, len - 1, zero_rates, SR_MONTHLY_PILLARS, &fitted) == SR_WORKSPACE_TOO_SHORT);
    CHECK(isnan(fitted.alpha) && !fitted.curve.n && !fitted.qb);
    CHECK_OK(sr_smith_wilson_build(maturities, rates, QUOTES, SR_ANNUAL_PAR_YIELDS, ufr, &options, NULL, 0,
                                   SR_MONOTONE_CUBIC, workspace, len, zero_rates, SR_MONTHLY_PILLARS, &fitted));
    CHECK(fitted.curve.n == SR_MONTHLY_PILLARS && fitted.curve.times[SR_MONTHLY_PILLARS - 1] == 150);
    CHECK(fitted.qb_len == 20 && fitted.qb_times[19] == 20);
    CHECK_NEAR(fitted.forward_gap, -1e-4, 1e-17);
    for (int year = 1; year <= 20; year++) {
        CHECK_OK(sr_curve_zcb(&fitted.curve, year, &value));
        annuity += value;
    }
    CHECK_NEAR((1 - value) / annuity, 0.015, 1e-16);

    CHECK_OK(sr_curve_from_qb(fitted.qb_times, fitted.qb, fitted.qb_len, ufr, fitted.alpha, times, 3, SR_MONOTONE_CUBIC,
                              second_workspace, WORKSPACE, again, 3, &published));
    CHECK(published.times == times && published.zero_rates == again && published.n == 3);
    CHECK_NEAR(again[1], zero_rates[89], 1e-15);
    CHECK_NEAR(again[2], zero_rates[SR_MONTHLY_PILLARS - 1], 1e-15);
    CHECK(sr_curve_from_qb(fitted.qb_times, fitted.qb, fitted.qb_len, ufr, fitted.alpha, times, 3, SR_MONOTONE_CUBIC,
                           workspace, WORKSPACE, again, 3, &published) == SR_OVERLAP);
}

static void check_extension(void) {
    sr_smith_wilson_curve fitted, refused;
    CHECK_OK(sr_smith_wilson_extend(&market, ufr, NULL, NULL, 0, SR_LINEAR_ZERO, workspace, WORKSPACE, zero_rates,
                                    SR_MONTHLY_PILLARS, &fitted));
    for (int i = 0; i < QUOTES; i++) CHECK(zero_rates[12 * (int)maturities[i] - 1] == rates[i]);
    CHECK(sr_smith_wilson_extend(&fitted.curve, ufr, NULL, NULL, 0, SR_LINEAR_ZERO, workspace, WORKSPACE, zero_rates,
                                 SR_MONTHLY_PILLARS, &refused) == SR_OVERLAP);
    CHECK(sr_smith_wilson_extend(&market, ufr, NULL, NULL, 0, SR_LINEAR_ZERO, workspace, WORKSPACE, workspace + 1,
                                 SR_MONTHLY_PILLARS, &refused) == SR_OVERLAP);
}

static void check_first_smoothing_point(void) {
    const double omega = log(1 + ufr), fifty = 50;
    sr_fsp_options options = {0};
    sr_fsp_curve extended;
    double rate;
    CHECK_OK(sr_fsp_extend(&market, ufr, 20, NULL, NULL, 0, NULL, &fifty, 1, SR_LINEAR_ZERO, &rate, 1, &extended));
    CHECK_NEAR(extended.llfr, 0.019, 1e-16);
    CHECK_NEAR(50 * rate, 20 * 0.016 + 30 * omega + (0.019 - omega) * (1 - exp(-0.11 * 30)) / 0.11, 1e-14);
    options.has_llfr = 1;
    CHECK_OK(sr_fsp_extend(&market, ufr, 20, NULL, NULL, 0, &options, &fifty, 1, SR_LINEAR_ZERO, &rate, 1, &extended));
    CHECK(extended.llfr == 0);
}

int main(void) {
    check_swaps();
    check_extension();
    check_first_smoothing_point();
    return summarise_checks();
}
