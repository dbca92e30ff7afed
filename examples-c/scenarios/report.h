/* report.html. It reads the set and never changes it, so unlike the scenarios it may use the C library's maths. */
#ifndef REPORT_H
#define REPORT_H

#include <stdio.h>

#include "checksum.h"
#include "evidence.h"

static const double BASIS_POINT = 1e-4;

void write_report(FILE *out, const scenario_set *set, const set_evidence *evidence, checksum scenarios);

/* Its sections. The first three need the rows of tests. */
void report_fans(FILE *out, const scenario_set *set, const set_evidence *evidence);
void report_martingales(FILE *out, const set_evidence *evidence);
void report_shocks(FILE *out, const set_evidence *evidence);
void report_swaptions(FILE *out, const calibration *fitted, const set_evidence *evidence);
void report_model(FILE *out, const scenario_set *set);
void report_inputs(FILE *out, const scenario_set *set, checksum scenarios);

static inline double gap_in_percent(const sr_validation_row *row) {
    return 100 * (row->realised / row->expected - 1);
}

/* A row's score as the last cell of a table's row, marked if it fails. */
void end_row_with_score(FILE *out, const set_evidence *evidence, uint32_t kind, const sr_validation_row *row);

#endif
