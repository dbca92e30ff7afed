//! Estimates from a history, as labelled tables.

use super::heap::List;
use super::input::Input;
use super::oper::{NUM_ERROR, VALUE_ERROR};
use super::output::Entry::{Number, Text};
use super::output::Output;
use super::parameters::{Parameters, Shown};
use super::{Result, watch};
use crate::check;
use crate::error::{self, Error};
use crate::fit::history::History;
use crate::fit::history::options::FitOptions;
use crate::fit::history::outcome::Fit;
use crate::fit::parameters::Parameter::{Gamma, Kappa, Sigma, Theta};
use crate::fit::parameters::ParameterSet;
use crate::models::{Cir, CirMethod, Ckls, CklsMethod, GammaTests, JumpKind, JumpVasicek, Jumps, Vasicek};

/// An estimator evaluates the density of each rate up to some hundreds of times.
const WORK_PER_RATE: u64 = 1024;
const TRENDING: &str = "trending: no mean reversion";

/// The arguments that every estimator has.
struct Request<'a> {
    rates: Input<'a>,
    spacing: Input<'a>,
    clock: Input<'a>,
    shift: f64,
    /// Of κ, θ and perhaps γ.
    bounds: &'a [Input<'a>],
}

impl Request<'_> {
    fn options(&self) -> Result<FitOptions> {
        let mut options = FitOptions::default();
        for (parameter, bounds) in [Kappa, Theta, Gamma].into_iter().zip(self.bounds) {
            if bounds.is_omitted() {
                continue;
            }
            options = match *bounds.series()? {
                [value] if bounds.is_single() => options.with_fixed(parameter, value),
                [low, high] => options.with_bounds(parameter, low, high),
                _ => return Err(bounds.refuse(VALUE_ERROR, "must be one number, or two")),
            }
            .map_err(|error| bounds.refuse(NUM_ERROR, error.message()))?;
        }
        Ok(options)
    }

    fn estimate<M>(
        &self,
        fit: impl FnOnce(&History, &FitOptions) -> error::Result<Fit<M>>,
    ) -> Result<Fit<M>> {
        let fit = self.on_history(fit)?;
        check::require(fit.converged, Error::NoConvergence)?;
        Ok(fit)
    }

    fn on_history<T>(&self, fit: impl FnOnce(&History, &FitOptions) -> error::Result<T>) -> Result<T> {
        let Self { rates, spacing, .. } = *self;
        let (values, times) = (rates.series()?, spacing.series()?);
        let history = if spacing.is_single() {
            History::evenly_spaced(&values, spacing.number()?)
        } else {
            History::at_times(&values, &times)
        };
        let mut history = history?.with_shift(self.shift)?;
        if self.clock.optional_choice(&[("calendar", false), ("trading", true)])? {
            history = history.by_trading_days();
        }
        let options = self.options()?;
        watch::poll_before(WORK_PER_RATE * values.len() as u64)?;
        fit(&history, &options).map_err(|error| match history.first_non_positive() {
            Some(index) if error == Error::NonPositiveRate => {
                rates.element(index).refuse(NUM_ERROR, error.message())
            }
            _ => error.into(),
        })
    }
}

fn edge_note(on_bound: ParameterSet) -> &'static str {
    match [Kappa, Theta, Gamma].map(|parameter| on_bound.contains(parameter)) {
        _ if on_bound.contains(Sigma) => "on a bound: sigma",
        [false, false, false] => "",
        [true, false, false] => "on a bound: kappa",
        [false, true, false] => "on a bound: theta",
        [false, false, true] => "on a bound: gamma",
        [true, true, false] => "on a bound: kappa, theta",
        [true, false, true] => "on a bound: kappa, gamma",
        [false, true, true] => "on a bound: theta, gamma",
        [true, true, true] => "on a bound: kappa, theta, gamma",
    }
}

/// The last two rows are there if `tests` are. Flags go in spare cells, so that the table has one shape.
fn estimates<M: Parameters>(
    fit: &Fit<M>,
    wanted_correction: bool,
    tests: Option<GammaTests>,
) -> Result<Output> {
    let Shown { kappa, theta, sigma, gamma } = fit.model.parameters();
    let errors = fit.standard_errors;
    let kappa_note = match (fit.trending, wanted_correction && !fit.bias_corrected) {
        (true, _) => TRENDING,
        (false, true) => "bias not corrected in full",
        (false, false) => "",
    };
    let rows = [
        [Text("parameter"), Text("estimate"), Text("standard error")],
        [Text("kappa"), Number(kappa), Number(errors.kappa)],
        [Text("theta"), Number(theta), Number(errors.theta)],
        [Text("sigma"), Number(sigma), Number(errors.sigma)],
        [Text("gamma"), Number(gamma), Number(errors.gamma)],
        [Text("objective"), Number(fit.objective), Text(kappa_note)],
        [Text("observations"), Number(fit.observations as f64), Text(edge_note(fit.on_bound))],
    ];
    let Some(tests) = tests else { return Output::table(&rows) };
    let [heading, kappa, theta, sigma, gamma, objective, observations] = rows;
    let zero = [Text("p-value of gamma = 0"), Number(tests.zero), Text("")];
    let half = [Text("p-value of gamma = 0.5"), Number(tests.half), Text("")];
    Output::table(&[heading, kappa, theta, sigma, gamma, objective, observations, zero, half])
}

