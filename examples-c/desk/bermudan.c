/* A Bermudan swaption's price, and its risk as if the model were calibrated again after each move. */
#include <stdio.h>
#include <stdlib.h>

#include "calibration.h"
#include "support.h"

/* Each derivative is for a move of 1. */
typedef struct {
    sr_trade_price value;
    double discount_deltas[MOST_PILLARS];
    double forecast_deltas[MOST_PILLARS];
    double vegas[QUOTES];
} market_risk;

/* For the price alone, there is sr_stepwise_hull_white_trade_price. */
static void find_risk(market_risk *out, const sr_trade *trade, const calibration *fitted, const market_data *market) {
    size_t quotes_len;
    size_t trade_len;
    check(sr_stepwise_hull_white_calibration_workspace_len(fitted->quotes, NULL, QUOTES, &fitted->fit, &quotes_len));
    check(sr_stepwise_hull_white_trade_workspace_len(&fitted->model, trade, NULL, &trade_len));
    const size_t workspace_len = quotes_len + trade_len;
    double *workspace = allocate(workspace_len, sizeof *workspace);
    sr_quote_report report;
    check(sr_stepwise_hull_white_market_risk(&fitted->model, forecast_curve(market), fitted->quotes, NULL, QUOTES,
                                             &fitted->fit, trade, NULL, workspace, workspace_len, out->discount_deltas,
                                             market->discount.curve.n, out->forecast_deltas, market->forecast.curve.n,
                                             out->vegas, QUOTES, &report, &out->value));
    free(workspace);
}

static double total(const double *values, size_t n) {
    double sum = 0;
    for (size_t i = 0; i < n; i++) {
        sum += values[i];
    }
    return sum;
}

static void print_deltas(const char *name, const sr_curve *curve, const double *deltas) {
    for (size_t i = 0; i < curve->n; i++) {
        if (deltas[i] != 0) printf("  %-9s %9.6g %15.10f\n", name, curve->times[i], deltas[i] * BASIS_POINT);
    }
}

static void print_vegas_by_quote(const double *vegas) {
    puts("\nRisk by quote: the Bermudan's change for +1 bp on a volatility");
    for (int i = 0; i < QUOTES; i++) {
        printf("  %dx%-17d %15.10f\n", quote_expiry(i), quote_tenor(i), vegas[i] * BASIS_POINT);
    }
}

static void print_vegas_by_cell(const swaption_matrix *matrix, const double *vegas) {
    puts("\nRisk by cell: the same, for the cells of the matrix that the quotes come from");
    for (size_t row = 0; row < matrix->rows; row++) {
        for (size_t column = 0; column < matrix->columns; column++) {
            double vega = 0;
            for (int i = 0; i < QUOTES; i++) {
                vega += cell_weight(matrix, row, column, quote_expiry(i), quote_tenor(i)) * vegas[i];
            }
            if (vega == 0) continue;
            char name[32];
            snprintf(name, sizeof name, "%gx%g", matrix->expiries[row], matrix->tenors[column]);
            printf("  %-19s %15.10f\n", name, vega * BASIS_POINT);
        }
    }
}

void report_bermudan(const market_data *market) {
    const sr_curve *discount = &market->discount.curve;
    const sr_curve *forecast = &market->forecast.curve;
    calibration fitted;
    calibrate(&fitted, market);
    print_calibration(&fitted, market);

    double strike;
    check(sr_curve_trade_par_rate(discount, forecast_curve(market), &fitted.quotes[0].trade, &strike));
    swaption bermudan;
    describe_swaption(&bermudan, 1, SWAP_YEARS - 1, strike);
    market_risk *risk = allocate(1, sizeof *risk);
    find_risk(risk, &bermudan.trade, &fitted, market);

    puts("\nRisk by pillar: the Bermudan's change for +1 bp on a zero rate, where it has any");
    print_deltas("discount", discount, risk->discount_deltas);
    print_deltas("forecast", forecast, risk->forecast_deltas);
    print_vegas_by_quote(risk->vegas);
    print_vegas_by_cell(&market->swaptions, risk->vegas);

    const double delta = total(risk->discount_deltas, discount->n) + total(risk->forecast_deltas, forecast->n);
    printf("\nThe Bermudan: a payer at the 1x%d par rate on a notional of 1, and its changes for +1 bp\n", QUOTES);
    printf("strike   %#.10g\n", strike);
    printf("bermudan %#.10g\n", risk->value.price);
    printf("delta    %#.10g\n", delta * BASIS_POINT);
    printf("vega     %#.10g\n", total(risk->vegas, QUOTES) * BASIS_POINT);
    free(risk);
}
