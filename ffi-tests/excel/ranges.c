/* Ranges that were typed, edited or stacked by hand, and what SR.EXPLAIN says of faulty ones. */
#include <shortrate.h>
#include <stdlib.h>

#include "../check.h"
#include "actuary.h"

#define NA E(xlerrNA)
#define PRICE(model, trade) cell(CALL("SR.TRADE.PRICE", model, trade), 1)

static void explains(const XLOPER12 *said, const char *place, const char *message, int line) {
    char expected[512];
    snprintf(expected, sizeof expected, "%s: %s", place, message);
    record_check(is_text(said, expected), expected, __FILE__, line);
    if (!is_text(said, expected)) printf("it said: %.*ls\n", said->val.str[0], said->val.str + 1);
}

#define EXPLANATION(name, ...) CALL("SR.EXPLAIN", T(name), __VA_ARGS__)
#define SAYS(place, message, ...) explains(EXPLANATION(__VA_ARGS__), place, message, __LINE__)
#define REFUSED(place, status, ...) SAYS(place, sr_status_message(status), __VA_ARGS__)

static XLOPER12 edited(XLOPER12 table, const char *heading, int below, XLOPER12 value) {
    XLOPER12 copy = range(table.val.array.rows, table.val.array.columns, table.val.array.lparray);
    *(XLOPER12 *)under(&copy, heading, below) = value;
    return copy;
}

static void typed_by_hand(void) {
    const double built = PRICE(CONSTANT_MODEL, BUILD("SR.STACK", BUILD("SR.LEG", T("pay"), column(yearly, 3), MISSING, MISSING, N(0.03)),
                                                     BUILD("SR.LEG", T("receive"), column(yearly, 3), T("term")),
                                                     BUILD("SR.RIGHTS", T("buy"), column(yearly, 2))))->val.num;
    /* Any order and case, blank rows between blocks, blank defaults, notes, and the #N/A that VSTACK pads with. */
    const XLOPER12 typed = RANGE(12, 5,
        BLANK,     BLANK,      BLANK,     BLANK,      BLANK,
        T("start"), T("Right"), NA,       NA,         NA,
        N(1),      T("buy"),   NA,        NA,         NA,
        N(2),      T("BUY"),   NA,        NA,         NA,
        T("end"),  T("start"), T("rate"), T(" Leg "), T("note"),
        N(2),      N(1),       N(0.03),   T("pay"),   T("first"),
        N(3),      N(2),       N(0.03),   T("Pay"),   BLANK,
        BLANK,     T(""),      BLANK,     BLANK,      BLANK,
        T("leg"),  T("index"), T("start"), T("end"),  T("gearing"),
        BLANK,     T("term"),  N(1),      N(2),       BLANK,
        BLANK,     BLANK,      N(2),      N(3),       N(1),
        BLANK,     BLANK,      BLANK,     BLANK,      BLANK);
    CHECK(built > 0 && is_number(PRICE(CONSTANT_MODEL, typed), built));
    CHECK(is_number(PRICE(CONSTANT_MODEL, BUILD("SR.STACK", typed)), built));
    const XLOPER12 model = RANGE(4, 3, T("time"), T("value"), T("curve"), N(10), N(0.04), BLANK,
                                 T("model"), T("sigma"), T("kappa"), T("hull_white"), N(0.01), N(0.1));
    CHECK_NEAR(CALL("SR.MODEL.ZCB", model, N(5))->val.num, exp(-0.2), 1e-15);

    /* A series may have a heading and trailing blanks, but the first of some words is no heading. */
    const XLOPER12 leg = BUILD("SR.LEG", T("pay"), RANGE(5, 1, T("dates"), N(1), N(2), N(3), BLANK), MISSING, RANGE(3, 1, T("size"), N(5), N(4)));
    CHECK(has_shape(&leg, 3, 5) && is_number(under(&leg, "notional", 1), 5) && is_number(under(&leg, "end", 2), 3));
    const XLOPER12 rights = BUILD("SR.RIGHTS", RANGE(3, 1, T("holder put"), T("issuer call"), BLANK), column(yearly, 2));
    CHECK(is_text(under(&rights, "right", 1), "holder put"));
}

