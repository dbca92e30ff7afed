/* What a scenario holds: the rates' tenors, the indices and their correlations. */
#ifndef ECONOMY_H
#define ECONOMY_H

#include <shortrate.h>

#include "assumptions.h"

/* The values of one scenario in one year, in the library's order. */
enum { SHORT_RATE, DEFLATOR, ZERO_1Y, ZERO_5Y, ZERO_10Y, ZERO_20Y, EQUITY, PROPERTY, INFLATION, PRICE_INDEX, COLUMNS };
enum { TENORS = EQUITY - ZERO_1Y, INDICES = 3, SHOCKS = 1 + INDICES };

typedef struct {
    /* In scenarios.csv, and in the report. */
    const char *heading;
    const char *title;
    bool is_rate;
    /* The title of its martingale test, if it has one. */
    const char *martingale;
} column_label;

extern const column_label COLUMN_LABELS[COLUMNS];

/* The economy points into this, so it must not be moved. */
typedef struct {
    sr_economy_index indices[INDICES];
    double correlations[SHOCKS * SHOCKS];
    sr_economy economy;
} economy_terms;

void describe_economy(economy_terms *out, const assumption_list *assumed, bool is_real_world);

#endif
