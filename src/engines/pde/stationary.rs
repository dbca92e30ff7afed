//! The stationary density, exp(∫2μ/σ²)/σ² up to a constant, by quadrature.

use super::cells::{Cell, check_cells, normalise};
use super::process::{Course, Process, Terms};
use super::reach::Reach;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::{Extremes, exp, ln, sqrt};
use crate::traits::one_factor::OneFactor;

/// Long enough for the grid to hold any stationary law.
const FOREVER: f64 = 1e9;
/// This share of the fullest cell's probability is too much for an edge.
const PILED: f64 = 1e-4;
const NEWTON_STEPS: usize = 8;
/// A start within this many standard deviations of where the drift vanishes is near enough.
const NEAR_REST: f64 = 3.0;
/// The grid is crowded where the rate gets to in this many years.
const FOCUS: f64 = 10.0;

/// The long-run distribution of a model whose terms do not depend on time.
pub trait StationaryDensity: OneFactor + Sized {
    /// The stationary distribution on as many cells as `out` holds (16 to 65,536). `r` is any typical rate,
    /// from which the grid is laid out.
    fn stationary_density(&self, r: f64, out: &mut [Cell]) -> Result<()> {
        integrate(self, self.initial_state(r)?, out)
    }
}

/// The process from `start`, or from where its drift vanishes if a grid around `start` would miss the law.
fn near_rest(model: &dyn OneFactor, start: f64) -> Result<Process<'_>> {
    let from = |start| Process::new(model, start, None, &[], 1.0);
    let mut process = from(start);
    for _ in 0..NEWTON_STEPS {
        let Course { drift, speed } = process.course_at(0.0)?;
        let rest = process.start + drift / speed;
        let variance = process.at(0.0).terms(process.start)?.variance / (2.0 * speed);
        if !(speed > 0.0
            && rest > process.floor()
            && rest.is_finite()
            && (drift / speed).abs() > NEAR_REST * sqrt(variance))
        {
            break;
        }
        process = from(rest);
    }
    Ok(process)
}

/// The density's terms at one rate.
struct Local {
    /// Of the exponent.
    slope: f64,
    /// ln(2/σ²)
    log_factor: f64,
}

fn integrate(model: &dyn OneFactor, start: f64, out: &mut [Cell]) -> Result<()> {
    check_cells(out.len())?;
    let process = near_rest(model, start)?;
    let now = process.at(0.0);
    let grid = Reach::for_density(process).grid(FOREVER, FOCUS)?;
    grid.write_nodes(out.len() - 1, 0, out, |cell, x| cell.high = x)?;
    let local = |x: f64| -> Result<Local> {
        let Terms { drift, variance } = now.terms(x)?;
        check::require(variance > 0.0, Error::NoDensity)?;
        Ok(Local { slope: 2.0 * drift / variance, log_factor: -ln(0.5 * variance) })
    };
    let [first, rest @ ..] = out else { return Err(Error::BadGrid) };
    // Each probability is first held as its logarithm. Next to a floor the density may be singular, but
    // there the drift times the probability below an edge equals the exponential at that edge.
    let mut low = first.high;
    let mut exponent = 0.0;
    let mut at_low = local(low)?;
    let inflow = now.terms(low)?.drift;
    let gap = certain(rest.first().map(|second| second.high - low));
    (first.low, first.probability) = match grid.floor {
        Some(floor) if now.terms(floor)?.drift > 0.0 => (floor, -ln(inflow)),
        _ => (grid.floor.unwrap_or(low - gap), at_low.log_factor + ln(gap)),
    };
    let open_below = !grid.floor.is_some_and(|floor| now.terms(floor).is_ok_and(|terms| terms.drift > 0.0));
    for cell in rest {
        let width = cell.high - low;
        let middle = local(low + 0.5 * width)?;
        let at_high = local(cell.high)?;
        let to_middle = width * (5.0 * at_low.slope + 8.0 * middle.slope - at_high.slope) / 24.0;
        let to_high = width * (at_low.slope + 4.0 * middle.slope + at_high.slope) / 6.0;
        let logs = [at_low.log_factor, to_middle + middle.log_factor, to_high + at_high.log_factor];
        let top = logs[0].larger(logs[1]).larger(logs[2]);
        let simpson = width * (exp(logs[0] - top) + 4.0 * exp(logs[1] - top) + exp(logs[2] - top)) / 6.0;
        cell.low = low;
        cell.probability = exponent + top + ln(simpson);
        low = cell.high;
        exponent += to_high;
        at_low = at_high;
    }
    let top = out.iter().fold(f64::MIN, |top, cell| top.larger(cell.probability));
    out.iter_mut().for_each(|cell| cell.probability = exp(cell.probability - top));
    // Probability piled at an open edge would go on past it. The last cell may be wide, so its top is judged.
    let last_width = certain(out.last().map(|cell| cell.high - cell.low));
    let at_top = exp(exponent + at_low.log_factor - top) * last_width;
    let at_bottom = out.first().filter(|_| open_below).map_or(0.0, |cell| cell.probability);
    check::require(at_top <= PILED && at_bottom <= PILED, Error::NotStationary)?;
    normalise(out)
}
