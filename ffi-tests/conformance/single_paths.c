/* Makers of simulations and steppers in single precision. */
#include "single.h"

/* 43 paths take whole vectors and a part-filled one. */
enum { PATHS = 43, FLOAT_BUFFER_LEN = PATHS * 5 };

const sr_simulation_f32 *simulation_f32(int key) {
    static const struct {
        uint64_t first_path, paths;
        uint32_t steps, record_every;
        sr_status refusal;
    } shapes[] = {{0, PATHS, 12, 3, SR_OK},
                  {1000000000001u, 5, 36, 0, SR_OK},
                  {UINT64_MAX - 2, 2, 1, 1, SR_OK},
                  {7, 0, 12, 3, SR_OK},
                  {UINT64_MAX - 2, 3, 36, 3, SR_BAD_PATH_RANGE},
                  {0, UINT64_MAX, 36, 3, SR_SIZE_OVERFLOW},
                  {0, (uint64_t)1 << 60, 1, 1, SR_SIZE_OVERFLOW},
                  {0, (uint64_t)1 << 32, UINT32_MAX, 1, SR_SIZE_OVERFLOW},
                  {0, PATHS, 0, 3, SR_BAD_STEPS},
                  {0, PATHS, 36, 5, SR_BAD_RECORD_EVERY}};
    int shape = choose(key + 1, COUNT(shapes) - 1) + 1;
    sr_simulation_f32 *settings = storage(key);
    if (shapes[shape].refusal) expect(shapes[shape].refusal);
    settings->seed = seed_f32(key + 2);
    settings->first_path = shapes[shape].first_path;
    settings->paths = shapes[shape].paths;
    settings->horizon = non_negative_float(key + 3, 3, SR_BAD_TIME);
    settings->steps = shapes[shape].steps;
    settings->scheme = constant(key + 4, 4, SR_BAD_SCHEME);
    settings->sampling = constant(key + 5, 3, SR_BAD_SAMPLING);
    settings->record_every = shapes[shape].record_every;
    settings->reserved = constant(key + 6, 1, SR_RESERVED);
    if (SR_EULER < settings->scheme && settings->scheme <= SR_SMOOTH_EXACT) expect(SR_SCHEME_NEEDS_DOUBLES);
    if (settings->sampling == SR_SOBOL) expect(SR_SOBOL_NEEDS_DOUBLES);
    return or_null(key, settings, SR_NULL_INPUT);
}

float *buffer_f32(int key) {
    return or_bad_array(key, output(key, FLOAT_BUFFER, FLOAT_BUFFER_LEN * sizeof(float)), SR_NULL_OUTPUT);
}

size_t buffer_len_f32(int key) {
    /* Whether a short buffer is refused depends on the simulation, so the digest records it. */
    int variant = choose(key + 1, 2);
    if (variant == ORDINARY) return floats_len(key, FLOAT_BUFFER_LEN);
    return variant == 0 ? 0 : FLOAT_BUFFER_LEN - 1;
}

float step_f32(int key) { return positive_float(key, 0.25f, SR_BAD_DT); }

uint64_t seed_f32(int key) {
    int variant = choose(key, 2);
    if (variant == ORDINARY) return (uint64_t)(1e9 * jitter(key));
    return variant == 0 ? 0 : UINT64_MAX;
}

uint64_t path_f32(int key) { return seed_f32(key); }

sr_stepper_f32 *new_stepper_f32(int key) {
    return or_bad_array(key, output(key, RECORD, sizeof(sr_stepper_f32)), SR_NULL_OUTPUT);
}

/* Under way on a Vasicek path, on a CIR path that touches 0, or on one that has overflowed; or never started. */
sr_stepper_f32 *stepper_f32(int key) {
    static const sr_vasicek_f32 ordinary = {0.25f, 0.05f, 0.02f}, explosive = {-1e20f, 0.05f, 0.02f};
    static const sr_cir_f32 near_zero = {0.1f, 0.01f, 0.5f};
    enum { NEAR_ZERO, OVERFLOWED, ZEROED, NOT_STARTED, VARIANTS };
    sr_stepper_f32 *stepper = output(key, RECORD, sizeof *stepper);
    uint64_t seed = seed_f32(key + 2);
    int variant = choose(key + 1, VARIANTS);
    if (variant == ORDINARY) sr_vasicek_stepper_f32(&ordinary, 0.03f, 0.25f, seed, 3, stepper);
    if (variant == NEAR_ZERO) sr_cir_stepper_f32(&near_zero, 0.01f, 0.25f, seed, 3, stepper);
    if (variant == OVERFLOWED) sr_vasicek_stepper_f32(&explosive, 0.03f, 0.25f, seed, 3, stepper);
    if (variant == ZEROED) sr_vasicek_stepper_f32(0, 0.03f, 0.25f, seed, 3, stepper);
    for (int step = 0; step < 20; step++) {
        float rate;
        sr_stepper_next_f32(stepper, &rate);
    }
    if (variant == OVERFLOWED) expect(SR_OVERFLOW);
    if (variant == ZEROED || variant == NOT_STARTED) expect(SR_BAD_STEPPER);
    return or_bad_array(key, stepper, SR_NULL_INPUT);
}
