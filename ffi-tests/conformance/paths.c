/* Makers of simulations, payoffs and tallies. */
#include "arguments.h"

/* Without `stores_paths`, a huge count is a long run rather than an error. */
static const sr_simulation *make_simulation(int key, int stores_paths) {
    /* 43 paths take a wide block, a narrow one and a part-filled vector. */
    static const struct {
        uint64_t first_path, paths;
        uint32_t steps, record_every;
        sr_status refusal;
    } shapes[] = {{0, 43, 12, 3, SR_OK},
                  {1000000000000u, 1, 36, 0, SR_OK},
                  {UINT64_MAX - 2, 2, 1, 1, SR_OK},
                  {UINT64_MAX - 2, 3, 36, 3, SR_BAD_PATH_RANGE},
                  {0, UINT64_MAX, 36, 3, SR_SIZE_OVERFLOW},
                  {0, (uint64_t)1 << 63, 1, 1, SR_SIZE_OVERFLOW},
                  {0, (uint64_t)1 << 32, UINT32_MAX, 1, SR_SIZE_OVERFLOW},
                  {0, 43, 0, 3, SR_BAD_STEPS},
                  {0, 43, 36, 5, SR_BAD_RECORD_EVERY},
                  {0, 43, 36, UINT32_MAX, SR_BAD_RECORD_EVERY}};
    int shape = choose(key + 1, COUNT(shapes) - 1) + 1;
    sr_simulation *settings = storage(key);
    if (!stores_paths && shapes[shape].refusal == SR_SIZE_OVERFLOW) shape = 0;
    if (shapes[shape].refusal) expect(shapes[shape].refusal);
    settings->seed = (uint64_t)(1e9 * jitter(key));
    settings->first_path = shapes[shape].first_path;
    settings->paths = shapes[shape].paths;
    settings->horizon = any_time(key + 2, 3);
    settings->steps = shapes[shape].steps;
    settings->scheme = constant(key + 3, 4, SR_BAD_SCHEME);
    settings->sampling = constant(key + 4, 3, SR_BAD_SAMPLING);
    settings->record_every = shapes[shape].record_every;
    return or_null(key, settings, SR_NULL_INPUT);
}

const sr_simulation *simulation(int key) { return make_simulation(key, 1); }
const sr_simulation *priced_simulation(int key) { return make_simulation(key, 0); }

/* These suit the ordinary simulation, if its horizon is not jittered. */
const sr_path_inputs *path_inputs(int key) {
    static double times[12], normals[43 * 12];
    sr_path_inputs *inputs = storage(key);
    int variant = choose(key, 3);
    for (int i = 0; i < COUNT(times); i++) times[i] = (i + 1) * (i + 1) / 48.0;
    for (int i = 0; i < COUNT(normals); i++) normals[i] = (i * 37 % 101 - 50) / 29.0;
    times[11] = any_time(key + 1, 3);
    normals[7] = finite_number(key + 2, 0.5, SR_BAD_NORMALS);
    inputs->times = times;
    inputs->normals = normals;
    inputs->times_len = variant == 0 || times[11] != 3 * jitter(key + 1) ? COUNT(times) : 0;
    inputs->normals_len = variant == 1 || normals[7] != 0.5 * jitter(key + 2) ? COUNT(normals) : 0;
    if (variant == 2) {
        inputs->normals_len = SIZE_MAX;
        expect(SR_SIZE_OVERFLOW);
    }
    return inputs;
}

const double *no_tenors(int key) { return storage(key); }

const double *tenors(int key) {
    double *values = storage(key);
    values[0] = any_time(key + 1, 0.5);
    values[1] = 10;
    return or_bad_array(key, values, SR_NULL_INPUT);
}

size_t tenors_len(int key) { return two(key); }
size_t none(int key) { return length(key, 0); }
double no_risk_price(int key) { return finite_number(key, 0, SR_BAD_RISK_PRICE); }

static double spread_of_path(void *context, const double *rates, const double *deflators, size_t n) {
    return *(double *)context * deflators[n - 1] * (rates[n - 1] - rates[n / 2]);
}

static uint32_t keep_going(void *context, uint64_t paths) { return !context || !paths; }

const sr_monte_carlo *run(int key) {
    sr_monte_carlo *settings = storage(key);
    uint32_t payoff = constant(key + 1, 8, SR_BAD_PAYOFF);
    settings->kind = kind(key + 2);
    settings->strike = strike(key + 3);
    settings->barrier = finite_number(key + 4, 0.045, SR_BAD_BARRIER);
    /* Only a barrier option reads both numbers. */
    settings->payoff = payoff < 8 && (settings->strike - settings->strike + settings->barrier - settings->barrier != 0)
                           ? SR_UP_AND_OUT
                           : payoff < 8 ? (payoff + SR_ASIAN_OPTION) % 8 : payoff;
    settings->control_variate = constant(key + 5, 2, SR_BAD_FLAG);
    settings->reserved = constant(key + 6, 1, SR_RESERVED);
    settings->path_value = spread_of_path;
    settings->progress = keep_going;
    settings->path_context = settings->progress_context = context(key + 7);
    return or_null(key, settings, SR_NULL_INPUT);
}

/* Only the custom payoff needs one, so a short one is no error. */
size_t optional_workspace_len(int key) { return length(key, 2048); }

static sr_tally *fill_tally(int key, sr_tally *tally, uint64_t first_path, uint64_t paths) {
    sr_vasicek model = {0.25, 0.05, 0.02};
    sr_simulation settings = {1, 0, 0, 1, 2, SR_EXACT, SR_ANTITHETIC, 0};
    sr_monte_carlo asian = {SR_ASIAN_OPTION, SR_CALL, 0.03, 0, 1, 0, 0, 0, 0, 0};
    for (size_t i = 0; i < sizeof *tally; i++) ((char *)tally)[i] = 0;
    settings.first_path = first_path;
    settings.paths = paths;
    sr_vasicek_monte_carlo(&model, 0.03, &settings, 0, &asian, 0, 0, tally);
    int damage = choose(key + 1, 3);
    if (damage != ORDINARY) expect(SR_BAD_TALLY);
    if (damage == 0) tally->format = 7;
    if (damage == 1) tally->paths = UINT64_MAX;
    if (damage == 2) {
        tally->end_path = 0;
        tally->first_path = 1;
    }
    return tally;
}

sr_tally *empty_tally(int key) { return or_null(key, fill_tally(key, output(key, RECORD, sizeof(sr_tally)), 0, 0), SR_NULL_OUTPUT); }
sr_tally *later_tally(int key) { return or_null(key, fill_tally(key, output(key, RECORD, sizeof(sr_tally)), 7, 4), SR_NULL_OUTPUT); }

const sr_tally *earlier_tally(int key) {
    static sr_tally tally;
    return or_null(key, fill_tally(key, &tally, 0, 7), SR_NULL_INPUT);
}

const double *scenario_set(int key) {
    static double values[BUFFER_LEN];
    for (int i = 0; i < BUFFER_LEN; i++) values[i] = 0.9 + i * 37 % 101 / 1000.0;
    return or_bad_array(key, values, SR_NULL_INPUT);
}

size_t scenario_set_len(int key) { return length(key, BUFFER_LEN); }
const double *bond_prices(int key) { return or_bad_array(key, (void *)scenario_set(key + 1), SR_NULL_INPUT); }
size_t four(int key) { return length(key, 4); }
void *report(int key) { return or_bad_array(key, output(key, BUFFER, 4 * sizeof(sr_martingale_row)), SR_NULL_OUTPUT); }
void *estimate(int key) { return answer(key, RECORD, sizeof(sr_estimate)); }
