/* What a C caller learns about the quotes behind a wrecked fit or a refusal. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { QUOTES = 5 };

/* The forward from 1 to 2 years is 2 bp. */
static const double pillars[] = {1, 2, 5, 10, 20}, zero_rates[] = {0.0002, 0.0002, 0.003, 0.008, 0.012};
static const double years[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};
static const sr_curve curve = {.times = pillars, .zero_rates = zero_rates, .n = 5, .interpolation = SR_LOG_LINEAR_DISCOUNT};

static sr_option_quote at_the_money(size_t expiry, size_t tenor, double volatility) {
    sr_option_quote quote = {SR_SWAPTION_VOLATILITY, SR_PAYER, SR_BLACK, 0, 0, volatility, years + expiry, tenor + 1};
    CHECK_OK(sr_curve_par_rate(&curve, quote.times, quote.n, &quote.strike));
    return quote;
}

static void check_options(void) {
    sr_option_quote quotes[QUOTES] = {at_the_money(5, 5, 0.6), at_the_money(1, 1, 2), at_the_money(10, 5, 0.45),
                                      at_the_money(10, 10, 0.42), at_the_money(5, 10, 0.5)};
    const double all_but_second[QUOTES] = {1, 0, 1, 1, 1};
    double residuals[QUOTES] = {7, 7, 7, 7, 7};
    sr_quote_report report;
    sr_calibration fit, without;

    CHECK_OK(sr_hull_white_calibrate(&curve, quotes, NULL, QUOTES, NULL, NULL, 0, &fit));
    CHECK(fit.unidentified == (SR_KAPPA | SR_SIGMA));
    CHECK_OK(sr_hull_white_calibrate_quotes(&curve, quotes, NULL, NULL, QUOTES, SR_BY_OWN_TERMS, NULL, NULL, 0, &report, &fit));
    CHECK(report.suspect == 2 && report.refused == 0);
    CHECK_OK(sr_hull_white_calibrate_quotes(&curve, quotes, NULL, NULL, QUOTES, SR_BY_PRICE, NULL, NULL, 0, &report, &fit));
    CHECK(report.suspect == 0);
    CHECK_NEAR(fit.kappa, 0.030, 5e-4);
    CHECK_OK(sr_hull_white_calibrate(&curve, quotes, all_but_second, QUOTES, NULL, NULL, 0, &without));

    const sr_option_quote nonsense = {99, 99, 99, 99, NAN, NAN, NULL, 3};
    quotes[1] = nonsense;
    CHECK(sr_hull_white_calibrate_quotes(&curve, quotes, NULL, NULL, QUOTES, SR_BY_OWN_TERMS, NULL, residuals, QUOTES, &report,
                                         &fit) == SR_NULL_INPUT);
    CHECK(report.refused == 2 && residuals[0] == 7 && isnan(fit.kappa));
    CHECK_OK(sr_hull_white_calibrate(&curve, quotes, all_but_second, QUOTES, NULL, residuals, QUOTES, &fit));
    CHECK(fit.kappa == without.kappa && residuals[1] == 0);
}

static void check_yields(void) {
    const double yields[QUOTES] = {0.01, 0.015, 0.02, NAN, 0.03}, all_but_fourth[QUOTES] = {1, 1, 1, 0, 1};
    sr_quote_report report;
    sr_calibration fit;
    CHECK(sr_vasicek_calibrate(pillars, yields, NULL, QUOTES, NULL, NULL, 0, &fit) == SR_BAD_RATE);
    CHECK(sr_check_yield_quotes(pillars, yields, NULL, QUOTES, &report) == SR_BAD_RATE && report.refused == 4);
    CHECK(sr_check_yield_quotes(pillars, yields, all_but_fourth, QUOTES, &report) == SR_OK && report.refused == 0);
    CHECK_OK(sr_vasicek_calibrate(pillars, yields, all_but_fourth, QUOTES, NULL, NULL, 0, &fit));
}

int main(void) {
    check_options();
    check_yields();
    return summarise_checks();
}
