/* Hull-White's sigma(t), from the at-the-money swaptions that end with the Bermudan. */
#ifndef CALIBRATION_H
#define CALIBRATION_H

#include "swaption.h"

enum { QUOTES = SWAP_YEARS - 1 };

/* The model and its quotes, which its risk needs again. They point into this, so it must not be moved. */
typedef struct {
    swaption swaptions[QUOTES];
    sr_trade_quote quotes[QUOTES];
    sr_stepwise_calibration_options fit;
    double times[QUOTES];
    double sigmas[QUOTES];
    double residuals[QUOTES];
    sr_stepwise_hull_white model;
} calibration;

static inline int quote_expiry(int quote) {
    return quote + 1;
}

static inline int quote_tenor(int quote) {
    return SWAP_YEARS - quote_expiry(quote);
}

void calibrate(calibration *out, const market_data *market);
void print_calibration(const calibration *fitted, const market_data *market);

#endif
