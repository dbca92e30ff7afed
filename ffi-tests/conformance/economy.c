#include "economy.h"

enum { WORKSPACE_LEN = 2048, MEMORY_LEN = 10240, PATHS = 6, RECORD_LEN = 6, SCENARIOS_LEN = PATHS * 3 * RECORD_LEN };
enum { MOST_ROWS = 8 };

static const double STEP_TIMES[] = {0.6, 2}, STEP_SIGMAS[] = {0.25, 0.15};

/* An equity index with a stepwise sigma, and a price index. */
static void describe_indices(int key, sr_economy_index *indices) {
    static const sr_economy_index zeros;
    static const double pillars[] = {1, 5}, breakevens[] = {0.025, 0.02};
    sr_economy_index *equity = &indices[0], *prices = &indices[1];
    *equity = *prices = zeros;
    double *sigmas = storage(key);
    sigmas[0] = STEP_SIGMAS[0];
    sigmas[1] = non_negative_number(key, STEP_SIGMAS[1], SR_BAD_SIGMA);
    equity->times = STEP_TIMES;
    equity->sigmas = sigmas;
    equity->n = COUNT(STEP_TIMES);
    equity->risk_premium = finite_number(key + 1, 0, SR_BAD_RISK_PREMIUM);
    equity->reserved[3] = constant(key + 2, 1, SR_RESERVED);
    prices->kind = SR_PRICE_INDEX;
    prices->kappa = finite_number(key + 3, 0.3, SR_BAD_KAPPA);
    prices->sigma = non_negative_number(key + 4, 0.01, SR_BAD_SIGMA);
    prices->theta = finite_number(key + 5, 0.02, SR_BAD_THETA);
    prices->inflation = 0.03;
    switch (choose(key + 6, 5)) {
    case 0:
        equity->kind = 2;
        expect(SR_BAD_INDEX_KIND);
        break;
    case 1:
        equity->kappa = 0.1;
        expect(SR_UNUSED_FIELD);
        break;
    case 2:
        equity->sigma = 0.1;
        expect(SR_UNUSED_FIELD);
        break;
    case 3:
        equity->risk_premium += 0.04;
        prices->risk_premium = -0.002;
        break;
    case 4:
        prices->theta -= prices->theta;
        prices->inflation = 0;
        prices->breakevens = (sr_curve){pillars, breakevens, COUNT(pillars), SR_LINEAR_ZERO};
    }
}

static const sr_economy *make_economy(int key, size_t tenors_len) {
    static const sr_economy zeros;
    static const double sound[] = {1, -0.2, 0.4, -0.2, 1, 0.1, 0.4, 0.1, 1};
    sr_economy *made = storage(key);
    sr_economy_index *indices = storage(key + 1);
    double *tenors = storage(key + 2), *correlations = storage(key + 3);
    describe_indices(key + 8, indices);
    tenors[0] = 0.5;
    tenors[1] = 10;
    for (int i = 0; i < COUNT(sound); i++) correlations[i] = sound[i];
    *made = zeros;
    made->risk_price = finite_number(key + 4, 0, SR_BAD_RISK_PRICE);
    made->tenors = or_bad_array(key + 2, tenors, SR_NULL_INPUT);
    made->tenors_len = tenors_len;
    made->indices = or_bad_array(key + 1, indices, SR_NULL_INPUT);
    made->indices_len = 2;
    made->correlations = or_bad_array(key + 3, correlations, SR_NULL_INPUT);
    made->correlations_len = length(key + 5, COUNT(sound));
    made->reserved[0] = constant(key + 6, 1, SR_RESERVED);
    switch (choose(key + 7, 6)) {
    case 0:
        correlations[1] = 0.2;
        expect(SR_BAD_CORRELATIONS);
        break;
    case 1:
        correlations[4] = 0.9;
        expect(SR_BAD_CORRELATIONS);
        break;
    case 2:
        correlations[5] = correlations[7] = 0.99;
        expect(SR_NOT_POSITIVE_SEMIDEFINITE);
        break;
    case 3:
        correlations[1] = correlations[3] = -1;
        correlations[5] = correlations[7] = -0.4;
        break;
    case 4: made->risk_price += 0.02; break;
    case 5:
        tenors[0] = -1;
        expect(SR_BAD_TIME);
        break;
    }
    return or_null(key, made, SR_NULL_INPUT);
}

