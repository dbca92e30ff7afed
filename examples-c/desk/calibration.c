#include "calibration.h"

#include <stdio.h>
#include <stdlib.h>

#include "support.h"

static void describe_quotes(calibration *out, const swaption_matrix *matrix) {
    for (int i = 0; i < QUOTES; i++) {
        /* The flag stands in for the strike, which then follows the curves in the risk too. */
        describe_swaption(&out->swaptions[i], quote_expiry(i), quote_expiry(i), 0);
        out->quotes[i] = (sr_trade_quote){.trade = out->swaptions[i].trade,
                                          .value = swaption_volatility(matrix, quote_expiry(i), quote_tenor(i)),
                                          .convention = SR_NORMAL,
                                          .is_at_the_money = 1};
    }
}

typedef struct {
    char text[100];
} quote_name;

static quote_name name_quote(const swaption_matrix *matrix, int quote) {
    const int expiry = quote_expiry(quote);
    const int tenor = quote_tenor(quote);
    const double volatility = swaption_volatility(matrix, expiry, tenor) / BASIS_POINT;
    const line_pair lines = lines_of_expiry(matrix, expiry);
    quote_name name;
    if (lines.first == lines.last) {
        snprintf(name.text, sizeof name.text, "%dx%d at %.4g bp (line %zu)", expiry, tenor, volatility, lines.first);
    } else {
        snprintf(name.text, sizeof name.text, "%dx%d at %.4g bp (lines %zu and %zu)", expiry, tenor, volatility,
                 lines.first, lines.last);
    }
    return name;
}

static void fail_at_quote(const swaption_matrix *matrix, int quote, sr_status status) {
    const size_t line = lines_of_expiry(matrix, quote_expiry(quote)).first;
    const quote_name name = name_quote(matrix, quote);
    if (status == SR_QUOTE_TOO_LOW && quote > 0) {
        /* The slip may as well be in the quote before. */
        const quote_name before = name_quote(matrix, quote - 1);
        fail_at(matrix->path, line, "%s, after %s: %s", name.text, before.text, sr_status_message(status));
    }
    fail_at(matrix->path, line, "%s: %s", name.text, sr_status_message(status));
}

void calibrate(calibration *out, const market_data *market) {
    describe_quotes(out, &market->swaptions);
    out->fit = (sr_stepwise_calibration_options){.kappa = KAPPA, .method = SR_BOOTSTRAP};

    size_t workspace_len;
    check(sr_stepwise_hull_white_calibration_workspace_len(out->quotes, NULL, QUOTES, &out->fit, &workspace_len));
    double *workspace = allocate(workspace_len, sizeof *workspace);
    sr_quote_report report;
    sr_stepwise_calibration found;
    const sr_status status = sr_stepwise_hull_white_calibrate(
        &market->discount.curve, forecast_curve(market), out->quotes, NULL, QUOTES, &out->fit, workspace, workspace_len,
        out->times, QUOTES, out->sigmas, QUOTES, out->residuals, QUOTES, &report, &found);
    free(workspace);
    /* The report counts quotes from 1. */
    if (report.refused > 0) fail_at_quote(&market->swaptions, (int)report.refused - 1, status);
    check(status);
    out->model = (sr_stepwise_hull_white){.kappa = found.kappa,
                                          .times = out->times,
                                          .sigmas = out->sigmas,
                                          .n = found.n,
                                          .curve = market->discount.curve};
}

void print_calibration(const calibration *fitted, const market_data *market) {
    printf("\nCalibration of Hull-White with kappa %g. Each sigma holds for the year up to its expiry\n", KAPPA);
    printf("  %-9s %12s %12s %12s %10s\n", "swaption", "par rate", "volatility", "sigma", "miss");
    for (int i = 0; i < QUOTES; i++) {
        const sr_trade_quote *quote = &fitted->quotes[i];
        double par_rate;
        check(sr_curve_trade_par_rate(&market->discount.curve, forecast_curve(market), &quote->trade, &par_rate));
        printf("  %dx%-7d %12.8f %12.8f %12.8f %10.1e\n", quote_expiry(i), quote_tenor(i), par_rate, quote->value,
               fitted->sigmas[i], fitted->residuals[i]);
    }
}
