//! Two Gaussian factors, fitted to the normal volatilities of quoted swaptions and caps.
//!
//! The sum of squares has several valleys, and they are long and bent. So the search runs from many starts on a sketch of
//! the volatilities, which it corrects to the model's as it goes. Only the last steps are on the model itself.

mod market;
mod sketch;

use super::market::refusal::QuoteError;
use super::market::{Calibration, CalibrationOptions};
use super::parameters::{Parameter, ParameterSet};
use crate::certain::{certain, certain_index};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::least_squares::{Problem, Solution};
use crate::math::matrix::moved;
use crate::math::record::Record;
use crate::math::rows::take;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::process::two_factors::TwoFactors;
use crate::stored::{Double, Stored};
use core::array::from_fn;
use core::cell::Cell;
use market::{QuoteMarket, factors_at};
use sketch::{Point, Sketch, UNKNOWNS};

pub use market::WeightedQuotes;

pub const PARAMETERS: [Parameter; UNKNOWNS] =
    [Parameter::Kappa, Parameter::Sigma, Parameter::SecondKappa, Parameter::SecondSigma, Parameter::Rho];
const KAPPA_BOUNDS: (f64, f64) = (-0.3, 10.0);
const SIGMA_BOUNDS: (f64, f64) = (0.0, 1.0);
const DEFAULT_BOUNDS: [(f64, f64); UNKNOWNS] =
    [KAPPA_BOUNDS, SIGMA_BOUNDS, KAPPA_BOUNDS, SIGMA_BOUNDS, (-1.0, 1.0)];
const ANY: (f64, f64) = (f64::MIN, f64::MAX);
const DOMAINS: [(f64, f64); UNKNOWNS] = [ANY, (0.0, f64::MAX), ANY, (0.0, f64::MAX), (-1.0, 1.0)];
/// The size below which a parameter counts as small.
const TYPICAL: Point = [0.05, 0.001, 0.05, 0.001, 1.0];

/// Starts have their κs and their ρ in these ranges, as far as the bounds allow.
const USUAL_KAPPAS: (f64, f64) = (0.01, 3.0);
const USUAL_RHOS: (f64, f64) = (-0.95, 0.55);
/// Multiples of these, less their whole parts, spread evenly over a cube.
const STRIDES: [f64; 3] = [0.819_172_513_396_164_5, 0.671_043_606_703_789_3, 0.549_700_477_901_970_3];
/// The first correction of the sketch needs only the right region, which this many starts find.
const FIRST_STARTS: u32 = 4;
/// A start is followed for so many steps, or until a step promises less than that share of the squares.
const SCOUTING_STEPS: u32 = 30;
const SCOUTING_GAIN: f64 = 1e-3;
const CORRECTIONS: u32 = 3;
const SKETCH_STEPS: u32 = 400;
const MODEL_STEPS: u32 = 50;
/// The search ends when the root mean square error can fall by less than half this share.
const LEAST_GAIN: f64 = 1e-9;
/// Large residuals can make the steps zigzag. This share then does: it is a small part of a standard error.
const SETTLED_GAIN: f64 = 1e-4;
/// A volatility is known to about this, so a smaller error says nothing of the quotes' noise.
const LEAST_NOISE: f64 = 1e-10;
/// A central difference spans this share of a parameter each way.
const DIFFERENCE_SHARE: f64 = 1e-5;

/// A quote's error at a point, from its number and its sketch. It may write the error's derivatives too.
type Residual<'r, S> = &'r dyn Fn(&S, usize, &Sketch, &Point, Option<&mut Point>) -> f64;

struct Search<'a, 'q> {
    market: QuoteMarket<'a, 'q>,
    sketches: &'a mut [Sketch],
    /// Lent to one quote at a time.
    workspace: Cell<&'a mut [Double]>,
    lower: Point,
    upper: Point,
}

