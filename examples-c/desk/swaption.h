/* Payer swaptions on a notional of 1, whose swaps end at SWAP_YEARS. */
#ifndef SWAPTION_H
#define SWAPTION_H

#include "desk.h"

/* A trade and the arrays that it points to, so it must not be moved once it is described. */
typedef struct {
    sr_period fixed[SWAP_YEARS];
    sr_period floating[2 * SWAP_YEARS];
    sr_leg legs[2];
    sr_right rights[SWAP_YEARS];
    sr_trade trade;
} swaption;

/* The right, at each year from `first` to `last`, to pay `strike` yearly and receive the 6-month rate. */
void describe_swaption(swaption *out, int first, int last, double strike);

#endif
