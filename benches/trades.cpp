// A desk's jobs on two curves: calibrating and pricing a Bermudan, its risk, and a callable bond's spread.
#include "trades.hpp"

#include <numeric>
#include <string>
#include <vector>

#include "harness.hpp"

namespace bench {
namespace {

using namespace desk;
using Numbers = std::vector<double>;

constexpr double basis_point = 1e-4, price_tolerance = 1e-6;

struct Case {
    int years;
    // By quadrature, from tests/reference/desk_benchmarks.csv. `risk` is the sum of all deltas and vegas, for 1 bp.
    double price, risk;
    // From `build/bench trade-grids`, which takes too long to run each time.
    int peer_points;
    double peer_deviations;
};
constexpr Case ten_years{10, 0.045727132, 0.000858124, 96, 5};
constexpr Case thirty_years{30, 0.150507498, 0.002833811, 96, 6};
constexpr double converged_spread = 0.002430872;

void require_near(const char *what, double found, double expected, double tolerance) {
    if (!(std::fabs(found - expected) <= tolerance)) {
        std::fprintf(stderr, "bench: %s is %.10g, and not %.10g\n", what, found, expected);
        std::exit(1);
    }
}

// The best of several rounds, in nanoseconds.
double best_time(const std::function<double()> &job, double &answer, int rounds = 15) {
    double best = INFINITY;
    for (int round = 0; round < rounds; round++) best = std::min(best, nanoseconds_per_unit({"", 1, job}, answer));
    return best;
}

// As `compare`, for a peer that takes seconds and so gets few rounds. Each side is held to the known answer.
void compare_long(const char *work, const std::function<double()> &job, const Side &peer, double expected, double our_tolerance,
                  double peer_tolerance) {
    double answer;
    const double our_time = best_time(job, answer);
    require_near(work, answer, expected, our_tolerance);
    const double peer_time = best_time(peer.run, answer, 2);
    require_near(peer.name, answer, expected, peer_tolerance);
    print_ratio(work, our_time, peer.name, peer_time);
}

void print_workspace(const Numbers &workspace) {
    std::printf("%-36s %10.0f KiB\n", "  workspace", workspace.size() * sizeof(double) / 1024.0);
}

struct Curve {
    Numbers times, zero_rates;
    sr_curve curve;

    explicit Curve(double spread) {
        for (int year = 1; year <= pillars; year++) {
            times.push_back(year);
            zero_rates.push_back(zero_rate(year) + spread);
        }
        curve = {times.data(), zero_rates.data(), pillars, SR_LOG_LINEAR_DISCOUNT};
    }
};

const Curve discount(0), forecast(basis);

// A trade with the arrays that it points to.
struct Deal {
    std::vector<std::vector<sr_period>> periods;
    std::vector<sr_leg> legs;
    std::vector<sr_right> rights;

    Deal() = default;
    Deal(Deal &&) = default;

    void add_leg(uint32_t side, uint32_t index, int start, int end, double length, double notional, double rate) {
        auto &leg = periods.emplace_back();
        for (double time = start; time < end; time += length) {
            sr_period &period = leg.emplace_back();
            period.start = time;
            period.end = period.payment = time + length;
            period.fraction = length;
            period.notional = notional;
            period.rate = rate;
            period.gearing = 1;
        }
        legs.push_back({leg.data(), leg.size(), side, index, SR_COUPONS, SR_ON_FORECAST_CURVE});
    }

    void add_right(uint32_t kind, double start, double end, double strike) {
        rights.push_back({start, end, 0, strike, 0, kind, SR_CLEAN});
    }

    sr_trade trade() const { return {legs.data(), legs.size(), rights.data(), rights.size()}; }

