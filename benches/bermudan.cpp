// A 1y x 9y Bermudan payer swaption under Hull-White. Each side gets its fastest grid within the tolerance.
#include "harness.hpp"

#include <ql/currencies/europe.hpp>
#include <ql/exercise.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/pricingengines/swaption/fdhullwhiteswaptionengine.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/thirty360.hpp>
#include <vector>

namespace bench {
namespace {

namespace ql = QuantLib;

// QuantLib's value on a 3200 x 3200 grid, from tests/reference/quantlib_bermudans.csv.
constexpr double converged = 0.046881988;
constexpr double kappa = 0.05, sigma = 0.01, rate = 0.03;

using Pricer = std::function<double(unsigned intervals, unsigned steps)>;

Side fastest(const char *name, const Pricer &price, double tolerance) {
    Side best{name, 1, [] { return NAN; }};
    double best_time = INFINITY, answer;
    for (unsigned intervals : {16, 24, 32, 48, 64, 96, 128, 192, 256, 384})
        for (unsigned steps : {10, 20, 40, 80, 160}) {
            Side side{name, 1, [=] { return price(intervals, steps); }};
            double time = nanoseconds_per_unit(side, answer);
            if (std::fabs(answer - converged) <= tolerance && time < best_time) best = side, best_time = time;
        }
    return best;
}

double ours(unsigned intervals, unsigned steps) {
    static const double times[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    static std::vector<double> workspace(8192);
    sr_hull_white model{kappa, sigma, {times, &rate, 1, SR_LINEAR_ZERO}};
    sr_pde_options options{0, intervals, steps, 0, 0};
    sr_pde_price result;
    check(sr_hull_white_pde_swaption(&model, SR_PAYER, rate, times, 10, nullptr, 0, &options, workspace.data(),
                                     workspace.size(), &result));
    return result.price;
}

Pricer quantlib() {
    const ql::Date today(15, ql::January, 2020);
    const ql::Thirty360 days(ql::Thirty360::BondBasis);
    const ql::Period year(1, ql::Years);
    ql::Settings::instance().evaluationDate() = today;
    ql::Handle<ql::YieldTermStructure> curve(ql::ext::make_shared<ql::FlatForward>(today, rate, days));
    auto index = ql::ext::make_shared<ql::IborIndex>("index", year, 0, ql::EURCurrency(), ql::NullCalendar(),
                                                     ql::Unadjusted, false, days, curve);
    ql::Schedule dates(today + year, today + 10 * year, year, ql::NullCalendar(), ql::Unadjusted, ql::Unadjusted,
                       ql::DateGeneration::Backward, false);
    auto swap = ql::ext::make_shared<ql::VanillaSwap>(ql::Swap::Payer, 1, dates, rate, days, dates, index, 0, days);
    auto exercise = ql::ext::make_shared<ql::BermudanExercise>(std::vector<ql::Date>(dates.begin(), dates.end() - 1));
    auto swaption = ql::ext::make_shared<ql::Swaption>(swap, exercise);
    auto model = ql::ext::make_shared<ql::HullWhite>(curve, kappa, sigma);
    return [=](unsigned intervals, unsigned steps) {
        swaption->setPricingEngine(ql::ext::make_shared<ql::FdHullWhiteSwaptionEngine>(model, steps, intervals));
        return swaption->NPV();
    };
}

}  // namespace

void bermudan() {
    compare("Bermudan swaption to 1e-5", fastest("shortrate", ours, 1e-5), fastest("QuantLib FD engine", quantlib(), 1e-5), 2e-5);
    compare("Bermudan swaption to 1e-6", fastest("shortrate", ours, 1e-6), fastest("QuantLib FD engine", quantlib(), 1e-6), 2e-6);
}

}  // namespace bench
