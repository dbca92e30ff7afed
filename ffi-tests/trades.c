/* Trades from C: known values, the older functions' prices, risk against bumps, and what is refused. */
#include <math.h>
#include <shortrate.h>
#include <string.h>

#include "check.h"

enum { YEARS = 4, QUOTES = YEARS, PILLARS = 4, ROOM = 1 << 17 };
static const double BUMP = 1e-6;

static double workspace[ROOM];
static const double years[] = {1, 2, 3, 4, 5}, flat_rates[] = {0.04};
static const sr_curve flat = {years, flat_rates, 1, SR_LINEAR_ZERO};

/* These curves leave out their pillar at time 0, which must still get its delta. */
static const double pillars[PILLARS] = {0, 1, 3, 6};
static double discount_rates[PILLARS] = {0.02, 0.02, 0.025, 0.03}, forecast_rates[PILLARS] = {0.02, 0.024, 0.028, 0.032};
static const sr_curve discount = {pillars, discount_rates, PILLARS, SR_LOG_LINEAR_DISCOUNT};
static const sr_curve forecast = {pillars, forecast_rates, PILLARS, SR_MONOTONE_CUBIC};

typedef struct {
    sr_period fixed[YEARS], floating[YEARS];
    sr_leg legs[2];
    sr_right rights[YEARS];
    sr_trade trade;
} swaption;

static sr_period period(double start, double end) {
    const sr_period plain = {.start = start, .end = end, .payment = end, .fraction = end - start, .notional = 1, .gearing = 1};
    return plain;
}

/* To pay 3% from year `first` to year 5, on the first `chances` of its dates. */
static const sr_trade *payer(swaption *out, size_t first, size_t chances) {
    const size_t n = YEARS + 1 - first;
    for (size_t i = 0; i < n; i++) {
        const double start = (double)(first + i);
        out->fixed[i] = out->floating[i] = period(start, start + 1);
        out->fixed[i].rate = 0.03;
        out->rights[i] = (sr_right){.start = start, .end = start, .kind = SR_BUY};
    }
    out->legs[0] = (sr_leg){.periods = out->fixed, .n = n, .side = SR_PAY};
    out->legs[1] = (sr_leg){.periods = out->floating, .n = n, .index = SR_TERM_RATE};
    out->trade = (sr_trade){out->legs, 2, out->rights, chances};
    return &out->trade;
}

static void check_known_values(void) {
    sr_trade_price found;
    sr_period one = period(1, 1.25);
    sr_leg leg = {.periods = &one, .n = 1, .index = SR_OVERNIGHT_RATE, .payoff = SR_CAPLETS};
    const sr_trade trade = {.legs = &leg, .legs_len = 1};

    /* By Black's formula, with the variance that the period itself adds. */
    const sr_hull_white constant = {0.03, 0.01, flat};
    one.strike = 0.04;
    CHECK_OK(sr_hull_white_trade_price(&constant, NULL, &trade, NULL, NULL, 0, &found));
    CHECK_NEAR(found.price, 0.001004159446, 1e-12);

    /* The futures convexity factor in Strata's test of Hull-White. */
    const double ends[] = {0.5, 1, 2, 5, 10}, sigmas[] = {0.010, 0.011, 0.012, 0.013, 0.014};
    const sr_stepwise_hull_white stepwise = {0.01, ends, sigmas, 5, 0, flat};
    one = period(2.0884497343, 2.3370836140);
    one.fixing_lag = one.start - 2.0829852534;
    leg.index = SR_TERM_RATE;
    leg.payoff = SR_FUTURES;
    CHECK_OK(sr_stepwise_hull_white_trade_price(&stepwise, NULL, &trade, NULL, NULL, 0, &found));
    CHECK_NEAR((1 + found.price) / exp(0.04 * one.fraction), 1.000079130767980, 1e-13);
}

