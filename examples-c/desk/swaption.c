#include "swaption.h"

/* With real dates, a calendar would give each period its own times and day-count fraction. */
static sr_period period(double start, double length) {
    const double end = start + length;
    return (sr_period){.start = start, .end = end, .payment = end, .fraction = length, .notional = 1};
}

void describe_swaption(swaption *out, int first, int last, double strike) {
    const int years = SWAP_YEARS - first;
    for (int i = 0; i < years; i++) {
        out->fixed[i] = period(first + i, 1);
        out->fixed[i].rate = strike;
    }
    for (int i = 0; i < 2 * years; i++) {
        out->floating[i] = period(first + 0.5 * i, 0.5);
        out->floating[i].gearing = 1;
    }
    out->legs[0] = (sr_leg){.periods = out->fixed, .n = years, .side = SR_PAY, .index = SR_FIXED_RATE};
    out->legs[1] = (sr_leg){.periods = out->floating, .n = 2 * years, .side = SR_RECEIVE, .index = SR_TERM_RATE};

    const int dates = last - first + 1;
    for (int i = 0; i < dates; i++) {
        out->rights[i] = (sr_right){.start = first + i, .end = first + i, .kind = SR_BUY};
    }
    out->trade = (sr_trade){.legs = out->legs, .legs_len = 2, .rights = out->rights, .rights_len = dates};
}
