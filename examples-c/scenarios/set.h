/* All that fixes a set's scenarios. */
#ifndef SET_H
#define SET_H

#include "calibration.h"
#include "curve.h"
#include "economy.h"

typedef struct {
    run_settings settings;
    market_data *market;
    assumption_list assumed;
    extended_curve extended;
    calibration fitted;
    economy_terms terms;
} scenario_set;

#endif
