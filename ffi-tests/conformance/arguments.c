#include "arguments.h"

#include <float.h>

static double extreme(int key, double ordinary) {
    static const union {
        uint64_t bits;
        double value;
    } special[] = {{0x7FF8000000000000u}, {0x7FF0000000000000u}, {0xFFF0000000000000u}, {1}, {0x8000000000000001u}};
    static const double values[] = {0, -0.0, 1e-300, 1e-160, 1e-9, 1, 50, 5000, 1e160, 1e300, DBL_MAX, -0.02, -1, -1e300};
    int variant = choose(key, COUNT(special) + COUNT(values));
    if (variant == ORDINARY) return ordinary * jitter(key);
    return variant < COUNT(special) ? special[variant].value : values[variant - COUNT(special)];
}

static double within(int key, double ordinary, double lowest, sr_status refusal) {
    double x = extreme(key, ordinary);
    if (!(lowest <= x && x <= DBL_MAX)) expect(refusal);
    return x;
}

double finite_number(int key, double ordinary, sr_status refusal) { return within(key, ordinary, -DBL_MAX, refusal); }

double non_negative_number(int key, double ordinary, sr_status refusal) { return within(key, ordinary, 0, refusal); }

double positive_number(int key, double ordinary, sr_status refusal) {
    return within(key, ordinary, DBL_MIN * DBL_EPSILON, refusal);
}

uint32_t constant(int key, uint32_t count, sr_status refusal) {
    int variant = choose(key, (int)count + 2);
    if (variant >= (int)count) expect(refusal);
    return variant == ORDINARY ? 0 : variant > (int)count ? UINT32_MAX : (uint32_t)variant;
}

void *or_null(int key, void *pointer, sr_status refusal) {
    if (choose(key, 1) == ORDINARY) return pointer;
    expect(refusal);
    return 0;
}

void *or_bad_array(int key, void *pointer, sr_status if_null) {
    int variant = choose(key, 2);
    if (variant == ORDINARY) return pointer;
    expect(variant ? SR_MISALIGNED : if_null);
    return variant ? (char *)pointer + 1 : 0;
}

const double *array(int key, number_maker *element, double first, double step) {
    double *values = storage(key);
    for (int i = 0; i < ARRAY_LEN; i++) values[i] = first + step * i;
    /* The first, a middle and the last element deviate. Jitter would unsort them. */
    for (int i = 0; i < 3; i++) {
        double *slot = &values[i * (ARRAY_LEN - 1) / 2], x = element(key + 1 + i, *slot);
        if (x != *slot * jitter(key + 1 + i)) *slot = x;
    }
    return or_bad_array(key, values, SR_NULL_INPUT);
}

size_t length(int key, size_t ordinary) {
    int variant = choose(key, 3);
    if (variant == ORDINARY) return ordinary;
    expect(SR_SIZE_OVERFLOW);
    return variant == 0 ? SIZE_MAX : variant == 1 ? SIZE_MAX / 8 + 2 : SIZE_MAX / 16 + 1;
}

void *answer(int key, output_kind kind, size_t bytes) {
    return or_null(key, storage(key), SR_NULL_OUTPUT) ? output(key, kind, bytes) : 0;
}

double any_rate(int key, double ordinary) { return finite_number(key, ordinary, SR_BAD_RATE); }

double non_negative_rate(int key, double ordinary) {
    double r = any_rate(key, ordinary);
    if (r < 0 && r >= -DBL_MAX) expect(SR_NEGATIVE_RATE);
    return r;
}

double any_time(int key, double ordinary) { return non_negative_number(key, ordinary, SR_BAD_TIME); }

double rate(int key) { return any_rate(key, 0.03); }
double cir_rate(int key) { return non_negative_rate(key, 0.03); }
double tau(int key) { return any_time(key, 4); }
double risk_price(int key) { return finite_number(key, -0.05, SR_BAD_RISK_PRICE); }
double dt(int key) { return positive_number(key, 0.25, SR_BAD_DT); }
const double *rates(int key) { return array(key, any_rate, -0.01, 0.007); }
const double *cir_rates(int key) { return array(key, non_negative_rate, 0, 0.007); }
const double *taus(int key) { return array(key, any_time, 0.25, 0.9); }
size_t n(int key) { return length(key, ARRAY_LEN); }

const double *history(int key) {
    static const double series[ARRAY_LEN] = {.081, .064, .069, .054, .058, .049, .045, .047, .043, .044, .042};
    double *values = storage(key);
    for (int i = 0; i < ARRAY_LEN; i++) values[i] = i % 5 ? series[i] : any_rate(key + 1 + i / 5, series[i]);
    return or_bad_array(key, values, SR_NULL_INPUT);
}

const sr_vasicek *vasicek(int key) {
    sr_vasicek *model = storage(key);
    model->kappa = finite_number(key + 1, 0.25, SR_BAD_KAPPA);
    model->theta = finite_number(key + 2, 0.05, SR_BAD_THETA);
    model->sigma = non_negative_number(key + 3, 0.02, SR_BAD_SIGMA);
    return or_null(key, model, SR_NULL_MODEL);
}

void check_drift_at_zero(double kappa, double theta) {
    if ((-DBL_MAX <= kappa && kappa < 0 && theta > 0) || (-DBL_MAX <= theta && theta < 0 && kappa > 0))
        expect(SR_NEGATIVE_DRIFT);
}

const sr_cir *cir(int key) {
    sr_cir *model = storage(key);
    double kappa = model->kappa = finite_number(key + 1, 0.25, SR_BAD_KAPPA);
    double theta = model->theta = finite_number(key + 2, 0.05, SR_BAD_THETA);
    model->sigma = non_negative_number(key + 3, 0.2, SR_BAD_SIGMA);
    check_drift_at_zero(kappa, theta);
    return or_null(key, model, SR_NULL_MODEL);
}

void *scalar(int key) { return answer(key, DOUBLES, sizeof(double)); }
void *pair(int key) { return answer(key, DOUBLES, 2 * sizeof(double)); }
void *triple(int key) { return answer(key, DOUBLES, 3 * sizeof(double)); }
void *five(int key) { return answer(key, DOUBLES, 5 * sizeof(double)); }
void *six(int key) { return answer(key, DOUBLES, 6 * sizeof(double)); }
void *flag(int key) { return answer(key, INTEGER, sizeof(uint32_t)); }
void *size(int key) { return answer(key, INTEGER, sizeof(size_t)); }
double *n_values(int key) { return or_bad_array(key, output(key, BUFFER, ARRAY_LEN * 8), SR_NULL_OUTPUT); }
double *buffer(int key) { return or_bad_array(key, output(key, BUFFER, BUFFER_LEN * 8), SR_NULL_OUTPUT); }

size_t buffer_len(int key) {
    int variant = choose(key + 1, 2);
    if (variant == ORDINARY) return length(key, BUFFER_LEN);
    expect(SR_OUTPUT_TOO_SHORT);
    return (size_t)variant;
}
