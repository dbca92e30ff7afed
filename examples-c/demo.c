/* Fits Vasicek to a file of rates, prices bonds and checks a simulation. */
#include <math.h>
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATHS = 100000, BATCH = 100, STEPS = 260 };

static void check(sr_status status) {
    if (status != SR_OK) {
        fprintf(stderr, "demo: %s\n", sr_status_message(status));
        exit(1);
    }
}

static void *allocate(void *old, size_t bytes) {
    void *memory = realloc(old, bytes);
    if (!memory) perror("demo"), exit(1);
    return memory;
}

static uint8_t *read_file(const char *name, size_t *len) {
    FILE *file = fopen(name, "rb");
    uint8_t *bytes = NULL;
    for (*len = 0; file && !feof(file) && !ferror(file); *len += fread(bytes + *len, 1, *len + 4096, file))
        bytes = allocate(bytes, 2 * *len + 4096);
    if (!file || ferror(file)) perror(name), exit(1);
    fclose(file);
    return bytes;
}

/* The place of a word in a list, or else the list's length. The library refuses that, and says why. */
static uint32_t choose(const char *word, const char *first, const char *second, const char *third) {
    return !strcmp(word, first) ? 0 : !strcmp(word, second) ? 1 : !strcmp(word, third) ? 2 : 3;
}

/* Returns the last rate. */
static double fit_file(const char *name, const char *column, const char *unit, const char *dates, sr_vasicek *model) {
    size_t len;
    uint8_t *bytes = read_file(name, &len);
    const size_t room = len / 4 + 1; /* No row is shorter. */
    double *times = allocate(NULL, 2 * room * sizeof(double)), *rates = times + room;
    sr_series_options options = {.date_order = choose(dates, "", "day-first", "month-first")};
    if (strspn(column, "0123456789") == strlen(column)) options.position = (uint32_t)strtoul(column, NULL, 10);
    else options.name = column, options.name_len = strlen(column);

    sr_series series;
    sr_fit fit;
    sr_status status = sr_series_read(bytes, len, choose(unit, "", "decimal", "percent"), &options, times, room, rates, room, &series);
    if (series.line) fprintf(stderr, "%s, line %lu:\n", name, (unsigned long)series.line);
    check(status);
    printf("%lu rates in %s from %lu to %lu, column %lu; %lu rows without one\n", (unsigned long)series.n, unit,
           (unsigned long)series.first_date, (unsigned long)series.last_date, (unsigned long)series.column, (unsigned long)series.skipped);
    check(sr_vasicek_fit(rates, times, (size_t)series.n, 0, 0, &fit));
    printf("Vasicek: kappa %.6f (+- %.3f), theta %.6f (+- %.3f), sigma %.6f (+- %.4f)\n", fit.kappa, fit.kappa_error,
           fit.theta, fit.theta_error, fit.sigma, fit.sigma_error);
    *model = (sr_vasicek){fit.kappa, fit.theta, fit.sigma};
    double last = rates[series.n - 1];
    free(bytes), free(times);
    return last;
}

static void print_curve(const sr_vasicek *model, double r) {
    const double taus[] = {0.25, 1, 2, 5, 10, 30};
    printf("\n years     price   yield  forward  mean rate  std dev\n");
    for (size_t i = 0; i < sizeof taus / sizeof *taus; i++) {
        double price, yield, forward, mean, variance;
        check(sr_vasicek_zcb(model, r, taus[i], &price));
        check(sr_vasicek_yield(model, r, taus[i], &yield));
        check(sr_vasicek_forward(model, r, taus[i], &forward));
        check(sr_vasicek_mean(model, r, taus[i], &mean));
        check(sr_vasicek_variance(model, r, taus[i], &variance));
        printf("%6.2f  %8.6f  %5.3f%%   %5.3f%%     %5.3f%%   %5.3f%%\n", taus[i], price, 100 * yield,
               100 * forward, 100 * mean, 100 * sqrt(variance));
    }
}

/* A batch at a time: a path does not depend on how the range is split. */
static void print_simulation(const sr_vasicek *model, double r) {
    static double paths[BATCH][STEPS + 1];
    sr_simulation simulation = {.seed = 42, .paths = BATCH, .horizon = 5, .steps = STEPS, .scheme = SR_EXACT};
    double sum = 0, sum_of_squares = 0, sum_of_discounts = 0, mean, variance, price;
    for (; simulation.first_path < PATHS; simulation.first_path += BATCH) {
        check(sr_vasicek_simulate(model, r, &simulation, &paths[0][0], BATCH * (STEPS + 1)));
        for (int i = 0; i < BATCH; i++) {
            double last = paths[i][STEPS], trapezoids = (r + last) / 2;
            for (int step = 1; step < STEPS; step++) trapezoids += paths[i][step];
            sum += last;
            sum_of_squares += last * last;
            sum_of_discounts += exp(-trapezoids * simulation.horizon / STEPS);
        }
    }
    check(sr_vasicek_mean(model, r, simulation.horizon, &mean));
    check(sr_vasicek_variance(model, r, simulation.horizon, &variance));
    check(sr_vasicek_zcb(model, r, simulation.horizon, &price));
    printf("\n%d paths to 5 years (%s)\n             simulated     exact\n", PATHS, sr_simd_level());
    printf("mean rate     %8.6f  %8.6f\n", sum / PATHS, mean);
    printf("std dev       %8.6f  %8.6f\n", sqrt((sum_of_squares - sum * sum / PATHS) / (PATHS - 1)), sqrt(variance));
    printf("bond price    %8.6f  %8.6f\n", sum_of_discounts / PATHS, price);
}

int main(int argc, char **argv) {
    sr_vasicek model;
    if (argc < 2) return fprintf(stderr, "usage: demo FILE [COLUMN [percent|decimal [day-first|month-first]]]\n"), 2;
    double r = fit_file(argv[1], argc > 2 ? argv[2] : "", argc > 3 ? argv[3] : "percent", argc > 4 ? argv[4] : "", &model);
    print_curve(&model, r);
    print_simulation(&model, r);
    return 0;
}
