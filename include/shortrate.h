/* shortrate: short-rate interest models. MIT OR Apache-2.0.
 * Generated from src/ffi by `make header`; do not edit.
 *
 * Rates are decimals per year, continuously compounded; times are year fractions.
 * Arguments run model, inputs, workspace, outputs. The caller owns all memory.
 * On failure a scalar or struct output is NaN, unless its comment says otherwise, and a call
 * refused for its arguments leaves buffers untouched. Every function is re-entrant.
 *
 * A callback runs on the calling thread, and only during the call. It must return: no C++
 * exception and no longjmp may pass through the library. It may call any function here, with
 * other workspaces and outputs. It must not change or free any argument of the call that is
 * running, nor read that call's workspace or outputs, with one exception: a progress callback
 * may read and copy the tally, which is then whole and up to date. */

#ifndef SHORTRATE_H
#define SHORTRATE_H

#include <stddef.h>
#include <stdint.h>

#define SR_VERSION "1.1.0"
#define SR_VERSION_MAJOR 1
#define SR_VERSION_MINOR 1
#define SR_VERSION_PATCH 0

/* Contents
 *  1. The library
 *  2. Terms of instruments
 *  3. Curves and quoted volatilities
 *  4. Regulatory curves: Smith-Wilson and its successor
 *  5. Models and changes of measure
 *  6. Zero-coupon bonds, yields and forwards
 *  7. The future short rate
 *  8. Coupon bonds and swaps
 *  9. European options and sensitivities
 * 10. Simulation, scenarios and Monte Carlo
 * 11. An economy's scenarios, and their validation
 * 12. The PDE: early exercise and densities
 * 13. The Black-Derman-Toy lattice
 * 14. Estimation from a history
 * 15. Calibration to the market
 * 16. Trades: real dates, two curves and risk
 * 17. G2++: plain options and calibration
 * 18. Vasicek with jumps: estimation
 * 19. Black-Karasinski: paths and calibration
 * 20. CIR++: its shift and its calibration
 * 21. Rate files
 * 22. Single precision
 * 23. Statuses
 */

#ifdef __cplusplus
extern "C" {
#endif

/* ===== 1. The library =================================================================================== */

// `SR_OK`, or the cause of a failure.
typedef int32_t sr_status;

// Static text for any value: it names the argument and the rule that was broken.
const char *sr_status_message(sr_status status);

// The version of the library that is loaded. `SR_VERSION` is that of the header.
const char *sr_version(void);

// The instruction set in use: "avx512", "avx2", "neon" or "portable". Results do not depend on it.
const char *sr_simd_level(void);

/* ===== 2. Terms of instruments ========================================================================== */

// Kind of option. A cap or payer swaption is a call on a rate; a floor or receiver swaption is a put.
#define SR_CALL 0
#define SR_PUT 1
#define SR_CAP 0
#define SR_FLOOR 1
#define SR_PAYER 0
#define SR_RECEIVER 1

// Convention of a quoted volatility: lognormal, or normal (in units of the rate).
#define SR_BLACK 0
#define SR_NORMAL 1

// A right to buy or sell a bond on one date (`start` = `end`) or at any time in a window.
// A cash flow on the date of exercise stays with the seller. A right on the date of the last is worth nothing.
typedef struct sr_exercise {
  double start;
  double end;
  double strike;
  // Accrued interest paid on top of `strike`, per year since the previous cash flow (or since today).
  double accrual;
} sr_exercise;

/* ===== 3. Curves and quoted volatilities ================================================================ */

// Interpolation: linear in the zero rate, which is flat before the first pillar.
#define SR_LINEAR_ZERO 0

// Interpolation: linear in the log of the discount factor, so forwards are piecewise constant.
#define SR_LOG_LINEAR_DISCOUNT 1

// Interpolation: a monotone cubic in the log of the discount factor, with continuous forwards.
#define SR_MONOTONE_CUBIC 2

// Kind of quote: zero rates, by their compounding.
#define SR_CONTINUOUS_RATES 0
#define SR_ANNUAL_RATES 1

// Kind of quote: discount factors.
#define SR_DISCOUNT_FACTORS 2

// Kind of quote: par yields, by their coupons a year. A short first period pays in proportion.
#define SR_ANNUAL_PAR_YIELDS 3
#define SR_SEMIANNUAL_PAR_YIELDS 4
#define SR_QUARTERLY_PAR_YIELDS 5

// `n` continuously compounded zero rates at increasing times, in the caller's arrays.
// Fill it yourself or with `sr_curve_build`. Past the last time the forward stays at its last value.
typedef struct sr_curve {
  const double *times;
  const double *zero_rates;
  uint32_t n;
  uint32_t interpolation;
} sr_curve;

// A curve that reproduces `n` quotes. It points to `times` and `zero_rates`, which must outlive it.
sr_status sr_curve_build(const double *times,
                         const double *quotes,
                         size_t n,
                         uint32_t kind,
                         uint32_t interpolation,
                         double *zero_rates,
                         size_t zero_rates_len,
                         struct sr_curve *out);

// Curve: the discount factor.
sr_status sr_curve_zcb(const struct sr_curve *curve, double tau, double *out);

// Curve: the continuously compounded zero rate.
sr_status sr_curve_yield(const struct sr_curve *curve, double tau, double *out);

// Curve: the instantaneous forward rate; where it jumps, the value that follows.
sr_status sr_curve_forward(const struct sr_curve *curve, double tau, double *out);

// `sr_curve_zcb` for `n` maturities, with the same bits. It checks the curve once.
sr_status sr_curve_zcb_batch(const struct sr_curve *curve, const double *taus, size_t n, double *out);

// `sr_curve_yield` for `n` maturities, with the same bits.
sr_status sr_curve_yield_batch(const struct sr_curve *curve, const double *taus, size_t n, double *out);

// `sr_curve_forward` for `n` maturities, with the same bits.
sr_status sr_curve_forward_batch(const struct sr_curve *curve, const double *taus, size_t n, double *out);

// Curve: the price of a cap or floor that is quoted at a volatility.
sr_status sr_curve_cap_from_volatility(const struct sr_curve *curve,
                                       uint32_t kind,
                                       double strike,
                                       const double *times,
                                       size_t n,
                                       uint32_t convention,
                                       double volatility,
                                       double *out);

// Curve: the volatility at which a cap or floor has this price.
sr_status sr_curve_cap_volatility(const struct sr_curve *curve,
                                  uint32_t kind,
                                  double strike,
                                  const double *times,
                                  size_t n,
                                  uint32_t convention,
                                  double price,
                                  double *out);

// Curve: the price of a swaption that is quoted at a volatility.
sr_status sr_curve_swaption_from_volatility(const struct sr_curve *curve,
                                            uint32_t kind,
                                            double strike,
                                            const double *times,
                                            size_t n,
                                            uint32_t convention,
                                            double volatility,
                                            double *out);

// Curve: the volatility at which a swaption has this price.
sr_status sr_curve_swaption_volatility(const struct sr_curve *curve,
                                       uint32_t kind,
                                       double strike,
                                       const double *times,
                                       size_t n,
                                       uint32_t convention,
                                       double price,
                                       double *out);

// The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula.
sr_status sr_forward_option(uint32_t kind,
                            double strike,
                            double forward,
                            double expiry,
                            uint32_t convention,
                            double volatility,
                            double *out);

// The inverse of `sr_forward_option`. A price at intrinsic value gives 0.
sr_status sr_forward_option_volatility(uint32_t kind,
                                       double strike,
                                       double forward,
                                       double expiry,
                                       uint32_t convention,
                                       double price,
                                       double *out);

/* ===== 4. Regulatory curves: Smith-Wilson and its successor ============================================= */

// Each function here writes a zero rate for each of your `times`, and gives a curve that points to both arrays. With
// no times (null and 0) it has this many pillars, one a month up to 150 years, and the library holds their times.
// `ufr` is the ultimate forward rate, as an annually compounded decimal.
#define SR_MONTHLY_PILLARS 1800

// How a Smith-Wilson curve is fitted. Zeros, or a null pointer, mean EIOPA's defaults.
typedef struct sr_smith_wilson_options {
  // From 1e-6 to 100. 0 means the least, from `least_alpha` up, that brings the instantaneous forward within
  // `tolerance` of ln(1 + ufr) at the `convergence_point`.
  double alpha;
  // 0 means 0.05.
  double least_alpha;
  // 0 means 0.0001.
  double tolerance;
  // In years from today. 0 means 40 after the last liquid point, and at least 60.
  double convergence_point;
  // The market after it is ignored. For quotes it must be one of their maturities. 0 means the last.
  double last_liquid_point;
  // A decimal, taken off each quoted rate; for discount factors and curves, off the continuous zero rates.
  double credit_risk_adjustment;
  // A decimal, added to the fitted curve's annually compounded zero rates at the liquid maturities and the whole
  // years between them. The curve is then fitted to those.
  double volatility_adjustment;
  // Must be 0.
  uint32_t reserved[6];
} sr_smith_wilson_options;

// A fitted curve. With a volatility adjustment, all of this is from the second fit.
typedef struct sr_smith_wilson_curve {
  struct sr_curve curve;
  // As given, or as found.
  double alpha;
  // The instantaneous forward at the convergence point, less ln(1 + ufr).
  double forward_gap;
  // The Qb vector and its dates. They lie in the workspace, which the curve itself does not need.
  const double *qb_times;
  const double *qb;
  uint32_t qb_len;
  uint32_t reserved;
} sr_smith_wilson_curve;

// How a curve is extrapolated from its first smoothing point. Zeros, or a null pointer, mean the defaults.
typedef struct sr_fsp_options {
  // From 1e-6 to 100; 0 means 0.11.
  double alpha;
  // A decimal. ln(1 + this) is added to the forwards up to the first smoothing point, before the last liquid
  // forward rate is computed from them.
  double volatility_adjustment;
  // The last liquid forward rate, continuously compounded. It is used as it is, with no adjustment.
  double llfr;
  // 1 to use `llfr`, which must otherwise be 0.
  uint32_t has_llfr;
  // Must be 0.
  uint32_t reserved[5];
} sr_fsp_options;

// A curve that is extrapolated from its first smoothing point, and the last liquid forward rate that it used.
typedef struct sr_fsp_curve {
  struct sr_curve curve;
  double llfr;
} sr_fsp_curve;

// The doubles of workspace for Smith-Wilson on quotes of this kind, under any options. For a curve or a Qb vector,
// give its times and `SR_CONTINUOUS_RATES`.
sr_status sr_smith_wilson_workspace_len(const double *maturities,
                                        size_t n,
                                        uint32_t kind,
                                        size_t *out);

// The Smith-Wilson curve that reproduces `n` quotes, of a kind that `sr_curve_build` takes.
sr_status sr_smith_wilson_build(const double *maturities,
                                const double *quotes,
                                size_t n,
                                uint32_t kind,
                                double ufr,
                                const struct sr_smith_wilson_options *options,
                                const double *times,
                                size_t times_len,
                                uint32_t interpolation,
                                double *workspace,
                                size_t workspace_len,
                                double *zero_rates,
                                size_t zero_rates_len,
                                struct sr_smith_wilson_curve *out);

// The Smith-Wilson curve through the pillars of `curve` up to the last liquid point, and through its zero rate there.
sr_status sr_smith_wilson_extend(const struct sr_curve *curve,
                                 double ufr,
                                 const struct sr_smith_wilson_options *options,
                                 const double *times,
                                 size_t times_len,
                                 uint32_t interpolation,
                                 double *workspace,
                                 size_t workspace_len,
                                 double *zero_rates,
                                 size_t zero_rates_len,
                                 struct sr_smith_wilson_curve *out);

// The Smith-Wilson curve of a published Qb vector, whose `n` entries belong to the `qb_times`.
sr_status sr_curve_from_qb(const double *qb_times,
                           const double *qb,
                           size_t n,
                           double ufr,
                           double alpha,
                           const double *times,
                           size_t times_len,
                           uint32_t interpolation,
                           double *workspace,
                           size_t workspace_len,
                           double *zero_rates,
                           size_t zero_rates_len,
                           struct sr_curve *out);

// Solvency II's extrapolation from 2027. It follows secondary sources, and has no official test values behind it.
// `curve` is kept up to the first smoothing point, and the forward then runs from the last liquid forward rate to
// ln(1 + ufr). That rate is the weighted mean of the forwards between the point and each of `n` increasing
// `maturities`, before it or after. With `n` = 0 it is that of the options, or else the forward from the pillar before.
sr_status sr_fsp_extend(const struct sr_curve *curve,
                        double ufr,
                        double first_smoothing_point,
                        const double *maturities,
                        const double *weights,
                        size_t n,
                        const struct sr_fsp_options *options,
                        const double *times,
                        size_t times_len,
                        uint32_t interpolation,
                        double *zero_rates,
                        size_t zero_rates_len,
                        struct sr_fsp_curve *out);

/* ===== 5. Models and changes of measure ================================================================= */

// `d ln(r + shift) = (theta(t) - kappa ln(r + shift)) dt + sigma dW`, fitted to a curve. `shift` is from -1000 to 1000.
// Rates stay above `-shift`, so the curve's forwards must be above that as far as a trade or a path goes.
typedef struct sr_black_karasinski {
  double kappa;
  double sigma;
  double shift;
  struct sr_curve curve;
} sr_black_karasinski;

// CIR++: `r = x + phi(t)`, where `x` follows `sr_cir` from `x0` >= 0, and the shift `phi` fits the curve.
// Dates are as for `sr_hull_white`. A short rate at the date `t` cannot be below `phi(t)`.
typedef struct sr_cir_plus {
  double kappa;
  double theta;
  double sigma;
  double x0;
  struct sr_curve curve;
} sr_cir_plus;

// `dr = kappa (theta - r) dt + sigma dW`, for any finite `kappa`, `theta` and `r`.
typedef struct sr_vasicek {
  double kappa;
  double theta;
  double sigma;
} sr_vasicek;

// G2++: `r = x + y + phi(t)`, fitted to a curve, with `dx = -kappa x dt + sigma dW1` and
// `dy = -second_kappa y dt + second_sigma dW2`. Both start at 0, and their noises have the correlation `rho`.
// Functions that take `t` and a state look ahead from the date `t`. The others price today, on the curve.
typedef struct sr_g2 {
  double kappa;
  double sigma;
  double second_kappa;
  double second_sigma;
  double rho;
  struct sr_curve curve;
} sr_g2;

// `dr = kappa (theta - r) dt + sigma dW + J dN`, with `intensity` jumps a year. `jumps` is `SR_NORMAL_JUMPS` or
// `SR_EXPONENTIAL_JUMPS`, and the other law's fields are not read. `deviation`, `up_mean` and `down_mean` are above 0.
typedef struct sr_jump_vasicek {
  double kappa;
  double theta;
  double sigma;
  double intensity;
  uint32_t jumps;
  // Must be 0.
  uint32_t reserved;
  double mean;
  double deviation;
  double up_probability;
  double up_mean;
  double down_mean;
} sr_jump_vasicek;

// `dr = kappa (theta - r) dt + sigma sqrt(r) dW`, for `kappa * theta` >= 0 and `r` >= 0.
typedef struct sr_cir {
  double kappa;
  double theta;
  double sigma;
} sr_cir;

// `dr = (theta(t) - kappa r) dt + sigma dW`, fitted to a curve; Ho-Lee at `kappa` = 0.
// Functions that take `t` and `r` look ahead from the date `t`, at which the short rate is `r`.
// The others price today, on the curve.
typedef struct sr_hull_white {
  double kappa;
  double sigma;
  struct sr_curve curve;
} sr_hull_white;

// `sr_hull_white` with a `sigma` that changes in steps: `sigmas[i]` holds up to `times[i]`, and the last goes on
// for ever. The `n` >= 1 times count from the curve's date, are positive, and increase.
// A sensitivity to `sigma` is to a move of all the `sigmas` by the same amount.
typedef struct sr_stepwise_hull_white {
  double kappa;
  const double *times;
  const double *sigmas;
  uint32_t n;
  // Must be 0.
  uint32_t reserved;
  struct sr_curve curve;
} sr_stepwise_hull_white;

// `dr = mu dt + sigma dW`.
typedef struct sr_merton {
  double mu;
  double sigma;
} sr_merton;

// The short rate and the second factor.
typedef struct sr_g2_state {
  double r;
  double y;
} sr_g2_state;

// The coefficients of `dr = (a r + b) dt + sqrt(c r + d) dW`.
typedef struct sr_affine_terms {
  double a;
  double b;
  double c;
  double d;
} sr_affine_terms;

// Sets all four terms for the time `t`. Leaving one NaN stops the call with `SR_BAD_CALLBACK`.
typedef void (*sr_affine_callback)(void *context, double t, struct sr_affine_terms *out);

// The affine model with terms that depend on time. Give either `breaks_len + 1` sets of constant `terms`, or
// a `callback`; with a callback, list the times at which it jumps or kinks in `breaks`.
typedef struct sr_affine {
  const double *breaks;
  size_t breaks_len;
  const struct sr_affine_terms *terms;
  size_t terms_len;
  sr_affine_callback callback;
  void *context;
} sr_affine;

// `dr = kappa (theta - r) dt + sigma r^gamma dW`. If `gamma` > 0, then `kappa * theta` >= 0 and `r` >= 0.
// The mean has a closed form for `gamma` <= 1, and the variance for 0, 1/2 and 1.
typedef struct sr_ckls {
  double kappa;
  double theta;
  double sigma;
  double gamma;
} sr_ckls;

// `dr = a r dt + sigma r dW`, for `r` >= 0. Some texts call this Merton's model.
typedef struct sr_dothan {
  double a;
  double sigma;
} sr_dothan;

// With independent Brownian motions, and `lambda`, `eta` and `k * omega` >= 0:
// `dr = alpha (m - r) dt + sqrt(v) dW1 + rho lambda sqrt(v) dW2`,
// `dv = k (omega - v) dt + lambda sqrt(v) dW2`, `dm = beta (nu - m) dt + eta dW3`.
typedef struct sr_bdfs {
  double alpha;
  double rho;
  double k;
  double omega;
  double lambda;
  double beta;
  double nu;
  double eta;
} sr_bdfs;

// The short rate, its variance and its mean.
typedef struct sr_bdfs_state {
  double r;
  double v;
  double m;
} sr_bdfs_state;

// `dr = drift dt + diffusion dW` at one time and rate.
typedef struct sr_local_terms {
  double drift;
  double diffusion;
  // Optional; it starts as 0. The pricing PDE takes `risk_price * diffusion` off the drift.
  // Simulation, scenarios, Monte Carlo and densities do not apply it.
  double risk_price;
} sr_local_terms;

// Sets the drift and the diffusion. Leaving one NaN stops the call with `SR_BAD_CALLBACK`.
typedef void (*sr_diffusion_callback)(void *context, double t, double r, struct sr_local_terms *out);

// A one-factor model of your own.
typedef struct sr_diffusion {
  sr_diffusion_callback callback;
  void *context;
  // 1 keeps the rate at or above 0, where the diffusion must vanish and the drift must not be negative.
  uint32_t non_negative_rates;
  // 1 promises that the terms do not depend on time, which saves the PDE most of its calls.
  uint32_t constant_terms;
} sr_diffusion;

// 1 if `2 * kappa * theta >= sigma^2`, so that a positive rate never reaches zero; otherwise 0.
sr_status sr_cir_feller(const struct sr_cir *model, uint32_t *out);

// Hull-White: `theta(t)`, without the point masses that it has where the curve's forward jumps.
sr_status sr_hull_white_theta(const struct sr_hull_white *model, double t, double *out);

// Stepwise Hull-White: `theta(t)`, as for `sr_hull_white_theta`.
sr_status sr_stepwise_hull_white_theta(const struct sr_stepwise_hull_white *model, double t, double *out);

// Vasicek: the pricing model for real-world parameters and a market price of risk. `out` may be `model`.
// That price is constant: `theta` becomes `theta - risk_price * sigma / kappa`.
sr_status sr_vasicek_to_risk_neutral(const struct sr_vasicek *model,
                                     double risk_price,
                                     struct sr_vasicek *out);

// The inverse of `sr_vasicek_to_risk_neutral`.
sr_status sr_vasicek_to_real_world(const struct sr_vasicek *model, double risk_price, struct sr_vasicek *out);

// CIR: the pricing model for real-world parameters and a market price of risk. `out` may be `model`.
// That price is `risk_price * sqrt(r) / sigma`:
// `kappa` becomes `kappa + risk_price`, and `kappa * theta` is kept.
sr_status sr_cir_to_risk_neutral(const struct sr_cir *model, double risk_price, struct sr_cir *out);

// The inverse of `sr_cir_to_risk_neutral`.
sr_status sr_cir_to_real_world(const struct sr_cir *model, double risk_price, struct sr_cir *out);

/* ===== 6. Zero-coupon bonds, yields and forwards ======================================================== */

// A bond price is `exp(log_a - b * r)`. The logarithm stays in range long after A has underflowed.
typedef struct sr_coefficients {
  double log_a;
  double b;
} sr_coefficients;

// Vasicek: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_vasicek_zcb(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_vasicek_yield(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the instantaneous forward rate `tau` years ahead.
sr_status sr_vasicek_forward(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_vasicek_coefficients(const struct sr_vasicek *model, double tau, struct sr_coefficients *out);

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

// CIR: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_cir_zcb(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_cir_yield(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the instantaneous forward rate `tau` years ahead.
sr_status sr_cir_forward(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_cir_coefficients(const struct sr_cir *model, double tau, struct sr_coefficients *out);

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

// Merton: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_merton_zcb(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_merton_yield(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the instantaneous forward rate `tau` years ahead.
sr_status sr_merton_forward(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_merton_coefficients(const struct sr_merton *model, double tau, struct sr_coefficients *out);

// `sr_merton_zcb` for `n` maturities, with the same bits.
sr_status sr_merton_zcb_batch(const struct sr_merton *model,
                              double r,
                              const double *taus,
                              size_t n,
                              double *out);

// `sr_merton_zcb` for `n` short rates, with the same bits.
sr_status sr_merton_zcb_batch_rates(const struct sr_merton *model,
                                    const double *rates,
                                    size_t n,
                                    double tau,
                                    double *out);

// `sr_merton_yield` for `n` maturities, with the same bits.
sr_status sr_merton_yield_batch(const struct sr_merton *model,
                                double r,
                                const double *taus,
                                size_t n,
                                double *out);

// `sr_merton_yield` for `n` short rates, with the same bits.
sr_status sr_merton_yield_batch_rates(const struct sr_merton *model,
                                      const double *rates,
                                      size_t n,
                                      double tau,
                                      double *out);

// `sr_merton_forward` for `n` maturities, with the same bits.
sr_status sr_merton_forward_batch(const struct sr_merton *model,
                                  double r,
                                  const double *taus,
                                  size_t n,
                                  double *out);

// `sr_merton_forward` for `n` short rates, with the same bits.
sr_status sr_merton_forward_batch_rates(const struct sr_merton *model,
                                        const double *rates,
                                        size_t n,
                                        double tau,
                                        double *out);

// Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_zcb(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_yield(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the instantaneous forward rate `tau` years ahead.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_forward(const struct sr_hull_white *model,
                                double t,
                                double r,
                                double tau,
                                double *out);

// Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
// It looks ahead from the date `t`.
sr_status sr_hull_white_coefficients(const struct sr_hull_white *model,
                                     double t,
                                     double tau,
                                     struct sr_coefficients *out);

// `sr_hull_white_zcb` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_zcb_batch(const struct sr_hull_white *model,
                                  double t,
                                  double r,
                                  const double *taus,
                                  size_t n,
                                  double *out);

// `sr_hull_white_zcb` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_hull_white_zcb_batch_rates(const struct sr_hull_white *model,
                                        double t,
                                        const double *rates,
                                        size_t n,
                                        double tau,
                                        double *out);

// `sr_hull_white_yield` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_yield_batch(const struct sr_hull_white *model,
                                    double t,
                                    double r,
                                    const double *taus,
                                    size_t n,
                                    double *out);

// `sr_hull_white_yield` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_hull_white_yield_batch_rates(const struct sr_hull_white *model,
                                          double t,
                                          const double *rates,
                                          size_t n,
                                          double tau,
                                          double *out);

// `sr_hull_white_forward` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_forward_batch(const struct sr_hull_white *model,
                                      double t,
                                      double r,
                                      const double *taus,
                                      size_t n,
                                      double *out);

// `sr_hull_white_forward` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_hull_white_forward_batch_rates(const struct sr_hull_white *model,
                                            double t,
                                            const double *rates,
                                            size_t n,
                                            double tau,
                                            double *out);

// Stepwise Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_zcb(const struct sr_stepwise_hull_white *model,
                                     double t,
                                     double r,
                                     double tau,
                                     double *out);

// Stepwise Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_yield(const struct sr_stepwise_hull_white *model,
                                       double t,
                                       double r,
                                       double tau,
                                       double *out);

// Stepwise Hull-White: the instantaneous forward rate `tau` years ahead.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_forward(const struct sr_stepwise_hull_white *model,
                                         double t,
                                         double r,
                                         double tau,
                                         double *out);

// Stepwise Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
// It looks ahead from the date `t`.
sr_status sr_stepwise_hull_white_coefficients(const struct sr_stepwise_hull_white *model,
                                              double t,
                                              double tau,
                                              struct sr_coefficients *out);

// `sr_stepwise_hull_white_zcb` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_zcb_batch(const struct sr_stepwise_hull_white *model,
                                           double t,
                                           double r,
                                           const double *taus,
                                           size_t n,
                                           double *out);

// `sr_stepwise_hull_white_zcb` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_stepwise_hull_white_zcb_batch_rates(const struct sr_stepwise_hull_white *model,
                                                 double t,
                                                 const double *rates,
                                                 size_t n,
                                                 double tau,
                                                 double *out);

