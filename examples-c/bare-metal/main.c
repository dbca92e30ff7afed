/* A Cortex-M4F with no heap and no operating system follows a rate week by week. Each year it estimates a Vasicek
 * model, prices a bond and simulates the year ahead. All of it is in single precision. */
#include <shortrate.h>
#include <stdio.h>

enum { WEEKS = 52, YEARS = 12, FIRST_ESTIMATE = 3, PATHS = 32 };
static const float week = 1.0f / WEEKS;

/* A stand-in for your sensor or your feed: a path of a model that the rest of the program does not see. */
static sr_stepper_f32 feed;

static sr_status open_feed(void) {
    const sr_vasicek_f32 market = {.kappa = 2, .theta = 0.04f, .sigma = 0.01f};
    const uint64_t seed = 7;
    const uint64_t path = 0;
    return sr_vasicek_stepper_f32(&market, 0.07f, week, seed, path, &feed);
}

static sr_status read_feed(float *rate) { return sr_stepper_next_f32(&feed, rate); }

/* The highest of some simulated rates a year from now. */
static sr_status simulate_highest(const sr_vasicek_f32 *model, float rate, uint64_t seed, float *highest) {
    const sr_simulation_f32 year = {.seed = seed, .paths = PATHS, .horizon = 1, .steps = WEEKS, .record_every = WEEKS};
    float starts_and_ends[2 * PATHS];
    sr_status status = sr_vasicek_simulate_f32(model, rate, &year, starts_and_ends, 2 * PATHS);
    if (status != SR_OK) return status;
    *highest = starts_and_ends[1];
    for (int path = 1; path < PATHS; path++) {
        float end = starts_and_ends[2 * path + 1];
        if (end > *highest) *highest = end;
    }
    return SR_OK;
}

/* Giving printf a float would link the routines for doubles. */
static int basis_points(float x) { return (int)(x * 10000); }

static sr_status report(int year, const sr_regression_f32 *history, float rate) {
    sr_vasicek_f32 model;
    sr_status status = sr_vasicek_fit_regression_f32(history, week, &model);
    if (status != SR_OK) return status;

    float price;
    status = sr_vasicek_zcb_f32(&model, rate, 5, &price);
    if (status != SR_OK) return status;

    float highest;
    status = simulate_highest(&model, rate, (uint64_t)year, &highest);
    if (status != SR_OK) return status;

    printf("year %2d, in basis points: rate %d, theta %d, sigma %d, five-year bond %d, highest in a year %d\n", year,
           basis_points(rate), basis_points(model.theta), basis_points(model.sigma), basis_points(price),
           basis_points(highest));
    return SR_OK;
}

static sr_status follow_feed(void) {
    sr_regression_f32 history = {0};
    sr_status status = sr_regression_set_memory_f32(&history, 10 * WEEKS);
    if (status != SR_OK) return status;

    for (int weeks = 1; weeks <= YEARS * WEEKS; weeks++) {
        float rate;
        status = read_feed(&rate);
        if (status != SR_OK) return status;

        status = sr_regression_add_f32(&history, rate);
        if (status != SR_OK) return status;

        if (weeks % WEEKS == 0 && weeks / WEEKS >= FIRST_ESTIMATE) {
            status = report(weeks / WEEKS, &history, rate);
            if (status != SR_OK) return status;
        }
    }
    return SR_OK;
}

int main(void) {
    sr_status status = open_feed();
    if (status == SR_OK) status = follow_feed();
    if (status != SR_OK) {
        /* The number is in shortrate.h. sr_status_message would put every message in flash. */
        printf("shortrate status %d\n", (int)status);
        return 1;
    }
    return 0;
}
