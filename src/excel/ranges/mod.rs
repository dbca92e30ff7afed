//! Curves, models, trades, quotes and indices as ranges that describe themselves: see `docs/excel.md`.
//!
//! A range is a stack of blocks. A block is a row of headings, one of which is its tag, over rows of values.

mod abilities;
mod block;
mod book;
pub mod curves;
mod description;
pub mod economy;
pub mod fitting;
mod headings;
mod indices;
mod matrix;
pub mod models;
mod parameter_fit;
mod pen;
pub mod quotes;
pub mod regulatory;
pub mod section;
pub mod trades;
pub mod valuation;