static void faulty_trades(void) {
    const XLOPER12 model = CONSTANT_MODEL, trade = BERMUDAN;
#define PRICE_OF_EDITED(...) CALL("SR.TRADE.PRICE", model, edited(trade, __VA_ARGS__))
#define IN_TRADE(...) "SR.TRADE.PRICE", model, edited(trade, __VA_ARGS__)
    REFUSED("trade, row 4", SR_BAD_PERIOD, IN_TRADE("end", 3, N(0)));
    REFUSED("trade, row 8", SR_MISSING_FIXING, IN_TRADE("start", 7, N(-1)));
    REFUSED("trade, row 18", SR_MIXED_RIGHTS, IN_TRADE("right", 3, T("holder put")));
    SAYS("trade, row 3, rate", "must be a number", IN_TRADE("rate", 2, T("3%")));
    SAYS("trade, row 3, start", "is blank", IN_TRADE("start", 2, BLANK));
    SAYS("trade, row 3, leg", "must be blank, or the same as in the block's first row", IN_TRADE("leg", 2, T("receive")));
    SAYS("trade, row 1, column 5", "is not a heading of this kind of block", IN_TRADE("rate", 0, T("rates")));
    SAYS("trade, row 1, column 5", "names a column that is there already", IN_TRADE("rate", 0, T("end")));
    SAYS("trade, row 2, column 5", "has no heading above it", IN_TRADE("rate", 0, BLANK));
    SAYS("trade, row 1", "begins a block that is no part of a trade", "SR.TRADE.PRICE", model, model);
    SAYS("trade, row 1", "has no values below these headings", "SR.TRADE.PRICE", model, RANGE(1, 2, T("leg"), T("start")));
    SAYS("trade", "is blank", "SR.TRADE.PRICE", model);
    REFUSED("trade", SR_BAD_LEG_COUNT, "SR.TRADE.PRICE", model, BUILD("SR.STACK", trade, trade, trade, trade, trade));
    REFUSED("trade, row 17", SR_PATH_DEPENDENT, "SR.TRADE.PRICE", model,
            BUILD("SR.STACK", FIXED_LEG, FLOATING_LEG, BUILD("SR.RIGHTS", T("buy"), RANGE(1, 3, N(1), N(2.25), N(3)))));
    CHECK(is_error(PRICE_OF_EDITED("rate", 2, E(xlerrDiv0)), xlerrDiv0) && is_error(PRICE_OF_EDITED("rate", 2, NA), xlerrNA));
    CHECK(is_error(PRICE_OF_EDITED("end", 3, N(0)), xlerrNum) && is_error(PRICE_OF_EDITED("end", 3, B(1)), xlerrValue));
    CHECK(is_error(CALL("SR.TRADE.PRICE", E(xlerrDiv0), trade), xlerrDiv0) && is_error(CALL("SR.STACK", trade, E(xlerrNum)), xlerrNum));
}

static void faulty_builders(void) {
#define LEG "SR.LEG", T("pay"), column(yearly, 5), T("term")
#define NO_MORE MISSING, MISSING, MISSING, MISSING
    REFUSED("period 2", SR_BAD_PERIOD, "SR.LEG", T("pay"), RANGE(1, 3, N(1), N(2), N(1.5)));
    REFUSED("right 2", SR_BAD_RIGHT_TIMES, "SR.RIGHTS", T("buy"), column(yearly, 2), MISSING, RANGE(2, 1, N(0), N(-1)));
    REFUSED("pillar 3", SR_BAD_DISCOUNT, "SR.CURVE", column(pillars, 4), RANGE(4, 1, N(0.9), N(0.8), N(-1), N(0.6)), T("discount"));
    SAYS("schedule", "needs a start and at least one end", "SR.LEG", T("pay"), N(1));
    SAYS("schedule, cell 2", "is blank", "SR.LEG", T("pay"), RANGE(1, 3, N(1), BLANK, N(3)));
    SAYS("notional", "must be one cell, or have one for each row", LEG, column(yearly, 5));
    SAYS("notional", "must be one cell, or have one for each row", LEG, column(yearly, 3));
    SAYS("leg_column", "is not a heading of this kind of block", LEG, NO_MORE, T("spread"), N(0.01));
    SAYS("value1", "is needed after a name", LEG, NO_MORE, T("gearing"));
    SAYS("value1", "a fixing needs a cell for each period, blank where the rate is not yet known", LEG, NO_MORE, T("fixing"), N(0.02));
}

