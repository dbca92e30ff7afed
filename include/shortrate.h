/* shortrate: short-rate interest models. MIT OR Apache-2.0.
 * Generated from src/ffi by `make header`; do not edit.
 *
 * Rates are decimals per year, continuously compounded; times are year fractions.
 * Arguments run model, inputs, workspace, outputs. The caller owns all memory.
 * On failure a scalar or struct output is NaN, and a call refused for its
 * arguments leaves buffers untouched. Every function is re-entrant. */

#ifndef SHORTRATE_H
#define SHORTRATE_H

#include <stddef.h>
#include <stdint.h>

#define SR_VERSION "1.0.0"
#define SR_VERSION_MAJOR 1
#define SR_VERSION_MINOR 0
#define SR_VERSION_PATCH 0

/* Statuses. */
#define SR_OK 0
#define SR_NULL_MODEL 1 /* model must not be null */
#define SR_NULL_INPUT 2 /* an input array or settings pointer must not be null */
#define SR_NULL_OUTPUT 3 /* an output pointer must not be null */
#define SR_MISALIGNED 4 /* an array must be aligned for its element type */
#define SR_OVERLAP 5 /* an output or workspace must not overlap another argument */
#define SR_OUTPUT_TOO_SHORT 6 /* the output buffer is shorter than the result */
#define SR_SIZE_OVERFLOW 7 /* a length, or the size it implies, exceeds the address space */
#define SR_LENGTH_MISMATCH 8 /* arrays that go together must have the same length */
#define SR_BAD_KAPPA 100 /* kappa must be finite */
#define SR_BAD_THETA 101 /* theta must be finite */
#define SR_BAD_SIGMA 102 /* sigma must be finite and not negative */
#define SR_NEGATIVE_DRIFT 103 /* kappa * theta must not be negative in this model */
#define SR_BAD_RISK_PRICE 104 /* the market price of risk must be finite */
#define SR_BAD_RATE 200 /* a rate must be finite */
#define SR_NEGATIVE_RATE 201 /* a rate must not be negative in this model */
#define SR_BAD_TIME 202 /* a time (tau, t, horizon, expiry or maturity) must be finite and not negative */
#define SR_OVERFLOW 300 /* the result, or a step towards it, is too large for a double */
#define SR_NOT_STATIONARY 301 /* kappa must be positive for a stationary law or a half-life */
#define SR_NO_LONG_YIELD 302 /* yields have no finite limit that is independent of r for this kappa and sigma */
#define SR_NO_MEAN_LEVEL 303 /* the new measure has kappa = 0 and a drift, which no theta can express */
#define SR_BAD_STEPS 400 /* steps must be at least 1 */
#define SR_BAD_RECORD_EVERY 401 /* record_every must divide steps */
#define SR_BAD_SCHEME 402 /* scheme is not one of the scheme constants */
#define SR_BAD_SAMPLING 403 /* sampling is not one of the sampling constants */
#define SR_BAD_PATH_RANGE 404 /* first_path + paths must not exceed 2^64 - 1 */
#define SR_UNSTABLE_STEP 405 /* Euler diverges when kappa times the step exceeds 2: use more steps */
#define SR_BAD_DT 500 /* dt must be finite and positive */
#define SR_TOO_FEW_OBSERVATIONS 501 /* rates must hold at least 4 observations */
#define SR_NO_VARIATION 502 /* rates do not vary, so nothing can be estimated */
#define SR_NO_MEAN_REVERSION 503 /* rates show no mean reversion: the slope on the lagged rate is 1 or more */
#define SR_NO_PERSISTENCE 504 /* rates show no persistence: the slope on the lagged rate is 0 or less */

// Scheme: Euler-Maruyama. CIR is fully truncated, and reports max(r, 0).
#define SR_EULER 0

// Sampling: an independent stream for each path.
#define SR_PSEUDO_RANDOM 0

// `SR_OK`, or the cause of a failure.
typedef int32_t sr_status;

// `dr = kappa (theta - r) dt + sigma dW`, for any finite `kappa`, `theta` and `r`.
typedef struct sr_vasicek {
  double kappa;
  double theta;
  double sigma;
} sr_vasicek;

