/* Makers for estimation. */
#include "estimation.h"

#include "arguments.h"

const double *jumpy_history(int key) {
    static const double series[ARRAY_LEN] = {.03, .0304, .0301, .0365, .0368, .0363, .0367, .0402, .0399, .0404, .0401};
    double *values = storage(key);
    for (int i = 0; i < ARRAY_LEN; i++) values[i] = series[i];
    values[5] = finite_number(key + 1, series[5], SR_BAD_RATE);
    return or_bad_array(key, values, SR_NULL_INPUT);
}

const double *no_times(int key) {
    if (choose(key, 1) == ORDINARY) return 0;
    expect(SR_BAD_SPACING);
    return storage(key);
}

const double *uneven_times(int key) {
    double *times = storage(key);
    for (int i = 0; i < ARRAY_LEN; i++) times[i] = 0.25 * (i + i / 4);
    if (choose(key, 1) != ORDINARY) {
        times[5] = times[4];
        expect(SR_REPEATED_TIME);
    }
    return times;
}

double no_dt(int key) {
    if (choose(key, 1) == ORDINARY) return 0;
    expect(SR_BAD_SPACING);
    return 0.25;
}

double shift(int key) { return finite_number(key, 0, SR_BAD_SHIFT); }
uint32_t bias_flag(int key) { return constant(key, 2, SR_BAD_FLAG); }
uint32_t cir_method(int key) { return constant(key, 3, SR_BAD_METHOD); }
uint32_t ckls_method(int key) { return constant(key, 2, SR_BAD_METHOD); }
uint32_t jump_kind(int key) { return constant(key, 2, SR_BAD_JUMP_KIND); }
uint32_t history_clock(int key) { return constant(key, 2, SR_BAD_CLOCK); }

/* With kappa held, as a full search is slow in soft float. */
const sr_fit_options *drift_bounds(int key) {
    static const sr_fit_options none;
    sr_fit_options *options = storage(key);
    *options = none;
    options->bounded = SR_KAPPA | SR_THETA;
    options->clock = constant(key + 1, 2, SR_BAD_CLOCK);
    options->reserved[7] = constant(key + 2, 1, SR_RESERVED);
    options->kappa.low = options->kappa.high = finite_number(key + 3, 0.3, SR_BAD_BOUNDS);
    options->theta.high = non_negative_number(key + 4, 0.04, SR_BAD_BOUNDS);
    if (choose(key + 5, 1) != ORDINARY) {
        options->bounded |= SR_SIGMA;
        expect(SR_BAD_BOUNDS);
    }
    return options;
}

const sr_fit_options *all_bounds(int key) {
    sr_fit_options *options = (sr_fit_options *)drift_bounds(key);
    options->bounded |= SR_GAMMA;
    options->gamma.high = non_negative_number(key + 6, 1.5, SR_BAD_BOUNDS);
    return options;
}

void *jump_fit_out(int key) { return answer(key, RECORD, sizeof(sr_jump_fit)); }
void *fit_out(int key) { return answer(key, RECORD, sizeof(sr_fit)); }
void *flagged_fit_out(int key) { return answer(key, RECORD, sizeof(sr_flagged_fit)); }
