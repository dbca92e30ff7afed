/* Makes a set's scenarios a batch at a time, so that memory does not grow with the set. */
#ifndef PATHS_H
#define PATHS_H

#include "output.h"
#include "set.h"

/* An empty one. The caller frees its `memory`. */
sr_validation start_validation(const scenario_set *set);

/* Adds the tested paths to the validation, as they are before any adjustment, and writes the file's rows. */
void make_scenarios(const scenario_set *set, const sr_validation *validation, output_file *file);

/* The values of the seed's first paths, for the caller to free. */
double *first_scenarios(const scenario_set *set, uint64_t paths);

#endif
