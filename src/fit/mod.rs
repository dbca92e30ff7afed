//! Estimation from a history of rates.

mod regression;
