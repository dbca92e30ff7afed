// Families that have no peer here, at a realistic size and at ten times that. The cost of a unit should not grow.
#pragma once

#include <string>

#include "harness.hpp"

namespace bench {

// From a scale of 1 or 10 to the work at that size.
using Work = std::function<Side(unsigned scale)>;

inline void at_two_sizes(const std::string &work, const Work &sized) {
    double answer = 0;
    double times[2] = {INFINITY, INFINITY};
    for (int size = 0; size < 2; size++) {
        const Side side = sized(size == 0 ? 1 : 10);
        for (int round = 0; round < 3; round++) times[size] = std::min(times[size], nanoseconds_per_unit(side, answer));
    }
    std::printf("%-58s %12.1f ns, at ten times the size %12.1f ns\n", work.c_str(), times[0], times[1]);
}

void survey_paths(const sr_hull_white &hull_white);

}  // namespace bench
