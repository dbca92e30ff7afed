//! A curve as a range.

use super::block::{Block, Layout, rows_of};
use super::pen::spill;
use super::section::{Section, Tag, sections};
use crate::curve::QuoteKind;
use crate::excel::Result;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::excel::pricing::{INTERPOLATIONS, Market, QUOTE_KINDS};

/// What an extrapolation shows of its fit. Neither is read.
pub const ALPHA_USED: &str = "alpha used";
pub const LLFR_USED: &str = "llfr used";

static LAYOUT: Layout = Layout {
    tag: Tag::Curve,
    settings: &["curve", "interpolation", ALPHA_USED, LLFR_USED],
    columns: &["time", "value"],
    shown_defaults: &[("curve", "continuous"), ("interpolation", "linear zero")],
};

/// A curve, and the block that it was read from.
pub struct CurveBlock<'a> {
    pub block: Block<'a>,
    pub market: Market,
}

fn kind(block: &Block) -> Result<QuoteKind> {
    block.setting("curve")?.choice_unless_blank(QUOTE_KINDS)
}

fn market(block: &Block) -> Result<Market> {
    let kind = kind(block)?;
    let interpolation = block.setting("interpolation")?.choice_unless_blank(INTERPOLATIONS)?;
    Market::build(block.numbers("time")?, &block.numbers("value")?, kind, interpolation)
}

impl<'a> CurveBlock<'a> {
    fn new(block: Block<'a>) -> Result<Self> {
        let market =
            market(&block).map_err(|failure| block.locate(failure, &|rows| market(rows).map(drop)))?;
        Ok(Self { block, market })
    }

    pub fn read(section: &Section<'a>) -> Result<Self> {
        Self::new(Block::read(&LAYOUT, section)?)
    }

    /// From an argument that is one curve.
    pub fn required(range: Input<'a>) -> Result<Self> {
        match &*sections(range)? {
            [section @ Section { tag: Tag::Curve | Tag::ForecastCurve, .. }] => Self::read(section),
            _ => Err(range.refuse(VALUE_ERROR, "must be one curve")),
        }
    }

    pub fn optional(range: Input<'a>) -> Result<Option<Self>> {
        (!range.is_omitted()).then(|| Self::required(range)).transpose()
    }

    /// What its values are.
    pub fn kind(&self) -> Result<QuoteKind> {
        kind(&self.block)
    }
}

pub fn build([times, quotes, quoted_as, interpolation]: [Input; 4]) -> Result<Output> {
    let mut block = Block::new(&LAYOUT, "pillar", rows_of(times)?);
    block.add("curve", quoted_as)?;
    block.add("time", times)?;
    block.add("value", quotes)?;
    block.add("interpolation", interpolation)?;
    let curve = CurveBlock::new(block)?;
    spill(&|pen| {
        curve.block.write(pen);
        Ok(())
    })
}
