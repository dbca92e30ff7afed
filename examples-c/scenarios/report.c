/* The report's order, and its first screen. */
#include "report.h"

#include <math.h>

#include "html.h"

/* One factor usually comes within 1 to 3 bp of a matrix. */
static const double POOR_FIT = 5e-4;

void end_row_with_score(FILE *out, const set_evidence *evidence, uint32_t kind, const sr_validation_row *row) {
    const bool is_marked = evidence->verdict == FAILED && is_failure(evidence, kind, row);
    fprintf(out, "<td%s>%+.2f</td></tr>\n", is_marked ? " class=\"bad\"" : "", row->score);
}

static void put_subject(FILE *out, const run_settings *settings) {
    fputs("<p class=\"soft\">", out);
    put_count(out, settings->written.count);
    fprintf(out, " %s scenario%s to year %u, on the market in <code>", measure_name(settings),
            settings->written.count == 1 ? "" : "s", (unsigned)settings->years);
    put_text(out, settings->market);
    fputs("</code></p>\n", out);
}

static const sr_validation_row *widest_deflator_gap(const test_result *test) {
    const sr_validation_row *widest = test->rows;
    for (const sr_validation_row *row = test->rows; row < test->rows + test->len; row++) {
        if (row->column == DEFLATOR && fabs(gap_in_percent(row)) > fabs(gap_in_percent(widest))) widest = row;
    }
    return widest;
}

static void put_grounds(FILE *out, const set_evidence *evidence) {
    if (evidence->failures == 0) {
        fprintf(out, "All %zu figures agree with the model, within their limits.", evidence->rows);
    } else {
        fprintf(out,
                "Outside their limits: %zu of %zu figures. Take more scenarios or fewer years, rather than trying "
                "seeds until one passes.",
                evidence->failures, evidence->rows);
    }
    const sr_validation_row *widest = widest_deflator_gap(&evidence->tests[SR_MARTINGALE_TEST]);
    fprintf(out, " The mean deflator is furthest from the curve in year %g, by %+.2f%%.", widest->time,
            gap_in_percent(widest));
    fprintf(out, " Its standard error there is %.2f%%.</p>\n", 100 * widest->standard_error / widest->expected);
    if (evidence->first_heavy_year > 0) {
        fprintf(out,
                "<p><b>From year %u the set is too small for its tails.</b> Over %g%% of the price of cash or of an "
                "index then comes from scenarios too rare for it to hold, so its means are usually too low, and its "
                "tests show little. Do not value those years on it: take more scenarios or fewer years.</p>\n",
                (unsigned)evidence->first_heavy_year, 100 * HEAVY_SHARE);
    }
    fprintf(out,
            "<p class=\"soft\">The limit is %.1f standard errors, which allows for the number of tests: by "
            "Bonferroni's rule, chance would fail at most 1 sound set in %.0f if means were normal. They are "
            "skewed, so a martingale may also fall short by its <a href=\"#martingales\">rare share</a>.",
            evidence->limit, 1 / FALSE_ALARMS);
}

static void put_verdict(FILE *out, const set_evidence *evidence) {
    const verdict found = evidence->verdict;
    const char *style = found == PASSED ? " passed" : found == FAILED ? " failed" : "";
    fprintf(out, "<div class=\"verdict%s\"><h2>%s</h2>\n<p>", style, verdict_name(found));
    if (found == NO_TESTS) {
        fputs("A standard error needs at least 2 scenarios, or 2 antithetic pairs. The file is sound, but untested.",
              out);
    } else if (found == TOO_FEW) {
        fprintf(out,
                "With fewer than %d scenarios, standard errors are too rough to judge by. The figures below are only "
                "a guide.",
                FEWEST_FOR_VERDICT);
    } else {
        put_grounds(out, evidence);
    }
    fputs("</p></div>\n", out);
}

static void put_cautions(FILE *out, const scenario_set *set, const set_evidence *evidence) {
    const run_settings *settings = &set->settings;
    if (set->fitted.rms_error > POOR_FIT) {
        fprintf(out,
                "<p class=\"caution\"><b>The model fits this market poorly.</b> It misses the swaptions by %.1f bp "
                "rms. The tests compare the scenarios with the model, so they do not show this.</p>\n",
                set->fitted.rms_error / BASIS_POINT);
    }
    if (settings->is_adjusted) {
        fputs("<p class=\"caution\"><b>The file is adjusted.</b> Its deflators and indices are scaled, and its "
              "zero rates shifted, so that the whole set meets every martingale test exactly. That proves nothing, "
              "so this report shows the set before the adjustment. The gaps in the martingale charts are what it "
              "removed.</p>\n",
              out);
    }
    const path_range tested = tested_paths(settings);
    if (evidence->verdict != NO_TESTS && tested.count != settings->written.count) {
        fputs("<p class=\"caution\">The tests are on scenarios ", out);
        put_count(out, tested.first + 1);
        fputs(" to ", out);
        put_count(out, tested.first + tested.count);
        fputs(settings->total_paths > settings->written.count ? ". The file holds one part of that set.</p>\n"
                                                              : ", the file's whole antithetic pairs.</p>\n",
              out);
    }
}

static void put_summary(FILE *out, const set_evidence *evidence) {
    static const char *const names[TESTS] = {[SR_MARTINGALE_TEST] = "Martingales",
                                             [SR_SWAPTION_TEST] = "Swaptions",
                                             [SR_CORRELATION_TEST] = "Correlations",
                                             [SR_VOLATILITY_TEST] = "Volatilities"};
    begin_table(out, "", "Test|Figures|Scores within &plusmn;2|Outside limits|Largest score");
    for (uint32_t kind = 0; kind < TESTS; kind++) {
        const test_result *test = &evidence->tests[kind];
        if (test->len == 0) continue;
        fprintf(out, "<tr><td>%s</td><td>%zu</td><td>%.0f%%</td><td>%zu</td>", names[kind], test->len,
                100.0 * test->within_two / test->len, test->failures);
        end_row_with_score(out, evidence, kind, test->worst);
    }
    end_table(out);
    fputs("<p class=\"soft\">A score is the scenarios' figure less the model's, in standard errors. Over many "
          "seeds 90% to 95% lie within &plusmn;2. Neighbouring years and tenors move together, so one set's "
          "share may be far from that.</p>\n",
          out);
}

void write_report(FILE *out, const scenario_set *set, const set_evidence *evidence, checksum scenarios) {
    begin_page(out, "Scenario set: validation report");
    put_subject(out, &set->settings);
    put_verdict(out, evidence);
    put_cautions(out, set, evidence);
    if (evidence->verdict != NO_TESTS) {
        put_summary(out, evidence);
        fputs("<nav><a href=\"#fans\">Fan charts</a> <a href=\"#martingales\">Martingales</a> "
              "<a href=\"#shocks\">Correlations and volatilities</a> <a href=\"#swaptions\">Swaptions</a> "
              "<a href=\"#model\">Curve and model</a> <a href=\"#inputs\">Inputs</a></nav>\n",
              out);
        report_fans(out, set, evidence);
        report_martingales(out, evidence);
        report_shocks(out, evidence);
    }
    report_swaptions(out, &set->fitted, evidence);
    report_model(out, set);
    report_inputs(out, set, scenarios);
    end_page(out);
}
