//! What a sheet can ask of a model range. Each ability is written once, and `models.rs` says which model has which.

use super::description::Description;
use super::fitting::{Fitting, Request};
use crate::engines::simulation::SimulateEconomy;
use crate::engines::simulation::economy::description::Economy;
use crate::engines::simulation::settings::Simulation;
use crate::engines::simulation::validation::Validation;
use crate::engines::simulation::validation::swaptions::TestSwaption;
use crate::engines::trades::{TradeDuration, TradeOptions, TradePrice, TradePricing, TradeRisk};
use crate::error;
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::NUM_ERROR;
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::excel::{Failure, Result, watch};
use crate::models::G2State;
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

/// A model's state today.
pub trait Today {
    fn at(r: f64) -> Self;
}

impl Today for f64 {
    fn at(r: f64) -> Self {
        r
    }
}

impl Today for G2State {
    fn at(r: f64) -> Self {
        Self { r, y: 0.0 }
    }
}

/// A model and its state, as the rates of an economy.
pub trait EconomyRates {
    fn write(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        workspace: &mut [f64],
        out: &mut [f64],
    ) -> error::Result<()>;

    fn start_validation<'m>(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        swaptions: &[TestSwaption],
        memory: &'m mut [f64],
    ) -> error::Result<Validation<&'m mut [f64]>>;
}

impl<M: SimulateEconomy> EconomyRates for (M, M::State) {
    fn write(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        workspace: &mut [f64],
        out: &mut [f64],
    ) -> error::Result<()> {
        let (model, start) = self;
        model.economy_scenarios(*start, simulation, economy, workspace, out)
    }

    fn start_validation<'m>(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        swaptions: &[TestSwaption],
        memory: &'m mut [f64],
    ) -> error::Result<Validation<&'m mut [f64]>> {
        let (model, start) = self;
        model.start_validation(*start, simulation, economy, swaptions, memory)
    }
}

pub fn lacking<T>(message: &'static str) -> Result<T> {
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

    fn economy(&self, _run: &dyn Fn(&dyn EconomyRates) -> Result<Output>) -> Result<Output> {
        lacking("has no formula for its zero rates, which an economy needs")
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
        lacking("has no risk by pillar")
    }

    fn calibrate(&self, _description: &Description, _request: &Request) -> Result<Output> {
        lacking("cannot be fitted to swaptions or caps")
    }
}

/// The methods of one ability, for a `Spot`. It names the items that `models.rs` imports.
macro_rules! ability {
    (bonds) => {
        fn zcb(&self, tau: Input) -> Result<Output> {
            tau.map(|tau| self.model.zcb(Today::at(self.r), tau))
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
    (zero_options) => {
        fn bond_option(&self, [kind, strike, expiry, times, amounts]: [Input; 5]) -> Result<Output> {
            let kind = option_kind(kind)?;
            let (strike, expiry) = (strike.number()?, expiry.number()?);
            let (times, amounts) = (times.series()?, amounts.series()?);
            let mut flows = CashFlows::new(&times, &amounts)?.after(expiry);
            match (flows.next(), flows.next()) {
                (Some((maturity, face)), None) if face > 0.0 => {
                    Output::number(face * self.zcb_option(kind, strike / face, expiry, maturity)?)
                }
                _ => lacking("has a closed form only for an option on one receipt: price others as trades"),
            }
        }
    };
    (paths) => {
        fn simulate(&self, settings: [Input; 5], quantity: Input) -> Result<Output> {
            simulation::scenarios((self.model, Today::at(self.r)), settings, quantity)
        }

        fn monte_carlo(&self, payoff: [Input; 4], settings: [Input; 5], sampling: Input) -> Result<Output> {
            simulation::monte_carlo((self.model, Today::at(self.r)), payoff, settings, sampling)
        }
    };
    (fitted_paths) => {
        fn simulate(&self, settings: [Input; 5], quantity: Input) -> Result<Output> {
            let [horizon, ..] = settings;
            simulation::on_fitted_drift(self, horizon, &|start| {
                simulation::scenarios(start, settings, quantity)
            })
        }

        fn monte_carlo(&self, payoff: [Input; 4], settings: [Input; 5], sampling: Input) -> Result<Output> {
            let [horizon, ..] = settings;
            simulation::on_fitted_drift(self, horizon, &|start| {
                simulation::monte_carlo(start, payoff, settings, sampling)
            })
        }
    };
    (economies) => {
        fn economy(&self, run: &dyn Fn(&dyn EconomyRates) -> Result<Output>) -> Result<Output> {
            run(&(self.model, Today::at(self.r)))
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
            Ok(self.model.trade_risk(&job.trade, &job.options, &mut job.workspace(self)?, risk)?)
        }
    };
    (market_risk) => {
        fn market_risk(&self, job: &Job, fitting: &Fitting, risk: &mut TradeRisk) -> Result<TradePrice> {
            fitting.run(self.model.kappa(), job.workspace_len(self)?, |quotes, fit, workspace| {
                self.model.market_risk(quotes, fit, &job.trade, &job.options, workspace, risk)
            })
        }
    };
    // A fit gives a stepwise σ, so a constant one beside quotes has been edited.
    (no_market_risk) => {
        fn market_risk(&self, _: &Job, _: &Fitting, _: &mut TradeRisk) -> Result<TradePrice> {
            lacking("is not the one that its quotes give: calibrate it again")
        }
    };
    (stepwise_fit) => {
        fn calibrate(&self, description: &Description, request: &Request) -> Result<Output> {
            fitting::stepwise(self.model.kappa(), description, request)
        }
    };
    (parameter_fit) => {
        fn calibrate(&self, description: &Description, request: &Request) -> Result<Output> {
            parameter_fit::calibrate(&self.model, description, request)
        }
    };
}
pub(super) use ability;
