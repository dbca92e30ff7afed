//! The integration tests. They are one program so that the generic engines are compiled once:
//! `cargo test --test suite pde::` runs one file's.

// What the tests share.
mod calibration_sweep;
#[path = "../common/mod.rs"]
mod common;
mod economies;
mod estimators;
mod random_trades;
mod simulated;

mod black_karasinski;
mod calibration;
mod cir_plus;
mod cir_plus_calibration;
mod closed_forms;
mod curves;
mod deflators;
mod densities;
mod distributions;
mod economy;
mod economy_laws;
mod estimation;
mod estimation_edges;
mod g2;
mod g2_calibration;
mod g2_paths;
mod instruments;
mod jump_vasicek;
mod jump_vasicek_fit_sweeps;
mod jump_vasicek_pide;
mod jump_vasicek_sweeps;
mod lattice;
mod monte_carlo;
mod option_calibration;
mod option_properties;
mod pde;
mod pde_hard_cases;
mod regression;
mod regulatory_curves;
mod riccati;
mod running_regression;
mod scenarios;
#[cfg(feature = "series")]
mod series;
#[cfg(feature = "series")]
mod series_layouts;
mod simulation;
mod single_closed_forms;
mod single_paths;
mod smooth_exact;
mod stepwise_hull_white;
mod stored_tallies;
mod sweeps;
mod tallies;
mod trades;
mod trades_calibration;
mod trades_known;
mod trades_reference;
mod validation;