/// `residuals` may be empty.
pub fn calibrate(
    discount: Curve,
    forecast: Option<Curve>,
    quotes: &WeightedQuotes,
    options: &CalibrationOptions,
    mut workspace: &mut [Double],
    residuals: &mut [Double],
) -> Result<Calibration<TwoFactors>, QuoteError> {
    let bounds = options.bounds_of(PARAMETERS, DEFAULT_BOUNDS, DOMAINS)?;
    check::require(workspace.len() >= quotes.workspace_len()?, Error::WorkspaceTooShort)?;
    let residuals = if residuals.is_empty() { residuals } else { check::output(residuals, quotes.rows)? };
    let market = QuoteMarket::new(quotes, discount, forecast);
    let sketches = Sketch::view(take(&mut workspace, quotes.rows * Sketch::LEN)?);
    market.write_sketches(sketches)?;
    let lower = bounds.map(|(low, _)| low);
    let upper = bounds.map(|(_, high)| high);
    let mut search = Search { market, sketches, workspace: Cell::new(workspace), lower, upper };
    let best = search.best(options.starts());
    let residual = |row| search.lend(|workspace| search.market.residual(row, &best.at, workspace));
    if !best.squares.is_finite() {
        let mut counted = search.sketches.iter().enumerate().filter(|(_, sketch)| sketch.share > 0.0);
        let quote = counted.find(|(row, _)| residual(*row).is_err()).map(|(row, _)| row);
        return Err(QuoteError { cause: Error::NoFit, quote });
    }
    for (row, slot) in residuals.iter_mut().enumerate() {
        // Only a quote of weight 0 can be without a value here.
        slot.set(residual(row).unwrap_or(0.0));
    }
    Ok(search.report(&best))
}

impl Search<'_, '_> {
    fn lend<T>(&self, run: impl FnOnce(&mut [Double]) -> T) -> T {
        let workspace = self.workspace.take();
        let result = run(workspace);
        self.workspace.set(workspace);
        result
    }

    fn best(&mut self, starts: u32) -> Solution<UNKNOWNS> {
        let mut at = self.scout(starts.min(FIRST_STARTS), None);
        self.correct(&at);
        at = self.scout(starts, Some(at));
        for _ in 0..CORRECTIONS {
            self.correct(&at);
            at = self.solve(&Self::sketched, at, SKETCH_STEPS, LEAST_GAIN).at;
        }
        let best = self.solve(&Self::modelled, self.in_order(at), MODEL_STEPS, LEAST_GAIN);
        if best.converged { best } else { self.solve(&Self::modelled, best.at, MODEL_STEPS, SETTLED_GAIN) }
    }

    /// The factors can change places. Where their bounds are alike, the faster comes first.
    fn in_order(&self, at: Point) -> Point {
        let swapped = |[first_kappa, first_sigma, second_kappa, second_sigma, rho]: Point| {
            [second_kappa, second_sigma, first_kappa, first_sigma, rho]
        };
        let are_alike = swapped(self.lower) == self.lower && swapped(self.upper) == self.upper;
        if are_alike && at[0] < at[2] { swapped(at) } else { at }
    }

    /// The best that the sketch reaches from these many starts, and from a known point.
    fn scout(&self, starts: u32, known: Option<Point>) -> Point {
        let mut best = Solution::none(self.start(0));
        for start in known.into_iter().chain((0..starts).map(|number| self.start(number))) {
            best.keep_better(self.solve(&Self::sketched, start, SCOUTING_STEPS, SCOUTING_GAIN));
        }
        best.at
    }

    fn start(&self, number: u32) -> Point {
        let [first, second, third] = STRIDES.map(|stride| {
            let place = 0.5 + stride * f64::from(number + 1);
            place - libm::floor(place)
        });
        let kappa = |low: f64, high: f64, share: f64| {
            let least = low.larger(USUAL_KAPPAS.0);
            let most = high.smaller(USUAL_KAPPAS.1);
            if least < most { least * exp(share * ln(most / least)) } else { low + share * (high - low) }
        };
        let first_kappa = kappa(self.lower[0], self.upper[0], first);
        let second_kappa = kappa(self.lower[2], self.upper[2], second);
        let level: f64 = self.sketches.iter().map(|sketch| sketch.share * sketch.target).sum();
        // A faster factor needs more noise to be seen, and most fits have ρ near its low end.
        let sigma = |kappa: f64| level * (1.0 + 2.0 * kappa.larger(0.0));
        let rho = USUAL_RHOS.0 + (USUAL_RHOS.1 - USUAL_RHOS.0) * third * third;
        let at = [first_kappa, sigma(first_kappa), second_kappa, sigma(second_kappa), rho];
        from_fn(|k| at[k].larger(self.lower[k]).smaller(self.upper[k]))
    }

