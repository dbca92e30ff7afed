//! The extrapolation from a first smoothing point, which replaces Smith-Wilson in Solvency II from 2027.

use super::output::CurveOutput;
use super::parameters;
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::{Extremes, ln_1p};
use crate::stored::{Double, Stored, values};

/// That of most currencies.
const DEFAULT_ALPHA: f64 = 0.11;

/// Keeps a curve up to its first smoothing point (FSP). Over the h years after that, the mean forward is
/// ω + (LLFR − ω)(1 − e^(−αh))/(αh), where ω = ln(1 + UFR) and LLFR is the last liquid forward rate.
///
/// It follows secondary sources, and has no official test values behind it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FspExtrapolation<'a> {
    omega: f64,
    first_smoothing_point: f64,
    alpha: f64,
    llfr: Llfr<'a>,
    volatility_adjustment: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Llfr<'a> {
    FromPillarBefore,
    Given(f64),
    Weighted { maturities: &'a [Double], weights: &'a [Double] },
}

/// A curve that is extrapolated from its first smoothing point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FspCurve<'a> {
    /// Exact at its pillars, and interpolated between them.
    pub curve: Curve<'a>,
    /// The last liquid forward rate that was used, continuously compounded.
    pub llfr: f64,
}

impl<'a> FspExtrapolation<'a> {
    /// For an annually compounded ultimate forward rate, from −0.5 to 0.5. α is 0.11, and the LLFR is the forward to
    /// the first smoothing point from the curve's pillar before it.
    pub fn new(ufr: f64, first_smoothing_point: f64) -> Result<Self> {
        Ok(Self {
            omega: parameters::omega(ufr)?,
            first_smoothing_point: check::positive(first_smoothing_point, Error::BadFirstSmoothingPoint)?,
            alpha: DEFAULT_ALPHA,
            llfr: Llfr::FromPillarBefore,
            volatility_adjustment: 0.0,
        })
    }

    /// Uses this α, from 10⁻⁶ to 100.
    pub fn with_alpha(self, alpha: f64) -> Result<Self> {
        Ok(Self { alpha: parameters::alpha(alpha)?, ..self })
    }

    /// Uses this continuously compounded LLFR as it is: no volatility adjustment is added to it.
    pub fn with_llfr(self, llfr: f64) -> Result<Self> {
        Ok(Self { llfr: Llfr::Given(check::finite(llfr, Error::BadRate)?), ..self })
    }

    /// Makes the LLFR a weighted mean of the forwards between the first smoothing point and each of these increasing
    /// maturities, before it or after. The weights need not add up to 1.
    pub fn with_liquid_forwards(self, maturities: &'a [Double], weights: &'a [Double]) -> Result<Self> {
        check::require(maturities.len() == weights.len(), Error::LengthMismatch)?;
        check::increasing_times(maturities)?;
        values(weights).try_for_each(|weight| check::non_negative(weight, Error::BadWeight).map(|_| ()))?;
        check::require(values(weights).any(|weight| weight > 0.0), Error::BadLiquidForwards)?;
        Ok(Self { llfr: Llfr::Weighted { maturities, weights }, ..self })
    }

    /// Adds ln(1 + `spread`) to the forwards up to the first smoothing point, before the LLFR is computed from them.
    pub fn with_volatility_adjustment(self, spread: f64) -> Result<Self> {
        Ok(Self { volatility_adjustment: parameters::adjustment(spread)?, ..self })
    }

    /// The extrapolated curve. `curve` must have pillars as far as the first smoothing point and the liquid forwards.
    pub fn extend<'c>(&self, curve: &Curve, output: CurveOutput<'c>) -> Result<FspCurve<'c>> {
        let point = self.first_smoothing_point;
        check::require(reaches(curve, point), Error::BadFirstSmoothingPoint)?;
        let shift = ln_1p(self.volatility_adjustment);
        let llfr = check::result(self.llfr(curve, shift)?)?;
        let rate_at_point = curve.zero_yield(point)? + shift;
        let curve = output.fill(&|t| {
            if t <= point {
                return Ok(curve.zero_yield(t)? + shift);
            }
            let span = t - point;
            let mean_forward = self.omega + (llfr - self.omega) * decay(self.alpha * span).mean_kept;
            Ok(rate_at_point + (mean_forward - rate_at_point) * (span / t))
        })?;
        Ok(FspCurve { curve, llfr })
    }

    fn llfr(&self, curve: &Curve, shift: f64) -> Result<f64> {
        let point = self.first_smoothing_point;
        let forward = |maturity: f64| {
            let mean = curve.mean_forward(maturity.smaller(point), (maturity - point).abs());
            if maturity < point { mean + shift } else { mean }
        };
        match self.llfr {
            Llfr::Given(llfr) => Ok(llfr),
            Llfr::FromPillarBefore => Ok(forward(values(curve.times).rfind(|&t| t < point).unwrap_or(0.0))),
            Llfr::Weighted { maturities, weights } => {
                let is_sound = |maturity| maturity != point && reaches(curve, maturity);
                check::require(values(maturities).all(is_sound), Error::BadLiquidForwards)?;
                // Against the largest, weights of any size have a sum that neither overflows nor loses digits.
                let largest = values(weights).fold(0.0, f64::larger);
                let shares = values(weights).map(|weight| weight / largest);
                let terms = shares.clone().zip(values(maturities)).map(|(share, t)| share * forward(t));
                Ok(terms.sum::<f64>() / shares.sum::<f64>())
            }
        }
    }
}

fn reaches(curve: &Curve, t: f64) -> bool {
    curve.times.last().is_some_and(|last| t <= last.get())
}
