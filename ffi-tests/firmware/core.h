/* The families that are measured four ways: ours or with -DTEXTBOOK, in doubles or with -DSINGLE. */
#include "textbook.h"

#ifdef TEXTBOOK
#define FUNCTION(name) textbook_##name
/* Its formulas have no branches, and fail on the other variants. */
enum { VARIANTS = 1 };
#else
#define FUNCTION(name) IN_PRECISION(sr_##name)
enum { VARIANTS = 4 };
#endif

static const vasicek_model vasiceks[] = {{0.3, 0.05, 0.02}, {1e-9, 0.05, 0.02}, {-0.3, 0.05, 0.02}, {0, 0, 0}};
static const cir_model cirs[] = {{0.3, 0.05, 0.1}, {1e-9, 0.05, 0.01}, {-0.3, -0.05, 0.2}, {-0.01, 0, 0.01}};
#define VASICEK (&vasiceks[variant])
#define CIR (&cirs[variant])
#define OUT ((real *)memory)

static inline int nothing(void) { return 1; }

static inline int bond_prices(void) {
    OK(FUNCTION(vasicek_zcb)(VASICEK, 0.03, 10, OUT));
    OK(FUNCTION(cir_zcb)(CIR, 0.03, 10, OUT));
    return 2;
}

/* Here our formulas take a series in place of an exponential. */
static inline int short_bond_prices(void) {
    OK(FUNCTION(vasicek_zcb)(VASICEK, 0.03, 1, OUT));
    OK(FUNCTION(cir_zcb)(CIR, 0.03, 1, OUT));
    return 2;
}

static inline int moments(void) {
    OK(FUNCTION(vasicek_mean)(VASICEK, 0.03, 10, OUT));
    OK(FUNCTION(vasicek_variance)(VASICEK, 0.03, 10, OUT));
    OK(FUNCTION(cir_mean)(CIR, 0.03, 10, OUT));
    OK(FUNCTION(cir_variance)(CIR, 0.03, 10, OUT));
    return 4;
}

/* Enough draws to reach the sampler's tail. */
static inline int euler_steps(void) {
    static const simulation_settings simulation = {.paths = 100, .horizon = 1, .steps = 252};
    OK(FUNCTION(vasicek_simulate)(VASICEK, 0.03, &simulation, OUT, 100 * 253));
    OK(FUNCTION(cir_simulate)(CIR, 0.03, &simulation, OUT, 100 * 253));
    return 2 * 100 * 252;
}

static inline int bond_prices_moments_and_euler(void) { return bond_prices() + moments() + euler_steps(); }
