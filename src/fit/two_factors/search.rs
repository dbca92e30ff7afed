//! The search. It runs on the sketch, and asks the model only to redraw that.

use super::point::{Bounds, Point, TYPICAL, UNKNOWNS, factors_at, swapped};
use super::scan::{Scan, kappa_grid};
use super::sketch::Sketch;
use crate::certain::certain;
use crate::error::Result;
use crate::fit::market::grid::Dips;
use crate::math::least_squares::{Problem, Residuals, Solution};
use crate::math::sort::sort_by_key;
use crate::math::square;
use crate::process::two_factors::TwoFactors;
use crate::stored::Double;

pub type Found = Solution<UNKNOWNS>;

/// The most steps of a search, and the share of the squares that a step must promise.
#[derive(Clone, Copy)]
struct Effort {
    steps: u32,
    least_gain: f64,
    /// Whether a step that fails is tried again, shorter.
    is_damped: bool,
}

/// For a point of the profile, for a valley, and for the best valley.
const PROFILING: Effort = Effort { steps: 2, least_gain: 2e-2, is_damped: false };
const SCOUTING: Effort = Effort { steps: 16, least_gain: 1e-4, is_damped: true };
const FINISHING: Effort = Effort { steps: 400, least_gain: 1e-9, is_damped: true };
/// On the model itself. Large residuals can make the steps zigzag, and the second then does: its gain is a small part
/// of a standard error.
const POLISHING: Effort = Effort { steps: 50, least_gain: 1e-7, is_damped: true };
const SETTLING: Effort = Effort { steps: 50, least_gain: 1e-4, is_damped: true };

/// The most dips of the profile that are followed.
const VALLEYS: usize = 4;
/// A dip is left if its squares are more than this many times the lowest one's.
const HOPELESS: f64 = 400.0;
/// A valley is tried on the second sketch if its squares on the first were within this factor of the best.
const RIVAL: f64 = 2.0;
const MOST_SKETCHES: u32 = 10;
/// The search has ended when a new sketch promises less than this share of the squares, or than the square of this
/// error in volatility.
const LEAST_GAIN: f64 = 1e-8;
const LEAST_ERROR: f64 = 1e-12;
/// A volatility is known to about this, so a smaller error says nothing of the quotes' noise.
pub const LEAST_NOISE: f64 = 1e-10;

pub struct Search<'a> {
    pub sketch: Sketch<'a>,
    pub bounds: Bounds,
}

