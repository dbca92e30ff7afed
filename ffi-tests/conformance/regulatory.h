/* Makers of the arguments of regulatory curves. */
#ifndef REGULATORY_H
#define REGULATORY_H

#include "arguments.h"

const double *liquid_maturities(int key), *liquid_quotes(int key), *qb_vector(int key), *forward_weights(int key);
const double *curve_times(int key);
size_t liquid_len(int key), curve_times_len(int key), curve_rates_len(int key);
uint32_t par_first_kind(int key);
double ufr(int key), given_alpha(int key), smoothing_point(int key);
const sr_smith_wilson_options *smith_wilson_options(int key);
const sr_fsp_options *fsp_options(int key);
void *smith_wilson_out(int key), *fsp_out(int key);

#endif
