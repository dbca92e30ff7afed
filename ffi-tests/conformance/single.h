/* Makers of arguments in single precision. Each stands for the maker in arguments.h that lacks the suffix. */
#ifndef SINGLE_H
#define SINGLE_H

#include "arguments.h"

/* Building blocks. */
float finite_float(int key, float ordinary, sr_status refusal);
float non_negative_float(int key, float ordinary, sr_status refusal);
float positive_float(int key, float ordinary, sr_status refusal);
size_t floats_len(int key, size_t ordinary);

/* Inputs. */
float rate_f32(int key), cir_rate_f32(int key), tau_f32(int key);
const float *rates_f32(int key), *cir_rates_f32(int key), *taus_f32(int key);
size_t n_f32(int key);
const sr_vasicek_f32 *vasicek_f32(int key);
const sr_cir_f32 *cir_f32(int key);

/* Outputs. */
float *scalar_f32(int key), *n_values_f32(int key);

/* Paths. */
const sr_simulation_f32 *simulation_f32(int key);
float *buffer_f32(int key), step_f32(int key);
size_t buffer_len_f32(int key);
uint64_t seed_f32(int key), path_f32(int key);
sr_stepper_f32 *new_stepper_f32(int key), *stepper_f32(int key);

#endif