/* It is 0.4 years into a 6% coupon, and rates are low enough for it to be called at once. */
static void check_callable_bond(void) {
    sr_period coupons[YEARS];
    for (int i = 0; i < YEARS; i++) {
        coupons[i] = period(i - 0.4, i + 0.6);
        coupons[i].notional = 100;
        coupons[i].rate = 0.06;
    }
    coupons[YEARS - 1].principal = 100;
    const sr_leg leg = {.periods = coupons, .n = YEARS};
    sr_right call = {.start = 0, .end = 3, .strike = 100, .kind = SR_ISSUER_CALL};
    const sr_trade bond = {&leg, 1, &call, 1};
    const sr_hull_white model = {0.03, 0.005, discount};
    sr_trade_price found;
    CHECK_OK(sr_hull_white_trade_price(&model, NULL, &bond, NULL, workspace, ROOM, &found));
    CHECK_NEAR(found.price, 102.4, 1e-9);
    CHECK_NEAR(found.clean_price, 100, 1e-9);
    CHECK_NEAR(found.accrued, 2.4, 1e-12);

    sr_trade_options options = {0};
    call.start = 1.6;
    CHECK_OK(sr_hull_white_trade_spread(&model, NULL, &bond, 99, NULL, workspace, ROOM, &options.spread));
    CHECK_OK(sr_hull_white_trade_price(&model, NULL, &bond, &options, workspace, ROOM, &found));
    CHECK_NEAR(found.clean_price, 99, 1e-7);

    /* Without its call, it has the duration of its cash flows. */
    const double times[] = {0.6, 1.6, 2.6, 3.6}, amounts[] = {6, 6, 6, 106};
    const sr_trade straight = {.legs = &leg, .legs_len = 1};
    sr_bond_risk expected;
    sr_trade_duration effective;
    CHECK_OK(sr_curve_bond_risk(&discount, times, amounts, YEARS, &expected));
    CHECK_OK(sr_hull_white_trade_duration(&model, NULL, &straight, NULL, NULL, 0, &effective));
    CHECK_NEAR(effective.price, expected.price, 1e-12);
    CHECK_NEAR(effective.duration, expected.duration, 1e-6);
    CHECK_NEAR(effective.convexity, expected.convexity, 1e-5);
}

/* On one curve and regular dates, Jamshidian's formula and the PDE price the same swaptions. */
static void check_against_schedules(void) {
    const sr_vasicek vasicek = {0.1, 0.04, 0.01};
    const sr_merton merton = {0.001, 0.01};
    const sr_hull_white hull_white = {0.05, 0.01, discount};
    swaption terms;
    const sr_trade *european = payer(&terms, 1, 1);
    sr_trade_price found;
    double expected, rate;
    CHECK_OK(sr_vasicek_swaption(&vasicek, 0.03, SR_PAYER, 0.03, years, 5, &expected));
    CHECK_OK(sr_vasicek_trade_price(&vasicek, 0.03, NULL, european, NULL, workspace, ROOM, &found));
    CHECK_NEAR(found.price, expected, 1e-15);
    CHECK_OK(sr_merton_swaption(&merton, 0.03, SR_PAYER, 0.03, years, 5, &expected));
    CHECK_OK(sr_merton_trade_price(&merton, 0.03, NULL, european, NULL, workspace, ROOM, &found));
    CHECK_NEAR(found.price, expected, 1e-15);
    CHECK_OK(sr_curve_par_rate(&discount, years, 5, &expected));
    CHECK_OK(sr_curve_trade_par_rate(&discount, NULL, european, &rate));
    CHECK_NEAR(rate, expected, 1e-15);

    sr_trade_quote quote = {.trade = *european, .value = 0.25, .convention = SR_BLACK};
    CHECK_OK(sr_curve_swaption_from_volatility(&discount, SR_PAYER, 0.03, years, 5, SR_BLACK, 0.25, &expected));
    CHECK_OK(sr_curve_trade_quote_price(&discount, NULL, &quote, &quote.value));
    CHECK_NEAR(quote.value, expected, 1e-15);
    quote.is_price = 1;
    CHECK_OK(sr_curve_trade_quote_volatility(&discount, NULL, &quote, SR_BLACK, &rate));
    CHECK_NEAR(rate, 0.25, 1e-12);

    const sr_trade *bermudan = payer(&terms, 1, YEARS);
    const sr_pde_options fine = {.intervals = 1024, .steps = 512};
    sr_pde_price by_pde;
    size_t len;
    CHECK_OK(sr_hull_white_pde_swaption(&hull_white, SR_PAYER, 0.03, years, 5, NULL, 0, &fine, workspace, ROOM, &by_pde));
    CHECK_OK(sr_hull_white_trade_workspace_len(&hull_white, bermudan, NULL, &len));
    CHECK(len <= ROOM);
    CHECK(sr_hull_white_trade_price(&hull_white, NULL, bermudan, NULL, workspace, len - 1, &found) == SR_WORKSPACE_TOO_SHORT);
    CHECK_OK(sr_hull_white_trade_price(&hull_white, NULL, bermudan, NULL, workspace, len, &found));
    CHECK_NEAR(found.price, by_pde.price, 1e-8);

    const sr_cir cir = {.kappa = 0.2, .theta = 0.04, .sigma = 0.08};
    CHECK_OK(sr_cir_pde_swaption(&cir, 0.03, SR_PAYER, 0.03, years, 5, NULL, 0, &fine, workspace, ROOM, &by_pde));
    CHECK_OK(sr_cir_trade_workspace_len(&cir, 0.03, bermudan, NULL, &len));
    CHECK(len <= ROOM);
    CHECK_OK(sr_cir_trade_price(&cir, 0.03, NULL, bermudan, NULL, workspace, len, &found));
    CHECK_NEAR(found.price, by_pde.price, 1e-7);
}