// `sr_stepwise_hull_white_yield` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_yield_batch(const struct sr_stepwise_hull_white *model,
                                             double t,
                                             double r,
                                             const double *taus,
                                             size_t n,
                                             double *out);

// `sr_stepwise_hull_white_yield` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_stepwise_hull_white_yield_batch_rates(const struct sr_stepwise_hull_white *model,
                                                   double t,
                                                   const double *rates,
                                                   size_t n,
                                                   double tau,
                                                   double *out);

// `sr_stepwise_hull_white_forward` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_forward_batch(const struct sr_stepwise_hull_white *model,
                                               double t,
                                               double r,
                                               const double *taus,
                                               size_t n,
                                               double *out);

// `sr_stepwise_hull_white_forward` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_stepwise_hull_white_forward_batch_rates(const struct sr_stepwise_hull_white *model,
                                                     double t,
                                                     const double *rates,
                                                     size_t n,
                                                     double tau,
                                                     double *out);

// CIR++: the price of a zero-coupon bond that pays 1 in `tau` years.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_zcb(const struct sr_cir_plus *model, double t, double r, double tau, double *out);

// CIR++: the continuously compounded yield, which is `r` at `tau` = 0.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_yield(const struct sr_cir_plus *model, double t, double r, double tau, double *out);

// CIR++: the instantaneous forward rate `tau` years ahead.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_forward(const struct sr_cir_plus *model, double t, double r, double tau, double *out);

// CIR++: the coefficients of the bond price `exp(log_a - b * r)`.
// It looks ahead from the date `t`.
sr_status sr_cir_plus_coefficients(const struct sr_cir_plus *model,
                                   double t,
                                   double tau,
                                   struct sr_coefficients *out);

// `sr_cir_plus_zcb` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_zcb_batch(const struct sr_cir_plus *model,
                                double t,
                                double r,
                                const double *taus,
                                size_t n,
                                double *out);

// `sr_cir_plus_zcb` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_cir_plus_zcb_batch_rates(const struct sr_cir_plus *model,
                                      double t,
                                      const double *rates,
                                      size_t n,
                                      double tau,
                                      double *out);

// `sr_cir_plus_yield` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_yield_batch(const struct sr_cir_plus *model,
                                  double t,
                                  double r,
                                  const double *taus,
                                  size_t n,
                                  double *out);

// `sr_cir_plus_yield` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_cir_plus_yield_batch_rates(const struct sr_cir_plus *model,
                                        double t,
                                        const double *rates,
                                        size_t n,
                                        double tau,
                                        double *out);

// `sr_cir_plus_forward` for `n` maturities, with the same bits.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_forward_batch(const struct sr_cir_plus *model,
                                    double t,
                                    double r,
                                    const double *taus,
                                    size_t n,
                                    double *out);

// `sr_cir_plus_forward` for `n` short rates, with the same bits.
// It looks ahead from the date `t`.
sr_status sr_cir_plus_forward_batch_rates(const struct sr_cir_plus *model,
                                          double t,
                                          const double *rates,
                                          size_t n,
                                          double tau,
                                          double *out);

// G2++: the price of a zero-coupon bond that pays 1 in `tau` years.
// It looks ahead from the date `t`.
sr_status sr_g2_zcb(const struct sr_g2 *model,
                    double t,
                    const struct sr_g2_state *state,
                    double tau,
                    double *out);

// G2++: the continuously compounded yield, which is `r` at `tau` = 0.
// It looks ahead from the date `t`.
sr_status sr_g2_yield(const struct sr_g2 *model,
                      double t,
                      const struct sr_g2_state *state,
                      double tau,
                      double *out);

// G2++: the instantaneous forward rate `tau` years ahead.
// It looks ahead from the date `t`.
sr_status sr_g2_forward(const struct sr_g2 *model,
                        double t,
                        const struct sr_g2_state *state,
                        double tau,
                        double *out);

// Affine: the price of a zero-coupon bond that pays 1 in `tau` years.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_affine_zcb(const struct sr_affine *model, double t, double r, double tau, double *out);

// Affine: the continuously compounded yield, which is `r` at `tau` = 0.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_affine_yield(const struct sr_affine *model, double t, double r, double tau, double *out);

// Affine: the instantaneous forward rate `tau` years ahead.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_affine_forward(const struct sr_affine *model, double t, double r, double tau, double *out);

// Affine: the coefficients of the bond price `exp(log_a - b * r)`.
// It looks ahead from the date `t`.
sr_status sr_affine_coefficients(const struct sr_affine *model,
                                 double t,
                                 double tau,
                                 struct sr_coefficients *out);

// Vasicek with jumps: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_jump_vasicek_zcb(const struct sr_jump_vasicek *model, double r, double tau, double *out);

// Vasicek with jumps: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_jump_vasicek_yield(const struct sr_jump_vasicek *model, double r, double tau, double *out);

// Vasicek with jumps: the instantaneous forward rate `tau` years ahead.
sr_status sr_jump_vasicek_forward(const struct sr_jump_vasicek *model, double r, double tau, double *out);

// Vasicek with jumps: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_jump_vasicek_coefficients(const struct sr_jump_vasicek *model,
                                       double tau,
                                       struct sr_coefficients *out);

// `sr_jump_vasicek_zcb` for `n` maturities, with the same bits.
sr_status sr_jump_vasicek_zcb_batch(const struct sr_jump_vasicek *model,
                                    double r,
                                    const double *taus,
                                    size_t n,
                                    double *out);

// `sr_jump_vasicek_zcb` for `n` short rates, with the same bits.
sr_status sr_jump_vasicek_zcb_batch_rates(const struct sr_jump_vasicek *model,
                                          const double *rates,
                                          size_t n,
                                          double tau,
                                          double *out);

// `sr_jump_vasicek_yield` for `n` maturities, with the same bits.
sr_status sr_jump_vasicek_yield_batch(const struct sr_jump_vasicek *model,
                                      double r,
                                      const double *taus,
                                      size_t n,
                                      double *out);

// `sr_jump_vasicek_yield` for `n` short rates, with the same bits.
sr_status sr_jump_vasicek_yield_batch_rates(const struct sr_jump_vasicek *model,
                                            const double *rates,
                                            size_t n,
                                            double tau,
                                            double *out);

// `sr_jump_vasicek_forward` for `n` maturities, with the same bits.
sr_status sr_jump_vasicek_forward_batch(const struct sr_jump_vasicek *model,
                                        double r,
                                        const double *taus,
                                        size_t n,
                                        double *out);

// `sr_jump_vasicek_forward` for `n` short rates, with the same bits.
sr_status sr_jump_vasicek_forward_batch_rates(const struct sr_jump_vasicek *model,
                                              const double *rates,
                                              size_t n,
                                              double tau,
                                              double *out);

// BDFS: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_bdfs_zcb(const struct sr_bdfs *model,
                      const struct sr_bdfs_state *state,
                      double tau,
                      double *out);

// BDFS: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_bdfs_yield(const struct sr_bdfs *model,
                        const struct sr_bdfs_state *state,
                        double tau,
                        double *out);

// BDFS: the instantaneous forward rate `tau` years ahead.
sr_status sr_bdfs_forward(const struct sr_bdfs *model,
                          const struct sr_bdfs_state *state,
                          double tau,
                          double *out);

/* ===== 7. The future short rate ========================================================================= */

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

// Vasicek: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_vasicek_pdf(const struct sr_vasicek *model, double r, double tau, double x, double *out);

// Vasicek: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_vasicek_log_pdf(const struct sr_vasicek *model, double r, double tau, double x, double *out);

// Vasicek: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_vasicek_cdf(const struct sr_vasicek *model, double r, double tau, double x, double *out);

// Vasicek: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_vasicek_upper_tail(const struct sr_vasicek *model, double r, double tau, double x, double *out);

// Vasicek: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_vasicek_quantile(const struct sr_vasicek *model, double r, double tau, double p, double *out);

// Vasicek: P(rate < 0), `tau` years after the short rate was `r`.
sr_status sr_vasicek_negative_probability(const struct sr_vasicek *model, double r, double tau, double *out);

// Vasicek: the limit of the yield as the maturity grows.
sr_status sr_vasicek_long_yield(const struct sr_vasicek *model, double *out);

// Vasicek: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
sr_status sr_vasicek_half_life(const struct sr_vasicek *model, double *out);

// Vasicek: the mean of the stationary law. Needs `kappa` > 0.
sr_status sr_vasicek_stationary_mean(const struct sr_vasicek *model, double *out);

// Vasicek: the variance of the stationary law. Needs `kappa` > 0.
sr_status sr_vasicek_stationary_variance(const struct sr_vasicek *model, double *out);

// Vasicek: the density at `x` in the stationary law.
sr_status sr_vasicek_stationary_pdf(const struct sr_vasicek *model, double x, double *out);

// Vasicek: the log-density at `x` in the stationary law.
sr_status sr_vasicek_stationary_log_pdf(const struct sr_vasicek *model, double x, double *out);

// Vasicek: P(rate <= `x`) in the stationary law.
sr_status sr_vasicek_stationary_cdf(const struct sr_vasicek *model, double x, double *out);

// Vasicek: P(rate > `x`) in the stationary law.
sr_status sr_vasicek_stationary_upper_tail(const struct sr_vasicek *model, double x, double *out);

// Vasicek: the `p`-quantile in the stationary law.
sr_status sr_vasicek_stationary_quantile(const struct sr_vasicek *model, double p, double *out);

// CIR: the mean of the short rate `tau` years after it was `r`.
sr_status sr_cir_mean(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the variance of the short rate `tau` years after it was `r`.
sr_status sr_cir_variance(const struct sr_cir *model, double r, double tau, double *out);

// CIR: the covariance of the short rates at two horizons, given in either order.
sr_status sr_cir_covariance(const struct sr_cir *model, double r, double tau1, double tau2, double *out);

// CIR: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_cir_pdf(const struct sr_cir *model, double r, double tau, double x, double *out);

// CIR: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_cir_log_pdf(const struct sr_cir *model, double r, double tau, double x, double *out);

// CIR: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_cir_cdf(const struct sr_cir *model, double r, double tau, double x, double *out);

// CIR: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_cir_upper_tail(const struct sr_cir *model, double r, double tau, double x, double *out);

// CIR: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_cir_quantile(const struct sr_cir *model, double r, double tau, double p, double *out);

// CIR: the limit of the yield as the maturity grows.
sr_status sr_cir_long_yield(const struct sr_cir *model, double *out);

// CIR: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
sr_status sr_cir_half_life(const struct sr_cir *model, double *out);

// CIR: the mean of the stationary law. Needs `kappa` > 0.
sr_status sr_cir_stationary_mean(const struct sr_cir *model, double *out);

// CIR: the variance of the stationary law. Needs `kappa` > 0.
sr_status sr_cir_stationary_variance(const struct sr_cir *model, double *out);

// CIR: the density at `x` in the stationary law.
sr_status sr_cir_stationary_pdf(const struct sr_cir *model, double x, double *out);

// CIR: the log-density at `x` in the stationary law.
sr_status sr_cir_stationary_log_pdf(const struct sr_cir *model, double x, double *out);

// CIR: P(rate <= `x`) in the stationary law.
sr_status sr_cir_stationary_cdf(const struct sr_cir *model, double x, double *out);

// CIR: P(rate > `x`) in the stationary law.
sr_status sr_cir_stationary_upper_tail(const struct sr_cir *model, double x, double *out);

// CIR: the `p`-quantile in the stationary law.
sr_status sr_cir_stationary_quantile(const struct sr_cir *model, double p, double *out);

// Merton: the mean of the short rate `tau` years after it was `r`.
sr_status sr_merton_mean(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the variance of the short rate `tau` years after it was `r`.
sr_status sr_merton_variance(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the covariance of the short rates at two horizons, given in either order.
sr_status sr_merton_covariance(const struct sr_merton *model,
                               double r,
                               double tau1,
                               double tau2,
                               double *out);

// Merton: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_merton_pdf(const struct sr_merton *model, double r, double tau, double x, double *out);

// Merton: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_merton_log_pdf(const struct sr_merton *model, double r, double tau, double x, double *out);

// Merton: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_merton_cdf(const struct sr_merton *model, double r, double tau, double x, double *out);

// Merton: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_merton_upper_tail(const struct sr_merton *model, double r, double tau, double x, double *out);

// Merton: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_merton_quantile(const struct sr_merton *model, double r, double tau, double p, double *out);

// Merton: P(rate < 0), `tau` years after the short rate was `r`.
sr_status sr_merton_negative_probability(const struct sr_merton *model, double r, double tau, double *out);

// Hull-White: the mean of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_mean(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the variance of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_variance(const struct sr_hull_white *model,
                                 double t,
                                 double r,
                                 double tau,
                                 double *out);

// Hull-White: the covariance of the short rates at two horizons, given in either order.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_covariance(const struct sr_hull_white *model,
                                   double t,
                                   double r,
                                   double tau1,
                                   double tau2,
                                   double *out);

// Hull-White: the density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_pdf(const struct sr_hull_white *model,
                            double t,
                            double r,
                            double tau,
                            double x,
                            double *out);

// Hull-White: the log-density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_log_pdf(const struct sr_hull_white *model,
                                double t,
                                double r,
                                double tau,
                                double x,
                                double *out);

// Hull-White: P(rate <= `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_cdf(const struct sr_hull_white *model,
                            double t,
                            double r,
                            double tau,
                            double x,
                            double *out);

// Hull-White: P(rate > `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_upper_tail(const struct sr_hull_white *model,
                                   double t,
                                   double r,
                                   double tau,
                                   double x,
                                   double *out);

// Hull-White: the `p`-quantile, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_quantile(const struct sr_hull_white *model,
                                 double t,
                                 double r,
                                 double tau,
                                 double p,
                                 double *out);

// Hull-White: P(rate < 0), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_hull_white_negative_probability(const struct sr_hull_white *model,
                                             double t,
                                             double r,
                                             double tau,
                                             double *out);

// Stepwise Hull-White: the mean of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_mean(const struct sr_stepwise_hull_white *model,
                                      double t,
                                      double r,
                                      double tau,
                                      double *out);

// Stepwise Hull-White: the variance of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_variance(const struct sr_stepwise_hull_white *model,
                                          double t,
                                          double r,
                                          double tau,
                                          double *out);

// Stepwise Hull-White: the covariance of the short rates at two horizons, given in either order.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_covariance(const struct sr_stepwise_hull_white *model,
                                            double t,
                                            double r,
                                            double tau1,
                                            double tau2,
                                            double *out);

// Stepwise Hull-White: the density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_pdf(const struct sr_stepwise_hull_white *model,
                                     double t,
                                     double r,
                                     double tau,
                                     double x,
                                     double *out);

// Stepwise Hull-White: the log-density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_log_pdf(const struct sr_stepwise_hull_white *model,
                                         double t,
                                         double r,
                                         double tau,
                                         double x,
                                         double *out);

// Stepwise Hull-White: P(rate <= `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_cdf(const struct sr_stepwise_hull_white *model,
                                     double t,
                                     double r,
                                     double tau,
                                     double x,
                                     double *out);

// Stepwise Hull-White: P(rate > `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_upper_tail(const struct sr_stepwise_hull_white *model,
                                            double t,
                                            double r,
                                            double tau,
                                            double x,
                                            double *out);

// Stepwise Hull-White: the `p`-quantile, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_quantile(const struct sr_stepwise_hull_white *model,
                                          double t,
                                          double r,
                                          double tau,
                                          double p,
                                          double *out);

// Stepwise Hull-White: P(rate < 0), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_stepwise_hull_white_negative_probability(const struct sr_stepwise_hull_white *model,
                                                      double t,
                                                      double r,
                                                      double tau,
                                                      double *out);

// CIR++: the mean of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_mean(const struct sr_cir_plus *model, double t, double r, double tau, double *out);

// CIR++: the variance of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_variance(const struct sr_cir_plus *model, double t, double r, double tau, double *out);

// CIR++: the covariance of the short rates at two horizons, given in either order.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_covariance(const struct sr_cir_plus *model,
                                 double t,
                                 double r,
                                 double tau1,
                                 double tau2,
                                 double *out);

// CIR++: the density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_pdf(const struct sr_cir_plus *model,
                          double t,
                          double r,
                          double tau,
                          double x,
                          double *out);

// CIR++: the log-density at `x`, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_log_pdf(const struct sr_cir_plus *model,
                              double t,
                              double r,
                              double tau,
                              double x,
                              double *out);

// CIR++: P(rate <= `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_cdf(const struct sr_cir_plus *model,
                          double t,
                          double r,
                          double tau,
                          double x,
                          double *out);

// CIR++: P(rate > `x`), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_upper_tail(const struct sr_cir_plus *model,
                                 double t,
                                 double r,
                                 double tau,
                                 double x,
                                 double *out);

// CIR++: the `p`-quantile, `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_quantile(const struct sr_cir_plus *model,
                               double t,
                               double r,
                               double tau,
                               double p,
                               double *out);

// CIR++: P(rate < 0), `tau` years after the short rate was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_cir_plus_negative_probability(const struct sr_cir_plus *model,
                                           double t,
                                           double r,
                                           double tau,
                                           double *out);

// Affine: the mean of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_affine_mean(const struct sr_affine *model, double t, double r, double tau, double *out);

// Affine: the variance of the short rate `tau` years after it was `r`.
// It looks ahead from the date `t`, at which the short rate is `r`.
sr_status sr_affine_variance(const struct sr_affine *model, double t, double r, double tau, double *out);

// CKLS: the mean of the short rate `tau` years after it was `r`.
sr_status sr_ckls_mean(const struct sr_ckls *model, double r, double tau, double *out);

// CKLS: the variance of the short rate `tau` years after it was `r`.
sr_status sr_ckls_variance(const struct sr_ckls *model, double r, double tau, double *out);

// CKLS: the covariance of the short rates at two horizons, given in either order.
sr_status sr_ckls_covariance(const struct sr_ckls *model, double r, double tau1, double tau2, double *out);

// Dothan: the mean of the short rate `tau` years after it was `r`.
sr_status sr_dothan_mean(const struct sr_dothan *model, double r, double tau, double *out);

// Dothan: the variance of the short rate `tau` years after it was `r`.
sr_status sr_dothan_variance(const struct sr_dothan *model, double r, double tau, double *out);

// Dothan: the covariance of the short rates at two horizons, given in either order.
sr_status sr_dothan_covariance(const struct sr_dothan *model,
                               double r,
                               double tau1,
                               double tau2,
                               double *out);

// Dothan: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_dothan_pdf(const struct sr_dothan *model, double r, double tau, double x, double *out);

// Dothan: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_dothan_log_pdf(const struct sr_dothan *model, double r, double tau, double x, double *out);

// Dothan: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_dothan_cdf(const struct sr_dothan *model, double r, double tau, double x, double *out);

// Dothan: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_dothan_upper_tail(const struct sr_dothan *model, double r, double tau, double x, double *out);

// Dothan: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_dothan_quantile(const struct sr_dothan *model, double r, double tau, double p, double *out);

// Vasicek with jumps: the mean of the short rate `tau` years after it was `r`.
sr_status sr_jump_vasicek_mean(const struct sr_jump_vasicek *model, double r, double tau, double *out);

// Vasicek with jumps: the variance of the short rate `tau` years after it was `r`.
sr_status sr_jump_vasicek_variance(const struct sr_jump_vasicek *model, double r, double tau, double *out);

// Vasicek with jumps: the covariance of the short rates at two horizons, given in either order.
sr_status sr_jump_vasicek_covariance(const struct sr_jump_vasicek *model,
                                     double r,
                                     double tau1,
                                     double tau2,
                                     double *out);

// Vasicek with jumps: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_pdf(const struct sr_jump_vasicek *model,
                              double r,
                              double tau,
                              double x,
                              double *out);

// Vasicek with jumps: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_log_pdf(const struct sr_jump_vasicek *model,
                                  double r,
                                  double tau,
                                  double x,
                                  double *out);

// Vasicek with jumps: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_cdf(const struct sr_jump_vasicek *model,
                              double r,
                              double tau,
                              double x,
                              double *out);

// Vasicek with jumps: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_upper_tail(const struct sr_jump_vasicek *model,
                                     double r,
                                     double tau,
                                     double x,
                                     double *out);

// Vasicek with jumps: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_quantile(const struct sr_jump_vasicek *model,
                                   double r,
                                   double tau,
                                   double p,
                                   double *out);

// Vasicek with jumps: P(rate < 0), `tau` years after the short rate was `r`.
sr_status sr_jump_vasicek_negative_probability(const struct sr_jump_vasicek *model,
                                               double r,
                                               double tau,
                                               double *out);

/* ===== 8. Coupon bonds and swaps ======================================================================== */

// A bond's price, and -P'/P and P''/P for two moves of rates.
typedef struct sr_bond_risk {
  double price;
  // For a parallel shift of continuously compounded zero rates.
  double duration;
  double convexity;
  // For a move of the model's short rate. On a bare curve, the same as above.
  double rate_duration;
  double rate_convexity;
} sr_bond_risk;

// Curve: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_curve_bond(const struct sr_curve *curve,
                        const double *times,
                        const double *amounts,
                        size_t n,
                        double *out);

// Curve: the present value of cash flows, with duration and convexity.
sr_status sr_curve_bond_risk(const struct sr_curve *curve,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             struct sr_bond_risk *out);

// Curve: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_curve_fra(const struct sr_curve *curve, double strike, double start, double end, double *out);

// Curve: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_curve_swap(const struct sr_curve *curve,
                        double strike,
                        const double *times,
                        size_t n,
                        double *out);

// Curve: the fixed rate at which that swap is worth 0.
sr_status sr_curve_par_rate(const struct sr_curve *curve, const double *times, size_t n, double *out);

// Vasicek: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_vasicek_bond(const struct sr_vasicek *model,
                          double r,
                          const double *times,
                          const double *amounts,
                          size_t n,
                          double *out);

// Vasicek: the present value of cash flows, with duration and convexity.
sr_status sr_vasicek_bond_risk(const struct sr_vasicek *model,
                               double r,
                               const double *times,
                               const double *amounts,
                               size_t n,
                               struct sr_bond_risk *out);

// Vasicek: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_vasicek_fra(const struct sr_vasicek *model,
                         double r,
                         double strike,
                         double start,
                         double end,
                         double *out);

// Vasicek: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_vasicek_swap(const struct sr_vasicek *model,
                          double r,
                          double strike,
                          const double *times,
                          size_t n,
                          double *out);

// Vasicek: the fixed rate at which that swap is worth 0.
sr_status sr_vasicek_par_rate(const struct sr_vasicek *model,
                              double r,
                              const double *times,
                              size_t n,
                              double *out);

// CIR: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_cir_bond(const struct sr_cir *model,
                      double r,
                      const double *times,
                      const double *amounts,
                      size_t n,
                      double *out);

// CIR: the present value of cash flows, with duration and convexity.
sr_status sr_cir_bond_risk(const struct sr_cir *model,
                           double r,
                           const double *times,
                           const double *amounts,
                           size_t n,
                           struct sr_bond_risk *out);

// CIR: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_cir_fra(const struct sr_cir *model,
                     double r,
                     double strike,
                     double start,
                     double end,
                     double *out);

// CIR: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_cir_swap(const struct sr_cir *model,
                      double r,
                      double strike,
                      const double *times,
                      size_t n,
                      double *out);

// CIR: the fixed rate at which that swap is worth 0.
sr_status sr_cir_par_rate(const struct sr_cir *model, double r, const double *times, size_t n, double *out);

// Merton: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_merton_bond(const struct sr_merton *model,
                         double r,
                         const double *times,
                         const double *amounts,
                         size_t n,
                         double *out);

// Merton: the present value of cash flows, with duration and convexity.
sr_status sr_merton_bond_risk(const struct sr_merton *model,
                              double r,
                              const double *times,
                              const double *amounts,
                              size_t n,
                              struct sr_bond_risk *out);

// Merton: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_merton_fra(const struct sr_merton *model,
                        double r,
                        double strike,
                        double start,
                        double end,
                        double *out);

// Merton: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_merton_swap(const struct sr_merton *model,
                         double r,
                         double strike,
                         const double *times,
                         size_t n,
                         double *out);

// Merton: the fixed rate at which that swap is worth 0.
sr_status sr_merton_par_rate(const struct sr_merton *model,
                             double r,
                             const double *times,
                             size_t n,
                             double *out);

// Hull-White: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_hull_white_bond(const struct sr_hull_white *model,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             double *out);

// Hull-White: the present value of cash flows, with duration and convexity.
sr_status sr_hull_white_bond_risk(const struct sr_hull_white *model,
                                  const double *times,
                                  const double *amounts,
                                  size_t n,
                                  struct sr_bond_risk *out);

// Hull-White: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_hull_white_fra(const struct sr_hull_white *model,
                            double strike,
                            double start,
                            double end,
                            double *out);

// Hull-White: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_hull_white_swap(const struct sr_hull_white *model,
                             double strike,
                             const double *times,
                             size_t n,
                             double *out);

// Hull-White: the fixed rate at which that swap is worth 0.
sr_status sr_hull_white_par_rate(const struct sr_hull_white *model,
                                 const double *times,
                                 size_t n,
                                 double *out);

// Stepwise Hull-White: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_stepwise_hull_white_bond(const struct sr_stepwise_hull_white *model,
                                      const double *times,
                                      const double *amounts,
                                      size_t n,
                                      double *out);

// Stepwise Hull-White: the present value of cash flows, with duration and convexity.
sr_status sr_stepwise_hull_white_bond_risk(const struct sr_stepwise_hull_white *model,
                                           const double *times,
                                           const double *amounts,
                                           size_t n,
                                           struct sr_bond_risk *out);

// Stepwise Hull-White: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_stepwise_hull_white_fra(const struct sr_stepwise_hull_white *model,
                                     double strike,
                                     double start,
                                     double end,
                                     double *out);

