/* Fits Vasicek to a file of rates, prices bonds and checks a simulation. */
#include <math.h>
#include <shortrate.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "history.h"

enum { PATHS = 100000, BATCH = 100, STEPS = 260 };

/* A history whose mean step is shorter than half a week is daily. */
static const double LONGEST_DAILY_STEP = 3.5 / 365.25;
/* What is assumed of a history that shows no mean reversion: a half-life of at most seven years. */
static const sr_bounds ASSUMED_KAPPA = {0.1, 10};
/* A theta this many times the rates' range beyond that range is a trend in disguise. */
static const double FARTHEST_THETA = 2;

static uint32_t parse_clock(const char *word, uint32_t by_default) {
    if (!strcmp(word, "calendar")) return SR_CALENDAR_TIME;
    if (!strcmp(word, "trading")) return SR_TRADING_DAYS;
    if (*word) fail("the clock must be calendar or trading");
    return by_default;
}

static sr_flagged_fit estimate(const history *data, const sr_fit_options *options) {
    sr_flagged_fit found;
    check(sr_vasicek_fit_with(data->rates, data->times, data->n, 0, 0, options, &found));
    return found;
}

static void print_fit(const char *label, const sr_fit *fit) {
    printf("%s: kappa %.6f (+- %.3f), theta %.6f (+- %.3f), sigma %.6f (+- %.4f)\n", label, fit->kappa,
           fit->kappa_error, fit->theta, fit->theta_error, fit->sigma, fit->sigma_error);
}

static const char *clock_name(uint32_t clock) {
    return clock == SR_TRADING_DAYS ? "trading days" : "calendar time";
}

/* Says what the other clock would give. */
static void compare_clocks(const history *data, uint32_t clock, const sr_fit *fit) {
    const sr_fit_options options = {.clock = clock == SR_TRADING_DAYS ? SR_CALENDAR_TIME : SR_TRADING_DAYS};
    const double sigma = estimate(data, &options).fit.sigma;
    printf("That is by %s. By %s (CLOCK=%s) sigma is %.6f, or %+.1f%%.\n", clock_name(clock),
           clock_name(options.clock), options.clock == SR_TRADING_DAYS ? "trading" : "calendar", sigma,
           100 * (sigma / fit->sigma - 1));
}

static sr_bounds range_of_rates(const history *data) {
    sr_bounds range = {data->rates[0], data->rates[0]};
    for (size_t i = 1; i < data->n; i++) {
        range.low = fmin(range.low, data->rates[i]);
        range.high = fmax(range.high, data->rates[i]);
    }
    return range;
}

/* The best fit among models that revert to a level that was seen. */
static sr_flagged_fit assume_reversion(const history *data, uint32_t clock, sr_bounds seen) {
    const sr_fit_options options = {
        .bounded = SR_KAPPA | SR_THETA, .clock = clock, .kappa = ASSUMED_KAPPA, .theta = seen};
    printf("To price, it is fitted again with kappa from %g to %g, and theta within the rates seen, %.6f to %.6f.\n",
           options.kappa.low, options.kappa.high, options.theta.low, options.theta.high);
    const sr_flagged_fit found = estimate(data, &options);
    print_fit("Bounded", &found.fit);
    if (found.on_bound & SR_KAPPA) puts("kappa is on a bound: an assumption, not an estimate.");
    if (found.on_bound & SR_THETA) puts("theta is on a bound: an assumption, not an estimate.");
    return found;
}

