/* What the market's files do not say: built-in figures, any of which a file of names and values replaces. */
#ifndef ASSUMPTIONS_H
#define ASSUMPTIONS_H

#include <stddef.h>

#include "settings.h"

typedef enum {
    UFR,
    LAST_LIQUID_POINT,
    KAPPA,
    EQUITY_VOLATILITY,
    PROPERTY_VOLATILITY,
    INFLATION_TODAY,
    INFLATION_MEAN,
    INFLATION_KAPPA,
    INFLATION_VOLATILITY,
    RATE_EQUITY,
    RATE_PROPERTY,
    RATE_INFLATION,
    EQUITY_PROPERTY,
    EQUITY_INFLATION,
    PROPERTY_INFLATION,
    RATE_RISK_PRICE,
    EQUITY_PREMIUM,
    PROPERTY_PREMIUM,
    INFLATION_PREMIUM,
    ASSUMPTIONS
} assumption;

typedef struct {
    const char *name;
    /* NaN if it comes from the market. */
    double built_in;
    double least;
    double most;
    const char *meaning;
} assumption_rule;

extern const assumption_rule ASSUMPTION_RULES[ASSUMPTIONS];

typedef struct {
    char *path;
    double values[ASSUMPTIONS];
    /* Each one's line in the file, or 0 if it is not there. */
    size_t lines[ASSUMPTIONS];
} assumption_list;

/* The caller frees `path`. A bad file ends the program with its line and cause. */
assumption_list read_assumptions(const run_settings *settings);

static inline bool is_given(const assumption_list *assumed, assumption which) {
    return assumed->lines[which] > 0;
}

#endif
