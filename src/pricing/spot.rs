//! A model together with today's short rate.

use crate::traits::bonds::{ClosedForm, Quote};

/// A model at a given short rate, which fixes today's curve. Instruments are priced on this.
///
/// It comes from [`BondPricing::at_rate`](crate::BondPricing::at_rate) or
/// [`HullWhite::today`](crate::HullWhite::today).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot<M> {
    pub(crate) model: M,
    pub(crate) r: f64,
}

impl<M: ClosedForm> Spot<M> {
    /// The model.
    pub const fn model(&self) -> &M {
        &self.model
    }

    /// The short rate.
    pub const fn rate(&self) -> f64 {
        self.r
    }

    /// ln P and B for a maturity.
    #[inline(never)]
    pub(crate) fn log_price_and_loading(&self, tau: f64) -> (f64, f64) {
        let line = self.model.line(Quote::Yield, tau);
        (-(tau * line.at(self.r)), tau * line.slope)
    }
}
