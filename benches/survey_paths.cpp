// Every model's paths and scenarios, and Monte Carlo with few steps.
#include <vector>

#include "survey.hpp"

namespace bench {
namespace {

constexpr double r = 0.03;
constexpr sr_vasicek vasicek{0.2, 0.04, 0.01};
constexpr sr_cir cir{0.2, 0.04, 0.1}, cir_near_zero{0.1, 0.1, 0.5};
constexpr sr_merton merton{0.001, 0.005};
constexpr sr_ckls ckls{0.2, 0.04, 0.2, 0.7};
constexpr sr_dothan dothan{0.01, 0.2};
constexpr sr_bdfs bdfs{0.3, 0.5, 0.2, 2e-4, 0.01, 0.1, 0.04, 0.005};
constexpr sr_bdfs_state bdfs_state{r, 2e-4, 0.04};

// The three functions of one model, with the model and its start bound.
struct Paths {
    std::string name;
    uint32_t scheme;
    size_t tenors;
    std::function<sr_status(const sr_simulation *, double *, size_t)> simulate;
    std::function<sr_status(const sr_simulation *, const double *, size_t, double, double *, size_t)> scenarios;
    std::function<sr_status(const sr_simulation *, const sr_monte_carlo *, sr_tally *)> monte_carlo;
};

#define PATHS(name, scheme, tenors, prefix, ...)                                                                \
    Paths {                                                                                                     \
        name, scheme, tenors,                                                                                   \
            [&](auto simulation, auto out, auto len) { return prefix##_simulate(__VA_ARGS__, simulation, out, len); }, \
            [&](auto simulation, auto taus, auto count, auto risk_price, auto out, auto len) {                  \
                return prefix##_scenarios(__VA_ARGS__, simulation, nullptr, taus, count, risk_price, out, len); \
            },                                                                                                  \
            [&](auto simulation, auto run, auto tally) {                                                        \
                return prefix##_monte_carlo(__VA_ARGS__, simulation, nullptr, run, nullptr, 0, tally);          \
            }                                                                                                   \
    }

// 30 years by months.
sr_simulation monthly(const Paths &model, unsigned paths) { return {1, 0, paths, 30, 360, model.scheme, SR_PSEUDO_RANDOM, 1}; }

Work stored_paths(const Paths &model) {
    return [&](unsigned scale) -> Side {
        const sr_simulation simulation = monthly(model, 500 * scale);
        return {"", 360.0 * simulation.paths, [&, simulation, out = std::vector<double>(simulation.paths * 361)]() mutable {
                    check(model.simulate(&simulation, out.data(), out.size()));
                    return out.back();
                }};
    };
}

Work scenarios(const Paths &model, double risk_price) {
    return [&, risk_price](unsigned scale) -> Side {
        static const double tenors[] = {1, 2, 3, 5, 7, 10, 15, 20, 25, 30};
        const sr_simulation simulation = monthly(model, 250 * scale);
        std::vector<double> out(simulation.paths * 361 * (2 + model.tenors));
        return {"", 360.0 * simulation.paths, [&, simulation, risk_price, out]() mutable {
                    check(model.scenarios(&simulation, tenors, model.tenors, risk_price, out.data(), out.size()));
                    return out.back();
                }};
    };
}

Work monte_carlo(const Paths &model, uint32_t steps, uint32_t payoff, uint32_t sampling, uint32_t control) {
    return [=, &model](unsigned scale) -> Side {
        const sr_simulation simulation{1, 0, 8192 * scale, 5, steps, model.scheme, sampling, 1};
        return {"", double(simulation.paths), [=, &model] {
                    sr_monte_carlo run{};
                    run.payoff = payoff;
                    run.strike = r;
                    run.control_variate = control;
                    sr_tally tally{};
                    sr_estimate estimate;
                    check(model.monte_carlo(&simulation, &run, &tally));
                    check(sr_tally_estimate(&tally, &estimate));
                    return estimate.value;
                }};
    };
}

}  // namespace

void survey_paths(const sr_hull_white &hull_white) {
    static const double breaks[] = {5, 10};
    static const sr_affine_terms pieces[] = {{-0.2, 0.008, 0.01, 0}, {-0.1, 0.004, 0.005, 1e-5}, {-0.1, 0.004, 0, 1e-4}};
    const sr_affine affine{breaks, 2, pieces, 3, nullptr, nullptr};
    const Paths models[] = {
        PATHS("Vasicek, exact", SR_EXACT, 10, sr_vasicek, &vasicek, r),
        PATHS("Hull-White, exact", SR_EXACT, 10, sr_hull_white, &hull_white),
        PATHS("Merton, exact", SR_EXACT, 10, sr_merton, &merton, r),
        PATHS("CIR, Euler", SR_EULER, 10, sr_cir, &cir, r),
        PATHS("CIR, QE", SR_QUADRATIC_EXPONENTIAL, 10, sr_cir, &cir, r),
        PATHS("CIR, exact", SR_EXACT, 10, sr_cir, &cir, r),
        PATHS("CIR, smooth exact", SR_SMOOTH_EXACT, 10, sr_cir, &cir, r),
        PATHS("CIR near 0, QE", SR_QUADRATIC_EXPONENTIAL, 10, sr_cir, &cir_near_zero, r),
        PATHS("CIR near 0, smooth exact", SR_SMOOTH_EXACT, 10, sr_cir, &cir_near_zero, r),
        PATHS("CKLS, Euler", SR_EULER, 0, sr_ckls, &ckls, r),
        PATHS("Dothan, exact", SR_EXACT, 0, sr_dothan, &dothan, r),
        PATHS("affine, Euler", SR_EULER, 0, sr_affine, &affine, r),
        PATHS("BDFS, Euler", SR_EULER, 0, sr_bdfs, &bdfs, &bdfs_state),
    };
    for (const Paths &model : models) {
        at_two_sizes(model.name + ": a stored step", stored_paths(model));
        at_two_sizes(model.name + ": a scenario's step", scenarios(model, 0));
    }
    for (int model : {1, 3, 4, 6}) at_two_sizes(models[model].name + ": a real-world step", scenarios(models[model], -0.05));
    const Paths &fitted = models[1];
    at_two_sizes("Monte Carlo, a path of 1 step", monte_carlo(fitted, 1, SR_RATE_OPTION, SR_PSEUDO_RANDOM, 0));
    at_two_sizes("the same, antithetic with the control", monte_carlo(fitted, 1, SR_RATE_OPTION, SR_ANTITHETIC, 1));
    at_two_sizes("the same, Sobol", monte_carlo(fitted, 1, SR_RATE_OPTION, SR_SOBOL, 0));
    at_two_sizes("Monte Carlo, an Asian path of 12 steps", monte_carlo(fitted, 12, SR_ASIAN_OPTION, SR_PSEUDO_RANDOM, 0));
    at_two_sizes("Monte Carlo, an Asian path of 60 steps", monte_carlo(fitted, 60, SR_ASIAN_OPTION, SR_PSEUDO_RANDOM, 0));
}

}  // namespace bench