// A bond price is `exp(log_a - b * r)`. The logarithm stays in range long after A has underflowed.
typedef struct sr_coefficients {
  double log_a;
  double b;
} sr_coefficients;

// `dr = kappa (theta - r) dt + sigma sqrt(r) dW`, for `kappa * theta` >= 0 and `r` >= 0.
typedef struct sr_cir {
  double kappa;
  double theta;
  double sigma;
} sr_cir;

// Paths `first_path` to `first_path + paths - 1` of a seed, in `steps` equal steps to `horizon`.
// A path does not depend on the range that it was asked for in.
typedef struct sr_simulation {
  uint64_t seed;
  uint64_t first_path;
  uint64_t paths;
  double horizon;
  uint32_t steps;
  uint32_t scheme;
  uint32_t sampling;
  // Divides `steps`; 0 means 1.
  uint32_t record_every;
} sr_simulation;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Vasicek: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_vasicek_coefficients(const struct sr_vasicek *model, double tau, struct sr_coefficients *out);

// Vasicek: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_vasicek_zcb(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_vasicek_yield(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the instantaneous forward rate `tau` years ahead.
sr_status sr_vasicek_forward(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the limit of the yield as the maturity grows.
sr_status sr_vasicek_long_yield(const struct sr_vasicek *model, double *out);

// `sr_vasicek_zcb` for `n` maturities, with the same bits.
sr_status sr_vasicek_zcb_batch(const struct sr_vasicek *model,
                               double r,
                               const double *taus,
                               size_t n,
                               double *out);

// `sr_vasicek_zcb` for `n` short rates, with the same bits.
sr_status sr_vasicek_zcb_batch_rates(const struct sr_vasicek *model,
                                     const double *rates,
                                     size_t n,
                                     double tau,
                                     double *out);

// `sr_vasicek_yield` for `n` maturities, with the same bits.
sr_status sr_vasicek_yield_batch(const struct sr_vasicek *model,
                                 double r,
                                 const double *taus,
                                 size_t n,
                                 double *out);

// `sr_vasicek_yield` for `n` short rates, with the same bits.
sr_status sr_vasicek_yield_batch_rates(const struct sr_vasicek *model,
                                       const double *rates,
                                       size_t n,
                                       double tau,
                                       double *out);

// `sr_vasicek_forward` for `n` maturities, with the same bits.
sr_status sr_vasicek_forward_batch(const struct sr_vasicek *model,
                                   double r,
                                   const double *taus,
                                   size_t n,
                                   double *out);

// `sr_vasicek_forward` for `n` short rates, with the same bits.
sr_status sr_vasicek_forward_batch_rates(const struct sr_vasicek *model,
                                         const double *rates,
                                         size_t n,
                                         double tau,
                                         double *out);

// CIR: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_cir_coefficients(const struct sr_cir *model, double tau, struct sr_coefficients *out);

// CIR: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_cir_zcb(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_cir_yield(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the instantaneous forward rate `tau` years ahead.
sr_status sr_cir_forward(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the limit of the yield as the maturity grows.
sr_status sr_cir_long_yield(const struct sr_cir *model, double *out);

// `sr_cir_zcb` for `n` maturities, with the same bits.
sr_status sr_cir_zcb_batch(const struct sr_cir *model, double r, const double *taus, size_t n, double *out);

// `sr_cir_zcb` for `n` short rates, with the same bits.
sr_status sr_cir_zcb_batch_rates(const struct sr_cir *model,
                                 const double *rates,
                                 size_t n,
                                 double tau,
                                 double *out);

// `sr_cir_yield` for `n` maturities, with the same bits.
sr_status sr_cir_yield_batch(const struct sr_cir *model, double r, const double *taus, size_t n, double *out);

// `sr_cir_yield` for `n` short rates, with the same bits.
sr_status sr_cir_yield_batch_rates(const struct sr_cir *model,
                                   const double *rates,
                                   size_t n,
                                   double tau,
                                   double *out);

// `sr_cir_forward` for `n` maturities, with the same bits.
sr_status sr_cir_forward_batch(const struct sr_cir *model,
                               double r,
                               const double *taus,
                               size_t n,
                               double *out);

// `sr_cir_forward` for `n` short rates, with the same bits.
sr_status sr_cir_forward_batch_rates(const struct sr_cir *model,
                                     const double *rates,
                                     size_t n,
                                     double tau,
                                     double *out);

// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first.
sr_status sr_vasicek_fit_ols(const double *rates, size_t n, double dt, struct sr_vasicek *out);

// Static text for any value: it names the argument and the rule that was broken.
const char *sr_status_message(sr_status status);

// The version of the library that is loaded. `SR_VERSION` is that of the header.
const char *sr_version(void);

// The instruction set in use: "avx512", "avx2", "neon" or "portable". Results do not depend on it.
const char *sr_simd_level(void);

// The pricing model for real-world parameters and a market price of risk `lambda`:
// `theta` becomes `theta - lambda * sigma / kappa`. `out` may be `model`.
sr_status sr_vasicek_to_risk_neutral(const struct sr_vasicek *model, double lambda, struct sr_vasicek *out);

// The inverse of `sr_vasicek_to_risk_neutral`.
sr_status sr_vasicek_to_real_world(const struct sr_vasicek *model, double lambda, struct sr_vasicek *out);

// The pricing model for real-world parameters and a market price of risk `pi * sqrt(r) / sigma`:
// `kappa` becomes `kappa + pi`, and `kappa * theta` is kept. `out` may be `model`.
sr_status sr_cir_to_risk_neutral(const struct sr_cir *model, double pi, struct sr_cir *out);

// The inverse of `sr_cir_to_risk_neutral`.
sr_status sr_cir_to_real_world(const struct sr_cir *model, double pi, struct sr_cir *out);

// 1 if `2 * kappa * theta >= sigma^2`, so that a positive rate never reaches zero; otherwise 0.
sr_status sr_cir_feller(const struct sr_cir *model, uint32_t *out);

// Vasicek: the mean of the short rate `tau` years after it was `r`.
sr_status sr_vasicek_mean(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the variance of the short rate `tau` years after it was `r`.
sr_status sr_vasicek_variance(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the covariance of the short rates at two horizons, given in either order.
sr_status sr_vasicek_covariance(const struct sr_vasicek *model,
                                double r,
                                double tau1,
                                double tau2,
                                double *out);

// Vasicek: the mean of the stationary law. Needs `kappa` > 0.
sr_status sr_vasicek_stationary_mean(const struct sr_vasicek *model, double *out);

// Vasicek: the variance of the stationary law. Needs `kappa` > 0.
sr_status sr_vasicek_stationary_variance(const struct sr_vasicek *model, double *out);

// Vasicek: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
sr_status sr_vasicek_half_life(const struct sr_vasicek *model, double *out);

// CIR: the mean of the short rate `tau` years after it was `r`.
sr_status sr_cir_mean(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the variance of the short rate `tau` years after it was `r`.
sr_status sr_cir_variance(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the covariance of the short rates at two horizons, given in either order.
sr_status sr_cir_covariance(const struct sr_cir *model, double r, double tau1, double tau2, double *out);

// CIR: the mean of the stationary law. Needs `kappa` > 0.
sr_status sr_cir_stationary_mean(const struct sr_cir *model, double *out);

// CIR: the variance of the stationary law. Needs `kappa` > 0.
sr_status sr_cir_stationary_variance(const struct sr_cir *model, double *out);

// CIR: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
sr_status sr_cir_half_life(const struct sr_cir *model, double *out);

// The number of doubles that a `_simulate` function writes.
sr_status sr_simulation_output_len(const struct sr_simulation *simulation, size_t *out);

// Vasicek: writes path after path, each `steps / record_every + 1` values starting with `r`.
sr_status sr_vasicek_simulate(const struct sr_vasicek *model,
                              double r,
                              const struct sr_simulation *simulation,
                              double *out,
                              size_t out_len);

// CIR: writes path after path, each `steps / record_every + 1` values starting with `r`.
sr_status sr_cir_simulate(const struct sr_cir *model,
                          double r,
                          const struct sr_simulation *simulation,
                          double *out,
                          size_t out_len);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* SHORTRATE_H */