// Stepwise Hull-White: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_stepwise_hull_white_swap(const struct sr_stepwise_hull_white *model,
                                      double strike,
                                      const double *times,
                                      size_t n,
                                      double *out);

// Stepwise Hull-White: the fixed rate at which that swap is worth 0.
sr_status sr_stepwise_hull_white_par_rate(const struct sr_stepwise_hull_white *model,
                                          const double *times,
                                          size_t n,
                                          double *out);

// CIR++: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_cir_plus_bond(const struct sr_cir_plus *model,
                           const double *times,
                           const double *amounts,
                           size_t n,
                           double *out);

// CIR++: the present value of cash flows, with duration and convexity.
sr_status sr_cir_plus_bond_risk(const struct sr_cir_plus *model,
                                const double *times,
                                const double *amounts,
                                size_t n,
                                struct sr_bond_risk *out);

// CIR++: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_cir_plus_fra(const struct sr_cir_plus *model,
                          double strike,
                          double start,
                          double end,
                          double *out);

// CIR++: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_cir_plus_swap(const struct sr_cir_plus *model,
                           double strike,
                           const double *times,
                           size_t n,
                           double *out);

// CIR++: the fixed rate at which that swap is worth 0.
sr_status sr_cir_plus_par_rate(const struct sr_cir_plus *model, const double *times, size_t n, double *out);

// Vasicek with jumps: the present value of `n` cash flows, in any order and of either sign.
sr_status sr_jump_vasicek_bond(const struct sr_jump_vasicek *model,
                               double r,
                               const double *times,
                               const double *amounts,
                               size_t n,
                               double *out);

// Vasicek with jumps: the present value of cash flows, with duration and convexity.
sr_status sr_jump_vasicek_bond_risk(const struct sr_jump_vasicek *model,
                                    double r,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    struct sr_bond_risk *out);

// Vasicek with jumps: the value of paying the simple rate `strike` from `start` to `end` against floating.
sr_status sr_jump_vasicek_fra(const struct sr_jump_vasicek *model,
                              double r,
                              double strike,
                              double start,
                              double end,
                              double *out);

// Vasicek with jumps: the value of paying `strike` against floating. `times` is the start, then each period's end.
sr_status sr_jump_vasicek_swap(const struct sr_jump_vasicek *model,
                               double r,
                               double strike,
                               const double *times,
                               size_t n,
                               double *out);

// Vasicek with jumps: the fixed rate at which that swap is worth 0.
sr_status sr_jump_vasicek_par_rate(const struct sr_jump_vasicek *model,
                                   double r,
                                   const double *times,
                                   size_t n,
                                   double *out);

/* ===== 9. European options and sensitivities ============================================================ */

// A price and its derivatives; 0 for a parameter that the model lacks.
// Hull-White keeps its curve fixed when `kappa` or `sigma` moves, and `theta(t)` when the short rate does.
typedef struct sr_sensitivities {
  double price;
  // Once and twice by the short rate.
  double delta;
  double gamma;
  // By each parameter. `theta` is not time decay; for Merton it is by `mu`.
  double kappa;
  double theta;
  double sigma;
} sr_sensitivities;

// Vasicek: an option on a zero-coupon bond, per unit face value.
sr_status sr_vasicek_zcb_option(const struct sr_vasicek *model,
                                double r,
                                uint32_t kind,
                                double strike,
                                double expiry,
                                double maturity,
                                double *out);

// Vasicek: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_vasicek_bond_option(const struct sr_vasicek *model,
                                 double r,
                                 uint32_t kind,
                                 double strike,
                                 double expiry,
                                 const double *times,
                                 const double *amounts,
                                 size_t n,
                                 double *out);

// Vasicek: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_vasicek_cap(const struct sr_vasicek *model,
                         double r,
                         uint32_t kind,
                         double strike,
                         const double *times,
                         size_t n,
                         double *out);

// Vasicek: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_vasicek_swaption(const struct sr_vasicek *model,
                              double r,
                              uint32_t kind,
                              double strike,
                              const double *times,
                              size_t n,
                              double *out);

// Vasicek: an option on the short rate at `expiry`, paid then.
sr_status sr_vasicek_rate_option(const struct sr_vasicek *model,
                                 double r,
                                 uint32_t kind,
                                 double strike,
                                 double expiry,
                                 double *out);

// Vasicek: a zero-coupon bond's price and its derivatives.
sr_status sr_vasicek_zcb_sensitivities(const struct sr_vasicek *model,
                                       double r,
                                       double tau,
                                       struct sr_sensitivities *out);

// Vasicek: the present value of cash flows and its derivatives.
sr_status sr_vasicek_bond_sensitivities(const struct sr_vasicek *model,
                                        double r,
                                        const double *times,
                                        const double *amounts,
                                        size_t n,
                                        struct sr_sensitivities *out);

// Vasicek: an option on a zero-coupon bond and its derivatives.
sr_status sr_vasicek_zcb_option_sensitivities(const struct sr_vasicek *model,
                                              double r,
                                              uint32_t kind,
                                              double strike,
                                              double expiry,
                                              double maturity,
                                              struct sr_sensitivities *out);

// CIR: an option on a zero-coupon bond, per unit face value.
sr_status sr_cir_zcb_option(const struct sr_cir *model,
                            double r,
                            uint32_t kind,
                            double strike,
                            double expiry,
                            double maturity,
                            double *out);

// CIR: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_cir_bond_option(const struct sr_cir *model,
                             double r,
                             uint32_t kind,
                             double strike,
                             double expiry,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             double *out);

// CIR: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_cir_cap(const struct sr_cir *model,
                     double r,
                     uint32_t kind,
                     double strike,
                     const double *times,
                     size_t n,
                     double *out);

// CIR: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_cir_swaption(const struct sr_cir *model,
                          double r,
                          uint32_t kind,
                          double strike,
                          const double *times,
                          size_t n,
                          double *out);

// CIR: an option on the short rate at `expiry`, paid then.
sr_status sr_cir_rate_option(const struct sr_cir *model,
                             double r,
                             uint32_t kind,
                             double strike,
                             double expiry,
                             double *out);

// CIR: a zero-coupon bond's price and its derivatives.
sr_status sr_cir_zcb_sensitivities(const struct sr_cir *model,
                                   double r,
                                   double tau,
                                   struct sr_sensitivities *out);

// CIR: the present value of cash flows and its derivatives.
sr_status sr_cir_bond_sensitivities(const struct sr_cir *model,
                                    double r,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    struct sr_sensitivities *out);

// CIR: an option on a zero-coupon bond and its derivatives.
sr_status sr_cir_zcb_option_sensitivities(const struct sr_cir *model,
                                          double r,
                                          uint32_t kind,
                                          double strike,
                                          double expiry,
                                          double maturity,
                                          struct sr_sensitivities *out);

// Merton: an option on a zero-coupon bond, per unit face value.
sr_status sr_merton_zcb_option(const struct sr_merton *model,
                               double r,
                               uint32_t kind,
                               double strike,
                               double expiry,
                               double maturity,
                               double *out);

// Merton: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_merton_bond_option(const struct sr_merton *model,
                                double r,
                                uint32_t kind,
                                double strike,
                                double expiry,
                                const double *times,
                                const double *amounts,
                                size_t n,
                                double *out);

// Merton: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_merton_cap(const struct sr_merton *model,
                        double r,
                        uint32_t kind,
                        double strike,
                        const double *times,
                        size_t n,
                        double *out);

// Merton: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_merton_swaption(const struct sr_merton *model,
                             double r,
                             uint32_t kind,
                             double strike,
                             const double *times,
                             size_t n,
                             double *out);

// Merton: an option on the short rate at `expiry`, paid then.
sr_status sr_merton_rate_option(const struct sr_merton *model,
                                double r,
                                uint32_t kind,
                                double strike,
                                double expiry,
                                double *out);

// Merton: a zero-coupon bond's price and its derivatives.
sr_status sr_merton_zcb_sensitivities(const struct sr_merton *model,
                                      double r,
                                      double tau,
                                      struct sr_sensitivities *out);

// Merton: the present value of cash flows and its derivatives.
sr_status sr_merton_bond_sensitivities(const struct sr_merton *model,
                                       double r,
                                       const double *times,
                                       const double *amounts,
                                       size_t n,
                                       struct sr_sensitivities *out);

// Merton: an option on a zero-coupon bond and its derivatives.
sr_status sr_merton_zcb_option_sensitivities(const struct sr_merton *model,
                                             double r,
                                             uint32_t kind,
                                             double strike,
                                             double expiry,
                                             double maturity,
                                             struct sr_sensitivities *out);

// Hull-White: an option on a zero-coupon bond, per unit face value.
sr_status sr_hull_white_zcb_option(const struct sr_hull_white *model,
                                   uint32_t kind,
                                   double strike,
                                   double expiry,
                                   double maturity,
                                   double *out);

// Hull-White: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_hull_white_bond_option(const struct sr_hull_white *model,
                                    uint32_t kind,
                                    double strike,
                                    double expiry,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    double *out);

// Hull-White: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_hull_white_cap(const struct sr_hull_white *model,
                            uint32_t kind,
                            double strike,
                            const double *times,
                            size_t n,
                            double *out);

// Hull-White: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_hull_white_swaption(const struct sr_hull_white *model,
                                 uint32_t kind,
                                 double strike,
                                 const double *times,
                                 size_t n,
                                 double *out);

// Hull-White: an option on the short rate at `expiry`, paid then.
sr_status sr_hull_white_rate_option(const struct sr_hull_white *model,
                                    uint32_t kind,
                                    double strike,
                                    double expiry,
                                    double *out);

// Hull-White: a zero-coupon bond's price and its derivatives.
sr_status sr_hull_white_zcb_sensitivities(const struct sr_hull_white *model,
                                          double tau,
                                          struct sr_sensitivities *out);

// Hull-White: the present value of cash flows and its derivatives.
sr_status sr_hull_white_bond_sensitivities(const struct sr_hull_white *model,
                                           const double *times,
                                           const double *amounts,
                                           size_t n,
                                           struct sr_sensitivities *out);

// Hull-White: an option on a zero-coupon bond and its derivatives.
sr_status sr_hull_white_zcb_option_sensitivities(const struct sr_hull_white *model,
                                                 uint32_t kind,
                                                 double strike,
                                                 double expiry,
                                                 double maturity,
                                                 struct sr_sensitivities *out);

// Stepwise Hull-White: an option on a zero-coupon bond, per unit face value.
sr_status sr_stepwise_hull_white_zcb_option(const struct sr_stepwise_hull_white *model,
                                            uint32_t kind,
                                            double strike,
                                            double expiry,
                                            double maturity,
                                            double *out);

// Stepwise Hull-White: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_stepwise_hull_white_bond_option(const struct sr_stepwise_hull_white *model,
                                             uint32_t kind,
                                             double strike,
                                             double expiry,
                                             const double *times,
                                             const double *amounts,
                                             size_t n,
                                             double *out);

// Stepwise Hull-White: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_stepwise_hull_white_cap(const struct sr_stepwise_hull_white *model,
                                     uint32_t kind,
                                     double strike,
                                     const double *times,
                                     size_t n,
                                     double *out);

// Stepwise Hull-White: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_stepwise_hull_white_swaption(const struct sr_stepwise_hull_white *model,
                                          uint32_t kind,
                                          double strike,
                                          const double *times,
                                          size_t n,
                                          double *out);

// Stepwise Hull-White: an option on the short rate at `expiry`, paid then.
sr_status sr_stepwise_hull_white_rate_option(const struct sr_stepwise_hull_white *model,
                                             uint32_t kind,
                                             double strike,
                                             double expiry,
                                             double *out);

// Stepwise Hull-White: a zero-coupon bond's price and its derivatives.
sr_status sr_stepwise_hull_white_zcb_sensitivities(const struct sr_stepwise_hull_white *model,
                                                   double tau,
                                                   struct sr_sensitivities *out);

// Stepwise Hull-White: the present value of cash flows and its derivatives.
sr_status sr_stepwise_hull_white_bond_sensitivities(const struct sr_stepwise_hull_white *model,
                                                    const double *times,
                                                    const double *amounts,
                                                    size_t n,
                                                    struct sr_sensitivities *out);

// Stepwise Hull-White: an option on a zero-coupon bond and its derivatives.
sr_status sr_stepwise_hull_white_zcb_option_sensitivities(const struct sr_stepwise_hull_white *model,
                                                          uint32_t kind,
                                                          double strike,
                                                          double expiry,
                                                          double maturity,
                                                          struct sr_sensitivities *out);

// CIR++: an option on a zero-coupon bond, per unit face value.
sr_status sr_cir_plus_zcb_option(const struct sr_cir_plus *model,
                                 uint32_t kind,
                                 double strike,
                                 double expiry,
                                 double maturity,
                                 double *out);

// CIR++: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_cir_plus_bond_option(const struct sr_cir_plus *model,
                                  uint32_t kind,
                                  double strike,
                                  double expiry,
                                  const double *times,
                                  const double *amounts,
                                  size_t n,
                                  double *out);

// CIR++: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_cir_plus_cap(const struct sr_cir_plus *model,
                          uint32_t kind,
                          double strike,
                          const double *times,
                          size_t n,
                          double *out);

// CIR++: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_cir_plus_swaption(const struct sr_cir_plus *model,
                               uint32_t kind,
                               double strike,
                               const double *times,
                               size_t n,
                               double *out);

// CIR++: an option on the short rate at `expiry`, paid then.
sr_status sr_cir_plus_rate_option(const struct sr_cir_plus *model,
                                  uint32_t kind,
                                  double strike,
                                  double expiry,
                                  double *out);

// CIR++: a zero-coupon bond's price and its derivatives.
sr_status sr_cir_plus_zcb_sensitivities(const struct sr_cir_plus *model,
                                        double tau,
                                        struct sr_sensitivities *out);

// CIR++: the present value of cash flows and its derivatives.
sr_status sr_cir_plus_bond_sensitivities(const struct sr_cir_plus *model,
                                         const double *times,
                                         const double *amounts,
                                         size_t n,
                                         struct sr_sensitivities *out);

// CIR++: an option on a zero-coupon bond and its derivatives.
sr_status sr_cir_plus_zcb_option_sensitivities(const struct sr_cir_plus *model,
                                               uint32_t kind,
                                               double strike,
                                               double expiry,
                                               double maturity,
                                               struct sr_sensitivities *out);

// Vasicek with jumps: an option on a zero-coupon bond, per unit face value.
sr_status sr_jump_vasicek_zcb_option(const struct sr_jump_vasicek *model,
                                     double r,
                                     uint32_t kind,
                                     double strike,
                                     double expiry,
                                     double maturity,
                                     double *out);

// Vasicek with jumps: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
sr_status sr_jump_vasicek_bond_option(const struct sr_jump_vasicek *model,
                                      double r,
                                      uint32_t kind,
                                      double strike,
                                      double expiry,
                                      const double *times,
                                      const double *amounts,
                                      size_t n,
                                      double *out);

// Vasicek with jumps: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_jump_vasicek_cap(const struct sr_jump_vasicek *model,
                              double r,
                              uint32_t kind,
                              double strike,
                              const double *times,
                              size_t n,
                              double *out);

// Vasicek with jumps: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
sr_status sr_jump_vasicek_swaption(const struct sr_jump_vasicek *model,
                                   double r,
                                   uint32_t kind,
                                   double strike,
                                   const double *times,
                                   size_t n,
                                   double *out);

// Vasicek with jumps: an option on the short rate at `expiry`, paid then.
sr_status sr_jump_vasicek_rate_option(const struct sr_jump_vasicek *model,
                                      double r,
                                      uint32_t kind,
                                      double strike,
                                      double expiry,
                                      double *out);

// Vasicek with jumps: a zero-coupon bond's price and its derivatives.
sr_status sr_jump_vasicek_zcb_sensitivities(const struct sr_jump_vasicek *model,
                                            double r,
                                            double tau,
                                            struct sr_sensitivities *out);

// Vasicek with jumps: the present value of cash flows and its derivatives.
sr_status sr_jump_vasicek_bond_sensitivities(const struct sr_jump_vasicek *model,
                                             double r,
                                             const double *times,
                                             const double *amounts,
                                             size_t n,
                                             struct sr_sensitivities *out);

// Vasicek with jumps: an option on a zero-coupon bond and its derivatives.
sr_status sr_jump_vasicek_zcb_option_sensitivities(const struct sr_jump_vasicek *model,
                                                   double r,
                                                   uint32_t kind,
                                                   double strike,
                                                   double expiry,
                                                   double maturity,
                                                   struct sr_sensitivities *out);

/* ===== 10. Simulation, scenarios and Monte Carlo ======================================================== */

// Type of payoff: 1 at the horizon.
#define SR_BOND 0

// Type of payoff: an option on the short rate at the horizon.
#define SR_RATE_OPTION 1

// Type of payoff: an option on the mean of the recorded rates after the start, paid at the horizon.
#define SR_ASIAN_OPTION 2

// Type of payoff: `SR_RATE_OPTION` with a barrier, watched at the recorded times and the start. Touching counts.
#define SR_UP_AND_OUT 3
#define SR_UP_AND_IN 4
#define SR_DOWN_AND_OUT 5
#define SR_DOWN_AND_IN 6

// Type of payoff: whatever `path_value` returns. Only this needs a workspace.
#define SR_CUSTOM 7

// Scheme: Euler-Maruyama, for every model. Where rates have a floor it is fully truncated.
#define SR_EULER 0

// Scheme: the exact transition. Gaussian models, with or without jumps, draw the integral of the rate with it.
#define SR_EXACT 1

// Scheme: Andersen's quadratic-exponential, for CIR.
#define SR_QUADRATIC_EXPONENTIAL 2

// Scheme: exact, for CIR. Prefer it to `SR_EXACT` there: it is faster, and a small bump moves its paths little.
#define SR_SMOOTH_EXACT 3

// Sampling: an independent stream for each path.
#define SR_PSEUDO_RANDOM 0

// Sampling: path `2k + 1` has the normals of path `2k`, negated.
#define SR_ANTITHETIC 1

// Sampling: 32 scrambles of Sobol points on a Brownian bridge; 32 times a power of two paths is best.
// Detail finer than 128 dimensions is pseudo-random. For `_scenarios` and `_monte_carlo` only.
#define SR_SOBOL 2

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

// What a simulation takes from the caller's arrays. Either may be empty, and the pointer to this null.
typedef struct sr_path_inputs {
  // The end of each step, in place of equal steps: `steps` increasing times, the last being `horizon`.
  const double *times;
  size_t times_len;
  // Standard normals in place of the seed's: path by path, then step by step. A step takes two under an
  // exact Gaussian scheme (the rate's, then its integral's), three under BDFS, and otherwise one. G2++ and jumps
  // take one more, after the rate's.
  const double *normals;
  size_t normals_len;
} sr_path_inputs;

// The present value of a path, from its `n` short rates and deflators at the recorded times and the start.
typedef double (*sr_path_callback)(void *context, const double *rates, const double *deflators, size_t n);

// Called about every million steps with the paths in the tally. Return 0 to go on, or 1 for `SR_CANCELLED`.
// It may read the tally, or copy it as a checkpoint.
typedef uint32_t (*sr_progress_callback)(void *context, uint64_t paths);

// A payoff, and how to run it. Zeros price a bond.
typedef struct sr_monte_carlo {
  // One of the types of payoff.
  uint32_t payoff;
  // `SR_CALL` or `SR_PUT`.
  uint32_t kind;
  double strike;
  double barrier;
  // 1 uses the bond that matures at the horizon as a control. Not for CKLS, Dothan or your own model.
  uint32_t control_variate;
  // Must be 0.
  uint32_t reserved;
  sr_path_callback path_value;
  void *path_context;
  // May be null.
  sr_progress_callback progress;
  void *progress_context;
} sr_monte_carlo;

// Exact sums over some paths of a run. Zero it before its first use; the `_monte_carlo` functions add to it.
// It is plain data, which you may copy, send or store, but not change.
typedef struct sr_tally {
  uint32_t format;
  uint32_t sampling;
  // How many paths it holds.
  uint64_t paths;
  // Its lowest path, and one past its highest. After a merge there may be gaps.
  uint64_t first_path;
  uint64_t end_path;
  uint64_t sums[449];
} sr_tally;

// A Monte Carlo result.
typedef struct sr_estimate {
  double value;
  // From paths, from antithetic pairs, or from the 32 Sobol scrambles. It leaves out the scheme's bias, and
  // is too small if the value comes from paths so rare that few were drawn.
  double standard_error;
  uint64_t paths;
} sr_estimate;

// The mean deflator at one recorded time, against the bond price that it should equal.
typedef struct sr_martingale_row {
  double bond_price;
  double mean_deflator;
  double standard_error;
  // Their difference in standard errors.
  double score;
} sr_martingale_row;

// The doubles of workspace that `SR_CUSTOM` needs, however many paths there are.
sr_status sr_simulation_workspace_len(const struct sr_simulation *simulation, size_t *out);

// Adds `part` to `total`. Any split of a run, merged in any order, gives the same bits.
sr_status sr_tally_merge_into(const struct sr_tally *part, struct sr_tally *total);

// The estimate from the paths so far.
sr_status sr_tally_estimate(const struct sr_tally *tally, struct sr_estimate *out);

// The number of doubles that a `_simulate` function writes.
sr_status sr_simulation_output_len(const struct sr_simulation *simulation, size_t *out);

// The number of doubles that a `_scenarios` function writes: for each path and each recorded time, the start
// included, the short rate, the deflator and the zero rate at each tenor.
//
// Those functions take a risk-neutral model. A `risk_price` other than 0 (lambda; for CIR, pi) makes the paths
// real-world, while zero rates stay risk-neutral. The deflator then includes each step's likelihood ratio, so
// its expectation is that of the risk-neutral run. The paths needed to show it grow as `exp(lambda^2 horizon)`,
// where CIR's lambda is `pi sqrt(r) / sigma`; far beyond what any run could do, the call is refused.
// Tenors need a model that has `_economy_scenarios`.
sr_status sr_simulation_scenarios_len(const struct sr_simulation *simulation,
                                      size_t tenors_len,
                                      size_t *out);

// Tests scenarios that were written with `tenors_len` tenors. There is a bond price, and a row, for each
// recorded time after the start.
sr_status sr_simulation_martingale_report(const struct sr_simulation *simulation,
                                          size_t tenors_len,
                                          const double *scenarios,
                                          size_t scenarios_len,
                                          const double *bond_prices,
                                          size_t bond_prices_len,
                                          struct sr_martingale_row *out,
                                          size_t out_len);

// Vasicek: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_vasicek_simulate(const struct sr_vasicek *model,
                              double r,
                              const struct sr_simulation *simulation,
                              double *out,
                              size_t out_len);

// Vasicek: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_vasicek_scenarios(const struct sr_vasicek *model,
                               double r,
                               const struct sr_simulation *simulation,
                               const struct sr_path_inputs *inputs,
                               const double *tenors,
                               size_t tenors_len,
                               double risk_price,
                               double *out,
                               size_t out_len);

// Vasicek: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_vasicek_monte_carlo(const struct sr_vasicek *model,
                                 double r,
                                 const struct sr_simulation *simulation,
                                 const struct sr_path_inputs *inputs,
                                 const struct sr_monte_carlo *run,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_tally *tally);

// CIR: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_cir_simulate(const struct sr_cir *model,
                          double r,
                          const struct sr_simulation *simulation,
                          double *out,
                          size_t out_len);

// CIR: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_cir_scenarios(const struct sr_cir *model,
                           double r,
                           const struct sr_simulation *simulation,
                           const struct sr_path_inputs *inputs,
                           const double *tenors,
                           size_t tenors_len,
                           double risk_price,
                           double *out,
                           size_t out_len);

// CIR: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_cir_monte_carlo(const struct sr_cir *model,
                             double r,
                             const struct sr_simulation *simulation,
                             const struct sr_path_inputs *inputs,
                             const struct sr_monte_carlo *run,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_tally *tally);

// Merton: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_merton_simulate(const struct sr_merton *model,
                             double r,
                             const struct sr_simulation *simulation,
                             double *out,
                             size_t out_len);

// Merton: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_merton_scenarios(const struct sr_merton *model,
                              double r,
                              const struct sr_simulation *simulation,
                              const struct sr_path_inputs *inputs,
                              const double *tenors,
                              size_t tenors_len,
                              double risk_price,
                              double *out,
                              size_t out_len);

// Merton: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_merton_monte_carlo(const struct sr_merton *model,
                                double r,
                                const struct sr_simulation *simulation,
                                const struct sr_path_inputs *inputs,
                                const struct sr_monte_carlo *run,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_tally *tally);

// Hull-White: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_hull_white_simulate(const struct sr_hull_white *model,
                                 const struct sr_simulation *simulation,
                                 double *out,
                                 size_t out_len);

// Hull-White: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_hull_white_scenarios(const struct sr_hull_white *model,
                                  const struct sr_simulation *simulation,
                                  const struct sr_path_inputs *inputs,
                                  const double *tenors,
                                  size_t tenors_len,
                                  double risk_price,
                                  double *out,
                                  size_t out_len);

// Hull-White: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_hull_white_monte_carlo(const struct sr_hull_white *model,
                                    const struct sr_simulation *simulation,
                                    const struct sr_path_inputs *inputs,
                                    const struct sr_monte_carlo *run,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_tally *tally);

// Stepwise Hull-White: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_stepwise_hull_white_simulate(const struct sr_stepwise_hull_white *model,
                                          const struct sr_simulation *simulation,
                                          double *out,
                                          size_t out_len);

