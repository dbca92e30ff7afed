#include "evidence.h"

#include <math.h>
#include <stdlib.h>

#include "support.h"

/* The library's standard errors rest on 32 independent groups of paths, or more. */
enum { DEGREES_OF_FREEDOM = 31 };
static const double HALF_PI = 1.5707963267948966;

/* The chance that Student's t is beyond ±score, by the finite series for odd degrees of freedom. */
static double chance_beyond(double score) {
    const double angle = atan(score / sqrt(DEGREES_OF_FREEDOM));
    double term = cos(angle);
    double sum = 0;
    for (int power = 1; power < DEGREES_OF_FREEDOM; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (power + 1) / (power + 2);
    }
    return 1 - (angle + sin(angle) * sum) / HALF_PI;
}

/* Bonferroni's limit, which holds however the rows move together. It is rounded up to a tenth. */
static double score_limit(size_t rows) {
    int tenths = 1;
    while (chance_beyond(tenths / 10.0) * (double)rows > FALSE_ALARMS) tenths++;
    return tenths / 10.0;
}

double allowed_shortfall(const set_evidence *evidence, uint32_t kind, const sr_validation_row *row) {
    const double share = kind == SR_MARTINGALE_TEST ? evidence->rare->shares[lround(row->time)][row->column] : 0;
    return evidence->limit * row->standard_error + share * row->expected;
}

bool is_failure(const set_evidence *evidence, uint32_t kind, const sr_validation_row *row) {
    if (row->score >= -evidence->limit) return row->score > evidence->limit;
    return row->expected - row->realised > allowed_shortfall(evidence, kind, row);
}

static void count_scores(set_evidence *evidence, uint32_t kind) {
    test_result *test = &evidence->tests[kind];
    for (const sr_validation_row *row = test->rows; row < test->rows + test->len; row++) {
        test->within_two += fabs(row->score) <= 2;
        test->failures += is_failure(evidence, kind, row);
        if (!test->worst || fabs(row->score) > fabs(test->worst->score)) test->worst = row;
    }
    evidence->failures += test->failures;
}

static uint32_t first_heavy_year(const rare_shares *rare, uint32_t years) {
    for (uint32_t year = 1; year <= years; year++) {
        for (int column = 0; column < COLUMNS; column++) {
            if (!COLUMN_LABELS[column].is_rate && rare->shares[year][column] > HEAVY_SHARE) return year;
        }
    }
    return 0;
}

static verdict judge(const set_evidence *evidence, uint64_t paths) {
    if (paths < FEWEST_FOR_VERDICT) return TOO_FEW;
    if (evidence->failures > 0) return FAILED;
    return evidence->first_heavy_year > 0 ? PASSED_IN_PART : PASSED;
}

set_evidence weigh_evidence(const scenario_set *set, const sr_validation *validation) {
    set_evidence evidence = {.validation = validation, .verdict = NO_TESTS};
    const uint64_t paths = tested_paths(&set->settings).count;
    if (paths < (set->settings.sampling == SR_ANTITHETIC ? 4 : 2)) return evidence;

    for (uint32_t kind = 0; kind < TESTS; kind++) {
        test_result *test = &evidence.tests[kind];
        check(sr_validation_rows_len(validation, kind, &test->len));
        test->rows = allocate(test->len, sizeof *test->rows);
        check(sr_validation_rows(validation, kind, test->rows, test->len));
        evidence.rows += test->len;
    }
    evidence.limit = score_limit(evidence.rows);
    evidence.rare = find_rare_shares(set, paths);
    evidence.first_heavy_year = first_heavy_year(evidence.rare, set->settings.years);
    for (uint32_t kind = 0; kind < TESTS; kind++) {
        count_scores(&evidence, kind);
    }
    evidence.verdict = judge(&evidence, paths);
    return evidence;
}

void free_evidence(set_evidence *evidence) {
    for (uint32_t kind = 0; kind < TESTS; kind++) {
        free(evidence->tests[kind].rows);
    }
    free(evidence->rare);
}

const char *verdict_name(verdict found) {
    static const char *const names[] = {[NO_TESTS] = "Too few scenarios for any test",
                                        [TOO_FEW] = "Too few scenarios for a verdict",
                                        [PASSED] = "Passed",
                                        [PASSED_IN_PART] = "Passed, but the last years are out of reach",
                                        [FAILED] = "Failed"};
    return names[found];
}