impl Search<'_> {
    /// `workspace` is the scan's.
    pub fn best(&mut self, starts: u32, workspace: &mut [Double]) -> Result<Found> {
        // A single factor that does not revert gives a quote about its σ as a volatility.
        self.sketch.touch(&|row| TwoFactors { kappas: [0.0; 2], sigmas: [row.target, 0.0], rho: 0.0 });
        let valleys = self.valleys(starts, workspace)?;
        let best = self.redrawn(valleys);
        if best.converged || is_exact(&best) {
            return Ok(best);
        }
        let first_priced =
            || valleys.iter().map(|valley| self.on_model(valley.at, POLISHING)).find(is_priced);
        let polished =
            if is_priced(&best) { Some(self.on_model(best.at, POLISHING)) } else { first_priced() };
        Ok(polished
            .map_or(best, |found| if found.converged { found } else { self.on_model(found.at, SETTLING) }))
    }

    /// The floors under the lowest dips of a profile over a κ, best first.
    fn valleys(&self, starts: u32, workspace: &mut [Double]) -> Result<[Found; VALLEYS]> {
        // The profile is over the first κ, so the factors change places if that one is held.
        let is_swapped = !self.bounds.is_free(0);
        let bounds = if is_swapped { self.bounds.swapped() } else { self.bounds };
        let scan = Scan::new(&self.sketch, bounds, self.single_kappa(bounds), workspace)?;
        let grid = kappa_grid(bounds.lower[0], bounds.upper[0], starts);
        let profile = (0..grid.count).map(|node| {
            let start = scan.start(grid.value(node));
            let mut held = bounds;
            held.lower[0] = start[0];
            held.upper[0] = start[0];
            let found = self.on_sketch(held, start, PROFILING);
            Some((found, found.squares))
        });
        let mut valleys = [Found::none(self.bounds.clamp(TYPICAL)); VALLEYS];
        let mut dips = Dips::new();
        for dip in profile.chain([None]).filter_map(|point| dips.next(point)) {
            valleys[VALLEYS - 1].keep_better(dip);
            sort_by_key(&mut valleys, |valley| valley.squares);
        }
        let highest = HOPELESS * valleys[0].squares;
        for valley in valleys.iter_mut().filter(|valley| is_priced(valley)) {
            let at = if is_swapped { swapped(valley.at) } else { valley.at };
            let is_hopeless = valley.squares > highest;
            *valley = if is_hopeless { Found::none(at) } else { self.on_sketch(self.bounds, at, SCOUTING) };
        }
        sort_by_key(&mut valleys, |valley| valley.squares);
        Ok(valleys)
    }

    /// That of the best second factor alone. On a κ that is only near it, a small first factor would be spent on the gap.
    fn single_kappa(&self, bounds: Bounds) -> f64 {
        let level = self.sketch.book.rows.iter().map(|row| row.share * row.target).sum();
        let lower = [0.0, 0.0, bounds.lower[2], 0.0, 0.0];
        let upper = [0.0, 0.0, bounds.upper[2], f64::MAX, 0.0];
        self.on_sketch(Bounds { lower, upper }, [0.0, 0.0, 0.0, level, 0.0], SCOUTING).at[2]
    }

    /// Draws the sketch again at each of its own best points. The result has converged only if it is the model's.
    fn redrawn(&mut self, [first, rivals @ ..]: [Found; VALLEYS]) -> Found {
        let mut best = Found::none(first.at);
        let mut at = first.at;
        let mut promise = f64::INFINITY;
        for round in 0..MOST_SKETCHES {
            at = self.bounds.in_order(at);
            let squares = self.sketch.touch(&|_| factors_at(at));
            if !squares.is_finite() {
                break;
            }
            // So small a gain may be lost in the error of the sketch's slopes.
            if squares >= best.squares && promise <= SETTLING.least_gain * best.squares {
                best.converged = self.sketch.is_faithful;
                break;
            }
            let mut here = self.on_sketch(self.bounds, at, Effort { steps: 0, ..FINISHING });
            let mut next = self.on_sketch(self.bounds, at, FINISHING);
            for rival in
                rivals.iter().filter(|rival| round == 0 && rival.squares < RIVAL * (first.squares + squares))
            {
                next.keep_better(self.on_sketch(self.bounds, rival.at, SCOUTING));
            }
            promise = here.squares - next.squares;
            let has_ended = promise <= LEAST_GAIN * squares + square(LEAST_ERROR);
            here.squares = squares;
            here.converged = has_ended && self.sketch.is_faithful;
            best.keep_better(here);
            if has_ended {
                break;
            }
            at = next.at;
        }
        best
    }

    fn on_sketch(&self, bounds: Bounds, start: Point, effort: Effort) -> Found {
        self.solve(
            &|at, first, values, slopes| self.sketch.residuals(at, first, values, slopes),
            bounds,
            start,
            effort,
        )
    }

    /// With slopes from differences, at some fifty times the cost.
    fn on_model(&self, start: Point, effort: Effort) -> Found {
        let book = self.sketch.book;
        let residuals: Residuals<UNKNOWNS> = &|at, first, values, _| {
            for (value, row) in values.iter_mut().zip(book.rows.iter().skip(first)) {
                *value = if row.share > 0.0 {
                    book.residual(row, factors_at(*at)).unwrap_or(f64::NAN)
                } else {
                    0.0
                };
            }
        };
        self.solve(residuals, self.bounds, start, effort)
    }

    fn solve(&self, residuals: Residuals<UNKNOWNS>, bounds: Bounds, start: Point, effort: Effort) -> Found {
        let rows = self.sketch.book.rows;
        let problem = Problem {
            residuals,
            weight: &|row| certain(rows.get(row).map(|row| row.share)),
            rows: rows.len(),
            lower: bounds.lower,
            upper: bounds.upper,
            typical: TYPICAL,
            least_gain: effort.least_gain,
        };
        let start = problem.start(start);
        if effort.is_damped {
            problem.solve(start, effort.steps)
        } else {
            problem.stride(start, effort.steps)
        }
    }
}

/// Such a fit is the best, whatever the slopes.
pub fn is_exact(found: &Found) -> bool {
    found.squares < square(LEAST_NOISE)
}

fn is_priced(found: &Found) -> bool {
    found.squares.is_finite()
}
