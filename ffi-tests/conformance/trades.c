/* Makers for trades, their quotes and their risk. The trades are small, as soft float is slow. */
#include "trades.h"

#include "arguments.h"
#include "calibration.h"

enum { PERIODS = 3, QUOTES = 3, KEYS_PER_TRADE = 4, FEWEST_NODES = 32, WORKSPACE_LEN = 10240 };

typedef enum {
    BERMUDAN_SWAPTION,
    EUROPEAN_SWAPTION,
    SWAP_IN_ARREARS,
    SEASONED_OVERNIGHT_SWAP,
    CANCELLABLE_OVERNIGHT_SWAP,
    TERM_CAP,
    OVERNIGHT_FLOOR,
    TERM_FUTURES,
    OVERNIGHT_FUTURES,
    CALLABLE_BOND,
    CALLABLE_AND_PUTTABLE_BOND,
    BOND_WITH_CALL_WINDOW,
    CALLABLE_FLOATER,
    PUT_ON_SINKING_BOND,
    SHAPES,
    /* Only ever the ordinary one, for a model whose grids are slow. */
    EUROPEAN_CALLABLE_BOND
} shape;

/* A trade whose arrays can still be changed. */
typedef struct {
    sr_period *periods[2];
    sr_leg *legs;
    sr_right *rights;
    size_t legs_len, rights_len;
} draft;

/* For a fault that other deviations in the call could excuse. */
static sr_status if_alone(sr_status refusal) { return is_mixture() ? SR_OK : refusal; }

/* Without jitter, which would tear a schedule apart. */
static double steady(int key, double ordinary, sr_status refusal) {
    double x = finite_number(key, ordinary, refusal);
    return x == ordinary * jitter(key) ? ordinary : x;
}

/* As `constant`, but the ordinary one is `ordinary`. */
static uint32_t other_constant(int key, uint32_t ordinary, uint32_t count, sr_status refusal) {
    uint32_t chosen = constant(key, count, refusal);
    return choose(key, (int)count + 2) == ORDINARY ? ordinary : chosen;
}

static draft new_draft(int key) {
    draft empty = {{storage(key), storage(key + 1)}, storage(key + 2), storage(key + 3), 0, 0};
    return empty;
}

/* Yearly periods from `start`. */
static sr_period *add_leg(draft *to, uint32_t side, uint32_t index, uint32_t payoff, double start, size_t count) {
    static const sr_period zeros;
    sr_period *periods = to->periods[to->legs_len];
    const sr_leg leg = {periods, count, side, index, payoff, SR_ON_FORECAST_CURVE};
    for (size_t i = 0; i < count; i++) {
        periods[i] = zeros;
        periods[i].start = start + (double)i;
        periods[i].end = periods[i].payment = start + (double)(i + 1);
        periods[i].fraction = 1.01;
        periods[i].notional = 1;
        periods[i].rate = index == SR_FIXED_RATE ? 0.036 : 0;
        periods[i].gearing = 1;
        periods[i].strike = payoff == SR_COUPONS ? 0 : 0.035;
    }
    to->legs[to->legs_len++] = leg;
    return periods;
}

static sr_period *add_swap(draft *to, uint32_t index, double start, size_t count) {
    add_leg(to, SR_PAY, SR_FIXED_RATE, SR_COUPONS, start, count);
    return add_leg(to, SR_RECEIVE, index, SR_COUPONS, start, count);
}

/* It is 0.4 years into its first coupon, and matures at 2.6. */
static sr_period *add_bond(draft *to, uint32_t index) {
    sr_period *periods = add_leg(to, SR_RECEIVE, index, SR_COUPONS, -0.4, PERIODS);
    periods[0].is_fixed = index != SR_FIXED_RATE;
    periods[0].fixing = 0.031;
    periods[PERIODS - 1].principal = 1;
    return periods;
}

