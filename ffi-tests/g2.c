/* G2++ from C: a bond, a European, a Bermudan, and a calibration to its own prices. */
#include <math.h>
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>

enum { YEARS = 10, EXPIRIES = 3, TENORS = 3, QUOTES = EXPIRIES * TENORS };

static void require(int holds, const char *what) {
    if (holds) return;
    fprintf(stderr, "g2: %s\n", what);
    exit(1);
}

static void succeed(sr_status status) { require(status == SR_OK, sr_status_message(status)); }

static double *room(size_t len) {
    double *workspace = malloc(len * sizeof *workspace);
    require(workspace != NULL, "out of memory");
    return workspace;
}

typedef struct {
    sr_period periods[YEARS];
    sr_leg legs[2];
    sr_right rights[YEARS];
} swaption;

static sr_trade payer(swaption *to, double start, size_t years, size_t dates) {
    for (size_t i = 0; i < years; i++) {
        const double from = start + (double)i;
        to->periods[i] = (sr_period){.start = from, .end = from + 1, .payment = from + 1, .fraction = 1, .notional = 1};
        to->periods[i].gearing = 1;
        to->rights[i] = (sr_right){.start = from, .end = from, .kind = SR_BUY};
    }
    to->legs[0] = (sr_leg){to->periods, years, SR_RECEIVE, SR_TERM_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE};
    /* A spread of -3% on the index stands for the fixed leg when the trade is priced. */
    for (size_t i = 0; i < years; i++) to->periods[i].rate = -0.03;
    return (sr_trade){to->legs, 1, to->rights, dates};
}

static double price(const sr_g2 *model, const sr_trade *trade) {
    size_t len;
    sr_trade_price found;
    succeed(sr_g2_trade_workspace_len(model, trade, NULL, &len));
    double *workspace = room(len);
    succeed(sr_g2_trade_price(model, NULL, trade, NULL, workspace, len, &found));
    free(workspace);
    return found.price;
}

static void check_prices(const sr_g2 *model) {
    static const double times[] = {2, 3, 4, 5, 6};
    swaption parts;
    double plain;
    succeed(sr_g2_swaption(model, SR_CALL, 0.03, times, 5, &plain));
    sr_trade trade = payer(&parts, 2, 4, 1);
    require(fabs(price(model, &trade) - plain) < 1e-14, "a European trade is not the plain swaption");
    double cap;
    succeed(sr_g2_cap(model, SR_CALL, 0.03, times, 5, &cap));
    trade = payer(&parts, 2, 4, 4);
    const double bermudan = price(model, &trade);
    require(plain < bermudan && bermudan < cap, "a Bermudan is not between its European and its cap");
}

static void check_calibration(const sr_g2 *model) {
    static const double expiries[EXPIRIES] = {0.5, 3, 10};
    static const size_t tenors[TENORS] = {1, 4, YEARS};
    static swaption parts[QUOTES];
    static sr_period fixed[QUOTES][YEARS];
    sr_trade_quote quotes[QUOTES];
    for (size_t i = 0; i < QUOTES; i++) {
        const size_t years = tenors[i % TENORS];
        sr_trade trade = payer(&parts[i], expiries[i / TENORS], years, 1);
        /* A quote needs a fixed rate of its own. */
        for (size_t year = 0; year < years; year++) {
            parts[i].periods[year].rate = 0;
            fixed[i][year] = parts[i].periods[year];
            fixed[i][year].rate = 0.03;
        }
        parts[i].legs[1] = (sr_leg){fixed[i], years, SR_PAY, SR_FIXED_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE};
        trade.legs_len = 2;
        quotes[i] = (sr_trade_quote){.trade = trade, .value = price(model, &trade), .is_price = 1};
    }
    size_t len;
    succeed(sr_g2_calibration_workspace_len(quotes, NULL, QUOTES, &len));
    double *workspace = room(len);
    sr_quote_report report;
    sr_g2_calibration fit;
    succeed(sr_g2_calibrate(&model->curve, NULL, quotes, NULL, QUOTES, NULL, workspace, len, NULL, 0, &report, &fit));
    require(fabs(fit.kappa - model->kappa) < 1e-6 && fabs(fit.rho - model->rho) < 1e-6, "the fit is not the model");
    require(fabs(fit.second_sigma - model->second_sigma) < 1e-8 && fit.on_bound == 0, "the second factor is wrong");

    const sr_g2_calibration_options options = {.bounded = SR_RHO, .rho = {-0.5, 1}};
    succeed(sr_g2_calibrate(&model->curve, NULL, quotes, NULL, QUOTES, &options, workspace, len, NULL, 0, &report, &fit));
    require(fit.rho == -0.5 && fit.on_bound == SR_RHO, "the bound on rho is not reported");
    quotes[2].value = -1;
    const sr_status status =
        sr_g2_calibrate(&model->curve, NULL, quotes, NULL, QUOTES, NULL, workspace, len, NULL, 0, &report, &fit);
    require(status == SR_BAD_PRICE && report.refused == 3 && isnan(fit.kappa), "a bad quote is not named");
    free(workspace);
}

int main(void) {
    static const double pillar = 1, rate = 0.03;
    const sr_g2 model = {0.5, 0.01, 0.05, 0.012, -0.7, {&pillar, &rate, 1, SR_LINEAR_ZERO}};
    const sr_g2_state today = {rate, 0};
    double bond;
    succeed(sr_g2_zcb(&model, 0, &today, 7, &bond));
    require(fabs(bond - exp(-7 * rate)) < 1e-15, "the curve is not repriced");
    check_prices(&model);
    check_calibration(&model);
    return 0;
}
