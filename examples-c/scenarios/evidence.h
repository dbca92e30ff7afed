/* The rows of a set's tests, and the verdict on them. */
#ifndef EVIDENCE_H
#define EVIDENCE_H

#include "tails.h"

/* With fewer scenarios, scores are too far from their usual law to judge by. */
enum { FEWEST_FOR_VERDICT = 256 };
/* Indexed by SR_MARTINGALE_TEST and the like. */
enum { TESTS = 4 };

/* How often the limit would fail a sound set, at most, if means were normal. */
static const double FALSE_ALARMS = 0.01;
/* A year is out of a set's reach if the rare share of the deflator or of an index is more than this. */
static const double HEAVY_SHARE = 0.1;

typedef struct {
    sr_validation_row *rows;
    size_t len;
    size_t within_two;
    size_t failures;
    /* The row with the largest score, or null if there is none. */
    const sr_validation_row *worst;
} test_result;

typedef enum { NO_TESTS, TOO_FEW, PASSED, PASSED_IN_PART, FAILED } verdict;

typedef struct {
    const sr_validation *validation;
    test_result tests[TESTS];
    size_t rows;
    size_t failures;
    /* The largest score that passes. A martingale may be lower by its rare share too. */
    double limit;
    rare_shares *rare;
    /* The first that is out of reach, or 0. */
    uint32_t first_heavy_year;
    verdict verdict;
} set_evidence;

set_evidence weigh_evidence(const scenario_set *set, const sr_validation *validation);
void free_evidence(set_evidence *evidence);

/* Of one of a test's rows: how far below the model's its figure may be, and whether it is outside its limits. */
double allowed_shortfall(const set_evidence *evidence, uint32_t kind, const sr_validation_row *row);
bool is_failure(const set_evidence *evidence, uint32_t kind, const sr_validation_row *row);

const char *verdict_name(verdict found);

#endif