static sr_right *add_right(draft *to, uint32_t kind, double settlement, double strike) {
    const sr_right right = {settlement, settlement, 0, strike, 0, kind, SR_CLEAN};
    to->rights[to->rights_len] = right;
    return &to->rights[to->rights_len++];
}

static void draw(draft *to, shape wanted) {
    sr_period *periods;
    switch (wanted) {
    case BERMUDAN_SWAPTION:
    case EUROPEAN_SWAPTION:
        add_swap(to, SR_TERM_RATE, 1, PERIODS);
        add_right(to, SR_BUY, 1, 0)->notice = 0.01;
        if (wanted == BERMUDAN_SWAPTION) add_right(to, SR_BUY, 2, 0);
        break;
    case SWAP_IN_ARREARS:
        periods = add_swap(to, SR_TERM_RATE, 1, PERIODS);
        periods[2].fixing_lag = -1;
        periods[2].index_start = 4;
        periods[2].index_end = 4.5;
        periods[2].index_fraction = 0.51;
        break;
    case SEASONED_OVERNIGHT_SWAP:
        periods = add_swap(to, SR_OVERNIGHT_RATE, -0.4, PERIODS);
        periods[0].growth = 1.012;
        periods[2].payment += 0.01;
        break;
    case CANCELLABLE_OVERNIGHT_SWAP:
        add_swap(to, SR_OVERNIGHT_RATE, 0, PERIODS);
        add_right(to, SR_HOLDER_PUT, 1, 0)->fee = 0.001;
        add_right(to, SR_HOLDER_PUT, 1.5, 0);
        break;
    case TERM_CAP:
        add_leg(to, SR_RECEIVE, SR_TERM_RATE, SR_CAPLETS, 1, PERIODS);
        break;
    case OVERNIGHT_FLOOR:
        add_leg(to, SR_RECEIVE, SR_OVERNIGHT_RATE, SR_FLOORLETS, -0.4, PERIODS)->growth = 1.012;
        break;
    case TERM_FUTURES:
    case OVERNIGHT_FUTURES:
        add_leg(to, SR_RECEIVE, wanted == TERM_FUTURES ? SR_TERM_RATE : SR_OVERNIGHT_RATE, SR_FUTURES, 1, PERIODS);
        break;
    case CALLABLE_BOND:
    case CALLABLE_AND_PUTTABLE_BOND:
        add_bond(to, SR_FIXED_RATE)->accrued_fraction = 0.41;
        add_right(to, SR_ISSUER_CALL, 0.6, 101)->notice = 0.08;
        if (wanted == CALLABLE_AND_PUTTABLE_BOND) add_right(to, SR_HOLDER_PUT, 1.3, 99.5);
        add_right(to, SR_ISSUER_CALL, 1.3, 100);
        break;
    case EUROPEAN_CALLABLE_BOND:
        add_bond(to, SR_FIXED_RATE);
        add_right(to, SR_ISSUER_CALL, 0.6, 101);
        break;
    case BOND_WITH_CALL_WINDOW:
        add_bond(to, SR_FIXED_RATE);
        /* Short and late, so that it has few dates. */
        add_right(to, SR_ISSUER_CALL, 1.58, 100)->end = 1.6;
        break;
    case CALLABLE_FLOATER:
        add_bond(to, SR_TERM_RATE);
        add_right(to, SR_ISSUER_CALL, 0.6, 100.4);
        add_right(to, SR_ISSUER_CALL, 1.3, 100.2)->broken_period = SR_EXCLUDED;
        break;
    default:
        periods = add_bond(to, SR_FIXED_RATE);
        periods[1].principal = periods[2].principal = periods[2].notional = 0.5;
        add_right(to, SR_SELL, 1.2, 102)->broken_period = SR_DIRTY;
    }
}

