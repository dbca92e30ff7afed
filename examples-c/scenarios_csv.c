/* Writes Hull-White scenarios as CSV to standard output, and their martingale test to standard error. */
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>

enum { PATHS = 1024, YEARS = 30, TENORS = 2, PILLARS = 5 };

static void check(sr_status status) {
    if (status != SR_OK) fprintf(stderr, "%s\n", sr_status_message(status)), exit(1);
}

int main(void) {
    static const double pillars[PILLARS] = {1, 5, 10, 20, 50}, annual[PILLARS] = {0.031, 0.029, 0.030, 0.028, 0.031};
    static const double tenors[TENORS] = {1, 10};
    static double values[PATHS][YEARS + 1][2 + TENORS];
    const size_t len = sizeof values / sizeof(double);
    double zero_rates[PILLARS], bonds[YEARS];
    sr_martingale_row report[YEARS];
    sr_hull_white model = {.kappa = 0.05, .sigma = 0.008};
    sr_simulation simulation = {.seed = 1, .paths = PATHS, .horizon = YEARS, .steps = YEARS, .scheme = SR_EXACT, .sampling = SR_SOBOL};

    check(sr_curve_build(pillars, annual, PILLARS, SR_ANNUAL_RATES, SR_MONOTONE_CUBIC, zero_rates, PILLARS, &model.curve));
    check(sr_hull_white_scenarios(&model, &simulation, NULL, tenors, TENORS, 0, &values[0][0][0], len));
    puts("scenario,year,short_rate,deflator,zero_1y,zero_10y");
    for (int path = 0; path < PATHS; path++)
        for (int year = 0; year <= YEARS; year++) {
            const double *row = values[path][year];
            printf("%d,%d,%.10f,%.10f,%.10f,%.10f\n", path + 1, year, row[0], row[1], row[2], row[3]);
        }

    for (int year = 1; year <= YEARS; year++) check(sr_curve_zcb(&model.curve, year, &bonds[year - 1]));
    check(sr_simulation_martingale_report(&simulation, TENORS, &values[0][0][0], len, bonds, YEARS, report, YEARS));
    for (int year = 10; year <= YEARS; year += 10)
        fprintf(stderr, "year %d: bond %.5f, mean deflator %.5f +- %.5f\n", year, report[year - 1].bond_price,
                report[year - 1].mean_deflator, report[year - 1].standard_error);
    return 0;
}