static sr_vasicek fit_model(const history *data, const char *clock_word) {
    const double years = data->times[data->n - 1] - data->times[0];
    const int is_daily = years < LONGEST_DAILY_STEP * (double)(data->n - 1);
    const sr_fit_options options = {.clock = parse_clock(clock_word, is_daily ? SR_TRADING_DAYS : SR_CALENDAR_TIME)};
    sr_flagged_fit found = estimate(data, &options);
    print_fit("Vasicek", &found.fit);
    if (is_daily || *clock_word) compare_clocks(data, options.clock, &found.fit);

    const sr_bounds seen = range_of_rates(data);
    const double theta_beyond = fmax(found.fit.theta - seen.high, seen.low - found.fit.theta);
    if (found.trending) {
        puts("The history trends: with kappa <= 0 the rate runs away, and long bonds have no sensible price.");
        found = assume_reversion(data, options.clock, seen);
    } else if (theta_beyond > FARTHEST_THETA * (seen.high - seen.low)) {
        puts("The history nearly trends: theta is far from any rate seen, and is no long-run level.");
        found = assume_reversion(data, options.clock, seen);
    } else if (found.on_bound & SR_KAPPA) {
        puts("The history has no memory: kappa is at its upper edge, and only sigma^2 / kappa is estimated.");
    } else if (theta_beyond > 0) {
        puts("theta lies outside the rates seen, so long yields are an extrapolation.");
    }
    return (sr_vasicek){found.fit.kappa, found.fit.theta, found.fit.sigma};
}

static void print_curve(const sr_vasicek *model, double r) {
    const double taus[] = {0.25, 1, 2, 5, 10, 30};
    printf("\nFrom the last rate, %.3f%%, with no price of risk\n", 100 * r);
    printf(" years     price   yield  forward  mean rate  std dev\n");
    for (size_t i = 0; i < sizeof taus / sizeof *taus; i++) {
        double price;
        double yield;
        double forward;
        double mean;
        double variance;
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
    double sum = 0;
    double sum_of_squares = 0;
    double sum_of_discounts = 0;
    for (; simulation.first_path < PATHS; simulation.first_path += BATCH) {
        check(sr_vasicek_simulate(model, r, &simulation, &paths[0][0], BATCH * (STEPS + 1)));
        for (int i = 0; i < BATCH; i++) {
            const double last = paths[i][STEPS];
            double trapezoids = (r + last) / 2;
            for (int step = 1; step < STEPS; step++) {
                trapezoids += paths[i][step];
            }
            sum += last;
            sum_of_squares += last * last;
            sum_of_discounts += exp(-trapezoids * simulation.horizon / STEPS);
        }
    }
    double mean;
    double variance;
    double price;
    check(sr_vasicek_mean(model, r, simulation.horizon, &mean));
    check(sr_vasicek_variance(model, r, simulation.horizon, &variance));
    check(sr_vasicek_zcb(model, r, simulation.horizon, &price));
    const double sample_variance = (sum_of_squares - sum * sum / PATHS) / (PATHS - 1);
    printf("\n%d paths to 5 years (%s)\n             simulated     exact\n", PATHS, sr_simd_level());
    printf("mean rate     %8.6f  %8.6f\n", sum / PATHS, mean);
    printf("std dev       %8.6f  %8.6f\n", sqrt(sample_variance), sqrt(variance));
    printf("bond price    %8.6f  %8.6f\n", sum_of_discounts / PATHS, price);
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fputs("usage: demo FILE [COLUMN [percent|decimal [day-first|month-first [calendar|trading\n"
              "            [DATE_COLUMN [FILTER [FROM [TO [FIRST_YEAR]]]]]]]]]\n"
              "An empty argument stands for its default.\n",
              stderr);
        return 2;
    }
    const request asked = {
        .file = argv[1],
        .column = argc > 2 ? argv[2] : "",
        .unit = argc > 3 && *argv[3] ? argv[3] : "percent",
        .dates = argc > 4 ? argv[4] : "",
        .clock = argc > 5 ? argv[5] : "",
        .date_column = argc > 6 ? argv[6] : "",
        .filter = argc > 7 ? argv[7] : "",
        .from = argc > 8 ? argv[8] : "",
        .to = argc > 9 ? argv[9] : "",
        .first_year = argc > 10 ? argv[10] : "",
    };
    const history data = read_history(&asked);
    const sr_vasicek model = fit_model(&data, asked.clock);
    const double r = data.rates[data.n - 1];
    free(data.times);
    free(data.rates);
    print_curve(&model, r);
    print_simulation(&model, r);
    return 0;
}
