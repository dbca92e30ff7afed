//! What a sheet can ask of a model range. Each ability is written once, and `models.rs` says which model has which.

use super::description::Description;
use super::fitting::Fitting;
use crate::engines::trades::{TradeDuration, TradeOptions, TradePrice, TradePricing, TradeRisk};
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::NUM_ERROR;
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::excel::{Failure, Result, watch};
use crate::trade::whole::Trade;

/// A trade, and how it is to be priced.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub trade: Trade<'a>,
    pub options: TradeOptions<'a>,
}

impl Job<'_> {
    pub fn workspace_len(&self, model: &impl TradePricing) -> Result<usize> {
        Ok(model.trade_workspace_len(&self.trade, &self.options)?)
    }

    /// Rights count as long work.
    pub fn workspace(&self, model: &impl TradePricing) -> Result<Buffer<f64>> {
        if !self.trade.rights().is_empty() {
            watch::poll()?;
        }
        Buffer::filled(self.workspace_len(model)?, 0.0)
    }
}

fn lacking<T>(message: &'static str) -> Result<T> {
    Err(Failure { code: NUM_ERROR, place: Place::of("model"), message })
}

pub trait Abilities {
    fn zcb(&self, _tau: Input) -> Result<Output> {
        lacking("has no closed form for bonds: price one as a trade")
    }

    fn bond_option(&self, _terms: [Input; 5]) -> Result<Output> {
        lacking("has no closed form for options: price one as a trade")
    }

    fn simulate(&self, _settings: [Input; 5], _quantity: Input) -> Result<Output> {
        lacking("has no paths")
    }

    fn monte_carlo(&self, _payoff: [Input; 4], _settings: [Input; 5], _sampling: Input) -> Result<Output> {
        lacking("has no paths")
    }

    fn price(&self, _job: &Job) -> Result<TradePrice> {
        lacking("does not price trades")
    }

    fn spread(&self, _job: &Job, _clean_price: f64) -> Result<f64> {
        lacking("does not price trades")
    }

    fn duration(&self, _job: &Job) -> Result<TradeDuration> {
        lacking("does not price trades")
    }

    fn held_risk(&self, _job: &Job, _risk: &mut TradeRisk) -> Result<TradePrice> {
        lacking("has no risk by pillar")
    }

    fn market_risk(&self, _job: &Job, _fitting: &Fitting, _risk: &mut TradeRisk) -> Result<TradePrice> {
        lacking("is not the one that its quotes give: calibrate it again")
    }

    fn calibrate(&self, _description: &Description, _arguments: [Input; 3]) -> Result<Output> {
        lacking("cannot be fitted to swaptions or caps")
    }
}

/// The methods of one ability, for a `Spot`. It names the items that `models.rs` imports.
macro_rules! ability {
    (bonds) => {
        fn zcb(&self, tau: Input) -> Result<Output> {
            tau.map(|tau| self.model().zcb(self.rate(), tau))
        }
    };
    (options) => {
        fn bond_option(&self, [kind, strike, expiry, times, amounts]: [Input; 5]) -> Result<Output> {
            let kind = option_kind(kind)?;
            let (strike, expiry) = (strike.number()?, expiry.number()?);
            let (times, amounts) = (times.series()?, amounts.series()?);
            let flows = CashFlows::new(&times, &amounts)?;
            Output::number(OptionPricing::bond_option(self, kind, strike, expiry, flows)?)
        }
    };
    (paths) => {
        fn simulate(&self, settings: [Input; 5], quantity: Input) -> Result<Output> {
            simulation::scenarios((*self.model(), self.rate()), settings, quantity)
        }

        fn monte_carlo(&self, payoff: [Input; 4], settings: [Input; 5], sampling: Input) -> Result<Output> {
            simulation::monte_carlo((*self.model(), self.rate()), payoff, settings, sampling)
        }
    };
    (trades) => {
        fn price(&self, job: &Job) -> Result<TradePrice> {
            Ok(self.trade_price(&job.trade, &job.options, &mut job.workspace(self)?)?)
        }

        fn spread(&self, job: &Job, clean_price: f64) -> Result<f64> {
            Ok(self.trade_spread(&job.trade, clean_price, &job.options, &mut job.workspace(self)?)?)
        }

        fn duration(&self, job: &Job) -> Result<TradeDuration> {
            Ok(self.trade_duration(&job.trade, &job.options, &mut job.workspace(self)?)?)
        }
    };
    (held_risk) => {
        fn held_risk(&self, job: &Job, risk: &mut TradeRisk) -> Result<TradePrice> {
            Ok(self.model().trade_risk(&job.trade, &job.options, &mut job.workspace(self)?, risk)?)
        }
    };
    (market_risk) => {
        fn market_risk(&self, job: &Job, fitting: &Fitting, risk: &mut TradeRisk) -> Result<TradePrice> {
            fitting.run(self.model().kappa(), job.workspace_len(self)?, |quotes, fit, workspace| {
                self.model().market_risk(quotes, fit, &job.trade, &job.options, workspace, risk)
            })
        }
    };
    (stepwise_fit) => {
        fn calibrate(&self, description: &Description, arguments: [Input; 3]) -> Result<Output> {
            fitting::stepwise(self.model().kappa(), description, arguments)
        }
    };
}
pub(super) use ability;