// Stepwise Hull-White: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_stepwise_hull_white_scenarios(const struct sr_stepwise_hull_white *model,
                                           const struct sr_simulation *simulation,
                                           const struct sr_path_inputs *inputs,
                                           const double *tenors,
                                           size_t tenors_len,
                                           double risk_price,
                                           double *out,
                                           size_t out_len);

// Stepwise Hull-White: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_stepwise_hull_white_monte_carlo(const struct sr_stepwise_hull_white *model,
                                             const struct sr_simulation *simulation,
                                             const struct sr_path_inputs *inputs,
                                             const struct sr_monte_carlo *run,
                                             double *workspace,
                                             size_t workspace_len,
                                             struct sr_tally *tally);

// CIR++: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_cir_plus_simulate(const struct sr_cir_plus *model,
                               const struct sr_simulation *simulation,
                               double *out,
                               size_t out_len);

// CIR++: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
// The market price of risk is that of the state, as in `sr_cir_to_risk_neutral`.
sr_status sr_cir_plus_scenarios(const struct sr_cir_plus *model,
                                const struct sr_simulation *simulation,
                                const struct sr_path_inputs *inputs,
                                const double *tenors,
                                size_t tenors_len,
                                double risk_price,
                                double *out,
                                size_t out_len);

// CIR++: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_cir_plus_monte_carlo(const struct sr_cir_plus *model,
                                  const struct sr_simulation *simulation,
                                  const struct sr_path_inputs *inputs,
                                  const struct sr_monte_carlo *run,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_tally *tally);

// G2++: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_g2_simulate(const struct sr_g2 *model,
                         const struct sr_simulation *simulation,
                         double *out,
                         size_t out_len);

// G2++: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_g2_scenarios(const struct sr_g2 *model,
                          const struct sr_simulation *simulation,
                          const struct sr_path_inputs *inputs,
                          const double *tenors,
                          size_t tenors_len,
                          double risk_price,
                          double *out,
                          size_t out_len);

// G2++: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_g2_monte_carlo(const struct sr_g2 *model,
                            const struct sr_simulation *simulation,
                            const struct sr_path_inputs *inputs,
                            const struct sr_monte_carlo *run,
                            double *workspace,
                            size_t workspace_len,
                            struct sr_tally *tally);

// Affine: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_affine_simulate(const struct sr_affine *model,
                             double r,
                             const struct sr_simulation *simulation,
                             double *out,
                             size_t out_len);

// Affine: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_affine_scenarios(const struct sr_affine *model,
                              double r,
                              const struct sr_simulation *simulation,
                              const struct sr_path_inputs *inputs,
                              const double *tenors,
                              size_t tenors_len,
                              double risk_price,
                              double *out,
                              size_t out_len);

// Affine: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_affine_monte_carlo(const struct sr_affine *model,
                                double r,
                                const struct sr_simulation *simulation,
                                const struct sr_path_inputs *inputs,
                                const struct sr_monte_carlo *run,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_tally *tally);

// CKLS: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_ckls_simulate(const struct sr_ckls *model,
                           double r,
                           const struct sr_simulation *simulation,
                           double *out,
                           size_t out_len);

// CKLS: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_ckls_scenarios(const struct sr_ckls *model,
                            double r,
                            const struct sr_simulation *simulation,
                            const struct sr_path_inputs *inputs,
                            const double *tenors,
                            size_t tenors_len,
                            double risk_price,
                            double *out,
                            size_t out_len);

// CKLS: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_ckls_monte_carlo(const struct sr_ckls *model,
                              double r,
                              const struct sr_simulation *simulation,
                              const struct sr_path_inputs *inputs,
                              const struct sr_monte_carlo *run,
                              double *workspace,
                              size_t workspace_len,
                              struct sr_tally *tally);

// Dothan: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_dothan_simulate(const struct sr_dothan *model,
                             double r,
                             const struct sr_simulation *simulation,
                             double *out,
                             size_t out_len);

// Dothan: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_dothan_scenarios(const struct sr_dothan *model,
                              double r,
                              const struct sr_simulation *simulation,
                              const struct sr_path_inputs *inputs,
                              const double *tenors,
                              size_t tenors_len,
                              double risk_price,
                              double *out,
                              size_t out_len);

// Dothan: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_dothan_monte_carlo(const struct sr_dothan *model,
                                double r,
                                const struct sr_simulation *simulation,
                                const struct sr_path_inputs *inputs,
                                const struct sr_monte_carlo *run,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_tally *tally);

// Vasicek with jumps: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_jump_vasicek_simulate(const struct sr_jump_vasicek *model,
                                   double r,
                                   const struct sr_simulation *simulation,
                                   double *out,
                                   size_t out_len);

// Vasicek with jumps: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_jump_vasicek_scenarios(const struct sr_jump_vasicek *model,
                                    double r,
                                    const struct sr_simulation *simulation,
                                    const struct sr_path_inputs *inputs,
                                    const double *tenors,
                                    size_t tenors_len,
                                    double risk_price,
                                    double *out,
                                    size_t out_len);

// Vasicek with jumps: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_jump_vasicek_monte_carlo(const struct sr_jump_vasicek *model,
                                      double r,
                                      const struct sr_simulation *simulation,
                                      const struct sr_path_inputs *inputs,
                                      const struct sr_monte_carlo *run,
                                      double *workspace,
                                      size_t workspace_len,
                                      struct sr_tally *tally);

// BDFS: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_bdfs_simulate(const struct sr_bdfs *model,
                           const struct sr_bdfs_state *state,
                           const struct sr_simulation *simulation,
                           double *out,
                           size_t out_len);

// BDFS: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_bdfs_scenarios(const struct sr_bdfs *model,
                            const struct sr_bdfs_state *state,
                            const struct sr_simulation *simulation,
                            const struct sr_path_inputs *inputs,
                            const double *tenors,
                            size_t tenors_len,
                            double risk_price,
                            double *out,
                            size_t out_len);

// BDFS: adds the priced paths to `tally`, resuming after any that it already holds.
sr_status sr_bdfs_monte_carlo(const struct sr_bdfs *model,
                              const struct sr_bdfs_state *state,
                              const struct sr_simulation *simulation,
                              const struct sr_path_inputs *inputs,
                              const struct sr_monte_carlo *run,
                              double *workspace,
                              size_t workspace_len,
                              struct sr_tally *tally);

// Your own model: writes path after path, each `steps / record_every + 1` short rates from the start.
// Paths follow the callback's `drift` as it is: its `risk_price` is not applied.
sr_status sr_diffusion_simulate(const struct sr_diffusion *model,
                                double r,
                                const struct sr_simulation *simulation,
                                double *out,
                                size_t out_len);

// Your own model: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
// It does not apply the callback's `risk_price`, and takes its `drift` to be risk-neutral.
// The argument `risk_price` adds `risk_price * diffusion` to that drift.
sr_status sr_diffusion_scenarios(const struct sr_diffusion *model,
                                 double r,
                                 const struct sr_simulation *simulation,
                                 const struct sr_path_inputs *inputs,
                                 const double *tenors,
                                 size_t tenors_len,
                                 double risk_price,
                                 double *out,
                                 size_t out_len);

// Your own model: adds the priced paths to `tally`, resuming after any that it already holds.
// Unlike the PDE, it does not apply the callback's `risk_price`:
// give it the risk-neutral drift, which is `drift - risk_price * diffusion`.
sr_status sr_diffusion_monte_carlo(const struct sr_diffusion *model,
                                   double r,
                                   const struct sr_simulation *simulation,
                                   const struct sr_path_inputs *inputs,
                                   const struct sr_monte_carlo *run,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_tally *tally);

/* ===== 11. An economy's scenarios, and their validation ================================================= */

// Kind of index: equity, property or the like, with its income reinvested. `dS / S = r dt + sigma dW`.
#define SR_TOTAL_RETURN 0

// Kind of index: a level of prices that grows at the inflation rate. `dq = kappa (theta - q) dt + sigma dW`.
#define SR_PRICE_INDEX 1

// Test, with a row for each recorded time after the start and each of these: the mean of the deflator, of each tenor's
// bond times the deflator, and of each index times the deflator, against their values today.
#define SR_MARTINGALE_TEST 0

// Test, with a row for each swaption: the normal volatility that the scenarios imply, against the model's.
#define SR_SWAPTION_TEST 1

// Test, with a row for each pair of the short rate and the indices: the correlation of their shocks from record to
// record, over all times.
#define SR_CORRELATION_TEST 2

// Test, with a row for the short rate and each index: the yearly volatility of those shocks.
#define SR_VOLATILITY_TEST 3

// An index that starts at 1. Start from zeros, and set only the fields that apply.
typedef struct sr_economy_index {
  // A constant volatility; 0 if there are `sigmas`.
  double sigma;
  // What the real world adds to a total return's expected growth, or to inflation's `theta`.
  double risk_premium;
  // Of a price index: the speed and the level of mean reversion, and today's inflation rate.
  double kappa;
  double theta;
  double inflation;
  // Of a price index, in place of `theta` and `inflation`: zero-coupon breakeven rates `b`. The index paid at `t` is
  // then worth `exp(b(t) t)` bonds. If it is correlated with rates, they must be Gaussian, with or without jumps.
  struct sr_curve breakevens;
  // `sigmas[i]` holds up to `times[i]`, and the last of the `n` goes on for ever.
  const double *times;
  const double *sigmas;
  uint32_t n;
  // `SR_TOTAL_RETURN` or `SR_PRICE_INDEX`.
  uint32_t kind;
  // Must be 0.
  uint32_t reserved[4];
} sr_economy_index;

// What scenarios hold beside the short rate and the deflator, and their measure. A record has those two, a zero rate
// for each tenor, and then each index in turn. A total return has one column. A price index has two: its inflation
// rate, then its level. docs/economy.md has the rules.
typedef struct sr_economy {
  // The rates' market price of risk, as for `_scenarios`. With this and each `risk_premium` at 0, the set is
  // risk-neutral.
  double risk_price;
  // They must increase.
  const double *tenors;
  size_t tenors_len;
  // At most 8.
  const struct sr_economy_index *indices;
  size_t indices_len;
  // Of the shocks, row after row: the short rate's, then each index's. If it is empty they are independent. For
  // G2++ it may instead begin with a row for each factor.
  const double *correlations;
  size_t correlations_len;
  // Must be 0.
  uint32_t reserved[4];
} sr_economy;

// A European swaption on the model's own curve, to test scenarios with.
typedef struct sr_test_swaption {
  // One of the recorded times.
  double expiry;
  double tenor;
  // The strike less the par rate.
  double strike_offset;
  // A normal one. It is only reported, unless the model has no formula for a swaption.
  double market_volatility;
  // The swap's equal periods, up to 120; 0 means the fewest that last at most a year.
  uint32_t periods;
  // Must be 0.
  uint32_t reserved;
} sr_test_swaption;

// The evidence that a set of scenarios agrees with its model. It comes from a `_start_validation` function, and points
// to your memory. That is plain bits, which you may copy or send to a machine with the same release, but not change.
typedef struct sr_validation {
  double *memory;
  size_t memory_len;
} sr_validation;

// One figure of the scenarios, beside what it should be.
typedef struct sr_validation_row {
  // The recorded time, a swaption's expiry, or the horizon for a figure over all times.
  double time;
  // The input behind the figure: the market's volatility, a correlation, an index's root mean square `sigma`,
  // or a quantile's probability. Otherwise 0.
  double given;
  // The model's, and the scenarios'.
  double expected;
  double realised;
  // That of `realised`, and how many of them it is above `expected`.
  double standard_error;
  double score;
  // Its place in a record, from 0; and that of the second of a correlation's pair.
  uint32_t column;
  uint32_t other_column;
  // 1 if the model has no formula for this figure: `expected` is then only a guide, and `score` is no test.
  uint32_t is_approximate;
  uint32_t reserved;
} sr_validation_row;

// The number of doubles in one record of an economy's scenarios.
sr_status sr_economy_record_len(const struct sr_economy *economy, size_t *out);

// The number of doubles that an `_economy_scenarios` function writes: for each path, a record for the start and for
// each recorded time.
sr_status sr_economy_scenarios_len(const struct sr_economy *economy,
                                   const struct sr_simulation *simulation,
                                   size_t *out);

// The doubles of workspace that it needs, however many paths there are.
sr_status sr_economy_workspace_len(const struct sr_economy *economy,
                                   const struct sr_simulation *simulation,
                                   size_t *out);

// The doubles of memory that a validation of this economy's scenarios needs, however many paths there are.
sr_status sr_economy_validation_len(const struct sr_economy *economy,
                                    const struct sr_simulation *simulation,
                                    const struct sr_path_inputs *inputs,
                                    const struct sr_test_swaption *swaptions,
                                    size_t swaptions_len,
                                    size_t *out);

// Adds the scenarios of a simulation's range of paths. Antithetic ones must come in whole pairs. Any split and order of the
// same paths gives the same bits.
sr_status sr_validation_add(const struct sr_validation *validation,
                            const struct sr_simulation *simulation,
                            const double *scenarios,
                            size_t scenarios_len);

// Adds the paths of `part` to `total`, a validation of the same run.
sr_status sr_validation_merge_into(const struct sr_validation *part, const struct sr_validation *total);

// The number of rows of a test, such as `SR_MARTINGALE_TEST`.
sr_status sr_validation_rows_len(const struct sr_validation *validation, uint32_t test, size_t *out);

// The rows of a test, from the paths so far.
sr_status sr_validation_rows(const struct sr_validation *validation,
                             uint32_t test,
                             struct sr_validation_row *out,
                             size_t out_len);

// A quantile of one column of a record, with a row for each recorded time after the start. It is within 1/127 of the
// range of that column, or of its log, and usually far nearer. Only Gaussian rates have an `expected` one.
sr_status sr_validation_quantiles(const struct sr_validation *validation,
                                  uint32_t column,
                                  double p,
                                  struct sr_validation_row *out,
                                  size_t out_len);

// Scales the deflators and indices of a simulation's scenarios, and shifts their zero rates, so that over the paths in
// `validation` each martingale has exactly today's value. Short rates and inflation rates stay as they are, and so does
// an index whose value is approximate.
sr_status sr_validation_adjust(const struct sr_validation *validation,
                               const struct sr_simulation *simulation,
                               double *scenarios,
                               size_t scenarios_len);

// Vasicek: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_vasicek_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_vasicek_economy_scenarios(const struct sr_vasicek *model,
                                       double r,
                                       const struct sr_simulation *simulation,
                                       const struct sr_path_inputs *inputs,
                                       const struct sr_economy *economy,
                                       double *workspace,
                                       size_t workspace_len,
                                       double *out,
                                       size_t out_len);

// Vasicek: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_vasicek_start_validation(const struct sr_vasicek *model,
                                      double r,
                                      const struct sr_simulation *simulation,
                                      const struct sr_path_inputs *inputs,
                                      const struct sr_economy *economy,
                                      const struct sr_test_swaption *swaptions,
                                      size_t swaptions_len,
                                      double *memory,
                                      size_t memory_len,
                                      struct sr_validation *out);

// CIR: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_cir_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_cir_economy_scenarios(const struct sr_cir *model,
                                   double r,
                                   const struct sr_simulation *simulation,
                                   const struct sr_path_inputs *inputs,
                                   const struct sr_economy *economy,
                                   double *workspace,
                                   size_t workspace_len,
                                   double *out,
                                   size_t out_len);

// CIR: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_cir_start_validation(const struct sr_cir *model,
                                  double r,
                                  const struct sr_simulation *simulation,
                                  const struct sr_path_inputs *inputs,
                                  const struct sr_economy *economy,
                                  const struct sr_test_swaption *swaptions,
                                  size_t swaptions_len,
                                  double *memory,
                                  size_t memory_len,
                                  struct sr_validation *out);

// Merton: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_merton_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_merton_economy_scenarios(const struct sr_merton *model,
                                      double r,
                                      const struct sr_simulation *simulation,
                                      const struct sr_path_inputs *inputs,
                                      const struct sr_economy *economy,
                                      double *workspace,
                                      size_t workspace_len,
                                      double *out,
                                      size_t out_len);

// Merton: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_merton_start_validation(const struct sr_merton *model,
                                     double r,
                                     const struct sr_simulation *simulation,
                                     const struct sr_path_inputs *inputs,
                                     const struct sr_economy *economy,
                                     const struct sr_test_swaption *swaptions,
                                     size_t swaptions_len,
                                     double *memory,
                                     size_t memory_len,
                                     struct sr_validation *out);

// Hull-White: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_hull_white_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_hull_white_economy_scenarios(const struct sr_hull_white *model,
                                          const struct sr_simulation *simulation,
                                          const struct sr_path_inputs *inputs,
                                          const struct sr_economy *economy,
                                          double *workspace,
                                          size_t workspace_len,
                                          double *out,
                                          size_t out_len);

// Hull-White: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_hull_white_start_validation(const struct sr_hull_white *model,
                                         const struct sr_simulation *simulation,
                                         const struct sr_path_inputs *inputs,
                                         const struct sr_economy *economy,
                                         const struct sr_test_swaption *swaptions,
                                         size_t swaptions_len,
                                         double *memory,
                                         size_t memory_len,
                                         struct sr_validation *out);

// Stepwise Hull-White: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_stepwise_hull_white_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_stepwise_hull_white_economy_scenarios(const struct sr_stepwise_hull_white *model,
                                                   const struct sr_simulation *simulation,
                                                   const struct sr_path_inputs *inputs,
                                                   const struct sr_economy *economy,
                                                   double *workspace,
                                                   size_t workspace_len,
                                                   double *out,
                                                   size_t out_len);

// Stepwise Hull-White: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_stepwise_hull_white_start_validation(const struct sr_stepwise_hull_white *model,
                                                  const struct sr_simulation *simulation,
                                                  const struct sr_path_inputs *inputs,
                                                  const struct sr_economy *economy,
                                                  const struct sr_test_swaption *swaptions,
                                                  size_t swaptions_len,
                                                  double *memory,
                                                  size_t memory_len,
                                                  struct sr_validation *out);

// CIR++: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_cir_plus_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_cir_plus_economy_scenarios(const struct sr_cir_plus *model,
                                        const struct sr_simulation *simulation,
                                        const struct sr_path_inputs *inputs,
                                        const struct sr_economy *economy,
                                        double *workspace,
                                        size_t workspace_len,
                                        double *out,
                                        size_t out_len);

// CIR++: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_cir_plus_start_validation(const struct sr_cir_plus *model,
                                       const struct sr_simulation *simulation,
                                       const struct sr_path_inputs *inputs,
                                       const struct sr_economy *economy,
                                       const struct sr_test_swaption *swaptions,
                                       size_t swaptions_len,
                                       double *memory,
                                       size_t memory_len,
                                       struct sr_validation *out);

// G2++: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_g2_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_g2_economy_scenarios(const struct sr_g2 *model,
                                  const struct sr_simulation *simulation,
                                  const struct sr_path_inputs *inputs,
                                  const struct sr_economy *economy,
                                  double *workspace,
                                  size_t workspace_len,
                                  double *out,
                                  size_t out_len);

// G2++: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_g2_start_validation(const struct sr_g2 *model,
                                 const struct sr_simulation *simulation,
                                 const struct sr_path_inputs *inputs,
                                 const struct sr_economy *economy,
                                 const struct sr_test_swaption *swaptions,
                                 size_t swaptions_len,
                                 double *memory,
                                 size_t memory_len,
                                 struct sr_validation *out);

// Vasicek with jumps: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_jump_vasicek_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_jump_vasicek_economy_scenarios(const struct sr_jump_vasicek *model,
                                            double r,
                                            const struct sr_simulation *simulation,
                                            const struct sr_path_inputs *inputs,
                                            const struct sr_economy *economy,
                                            double *workspace,
                                            size_t workspace_len,
                                            double *out,
                                            size_t out_len);

// Vasicek with jumps: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_jump_vasicek_start_validation(const struct sr_jump_vasicek *model,
                                           double r,
                                           const struct sr_simulation *simulation,
                                           const struct sr_path_inputs *inputs,
                                           const struct sr_economy *economy,
                                           const struct sr_test_swaption *swaptions,
                                           size_t swaptions_len,
                                           double *memory,
                                           size_t memory_len,
                                           struct sr_validation *out);

// BDFS: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
// `sr_bdfs_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
sr_status sr_bdfs_economy_scenarios(const struct sr_bdfs *model,
                                    const struct sr_bdfs_state *state,
                                    const struct sr_simulation *simulation,
                                    const struct sr_path_inputs *inputs,
                                    const struct sr_economy *economy,
                                    double *workspace,
                                    size_t workspace_len,
                                    double *out,
                                    size_t out_len);

// BDFS: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
sr_status sr_bdfs_start_validation(const struct sr_bdfs *model,
                                   const struct sr_bdfs_state *state,
                                   const struct sr_simulation *simulation,
                                   const struct sr_path_inputs *inputs,
                                   const struct sr_economy *economy,
                                   const struct sr_test_swaption *swaptions,
                                   size_t swaptions_len,
                                   double *memory,
                                   size_t memory_len,
                                   struct sr_validation *out);

/* ===== 12. The PDE: early exercise and densities ======================================================== */

// How the pricing PDE is solved. Zeros, or a null pointer, mean defaults that need no tuning: a price is then
// within 1e-4 of the largest cash flow, or the status is `SR_GRID_TOO_COARSE`. On any other grid a price is
// returned however large its error.
typedef struct sr_pde_options {
  // A constant market price of risk: the drift becomes `drift - lambda * diffusion`.
  double lambda;
  // In the rate: 16 to 65536.
  uint32_t intervals;
  // In time: at most 65536. Every gap between two dates takes at least four.
  uint32_t steps;
  // 1 returns the second-order price on this grid, rather than extrapolating from it and its half.
  uint32_t no_extrapolation;
  // Must be 0.
  uint32_t reserved;
} sr_pde_options;

// A price from the PDE.
typedef struct sr_pde_price {
  double price;
  // A cautious estimate: the price is within three times this of the truth, and usually far closer.
  double error;
} sr_pde_price;

// What is paid when the short rate at expiry is `r`. NaN stops the call with `SR_BAD_CALLBACK`.
typedef double (*sr_payoff_callback)(void *context, double r);

// A range of rates, its probability, and that probability over its width.
typedef struct sr_cell {
  double low;
  double high;
  double probability;
  double density;
} sr_cell;

// The doubles of workspace that a price by the PDE needs.
sr_status sr_pde_workspace_len(const struct sr_pde_options *options, size_t *out);

// The doubles of workspace that a `_fokker_planck` function needs for 16 to 65536 cells.
sr_status sr_density_workspace_len(size_t cells, size_t *out);

// Vasicek: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_vasicek_pde_bond(const struct sr_vasicek *model,
                              double r,
                              const double *times,
                              const double *amounts,
                              size_t n,
                              const struct sr_exercise *calls,
                              size_t calls_len,
                              const struct sr_exercise *puts,
                              size_t puts_len,
                              const struct sr_pde_options *options,
                              double *workspace,
                              size_t workspace_len,
                              struct sr_pde_price *out);

// Vasicek: a European, Bermudan or American option on a bond.
sr_status sr_vasicek_pde_bond_option(const struct sr_vasicek *model,
                                     double r,
                                     uint32_t kind,
                                     const struct sr_exercise *exercises,
                                     size_t exercises_len,
                                     const double *times,
                                     const double *amounts,
                                     size_t n,
                                     const struct sr_pde_options *options,
                                     double *workspace,
                                     size_t workspace_len,
                                     struct sr_pde_price *out);

// Vasicek: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_vasicek_pde_swaption(const struct sr_vasicek *model,
                                  double r,
                                  uint32_t kind,
                                  double strike,
                                  const double *times,
                                  size_t n,
                                  const double *exercise_times,
                                  size_t exercise_times_len,
                                  const struct sr_pde_options *options,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_pde_price *out);

// Vasicek: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_vasicek_pde_payoff(const struct sr_vasicek *model,
                                double r,
                                double expiry,
                                sr_payoff_callback payoff,
                                void *context,
                                const struct sr_pde_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_pde_price *out);

// Vasicek: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_vasicek_fokker_planck(const struct sr_vasicek *model,
                                   double r,
                                   double tau,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_cell *out,
                                   size_t out_len);

// Vasicek: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
sr_status sr_vasicek_stationary_density(const struct sr_vasicek *model,
                                        double r,
                                        struct sr_cell *out,
                                        size_t out_len);

// CIR: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_cir_pde_bond(const struct sr_cir *model,
                          double r,
                          const double *times,
                          const double *amounts,
                          size_t n,
                          const struct sr_exercise *calls,
                          size_t calls_len,
                          const struct sr_exercise *puts,
                          size_t puts_len,
                          const struct sr_pde_options *options,
                          double *workspace,
                          size_t workspace_len,
                          struct sr_pde_price *out);

// CIR: a European, Bermudan or American option on a bond.
sr_status sr_cir_pde_bond_option(const struct sr_cir *model,
                                 double r,
                                 uint32_t kind,
                                 const struct sr_exercise *exercises,
                                 size_t exercises_len,
                                 const double *times,
                                 const double *amounts,
                                 size_t n,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// CIR: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_cir_pde_swaption(const struct sr_cir *model,
                              double r,
                              uint32_t kind,
                              double strike,
                              const double *times,
                              size_t n,
                              const double *exercise_times,
                              size_t exercise_times_len,
                              const struct sr_pde_options *options,
                              double *workspace,
                              size_t workspace_len,
                              struct sr_pde_price *out);

// CIR: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_cir_pde_payoff(const struct sr_cir *model,
                            double r,
                            double expiry,
                            sr_payoff_callback payoff,
                            void *context,
                            const struct sr_pde_options *options,
                            double *workspace,
                            size_t workspace_len,
                            struct sr_pde_price *out);

// CIR: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_cir_fokker_planck(const struct sr_cir *model,
                               double r,
                               double tau,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_cell *out,
                               size_t out_len);