static void check_faults(void) {
    swaption terms;
    const sr_trade *trade = payer(&terms, 1, YEARS);
    sr_trade_fault fault;
    CHECK(sr_trade_check(trade, &fault) == SR_OK && !fault.leg && !fault.period && !fault.right);
    terms.rights[3].notice = -1;
    CHECK(sr_trade_check(trade, &fault) == SR_BAD_RIGHT_TIMES && !fault.leg && !fault.period && fault.right == 4);
    terms.floating[2].gearing = 0;
    CHECK(sr_trade_check(trade, &fault) == SR_BAD_GEARING && fault.leg == 2 && fault.period == 3 && !fault.right);
    terms.legs[0].side = 2;
    CHECK(sr_trade_check(trade, &fault) == SR_BAD_LEG && fault.leg == 1 && !fault.period);
    CHECK(sr_trade_check(NULL, &fault) == SR_NULL_INPUT && !fault.leg);
}

/* Co-terminal quotes, the model that they give, and a Bermudan. */
static struct {
    swaption quoted[QUOTES], bermudan;
    sr_trade_quote quotes[QUOTES];
    double weights[QUOTES], times[QUOTES], sigmas[QUOTES], residuals[QUOTES];
    sr_stepwise_calibration_options fit;
    sr_stepwise_hull_white model;
    sr_quote_report report;
} desk;

static sr_status calibrate(void) {
    sr_stepwise_calibration fitted;
    const sr_status status = sr_stepwise_hull_white_calibrate(
        &discount, &forecast, desk.quotes, desk.weights, QUOTES, &desk.fit, workspace, ROOM, desk.times, QUOTES,
        desk.sigmas, QUOTES, desk.residuals, QUOTES, &desk.report, &fitted);
    desk.model = (sr_stepwise_hull_white){fitted.kappa, desk.times, desk.sigmas, fitted.n, 0, discount};
    return status;
}

static void open_desk(uint32_t method) {
    for (size_t i = 0; i < QUOTES; i++) {
        const sr_trade *european = payer(&desk.quoted[i], i + 1, 1);
        const double volatility = 0.009 - 0.0002 * (double)i;
        desk.quotes[i] = (sr_trade_quote){.trade = *european, .value = volatility, .convention = SR_NORMAL, .is_at_the_money = 1};
        desk.weights[i] = 1;
    }
    payer(&desk.bermudan, 1, YEARS);
    desk.fit = (sr_stepwise_calibration_options){.kappa = 0.03, .method = method};
    CHECK_OK(calibrate());
}

static double bermudan_price(int recalibrates) {
    sr_trade_price found;
    if (recalibrates) CHECK_OK(calibrate());
    CHECK_OK(sr_stepwise_hull_white_trade_price(&desk.model, &forecast, &desk.bermudan.trade, NULL, workspace, ROOM, &found));
    return found.price;
}

static double slope(double *input, int recalibrates) {
    const double held = *input;
    *input = held + BUMP;
    const double up = bermudan_price(recalibrates);
    *input = held - BUMP;
    const double down = bermudan_price(recalibrates);
    *input = held;
    return (up - down) / (2 * BUMP);
}