static void faulty_models(void) {
#define HULL_WHITE "SR.MODEL", T("hull white"), DISCOUNT_CURVE, MISSING, T("kappa"), N(0.03), T("sigma")
    const XLOPER12 model = CONSTANT_MODEL, steps = BUILD(HULL_WHITE, column(normal_volatilities, YEARS), T("until"), column(yearly, YEARS));
    REFUSED("model, row 4", SR_BAD_SIGMA, "SR.MODEL.ZCB", edited(steps, "sigma", 3, N(-1)), N(1));
    REFUSED("model, row 5", SR_BAD_DISCOUNT, "SR.MODEL.ZCB", edited(model, "value", 2, N(0)), N(1));
    SAYS("value2, cell 2", "must be blank, or the same as in the block's first row", HULL_WHITE, column(normal_volatilities, YEARS));
    SAYS("value3", "is not a parameter of this model", HULL_WHITE, N(0.01), T("theta"), N(0.05));
    SAYS("model, row 2, model", "is not one of the models in the help of SR.MODEL", "SR.MODEL.ZCB", edited(model, "model", 1, T("other")), N(1));
    SAYS("discount_curve", "must hold a discount curve", "SR.MODEL", T("hull white"), MISSING, MISSING, T("kappa"), N(0.03), T("sigma"), N(0.01));
    SAYS("discount_curve", "holds a discount curve, but this model makes its own", "SR.MODEL", T("merton"), DISCOUNT_CURVE);
    SAYS("model, row 13", "repeats a tag: a model range has one curve, and one forecast curve", "SR.MODEL.ZCB", BUILD("SR.STACK", model, FORECAST_CURVE), N(1));
    const XLOPER12 merton = RANGE(2, 4, T("model"), T("mu"), T("sigma"), T("rate"), T("merton"), N(0), N(0.01), N(0.03));
    SAYS("model", "has no risk by pillar", "SR.TRADE.RISK", merton, BERMUDAN);
    SAYS("model", "cannot be fitted to swaptions or caps", "SR.MODEL.CALIBRATE", merton, CO_TERMINALS);
}

/* A repayment alone is a zero-coupon bond. */
static void models_by_pde(void) {
#define SQUARE_ROOT MISSING, MISSING, T("kappa"), N(0.2), T("theta"), N(0.05), T("sigma"), N(0.1), T("rate"), N(0.03)
    const XLOPER12 repayment = RANGE(2, 4, T("leg"), T("start"), T("end"), T("principal"), BLANK, N(0), N(5), N(1));
    const XLOPER12 cir = BUILD("SR.MODEL", T("cir"), SQUARE_ROOT), ckls = BUILD("SR.MODEL", T("ckls"), SQUARE_ROOT, T("gamma"), N(0.5));
    const XLOPER12 dothan = BUILD("SR.MODEL", T("dothan"), MISSING, MISSING, T("a"), N(0.01), T("sigma"), N(0.2), T("rate"), N(0.03));
    const double bond = CALL("SR.CIR.ZCB", N(0.2), N(0.05), N(0.1), N(0.03), N(5))->val.num;
    CHECK(is_number(CALL("SR.MODEL.ZCB", cir, N(5)), bond));
    CHECK_NEAR(PRICE(cir, repayment)->val.num, bond, 1e-6);
    CHECK_NEAR(PRICE(ckls, repayment)->val.num, bond, 1e-6);
    CHECK_NEAR(PRICE(dothan, repayment)->val.num, CALL("SR.DOTHAN.ZCB", N(0.01), N(0.2), N(0.03), N(5))->val.num, 1e-6);
    const double option = PRICE(cir, BERMUDAN)->val.num;
    CHECK(option > 0.001);
    CHECK_NEAR(PRICE(ckls, BERMUDAN)->val.num, option, 1e-5);
    SAYS("model", "has no closed form for bonds: price one as a trade", "SR.MODEL.ZCB", ckls, N(5));
}