/* Takes 2 keys. */
static void stretch(int key, draft *given) {
    double time = steady(key, 1, SR_BAD_PERIOD), amount = finite_number(key + 1, 1, SR_BAD_AMOUNT);
    for (size_t leg = 0; leg < given->legs_len; leg++) {
        for (size_t i = 0; i < given->legs[leg].n; i++) {
            sr_period *period = &given->periods[leg][i];
            period->start *= time;
            period->end *= time;
            period->payment *= time;
            period->notional *= amount;
            period->principal *= amount;
        }
    }
    for (size_t i = 0; i < given->rights_len; i++) {
        given->rights[i].start *= time;
        given->rights[i].end *= time;
    }
}

/* Takes 18 keys. */
static void deviate_period(int key, sr_period *period, int is_floating) {
    const sr_status of_index = is_floating ? if_alone(SR_BAD_INDEX_PERIOD) : SR_OK;
    period->start = steady(key, period->start, SR_BAD_PERIOD);
    period->end = steady(key + 1, period->end, SR_BAD_PERIOD);
    period->payment = steady(key + 2, period->payment, SR_BAD_PERIOD);
    period->fraction = non_negative_number(key + 3, period->fraction, SR_BAD_FRACTION);
    period->notional = steady(key + 4, period->notional, SR_BAD_AMOUNT);
    period->rate = any_rate(key + 5, period->rate);
    period->gearing = finite_number(key + 6, 1, is_floating ? if_alone(SR_BAD_GEARING) : SR_OK);
    period->strike = finite_number(key + 7, period->strike, SR_BAD_STRIKE);
    period->principal = finite_number(key + 8, period->principal, SR_BAD_AMOUNT);
    period->fixing_lag = finite_number(key + 9, 0, of_index);
    period->index_start = finite_number(key + 10, 0, of_index);
    period->index_end = finite_number(key + 11, 0, of_index);
    period->index_fraction = non_negative_number(key + 12, 0, of_index);
    /* These two are read only in some periods. */
    period->fixing = finite_number(key + 13, 0.03, SR_OK);
    period->growth = finite_number(key + 14, 1.01, SR_OK);
    period->accrued_fraction = non_negative_number(key + 15, 0, SR_BAD_FRACTION);
    period->is_fixed = constant(key + 16, 2, SR_BAD_FLAG);
    period->reserved = constant(key + 17, 1, SR_RESERVED);
}

/* Takes 6 keys. */
static void deviate_leg(int key, sr_leg *leg, sr_period *periods) {
    leg->periods = or_bad_array(key, periods, SR_NULL_INPUT);
    leg->n = length(key + 1, leg->n);
    leg->side = other_constant(key + 2, leg->side, 2, SR_BAD_LEG);
    leg->index = other_constant(key + 3, leg->index, 3, SR_BAD_LEG);
    leg->payoff = other_constant(key + 4, leg->payoff, 4, SR_BAD_LEG);
    leg->projection = constant(key + 5, 2, SR_BAD_LEG);
}

/* Takes 7 keys. */
static void deviate_right(int key, sr_right *right) {
    right->start = steady(key, right->start, SR_BAD_RIGHT_TIMES);
    right->end = steady(key + 1, right->end, SR_BAD_RIGHT_TIMES);
    right->notice = non_negative_number(key + 2, right->notice, SR_BAD_RIGHT_TIMES);
    right->strike = steady(key + 3, right->strike, SR_BAD_STRIKE);
    right->fee = finite_number(key + 4, right->fee, SR_BAD_AMOUNT);
    right->kind = other_constant(key + 5, right->kind, 4, SR_BAD_RIGHT);
    right->broken_period = other_constant(key + 6, right->broken_period, 3, SR_BAD_RIGHT);
}

static sr_trade finished(const draft *given) {
    const sr_trade value = {given->legs, given->legs_len, given->rights, given->rights_len};
    return value;
}

