//! The general affine model: dr = (a(t)r + b(t))dt + √(c(t)r + d(t)) dW.
//!
//! Backwards from maturity, B′ = 1 + aB − ½cB² and (ln A)′ = −bB + ½dB².

mod steps;

use crate::certain::certain;
use crate::check;
use crate::engines::pde::Pde;
use crate::engines::pde::trades::ByPde;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::ode::{Slope, solve};
use crate::math::{Extremes, exp, sqrt};
use crate::pricing::bonds::Coefficients;
use crate::pricing::spot::Spot;
use crate::process::passage::Passage;
use crate::stored::{Double, Stored};
use crate::traits::bonds::SHORTEST_YIELD;
use crate::traits::domain::RateDomain;
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms, LocalTerms, OneFactor};

/// For each unknown of the two systems, the size below which its error is judged absolutely, not relatively.
const RICCATI_SIZES: [f64; 4] = [1e-3, 1e-3, 1.0, 0.1];
const MOMENT_SIZES: [f64; 4] = [0.01, 0.01, 1e-6, 1e-8];
/// A callback is sampled in this many steps or more, so that a smooth bump is not stepped over. No step is
/// capped below `SHORTEST_CAP` years for that.
const LEAST_STEPS: f64 = 16.0;
const SHORTEST_CAP: f64 = 1e-3;
/// A variance this share of d below 0 is 0, but for the rounding of a rate on its floor.
const VARIANCE_ROUNDING: f64 = 1e-12;

/// The coefficients of dr = (a·r + b)dt + √(c·r + d) dW.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct AffineTerms {
    /// The drift's slope, −κ in Vasicek and CIR.
    pub a: f64,
    /// The drift at r = 0.
    pub b: f64,
    /// The variance's slope.
    pub c: f64,
    /// The variance at r = 0.
    pub d: f64,
}

impl AffineTerms {
    fn checked(self, if_not_finite: Error) -> Result<Self> {
        check::all_finite(&[self.a, self.b, self.c, self.d], if_not_finite)?;
        check::require(self.c != 0.0 || self.d >= 0.0, Error::NegativeVariance).map(|()| self)
    }
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Pieces(&'a [AffineTerms]),
    Function(&'a dyn Fn(f64) -> AffineTerms),
}

/// The affine model with coefficients that depend on time, solved through its Riccati equations.
///
/// `r` is the short rate at the model's date, which is 0 unless [`at_time`](Self::at_time) has moved it.
#[derive(Clone, Copy)]
pub struct Affine<'a> {
    breaks: &'a [Double],
    source: Source<'a>,
    time: f64,
}

impl<'a> Affine<'a> {
    /// Constant terms that change at each of `breaks`, so there is one more set of terms than breaks.
    pub fn piecewise(breaks: &'a [Double], terms: &'a [AffineTerms]) -> Result<Self> {
        check::increasing_times(breaks)?;
        check::require(terms.len() == breaks.len() + 1, Error::BadPieces)?;
        terms.iter().try_for_each(|terms| terms.checked(Error::BadAffineTerms).map(|_| ()))?;
        Ok(Self { breaks, source: Source::Pieces(terms), time: 0.0 })
    }

    /// Terms from a function of time. List the times at which it jumps or kinks in `breaks`: a solver cannot
    /// find a feature that falls between its samples.
    pub fn from_function(breaks: &'a [Double], terms: &'a dyn Fn(f64) -> AffineTerms) -> Result<Self> {
        check::increasing_times(breaks)?;
        Ok(Self { breaks, source: Source::Function(terms), time: 0.0 })
    }

    /// The same model at the date `t`.
    pub fn at_time(&self, t: f64) -> Result<Self> {
        Ok(Self { time: check::time(t)?, ..*self })
    }

    /// The model's date.
    pub const fn time(&self) -> f64 {
        self.time
    }

    /// The affine coefficients for a time to maturity.
    pub fn coefficients(&self, tau: f64) -> Result<Coefficients> {
        let [b, log_a, ..] = self.riccati(tau)?;
        Ok(Coefficients { log_a, b })
    }

    /// The price of a zero-coupon bond that pays 1.
    pub fn zcb(&self, r: f64, tau: f64) -> Result<f64> {
        let r = self.initial_state(r)?;
        let [b, log_a, ..] = self.riccati(tau)?;
        check::result(exp(log_a - b * r))
    }

    /// The continuously compounded yield.
    pub fn zero_yield(&self, r: f64, tau: f64) -> Result<f64> {
        let r = self.initial_state(r)?;
        let [b, log_a, ..] = self.riccati(tau)?;
        check::result(if tau < SHORTEST_YIELD { r } else { (b * r - log_a) / tau })
    }

    /// The instantaneous forward rate.
    pub fn forward(&self, r: f64, tau: f64) -> Result<f64> {
        let r = self.initial_state(r)?;
        let [_, _, slope, level] = self.riccati(tau)?;
        check::result(level + slope * r)
    }

    /// The mean of the short rate `tau` years on.
    pub fn mean(&self, r: f64, tau: f64) -> Result<f64> {
        let r = self.initial_state(r)?;
        let [slope, level, ..] = self.moments(tau)?;
        check::result(level + slope * r)
    }

