// The PDE, the lattice, the estimators and the martingale report.
#include "survey.hpp"

#include <vector>

namespace bench {
namespace {

constexpr double r = 0.03;
constexpr sr_cir cir{0.2, 0.04, 0.1};

std::vector<double> evenly(size_t count, double first, double step) {
    std::vector<double> values(count);
    for (size_t i = 0; i < count; i++) values[i] = first + step * i;
    return values;
}

// A 30-year 4% bond that is callable at par from year 5: on each payment date, or at any time.
struct Callable {
    std::vector<double> times, amounts;
    std::vector<sr_exercise> calls;

    Callable(unsigned per_year, bool is_american)
        : times(evenly(30 * per_year, 1.0 / per_year, 1.0 / per_year)), amounts(times.size(), 0.04 / per_year) {
        amounts.back() += 1;
        if (is_american) calls.push_back({5, 30, 1, 0.04});
        for (size_t i = 5 * per_year - 1; !is_american && i + 1 < times.size(); i++) calls.push_back({times[i], times[i], 1, 0});
    }
};

template <class Price>
Work by_pde(bool is_american, Price price) {
    return [=](unsigned scale) -> Side {
        const Callable bond(2 * scale, is_american);
        size_t len;
        check(sr_pde_workspace_len(nullptr, &len));
        return {"", double(bond.times.size()), [=, workspace = std::vector<double>(len)]() mutable {
                    sr_pde_price out;
                    check(price(bond.times.data(), bond.amounts.data(), bond.times.size(), bond.calls.data(),
                                bond.calls.size(), nullptr, size_t{0}, nullptr, workspace.data(), len, &out));
                    return out.price;
                }};
    };
}

Work density() {
    return [](unsigned scale) -> Side {
        static const sr_ckls ckls{0.2, 0.04, 0.2, 0.7};
        const size_t cells = 400 * scale;
        size_t len;
        check(sr_density_workspace_len(cells, &len));
        // It takes a step for every four cells.
        return {"", cells * (cells / 4.0), [=, workspace = std::vector<double>(len), out = std::vector<sr_cell>(cells)]() mutable {
                    check(sr_ckls_fokker_planck(&ckls, r, 5, workspace.data(), len, out.data(), cells));
                    return out[0].probability;
                }};
    };
}

Work lattice(const sr_curve &curve, bool is_fit_timed) {
    return [=](unsigned scale) -> Side {
        const size_t steps = 360 * scale;
        const Callable bond(2, true);
        size_t len;
        check(sr_bdt_workspace_len(steps, &len));
        return {"", 0.5 * steps * steps,
                [=, workspace = std::vector<double>(len), rows = std::vector<sr_bdt_row>(steps), bdt = sr_bdt{}]() mutable {
                    const double time = 1;
                    const double volatility = 0.15;
                    if (is_fit_timed || bdt.steps == 0)
                        check(sr_bdt_fit(&curve, SR_SHORT_RATE_VOLATILITIES, &time, &volatility, 1, 30.0 / steps,
                                         workspace.data(), len, rows.data(), steps, &bdt));
                    double price = 0;
                    if (!is_fit_timed)
                        check(sr_bdt_bond(&bdt, bond.times.data(), bond.amounts.data(), bond.times.size(), bond.calls.data(),
                                          bond.calls.size(), nullptr, 0, workspace.data(), len, &price));
                    return price;
                }};
    };
}

// Ten years of daily rates, evenly spaced or with weekends.
template <class Fit>
Work estimate(bool has_weekends, Fit fit) {
    return [=](unsigned scale) -> Side {
        const uint32_t steps = 2520 * scale;
        const sr_simulation simulation{7, 0, 1, 10.0 * scale, steps, SR_EXACT, SR_PSEUDO_RANDOM, 1};
        std::vector<double> rates(steps + 1), times(steps + 1);
        check(sr_cir_simulate(&cir, r, &simulation, rates.data(), rates.size()));
        for (size_t day = 0; day < times.size(); day++) times[day] = (day + 2 * (day / 5)) / 365.0;
        return {"", double(steps), [=] {
                    sr_fit out;
                    check(fit(rates.data(), has_weekends ? times.data() : nullptr, rates.size(), has_weekends ? 0 : 1.0 / 252, &out));
                    return out.kappa;
                }};
    };
}

Work martingale_report(const sr_hull_white &model) {
    return [=](unsigned scale) -> Side {
        const sr_simulation simulation{1, 0, 500 * scale, 30, 360, SR_EXACT, SR_PSEUDO_RANDOM, 1};
        std::vector<double> scenarios(simulation.paths * 361 * 2), bonds(360);
        check(sr_hull_white_scenarios(&model, &simulation, nullptr, nullptr, 0, 0, scenarios.data(), scenarios.size()));
        for (size_t i = 0; i < bonds.size(); i++) check(sr_curve_zcb(&model.curve, (i + 1) / 12.0, &bonds[i]));
        return {"", 360.0 * simulation.paths, [=, rows = std::vector<sr_martingale_row>(360)]() mutable {
                    check(sr_simulation_martingale_report(&simulation, 0, scenarios.data(), scenarios.size(), bonds.data(),
                                                          bonds.size(), rows.data(), rows.size()));
                    return rows.back().score;
                }};
    };
}

void survey_estimators() {
    for (bool has_weekends : {false, true}) {
        const std::string unit = has_weekends ? ": a rate, with weekends" : ": a rate";
        at_two_sizes("Vasicek likelihood" + unit, estimate(has_weekends, [](auto rates, auto times, auto n, auto dt, auto out) {
                         return sr_vasicek_fit(rates, times, n, dt, 0, out);
                     }));
        const auto with = [=](auto fit, uint32_t method) {
            return estimate(has_weekends, [=](auto rates, auto times, auto n, auto dt, auto out) {
                return fit(rates, times, n, dt, 0, method, out);
            });
        };
        at_two_sizes("CIR likelihood" + unit, with(sr_cir_fit, SR_MAXIMUM_LIKELIHOOD));
        at_two_sizes("CKLS quasi-likelihood" + unit, with(sr_ckls_fit, SR_QUASI_LIKELIHOOD));
        at_two_sizes("CKLS GMM" + unit, with(sr_ckls_fit, SR_GMM));
    }
}

}  // namespace

void survey() {
    const std::vector<double> times = evenly(150, 1, 1);
    std::vector<double> zero_rates;
    for (double time : times) zero_rates.push_back(0.034 - 0.012 * std::exp(-time / 9));
    const sr_hull_white hull_white{0.03, 0.008, {times.data(), zero_rates.data(), 150, SR_LOG_LINEAR_DISCOUNT}};
    survey_paths(hull_white);
    at_two_sizes("martingale report: a deflator", martingale_report(hull_white));
    for (bool is_american : {false, true}) {
        const std::string job = is_american ? ", American callable: a coupon" : ", Bermudan callable: a coupon";
        at_two_sizes("Hull-White PDE" + job, by_pde(is_american, [&](auto... terms) { return sr_hull_white_pde_bond(&hull_white, terms...); }));
        at_two_sizes("CIR PDE" + job, by_pde(is_american, [&](auto... terms) { return sr_cir_pde_bond(&cir, r, terms...); }));
    }
    at_two_sizes("CKLS density: a cell's step", density());
    at_two_sizes("lattice fit: a node", lattice(hull_white.curve, true));
    at_two_sizes("lattice callable: a node", lattice(hull_white.curve, false));
    survey_estimators();
}

}  // namespace bench
