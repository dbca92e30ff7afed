// What a careful user would write by hand with MKL, and the bare generator that no sampler can beat.
#include <mkl_vsl.h>

#include <cstdint>
#include <vector>

#include "harness.hpp"

namespace bench {

Side mkl_euler(unsigned steps, double r, const sr_vasicek &model) {
    constexpr int width = 1024, blocks = 16;
    return {"MKL normals, vectorised loop", double(width) * blocks * steps, [=] {
                VSLStreamStatePtr stream;
                vslNewStream(&stream, VSL_BRNG_SFMT19937, 1);
                std::vector<double> shocks(width), rates;
                const double dt = 1.0 / steps, kept = 1 - model.kappa * dt;
                double sum = 0;
                for (int block = 0; block < blocks; block++) {
                    rates.assign(width, r);
                    for (unsigned step = 0; step < steps; step++) {
                        vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, stream, width, shocks.data(),
                                      model.kappa * model.theta * dt, model.sigma * std::sqrt(dt));
                        for (int path = 0; path < width; path++) rates[path] = rates[path] * kept + shocks[path];
                    }
                    for (double rate : rates) sum += rate;
                }
                vslDeleteStream(&stream);
                return sum / (width * blocks);
            }};
}

double generator_nanoseconds() {
    typedef uint64_t Words __attribute__((vector_size(__BIGGEST_ALIGNMENT__)));
    constexpr int draws = 1 << 20, lanes = sizeof(Words) / 8;
    Side generator{"", double(draws) * lanes, [] {
                       Words a, b, c, d, total{};
                       for (int lane = 0; lane < lanes; lane++) a[lane] = b[lane] = c[lane] = d[lane] = unsigned(std::rand());
                       for (int draw = 0; draw < draws; draw++) {
                           const Words sum = a + d, shifted = b << 17;
                           total ^= (sum << 23 | sum >> 41) + a;
                           c ^= a, d ^= b, b ^= c, a ^= d, c ^= shifted, d = d << 45 | d >> 19;
                       }
                       double all = 0;
                       for (int lane = 0; lane < lanes; lane++) all += double(total[lane]);
                       return all;
                   }};
    double best = INFINITY, answer;
    for (int round = 0; round < 15; round++) best = std::min(best, nanoseconds_per_unit(generator, answer));
    return best;
}

}  // namespace bench
