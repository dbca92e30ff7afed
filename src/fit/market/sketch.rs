//! A lower bound on the squares at each κ, at a small part of the cost of pricing the quotes there.
//!
//! In every measure a residual is convex in the model's normal volatility, and 0 at the quote's. So it is at least
//! the relative miss in that volatility, times the quote's own size in the measure. The model's volatility is taken
//! to be proportional to σ, which makes the least of those squares a closed form.

use super::grid::Grid;
use super::option_market::{OptionMarket, QuotedOptions};
use super::quotes::OptionQuote;
use super::scan::{Audit, Bound, Screen};
use crate::certain::certain_index;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::least_squares::Point;
use crate::math::{Extremes, sqrt, square};
use crate::pricing::gaussian_volatility::Speeds;
use core::cell::Cell;

/// The values of κ that share one reading of the quotes: on a host, all of the default starts.
pub const SPAN: usize = if cfg!(compact) { 8 } else { 24 };

/// A quote's normal volatility in the model, over σ, at each κ. The last argument is its normal volatility.
pub type UnitVolatilities = fn(&Speeds<SPAN>, Curve, &OptionQuote, f64) -> [f64; SPAN];

/// For a search over κ and σ.
pub struct Sketch<'a, 'b, 'c, M> {
    pub market: &'a OptionMarket<'b, 'c>,
    pub weight: &'a dyn Fn(usize) -> f64,
    pub sigmas: (f64, f64),
    pub model: &'a dyn Fn(&Point) -> Result<M>,
    pub unit_volatilities: UnitVolatilities,
    /// Starts as `None`.
    pub latest: Cell<Option<Sums>>,
}

/// Over the quotes, for the values of κ from an index of the grid. A term is a quote's share of the weights, times
/// its size squared, times a power of the model's volatility over the quote's, at σ = 1.
#[derive(Clone, Copy)]
pub struct Sums {
    first_index: u32,
    whole: f64,
    ratios: [f64; SPAN],
    squares: [f64; SPAN],
}

/// What one quote brings to the sums.
struct Term {
    weight: f64,
    ratios: [f64; SPAN],
}

impl<M: QuotedOptions> Sketch<'_, '_, '_, M> {
    /// A quote with no normal volatility above 0 is left out, which only lowers the bound.
    fn visit(&self, speeds: &Speeds<SPAN>, visitor: &mut dyn FnMut(usize, &Term)) {
        let total_weight: f64 = (0..self.market.rows).map(self.weight).sum();
        for row in (0..self.market.rows).filter(|&row| (self.weight)(row) > 0.0) {
            if let Some(term) = self.term(speeds, row, (self.weight)(row) / total_weight) {
                visitor(row, &term);
            }
        }
    }

    fn term(&self, speeds: &Speeds<SPAN>, row: usize, share: f64) -> Option<Term> {
        let quote = (self.market.quote)(row).ok()?;
        let quoted = self.market.quoted_normal_volatility(row).ok().filter(|&quoted| quoted > 0.0)?;
        let size = self.market.size(row, quoted).ok()?;
        let volatilities = (self.unit_volatilities)(speeds, self.market.curve, &quote, quoted);
        let inverse = 1.0 / quoted;
        Some(Term {
            weight: share * square(size),
            ratios: volatilities.map(|volatility| volatility * inverse),
        })
    }

    fn sums(&self, grid: &Grid, first_index: u32) -> Sums {
        let mut speeds = Speeds { values: [0.0; SPAN], count: 0 };
        for (value, index) in speeds.values.iter_mut().zip(first_index..grid.count) {
            *value = grid.value(index);
            speeds.count += 1;
        }
        let mut sums = Sums { first_index, whole: 0.0, ratios: [0.0; SPAN], squares: [0.0; SPAN] };
        self.visit(&speeds, &mut |_, term| {
            sums.whole += term.weight;
            for i in 0..SPAN {
                sums.ratios[i] += term.weight * term.ratios[i];
                sums.squares[i] += term.weight * square(term.ratios[i]);
            }
        });
        sums
    }
}

impl<M: QuotedOptions> Screen for Sketch<'_, '_, '_, M> {
    fn bound(&self, grid: &Grid, index: u32) -> Option<Bound> {
        /// Of the whole, what the sum below may lose as its terms cancel.
        const ROUNDING: f64 = 1e-13;
        let place = index % SPAN as u32;
        let first_index = index - place;
        let remembered = self.latest.get().filter(|sums| sums.first_index == first_index);
        let sums = remembered.unwrap_or_else(|| self.sums(grid, first_index));
        self.latest.set(Some(sums));

        let place = certain_index(place as usize, SPAN);
        let best = sums.ratios[place] / sums.squares[place];
        let sigma = best.larger(self.sigmas.0).smaller(self.sigmas.1);
        let squares =
            sums.whole * (1.0 - ROUNDING) + sigma * (sigma * sums.squares[place] - 2.0 * sums.ratios[place]);
        let at = [grid.value(index), sigma, 0.0, 0.0];
        (best.is_normal() && squares.is_finite()).then_some(Bound {
            squares: squares.larger(0.0),
            at,
            whole: sums.whole,
        })
    }

    fn audit(&self, at: &Point) -> Option<Audit> {
        let model = (self.model)(at).ok()?;
        let [kappa, sigma, ..] = *at;
        let mut bound = Bound { squares: 0.0, at: *at, whole: 0.0 };
        let mut squared_error = 0.0;
        self.visit(&Speeds { values: [kappa; SPAN], count: 1 }, &mut |row, term| {
            let rough = sigma * term.ratios[0];
            let exact = self.market.volatility_ratio(&model, row).unwrap_or(f64::NAN);
            bound.squares += term.weight * square(rough - 1.0);
            bound.whole += term.weight;
            // Where the model falls far short of a quote, the error is scaled up to where it would not.
            squared_error += term.weight * square((exact - rough) / rough.smaller(1.0));
        });
        squared_error.is_finite().then(|| Audit { bound, error: sqrt(squared_error) })
    }
}
