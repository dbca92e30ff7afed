//! Random markets, and answers for them that owe nothing to the library but its discount factors.

pub mod brute_force;
pub mod option_markets;
pub mod textbook_options;
pub mod textbook_yields;
