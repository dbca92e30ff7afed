#include "single.h"

#include <float.h>

static float jittered(int key, float ordinary) { return ordinary * (float)jitter(key); }

static float extreme(int key, float ordinary) {
    /* A quiet NaN, a negative one with a payload, the infinities, and the least and greatest subnormals. */
    static const union {
        uint32_t bits;
        float value;
    } special[] = {{0x7FC00000}, {0xFFC00001}, {0x7F800000}, {0xFF800000}, {1}, {0x80000001}, {0x007FFFFF}};
    static const float values[] = {0, -0.0f, 2e-38f, 1e-20f, 1e-5f, 1, 50, 5000, 1e20f, 1e38f, FLT_MAX, -0.02f, -1, -1e38f};
    int variant = choose(key, COUNT(special) + COUNT(values));
    if (variant == ORDINARY) return jittered(key, ordinary);
    return variant < COUNT(special) ? special[variant].value : values[variant - COUNT(special)];
}

static float within(int key, float ordinary, float lowest, sr_status refusal) {
    float x = extreme(key, ordinary);
    if (!(lowest <= x && x <= FLT_MAX)) expect(refusal);
    return x;
}

float finite_float(int key, float ordinary, sr_status refusal) { return within(key, ordinary, -FLT_MAX, refusal); }

float non_negative_float(int key, float ordinary, sr_status refusal) { return within(key, ordinary, 0, refusal); }

float positive_float(int key, float ordinary, sr_status refusal) {
    return within(key, ordinary, FLT_MIN * FLT_EPSILON, refusal);
}

static float any_rate_f32(int key, float ordinary) { return finite_float(key, ordinary, SR_BAD_RATE); }
static float any_time_f32(int key, float ordinary) { return non_negative_float(key, ordinary, SR_BAD_TIME); }

static float non_negative_rate_f32(int key, float ordinary) {
    float r = any_rate_f32(key, ordinary);
    if (r < 0 && r >= -FLT_MAX) expect(SR_NEGATIVE_RATE);
    return r;
}

/* Enough for a full vector of 16 floats and a part-filled one. */
enum { FLOATS_LEN = 19 };

static const float *floats(int key, float (*element)(int key, float ordinary), float first, float step) {
    float *values = storage(key);
    for (int i = 0; i < FLOATS_LEN; i++) values[i] = first + step * (float)i;
    /* The first, a middle and the last element deviate. */
    for (int i = 0; i < 3; i++) {
        float *slot = &values[i * (FLOATS_LEN - 1) / 2];
        *slot = element(key + 1 + i, *slot);
    }
    return or_bad_array(key, values, SR_NULL_INPUT);
}

size_t floats_len(int key, size_t ordinary) {
    static const size_t too_long[] = {SIZE_MAX, SIZE_MAX / 4 + 2, SIZE_MAX / 8 + 1};
    int variant = choose(key, COUNT(too_long));
    if (variant == ORDINARY) return ordinary;
    expect(SR_SIZE_OVERFLOW);
    return too_long[variant];
}

/* A struct that is only read may lie at any address. It takes two keys. */
static const void *null_or_moved(int key, const void *original, size_t bytes, sr_status if_null) {
    unsigned char *copy = (unsigned char *)storage(key) + (choose(key + 1, 1) != ORDINARY);
    for (size_t i = 0; i < bytes; i++) copy[i] = ((const unsigned char *)original)[i];
    return or_null(key, copy, if_null);
}

float rate_f32(int key) { return any_rate_f32(key, 0.03f); }
float cir_rate_f32(int key) { return non_negative_rate_f32(key, 0.03f); }
float tau_f32(int key) { return any_time_f32(key, 4); }
const float *rates_f32(int key) { return floats(key, any_rate_f32, -0.01f, 0.007f); }
const float *cir_rates_f32(int key) { return floats(key, non_negative_rate_f32, 0, 0.007f); }
const float *taus_f32(int key) { return floats(key, any_time_f32, 0.25f, 0.9f); }
size_t n_f32(int key) { return floats_len(key, FLOATS_LEN); }

const sr_vasicek_f32 *vasicek_f32(int key) {
    sr_vasicek_f32 model;
    model.kappa = finite_float(key + 2, 0.25f, SR_BAD_KAPPA);
    model.theta = finite_float(key + 3, 0.05f, SR_BAD_THETA);
    model.sigma = non_negative_float(key + 4, 0.02f, SR_BAD_SIGMA);
    return null_or_moved(key, &model, sizeof model, SR_NULL_MODEL);
}

const sr_cir_f32 *cir_f32(int key) {
    sr_cir_f32 model;
    float kappa = model.kappa = finite_float(key + 2, 0.25f, SR_BAD_KAPPA);
    float theta = model.theta = finite_float(key + 3, 0.05f, SR_BAD_THETA);
    model.sigma = non_negative_float(key + 4, 0.2f, SR_BAD_SIGMA);
    if ((-FLT_MAX <= kappa && kappa < 0 && theta > 0) || (-FLT_MAX <= theta && theta < 0 && kappa > 0))
        expect(SR_NEGATIVE_DRIFT);
    return null_or_moved(key, &model, sizeof model, SR_NULL_MODEL);
}

float *scalar_f32(int key) { return answer(key, FLOATS, sizeof(float)); }

float *n_values_f32(int key) {
    return or_bad_array(key, output(key, FLOAT_BUFFER, FLOATS_LEN * sizeof(float)), SR_NULL_OUTPUT);
}
