//! Instruments, written once against the model traits.

mod cir_sensitivities;
pub mod contract;
mod discounting;
mod forward_law;
mod jamshidian;
mod options;
mod sensitivities;
mod terms;
mod volatility;
mod zero_option;

pub use contract::{Contract, Exercise};
pub use discounting::{BondRisk, Discounting};
pub use options::OptionPricing;
pub use sensitivities::Sensitivities;
pub use terms::{CashFlows, OptionKind, SAME_DATE, Schedule};
pub use volatility::{Convention, forward_option, forward_option_volatility};
