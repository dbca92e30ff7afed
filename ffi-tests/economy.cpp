// An economy's scenarios from C++: validated in two halves that merge, adjusted, and against Black and Scholes.
#include <shortrate.hpp>
#include <vector>

#include "check.h"

using namespace shortrate;

int main() {
    const double pillars[] = {1, 30}, zero_rates[] = {0.03, 0.03};
    const double kappa = 0.1, sigma = 0.01, equity_sigma = 0.15, rho = 0.5, years = 10;
    const HullWhite model{kappa, sigma, sr_curve{pillars, zero_rates, 2, SR_LINEAR_ZERO}};
    EconomyIndex equity{};
    equity.sigma = equity_sigma;
    const double correlations[] = {1, rho, rho, 1};
    const Economy economy{sr_economy{0, nullptr, 0, &equity, 1, correlations, 4, {}}};
    const size_t half = 32768, path_len = 2 * economy.record_len().value();
    sr_simulation batch{1, 0, half, years, 1, SR_EXACT, SR_SOBOL, 0};

    std::vector<double> workspace(economy.workspace_len(batch).value());
    std::vector<double> scenarios[2], memory[2];
    Validation validations[2];
    for (size_t part = 0; part < 2; part++) {
        batch.first_path = part * half;
        scenarios[part].resize(economy.scenarios_len(batch).value());
        memory[part].resize(economy.validation_len(batch, {}, {}).value());
        validations[part] = model.start_validation(batch, {}, economy, {}, memory[part]).value();
        CHECK(model.economy_scenarios(batch, {}, economy, workspace, scenarios[part]).ok());
        CHECK(validations[part].add(batch, scenarios[part]).ok());
    }
    CHECK(validations[1].merge_into(validations[0]).ok());
    CHECK(validations[1].merge_into(validations[0]).status() == SR_REPEATED_PATHS);
    std::vector<ValidationRow> rows(validations[0].rows_len(SR_MARTINGALE_TEST).value());
    CHECK(validations[0].rows(SR_MARTINGALE_TEST, rows).ok());
    CHECK(rows.size() == 2 && fabs(rows[0].score) < 4 && fabs(rows[1].score) < 4);

    // A call at the forward has Black's price, at the variance of the index counted in bonds.
    double call = 0, mean = 0;
    for (size_t part = 0; part < 2; part++) {
        batch.first_path = part * half;
        CHECK(validations[0].adjust(batch, scenarios[part]).ok());
        for (size_t path = 0; path < half; path++) {
            const double deflator = scenarios[part][path * path_len + 4], index = scenarios[part][path * path_len + 5];
            call += deflator * fmax(index - exp(0.03 * years), 0) / (2 * half);
            mean += deflator * index / (2 * half);
        }
    }
    const double loading = -expm1(-kappa * years) / kappa, doubled = -expm1(-2 * kappa * years) / (2 * kappa);
    const double variance = equity_sigma * equity_sigma * years + 2 * rho * equity_sigma * sigma * (years - loading) / kappa +
                            sigma * sigma * (years - 2 * loading + doubled) / (kappa * kappa);
    CHECK_NEAR(call, erf(sqrt(variance / 8)), 1e-3);
    CHECK_NEAR(mean, 1, 1e-13);
    return summarise_checks();
}
