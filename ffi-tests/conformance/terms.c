/* Makers of curves and of the terms of instruments. */
#include "arguments.h"

double level(int key) { return finite_number(key, 0.04, SR_BAD_LEVEL); }
double strike(int key) { return finite_number(key, 0.035, SR_BAD_STRIKE); }
double bond_strike(int key) { return finite_number(key, 0.8, SR_BAD_STRIKE); }
double date(int key) { return any_time(key, 0.5); }
double expiry(int key) { return any_time(key, 2); }
double maturity(int key) { return any_time(key, 7); }
double volatility(int key) { return non_negative_number(key, 0.2, SR_BAD_VOLATILITY); }
double price(int key) { return non_negative_number(key, 0.02, SR_BAD_PRICE); }
uint32_t kind(int key) { return constant(key, 2, SR_BAD_KIND); }
uint32_t convention(int key) { return constant(key, 2, SR_BAD_CONVENTION); }
uint32_t quote_kind(int key) { return constant(key, 6, SR_BAD_QUOTE_KIND); }
uint32_t interpolation(int key) { return constant(key, 3, SR_BAD_INTERPOLATION); }

double probability(int key) {
    double p = positive_number(key, 0.6, SR_BAD_PROBABILITY);
    if (p >= 1) expect(SR_BAD_PROBABILITY);
    return p;
}

static double any_amount(int key, double ordinary) { return finite_number(key, ordinary, SR_BAD_AMOUNT); }

static const double *increasing_times(int key, double first, double step) {
    const double *times = array(key, any_time, first, step), *values = storage(key);
    for (int i = 1; i < ARRAY_LEN; i++)
        if (values[i] <= values[i - 1] && values[i] >= 0 && values[i - 1] - values[i - 1] == 0)
            expect(values[i] == values[i - 1] ? SR_REPEATED_TIME : SR_UNSORTED_TIMES);
    return times;
}

const double *pillar_times(int key) { return increasing_times(key, 0.5, 0.5); }
const double *schedule(int key) { return increasing_times(key, 0.75, 0.25); }
const double *pay_times(int key) { return array(key, any_time, 0.75, 0.25); }
const double *quotes(int key) { return array(key, any_rate, 0.025, 0.001); }
const double *amounts(int key) { return array(key, any_amount, 0.05, 0.015); }

sr_curve curve_value(int key) {
    sr_curve value;
    value.times = pillar_times(key);
    value.zero_rates = quotes(key + 4);
    value.interpolation = interpolation(key + 8);
    value.n = choose(key + 9, 1) == ORDINARY ? ARRAY_LEN : 0;
    if (!value.n) expect(SR_TOO_FEW_TIMES);
    return value;
}

const sr_curve *curve(int key) {
    sr_curve *value = storage(key);
    *value = curve_value(key + 1);
    return or_null(key, value, SR_NULL_MODEL);
}

const sr_hull_white *hull_white(int key) {
    sr_hull_white *model = storage(key);
    model->kappa = finite_number(key + 1, 0.1, SR_BAD_KAPPA);
    model->sigma = non_negative_number(key + 2, 0.01, SR_BAD_SIGMA);
    model->curve = curve_value(key + 3);
    return or_null(key, model, SR_NULL_MODEL);
}

static double any_sigma(int key, double ordinary) { return non_negative_number(key, ordinary, SR_BAD_SIGMA); }

const sr_stepwise_hull_white *stepwise_hull_white(int key) {
    sr_stepwise_hull_white *model = storage(key);
    const double *times = storage(key + 2);
    model->kappa = finite_number(key + 1, 0.1, SR_BAD_KAPPA);
    model->times = increasing_times(key + 2, 0.3, 0.45);
    model->sigmas = array(key + 6, any_sigma, 0.012, -0.0005);
    model->n = choose(key + 10, 1) == ORDINARY ? ARRAY_LEN : 0;
    if (!model->n || times[0] == 0) expect(SR_BAD_SIGMA_TIMES);
    model->reserved = constant(key + 11, 1, SR_RESERVED);
    model->curve = curve_value(key + 12);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_g2 *g2(int key) {
    sr_g2 *model = storage(key);
    model->kappa = finite_number(key + 1, 0.6, SR_BAD_KAPPA);
    model->sigma = non_negative_number(key + 2, 0.01, SR_BAD_SIGMA);
    model->second_kappa = finite_number(key + 3, 0.05, SR_BAD_SECOND_KAPPA);
    model->second_sigma = non_negative_number(key + 4, 0.012, SR_BAD_SECOND_SIGMA);
    model->rho = finite_number(key + 5, -0.6, SR_BAD_RHO);
    if (model->rho > 1 || model->rho < -1) expect(SR_BAD_RHO);
    model->curve = curve_value(key + 6);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_g2_state *g2_state(int key) {
    sr_g2_state *state = storage(key);
    state->r = any_rate(key + 1, 0.03);
    state->y = any_rate(key + 2, 0.004);
    return or_null(key, state, SR_NULL_INPUT);
}

const sr_black_karasinski *black_karasinski(int key) {
    sr_black_karasinski *model = storage(key);
    model->kappa = finite_number(key + 1, 0.1, SR_BAD_KAPPA);
    model->sigma = non_negative_number(key + 2, 0.2, SR_BAD_SIGMA);
    model->shift = finite_number(key + 3, 0.02, SR_BAD_LOGNORMAL_SHIFT);
    if (model->shift > 1000 || model->shift < -1000) expect(SR_BAD_LOGNORMAL_SHIFT);
    model->curve = curve_value(key + 4);
    return or_null(key, model, SR_NULL_MODEL);
}

/* The state is high enough for every ordinary rate to be above the shift. */
const sr_cir_plus *cir_plus(int key) {
    sr_cir_plus *model = storage(key);
    double kappa = model->kappa = finite_number(key + 1, 0.25, SR_BAD_KAPPA);
    double theta = model->theta = finite_number(key + 2, 0.09, SR_BAD_THETA);
    model->sigma = non_negative_number(key + 3, 0.1, SR_BAD_SIGMA);
    model->x0 = non_negative_number(key + 4, 0.08, SR_BAD_X0);
    check_drift_at_zero(kappa, theta);
    model->curve = curve_value(key + 5);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_merton *merton(int key) {
    sr_merton *model = storage(key);
    model->mu = finite_number(key + 1, 0.002, SR_BAD_DRIFT);
    model->sigma = non_negative_number(key + 2, 0.01, SR_BAD_SIGMA);
    return or_null(key, model, SR_NULL_MODEL);
}

sr_curve *curve_out(int key) { return answer(key, POINTERS, sizeof(sr_curve)); }