    size_t workspace_len() const {
        const sr_trade described = trade();
        size_t len;
        const sr_vasicek gaussian = {}; // Every Gaussian model of one factor needs the same.
        check(sr_vasicek_trade_workspace_len(&gaussian, 0, &described, nullptr, &len));
        return len;
    }
};

Deal payer_swaption(int first, int last, int end, double strike) {
    Deal deal;
    deal.add_leg(SR_PAY, SR_FIXED_RATE, first, end, 1, 1, strike);
    deal.add_leg(SR_RECEIVE, SR_TERM_RATE, first, end, 0.5, 1, 0);
    for (int year = first; year <= last; year++) deal.add_right(SR_BUY, year, year, 0);
    return deal;
}

// With 0 years between them, the calls are one window.
Deal callable_bond(double years_between_calls) {
    Deal deal;
    deal.add_leg(SR_RECEIVE, SR_FIXED_RATE, 0, bond_years, 1, 100, coupon_rate);
    deal.periods[0].back().principal = 100;
    if (years_between_calls == 0) {
        deal.add_right(SR_ISSUER_CALL, first_call, bond_years, 100);
    } else {
        for (double time = first_call; time < bond_years; time += years_between_calls) deal.add_right(SR_ISSUER_CALL, time, time, 100);
    }
    return deal;
}

// At-the-money swaptions, and the model that fits them.
struct Calibration {
    std::vector<Deal> deals;
    std::vector<sr_trade_quote> quotes;
    sr_stepwise_calibration_options fit{kappa, 0, SR_BOOTSTRAP, {}};
    Numbers times, sigmas;
    sr_stepwise_calibration found{};

    void add_quote(int expiry, int tenor) {
        deals.push_back(payer_swaption(expiry, expiry, expiry + tenor, 0));
        quotes.push_back({deals.back().trade(), normal_volatility(expiry, tenor), 0, SR_NORMAL, 0, 1, 0});
        times.resize(quotes.size());
        sigmas.resize(quotes.size());
    }

    size_t workspace_len() const {
        size_t len;
        check(sr_stepwise_hull_white_calibration_workspace_len(quotes.data(), nullptr, quotes.size(), &fit, &len));
        return len;
    }

    sr_stepwise_hull_white run(Numbers &workspace) {
        sr_quote_report report;
        check(sr_stepwise_hull_white_calibrate(&discount.curve, &forecast.curve, quotes.data(), nullptr, quotes.size(), &fit,
                                               workspace.data(), workspace.size(), times.data(), times.size(), sigmas.data(),
                                               sigmas.size(), nullptr, 0, &report, &found));
        return {found.kappa, times.data(), sigmas.data(), found.n, 0, discount.curve};
    }
};

double price(const sr_stepwise_hull_white &model, const sr_trade &trade, Numbers &workspace) {
    sr_trade_price value;
    check(sr_stepwise_hull_white_trade_price(&model, &forecast.curve, &trade, nullptr, workspace.data(), workspace.size(), &value));
    return value.price;
}

// The peer's error is erratic, so its first grid within the tolerance may owe something to luck. It keeps that.
void search_peer_grids(const Case &known) {
    for (int points : {64, 96, 128, 192, 256, 384})
        for (double deviations : {5, 6, 7}) {
            const double error = peer_bermudan(known.years, points, deviations)() - known.price;
            std::printf("%d years, %d points, %g deviations: %.1e\n", known.years, points, deviations, error);
            if (std::fabs(error) <= price_tolerance) return;
        }
}

void bermudan_job(const Case &known) {
    const int years = known.years;
    Calibration calibration;
    for (int expiry = 1; expiry < years; expiry++) calibration.add_quote(expiry, years - expiry);
    const auto &quotes = calibration.quotes;
    double strike;
    check(sr_curve_trade_par_rate(&discount.curve, &forecast.curve, &quotes[0].trade, &strike));
    const Deal bermudan = payer_swaption(1, years - 1, years, strike);
    const sr_trade trade = bermudan.trade();
    Numbers workspace(calibration.workspace_len() + bermudan.workspace_len());

    const auto job = [&] { return price(calibration.run(workspace), trade, workspace); };
    const std::string work = "calibrate, Bermudan of " + std::to_string(years) + " years";
    const auto peer = peer_bermudan(years, known.peer_points, known.peer_deviations);
    compare_long(work.c_str(), job, {"QuantLib Gsr, Gaussian1d", 1, peer}, known.price, price_tolerance, price_tolerance);

    Numbers risks(2 * pillars + quotes.size());
    const auto job_with_risk = [&] {
        const sr_stepwise_hull_white model = calibration.run(workspace);
        sr_quote_report report;
        sr_trade_price value;
        check(sr_stepwise_hull_white_market_risk(&model, &forecast.curve, quotes.data(), nullptr, quotes.size(), &calibration.fit,
                                                 &trade, nullptr, workspace.data(), workspace.size(), &risks[0], pillars,
                                                 &risks[pillars], pillars, &risks[2 * pillars], quotes.size(), &report, &value));
        return basis_point * std::accumulate(risks.begin(), risks.end(), 0.0);
    };
    double answer;
    const double job_time = best_time(job, answer), risk_time = best_time(job_with_risk, answer);
    require_near("the Bermudan's risk", answer, known.risk, 1e-4 * known.risk);
    std::printf("%-36s %10.2f ns  %.2f times the job's %.2f ns\n", "  with all deltas and vegas", risk_time, risk_time / job_time,
                job_time);
    print_workspace(workspace);
}

double spread(const Deal &bond, Numbers &workspace) {
    const sr_hull_white model{kappa, bond_sigma, discount.curve};
    const sr_trade trade = bond.trade();
    double found;
    check(sr_hull_white_trade_spread(&model, nullptr, &trade, bond_price, nullptr, workspace.data(), workspace.size(), &found));
    return found;
}

void callable_job() {
    const Deal bond = callable_bond(1);
    Numbers workspace(bond.workspace_len());
    const auto job = [&] { return spread(bond, workspace); };
    // The tree itself is about 0.1 bp out.
    compare_long("30-year callable's OAS", job, {"QuantLib tree, 480 steps", 1, peer_spread(480)}, converged_spread,
                 0.01 * basis_point, 0.2 * basis_point);
    print_workspace(workspace);
}

// Calls on dates tend to the window in proportion to their spacing, which checks it.
void american_job() {
    const auto spread_with_calls = [](double years_between) {
        const Deal bond = callable_bond(years_between);
        Numbers workspace(bond.workspace_len());
        return spread(bond, workspace);
    };
    const double limit = 2 * spread_with_calls(1.0 / 64) - spread_with_calls(1.0 / 32);
    const Deal bond = callable_bond(0);
    Numbers workspace(bond.workspace_len());
    double answer;
    std::printf("%-36s %10.2f ns\n", "  callable at any time", best_time([&] { return spread(bond, workspace); }, answer, 5));
    require_near("the American's spread", answer, limit, 0.01 * basis_point);
    print_workspace(workspace);
}

// The fit's rms error is checked by pricing each swaption again.
void matrix_job(const char *work, uint32_t method) {
    Calibration calibration;
    calibration.fit.method = method;
    for (int expiry : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30})
        for (int tenor : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30}) calibration.add_quote(expiry, tenor);
    Numbers workspace(calibration.workspace_len());
    double answer;
    const double time = best_time([&] { return calibration.run(workspace).kappa; }, answer, 5);

