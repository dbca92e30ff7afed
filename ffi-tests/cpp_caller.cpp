// The C header from C++, on two threads at once.
#include <shortrate.h>

#include <string>
#include <thread>
#include <vector>

#include "check.h"

int main() {
    const sr_cir model{0.3, 0.05, 0.2};
    auto simulate = [&](uint64_t first, uint64_t paths, double *out) {
        sr_simulation simulation{9, first, paths, 1.0, 99, SR_EULER, SR_PSEUDO_RANDOM, 1};
        return sr_cir_simulate(&model, 0.03, &simulation, out, size_t(paths) * 100);
    };
    std::vector<double> whole(100 * 1000), split(whole.size());
    CHECK_OK(simulate(0, 1000, whole.data()));
    sr_status other_status = -1;
    std::thread other([&] { other_status = simulate(333, 667, &split[33300]); });
    CHECK_OK(simulate(0, 333, split.data()));
    other.join();
    CHECK_OK(other_status);
    CHECK(whole == split);
    CHECK(std::string(sr_version()) == SR_VERSION);
    return summarise_checks();
}
