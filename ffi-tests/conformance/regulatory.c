#include "regulatory.h"

/* Few of each, and a given alpha but for one variant, keep the calls cheap. */
enum { LIQUID = 3, PILLARS = 4 };

/* A number whose domain is 0, if that is `optional`, and the range from `least` to `most`. */
static double ranged(int key, double ordinary, int optional, double least, double most, sr_status refusal) {
    double x = finite_number(key, ordinary, refusal);
    if ((x < least || x > most) && !(optional && x == 0)) expect(refusal);
    return x;
}

static double adjustment(int key, double ordinary) { return ranged(key, ordinary, 0, -0.5, 0.5, SR_BAD_ADJUSTMENT); }
static double optional_alpha(int key, double ordinary) { return ranged(key, ordinary, 1, 1e-6, 100, SR_BAD_ALPHA); }
static double any_qb(int key, double ordinary) { return finite_number(key, ordinary, SR_BAD_QB); }
static double any_weight(int key, double ordinary) { return non_negative_number(key, ordinary, SR_BAD_WEIGHT); }

double ufr(int key) { return ranged(key, 0.033, 0, -0.5, 0.5, SR_BAD_UFR); }
double given_alpha(int key) { return ranged(key, 0.12, 0, 1e-6, 100, SR_BAD_ALPHA); }
double smoothing_point(int key) { return positive_number(key, 2, SR_BAD_FIRST_SMOOTHING_POINT); }

/* Only the last element deviates. */
static const double *ending_in(int key, number_maker *element, const double *ordinary, int count) {
    double *values = storage(key);
    for (int i = 0; i < count; i++) values[i] = ordinary[i];
    values[count - 1] = element(key + 1, ordinary[count - 1]);
    return or_bad_array(key, values, SR_NULL_INPUT);
}

static const double *rising_times(int key, const double *ordinary, int count) {
    const double *times = ending_in(key, any_time, ordinary, count), *values = storage(key);
    const double last = values[count - 1], before = values[count - 2];
    if (last >= 0 && last <= before) expect(last == before ? SR_REPEATED_TIME : SR_UNSORTED_TIMES);
    return times;
}

const double *liquid_maturities(int key) {
    static const double ordinary[LIQUID] = {0.5, 1, 3};
    return rising_times(key, ordinary, LIQUID);
}

const double *curve_times(int key) {
    static const double ordinary[PILLARS] = {0, 0.75, 2.5, 150};
    return rising_times(key, ordinary, PILLARS);
}

const double *liquid_quotes(int key) {
    static const double ordinary[LIQUID] = {0.02, 0.022, 0.025};
    return ending_in(key, any_rate, ordinary, LIQUID);
}

const double *qb_vector(int key) {
    static const double ordinary[LIQUID] = {1.5, -0.8, 0.3};
    return ending_in(key, any_qb, ordinary, LIQUID);
}

const double *forward_weights(int key) {
    static const double ordinary[LIQUID] = {0.2, 0.3, 0.5};
    return ending_in(key, any_weight, ordinary, LIQUID);
}

size_t liquid_len(int key) { return length(key, LIQUID); }
size_t curve_times_len(int key) { return length(key, PILLARS); }

size_t curve_rates_len(int key) {
    if (choose(key + 1, 1) == ORDINARY) return length(key, PILLARS);
    expect(SR_OUTPUT_TOO_SHORT);
    return PILLARS - 1;
}

uint32_t par_first_kind(int key) {
    const uint32_t kinds = SR_QUARTERLY_PAR_YIELDS + 1, drawn = quote_kind(key);
    return drawn < kinds ? (drawn + SR_ANNUAL_PAR_YIELDS) % kinds : drawn;
}

static void fill_reserved(int key, uint32_t *words, int count) {
    for (int i = 0; i < count; i++) words[i] = 0;
    words[count - 1] = constant(key, 1, SR_RESERVED);
}

const sr_smith_wilson_options *smith_wilson_options(int key) {
    sr_smith_wilson_options *options = storage(key);
    if (choose(key, 1) != ORDINARY) return 0;
    options->alpha = optional_alpha(key + 1, 0.12);
    options->least_alpha = optional_alpha(key + 2, 0.08);
    options->tolerance = ranged(key + 3, 2e-4, 0, 0, 0.5, SR_BAD_TOLERANCE);
    options->convergence_point = ranged(key + 4, 50, 0, 0, 10000, SR_BAD_CONVERGENCE_POINT);
    options->last_liquid_point = non_negative_number(key + 5, 0, SR_BAD_LAST_LIQUID_POINT);
    options->credit_risk_adjustment = adjustment(key + 6, 0.001);
    options->volatility_adjustment = adjustment(key + 7, 0.002);
    fill_reserved(key + 8, options->reserved, COUNT(options->reserved));
    return options;
}

const sr_fsp_options *fsp_options(int key) {
    sr_fsp_options *options = storage(key);
    if (choose(key, 1) != ORDINARY) return 0;
    options->alpha = optional_alpha(key + 1, 0.2);
    options->volatility_adjustment = adjustment(key + 2, 0.002);
    options->llfr = ranged(key + 3, 0, 0, 0, 0, SR_AMBIGUOUS_LLFR);
    options->has_llfr = constant(key + 4, 2, SR_BAD_FLAG);
    if (options->has_llfr == 1) expect(SR_AMBIGUOUS_LLFR);
    fill_reserved(key + 5, options->reserved, COUNT(options->reserved));
    return options;
}

void *smith_wilson_out(int key) { return answer(key, POINTERS, sizeof(sr_smith_wilson_curve)); }
void *fsp_out(int key) { return answer(key, POINTERS, sizeof(sr_fsp_curve)); }
