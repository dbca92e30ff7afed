#include "harness.hpp"

#include <ql/version.hpp>

int main() {
    std::printf("shortrate %s (%s) against QuantLib %s, one core\n", sr_version(), sr_simd_level(), QL_VERSION);
    bench::simulation();
    bench::closed_forms();
    bench::bermudan();
}
