// QuantLib's side of trades.cpp.
#include <ql/currencies/europe.hpp>
#include <ql/exercise.hpp>
#include <ql/experimental/callablebonds/treecallablebondengine.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/math/optimization/levenbergmarquardt.hpp>
#include <ql/models/shortrate/calibrationhelpers/swaptionhelper.hpp>
#include <ql/models/shortrate/onefactormodels/gsr.hpp>
#include <ql/models/shortrate/onefactormodels/hullwhite.hpp>
#include <ql/pricingengines/swaption/gaussian1dswaptionengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/yield/discountcurve.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/actual364.hpp>
#include <vector>

#include "trades.hpp"

namespace bench::desk {
namespace {

namespace ql = QuantLib;

// Whole weeks are QuantLib's cheapest dates: it steps through a period of days one day at a time.
constexpr int weeks_in_year = 52, days_in_year = 7 * weeks_in_year;
const ql::Date today(15, ql::January, 2020);

ql::Date date(int year) { return today + year * days_in_year; }

ql::Handle<ql::YieldTermStructure> curve(double spread) {
    std::vector<ql::Date> dates;
    std::vector<double> discounts;
    for (int year = 0; year <= pillars; year++) {
        dates.push_back(date(year));
        discounts.push_back(std::exp(-(zero_rate(year) + spread) * year));
    }
    const auto made = ql::ext::make_shared<ql::DiscountCurve>(dates, discounts, ql::Actual364());
    // The range check would cost more than the look-up.
    made->enableExtrapolation();
    return ql::Handle<ql::YieldTermStructure>(made);
}

}  // namespace

std::function<double()> peer_bermudan(int years, int points, double deviations) {
    ql::Settings::instance().evaluationDate() = today;
    const ql::Actual364 days;
    const auto discount = curve(0);
    const auto index = ql::ext::make_shared<ql::IborIndex>("index", ql::Period(weeks_in_year / 2, ql::Weeks), 0, ql::EURCurrency(),
                                                           ql::NullCalendar(), ql::Unadjusted, false, days, curve(basis));
    std::vector<ql::Date> expiries;
    for (int year = 1; year < years; year++) expiries.push_back(date(year));
    const std::vector<ql::Date> steps(expiries.begin(), expiries.end() - 1);
    const auto model = ql::ext::make_shared<ql::Gsr>(discount, steps, std::vector<double>(expiries.size(), 0.01), kappa, years);
    const auto engine = ql::ext::make_shared<ql::Gaussian1dSwaptionEngine>(model, points, deviations);

    std::vector<ql::ext::shared_ptr<ql::BlackCalibrationHelper>> helpers;
    ql::ext::shared_ptr<ql::Swaption> bermudan;
    for (int year = 1; year < years; year++) {
        // The peer's volatilities run on years of 365 days.
        const double volatility = normal_volatility(year, years - year) * std::sqrt(365.0 / days_in_year);
        const auto helper = ql::ext::make_shared<ql::SwaptionHelper>(
            date(year), date(years), ql::Handle<ql::Quote>(ql::ext::make_shared<ql::SimpleQuote>(volatility)), index,
            ql::Period(weeks_in_year, ql::Weeks), days, days, discount, ql::BlackCalibrationHelper::RelativePriceError,
            ql::Null<double>(), 1, ql::Normal);
        helper->setPricingEngine(engine);
        helpers.push_back(helper);
        if (year > 1) continue;
        // The helper's swap is a receiver.
        const auto receiver = helper->underlyingSwap();
        const auto payer = ql::ext::make_shared<ql::VanillaSwap>(ql::Swap::Payer, 1, receiver->fixedSchedule(), receiver->fixedRate(),
                                                                 days, receiver->floatingSchedule(), index, 0, days);
        bermudan = ql::ext::make_shared<ql::Swaption>(payer, ql::ext::make_shared<ql::BermudanExercise>(expiries));
    }
    bermudan->setPricingEngine(engine);

    // A tighter one changes no price.
    constexpr double tolerance = 1e-3;
    const ql::Array start = model->params();
    return [=] {
        ql::LevenbergMarquardt method(1e-8, tolerance, tolerance);
        model->setParams(start);
        model->calibrateVolatilitiesIterative(helpers, method, ql::EndCriteria(100, 10, tolerance, tolerance, tolerance));
        return bermudan->NPV();
    };
}

std::function<double()> peer_spread(int steps) {
    ql::Settings::instance().evaluationDate() = today;
    const ql::Actual364 days;
    const auto discount = curve(0);
    std::vector<ql::Date> dates;
    ql::CallabilitySchedule calls;
    for (int year = 0; year <= bond_years; year++) dates.push_back(date(year));
    for (int year = first_call; year < bond_years; year++) {
        const ql::Bond::Price par(100, ql::Bond::Price::Clean);
        calls.push_back(ql::ext::make_shared<ql::Callability>(par, ql::Callability::Call, date(year)));
    }
    const ql::Schedule schedule(dates, ql::NullCalendar(), ql::Unadjusted, ql::Unadjusted, ql::Period(ql::Annual),
                                ql::DateGeneration::Forward, false);
    const auto bond = ql::ext::make_shared<ql::CallableFixedRateBond>(0, 100, schedule, std::vector<double>{coupon_rate}, days,
                                                                      ql::Unadjusted, 100, today, calls);
    const auto model = ql::ext::make_shared<ql::HullWhite>(discount, kappa, bond_sigma);
    bond->setPricingEngine(ql::ext::make_shared<ql::TreeCallableFixedRateBondEngine>(model, steps));
    // The search stops at 0.01 bp.
    return [=] { return bond->OAS(bond_price, discount, days, ql::Continuous, ql::NoFrequency, today, 1e-6); };
}

}  // namespace bench::desk
