//! Estimation from a history of rates, and calibration to today's market.

pub mod history;
pub mod lognormal;
pub mod market;
pub mod parameters;
pub mod stepwise;
pub mod targets;
pub mod trade_quotes;
pub mod two_factors;
