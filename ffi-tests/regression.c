/* Estimation as rates arrive, through the C ABI. */
#include <shortrate.h>
#include <string.h>

#include "check.h"

static const double rising[] = {.001, .001, .003, .008, .017, .03, .041, .053};
enum { RATES = sizeof rising / sizeof *rising };

/* The figures are SciPy's. */
static void both_precisions_fit(void) {
    sr_regression doubles = {{0}};
    sr_regression_f32 singles = {{0}};
    sr_vasicek model;
    sr_vasicek_f32 model_f32;
    for (int i = 0; i < RATES; i++) {
        if (i < 4) {
            CHECK(sr_vasicek_fit_regression(&doubles, 0.25, &model) == SR_TOO_FEW_OBSERVATIONS && isnan(model.kappa));
            CHECK(sr_vasicek_fit_regression_f32(&singles, 0.25f, &model_f32) == SR_TOO_FEW_OBSERVATIONS);
        }
        CHECK_OK(sr_regression_add(&doubles, rising[i]));
        CHECK_OK(sr_regression_add_f32(&singles, (float)rising[i]));
    }
    CHECK_OK(sr_vasicek_fit_regression(&doubles, 0.25, &model));
    CHECK_NEAR(model.kappa, -0.91357, 1e-5);
    CHECK_NEAR(model.theta, -0.014524, 1e-6);
    CHECK_NEAR(model.sigma, 0.005191, 1e-6);
    CHECK_OK(sr_vasicek_fit_regression_f32(&singles, 0.25f, &model_f32));
    CHECK_NEAR(model_f32.kappa, -0.91357, 1e-5);
    CHECK_NEAR(model_f32.theta, -0.014524, 1e-6);
    CHECK_NEAR(model_f32.sigma, 0.005191, 1e-6);
}

static sr_regression filled(double memory) {
    sr_regression regression = {{0}};
    CHECK_OK(sr_regression_set_memory(&regression, memory));
    for (int i = 0; i < RATES; i++) CHECK_OK(sr_regression_add(&regression, rising[i]));
    return regression;
}

static void a_refusal_changes_nothing(void) {
    sr_regression regression = filled(5);
    const sr_regression before = regression;
    CHECK(sr_regression_add(&regression, NAN) == SR_BAD_RATE);
    CHECK(sr_regression_add(&regression, -INFINITY) == SR_BAD_RATE);
    CHECK(sr_regression_set_memory(&regression, 2.5) == SR_BAD_REGRESSION_MEMORY);
    CHECK(memcmp(&regression, &before, sizeof before) == 0);
}

static void a_rate_after_a_gap_forms_no_pair(void) {
    sr_regression regression = filled(0);
    sr_vasicek before;
    sr_vasicek after;
    CHECK_OK(sr_vasicek_fit_regression(&regression, 0.25, &before));
    CHECK_OK(sr_regression_mark_gap(&regression));
    CHECK_OK(sr_regression_add(&regression, 0.5));
    CHECK_OK(sr_vasicek_fit_regression(&regression, 0.25, &after));
    CHECK(memcmp(&before, &after, sizeof before) == 0);
}

static void every_flipped_bit_is_noticed(void) {
    const sr_regression sound = filled(0);
    size_t noticed = 0;
    for (size_t bit = 0; bit < 8 * sizeof sound; bit++) {
        sr_regression altered = sound;
        sr_vasicek model;
        altered.opaque[bit / 32] ^= 1u << bit % 32;
        noticed += sr_regression_add(&altered, 0.05) == SR_BAD_REGRESSION &&
                   sr_vasicek_fit_regression(&altered, 0.25, &model) == SR_BAD_REGRESSION;
    }
    CHECK(noticed == 8 * sizeof sound);
}

static void memory_that_was_not_zeroed_is_noticed(void) {
    int noticed = 0;
    for (int byte = 1; byte <= 255; byte++) {
        sr_regression_f32 stray;
        memset(&stray, byte, sizeof stray);
        noticed += sr_regression_add_f32(&stray, 0.05f) == SR_BAD_REGRESSION;
    }
    CHECK(noticed == 255);
}

int main(void) {
    both_precisions_fit();
    a_refusal_changes_nothing();
    a_rate_after_a_gap_forms_no_pair();
    every_flipped_bit_is_noticed();
    memory_that_was_not_zeroed_is_noticed();
    return summarise_checks();
}
