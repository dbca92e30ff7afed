// The market of the trades' benchmarks, and QuantLib's side of them. tools/reference/desk.py has the same market.
#pragma once

#include <cmath>
#include <functional>

namespace bench::desk {

// Both curves have yearly pillars, and are log-linear.
constexpr int pillars = 60;
constexpr double kappa = 0.03, basis = 0.002;

inline double zero_rate(double t) { return 0.034 - 0.012 * std::exp(-t / 6); }

inline double normal_volatility(double expiry, double tenor) {
    return 0.0055 + 0.003 * std::exp(-0.04 * expiry - 0.03 * tenor);
}

// A bond with yearly coupons, callable at par on their dates, under a constant sigma.
constexpr int bond_years = 30, first_call = 5;
constexpr double coupon_rate = 0.04, bond_price = 95, bond_sigma = 0.008;

// Each builds its instruments, and returns the job to time.
// Calibrates to the co-terminal swaptions, and prices the yearly Bermudan payer at the first one's par rate.
// The grid has `points` on each side, which span that many `deviations`.
std::function<double()> peer_bermudan(int years, int points, double deviations);
std::function<double()> peer_spread(int steps);

}  // namespace bench::desk
