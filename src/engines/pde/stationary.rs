//! The stationary density, exp(∫2μ/σ²)/σ² up to a constant, by quadrature.

use super::cells::{Cell, check_cells, normalise};
use super::process::{Course, Process, Terms};
use super::reach::Reach;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::models::diffusion::OneFactor;
use crate::{Cir, Ckls, Diffusion, Error, LocalTerms, Result, Vasicek, check};

/// Long enough for the grid to hold any stationary law.
const FOREVER: f64 = 1e9;
/// This share of the fullest cell's probability is too much for an edge.
const PILED: f64 = 1e-4;
const NEWTON_STEPS: usize = 8;

/// The long-run distribution of a model whose terms do not depend on time.
pub trait StationaryDensity: OneFactor + Sized {
    /// The stationary distribution on as many cells as `out` holds (16 to 65,536). `r` is any typical rate,
    /// from which the grid is laid out.
    fn stationary_density(&self, r: f64, out: &mut [Cell]) -> Result<()> {
        integrate(self, self.initial_state(r)?, out)
    }
}

impl StationaryDensity for Vasicek {}
impl StationaryDensity for Cir {}
impl StationaryDensity for Ckls {}
impl<F: Fn(f64, f64) -> LocalTerms> StationaryDensity for Diffusion<F> {}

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
            && (drift / speed).abs() > 3.0 * sqrt(variance))
        {
            break;
        }
        process = from(rest);
    }
    Ok(process)
}

fn integrate(model: &dyn OneFactor, start: f64, out: &mut [Cell]) -> Result<()> {
    check_cells(out.len())?;
    let process = near_rest(model, start)?;
    let now = process.at(0.0);
    let grid = Reach::for_density(process).grid(FOREVER, 10.0)?;
    grid.write_nodes(out.len() - 1, 0, out, |cell, x| cell.high = x)?;
    // The exponent's slope, and ln(2/σ²).
    let local = |x: f64| -> Result<(f64, f64)> {
        let Terms { drift, variance } = now.terms(x)?;
        check::require(variance > 0.0, Error::NoDensity)
            .map(|()| (2.0 * drift / variance, -ln(0.5 * variance)))
    };
    let [first, rest @ ..] = out else { return Err(Error::BadGrid) };
    // Each probability is first held as its logarithm. Next to a floor the density may be singular, but
    // there the drift times the probability below an edge equals the exponential at that edge.
    let (mut low, mut exponent, mut at_low) = (first.high, 0.0, local(first.high)?);
    let inflow = now.terms(low)?.drift;
    let gap = rest.first().map_or(0.0, |second| second.high - low);
    (first.low, first.probability) = match grid.floor {
        Some(floor) if now.terms(floor)?.drift > 0.0 => (floor, -ln(inflow)),
        _ => (grid.floor.unwrap_or(low - gap), at_low.1 + ln(gap)),
    };
    let open_below = !grid.floor.is_some_and(|floor| now.terms(floor).is_ok_and(|terms| terms.drift > 0.0));
    for cell in rest {
        let width = cell.high - low;
        let (middle, at_high) = (local(low + 0.5 * width)?, local(cell.high)?);
        let to_middle = width * (5.0 * at_low.0 + 8.0 * middle.0 - at_high.0) / 24.0;
        let to_high = width * (at_low.0 + 4.0 * middle.0 + at_high.0) / 6.0;
        let logs = [at_low.1, to_middle + middle.1, to_high + at_high.1];
        let top = logs[0].larger(logs[1]).larger(logs[2]);
        let simpson = width * (exp(logs[0] - top) + 4.0 * exp(logs[1] - top) + exp(logs[2] - top)) / 6.0;
        (cell.low, cell.probability) = (low, exponent + top + ln(simpson));
        (low, exponent, at_low) = (cell.high, exponent + to_high, at_high);
    }
    let top = out.iter().fold(f64::MIN, |top, cell| top.larger(cell.probability));
    out.iter_mut().for_each(|cell| cell.probability = exp(cell.probability - top));
    // Probability piled at an open edge would go on past it. The last cell may be wide, so its top is judged.
    let last_width = out.last().map_or(f64::NAN, |cell| cell.high - cell.low);
    let at_top = exp(exponent + at_low.1 - top) * last_width;
    let at_bottom = out.first().filter(|_| open_below).map_or(0.0, |cell| cell.probability);
    check::require(at_top <= PILED && at_bottom <= PILED, Error::NotStationary)?;
    normalise(out)
}
