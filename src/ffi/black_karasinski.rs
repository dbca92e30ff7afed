//! What Black-Karasinski has beside trades: paths, whose drift must be fitted first, and its calibration.

use super::calibration::{answer_fit, sr_calibration, sr_calibration_options, sr_quote_report};
use super::curve::sr_curve;
use super::memory::{Argument, Borrows, Output, Span, copy, output_beside, read, read_options, scratch};
use super::models::sr_black_karasinski;
use super::monte_carlo::{Pricer, add_paths, sr_monte_carlo, sr_tally};
use super::simulation::Paths;
use super::sr_status;
use super::trade_pricing::{GivenCurve, read_forecast, sr_trade_options};
use super::trade_quotes::{GivenQuotes, read_quotes, sr_trade_quote, write_report};
use crate::check;
use crate::engines::simulation::Simulate;
use crate::engines::simulation::settings::Simulation;
use crate::engines::trades::TradeOptions;
use crate::error::{Error, Result};
use crate::models::BlackKarasinski;

/// Black-Karasinski: the doubles of workspace that its paths need. Each call for paths first fits the drift up to the
/// horizon, on a grid of `nodes` intervals: 32 to 1048576; 0 means 400.
pub unsafe fn sr_black_karasinski_paths_workspace_len(
    model: *const sr_black_karasinski,
    simulation: &Simulation,
    nodes: u32,
) -> Result<usize> {
    unsafe { read(model)? }.paths_workspace_len(simulation.horizon(), nodes)
}

/// Black-Karasinski: writes path after path, each `steps / record_every + 1` short rates from the start.
pub unsafe fn sr_black_karasinski_simulate(
    model: *const sr_black_karasinski,
    simulation: &Simulation,
    nodes: u32,
    workspace: Output<f64>,
    out: Output<f64>,
) -> Result<()> {
    let (model, r) = unsafe { sr_black_karasinski::start(model)? };
    let workspace = unsafe { scratch(workspace, &model, &[])? };
    let out = unsafe { output_beside(out, model.spans().as_ref(), &[Span::of(workspace)])? };
    model
        .with_paths(simulation.horizon(), nodes, workspace, &mut |fitted| fitted.simulate(r, simulation, out))
}

/// Black-Karasinski: writes scenarios with no tenors, laid out as `sr_simulation_scenarios_len` says.
pub unsafe fn sr_black_karasinski_scenarios(
    model: *const sr_black_karasinski,
    paths: &Paths,
    risk_price: f64,
    nodes: u32,
    workspace: Output<f64>,
    out: Output<f64>,
) -> Result<()> {
    let (model, r) = unsafe { sr_black_karasinski::start(model)? };
    let workspace = unsafe { scratch(workspace, &model, paths.spans().as_ref())? };
    let others = [paths.times, paths.normals, Span::of(workspace)];
    let out = unsafe { output_beside(out, model.spans().as_ref(), &others)? };
    let simulation = &paths.simulation;
    model.with_paths(simulation.horizon(), nodes, workspace, &mut |fitted| {
        fitted.scenarios(r, simulation, &[], risk_price, out)
    })
}

/// Black-Karasinski: adds the priced paths to `tally`, resuming after any that it already holds. The workspace is that
/// of its paths, and for `SR_CUSTOM` `sr_simulation_workspace_len` more.
pub unsafe fn sr_black_karasinski_monte_carlo(
    model: *const sr_black_karasinski,
    paths: &Paths,
    run: *const sr_monte_carlo,
    nodes: u32,
    workspace: Output<f64>,
    tally: *mut sr_tally,
) -> Result<()> {
    let (model, r) = unsafe { sr_black_karasinski::start(model)? };
    let simulation = &paths.simulation;
    let len = model.paths_workspace_len(simulation.horizon(), nodes)?;
    let pricer: Pricer = &|settings, workspace, tally| {
        let (levels, rest) = workspace.split_at_mut_checked(len).ok_or(Error::WorkspaceTooShort)?;
        model.with_paths(simulation.horizon(), nodes, levels, &mut |fitted| {
            fitted.monte_carlo(r, simulation, settings, rest, tally)
        })
    };
    unsafe { add_paths(model.spans().as_ref(), paths, run, workspace, tally, pricer) }
}

/// The doubles of workspace that `sr_black_karasinski_calibrate` needs. If a quote is refused here, that function
/// names it, even with no workspace.
pub unsafe fn sr_black_karasinski_calibration_workspace_len(
    model: *const sr_black_karasinski,
    quotes: GivenQuotes,
    pricing: TradeOptions,
) -> Result<usize> {
    let model = unsafe { read(model)? };
    unsafe { quotes.workspace_len(|quotes| model.calibration_workspace_len(quotes, &pricing)) }
}

/// Black-Karasinski: fits `kappa` and `sigma` to `n` quotes, at the `shift` and on the curve of `model`. By default
/// they lie from -0.3 to 10 and from 0 to 5. The search has one start, which comes from the quotes. `forecast` may be
/// null, for one curve, and `pricing` gives only the grid. `weights` multiply the squared residuals, and may be null.
/// `residuals` gets the model's normal volatility less each quote's, and may be empty. A quote of weight 0 is ignored,
/// whatever is in it, and its residual is 0 if it has none. `report` names a quote that is refused.
pub unsafe fn sr_black_karasinski_calibrate(
    model: *const sr_black_karasinski,
    forecast: *const sr_curve,
    quotes: *const sr_trade_quote,
    weights: *const f64,
    n: usize,
    pricing: *const sr_trade_options,
    options: *const sr_calibration_options,
    workspace: Output<f64>,
    residuals: Output<f64>,
    report: *mut sr_quote_report,
    out: *mut sr_calibration,
) -> sr_status {
    let mut refused = None;
    let calibrate = || unsafe {
        check::require(!report.is_null(), Error::NullOutput)?;
        let given = copy(model, Error::NullModel)?;
        let model = given.check()?;
        let forecast = read_forecast(forecast)?;
        let quotes = read_quotes(quotes, weights, n)?;
        let pricing = forecast.added_to(read_options(pricing)?);
        let options = read_options(options)?;
        let discount = GivenCurve::new(given.curve)?;
        quotes.calibrate(
            discount,
            forecast,
            [workspace, residuals],
            &mut refused,
            |quotes, workspace, residuals| model.calibrate(quotes, &pricing, &options, workspace, residuals),
        )
    };
    unsafe {
        let status =
            answer_fit(out, |model: &BlackKarasinski| [model.kappa(), 0.0, model.sigma()], calibrate);
        write_report(report, refused);
        status
    }
}
