/* All that an audit needs to make the set again, even if the market's folder is lost. */
#include <inttypes.h>
#include <math.h>

#include "html.h"
#include "report.h"

/* Defaults too, since a later release may change them. The output's folder changes nothing in it. */
static void put_command(FILE *out, const run_settings *settings) {
    fputs("<pre class=\"command\">make scenarios MARKET=", out);
    put_shell_word(out, settings->market);
    if (settings->assumptions) {
        fputs(" ASSUMPTIONS=", out);
        put_shell_word(out, settings->assumptions);
    }
    fprintf(out, " PATHS=%" PRIu64 " FIRST_PATH=%" PRIu64, settings->written.count, settings->written.first);
    if (settings->total_paths > 0) fprintf(out, " TOTAL_PATHS=%" PRIu64, settings->total_paths);
    fprintf(out, " YEARS=%" PRIu32 " SEED=%" PRIu64 " SAMPLING=%s MEASURE=%s ADJUST=%s</pre>\n", settings->years,
            settings->seed, sampling_name(settings), measure_name(settings), settings->is_adjusted ? "yes" : "no");
}

static void put_identity(FILE *out, const run_settings *settings, checksum scenarios) {
    begin_table(out, "words pairs", "");
    fprintf(out, "<tr><td>Version</td><td>shortrate %s</td></tr>\n", sr_version());
    fprintf(out, "<tr><td>Seed</td><td>%" PRIu64 "</td></tr>\n", settings->seed);
    fprintf(out, "<tr><td>Scenarios</td><td>%" PRIu64 " to %" PRIu64 ", each for years 0 to %" PRIu32 "</td></tr>\n",
            settings->written.first + 1, settings->written.first + settings->written.count, settings->years);
    fprintf(out,
            "<tr><td>Checksum</td><td><code>cksum scenarios.csv</code> prints <code>%" PRIu32 " %" PRIu64
            "</code></td></tr>\n",
            checksum_value(scenarios), scenarios.bytes);
    end_table(out);
}

static void put_assumptions(FILE *out, const scenario_set *set) {
    const assumption_list *assumed = &set->assumed;
    fputs("<h3>Assumptions</h3>\n"
          "<p>Built-in figures are illustrations, and are not fitted to any market. Rows of a name and a value "
          "in <code>",
          out);
    put_text(out, assumed->path);
    fputs("</code> replace them.</p>\n", out);
    begin_table(out, "words", "Name|Value|From|Meaning");
    for (assumption which = 0; which < ASSUMPTIONS; which++) {
        const assumption_rule *rule = &ASSUMPTION_RULES[which];
        fprintf(out, "<tr><td><code>%s</code></td><td>", rule->name);
        if (isnan(assumed->values[which])) {
            fprintf(out, "%.6g</td><td>market",
                    which == KAPPA ? set->fitted.model.kappa : set->extended.last_liquid_point);
        } else {
            put_exact(out, assumed->values[which]);
            fprintf(out, "</td><td>%s", is_given(assumed, which) ? "<b>file</b>" : "built&nbsp;in");
        }
        fprintf(out, "</td><td>%s</td></tr>\n", rule->meaning);
    }
    end_table(out);
}

static void put_csv_row(FILE *out, double first, const double *others, size_t len) {
    put_exact(out, first);
    for (size_t i = 0; i < len; i++) {
        fputc(',', out);
        put_exact(out, others[i]);
    }
    fputc('\n', out);
}

static void put_market(FILE *out, const market_data *market) {
    fputs("<h3>discount.csv, as it was read</h3>\n<pre id=\"discount\">t,discount_factor\n", out);
    for (size_t i = 0; i < market->discount.curve.n; i++) {
        put_csv_row(out, market->discount.times[i], &market->discount.factors[i], 1);
    }
    const swaption_matrix *matrix = &market->swaptions;
    fputs("</pre>\n<h3>swaptions.csv, as it was read</h3>\n<pre id=\"matrix\">expiry\\tenor", out);
    for (size_t column = 0; column < matrix->columns; column++) {
        fputc(',', out);
        put_exact(out, matrix->tenors[column]);
    }
    fputc('\n', out);
    for (size_t row = 0; row < matrix->rows; row++) {
        put_csv_row(out, matrix->expiries[row], matrix->volatilities[row], matrix->columns);
    }
    fputs("</pre>\n", out);
}

void report_inputs(FILE *out, const scenario_set *set, checksum scenarios) {
    fputs("<h2 id=\"inputs\">Inputs, to make the set again</h2>\n"
          "<p>With this version and the inputs below, this command writes the same <code>scenarios.csv</code>, "
          "byte for byte.</p>\n",
          out);
    put_command(out, &set->settings);
    put_identity(out, &set->settings, scenarios);
    put_assumptions(out, set);
    put_market(out, set->market);
}
