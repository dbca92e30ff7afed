// shortrate for C++17: value types and views over the C ABI. MIT OR Apache-2.0.
// Generated from shortrate.h by `make generated`; do not edit. See that header for each function's rules.
#ifndef SHORTRATE_HPP
#define SHORTRATE_HPP

#include <cstddef>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <type_traits>
#include <utility>

#include "shortrate.h"

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#include <exception>
#define SHORTRATE_EXCEPTIONS 1
#endif

// OwnedCurve and Workspace use the heap. Define SHORTRATE_NO_HEAP to leave them out.
#if __STDC_HOSTED__ && !defined(SHORTRATE_NO_HEAP)
#include <vector>
#define SHORTRATE_HEAP 1
#endif

// Xlib defines Status as a macro.
#pragma push_macro("Status")
#undef Status

namespace shortrate {

#ifdef SHORTRATE_EXCEPTIONS
class Error : public std::exception {
public:
    explicit Error(sr_status code) noexcept : status_(code) {}
    sr_status status() const noexcept { return status_; }
    const char *what() const noexcept override { return sr_status_message(status_); }

private:
    sr_status status_;
};
#endif

// The outcome of a call that fills a buffer.
class [[nodiscard]] Status {
public:
    constexpr Status(sr_status code) noexcept : status_(code) {}
    constexpr bool ok() const noexcept { return status_ == SR_OK; }
    constexpr sr_status status() const noexcept { return status_; }
    const char *message() const noexcept { return sr_status_message(status_); }
#ifdef SHORTRATE_EXCEPTIONS
    // Throws Error after a failure.
    void check() const {
        if (!ok()) throw Error(status_);
    }
#endif

private:
    sr_status status_;
};

// The outcome of a call that returns a value.
template <class T>
class [[nodiscard]] Result : public Status {
public:
    constexpr Result(sr_status code, const T &held) noexcept : Status(code), value_(held) {}
    // Never throws. After a failure this is what the C function left: NaN, for a double or a float.
    constexpr T operator*() const noexcept { return value_; }
    constexpr const T *operator->() const noexcept { return &value_; }
#ifdef SHORTRATE_EXCEPTIONS
    // Throws Error after a failure.
    T value() const {
        check();
        return value_;
    }
#endif

private:
    T value_;
};

// A pointer and a length, from any contiguous container. It owns nothing.
template <class T>
class View {
public:
    constexpr View() noexcept = default;
    constexpr View(T *first, std::size_t count) noexcept : data_(first), size_(count) {}
    template <class Container, class Element = std::remove_pointer_t<decltype(std::data(std::declval<Container &>()))>,
              class = std::enable_if_t<std::is_convertible_v<Element (*)[], T (*)[]>>>
    constexpr View(Container &&container) : data_(std::data(container)), size_(std::size(container)) {}
    constexpr T *data() const noexcept { return size_ ? data_ : nullptr; }
    constexpr std::size_t size() const noexcept { return size_; }

private:
    T *data_ = nullptr;
    std::size_t size_ = 0;
};

// An argument that may be left out, as `{}` or `nullptr`. It owns nothing.
template <class T>
class Optional {
public:
    constexpr Optional(const T *given = nullptr) noexcept : given_(given) {}
    constexpr Optional(const T &given) noexcept : given_(&given) {}
    constexpr const T *get() const noexcept { return given_; }

private:
    const T *given_;
};

namespace detail {
// A value whose doubles and floats are all NaN, for a call that the wrapper itself refuses.
template <class T>
T nan() noexcept {
    T value;
    std::memset(static_cast<void *>(&value), 0xFF, sizeof value);
    return value;
}

template <class Container>
using Data = decltype(std::data(std::declval<Container &>()));

// Whether the elements die with the container. Those of a span do not, and its constness does not reach them.
template <class Container>
constexpr bool owns = !std::is_same_v<Data<Container>, Data<const Container>> || std::is_array_v<Container> ||
                      !std::is_trivially_destructible_v<Container>;
template <class T>
constexpr bool owns<std::initializer_list<T>> = true;
template <template <class, std::size_t> class Array, class T, std::size_t size>
constexpr bool owns<Array<T, size>> = std::is_aggregate_v<Array<T, size>> || !std::is_trivially_destructible_v<Array<T, size>> ||
                                      !std::is_same_v<Data<Array<T, size>>, Data<const Array<T, size>>>;
}  // namespace detail

// A view that the call's result goes on using. It refuses a temporary container, which would be gone by then.
template <class T>
class KeptView : public View<T> {
public:
    constexpr KeptView() noexcept = default;
    constexpr KeptView(T *first, std::size_t count) noexcept : View<T>(first, count) {}
    template <class Container, class = std::enable_if_t<std::is_convertible_v<Container, View<T>>>,
              class = std::enable_if_t<std::is_lvalue_reference_v<Container> ||
                                       !detail::owns<std::remove_cv_t<std::remove_reference_t<Container>>>>>
    constexpr KeptView(Container &&container) : View<T>(container) {}
};

using Exercise = sr_exercise;
using SmithWilsonOptions = sr_smith_wilson_options;
using SmithWilsonCurve = sr_smith_wilson_curve;
using FspOptions = sr_fsp_options;
using FspCurve = sr_fsp_curve;
using G2State = sr_g2_state;
using AffineTerms = sr_affine_terms;
using BdfsState = sr_bdfs_state;
using LocalTerms = sr_local_terms;
using Coefficients = sr_coefficients;
using BondRisk = sr_bond_risk;
using Sensitivities = sr_sensitivities;
using PathInputs = sr_path_inputs;
using MonteCarlo = sr_monte_carlo;
using Estimate = sr_estimate;
using MartingaleRow = sr_martingale_row;
using EconomyIndex = sr_economy_index;
using TestSwaption = sr_test_swaption;
using ValidationRow = sr_validation_row;
using PdeOptions = sr_pde_options;
using PdePrice = sr_pde_price;
using Cell = sr_cell;
using BdtRow = sr_bdt_row;
using Bounds = sr_bounds;
using Fit = sr_fit;
using FitOptions = sr_fit_options;
using FlaggedFit = sr_flagged_fit;
using CalibrationOptions = sr_calibration_options;
using QuoteReport = sr_quote_report;
using Calibration = sr_calibration;
using OptionQuote = sr_option_quote;
using Period = sr_period;
using Leg = sr_leg;
using Right = sr_right;
using TradeQuote = sr_trade_quote;
using TradeOptions = sr_trade_options;
using TradeFault = sr_trade_fault;
using StepwiseCalibrationOptions = sr_stepwise_calibration_options;
using StepwiseCalibration = sr_stepwise_calibration;
using TradePrice = sr_trade_price;
using TradeDuration = sr_trade_duration;
using G2CalibrationOptions = sr_g2_calibration_options;
using G2Calibration = sr_g2_calibration;
using JumpFit = sr_jump_fit;
using RateFloor = sr_rate_floor;
using CirPlusCalibrationOptions = sr_cir_plus_calibration_options;
using CirPlusCalibration = sr_cir_plus_calibration;
using SeriesOptions = sr_series_options;
using RowOptions = sr_row_options;
struct Affine;
struct Bdfs;
struct Bdt;
struct BlackKarasinski;
struct Cir;
struct CirF32;
struct CirPlus;
struct Ckls;
struct Curve;
struct Diffusion;
struct Dothan;
struct Economy;
struct G2;
struct HullWhite;
struct JumpVasicek;
struct Merton;
struct Regression;
struct RegressionF32;
struct Series;
struct Simulation;
struct SimulationF32;
struct StepperF32;
struct StepwiseHullWhite;
struct Tally;
struct Trade;
struct Validation;
struct Vasicek;
struct VasicekF32;

struct Affine : sr_affine {
    constexpr Affine(const sr_affine &c = {}) : sr_affine(c) {}
    constexpr Affine(const double *breaks_, size_t breaks_len_, const sr_affine_terms *terms_, size_t terms_len_, sr_affine_callback callback_, void *context_) : sr_affine{breaks_, breaks_len_, terms_, terms_len_, callback_, context_} {}
    Result<double> zcb(double t, double r, double tau) const;
    Result<double> yield(double t, double r, double tau) const;
    Result<double> forward(double t, double r, double tau) const;
    Result<sr_coefficients> coefficients(double t, double tau) const;
    Result<double> mean(double t, double r, double tau) const;
    Result<double> variance(double t, double r, double tau) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context_, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct Bdfs : sr_bdfs {
    constexpr Bdfs(const sr_bdfs &c = {}) : sr_bdfs(c) {}
    constexpr Bdfs(double alpha_, double rho_, double k_, double omega_, double lambda_, double beta_, double nu_, double eta_) : sr_bdfs{alpha_, rho_, k_, omega_, lambda_, beta_, nu_, eta_} {}
    Result<double> zcb(const sr_bdfs_state &state, double tau) const;
    Result<double> yield(const sr_bdfs_state &state, double tau) const;
    Result<double> forward(const sr_bdfs_state &state, double tau) const;
    Status simulate(const sr_bdfs_state &state, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
};

struct Bdt : sr_bdt {
    constexpr Bdt(const sr_bdt &c = {}) : sr_bdt(c) {}
    constexpr Bdt(double dt_, const sr_bdt_row *rows_, size_t steps_) : sr_bdt{dt_, rows_, steps_} {}
    static Result<size_t> workspace_len(size_t steps_);
    static Result<Bdt> fit(const sr_curve &curve, uint32_t kind, View<const double> times, View<const double> volatilities, double dt_, View<double> workspace, KeptView<sr_bdt_row> rows_);
    Result<double> zcb(double tau, View<double> workspace) const;
    Result<double> bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, View<double> workspace) const;
    Result<double> bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, View<double> workspace) const;
    Result<double> swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, View<double> workspace) const;
    Result<double> cap(uint32_t kind, double strike, View<const double> times, View<double> workspace) const;
};

struct BlackKarasinski : sr_black_karasinski {
    constexpr BlackKarasinski(const sr_black_karasinski &c = {}) : sr_black_karasinski(c) {}
    constexpr BlackKarasinski(double kappa_, double sigma_, double shift_, sr_curve curve_) : sr_black_karasinski{kappa_, sigma_, shift_, curve_} {}
    Result<size_t> trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<size_t> paths_workspace_len(const sr_simulation &simulation, uint32_t nodes) const;
    Status simulate(const sr_simulation &simulation, uint32_t nodes, View<double> workspace, View<double> out) const;
    Status scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, double risk_price, uint32_t nodes, View<double> workspace, View<double> out) const;
    Status monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, uint32_t nodes, View<double> workspace, sr_tally &tally) const;
    Result<size_t> calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights, const sr_trade_options &pricing) const;
    Result<sr_calibration> calibrate(Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_trade_options &pricing, const sr_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report) const;
};

