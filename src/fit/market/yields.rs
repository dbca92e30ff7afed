//! Calibration to a yield curve.

use super::refusal::{QuoteError, check_weighted, weight};
use super::scan::Plan;
use super::search::{Axis, Candidate, Search};
use super::{Calibration, CalibrationOptions};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::{BLOCK, Point};
use crate::pricing::bonds::BondPricing;
use crate::stored::{Double, Stored, as_stored, as_stored_mut};

/// Continuously compounded zero rates to fit. [`Curve::build`](crate::Curve::build) makes them from other quotes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YieldQuotes<'a> {
    taus: &'a [Double],
    yields: &'a [Double],
    weights: &'a [Double],
}

impl<'a> YieldQuotes<'a> {
    /// A yield for each maturity, in any order. `weights` multiply the squared residuals; empty means equal.
    /// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
    pub fn new(taus: &'a [Double], yields: &'a [Double], weights: &'a [Double]) -> Result<Self> {
        check::require(taus.len() == yields.len(), Error::LengthMismatch)?;
        let quotes = Self { taus, yields, weights };
        for row in (0..taus.len()).filter(|&row| weight(weights, row) != 0.0) {
            quotes.quote(row)?;
        }
        Ok(quotes)
    }

    /// Names the quote for which [`new`](Self::new), or a calibration, refuses these arrays.
    pub fn check(taus: &[Double], yields: &[Double], weights: &[Double]) -> Result<(), QuoteError> {
        check::require(taus.len() == yields.len(), Error::LengthMismatch)?;
        let quotes = YieldQuotes { taus, yields, weights };
        check_weighted(taus.len(), weights, &|row| quotes.quote(row).map(|_| ()))
    }

    /// A maturity and its yield.
    fn quote(&self, row: usize) -> Result<(f64, f64)> {
        let (&tau, &quote) = self.taus.get(row).zip(self.yields.get(row)).ok_or(Error::NoQuotes)?;
        Ok((check::time(tau.get())?, check::finite(quote.get(), Error::BadRate)?))
    }

    /// The model's yields less the quotes, in lanes, for a block of rows.
    fn misses<M: BondPricing>(
        &self,
        candidate: &Candidate<M>,
        first: usize,
        misses: &mut [f64],
    ) -> Result<()> {
        let mut taus = [0.0; BLOCK];
        let taus = &mut taus[..misses.len().min(BLOCK)];
        for (row, (tau, quoted)) in (first..).zip(taus.iter_mut().zip(self.taus.iter().skip(first))) {
            // An ignored quote may hold anything.
            *tau = if weight(self.weights, row) > 0.0 { quoted.get() } else { 0.0 };
        }
        match candidate.model.zero_yield_batch(candidate.r, as_stored(taus), as_stored_mut(misses)) {
            // Only the yields that overflow are NaN, so no row depends on the others in its block.
            Ok(()) | Err(Error::Overflow) => {}
            Err(error) => return Err(error),
        }
        for (miss, quoted) in misses.iter_mut().zip(self.yields.iter().skip(first)) {
            *miss -= quoted.get();
        }
        Ok(())
    }

    /// `candidate` gives what a point of the search stands for. Each guess starts a profile over the first axis.
    pub(crate) fn search<M: BondPricing>(
        &self,
        axes: &[Axis],
        guesses: &[Point],
        candidate: &dyn Fn(&Point) -> Result<Candidate<M>>,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<M>> {
        Self::check(self.taus, self.yields, self.weights).map_err(|error| error.cause)?;
        let residual = |x: &Point, row: usize| {
            let Candidate { model, r, .. } = candidate(x)?;
            let (tau, quote) = self.quote(row)?;
            check::result(model.zero_yield(r, tau)? - quote)
        };
        let kappas = options.bounds[Parameter::Kappa as usize];
        let [one_sign @ .., _] = &TWINS;
        let twins: &[f64] =
            if kappas.is_some_and(|(low, high)| low < 0.0 && high > 0.0) { &TWINS } else { one_sign };
        let guess = |number: usize, _| [certain(guesses.get(number).copied()); 2];
        let found = Search {
            axes,
            plan: Plan {
                profiles: guesses.len(),
                guesses: &guess,
                least_gain: PROFILE_GAIN,
                twins,
                hint: &|| None,
                screen: None,
            },
            residual: &residual,
            residuals: &|x, first, values, _| {
                if candidate(x).and_then(|candidate| self.misses(&candidate, first, values)).is_err() {
                    values.fill(f64::NAN);
                }
            },
            rows: self.taus.len(),
            weight: &|row| weight(self.weights, row),
            options,
        }
        .run(residuals)
        .map_err(|error| error.cause)?;
        Ok(found.with(candidate(&found.model)?))
    }
}

/// Far below the difference at which a profile counts as having a dip, as its valleys are curved.
const PROFILE_GAIN: f64 = 1e-7;

/// Yields hold both exp(−κτ) and exp(−2κτ), so a minimum has a twin near twice or half its κ, which may be too
/// narrow for the profile to show. Near κ = 0 only κθ counts, so there is one more at −κ, if the bounds allow it.
const TWINS: [f64; 6] = [2.0, 0.5, 2.5, 1.2, 0.8, -1.0];

/// Where a search starts θ and the short rate. Yields are nearly linear in both, so any usual level will do.
pub const USUAL_RATE: f64 = 0.03;

pub const KAPPA: Axis = Axis::new(Parameter::Kappa, (1e-6, 50.0), 0.01);
pub const THETA: Axis = Axis::new(Parameter::Theta, (-1.0, 1.0), 0.01);
pub const RATE: Axis = Axis::new(Parameter::Rate, (-1.0, 1.0), 0.01);

pub const fn sigma_axis(highest: f64, typical: f64) -> Axis {
    Axis { squared: true, ..Axis::new(Parameter::Sigma, (0.0, highest), typical).non_negative() }
}
