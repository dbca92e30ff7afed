/* Hull-White's kappa and sigma(t), from the very swaptions that the scenarios are tested on: at the money, expiring at
   whole years, on swaps that pay yearly and have one curve. */
#ifndef CALIBRATION_H
#define CALIBRATION_H

#include "assumptions.h"
#include "market.h"

/* Without mean reversion, the spread of rates has no bound over a set's decades. */
static const double LEAST_FITTED_KAPPA = 0.01;

/* The model points into this, so it must not be moved. */
typedef struct {
    /* The swaptions: expiry after expiry, each with all the tenors. */
    size_t expiries;
    size_t tenors;
    sr_test_swaption swaptions[MOST_EXPIRIES * MOST_TENORS];
    /* The model's volatility less the market's. */
    double residuals[MOST_EXPIRIES * MOST_TENORS];
    double rms_error;
    bool is_kappa_raised;
    double times[MOST_EXPIRIES];
    double sigmas[MOST_EXPIRIES];
    sr_stepwise_hull_white model;
} calibration;

void calibrate(calibration *out, const sr_curve *curve, const swaption_matrix *matrix, const assumption_list *assumed);

/* How many of the swaptions, from the first, expire within these years. */
size_t swaptions_within(const calibration *fitted, double years);

#endif
