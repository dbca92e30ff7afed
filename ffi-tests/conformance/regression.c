#include "regression.h"

#include "single.h"

static const float falling[] = {0.081f, 0.064f, 0.069f, 0.054f, 0.049f, 0.045f, 0.047f, 0.043f};
enum { MEMORY = 5, ODD_RATE = 3 };

static void clear(uint32_t *words, int count) {
    for (int i = 0; i < count; i++) words[i] = 0;
}

/* How many of the rates a regression has seen. */
static int rates_seen(int key) {
    int variant = choose(key, 5);
    return variant == ORDINARY ? COUNT(falling) : variant;
}

/* Flips a bit of the first, a middle, a reserved or the last word. */
static void perhaps_alter(int key, uint32_t *words, int count) {
    const int places[] = {0, count / 2, count - 2, count - 1};
    int variant = choose(key, COUNT(places));
    if (variant == ORDINARY) return;
    words[places[variant]] ^= 1u << 30;
    expect(SR_BAD_REGRESSION);
}

static sr_regression *fill(int key, sr_regression *state) {
    clear(state->opaque, COUNT(state->opaque));
    sr_regression_set_memory(state, choose(key + 1, 1) == ORDINARY ? 0 : MEMORY);
    int seen = rates_seen(key + 2);
    static const double odd[] = {0, -1, 5e-324, 1e-160, 1e160, -1.7e308};
    int variant = choose(key + 3, COUNT(odd));
    for (int i = 0; i < seen; i++)
        sr_regression_add(state, i == ODD_RATE && variant != ORDINARY ? odd[variant] : falling[i] * jitter(key + 5 + i));
    perhaps_alter(key + 4, state->opaque, COUNT(state->opaque));
    return state;
}

static sr_regression_f32 *fill_f32(int key, sr_regression_f32 *state) {
    clear(state->opaque, COUNT(state->opaque));
    sr_regression_set_memory_f32(state, choose(key + 1, 1) == ORDINARY ? 0 : MEMORY);
    int seen = rates_seen(key + 2);
    static const float odd[] = {0, -1, 1e-45f, 1e-22f, 1e22f, -3.4e38f};
    int variant = choose(key + 3, COUNT(odd));
    for (int i = 0; i < seen; i++)
        sr_regression_add_f32(state, i == ODD_RATE && variant != ORDINARY ? odd[variant] : falling[i] * (float)jitter(key + 5 + i));
    perhaps_alter(key + 4, state->opaque, COUNT(state->opaque));
    return state;
}

const sr_regression *regression(int key) { return or_bad_array(key, fill(key, storage(key)), SR_NULL_INPUT); }
const sr_regression_f32 *regression_f32(int key) { return or_bad_array(key, fill_f32(key, storage(key)), SR_NULL_INPUT); }

sr_regression *growing_regression(int key) {
    return or_bad_array(key, fill(key, output(key, RECORD, sizeof(sr_regression))), SR_NULL_OUTPUT);
}

sr_regression_f32 *growing_regression_f32(int key) {
    return or_bad_array(key, fill_f32(key, output(key, RECORD, sizeof(sr_regression_f32))), SR_NULL_OUTPUT);
}

double regression_memory(int key) {
    double memory = non_negative_number(key, 250, SR_BAD_REGRESSION_MEMORY);
    if (0 < memory && memory < 3) expect(SR_BAD_REGRESSION_MEMORY);
    return memory;
}

float regression_memory_f32(int key) {
    float memory = non_negative_float(key, 250, SR_BAD_REGRESSION_MEMORY);
    if (0 < memory && memory < 3) expect(SR_BAD_REGRESSION_MEMORY);
    return memory;
}

float regression_dt_f32(int key) { return positive_float(key, 0.25f, SR_BAD_DT); }
void *fitted_f32(int key) { return answer(key, FLOATS, sizeof(sr_vasicek_f32)); }