// CIR: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
sr_status sr_cir_stationary_density(const struct sr_cir *model,
                                    double r,
                                    struct sr_cell *out,
                                    size_t out_len);

// Merton: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_merton_pde_bond(const struct sr_merton *model,
                             double r,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             const struct sr_exercise *calls,
                             size_t calls_len,
                             const struct sr_exercise *puts,
                             size_t puts_len,
                             const struct sr_pde_options *options,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_pde_price *out);

// Merton: a European, Bermudan or American option on a bond.
sr_status sr_merton_pde_bond_option(const struct sr_merton *model,
                                    double r,
                                    uint32_t kind,
                                    const struct sr_exercise *exercises,
                                    size_t exercises_len,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    const struct sr_pde_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_pde_price *out);

// Merton: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_merton_pde_swaption(const struct sr_merton *model,
                                 double r,
                                 uint32_t kind,
                                 double strike,
                                 const double *times,
                                 size_t n,
                                 const double *exercise_times,
                                 size_t exercise_times_len,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// Merton: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_merton_pde_payoff(const struct sr_merton *model,
                               double r,
                               double expiry,
                               sr_payoff_callback payoff,
                               void *context,
                               const struct sr_pde_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_pde_price *out);

// Merton: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_merton_fokker_planck(const struct sr_merton *model,
                                  double r,
                                  double tau,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_cell *out,
                                  size_t out_len);

// Hull-White: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_hull_white_pde_bond(const struct sr_hull_white *model,
                                 const double *times,
                                 const double *amounts,
                                 size_t n,
                                 const struct sr_exercise *calls,
                                 size_t calls_len,
                                 const struct sr_exercise *puts,
                                 size_t puts_len,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// Hull-White: a European, Bermudan or American option on a bond.
sr_status sr_hull_white_pde_bond_option(const struct sr_hull_white *model,
                                        uint32_t kind,
                                        const struct sr_exercise *exercises,
                                        size_t exercises_len,
                                        const double *times,
                                        const double *amounts,
                                        size_t n,
                                        const struct sr_pde_options *options,
                                        double *workspace,
                                        size_t workspace_len,
                                        struct sr_pde_price *out);

// Hull-White: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_hull_white_pde_swaption(const struct sr_hull_white *model,
                                     uint32_t kind,
                                     double strike,
                                     const double *times,
                                     size_t n,
                                     const double *exercise_times,
                                     size_t exercise_times_len,
                                     const struct sr_pde_options *options,
                                     double *workspace,
                                     size_t workspace_len,
                                     struct sr_pde_price *out);

// Hull-White: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_hull_white_pde_payoff(const struct sr_hull_white *model,
                                   double expiry,
                                   sr_payoff_callback payoff,
                                   void *context,
                                   const struct sr_pde_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_pde_price *out);

// Hull-White: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_hull_white_fokker_planck(const struct sr_hull_white *model,
                                      double tau,
                                      double *workspace,
                                      size_t workspace_len,
                                      struct sr_cell *out,
                                      size_t out_len);

// Stepwise Hull-White: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_stepwise_hull_white_pde_bond(const struct sr_stepwise_hull_white *model,
                                          const double *times,
                                          const double *amounts,
                                          size_t n,
                                          const struct sr_exercise *calls,
                                          size_t calls_len,
                                          const struct sr_exercise *puts,
                                          size_t puts_len,
                                          const struct sr_pde_options *options,
                                          double *workspace,
                                          size_t workspace_len,
                                          struct sr_pde_price *out);

// Stepwise Hull-White: a European, Bermudan or American option on a bond.
sr_status sr_stepwise_hull_white_pde_bond_option(const struct sr_stepwise_hull_white *model,
                                                 uint32_t kind,
                                                 const struct sr_exercise *exercises,
                                                 size_t exercises_len,
                                                 const double *times,
                                                 const double *amounts,
                                                 size_t n,
                                                 const struct sr_pde_options *options,
                                                 double *workspace,
                                                 size_t workspace_len,
                                                 struct sr_pde_price *out);

// Stepwise Hull-White: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_stepwise_hull_white_pde_swaption(const struct sr_stepwise_hull_white *model,
                                              uint32_t kind,
                                              double strike,
                                              const double *times,
                                              size_t n,
                                              const double *exercise_times,
                                              size_t exercise_times_len,
                                              const struct sr_pde_options *options,
                                              double *workspace,
                                              size_t workspace_len,
                                              struct sr_pde_price *out);

// Stepwise Hull-White: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_stepwise_hull_white_pde_payoff(const struct sr_stepwise_hull_white *model,
                                            double expiry,
                                            sr_payoff_callback payoff,
                                            void *context,
                                            const struct sr_pde_options *options,
                                            double *workspace,
                                            size_t workspace_len,
                                            struct sr_pde_price *out);

// Stepwise Hull-White: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_stepwise_hull_white_fokker_planck(const struct sr_stepwise_hull_white *model,
                                               double tau,
                                               double *workspace,
                                               size_t workspace_len,
                                               struct sr_cell *out,
                                               size_t out_len);

// CIR++: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_cir_plus_pde_bond(const struct sr_cir_plus *model,
                               const double *times,
                               const double *amounts,
                               size_t n,
                               const struct sr_exercise *calls,
                               size_t calls_len,
                               const struct sr_exercise *puts,
                               size_t puts_len,
                               const struct sr_pde_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_pde_price *out);

// CIR++: a European, Bermudan or American option on a bond.
sr_status sr_cir_plus_pde_bond_option(const struct sr_cir_plus *model,
                                      uint32_t kind,
                                      const struct sr_exercise *exercises,
                                      size_t exercises_len,
                                      const double *times,
                                      const double *amounts,
                                      size_t n,
                                      const struct sr_pde_options *options,
                                      double *workspace,
                                      size_t workspace_len,
                                      struct sr_pde_price *out);

// CIR++: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_cir_plus_pde_swaption(const struct sr_cir_plus *model,
                                   uint32_t kind,
                                   double strike,
                                   const double *times,
                                   size_t n,
                                   const double *exercise_times,
                                   size_t exercise_times_len,
                                   const struct sr_pde_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_pde_price *out);

// CIR++: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_cir_plus_pde_payoff(const struct sr_cir_plus *model,
                                 double expiry,
                                 sr_payoff_callback payoff,
                                 void *context,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// CIR++: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_cir_plus_fokker_planck(const struct sr_cir_plus *model,
                                    double tau,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_cell *out,
                                    size_t out_len);

// Affine: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_affine_pde_bond(const struct sr_affine *model,
                             double r,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             const struct sr_exercise *calls,
                             size_t calls_len,
                             const struct sr_exercise *puts,
                             size_t puts_len,
                             const struct sr_pde_options *options,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_pde_price *out);

// Affine: a European, Bermudan or American option on a bond.
sr_status sr_affine_pde_bond_option(const struct sr_affine *model,
                                    double r,
                                    uint32_t kind,
                                    const struct sr_exercise *exercises,
                                    size_t exercises_len,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    const struct sr_pde_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_pde_price *out);

// Affine: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_affine_pde_swaption(const struct sr_affine *model,
                                 double r,
                                 uint32_t kind,
                                 double strike,
                                 const double *times,
                                 size_t n,
                                 const double *exercise_times,
                                 size_t exercise_times_len,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// Affine: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_affine_pde_payoff(const struct sr_affine *model,
                               double r,
                               double expiry,
                               sr_payoff_callback payoff,
                               void *context,
                               const struct sr_pde_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_pde_price *out);

// Affine: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_affine_fokker_planck(const struct sr_affine *model,
                                  double r,
                                  double tau,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_cell *out,
                                  size_t out_len);

// CKLS: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
sr_status sr_ckls_zcb(const struct sr_ckls *model,
                      double r,
                      double tau,
                      const struct sr_pde_options *options,
                      double *workspace,
                      size_t workspace_len,
                      double *out);

// CKLS: the continuously compounded yield, by the PDE.
sr_status sr_ckls_yield(const struct sr_ckls *model,
                        double r,
                        double tau,
                        const struct sr_pde_options *options,
                        double *workspace,
                        size_t workspace_len,
                        double *out);

// CKLS: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_ckls_pde_bond(const struct sr_ckls *model,
                           double r,
                           const double *times,
                           const double *amounts,
                           size_t n,
                           const struct sr_exercise *calls,
                           size_t calls_len,
                           const struct sr_exercise *puts,
                           size_t puts_len,
                           const struct sr_pde_options *options,
                           double *workspace,
                           size_t workspace_len,
                           struct sr_pde_price *out);

// CKLS: a European, Bermudan or American option on a bond.
sr_status sr_ckls_pde_bond_option(const struct sr_ckls *model,
                                  double r,
                                  uint32_t kind,
                                  const struct sr_exercise *exercises,
                                  size_t exercises_len,
                                  const double *times,
                                  const double *amounts,
                                  size_t n,
                                  const struct sr_pde_options *options,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_pde_price *out);

// CKLS: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_ckls_pde_swaption(const struct sr_ckls *model,
                               double r,
                               uint32_t kind,
                               double strike,
                               const double *times,
                               size_t n,
                               const double *exercise_times,
                               size_t exercise_times_len,
                               const struct sr_pde_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_pde_price *out);

// CKLS: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_ckls_pde_payoff(const struct sr_ckls *model,
                             double r,
                             double expiry,
                             sr_payoff_callback payoff,
                             void *context,
                             const struct sr_pde_options *options,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_pde_price *out);

// CKLS: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_ckls_fokker_planck(const struct sr_ckls *model,
                                double r,
                                double tau,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_cell *out,
                                size_t out_len);

// CKLS: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
sr_status sr_ckls_stationary_density(const struct sr_ckls *model,
                                     double r,
                                     struct sr_cell *out,
                                     size_t out_len);

// Dothan: the price of a zero-coupon bond that pays 1 in `tau` years, by the PDE.
sr_status sr_dothan_zcb(const struct sr_dothan *model,
                        double r,
                        double tau,
                        const struct sr_pde_options *options,
                        double *workspace,
                        size_t workspace_len,
                        double *out);

// Dothan: the continuously compounded yield, by the PDE.
sr_status sr_dothan_yield(const struct sr_dothan *model,
                          double r,
                          double tau,
                          const struct sr_pde_options *options,
                          double *workspace,
                          size_t workspace_len,
                          double *out);

// Dothan: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_dothan_pde_bond(const struct sr_dothan *model,
                             double r,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             const struct sr_exercise *calls,
                             size_t calls_len,
                             const struct sr_exercise *puts,
                             size_t puts_len,
                             const struct sr_pde_options *options,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_pde_price *out);

// Dothan: a European, Bermudan or American option on a bond.
sr_status sr_dothan_pde_bond_option(const struct sr_dothan *model,
                                    double r,
                                    uint32_t kind,
                                    const struct sr_exercise *exercises,
                                    size_t exercises_len,
                                    const double *times,
                                    const double *amounts,
                                    size_t n,
                                    const struct sr_pde_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_pde_price *out);

// Dothan: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_dothan_pde_swaption(const struct sr_dothan *model,
                                 double r,
                                 uint32_t kind,
                                 double strike,
                                 const double *times,
                                 size_t n,
                                 const double *exercise_times,
                                 size_t exercise_times_len,
                                 const struct sr_pde_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_pde_price *out);

// Dothan: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_dothan_pde_payoff(const struct sr_dothan *model,
                               double r,
                               double expiry,
                               sr_payoff_callback payoff,
                               void *context,
                               const struct sr_pde_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_pde_price *out);

// Dothan: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_dothan_fokker_planck(const struct sr_dothan *model,
                                  double r,
                                  double tau,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_cell *out,
                                  size_t out_len);

// Your own model: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_diffusion_pde_bond(const struct sr_diffusion *model,
                                double r,
                                const double *times,
                                const double *amounts,
                                size_t n,
                                const struct sr_exercise *calls,
                                size_t calls_len,
                                const struct sr_exercise *puts,
                                size_t puts_len,
                                const struct sr_pde_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_pde_price *out);

// Your own model: a European, Bermudan or American option on a bond.
sr_status sr_diffusion_pde_bond_option(const struct sr_diffusion *model,
                                       double r,
                                       uint32_t kind,
                                       const struct sr_exercise *exercises,
                                       size_t exercises_len,
                                       const double *times,
                                       const double *amounts,
                                       size_t n,
                                       const struct sr_pde_options *options,
                                       double *workspace,
                                       size_t workspace_len,
                                       struct sr_pde_price *out);

// Your own model: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_diffusion_pde_swaption(const struct sr_diffusion *model,
                                    double r,
                                    uint32_t kind,
                                    double strike,
                                    const double *times,
                                    size_t n,
                                    const double *exercise_times,
                                    size_t exercise_times_len,
                                    const struct sr_pde_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_pde_price *out);

// Your own model: any payoff of the short rate at `expiry`, kinks and jumps included.
sr_status sr_diffusion_pde_payoff(const struct sr_diffusion *model,
                                  double r,
                                  double expiry,
                                  sr_payoff_callback payoff,
                                  void *context,
                                  const struct sr_pde_options *options,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_pde_price *out);

// Your own model: the distribution of the short rate after `tau`, on `out_len` cells.
sr_status sr_diffusion_fokker_planck(const struct sr_diffusion *model,
                                     double r,
                                     double tau,
                                     double *workspace,
                                     size_t workspace_len,
                                     struct sr_cell *out,
                                     size_t out_len);

// Your own model: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
sr_status sr_diffusion_stationary_density(const struct sr_diffusion *model,
                                          double r,
                                          struct sr_cell *out,
                                          size_t out_len);

/* ===== 13. The Black-Derman-Toy lattice ================================================================= */

// Kind of volatility: of zero-coupon yields, by maturity. It is proportional: 0.2 is 20% of the yield.
#define SR_YIELD_VOLATILITIES 0

// Kind of volatility: of the short rate, by the time at which it is set.
#define SR_SHORT_RATE_VOLATILITIES 1

// Step `i` has the `i + 1` rates `lowest`, `lowest * ratio`, ..., each simple interest for one step.
typedef struct sr_bdt_row {
  double lowest;
  double ratio;
} sr_bdt_row;

// A Black-Derman-Toy lattice in the caller's rows. Every date of an instrument must be a multiple of `dt`.
typedef struct sr_bdt {
  double dt;
  const struct sr_bdt_row *rows;
  size_t steps;
} sr_bdt;

// The doubles of workspace that fitting or pricing needs, for 1 to 10000 steps.
sr_status sr_bdt_workspace_len(size_t steps, size_t *out);

// Fits `rows_len` steps of `dt` to a curve and to `n` volatilities, which are interpolated linearly and
// extended flat. The lattice points to `rows`, which must outlive it.
sr_status sr_bdt_fit(const struct sr_curve *curve,
                     uint32_t kind,
                     const double *times,
                     const double *volatilities,
                     size_t n,
                     double dt,
                     double *workspace,
                     size_t workspace_len,
                     struct sr_bdt_row *rows,
                     size_t rows_len,
                     struct sr_bdt *out);

// BDT: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_bdt_zcb(const struct sr_bdt *model,
                     double tau,
                     double *workspace,
                     size_t workspace_len,
                     double *out);

// BDT: a bond that the issuer may call and the holder may put. Either list may be empty.
sr_status sr_bdt_bond(const struct sr_bdt *model,
                      const double *times,
                      const double *amounts,
                      size_t n,
                      const struct sr_exercise *calls,
                      size_t calls_len,
                      const struct sr_exercise *puts,
                      size_t puts_len,
                      double *workspace,
                      size_t workspace_len,
                      double *out);

// BDT: a European, Bermudan or American option on a bond.
sr_status sr_bdt_bond_option(const struct sr_bdt *model,
                             uint32_t kind,
                             const struct sr_exercise *exercises,
                             size_t exercises_len,
                             const double *times,
                             const double *amounts,
                             size_t n,
                             double *workspace,
                             size_t workspace_len,
                             double *out);

// BDT: a Bermudan swaption. Each exercise time starts a period; none means all that do.
sr_status sr_bdt_swaption(const struct sr_bdt *model,
                          uint32_t kind,
                          double strike,
                          const double *times,
                          size_t n,
                          const double *exercise_times,
                          size_t exercise_times_len,
                          double *workspace,
                          size_t workspace_len,
                          double *out);

// BDT: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_bdt_cap(const struct sr_bdt *model,
                     uint32_t kind,
                     double strike,
                     const double *times,
                     size_t n,
                     double *workspace,
                     size_t workspace_len,
                     double *out);

/* ===== 14. Estimation from a history ==================================================================== */

// Method for CIR: the exact likelihood.
#define SR_MAXIMUM_LIKELIHOOD 0

// Method for CIR: the regression of the rate on its lag, weighted by 1/r.
#define SR_WEIGHTED_LEAST_SQUARES 1

// Method for CIR: the regression of sqrt(r) on its lag, with 1/sqrt(r) linearised about the mean.
#define SR_SQUARE_ROOT_REGRESSION 2

// Method for CKLS: the Gaussian quasi-likelihood of Euler's step.
#define SR_QUASI_LIKELIHOOD 0

// Method for CKLS: the generalised method of moments.
#define SR_GMM 1

// Clock of a history: each step is as long as its times say.
#define SR_CALENDAR_TIME 0

// Clock of a history: each step has the mean length, so a weekend is as long as a night. It suits daily market rates.
#define SR_TRADING_DAYS 1

// Parameters of an estimate or a calibration, as bits of a set.
#define SR_KAPPA 1
#define SR_THETA 2
#define SR_SIGMA 4
#define SR_RATE 8
#define SR_RISK_PRICE 16
#define SR_GAMMA 32
#define SR_SECOND_KAPPA 64
#define SR_SECOND_SIGMA 128
#define SR_RHO 256
#define SR_X0 512

// Equal bounds hold a parameter fixed.
typedef struct sr_bounds {
  double low;
  double high;
} sr_bounds;

// Real-world parameters estimated from a history: the best point in the model's domain. It is filled after `SR_OK`,
// and with `converged` = 1 after the statuses that flag a fit: `SR_NO_MEAN_REVERSION` (kappa <= 0),
// `SR_NO_PERSISTENCE`, `SR_THETA_AT_ZERO`, `SR_GAMMA_AT_ZERO`, `SR_ESTIMATE_OUT_OF_RANGE` and `SR_SHORT_HISTORY`.
// After `SR_NO_CONVERGENCE` it holds the best point found.
typedef struct sr_fit {
  double kappa;
  double theta;
  double sigma;
  // 0 for Vasicek and 1/2 for CIR.
  double gamma;
  // Standard errors; infinite where the data do not determine them, and 0 for a parameter that was held.
  double kappa_error;
  double theta_error;
  double sigma_error;
  double gamma_error;
  // For CKLS, the p-values of Wald tests of gamma = 0 and of gamma = 1/2. Otherwise, or if gamma was held, 1.
  double p_gamma_zero;
  double p_gamma_half;
  // The log-likelihood, exact or Gaussian as the method is. For GMM, Hansen's J.
  double objective;
  uint64_t observations;
  // After `SR_NON_POSITIVE_RATE`, the index of the first such rate, from 0.
  uint64_t position;
  uint32_t converged;
  uint32_t reserved;
} sr_fit;

// Zeros, or a null pointer, leave every parameter free in the model's domain, and use calendar time.
typedef struct sr_fit_options {
  // The set of parameters that have bounds below: `SR_KAPPA`, `SR_THETA` and, for CKLS, `SR_GAMMA`. The others'
  // must be 0.
  uint32_t bounded;
  uint32_t clock;
  struct sr_bounds kappa;
  // Of the shifted rate, if there is a shift.
  struct sr_bounds theta;
  struct sr_bounds gamma;
  // Must be 0.
  uint32_t reserved[8];
} sr_fit_options;

// An estimate with its flags.
typedef struct sr_flagged_fit {
  struct sr_fit fit;
  // The set of free parameters that ended on a bound or on an edge of the domain, such as theta = 0.
  uint32_t on_bound;
  // 1 if the best kappa is 0 or less: the history shows no mean reversion, and theta is no long-run level.
  uint32_t trending;
  // 1 if the whole of the bias was taken off kappa.
  uint32_t bias_corrected;
  uint32_t reserved[5];
} sr_flagged_fit;

// A history of evenly spaced rates, reduced to what a regression on the lagged rate needs. Zero it to start. A copy
// goes on as the original would. It holds a checksum, so any other change to it gives `SR_BAD_REGRESSION`.
// Unlike other structs, it must be aligned.
typedef struct sr_regression {
  uint32_t opaque[40];
} sr_regression;

// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first. A history that
// trends gives kappa <= 0. After `SR_NO_PERSISTENCE`, `sr_vasicek_fit` gives the best point.
sr_status sr_vasicek_fit_ols(const double *rates,
                             size_t n,
                             double dt,
                             struct sr_vasicek *out);

// Estimates Vasicek by exact maximum likelihood. The `n` rates, oldest first, are `dt` years apart and `times`
// is null; or they are at `times` and `dt` is 0. `correct_bias` = 1 takes the small-sample bias off `kappa`.
// A fit that trends or is on an edge comes with a status that says so: see `sr_fit`.
sr_status sr_vasicek_fit(const double *rates,
                         const double *times,
                         size_t n,
                         double dt,
                         uint32_t correct_bias,
                         struct sr_fit *out);

// `sr_vasicek_fit` with bounds and a choice of clock. A fit that trends or is on an edge is `SR_OK`, with flags.
sr_status sr_vasicek_fit_with(const double *rates,
                              const double *times,
                              size_t n,
                              double dt,
                              uint32_t correct_bias,
                              const struct sr_fit_options *options,
                              struct sr_flagged_fit *out);

// From now on each new pair of rates multiplies the weights of the earlier ones by `1 - 1 / memory`, so that about
// the last `memory` count. It must be at least 3, or 0 to forget nothing, as a zeroed regression does.
sr_status sr_regression_set_memory(struct sr_regression *regression,
                                   double memory);

// Takes the next rate. One that is refused changes nothing.
sr_status sr_regression_add(struct sr_regression *regression, double r);

// Says that rates are missing here, so that the next one forms no pair with the last.
sr_status sr_regression_mark_gap(struct sr_regression *regression);

// Estimates Vasicek from the rates so far, which are `dt` years apart. With no forgetting and no gap, this is
// `sr_vasicek_fit_ols` but for rounding.
sr_status sr_vasicek_fit_regression(const struct sr_regression *regression,
                                    double dt,
                                    struct sr_vasicek *out);

// Estimates CIR for the rates plus `shift`, which must all be positive. Otherwise as `sr_vasicek_fit`.
sr_status sr_cir_fit(const double *rates,
                     const double *times,
                     size_t n,
                     double dt,
                     double shift,
                     uint32_t method,
                     struct sr_fit *out);

// `sr_cir_fit` with options and flags, as for `sr_vasicek_fit_with`.
sr_status sr_cir_fit_with(const double *rates,
                          const double *times,
                          size_t n,
                          double dt,
                          double shift,
                          uint32_t method,
                          const struct sr_fit_options *options,
                          struct sr_flagged_fit *out);

// Estimates CKLS for the rates plus `shift`, which must all be positive. Otherwise as `sr_vasicek_fit`.
sr_status sr_ckls_fit(const double *rates,
                      const double *times,
                      size_t n,
                      double dt,
                      double shift,
                      uint32_t method,
                      struct sr_fit *out);

// `sr_ckls_fit` with options and flags, as for `sr_vasicek_fit_with`.
sr_status sr_ckls_fit_with(const double *rates,
                           const double *times,
                           size_t n,
                           double dt,
                           double shift,
                           uint32_t method,
                           const struct sr_fit_options *options,
                           struct sr_flagged_fit *out);

/* ===== 15. Calibration to the market ==================================================================== */

// Instrument of a quote: a cap or floor, or a swaption; by its price, or by its volatility.
#define SR_CAP_PRICE 0
#define SR_SWAPTION_PRICE 1
#define SR_CAP_VOLATILITY 2
#define SR_SWAPTION_VOLATILITY 3

// Error that a calibration minimises: in each quote's own terms; in price; in price as a share of the quote's
// time value, which is its price less any intrinsic value; or in normal volatility.
#define SR_BY_OWN_TERMS 0
#define SR_BY_PRICE 1
#define SR_BY_RELATIVE_PRICE 2
#define SR_BY_NORMAL_VOLATILITY 3

// Zeros, or a null pointer, leave every parameter free within wide bounds.
typedef struct sr_calibration_options {
  // The set of parameters whose bounds below replace the defaults. The others' must be 0.
  uint32_t bounded;
  // How many starting points to try, up to 1000; 0 means 24.
  uint32_t starts;
  struct sr_bounds kappa;
  struct sr_bounds theta;
  struct sr_bounds sigma;
  struct sr_bounds r;
  struct sr_bounds risk_price;
} sr_calibration_options;

// The quotes that need a look, each counted from 1. 0 means none.
typedef struct sr_quote_report {
  // After a failure, the first quote at fault.
  uint64_t refused;
  // A quote whose forward is near zero, and which has wrecked the fit to the others.
  uint64_t suspect;
  uint64_t reserved[2];
} sr_quote_report;

// Risk-neutral parameters fitted to the market. After `SR_NO_CONVERGENCE` it holds the best point found.
typedef struct sr_calibration {
  double kappa;
  // 0 for a model whose drift is fitted to a curve.
  double theta;
  double sigma;
  double r;
  // 0 unless it was sought.
  double risk_price;
  // The root of the weighted mean of the squared residuals.
  double rms_error;
  // The set of free parameters that ended on a bound.
  uint32_t on_bound;
  // The set of free parameters whose standard error exceeds their size; or all of them, if a quote whose
  // forward is near zero has wrecked the fit.
  uint32_t unidentified;
} sr_calibration;

