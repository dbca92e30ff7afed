/* Makers of arguments. Each takes its first key, and knows its argument's domain from the documentation. */
#ifndef ARGUMENTS_H
#define ARGUMENTS_H

#include "trial.h"

enum { ARRAY_LEN = 11, BUFFER_LEN = 2048 };

/* Building blocks. An array takes four keys. */
typedef double number_maker(int key, double ordinary);
double finite_number(int key, double ordinary, sr_status refusal);
double non_negative_number(int key, double ordinary, sr_status refusal);
double positive_number(int key, double ordinary, sr_status refusal);
uint32_t constant(int key, uint32_t count, sr_status refusal);
void *or_null(int key, void *pointer, sr_status refusal);
void *or_bad_array(int key, void *pointer, sr_status if_null);
const double *array(int key, number_maker *element, double first, double step);
void *answer(int key, output_kind kind, size_t bytes);
void check_drift_at_zero(double kappa, double theta);
size_t length(int key, size_t ordinary);
number_maker any_rate, non_negative_rate, any_time;

/* Inputs. */
double rate(int key), cir_rate(int key), tau(int key), risk_price(int key), dt(int key);
const double *rates(int key), *cir_rates(int key), *taus(int key), *history(int key);
size_t n(int key);
const sr_vasicek *vasicek(int key);
const sr_cir *cir(int key);

/* Curves and instruments: terms.c. */
double level(int key), probability(int key), strike(int key), bond_strike(int key), expiry(int key), maturity(int key);
double date(int key), volatility(int key), price(int key);
uint32_t kind(int key), convention(int key), quote_kind(int key), interpolation(int key);
const double *pillar_times(int key), *quotes(int key), *schedule(int key), *pay_times(int key), *amounts(int key);
sr_curve curve_value(int key);
const sr_curve *curve(int key);
const sr_hull_white *hull_white(int key);
const sr_cir_plus *cir_plus(int key);
const sr_stepwise_hull_white *stepwise_hull_white(int key);
const sr_g2 *g2(int key);
const sr_g2_state *g2_state(int key);
const sr_black_karasinski *black_karasinski(int key);
const sr_merton *merton(int key);
sr_curve *curve_out(int key);

/* The other models, and the PDE and lattice: engines.c. */
const sr_ckls *ckls(int key);
const sr_dothan *dothan(int key);
const sr_jump_vasicek *jump_vasicek(int key);
const sr_bdfs *bdfs(int key);
const sr_bdfs_state *bdfs_state(int key);
const sr_affine *affine(int key);
const sr_diffusion *diffusion(int key), *uncalled_diffusion(int key);
const sr_bdt *bdt(int key);
const sr_pde_options *pde_options(int key);
const sr_exercise *exercises(int key);
const double *volatilities(int key), *exercise_times(int key);
double loose_rate(int key);
sr_payoff_callback payoff(int key);
void *context(int key), *cells(int key), *rows(int key);
double *workspace(int key);
size_t two(int key), workspace_len(int key), grid_size(int key), lattice_size(int key), cells_len(int key), rows_len(int key);
uint32_t volatility_kind(int key);
sr_bdt *bdt_out(int key);

/* Simulation: paths.c. */
const sr_simulation *simulation(int key), *priced_simulation(int key);
const sr_path_inputs *path_inputs(int key);
const sr_monte_carlo *run(int key);
const double *tenors(int key), *no_tenors(int key), *scenario_set(int key), *bond_prices(int key);
size_t tenors_len(int key), none(int key), four(int key), optional_workspace_len(int key), scenario_set_len(int key);
double no_risk_price(int key);
sr_tally *empty_tally(int key), *later_tally(int key);
const sr_tally *earlier_tally(int key);
void *report(int key), *estimate(int key);

/* Rate files: series.c. */
uint32_t unit(int key);
const sr_series_options *series_options(int key);
const sr_row_options *row_options(int key);
const uint8_t *file(int key), *long_file(int key);
uint8_t *listing(int key);
size_t file_len(int key), long_file_len(int key), listing_len(int key);
void *series_out(int key);

/* Outputs. */
void *scalar(int key), *pair(int key), *triple(int key), *five(int key), *six(int key), *flag(int key), *size(int key);
double *n_values(int key), *buffer(int key);
size_t buffer_len(int key);

#endif
