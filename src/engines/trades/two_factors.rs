//! Trades under a Gaussian model of two factors that is fitted to a curve.

use super::TradeEngine;
use super::terms::{TradeOptions, TradePrice};
use crate::check;
use crate::curve::Curve;
use crate::engines::exercise::{Resolution, plane};
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::pricing::spot::Spot;
use crate::pricing::trades::legs::accrued_interest;
use crate::pricing::trades::market::Market;
use crate::pricing::two_factors::european::{FLOW_LEN, european};
use crate::pricing::two_factors::humps::count_flows;
use crate::pricing::two_factors::market::TwoFactorMarket;
use crate::process::stepwise::Volatility;
use crate::process::two_factors::TwoFactors;
use crate::stored::Double;
use crate::trade::whole::Trade;

/// A date's grid resolves the step before it in both directions, so it grows as its time over that step's. The default
/// allows this many nodes for each unit of that ratio.
const NODES_PER_RATIO: f64 = 8192.0;
const FEWEST_NODES: usize = 1 << 16;
/// Enough for monthly dates thirty years on.
const MOST_NODES: usize = 1 << 18;

/// A model whose short rate is the sum of such factors plus what fits it to a curve.
pub(crate) trait TwoFactorRates {
    fn two_factors(&self) -> TwoFactors;
    fn fitted_curve(&self) -> Curve<'_>;
}

pub(crate) struct OnPlane;

fn default_nodes(trade: &Trade) -> usize {
    let mut before = 0.0;
    let mut ratio = 0.0;
    for (right, first, last) in trade.open_rights() {
        let notice = first - right.notice;
        let step = notice - core::mem::replace(&mut before, notice);
        // Rights that are out of order may be as close as those of a window.
        if last > first || step < 0.0 {
            return MOST_NODES;
        }
        if step > 0.0 {
            ratio = (notice / step).larger(ratio);
        }
    }
    ((NODES_PER_RATIO * ratio) as usize).clamp(FEWEST_NODES, MOST_NODES)
}

fn resolution(trade: &Trade, options: &TradeOptions) -> Resolution {
    Resolution {
        nodes: options.nodes.unwrap_or_else(|| default_nodes(trade)),
        refinement: options.refinement,
    }
}

fn workspace_len(trade: &Trade, options: &TradeOptions) -> Result<usize> {
    match trade.only_offer() {
        Some(offer) => Ok(FLOW_LEN * count_flows(&|visit| trade.gain(&offer, visit))),
        None if trade.open_rights().next().is_none() => Ok(0),
        None => plane::workspace_len(trade, resolution(trade, options)),
    }
}

impl<M: TwoFactorRates> TradeEngine<M> for OnPlane {
    fn workspace_len(_: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        workspace_len(trade, options)
    }

    fn price(
        spot: &Spot<M>,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        check::require(workspace.len() >= workspace_len(trade, options)?, Error::WorkspaceTooShort)?;
        let curves = Market {
            spread: options.spread,
            shift: options.shift,
            ..Market::on_curves(spot.model.fitted_curve(), options.forecast, Volatility::constant(0.0, 0.0))
        };
        let market = TwoFactorMarket::new(curves, spot.model.two_factors());
        let (rights, error) = match trade.only_offer() {
            Some(offer) => {
                let early_error = market.early_fixings_error(trade, &offer)?;
                let found = european(&market, offer.notice, &|visit| trade.gain(&offer, visit), workspace)?;
                (offer.party * found.value, found.error + early_error)
            }
            None if trade.open_rights().next().is_none() => (0.0, 0.0),
            None => {
                let found = plane::rights_value(&market, trade, resolution(trade, options), workspace)?;
                (found.value, found.error)
            }
        };
        TradePrice::new(trade, market.legs_value(trade), rights, accrued_interest(&curves, trade), error)
    }
}
