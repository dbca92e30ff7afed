/* Fits Vasicek to a quarterly history of rates in percent, prices bonds and checks a simulation. */
#include <math.h>
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_RATES = 4096, PATHS = 100000, BATCH = 100, STEPS = 260 };

static void check(sr_status status) {
    if (status != SR_OK) {
        fprintf(stderr, "demo: %s\n", sr_status_message(status));
        exit(1);
    }
}

static size_t read_rates(const char *name, double *rates) {
    FILE *file = fopen(name, "r");
    char line[256];
    size_t n = 0;
    if (!file) {
        perror(name);
        exit(1);
    }
    while (n < MAX_RATES && fgets(line, sizeof line, file))
        if (sscanf(line, "%*[^,],%lf", &rates[n]) == 1) rates[n++] /= 100;
    fclose(file);
    return n;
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
    sr_simulation simulation = {.seed = 42, .paths = BATCH, .horizon = 5, .steps = STEPS};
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
    static double rates[MAX_RATES];
    sr_vasicek model;
    if (argc != 2) {
        fprintf(stderr, "usage: demo FILE\n");
        return 2;
    }
    size_t n = read_rates(argv[1], rates);
    check(sr_vasicek_fit_ols(rates, n, 0.25, &model));
    printf("Vasicek fitted to %zu rates: kappa %.6f, theta %.6f, sigma %.6f\n", n, model.kappa, model.theta,
           model.sigma);
    print_curve(&model, rates[n - 1]);
    print_simulation(&model, rates[n - 1]);
    return 0;
}
