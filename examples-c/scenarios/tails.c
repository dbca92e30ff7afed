#include "tails.h"

#include <math.h>
#include <stdlib.h>

#include "paths.h"
#include "support.h"

/* Enough for the deviation of a log to about 2%. */
enum { SAMPLE_PATHS = 1024 };

static double chance_above(double deviations) {
    return 0.5 * erfc(deviations / sqrt(2));
}

/* The deviations that one normal draw in `paths` exceeds, to a hundredth. */
static double rarest_draw(uint64_t paths) {
    int hundredths = 0;
    while (chance_above(hundredths / 100.0) * (double)paths > 1) hundredths++;
    return hundredths / 100.0;
}

static double log_deflated(const sr_economy *economy, const double *values, int column) {
    const double log_deflator = log(values[DEFLATOR]);
    if (column == DEFLATOR) return log_deflator;
    if (COLUMN_LABELS[column].is_rate) return log_deflator - economy->tenors[column - ZERO_1Y] * values[column];
    return log_deflator + log(values[column]);
}

static double log_deviation(const scenario_set *set, const double *sample, uint32_t year, int column) {
    double sum = 0;
    double squares = 0;
    for (size_t path = 0; path < SAMPLE_PATHS; path++) {
        const double *values = sample + (path * (set->settings.years + 1) + year) * COLUMNS;
        const double term = log_deflated(&set->terms.economy, values, column);
        sum += term;
        squares += term * term;
    }
    return sqrt(fmax(0, squares - sum * sum / SAMPLE_PATHS) / (SAMPLE_PATHS - 1));
}

rare_shares *find_rare_shares(const scenario_set *set, uint64_t paths) {
    rare_shares *rare = allocate(1, sizeof *rare);
    double *sample = first_scenarios(set, SAMPLE_PATHS);
    const double rarest = rarest_draw(paths);
    for (uint32_t year = 1; year <= set->settings.years; year++) {
        for (int column = 0; column < COLUMNS; column++) {
            if (!COLUMN_LABELS[column].martingale) continue;
            /* Weighing a normal law by its exponential moves it up by its deviation. */
            const double weight = chance_above(rarest - log_deviation(set, sample, year, column));
            rare->shares[year][column] = weight - chance_above(rarest);
        }
    }
    free(sample);
    return rare;
}