/* The workspace, and the rows of deltas and vegas. */
enum { WORKSPACE, DISCOUNT_DELTAS, FORECAST_DELTAS, VEGAS, BUFFERS };
typedef struct {
    double *at[BUFFERS];
    size_t len[BUFFERS];
} buffers;

static double rows[BUFFERS][PILLARS];

static buffers fresh_buffers(void) {
    const buffers all = {{workspace, rows[DISCOUNT_DELTAS], rows[FORECAST_DELTAS], rows[VEGAS]}, {ROOM, PILLARS, PILLARS, QUOTES}};
    for (int row = 0; row < BUFFERS; row++)
        for (int i = 0; i < PILLARS; i++) rows[row][i] = 7;
    return all;
}

static sr_status risk(buffers to, int recalibrates) {
    const sr_trade *trade = &desk.bermudan.trade;
    sr_trade_price found;
    if (!recalibrates)
        return sr_stepwise_hull_white_trade_risk(&desk.model, &forecast, trade, NULL, to.at[0], to.len[0], to.at[1], to.len[1],
                                                 to.at[2], to.len[2], to.at[3], to.len[3], &found);
    return sr_stepwise_hull_white_market_risk(&desk.model, &forecast, desk.quotes, desk.weights, QUOTES, &desk.fit, trade, NULL,
                                              to.at[0], to.len[0], to.at[1], to.len[1], to.at[2], to.len[2], to.at[3], to.len[3],
                                              &desk.report, &found);
}

static void check_risk(uint32_t method, int recalibrates) {
    /* A free kappa moves far with each bump, and is found less finely. */
    const double tolerance = method == SR_SMOOTH_FIT_WITH_KAPPA ? 1e-3 : 1e-5;
    open_desk(method);
    CHECK_OK(risk(fresh_buffers(), recalibrates));
    CHECK(rows[DISCOUNT_DELTAS][0] == 0 && rows[FORECAST_DELTAS][0] == 0);
    for (int i = 0; i < PILLARS; i++) {
        CHECK_NEAR(rows[DISCOUNT_DELTAS][i], slope(&discount_rates[i], recalibrates), tolerance);
        CHECK_NEAR(rows[FORECAST_DELTAS][i], slope(&forecast_rates[i], recalibrates), tolerance);
        CHECK_NEAR(rows[VEGAS][i], slope(recalibrates ? &desk.quotes[i].value : &desk.sigmas[i], recalibrates), tolerance);
    }
}

static void check_short_rows(int recalibrates) {
    open_desk(SR_BOOTSTRAP);
    for (int row = DISCOUNT_DELTAS; row < BUFFERS; row++) {
        buffers to = fresh_buffers();
        for (to.len[row] = 1; to.len[row] < PILLARS; to.len[row]++) CHECK(risk(to, recalibrates) == SR_OUTPUT_TOO_SHORT);
        CHECK(rows[DISCOUNT_DELTAS][0] == 7 && rows[FORECAST_DELTAS][1] == 7 && rows[VEGAS][0] == 7);
        to.len[row] = 0;
        CHECK(risk(to, recalibrates) == SR_OK && rows[row][0] == 7);
    }
}

/* Each buffer in turn lies on the first double of `input`. */
static void check_apart_from(const void *input, int recalibrates) {
    for (int row = 0; row < BUFFERS; row++) {
        buffers to = fresh_buffers();
        if (to.at[row] == input) continue;
        to.at[row] = (double *)input;
        to.len[row] = 1;
        /* A short buffer may be refused before a quote is read. */
        const sr_status status = risk(to, recalibrates);
        CHECK(status == SR_OVERLAP || (recalibrates && row != VEGAS && status == SR_OUTPUT_TOO_SHORT));
    }
}

