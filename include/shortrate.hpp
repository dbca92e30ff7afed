// shortrate for C++17: value types and views over the C ABI. MIT OR Apache-2.0.
// Generated from shortrate.h by `make generated`; do not edit. See that header for each function's rules.
#ifndef SHORTRATE_HPP
#define SHORTRATE_HPP

#include <cstddef>
#include <cstring>
#include <iterator>
#include <type_traits>
#include <utility>

#include "shortrate.h"

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#include <exception>
#define SHORTRATE_EXCEPTIONS 1
#endif

namespace shortrate {

#ifdef SHORTRATE_EXCEPTIONS
class Error : public std::exception {
public:
    explicit Error(sr_status status) noexcept : status_(status) {}
    sr_status status() const noexcept { return status_; }
    const char *what() const noexcept override { return sr_status_message(status_); }

private:
    sr_status status_;
};
#endif

// The outcome of a call that fills a buffer.
class [[nodiscard]] Status {
public:
    constexpr Status(sr_status status) noexcept : status_(status) {}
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
    constexpr Result(sr_status status, const T &value) noexcept : Status(status), value_(value) {}
    // Never throws. After a failure this is what the C function left: NaN, for a double.
    constexpr T operator*() const noexcept { return value_; }
    constexpr const T *operator->() const noexcept { return &value_; }
#ifdef SHORTRATE_EXCEPTIONS
    // Throws Error after a failure.
    T value() const { return check(), value_; }
#endif

private:
    T value_;
};

// A pointer and a length, from any contiguous container. It owns nothing.
template <class T>
class View {
public:
    constexpr View() noexcept = default;
    constexpr View(T *data, std::size_t size) noexcept : data_(data), size_(size) {}
    template <class Container, class Element = std::remove_pointer_t<decltype(std::data(std::declval<Container &>()))>,
              class = std::enable_if_t<std::is_convertible_v<Element (*)[], T (*)[]>>>
    constexpr View(Container &&container) : data_(std::data(container)), size_(std::size(container)) {}
    constexpr T *data() const noexcept { return size_ ? data_ : nullptr; }
    constexpr std::size_t size() const noexcept { return size_; }

private:
    T *data_ = nullptr;
    std::size_t size_ = 0;
};

namespace detail {
// A value whose doubles are all NaN, for a call that the wrapper itself refuses.
template <class T>
T nan() noexcept {
    T value;
    std::memset(static_cast<void *>(&value), 0xFF, sizeof value);
    return value;
}
}  // namespace detail

using Coefficients = sr_coefficients;
struct Cir;
struct Simulation;
struct Vasicek;

struct Cir : sr_cir {
    constexpr Cir(const sr_cir &c = {}) : sr_cir(c) {}
    constexpr Cir(double kappa_, double theta_, double sigma_) : sr_cir{kappa_, theta_, sigma_} {}
    Result<sr_coefficients> coefficients(double tau) const;
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<double> long_yield() const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Result<Cir> to_risk_neutral(double pi) const;
    Result<Cir> to_real_world(double pi) const;
    Result<uint32_t> feller() const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> stationary_mean() const;
    Result<double> stationary_variance() const;
    Result<double> half_life() const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
};

struct Simulation : sr_simulation {
    constexpr Simulation(const sr_simulation &c = {}) : sr_simulation(c) {}
    constexpr Simulation(uint64_t seed_, uint64_t first_path_, uint64_t paths_, double horizon_, uint32_t steps_, uint32_t scheme_, uint32_t sampling_, uint32_t record_every_) : sr_simulation{seed_, first_path_, paths_, horizon_, steps_, scheme_, sampling_, record_every_} {}
    Result<size_t> output_len() const;
};

struct Vasicek : sr_vasicek {
    constexpr Vasicek(const sr_vasicek &c = {}) : sr_vasicek(c) {}
    constexpr Vasicek(double kappa_, double theta_, double sigma_) : sr_vasicek{kappa_, theta_, sigma_} {}
    Result<sr_coefficients> coefficients(double tau) const;
    Result<double> zcb(double r, double tau) const;
    Result<double> yield(double r, double tau) const;
    Result<double> forward(double r, double tau) const;
    Result<double> long_yield() const;
    Status zcb_batch(double r, View<const double> taus, View<double> out) const;
    Status zcb_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status yield_batch(double r, View<const double> taus, View<double> out) const;
    Status yield_batch_rates(View<const double> rates, double tau, View<double> out) const;
    Status forward_batch(double r, View<const double> taus, View<double> out) const;
    Status forward_batch_rates(View<const double> rates, double tau, View<double> out) const;
    static Result<Vasicek> fit_ols(View<const double> rates, double dt);
    Result<Vasicek> to_risk_neutral(double lambda) const;
    Result<Vasicek> to_real_world(double lambda) const;
    Result<double> mean(double r, double tau) const;
    Result<double> variance(double r, double tau) const;
    Result<double> covariance(double r, double tau1, double tau2) const;
    Result<double> stationary_mean() const;
    Result<double> stationary_variance() const;
    Result<double> half_life() const;
    Status simulate(double r, const sr_simulation &simulation, View<double> out) const;
};

inline Result<sr_coefficients> Vasicek::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_vasicek_coefficients(this, tau, &out);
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
inline Result<double> Vasicek::long_yield() const {
    double out{};
    const sr_status status = sr_vasicek_long_yield(this, &out);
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
inline Result<sr_coefficients> Cir::coefficients(double tau) const {
    sr_coefficients out{};
    const sr_status status = sr_cir_coefficients(this, tau, &out);
    return {status, out};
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
inline Result<double> Cir::long_yield() const {
    double out{};
    const sr_status status = sr_cir_long_yield(this, &out);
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
inline Result<Vasicek> Vasicek::fit_ols(View<const double> rates, double dt) {
    Vasicek out{};
    const sr_status status = sr_vasicek_fit_ols(rates.data(), rates.size(), dt, &out);
    return {status, out};
}
inline Result<Vasicek> Vasicek::to_risk_neutral(double lambda) const {
    Vasicek out{};
    const sr_status status = sr_vasicek_to_risk_neutral(this, lambda, &out);
    return {status, out};
}
inline Result<Vasicek> Vasicek::to_real_world(double lambda) const {
    Vasicek out{};
    const sr_status status = sr_vasicek_to_real_world(this, lambda, &out);
    return {status, out};
}
inline Result<Cir> Cir::to_risk_neutral(double pi) const {
    Cir out{};
    const sr_status status = sr_cir_to_risk_neutral(this, pi, &out);
    return {status, out};
}
inline Result<Cir> Cir::to_real_world(double pi) const {
    Cir out{};
    const sr_status status = sr_cir_to_real_world(this, pi, &out);
    return {status, out};
}
inline Result<uint32_t> Cir::feller() const {
    uint32_t out{};
    const sr_status status = sr_cir_feller(this, &out);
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
inline Result<double> Vasicek::half_life() const {
    double out{};
    const sr_status status = sr_vasicek_half_life(this, &out);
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
inline Result<double> Cir::half_life() const {
    double out{};
    const sr_status status = sr_cir_half_life(this, &out);
    return {status, out};
}
inline Result<size_t> Simulation::output_len() const {
    size_t out{};
    const sr_status status = sr_simulation_output_len(this, &out);
    return {status, out};
}
inline Status Vasicek::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_vasicek_simulate(this, r, &simulation, out.data(), out.size());
}
inline Status Cir::simulate(double r, const sr_simulation &simulation, View<double> out) const {
    return sr_cir_simulate(this, r, &simulation, out.data(), out.size());
}

}  // namespace shortrate

#endif
