// Caps, swaptions, their volatilities and calibration, on a curve of 150 yearly pillars.
#include <ql/currencies/europe.hpp>
#include <ql/exercise.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/math/optimization/levenbergmarquardt.hpp>
#include <ql/models/shortrate/calibrationhelpers/caphelper.hpp>
#include <ql/models/shortrate/calibrationhelpers/swaptionhelper.hpp>
#include <ql/models/shortrate/onefactormodels/coxingersollross.hpp>
#include <ql/models/shortrate/onefactormodels/hullwhite.hpp>
#include <ql/pricingengines/blackformula.hpp>
#include <ql/pricingengines/capfloor/analyticcapfloorengine.hpp>
#include <ql/pricingengines/swaption/jamshidianswaptionengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/yield/zerocurve.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/actual360.hpp>
#include <string>
#include <vector>

#include "harness.hpp"

namespace bench {
namespace {

namespace ql = QuantLib;
using ql::ext::shared_ptr;
using Times = std::vector<double>;

constexpr int pillars = 150;
// Years of 360 days make every period a whole number of days, under QuantLib's cheapest day count.
constexpr int days_in_year = 360;
constexpr double kappa = 0.03, sigma = 0.008, r = 0.03;
constexpr sr_vasicek vasicek{0.3, 0.05, 0.02};
constexpr sr_cir cir{0.3, 0.05, 0.1};

double zero_rate(double t) { return 0.034 - 0.012 * std::exp(-t / 6); }

// The same curve for both sides.
struct Market {
    Times times, zero_rates;
    sr_curve curve;
    ql::Date today{15, ql::January, 2020};
    ql::Actual360 days;
    ql::Handle<ql::YieldTermStructure> peer;

    Market() {
        ql::Settings::instance().evaluationDate() = today;
        std::vector<ql::Date> dates{today};
        Times rates{zero_rate(1)};
        for (int year = 1; year <= pillars; year++) {
            times.push_back(year);
            zero_rates.push_back(zero_rate(year));
            dates.push_back(date(year));
            rates.push_back(zero_rate(year));
        }
        curve = {times.data(), zero_rates.data(), pillars, SR_LINEAR_ZERO};
        peer = ql::Handle<ql::YieldTermStructure>(ql::ext::make_shared<ql::ZeroCurve>(dates, rates, days));
        peer->enableExtrapolation();
    }

    ql::Date date(double t) const { return today + static_cast<int>(std::lround(t * days_in_year)); }

    ql::Period period(const Times &schedule) const { return {static_cast<int>(date(schedule[1]) - date(schedule[0])), ql::Days}; }

    shared_ptr<ql::IborIndex> index(const Times &schedule) const {
        return ql::ext::make_shared<ql::IborIndex>("index", period(schedule), 0, ql::EURCurrency(), ql::NullCalendar(),
                                          ql::Unadjusted, false, days, peer);
    }

    ql::Schedule dates(const Times &schedule) const {
        return {date(schedule.front()), date(schedule.back()), period(schedule), ql::NullCalendar(),
                ql::Unadjusted, ql::Unadjusted, ql::DateGeneration::Forward, false};
    }