static void quotes(void) {
#define CALIBRATE "SR.MODEL.CALIBRATE", CONSTANT_MODEL
    const XLOPER12 listed = CO_TERMINALS, fitted = BUILD(CALIBRATE, listed);
    REFUSED("quotes, row 4", SR_QUOTE_TOO_LOW, CALIBRATE, edited(listed, "value", 3, N(0.001)));
    REFUSED("quotes, row 2, column 3", SR_REPEATED_EXPIRY, CALIBRATE, MATRIX);
    REFUSED("model, row 10", SR_NOT_CALIBRATED, "SR.TRADE.RISK", edited(fitted, "sigma", 2, N(0.01)), BERMUDAN);
    SAYS("quotes, row 3", "its tenor must be 1 to 5000 whole periods of each leg", CALIBRATE, edited(listed, "tenor", 2, N(2.5)));
    SAYS("quotes, row 2, quote", "needs its legs stacked just below it", CALIBRATE, BUILD("SR.QUOTES", T("trade"), N(0.01)));
    SAYS("quotes, row 6", "must follow a quote of \"trade\"", CALIBRATE, BUILD("SR.STACK", listed, FIXED_LEG));
    SAYS("smoothing", "is only for a smooth fit", CALIBRATE, listed, MISSING, N(0.1));

    const XLOPER12 between = BUILD("SR.QUOTES", T("payer"), MATRIX, RANGE(2, 1, N(1.25), N(3)), RANGE(2, 1, N(2), N(1)));
    CHECK_NEAR(under(&between, "value", 1)->val.num, 0.75 * 0.0079 + 0.25 * 0.00825, 1e-17);
    CHECK_NEAR(under(&between, "value", 2)->val.num, 0.0081, 1e-17);
    SAYS("expiries", "lies outside the matrix", "SR.QUOTES", T("payer"), MATRIX, N(5), N(1));
    SAYS("quote_values, row 4, column 3", "is blank", "SR.QUOTES", T("payer"), MATRIX, N(3), N(2));

    /* A quote of weight 0 may hold anything. It has no residual and no vega. */
    const XLOPER12 ignoring = BUILD(CALIBRATE, BUILD("SR.QUOTES", T("payer"), RANGE(2, 1, N(0.008), NA), column(yearly, 2), N(1), T("weight"),
                                                     RANGE(2, 1, N(1), N(0))));
    const XLOPER12 *risk = CALL("SR.TRADE.RISK", ignoring, BERMUDAN);
    CHECK(is_text(under(&ignoring, "residual", 2), "") && has_shape(risk, 5 + 2 * PILLARS, 4));
    CHECK(at(risk, 3 + 2 * PILLARS, 1)->val.num > 0 && is_number(at(risk, 4 + 2 * PILLARS, 1), 0));
}