struct Cir : sr_cir {
    constexpr Cir(const sr_cir &c = {}) : sr_cir(c) {}
    constexpr Cir(double kappa_, double theta_, double sigma_) : sr_cir{kappa_, theta_, sigma_} {}
    Result<uint32_t> feller() const;
    Result<Cir> to_risk_neutral(double risk_price) const;
    Result<Cir> to_real_world(double risk_price) const;
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<sr_coefficients> coefficients(double tau) const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> pdf(double r, double tau, double x) const;
    Result<double> log_pdf(double r, double tau, double x) const;
    Result<double> cdf(double r, double tau, double x) const;
    Result<double> upper_tail(double r, double tau, double x) const;
    Result<double> quantile(double r, double tau, double p) const;
    Result<double> long_yield() const;
    Result<double> half_life() const;
    Result<double> stationary_mean() const;
    Result<double> stationary_variance() const;
    Result<double> stationary_pdf(double x) const;
    Result<double> stationary_log_pdf(double x) const;
    Result<double> stationary_cdf(double x) const;
    Result<double> stationary_upper_tail(double x) const;
    Result<double> stationary_quantile(double p) const;
    Result<double> bond(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(double r, View<const double> times, View<const double> amounts) const;
    Result<double> fra(double r, double strike, double start, double end) const;
    Result<double> swap(double r, double strike, View<const double> times) const;
    Result<double> par_rate(double r, View<const double> times) const;
    Result<double> zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(double r, uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double r, double tau) const;
    Result<sr_sensitivities> bond_sensitivities(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Status stationary_density(double r, View<sr_cell> out) const;
    static Result<sr_fit> fit(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method);
    static Result<sr_flagged_fit> fit_with(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method, const sr_fit_options &options);
    static Result<sr_calibration> calibrate(View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals);
    Result<sr_calibration> calibrate_risk_price(double r, View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct CirF32 : sr_cir_f32 {
    constexpr CirF32(const sr_cir_f32 &c = {}) : sr_cir_f32(c) {}
    constexpr CirF32(float kappa_, float theta_, float sigma_) : sr_cir_f32{kappa_, theta_, sigma_} {}
    Result<float> zcb(float r, float tau) const;
    Result<float> yield(float r, float tau) const;
    Result<float> forward(float r, float tau) const;
    Status zcb_batch(float r, View<const float> taus, View<float> out) const;
    Status zcb_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Status yield_batch(float r, View<const float> taus, View<float> out) const;
    Status yield_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Status forward_batch(float r, View<const float> taus, View<float> out) const;
    Status forward_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Result<float> mean(float r, float tau) const;
    Result<float> variance(float r, float tau) const;
    Status simulate(float r, const sr_simulation_f32 &simulation, View<float> out) const;
    Result<StepperF32> stepper(float r, float dt, uint64_t seed, uint64_t path) const;
};

struct CirPlus : sr_cir_plus {
    constexpr CirPlus(const sr_cir_plus &c = {}) : sr_cir_plus(c) {}
    constexpr CirPlus(double kappa_, double theta_, double sigma_, double x0_, sr_curve curve_) : sr_cir_plus{kappa_, theta_, sigma_, x0_, curve_} {}
    Result<double> zcb(double t, double r, double tau) const;
    Result<double> yield(double t, double r, double tau) const;
    Result<double> forward(double t, double r, double tau) const;
    Result<sr_coefficients> coefficients(double t, double tau) const;
    Status zcb_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double t, double r, double tau) const;
    Result<double> variance(double t, double r, double tau) const;
    Result<double> covariance(double t, double r, double tau1, double tau2) const;
    Result<double> pdf(double t, double r, double tau, double x) const;
    Result<double> log_pdf(double t, double r, double tau, double x) const;
    Result<double> cdf(double t, double r, double tau, double x) const;
    Result<double> upper_tail(double t, double r, double tau, double x) const;
    Result<double> quantile(double t, double r, double tau, double p) const;
    Result<double> negative_probability(double t, double r, double tau) const;
    Result<double> bond(View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(View<const double> times, View<const double> amounts) const;
    Result<double> fra(double strike, double start, double end) const;
    Result<double> swap(double strike, View<const double> times) const;
    Result<double> par_rate(View<const double> times) const;
    Result<double> zcb_option(uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double tau) const;
    Result<sr_sensitivities> bond_sensitivities(View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(const sr_simulation &simulation, View<double> out) const;
    Status scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const;
    Result<size_t> trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> shift(double t) const;
    Result<sr_rate_floor> rate_floor(double horizon) const;
    static Result<size_t> calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights);
    static Result<sr_cir_plus_calibration> calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_cir_plus_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report);
};

struct Ckls : sr_ckls {
    constexpr Ckls(const sr_ckls &c = {}) : sr_ckls(c) {}
    constexpr Ckls(double kappa_, double theta_, double sigma_, double gamma_) : sr_ckls{kappa_, theta_, sigma_, gamma_} {}
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Result<double> zcb(double r, double tau, const sr_pde_options &options, View<double> workspace) const;
    Result<double> yield(double r, double tau, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Status stationary_density(double r, View<sr_cell> out) const;
    static Result<sr_fit> fit(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method);
    static Result<sr_flagged_fit> fit_with(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method, const sr_fit_options &options);
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct Curve : sr_curve {
    constexpr Curve(const sr_curve &c = {}) : sr_curve(c) {}
    constexpr Curve(const double *times_, const double *zero_rates_, uint32_t n_, uint32_t interpolation_) : sr_curve{times_, zero_rates_, n_, interpolation_} {}
    static Result<Curve> build(KeptView<const double> times_, View<const double> quotes, uint32_t kind, uint32_t interpolation_, KeptView<double> zero_rates_);
    Result<double> zcb(double tau) const;
    Result<double> yield(double tau) const;
    Result<double> forward(double tau) const;
    Status zcb_batch(View<const double> taus, View<double> out) const;
    Status yield_batch(View<const double> taus, View<double> out) const;
    Status forward_batch(View<const double> taus, View<double> out) const;
    Result<double> cap_from_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double volatility) const;
    Result<double> cap_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double price) const;
    Result<double> swaption_from_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double volatility) const;
    Result<double> swaption_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double price) const;
    static Result<Curve> from_qb(View<const double> qb_times, View<const double> qb, double ufr, double alpha, KeptView<const double> times_, uint32_t interpolation_, View<double> workspace, KeptView<double> zero_rates_);
    Result<double> bond(View<const double> times_, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(View<const double> times_, View<const double> amounts) const;
    Result<double> fra(double strike, double start, double end) const;
    Result<double> swap(double strike, View<const double> times_) const;
    Result<double> par_rate(View<const double> times_) const;
    Result<double> quote_price(const sr_option_quote &quote, double shift) const;
    Result<double> quote_volatility(const sr_option_quote &quote, double shift, uint32_t convention) const;
    Result<double> trade_par_rate(Optional<sr_curve> forecast, const sr_trade &trade) const;
    Result<double> trade_quote_price(Optional<sr_curve> forecast, const sr_trade_quote &quote) const;
    Result<double> trade_quote_volatility(Optional<sr_curve> forecast, const sr_trade_quote &quote, uint32_t convention) const;
};

struct Diffusion : sr_diffusion {
    constexpr Diffusion(const sr_diffusion &c = {}) : sr_diffusion(c) {}
    constexpr Diffusion(sr_diffusion_callback callback_, void *context_, uint32_t non_negative_rates_, uint32_t constant_terms_) : sr_diffusion{callback_, context_, non_negative_rates_, constant_terms_} {}
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context_, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Status stationary_density(double r, View<sr_cell> out) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct Dothan : sr_dothan {
    constexpr Dothan(const sr_dothan &c = {}) : sr_dothan(c) {}
    constexpr Dothan(double a_, double sigma_) : sr_dothan{a_, sigma_} {}
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> pdf(double r, double tau, double x) const;
    Result<double> log_pdf(double r, double tau, double x) const;
    Result<double> cdf(double r, double tau, double x) const;
    Result<double> upper_tail(double r, double tau, double x) const;
    Result<double> quantile(double r, double tau, double p) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Result<double> zcb(double r, double tau, const sr_pde_options &options, View<double> workspace) const;
    Result<double> yield(double r, double tau, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct Economy : sr_economy {
    constexpr Economy(const sr_economy &c = {}) : sr_economy(c) {}
    Result<size_t> record_len() const;
    Result<size_t> scenarios_len(const sr_simulation &simulation) const;
    Result<size_t> workspace_len(const sr_simulation &simulation) const;
    Result<size_t> validation_len(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const sr_test_swaption> swaptions) const;
};

struct G2 : sr_g2 {
    constexpr G2(const sr_g2 &c = {}) : sr_g2(c) {}
    constexpr G2(double kappa_, double sigma_, double second_kappa_, double second_sigma_, double rho_, sr_curve curve_) : sr_g2{kappa_, sigma_, second_kappa_, second_sigma_, rho_, curve_} {}
    Result<double> zcb(double t, const sr_g2_state &state, double tau) const;
    Result<double> yield(double t, const sr_g2_state &state, double tau) const;
    Result<double> forward(double t, const sr_g2_state &state, double tau) const;
    Status simulate(const sr_simulation &simulation, View<double> out) const;
    Status scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<size_t> trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> zcb_option(uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> cap(uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(uint32_t kind, double strike, View<const double> times) const;
    static Result<size_t> calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights);
    static Result<sr_g2_calibration> calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_g2_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report);
};

struct HullWhite : sr_hull_white {
    constexpr HullWhite(const sr_hull_white &c = {}) : sr_hull_white(c) {}
    constexpr HullWhite(double kappa_, double sigma_, sr_curve curve_) : sr_hull_white{kappa_, sigma_, curve_} {}
    Result<double> theta(double t) const;
    Result<double> zcb(double t, double r, double tau) const;
    Result<double> yield(double t, double r, double tau) const;
    Result<double> forward(double t, double r, double tau) const;
    Result<sr_coefficients> coefficients(double t, double tau) const;
    Status zcb_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double t, double r, double tau) const;
    Result<double> variance(double t, double r, double tau) const;
    Result<double> covariance(double t, double r, double tau1, double tau2) const;
    Result<double> pdf(double t, double r, double tau, double x) const;
    Result<double> log_pdf(double t, double r, double tau, double x) const;
    Result<double> cdf(double t, double r, double tau, double x) const;
    Result<double> upper_tail(double t, double r, double tau, double x) const;
    Result<double> quantile(double t, double r, double tau, double p) const;
    Result<double> negative_probability(double t, double r, double tau) const;
    Result<double> bond(View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(View<const double> times, View<const double> amounts) const;
    Result<double> fra(double strike, double start, double end) const;
    Result<double> swap(double strike, View<const double> times) const;
    Result<double> par_rate(View<const double> times) const;
    Result<double> zcb_option(uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double tau) const;
    Result<sr_sensitivities> bond_sensitivities(View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(const sr_simulation &simulation, View<double> out) const;
    Status scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const;
    static Result<sr_calibration> calibrate(const sr_curve &curve_, View<const sr_option_quote> quotes, View<const double> weights, const sr_calibration_options &options, View<double> residuals);
    static Result<sr_calibration> calibrate_quotes(const sr_curve &curve_, View<const sr_option_quote> quotes, View<const double> weights, View<const double> shifts, uint32_t measure, const sr_calibration_options &options, View<double> residuals, sr_quote_report &report);
    Result<size_t> trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_price> trade_risk(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas) const;
};

struct JumpVasicek : sr_jump_vasicek {
    constexpr JumpVasicek(const sr_jump_vasicek &c = {}) : sr_jump_vasicek(c) {}
    constexpr JumpVasicek(double kappa_, double theta_, double sigma_, double intensity_, uint32_t jumps_, uint32_t reserved_, double mean_, double deviation_, double up_probability_, double up_mean_, double down_mean_) : sr_jump_vasicek{kappa_, theta_, sigma_, intensity_, jumps_, reserved_, mean_, deviation_, up_probability_, up_mean_, down_mean_} {}
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<sr_coefficients> coefficients(double tau) const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> pdf(double r, double tau, double x) const;
    Result<double> log_pdf(double r, double tau, double x) const;
    Result<double> cdf(double r, double tau, double x) const;
    Result<double> upper_tail(double r, double tau, double x) const;
    Result<double> quantile(double r, double tau, double p) const;
    Result<double> negative_probability(double r, double tau) const;
    Result<double> bond(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(double r, View<const double> times, View<const double> amounts) const;
    Result<double> fra(double r, double strike, double start, double end) const;
    Result<double> swap(double r, double strike, View<const double> times) const;
    Result<double> par_rate(double r, View<const double> times) const;
    Result<double> zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(double r, uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double r, double tau) const;
    Result<sr_sensitivities> bond_sensitivities(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    static Result<sr_jump_fit> fit(View<const double> rates, View<const double> times, double dt, uint32_t jumps_, uint32_t clock);
};

struct Merton : sr_merton {
    constexpr Merton(const sr_merton &c = {}) : sr_merton(c) {}
    constexpr Merton(double mu_, double sigma_) : sr_merton{mu_, sigma_} {}
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<sr_coefficients> coefficients(double tau) const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> pdf(double r, double tau, double x) const;
    Result<double> log_pdf(double r, double tau, double x) const;
    Result<double> cdf(double r, double tau, double x) const;
    Result<double> upper_tail(double r, double tau, double x) const;
    Result<double> quantile(double r, double tau, double p) const;
    Result<double> negative_probability(double r, double tau) const;
    Result<double> bond(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(double r, View<const double> times, View<const double> amounts) const;
    Result<double> fra(double r, double strike, double start, double end) const;
    Result<double> swap(double r, double strike, View<const double> times) const;
    Result<double> par_rate(double r, View<const double> times) const;
    Result<double> zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(double r, uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double r, double tau) const;
    Result<sr_sensitivities> bond_sensitivities(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct Regression : sr_regression {
    constexpr Regression(const sr_regression &c = {}) : sr_regression(c) {}
    Status set_memory(double memory);
    Status add(double r);
    Status mark_gap();
};

struct RegressionF32 : sr_regression_f32 {
    constexpr RegressionF32(const sr_regression_f32 &c = {}) : sr_regression_f32(c) {}
    Status set_memory(float memory);
    Status add(float r);
    Status mark_gap();
};

struct Series : sr_series {
    constexpr Series(const sr_series &c = {}) : sr_series(c) {}
    constexpr Series(uint64_t n_, uint64_t skipped_, uint64_t line_, uint32_t first_date_, uint32_t last_date_, uint32_t column_, uint32_t reserved_) : sr_series{n_, skipped_, line_, first_date_, last_date_, column_, reserved_} {}
    static Result<Series> read(View<const uint8_t> bytes, uint32_t unit, const sr_series_options &options, View<double> times, View<double> rates);
    static Result<Series> read_with(View<const uint8_t> bytes, uint32_t unit, const sr_series_options &options, const sr_row_options &row_options, View<double> times, View<double> rates);
    static Result<size_t> columns(View<const uint8_t> bytes, View<uint8_t> text);
};

struct Simulation : sr_simulation {
    constexpr Simulation(const sr_simulation &c = {}) : sr_simulation(c) {}
    constexpr Simulation(uint64_t seed_, uint64_t first_path_, uint64_t paths_, double horizon_, uint32_t steps_, uint32_t scheme_, uint32_t sampling_, uint32_t record_every_) : sr_simulation{seed_, first_path_, paths_, horizon_, steps_, scheme_, sampling_, record_every_} {}
    Result<size_t> workspace_len() const;
    Result<size_t> output_len() const;
    Result<size_t> scenarios_len(size_t tenors_len) const;
    Status martingale_report(size_t tenors_len, View<const double> scenarios, View<const double> bond_prices, View<sr_martingale_row> out) const;
};

struct SimulationF32 : sr_simulation_f32 {
    constexpr SimulationF32(const sr_simulation_f32 &c = {}) : sr_simulation_f32(c) {}
    constexpr SimulationF32(uint64_t seed_, uint64_t first_path_, uint64_t paths_, float horizon_, uint32_t steps_, uint32_t scheme_, uint32_t sampling_, uint32_t record_every_, uint32_t reserved_) : sr_simulation_f32{seed_, first_path_, paths_, horizon_, steps_, scheme_, sampling_, record_every_, reserved_} {}
    Result<size_t> output_len() const;
};

struct StepperF32 : sr_stepper_f32 {
    constexpr StepperF32(const sr_stepper_f32 &c = {}) : sr_stepper_f32(c) {}
    Result<float> next();
};

struct StepwiseHullWhite : sr_stepwise_hull_white {
    constexpr StepwiseHullWhite(const sr_stepwise_hull_white &c = {}) : sr_stepwise_hull_white(c) {}
    constexpr StepwiseHullWhite(double kappa_, const double *times_, const double *sigmas_, uint32_t n_, uint32_t reserved_, sr_curve curve_) : sr_stepwise_hull_white{kappa_, times_, sigmas_, n_, reserved_, curve_} {}
    Result<double> theta(double t) const;
    Result<double> zcb(double t, double r, double tau) const;
    Result<double> yield(double t, double r, double tau) const;
    Result<double> forward(double t, double r, double tau) const;
    Result<sr_coefficients> coefficients(double t, double tau) const;
    Status zcb_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double t, double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double t, double r, double tau) const;
    Result<double> variance(double t, double r, double tau) const;
    Result<double> covariance(double t, double r, double tau1, double tau2) const;
    Result<double> pdf(double t, double r, double tau, double x) const;
    Result<double> log_pdf(double t, double r, double tau, double x) const;
    Result<double> cdf(double t, double r, double tau, double x) const;
    Result<double> upper_tail(double t, double r, double tau, double x) const;
    Result<double> quantile(double t, double r, double tau, double p) const;
    Result<double> negative_probability(double t, double r, double tau) const;
    Result<double> bond(View<const double> times_, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(View<const double> times_, View<const double> amounts) const;
    Result<double> fra(double strike, double start, double end) const;
    Result<double> swap(double strike, View<const double> times_) const;
    Result<double> par_rate(View<const double> times_) const;
    Result<double> zcb_option(uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(uint32_t kind, double strike, double expiry, View<const double> times_, View<const double> amounts) const;
    Result<double> cap(uint32_t kind, double strike, View<const double> times_) const;
    Result<double> swaption(uint32_t kind, double strike, View<const double> times_) const;
    Result<double> rate_option(uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double tau) const;
    Result<sr_sensitivities> bond_sensitivities(View<const double> times_, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(const sr_simulation &simulation, View<double> out) const;
    Status scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(View<const double> times_, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times_, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(uint32_t kind, double strike, View<const double> times_, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const;
    static Result<size_t> calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit);
    static Result<sr_stepwise_calibration> calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit, View<double> workspace, View<double> times_, View<double> sigmas_, View<double> residuals, sr_quote_report &report);
    Result<sr_trade_price> market_risk(Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas, sr_quote_report &report) const;
    Result<size_t> trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_price> trade_risk(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas) const;
};

struct Tally : sr_tally {
    constexpr Tally(const sr_tally &c = {}) : sr_tally(c) {}
    Status merge_into(sr_tally &total) const;
    Result<sr_estimate> estimate() const;
};

struct Trade : sr_trade {
    constexpr Trade(const sr_trade &c = {}) : sr_trade(c) {}
    constexpr Trade(const sr_leg *legs_, size_t legs_len_, const sr_right *rights_, size_t rights_len_) : sr_trade{legs_, legs_len_, rights_, rights_len_} {}
    Status check(sr_trade_fault &fault) const;
};

struct Validation : sr_validation {
    constexpr Validation(const sr_validation &c = {}) : sr_validation(c) {}
    constexpr Validation(double *memory_, size_t memory_len_) : sr_validation{memory_, memory_len_} {}
    Status add(const sr_simulation &simulation, View<const double> scenarios) const;
    Status merge_into(const sr_validation &total) const;
    Result<size_t> rows_len(uint32_t test) const;
    Status rows(uint32_t test, View<sr_validation_row> out) const;
    Status quantiles(uint32_t column, double p, View<sr_validation_row> out) const;
    Status adjust(const sr_simulation &simulation, View<double> scenarios) const;
};

struct Vasicek : sr_vasicek {
    constexpr Vasicek(const sr_vasicek &c = {}) : sr_vasicek(c) {}
    constexpr Vasicek(double kappa_, double theta_, double sigma_) : sr_vasicek{kappa_, theta_, sigma_} {}
    Result<Vasicek> to_risk_neutral(double risk_price) const;
    Result<Vasicek> to_real_world(double risk_price) const;
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<sr_coefficients> coefficients(double tau) const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> pdf(double r, double tau, double x) const;
    Result<double> log_pdf(double r, double tau, double x) const;
    Result<double> cdf(double r, double tau, double x) const;
    Result<double> upper_tail(double r, double tau, double x) const;
    Result<double> quantile(double r, double tau, double p) const;
    Result<double> negative_probability(double r, double tau) const;
    Result<double> long_yield() const;
    Result<double> half_life() const;
    Result<double> stationary_mean() const;
    Result<double> stationary_variance() const;
    Result<double> stationary_pdf(double x) const;
    Result<double> stationary_log_pdf(double x) const;
    Result<double> stationary_cdf(double x) const;
    Result<double> stationary_upper_tail(double x) const;
    Result<double> stationary_quantile(double p) const;
    Result<double> bond(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_bond_risk> bond_risk(double r, View<const double> times, View<const double> amounts) const;
    Result<double> fra(double r, double strike, double start, double end) const;
    Result<double> swap(double r, double strike, View<const double> times) const;
    Result<double> par_rate(double r, View<const double> times) const;
    Result<double> zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Result<double> bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const;
    Result<double> cap(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> swaption(double r, uint32_t kind, double strike, View<const double> times) const;
    Result<double> rate_option(double r, uint32_t kind, double strike, double expiry) const;
    Result<sr_sensitivities> zcb_sensitivities(double r, double tau) const;
    Result<sr_sensitivities> bond_sensitivities(double r, View<const double> times, View<const double> amounts) const;
    Result<sr_sensitivities> zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
    Status scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const;
    Status monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const;
    Status economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const;
    Result<Validation> start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const;
    Result<sr_pde_price> pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const;
    Result<sr_pde_price> pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const;
    Status fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const;
    Status stationary_density(double r, View<sr_cell> out) const;
    static Result<Vasicek> fit_ols(View<const double> rates, double dt);
    static Result<sr_fit> fit(View<const double> rates, View<const double> times, double dt, uint32_t correct_bias);
    static Result<sr_flagged_fit> fit_with(View<const double> rates, View<const double> times, double dt, uint32_t correct_bias, const sr_fit_options &options);
    static Result<Vasicek> fit_regression(const sr_regression &regression, double dt);
    static Result<sr_calibration> calibrate(View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals);
    Result<sr_calibration> calibrate_risk_price(double r, View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) const;
    Result<size_t> trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const;
    Result<sr_trade_price> trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
    Result<double> trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const;
    Result<sr_trade_duration> trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const;
};

struct VasicekF32 : sr_vasicek_f32 {
    constexpr VasicekF32(const sr_vasicek_f32 &c = {}) : sr_vasicek_f32(c) {}
    constexpr VasicekF32(float kappa_, float theta_, float sigma_) : sr_vasicek_f32{kappa_, theta_, sigma_} {}
    static Result<VasicekF32> fit_regression(const sr_regression_f32 &regression, float dt);
    Result<float> zcb(float r, float tau) const;
    Result<float> yield(float r, float tau) const;
    Result<float> forward(float r, float tau) const;
    Status zcb_batch(float r, View<const float> taus, View<float> out) const;
    Status zcb_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Status yield_batch(float r, View<const float> taus, View<float> out) const;
    Status yield_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Status forward_batch(float r, View<const float> taus, View<float> out) const;
    Status forward_batch_rates(View<const float> rates, float tau, View<float> out) const;
    Result<float> mean(float r, float tau) const;
    Result<float> variance(float r, float tau) const;
    Status simulate(float r, const sr_simulation_f32 &simulation, View<float> out) const;
    Result<StepperF32> stepper(float r, float dt, uint64_t seed, uint64_t path) const;
};

inline Result<Curve> Curve::build(KeptView<const double> times_, View<const double> quotes, uint32_t kind, uint32_t interpolation_, KeptView<double> zero_rates_) {
    if (quotes.size() && quotes.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<Curve>()};
    Curve out{};
    const sr_status status = sr_curve_build(times_.data(), quotes.data(), times_.size(), kind, interpolation_, zero_rates_.data(), zero_rates_.size(), &out);
    return {status, out};
}
inline Result<double> Curve::zcb(double tau) const {
    double out{};
    const sr_status status = sr_curve_zcb(this, tau, &out);
    return {status, out};
}
inline Result<double> Curve::yield(double tau) const {
    double out{};
    const sr_status status = sr_curve_yield(this, tau, &out);
    return {status, out};
}
inline Result<double> Curve::forward(double tau) const {
    double out{};
    const sr_status status = sr_curve_forward(this, tau, &out);
    return {status, out};
}
inline Status Curve::zcb_batch(View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_curve_zcb_batch(this, taus.data(), taus.size(), out.data());
}
inline Status Curve::yield_batch(View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_curve_yield_batch(this, taus.data(), taus.size(), out.data());
}
inline Status Curve::forward_batch(View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_curve_forward_batch(this, taus.data(), taus.size(), out.data());
}
inline Result<double> Curve::cap_from_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double volatility) const {
    double out{};
    const sr_status status = sr_curve_cap_from_volatility(this, kind, strike, times_.data(), times_.size(), convention, volatility, &out);
    return {status, out};
}
inline Result<double> Curve::cap_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double price) const {
    double out{};
    const sr_status status = sr_curve_cap_volatility(this, kind, strike, times_.data(), times_.size(), convention, price, &out);
    return {status, out};
}
inline Result<double> Curve::swaption_from_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double volatility) const {
    double out{};
    const sr_status status = sr_curve_swaption_from_volatility(this, kind, strike, times_.data(), times_.size(), convention, volatility, &out);
    return {status, out};
}
inline Result<double> Curve::swaption_volatility(uint32_t kind, double strike, View<const double> times_, uint32_t convention, double price) const {
    double out{};
    const sr_status status = sr_curve_swaption_volatility(this, kind, strike, times_.data(), times_.size(), convention, price, &out);
    return {status, out};
}
inline Result<double> forward_option(uint32_t kind, double strike, double forward, double expiry, uint32_t convention, double volatility) {
    double out{};
    const sr_status status = sr_forward_option(kind, strike, forward, expiry, convention, volatility, &out);
    return {status, out};
}
inline Result<double> forward_option_volatility(uint32_t kind, double strike, double forward, double expiry, uint32_t convention, double price) {
    double out{};
    const sr_status status = sr_forward_option_volatility(kind, strike, forward, expiry, convention, price, &out);
    return {status, out};
}
inline Result<size_t> smith_wilson_workspace_len(View<const double> maturities, uint32_t kind) {
    size_t out{};
    const sr_status status = sr_smith_wilson_workspace_len(maturities.data(), maturities.size(), kind, &out);
    return {status, out};
}
inline Result<sr_smith_wilson_curve> smith_wilson_build(View<const double> maturities, View<const double> quotes, uint32_t kind, double ufr, const sr_smith_wilson_options &options, KeptView<const double> times, uint32_t interpolation, KeptView<double> workspace, KeptView<double> zero_rates) {
    if (quotes.size() && quotes.size() != maturities.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_smith_wilson_curve>()};
    sr_smith_wilson_curve out{};
    const sr_status status = sr_smith_wilson_build(maturities.data(), quotes.data(), maturities.size(), kind, ufr, &options, times.data(), times.size(), interpolation, workspace.data(), workspace.size(), zero_rates.data(), zero_rates.size(), &out);
    return {status, out};
}
inline Result<sr_smith_wilson_curve> smith_wilson_extend(const sr_curve &curve, double ufr, const sr_smith_wilson_options &options, KeptView<const double> times, uint32_t interpolation, KeptView<double> workspace, KeptView<double> zero_rates) {
    sr_smith_wilson_curve out{};
    const sr_status status = sr_smith_wilson_extend(&curve, ufr, &options, times.data(), times.size(), interpolation, workspace.data(), workspace.size(), zero_rates.data(), zero_rates.size(), &out);
    return {status, out};
}
inline Result<Curve> Curve::from_qb(View<const double> qb_times, View<const double> qb, double ufr, double alpha, KeptView<const double> times_, uint32_t interpolation_, View<double> workspace, KeptView<double> zero_rates_) {
    if (qb.size() && qb.size() != qb_times.size()) return {SR_LENGTH_MISMATCH, detail::nan<Curve>()};
    Curve out{};
    const sr_status status = sr_curve_from_qb(qb_times.data(), qb.data(), qb_times.size(), ufr, alpha, times_.data(), times_.size(), interpolation_, workspace.data(), workspace.size(), zero_rates_.data(), zero_rates_.size(), &out);
    return {status, out};
}
inline Result<sr_fsp_curve> fsp_extend(const sr_curve &curve, double ufr, double first_smoothing_point, View<const double> maturities, View<const double> weights, const sr_fsp_options &options, KeptView<const double> times, uint32_t interpolation, KeptView<double> zero_rates) {
    if (weights.size() && weights.size() != maturities.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_fsp_curve>()};
    sr_fsp_curve out{};
    const sr_status status = sr_fsp_extend(&curve, ufr, first_smoothing_point, maturities.data(), weights.data(), maturities.size(), &options, times.data(), times.size(), interpolation, zero_rates.data(), zero_rates.size(), &out);
    return {status, out};
}
inline Result<uint32_t> Cir::feller() const {
    uint32_t out{};
    const sr_status status = sr_cir_feller(this, &out);
    return {status, out};
}
inline Result<double> HullWhite::theta(double t) const {
    double out{};
    const sr_status status = sr_hull_white_theta(this, t, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::theta(double t) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_theta(this, t, &out);
    return {status, out};
}
inline Result<Vasicek> Vasicek::to_risk_neutral(double risk_price) const {
    Vasicek out{};
    const sr_status status = sr_vasicek_to_risk_neutral(this, risk_price, &out);
    return {status, out};
}
inline Result<Vasicek> Vasicek::to_real_world(double risk_price) const {
    Vasicek out{};
    const sr_status status = sr_vasicek_to_real_world(this, risk_price, &out);
    return {status, out};
}
inline Result<Cir> Cir::to_risk_neutral(double risk_price) const {
    Cir out{};
    const sr_status status = sr_cir_to_risk_neutral(this, risk_price, &out);
    return {status, out};
}
inline Result<Cir> Cir::to_real_world(double risk_price) const {
    Cir out{};
    const sr_status status = sr_cir_to_real_world(this, risk_price, &out);
    return {status, out};
}
inline Result<double> Vasicek::zcb(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_zcb(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::yield(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_yield(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::forward(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_forward(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> Vasicek::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_vasicek_coefficients(this, tau, &out);
    return {status, out};
}
inline Status Vasicek::zcb_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_zcb_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Vasicek::zcb_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_zcb_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Vasicek::yield_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_yield_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Vasicek::yield_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_yield_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Vasicek::forward_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_forward_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Vasicek::forward_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_forward_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> Cir::zcb(double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_zcb(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Cir::yield(double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_yield(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Cir::forward(double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_forward(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> Cir::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_cir_coefficients(this, tau, &out);
    return {status, out};
}
inline Status Cir::zcb_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_zcb_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Cir::zcb_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_zcb_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Cir::yield_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_yield_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Cir::yield_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_yield_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Cir::forward_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_forward_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Cir::forward_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_forward_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> Merton::zcb(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_zcb(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Merton::yield(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_yield(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Merton::forward(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_forward(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> Merton::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_merton_coefficients(this, tau, &out);
    return {status, out};
}
inline Status Merton::zcb_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_zcb_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Merton::zcb_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_zcb_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Merton::yield_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_yield_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Merton::yield_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_yield_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status Merton::forward_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_forward_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status Merton::forward_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_merton_forward_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> HullWhite::zcb(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_zcb(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> HullWhite::yield(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_yield(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> HullWhite::forward(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_forward(this, t, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> HullWhite::coefficients(double t, double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_hull_white_coefficients(this, t, tau, &out);
    return {status, out};
}
inline Status HullWhite::zcb_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_zcb_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status HullWhite::zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_zcb_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status HullWhite::yield_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_yield_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status HullWhite::yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_yield_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status HullWhite::forward_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_forward_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status HullWhite::forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_hull_white_forward_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> StepwiseHullWhite::zcb(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_zcb(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::yield(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_yield(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::forward(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_forward(this, t, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> StepwiseHullWhite::coefficients(double t, double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_stepwise_hull_white_coefficients(this, t, tau, &out);
    return {status, out};
}
inline Status StepwiseHullWhite::zcb_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_zcb_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status StepwiseHullWhite::zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_zcb_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status StepwiseHullWhite::yield_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_yield_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status StepwiseHullWhite::yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_yield_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status StepwiseHullWhite::forward_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_forward_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status StepwiseHullWhite::forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_stepwise_hull_white_forward_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> CirPlus::zcb(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_zcb(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> CirPlus::yield(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_yield(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> CirPlus::forward(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_forward(this, t, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> CirPlus::coefficients(double t, double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_cir_plus_coefficients(this, t, tau, &out);
    return {status, out};
}
inline Status CirPlus::zcb_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_zcb_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status CirPlus::zcb_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_zcb_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status CirPlus::yield_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_yield_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status CirPlus::yield_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_yield_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Status CirPlus::forward_batch(double t, double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_forward_batch(this, t, r, taus.data(), taus.size(), out.data());
}
inline Status CirPlus::forward_batch_rates(double t, View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_plus_forward_batch_rates(this, t, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> G2::zcb(double t, const sr_g2_state &state, double tau) const {
    double out{};
    const sr_status status = sr_g2_zcb(this, t, &state, tau, &out);
    return {status, out};
}
inline Result<double> G2::yield(double t, const sr_g2_state &state, double tau) const {
    double out{};
    const sr_status status = sr_g2_yield(this, t, &state, tau, &out);
    return {status, out};
}
inline Result<double> G2::forward(double t, const sr_g2_state &state, double tau) const {
    double out{};
    const sr_status status = sr_g2_forward(this, t, &state, tau, &out);
    return {status, out};
}
inline Result<double> Affine::zcb(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_affine_zcb(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> Affine::yield(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_affine_yield(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> Affine::forward(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_affine_forward(this, t, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> Affine::coefficients(double t, double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_affine_coefficients(this, t, tau, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::zcb(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_zcb(this, r, tau, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::yield(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_yield(this, r, tau, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::forward(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_forward(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_coefficients> JumpVasicek::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_jump_vasicek_coefficients(this, tau, &out);
    return {status, out};
}
inline Status JumpVasicek::zcb_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_zcb_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status JumpVasicek::zcb_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_zcb_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status JumpVasicek::yield_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_yield_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status JumpVasicek::yield_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_yield_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Status JumpVasicek::forward_batch(double r, View<const double> taus, View<double> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_forward_batch(this, r, taus.data(), taus.size(), out.data());
}
inline Status JumpVasicek::forward_batch_rates(View<const double> rates, double tau, View<double> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_jump_vasicek_forward_batch_rates(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<double> Bdfs::zcb(const sr_bdfs_state &state, double tau) const {
    double out{};
    const sr_status status = sr_bdfs_zcb(this, &state, tau, &out);
    return {status, out};
}
inline Result<double> Bdfs::yield(const sr_bdfs_state &state, double tau) const {
    double out{};
    const sr_status status = sr_bdfs_yield(this, &state, tau, &out);
    return {status, out};
}
inline Result<double> Bdfs::forward(const sr_bdfs_state &state, double tau) const {
    double out{};
    const sr_status status = sr_bdfs_forward(this, &state, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_vasicek_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> Vasicek::pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_vasicek_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::log_pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_vasicek_log_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::cdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_vasicek_cdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::upper_tail(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_vasicek_upper_tail(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::quantile(double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_vasicek_quantile(this, r, tau, p, &out);
    return {status, out};
}
inline Result<double> Vasicek::negative_probability(double r, double tau) const {
    double out{};
    const sr_status status = sr_vasicek_negative_probability(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Vasicek::long_yield() const {
    double out{};
    const sr_status status = sr_vasicek_long_yield(this, &out);
    return {status, out};
}
inline Result<double> Vasicek::half_life() const {
    double out{};
    const sr_status status = sr_vasicek_half_life(this, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_mean() const {
    double out{};
    const sr_status status = sr_vasicek_stationary_mean(this, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_variance() const {
    double out{};
    const sr_status status = sr_vasicek_stationary_variance(this, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_pdf(double x) const {
    double out{};
    const sr_status status = sr_vasicek_stationary_pdf(this, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_log_pdf(double x) const {
    double out{};
    const sr_status status = sr_vasicek_stationary_log_pdf(this, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_cdf(double x) const {
    double out{};
    const sr_status status = sr_vasicek_stationary_cdf(this, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_upper_tail(double x) const {
    double out{};
    const sr_status status = sr_vasicek_stationary_upper_tail(this, x, &out);
    return {status, out};
}
inline Result<double> Vasicek::stationary_quantile(double p) const {
    double out{};
    const sr_status status = sr_vasicek_stationary_quantile(this, p, &out);
    return {status, out};
}
inline Result<double> Cir::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Cir::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Cir::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_cir_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> Cir::pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Cir::log_pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_log_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Cir::cdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_cdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Cir::upper_tail(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_upper_tail(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Cir::quantile(double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_cir_quantile(this, r, tau, p, &out);
    return {status, out};
}
inline Result<double> Cir::long_yield() const {
    double out{};
    const sr_status status = sr_cir_long_yield(this, &out);
    return {status, out};
}
inline Result<double> Cir::half_life() const {
    double out{};
    const sr_status status = sr_cir_half_life(this, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_mean() const {
    double out{};
    const sr_status status = sr_cir_stationary_mean(this, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_variance() const {
    double out{};
    const sr_status status = sr_cir_stationary_variance(this, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_pdf(double x) const {
    double out{};
    const sr_status status = sr_cir_stationary_pdf(this, x, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_log_pdf(double x) const {
    double out{};
    const sr_status status = sr_cir_stationary_log_pdf(this, x, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_cdf(double x) const {
    double out{};
    const sr_status status = sr_cir_stationary_cdf(this, x, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_upper_tail(double x) const {
    double out{};
    const sr_status status = sr_cir_stationary_upper_tail(this, x, &out);
    return {status, out};
}
inline Result<double> Cir::stationary_quantile(double p) const {
    double out{};
    const sr_status status = sr_cir_stationary_quantile(this, p, &out);
    return {status, out};
}
inline Result<double> Merton::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Merton::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Merton::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_merton_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> Merton::pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_merton_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Merton::log_pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_merton_log_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Merton::cdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_merton_cdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Merton::upper_tail(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_merton_upper_tail(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Merton::quantile(double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_merton_quantile(this, r, tau, p, &out);
    return {status, out};
}
inline Result<double> Merton::negative_probability(double r, double tau) const {
    double out{};
    const sr_status status = sr_merton_negative_probability(this, r, tau, &out);
    return {status, out};
}
inline Result<double> HullWhite::mean(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_mean(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> HullWhite::variance(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_variance(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> HullWhite::covariance(double t, double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_hull_white_covariance(this, t, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> HullWhite::pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_hull_white_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> HullWhite::log_pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_hull_white_log_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> HullWhite::cdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_hull_white_cdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> HullWhite::upper_tail(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_hull_white_upper_tail(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> HullWhite::quantile(double t, double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_hull_white_quantile(this, t, r, tau, p, &out);
    return {status, out};
}
inline Result<double> HullWhite::negative_probability(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_hull_white_negative_probability(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::mean(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_mean(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::variance(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_variance(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::covariance(double t, double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_covariance(this, t, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::log_pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_log_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::cdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_cdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::upper_tail(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_upper_tail(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::quantile(double t, double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_quantile(this, t, r, tau, p, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::negative_probability(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_negative_probability(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> CirPlus::mean(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_mean(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> CirPlus::variance(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_variance(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> CirPlus::covariance(double t, double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_cir_plus_covariance(this, t, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> CirPlus::pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_plus_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> CirPlus::log_pdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_plus_log_pdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> CirPlus::cdf(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_plus_cdf(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> CirPlus::upper_tail(double t, double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_cir_plus_upper_tail(this, t, r, tau, x, &out);
    return {status, out};
}
inline Result<double> CirPlus::quantile(double t, double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_cir_plus_quantile(this, t, r, tau, p, &out);
    return {status, out};
}
inline Result<double> CirPlus::negative_probability(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_cir_plus_negative_probability(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> Affine::mean(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_affine_mean(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> Affine::variance(double t, double r, double tau) const {
    double out{};
    const sr_status status = sr_affine_variance(this, t, r, tau, &out);
    return {status, out};
}
inline Result<double> Ckls::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_ckls_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Ckls::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_ckls_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Ckls::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_ckls_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> Dothan::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_dothan_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Dothan::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_dothan_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Dothan::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_dothan_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> Dothan::pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_dothan_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Dothan::log_pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_dothan_log_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Dothan::cdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_dothan_cdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Dothan::upper_tail(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_dothan_upper_tail(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> Dothan::quantile(double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_dothan_quantile(this, r, tau, p, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::mean(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_mean(this, r, tau, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::variance(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_variance(this, r, tau, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::covariance(double r, double tau1, double tau2) const {
    double out{};
    const sr_status status = sr_jump_vasicek_covariance(this, r, tau1, tau2, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_jump_vasicek_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::log_pdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_jump_vasicek_log_pdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::cdf(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_jump_vasicek_cdf(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::upper_tail(double r, double tau, double x) const {
    double out{};
    const sr_status status = sr_jump_vasicek_upper_tail(this, r, tau, x, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::quantile(double r, double tau, double p) const {
    double out{};
    const sr_status status = sr_jump_vasicek_quantile(this, r, tau, p, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::negative_probability(double r, double tau) const {
    double out{};
    const sr_status status = sr_jump_vasicek_negative_probability(this, r, tau, &out);
    return {status, out};
}
inline Result<double> Curve::bond(View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_curve_bond(this, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> Curve::bond_risk(View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_curve_bond_risk(this, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> Curve::fra(double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_curve_fra(this, strike, start, end, &out);
    return {status, out};
}
inline Result<double> Curve::swap(double strike, View<const double> times_) const {
    double out{};
    const sr_status status = sr_curve_swap(this, strike, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> Curve::par_rate(View<const double> times_) const {
    double out{};
    const sr_status status = sr_curve_par_rate(this, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::bond(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_vasicek_bond(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> Vasicek::bond_risk(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_vasicek_bond_risk(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::fra(double r, double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_vasicek_fra(this, r, strike, start, end, &out);
    return {status, out};
}
inline Result<double> Vasicek::swap(double r, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_vasicek_swap(this, r, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::par_rate(double r, View<const double> times) const {
    double out{};
    const sr_status status = sr_vasicek_par_rate(this, r, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::bond(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_cir_bond(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> Cir::bond_risk(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_cir_bond_risk(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::fra(double r, double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_cir_fra(this, r, strike, start, end, &out);
    return {status, out};
}
inline Result<double> Cir::swap(double r, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_swap(this, r, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::par_rate(double r, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_par_rate(this, r, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::bond(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_merton_bond(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> Merton::bond_risk(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_merton_bond_risk(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::fra(double r, double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_merton_fra(this, r, strike, start, end, &out);
    return {status, out};
}
inline Result<double> Merton::swap(double r, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_merton_swap(this, r, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::par_rate(double r, View<const double> times) const {
    double out{};
    const sr_status status = sr_merton_par_rate(this, r, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::bond(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_hull_white_bond(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> HullWhite::bond_risk(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_hull_white_bond_risk(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::fra(double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_hull_white_fra(this, strike, start, end, &out);
    return {status, out};
}
inline Result<double> HullWhite::swap(double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_hull_white_swap(this, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::par_rate(View<const double> times) const {
    double out{};
    const sr_status status = sr_hull_white_par_rate(this, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::bond(View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_stepwise_hull_white_bond(this, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> StepwiseHullWhite::bond_risk(View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_stepwise_hull_white_bond_risk(this, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::fra(double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_fra(this, strike, start, end, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::swap(double strike, View<const double> times_) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_swap(this, strike, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::par_rate(View<const double> times_) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_par_rate(this, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::bond(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_cir_plus_bond(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> CirPlus::bond_risk(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_cir_plus_bond_risk(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::fra(double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_cir_plus_fra(this, strike, start, end, &out);
    return {status, out};
}
inline Result<double> CirPlus::swap(double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_plus_swap(this, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::par_rate(View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_plus_par_rate(this, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::bond(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_jump_vasicek_bond(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_bond_risk> JumpVasicek::bond_risk(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_bond_risk>()};
    sr_bond_risk out{};
    const sr_status status = sr_jump_vasicek_bond_risk(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::fra(double r, double strike, double start, double end) const {
    double out{};
    const sr_status status = sr_jump_vasicek_fra(this, r, strike, start, end, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::swap(double r, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_jump_vasicek_swap(this, r, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::par_rate(double r, View<const double> times) const {
    double out{};
    const sr_status status = sr_jump_vasicek_par_rate(this, r, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_vasicek_zcb_option(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> Vasicek::bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_vasicek_bond_option(this, r, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::cap(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_vasicek_cap(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::swaption(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_vasicek_swaption(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::rate_option(double r, uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_vasicek_rate_option(this, r, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Vasicek::zcb_sensitivities(double r, double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_vasicek_zcb_sensitivities(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Vasicek::bond_sensitivities(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_vasicek_bond_sensitivities(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> Vasicek::zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_vasicek_zcb_option_sensitivities(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> Cir::zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_cir_zcb_option(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> Cir::bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_cir_bond_option(this, r, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::cap(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_cap(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::swaption(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_swaption(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Cir::rate_option(double r, uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_cir_rate_option(this, r, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Cir::zcb_sensitivities(double r, double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_cir_zcb_sensitivities(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Cir::bond_sensitivities(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_cir_bond_sensitivities(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> Cir::zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_cir_zcb_option_sensitivities(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> Merton::zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_merton_zcb_option(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> Merton::bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_merton_bond_option(this, r, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::cap(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_merton_cap(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::swaption(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_merton_swaption(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> Merton::rate_option(double r, uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_merton_rate_option(this, r, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Merton::zcb_sensitivities(double r, double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_merton_zcb_sensitivities(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> Merton::bond_sensitivities(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_merton_bond_sensitivities(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> Merton::zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_merton_zcb_option_sensitivities(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> HullWhite::zcb_option(uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_hull_white_zcb_option(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> HullWhite::bond_option(uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_hull_white_bond_option(this, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::cap(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_hull_white_cap(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::swaption(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_hull_white_swaption(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::rate_option(uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_hull_white_rate_option(this, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> HullWhite::zcb_sensitivities(double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_hull_white_zcb_sensitivities(this, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> HullWhite::bond_sensitivities(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_hull_white_bond_sensitivities(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> HullWhite::zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_hull_white_zcb_option_sensitivities(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::zcb_option(uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_zcb_option(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::bond_option(uint32_t kind, double strike, double expiry, View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_stepwise_hull_white_bond_option(this, kind, strike, expiry, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::cap(uint32_t kind, double strike, View<const double> times_) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_cap(this, kind, strike, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::swaption(uint32_t kind, double strike, View<const double> times_) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_swaption(this, kind, strike, times_.data(), times_.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::rate_option(uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_rate_option(this, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> StepwiseHullWhite::zcb_sensitivities(double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_stepwise_hull_white_zcb_sensitivities(this, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> StepwiseHullWhite::bond_sensitivities(View<const double> times_, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_stepwise_hull_white_bond_sensitivities(this, times_.data(), amounts.data(), times_.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> StepwiseHullWhite::zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_stepwise_hull_white_zcb_option_sensitivities(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> CirPlus::zcb_option(uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_cir_plus_zcb_option(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> CirPlus::bond_option(uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_cir_plus_bond_option(this, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::cap(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_plus_cap(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::swaption(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_cir_plus_swaption(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::rate_option(uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_cir_plus_rate_option(this, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> CirPlus::zcb_sensitivities(double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_cir_plus_zcb_sensitivities(this, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> CirPlus::bond_sensitivities(View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_cir_plus_bond_sensitivities(this, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> CirPlus::zcb_option_sensitivities(uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_cir_plus_zcb_option_sensitivities(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::zcb_option(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_jump_vasicek_zcb_option(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> JumpVasicek::bond_option(double r, uint32_t kind, double strike, double expiry, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_jump_vasicek_bond_option(this, r, kind, strike, expiry, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::cap(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_jump_vasicek_cap(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::swaption(double r, uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_jump_vasicek_swaption(this, r, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> JumpVasicek::rate_option(double r, uint32_t kind, double strike, double expiry) const {
    double out{};
    const sr_status status = sr_jump_vasicek_rate_option(this, r, kind, strike, expiry, &out);
    return {status, out};
}
inline Result<sr_sensitivities> JumpVasicek::zcb_sensitivities(double r, double tau) const {
    sr_sensitivities out{};
    const sr_status status = sr_jump_vasicek_zcb_sensitivities(this, r, tau, &out);
    return {status, out};
}
inline Result<sr_sensitivities> JumpVasicek::bond_sensitivities(double r, View<const double> times, View<const double> amounts) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_sensitivities>()};
    sr_sensitivities out{};
    const sr_status status = sr_jump_vasicek_bond_sensitivities(this, r, times.data(), amounts.data(), times.size(), &out);
    return {status, out};
}
inline Result<sr_sensitivities> JumpVasicek::zcb_option_sensitivities(double r, uint32_t kind, double strike, double expiry, double maturity) const {
    sr_sensitivities out{};
    const sr_status status = sr_jump_vasicek_zcb_option_sensitivities(this, r, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<size_t> Simulation::workspace_len() const {
    size_t out{};
    const sr_status status = sr_simulation_workspace_len(this, &out);
    return {status, out};
}
inline Status Tally::merge_into(sr_tally &total) const {
    return sr_tally_merge_into(this, &total);
}
inline Result<sr_estimate> Tally::estimate() const {
    sr_estimate out{};
    const sr_status status = sr_tally_estimate(this, &out);
    return {status, out};
}
inline Result<size_t> Simulation::output_len() const {
    size_t out{};
    const sr_status status = sr_simulation_output_len(this, &out);
    return {status, out};
}
inline Result<size_t> Simulation::scenarios_len(size_t tenors_len) const {
    size_t out{};
    const sr_status status = sr_simulation_scenarios_len(this, tenors_len, &out);
    return {status, out};
}
inline Status Simulation::martingale_report(size_t tenors_len, View<const double> scenarios, View<const double> bond_prices, View<sr_martingale_row> out) const {
    return sr_simulation_martingale_report(this, tenors_len, scenarios.data(), scenarios.size(), bond_prices.data(), bond_prices.size(), out.data(), out.size());
}
inline Status Vasicek::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_vasicek_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Vasicek::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_vasicek_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Vasicek::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_vasicek_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Cir::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_cir_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Cir::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_cir_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Cir::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_cir_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Merton::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_merton_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Merton::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_merton_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Merton::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_merton_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status HullWhite::simulate(const sr_simulation &simulation, View<double> out) const {
    return sr_hull_white_simulate(this, &simulation, out.data(), out.size());
}
inline Status HullWhite::scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_hull_white_scenarios(this, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status HullWhite::monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_hull_white_monte_carlo(this, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status StepwiseHullWhite::simulate(const sr_simulation &simulation, View<double> out) const {
    return sr_stepwise_hull_white_simulate(this, &simulation, out.data(), out.size());
}
inline Status StepwiseHullWhite::scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_stepwise_hull_white_scenarios(this, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status StepwiseHullWhite::monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_stepwise_hull_white_monte_carlo(this, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status CirPlus::simulate(const sr_simulation &simulation, View<double> out) const {
    return sr_cir_plus_simulate(this, &simulation, out.data(), out.size());
}
inline Status CirPlus::scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_cir_plus_scenarios(this, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status CirPlus::monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_cir_plus_monte_carlo(this, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status G2::simulate(const sr_simulation &simulation, View<double> out) const {
    return sr_g2_simulate(this, &simulation, out.data(), out.size());
}
inline Status G2::scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_g2_scenarios(this, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status G2::monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_g2_monte_carlo(this, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Affine::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_affine_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Affine::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_affine_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Affine::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_affine_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Ckls::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_ckls_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Ckls::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_ckls_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Ckls::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_ckls_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Dothan::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_dothan_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Dothan::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_dothan_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Dothan::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_dothan_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status JumpVasicek::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_jump_vasicek_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status JumpVasicek::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_jump_vasicek_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status JumpVasicek::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_jump_vasicek_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Bdfs::simulate(const sr_bdfs_state &state, const sr_simulation &simulation, View<double> out) const {
    return sr_bdfs_simulate(this, &state, &simulation, out.data(), out.size());
}
inline Status Bdfs::scenarios(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_bdfs_scenarios(this, &state, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Bdfs::monte_carlo(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_bdfs_monte_carlo(this, &state, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Status Diffusion::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_diffusion_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Diffusion::scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, View<const double> tenors, double risk_price, View<double> out) const {
    return sr_diffusion_scenarios(this, r, &simulation, &inputs, tenors.data(), tenors.size(), risk_price, out.data(), out.size());
}
inline Status Diffusion::monte_carlo(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, View<double> workspace, sr_tally &tally) const {
    return sr_diffusion_monte_carlo(this, r, &simulation, &inputs, &run, workspace.data(), workspace.size(), &tally);
}
inline Result<size_t> Economy::record_len() const {
    size_t out{};
    const sr_status status = sr_economy_record_len(this, &out);
    return {status, out};
}
inline Result<size_t> Economy::scenarios_len(const sr_simulation &simulation) const {
    size_t out{};
    const sr_status status = sr_economy_scenarios_len(this, &simulation, &out);
    return {status, out};
}
inline Result<size_t> Economy::workspace_len(const sr_simulation &simulation) const {
    size_t out{};
    const sr_status status = sr_economy_workspace_len(this, &simulation, &out);
    return {status, out};
}
inline Result<size_t> Economy::validation_len(const sr_simulation &simulation, const sr_path_inputs &inputs, View<const sr_test_swaption> swaptions) const {
    size_t out{};
    const sr_status status = sr_economy_validation_len(this, &simulation, &inputs, swaptions.data(), swaptions.size(), &out);
    return {status, out};
}
inline Status Validation::add(const sr_simulation &simulation, View<const double> scenarios) const {
    return sr_validation_add(this, &simulation, scenarios.data(), scenarios.size());
}
inline Status Validation::merge_into(const sr_validation &total) const {
    return sr_validation_merge_into(this, &total);
}
inline Result<size_t> Validation::rows_len(uint32_t test) const {
    size_t out{};
    const sr_status status = sr_validation_rows_len(this, test, &out);
    return {status, out};
}
inline Status Validation::rows(uint32_t test, View<sr_validation_row> out) const {
    return sr_validation_rows(this, test, out.data(), out.size());
}
inline Status Validation::quantiles(uint32_t column, double p, View<sr_validation_row> out) const {
    return sr_validation_quantiles(this, column, p, out.data(), out.size());
}
inline Status Validation::adjust(const sr_simulation &simulation, View<double> scenarios) const {
    return sr_validation_adjust(this, &simulation, scenarios.data(), scenarios.size());
}
inline Status Vasicek::economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_vasicek_economy_scenarios(this, r, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> Vasicek::start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_vasicek_start_validation(this, r, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status Cir::economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_cir_economy_scenarios(this, r, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> Cir::start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_cir_start_validation(this, r, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status Merton::economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_merton_economy_scenarios(this, r, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> Merton::start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_merton_start_validation(this, r, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status HullWhite::economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_hull_white_economy_scenarios(this, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> HullWhite::start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_hull_white_start_validation(this, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status StepwiseHullWhite::economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_stepwise_hull_white_economy_scenarios(this, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> StepwiseHullWhite::start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_stepwise_hull_white_start_validation(this, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status CirPlus::economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_cir_plus_economy_scenarios(this, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> CirPlus::start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_cir_plus_start_validation(this, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status G2::economy_scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_g2_economy_scenarios(this, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> G2::start_validation(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_g2_start_validation(this, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status JumpVasicek::economy_scenarios(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_jump_vasicek_economy_scenarios(this, r, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> JumpVasicek::start_validation(double r, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_jump_vasicek_start_validation(this, r, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Status Bdfs::economy_scenarios(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<double> workspace, View<double> out) const {
    return sr_bdfs_economy_scenarios(this, &state, &simulation, &inputs, &economy, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<Validation> Bdfs::start_validation(const sr_bdfs_state &state, const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_economy &economy, View<const sr_test_swaption> swaptions, KeptView<double> memory) const {
    Validation out{};
    const sr_status status = sr_bdfs_start_validation(this, &state, &simulation, &inputs, &economy, swaptions.data(), swaptions.size(), memory.data(), memory.size(), &out);
    return {status, out};
}
inline Result<size_t> pde_workspace_len(const sr_pde_options &options) {
    size_t out{};
    const sr_status status = sr_pde_workspace_len(&options, &out);
    return {status, out};
}
inline Result<size_t> density_workspace_len(size_t cells) {
    size_t out{};
    const sr_status status = sr_density_workspace_len(cells, &out);
    return {status, out};
}
inline Result<sr_pde_price> Vasicek::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_vasicek_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Vasicek::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_vasicek_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Vasicek::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_vasicek_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Vasicek::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_vasicek_pde_payoff(this, r, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Vasicek::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_vasicek_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status Vasicek::stationary_density(double r, View<sr_cell> out) const {
    return sr_vasicek_stationary_density(this, r, out.data(), out.size());
}
inline Result<sr_pde_price> Cir::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_cir_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Cir::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_cir_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Cir::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_cir_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Cir::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_cir_pde_payoff(this, r, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Cir::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_cir_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status Cir::stationary_density(double r, View<sr_cell> out) const {
    return sr_cir_stationary_density(this, r, out.data(), out.size());
}
inline Result<sr_pde_price> Merton::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_merton_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Merton::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_merton_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Merton::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_merton_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Merton::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_merton_pde_payoff(this, r, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Merton::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_merton_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<sr_pde_price> HullWhite::pde_bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_hull_white_pde_bond(this, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> HullWhite::pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_hull_white_pde_bond_option(this, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> HullWhite::pde_swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_hull_white_pde_swaption(this, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> HullWhite::pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_hull_white_pde_payoff(this, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status HullWhite::fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_hull_white_fokker_planck(this, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<sr_pde_price> StepwiseHullWhite::pde_bond(View<const double> times_, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_stepwise_hull_white_pde_bond(this, times_.data(), amounts.data(), times_.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> StepwiseHullWhite::pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times_, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times_.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_stepwise_hull_white_pde_bond_option(this, kind, exercises.data(), exercises.size(), times_.data(), amounts.data(), times_.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> StepwiseHullWhite::pde_swaption(uint32_t kind, double strike, View<const double> times_, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_stepwise_hull_white_pde_swaption(this, kind, strike, times_.data(), times_.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> StepwiseHullWhite::pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_stepwise_hull_white_pde_payoff(this, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status StepwiseHullWhite::fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_stepwise_hull_white_fokker_planck(this, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<sr_pde_price> CirPlus::pde_bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_cir_plus_pde_bond(this, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> CirPlus::pde_bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_cir_plus_pde_bond_option(this, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> CirPlus::pde_swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_cir_plus_pde_swaption(this, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> CirPlus::pde_payoff(double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_cir_plus_pde_payoff(this, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status CirPlus::fokker_planck(double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_cir_plus_fokker_planck(this, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<sr_pde_price> Affine::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_affine_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Affine::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_affine_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Affine::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_affine_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Affine::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context_, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_affine_pde_payoff(this, r, expiry, payoff, context_, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Affine::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_affine_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<double> Ckls::zcb(double r, double tau, const sr_pde_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_ckls_zcb(this, r, tau, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Ckls::yield(double r, double tau, const sr_pde_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_ckls_yield(this, r, tau, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Ckls::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_ckls_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Ckls::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_ckls_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Ckls::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_ckls_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Ckls::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_ckls_pde_payoff(this, r, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Ckls::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_ckls_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status Ckls::stationary_density(double r, View<sr_cell> out) const {
    return sr_ckls_stationary_density(this, r, out.data(), out.size());
}
inline Result<double> Dothan::zcb(double r, double tau, const sr_pde_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_dothan_zcb(this, r, tau, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Dothan::yield(double r, double tau, const sr_pde_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_dothan_yield(this, r, tau, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Dothan::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_dothan_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Dothan::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_dothan_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Dothan::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_dothan_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Dothan::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_dothan_pde_payoff(this, r, expiry, payoff, context, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Dothan::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_dothan_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Result<sr_pde_price> Diffusion::pde_bond(double r, View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_diffusion_pde_bond(this, r, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Diffusion::pde_bond_option(double r, uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, const sr_pde_options &options, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_pde_price>()};
    sr_pde_price out{};
    const sr_status status = sr_diffusion_pde_bond_option(this, r, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Diffusion::pde_swaption(double r, uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_diffusion_pde_swaption(this, r, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_pde_price> Diffusion::pde_payoff(double r, double expiry, sr_payoff_callback payoff, void *context_, const sr_pde_options &options, View<double> workspace) const {
    sr_pde_price out{};
    const sr_status status = sr_diffusion_pde_payoff(this, r, expiry, payoff, context_, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Status Diffusion::fokker_planck(double r, double tau, View<double> workspace, View<sr_cell> out) const {
    return sr_diffusion_fokker_planck(this, r, tau, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status Diffusion::stationary_density(double r, View<sr_cell> out) const {
    return sr_diffusion_stationary_density(this, r, out.data(), out.size());
}
inline Result<size_t> Bdt::workspace_len(size_t steps_) {
    size_t out{};
    const sr_status status = sr_bdt_workspace_len(steps_, &out);
    return {status, out};
}
inline Result<Bdt> Bdt::fit(const sr_curve &curve, uint32_t kind, View<const double> times, View<const double> volatilities, double dt_, View<double> workspace, KeptView<sr_bdt_row> rows_) {
    if (volatilities.size() && volatilities.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<Bdt>()};
    Bdt out{};
    const sr_status status = sr_bdt_fit(&curve, kind, times.data(), volatilities.data(), times.size(), dt_, workspace.data(), workspace.size(), rows_.data(), rows_.size(), &out);
    return {status, out};
}
inline Result<double> Bdt::zcb(double tau, View<double> workspace) const {
    double out{};
    const sr_status status = sr_bdt_zcb(this, tau, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Bdt::bond(View<const double> times, View<const double> amounts, View<const sr_exercise> calls, View<const sr_exercise> puts, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_bdt_bond(this, times.data(), amounts.data(), times.size(), calls.data(), calls.size(), puts.data(), puts.size(), workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Bdt::bond_option(uint32_t kind, View<const sr_exercise> exercises, View<const double> times, View<const double> amounts, View<double> workspace) const {
    if (amounts.size() && amounts.size() != times.size()) return {SR_LENGTH_MISMATCH, detail::nan<double>()};
    double out{};
    const sr_status status = sr_bdt_bond_option(this, kind, exercises.data(), exercises.size(), times.data(), amounts.data(), times.size(), workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Bdt::swaption(uint32_t kind, double strike, View<const double> times, View<const double> exercise_times, View<double> workspace) const {
    double out{};
    const sr_status status = sr_bdt_swaption(this, kind, strike, times.data(), times.size(), exercise_times.data(), exercise_times.size(), workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Bdt::cap(uint32_t kind, double strike, View<const double> times, View<double> workspace) const {
    double out{};
    const sr_status status = sr_bdt_cap(this, kind, strike, times.data(), times.size(), workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<Vasicek> Vasicek::fit_ols(View<const double> rates, double dt) {
    Vasicek out{};
    const sr_status status = sr_vasicek_fit_ols(rates.data(), rates.size(), dt, &out);
    return {status, out};
}
inline Result<sr_fit> Vasicek::fit(View<const double> rates, View<const double> times, double dt, uint32_t correct_bias) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_fit>()};
    sr_fit out{};
    const sr_status status = sr_vasicek_fit(rates.data(), times.data(), rates.size(), dt, correct_bias, &out);
    return {status, out};
}
inline Result<sr_flagged_fit> Vasicek::fit_with(View<const double> rates, View<const double> times, double dt, uint32_t correct_bias, const sr_fit_options &options) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_flagged_fit>()};
    sr_flagged_fit out{};
    const sr_status status = sr_vasicek_fit_with(rates.data(), times.data(), rates.size(), dt, correct_bias, &options, &out);
    return {status, out};
}
inline Status Regression::set_memory(double memory) {
    return sr_regression_set_memory(this, memory);
}
inline Status Regression::add(double r) {
    return sr_regression_add(this, r);
}
inline Status Regression::mark_gap() {
    return sr_regression_mark_gap(this);
}
inline Result<Vasicek> Vasicek::fit_regression(const sr_regression &regression, double dt) {
    Vasicek out{};
    const sr_status status = sr_vasicek_fit_regression(&regression, dt, &out);
    return {status, out};
}
inline Result<sr_fit> Cir::fit(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_fit>()};
    sr_fit out{};
    const sr_status status = sr_cir_fit(rates.data(), times.data(), rates.size(), dt, shift, method, &out);
    return {status, out};
}
inline Result<sr_flagged_fit> Cir::fit_with(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method, const sr_fit_options &options) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_flagged_fit>()};
    sr_flagged_fit out{};
    const sr_status status = sr_cir_fit_with(rates.data(), times.data(), rates.size(), dt, shift, method, &options, &out);
    return {status, out};
}
inline Result<sr_fit> Ckls::fit(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_fit>()};
    sr_fit out{};
    const sr_status status = sr_ckls_fit(rates.data(), times.data(), rates.size(), dt, shift, method, &out);
    return {status, out};
}
inline Result<sr_flagged_fit> Ckls::fit_with(View<const double> rates, View<const double> times, double dt, double shift, uint32_t method, const sr_fit_options &options) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_flagged_fit>()};
    sr_flagged_fit out{};
    const sr_status status = sr_ckls_fit_with(rates.data(), times.data(), rates.size(), dt, shift, method, &options, &out);
    return {status, out};
}
inline Status check_yield_quotes(View<const double> taus, View<const double> yields, View<const double> weights, sr_quote_report &report) {
    if (yields.size() && yields.size() != taus.size()) return SR_LENGTH_MISMATCH;
    if (weights.size() && weights.size() != taus.size()) return SR_LENGTH_MISMATCH;
    return sr_check_yield_quotes(taus.data(), yields.data(), weights.data(), taus.size(), &report);
}
inline Result<double> Curve::quote_price(const sr_option_quote &quote, double shift) const {
    double out{};
    const sr_status status = sr_curve_quote_price(this, &quote, shift, &out);
    return {status, out};
}
inline Result<double> Curve::quote_volatility(const sr_option_quote &quote, double shift, uint32_t convention) const {
    double out{};
    const sr_status status = sr_curve_quote_volatility(this, &quote, shift, convention, &out);
    return {status, out};
}
inline Result<sr_calibration> HullWhite::calibrate(const sr_curve &curve_, View<const sr_option_quote> quotes, View<const double> weights, const sr_calibration_options &options, View<double> residuals) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_hull_white_calibrate(&curve_, quotes.data(), weights.data(), quotes.size(), &options, residuals.data(), residuals.size(), &out);
    return {status, out};
}
inline Result<sr_calibration> HullWhite::calibrate_quotes(const sr_curve &curve_, View<const sr_option_quote> quotes, View<const double> weights, View<const double> shifts, uint32_t measure, const sr_calibration_options &options, View<double> residuals, sr_quote_report &report) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    if (shifts.size() && shifts.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_hull_white_calibrate_quotes(&curve_, quotes.data(), weights.data(), shifts.data(), quotes.size(), measure, &options, residuals.data(), residuals.size(), &report, &out);
    return {status, out};
}
inline Result<sr_calibration> Vasicek::calibrate(View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) {
    if (yields.size() && yields.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    if (weights.size() && weights.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_vasicek_calibrate(taus.data(), yields.data(), weights.data(), taus.size(), &options, residuals.data(), residuals.size(), &out);
    return {status, out};
}
inline Result<sr_calibration> Vasicek::calibrate_risk_price(double r, View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) const {
    if (yields.size() && yields.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    if (weights.size() && weights.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_vasicek_calibrate_risk_price(this, r, taus.data(), yields.data(), weights.data(), taus.size(), &options, residuals.data(), residuals.size(), &out);
    return {status, out};
}
inline Result<sr_calibration> Cir::calibrate(View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) {
    if (yields.size() && yields.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    if (weights.size() && weights.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_cir_calibrate(taus.data(), yields.data(), weights.data(), taus.size(), &options, residuals.data(), residuals.size(), &out);
    return {status, out};
}
inline Result<sr_calibration> Cir::calibrate_risk_price(double r, View<const double> taus, View<const double> yields, View<const double> weights, const sr_calibration_options &options, View<double> residuals) const {
    if (yields.size() && yields.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    if (weights.size() && weights.size() != taus.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_cir_calibrate_risk_price(this, r, taus.data(), yields.data(), weights.data(), taus.size(), &options, residuals.data(), residuals.size(), &out);
    return {status, out};
}
inline Status Trade::check(sr_trade_fault &fault) const {
    return sr_trade_check(this, &fault);
}
inline Result<double> Curve::trade_par_rate(Optional<sr_curve> forecast, const sr_trade &trade) const {
    double out{};
    const sr_status status = sr_curve_trade_par_rate(this, forecast.get(), &trade, &out);
    return {status, out};
}
inline Result<double> Curve::trade_quote_price(Optional<sr_curve> forecast, const sr_trade_quote &quote) const {
    double out{};
    const sr_status status = sr_curve_trade_quote_price(this, forecast.get(), &quote, &out);
    return {status, out};
}
inline Result<double> Curve::trade_quote_volatility(Optional<sr_curve> forecast, const sr_trade_quote &quote, uint32_t convention) const {
    double out{};
    const sr_status status = sr_curve_trade_quote_volatility(this, forecast.get(), &quote, convention, &out);
    return {status, out};
}
inline Result<size_t> StepwiseHullWhite::calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, 0};
    size_t out{};
    const sr_status status = sr_stepwise_hull_white_calibration_workspace_len(quotes.data(), weights.data(), quotes.size(), &fit, &out);
    return {status, out};
}
inline Result<sr_stepwise_calibration> StepwiseHullWhite::calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit, View<double> workspace, View<double> times_, View<double> sigmas_, View<double> residuals, sr_quote_report &report) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_stepwise_calibration>()};
    sr_stepwise_calibration out{};
    const sr_status status = sr_stepwise_hull_white_calibrate(&curve_, forecast.get(), quotes.data(), weights.data(), quotes.size(), &fit, workspace.data(), workspace.size(), times_.data(), times_.size(), sigmas_.data(), sigmas_.size(), residuals.data(), residuals.size(), &report, &out);
    return {status, out};
}
inline Result<sr_trade_price> StepwiseHullWhite::market_risk(Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_stepwise_calibration_options &fit, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas, sr_quote_report &report) const {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_trade_price>()};
    sr_trade_price out{};
    const sr_status status = sr_stepwise_hull_white_market_risk(this, forecast.get(), quotes.data(), weights.data(), quotes.size(), &fit, &trade, &options, workspace.data(), workspace.size(), discount_deltas.data(), discount_deltas.size(), forecast_deltas.data(), forecast_deltas.size(), vegas.data(), vegas.size(), &report, &out);
    return {status, out};
}
inline Result<size_t> Vasicek::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_vasicek_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Vasicek::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_vasicek_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Vasicek::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_vasicek_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Vasicek::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_vasicek_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Cir::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_cir_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Cir::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_cir_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Cir::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_cir_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Cir::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_cir_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Merton::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_merton_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Merton::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_merton_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Merton::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_merton_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Merton::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_merton_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> HullWhite::trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_hull_white_trade_workspace_len(this, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> HullWhite::trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_hull_white_trade_price(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> HullWhite::trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_hull_white_trade_spread(this, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> HullWhite::trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_hull_white_trade_duration(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_price> HullWhite::trade_risk(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas) const {
    sr_trade_price out{};
    const sr_status status = sr_hull_white_trade_risk(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), discount_deltas.data(), discount_deltas.size(), forecast_deltas.data(), forecast_deltas.size(), vegas.data(), vegas.size(), &out);
    return {status, out};
}
inline Result<size_t> StepwiseHullWhite::trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_stepwise_hull_white_trade_workspace_len(this, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> StepwiseHullWhite::trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_stepwise_hull_white_trade_price(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> StepwiseHullWhite::trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_stepwise_hull_white_trade_spread(this, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> StepwiseHullWhite::trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_stepwise_hull_white_trade_duration(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_price> StepwiseHullWhite::trade_risk(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace, View<double> discount_deltas, View<double> forecast_deltas, View<double> vegas) const {
    sr_trade_price out{};
    const sr_status status = sr_stepwise_hull_white_trade_risk(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), discount_deltas.data(), discount_deltas.size(), forecast_deltas.data(), forecast_deltas.size(), vegas.data(), vegas.size(), &out);
    return {status, out};
}
inline Result<size_t> CirPlus::trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_cir_plus_trade_workspace_len(this, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> CirPlus::trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_cir_plus_trade_price(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> CirPlus::trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_cir_plus_trade_spread(this, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> CirPlus::trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_cir_plus_trade_duration(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> G2::trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_g2_trade_workspace_len(this, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> G2::trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_g2_trade_price(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> G2::trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_g2_trade_spread(this, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> G2::trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_g2_trade_duration(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Affine::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_affine_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Affine::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_affine_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Affine::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_affine_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Affine::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_affine_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Ckls::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_ckls_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Ckls::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_ckls_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Ckls::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_ckls_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Ckls::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_ckls_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Dothan::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_dothan_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Dothan::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_dothan_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Dothan::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_dothan_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Dothan::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_dothan_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> BlackKarasinski::trade_workspace_len(const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_black_karasinski_trade_workspace_len(this, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> BlackKarasinski::trade_price(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_black_karasinski_trade_price(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> BlackKarasinski::trade_spread(Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_black_karasinski_trade_spread(this, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> BlackKarasinski::trade_duration(Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_black_karasinski_trade_duration(this, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<size_t> Diffusion::trade_workspace_len(double r, const sr_trade &trade, const sr_trade_options &options) const {
    size_t out{};
    const sr_status status = sr_diffusion_trade_workspace_len(this, r, &trade, &options, &out);
    return {status, out};
}
inline Result<sr_trade_price> Diffusion::trade_price(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_price out{};
    const sr_status status = sr_diffusion_trade_price(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> Diffusion::trade_spread(double r, Optional<sr_curve> forecast, const sr_trade &trade, double clean_price, const sr_trade_options &options, View<double> workspace) const {
    double out{};
    const sr_status status = sr_diffusion_trade_spread(this, r, forecast.get(), &trade, clean_price, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<sr_trade_duration> Diffusion::trade_duration(double r, Optional<sr_curve> forecast, const sr_trade &trade, const sr_trade_options &options, View<double> workspace) const {
    sr_trade_duration out{};
    const sr_status status = sr_diffusion_trade_duration(this, r, forecast.get(), &trade, &options, workspace.data(), workspace.size(), &out);
    return {status, out};
}
inline Result<double> G2::zcb_option(uint32_t kind, double strike, double expiry, double maturity) const {
    double out{};
    const sr_status status = sr_g2_zcb_option(this, kind, strike, expiry, maturity, &out);
    return {status, out};
}
inline Result<double> G2::cap(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_g2_cap(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<double> G2::swaption(uint32_t kind, double strike, View<const double> times) const {
    double out{};
    const sr_status status = sr_g2_swaption(this, kind, strike, times.data(), times.size(), &out);
    return {status, out};
}
inline Result<size_t> G2::calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, 0};
    size_t out{};
    const sr_status status = sr_g2_calibration_workspace_len(quotes.data(), weights.data(), quotes.size(), &out);
    return {status, out};
}
inline Result<sr_g2_calibration> G2::calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_g2_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_g2_calibration>()};
    sr_g2_calibration out{};
    const sr_status status = sr_g2_calibrate(&curve_, forecast.get(), quotes.data(), weights.data(), quotes.size(), &options, workspace.data(), workspace.size(), residuals.data(), residuals.size(), &report, &out);
    return {status, out};
}
inline Result<sr_jump_fit> JumpVasicek::fit(View<const double> rates, View<const double> times, double dt, uint32_t jumps_, uint32_t clock) {
    if (times.size() && times.size() != rates.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_jump_fit>()};
    sr_jump_fit out{};
    const sr_status status = sr_jump_vasicek_fit(rates.data(), times.data(), rates.size(), dt, jumps_, clock, &out);
    return {status, out};
}
inline Result<size_t> BlackKarasinski::paths_workspace_len(const sr_simulation &simulation, uint32_t nodes) const {
    size_t out{};
    const sr_status status = sr_black_karasinski_paths_workspace_len(this, &simulation, nodes, &out);
    return {status, out};
}
inline Status BlackKarasinski::simulate(const sr_simulation &simulation, uint32_t nodes, View<double> workspace, View<double> out) const {
    return sr_black_karasinski_simulate(this, &simulation, nodes, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status BlackKarasinski::scenarios(const sr_simulation &simulation, const sr_path_inputs &inputs, double risk_price, uint32_t nodes, View<double> workspace, View<double> out) const {
    return sr_black_karasinski_scenarios(this, &simulation, &inputs, risk_price, nodes, workspace.data(), workspace.size(), out.data(), out.size());
}
inline Status BlackKarasinski::monte_carlo(const sr_simulation &simulation, const sr_path_inputs &inputs, const sr_monte_carlo &run, uint32_t nodes, View<double> workspace, sr_tally &tally) const {
    return sr_black_karasinski_monte_carlo(this, &simulation, &inputs, &run, nodes, workspace.data(), workspace.size(), &tally);
}
inline Result<size_t> BlackKarasinski::calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights, const sr_trade_options &pricing) const {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, 0};
    size_t out{};
    const sr_status status = sr_black_karasinski_calibration_workspace_len(this, quotes.data(), weights.data(), quotes.size(), &pricing, &out);
    return {status, out};
}
inline Result<sr_calibration> BlackKarasinski::calibrate(Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_trade_options &pricing, const sr_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report) const {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_calibration>()};
    sr_calibration out{};
    const sr_status status = sr_black_karasinski_calibrate(this, forecast.get(), quotes.data(), weights.data(), quotes.size(), &pricing, &options, workspace.data(), workspace.size(), residuals.data(), residuals.size(), &report, &out);
    return {status, out};
}
inline Result<double> CirPlus::shift(double t) const {
    double out{};
    const sr_status status = sr_cir_plus_shift(this, t, &out);
    return {status, out};
}
inline Result<sr_rate_floor> CirPlus::rate_floor(double horizon) const {
    sr_rate_floor out{};
    const sr_status status = sr_cir_plus_rate_floor(this, horizon, &out);
    return {status, out};
}
inline Result<size_t> CirPlus::calibration_workspace_len(View<const sr_trade_quote> quotes, View<const double> weights) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, 0};
    size_t out{};
    const sr_status status = sr_cir_plus_calibration_workspace_len(quotes.data(), weights.data(), quotes.size(), &out);
    return {status, out};
}
inline Result<sr_cir_plus_calibration> CirPlus::calibrate(const sr_curve &curve_, Optional<sr_curve> forecast, View<const sr_trade_quote> quotes, View<const double> weights, const sr_cir_plus_calibration_options &options, View<double> workspace, View<double> residuals, sr_quote_report &report) {
    if (weights.size() && weights.size() != quotes.size()) return {SR_LENGTH_MISMATCH, detail::nan<sr_cir_plus_calibration>()};
    sr_cir_plus_calibration out{};
    const sr_status status = sr_cir_plus_calibrate(&curve_, forecast.get(), quotes.data(), weights.data(), quotes.size(), &options, workspace.data(), workspace.size(), residuals.data(), residuals.size(), &report, &out);
    return {status, out};
}
inline Result<Series> Series::read(View<const uint8_t> bytes, uint32_t unit, const sr_series_options &options, View<double> times, View<double> rates) {
    Series out{};
    const sr_status status = sr_series_read(bytes.data(), bytes.size(), unit, &options, times.data(), times.size(), rates.data(), rates.size(), &out);
    return {status, out};
}
inline Result<Series> Series::read_with(View<const uint8_t> bytes, uint32_t unit, const sr_series_options &options, const sr_row_options &row_options, View<double> times, View<double> rates) {
    Series out{};
    const sr_status status = sr_series_read_with(bytes.data(), bytes.size(), unit, &options, &row_options, times.data(), times.size(), rates.data(), rates.size(), &out);
    return {status, out};
}
inline Result<size_t> Series::columns(View<const uint8_t> bytes, View<uint8_t> text) {
    size_t out{};
    const sr_status status = sr_series_columns(bytes.data(), bytes.size(), text.data(), text.size(), &out);
    return {status, out};
}
inline Status RegressionF32::set_memory(float memory) {
    return sr_regression_set_memory_f32(this, memory);
}
inline Status RegressionF32::add(float r) {
    return sr_regression_add_f32(this, r);
}
inline Status RegressionF32::mark_gap() {
    return sr_regression_mark_gap_f32(this);
}
inline Result<VasicekF32> VasicekF32::fit_regression(const sr_regression_f32 &regression, float dt) {
    VasicekF32 out{};
    const sr_status status = sr_vasicek_fit_regression_f32(&regression, dt, &out);
    return {status, out};
}
inline Result<size_t> SimulationF32::output_len() const {
    size_t out{};
    const sr_status status = sr_simulation_output_len_f32(this, &out);
    return {status, out};
}
inline Result<float> StepperF32::next() {
    float out{};
    const sr_status status = sr_stepper_next_f32(this, &out);
    return {status, out};
}
inline Result<float> VasicekF32::zcb(float r, float tau) const {
    float out{};
    const sr_status status = sr_vasicek_zcb_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> VasicekF32::yield(float r, float tau) const {
    float out{};
    const sr_status status = sr_vasicek_yield_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> VasicekF32::forward(float r, float tau) const {
    float out{};
    const sr_status status = sr_vasicek_forward_f32(this, r, tau, &out);
    return {status, out};
}
inline Status VasicekF32::zcb_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_zcb_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status VasicekF32::zcb_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_zcb_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Status VasicekF32::yield_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_yield_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status VasicekF32::yield_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_yield_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Status VasicekF32::forward_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_forward_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status VasicekF32::forward_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_vasicek_forward_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<float> VasicekF32::mean(float r, float tau) const {
    float out{};
    const sr_status status = sr_vasicek_mean_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> VasicekF32::variance(float r, float tau) const {
    float out{};
    const sr_status status = sr_vasicek_variance_f32(this, r, tau, &out);
    return {status, out};
}
inline Status VasicekF32::simulate(float r, const sr_simulation_f32 &simulation, View<float> out) const {
    return sr_vasicek_simulate_f32(this, r, &simulation, out.data(), out.size());
}
inline Result<StepperF32> VasicekF32::stepper(float r, float dt, uint64_t seed, uint64_t path) const {
    StepperF32 out{};
    const sr_status status = sr_vasicek_stepper_f32(this, r, dt, seed, path, &out);
    return {status, out};
}
inline Result<float> CirF32::zcb(float r, float tau) const {
    float out{};
    const sr_status status = sr_cir_zcb_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> CirF32::yield(float r, float tau) const {
    float out{};
    const sr_status status = sr_cir_yield_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> CirF32::forward(float r, float tau) const {
    float out{};
    const sr_status status = sr_cir_forward_f32(this, r, tau, &out);
    return {status, out};
}
inline Status CirF32::zcb_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_zcb_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status CirF32::zcb_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_zcb_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Status CirF32::yield_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_yield_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status CirF32::yield_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_yield_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Status CirF32::forward_batch(float r, View<const float> taus, View<float> out) const {
    if (out.size() < taus.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_forward_batch_f32(this, r, taus.data(), taus.size(), out.data());
}
inline Status CirF32::forward_batch_rates(View<const float> rates, float tau, View<float> out) const {
    if (out.size() < rates.size()) return SR_OUTPUT_TOO_SHORT;
    return sr_cir_forward_batch_rates_f32(this, rates.data(), rates.size(), tau, out.data());
}
inline Result<float> CirF32::mean(float r, float tau) const {
    float out{};
    const sr_status status = sr_cir_mean_f32(this, r, tau, &out);
    return {status, out};
}
inline Result<float> CirF32::variance(float r, float tau) const {
    float out{};
    const sr_status status = sr_cir_variance_f32(this, r, tau, &out);
    return {status, out};
}
inline Status CirF32::simulate(float r, const sr_simulation_f32 &simulation, View<float> out) const {
    return sr_cir_simulate_f32(this, r, &simulation, out.data(), out.size());
}
inline Result<StepperF32> CirF32::stepper(float r, float dt, uint64_t seed, uint64_t path) const {
    StepperF32 out{};
    const sr_status status = sr_cir_stepper_f32(this, r, dt, seed, path, &out);
    return {status, out};
}

#ifdef SHORTRATE_HEAP
// A curve with arrays of its own. It may be copied and moved.
class OwnedCurve {
public:
    // As Curve::build, from any arrays. After a failure the curve is as it was.
    Status build(View<const double> times, View<const double> quotes, uint32_t kind, uint32_t interpolation) {
        std::vector<double> own_times(times.data(), times.data() + times.size());
        std::vector<double> zero_rates(times.size());
        const Status outcome = Curve::build(own_times, quotes, kind, interpolation, zero_rates);
        if (outcome.ok()) {
            times_.swap(own_times);
            zero_rates_.swap(zero_rates);
            interpolation_ = interpolation;
        }
        return outcome;
    }

    // Valid until this curve is built again or destroyed.
    Curve view() const & noexcept {
        return {times_.data(), zero_rates_.data(), static_cast<uint32_t>(times_.size()), interpolation_};
    }
    Curve view() const && = delete;

private:
    std::vector<double> times_, zero_rates_;
    uint32_t interpolation_ = 0;
};

// An engine's scratch memory, as in `Workspace workspace(pde_workspace_len({}))`. It is empty if the length was
// refused, and the engine then gives a status.
class Workspace {
public:
    explicit Workspace(const Result<std::size_t> &len) : doubles_(*len) {}
    explicit Workspace(std::size_t len) : doubles_(len) {}
    double *data() noexcept { return doubles_.data(); }
    std::size_t size() const noexcept { return doubles_.size(); }

private:
    std::vector<double> doubles_;
};
#endif

}  // namespace shortrate

#pragma pop_macro("Status")

#endif
