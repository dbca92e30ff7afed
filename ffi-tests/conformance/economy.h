/* Makers of economies and their validations. */
#ifndef ECONOMY_H
#define ECONOMY_H

#include "arguments.h"

const sr_economy *economy(int key), *three_factor_economy(int key);
const sr_simulation *short_simulation(int key), *later_paths(int key);
const sr_test_swaption *test_swaptions(int key);
double *economy_workspace(int key), *validation_memory(int key), *adjusted_scenarios(int key);
size_t economy_workspace_len(int key), validation_memory_len(int key), scenarios_len(int key), validation_rows_len(int key);
sr_validation *validation_out(int key);
const sr_validation *validation(int key), *growing_validation(int key), *growing_later_validation(int key);
const double *later_scenarios(int key);
uint32_t validation_test(int key), record_column(int key);
sr_validation_row *validation_rows(int key);

#endif