// A market quote of an option, whose schedule is `times`.
typedef struct sr_option_quote {
  uint32_t instrument;
  uint32_t kind;
  // Of a volatility: `SR_BLACK` or `SR_NORMAL`.
  uint32_t convention;
  // Must be 0.
  uint32_t reserved;
  double strike;
  // The price per unit notional, or the volatility.
  double value;
  const double *times;
  size_t n;
} sr_option_quote;

// Names the quote for which a calibration to these zero rates is refused, and gives the same status.
sr_status sr_check_yield_quotes(const double *taus,
                                const double *yields,
                                const double *weights,
                                size_t n,
                                struct sr_quote_report *report);

// Curve: a quote as a price. A Black volatility is that of the rate plus `shift`.
sr_status sr_curve_quote_price(const struct sr_curve *curve,
                               const struct sr_option_quote *quote,
                               double shift,
                               double *out);

// Curve: a quote as a volatility in `convention`. A Black volatility, the quote's or the result, is that of the
// rate plus `shift`.
sr_status sr_curve_quote_volatility(const struct sr_curve *curve,
                                    const struct sr_option_quote *quote,
                                    double shift,
                                    uint32_t convention,
                                    double *out);

// Fits Hull-White's `kappa` and `sigma` to `n` quotes. Residuals are in each quote's own terms.
// Otherwise as `sr_vasicek_calibrate`. `sr_hull_white_calibrate_quotes` has more choices, and names quotes.
sr_status sr_hull_white_calibrate(const struct sr_curve *curve,
                                  const struct sr_option_quote *quotes,
                                  const double *weights,
                                  size_t n,
                                  const struct sr_calibration_options *options,
                                  double *residuals,
                                  size_t residuals_len,
                                  struct sr_calibration *out);

// As `sr_hull_white_calibrate`, with the error and the residuals in `measure`, an `SR_BY_` constant. A Black
// volatility is that of the rate plus its entry in `shifts`, which may be null. `report` names the quote behind
// a refusal or a wrecked fit.
sr_status sr_hull_white_calibrate_quotes(const struct sr_curve *curve,
                                         const struct sr_option_quote *quotes,
                                         const double *weights,
                                         const double *shifts,
                                         size_t n,
                                         uint32_t measure,
                                         const struct sr_calibration_options *options,
                                         double *residuals,
                                         size_t residuals_len,
                                         struct sr_quote_report *report,
                                         struct sr_calibration *out);

// Fits risk-neutral Vasicek and the short rate to `n` continuously compounded zero rates. `weights` multiply
// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
sr_status sr_vasicek_calibrate(const double *taus,
                               const double *yields,
                               const double *weights,
                               size_t n,
                               const struct sr_calibration_options *options,
                               double *residuals,
                               size_t residuals_len,
                               struct sr_calibration *out);

// Fits only the market price of risk, given real-world parameters. Otherwise as `sr_vasicek_calibrate`.
// That price is lambda, as in `sr_vasicek_to_risk_neutral`.
sr_status sr_vasicek_calibrate_risk_price(const struct sr_vasicek *model,
                                          double r,
                                          const double *taus,
                                          const double *yields,
                                          const double *weights,
                                          size_t n,
                                          const struct sr_calibration_options *options,
                                          double *residuals,
                                          size_t residuals_len,
                                          struct sr_calibration *out);

// Fits risk-neutral CIR and the short rate to `n` continuously compounded zero rates. `weights` multiply
// the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
sr_status sr_cir_calibrate(const double *taus,
                           const double *yields,
                           const double *weights,
                           size_t n,
                           const struct sr_calibration_options *options,
                           double *residuals,
                           size_t residuals_len,
                           struct sr_calibration *out);

// Fits only the market price of risk, given real-world parameters. Otherwise as `sr_cir_calibrate`.
// That price is pi, the `risk_price` of `sr_cir_to_risk_neutral`.
sr_status sr_cir_calibrate_risk_price(const struct sr_cir *model,
                                      double r,
                                      const double *taus,
                                      const double *yields,
                                      const double *weights,
                                      size_t n,
                                      const struct sr_calibration_options *options,
                                      double *residuals,
                                      size_t residuals_len,
                                      struct sr_calibration *out);

/* ===== 16. Trades: real dates, two curves and risk ====================================================== */

// Side of a leg: the holder gets it, or pays it.
#define SR_RECEIVE 0
#define SR_PAY 1

// Index of a leg: none; a simple rate for the period, fixed on one date; or the overnight rate, compounded in arrears.
#define SR_FIXED_RATE 0
#define SR_TERM_RATE 1
#define SR_OVERNIGHT_RATE 2

// Payoff of a leg whose coupon rate is `c`: `c`; `c - strike` if positive; `strike - c` if positive; or `c - strike`
// by daily margin, which is not discounted.
#define SR_COUPONS 0
#define SR_CAPLETS 1
#define SR_FLOORLETS 2
#define SR_FUTURES 3

// Projection of a leg's index: on the forecast curve if there is one, or always on the discount curve.
#define SR_ON_FORECAST_CURVE 0
#define SR_ON_DISCOUNT_CURVE 1

// Kind of right: the holder may enter the legs (a swaption, or a call on a bond), or enter them the other way round
// (a put on a bond). Either makes the trade an option on its legs.
#define SR_BUY 0
#define SR_SELL 1

// Kind of right: the other party may end the legs (a callable bond), or the holder may (a puttable bond, or a
// cancellable swap).
#define SR_ISSUER_CALL 2
#define SR_HOLDER_PUT 3

// A coupon that is accruing when an exercise settles: it goes with the exercise, and its accrued interest is added to
// the strike; it goes, and nothing is added; or it stays.
#define SR_CLEAN 0
#define SR_DIRTY 1
#define SR_EXCLUDED 2

// Method of a stepwise fit: one `sigma` for each quote, which reprices it. No two may have the same expiry.
#define SR_BOOTSTRAP 0

// Method of a stepwise fit: one `sigma` for each expiry, by least squares with a penalty on its steps; at the given
// `kappa`, or with `kappa` fitted too, between -0.3 and 10.
#define SR_SMOOTH_FIT 1
#define SR_SMOOTH_FIT_WITH_KAPPA 2

// A coupon of `notional * fraction * (rate + gearing * index)`, and any principal paid with it. Times are years from
// today, and are negative in the past. Start from zeros, and set the fields that apply.
typedef struct sr_period {
  // Of accrual.
  double start;
  double end;
  // When the coupon and the principal are paid. A payment today or earlier has been made.
  double payment;
  // The length of the period by its day count.
  double fraction;
  double notional;
  // The fixed rate, or the spread over the index.
  double rate;
  // The multiple of the index, usually 1. A fixed leg ignores it, and a floating leg refuses 0.
  double gearing;
  // Of a caplet, floorlet or future, on the whole coupon rate.
  double strike;
  // The principal that is repaid.
  double principal;
  // How long before `start` a term rate is fixed. It is negative in arrears.
  double fixing_lag;
  // The index's own period, and its length by the index's day count. Zeros mean the accrual period.
  double index_start;
  double index_end;
  double index_fraction;
  // The index, if `is_fixed`. Otherwise the rate that it has accrued at up to today, or 0 to have that worked out.
  double fixing;
  // What 1 has grown to by today, in an overnight period that has started.
  double growth;
  // The part of `fraction` that has accrued by today. 0 means in proportion to time.
  double accrued_fraction;
  // 1 if the index is known for the whole period. A term rate that was fixed before today needs it.
  uint32_t is_fixed;
  // Must be 0.
  uint32_t reserved;
} sr_period;

// `n` >= 1 periods, in any order, that pay in one way and in one direction.
typedef struct sr_leg {
  const struct sr_period *periods;
  size_t n;
  // `SR_RECEIVE` or `SR_PAY`.
  uint32_t side;
  // `SR_FIXED_RATE`, `SR_TERM_RATE` or `SR_OVERNIGHT_RATE`.
  uint32_t index;
  // `SR_COUPONS`, `SR_CAPLETS`, `SR_FLOORLETS` or `SR_FUTURES`.
  uint32_t payoff;
  // `SR_ON_FORECAST_CURVE` or `SR_ON_DISCOUNT_CURVE`.
  uint32_t projection;
} sr_leg;

// A right that settles on one date (`start` = `end`), or at any time in a window. The periods that start at or after
// settlement go with it, and those that have ended stay. The first notice ends all of a trade's rights.
typedef struct sr_right {
  double start;
  double end;
  // How long before settlement the notice is given. A right whose notice is past has lapsed.
  double notice;
  // What whoever takes the legs pays at settlement, for each 100 of the principal that goes with them.
  double strike;
  // An amount that whoever exercises pays at settlement.
  double fee;
  // `SR_BUY`, `SR_SELL`, `SR_ISSUER_CALL` or `SR_HOLDER_PUT`.
  uint32_t kind;
  // `SR_CLEAN`, `SR_DIRTY` or `SR_EXCLUDED`.
  uint32_t broken_period;
} sr_right;

// A swap, cap, future, bond, swaption, callable bond or the like, in the caller's arrays: 1 to 8 legs, and any rights
// over all of them together. docs/trades.md has the rules.
typedef struct sr_trade {
  const struct sr_leg *legs;
  size_t legs_len;
  const struct sr_right *rights;
  size_t rights_len;
} sr_trade;

// A market quote of a European swaption, or of legs of caplets or of floorlets.
typedef struct sr_trade_quote {
  struct sr_trade trade;
  // The volatility, or the price to a buyer.
  double value;
  // A Black volatility is that of the rate plus this.
  double shift;
  // Of a volatility: `SR_BLACK` or `SR_NORMAL`.
  uint32_t convention;
  // 1 if `value` is a price.
  uint32_t is_price;
  // 1 if the par rate stands in for the trade's fixed rate or strike. It then follows the curves in risk too.
  uint32_t is_at_the_money;
  // Must be 0.
  uint32_t reserved;
} sr_trade_quote;

// How a trade is priced. Zeros, or a null pointer, mean the defaults.
typedef struct sr_trade_options {
  // A continuous spread over the rates that discount, and not over those that forecast.
  double spread;
  // The most nodes on one date: 32 to 1048576. 0 means 8192 under a Gaussian model, and 400 by the PDE.
  uint32_t nodes;
  // A factor on the dates that stand for a window, and on the PDE's steps: at most 64; 0 means 1.
  uint32_t refinement;
  // Must be 0.
  uint32_t reserved[4];
} sr_trade_options;

// Where a trade is at fault, each counted from 1. 0 means none.
typedef struct sr_trade_fault {
  uint32_t leg;
  // Of that leg.
  uint32_t period;
  uint32_t right;
  uint32_t reserved;
} sr_trade_fault;

// How a stepwise `sigma` is fitted. Zeros, or a null pointer, mean a bootstrap at a `kappa` of 0.
typedef struct sr_stepwise_calibration_options {
  // The mean reversion, or where the search for it starts.
  double kappa;
  // Weighs the mean square of the steps in `ln sigma`, times 0.01, against that of the errors; 0 means 0.001.
  // A bootstrap does not use it.
  double smoothing;
  // `SR_BOOTSTRAP`, `SR_SMOOTH_FIT` or `SR_SMOOTH_FIT_WITH_KAPPA`.
  uint32_t method;
  // Must be 0.
  uint32_t reserved[5];
} sr_stepwise_calibration_options;

// The rest of a fitted `sr_stepwise_hull_white`. After `SR_NO_CONVERGENCE` it, and the call's buffers, hold the best
// point found.
typedef struct sr_stepwise_calibration {
  double kappa;
  // The root of the weighted mean of the squared residuals.
  double rms_error;
  // How many `times` and `sigmas` were written: one for each different expiry.
  uint32_t n;
  // 1 with `SR_OK`.
  uint32_t converged;
  // 1 if `kappa` was fitted and ended on a bound.
  uint32_t kappa_on_bound;
  uint32_t reserved;
} sr_stepwise_calibration;

// What a trade is worth to its holder.
typedef struct sr_trade_price {
  // The present value, which is the dirty price.
  double price;
  // That, less `accrued`.
  double clean_price;
  // The interest so far in periods that are not yet paid. An option to enter the legs has none.
  double accrued;
  // The value of the legs alone, with no rights.
  double legs;
  // An estimate of the price's error beyond rounding. It is 0 for a closed form.
  double error;
} sr_trade_price;

// A trade's dirty price, and -P'/P and P''/P for a parallel shift of both curves' zero rates, by 1 bp each way.
typedef struct sr_trade_duration {
  double price;
  double duration;
  double convexity;
} sr_trade_duration;

// The status with which any function would refuse this description, and the leg, period or right at fault.
sr_status sr_trade_check(const struct sr_trade *trade, struct sr_trade_fault *fault);

// Curve: the fixed rate that would make a trade's legs worth 0; for caplets, floorlets or futures, the strike at the
// money. It is the market's own figure, with no convexity. `forecast` may be null, for one curve.
sr_status sr_curve_trade_par_rate(const struct sr_curve *curve,
                                  const struct sr_curve *forecast,
                                  const struct sr_trade *trade,
                                  double *out);

// Curve: a trade's quote as a price. `forecast` may be null, for one curve.
sr_status sr_curve_trade_quote_price(const struct sr_curve *curve,
                                     const struct sr_curve *forecast,
                                     const struct sr_trade_quote *quote,
                                     double *out);

// Curve: a trade's quote as a volatility in `convention`. A Black one is at the quote's `shift`.
sr_status sr_curve_trade_quote_volatility(const struct sr_curve *curve,
                                          const struct sr_curve *forecast,
                                          const struct sr_trade_quote *quote,
                                          uint32_t convention,
                                          double *out);

// The doubles of workspace that `sr_stepwise_hull_white_calibrate` needs. If a quote is refused here, that function
// names it, even with no workspace.
sr_status sr_stepwise_hull_white_calibration_workspace_len(const struct sr_trade_quote *quotes,
                                                           const double *weights,
                                                           size_t n,
                                                           const struct sr_stepwise_calibration_options *fit,
                                                           size_t *out);

// Fits a stepwise `sigma` to `n` quotes, in any order. Its pieces end at their expiries, and go to `times` and
// `sigmas`, for which room for `n` is enough. With `curve` and `out` they make an `sr_stepwise_hull_white`.
// `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused or out of reach.
sr_status sr_stepwise_hull_white_calibrate(const struct sr_curve *curve,
                                           const struct sr_curve *forecast,
                                           const struct sr_trade_quote *quotes,
                                           const double *weights,
                                           size_t n,
                                           const struct sr_stepwise_calibration_options *fit,
                                           double *workspace,
                                           size_t workspace_len,
                                           double *times,
                                           size_t times_len,
                                           double *sigmas,
                                           size_t sigmas_len,
                                           double *residuals,
                                           size_t residuals_len,
                                           struct sr_quote_report *report,
                                           struct sr_stepwise_calibration *out);

// As `sr_stepwise_hull_white_trade_risk`, but as if the model were calibrated again after each move, and with a vega
// for each of the `n` quotes, by its `value`. The model must be the one that these quotes, weights, `fit` and curves
// give. The workspace is the model's `_calibration_workspace_len` plus its `_trade_workspace_len`.
sr_status sr_stepwise_hull_white_market_risk(const struct sr_stepwise_hull_white *model,
                                             const struct sr_curve *forecast,
                                             const struct sr_trade_quote *quotes,
                                             const double *weights,
                                             size_t n,
                                             const struct sr_stepwise_calibration_options *fit,
                                             const struct sr_trade *trade,
                                             const struct sr_trade_options *options,
                                             double *workspace,
                                             size_t workspace_len,
                                             double *discount_deltas,
                                             size_t discount_deltas_len,
                                             double *forecast_deltas,
                                             size_t forecast_deltas_len,
                                             double *vegas,
                                             size_t vegas_len,
                                             struct sr_quote_report *report,
                                             struct sr_trade_price *out);

// Vasicek: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_vasicek_trade_workspace_len(const struct sr_vasicek *model,
                                         double r,
                                         const struct sr_trade *trade,
                                         const struct sr_trade_options *options,
                                         size_t *out);

// Vasicek: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_vasicek_trade_workspace_len`.
sr_status sr_vasicek_trade_price(const struct sr_vasicek *model,
                                 double r,
                                 const struct sr_curve *forecast,
                                 const struct sr_trade *trade,
                                 const struct sr_trade_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_trade_price *out);

// Vasicek: the option-adjusted spread, which is the `spread` at which `sr_vasicek_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_vasicek_trade_spread(const struct sr_vasicek *model,
                                  double r,
                                  const struct sr_curve *forecast,
                                  const struct sr_trade *trade,
                                  double clean_price,
                                  const struct sr_trade_options *options,
                                  double *workspace,
                                  size_t workspace_len,
                                  double *out);

// Vasicek: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_vasicek_trade_duration(const struct sr_vasicek *model,
                                    double r,
                                    const struct sr_curve *forecast,
                                    const struct sr_trade *trade,
                                    const struct sr_trade_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_trade_duration *out);

// CIR: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_cir_trade_workspace_len(const struct sr_cir *model,
                                     double r,
                                     const struct sr_trade *trade,
                                     const struct sr_trade_options *options,
                                     size_t *out);

// CIR: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_cir_trade_workspace_len`.
sr_status sr_cir_trade_price(const struct sr_cir *model,
                             double r,
                             const struct sr_curve *forecast,
                             const struct sr_trade *trade,
                             const struct sr_trade_options *options,
                             double *workspace,
                             size_t workspace_len,
                             struct sr_trade_price *out);

// CIR: the option-adjusted spread, which is the `spread` at which `sr_cir_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_cir_trade_spread(const struct sr_cir *model,
                              double r,
                              const struct sr_curve *forecast,
                              const struct sr_trade *trade,
                              double clean_price,
                              const struct sr_trade_options *options,
                              double *workspace,
                              size_t workspace_len,
                              double *out);

// CIR: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_cir_trade_duration(const struct sr_cir *model,
                                double r,
                                const struct sr_curve *forecast,
                                const struct sr_trade *trade,
                                const struct sr_trade_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_trade_duration *out);

// Merton: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_merton_trade_workspace_len(const struct sr_merton *model,
                                        double r,
                                        const struct sr_trade *trade,
                                        const struct sr_trade_options *options,
                                        size_t *out);

// Merton: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_merton_trade_workspace_len`.
sr_status sr_merton_trade_price(const struct sr_merton *model,
                                double r,
                                const struct sr_curve *forecast,
                                const struct sr_trade *trade,
                                const struct sr_trade_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_trade_price *out);

// Merton: the option-adjusted spread, which is the `spread` at which `sr_merton_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_merton_trade_spread(const struct sr_merton *model,
                                 double r,
                                 const struct sr_curve *forecast,
                                 const struct sr_trade *trade,
                                 double clean_price,
                                 const struct sr_trade_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 double *out);

// Merton: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_merton_trade_duration(const struct sr_merton *model,
                                   double r,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_trade_duration *out);

// Hull-White: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_hull_white_trade_workspace_len(const struct sr_hull_white *model,
                                            const struct sr_trade *trade,
                                            const struct sr_trade_options *options,
                                            size_t *out);

// Hull-White: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_hull_white_trade_workspace_len`.
sr_status sr_hull_white_trade_price(const struct sr_hull_white *model,
                                    const struct sr_curve *forecast,
                                    const struct sr_trade *trade,
                                    const struct sr_trade_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    struct sr_trade_price *out);

// Hull-White: the option-adjusted spread, which is the `spread` at which `sr_hull_white_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_hull_white_trade_spread(const struct sr_hull_white *model,
                                     const struct sr_curve *forecast,
                                     const struct sr_trade *trade,
                                     double clean_price,
                                     const struct sr_trade_options *options,
                                     double *workspace,
                                     size_t workspace_len,
                                     double *out);

// Hull-White: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_hull_white_trade_duration(const struct sr_hull_white *model,
                                       const struct sr_curve *forecast,
                                       const struct sr_trade *trade,
                                       const struct sr_trade_options *options,
                                       double *workspace,
                                       size_t workspace_len,
                                       struct sr_trade_duration *out);

// Hull-White: `sr_hull_white_trade_price`, with the price's derivatives by the zero rate at each pillar of
// the model's curve and of `forecast`, and by each `sigma`. Each is for a move of 1, so a basis point is 1e-4 times it.
// Any of the three may be empty. Without a `forecast` its deltas are not written.
sr_status sr_hull_white_trade_risk(const struct sr_hull_white *model,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   double *discount_deltas,
                                   size_t discount_deltas_len,
                                   double *forecast_deltas,
                                   size_t forecast_deltas_len,
                                   double *vegas,
                                   size_t vegas_len,
                                   struct sr_trade_price *out);

// Stepwise Hull-White: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_stepwise_hull_white_trade_workspace_len(const struct sr_stepwise_hull_white *model,
                                                     const struct sr_trade *trade,
                                                     const struct sr_trade_options *options,
                                                     size_t *out);

// Stepwise Hull-White: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_stepwise_hull_white_trade_workspace_len`.
sr_status sr_stepwise_hull_white_trade_price(const struct sr_stepwise_hull_white *model,
                                             const struct sr_curve *forecast,
                                             const struct sr_trade *trade,
                                             const struct sr_trade_options *options,
                                             double *workspace,
                                             size_t workspace_len,
                                             struct sr_trade_price *out);

// Stepwise Hull-White: the option-adjusted spread, which is the `spread` at which `sr_stepwise_hull_white_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_stepwise_hull_white_trade_spread(const struct sr_stepwise_hull_white *model,
                                              const struct sr_curve *forecast,
                                              const struct sr_trade *trade,
                                              double clean_price,
                                              const struct sr_trade_options *options,
                                              double *workspace,
                                              size_t workspace_len,
                                              double *out);

// Stepwise Hull-White: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_stepwise_hull_white_trade_duration(const struct sr_stepwise_hull_white *model,
                                                const struct sr_curve *forecast,
                                                const struct sr_trade *trade,
                                                const struct sr_trade_options *options,
                                                double *workspace,
                                                size_t workspace_len,
                                                struct sr_trade_duration *out);

// Stepwise Hull-White: `sr_stepwise_hull_white_trade_price`, with the price's derivatives by the zero rate at each pillar of
// the model's curve and of `forecast`, and by each `sigma`. Each is for a move of 1, so a basis point is 1e-4 times it.
// Any of the three may be empty. Without a `forecast` its deltas are not written.
sr_status sr_stepwise_hull_white_trade_risk(const struct sr_stepwise_hull_white *model,
                                            const struct sr_curve *forecast,
                                            const struct sr_trade *trade,
                                            const struct sr_trade_options *options,
                                            double *workspace,
                                            size_t workspace_len,
                                            double *discount_deltas,
                                            size_t discount_deltas_len,
                                            double *forecast_deltas,
                                            size_t forecast_deltas_len,
                                            double *vegas,
                                            size_t vegas_len,
                                            struct sr_trade_price *out);

// CIR++: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_cir_plus_trade_workspace_len(const struct sr_cir_plus *model,
                                          const struct sr_trade *trade,
                                          const struct sr_trade_options *options,
                                          size_t *out);

// CIR++: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_cir_plus_trade_workspace_len`.
sr_status sr_cir_plus_trade_price(const struct sr_cir_plus *model,
                                  const struct sr_curve *forecast,
                                  const struct sr_trade *trade,
                                  const struct sr_trade_options *options,
                                  double *workspace,
                                  size_t workspace_len,
                                  struct sr_trade_price *out);

// CIR++: the option-adjusted spread, which is the `spread` at which `sr_cir_plus_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_cir_plus_trade_spread(const struct sr_cir_plus *model,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   double clean_price,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   double *out);

// CIR++: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_cir_plus_trade_duration(const struct sr_cir_plus *model,
                                     const struct sr_curve *forecast,
                                     const struct sr_trade *trade,
                                     const struct sr_trade_options *options,
                                     double *workspace,
                                     size_t workspace_len,
                                     struct sr_trade_duration *out);

// G2++: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_g2_trade_workspace_len(const struct sr_g2 *model,
                                    const struct sr_trade *trade,
                                    const struct sr_trade_options *options,
                                    size_t *out);

// G2++: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_g2_trade_workspace_len`.
sr_status sr_g2_trade_price(const struct sr_g2 *model,
                            const struct sr_curve *forecast,
                            const struct sr_trade *trade,
                            const struct sr_trade_options *options,
                            double *workspace,
                            size_t workspace_len,
                            struct sr_trade_price *out);

// G2++: the option-adjusted spread, which is the `spread` at which `sr_g2_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_g2_trade_spread(const struct sr_g2 *model,
                             const struct sr_curve *forecast,
                             const struct sr_trade *trade,
                             double clean_price,
                             const struct sr_trade_options *options,
                             double *workspace,
                             size_t workspace_len,
                             double *out);

// G2++: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_g2_trade_duration(const struct sr_g2 *model,
                               const struct sr_curve *forecast,
                               const struct sr_trade *trade,
                               const struct sr_trade_options *options,
                               double *workspace,
                               size_t workspace_len,
                               struct sr_trade_duration *out);

// Affine: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_affine_trade_workspace_len(const struct sr_affine *model,
                                        double r,
                                        const struct sr_trade *trade,
                                        const struct sr_trade_options *options,
                                        size_t *out);

// Affine: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_affine_trade_workspace_len`.
sr_status sr_affine_trade_price(const struct sr_affine *model,
                                double r,
                                const struct sr_curve *forecast,
                                const struct sr_trade *trade,
                                const struct sr_trade_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_trade_price *out);

// Affine: the option-adjusted spread, which is the `spread` at which `sr_affine_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_affine_trade_spread(const struct sr_affine *model,
                                 double r,
                                 const struct sr_curve *forecast,
                                 const struct sr_trade *trade,
                                 double clean_price,
                                 const struct sr_trade_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 double *out);

// Affine: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_affine_trade_duration(const struct sr_affine *model,
                                   double r,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_trade_duration *out);