static void faulty_fits(void) {
    const XLOPER12 fitted = BUILD("SR.MODEL.CALIBRATE", G2_MODEL, MATRIX);
    SAYS("method", "is only for Hull-White", "SR.MODEL.CALIBRATE", G2_MODEL, MATRIX, T("smooth"));
    SAYS("held, cell 2", "is not a parameter of this model", "SR.MODEL.CALIBRATE", G2_MODEL, MATRIX, MISSING, MISSING,
         RANGE(1, 2, T("rho"), T("theta")));
    SAYS("held", "is not for Hull-White, whose method says whether kappa is held", CALIBRATE, CO_TERMINALS, MISSING, MISSING, T("kappa"));
    REFUSED("quotes, row 3", SR_BAD_VOLATILITY, "SR.MODEL.CALIBRATE", G2_MODEL, edited(CO_TERMINALS, "value", 2, N(-1)));
    REFUSED("model, row 2", SR_BAD_RHO, "SR.MODEL.ZCB", edited(G2_MODEL, "rho", 1, N(2)), N(1));
    SAYS("model", "has no risk by pillar", "SR.TRADE.RISK", fitted, BERMUDAN);
    SAYS("model", "has a closed form only for an option on one receipt: price others as trades", "SR.MODEL.BOND_OPTION", fitted, T("call"),
         N(1), N(0.5), column(yearly, 2), column(yearly, 2));
    SAYS("value2", "is not a parameter of this model", "SR.MODEL", T("jump vasicek"), MISSING, MISSING, T("up mean"), N(0.01), T("mean"), N(0));
    SAYS("rates, cell 3", "is blank", "SR.JUMP_VASICEK.FIT", RANGE(4, 1, T("rate"), N(0.03), BLANK, N(0.04)), N(0.02));
    CHECK(is_text(EXPLANATION("SR.JUMP_VASICEK.FIT", column(forecasts, PILLARS), N(0.02)), sr_status_message(SR_TOO_FEW_FOR_JUMPS)));
}

static void regulatory_curves(void) {
#define SMITH_WILSON "SR.CURVE.SMITH_WILSON", SWAP_CURVE
#define AT_FIVE_YEARS DISCOUNT_CURVE, N(0.033), N(5)
    /* A curve that was typed, and pillars with a heading and a trailing blank. */
    const XLOPER12 flat = RANGE(3, 3, T("value"), T("curve"), T("time"), N(0.033), T("annual"), N(1), N(0.033), BLANK, N(20));
    const XLOPER12 wanted = RANGE(1, 4, T("years"), N(10), N(100), BLANK);
    const XLOPER12 extended[] = {BUILD("SR.CURVE.SMITH_WILSON", flat, N(0.033), NO_MORE, MISSING, wanted),
                                 BUILD("SR.CURVE.FSP", flat, N(0.033), N(20), NO_MORE, MISSING, wanted),
                                 BUILD("SR.CURVE.FROM_QB", RANGE(3, 1, T("time"), N(1), BLANK), RANGE(2, 1, T("Qb"), N(0)), N(0.033), N(0.1), wanted)};
    for (int i = 0; i < 3; i++) {
        const XLOPER12 model = BUILD("SR.MODEL", T("hull white"), extended[i], MISSING, T("kappa"), N(0.03), T("sigma"), N(0.01));
        CHECK(has_shape(extended + i, 3, 5));
        CHECK_NEAR(CALL("SR.MODEL.ZCB", model, N(100))->val.num, pow(1.033, -100), 1e-14);
    }
    REFUSED("ufr", SR_BAD_UFR, SMITH_WILSON, N(3.3));
    REFUSED("alpha", SR_BAD_ALPHA, SMITH_WILSON, N(0.033), NO_MORE, N(0));
    SAYS("last_liquid_point", "is blank", SMITH_WILSON, N(0.033), BLANK);
    CHECK(is_text(EXPLANATION("SR.CURVE.SMITH_WILSON", SWAP_CURVE, N(0.033), N(7)), sr_status_message(SR_BAD_LAST_LIQUID_POINT)));
    SAYS("market_curve", "must be one curve", "SR.CURVE.SMITH_WILSON", CONSTANT_MODEL, N(0.033));
    SAYS("llfr", "must be left out if there are maturities and weights", "SR.CURVE.FSP", AT_FIVE_YEARS, N(0.02), N(10), N(1));
    CHECK(is_error(CALL("SR.CURVE.FSP", AT_FIVE_YEARS, MISSING, N(10)), xlerrNum));
    CHECK(is_error(CALL("SR.CURVE.FSP", AT_FIVE_YEARS, NO_MORE, MISSING, column(swap_tenors, YEARS)), xlerrNum));
    CHECK(is_text(EXPLANATION("SR.CURVE.FROM_QB", column(yearly, 3), column(yearly, 2), N(0.033), N(0.1)), sr_status_message(SR_LENGTH_MISMATCH)));
}