const sr_economy *economy(int key) { return make_economy(key, 1); }
const sr_economy *three_factor_economy(int key) { return make_economy(key, 2); }

/* Two records, the last on the swaptions' expiry. */
const sr_simulation *short_simulation(int key) {
    sr_simulation *settings = (sr_simulation *)priced_simulation(key);
    if (settings && settings->steps == 12 && settings->record_every == 3) settings->record_every = 6;
    if (settings && settings->horizon == 3 * jitter(key + 2)) settings->horizon = 3;
    return settings;
}

const sr_test_swaption *test_swaptions(int key) {
    sr_test_swaption *swaptions = storage(key);
    swaptions[0] = (sr_test_swaption){3, 1, 0, 0.008, 0, 0};
    swaptions[1].expiry = finite_number(key + 1, 3, SR_BAD_TEST_SWAPTION);
    if (swaptions[1].expiry == 3 * jitter(key + 1)) swaptions[1].expiry = 3;
    swaptions[1].tenor = positive_number(key + 2, 1.5, SR_BAD_TEST_SWAPTION);
    swaptions[1].strike_offset = finite_number(key + 3, -0.005, SR_BAD_STRIKE);
    swaptions[1].market_volatility = non_negative_number(key + 4, 0.008, SR_BAD_VOLATILITY);
    swaptions[1].periods = 2;
    swaptions[1].reserved = constant(key + 5, 1, SR_RESERVED);
    if (choose(key + 6, 1) != ORDINARY) {
        swaptions[1].periods = UINT32_MAX;
        expect(SR_BAD_TEST_SWAPTION);
    }
    return or_bad_array(key, swaptions, SR_NULL_INPUT);
}

static size_t too_short_or(int key, size_t ordinary, sr_status refusal) {
    if (choose(key + 1, 1) == ORDINARY) return length(key, ordinary);
    expect(refusal);
    return 1;
}

double *economy_workspace(int key) {
    return or_bad_array(key, output(key, WORKSPACE, WORKSPACE_LEN * sizeof(double)), SR_NULL_WORKSPACE);
}

size_t economy_workspace_len(int key) { return too_short_or(key, WORKSPACE_LEN, SR_WORKSPACE_TOO_SHORT); }

/* Its bits are the same on every machine, so they go into the digest. */
double *validation_memory(int key) {
    return or_bad_array(key, output(key, RECORD, MEMORY_LEN * sizeof(double)), SR_NULL_OUTPUT);
}

size_t validation_memory_len(int key) { return too_short_or(key, MEMORY_LEN, SR_OUTPUT_TOO_SHORT); }
sr_validation *validation_out(int key) { return answer(key, POINTERS, sizeof(sr_validation)); }

/* The validations below are all of this run, whose sampling every argument of a call must agree on. */
typedef struct {
    sr_vasicek model;
    sr_simulation settings;
    sr_economy economy;
} run_terms;

static run_terms run_from(uint64_t first_path) {
    static const double tenor = 2, correlations[] = {1, -0.2, 0.4, -0.2, 1, 0.1, 0.4, 0.1, 1};
    static const sr_economy_index indices[] = {
        {.times = STEP_TIMES, .sigmas = STEP_SIGMAS, .n = COUNT(STEP_TIMES)},
        {.sigma = 0.01, .kappa = 0.3, .theta = 0.02, .inflation = 0.03, .kind = SR_PRICE_INDEX}};
    const int variant = choose(KEYS_PER_ARGUMENT - 1, 2);
    const uint32_t sampling = variant == ORDINARY ? SR_ANTITHETIC : variant ? SR_SOBOL : SR_PSEUDO_RANDOM;
    return (run_terms){{0.25, 0.05, 0.02 * jitter(KEYS_PER_ARGUMENT - 1)},
                       {1, first_path, PATHS, 2, 2, SR_EXACT, sampling, 0},
                       {0, &tenor, 1, indices, COUNT(indices), correlations, COUNT(correlations), {0}}};
}

