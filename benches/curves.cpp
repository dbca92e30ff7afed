// Jobs on a curve of 150 yearly pillars, in nanoseconds each.
#include <numeric>
#include <ql/models/shortrate/onefactormodels/hullwhite.hpp>
#include <ql/termstructures/yield/discountcurve.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include <random>
#include <string>
#include <vector>

#include "harness.hpp"

namespace bench {
namespace {

namespace ql = QuantLib;

constexpr unsigned pillars = 150, count = 1800, repeats = 5;
constexpr double kappa = 0.05, sigma = 0.008, r = 0.03;

double usual_rate(double time) { return 0.034 - 0.012 * std::exp(-time / 9); }

// The mean of `price` over the maturities.
template <class Price>
Side each(const char *name, const std::vector<double> &taus, Price price) {
    return {name, count * repeats, [&taus, price] {
                double sum = 0;
                for (unsigned repeat = 0; repeat < repeats; repeat++)
                    for (double tau : taus) sum += price(tau);
                return sum / (count * repeats);
            }};
}

Side batch(const sr_curve &curve, const std::vector<double> &taus) {
    return {"", count * repeats, [&, out = std::vector<double>(count)]() mutable {
                for (unsigned repeat = 0; repeat < repeats; repeat++) check(sr_curve_zcb_batch(&curve, taus.data(), count, out.data()));
                return std::accumulate(out.begin(), out.end(), 0.0) / count;
            }};
}

// Returns by how much the curve misses par on its last bond.
Side from_par_yields(const char *name, unsigned n, double spacing) {
    std::vector<double> times(n), yields(n);
    for (unsigned i = 0; i < n; i++) {
        times[i] = (i + 1) * spacing;
        yields[i] = usual_rate(times[i]);
    }
    std::vector<double> dates, amounts;
    for (double date = times.back(); date > 0; date -= 0.5) {
        dates.push_back(date);
        amounts.push_back(std::min(date, 0.5) * yields.back());
    }
    amounts.front() += 1;
    sr_curve curve;
    std::vector<double> zero_rates(n);
    const auto build = [=](std::vector<double> &rates, sr_curve &built) {
        check(sr_curve_build(times.data(), yields.data(), n, SR_SEMIANNUAL_PAR_YIELDS, SR_MONOTONE_CUBIC, rates.data(), n, &built));
    };
    build(zero_rates, curve);
    double price;
    check(sr_curve_bond(&curve, dates.data(), amounts.data(), dates.size(), &price));
    return {name, 1, [=]() mutable {
                build(zero_rates, curve);
                return price - 1;
            }};
}

}  // namespace

void curves() {
    std::vector<double> times, zero_rates, discounts{1};
    std::vector<ql::Date> dates{ql::Date(1, ql::January, 2025)};
    for (unsigned year = 1; year <= pillars; year++) {
        times.push_back(year);
        zero_rates.push_back(usual_rate(year));
        discounts.push_back(std::exp(-zero_rates.back() * year));
        dates.push_back(dates.front() + 365 * year);
    }
    const sr_curve curve{times.data(), zero_rates.data(), pillars, SR_LOG_LINEAR_DISCOUNT};
    const auto peer = ql::ext::make_shared<ql::DiscountCurve>(dates, discounts, ql::Actual365Fixed());
    peer->enableExtrapolation();

    std::vector<double> monthly(count);
    for (unsigned month = 0; month < count; month++) monthly[month] = (month + 0.5) / 12;
    std::vector<double> shuffled = monthly;
    std::shuffle(shuffled.begin(), shuffled.end(), std::mt19937(1));
    for (const std::vector<double> *taus : {&monthly, &shuffled}) {
        const std::string order = taus == &monthly ? "" : ", shuffled";
        const Side peer_discounts = each("QuantLib", *taus, [&](double tau) { return peer->discount(tau); });
        compare(("one discount factor" + order).c_str(), each("", *taus, [&](double tau) {
                    double price;
                    check(sr_curve_zcb(&curve, tau, &price));
                    return price;
                }), peer_discounts, 1e-13, 50);
        compare(("discount factors in a batch" + order).c_str(), batch(curve, *taus), peer_discounts, 1e-13, 50);
    }

    // From a date between pillars. QuantLib takes the forward there by a difference, which costs it some digits.
    const sr_hull_white model{kappa, sigma, curve};
    const ql::HullWhite peer_model(ql::Handle<ql::YieldTermStructure>(peer), kappa, sigma);
    compare("one Hull-White bond", each("", monthly, [&](double tau) {
                double price;
                check(sr_hull_white_zcb(&model, 2.5, r, tau, &price));
                return price;
            }), each("QuantLib", monthly, [&](double tau) { return peer_model.discountBond(2.5, 2.5 + tau, r); }), 1e-10, 50);

    compare("cubic curve from 150 par yields", from_par_yields("", 150, 1), from_par_yields("our time for 15", 15, 1), 1e-12);
    compare("the same, no two on one schedule", from_par_yields("", 150, 1.0007), from_par_yields("our time for 15", 15, 1.0007), 1e-12);
}

}  // namespace bench
