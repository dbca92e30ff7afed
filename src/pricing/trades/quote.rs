//! A market quote of a swaption, cap or floor on real dates.

use crate::pricing::volatility::Convention;
use crate::trade::whole::Trade;

/// A European swaption, or legs of caps or of floors, with its volatility or its price to a buyer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TradeQuote<'a> {
    /// What is quoted.
    pub trade: Trade<'a>,
    /// That of the volatility, or none for a price.
    pub convention: Option<Convention>,
    /// The volatility or the price.
    pub value: f64,
    /// A Black volatility is that of the rate plus this.
    pub shift: f64,
    /// Whether the par rate stands in for the trade's fixed rate or strike. It then follows the curves in risk too.
    pub is_at_the_money: bool,
}

impl<'a> TradeQuote<'a> {
    /// A quote at the trade's own strike.
    pub const fn new(trade: Trade<'a>, convention: Option<Convention>, value: f64) -> Self {
        Self { trade, convention, value, shift: 0.0, is_at_the_money: false }
    }

    /// Strikes it at the money.
    #[must_use]
    pub const fn at_the_money(self) -> Self {
        Self { is_at_the_money: true, ..self }
    }

    /// Sets the shift of a Black volatility.
    #[must_use]
    pub const fn with_shift(self, shift: f64) -> Self {
        Self { shift, ..self }
    }
}