    const sr_stepwise_hull_white model = calibration.run(workspace);
    double squares = 0;
    for (size_t i = 0; i < calibration.quotes.size(); i++) {
        const sr_trade_quote &quote = calibration.quotes[i];
        double strike, quoted_price;
        check(sr_curve_trade_par_rate(&discount.curve, &forecast.curve, &quote.trade, &strike));
        check(sr_curve_trade_quote_price(&discount.curve, &forecast.curve, &quote, &quoted_price));
        const auto &fixed = calibration.deals[i].periods[0];
        const Deal swaption = payer_swaption(fixed.front().start, fixed.front().start, fixed.back().end, strike);
        Numbers room(swaption.workspace_len());
        // At the money, a price is in proportion to its normal volatility.
        squares += std::pow(quote.value * (price(model, swaption.trade(), room) / quoted_price - 1), 2);
    }
    const double rms_error = std::sqrt(squares / calibration.quotes.size());
    require_near("the fit's rms error", calibration.found.rms_error, rms_error, 1e-10);
    std::printf("%-36s %10.2f ns  kappa %.4f, rms error %.2f bp\n", work, time, model.kappa, rms_error / basis_point);
    print_workspace(workspace);
}

}  // namespace

void trade_grids() {
    search_peer_grids(ten_years);
    search_peer_grids(thirty_years);
}

void trades() {
    bermudan_job(ten_years);
    bermudan_job(thirty_years);
    callable_job();
    american_job();
    matrix_job("smooth fit to 196 swaptions", SR_SMOOTH_FIT);
    matrix_job("  with kappa", SR_SMOOTH_FIT_WITH_KAPPA);
}

}  // namespace bench
