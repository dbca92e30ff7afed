#include <math.h>

#include "chart.h"
#include "html.h"
#include "report.h"

enum { MOST_CHARTS = 6 };
/* The miss in basis points at which a cell's colour is deepest. */
static const double DEEPEST_MISS = 6;

static double model_volatility(const calibration *fitted, size_t place) {
    return fitted->swaptions[place].market_volatility + fitted->residuals[place];
}

/* The test has a row for each of the first swaptions, up to the set's last year. */
static void draw_expiry(FILE *out, const calibration *fitted, const test_result *test, size_t expiry) {
    const size_t first = expiry * fitted->tenors;
    char title[40];
    snprintf(title, sizeof title, "%g-year expiry", fitted->swaptions[first].expiry);
    chart figure = {.title = title, .unit = "normal volatility, bp", .x_label = "tenor in years"};
    chart_layer *model = add_layer(&figure, LINE);
    chart_layer *market = add_layer(&figure, QUOTES);
    chart_layer *scenarios = add_layer(&figure, SAMPLES);
    for (size_t place = first; place < first + fitted->tenors; place++) {
        const sr_test_swaption *swaption = &fitted->swaptions[place];
        add_point(model, swaption->tenor, model_volatility(fitted, place) / BASIS_POINT);
        add_point(market, swaption->tenor, swaption->market_volatility / BASIS_POINT);
        if (place >= test->len) continue;
        const double realised = test->rows[place].realised / BASIS_POINT;
        const double error = test->rows[place].standard_error / BASIS_POINT;
        add_span(scenarios, swaption->tenor, realised - 2 * error, realised + 2 * error);
    }
    draw_chart(out, &figure);
}

static void put_misses(FILE *out, const calibration *fitted) {
    fputs("<h3>The model less the market, in bp</h3>\n", out);
    begin_table(out, "matrix", "");
    fputs("<tr><th>Expiry&nbsp;\\&nbsp;tenor</th>", out);
    for (size_t column = 0; column < fitted->tenors; column++) {
        fprintf(out, "<th>%g</th>", fitted->swaptions[column].tenor);
    }
    fputs("</tr>\n", out);
    for (size_t first = 0; first < fitted->expiries * fitted->tenors; first += fitted->tenors) {
        fprintf(out, "<tr><th>%g</th>", fitted->swaptions[first].expiry);
        for (size_t place = first; place < first + fitted->tenors; place++) {
            const double miss = fitted->residuals[place] / BASIS_POINT;
            fprintf(out, "<td style=\"background:rgba(%s,%.2f)\">%+.1f</td>", miss > 0 ? "226,120,30" : "60,125,200",
                    0.6 * fmin(1, fabs(miss) / DEEPEST_MISS), miss);
        }
        fputs("</tr>\n", out);
    }
    end_table(out);
}

static void put_tested(FILE *out, const calibration *fitted, const set_evidence *evidence) {
    const test_result *test = &evidence->tests[SR_SWAPTION_TEST];
    fputs("<details><summary>Every tested swaption, in bp</summary>\n", out);
    begin_table(out, "", "Expiry &times; tenor|Market|Model|Scenarios|Standard error|Score");
    for (size_t place = 0; place < test->len; place++) {
        const sr_validation_row *row = &test->rows[place];
        fprintf(out, "<tr><td>%g &times; %g</td><td>%.2f</td><td>%.2f</td><td>%.2f</td><td>%.2f</td>", row->time,
                fitted->swaptions[place].tenor, row->given / BASIS_POINT, row->expected / BASIS_POINT,
                row->realised / BASIS_POINT, row->standard_error / BASIS_POINT);
        end_row_with_score(out, evidence, SR_SWAPTION_TEST, row);
    }
    end_table(out);
    fputs("</details>\n", out);
}

static void put_scenarios_miss(FILE *out, const test_result *test) {
    double from_model = 0;
    double from_market = 0;
    for (const sr_validation_row *row = test->rows; row < test->rows + test->len; row++) {
        from_model += pow(row->realised - row->expected, 2);
        from_market += pow(row->realised - row->given, 2);
    }
    fprintf(out,
            " On the %zu that expire within the set, the scenarios miss the model by <b>%.2f&nbsp;bp</b> and the "
            "market by <b>%.2f&nbsp;bp</b>.",
            test->len, sqrt(from_model / test->len) / BASIS_POINT, sqrt(from_market / test->len) / BASIS_POINT);
}

void report_swaptions(FILE *out, const calibration *fitted, const set_evidence *evidence) {
    static const legend_key keys[] = {
        {QUOTES, "market"}, {LINE, "model"}, {SAMPLES, "scenarios, &plusmn;2 standard errors"}, {0}};
    const test_result *test = &evidence->tests[SR_SWAPTION_TEST];
    fprintf(out,
            "<h2 id=\"swaptions\">Swaptions</h2>\n"
            "<p>The model misses the market's %zu volatilities by <b>%.2f&nbsp;bp</b> rms.",
            fitted->expiries * fitted->tenors, fitted->rms_error / BASIS_POINT);
    if (test->len > 0) put_scenarios_miss(out, test);
    fputs("</p>\n"
          "<p>The fit and the test use the same swaptions: at the money, expiring at whole years, on swaps "
          "that pay yearly and take both legs from the extended discount curve. A forecast curve plays no "
          "part.</p>\n",
          out);
    begin_charts(out, keys);
    const size_t charts = fitted->expiries < MOST_CHARTS ? fitted->expiries : MOST_CHARTS;
    for (size_t i = 0; i < charts; i++) {
        draw_expiry(out, fitted, test, i == 0 ? 0 : i * (fitted->expiries - 1) / (charts - 1));
    }
    end_charts(out);
    put_misses(out, fitted);
    if (test->len > 0) put_tested(out, fitted, evidence);
}