// CKLS: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_ckls_trade_workspace_len(const struct sr_ckls *model,
                                      double r,
                                      const struct sr_trade *trade,
                                      const struct sr_trade_options *options,
                                      size_t *out);

// CKLS: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_ckls_trade_workspace_len`.
sr_status sr_ckls_trade_price(const struct sr_ckls *model,
                              double r,
                              const struct sr_curve *forecast,
                              const struct sr_trade *trade,
                              const struct sr_trade_options *options,
                              double *workspace,
                              size_t workspace_len,
                              struct sr_trade_price *out);

// CKLS: the option-adjusted spread, which is the `spread` at which `sr_ckls_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_ckls_trade_spread(const struct sr_ckls *model,
                               double r,
                               const struct sr_curve *forecast,
                               const struct sr_trade *trade,
                               double clean_price,
                               const struct sr_trade_options *options,
                               double *workspace,
                               size_t workspace_len,
                               double *out);

// CKLS: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_ckls_trade_duration(const struct sr_ckls *model,
                                 double r,
                                 const struct sr_curve *forecast,
                                 const struct sr_trade *trade,
                                 const struct sr_trade_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 struct sr_trade_duration *out);

// Dothan: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_dothan_trade_workspace_len(const struct sr_dothan *model,
                                        double r,
                                        const struct sr_trade *trade,
                                        const struct sr_trade_options *options,
                                        size_t *out);

// Dothan: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_dothan_trade_workspace_len`.
sr_status sr_dothan_trade_price(const struct sr_dothan *model,
                                double r,
                                const struct sr_curve *forecast,
                                const struct sr_trade *trade,
                                const struct sr_trade_options *options,
                                double *workspace,
                                size_t workspace_len,
                                struct sr_trade_price *out);

// Dothan: the option-adjusted spread, which is the `spread` at which `sr_dothan_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_dothan_trade_spread(const struct sr_dothan *model,
                                 double r,
                                 const struct sr_curve *forecast,
                                 const struct sr_trade *trade,
                                 double clean_price,
                                 const struct sr_trade_options *options,
                                 double *workspace,
                                 size_t workspace_len,
                                 double *out);

// Dothan: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_dothan_trade_duration(const struct sr_dothan *model,
                                   double r,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_trade_duration *out);

// Black-Karasinski: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
// It grows with the number of the curve's pillars.
sr_status sr_black_karasinski_trade_workspace_len(const struct sr_black_karasinski *model,
                                                  const struct sr_trade *trade,
                                                  const struct sr_trade_options *options,
                                                  size_t *out);

// Black-Karasinski: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_black_karasinski_trade_workspace_len`.
sr_status sr_black_karasinski_trade_price(const struct sr_black_karasinski *model,
                                          const struct sr_curve *forecast,
                                          const struct sr_trade *trade,
                                          const struct sr_trade_options *options,
                                          double *workspace,
                                          size_t workspace_len,
                                          struct sr_trade_price *out);

// Black-Karasinski: the option-adjusted spread, which is the `spread` at which `sr_black_karasinski_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_black_karasinski_trade_spread(const struct sr_black_karasinski *model,
                                           const struct sr_curve *forecast,
                                           const struct sr_trade *trade,
                                           double clean_price,
                                           const struct sr_trade_options *options,
                                           double *workspace,
                                           size_t workspace_len,
                                           double *out);

// Black-Karasinski: a trade's effective duration and convexity, at the `spread` of `options`.
// The model is fitted to each moved curve, with its `kappa`, `sigma` and `shift` held.
sr_status sr_black_karasinski_trade_duration(const struct sr_black_karasinski *model,
                                             const struct sr_curve *forecast,
                                             const struct sr_trade *trade,
                                             const struct sr_trade_options *options,
                                             double *workspace,
                                             size_t workspace_len,
                                             struct sr_trade_duration *out);

// Your own model: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
sr_status sr_diffusion_trade_workspace_len(const struct sr_diffusion *model,
                                           double r,
                                           const struct sr_trade *trade,
                                           const struct sr_trade_options *options,
                                           size_t *out);

// Your own model: a trade's price, by formula where the model has one. The model discounts, and
// indices are forecast on `forecast` unless that is null. The workspace is `sr_diffusion_trade_workspace_len`.
sr_status sr_diffusion_trade_price(const struct sr_diffusion *model,
                                   double r,
                                   const struct sr_curve *forecast,
                                   const struct sr_trade *trade,
                                   const struct sr_trade_options *options,
                                   double *workspace,
                                   size_t workspace_len,
                                   struct sr_trade_price *out);

// Your own model: the option-adjusted spread, which is the `spread` at which `sr_diffusion_trade_price` gives this
// clean price. That of `options` is not used.
sr_status sr_diffusion_trade_spread(const struct sr_diffusion *model,
                                    double r,
                                    const struct sr_curve *forecast,
                                    const struct sr_trade *trade,
                                    double clean_price,
                                    const struct sr_trade_options *options,
                                    double *workspace,
                                    size_t workspace_len,
                                    double *out);

// Your own model: a trade's effective duration and convexity, at the `spread` of `options`.
sr_status sr_diffusion_trade_duration(const struct sr_diffusion *model,
                                      double r,
                                      const struct sr_curve *forecast,
                                      const struct sr_trade *trade,
                                      const struct sr_trade_options *options,
                                      double *workspace,
                                      size_t workspace_len,
                                      struct sr_trade_duration *out);

/* ===== 17. G2++: plain options and calibration ========================================================== */

// Zeros, or a null pointer, leave each `kappa` from -0.3 to 10, each `sigma` at most 1, and `rho` free.
typedef struct sr_g2_calibration_options {
  // The set of parameters whose bounds below replace the defaults. The others' must be 0.
  uint32_t bounded;
  // How many values of a `kappa` to start from, up to 1000; 0 means 24.
  uint32_t starts;
  struct sr_bounds kappa;
  struct sr_bounds sigma;
  struct sr_bounds second_kappa;
  struct sr_bounds second_sigma;
  struct sr_bounds rho;
  // Must be 0.
  uint32_t reserved[4];
} sr_g2_calibration_options;

// The parameters of a fitted `sr_g2`. After `SR_NO_CONVERGENCE` it holds the best point found.
typedef struct sr_g2_calibration {
  double kappa;
  double sigma;
  double second_kappa;
  double second_sigma;
  double rho;
  // The root of the weighted mean of the squared residuals.
  double rms_error;
  // The set of free parameters that ended on a bound.
  uint32_t on_bound;
  // The set of free parameters whose standard error exceeds their size.
  uint32_t unidentified;
} sr_g2_calibration;

// G2++: an option on a zero-coupon bond, per unit face value.
sr_status sr_g2_zcb_option(const struct sr_g2 *model,
                           uint32_t kind,
                           double strike,
                           double expiry,
                           double maturity,
                           double *out);

// G2++: a cap or floor, per unit notional. `times` is the start, then each period's end.
sr_status sr_g2_cap(const struct sr_g2 *model,
                    uint32_t kind,
                    double strike,
                    const double *times,
                    size_t n,
                    double *out);

// G2++: a payer or receiver swaption, per unit notional, that expires at `times[0]`. It has at most 120 periods.
sr_status sr_g2_swaption(const struct sr_g2 *model,
                         uint32_t kind,
                         double strike,
                         const double *times,
                         size_t n,
                         double *out);

// The doubles of workspace that `sr_g2_calibrate` needs. If a quote is refused here, that function names it, even
// with no workspace.
sr_status sr_g2_calibration_workspace_len(const struct sr_trade_quote *quotes,
                                          const double *weights,
                                          size_t n,
                                          size_t *out);

// G2++: fits the five parameters to `n` quotes. Where the two factors have the same bounds, the search puts the
// faster first. `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
sr_status sr_g2_calibrate(const struct sr_curve *curve,
                          const struct sr_curve *forecast,
                          const struct sr_trade_quote *quotes,
                          const double *weights,
                          size_t n,
                          const struct sr_g2_calibration_options *options,
                          double *workspace,
                          size_t workspace_len,
                          double *residuals,
                          size_t residuals_len,
                          struct sr_quote_report *report,
                          struct sr_g2_calibration *out);

/* ===== 18. Vasicek with jumps: estimation =============================================================== */

// Law of a jump: normal, with a `mean` and a `deviation`.
#define SR_NORMAL_JUMPS 0

// Law of a jump: exponential, with `up_mean` by the chance `up_probability`, and else down with `down_mean`.
#define SR_EXPONENTIAL_JUMPS 1

// Real-world parameters estimated from a history. Look at the flags, each 0 or 1, before you use the model.
typedef struct sr_jump_fit {
  struct sr_jump_vasicek model;
  // Each in its parameter's place. Infinite on a bound, or where the data do not determine them.
  struct sr_jump_vasicek standard_errors;
  // The log-likelihood, given the first rate. It compares with that of `sr_vasicek_fit`.
  double objective;
  uint64_t observations;
  // If 0, the search stopped short, with the best point so far.
  uint32_t converged;
  // The best `kappa` is 0 or less.
  uint32_t trending;
  // `sigma` is on its floor, as it can be when many rates repeat.
  uint32_t sigma_on_bound;
  // The history does not determine the jumps.
  uint32_t jumps_on_bound;
  uint32_t reserved[4];
} sr_jump_fit;

// Estimates Vasicek with this law of `jumps` by maximum likelihood. The history is given as for `sr_vasicek_fit`,
// and `clock` is `SR_CALENDAR_TIME` or `SR_TRADING_DAYS`.
sr_status sr_jump_vasicek_fit(const double *rates,
                              const double *times,
                              size_t n,
                              double dt,
                              uint32_t jumps,
                              uint32_t clock,
                              struct sr_jump_fit *out);

/* ===== 19. Black-Karasinski: paths and calibration ====================================================== */

// Black-Karasinski: the doubles of workspace that its paths need. Each call for paths first fits the drift up to the
// horizon, on a grid of `nodes` intervals: 32 to 1048576; 0 means 400.
sr_status sr_black_karasinski_paths_workspace_len(const struct sr_black_karasinski *model,
                                                  const struct sr_simulation *simulation,
                                                  uint32_t nodes,
                                                  size_t *out);

// Black-Karasinski: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_black_karasinski_simulate(const struct sr_black_karasinski *model,
                                       const struct sr_simulation *simulation,
                                       uint32_t nodes,
                                       double *workspace,
                                       size_t workspace_len,
                                       double *out,
                                       size_t out_len);

// Black-Karasinski: writes scenarios with no tenors, laid out as `sr_simulation_scenarios_len` says.
sr_status sr_black_karasinski_scenarios(const struct sr_black_karasinski *model,
                                        const struct sr_simulation *simulation,
                                        const struct sr_path_inputs *inputs,
                                        double risk_price,
                                        uint32_t nodes,
                                        double *workspace,
                                        size_t workspace_len,
                                        double *out,
                                        size_t out_len);

// Black-Karasinski: adds the priced paths to `tally`, resuming after any that it already holds. The workspace is that
// of its paths, and for `SR_CUSTOM` `sr_simulation_workspace_len` more.
sr_status sr_black_karasinski_monte_carlo(const struct sr_black_karasinski *model,
                                          const struct sr_simulation *simulation,
                                          const struct sr_path_inputs *inputs,
                                          const struct sr_monte_carlo *run,
                                          uint32_t nodes,
                                          double *workspace,
                                          size_t workspace_len,
                                          struct sr_tally *tally);

// The doubles of workspace that `sr_black_karasinski_calibrate` needs. If a quote is refused here, that function
// names it, even with no workspace.
sr_status sr_black_karasinski_calibration_workspace_len(const struct sr_black_karasinski *model,
                                                        const struct sr_trade_quote *quotes,
                                                        const double *weights,
                                                        size_t n,
                                                        const struct sr_trade_options *pricing,
                                                        size_t *out);

// Black-Karasinski: fits `kappa` and `sigma` to `n` quotes, at the `shift` and on the curve of `model`. By default
// they lie from -0.3 to 10 and from 0 to 5. The search has one start, which comes from the quotes. `forecast` may be
// null, for one curve, and `pricing` gives only the grid. `weights` multiply the squared residuals, and may be null.
// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
sr_status sr_black_karasinski_calibrate(const struct sr_black_karasinski *model,
                                        const struct sr_curve *forecast,
                                        const struct sr_trade_quote *quotes,
                                        const double *weights,
                                        size_t n,
                                        const struct sr_trade_options *pricing,
                                        const struct sr_calibration_options *options,
                                        double *workspace,
                                        size_t workspace_len,
                                        double *residuals,
                                        size_t residuals_len,
                                        struct sr_quote_report *report,
                                        struct sr_calibration *out);

/* ===== 20. CIR++: its shift and its calibration ========================================================= */

// How low CIR++'s short rate can go up to a horizon.
typedef struct sr_rate_floor {
  // The least value of the shift, and when it has it.
  double lowest;
  double lowest_time;
  // The first time at which the shift is below 0, so that the rate can be; -1 if there is none.
  double first_negative;
} sr_rate_floor;

// Zeros, or a null pointer, leave `kappa` from 0 to 5, `theta` and `x0` from 0 to 1, and `sigma` from 0 to 2.
typedef struct sr_cir_plus_calibration_options {
  // The set of parameters whose bounds below replace the defaults. The others' must be 0.
  uint32_t bounded;
  // How many values of `kappa` to start from, up to 1000; 0 means 24.
  uint32_t starts;
  struct sr_bounds kappa;
  struct sr_bounds theta;
  struct sr_bounds sigma;
  struct sr_bounds x0;
  // Must be 0.
  uint32_t reserved[4];
} sr_cir_plus_calibration_options;

// The parameters of a fitted `sr_cir_plus`. After `SR_NO_CONVERGENCE` it holds the best point found.
typedef struct sr_cir_plus_calibration {
  double kappa;
  double theta;
  double sigma;
  double x0;
  // The root of the weighted mean of the squared residuals.
  double rms_error;
  // The set of free parameters that ended on a bound.
  uint32_t on_bound;
  // The set of free parameters whose standard error exceeds their size.
  uint32_t unidentified;
} sr_cir_plus_calibration;

// CIR++: the shift `phi(t)`, which is the least that the short rate can be at `t`.
sr_status sr_cir_plus_shift(const struct sr_cir_plus *model, double t, double *out);

// CIR++: whether and when the shift lets the rate go negative, from the curve's date to `horizon`.
sr_status sr_cir_plus_rate_floor(const struct sr_cir_plus *model, double horizon, struct sr_rate_floor *out);

// The doubles of workspace that `sr_cir_plus_calibrate` needs. If a quote is refused here, that function names it,
// even with no workspace.
sr_status sr_cir_plus_calibration_workspace_len(const struct sr_trade_quote *quotes,
                                                const double *weights,
                                                size_t n,
                                                size_t *out);

// CIR++: fits `kappa`, `theta`, `sigma` and `x0` to `n` quotes, of which none may be a cap or floor on an overnight
// rate. `forecast` may be null, for one curve. `weights` multiply the squared residuals, and may be null.
// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
sr_status sr_cir_plus_calibrate(const struct sr_curve *curve,
                                const struct sr_curve *forecast,
                                const struct sr_trade_quote *quotes,
                                const double *weights,
                                size_t n,
                                const struct sr_cir_plus_calibration_options *options,
                                double *workspace,
                                size_t workspace_len,
                                double *residuals,
                                size_t residuals_len,
                                struct sr_quote_report *report,
                                struct sr_cir_plus_calibration *out);

/* ===== 21. Rate files =================================================================================== */

// Unit of a file's numbers. It has no default: 0 is refused.
#define SR_DECIMAL 1
#define SR_PERCENT 2

// Order of a date such as 01/02/2024: as a day above 12 in the file shows, or as stated.
#define SR_FROM_FILE 0
#define SR_DAY_FIRST 1
#define SR_MONTH_FIRST 2

// Zeros, or a null pointer, read the file's only column of numbers.
typedef struct sr_series_options {
  // The heading of the column, in UTF-8. Case and padding do not matter.
  const char *name;
  size_t name_len;
  // Or its position, counted from 1.
  uint32_t position;
  uint32_t date_order;
} sr_series_options;

// What was read, or where reading stopped.
typedef struct sr_series {
  // How many rates. After `SR_OUTPUT_TOO_SHORT`, how many there is to make room for.
  uint64_t n;
  // How many of the chosen rows had no rate, or an average over other rows.
  uint64_t skipped;
  // After a failure, the line at fault, counted from 1; or 0.
  uint64_t line;
  // As year * 10000 + month * 100 + day.
  uint32_t first_date;
  uint32_t last_date;
  // The column that was read, counted from 1. After `SR_LONG_FORMAT`, the column to filter on.
  uint32_t column;
  uint32_t reserved;
} sr_series;

// Which rows to read, and their dates. Zeros, or a null pointer, read all rows.
typedef struct sr_row_options {
  // Conditions that a row must all meet, in UTF-8: `Type=SOFR`, or `REF_AREA=USA; FREQ=M`.
  const char *filter;
  size_t filter_len;
  // The heading of the column of dates.
  const char *date_name;
  size_t date_name_len;
  // Or its position, counted from 1.
  uint32_t date_position;
  // The range of dates, both ends included, as year * 10000 + month * 100 + day. 0 leaves that end open.
  uint32_t from_date;
  uint32_t to_date;
  // Two-digit years stand for this year and the 99 after it. 0 means 1940.
  uint32_t first_year;
  // Must be 0.
  uint32_t reserved[8];
} sr_row_options;

// Reads a CSV file's bytes into rates, as decimals, and their times, in years from the first date, oldest first.
sr_status sr_series_read(const uint8_t *bytes,
                         size_t bytes_len,
                         uint32_t unit,
                         const struct sr_series_options *options,
                         double *times,
                         size_t times_len,
                         double *rates,
                         size_t rates_len,
                         struct sr_series *out);

// As `sr_series_read`, with a choice of rows and of their dates.
sr_status sr_series_read_with(const uint8_t *bytes,
                              size_t bytes_len,
                              uint32_t unit,
                              const struct sr_series_options *options,
                              const struct sr_row_options *row_options,
                              double *times,
                              size_t times_len,
                              double *rates,
                              size_t rates_len,
                              struct sr_series *out);

// Lists a file's columns in UTF-8, a line for each: its heading, a tab, and its cell in the first row of data.
// `out` is the length, and no NUL is added. With a `text_len` of 0 it only gives the length.
sr_status sr_series_columns(const uint8_t *bytes,
                            size_t bytes_len,
                            uint8_t *text,
                            size_t text_len,
                            size_t *out);

/* ===== 22. Single precision ============================================================================= */

// `sr_regression` in single precision.
typedef struct sr_regression_f32 {
  uint32_t opaque[20];
} sr_regression_f32;

// `sr_vasicek` in single precision. No function whose name ends in `_f32` computes with a double.
typedef struct sr_vasicek_f32 {
  float kappa;
  float theta;
  float sigma;
} sr_vasicek_f32;

// `sr_simulation` in single precision. A seed's draws are not those that it has in double precision.
typedef struct sr_simulation_f32 {
  uint64_t seed;
  uint64_t first_path;
  uint64_t paths;
  float horizon;
  uint32_t steps;
  // `SR_EULER`.
  uint32_t scheme;
  // `SR_PSEUDO_RANDOM` or `SR_ANTITHETIC`.
  uint32_t sampling;
  // Divides `steps`; 0 means 1.
  uint32_t record_every;
  // Must be 0.
  uint32_t reserved;
} sr_simulation_f32;

// All the state of one path. A `_stepper_f32` function fills it, or after a failure marks it as not
// started. It holds no pointer, and a copy goes on as the original would. Like an array, it must be aligned.
typedef struct sr_stepper_f32 {
  uint32_t opaque[12];
} sr_stepper_f32;

// `sr_cir` in single precision.
typedef struct sr_cir_f32 {
  float kappa;
  float theta;
  float sigma;
} sr_cir_f32;

// `sr_regression_set_memory` in single precision.
sr_status sr_regression_set_memory_f32(struct sr_regression_f32 *regression, float memory);

// `sr_regression_add` in single precision.
sr_status sr_regression_add_f32(struct sr_regression_f32 *regression, float r);

// `sr_regression_mark_gap` in single precision.
sr_status sr_regression_mark_gap_f32(struct sr_regression_f32 *regression);

// `sr_vasicek_fit_regression` in single precision.
sr_status sr_vasicek_fit_regression_f32(const struct sr_regression_f32 *regression,
                                        float dt,
                                        struct sr_vasicek_f32 *out);

// The number of floats that a `_simulate_f32` function writes.
sr_status sr_simulation_output_len_f32(const struct sr_simulation_f32 *simulation, size_t *out);

// Takes a step, and gives the rate after it. It has no loop and no slow case, so it suits an interrupt.
// A step that fails leaves `stepper` as it was.
sr_status sr_stepper_next_f32(struct sr_stepper_f32 *stepper, float *out);

// Vasicek in single precision: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_vasicek_zcb_f32(const struct sr_vasicek_f32 *model, float r, float tau, float *out);

// Vasicek in single precision: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_vasicek_yield_f32(const struct sr_vasicek_f32 *model, float r, float tau, float *out);

// Vasicek in single precision: the instantaneous forward rate `tau` years ahead.
sr_status sr_vasicek_forward_f32(const struct sr_vasicek_f32 *model, float r, float tau, float *out);

// `sr_vasicek_zcb_f32` for `n` maturities, with the same bits.
sr_status sr_vasicek_zcb_batch_f32(const struct sr_vasicek_f32 *model,
                                   float r,
                                   const float *taus,
                                   size_t n,
                                   float *out);

// `sr_vasicek_zcb_f32` for `n` short rates, with the same bits.
sr_status sr_vasicek_zcb_batch_rates_f32(const struct sr_vasicek_f32 *model,
                                         const float *rates,
                                         size_t n,
                                         float tau,
                                         float *out);

// `sr_vasicek_yield_f32` for `n` maturities, with the same bits.
sr_status sr_vasicek_yield_batch_f32(const struct sr_vasicek_f32 *model,
                                     float r,
                                     const float *taus,
                                     size_t n,
                                     float *out);

// `sr_vasicek_yield_f32` for `n` short rates, with the same bits.
sr_status sr_vasicek_yield_batch_rates_f32(const struct sr_vasicek_f32 *model,
                                           const float *rates,
                                           size_t n,
                                           float tau,
                                           float *out);

// `sr_vasicek_forward_f32` for `n` maturities, with the same bits.
sr_status sr_vasicek_forward_batch_f32(const struct sr_vasicek_f32 *model,
                                       float r,
                                       const float *taus,
                                       size_t n,
                                       float *out);

// `sr_vasicek_forward_f32` for `n` short rates, with the same bits.
sr_status sr_vasicek_forward_batch_rates_f32(const struct sr_vasicek_f32 *model,
                                             const float *rates,
                                             size_t n,
                                             float tau,
                                             float *out);

// Vasicek in single precision: the mean of the short rate `tau` years after it was `r`.
sr_status sr_vasicek_mean_f32(const struct sr_vasicek_f32 *model, float r, float tau, float *out);

// Vasicek in single precision: the variance of the short rate `tau` years after it was `r`.
sr_status sr_vasicek_variance_f32(const struct sr_vasicek_f32 *model, float r, float tau, float *out);

// Vasicek in single precision: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_vasicek_simulate_f32(const struct sr_vasicek_f32 *model,
                                  float r,
                                  const struct sr_simulation_f32 *simulation,
                                  float *out,
                                  size_t out_len);

// Vasicek in single precision: starts a path without an end, for `sr_stepper_next_f32`.
// It has the bits of that `path` of `sr_vasicek_simulate_f32`, where `dt` is `horizon / steps` as a float.
sr_status sr_vasicek_stepper_f32(const struct sr_vasicek_f32 *model,
                                 float r,
                                 float dt,
                                 uint64_t seed,
                                 uint64_t path,
                                 struct sr_stepper_f32 *out);

// CIR in single precision: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_cir_zcb_f32(const struct sr_cir_f32 *model, float r, float tau, float *out);

// CIR in single precision: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_cir_yield_f32(const struct sr_cir_f32 *model, float r, float tau, float *out);

// CIR in single precision: the instantaneous forward rate `tau` years ahead.
sr_status sr_cir_forward_f32(const struct sr_cir_f32 *model, float r, float tau, float *out);

// `sr_cir_zcb_f32` for `n` maturities, with the same bits.
sr_status sr_cir_zcb_batch_f32(const struct sr_cir_f32 *model,
                               float r,
                               const float *taus,
                               size_t n,
                               float *out);

// `sr_cir_zcb_f32` for `n` short rates, with the same bits.
sr_status sr_cir_zcb_batch_rates_f32(const struct sr_cir_f32 *model,
                                     const float *rates,
                                     size_t n,
                                     float tau,
                                     float *out);

// `sr_cir_yield_f32` for `n` maturities, with the same bits.
sr_status sr_cir_yield_batch_f32(const struct sr_cir_f32 *model,
                                 float r,
                                 const float *taus,
                                 size_t n,
                                 float *out);

// `sr_cir_yield_f32` for `n` short rates, with the same bits.
sr_status sr_cir_yield_batch_rates_f32(const struct sr_cir_f32 *model,
                                       const float *rates,
                                       size_t n,
                                       float tau,
                                       float *out);

// `sr_cir_forward_f32` for `n` maturities, with the same bits.
sr_status sr_cir_forward_batch_f32(const struct sr_cir_f32 *model,
                                   float r,
                                   const float *taus,
                                   size_t n,
                                   float *out);

// `sr_cir_forward_f32` for `n` short rates, with the same bits.
sr_status sr_cir_forward_batch_rates_f32(const struct sr_cir_f32 *model,
                                         const float *rates,
                                         size_t n,
                                         float tau,
                                         float *out);

