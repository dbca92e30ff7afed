/* The formulas as they are printed, on the C library's functions, with no checks. Its own file keeps the compiler
 * from working them out for the probe's constants. */
#include "textbook.h"

#include <math.h>

#ifdef SINGLE
#define exp expf
#define log logf
#define sqrt sqrtf
#endif

sr_status textbook_vasicek_zcb(const vasicek_model *model, real r, real tau, real *out) {
    real kappa = model->kappa, variance = model->sigma * model->sigma;
    real b = (1 - exp(-kappa * tau)) / kappa;
    real log_a = (model->theta - variance / (2 * kappa * kappa)) * (b - tau) - variance * b * b / (4 * kappa);
    *out = exp(log_a - b * r);
    return SR_OK;
}

sr_status textbook_cir_zcb(const cir_model *model, real r, real tau, real *out) {
    real kappa = model->kappa, variance = model->sigma * model->sigma;
    real h = sqrt(kappa * kappa + 2 * variance);
    real growth = exp(h * tau) - 1;
    real denominator = 2 * h + (kappa + h) * growth;
    real log_a = 2 * kappa * model->theta / variance * (log(2 * h / denominator) + (kappa + h) * tau / 2);
    *out = exp(log_a - 2 * growth / denominator * r);
    return SR_OK;
}

sr_status textbook_vasicek_mean(const vasicek_model *model, real r, real tau, real *out) {
    *out = model->theta + (r - model->theta) * exp(-model->kappa * tau);
    return SR_OK;
}

sr_status textbook_cir_mean(const cir_model *model, real r, real tau, real *out) {
    *out = model->theta + (r - model->theta) * exp(-model->kappa * tau);
    return SR_OK;
}

sr_status textbook_vasicek_variance(const vasicek_model *model, real r, real tau, real *out) {
    (void)r;
    *out = model->sigma * model->sigma * (1 - exp(-2 * model->kappa * tau)) / (2 * model->kappa);
    return SR_OK;
}

sr_status textbook_cir_variance(const cir_model *model, real r, real tau, real *out) {
    real kept = exp(-model->kappa * tau);
    *out = model->sigma * model->sigma / model->kappa * (1 - kept) * (r * kept + model->theta * (1 - kept) / 2);
    return SR_OK;
}

/* Pairs of normals by the polar method, from a xorshift generator. */
typedef struct {
    uint32_t word;
    int has_spare;
    real spare;
} normals;

/* From -1 to 1. */
static real next_uniform(normals *source) {
    source->word ^= source->word << 13;
    source->word ^= source->word >> 17;
    source->word ^= source->word << 5;
    return (real)(int32_t)source->word * (real)0x1p-31;
}

static real next_normal(normals *source) {
    source->has_spare = !source->has_spare;
    if (!source->has_spare) return source->spare;
    real x, y, square;
    do {
        x = next_uniform(source);
        y = next_uniform(source);
        square = x * x + y * y;
    } while (square >= 1);
    real scale = sqrt(-2 * log(square) / square);
    source->spare = y * scale;
    return x * scale;
}

sr_status textbook_vasicek_simulate(const vasicek_model *model, real r, const simulation_settings *simulation, real *out,
                                    size_t out_len) {
    normals source = {.word = (uint32_t)simulation->seed | 1};
    real dt = simulation->horizon / (real)simulation->steps;
    real theta = model->theta, pull = model->kappa * dt, shock = model->sigma * sqrt(dt);
    (void)out_len;
    for (uint32_t path = 0; path < simulation->paths; path++) {
        real rate = r;
        *out++ = rate;
        for (uint32_t step = 0; step < simulation->steps; step++) {
            rate += pull * (theta - rate) + shock * next_normal(&source);
            *out++ = rate;
        }
    }
    return SR_OK;
}

sr_status textbook_cir_simulate(const cir_model *model, real r, const simulation_settings *simulation, real *out,
                                size_t out_len) {
    normals source = {.word = (uint32_t)simulation->seed | 1};
    real dt = simulation->horizon / (real)simulation->steps;
    real theta = model->theta, pull = model->kappa * dt, shock = model->sigma * sqrt(dt);
    (void)out_len;
    for (uint32_t path = 0; path < simulation->paths; path++) {
        real state = r, rate = r;
        *out++ = rate;
        for (uint32_t step = 0; step < simulation->steps; step++) {
            state += pull * (theta - rate) + shock * sqrt(rate) * next_normal(&source);
            rate = state > 0 ? state : 0;
            *out++ = rate;
        }
    }
    return SR_OK;
}
