/* Makers for estimation as rates arrive. */
#ifndef REGRESSION_H
#define REGRESSION_H

#include <shortrate.h>

const sr_regression *regression(int key);
sr_regression *growing_regression(int key);
double regression_memory(int key);

const sr_regression_f32 *regression_f32(int key);
sr_regression_f32 *growing_regression_f32(int key);
float regression_memory_f32(int key), regression_dt_f32(int key);
void *fitted_f32(int key);

#endif
