/* A rates desk's day: a Bermudan swaption with its risk, and a callable bond's spread and duration. */
#include <stdio.h>

#include "desk.h"
#include "support.h"

static void describe_curve(const market_curve *curve, double years_needed) {
    const unsigned pillars = curve->curve.n;
    const double end = curve->times[pillars - 1];
    printf("  %s: %u pillars to %g years\n", curve->path, pillars, end);
    if (end < years_needed) printf("    Note: its last forward rate is carried on to %g years.\n", years_needed);
}

static void describe_matrix(const swaption_matrix *matrix) {
    const double last_expiry = matrix->expiries[matrix->rows - 1];
    const double last_tenor = matrix->tenors[matrix->columns - 1];
    printf("  %s: %zu expiries to %g years, %zu tenors to %g\n", matrix->path, matrix->rows, last_expiry,
           matrix->columns, last_tenor);
    const bool starts_late = matrix->expiries[0] > 1 || matrix->tenors[0] > 1;
    const bool ends_early = last_expiry < SWAP_YEARS - 1 || last_tenor < SWAP_YEARS - 1;
    if (starts_late || ends_early) {
        printf("    Note: its edges are carried on flat, to cover 1 to %d years.\n", SWAP_YEARS - 1);
    }
}

static void describe(const market_data *market) {
    puts("Market");
    describe_curve(&market->discount, BOND_YEARS);
    if (forecast_curve(market)) {
        describe_curve(&market->forecast, SWAP_YEARS);
    } else {
        puts("  There is no forecast.csv, so the discount curve forecasts too.");
    }
    describe_matrix(&market->swaptions);
}

int main(int argc, char **argv) {
    if (argc != 2 || argv[1][0] == '\0') fail_at("desk", 0, "give one folder, such as examples-c/market");
    market_data *market = read_market(argv[1]);
    describe(market);
    report_bermudan(market);
    report_callable(market);
    free_market(market);
    return 0;
}
