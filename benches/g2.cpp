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
#include <memory>
#include <vector>

namespace bench {
namespace {

namespace ql = QuantLib;

constexpr double pillar = 1, rate = 0.03;
constexpr sr_g2 model{0.5, 0.01, 0.05, 0.012, -0.7, {&pillar, &rate, 1, SR_LINEAR_ZERO}};
constexpr int quoted_years[] = {1, 2, 3, 4, 5, 7, 10, 12, 15, 20};
constexpr size_t quote_count = std::size(quoted_years) * std::size(quoted_years);
// QuantLib's integral spans this many deviations, on that many intervals.
constexpr double peer_range = 7;
constexpr size_t peer_intervals = 64;
// Where its search starts and stops. A tighter tolerance gains nothing.
constexpr double peer_first_kappa = 1, peer_tolerance = 1e-5;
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

// Normal volatilities at the money: a row for each expiry, and in it one for each tenor.
using Matrix = std::vector<double>;

Swaption at_the_money(size_t quote) {
    const size_t tenors = std::size(quoted_years);
    return {quoted_years[quote / tenors], quoted_years[quote % tenors], 1, std::expm1(rate)};
}

Matrix own_matrix() {
    Matrix matrix(quote_count);
    std::vector<double> workspace;
    for (size_t i = 0; i < quote_count; i++) {
        const Swaption swaption = at_the_money(i);
        const sr_trade_quote quote{swaption.trade(), swaption.price(workspace), 0, SR_NORMAL, 1, 0, 0};
        check(sr_curve_trade_quote_volatility(&model.curve, nullptr, &quote, SR_NORMAL, &matrix[i]));
    }
    return matrix;
}

// Made up, with a market's hump and its unevenness. No parameters fit it exactly.
Matrix market_like_matrix() {
    Matrix basis_points = {
        71.8, 78.9, 81.6, 82.9, 83.4, 82.1, 80.3, 78.6, 76.8, 74.1,  //
        80.2, 83.8, 84.9, 84.7, 84.8, 83.0, 80.9, 79.4, 77.0, 74.5,  //
        84.5, 86.3, 86.0, 85.6, 84.9, 83.1, 80.6, 78.7, 76.5, 73.6,  //
        86.4, 86.8, 86.4, 85.2, 84.5, 82.3, 79.9, 78.2, 75.3, 72.7,  //
        87.1, 86.7, 85.7, 84.8, 83.6, 81.6, 78.8, 76.9, 74.4, 71.3,  //
        85.6, 85.1, 83.7, 82.5, 81.6, 79.2, 76.7, 74.5, 71.9, 68.9,  //
        82.3, 81.4, 80.3, 78.8, 77.7, 75.8, 72.9, 71.2, 68.3, 65.4,  //
        79.6, 79.0, 77.6, 76.5, 75.1, 73.1, 70.6, 68.6, 66.2, 63.0,  //
        76.1, 75.2, 74.2, 72.8, 71.8, 69.6, 67.2, 65.5, 62.8, 60.1,  //
        71.0, 70.4, 69.0, 68.0, 66.7, 64.9, 62.3, 60.5, 58.4, 55.6,
    };
    for (double &volatility : basis_points) volatility *= 1e-4;
    return basis_points;
}

// Gives the root mean square error in normal volatility.
Side our_calibration(const Matrix &matrix) {
    auto swaptions = std::make_shared<std::vector<Swaption>>();
    std::vector<sr_trade_quote> quotes;
    for (size_t i = 0; i < quote_count; i++) {
        quotes.push_back({swaptions->emplace_back(at_the_money(i)).trade(), matrix[i], 0, SR_NORMAL, 0, 1, 0});
    }
    size_t len;
    check(sr_g2_calibration_workspace_len(quotes.data(), nullptr, quotes.size(), &len));
    const auto run = [swaptions, quotes, workspace = std::vector<double>(len)]() mutable {
        sr_quote_report report;
        sr_g2_calibration fit;
        check(sr_g2_calibrate(&model.curve, nullptr, quotes.data(), nullptr, quotes.size(), nullptr, workspace.data(),
                              workspace.size(), nullptr, 0, &report, &fit));
        return fit.rms_error;
    };
    return {"shortrate", 1, run};
}

// The same. At the money a price is its volatility times its vega, so weighted errors in price are ours, and nothing has
// to be inverted.
Side peer_calibration(const Peer &peer, const Matrix &matrix) {
    // From its default start, whose kappas are equal, it never parts them.
    auto fitted = ql::ext::make_shared<ql::G2>(peer.curve, peer_first_kappa);
    auto engine = ql::ext::make_shared<ql::G2SwaptionEngine>(fitted, peer_range, peer_intervals);
    std::vector<ql::ext::shared_ptr<ql::CalibrationHelper>> helpers;
    std::vector<double> weights;
    for (int expiry : quoted_years) {
        for (int years : quoted_years) {
            const double volatility = matrix[helpers.size()];
            auto helper = ql::ext::make_shared<ql::SwaptionHelper>(
                expiry * peer.year, years * peer.year, ql::Handle<ql::Quote>(ql::ext::make_shared<ql::SimpleQuote>(volatility)),
                peer.index, peer.year, peer.days, peer.days, peer.curve, ql::BlackCalibrationHelper::PriceError,
                ql::Null<ql::Real>(), 1, ql::Normal);
            helper->setPricingEngine(engine);
            helpers.push_back(helper);
            weights.push_back(std::pow(volatility / helper->marketValue(), 2) / quote_count);
        }
    }
    const auto run = [fitted, helpers, weights, start = fitted->params()] {
        fitted->setParams(start);
        ql::LevenbergMarquardt method;
        const ql::EndCriteria end(1000, 100, peer_tolerance, peer_tolerance, peer_tolerance);
        fitted->calibrate(helpers, method, end, ql::Constraint(), weights);
        return ql::Norm2(fitted->problemValues());
    };
    return {"QuantLib, one start", 1, run};
}

void calibration(const Peer &peer, const char *work, const Matrix &matrix) {
    const Side ours = our_calibration(matrix), theirs = peer_calibration(peer, matrix);
    double our_time = INFINITY, peer_time = INFINITY, our_error = NAN, peer_error = NAN;
    for (int round = 0; round < 2; round++) {
        for (int repeat = 0; repeat < 10; repeat++) our_time = std::min(our_time, nanoseconds_per_unit(ours, our_error));
        peer_time = std::min(peer_time, nanoseconds_per_unit(theirs, peer_error));
    }
    print_ratio(work, our_time, theirs.name, peer_time);
    std::printf("  rms errors: %.7g bp and %.7g bp\n", 1e4 * our_error, 1e4 * peer_error);
    if (!(our_error <= peer_error)) {
        std::fprintf(stderr, "bench: the peer's fit is better\n");
        std::exit(1);
    }
}

void bermudan_swaption(const Peer &peer) {
    const Swaption swaption(1, 9, 9, rate);
    std::vector<double> workspace;
    auto peers = peer.swaption(1, 9, true);
    const auto by_peer = [&](size_t steps, size_t nodes) {
        peers->setPricingEngine(ql::ext::make_shared<ql::FdG2SwaptionEngine>(peer.g2, steps, nodes, nodes));
        return peers->NPV();
    };
    // On this grid the peer's errors in time and in space, of -8e-6 and 7e-6, happen to all but cancel.
    compare("G2++ Bermudan to 1e-6", {"shortrate", 1, [&] { return swaption.price(workspace); }},
            {"QuantLib FD, 100 x 100 x 100", 1, [&] { return by_peer(peer_steps, peer_nodes); }}, 1.5e-6, 2);
    // With enough steps its error falls as the spacing does, so two grids give its limit.
    const double limit = 2 * by_peer(8 * peer_steps, 2 * peer_nodes) - by_peer(8 * peer_steps, peer_nodes);
    if (!(std::fabs(swaption.price(workspace) - limit) <= 3e-7)) {
        std::fprintf(stderr, "bench: the peer's grids tend to %.15g\n", limit);
        std::exit(1);
    }
}

}  // namespace

void g2() {
    const Peer peer;
    european(peer);
    bermudan_swaption(peer);
    calibration(peer, "G2++ fit to 100 of its own quotes", own_matrix());
    calibration(peer, "G2++ fit to 100 market-like quotes", market_like_matrix());
}

}  // namespace bench
