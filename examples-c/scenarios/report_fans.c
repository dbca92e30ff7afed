#include <stdlib.h>

#include "chart.h"
#include "paths.h"
#include "report.h"
#include "support.h"

/* An index whose last range is wider than this ratio gets a log scale. */
static const double WIDE_RATIO = 20;

/* Quantiles of one column in its chart's unit, from year 0. */
typedef struct {
    double by_year[MOST_YEARS + 1];
} quantiles;

typedef struct {
    const sr_validation *validation;
    uint32_t years;
    const double *start;
} fan_source;

static quantiles find_quantiles(const fan_source *source, uint32_t column, double probability) {
    sr_validation_row rows[MOST_YEARS];
    check(sr_validation_quantiles(source->validation, column, probability, rows, source->years));
    const double scale = COLUMN_LABELS[column].is_rate ? 100 : 1;
    quantiles found = {.by_year = {scale * source->start[column]}};
    for (uint32_t year = 1; year <= source->years; year++) {
        found.by_year[year] = scale * rows[year - 1].realised;
    }
    return found;
}

static void add_range(chart_layer *layer, const fan_source *source, uint32_t column, double tail) {
    const quantiles low = find_quantiles(source, column, tail);
    const quantiles high = find_quantiles(source, column, 1 - tail);
    for (uint32_t year = 0; year <= source->years; year++) {
        add_span(layer, year, low.by_year[year], high.by_year[year]);
    }
}

static void draw_fan(FILE *out, const fan_source *source, uint32_t column) {
    const column_label *label = &COLUMN_LABELS[column];
    chart figure = {.title = label->title, .x_label = "year"};
    chart_layer *outer = add_layer(&figure, OUTER_BAND);
    add_range(outer, source, column, 0.005);
    const chart_point last = outer->points[source->years];
    figure.is_logarithmic = !label->is_rate && last.high > WIDE_RATIO * last.low;
    figure.unit = label->is_rate ? "%" : figure.is_logarithmic ? "log scale" : "";
    add_range(add_layer(&figure, MIDDLE_BAND), source, column, 0.05);
    add_range(add_layer(&figure, INNER_BAND), source, column, 0.25);
    add_range(add_layer(&figure, LINE), source, column, 0.5);
    draw_chart(out, &figure);
}

void report_fans(FILE *out, const scenario_set *set, const set_evidence *evidence) {
    static const legend_key keys[] = {
        {LINE, "median"}, {INNER_BAND, "25% to 75%"}, {MIDDLE_BAND, "5% to 95%"}, {OUTER_BAND, "0.5% to 99.5%"}, {0}};
    static const uint32_t columns[] = {SHORT_RATE, ZERO_1Y,  ZERO_10Y,  ZERO_20Y,   DEFLATOR,
                                       EQUITY,     PROPERTY, INFLATION, PRICE_INDEX};
    double *first = first_scenarios(set, 1);
    const fan_source source = {.validation = evidence->validation, .years = set->settings.years, .start = first};
    fputs("<h2 id=\"fans\">Fan charts</h2>\n"
          "<p>Quantiles of the scenarios in each year. Rates are continuously compounded, and have no floor.",
          out);
    fputs(set->settings.is_real_world ? "</p>\n" : " A risk-neutral set is for valuation, and is not a forecast.</p>\n",
          out);
    begin_charts(out, keys);
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        draw_fan(out, &source, columns[i]);
    }
    end_charts(out);
    free(first);
}
