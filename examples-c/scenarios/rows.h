/* The text of scenarios.csv. */
#ifndef ROWS_H
#define ROWS_H

#include <shortrate.h>

#include "output.h"

void write_headings(output_file *file);

/* A row for each of the simulation's paths and years. */
void write_rows(output_file *file, const sr_simulation *simulation, const double *scenarios);

#endif
