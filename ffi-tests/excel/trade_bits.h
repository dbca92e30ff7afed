/* The part of same_bits.c for the functions that take ranges. */
#include "desk.h"

enum { ROOM = 1 << 17, MOST_QUOTES = 5 };
static double room[ROOM], discount_rates[PILLARS];
static sr_curve discount;
static const sr_curve forecast = {pillars, forecasts, PILLARS, SR_LINEAR_ZERO};

typedef struct {
    sr_period fixed[YEARS], floating[2 * YEARS];
    sr_leg legs[2];
    sr_right rights[YEARS];
} swaption;

static sr_period plain_period(double start, double end, double rate) {
    return (sr_period){.start = start, .end = end, .payment = end, .fraction = end - start, .notional = 1, .rate = rate, .gearing = 1};
}

static sr_trade payer(swaption *parts, double expiry, int tenor, double strike, int dates) {
    for (int i = 0; i < tenor; i++) parts->fixed[i] = plain_period(expiry + i, expiry + i + 1, strike);
    for (int i = 0; i < 2 * tenor; i++) parts->floating[i] = plain_period(expiry + i / 2.0, expiry + (i + 1) / 2.0, 0);
    for (int i = 0; i < dates; i++) parts->rights[i] = (sr_right){.start = expiry + i, .end = expiry + i, .kind = SR_BUY};
    parts->legs[0] = (sr_leg){.periods = parts->fixed, .n = (size_t)tenor, .side = SR_PAY};
    parts->legs[1] = (sr_leg){.periods = parts->floating, .n = 2 * (size_t)tenor, .index = SR_TERM_RATE};
    return (sr_trade){parts->legs, 2, parts->rights, (size_t)dates};
}

static sr_trade_quote at_the_money(swaption *parts, double expiry, int tenor, double volatility) {
    return (sr_trade_quote){.trade = payer(parts, expiry, tenor, 0, 1), .value = volatility, .convention = SR_NORMAL, .is_at_the_money = 1};
}

static int has_price(const XLOPER12 *table, const sr_trade_price *price) {
    const double expected[] = {price->price, price->clean_price, price->accrued, price->legs, price->error};
    int same = has_shape(table, 5, 2);
    for (int row = 0; row < 5; row++) same &= is_number(cell(table, 2 * row + 1), expected[row]);
    return same;
}

/* The derivatives by both curves' pillars, and then the vegas. */
static int has_risk(const XLOPER12 *table, const double *risk, int vegas, const char *vega_label) {
    if (!has_shape(table, 3 + 2 * PILLARS + vegas, 4)) return 0;
    double totals[2] = {0, 0};
    int same = is_text(at(table, 3 + PILLARS, 0), "forecast") && is_number(at(table, 4 + PILLARS, 2), pillars[1]);
    for (int i = 0; i < 2 * PILLARS + vegas; i++) {
        same &= is_number(at(table, 3 + i, 1), risk[i] * 1e-4);
        totals[i >= 2 * PILLARS] += risk[i];
    }
    same &= is_text(at(table, 3 + 2 * PILLARS, 0), vega_label);
    return same && is_number(at(table, 1, 1), totals[0] * 1e-4) && is_number(at(table, 2, 1), totals[1] * 1e-4);
}

#define RISK(risk) risk, PILLARS, risk + PILLARS, PILLARS, risk + 2 * PILLARS, MOST_QUOTES

