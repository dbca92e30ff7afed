#include <math.h>

#include "chart.h"
#include "html.h"
#include "report.h"

static void draw_bands(FILE *out, const set_evidence *evidence, uint32_t column) {
    const test_result *test = &evidence->tests[SR_MARTINGALE_TEST];
    chart figure = {.title = COLUMN_LABELS[column].martingale, .unit = "gap, %", .x_label = "year"};
    chart_layer *outer = add_layer(&figure, OUTER_BAND);
    chart_layer *inner = add_layer(&figure, MIDDLE_BAND);
    chart_layer *zero = add_layer(&figure, GUIDE);
    chart_layer *gaps = add_layer(&figure, LINE);
    for (size_t i = 0; i < figure.len; i++) {
        add_point(&figure.layers[i], 0, 0);
    }
    for (const sr_validation_row *row = test->rows; row < test->rows + test->len; row++) {
        if (row->column != column) continue;
        const double error = 100 * row->standard_error / row->expected;
        const double shortfall = 100 * allowed_shortfall(evidence, SR_MARTINGALE_TEST, row) / row->expected;
        add_span(outer, row->time, -fmin(shortfall, 100), evidence->limit * error);
        add_span(inner, row->time, -2 * error, 2 * error);
        add_point(zero, row->time, 0);
        add_point(gaps, row->time, gap_in_percent(row));
    }
    draw_chart(out, &figure);
}

static void put_row(FILE *out, const sr_validation_row *row, const set_evidence *evidence) {
    fprintf(out, "<tr><td>%s</td><td>%g</td><td>%#.6g</td><td>%#.6g</td><td>%+.3f%%</td><td>%.3f%%</td><td>%.3f%%</td>",
            COLUMN_LABELS[row->column].martingale, row->time, row->expected, row->realised, gap_in_percent(row),
            100 * row->standard_error / row->expected, 100 * evidence->rare->shares[lround(row->time)][row->column]);
    end_row_with_score(out, evidence, SR_MARTINGALE_TEST, row);
}

static const sr_validation_row *worst_of(const test_result *test, uint32_t column) {
    const sr_validation_row *worst = NULL;
    for (const sr_validation_row *row = test->rows; row < test->rows + test->len; row++) {
        if (row->column == column && (!worst || fabs(row->score) > fabs(worst->score))) worst = row;
    }
    return worst;
}

void report_martingales(FILE *out, const set_evidence *evidence) {
    static const legend_key keys[] = {{LINE, "the scenarios' mean, against today's price"},
                                      {MIDDLE_BAND, "&plusmn;2 standard errors"},
                                      {OUTER_BAND, "the verdict's limits"},
                                      {0}};
    const char *headings = "Martingale|Year|Today's price|Scenarios' mean|Gap|Standard error|Rare share|Score";
    const test_result *test = &evidence->tests[SR_MARTINGALE_TEST];
    fputs("<h2 id=\"martingales\">Martingales</h2>\n"
          "<p>The mean of a payment times its deflator should be its price today: the curve's for a bond, 1 "
          "for equity and property, and the model's for the price index.</p>\n"
          "<p>Some of that price, its <i>rare share</i>, comes from scenarios so extreme that a set of this "
          "size expects only one. Most sets lack part of it, and their standard errors cannot show that, so "
          "the lower limit allows for it.</p>\n",
          out);
    begin_charts(out, keys);
    for (uint32_t column = 0; column < COLUMNS; column++) {
        if (COLUMN_LABELS[column].martingale) draw_bands(out, evidence, column);
    }
    end_charts(out);

    fputs("<h3>The largest score of each</h3>\n", out);
    begin_table(out, "", headings);
    for (uint32_t column = 0; column < COLUMNS; column++) {
        if (COLUMN_LABELS[column].martingale) put_row(out, worst_of(test, column), evidence);
    }
    end_table(out);
    fputs("<details><summary>Every year</summary>\n", out);
    begin_table(out, "", headings);
    for (uint32_t column = 0; column < COLUMNS; column++) {
        for (size_t i = 0; i < test->len; i++) {
            if (test->rows[i].column == column) put_row(out, &test->rows[i], evidence);
        }
    }
    end_table(out);
    fputs("</details>\n", out);
}