pub fn vasicek([rates, spacing, correct_bias, clock]: [Input; 4], bounds: &[Input]) -> Result<Output> {
    let correct_bias = correct_bias.flag()?;
    let request = Request { rates, spacing, clock, shift: 0.0, bounds };
    let fit = request.estimate(|history, options| Vasicek::fit_with(history, correct_bias, options))?;
    estimates(&fit, correct_bias, None)
}

pub fn jump_vasicek([rates, spacing, jumps, clock]: [Input; 4]) -> Result<Output> {
    let kind =
        jumps.optional_choice(&[("normal", JumpKind::Normal), ("exponential", JumpKind::Exponential)])?;
    // Its density is a mixture, and it searches from several starts.
    watch::poll()?;
    let request = Request { rates, spacing, clock, shift: 0.0, bounds: &[] };
    let fit = request.on_history(|history, _| JumpVasicek::fit(history, kind))?;
    check::require(fit.converged, Error::NoConvergence)?;
    let model = fit.model;
    let errors = fit.standard_errors;
    let edges = match (fit.sigma_on_bound, fit.jumps_on_bound) {
        (false, false) => "",
        (true, false) => "on a bound: sigma",
        (false, true) => "on a bound: jumps",
        (true, true) => "on a bound: sigma, jumps",
    };
    let common = [
        [Text("parameter"), Text("estimate"), Text("standard error")],
        [Text("kappa"), Number(model.kappa()), Number(errors.kappa)],
        [Text("theta"), Number(model.theta()), Number(errors.theta)],
        [Text("sigma"), Number(model.sigma()), Number(errors.sigma)],
        [Text("intensity"), Number(model.intensity()), Number(errors.intensity)],
    ];
    let mut rows = List::default();
    common.into_iter().try_for_each(|row| rows.push(row))?;
    for ((name, value), (_, error)) in jump_parameters(model.jumps()).zip(jump_parameters(errors.jumps)) {
        rows.push([Text(name), Number(value), Number(error)])?;
    }
    rows.push([Text("objective"), Number(fit.objective), Text(if fit.trending { TRENDING } else { "" })])?;
    rows.push([Text("observations"), Number(fit.observations as f64), Text(edges)])?;
    Output::table(&rows)
}

fn jump_parameters(jumps: Jumps) -> impl Iterator<Item = (&'static str, f64)> {
    let named = match jumps {
        Jumps::Normal { mean, deviation } => [Some(("mean", mean)), Some(("deviation", deviation)), None],
        Jumps::Exponential { up_probability, up_mean, down_mean } => [
            Some(("up_probability", up_probability)),
            Some(("up_mean", up_mean)),
            Some(("down_mean", down_mean)),
        ],
    };
    named.into_iter().flatten()
}

pub fn cir([rates, spacing, shift, method, clock]: [Input; 5], bounds: &[Input]) -> Result<Output> {
    use CirMethod::*;
    let method = method.optional_choice(&[
        ("likelihood", MaximumLikelihood),
        ("weighted", WeightedLeastSquares),
        ("square root", SquareRootRegression),
    ])?;
    let request = Request { rates, spacing, clock, shift: shift.optional_number()?.unwrap_or(0.0), bounds };
    let fit = request.estimate(|history, options| Cir::fit_with(history, method, options))?;
    estimates(&fit, false, None)
}

pub fn ckls([rates, spacing, shift, method, clock]: [Input; 5], bounds: &[Input]) -> Result<Output> {
    let method = method
        .optional_choice(&[("quasi likelihood", CklsMethod::QuasiLikelihood), ("gmm", CklsMethod::Gmm)])?;
    let request = Request { rates, spacing, clock, shift: shift.optional_number()?.unwrap_or(0.0), bounds };
    let fit = request.estimate(|history, options| Ckls::fit_with(history, method, options))?;
    estimates(&fit, false, Some(fit.gamma_tests()))
}
