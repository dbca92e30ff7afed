// A 1y x 9y Bermudan payer swaption under Black-Karasinski: our default grid against QuantLib's tree of 1,000 steps.
#include "harness.hpp"

#include <ql/currencies/europe.hpp>
#include <ql/exercise.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/models/shortrate/onefactormodels/blackkarasinski.hpp>
#include <ql/pricingengines/swaption/treeswaptionengine.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/thirty360.hpp>
#include <vector>

namespace bench {
namespace {

namespace ql = QuantLib;

// By quadrature: the first row of tests/reference/black_karasinski.csv.
constexpr double converged = 0.0411849598756;
constexpr double kappa = 0.05, sigma = 0.3, rate = 0.03;
constexpr size_t periods = 9;

double ours() {
    static const double pillar = 1;
    static std::vector<double> workspace;
    sr_period fixed[periods] = {}, floating[periods] = {};
    sr_right rights[periods] = {};
    for (size_t i = 0; i < periods; i++) {
        floating[i].start = rights[i].start = rights[i].end = double(i + 1);
        floating[i].end = floating[i].payment = double(i + 2);
        floating[i].fraction = floating[i].notional = floating[i].gearing = 1;
        fixed[i] = floating[i];
        fixed[i].rate = rate;
        rights[i].kind = SR_BUY;
    }
    const sr_leg legs[] = {{fixed, periods, SR_PAY, SR_FIXED_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE},
                           {floating, periods, SR_RECEIVE, SR_TERM_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE}};
    const sr_trade trade{legs, 2, rights, periods};
    const sr_black_karasinski model{kappa, sigma, 0, {&pillar, &rate, 1, SR_LINEAR_ZERO}};
    size_t len;
    check(sr_black_karasinski_trade_workspace_len(&model, &trade, nullptr, &len));
    workspace.resize(len);
    sr_trade_price found;
    check(sr_black_karasinski_trade_price(&model, nullptr, &trade, nullptr, workspace.data(), len, &found));
    return std::fabs(found.price - converged) <= 1e-6 ? found.price : NAN;
}

// The tree is fitted to the curve in each price, as our grid is.
std::function<double()> quantlib() {
    const ql::Date today(15, ql::January, 2020);
    const ql::Thirty360 days(ql::Thirty360::BondBasis);
    const ql::Period year(1, ql::Years);
    ql::Settings::instance().evaluationDate() = today;
    ql::Handle<ql::YieldTermStructure> curve(ql::ext::make_shared<ql::FlatForward>(today, rate, days));
    curve->enableExtrapolation();
    auto index = ql::ext::make_shared<ql::IborIndex>("index", year, 0, ql::EURCurrency(), ql::NullCalendar(),
                                                     ql::Unadjusted, false, days, curve);
    ql::Schedule dates(today + year, today + 10 * year, year, ql::NullCalendar(), ql::Unadjusted, ql::Unadjusted,
                       ql::DateGeneration::Backward, false);
    auto swap = ql::ext::make_shared<ql::VanillaSwap>(ql::Swap::Payer, 1, dates, rate, days, dates, index, 0, days);
    auto exercise = ql::ext::make_shared<ql::BermudanExercise>(std::vector<ql::Date>(dates.begin(), dates.end() - 1));
    auto swaption = ql::ext::make_shared<ql::Swaption>(swap, exercise);
    auto model = ql::ext::make_shared<ql::BlackKarasinski>(curve, kappa, sigma);
    return [=] {
        swaption->setPricingEngine(ql::ext::make_shared<ql::TreeSwaptionEngine>(model, 1000));
        return swaption->NPV();
    };
}

}  // namespace

void black_karasinski() {
    // The tolerance is the tree's own error.
    compare("Black-Karasinski Bermudan to 1e-6", {"shortrate", 1, ours}, {"QuantLib tree, 1000 steps", 1, quantlib()}, 5e-5, 3);
}

}  // namespace bench
