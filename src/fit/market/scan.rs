//! The hunt for the least squares: a profile over the first parameter, then all together from each of its dips.
//!
//! With the first parameter held, the rest are nearly linear and quickly found. Where a model has a cheap bound on
//! that profile, the bound's own dips are tried first, and only the part of the profile that might beat them is made.

use super::grid::{Dips, Grid};
use crate::math::least_squares::{Point, Problem, Solution};
use crate::math::matrix::moved;
use crate::math::{sqrt, square};

/// A profile need only show where its dips are. The last search may have a long, curved valley to follow.
const PROFILE_ITERATIONS: u32 = 30;
const FINAL_ITERATIONS: u32 = 400;
/// The squares of residuals of 1e-15, than which no twin could do better.
const EXACT_FIT: f64 = 1e-30;
/// A part of the profile is left out if its bound, as an rms, is above `MARGIN` times the best fit's plus
/// `ERROR_MARGIN` times the bound's error. The first allows for residuals that are only nearly convex, as a cap's are
/// in Black volatility; the second for an error that is measured at the best fit, and may be larger elsewhere.
const MARGIN: f64 = 1.1;
const ERROR_MARGIN: f64 = 3.0;
/// A point meets a bound if its squares are within `TIGHT` times it, plus those of missing every quote by
/// `SLIGHT_MISS` of its size. No other start could then do much better.
const TIGHT: f64 = 2.0;
const SLIGHT_MISS: f64 = 0.02;

/// Where a model's minima are to be looked for.
pub struct Plan<'a> {
    /// How many profiles to make.
    pub profiles: usize,
    /// From a profile's number and the first parameter, to two guesses at the others. The better one is used.
    pub guesses: &'a dyn Fn(usize, f64) -> [Point; 2],
    /// A point of a profile is good enough when a step promises less than this share of its squares.
    pub least_gain: f64,
    /// Multiples of the best first parameter near which another minimum may hide.
    pub twins: &'a [f64],
    /// One more start, for a valley that is too narrow for a profile to show. It is not asked for once a fit has met
    /// its bound.
    pub hint: &'a dyn Fn() -> Option<Point>,
    pub screen: Option<&'a dyn Screen>,
}

/// A cheap lower bound on the profile, which holds but for an error that can be measured.
pub trait Screen {
    /// `None` where nothing is known.
    fn bound(&self, grid: &Grid, index: u32) -> Option<Bound>;
    fn audit(&self, at: &Point) -> Option<Audit>;
}

/// The bound at one point.
#[derive(Clone, Copy)]
pub struct Audit {
    pub bound: Bound,
    /// The rms by which the residuals behind it are off.
    pub error: f64,
}

#[derive(Clone, Copy)]
pub struct Bound {
    pub squares: f64,
    /// The point that would have those squares.
    pub at: Point,
    /// The squares if the model gave every quote no value at all.
    pub whole: f64,
}

impl Bound {
    fn is_met_by(&self, solution: &Solution) -> bool {
        solution.squares <= TIGHT * self.squares + square(SLIGHT_MISS) * self.whole
    }
}

pub struct Scan<'a> {
    pub problem: &'a Problem<'a>,
    pub plan: &'a Plan<'a>,
    pub grid: Grid,
    /// From a model's parameters to the problem's.
    pub inward: &'a dyn Fn(Point) -> Point,
}

