//! Zero-coupon bonds in closed form, for models whose yields are linear in the short rate.

use super::domain::RateDomain;
use crate::error::Error;
use crate::math::exp::exp_lanes;
use crate::math::real::Real;
use crate::math::simd::Lanes;

pub(crate) trait ClosedForm<R: Real = f64>: RateDomain<R> + Copy {
    /// All that does not depend on the maturity, which a batch works out once.
    type Constants: Copy;

    fn constants(&self) -> Self::Constants;
    fn yield_line<L: Lanes<R>>(&self, constants: &Self::Constants, tau: L) -> Line<L>;
    fn forward_line<L: Lanes<R>>(&self, constants: &Self::Constants, tau: L) -> Line<L>;

    /// Why a bond with this maturity is not a finite number.
    #[inline(always)]
    fn failure(&self, _tau: R) -> Error {
        Error::Overflow
    }

    #[inline(always)]
    fn line_in_lanes<L: Lanes<R>>(&self, constants: &Self::Constants, quote: Quote, tau: L) -> Line<L> {
        if quote == Quote::Forward {
            self.forward_line(constants, tau)
        } else {
            self.yield_line(constants, tau)
        }
    }

    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(not(compact), inline(always))]
    fn line(&self, quote: Quote, tau: R) -> Line<R> {
        self.line_in_lanes(&self.constants(), quote, tau)
    }
}

pub(crate) trait BondGradient {
    /// The derivatives of ln P.
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient;
}

/// Derivatives by a model's parameters. One that the model lacks is 0.
#[derive(Clone, Copy)]
pub(crate) struct Gradient {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
}

/// A rate as a function of the short rate: `level + slope·(r − anchor)`.
#[derive(Clone, Copy)]
pub(crate) struct Line<L> {
    pub level: L,
    pub slope: L,
    /// Zero, except where a huge slope would otherwise cancel against the level.
    pub anchor: L,
}

impl<L> Line<L> {
    #[inline(always)]
    pub fn new<R: Real>(level: L, slope: L) -> Self
    where
        L: Lanes<R>,
    {
        Self { level, slope, anchor: L::splat(R::ZERO) }
    }

    #[inline(always)]
    pub fn at<R: Real>(self, r: L) -> L
    where
        L: Lanes<R>,
    {
        self.level + self.slope * (r - self.anchor)
    }
}

/// The form in which a bond is asked for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quote {
    Price,
    Yield,
    Forward,
}

impl Quote {
    /// The rate, or the log of the price.
    #[inline(always)]
    pub fn begin<L: Lanes<R>, R: Real>(self, line: Line<L>, r: L, tau: L) -> L {
        let rate = line.at(r);
        if self == Self::Price { -tau * rate } else { rate }
    }

    #[inline(always)]
    pub fn finish<L: Lanes<R>, R: Real>(self, begun: L) -> L {
        if self == Self::Price { exp_lanes(begun) } else { begun }
    }
}

/// Below this maturity, dividing by it would lose digits, and the yield is the short rate.
pub const SHORTEST_YIELD: f64 = 1e-200;
