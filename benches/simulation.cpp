// Euler paths, in nanoseconds per step.
#include "harness.hpp"

#include <ql/math/randomnumbers/rngtraits.hpp>
#include <ql/methods/montecarlo/pathgenerator.hpp>
#include <ql/processes/ornsteinuhlenbeckprocess.hpp>
#include <ql/processes/squarerootprocess.hpp>
#include <vector>

namespace bench {
namespace {

namespace ql = QuantLib;

constexpr unsigned steps = 252;
constexpr double r = 0.03;
constexpr sr_vasicek vasicek{0.5, 0.05, 0.02};
constexpr sr_cir cir{0.5, 0.05, 0.1};
constexpr sr_vasicek_f32 single_vasicek{0.5f, 0.05f, 0.02f};
constexpr sr_cir_f32 single_cir{0.5f, 0.05f, 0.1f};
// Five standard errors of the mean terminal rate over QuantLib's paths.
constexpr double tolerance = 2e-3;

template <class Model, class Real, class Simulation>
Side ours(const Model &model, sr_status (*simulate)(const Model *, Real, const Simulation *, Real *, size_t),
          unsigned record_every, unsigned batch) {
    const unsigned paths = 32768, path_len = steps / record_every + 1;
    return {"shortrate", double(paths) * steps, [=, out = std::vector<Real>(batch * path_len)]() mutable {
                double sum = 0;
                Simulation simulation{};
                simulation.seed = 1;
                simulation.paths = batch;
                simulation.horizon = 1;
                simulation.steps = steps;
                simulation.record_every = record_every;
                for (; simulation.first_path < paths; simulation.first_path += batch) {
                    check(simulate(&model, Real(r), &simulation, out.data(), out.size()));
                    for (unsigned path = 1; path <= batch; path++) sum += out[path * path_len - 1];
                }
                return sum / paths;
            }};
}

Side quantlib(const char *name, const ql::ext::shared_ptr<ql::StochasticProcess1D> &process) {
    const unsigned paths = 2048;
    return {name, double(paths) * steps, [=] {
                auto normals = ql::PseudoRandom::make_sequence_generator(steps, 1);
                ql::PathGenerator<ql::PseudoRandom::rsg_type> generator(process, 1.0, steps, normals, false);
                double sum = 0;
                for (unsigned path = 0; path < paths; path++) sum += generator.next().value.back();
                return sum / paths;
            }};
}

}  // namespace

void simulation() {
    auto gaussian = ql::ext::make_shared<ql::OrnsteinUhlenbeckProcess>(vasicek.kappa, vasicek.sigma, r, vasicek.theta);
    auto square_root = ql::ext::make_shared<ql::SquareRootProcess>(cir.theta, cir.kappa, cir.sigma, r);
    Side terminal = ours(vasicek, sr_vasicek_simulate, steps, 1024);
    Side path_generator = quantlib("QuantLib PathGenerator", gaussian);
    compare("Vasicek Euler step, terminal values", terminal, path_generator, tolerance);
    compare("Vasicek Euler step, terminal values", terminal, mkl_euler(steps, r, vasicek), tolerance);
    std::printf("%-36s %10.2f ns\n", "xoshiro256++ alone, widest vectors", generator_nanoseconds());
    terminal.name = "our terminal values";
    compare("Vasicek Euler step, all stored", ours(vasicek, sr_vasicek_simulate, 1, 64), terminal, 0);
    compare("Vasicek Euler step, one path a call", ours(vasicek, sr_vasicek_simulate, 1, 1), path_generator, tolerance);
    Side square_root_process = quantlib("QuantLib SquareRootProcess", square_root);
    compare("CIR Euler step, terminal values", ours(cir, sr_cir_simulate, steps, 1024), square_root_process, tolerance);

    Side single_terminal = ours(single_vasicek, sr_vasicek_simulate_f32, steps, 1024);
    compare("f32 Vasicek step, terminal values", single_terminal, path_generator, tolerance);
    single_terminal.name = "our f32 terminal values";
    compare("f32 Vasicek step, all stored", ours(single_vasicek, sr_vasicek_simulate_f32, 1, 64), single_terminal, 0);
    compare("f32 Vasicek step, one path a call", ours(single_vasicek, sr_vasicek_simulate_f32, 1, 1), path_generator, tolerance);
    compare("f32 CIR step, terminal values", ours(single_cir, sr_cir_simulate_f32, steps, 1024), square_root_process, tolerance);
}

}  // namespace bench
