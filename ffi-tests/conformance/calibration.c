/* Makers for calibration. */
#include "calibration.h"

#include "arguments.h"

/* A weight of 0 excuses whatever is wrong with its quote, so it is tried alone and not in random mixtures. */
static double any_weight(int key, double ordinary) {
    double weight = non_negative_number(key, ordinary, SR_BAD_WEIGHT);
    return weight == 0 && jitter(key) != 1 ? 1 : weight;
}

const double *weights(int key) {
    double *values = storage(key);
    for (int i = 0; i < ARRAY_LEN; i++) values[i] = i == 1 ? any_weight(key + 1, 2) : 1;
    return choose(key, 1) == ORDINARY || values[1] != 2 * jitter(key + 1) ? values : 0;
}

const double *model_yields(int key) {
    double *values = storage(key);
    sr_cir model = {0.3, 0.05, 0.2};
    for (int i = 0; i < ARRAY_LEN; i++) sr_cir_yield(&model, 0.02, 0.25 + 0.9 * i, &values[i]);
    values[4] += any_rate(key + 1, 1e-4);
    return or_bad_array(key, values, SR_NULL_INPUT);
}

const sr_calibration_options *one_start(int key) {
    static const sr_calibration_options none;
    sr_calibration_options *options = storage(key);
    *options = none;
    options->starts = 1;
    if (choose(key + 1, 1) != ORDINARY) {
        options->starts = 1001;
        expect(SR_BAD_STARTS);
    }
    if (choose(key + 2, 1) != ORDINARY) {
        options->theta.high = 1;
        expect(SR_BAD_BOUNDS);
    }
    return options;
}

/* With kappa held, as a full search is slow in soft float. */
const sr_calibration_options *whole_model(int key) {
    sr_calibration_options *options = (sr_calibration_options *)one_start(key);
    options->bounded = SR_KAPPA;
    options->kappa.low = options->kappa.high = finite_number(key + 3, 0.3, SR_BAD_BOUNDS);
    return options;
}

/* The rest are held, for the same reason. */
const sr_cir_plus_calibration_options *all_but_sigma(int key) {
    static const sr_cir_plus_calibration_options zeros;
    sr_cir_plus_calibration_options *options = storage(key);
    *options = zeros;
    options->bounded = SR_KAPPA | SR_THETA | SR_X0;
    options->kappa.low = options->kappa.high = non_negative_number(key + 1, 0.3, SR_BAD_BOUNDS);
    options->theta.low = options->theta.high = 0.03;
    options->x0.low = options->x0.high = non_negative_number(key + 2, 0.02, SR_BAD_BOUNDS);
    if (choose(key + 3, 1) != ORDINARY) {
        options->bounded |= SR_RATE;
        expect(SR_BAD_BOUNDS);
    }
    options->reserved[3] = constant(key + 4, 1, SR_RESERVED);
    return options;
}

void *cir_plus_calibration_out(int key) { return answer(key, RECORD, sizeof(sr_cir_plus_calibration)); }

const sr_option_quote *option_quotes(int key) {
    static const double times[] = {1, 2, 3};
    sr_option_quote *quotes = storage(key);
    for (size_t i = 0; i < 2; i++) {
        sr_option_quote quote = {SR_CAP_PRICE, SR_CALL, SR_NORMAL, 0, 0.03, 0.004, times, 2};
        quote.n += i;
        quote.value *= (double)(1 + i);
        quotes[i] = quote;
    }
    quotes[0].instrument = constant(key + 1, 4, SR_BAD_INSTRUMENT);
    quotes[0].kind = kind(key + 2);
    quotes[0].reserved = constant(key + 3, 1, SR_RESERVED);
    quotes[1].strike = finite_number(key + 4, 0.03, SR_BAD_STRIKE);
    quotes[1].value = non_negative_number(key + 5, 0.008, SR_BAD_PRICE);
    return or_bad_array(key, quotes, SR_NULL_INPUT);
}

double black_shift(int key) { return finite_number(key, 0.02, SR_BAD_SHIFT); }

const double *black_shifts(int key) {
    double *values = storage(key);
    values[0] = 0.01;
    values[1] = black_shift(key + 1);
    return choose(key, 1) == ORDINARY || values[1] != 0.02 * jitter(key + 1) ? values : 0;
}

uint32_t error_measure(int key) { return constant(key, 4, SR_BAD_ERROR_MEASURE); }

const sr_option_quote *black_quote(int key) {
    static const double times[] = {1, 2, 3};
    const sr_option_quote ordinary = {SR_CAP_VOLATILITY, SR_CALL, SR_BLACK, 0, 0, 0, times, 3};
    sr_option_quote *quote = storage(key);
    *quote = ordinary;
    if (choose(key + 1, 1) != ORDINARY) quote->instrument = SR_SWAPTION_VOLATILITY;
    quote->kind = kind(key + 2);
    quote->convention = convention(key + 3);
    quote->reserved = constant(key + 4, 1, SR_RESERVED);
    quote->strike = finite_number(key + 5, -0.005, SR_BAD_STRIKE);
    quote->value = volatility(key + 6);
    return or_null(key, quote, SR_NULL_INPUT);
}

/* The same volatility would come back from a Black quote. */
uint32_t other_convention(int key) {
    uint32_t chosen = convention(key);
    return chosen == SR_BLACK ? SR_NORMAL : chosen == SR_NORMAL ? SR_BLACK : chosen;
}

void *quote_report(int key) { return answer(key, RECORD, sizeof(sr_quote_report)); }

size_t residuals_len(int key) {
    if (choose(key + 1, 1) == ORDINARY) return length(key, ARRAY_LEN);
    expect(SR_OUTPUT_TOO_SHORT);
    return 1;
}

void *calibration_out(int key) { return answer(key, RECORD, sizeof(sr_calibration)); }
