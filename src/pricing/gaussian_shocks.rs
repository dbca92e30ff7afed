//! The shocks of every model with one Gaussian factor.

use super::bonds::BondPricing;
use super::options::OptionPricing;
use super::spot::Spot;
use crate::error::Result;
use crate::process::shocks::{RateShocks, Shocks, SwaptionTerms};
use crate::process::stepwise::GaussianRates;
use crate::traits::dynamics::Dynamics;
use crate::traits::tile::FactorValues;

impl<M: GaussianRates + Dynamics + BondPricing> Shocks for M
where
    Spot<M>: OptionPricing,
{
    fn shocks(&self) -> RateShocks<'_> {
        RateShocks::of_one_factor(self.volatility())
    }

    fn swaption_price(&self, [r, ..]: FactorValues, terms: SwaptionTerms) -> Result<Option<f64>> {
        self.at_rate(r)?.swaption(terms.kind, terms.strike, terms.schedule).map(Some)
    }
}
