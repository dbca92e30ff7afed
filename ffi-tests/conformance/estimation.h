/* Makers for estimation. */
#ifndef ESTIMATION_H
#define ESTIMATION_H

#include <shortrate.h>

const double *no_times(int key);
double shift(int key);
uint32_t bias_flag(int key), cir_method(int key), ckls_method(int key);
void *fit_out(int key);

#endif
