/* Makers for estimation. */
#ifndef ESTIMATION_H
#define ESTIMATION_H

#include <shortrate.h>

const double *jumpy_history(int key), *no_times(int key), *uneven_times(int key);
double shift(int key), no_dt(int key);
uint32_t bias_flag(int key), cir_method(int key), ckls_method(int key);
const sr_fit_options *drift_bounds(int key), *all_bounds(int key);
uint32_t jump_kind(int key), history_clock(int key);
void *jump_fit_out(int key), *fit_out(int key), *flagged_fit_out(int key);

#endif
