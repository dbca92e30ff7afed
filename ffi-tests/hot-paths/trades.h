/* A 10-year Bermudan on two curves, and its co-terminal quotes. It pays fixed yearly, and receives half-yearly. */
#include <shortrate.h>

enum { EXPIRIES = 9, TRADE_PILLARS = 12, TRADE_ROOM = 1 << 17 };

typedef struct trade_market {
    double pillars[TRADE_PILLARS], discount_rates[TRADE_PILLARS], forecast_rates[TRADE_PILLARS];
    sr_curve discount, forecast;
    sr_period fixed[EXPIRIES], floating[2 * EXPIRIES];
    sr_leg legs[EXPIRIES][2];
    sr_right rights[EXPIRIES];
    sr_trade_quote quotes[EXPIRIES];
    double workspace[TRADE_ROOM];
} trade_market;

static sr_period period_from(double start, double length, double rate) {
    const double end = start + length;
    return (sr_period){.start = start, .end = end, .payment = end, .fraction = length, .notional = 1, .rate = rate, .gearing = 1};
}

static trade_market *make_trade_market(void) {
    static trade_market market;
    for (int i = 0; i < TRADE_PILLARS; i++) {
        market.pillars[i] = i + 1;
        market.discount_rates[i] = 0.034 - 0.06 / (i + 6);
        market.forecast_rates[i] = market.discount_rates[i] + 0.002;
    }
    market.discount = (sr_curve){market.pillars, market.discount_rates, TRADE_PILLARS, SR_LOG_LINEAR_DISCOUNT};
    market.forecast = (sr_curve){market.pillars, market.forecast_rates, TRADE_PILLARS, SR_LOG_LINEAR_DISCOUNT};
    for (int i = 0; i < 2 * EXPIRIES; i++) market.floating[i] = period_from(1 + 0.5 * i, 0.5, 0);
    for (size_t i = 0; i < EXPIRIES; i++) {
        const double expiry = (double)(i + 1);
        market.fixed[i] = period_from(expiry, 1, 0.033);
        market.rights[i] = (sr_right){.start = expiry, .end = expiry, .kind = SR_BUY};
        market.legs[i][0] = (sr_leg){.periods = &market.fixed[i], .n = EXPIRIES - i, .side = SR_PAY};
        market.legs[i][1] = (sr_leg){.periods = &market.floating[2 * i], .n = 2 * (EXPIRIES - i), .index = SR_TERM_RATE};
        market.quotes[i] = (sr_trade_quote){.trade = {market.legs[i], 2, &market.rights[i], 1},
                                            .value = 0.0085 - 0.0001 * expiry,
                                            .convention = SR_NORMAL,
                                            .is_at_the_money = 1};
    }
    return &market;
}

static sr_status price_bermudan(trade_market *market) {
    const sr_hull_white model = {0.03, 0.008, market->discount};
    const sr_trade bermudan = {market->legs[0], 2, market->rights, EXPIRIES};
    sr_trade_price price;
    return sr_hull_white_trade_price(&model, &market->forecast, &bermudan, 0, market->workspace, TRADE_ROOM, &price);
}

static sr_status bootstrap_sigmas(trade_market *market) {
    const sr_stepwise_calibration_options fit = {.kappa = 0.03};
    double times[EXPIRIES], sigmas[EXPIRIES];
    sr_quote_report report;
    sr_stepwise_calibration fitted;
    return sr_stepwise_hull_white_calibrate(&market->discount, &market->forecast, market->quotes, 0, EXPIRIES, &fit,
                                            market->workspace, TRADE_ROOM, times, EXPIRIES, sigmas, EXPIRIES, 0, 0, &report, &fitted);
}
