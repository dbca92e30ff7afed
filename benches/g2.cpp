// G2++ against QuantLib: a European swaption, a calibration to 100 quotes, and a 10-year Bermudan.
#include "harness.hpp"

#include <ql/currencies/europe.hpp>
#include <ql/exercise.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/math/optimization/levenbergmarquardt.hpp>
#include <ql/models/shortrate/calibrationhelpers/swaptionhelper.hpp>
#include <ql/models/shortrate/twofactormodels/g2.hpp>
#include <ql/pricingengines/swaption/fdg2swaptionengine.hpp>
#include <ql/pricingengines/swaption/g2swaptionengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/thirty360.hpp>
#include <vector>

namespace bench {
namespace {

namespace ql = QuantLib;

constexpr double pillar = 1, rate = 0.03;
constexpr sr_g2 model{0.5, 0.01, 0.05, 0.012, -0.7, {&pillar, &rate, 1, SR_LINEAR_ZERO}};
constexpr int quoted_years[] = {1, 2, 3, 4, 5, 7, 10, 12, 15, 20};
// QuantLib's integral spans this many deviations, on that many intervals.
constexpr double peer_range = 7;
constexpr size_t peer_intervals = 64;
// Its finite differences' steps in time and nodes each way.
constexpr size_t peer_steps = 100, peer_nodes = 100;

// A payer with yearly periods, which can be entered at the start of the first `dates` of them.
struct Swaption {
    std::vector<sr_period> fixed, floating;
    std::vector<sr_right> rights;
    std::vector<sr_leg> legs;

    Swaption(int expiry, int years, int dates, double strike) {
        for (int year = expiry; year < expiry + years; year++) {
            sr_period period{};
            period.start = year;
            period.end = period.payment = year + 1;
            period.fraction = period.notional = period.gearing = 1;
            floating.push_back(period);
            period.rate = strike;
            fixed.push_back(period);
            if (year < expiry + dates) rights.push_back({period.start, period.start, 0, 0, 0, SR_BUY, SR_CLEAN});
        }
        legs = {{fixed.data(), fixed.size(), SR_PAY, SR_FIXED_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE},
                {floating.data(), floating.size(), SR_RECEIVE, SR_TERM_RATE, SR_COUPONS, SR_ON_FORECAST_CURVE}};
    }
    Swaption(Swaption &&) = default;

    sr_trade trade() const { return {legs.data(), legs.size(), rights.data(), rights.size()}; }

    double price(std::vector<double> &workspace) const {
        const sr_trade described = trade();
        size_t len;
        check(sr_g2_trade_workspace_len(&model, &described, nullptr, &len));
        workspace.resize(len);
        sr_trade_price found;
        check(sr_g2_trade_price(&model, nullptr, &described, nullptr, workspace.data(), len, &found));
        return found.error <= 1e-7 ? found.price : NAN;
    }
};

struct Peer {
    const ql::Date today{15, ql::January, 2020};
    const ql::Thirty360 days{ql::Thirty360::BondBasis};
    const ql::Period year{1, ql::Years};
    ql::Handle<ql::YieldTermStructure> curve;
    ql::ext::shared_ptr<ql::IborIndex> index;
    ql::ext::shared_ptr<ql::G2> g2;

    Peer() {
        ql::Settings::instance().evaluationDate() = today;
        curve = ql::Handle<ql::YieldTermStructure>(ql::ext::make_shared<ql::FlatForward>(today, rate, days));
        curve->enableExtrapolation();
        index = ql::ext::make_shared<ql::IborIndex>("index", year, 0, ql::EURCurrency(), ql::NullCalendar(), ql::Unadjusted,
                                                    false, days, curve);
        g2 = ql::ext::make_shared<ql::G2>(curve, model.kappa, model.sigma, model.second_kappa, model.second_sigma, model.rho);
    }