/* The last leg, its second period and the last right deviate. It takes 38 keys. */
static sr_trade deviated(int key, draft *given) {
    /* A trade has so many fields that most mixtures would have a fault, so half of them leave it whole. */
    if (is_mixture() && jitter(key) < 1) return finished(given);
    sr_trade value = finished(given);
    sr_leg *leg = &given->legs[given->legs_len - 1];
    sr_period *periods = given->periods[given->legs_len - 1];
    deviate_period(key + 2, &periods[1], leg->index != SR_FIXED_RATE);
    value.legs = or_bad_array(key + 26, given->legs, SR_NULL_INPUT);
    value.legs_len = length(key + 27, given->legs_len);
    if (given->rights_len) {
        deviate_right(key + 28, &given->rights[given->rights_len - 1]);
        value.rights = or_bad_array(key + 35, given->rights, SR_NULL_INPUT);
        value.rights_len = length(key + 36, given->rights_len);
    }
    stretch(key, given);
    deviate_leg(key + 20, leg, periods);
    int count = choose(key + 37, 2);
    if (count != ORDINARY) {
        value.legs_len = count ? 9 : 0;
        expect(SR_BAD_LEG_COUNT);
    }
    return value;
}

/* Every mixture draws its own, so that all of them meet hostile values. */
static int any_shape(int key, int ordinary, int shapes) {
    int variant = choose(key, shapes);
    if (is_mixture()) return (int)((jitter(key) - 0.5) * shapes);
    return variant == ORDINARY ? ordinary : variant;
}

static const sr_trade *any_trade(int key, shape ordinary) {
    sr_trade *value = storage(key);
    draft given = new_draft(key + 1);
    draw(&given, (shape)any_shape(key + 1, (int)ordinary, SHAPES));
    *value = deviated(key + 2, &given);
    return or_null(key, value, SR_NULL_INPUT);
}

const sr_trade *trade(int key) { return any_trade(key, BERMUDAN_SWAPTION); }
const sr_trade *bond_trade(int key) { return any_trade(key, CALLABLE_BOND); }
const sr_trade *european_trade(int key) { return any_trade(key, EUROPEAN_SWAPTION); }
const sr_trade *european_bond_trade(int key) { return any_trade(key, EUROPEAN_CALLABLE_BOND); }
double clean_price(int key) { return finite_number(key, 0.99, SR_BAD_AMOUNT); }
void *trade_fault(int key) { return answer(key, RECORD, sizeof(sr_trade_fault)); }

const sr_curve *forecast(int key) {
    sr_curve *value = storage(key);
    if (choose(key, 1) != ORDINARY) return 0;
    value->times = pillar_times(key + 1);
    value->zero_rates = array(key + 5, any_rate, 0.029, 0.0011);
    value->n = ARRAY_LEN;
    value->interpolation = other_constant(key + 9, SR_MONOTONE_CUBIC, 3, SR_BAD_INTERPOLATION);
    return value;
}

static const sr_trade_options *options_with(int key, uint32_t ordinary_nodes) {
    static const uint32_t bad_nodes[] = {FEWEST_NODES - 1, (1u << 20) + 1, UINT32_MAX};
    static const uint32_t refinements[] = {2, 65, UINT32_MAX};
    static const sr_trade_options zeros;
    sr_trade_options *options = storage(key);
    int nodes = choose(key + 1, COUNT(bad_nodes)), refinement = choose(key + 2, COUNT(refinements));
    if (nodes != ORDINARY || refinement > 0) expect(SR_BAD_TRADE_GRID);
    *options = zeros;
    options->nodes = nodes == ORDINARY ? ordinary_nodes : bad_nodes[nodes];
    options->refinement = refinement == ORDINARY ? 0 : refinements[refinement];
    options->spread = finite_number(key + 3, 0.002, SR_BAD_SPREAD);
    options->reserved[3] = constant(key + 4, 1, SR_RESERVED);
    return options;
}

