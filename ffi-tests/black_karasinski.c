/* Black-Karasinski from C: a known price, a calibration, paths, and buffers that must lie apart. */
#include <math.h>
#include <shortrate.h>

#include "check.h"

enum { YEARS = 9, ROOM = 1 << 16 };

static double workspace[ROOM];
static const double pillars[] = {1}, zero_rates[] = {0.03};
static const sr_black_karasinski model = {0.05, 0.3, 0, {pillars, zero_rates, 1, SR_LINEAR_ZERO}};

typedef struct {
    sr_period fixed[YEARS], floating[YEARS];
    sr_leg legs[2];
    sr_right rights[YEARS];
} swaption;

/* To pay 3% for `n` years from year `first`, on the first `chances` of its dates. */
static sr_trade payer(swaption *out, size_t first, size_t n, size_t chances) {
    for (size_t i = 0; i < n; i++) {
        const double start = (double)(first + i), end = start + 1;
        out->floating[i] = (sr_period){.start = start, .end = end, .payment = end, .fraction = 1, .notional = 1, .gearing = 1};
        out->fixed[i] = out->floating[i];
        out->fixed[i].rate = 0.03;
        out->rights[i] = (sr_right){.start = start, .end = start, .kind = SR_BUY};
    }
    out->legs[0] = (sr_leg){.periods = out->fixed, .n = n, .side = SR_PAY};
    out->legs[1] = (sr_leg){.periods = out->floating, .n = n, .index = SR_TERM_RATE};
    return (sr_trade){out->legs, 2, out->rights, chances};
}

static double price(sr_trade trade) {
    size_t len;
    sr_trade_price found;
    CHECK_OK(sr_black_karasinski_trade_workspace_len(&model, &trade, NULL, &len));
    CHECK(len <= ROOM);
    CHECK_OK(sr_black_karasinski_trade_price(&model, NULL, &trade, NULL, workspace, len, &found));
    return found.price;
}

static void check_calibration(void) {
    swaption early, late;
    sr_trade_quote quotes[] = {{.trade = payer(&early, 1, 2, 1), .is_price = 1}, {.trade = payer(&late, 4, 3, 1), .is_price = 1}};
    for (int i = 0; i < 2; i++) quotes[i].value = price(quotes[i].trade);
    const sr_black_karasinski blank = {.curve = model.curve};
    size_t len;
    double residuals[2];
    sr_quote_report report;
    sr_calibration fit;
    CHECK_OK(sr_black_karasinski_calibration_workspace_len(&blank, quotes, NULL, 2, NULL, &len));
    CHECK_OK(sr_black_karasinski_calibrate(&blank, NULL, quotes, NULL, 2, NULL, NULL, workspace, len, residuals, 2, &report, &fit));
    CHECK_NEAR(fit.kappa, model.kappa, 1e-7);
    CHECK_NEAR(fit.sigma, model.sigma, 1e-7);
    CHECK_NEAR(residuals[1], 0, 1e-10);
    CHECK(!fit.on_bound && !fit.unidentified && !report.refused);

    CHECK(sr_black_karasinski_calibrate(&blank, NULL, quotes, NULL, 2, NULL, NULL, workspace, len, workspace + 1, 2, &report, &fit) == SR_OVERLAP);
    CHECK(sr_black_karasinski_calibrate(&blank, NULL, quotes, NULL, 2, NULL, NULL, workspace, len, &late.fixed[0].start, 2, &report, &fit) == SR_OVERLAP);
    quotes[1].value = -1;
    CHECK(sr_black_karasinski_calibrate(&blank, NULL, quotes, NULL, 2, NULL, NULL, NULL, 0, NULL, 0, &report, &fit) == SR_BAD_PRICE);
    CHECK(report.refused == 2 && isnan(fit.kappa));
}

static void check_paths(void) {
    sr_simulation simulation = {.paths = 1, .horizon = 5, .steps = 60, .scheme = SR_EXACT, .record_every = 30};
    size_t len;
    double rates[3], scenario[6];
    CHECK_OK(sr_black_karasinski_paths_workspace_len(&model, &simulation, 0, &len));
    CHECK_OK(sr_black_karasinski_simulate(&model, &simulation, 0, workspace, len, rates, 3));
    CHECK_OK(sr_black_karasinski_scenarios(&model, &simulation, NULL, 0, 0, workspace, len, scenario, 6));
    CHECK(rates[0] == 0.03 && rates[2] == scenario[4]);
    CHECK(sr_black_karasinski_simulate(&model, &simulation, 0, workspace, len, workspace + 9, 3) == SR_OVERLAP);
    CHECK(sr_black_karasinski_simulate(&model, &simulation, 0, workspace, len - 1, rates, 3) == SR_WORKSPACE_TOO_SHORT);

    static sr_tally tally;
    const sr_monte_carlo bond = {.payoff = SR_BOND};
    sr_estimate estimate;
    simulation.paths = 20000;
    CHECK_OK(sr_black_karasinski_monte_carlo(&model, &simulation, NULL, &bond, 0, workspace, len, &tally));
    CHECK_OK(sr_tally_estimate(&tally, &estimate));
    CHECK_NEAR(estimate.value, exp(-0.15), 4 * estimate.standard_error);
}

int main(void) {
    swaption bermudan;
    /* By quadrature: the first row of tests/reference/black_karasinski.csv. */
    CHECK_NEAR(price(payer(&bermudan, 1, YEARS, YEARS)), 0.0411849598756, 1e-8);
    check_calibration();
    check_paths();
    return summarise_checks();
}
