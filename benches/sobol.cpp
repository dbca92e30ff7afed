// What Sobol points add to a Monte Carlo step, in nanoseconds per step.
#include <string>

#include "harness.hpp"

namespace bench {
namespace {

constexpr uint64_t paths = 16384;
// Five standard errors of the pseudo-random side.
constexpr double tolerance = 5e-4;

Side bond(const char *name, uint32_t scheme, uint32_t steps, uint32_t sampling) {
    return {name, double(paths) * steps, [=] {
                const sr_vasicek model{0.5, 0.05, 0.02};
                const sr_simulation simulation{1, 0, paths, 1, steps, scheme, sampling, 1};
                const sr_monte_carlo run{};
                sr_tally tally{};
                sr_estimate estimate;
                check(sr_vasicek_monte_carlo(&model, 0.03, &simulation, nullptr, &run, nullptr, 0, &tally));
                check(sr_tally_estimate(&tally, &estimate));
                return estimate.value;
            }};
}

}  // namespace

void sobol() {
    for (uint32_t scheme : {SR_EULER, SR_EXACT})
        for (uint32_t steps : {252, 120, 60, 12}) {
            const std::string work = std::string(scheme == SR_EULER ? "Sobol, Euler, " : "Sobol, exact, ") + std::to_string(steps) + " steps";
            compare(work.c_str(), bond("", scheme, steps, SR_SOBOL), bond("our pseudo-random step", scheme, steps, SR_PSEUDO_RANDOM), tolerance);
        }
}

}  // namespace bench
