/* Makers for calibration. */
#ifndef CALIBRATION_H
#define CALIBRATION_H

#include <shortrate.h>

const double *weights(int key), *model_yields(int key);
const sr_calibration_options *whole_model(int key), *one_start(int key);
const sr_cir_plus_calibration_options *all_but_sigma(int key);
const sr_option_quote *option_quotes(int key);
const sr_option_quote *black_quote(int key);
double black_shift(int key);
const double *black_shifts(int key);
uint32_t error_measure(int key), other_convention(int key);
void *quote_report(int key);
size_t residuals_len(int key);
void *calibration_out(int key), *cir_plus_calibration_out(int key);

#endif