static void check_overlaps(void) {
    const swaption *held = &desk.bermudan, *quoted = &desk.quoted[1];
    const void *of_price[] = {discount_rates, forecast_rates, pillars,      desk.times,   desk.sigmas,
                              held->legs,     held->floating, held->rights, rows[VEGAS], workspace};
    const void *of_quotes[] = {desk.quotes, desk.weights, quoted->legs, quoted->fixed, quoted->rights};
    open_desk(SR_BOOTSTRAP);
    for (size_t i = 0; i < sizeof of_price / sizeof *of_price; i++) {
        check_apart_from(of_price[i], 0);
        check_apart_from(of_price[i], 1);
    }
    for (size_t i = 0; i < sizeof of_quotes / sizeof *of_quotes; i++) {
        sr_stepwise_calibration fitted;
        check_apart_from(of_quotes[i], 1);
        CHECK(sr_stepwise_hull_white_calibrate(&discount, NULL, desk.quotes, desk.weights, QUOTES, NULL, workspace, ROOM,
                                               (double *)of_quotes[i], 1, desk.sigmas, QUOTES, NULL, 0, &desk.report,
                                               &fitted) == SR_OVERLAP);
    }
    CHECK(desk.report.refused == 2);
    sr_trade_price found;
    const void *nested[] = {forecast_rates, desk.sigmas, held->legs, held->fixed, held->rights};
    for (size_t i = 0; i < sizeof nested / sizeof *nested; i++)
        CHECK(sr_stepwise_hull_white_trade_price(&desk.model, &forecast, &held->trade, NULL, (double *)nested[i], 1, &found) == SR_OVERLAP);
}

static void check_quotes(void) {
    open_desk(SR_BOOTSTRAP);
    CHECK(desk.model.n == QUOTES && !memcmp(desk.times, years, sizeof desk.times));
    for (int i = 0; i < QUOTES; i++) CHECK_NEAR(desk.residuals[i], 0, 1e-14);

    desk.quotes[2].value = 0.001;
    CHECK(calibrate() == SR_QUOTE_TOO_LOW && desk.report.refused == 3 && isnan(desk.model.kappa) && desk.times[2] == 3);
    memset(&desk.quotes[2], 0xFF, sizeof *desk.quotes);
    CHECK(calibrate() == SR_RESERVED && desk.report.refused == 3);
    desk.weights[2] = 0;
    CHECK(calibrate() == SR_OK && desk.report.refused == 0 && desk.model.n == QUOTES - 1 && desk.residuals[2] == 0);
    CHECK(risk(fresh_buffers(), 1) == SR_OK && rows[VEGAS][2] == 0 && rows[VEGAS][3] > 0);

    desk.sigmas[0] *= 1.01;
    CHECK(risk(fresh_buffers(), 1) == SR_NOT_CALIBRATED && rows[DISCOUNT_DELTAS][0] == 7 && rows[VEGAS][0] == 7);
}

/* With one quote to an expiry only the penalty chooses kappa, and the search is hard. */
static double penalised_squares(uint32_t method, double kappa) {
    double squares = 0;
    desk.fit = (sr_stepwise_calibration_options){.kappa = kappa, .smoothing = 1e-3, .method = method};
    CHECK_OK(calibrate());
    for (int i = 0; i < QUOTES; i++) squares += pow(desk.residuals[i], 2) / QUOTES;
    for (int i = 1; i < QUOTES; i++) squares += 1e-3 * pow(0.01 * log(desk.sigmas[i] / desk.sigmas[i - 1]), 2) / (QUOTES - 1);
    return squares;
}

static void check_free_kappa(void) {
    const double starts[] = {-0.1, 0.03, 1};
    open_desk(SR_BOOTSTRAP);
    for (int i = 0; i < 3; i++) {
        const double least = penalised_squares(SR_SMOOTH_FIT_WITH_KAPPA, starts[i]), kappa = desk.model.kappa;
        CHECK(least < penalised_squares(SR_SMOOTH_FIT, kappa - 1e-4));
        CHECK(least < penalised_squares(SR_SMOOTH_FIT, kappa + 1e-4));
    }
}

int main(void) {
    check_known_values();
    check_callable_bond();
    check_against_schedules();
    check_faults();
    check_quotes();
    check_risk(SR_BOOTSTRAP, 0);
    check_risk(SR_BOOTSTRAP, 1);
    check_risk(SR_SMOOTH_FIT, 1);
    check_risk(SR_SMOOTH_FIT_WITH_KAPPA, 1);
    check_free_kappa();
    check_short_rows(0);
    check_short_rows(1);
    check_overlaps();
    return summarise_checks();
}