    double par_rate(const Times &schedule) const {
        double rate;
        check(sr_curve_par_rate(&curve, schedule.data(), schedule.size(), &rate));
        return rate;
    }
};

Times schedule(double start, double step, int periods) {
    Times times;
    for (int i = 0; i <= periods; i++) times.push_back(start + step * i);
    return times;
}

// Expiries and tenors of 1 to 10 years.
std::vector<Times> swaption_matrix(int payments_a_year) {
    std::vector<Times> matrix;
    for (int expiry = 1; expiry <= 10; expiry++)
        for (int tenor = 1; tenor <= 10; tenor++)
            matrix.push_back(schedule(expiry, 1.0 / payments_a_year, tenor * payments_a_year));
    return matrix;
}

// Caps of 1 to 10 years, without the period that has been fixed.
std::vector<Times> cap_strip(int payments_a_year) {
    std::vector<Times> caps;
    const double step = 1.0 / payments_a_year;
    for (int years = 1; years <= 10; years++) caps.push_back(schedule(step, step, years * payments_a_year - 1));
    return caps;
}

// The mean of `value(i)` over `count` instruments.
Side each(const char *name, size_t count, std::function<double(size_t)> value) {
    return {name, static_cast<double>(count), [=] {
                double sum = 0;
                for (size_t i = 0; i < count; i++) sum += value(i);
                return sum / count;
            }};
}

// Where there is no peer: our own time at two sizes. Each side returns its miss from a known answer.
void compare_sizes(const std::string &work, const Side &usual, const Side &larger, double tolerance) {
    compare(work.c_str(), usual, larger, tolerance, 5);
    if (!(std::fabs(usual.run()) <= tolerance)) {
        std::fprintf(stderr, "bench: %s misses its answer\n", work.c_str());
        std::exit(1);
    }
}

using Pricer = std::function<sr_status(double strike, const Times &, double *)>;
using EngineMaker = std::function<shared_ptr<ql::PricingEngine>()>;
using InstrumentMaker = shared_ptr<ql::Instrument> (*)(const Market &, double strike, const Times &);

shared_ptr<ql::Instrument> peer_swaption(const Market &market, double strike, const Times &times) {
    const ql::Schedule dates = market.dates(times);
    auto swap = ql::ext::make_shared<ql::VanillaSwap>(ql::Swap::Payer, 1, dates, strike, market.days, dates,
                                                      market.index(times), 0, market.days);
    return ql::ext::make_shared<ql::Swaption>(swap, ql::ext::make_shared<ql::EuropeanExercise>(dates.startDate()));
}

shared_ptr<ql::Instrument> peer_cap(const Market &market, double strike, const Times &times) {
    const ql::Leg leg = ql::IborLeg(market.dates(times), market.index(times)).withNotionals(1);
    return ql::ext::make_shared<ql::Cap>(leg, Times{strike});
}

// Each of the peer's instruments has an engine of its own, whose arguments are filled in before the clock starts.
void compare_prices(const std::string &work, const Market &market, const std::vector<Times> &schedules, const Pricer &ours,
                    InstrumentMaker instrument, const EngineMaker &engine) {
    Times strikes;
    std::vector<shared_ptr<ql::PricingEngine>> engines;
    for (const Times &times : schedules) {
        // Up to 1% from the money.
        strikes.push_back(market.par_rate(times) + 0.005 * (static_cast<int>(strikes.size() % 7 % 5) - 2));
        engines.push_back(engine());
        instrument(market, strikes.back(), times)->setupArguments(engines.back()->getArguments());
    }
    const Side our_side = each("", schedules.size(), [&](size_t i) {
        double price;
        check(ours(strikes[i], schedules[i], &price));
        return price;
    });
    const Side peer_side = each("QuantLib", schedules.size(), [&](size_t i) {
        engines[i]->calculate();
        return dynamic_cast<const ql::Instrument::results &>(*engines[i]->getResults()).value;
    });
    // The peer finds the critical rate to 1e-8.
    compare(work.c_str(), our_side, peer_side, 2e-8, 30);
}

// `bond_option` prices a put at par, from its expiry and its cash flows.
template <class BondOption>
void compare_model(const std::string &name, const Market &market, shared_ptr<ql::OneFactorAffineModel> peer,
                   const Pricer &swaption, const Pricer &cap, BondOption bond_option) {
    const EngineMaker jamshidian = [&] { return ql::ext::make_shared<ql::JamshidianSwaptionEngine>(peer, market.peer); };
    const EngineMaker analytic = [&] { return ql::ext::make_shared<ql::AnalyticCapFloorEngine>(peer, market.peer); };
    // A payer swaption is a put on the fixed leg, at par.
    Times amounts;
    const Pricer put = [&](double coupon, const Times &times, double *price) {
        amounts.assign(times.size() - 1, coupon * (times[1] - times[0]));
        amounts.back() += 1;
        return bond_option(times[0], &times[1], amounts.data(), amounts.size(), price);
    };
    compare_prices(name + " swaption, 10 x 10", market, swaption_matrix(1), swaption, peer_swaption, jamshidian);
    compare_prices("  with 10 times the payments", market, swaption_matrix(10), swaption, peer_swaption, jamshidian);
    compare_prices(name + " bond option", market, swaption_matrix(2), put, peer_swaption, jamshidian);
    compare_prices("  with 10 times the payments", market, swaption_matrix(20), put, peer_swaption, jamshidian);
    compare_prices(name + " cap, 1 to 10 years", market, cap_strip(4), cap, peer_cap, analytic);
    compare_prices("  with 10 times the payments", market, cap_strip(40), cap, peer_cap, analytic);
}

// `state` is the model, and then its short rate if it needs one.
template <class Call, class BondOption, class... State>
void compare_options(const std::string &name, const Market &market, shared_ptr<ql::OneFactorAffineModel> peer, Call swaption,
                     Call cap, BondOption bond_option, State... state) {
    const auto pricer = [=](Call call) -> Pricer {
        return [=](double strike, const Times &times, double *price) {
            return call(state..., SR_CALL, strike, times.data(), times.size(), price);
        };
    };
    compare_model(name, market, peer, pricer(swaption), pricer(cap), [=](double expiry, auto... flows_and_price) {
        return bond_option(state..., SR_PUT, 1, expiry, flows_and_price...);
    });
}

// Options on a forward of 3%, struck from 1% to 6%, that expire in 1 to 10 years.
void compare_volatilities(const char *work, uint32_t convention, double volatility) {
    constexpr size_t count = 1000;
    constexpr double forward = 0.03;
    const auto strike = [](size_t i) { return 0.01 + 0.0005 * (i / 10); };
    const auto expiry = [](size_t i) { return 1.0 + i % 10; };
    Times prices(count);
    for (size_t i = 0; i < count; i++)
        check(sr_forward_option(SR_CALL, strike(i), forward, expiry(i), convention, volatility, &prices[i]));
    const Side ours = each("", count, [&](size_t i) {
        double found;
        check(sr_forward_option_volatility(SR_CALL, strike(i), forward, expiry(i), convention, prices[i], &found));
        return found;
    });
    const Side peer = each("QuantLib", count, [&](size_t i) {
        if (convention == SR_NORMAL)
            return ql::bachelierBlackFormulaImpliedVol(ql::Option::Call, strike(i), forward, expiry(i), prices[i]);
        const double spread =
            ql::blackFormulaImpliedStdDev(ql::Option::Call, strike(i), forward, prices[i], 1, 0, ql::Null<double>(), 1e-12);
        return spread / std::sqrt(expiry(i));
    });
    compare(work, ours, peer, 1e-9);
}

void compare_cap_volatilities(const char *work, const Market &market, int payments_a_year) {
    constexpr double volatility = 0.3, strike = 0.03;
    const std::vector<Times> caps = cap_strip(payments_a_year);
    Times prices(caps.size());
    std::vector<shared_ptr<ql::CapFloor>> peers;
    for (size_t i = 0; i < caps.size(); i++) {
        check(sr_curve_cap_from_volatility(&market.curve, SR_CALL, strike, caps[i].data(), caps[i].size(), SR_BLACK, volatility,
                                           &prices[i]));
        peers.push_back(ql::ext::dynamic_pointer_cast<ql::CapFloor>(peer_cap(market, strike, caps[i])));
    }
    const Side ours = each("", caps.size(), [&](size_t i) {
        double found;
        check(sr_curve_cap_volatility(&market.curve, SR_CALL, strike, caps[i].data(), caps[i].size(), SR_BLACK, prices[i],
                                      &found));
        return found;
    });
    // The peer's volatilities run on years of 365 days.
    const Side peer = each("QuantLib", caps.size(), [&](size_t i) {
        return peers[i]->impliedVolatility(prices[i], market.peer, 0.2, 1e-12) * std::sqrt(days_in_year / 365.0);
    });
    compare(work, ours, peer, 1e-9);
}

// At the money. The normal volatilities have a hump, which one factor misses by a few basis points, as it does a market's.
std::vector<sr_option_quote> quotes(const Market &market, const std::vector<Times> &schedules, uint32_t instrument,
                                    uint32_t convention) {
    std::vector<sr_option_quote> all;
    for (const Times &times : schedules) {
        const double middle = 0.5 * (times.front() + times.back());
        const double normal =
            0.0088 * std::exp(-0.025 * middle) - 0.0015 * std::exp(-0.7 * middle) + 0.0002 * std::sin(3.0 * all.size());
        sr_option_quote quote{instrument, SR_CALL, SR_NORMAL, 0, market.par_rate(times), normal, times.data(), times.size()};
        check(sr_curve_quote_volatility(&market.curve, &quote, 0, convention, &quote.value));
        quote.convention = convention;
        all.push_back(quote);
    }
    return all;
}

// The peer starts once, from its default parameters. Both sides return sigma, which moves with kappa.
void compare_calibrations(const char *work, const Market &market, const std::vector<Times> &schedules, uint32_t instrument,
                          uint32_t convention, uint32_t measure) {
    const std::vector<sr_option_quote> ours = quotes(market, schedules, instrument, convention);
    const auto model = ql::ext::make_shared<ql::HullWhite>(market.peer);
    const ql::Array start = model->params();
    const auto error = measure == SR_BY_OWN_TERMS ? ql::BlackCalibrationHelper::ImpliedVolError
                                                  : ql::BlackCalibrationHelper::RelativePriceError;
    const auto type = convention == SR_NORMAL ? ql::Normal : ql::ShiftedLognormal;
    std::vector<shared_ptr<ql::CalibrationHelper>> helpers;
    for (size_t i = 0; i < ours.size(); i++) {
        const Times &times = schedules[i];
        // The peer's volatilities run on years of 365 days.

        const ql::Handle<ql::Quote> volatility(ql::ext::make_shared<ql::SimpleQuote>(ours[i].value * std::sqrt(365.0 / days_in_year)));
        shared_ptr<ql::BlackCalibrationHelper> helper;
        if (instrument == SR_SWAPTION_VOLATILITY) {
            helper = ql::ext::make_shared<ql::SwaptionHelper>(market.date(times.front()), market.date(times.back()),
                                                              volatility, market.index(times), market.period(times),
                                                              market.days, market.days, market.peer, error,
                                                              ql::Null<double>(), 1, type);
            helper->setPricingEngine(ql::ext::make_shared<ql::JamshidianSwaptionEngine>(model));
        } else {
            const ql::Period length(static_cast<int>(market.date(times.back()) - market.today), ql::Days);
            helper = ql::ext::make_shared<ql::CapHelper>(length, volatility, market.index(times), ql::Quarterly, market.days,
                                                         false, market.peer, error, type);
            helper->setPricingEngine(ql::ext::make_shared<ql::AnalyticCapFloorEngine>(model));
        }
        helpers.push_back(helper);
    }
    const Side our_side{"", 1, [&] {
                            sr_quote_report report;
                            sr_calibration fit;
                            check(sr_hull_white_calibrate_quotes(&market.curve, ours.data(), nullptr, nullptr, ours.size(),
                                                                 measure, nullptr, nullptr, 0, &report, &fit));
                            return fit.sigma;
                        }};
    const Side peer_side{"QuantLib", 1, [&] {
                             ql::LevenbergMarquardt method;
                             model->setParams(start);
                             model->calibrate(helpers, method, ql::EndCriteria(400, 100, 1e-8, 1e-8, 1e-8));
                             return model->sigma();
                         }};
    compare(work, our_side, peer_side, instrument == SR_SWAPTION_VOLATILITY ? 1e-6 : 1e-5, 3);
}

// A fit to `count` yields up to 30 years, which the model made to within 3 bp. Returns any rms error above the model's own.
template <class Model, class Yield, class Calibrate>
Side yield_fit(const char *name, int count, const Model &model, Yield yield, Calibrate calibrate) {
    Times taus(count), yields(count);
    double squares = 0;
    for (int i = 0; i < count; i++) {
        const double noise = 0.0003 * std::sin(2.0 * i);
        taus[i] = 30 * std::pow((i + 1.0) / count, 2);
        check(yield(&model, r, taus[i], &yields[i]));
        yields[i] += noise;
        squares += noise * noise;
    }
    return {name, 1, [=] {
                sr_calibration fit;
                check(calibrate(taus.data(), yields.data(), nullptr, count, nullptr, nullptr, 0, &fit));
                return std::max(0.0, fit.rms_error - std::sqrt(squares / count));
            }};
}

}  // namespace

void options() {
    const Market market;
    const sr_hull_white hull_white{kappa, sigma, market.curve};
    compare_options("Hull-White", market, ql::ext::make_shared<ql::HullWhite>(market.peer, kappa, sigma), sr_hull_white_swaption,
                    sr_hull_white_cap, sr_hull_white_bond_option, &hull_white);
    compare_options("Vasicek", market, ql::ext::make_shared<ql::Vasicek>(r, vasicek.kappa, vasicek.theta, vasicek.sigma),
                    sr_vasicek_swaption, sr_vasicek_cap, sr_vasicek_bond_option, &vasicek, r);
    compare_options("CIR", market, ql::ext::make_shared<ql::CoxIngersollRoss>(r, cir.theta, cir.kappa, cir.sigma),
                    sr_cir_swaption, sr_cir_cap, sr_cir_bond_option, &cir, r);

    compare_volatilities("implied Black volatility", SR_BLACK, 0.3);
    compare_volatilities("implied normal volatility", SR_NORMAL, 0.008);
    compare_cap_volatilities("a cap's Black volatility", market, 4);
    compare_cap_volatilities("  with 10 times the payments", market, 40);

    const std::vector<Times> matrix = swaption_matrix(1);
    compare_calibrations("Hull-White from 100 normal vols", market, matrix, SR_SWAPTION_VOLATILITY, SR_NORMAL, SR_BY_OWN_TERMS);
    compare_calibrations("Hull-White from 100 Black vols", market, matrix, SR_SWAPTION_VOLATILITY, SR_BLACK, SR_BY_OWN_TERMS);
    compare_calibrations("  by relative price", market, matrix, SR_SWAPTION_VOLATILITY, SR_BLACK, SR_BY_RELATIVE_PRICE);
    compare_calibrations("  with 10 times the payments", market, swaption_matrix(10), SR_SWAPTION_VOLATILITY, SR_BLACK,
                         SR_BY_RELATIVE_PRICE);
    compare_calibrations("Hull-White from 10 caps", market, cap_strip(4), SR_CAP_VOLATILITY, SR_BLACK, SR_BY_OWN_TERMS);

    compare_sizes("Vasicek from 15 yields", yield_fit("", 15, vasicek, sr_vasicek_yield, sr_vasicek_calibrate),
                  yield_fit("ours from 150", 150, vasicek, sr_vasicek_yield, sr_vasicek_calibrate), 0);
    compare_sizes("CIR from 15 yields", yield_fit("", 15, cir, sr_cir_yield, sr_cir_calibrate),
                  yield_fit("ours from 150", 150, cir, sr_cir_yield, sr_cir_calibrate), 0);
}

}  // namespace bench