static void economies(void) {
/* For arguments that a macro gives together with the function's name. */
#define RESULT(...) CALL(__VA_ARGS__)
#define REASON(...) EXPLANATION(__VA_ARGS__)
#define SCENARIOS "SR.ECONOMY.SCENARIOS", CONSTANT_MODEL
#define VALIDATE "SR.ECONOMY.VALIDATE", CONSTANT_MODEL
#define WITH(indices, correlations) SCENARIOS, indices, correlations, MISSING, N(2), N(2)
#define INDEX_EDITED(...) WITH(edited(INDICES, __VA_ARGS__), MISSING)
    const XLOPER12 *rates_alone = RESULT(SCENARIOS, MISSING, MISSING, RANGE(4, 1, T("tenors"), N(1 / 12.0), N(100), BLANK), N(2), N(2));
    CHECK(has_shape(rates_alone, 7, 6) && is_text(at(rates_alone, 0, 4), "zero_0.083333y") && is_text(at(rates_alone, 0, 5), "zero_100y"));
    CHECK(has_shape(RESULT(WITH(MISSING, MISSING)), 7, 4));
    /* Two names that differ only beyond Latin-1. */
    const XLOPER12 alpha = T("a"), beta = T("b");
    alpha.val.str[1] = 0x3B1;
    beta.val.str[1] = 0x3B2;
    const XLOPER12 *greek = RESULT(WITH(RANGE(4, 2, T("Sigma"), T("Indices"), N(0.2), alpha, N(0.1), beta, BLANK, BLANK), MISSING));
    CHECK(has_shape(greek, 7, 6) && at(greek, 0, 5)->val.str[1] == 0x3B2 && is_number(at(greek, 1, 5), 1));

    SAYS("indices, row 2, indices", "is blank", INDEX_EDITED("indices", 1, BLANK));
    SAYS("indices, row 4, indices", "is the name of another column", INDEX_EDITED("indices", 3, T("equity")));
    SAYS("indices, row 2, kappa", "must be blank, except for a price index", INDEX_EDITED("kappa", 1, N(0.1)));
    SAYS("indices, row 3, risk premium", "must be blank in a row with no name", INDEX_EDITED("risk premium", 2, N(0.01)));
    SAYS("indices, row 3, until", "is blank", INDEX_EDITED("until", 2, BLANK));
    SAYS("indices, row 4, theta", "is blank", INDEX_EDITED("theta", 3, BLANK));
    REFUSED("indices, row 4", SR_BAD_SIGMA, INDEX_EDITED("sigma", 3, N(-1)));
    SAYS("indices", "holds a curve of breakevens, but no price index with a blank theta and inflation",
         WITH(BUILD("SR.STACK", INDICES, FORECAST_CURVE), MISSING));
    SAYS("correlations", "must be square", WITH(INDICES, column(yearly, 3)));
    SAYS("correlations, row 1, column 3", "must name the index that is in this place: the rates come first",
         WITH(INDICES, edited(CORRELATIONS, "equity", 0, T("prices"))));
    SAYS("correlations, row 3, column 2", "is blank", WITH(INDICES, edited(CORRELATIONS, "rate", 2, BLANK)));
    REFUSED("correlations", SR_NOT_POSITIVE_SEMIDEFINITE, WITH(INDICES, edited(CORRELATIONS, "equity", 3, N(0.99))));
    SAYS("years", "must be at least 1", SCENARIOS, ECONOMY, N(0), N(2));
    SAYS("model", "has no formula for its zero rates, which an economy needs", "SR.ECONOMY.SCENARIOS",
         BUILD("SR.MODEL", T("black karasinski"), DISCOUNT_CURVE, MISSING, T("kappa"), N(0.03), T("sigma"), N(0.2)), ECONOMY, N(2), N(2));
    CHECK(is_text(REASON(SCENARIOS, ECONOMY, N(63), N(16384)),
                  "paths times (years + 1) must be below a sheet's 1,048,576 rows; SR.ECONOMY.VALIDATE needs no table"));

    /* More paths than a sheet has rows. */
    const XLOPER12 *tested = RESULT(VALIDATE, MISSING, MISSING, MISSING, N(1), N(1100000), MISSING, N(1));
    CHECK(has_shape(tested, 3, 10) && fabs(under(tested, "score", 1)->val.num) < 4);
    CHECK_NEAR(under(tested, "expected", 1)->val.num, discounts[0], 1e-15);
    CHECK(is_text(REASON(VALIDATE, ECONOMY, N(2), N(1)), sr_status_message(SR_TOO_FEW_PATHS)));
    SAYS("swaptions", "has no expiry at a whole year of the scenarios", VALIDATE, ECONOMY, N(2), N(100), NO_MORE, MISSING,
         RANGE(3, 2, BLANK, N(5), N(0.5), N(0.008), N(3), N(0.008)));
    REFUSED("swaptions, row 2, column 2", SR_BAD_VOLATILITY, VALIDATE, ECONOMY, N(2), N(100), NO_MORE, MISSING,
            RANGE(2, 2, BLANK, N(5), N(1), N(-0.008)));
}

