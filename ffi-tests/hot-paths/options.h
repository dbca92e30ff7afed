/* Options and their quotes, on a curve of 150 yearly pillars. Each function does one row's work and gives its status. */
#include <shortrate.h>

enum { OPTION_PILLARS = 150, SIDE = 10, MATRIX = SIDE * SIDE, QUARTERS = 4 * SIDE, YIELDS = 15 };

typedef struct option_market {
    double pillars[OPTION_PILLARS], zero_rates[OPTION_PILLARS], quarters[QUARTERS];
    sr_hull_white model;
    sr_option_quote swaptions[MATRIX], caps[SIDE];
} option_market;

/* Expiries and tenors of 1 to 10 years, and caps of 1 to 10 years, all near the money. */
static const option_market *make_option_market(uint32_t convention) {
    static option_market market;
    for (int i = 0; i < OPTION_PILLARS; i++) {
        market.pillars[i] = i + 1;
        market.zero_rates[i] = 0.034 - 0.06 / (i + 6);
    }
    for (int i = 0; i < QUARTERS; i++) market.quarters[i] = 0.25 * (i + 1);
    const sr_hull_white model = {0.03, 0.008, {market.pillars, market.zero_rates, OPTION_PILLARS, SR_LINEAR_ZERO}};
    market.model = model;
    const double unit = convention == SR_BLACK ? 1 / 0.031 : 1;
    for (size_t i = 0; i < MATRIX; i++) {
        const size_t expiry = i / SIDE, tenor = 1 + i % SIDE;
        const double volatility = unit * (0.0085 - 0.0001 * (double)(expiry + tenor) + 0.0002 * (double)(i % 3));
        const sr_option_quote quote = {SR_SWAPTION_VOLATILITY, SR_PAYER, convention, 0, 0.031, volatility,
                                       &market.pillars[expiry], tenor + 1};
        market.swaptions[i] = quote;
    }
    for (size_t i = 0; i < SIDE; i++) {
        const double volatility = unit * (0.0085 - 0.0001 * (double)(i + i % 3));
        const sr_option_quote quote = {SR_CAP_VOLATILITY, SR_CALL, convention, 0, 0.028, volatility, market.quarters, 4 * (i + 1)};
        market.caps[i] = quote;
    }
    return &market;
}

static sr_status hull_white_swaption(const option_market *market, int index, double *price) {
    const sr_option_quote *quote = &market->swaptions[index];
    return sr_hull_white_swaption(&market->model, SR_PAYER, quote->strike, quote->times, quote->n, price);
}

static sr_status calibrate_hull_white(uint32_t convention, int to_caps, uint32_t measure) {
    const option_market *market = make_option_market(convention);
    sr_quote_report report;
    sr_calibration fit;
    return sr_hull_white_calibrate_quotes(&market->model.curve, to_caps ? market->caps : market->swaptions, 0, 0,
                                          to_caps ? SIDE : MATRIX, measure, 0, 0, 0, &report, &fit);
}

typedef sr_status yield_calibrator(const double *, const double *, const double *, size_t, const sr_calibration_options *,
                                   double *, size_t, sr_calibration *);

static sr_status calibrate_to_yields(const option_market *market, yield_calibrator *calibrate) {
    sr_calibration fit;
    return calibrate(market->pillars, market->zero_rates, 0, YIELDS, 0, 0, 0, &fit);
}
