/* Makers for trades, their quotes and their risk. */
#ifndef TRADES_H
#define TRADES_H

#include <shortrate.h>

const sr_trade *trade(int key), *bond_trade(int key);
const sr_trade *european_trade(int key), *european_bond_trade(int key);
const sr_curve *forecast(int key);
const sr_trade_options *trade_options(int key), *coarse_trade_options(int key), *plane_trade_options(int key);
uint32_t coarse_nodes(int key);
double clean_price(int key);
double *trade_workspace(int key);
size_t trade_workspace_len(int key), row_len(int key), sigma_vegas_len(int key), three(int key);
void *trade_fault(int key);

const sr_trade_quote *trade_quote(int key), *trade_quotes(int key);
const sr_stepwise_calibration_options *stepwise_fit(int key);
const sr_stepwise_hull_white *calibrated_model(int key);
void *stepwise_calibration_out(int key);
const sr_g2_calibration_options *only_sigma(int key);
void *g2_calibration_out(int key);

#endif
