#include "harness.hpp"

#include <cstring>
#include <ql/version.hpp>

// Null unless QuantLib was built with OpenMP, as Debian's is.
extern "C" __attribute__((weak)) void omp_set_num_threads(int);

int main(int argc, char **argv) {
    if (omp_set_num_threads) omp_set_num_threads(1);
    const auto wanted = [&](const char *group) { return argc < 2 || !std::strcmp(argv[1], group); };
    std::printf("shortrate %s (%s) against QuantLib %s, one core\n", sr_version(), sr_simd_level(), QL_VERSION);
    if (wanted("simulation")) bench::simulation();
    if (wanted("closed-forms")) bench::closed_forms();
    if (wanted("bermudan")) bench::bermudan();
    if (wanted("trades")) bench::trades();
    if (argc > 1 && wanted("trade-grids")) bench::trade_grids();
    if (wanted("g2")) bench::g2();
    if (wanted("black-karasinski")) bench::black_karasinski();
    if (wanted("options")) bench::options();
    if (wanted("curves")) bench::curves();
    if (wanted("sobol")) bench::sobol();
    if (wanted("survey")) bench::survey();
}
