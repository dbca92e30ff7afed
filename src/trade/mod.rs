//! What is priced: cash flows, schedules and rights of exercise. Data, and no model.

pub mod contract;
mod payoff;
mod terms;

pub use contract::{Contract, Exercise};
pub use payoff::{Barrier, PathPayoff, Payoff};
pub use terms::{CashFlows, OptionKind, SAME_DATE, Schedule};
