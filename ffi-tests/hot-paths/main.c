/* Runs the hot path named on the command line and prints its units of work, for Callgrind to count. */
#include <shortrate.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 1000, PATHS = 256, STEPS = 252 };
static const sr_vasicek vasicek = {0.3, 0.05, 0.02};
static const sr_cir cir = {0.3, 0.05, 0.1};
static double taus[COUNT], out[PATHS * (STEPS + 1)];

#define ON(name, calls, units_per_call, call)                          \
    if (!strcmp(argv[1], name)) {                                      \
        for (int i = 0; i < (calls); i++)                              \
            if ((call) != SR_OK) return 1;                             \
        return printf("%d\n", (calls) * (units_per_call)) < 0;         \
    }

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    if (!strcmp(argv[1], "level")) return puts(sr_simd_level()) < 0;
    for (int i = 0; i < COUNT; i++) taus[i] = 0.03 * (i + 1);
    const size_t len = sizeof out / sizeof *out;
    const sr_simulation terminal = {.paths = PATHS, .horizon = 1, .steps = STEPS, .record_every = STEPS};
    const sr_simulation stored = {.paths = PATHS, .horizon = 1, .steps = STEPS};
    const sr_simulation single = {.paths = 1, .horizon = 1, .steps = STEPS};
    const sr_simulation tiny = {.paths = 1, .horizon = 1, .steps = 1};

    ON("vasicek_euler_terminal", 1, PATHS * STEPS, sr_vasicek_simulate(&vasicek, 0.03, &terminal, out, len))
    ON("vasicek_euler_stored", 1, PATHS * STEPS, sr_vasicek_simulate(&vasicek, 0.03, &stored, out, len))
    ON("vasicek_euler_one_path", 100, STEPS, sr_vasicek_simulate(&vasicek, 0.03, &single, out, len))
    ON("vasicek_euler_one_step", 100, 1, sr_vasicek_simulate(&vasicek, 0.03, &tiny, out, len))
    ON("cir_euler_terminal", 1, PATHS * STEPS, sr_cir_simulate(&cir, 0.03, &terminal, out, len))
    ON("vasicek_zcb_batch", 10, COUNT, sr_vasicek_zcb_batch(&vasicek, 0.03, taus, COUNT, out))
    ON("cir_zcb_batch", 10, COUNT, sr_cir_zcb_batch(&cir, 0.03, taus, COUNT, out))
    ON("vasicek_zcb", COUNT, 1, sr_vasicek_zcb(&vasicek, 0.03, taus[i], out))
    ON("cir_zcb", COUNT, 1, sr_cir_zcb(&cir, 0.03, taus[i], out))
    ON("vasicek_zcb_option", COUNT, 1, sr_vasicek_zcb_option(&vasicek, 0.03, SR_CALL, 0.8, 1 + taus[i] / 6, 6 + taus[i] / 6, out))
    ON("cir_zcb_option", COUNT, 1, sr_cir_zcb_option(&cir, 0.03, SR_CALL, 0.8, 1 + taus[i] / 6, 6 + taus[i] / 6, out))
    return 2;
}