    ql::ext::shared_ptr<ql::Swaption> swaption(int expiry, int years, bool is_bermudan) const {
        ql::Schedule dates(today + expiry * year, today + (expiry + years) * year, year, ql::NullCalendar(), ql::Unadjusted,
                           ql::Unadjusted, ql::DateGeneration::Backward, false);
        auto swap = ql::ext::make_shared<ql::VanillaSwap>(ql::Swap::Payer, 1, dates, rate, days, dates, index, 0, days);
        ql::ext::shared_ptr<ql::Exercise> exercise = ql::ext::make_shared<ql::EuropeanExercise>(dates[0]);
        if (is_bermudan) exercise = ql::ext::make_shared<ql::BermudanExercise>(std::vector<ql::Date>(dates.begin(), dates.end() - 1));
        return ql::ext::make_shared<ql::Swaption>(swap, exercise);
    }
};

void european(const Peer &peer) {
    constexpr int repeats = 200;
    const double times[] = {5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const auto ours = [&] {
        double price = 0;
        for (int i = 0; i < repeats; i++) check(sr_g2_swaption(&model, SR_CALL, rate, times, std::size(times), &price));
        return price;
    };
    auto swaption = peer.swaption(5, 10, false);
    swaption->setPricingEngine(ql::ext::make_shared<ql::G2SwaptionEngine>(peer.g2, peer_range, peer_intervals));
    const auto theirs = [&] {
        for (int i = 0; i < repeats; i++) swaption->recalculate();
        return swaption->NPV();
    };
    compare("G2++ European, 5y x 10y", {"shortrate", repeats, ours}, {"QuantLib integral", repeats, theirs}, 1e-8);
}

// The quotes are the model's own, and each side's answer is the rho that it finds.
void calibration(const Peer &peer) {
    std::vector<Swaption> swaptions;
    std::vector<sr_trade_quote> quotes;
    std::vector<double> workspace;
    std::vector<ql::ext::shared_ptr<ql::CalibrationHelper>> helpers;
    auto fitted = ql::ext::make_shared<ql::G2>(peer.curve);
    const ql::Array start = fitted->params();
    auto engine = ql::ext::make_shared<ql::G2SwaptionEngine>(fitted, peer_range, peer_intervals);
    for (int expiry : quoted_years) {
        for (int years : quoted_years) {
            const Swaption &swaption = swaptions.emplace_back(expiry, years, 1, std::expm1(rate));
            sr_trade_quote quote{swaption.trade(), swaption.price(workspace), 0, SR_NORMAL, 1, 0, 0};
            double volatility;
            check(sr_curve_trade_quote_volatility(&model.curve, nullptr, &quote, SR_NORMAL, &volatility));
            quotes.push_back({swaption.trade(), volatility, 0, SR_NORMAL, 0, 1, 0});
            auto helper = ql::ext::make_shared<ql::SwaptionHelper>(
                expiry * peer.year, years * peer.year, ql::Handle<ql::Quote>(ql::ext::make_shared<ql::SimpleQuote>(volatility)),
                peer.index, peer.year, peer.days, peer.days, peer.curve, ql::BlackCalibrationHelper::RelativePriceError,
                ql::Null<ql::Real>(), 1, ql::Normal);
            helper->setPricingEngine(engine);
            helpers.push_back(helper);
        }
    }
    size_t len;
    check(sr_g2_calibration_workspace_len(quotes.data(), nullptr, quotes.size(), &len));
    workspace.resize(len);
    const auto ours = [&] {
        sr_quote_report report;
        sr_g2_calibration fit;
        check(sr_g2_calibrate(&model.curve, nullptr, quotes.data(), nullptr, quotes.size(), nullptr, workspace.data(), len,
                              nullptr, 0, &report, &fit));
        return fit.rho;
    };
    const auto theirs = [&] {
        fitted->setParams(start);
        ql::LevenbergMarquardt method;
        fitted->calibrate(helpers, method, ql::EndCriteria(1000, 100, 1e-8, 1e-8, 1e-8));
        return fitted->rho();
    };
    // The tolerance is the peer's own error: it stops at about -0.693.
    compare("G2++ calibration to 100 quotes", {"shortrate", 1, ours}, {"QuantLib, one start", 1, theirs}, 1e-2, 2);
}

void bermudan_swaption(const Peer &peer) {
    const Swaption swaption(1, 9, 9, rate);
    std::vector<double> workspace;
    auto peers = peer.swaption(1, 9, true);
    peers->setPricingEngine(ql::ext::make_shared<ql::FdG2SwaptionEngine>(peer.g2, peer_steps, peer_nodes, peer_nodes));
    const auto theirs = [&] {
        peers->recalculate();
        return peers->NPV();
    };
    // The tolerance is the peer's own error.
    compare("G2++ Bermudan to 1e-6", {"shortrate", 1, [&] { return swaption.price(workspace); }},
            {"QuantLib FD, 100 x 100 x 100", 1, theirs}, 3e-5, 3);
}

}  // namespace

void g2() {
    const Peer peer;
    european(peer);
    bermudan_swaption(peer);
    calibration(peer);
}

}  // namespace bench
