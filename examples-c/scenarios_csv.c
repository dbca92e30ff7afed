/* Writes Hull-White scenarios as CSV to standard output, and their martingale test to standard error. */
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>

enum { PATHS = 1024, YEARS = 30, TENORS = 2, PILLARS = 5 };
/* What a scenario holds for each year. */
enum { SHORT_RATE, DEFLATOR, ZERO_1Y, ZERO_10Y, COLUMNS };

static void check(sr_status status) {
    if (status != SR_OK) {
        fprintf(stderr, "%s\n", sr_status_message(status));
        exit(1);
    }
}

int main(void) {
    static const double pillars[PILLARS] = {1, 5, 10, 20, 50};
    static const double annual[PILLARS] = {0.031, 0.029, 0.030, 0.028, 0.031};
    double zero_rates[PILLARS];
    sr_hull_white model = {.kappa = 0.05, .sigma = 0.008};
    check(sr_curve_build(pillars, annual, PILLARS, SR_ANNUAL_RATES, SR_MONOTONE_CUBIC, zero_rates, PILLARS,
                         &model.curve));

    static const double tenors[TENORS] = {1, 10};
    static double values[PATHS][YEARS + 1][COLUMNS];
    const size_t len = sizeof values / sizeof(double);
    const sr_simulation simulation = {
        .seed = 1, .paths = PATHS, .horizon = YEARS, .steps = YEARS, .scheme = SR_EXACT, .sampling = SR_SOBOL};
    check(sr_hull_white_scenarios(&model, &simulation, NULL, tenors, TENORS, 0, &values[0][0][0], len));
    puts("scenario,year,short_rate,deflator,zero_1y,zero_10y");
    for (int path = 0; path < PATHS; path++) {
        for (int year = 0; year <= YEARS; year++) {
            const double *row = values[path][year];
            printf("%d,%d,%.10f,%.10f,%.10f,%.10f\n", path + 1, year, row[SHORT_RATE], row[DEFLATOR], row[ZERO_1Y],
                   row[ZERO_10Y]);
        }
    }

    double bonds[YEARS];
    for (int year = 1; year <= YEARS; year++) {
        check(sr_curve_zcb(&model.curve, year, &bonds[year - 1]));
    }
    sr_martingale_row report[YEARS];
    check(sr_simulation_martingale_report(&simulation, TENORS, &values[0][0][0], len, bonds, YEARS, report, YEARS));
    for (int year = 10; year <= YEARS; year += 10) {
        const sr_martingale_row *row = &report[year - 1];
        fprintf(stderr, "year %d: bond %.5f, mean deflator %.5f +- %.5f\n", year, row->bond_price, row->mean_deflator,
                row->standard_error);
    }
    return 0;
}
