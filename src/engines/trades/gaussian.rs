//! Trades under a Gaussian model of one factor: in closed form, unless there are several chances to exercise.

use super::terms::{TradeOptions, TradePrice, TradeRisk};
use super::{TradeEngine, TradeModel};
use crate::check;
use crate::engines::exercise::{self, Outcome, Resolution};
use crate::error::{Error, Result};
use crate::pricing::spot::Spot;
use crate::pricing::trades::european::{self, European};
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::legs::{Flows, accrued_interest, legs_value};
use crate::pricing::trades::market::{Discount, Market};
use crate::process::stepwise::GaussianRates;
use crate::stored::{Double, Stored, values};
use crate::trade::whole::Trade;

/// Enough for daily dates thirty years on. A date takes only as many as it needs.
const DEFAULT_NODES: usize = 8192;

pub(crate) struct ByHumps;

impl<M: GaussianRates> TradeModel for M {
    type Engine = ByHumps;
}

impl<M: GaussianRates> TradeEngine<M> for ByHumps {
    fn workspace_len(_: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        trade_workspace_len(trade, options)
    }

    fn price(
        spot: &Spot<M>,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        spot.with_market(options, |market| Job::new(trade, options, workspace)?.price(market, None))
    }
}

fn resolution(options: &TradeOptions) -> Resolution {
    Resolution { nodes: options.nodes.unwrap_or(DEFAULT_NODES), refinement: options.refinement }
}

/// The doubles of workspace that a trade needs. Without a right that is still open, that is none.
pub fn trade_workspace_len(trade: &Trade, options: &TradeOptions) -> Result<usize> {
    match trade.only_offer() {
        Some(offer) => Ok(european::workspace_len(&|visit| trade.gain(&offer, visit))),
        None if trade.open_rights().next().is_none() => Ok(0),
        None => exercise::workspace_len(trade, resolution(options)),
    }
}

pub(crate) trait TradeMarket {
    /// Lends `run` the model's curves and volatility.
    fn with_market<T>(&self, options: &TradeOptions, run: impl FnOnce(&Market) -> Result<T>) -> Result<T>;
}

impl<M: GaussianRates> TradeMarket for Spot<M> {
    fn with_market<T>(&self, options: &TradeOptions, run: impl FnOnce(&Market) -> Result<T>) -> Result<T> {
        let log_price = |t| self.log_price_and_loading(t).0;
        run(&Market {
            discount: self.model.fitted_curve(self.r).map_or(Discount::Model(&log_price), Discount::Curve),
            forecast: options.forecast,
            spread: check::finite(options.spread, Error::BadSpread)?,
            shift: options.shift,
            volatility: self.model.volatility(),
        })
    }
}

/// A trade, ready to be priced on any market.
pub(crate) struct Job<'a> {
    trade: &'a Trade<'a>,
    resolution: Resolution,
    workspace: &'a mut [Double],
}

impl<'a> Job<'a> {
    pub fn new(trade: &'a Trade<'a>, options: &TradeOptions, workspace: &'a mut [Double]) -> Result<Self> {
        check::require(workspace.len() >= trade_workspace_len(trade, options)?, Error::WorkspaceTooShort)?;
        Ok(Self { trade, resolution: resolution(options), workspace })
    }

    pub fn price(&mut self, market: &Market, mut gradient: Option<&mut Gradient>) -> Result<TradePrice> {
        let rights = self.rights(market, gradient.as_deref_mut())?;
        let legs = legs_value(market, self.trade, gradient.filter(|_| !self.trade.is_option()));
        TradePrice::new(self.trade, legs, rights.value, accrued_interest(market, self.trade), rights.error)
    }

    fn rights(&mut self, market: &Market, gradient: Option<&mut Gradient>) -> Result<Outcome> {
        let trade = self.trade;
        if trade.open_rights().next().is_none() {
            return Ok(Outcome::default());
        }
        let Some(offer) = trade.only_offer() else {
            return exercise::rights_value(market, trade, self.resolution, self.workspace, gradient);
        };
        let error = market.early_fixings_error(trade, &offer)?;
        let gain: Flows = &|visit| trade.gain(&offer, visit);
        let european = European::new(market, offer.notice, trade.horizon(), gain, self.workspace)?;
        if let Some(gradient) = gradient {
            european.add_gradient(market, gain, offer.party, gradient);
        }
        Ok(Outcome { value: offer.party * european.value, error, ..Outcome::default() })
    }
}

/// A price's derivatives, with the model's κ and σ held.
pub(crate) fn held_model_risk(
    spot: &impl TradeMarket,
    trade: &Trade,
    options: &TradeOptions,
    workspace: &mut [Double],
    risk: &mut TradeRisk,
) -> Result<TradePrice> {
    spot.with_market(options, |market| write_risk(market, &mut Job::new(trade, options, workspace)?, risk))
}

fn write_risk(market: &Market, job: &mut Job, risk: &mut TradeRisk) -> Result<TradePrice> {
    let model = market.volatility;
    let mut risk = risk.fitted_to(market, model.sigmas.len() + 1)?;
    // A trade that is refused leaves the rows as they were.
    let price = job.price(market, None)?;
    risk.clear();
    let mut gradient = Gradient {
        discount: risk.discount_deltas,
        forecast: risk.forecast_deltas,
        squares: risk.vegas,
        strike: 0.0,
    };
    job.price(market, Some(&mut gradient))?;
    for (vega, sigma) in risk.vegas.iter_mut().zip(values(model.sigmas).chain([model.last])) {
        vega.set(2.0 * sigma * vega.get());
    }
    risk.check_finite().map(|()| price)
}
