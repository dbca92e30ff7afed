//! A curve as a range.

use super::block::{Block, Layout, rows_of};
use super::pen::spill;
use super::section::{Section, Tag, sections};
use crate::excel::Result;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::excel::pricing::{INTERPOLATIONS, Market, QUOTE_KINDS};

static LAYOUT: Layout = Layout {
    tag: Tag::Curve,
    settings: &["curve", "interpolation"],
    columns: &["time", "value"],
    shown_defaults: &[("curve", "continuous"), ("interpolation", "linear zero")],
};

/// A curve, and the block that it was read from.
pub struct CurveBlock<'a> {
    pub block: Block<'a>,
    pub market: Market,
}

fn market(block: &Block) -> Result<Market> {
    let kind = block.setting("curve")?.choice_unless_blank(QUOTE_KINDS)?;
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

    /// From an argument that is one curve, or is left out.
    pub fn optional(range: Input<'a>) -> Result<Option<Self>> {
        if range.is_omitted() {
            return Ok(None);
        }
        match &*sections(range)? {
            [section @ Section { tag: Tag::Curve | Tag::ForecastCurve, .. }] => Self::read(section).map(Some),
            _ => Err(range.refuse(VALUE_ERROR, "must be one curve")),
        }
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