static void escape(void) {
    press_escape_at_poll(3);
    CHECK(is_error(RESULT(SCENARIOS, ECONOMY, N(30), N(5000)), xlerrNA) && polls == 3);
    press_escape_at_poll(3);
    CHECK(is_error(RESULT(VALIDATE, ECONOMY, N(30), N(1000000)), xlerrNA) && polls == 3);
    const XLOPER12 lognormal = BUILD("SR.MODEL", T("black karasinski"), DISCOUNT_CURVE, MISSING, T("kappa"), N(0.03), T("sigma"), N(0.2));
    press_escape_at_poll(2);
    CHECK(is_error(CALL("SR.MODEL.CALIBRATE", lognormal, CO_TERMINALS), xlerrNA) && polls == 2);

    const XLOPER12 model = CONSTANT_MODEL, trade = BERMUDAN;
    const XLOPER12 caps = BUILD("SR.QUOTES", T("cap"), N(0.008), column(half_yearly, 9), N(30), T("floating frequency"), N(52));
    press_escape_at_poll(2);
    CHECK(is_error(CALL("SR.MODEL.CALIBRATE", model, caps, T("smooth")), xlerrNA) && polls == 2);
    press_escape_at_poll(1);
    CHECK(is_error(CALL("SR.TRADE.PRICE", model, trade), xlerrNA));
    CHECK(has_shape(CALL("SR.TRADE.PRICE", model, FIXED_LEG), 5, 2));
    press_escape_at_poll(NEVER);
}

/* The range and the result take 640 MB together, which only a 64-bit process is sure to have. */
static void eight_digits(void) {
    enum { ROWS = 1000204, COLUMNS = 10, FAULT = 10002034 };
    if (sizeof(void *) < 8) return;
    XLOPER12 taus = range(ROWS, COLUMNS, NULL);
    if (!taus.val.array.lparray) abort();
    for (int i = 0; i < ROWS * COLUMNS; i++) taus.val.array.lparray[i] = i + 1 == FAULT ? BLANK : N(1);
    SAYS("tau, cell 10002034", "is blank", "SR.MERTON.YIELD", N(0), N(0.01), N(0.03), taus);
    free(taus.val.array.lparray);
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    open_add_in(argv[1], argv[2]);
    typed_by_hand();
    faulty_trades();
    faulty_builders();
    faulty_models();
    models_by_pde();
    quotes();
    faulty_fits();
    regulatory_curves();
    economies();
    escape();
    eight_digits();
    CHECK(breaches == 0);
    return summarise_checks();
}
