//! What is priced: cash flows, schedules, legs and rights of exercise. Data, and no model.

pub mod contract;
pub mod flow;
pub mod leg;
pub mod offer;
mod payoff;
pub mod period;
pub mod right;
mod terms;
pub mod whole;

pub use contract::{Contract, Exercise};
pub use payoff::{Barrier, PathPayoff, Payoff};
pub use terms::{CashFlows, OptionKind, SAME_DATE, Schedule};
