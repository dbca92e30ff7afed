use crate::engines::simulation::SimulateEconomy;
use crate::error::Result;
use crate::ffi::economy::GivenEconomy;
use crate::ffi::memory::{Borrows, Input, Output, Span, output_beside, scratch};
use crate::ffi::simulation::Paths;
use crate::ffi::validation::{sr_test_swaption, sr_validation};

/// MODEL: writes scenarios of rates and indices, laid out as `sr_economy` says. The rates are those of
/// `sr_model_scenarios`. Normals of your own have, in each step, the rates' and then one for each column of the indices.
pub unsafe fn economy_scenarios<M: SimulateEconomy + Borrows>(
    (model, start): (M, M::State),
    paths: &Paths,
    economy: &GivenEconomy,
    workspace: Output<f64>,
    out: Output<f64>,
) -> Result<()> {
    economy.check_apart(&[workspace.scratch_span()?, out.span()?])?;
    let workspace = unsafe { scratch(workspace, &model, paths.spans().as_ref())? };
    let others = [paths.times, paths.normals, Span::of(workspace)];
    let out = unsafe { output_beside(out, model.spans().as_ref(), &others)? };
    model.economy_scenarios(start, &paths.simulation, &economy.economy, workspace, out)
}

/// MODEL: an empty validation of those scenarios, in `sr_economy_validation_len` doubles of `memory`, which must
/// outlive it. The simulation's range of paths does not matter, and `swaptions` may be empty.
pub unsafe fn start_validation<M: SimulateEconomy + Borrows>(
    (model, start): (M, M::State),
    paths: &Paths,
    economy: &GivenEconomy,
    swaptions: Input<sr_test_swaption>,
    memory: Output<f64>,
) -> Result<sr_validation> {
    economy.check_apart(&[memory.span()?])?;
    let others = [paths.times, paths.normals, Span::of(swaptions)];
    let room = unsafe { output_beside(memory, model.spans().as_ref(), &others)? };
    model.start_validation(start, &paths.simulation, &economy.economy, swaptions, room)?;
    Ok(sr_validation { memory: memory.pointer, memory_len: memory.len })
}
