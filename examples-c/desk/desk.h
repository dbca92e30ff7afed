/* The desk's two jobs. */
#ifndef DESK_H
#define DESK_H

#include "market.h"

enum { SWAP_YEARS = 10, BOND_YEARS = 30 };

static const double KAPPA = 0.03;
static const double BASIS_POINT = 1e-4;

void report_bermudan(const market_data *market);
void report_callable(const market_data *market);

#endif
