/* The market's discount curve up to its last liquid point, and Smith-Wilson's after it. */
#ifndef CURVE_H
#define CURVE_H

#include "assumptions.h"
#include "market.h"

/* Past any bond that a scenario or a swaption needs. */
enum { CURVE_YEARS = 320 };

/* The curve points into this, so it must not be moved. */
typedef struct {
    double times[MOST_PILLARS + CURVE_YEARS];
    double zero_rates[MOST_PILLARS + CURVE_YEARS];
    sr_curve curve;
    double last_liquid_point;
    double alpha;
} extended_curve;

void extend_curve(extended_curve *out, const market_curve *market, const assumption_list *assumed);

#endif