const sr_trade_options *trade_options(int key) { return options_with(key, 256); }
const sr_trade_options *coarse_trade_options(int key) { return options_with(key, FEWEST_NODES); }
const sr_trade_options *plane_trade_options(int key) { return options_with(key, 1920); }

uint32_t coarse_nodes(int key) {
    if (choose(key, 1) == ORDINARY) return FEWEST_NODES;
    expect(SR_BAD_TRADE_GRID);
    return FEWEST_NODES - 1;
}

double *trade_workspace(int key) {
    return or_bad_array(key, output(key, WORKSPACE, WORKSPACE_LEN * sizeof(double)), SR_NULL_WORKSPACE);
}

/* A length of 0 or 1. It is tried alone: the first excuses a null pointer, and some calls need no more. */
static size_t short_or(int key, size_t ordinary, sr_status if_empty, sr_status if_one) {
    int variant = choose(key + 1, 2);
    if (variant == ORDINARY || is_mixture()) return length(key, ordinary);
    expect(variant ? if_one : if_empty);
    return (size_t)variant;
}

size_t trade_workspace_len(int key) {
    return short_or(key, WORKSPACE_LEN, SR_WORKSPACE_TOO_SHORT, SR_WORKSPACE_TOO_SHORT);
}

size_t row_len(int key) { return short_or(key, ARRAY_LEN, SR_OK, SR_OUTPUT_TOO_SHORT); }
size_t sigma_vegas_len(int key) { return short_or(key, ARRAY_LEN, SR_OK, SR_OK); }
size_t three(int key) { return length(key, QUOTES); }

typedef enum { SWAPTIONS, BLACK_SWAPTIONS, PRICED_SWAPTIONS, CAPS, OVERNIGHT_FLOORS, MARKETS } market;

/* The quote that expires in `row` + 1 years. */
static sr_trade_quote draw_quote(draft *to, market wanted, size_t row) {
    static const double normal[QUOTES] = {0.009, 0.0095, 0.0092}, prices[QUOTES] = {0.01, 0.0098, 0.006};
    sr_trade_quote quote = {{0, 0, 0, 0}, normal[row], 0, SR_NORMAL, 0, 1, 0};
    if (wanted == CAPS) {
        add_leg(to, SR_RECEIVE, SR_TERM_RATE, SR_CAPLETS, 1, row + 1);
        quote.is_at_the_money = 0;
    } else if (wanted == OVERNIGHT_FLOORS) {
        add_leg(to, SR_RECEIVE, SR_OVERNIGHT_RATE, SR_FLOORLETS, 0, row + 1);
        quote.value = normal[0];
    } else {
        add_swap(to, SR_TERM_RATE, (double)(row + 1), PERIODS - row);
        add_right(to, SR_BUY, (double)(row + 1), 0);
    }
    if (wanted == BLACK_SWAPTIONS) {
        quote.convention = SR_BLACK;
        quote.shift = 0.01;
        quote.value *= 20;
    } else if (wanted == PRICED_SWAPTIONS) {
        quote.is_price = 1;
        quote.value = prices[row];
    }
    quote.trade = finished(to);
    return quote;
}

/* The middle one deviates. */
static sr_trade_quote *draw_quotes(int key) {
    sr_trade_quote *all = storage(key), *odd = &all[1];
    market wanted = (market)any_shape(key + 1, SWAPTIONS, MARKETS);
    for (size_t row = 0; row < QUOTES; row++) {
        draft given = new_draft(key + 1 + KEYS_PER_TRADE * (int)row);
        all[row] = draw_quote(&given, wanted, row);
        if (&all[row] == odd) odd->trade = deviated(key + 8, &given);
    }
    double value = non_negative_number(key + 2, odd->value, SR_BAD_VOLATILITY);
    if (value != odd->value * jitter(key + 2)) odd->value = value;
    odd->shift = steady(key + 3, odd->shift, SR_BAD_SHIFT);
    odd->convention = other_constant(key + 4, odd->convention, 2, SR_BAD_CONVENTION);
    odd->is_price = other_constant(key + 5, odd->is_price, 2, SR_BAD_FLAG);
    odd->is_at_the_money = other_constant(key + 6, odd->is_at_the_money, 2, SR_BAD_FLAG);
    odd->reserved = constant(key + 7, 1, SR_RESERVED);
    return all;
}

