//! The blocks of a model range: the model, its curves, and any quotes that it was fitted to.

use super::curves::CurveBlock;
use super::pen::Pen;
use super::section::{Section, Tag, sections};
use crate::curve::Curve;
use crate::excel::Result;
use crate::excel::heap::List;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;

pub struct Description<'a> {
    /// The argument that must hold the discount curve.
    source: Input<'a>,
    pub model: Option<Section<'a>>,
    discount: Option<CurveBlock<'a>>,
    forecast: Option<CurveBlock<'a>>,
    pub fit: Option<Section<'a>>,
    /// The quotes after `fit`, with any trades of theirs.
    pub quoted: List<Section<'a>>,
}

impl<'a> Description<'a> {
    fn empty(source: Input<'a>) -> Self {
        Self { source, model: None, discount: None, forecast: None, fit: None, quoted: List::default() }
    }

    pub fn of_curves([discount, forecast]: [Input<'a>; 2]) -> Result<Self> {
        Ok(Self {
            discount: CurveBlock::optional(discount)?,
            forecast: CurveBlock::optional(forecast)?,
            ..Self::empty(discount)
        })
    }

    pub fn read(range: Input<'a>) -> Result<Self> {
        let mut found = Self::empty(range);
        for section in sections(range)?.iter() {
            let is_second = match section.tag {
                Tag::Model => found.model.replace(*section).is_some(),
                Tag::Fit => found.fit.replace(*section).is_some(),
                Tag::Curve => found.discount.replace(CurveBlock::read(section)?).is_some(),
                Tag::ForecastCurve => found.forecast.replace(CurveBlock::read(section)?).is_some(),
                _ if found.fit.is_some() => found.quoted.push(*section).map(|()| false)?,
                _ => return Err(section.refuse("begins a block that is no part of a model")),
            };
            if is_second {
                return Err(
                    section.refuse("repeats a tag: a model range has one curve, and one forecast curve")
                );
            }
        }
        Ok(found)
    }

    pub fn source(&self) -> Input<'a> {
        self.source
    }

    pub fn has_discount(&self) -> bool {
        self.discount.is_some()
    }

    pub fn discount(&self) -> Result<Curve<'_>> {
        let missing = self.source.refuse(VALUE_ERROR, "must hold a discount curve");
        self.discount.as_ref().ok_or(missing)?.market.curve()
    }

    pub fn forecast(&self) -> Result<Option<Curve<'_>>> {
        self.forecast.as_ref().map(|forecast| forecast.market.curve()).transpose()
    }

    pub fn write_curves(&self, pen: &mut Pen) {
        for (tag, curve) in [(Tag::Curve, &self.discount), (Tag::ForecastCurve, &self.forecast)] {
            if let Some(curve) = curve {
                curve.block.write_as(tag, pen);
            }
        }
    }
}
