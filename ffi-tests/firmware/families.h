/* Each family calls the library and returns its units of work. Variant 0 is timed; the others take the
 * remaining branches, for the stack's sake. */

#define OK(call) (failures += (call) != SR_OK)

enum { VARIANTS = 4 };
static const sr_vasicek vasiceks[VARIANTS] = {{0.3, 0.05, 0.02}, {1e-9, 0.05, 0.02}, {-0.3, 0.05, 0.02}, {0, 0, 0}};
static const sr_cir cirs[VARIANTS] = {{0.3, 0.05, 0.1}, {1e-9, 0.05, 0.01}, {-0.3, -0.05, 0.2}, {-0.01, 0, 0.01}};
#define VASICEK (&vasiceks[variant])
#define CIR (&cirs[variant])

static inline int nothing(void) { return 1; }

static inline int bond_prices(void) {
    OK(sr_vasicek_zcb(VASICEK, 0.03, 10, memory));
    OK(sr_cir_zcb(CIR, 0.03, 10, memory));
    return 2;
}

static inline int moments(void) {
    OK(sr_vasicek_mean(VASICEK, 0.03, 10, memory));
    OK(sr_vasicek_variance(VASICEK, 0.03, 10, memory));
    OK(sr_cir_mean(CIR, 0.03, 10, memory));
    OK(sr_cir_variance(CIR, 0.03, 10, memory));
    return 4;
}

/* Enough draws to reach the sampler's tail. */
static inline int euler_steps(void) {
    static const sr_simulation simulation = {.paths = 100, .horizon = 1, .steps = 252};
    OK(sr_vasicek_simulate(VASICEK, 0.03, &simulation, memory, 100 * 253));
    OK(sr_cir_simulate(CIR, 0.03, &simulation, memory, 100 * 253));
    return 2 * 100 * 252;
}

static inline int bond_prices_moments_and_euler(void) { return bond_prices() + moments() + euler_steps(); }

static inline int regression(void) {
    static const double rates[] = {.081, .074, .069, .058, .061, .052, .047, .049, .043, .046};
    sr_vasicek model;
    OK(sr_vasicek_fit_ols(rates, 10, 0.25, &model));
    return 10;
}
