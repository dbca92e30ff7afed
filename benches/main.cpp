#include "harness.hpp"

#include <cstring>
#include <ql/version.hpp>

int main(int argc, char **argv) {
    const auto wanted = [&](const char *group) { return argc < 2 || !std::strcmp(argv[1], group); };
    std::printf("shortrate %s (%s) against QuantLib %s, one core\n", sr_version(), sr_simd_level(), QL_VERSION);
    if (wanted("simulation")) bench::simulation();
    if (wanted("closed-forms")) bench::closed_forms();
    if (wanted("bermudan")) bench::bermudan();
    if (wanted("options")) bench::options();
    if (wanted("curves")) bench::curves();
    if (wanted("sobol")) bench::sobol();
    if (wanted("survey")) bench::survey();
}
