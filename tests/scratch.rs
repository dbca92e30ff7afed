#[path = "common/mod.rs"]
mod common;
#[path = "suite/economies.rs"]
mod economies;
#[path = "suite/economy.rs"]
mod economy;
#[path = "suite/economy_laws.rs"]
mod economy_laws;
#[path = "suite/validation.rs"]
mod validation;