const sr_trade_quote *trade_quote(int key) { return or_null(key, draw_quotes(key) + 1, SR_NULL_INPUT); }
const sr_trade_quote *trade_quotes(int key) { return or_bad_array(key, draw_quotes(key), SR_NULL_INPUT); }

const sr_stepwise_calibration_options *stepwise_fit(int key) {
    static const sr_stepwise_calibration_options zeros;
    sr_stepwise_calibration_options *fit = storage(key);
    if (choose(key, 1) != ORDINARY) return 0;
    *fit = zeros;
    fit->kappa = finite_number(key + 1, 0.05, SR_BAD_KAPPA);
    fit->smoothing = non_negative_number(key + 2, 0, SR_BAD_SMOOTHING);
    fit->method = other_constant(key + 3, (uint32_t)any_shape(key + 4, SR_BOOTSTRAP, 3), 3, SR_BAD_STEPWISE_METHOD);
    fit->reserved[4] = constant(key + 5, 1, SR_RESERVED);
    return fit;
}

/* Fitted to the next five arguments of its call, whose makers give the same again. */
const sr_stepwise_hull_white *calibrated_model(int key) {
    static double workspace[256];
    const int next = KEYS_PER_ARGUMENT;
    sr_stepwise_hull_white *model = storage(key);
    double *times = storage(key + 1), *sigmas = storage(key + 2);
    sr_stepwise_calibration fitted;
    sr_quote_report report;
    model->curve = curve_value(key + 3);
    for (int i = 0; i < QUOTES; i++) {
        times[i] = i + 1;
        sigmas[i] = 0.01;
    }
    sr_stepwise_hull_white_calibrate(&model->curve, forecast(key + next), trade_quotes(key + 2 * next),
                                     weights(key + 3 * next), three(key + 4 * next), stepwise_fit(key + 5 * next),
                                     workspace, COUNT(workspace), times, QUOTES, sigmas, QUOTES, 0, 0, &report, &fitted);
    model->kappa = steady(key + 1, fitted.n ? fitted.kappa : 0.05, SR_BAD_KAPPA);
    sigmas[0] = steady(key + 2, sigmas[0], SR_BAD_SIGMA);
    model->times = times;
    model->sigmas = sigmas;
    model->n = fitted.n ? fitted.n : QUOTES;
    model->reserved = 0;
    return or_null(key, model, SR_NULL_MODEL);
}

void *stepwise_calibration_out(int key) { return answer(key, RECORD, sizeof(sr_stepwise_calibration)); }

/* The rest are held, as a full search is slow in soft float. */
const sr_g2_calibration_options *only_sigma(int key) {
    static const sr_g2_calibration_options zeros;
    sr_g2_calibration_options *options = storage(key);
    *options = zeros;
    options->bounded = SR_KAPPA | SR_SECOND_KAPPA | SR_SECOND_SIGMA | SR_RHO;
    options->starts = 1;
    options->kappa.low = options->kappa.high = finite_number(key + 1, 0.3, SR_BAD_BOUNDS);
    options->second_sigma.low = options->second_sigma.high = non_negative_number(key + 2, 0.004, SR_BAD_BOUNDS);
    if (choose(key + 3, 1) != ORDINARY) {
        options->bounded |= SR_THETA;
        expect(SR_BAD_BOUNDS);
    }
    options->reserved[3] = constant(key + 4, 1, SR_RESERVED);
    return options;
}

void *g2_calibration_out(int key) { return answer(key, RECORD, sizeof(sr_g2_calibration)); }
