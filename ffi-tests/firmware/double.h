/* The other families in double precision. */

static inline int exact_steps(void) {
    sr_simulation simulation = {.paths = 20, .horizon = 1, .steps = 252, .sampling = SR_ANTITHETIC};
    simulation.scheme = variant < 2 ? SR_EXACT : SR_QUADRATIC_EXPONENTIAL;
    OK(sr_cir_simulate(CIR, 0.03, &simulation, memory, 20 * 253));
    return 20 * 252;
}

static inline int distributions(void) {
    OK(sr_cir_pdf(CIR, 0.03, 1, 0.035, memory));
    OK(sr_cir_cdf(CIR, 0.03, 1, 0.035, memory));
    return 2;
}

static inline int bond_options(void) {
    OK(sr_vasicek_zcb_option(VASICEK, 0.03, SR_CALL, 0.85, 1, 5, memory));
    OK(sr_cir_zcb_option(CIR, 0.03, SR_CALL, 0.85, 1, 5, memory));
    return 2;
}

static const double years[] = {1, 2, 3, 4, 5}, zero_rates[] = {0.02, 0.025, 0.028, 0.03, 0.031};
static const sr_hull_white hull_white = {0.1, 0.01, {years, zero_rates, 5, SR_MONOTONE_CUBIC}};

static inline int swaptions(void) {
    OK(sr_hull_white_swaption(&hull_white, SR_PAYER, 0.03, years, 5, memory));
    return 1;
}

static inline int pde_prices(void) {
    static const sr_pde_options grid = {.intervals = 48, .steps = 24};
    sr_pde_price price;
    OK(sr_hull_white_pde_swaption(&hull_white, SR_PAYER, 0.03, years, 5, NULL, 0, &grid, memory, 1024, &price));
    return 1;
}

/* The same Bermudan. The other variants are a European, and the swap alone. */
static inline int trades(void) {
    static const sr_period periods[] = {{1, 2, 2, 1, 1, -0.03, .gearing = 1}, {2, 3, 3, 1, 1, -0.03, .gearing = 1},
                                        {3, 4, 4, 1, 1, -0.03, .gearing = 1}, {4, 5, 5, 1, 1, -0.03, .gearing = 1}};
    static const sr_leg leg = {.periods = periods, .n = 4, .index = SR_TERM_RATE};
    static const sr_right rights[] = {{.start = 1, .end = 1}, {.start = 2, .end = 2}, {.start = 3, .end = 3}, {.start = 4, .end = 4}};
    static const sr_trade_options grid = {.nodes = 256};
    const sr_trade trade = {&leg, 1, rights, variant ? variant % 2 : 4};
    sr_trade_price price;
    OK(sr_hull_white_trade_price(&hull_white, NULL, &trade, &grid, memory, 8192, &price));
    return 1;
}

static inline int monte_carlo_steps(void) {
    static const sr_monte_carlo asian = {.payoff = SR_ASIAN_OPTION, .strike = 0.03};
    sr_simulation simulation = {.paths = 32, .horizon = 1, .steps = 52, .sampling = variant % 3};
    sr_tally *tally = (sr_tally *)(void *)(memory + 1024 * variant);
    OK(sr_vasicek_monte_carlo(VASICEK, 0.03, &simulation, NULL, &asian, NULL, 0, tally));
    return 32 * 52;
}

static inline int regression(void) {
    static const double rates[] = {.081, .074, .069, .058, .061, .052, .047, .049, .043, .046};
    sr_vasicek model;
    OK(sr_vasicek_fit_ols(rates, 10, 0.25, &model));
    return 10;
}