/* A calibration, and the Bermudan's price and risk under the range that it spills. */
static void same_fit(XLOPER12 fitted, const sr_trade_quote *quotes, const double *weights, int n, sr_stepwise_calibration_options fit) {
    double times[MOST_QUOTES], sigmas[MOST_QUOTES], residuals[MOST_QUOTES], risk[2 * PILLARS + MOST_QUOTES];
    swaption parts;
    const sr_trade bermudan = payer(&parts, 1, YEARS, 0.03, YEARS);
    sr_quote_report report;
    sr_stepwise_calibration found;
    sr_trade_price price;
    CHECK_OK(sr_stepwise_hull_white_calibrate(&discount, &forecast, quotes, weights, (size_t)n, &fit, room, ROOM, times, MOST_QUOTES,
                                              sigmas, MOST_QUOTES, residuals, MOST_QUOTES, &report, &found));
    CHECK(is_number(under(&fitted, "kappa", 1), found.kappa) && is_number(under(&fitted, "rms error", 1), found.rms_error));
    for (int i = 0; i < (int)found.n; i++)
        CHECK(is_number(under(&fitted, "until", i + 1), times[i]) && is_number(under(&fitted, "sigma", i + 1), sigmas[i]));
    for (int i = 0; i < n && is_text(under(&fitted, "quote", i + 1), "payer"); i++)
        CHECK(is_number(under(&fitted, "residual", i + 1), residuals[i]));
    const sr_stepwise_hull_white model = {found.kappa, times, sigmas, found.n, 0, discount};
    CHECK_OK(sr_stepwise_hull_white_market_risk(&model, &forecast, quotes, weights, (size_t)n, &fit, &bermudan, 0, room, ROOM, RISK(risk),
                                                &report, &price));
    CHECK(has_risk(CALL("SR.TRADE.RISK", fitted, BERMUDAN), risk, n, "quote"));
    CHECK_OK(sr_stepwise_hull_white_trade_price(&model, &forecast, &bermudan, 0, room, ROOM, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", fitted, BERMUDAN), &price));
}

#define CALIBRATED(...) BUILD("SR.MODEL.CALIBRATE", CONSTANT_MODEL, __VA_ARGS__)

static void calibrations(void) {
    swaption parts[MOST_QUOTES];
    sr_trade_quote quotes[MOST_QUOTES];
    const sr_stepwise_calibration_options bootstrap = {.kappa = 0.03, .method = SR_BOOTSTRAP};
    for (int i = 0; i < YEARS; i++) quotes[i] = at_the_money(parts + i, yearly[i], YEARS - i, normal_volatilities[i]);
    same_fit(CALIBRATED(CO_TERMINALS), quotes, 0, YEARS, bootstrap);

    const double cells[][3] = {{1, 1, 0.0078}, {1, 3, 0.0080}, {2, 1, 0.0083}, {2, 3, 0.0082}, {4, 1, 0.0079}}, weights[] = {1, 2, 0, 1, 3};
    for (int i = 0; i < 5; i++) quotes[i] = at_the_money(parts + i, cells[i][0], (int)cells[i][1], cells[i][2]);
    same_fit(CALIBRATED(MATRIX, T("smooth with kappa")), quotes, 0, 5, (sr_stepwise_calibration_options){.kappa = 0.03, .method = SR_SMOOTH_FIT_WITH_KAPPA});
    same_fit(CALIBRATED(BUILD("SR.QUOTES", T("payer"), MATRIX, MISSING, MISSING, T("weight"), column(weights, 5)), T("smooth"), N(0.01)),
             quotes, weights, 5, (sr_stepwise_calibration_options){.kappa = 0.03, .smoothing = 0.01, .method = SR_SMOOTH_FIT});

    /* A quarterly floor by its shifted Black volatility, a receiver by its price, and a quote with legs of its own. */
    for (int i = 0; i < 4; i++) {
        parts[0].floating[i] = plain_period(0.25 + i / 4.0, 0.5 + i / 4.0, 0);
        parts[0].floating[i].strike = 0.02;
    }
    const sr_leg floorlets = {.periods = parts[0].floating, .n = 4, .index = SR_OVERNIGHT_RATE, .payoff = SR_FLOORLETS};
    quotes[0] = (sr_trade_quote){.trade = {&floorlets, 1, 0, 0}, .value = 0.2, .shift = 0.01, .convention = SR_BLACK};
    quotes[1] = (sr_trade_quote){.trade = payer(parts + 1, 2, 2, 0.03, 1), .value = 0.007, .is_price = 1};
    parts[1].legs[0].side = SR_RECEIVE;
    parts[1].legs[1].side = SR_PAY;
    quotes[2] = at_the_money(parts + 2, 4, 1, 0.0085);
    const XLOPER12 floor = BUILD("SR.QUOTES", T("floor"), N(0.2), N(0.25), N(1), T("value is"), T("black"), T("index"), T("overnight"),
                                 RANGE(2, 3, T("strike"), T("shift"), T("floating frequency"), N(0.02), N(0.01), N(4)));
    const XLOPER12 receiver = BUILD("SR.QUOTES", T("receiver"), N(0.007), N(2), N(2), T("value is"), T("price"), T("strike"), N(0.03));
    same_fit(CALIBRATED(BUILD("SR.STACK", floor, receiver, BUILD("SR.QUOTES", T("trade at the money"), N(0.0085)),
                              BUILD("SR.LEG", T("pay"), column(yearly + 3, 2)),
                              BUILD("SR.LEG", T("receive"), column(half_yearly + 6, 3), T("term")), BUILD("SR.RIGHTS", T("buy"), N(4)))),
             quotes, 0, 3, bootstrap);
}

/* A seasoned, sinking bond with a call in a window and a put. */
#define BOND_JOBS(m, model_range, ...)                                                                                  \
    do {                                                                                                                \
        sr_trade_duration duration;                                                                                     \
        CHECK_OK(sr_##m##_trade_price(__VA_ARGS__, &bond, &options, room, ROOM, &price));                               \
        CHECK(has_price(CALL("SR.TRADE.PRICE", model_range, bond_range, N(0.004), N(2048), N(2)), &price));             \
        SAME(sr_##m##_trade_spread(__VA_ARGS__, &bond, 97, 0, room, ROOM, &value), "SR.TRADE.SPREAD", model_range, bond_range, N(97)); \
        CHECK_OK(sr_##m##_trade_duration(__VA_ARGS__, &bond, &options, room, ROOM, &duration));                         \
        const XLOPER12 *table = CALL("SR.TRADE.DURATION", model_range, bond_range, N(0.004), N(2048), N(2));            \
        CHECK(is_number(cell(table, 1), duration.price) && is_number(cell(table, 3), duration.duration));               \
        CHECK(is_number(cell(table, 5), duration.convexity));                                                           \
    } while (0)

static void every_model(void) {
    const double ends[] = {-0.4, 0.6, 1.6, 2.6, 3.6}, notionals[] = {100, 100, 80, 50}, repaid[] = {0, 20, 30, 50};
    sr_period periods[4];
    for (int i = 0; i < 4; i++)
        periods[i] = (sr_period){.start = ends[i], .end = ends[i + 1], .payment = ends[i + 1], .fraction = 1.01, .notional = notionals[i],
                                 .rate = 0.035, .gearing = 1, .principal = repaid[i]};
    const sr_leg leg = {.periods = periods, .n = 4};
    const sr_right rights[] = {{1, 1.5, 0.08, 100, 0.1, SR_ISSUER_CALL, SR_CLEAN}, {2, 2, 0.08, 99, 0.1, SR_HOLDER_PUT, SR_DIRTY}};
    const sr_trade bond = {&leg, 1, rights, 2};
    const sr_trade_options options = {.spread = 0.004, .nodes = 2048, .refinement = 2};
    const XLOPER12 bond_range =
        BUILD("SR.STACK", BUILD("SR.LEG", T("receive"), column(ends, 5), T("fixed"), column(notionals, 4), N(0.035), N(1.01), T("notional")),
              BUILD("SR.RIGHTS", RANGE(2, 1, T("issuer call"), T("holder put")), RANGE(1, 2, N(1), N(2)), RANGE(2, 1, BLANK, N(99)), N(0.08),
                    N(0.1), RANGE(2, 1, N(1.5), BLANK), RANGE(2, 1, T("clean"), T("dirty"))));
    const sr_vasicek vasicek = {0.1, 0.05, 0.01};
    const sr_merton merton = {0.001, 0.01};
    const sr_hull_white constant = {0.03, 0.008, discount};
    const sr_stepwise_hull_white stepwise = {0.03, yearly, normal_volatilities, YEARS, 0, discount};
    const XLOPER12 steps = BUILD("SR.MODEL", T("hull white"), DISCOUNT_CURVE, FORECAST_CURVE, T("kappa"), N(0.03), T("until"),
                                 column(yearly, YEARS), T("sigma"), column(normal_volatilities, YEARS));
    sr_trade_price price;
    BOND_JOBS(vasicek, BUILD("SR.MODEL", T("vasicek"), MISSING, MISSING,
                             RANGE(2, 4, T("rate"), T("kappa"), T("theta"), T("sigma"), N(0.03), N(0.1), N(0.05), N(0.01))), &vasicek, 0.03, 0);
    BOND_JOBS(merton, BUILD("SR.MODEL", T("merton"), MISSING, MISSING, T("mu"), N(0.001), T("sigma"), N(0.01), T("rate"), N(0.03)), &merton, 0.03, 0);
    BOND_JOBS(hull_white, CONSTANT_MODEL, &constant, &forecast);
    BOND_JOBS(stepwise_hull_white, steps, &stepwise, &forecast);

    swaption parts;
    const sr_trade bermudan = payer(&parts, 1, YEARS, 0.03, YEARS);
    const sr_black_karasinski lognormal = {0.03, 0.2, 0.01, discount}, unshifted = {0.03, 0.2, 0, discount};
#define LOGNORMAL T("Black-Karasinski"), DISCOUNT_CURVE, FORECAST_CURVE, T("kappa"), N(0.03), T("sigma"), N(0.2)
    CHECK_OK(sr_black_karasinski_trade_price(&lognormal, &forecast, &bermudan, 0, room, ROOM, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", BUILD("SR.MODEL", LOGNORMAL, T("shift"), N(0.01)), BERMUDAN), &price));
    CHECK_OK(sr_black_karasinski_trade_price(&unshifted, &forecast, &bermudan, 0, room, ROOM, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", BUILD("SR.MODEL", LOGNORMAL), BERMUDAN), &price));

    const sr_cir_plus shifted = {0.2, 0.04, 0.06, 0.02, discount};
#define SHIFTED T("cir plus"), DISCOUNT_CURVE, FORECAST_CURVE, T("kappa"), N(0.2), T("theta"), N(0.04), T("sigma"), N(0.06)
    CHECK_OK(sr_cir_plus_trade_price(&shifted, &forecast, &bermudan, 0, room, ROOM, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", BUILD("SR.MODEL", SHIFTED, T("x0"), N(0.02)), BERMUDAN), &price));

    double risk[2 * PILLARS + MOST_QUOTES], r;
    CHECK_OK(sr_hull_white_trade_risk(&constant, &forecast, &bermudan, 0, room, ROOM, RISK(risk), &price));
    CHECK(has_risk(CALL("SR.TRADE.RISK", CONSTANT_MODEL, BERMUDAN), risk, 1, "sigma"));
    CHECK_OK(sr_stepwise_hull_white_trade_risk(&stepwise, &forecast, &bermudan, 0, room, ROOM, RISK(risk), &price));
    CHECK(has_risk(CALL("SR.TRADE.RISK", steps, BERMUDAN), risk, YEARS, "sigma"));
    SAME(sr_curve_trade_par_rate(&discount, &forecast, &bermudan, &value), "SR.TRADE.PAR_RATE", steps, BERMUDAN);
    SAME(sr_curve_trade_par_rate(&discount, 0, &bermudan, &value), "SR.TRADE.PAR_RATE", DISCOUNT_CURVE, BERMUDAN);

    CHECK_OK(sr_curve_forward(&discount, 0, &r));
    SAME(sr_stepwise_hull_white_zcb(&stepwise, 0, r, 7, &value), "SR.MODEL.ZCB", steps, N(7));
    SAME(sr_stepwise_hull_white_bond_option(&stepwise, SR_CALL, 105, 1.2, dates, amounts, 5, &value), "SR.MODEL.BOND_OPTION", steps,
         T("call"), N(105), N(1.2), column(dates, 5), column(amounts, 5));
    const sr_simulation simulation = {7, 0, 3, 4, 8, SR_EXACT, SR_PSEUDO_RANDOM, 0};
    const XLOPER12 quantities[] = {MISSING, T("deflator"), N(pillars[2])};
    for (int field = 0; field < 3; field++)
        SAME_AT(5 * 3 + 2, room[(2 * 9 + 5) * 3 + field], sr_stepwise_hull_white_scenarios(&stepwise, &simulation, 0, pillars + 2, 1, 0, room, 81),
                "SR.MODEL.SIMULATE", steps, N(4), N(8), N(3), N(7), T("exact"), quantities[field]);
    const sr_monte_carlo run = {SR_ASIAN_OPTION, SR_CALL, 0.02, 0, 0, 0, 0, 0, 0, 0};
    sr_tally tally = {0};
    sr_estimate estimate;
    CHECK_OK(sr_stepwise_hull_white_monte_carlo(&stepwise, &simulation, 0, &run, 0, 0, &tally));
    SAME_AT(1, estimate.value, sr_tally_estimate(&tally, &estimate), "SR.MODEL.MONTE_CARLO", steps, T("asian option"), T("call"), N(0.02),
            N(4), N(8), N(3), MISSING, N(7), T("exact"));
}

/* Each of a leg's other columns reaches its own field. */
static void every_column(void) {
    sr_period term[] = {plain_period(-0.2, 0.3, 0.001), plain_period(0.3, 0.8, 0.001)}, overnight[] = {plain_period(-0.2, 0.3, 0)};
    term[0].is_fixed = 1;
    term[0].fixing = 0.021;
    term[0].accrued_fraction = 0.19;
    term[1].payment = 0.81;
    term[1].fixing_lag = 0.01;
    term[1].index_start = 0.305;
    term[1].index_end = 0.82;
    term[1].index_fraction = 0.52;
    term[1].gearing = 1.5;
    overnight[0].growth = 1.004;
    overnight[0].fixing = 0.025;
    overnight[0].strike = 0.02;
    const sr_leg legs[] = {{.periods = term, .n = 2, .index = SR_TERM_RATE},
                           {overnight, 1, SR_PAY, SR_OVERNIGHT_RATE, SR_CAPLETS, SR_ON_DISCOUNT_CURVE}};
    const sr_trade trade = {legs, 2, 0, 0};
    const sr_hull_white model = {0.03, 0.008, discount};
    sr_trade_price price;
    const XLOPER12 more = RANGE(3, 7, T("accrued_fraction"), T("payment"), T("fixing lag"), T("index start"), T("index end"), T("index fraction"),
                                T("gearing"), N(0.19), BLANK, BLANK, BLANK, BLANK, BLANK, BLANK, BLANK, N(0.81), N(0.01), N(0.305), N(0.82),
                                N(0.52), N(1.5));
    const XLOPER12 first = BUILD("SR.LEG", T("receive"), RANGE(1, 3, N(-0.2), N(0.3), N(0.8)), T("term"), MISSING, N(0.001), MISSING, MISSING,
                                 T("fixing"), RANGE(2, 1, N(0.021), BLANK), more);
    const XLOPER12 second = BUILD("SR.LEG", T("pay"), RANGE(1, 2, N(-0.2), N(0.3)), T("overnight"), MISSING, MISSING, MISSING, MISSING,
                                  RANGE(2, 2, T("growth"), T("index so far"), N(1.004), N(0.025)), MISSING,
                                  T("payoff"), T("cap"), T("strike"), N(0.02), T("projection"), T("discount"));
    CHECK_OK(sr_hull_white_trade_price(&model, &forecast, &trade, 0, 0, 0, &price));
    CHECK(has_price(CALL("SR.TRADE.PRICE", CONSTANT_MODEL, BUILD("SR.STACK", first, second)), &price));
}

static void trades(void) {
    CHECK_OK(sr_curve_build(pillars, discounts, PILLARS, SR_DISCOUNT_FACTORS, SR_LOG_LINEAR_DISCOUNT, discount_rates, PILLARS, &discount));
    calibrations();
    every_model();
    every_column();
}
