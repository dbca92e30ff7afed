//! A model together with today's short rate.

use crate::error::Result;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::domain::RateDomain;

/// A model at a given short rate, which fixes today's curve. Instruments are priced on this.
///
/// It comes from [`BondPricing::at_rate`](crate::BondPricing::at_rate) or
/// [`HullWhite::today`](crate::HullWhite::today).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot<M> {
    pub(crate) model: M,
    pub(crate) r: f64,
}

impl<M: RateDomain> Spot<M> {
    #[inline]
    pub(crate) fn new(model: M, r: f64) -> Result<Self> {
        Ok(Self { r: model.check_rate(r)?, model })
    }
}

impl<M> Spot<M> {
    /// The model.
    pub const fn model(&self) -> &M {
        &self.model
    }

    /// The short rate.
    pub const fn rate(&self) -> f64 {
        self.r
    }
}

impl<M: ClosedForm> Spot<M> {
    /// ln P and B for a maturity.
    #[inline(never)]
    pub(crate) fn log_price_and_loading(&self, tau: f64) -> (f64, f64) {
        let line = self.model.line(Quote::Yield, tau);
        (-(tau * line.at(self.r)), tau * line.slope)
    }
}

/// From a maturity to ln P and B.
pub(crate) struct Bonds<'a, M: ClosedForm> {
    pub spot: &'a Spot<M>,
    constants: M::Constants,
}

impl<'a, M: ClosedForm> Bonds<'a, M> {
    #[inline(always)]
    pub fn new(spot: &'a Spot<M>) -> Self {
        Self { spot, constants: spot.model.constants() }
    }
}

impl<M: ClosedForm> LaneFunction<2> for Bonds<'_, M> {
    #[inline(always)]
    fn at<L: Lanes>(&self, tau: L) -> [L; 2] {
        let line = self.spot.model.yield_line(&self.constants, tau);
        [Quote::Price.begin(line, L::splat(self.spot.r), tau), tau * line.slope]
    }
}
