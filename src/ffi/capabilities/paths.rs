use crate::engines::simulation::Simulate;
use crate::engines::simulation::settings::Simulation;
use crate::error::Result;
use crate::ffi::memory::{Borrows, Input, Output, Span, output, output_beside};
use crate::ffi::monte_carlo::{Pricer, add_paths, sr_monte_carlo, sr_tally};
use crate::ffi::simulation::Paths;

/// MODEL: writes path after path, each `steps / record_every + 1` short rates from the start.
pub unsafe fn simulate<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    simulation: &Simulation,
    out: Output<f64>,
) -> Result<()> {
    model.simulate(start, simulation, unsafe { output(out, model.spans().as_ref())? })
}

/// MODEL: writes scenarios, laid out as `sr_simulation_scenarios_len` says.
pub unsafe fn scenarios<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    paths: &Paths,
    tenors: Input<f64>,
    risk_price: f64,
    out: Output<f64>,
) -> Result<()> {
    let inputs = [paths.times, paths.normals, Span::of(tenors)];
    let out = unsafe { output_beside(out, model.spans().as_ref(), &inputs)? };
    model.scenarios(start, &paths.simulation, tenors, risk_price, out)
}

/// MODEL: adds the priced paths to `tally`, resuming after any that it already holds.
pub unsafe fn monte_carlo<M: Simulate + Borrows>(
    (model, start): (M, M::State),
    paths: &Paths,
    run: *const sr_monte_carlo,
    workspace: Output<f64>,
    tally: *mut sr_tally,
) -> Result<()> {
    let pricer: Pricer =
        &|settings, workspace, tally| model.monte_carlo(start, &paths.simulation, settings, workspace, tally);
    unsafe { add_paths(model.spans().as_ref(), paths, run, workspace, tally, pricer) }
}