static double *write_scenarios(uint64_t first_path, double *scenarios) {
    static double workspace[WORKSPACE_LEN];
    const run_terms run = run_from(first_path);
    sr_vasicek_economy_scenarios(&run.model, 0.03, &run.settings, 0, &run.economy, workspace, WORKSPACE_LEN, scenarios,
                                 SCENARIOS_LEN);
    return scenarios;
}

static const sr_validation *fill_validation(int key, double *memory, uint64_t first_path) {
    static double scenarios[SCENARIOS_LEN];
    static const sr_test_swaption swaption = {1, 2, 0, 0.01, 0, 0};
    const run_terms run = run_from(first_path);
    sr_validation *made = storage(key);
    sr_vasicek_start_validation(&run.model, 0.03, &run.settings, 0, &run.economy, &swaption, 1, memory, MEMORY_LEN, made);
    sr_validation_add(made, &run.settings, write_scenarios(first_path, scenarios), SCENARIOS_LEN);
    /* The checksum, a size, a figure of the plan, and then the length. */
    static const int places[] = {0, 3, 40};
    const int damage = choose(key + 1, COUNT(places) + 2);
    if (damage != ORDINARY && damage <= COUNT(places)) expect(SR_BAD_VALIDATION);
    if (damage != ORDINARY && damage < COUNT(places)) ((unsigned char *)memory)[8 * places[damage] + 7] ^= 0x20;
    if (damage == COUNT(places)) made->memory_len = 100;
    /* Nothing can tell that the totals were changed, but they must do no harm. */
    for (size_t i = 8 * 500; damage > COUNT(places) && i < 8 * MEMORY_LEN; i += 37) ((unsigned char *)memory)[i] ^= 0x7F;
    return or_null(key, made, SR_NULL_INPUT);
}

const sr_validation *validation(int key) {
    static double memory[MEMORY_LEN];
    return fill_validation(key, memory, 0);
}

const sr_validation *growing_validation(int key) {
    return fill_validation(key, output(key, RECORD, MEMORY_LEN * sizeof(double)), 0);
}

const sr_validation *growing_later_validation(int key) {
    return fill_validation(key, output(key, RECORD, MEMORY_LEN * sizeof(double)), PATHS);
}

const sr_simulation *later_paths(int key) {
    sr_simulation *settings = storage(key);
    *settings = run_from(PATHS).settings;
    const int variant = choose(key + 1, 3);
    if (variant == 0) settings->first_path = 1;
    if (variant == 1) settings->seed++;
    if (variant == 2) settings->steps++;
    if (variant > 0) expect(SR_DIFFERENT_RUNS);
    return or_null(key, settings, SR_NULL_INPUT);
}

/* A zero rate and an index deviate. */
static double *perhaps_spoilt(int key, double *scenarios, sr_status if_null) {
    double *record = write_scenarios(PATHS, scenarios) + RECORD_LEN;
    record[2] = finite_number(key + 1, 0.04, SR_BAD_SCENARIO);
    record[3] = non_negative_number(key + 2, 1.1, SR_BAD_SCENARIO);
    return or_bad_array(key, scenarios, if_null);
}

const double *later_scenarios(int key) {
    static double scenarios[SCENARIOS_LEN];
    return perhaps_spoilt(key, scenarios, SR_NULL_INPUT);
}

double *adjusted_scenarios(int key) {
    return perhaps_spoilt(key, output(key, RECORD, SCENARIOS_LEN * sizeof(double)), SR_NULL_OUTPUT);
}

size_t scenarios_len(int key) { return too_short_or(key, SCENARIOS_LEN, SR_SCENARIOS_TOO_SHORT); }

uint32_t validation_test(int key) { return constant(key, 4, SR_BAD_VALIDATION_TEST); }
uint32_t record_column(int key) { return constant(key, RECORD_LEN, SR_BAD_RECORD_COLUMN); }

sr_validation_row *validation_rows(int key) {
    return or_bad_array(key, output(key, BUFFER, MOST_ROWS * sizeof(sr_validation_row)), SR_NULL_OUTPUT);
}

size_t validation_rows_len(int key) { return length(key, MOST_ROWS); }
