/* Single precision through the C ABI: values from mpmath, and the rules about memory. */
#include <shortrate.h>
#include <string.h>

#include "check.h"

typedef sr_status vasicek_function(const sr_vasicek_f32 *model, float r, float tau, float *out);
typedef sr_status cir_function(const sr_cir_f32 *model, float r, float tau, float *out);

enum { FUNCTIONS = 5, BATCHES = 3 };
static vasicek_function *const of_vasicek[FUNCTIONS] = {sr_vasicek_zcb_f32, sr_vasicek_yield_f32, sr_vasicek_forward_f32,
                                                        sr_vasicek_mean_f32, sr_vasicek_variance_f32};
static cir_function *const of_cir[FUNCTIONS] = {sr_cir_zcb_f32, sr_cir_yield_f32, sr_cir_forward_f32, sr_cir_mean_f32,
                                                sr_cir_variance_f32};
static const sr_vasicek_f32 vasicek = {0.25f, 0.0625f, 0.015625f};
static const sr_cir_f32 cir = {0.25f, 0.0625f, 0.125f};

/* The textbook formulas at 60 digits. Every input is a float exactly. */
static void known_values(void) {
    static const struct {
        int is_cir;
        float kappa, theta, sigma, r, tau;
        double expected[FUNCTIONS];
    } cases[] = {
        {0, 0.25f, 0.0625f, 0x1p-6f, 0.03125f, 10, {0.605808187, 0.0501191867, 0.0582892033, 0.0599348438, 4.84991237e-4}},
        {0, 0x1p-20f, 0.0625f, 0x1p-7f, 0.03125f, 10, {0.739094835, 0.0302329037, 0.0281985693, 0.031250298, 6.10345742e-4}},
        {1, 0.25f, 0.0625f, 0.125f, 0.03125f, 10, {0.615432593, 0.0485429855, 0.0550609443, 0.0599348438, 0.00179280274}},
        {1, 0.25f, 0.0625f, 0x1p-16f, 0.03125f, 10, {0.600339095, 0.0510260624, 0.0599348437, 0.0599348438, 2.67148426e-11}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        sr_vasicek_f32 normal = {cases[i].kappa, cases[i].theta, cases[i].sigma};
        sr_cir_f32 square_root = {cases[i].kappa, cases[i].theta, cases[i].sigma};
        for (int f = 0; f < FUNCTIONS; f++) {
            float value;
            CHECK_OK(cases[i].is_cir ? of_cir[f](&square_root, cases[i].r, cases[i].tau, &value)
                                     : of_vasicek[f](&normal, cases[i].r, cases[i].tau, &value));
            CHECK_NEAR(value / cases[i].expected[f], 1, 2e-6);
        }
    }
}

static void batches_have_the_scalar_bits(void) {
    enum { N = 3 };
    const float x[N] = {0.01f, 0.5f, 2};
    float by_tau[2][BATCHES][N], by_rate[2][BATCHES][N], value;
    CHECK_OK(sr_vasicek_zcb_batch_f32(&vasicek, 0.03f, x, N, by_tau[0][0]));
    CHECK_OK(sr_vasicek_yield_batch_f32(&vasicek, 0.03f, x, N, by_tau[0][1]));
    CHECK_OK(sr_vasicek_forward_batch_f32(&vasicek, 0.03f, x, N, by_tau[0][2]));
    CHECK_OK(sr_cir_zcb_batch_f32(&cir, 0.03f, x, N, by_tau[1][0]));
    CHECK_OK(sr_cir_yield_batch_f32(&cir, 0.03f, x, N, by_tau[1][1]));
    CHECK_OK(sr_cir_forward_batch_f32(&cir, 0.03f, x, N, by_tau[1][2]));
    CHECK_OK(sr_vasicek_zcb_batch_rates_f32(&vasicek, x, N, 7, by_rate[0][0]));
    CHECK_OK(sr_vasicek_yield_batch_rates_f32(&vasicek, x, N, 7, by_rate[0][1]));
    CHECK_OK(sr_vasicek_forward_batch_rates_f32(&vasicek, x, N, 7, by_rate[0][2]));
    CHECK_OK(sr_cir_zcb_batch_rates_f32(&cir, x, N, 7, by_rate[1][0]));
    CHECK_OK(sr_cir_yield_batch_rates_f32(&cir, x, N, 7, by_rate[1][1]));
    CHECK_OK(sr_cir_forward_batch_rates_f32(&cir, x, N, 7, by_rate[1][2]));
    for (int f = 0; f < BATCHES; f++) {
        for (int i = 0; i < N; i++) {
            CHECK(of_vasicek[f](&vasicek, 0.03f, x[i], &value) == SR_OK && value == by_tau[0][f][i]);
            CHECK(of_cir[f](&cir, 0.03f, x[i], &value) == SR_OK && value == by_tau[1][f][i]);
            CHECK(of_vasicek[f](&vasicek, x[i], 7, &value) == SR_OK && value == by_rate[0][f][i]);
            CHECK(of_cir[f](&cir, x[i], 7, &value) == SR_OK && value == by_rate[1][f][i]);
        }
    }
}

static void memory_rules(void) {
    float values[8] = {1, 2, 3, 4}, price;
    CHECK(sr_vasicek_zcb_batch_f32(&vasicek, 0.03f, values, 3, values + 2) == SR_OVERLAP && values[2] == 3);
    CHECK(sr_cir_zcb_batch_rates_f32(&cir, values + 2, 3, 1, values) == SR_OVERLAP && values[0] == 1);
    /* A float's alignment is enough: one of these two outputs lacks a double's. */
    CHECK_OK(sr_vasicek_zcb_batch_f32(&vasicek, 0.03f, values, 3, values + 4));
    CHECK_OK(sr_vasicek_zcb_batch_f32(&vasicek, 0.03f, values, 3, values + 3));
    CHECK_OK(sr_vasicek_zcb_batch_f32(&vasicek, 0.03f, NULL, 0, NULL));

    float words[2];
    unsigned char *odd = (unsigned char *)words + 1;
    CHECK_OK(sr_vasicek_zcb_f32(&vasicek, 0.03f, 1, (float *)(void *)odd));
    memcpy(&price, odd, sizeof price);
    CHECK(price == values[3]);
}

/* Without noise, Euler's steps are theta + (r - theta)(1 - kappa dt)^n, and these are exact in a float. */
static void paths_follow_eulers_scheme(void) {
    const sr_vasicek_f32 still_vasicek = {1, 0.0625f, 0};
    const sr_cir_f32 still_cir = {1, 0.0625f, 0};
    const sr_simulation_f32 simulation = {.paths = 2, .horizon = 2, .steps = 4, .record_every = 2};
    const float expected[] = {0.125f, 0.078125f, 0.06640625f, 0.125f, 0.078125f, 0.06640625f, 7};
    float rates[7] = {[6] = 7};
    size_t len;
    CHECK(sr_simulation_output_len_f32(&simulation, &len) == SR_OK && len == 6);
    CHECK(sr_vasicek_simulate_f32(&still_vasicek, 0.125f, &simulation, rates, 5) == SR_OUTPUT_TOO_SHORT && rates[0] == 0);
    CHECK_OK(sr_vasicek_simulate_f32(&still_vasicek, 0.125f, &simulation, rates, 7));
    CHECK(memcmp(rates, expected, sizeof expected) == 0);
    memset(rates, 0, len * sizeof *rates);
    CHECK_OK(sr_cir_simulate_f32(&still_cir, 0.125f, &simulation, rates, 7));
    CHECK(memcmp(rates, expected, sizeof expected) == 0);
}

static void a_stepper_has_the_bits_of_its_path(void) {
    enum { STEPS = 12 };
    const sr_simulation_f32 simulation = {.seed = 42, .first_path = 5, .paths = 1, .horizon = 1, .steps = STEPS};
    float paths[2][STEPS + 1], rate;
    sr_stepper_f32 steppers[2];
    CHECK_OK(sr_vasicek_simulate_f32(&vasicek, 0.03f, &simulation, paths[0], STEPS + 1));
    CHECK_OK(sr_cir_simulate_f32(&cir, 0.03f, &simulation, paths[1], STEPS + 1));
    CHECK_OK(sr_vasicek_stepper_f32(&vasicek, 0.03f, 1.0f / STEPS, 42, 5, &steppers[0]));
    CHECK_OK(sr_cir_stepper_f32(&cir, 0.03f, 1.0f / STEPS, 42, 5, &steppers[1]));
    for (int model = 0; model < 2; model++) {
        for (int step = 1; step <= STEPS; step++) {
            sr_stepper_f32 copy = steppers[model];
            CHECK(sr_stepper_next_f32(&steppers[model], &rate) == SR_OK && rate == paths[model][step]);
            CHECK(sr_stepper_next_f32(&copy, &rate) == SR_OK && rate == paths[model][step]);
        }
    }
}

static void a_failed_step_changes_nothing(void) {
    const sr_vasicek_f32 explosive = {-1e30f, 0, 0.01f};
    sr_stepper_f32 stepper;
    float rate;
    CHECK_OK(sr_vasicek_stepper_f32(&explosive, 1, 1, 0, 0, &stepper));
    CHECK_OK(sr_stepper_next_f32(&stepper, &rate));
    const sr_stepper_f32 before = stepper;
    CHECK(sr_stepper_next_f32(&stepper, &rate) == SR_OVERFLOW && isnan(rate));
    CHECK(memcmp(&stepper, &before, sizeof before) == 0);

    CHECK_OK(sr_cir_stepper_f32(&cir, 0.03f, 1, 0, 0, &stepper));
    const sr_stepper_f32 fresh = stepper;
    CHECK(sr_stepper_next_f32(&stepper, NULL) == SR_NULL_OUTPUT && memcmp(&stepper, &fresh, sizeof fresh) == 0);
    /* A refused start must not leave the old path running. */
    CHECK(sr_cir_stepper_f32(&cir, -0.03f, 1, 0, 0, &stepper) == SR_NEGATIVE_RATE);
    CHECK(sr_stepper_next_f32(&stepper, &rate) == SR_BAD_STEPPER);
}

int main(void) {
    paths_follow_eulers_scheme();
    a_stepper_has_the_bits_of_its_path();
    a_failed_step_changes_nothing();
    known_values();
    batches_have_the_scalar_bits();
    memory_rules();
    return summarise_checks();
}