impl Scan<'_> {
    /// If no point gives every quote a value, this is the last one tried.
    pub fn best(&self) -> Solution {
        let mut best = Solution::none(self.problem.lower);
        self.try_dips_of_bound(&mut best);
        let mut audit = self.audit(&best);
        if !audit.is_some_and(|audit| audit.bound.is_met_by(&best))
            && let Some(hint) = (self.plan.hint)()
        {
            best.keep_better(self.polished(self.profile_from((self.inward)(hint)).at));
            audit = self.audit(&best);
        }
        // The bound above which a point cannot beat the best.
        let reach = audit
            .map_or(f64::INFINITY, |audit| square(MARGIN * sqrt(best.squares) + ERROR_MARGIN * audit.error));
        for number in 0..self.plan.profiles {
            self.try_dips_of_profile(number, reach, &mut best);
        }
        for factor in self.plan.twins.iter().filter(|_| self.grid.count > 1) {
            if best.squares > EXACT_FIT {
                let twin = self.profile_from(moved(best.at, 0, (factor - 1.0) * best.at[0]));
                best.keep_better(self.polished(twin.at));
            }
        }
        best
    }

    fn bound(&self, index: u32) -> Option<Bound> {
        self.plan.screen.filter(|_| index < self.grid.count)?.bound(&self.grid, index)
    }

    fn try_dips_of_bound(&self, best: &mut Solution) {
        let mut dips = Dips::new();
        for index in 0..=self.grid.count {
            let next = self.bound(index).map(|bound| ((index, bound), bound.squares));
            let Some((index, bound)) = dips.next(next) else { continue };
            let start = self.problem.start((self.inward)(bound.at));
            best.keep_better(if bound.is_met_by(&start) {
                self.problem.solve(start, FINAL_ITERATIONS)
            } else {
                self.polished(self.profile(0, index, Some(bound)).at)
            });
        }
    }

    fn audit(&self, best: &Solution) -> Option<Audit> {
        self.plan.screen.filter(|_| best.squares.is_finite())?.audit(&best.at)
    }

    fn try_dips_of_profile(&self, number: usize, reach: f64, best: &mut Solution) {
        let screened = self.plan.screen.map(|_| *best);
        let mut dips = Dips::new();
        for index in 0..=self.grid.count {
            let bound = self.bound(index);
            let is_left_out = index == self.grid.count || bound.is_some_and(|bound| bound.squares > reach);
            let next = (!is_left_out).then(|| self.profile(number, index, bound));
            if let Some(next) = next.filter(|_| best.squares == f64::INFINITY) {
                best.at = next.at;
            }
            let Some((index, dip)) = dips.next(next.map(|next| ((index, next), next.squares))) else {
                continue;
            };
            let is_known =
                |known: Solution| known.squares <= dip.squares && self.grid.is_beside(index, known.at[0]);
            if !screened.is_some_and(is_known) {
                best.keep_better(self.polished(dip.at));
            }
        }
    }

    fn polished(&self, start: Point) -> Solution {
        self.problem.solve(self.problem.start(start), FINAL_ITERATIONS)
    }

    fn holding(&self, first: f64) -> Problem<'_> {
        let first = self.problem.clamp([first, 0.0, 0.0, 0.0])[0];
        let held = |[_, b, c, d]: Point| [first, b, c, d];
        let Problem { lower, upper, .. } = *self.problem;
        Problem { lower: held(lower), upper: held(upper), least_gain: self.plan.least_gain, ..*self.problem }
    }

    /// The best point with the first parameter held where it starts.
    fn profile_from(&self, start: Point) -> Solution {
        let problem = self.holding(start[0]);
        problem.solve(problem.start(start), PROFILE_ITERATIONS)
    }

    /// The best point with the first parameter held at a value of the grid.
    fn profile(&self, number: usize, index: u32, bound: Option<Bound>) -> Solution {
        let held = self.grid.value(index);
        let problem = self.holding((self.inward)([held, 0.0, 0.0, 0.0])[0]);
        let from_bound = bound.and_then(|bound| {
            let start = problem.start((self.inward)(bound.at));
            bound.is_met_by(&start).then_some(start)
        });
        let start = from_bound.unwrap_or_else(|| {
            let [first, second] =
                (self.plan.guesses)(number, held).map(|guess| problem.clamp((self.inward)(guess)));
            let mut start = problem.start(second);
            if first != second {
                start.keep_better(problem.start(first));
            }
            start
        });
        problem.solve(start, PROFILE_ITERATIONS)
    }
}
