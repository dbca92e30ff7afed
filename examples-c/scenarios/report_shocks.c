#include "html.h"
#include "report.h"

/* The price index's shocks are those of its inflation rate. */
static const char *shock_name(uint32_t column) {
    return COLUMN_LABELS[column == PRICE_INDEX ? INFLATION : column].title;
}

void report_shocks(FILE *out, const set_evidence *evidence) {
    fputs("<h2 id=\"shocks\">Correlations and volatilities</h2>\n"
          "<p>These are of each year's shocks, over all years. What is given holds for an instant, and mean "
          "reversion acts within a year, so the model's yearly figure differs from it.</p>\n",
          out);
    const test_result *correlations = &evidence->tests[SR_CORRELATION_TEST];
    begin_table(out, "even", "Correlation|Given|Model|Scenarios|Standard error|Score");
    for (const sr_validation_row *row = correlations->rows; row < correlations->rows + correlations->len; row++) {
        fprintf(out, "<tr><td>%s &times; %s</td><td>%.4f</td><td>%.4f</td><td>%.4f</td><td>%.4f</td>",
                shock_name(row->other_column), shock_name(row->column), row->given, row->expected, row->realised,
                row->standard_error);
        end_row_with_score(out, evidence, SR_CORRELATION_TEST, row);
    }
    const test_result *volatilities = &evidence->tests[SR_VOLATILITY_TEST];
    end_table(out);
    begin_table(out, "even", "Volatility|Given|Model|Scenarios|Standard error|Score");
    for (const sr_validation_row *row = volatilities->rows; row < volatilities->rows + volatilities->len; row++) {
        fprintf(out, "<tr><td>%s</td><td>", shock_name(row->column));
        if (row->column == SHORT_RATE) {
            fputs("<a href=\"#model\">fitted</a>", out);
        } else {
            fprintf(out, "%.3f%%", 100 * row->given);
        }
        fprintf(out, "</td><td>%.3f%%</td><td>%.3f%%</td><td>%.4f%%</td>", 100 * row->expected, 100 * row->realised,
                100 * row->standard_error);
        end_row_with_score(out, evidence, SR_VOLATILITY_TEST, row);
    }
    end_table(out);
}