    /// The variance of the short rate `tau` years on.
    pub fn variance(&self, r: f64, tau: f64) -> Result<f64> {
        let r = self.initial_state(r)?;
        let [_, _, slope, level] = self.moments(tau)?;
        check::non_negative(check::result(level + slope * r)?, Error::NegativeVariance)
    }

    /// B, ln A, and the forward's slope and level, which are their derivatives by the maturity.
    fn riccati(&self, tau: f64) -> Result<[f64; 4]> {
        self.backwards(
            tau,
            [0.0, 0.0, 1.0, 0.0],
            RICCATI_SIZES,
            |AffineTerms { a, b, c, d }, &[loading, _, slope, _]| {
                let growth = a - c * loading;
                let value = [
                    1.0 + loading * (a - 0.5 * c * loading),
                    loading * (0.5 * d * loading - b),
                    growth * slope,
                    (b - d * loading) * slope,
                ];
                Slope { value, diagonal: [growth, 0.0, growth, 0.0] }
            },
        )
    }

    /// The slope and level, in today's rate, of the mean and then of the variance.
    fn moments(&self, tau: f64) -> Result<[f64; 4]> {
        self.backwards(
            tau,
            [1.0, 0.0, 0.0, 0.0],
            MOMENT_SIZES,
            |AffineTerms { a, b, c, d }, &[kept, _, slope, _]| {
                let value = [a * kept, b * kept, a * slope + c * kept * kept, b * slope + d * kept * kept];
                Slope { value, diagonal: [a, 0.0, a, 0.0] }
            },
        )
    }

    fn backwards(
        &self,
        tau: f64,
        mut y: [f64; 4],
        floor: [f64; 4],
        slope: fn(AffineTerms, &[f64; 4]) -> Slope<4>,
    ) -> Result<[f64; 4]> {
        let mut end = check::time(tau)?;
        let longest_step = if let Source::Function(_) = self.source {
            (tau / LEAST_STEPS).larger(SHORTEST_CAP)
        } else {
            tau
        };
        while end > 0.0 {
            let start = self.previous_break(end);
            // Just inside the piece, so that a jump at its edge is not seen.
            let margin = (2.0 * f64::EPSILON * (self.time + end)).smaller(0.5 * (end - start));
            let terms = |s: f64| self.terms((end - s).smaller(end - margin).larger(start + margin));
            y = solve(&|s, y| Ok(slope(terms(s)?, y)), y, floor, end - start, longest_step)?;
            end = start;
        }
        Ok(y)
    }

    pub(crate) fn breaks(&self) -> &[Double] {
        self.breaks
    }

    /// Empty for a callback.
    pub(crate) fn pieces(&self) -> &[AffineTerms] {
        if let Source::Pieces(pieces) = self.source { pieces } else { &[] }
    }

    fn terms(&self, t: f64) -> Result<AffineTerms> {
        match self.source {
            Source::Function(terms) => terms(self.time + t).checked(Error::BadCallback),
            Source::Pieces(terms) => terms
                .get(self.breaks.partition_point(|at| at.get() - self.time <= t))
                .copied()
                .ok_or(Error::BadPieces),
        }
    }

    /// The model at today's short rate, which prices trades.
    pub fn at_rate(self, r: f64) -> Result<Spot<Self>> {
        Spot::new(self, r)
    }
}

impl RateDomain for Affine<'_> {}

impl OneFactor for Affine<'_> {
    fn local(&self, t: f64, r: f64) -> Result<LocalTerms> {
        let AffineTerms { a, b, c, d } = self.terms(t)?;
        Ok(LocalTerms::new(a * r + b, sqrt((c * r + d).larger(0.0))))
    }

    fn depends_on_time(&self) -> bool {
        !matches!(self.source, Source::Pieces([_]))
    }

    fn is_stepwise(&self) -> bool {
        matches!(self.source, Source::Pieces(_))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        match self.source {
            Source::Pieces(pieces) if pieces.iter().all(|terms| terms.c == 0.0) => Some(self),
            _ => None,
        }
    }

    fn clips_variance(&self, t: f64, r: f64) -> bool {
        self.terms(t).is_ok_and(|AffineTerms { c, d, .. }| c * r + d < -VARIANCE_ROUNDING * d.abs())
    }

    fn unclipped_bond(&self, r: f64, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn previous_break(&self, t: f64) -> f64 {
        let earlier = self.breaks.partition_point(|at| at.get() - self.time < t);
        self.breaks.get(earlier.wrapping_sub(1)).map_or(0.0, |at| (at.get() - self.time).larger(0.0))
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        let r = self.check_rate(r)?;
        let AffineTerms { c, d, .. } = self.terms(0.0)?;
        check::require(c * r + d >= 0.0, Error::NegativeVariance).map(|()| r)
    }
}

/// In pieces that all have c = 0.
impl Gaussian for Affine<'_> {
    fn gaussian_terms(&self, t: f64) -> GaussianTerms {
        // Only a callback can fail.
        let AffineTerms { a, b, d, .. } = certain(self.terms(t).ok());
        GaussianTerms { inflow: b, kappa: -a, sigma: sqrt(d) }
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        Passage::until(self, tau).curve_point(r)
    }
}

impl Pde for Affine<'_> {}

impl TradeModel for Affine<'_> {
    type Engine = ByPde;
}
