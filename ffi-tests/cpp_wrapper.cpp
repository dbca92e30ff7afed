// The C++ wrapper. This is built twice: with exceptions and without.
#include <shortrate.hpp>

#include <array>
#include <cmath>
#include <vector>

#include "check.h"

namespace sr = shortrate;

int main() {
    const sr::Vasicek model{0.1, 0.05, 0.05};
    CHECK_NEAR(*model.zcb(0.05, 10), 0.74834891258291198, 1e-15);
    CHECK_NEAR(model.to_risk_neutral(0.02)->theta, 0.04, 1e-16);

    const std::vector<double> taus{1, 10};
    std::array<double, 2> prices{};
    double too_short[1] = {7};
    CHECK(model.zcb_batch(0.05, taus, prices).ok() && prices[1] == *model.zcb(0.05, 10));
    CHECK(model.zcb_batch(0.05, taus, too_short).status() == SR_OUTPUT_TOO_SHORT && too_short[0] == 7);

    sr::Simulation simulation;
    simulation.paths = 2, simulation.horizon = 1, simulation.steps = 12;
    std::vector<double> paths(*simulation.output_len());
    CHECK(model.simulate(0.03, simulation, paths).ok() && paths.size() == 26 && paths[13] == 0.03);
    CHECK(sr::Vasicek::fit_ols(taus, 1).status() == SR_TOO_FEW_OBSERVATIONS);

    const auto refused = sr::Cir{0.1, 0.05, 0.1}.zcb(-0.01, 1);
    CHECK(!refused.ok() && std::isnan(*refused) && refused.message() == sr_status_message(SR_NEGATIVE_RATE));
#ifdef SHORTRATE_EXCEPTIONS
    sr_status thrown = SR_OK;
    try {
        refused.value();
    } catch (const sr::Error &error) {
        thrown = error.status();
    }
    CHECK(thrown == SR_NEGATIVE_RATE);
#endif
    return summarise_checks();
}
