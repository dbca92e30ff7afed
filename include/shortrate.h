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
#define SR_BAD_DRIFT 105 /* a drift coefficient must be finite */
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
#define SR_OVERFLOW 300 /* the result, or a step towards it, is too large for a double */
#define SR_NOT_STATIONARY 301 /* kappa must be positive for a stationary law or a half-life */
#define SR_NO_LONG_YIELD 302 /* yields have no finite limit that is independent of r for this kappa and sigma */
#define SR_NO_MEAN_LEVEL 303 /* the new measure has kappa = 0 and a drift, which no theta can express */
#define SR_NO_DENSITY 304 /* the rate is certain (sigma or tau is 0, or it rests at 0), so it has no density */
#define SR_NO_CONVERGENCE 305 /* the solver reached its iteration limit */
#define SR_NO_PAR_CURVE 306 /* no curve with positive discount factors has these par yields */
#define SR_ZERO_PRICE 307 /* the price is 0, so duration and convexity are undefined */
#define SR_MIXED_CASH_FLOWS 308 /* the strike and the cash flows after expiry must change sign at most once */
#define SR_NON_POSITIVE_FORWARD 309 /* a Black volatility needs a positive forward rate: use SR_NORMAL */
#define SR_PRICE_OUT_OF_RANGE 310 /* no volatility gives this price */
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

// Scheme: Euler-Maruyama. CIR is fully truncated, and reports max(r, 0).
#define SR_EULER 0

// Sampling: an independent stream for each path.
#define SR_PSEUDO_RANDOM 0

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

// The bytes of an array that a call uses.
typedef struct Span Span;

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

// `dr = mu dt + sigma dW`.
typedef struct sr_merton {
  double mu;
  double sigma;
} sr_merton;

// `n` continuously compounded zero rates at increasing times, in the caller's arrays.
// Fill it yourself or with `sr_curve_build`. Past the last time the forward stays at its last value.
typedef struct sr_curve {
  const double *times;
  const double *zero_rates;
  uint32_t n;
  uint32_t interpolation;
} sr_curve;

// `dr = (theta(t) - kappa r) dt + sigma dW`, fitted to a curve; Ho-Lee at `kappa` = 0.
// Functions that take `t` and `r` look ahead from the date `t`, at which the short rate is `r`.
// The others price today, on the curve.
typedef struct sr_hull_white {
  double kappa;
  double sigma;
  struct sr_curve curve;
} sr_hull_white;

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

// Merton: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_merton_coefficients(const struct sr_merton *model, double tau, struct sr_coefficients *out);

// Merton: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_merton_zcb(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_merton_yield(const struct sr_merton *model, double r, double tau, double *out);

// Merton: the instantaneous forward rate `tau` years ahead.
sr_status sr_merton_forward(const struct sr_merton *model, double r, double tau, double *out);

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

// Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
sr_status sr_hull_white_coefficients(const struct sr_hull_white *model,
                                     double t,
                                     double tau,
                                     struct sr_coefficients *out);

// Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
sr_status sr_hull_white_zcb(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
sr_status sr_hull_white_yield(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the instantaneous forward rate `tau` years ahead.
sr_status sr_hull_white_forward(const struct sr_hull_white *model,
                                double t,
                                double r,
                                double tau,
                                double *out);

// `sr_hull_white_zcb` for `n` maturities, with the same bits.
sr_status sr_hull_white_zcb_batch(const struct sr_hull_white *model,
                                  double t,
                                  double r,
                                  const double *taus,
                                  size_t n,
                                  double *out);

// `sr_hull_white_zcb` for `n` short rates, with the same bits.
sr_status sr_hull_white_zcb_batch_rates(const struct sr_hull_white *model,
                                        double t,
                                        const double *rates,
                                        size_t n,
                                        double tau,
                                        double *out);

// `sr_hull_white_yield` for `n` maturities, with the same bits.
sr_status sr_hull_white_yield_batch(const struct sr_hull_white *model,
                                    double t,
                                    double r,
                                    const double *taus,
                                    size_t n,
                                    double *out);

// `sr_hull_white_yield` for `n` short rates, with the same bits.
sr_status sr_hull_white_yield_batch_rates(const struct sr_hull_white *model,
                                          double t,
                                          const double *rates,
                                          size_t n,
                                          double tau,
                                          double *out);

// `sr_hull_white_forward` for `n` maturities, with the same bits.
sr_status sr_hull_white_forward_batch(const struct sr_hull_white *model,
                                      double t,
                                      double r,
                                      const double *taus,
                                      size_t n,
                                      double *out);

// `sr_hull_white_forward` for `n` short rates, with the same bits.
sr_status sr_hull_white_forward_batch_rates(const struct sr_hull_white *model,
                                            double t,
                                            const double *rates,
                                            size_t n,
                                            double tau,
                                            double *out);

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

// Hull-White: the density at `x`, `tau` years after the short rate was `r`.
sr_status sr_hull_white_pdf(const struct sr_hull_white *model,
                            double t,
                            double r,
                            double tau,
                            double x,
                            double *out);

// Hull-White: the log-density at `x`, `tau` years after the short rate was `r`.
sr_status sr_hull_white_log_pdf(const struct sr_hull_white *model,
                                double t,
                                double r,
                                double tau,
                                double x,
                                double *out);

// Hull-White: P(rate <= `x`), `tau` years after the short rate was `r`.
sr_status sr_hull_white_cdf(const struct sr_hull_white *model,
                            double t,
                            double r,
                            double tau,
                            double x,
                            double *out);

// Hull-White: P(rate > `x`), `tau` years after the short rate was `r`.
sr_status sr_hull_white_upper_tail(const struct sr_hull_white *model,
                                   double t,
                                   double r,
                                   double tau,
                                   double x,
                                   double *out);

// Hull-White: the `p`-quantile, `tau` years after the short rate was `r`.
sr_status sr_hull_white_quantile(const struct sr_hull_white *model,
                                 double t,
                                 double r,
                                 double tau,
                                 double p,
                                 double *out);

// Hull-White: P(rate < 0), `tau` years after the short rate was `r`.
sr_status sr_hull_white_negative_probability(const struct sr_hull_white *model,
                                             double t,
                                             double r,
                                             double tau,
                                             double *out);

// Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first.
sr_status sr_vasicek_fit_ols(const double *rates, size_t n, double dt, struct sr_vasicek *out);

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

// Hull-White: `theta(t)`, without the point masses that it has where the curve's forward jumps.
sr_status sr_hull_white_theta(const struct sr_hull_white *model, double t, double *out);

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

// Hull-White: the mean of the short rate `tau` years after it was `r`.
sr_status sr_hull_white_mean(const struct sr_hull_white *model, double t, double r, double tau, double *out);

// Hull-White: the variance of the short rate `tau` years after it was `r`.
sr_status sr_hull_white_variance(const struct sr_hull_white *model,
                                 double t,
                                 double r,
                                 double tau,
                                 double *out);

// Hull-White: the covariance of the short rates at two horizons, given in either order.
sr_status sr_hull_white_covariance(const struct sr_hull_white *model,
                                   double t,
                                   double r,
                                   double tau1,
                                   double tau2,
                                   double *out);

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