// CIR in single precision: the mean of the short rate `tau` years after it was `r`.
sr_status sr_cir_mean_f32(const struct sr_cir_f32 *model, float r, float tau, float *out);

// CIR in single precision: the variance of the short rate `tau` years after it was `r`.
sr_status sr_cir_variance_f32(const struct sr_cir_f32 *model, float r, float tau, float *out);

// CIR in single precision: writes path after path, each `steps / record_every + 1` short rates from the start.
sr_status sr_cir_simulate_f32(const struct sr_cir_f32 *model,
                              float r,
                              const struct sr_simulation_f32 *simulation,
                              float *out,
                              size_t out_len);

// CIR in single precision: starts a path without an end, for `sr_stepper_next_f32`.
// It has the bits of that `path` of `sr_cir_simulate_f32`, where `dt` is `horizon / steps` as a float.
sr_status sr_cir_stepper_f32(const struct sr_cir_f32 *model,
                             float r,
                             float dt,
                             uint64_t seed,
                             uint64_t path,
                             struct sr_stepper_f32 *out);

/* ===== 23. Statuses ===================================================================================== */

#define SR_OK 0
#define SR_NULL_MODEL 1 /* model must not be null */
#define SR_NULL_INPUT 2 /* an input array or settings pointer must not be null */
#define SR_NULL_OUTPUT 3 /* an output pointer must not be null */
#define SR_MISALIGNED 4 /* an array must be aligned for its element type */
#define SR_OVERLAP 5 /* an output or workspace must not overlap another argument */
#define SR_OUTPUT_TOO_SHORT 6 /* the output buffer is shorter than the result */
#define SR_SIZE_OVERFLOW 7 /* a length, or the size it implies, exceeds the address space */
#define SR_LENGTH_MISMATCH 8 /* arrays that go together must have the same length */
#define SR_NULL_WORKSPACE 9 /* workspace must not be null */
#define SR_WORKSPACE_TOO_SHORT 10 /* workspace is shorter than its _workspace_len function says */
#define SR_NULL_CALLBACK 11 /* a callback must not be null */
#define SR_BAD_FLAG 12 /* a flag must be 0 or 1 */
#define SR_RESERVED 13 /* a reserved field must be 0 */
#define SR_BAD_KAPPA 100 /* kappa must be finite */
#define SR_BAD_THETA 101 /* theta must be finite */
#define SR_BAD_SIGMA 102 /* sigma must be finite and not negative */
#define SR_NEGATIVE_DRIFT 103 /* kappa * theta must not be negative in this model */
#define SR_BAD_RISK_PRICE 104 /* the market price of risk must be finite */
#define SR_BAD_DRIFT 105 /* a drift coefficient must be finite */
#define SR_BAD_GAMMA 106 /* gamma must be finite and not negative */
#define SR_BAD_BDFS 107 /* BDFS parameters must be finite, and lambda, eta and k * omega must not be negative */
#define SR_BAD_AFFINE_TERMS 108 /* the affine terms a, b, c and d must be finite */
#define SR_BAD_PIECES 109 /* an affine model needs a callback, or else one more set of terms than breaks */
#define SR_NEGATIVE_VARIANCE 110 /* the variance c * r + d must not be negative at any rate that the model reaches */
#define SR_BAD_CALLBACK 111 /* a callback gave a value that is not finite */
#define SR_BAD_BOUNDARY 112 /* with non-negative rates, the diffusion at 0 must be 0 and the drift must not be negative */
#define SR_BAD_ROWS 113 /* each lattice row needs a finite positive lowest rate and a finite ratio of at least 1 */
#define SR_BAD_SIGMA_TIMES 114 /* a stepwise sigma needs at least one time, and its first must be above 0 */
#define SR_BAD_SECOND_KAPPA 120 /* second_kappa must be finite */
#define SR_BAD_SECOND_SIGMA 121 /* second_sigma must be finite and not negative */
#define SR_BAD_RHO 122 /* rho must be from -1 to 1 */
#define SR_BAD_LOGNORMAL_SHIFT 130 /* a lognormal model's shift must be from -1000 to 1000 */
#define SR_BAD_X0 140 /* x0 must be finite and not negative */
#define SR_BAD_INTENSITY 150 /* the intensity of jumps must be finite and not negative */
#define SR_BAD_JUMP_SIZE 151 /* a jump's mean must be finite, and its deviation, up_mean and down_mean finite and above 0 */
#define SR_BAD_UP_PROBABILITY 152 /* up_probability must be from 0 to 1 */
#define SR_BAD_JUMP_KIND 153 /* jumps must be SR_NORMAL_JUMPS or SR_EXPONENTIAL_JUMPS */
#define SR_INFINITE_BOND 154 /* downward jumps make this bond infinite: down_mean times B must be below 1 */
#define SR_TRANSFORM_FAILED 155 /* the integral of the transform did not reach its tolerance: the law is too near a lattice, or x too far out */
#define SR_TOO_MANY_JUMPS 156 /* a step may expect at most 100 jumps: use more steps */
#define SR_BAD_UFR 160 /* ufr must be a decimal from -0.5 to 0.5 */
#define SR_BAD_ALPHA 161 /* alpha and least_alpha must be from 1e-6 to 100 */
#define SR_BAD_TOLERANCE 162 /* tolerance must be a decimal above 0 and at most 0.5 */
#define SR_BAD_CONVERGENCE_POINT 163 /* convergence_point must be after the last liquid point, and at most 10000 years from today */
#define SR_BAD_ADJUSTMENT 164 /* a credit risk or volatility adjustment must be a decimal from -0.5 to 0.5 */
#define SR_BAD_LAST_LIQUID_POINT 165 /* last_liquid_point must be a quote's maturity after 0, or on a curve lie from above 0 to its last pillar */
#define SR_BAD_LIQUID_MATURITY 166 /* a liquid maturity, or a date of a Qb vector, must be from 1e-20 to 1000 years */
#define SR_TOO_MANY_PAR_YIELDS 167 /* Smith-Wilson takes at most 200 par yields, which may pay on at most 2000 different dates */
#define SR_BAD_QB 168 /* each entry of a Qb vector must be finite */
#define SR_BAD_FIRST_SMOOTHING_POINT 169 /* first_smoothing_point must be above 0, and not after the curve's last pillar */
#define SR_BAD_LIQUID_FORWARDS 170 /* liquid forwards need a weight above 0, and maturities within the curve that are not the first smoothing point */
#define SR_AMBIGUOUS_LLFR 171 /* give either llfr with has_llfr = 1, or liquid forwards, and leave the other 0 */
#define SR_BAD_RATE 200 /* a rate must be finite */
#define SR_NEGATIVE_RATE 201 /* a rate must not be negative in this model */
#define SR_BAD_TIME 202 /* a time (tau, t, horizon, expiry or maturity) must be finite and not negative */
#define SR_BAD_LEVEL 203 /* x must be finite */
#define SR_BAD_PROBABILITY 204 /* p must lie strictly between 0 and 1 */
#define SR_BAD_KIND 205 /* kind must be SR_CALL or SR_PUT */
#define SR_BAD_STRIKE 206 /* strike must be finite */
#define SR_EXPIRY_AFTER_MATURITY 207 /* expiry must not be later than maturity */
#define SR_BAD_AMOUNT 208 /* a cash flow's amount must be finite */
#define SR_UNSORTED_TIMES 209 /* times must increase */
#define SR_REPEATED_TIME 210 /* times must not repeat */
#define SR_TOO_FEW_TIMES 211 /* a curve needs a time after 0, and a schedule needs a start and an end */
#define SR_BAD_INTERPOLATION 212 /* interpolation is not one of the interpolation constants */
#define SR_BAD_QUOTE_KIND 213 /* the kind of quote is not one of its constants */
#define SR_BAD_DISCOUNT 214 /* a discount factor must be finite and positive, and 1 at time 0 */
#define SR_BAD_ANNUAL_RATE 215 /* an annually compounded rate must exceed -1 */
#define SR_BAD_PAR_MATURITY 216 /* a par yield's maturity must be above 0 and at most 1000 years */
#define SR_BAD_CONVENTION 217 /* convention must be SR_BLACK or SR_NORMAL */
#define SR_BAD_VOLATILITY 218 /* a volatility must be finite and not negative */
#define SR_BAD_PRICE 219 /* a price must be finite and not negative */
#define SR_BAD_VARIANCE 220 /* v must be finite and not negative */
#define SR_BAD_EXERCISE 221 /* an option needs an exercise, and an exercise must not end before it starts */
#define SR_EXERCISE_TOO_LATE 222 /* an exercise must not start after the last cash flow */
#define SR_OFF_SCHEDULE 223 /* each exercise time must be the start of a period of the swap */
#define SR_TOO_MANY_DATES 224 /* a contract may have at most 10000 cash flows and exercises */
#define SR_OVERFLOW 300 /* the result, or a step towards it, is too large for its floating-point type */
#define SR_NOT_STATIONARY 301 /* there is no stationary law or half-life: kappa must be positive, or the drift must pull back */
#define SR_NO_LONG_YIELD 302 /* yields have no finite limit that is independent of r for this kappa and sigma */
#define SR_NO_MEAN_LEVEL 303 /* the new measure has kappa = 0 and a drift, which no theta can express */
#define SR_NO_DENSITY 304 /* the rate is certain (sigma or tau is 0, or it rests at 0), so it has no density */
#define SR_NO_CONVERGENCE 305 /* the solver reached its iteration limit */
#define SR_NO_PAR_CURVE 306 /* no curve with positive discount factors has these par yields */
#define SR_ZERO_PRICE 307 /* the price is 0, so duration and convexity are undefined */
#define SR_MIXED_CASH_FLOWS 308 /* the strike and the cash flows after expiry must change sign at most once */
#define SR_NON_POSITIVE_FORWARD 309 /* a Black volatility needs a positive forward rate: shift it, or use SR_NORMAL */
#define SR_PRICE_OUT_OF_RANGE 310 /* no volatility gives this price */
#define SR_EXPLOSION 311 /* the Riccati equations explode before this maturity */
#define SR_NO_CLOSED_FORM 312 /* the CKLS mean has a closed form for gamma up to 1, and the variance for 0, 1/2 and 1 */
#define SR_BAD_STEPS 400 /* steps must be at least 1 */
#define SR_BAD_RECORD_EVERY 401 /* record_every must divide steps */
#define SR_BAD_SCHEME 402 /* scheme is not one of the scheme constants */
#define SR_BAD_SAMPLING 403 /* sampling is not one of the sampling constants */
#define SR_BAD_PATH_RANGE 404 /* first_path + paths must not exceed 2^64 - 1 */
#define SR_UNSTABLE_STEP 405 /* Euler diverges when kappa times the step exceeds 2: use more steps */
#define SR_NO_SUCH_SCHEME 406 /* this model does not have this scheme */
#define SR_BAD_TIME_GRID 407 /* times must hold one time for each step, the last being the horizon */
#define SR_BAD_NORMALS 408 /* normals must be finite, one for each path, step and factor, and sampling must be 0 */
#define SR_NO_CLOSED_FORM_BOND 409 /* tenors and the control variate need a model with a formula for its bonds */
#define SR_NO_REAL_WORLD 410 /* BDFS has no market price of risk, and CIR's needs a sigma above 0 and not tiny beside it */
#define SR_BAD_PAYOFF 411 /* the type of payoff is not one of its constants */
#define SR_BAD_BARRIER 412 /* the barrier must be finite */
#define SR_HUGE_PAYOFF 413 /* a path's value must be a number below 4e18 in size */
#define SR_CANCELLED 414 /* the run was cancelled; the tally holds the paths so far */
#define SR_BAD_TALLY 415 /* a tally must be zeroed before its first use, and not altered afterwards */
#define SR_DIFFERENT_RUNS 416 /* the tally or validation belongs to another model, payoff, seed or grid */
#define SR_REPEATED_PATHS 417 /* the tally or validation already holds some of these paths */
#define SR_TOO_FEW_PATHS 418 /* a standard error needs at least 2 paths or antithetic pairs, and 3 with a control */
#define SR_SOBOL_NEEDS_SCENARIOS 419 /* Sobol paths come from _scenarios or _monte_carlo, not from _simulate */
#define SR_BAD_STEPPER 420 /* a stepper must come from a _stepper_f32 function, and not be altered afterwards */
#define SR_SOBOL_NEEDS_DOUBLES 421 /* sampling in single precision must be pseudo-random or antithetic: Sobol needs doubles */
#define SR_SCHEME_NEEDS_DOUBLES 422 /* scheme in single precision must be Euler: the others need doubles */
#define SR_TOO_MANY_INDICES 430 /* an economy may have at most 8 indices */
#define SR_BAD_INDEX_KIND 431 /* an index's kind must be SR_TOTAL_RETURN or SR_PRICE_INDEX */
#define SR_UNUSED_FIELD 432 /* an index must leave at 0 the fields that it does not use: see sr_economy_index */
#define SR_BAD_RISK_PREMIUM 433 /* a risk premium must be finite */
#define SR_BAD_CORRELATIONS 434 /* correlations must be empty, or a symmetric matrix of entries from -1 to 1 with ones on its diagonal, and a row for the short rate and each index */
#define SR_NOT_POSITIVE_SEMIDEFINITE 435 /* the correlation matrix is not positive semi-definite */
#define SR_FACTOR_CORRELATION 436 /* a correlation matrix with a row for each of two factors must give them the model's rho */
#define SR_ARBITRAGE 437 /* no deflator prices these risk premia: an index has too little risk of its own to earn its premium */
#define SR_NO_BREAKEVENS 438 /* a price index on breakevens may be correlated with rates only if they are Gaussian, with or without jumps */
#define SR_BAD_VALIDATION 440 /* a validation must come from a _start_validation function, and its memory not be altered afterwards */
#define SR_BAD_TEST_SWAPTION 441 /* a tested swaption must expire at a recorded time after today, and have a tenor above 0 and at most 120 periods */
#define SR_TOO_FEW_TENORS 442 /* the scenarios' rates do not fix a tested swap's bonds: record a tenor for each factor after the first */
#define SR_SPLIT_PAIR 443 /* a validation takes antithetic paths in whole pairs: first_path and paths must be even */
#define SR_BAD_SCENARIO 444 /* a scenario's values must be finite, its rates at most 1e6 in size, and its deflators and indices not negative */
#define SR_HUGE_SCENARIO 445 /* a scenario lies more than 1e12 times its value today from the model: is it in this economy's layout? */
#define SR_BAD_VALIDATION_TEST 446 /* test is not one of the test constants */
#define SR_BAD_RECORD_COLUMN 447 /* column must be below the number of values in a record */
#define SR_SCENARIOS_TOO_SHORT 448 /* scenarios is shorter than sr_economy_scenarios_len says for this simulation */
#define SR_BAD_DT 500 /* dt must be finite and positive */
#define SR_TOO_FEW_OBSERVATIONS 501 /* rates must hold at least 4 observations */
#define SR_NO_VARIATION 502 /* rates do not vary, or vary with no noise, so they cannot be fitted */
#define SR_NO_MEAN_REVERSION 503 /* rates show no mean reversion: the best estimate has a kappa of 0 or less */
#define SR_NO_PERSISTENCE 504 /* rates show no persistence: the slope on the lagged rate is 0 or less, so kappa is at its upper edge */
#define SR_NON_POSITIVE_RATE 505 /* CIR and CKLS need rates above 0: shift them */
#define SR_BAD_SHIFT 506 /* shift must be finite */
#define SR_BAD_SPACING 507 /* give either times, or dt, and leave the other null or 0 */
#define SR_BAD_METHOD 508 /* method is not one of this model's method constants */
#define SR_ESTIMATE_OUT_OF_RANGE 509 /* the best estimate has gamma at its upper edge, or sigma at 0: bound or hold gamma */
#define SR_SHORT_HISTORY 510 /* the bias of kappa exceeds its estimate: the history is too short to show mean reversion */
#define SR_THETA_AT_ZERO 511 /* the best estimate is on the edge of the model's domain, at theta = 0 */
#define SR_GAMMA_AT_ZERO 512 /* the best estimate is on the edge of the model's domain, at gamma = 0 */
#define SR_BAD_CLOCK 513 /* clock must be SR_CALENDAR_TIME or SR_TRADING_DAYS */
#define SR_BAD_REGRESSION_MEMORY 514 /* memory must be finite and at least 3, or 0 to forget nothing */
#define SR_BAD_REGRESSION 515 /* a regression must be zeroed before its first use, and not altered afterwards */
#define SR_TOO_FEW_FOR_JUMPS 520 /* a model with jumps needs at least 9 observations */
#define SR_STEPS_TOO_LONG 521 /* jumps cannot be estimated where kappa times the step exceeds 0.35: use more frequent rates */
#define SR_NEGATIVE_DISCOUNT 540 /* this Smith-Wilson curve has a discount factor of 0 or less: check the rates, or raise alpha */
#define SR_ILL_CONDITIONED 541 /* these quotes are too nearly alike to fix a Smith-Wilson curve: drop one of two close maturities */
#define SR_NO_ALPHA 542 /* no alpha up to 100 gives a positive discount factor and a forward within the tolerance at the convergence point */
#define SR_BAD_WEIGHT 550 /* weights must be finite and not negative */
#define SR_NO_QUOTES 551 /* a calibration needs a quote with a positive weight */
#define SR_BAD_BOUNDS 552 /* bounds must be finite, in order, in the model's domain, and for a parameter that is sought */
#define SR_BAD_STARTS 553 /* starts must be at most 1000 */
#define SR_NO_FIT 554 /* no parameters within the bounds give every quote a value */
#define SR_BAD_INSTRUMENT 555 /* a quote's instrument is not one of its constants */
#define SR_BAD_ERROR_MEASURE 556 /* the error to minimise is not one of its constants */
#define SR_NO_TIME_VALUE 557 /* this quote has no time value, so it has no volatility or relative error: give it weight 0 */
#define SR_BAD_GRID 600 /* a grid needs 16 to 65536 intervals or cells, and at most 65536 steps */
#define SR_GRID_TOO_COARSE 601 /* this grid cannot give the result to the promised accuracy: ask for more intervals and steps, or more cells */
#define SR_BAD_LATTICE_STEPS 602 /* a lattice needs 1 to 10000 steps */
#define SR_BAD_VOLATILITY_KIND 603 /* the kind of volatility is not one of its constants */
#define SR_NEGATIVE_FORWARD 604 /* a lognormal lattice cannot fit a curve whose forward rate is zero or negative */
#define SR_NO_LATTICE 605 /* no lattice has these volatilities: they fall or rise too fast with maturity */
#define SR_OFF_LATTICE 606 /* every date must be a whole number of steps, within the lattice */
#define SR_BAD_UNIT 700 /* unit must be SR_DECIMAL or SR_PERCENT */
#define SR_BAD_DATE_ORDER 701 /* date_order is not one of its constants */
#define SR_BAD_COLUMN 702 /* give a column by a UTF-8 name or by a position, not both */
#define SR_NOT_TEXT 703 /* this is a workbook or an archive: save it as CSV */
#define SR_NO_DATES 704 /* no column of dates was found beside another column */
#define SR_NO_RATES 705 /* the file, or the chosen column, has no rates */
#define SR_NO_SUCH_COLUMN 706 /* no column of rates has this name or position */
#define SR_AMBIGUOUS_COLUMN 707 /* more than one column could hold the rates: choose one by name or position */
#define SR_BAD_DATE 708 /* this row has no valid date, or one in another order than the rest */
#define SR_AMBIGUOUS_DATE 709 /* the file does not show whether days or months come first: set date_order */
#define SR_AMBIGUOUS_CENTURY 710 /* two-digit years put these dates out of order: set first_year, which is 1940 by default */
#define SR_REPEATED_DATE 711 /* this date has a rate already */
#define SR_BAD_NUMBER 712 /* the rate is neither a number nor a mark for a missing one */
#define SR_MIXED_NUMBERS 713 /* this rate differs from earlier ones in its decimal mark or its % sign */
#define SR_PERCENT_SIGN 714 /* the rate has a % sign, but the unit was given as decimal */
#define SR_EXTRA_CELLS 715 /* this row has more cells than the headings: are its decimal commas unquoted? */
#define SR_BROKEN_QUOTE 716 /* a quote that opens on this line swallows the rows after it */
#define SR_EMPTY_FILE 717 /* the file is empty */
#define SR_HEADER_ONLY 718 /* the file has headings, but no rows of data */
#define SR_LONG_FORMAT 719 /* the file holds several series, one below or among the other: choose one with a filter */
#define SR_MIXED_PERIODS 720 /* this row is for a longer period than others: leave it out by a filter or a range of dates */
#define SR_DOUBTFUL_RATE 721 /* this number could be a code for a missing rate: blank it, or leave it out by a range of dates */
#define SR_UNEVEN_ROW 722 /* this row has another number of cells than the rest, so spaces do not show its columns */
#define SR_BAD_FILTER 723 /* a filter must be up to 16 of heading=value, in UTF-8, with semicolons between them */
#define SR_NO_SUCH_FILTER_COLUMN 724 /* a filter must name exactly one of the file's columns */
#define SR_NO_ROWS_SELECTED 725 /* no row passes the filter and lies in the range of dates */
#define SR_NO_SUCH_DATE_COLUMN 726 /* the date column must name exactly one of the file's columns, and not that of the rates */
#define SR_AMBIGUOUS_DATE_COLUMN 727 /* more than one column could hold these rates' dates: choose the date column */
#define SR_BAD_DATE_RANGE 728 /* a range of dates must have valid dates, the earlier one first */
#define SR_BAD_FIRST_YEAR 729 /* first_year must be from 1600 to 2300 */
#define SR_BAD_LEG_COUNT 800 /* a trade needs 1 to 8 legs, and each leg a period */
#define SR_BAD_LEG 801 /* a leg's side, index, payoff and projection must be their constants, and a fixed leg pays only coupons */
#define SR_BAD_PERIOD 802 /* a period's times must be finite, and neither its end nor its payment may come before its start */
#define SR_BAD_FRACTION 803 /* a period's fraction must be finite and not negative, and accrued_fraction from 0 up to it */
#define SR_BAD_GEARING 804 /* a floating period's gearing must be finite and not 0: the plain index is 1 */
#define SR_BAD_INDEX_PERIOD 805 /* an index's period needs finite times, an end after its start, and a fraction above 0 */
#define SR_LATE_FIXING 806 /* a rate must be known by its payment, and a term rate by the start of its index's period */
#define SR_MISSING_FIXING 807 /* a floating period that has started needs its fixing, or the growth of its overnight rate so far */
#define SR_BAD_RIGHT 808 /* a right's kind and broken_period must be their constants */
#define SR_BAD_RIGHT_TIMES 809 /* a right's times must be finite, its end not before its start, and its notice not negative */
#define SR_MIXED_RIGHTS 810 /* rights to buy or sell the legs cannot be in one trade with calls or puts */
#define SR_NO_PRINCIPAL 811 /* a strike is for each 100 of principal, and these legs repay none: give a fee instead */
#define SR_RIGHTS_OVER_OPTIONS 812 /* a trade with rights of exercise may not have a leg of caps, floors or futures */
#define SR_TRADE_TOO_LONG 813 /* a trade may have at most 10000 periods and rights */
#define SR_PATH_DEPENDENT 814 /* this exercise takes a floating coupon that was set long before its notice: exclude broken periods */
#define SR_BAD_SPREAD 815 /* spread must be finite */
#define SR_NO_SPREAD 816 /* no spread from -1 to 1 gives this price */
#define SR_NO_FIXED_RATE 817 /* a par rate needs legs of one payoff, with a fixed rate or a strike in a period still to be paid */
#define SR_BAD_TRADE_GRID 818 /* nodes must be 0 or from 32 to 1048576, and refinement at most 64 */
#define SR_BAD_QUOTED_TRADE 830 /* a quoted trade must be a European swaption, or else caps or floors, and must expire after today */
#define SR_REPEATED_EXPIRY 831 /* a bootstrap needs a different expiry for each quote */
#define SR_TOO_MANY_EXPIRIES 832 /* the quotes may have at most 400 different expiries */
#define SR_QUOTE_TOO_LOW 833 /* no sigma reaches this quote: the earlier ones alone make it worth more */
#define SR_QUOTE_TOO_HIGH 834 /* no sigma up to 1 reaches this quote */
#define SR_BAD_SMOOTHING 835 /* smoothing must be finite and not negative */
#define SR_NOT_CALIBRATED 836 /* the model is not the one that these quotes and options give: calibrate it again */
#define SR_BAD_STEPWISE_METHOD 837 /* method must be SR_BOOTSTRAP, SR_SMOOTH_FIT or SR_SMOOTH_FIT_WITH_KAPPA */
#define SR_TOO_MANY_PERIODS 840 /* a plain G2++ swaption may have at most 120 periods: describe a longer one as a trade */
#define SR_FORWARD_BELOW_SHIFT 850 /* a lognormal model needs every forward of its curve to be above -shift: raise the shift */
#define SR_INFINITE_MEAN 851 /* a future or a rate paid before its end has no finite mean in a lognormal model, and here that shows */
#define SR_NO_LEVELS 852 /* kappa or sigma is too extreme for the default grid to fit the drift up to this horizon */
#define SR_BEYOND_FIT 853 /* a simulation must end by the horizon that its model's paths were fitted to */
#define SR_QUOTE_TOO_FAR 855 /* at the best fit this quote is too far from the money for the grid to give its volatility: give it weight 0 */
#define SR_RATE_BELOW_FLOOR 860 /* a rate must not be below its floor: the shift of CIR++ on its date, or -shift in a lognormal model */
#define SR_OVERNIGHT_CAP_QUOTE 861 /* CIR++ has no closed form for a quoted cap or floor on an overnight rate: give it weight 0 */

#ifdef __cplusplus
}
#endif

#endif  /* SHORTRATE_H */