    fn solve(
        &self,
        residual: Residual<Self>,
        start: Point,
        steps: u32,
        least_gain: f64,
    ) -> Solution<UNKNOWNS> {
        let problem = Problem {
            residuals: &|at, first, values, slopes| {
                let mut slopes = slopes.iter_mut();
                for (value, (row, sketch)) in
                    values.iter_mut().zip(self.sketches.iter().enumerate().skip(first))
                {
                    let slopes = slopes.next();
                    *value = if sketch.share > 0.0 { residual(self, row, sketch, at, slopes) } else { 0.0 };
                }
            },
            weight: &|row| certain(self.sketches.get(row).map(|sketch| sketch.share)),
            rows: self.sketches.len(),
            lower: self.lower,
            upper: self.upper,
            typical: TYPICAL,
            least_gain,
        };
        problem.solve(problem.start(start), steps)
    }

    fn sketched(&self, _: usize, sketch: &Sketch, at: &Point, slopes: Option<&mut Point>) -> f64 {
        let (volatility, known) = sketch.volatility(at);
        if let Some(slopes) = slopes {
            *slopes = known;
        }
        volatility - sketch.target
    }

    /// It takes its own differences, so that the quote is read only once.
    fn modelled(&self, row: usize, sketch: &Sketch, at: &Point, slopes: Option<&mut Point>) -> f64 {
        let Ok(quoted) = self.market.quoted(row) else { return f64::NAN };
        let volatility_at = |at: &Point, guess: f64| {
            self.lend(|workspace| self.market.volatility(&quoted, at, guess, workspace)).unwrap_or(f64::NAN)
        };
        let volatility = volatility_at(at, sketch.target);
        if let Some(slopes) = slopes.filter(|_| volatility.is_finite()) {
            for k in (0..UNKNOWNS).filter(|&k| self.is_free(k)) {
                let k = certain_index(k, UNKNOWNS);
                let reach = DIFFERENCE_SHARE * at[k].abs().larger(TYPICAL[k]);
                let up = reach.smaller(self.upper[k] - at[k]);
                let down = reach.smaller(at[k] - self.lower[k]);
                let at_distance = |distance: f64| {
                    if distance == 0.0 {
                        volatility
                    } else {
                        volatility_at(&moved(*at, k, distance), volatility)
                    }
                };
                slopes[k] = (at_distance(up) - at_distance(-down)) / (up + down);
            }
        }
        volatility - sketch.target
    }

    /// Makes each sketch agree with the model at this point.
    fn correct(&mut self, at: &Point) {
        for row in 0..self.sketches.len() {
            let Some(sketch) = self.sketches.get(row).copied().filter(|sketch| sketch.share > 0.0) else {
                continue;
            };
            let modelled = self.modelled(row, &sketch, at, None) + sketch.target;
            let correction = sketch.correction * modelled / sketch.volatility(at).0;
            if let Some(sketch) = self.sketches.get_mut(row).filter(|_| correction.is_normal()) {
                sketch.correction = correction;
            }
        }
    }

    fn is_free(&self, k: usize) -> bool {
        self.lower.get(k) < self.upper.get(k)
    }

    fn report(&self, best: &Solution<UNKNOWNS>) -> Calibration<TwoFactors> {
        let at = best.at;
        let on_bound: [bool; UNKNOWNS] =
            from_fn(|k| self.is_free(k) && (at[k] <= self.lower[k] || at[k] >= self.upper[k]));
        let inside: [bool; UNKNOWNS] = from_fn(|k| self.is_free(k) && !on_bound[k]);
        let quotes = self.sketches.iter().filter(|sketch| sketch.share > 0.0).count();
        let freedom = quotes.saturating_sub(inside.iter().filter(|&&inside| inside).count()).max(1);
        let noise = sqrt(best.squares / freedom as f64).larger(LEAST_NOISE);
        let leverage = best.leverage(inside);
        let is_vague = from_fn(|k| self.is_free(k) && leverage[k] * at[k].abs().larger(TYPICAL[k]) <= noise);
        let set = |flags: [bool; UNKNOWNS]| {
            let members = PARAMETERS.into_iter().zip(flags);
            members.fold(ParameterSet::default(), |set, (parameter, belongs)| set.with(parameter, belongs))
        };
        Calibration {
            model: factors_at(&at),
            r: 0.0,
            risk_price: 0.0,
            rms_error: sqrt(best.squares),
            on_bound: set(on_bound),
            unidentified: set(is_vague),
            suspect_quote: None,
            converged: best.converged || best.squares < LEAST_NOISE * LEAST_NOISE,
        }
    }
}
