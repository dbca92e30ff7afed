//! A sketch of the quotes' volatilities that touches the model's at a point: it has their values and their slopes.
//!
//! An option's value moves with the parameters as the spread of its gain does, if each flow keeps the weight that it has
//! on the boundary of exercise. The sketch freezes those weights.

use super::book::{Book, PresentFlow, Row, Sizes};
use super::point::{Point, factors_at};
use super::terms::{GROUP, Part, Terms, Variance};
use crate::certain::certain;
use crate::error::Result;
use crate::math::record::{Record, record};
use crate::math::rows::{fill, take};
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::special::normal;
use crate::math::{ln, sqrt, square};
use crate::pricing::two_factors::humps::PlaneHump;
use crate::pricing::two_factors::market::lognormal_option;
use crate::pricing::two_factors::straight::StraightBoundary;
use crate::process::two_factors::TwoFactors;
use crate::stored::{Double, Stored};
use core::ops::Range;

/// A flow with an index has terms for its payment, and for the two ends of its period.
const TERMS_OF_INDEX: usize = 3;
/// The slopes are in doubt if the sketch's own formula misses a volatility by more than this share.
const WORST_MISS: f64 = 2e-3;

record! {
    /// A quote's error is the root of its variance less this.
    Aim {
        spread,
    }
}

pub struct Sketch<'a> {
    pub book: &'a Book<'a>,
    /// One for each quote.
    pub aims: &'a mut [Aim],
    /// One for each optionlet.
    pub parts: &'a mut [Part],
    pub terms: Terms<'a>,
    /// Whether the slopes are the model's, as far as a search needs them.
    pub is_faithful: bool,
}

/// What the sketch's formula makes of a quote.
#[derive(Clone, Copy, Default)]
struct Drawn {
    value: f64,
    /// The value's derivative by the log of all spreads.
    pull: f64,
}

fn most_terms(sizes: Sizes) -> usize {
    sizes.flows + (TERMS_OF_INDEX - 1) * sizes.indexed + (GROUP - 1) * sizes.optionlets
}

impl<'a> Sketch<'a> {
    pub fn workspace_len(sizes: Sizes) -> usize {
        sizes.rows * Aim::LEN + sizes.optionlets * Part::LEN + 2 * most_terms(sizes)
    }

    /// It has yet to touch the model.
    pub fn new<'w: 'a>(book: &'a Book<'a>, sizes: Sizes, workspace: &mut &'w mut [Double]) -> Result<Self> {
        let parts = Part::view(take(workspace, book.optionlets.len() * Part::LEN)?);
        let mut count = 0;
        for (part, optionlet) in parts.iter_mut().zip(book.optionlets) {
            let flows = book.flows_of(optionlet);
            let growth = flows.iter().find_map(PresentFlow::growth);
            let of_caplet = growth.map_or(0.0, |growth| growth.fixing.unwrap_or(growth.start));
            let overnight = growth.filter(|growth| growth.fixing.is_none() && optionlet.notice().is_none());
            let first = count;
            count += flows.iter().map(|flow| flow.growth().map_or(1, |_| TERMS_OF_INDEX)).sum::<usize>();
            count = count.next_multiple_of(GROUP);
            *part = Part {
                expiry: optionlet.notice().unwrap_or(of_caplet),
                accruing: overnight.map_or(0.0, |growth| (growth.end - growth.start) / 3.0),
                scale: 0.0,
                first: first as f64,
                end: count as f64,
            };
        }
        let aims = Aim::view(take(workspace, sizes.rows * Aim::LEN)?);
        let terms = Terms { spans: take(workspace, count)?, weights: take(workspace, count)? };
        fill(terms.spans, 0.0);
        fill(terms.weights, 0.0);
        Ok(Self { book, aims, parts, terms, is_faithful: false })
    }

    /// Touches each quote at its own factors, and gives the model's sum of squares, or infinity.
    pub fn touch(&mut self, factors_of: &dyn Fn(&Row) -> TwoFactors) -> f64 {
        self.is_faithful = true;
        let mut squares = 0.0;
        for (number, row) in self.book.rows.iter().enumerate() {
            let mut spread = 0.0;
            if row.share > 0.0 {
                let (residual, sketched) = self.touch_row(row, factors_of(row));
                squares += residual.map_or(f64::INFINITY, |residual| row.share * square(residual));
                spread = sketched - residual.unwrap_or(0.0);
            }
            self.aims.get_mut(number).into_iter().for_each(|aim| *aim = Aim { spread });
        }
        squares
    }

    /// Gives the model's error, and the root of the sketch's variance. That is 0 for a quote that has no slopes here.
    fn touch_row(&mut self, row: &Row, factors: TwoFactors) -> (Result<f64>, f64) {
        let book = self.book;
        let optionlets = certain(book.optionlets.get(row.optionlets()));
        let parts = certain(self.parts.get_mut(row.optionlets()));
        let terms = &mut self.terms;
        let mut drawn = Drawn::default();
        let modelled = book.modelled(row, factors, &mut |humps| {
            if let (Some(part), Some(optionlet)) = (parts.first_mut(), optionlets.first()) {
                drawn = draw_swaption(part, terms, book.flows_of(optionlet), humps, factors);
            }
        });
        for (part, optionlet) in parts.iter_mut().zip(optionlets).filter(|(_, one)| one.notice().is_none()) {
            let caplet = draw_caplet(part, terms, book.flows_of(optionlet), factors);
            drawn = Drawn { value: drawn.value + caplet.value, pull: drawn.pull + caplet.pull };
        }
        let vega = modelled.map_or(f64::NAN, |modelled| modelled.vega);
        let spread = drawn.pull / vega;
        let has_slopes = spread.is_normal() && parts.iter().all(|part| (part.scale / vega).is_finite());
        for part in parts {
            part.scale = if has_slopes { part.scale / vega * spread } else { 0.0 };
        }
        let is_close =
            modelled.is_ok_and(|modelled| (modelled.value - drawn.value).abs() <= WORST_MISS * drawn.pull);
        self.is_faithful &= has_slopes && is_close;
        (modelled.map(|modelled| modelled.volatility - row.target), if has_slopes { spread } else { 0.0 })
    }

    /// Writes the errors of the quotes from `first` on, and as many of their derivatives as there is room for.
    pub fn residuals(&self, at: &Point, first: usize, values: &mut [f64], slopes: &mut [Point]) {
        Level::best().run(Residuals { sketch: self, factors: factors_at(*at), first, values, slopes });
    }
}

/// Writes the terms of a part in turn.
struct Pen<'a> {
    spans: core::slice::IterMut<'a, Double>,
    weights: core::slice::IterMut<'a, Double>,
    expiry: f64,
}

impl<'a> Pen<'a> {
    fn new(terms: &'a mut Terms, range: Range<usize>, expiry: f64) -> Self {
        let spans = certain(terms.spans.get_mut(range.clone())).iter_mut();
        Self { spans, weights: certain(terms.weights.get_mut(range)).iter_mut(), expiry }
    }

    fn write(&mut self, date: f64, weight: f64) {
        if let (Some(span), Some(place)) = (self.spans.next(), self.weights.next()) {
            span.set(date - self.expiry);
            place.set(weight);
        }
    }
}

/// Leaves the pull over the variance as the part's scale.
fn draw_swaption(
    part: &mut Part,
    terms: &mut Terms,
    flows: &[PresentFlow],
    humps: &[PlaneHump],
    factors: TwoFactors,
) -> Drawn {
    part.scale = 0.0;
    let Some(boundary) = StraightBoundary::new(humps).filter(|_| humps.len() == flows.len()) else {
        return Drawn::default();
    };
    let mut pen = Pen::new(terms, part.terms(), part.expiry);
    let mut drawn = Drawn::default();
    for (flow, hump) in flows.iter().zip(humps) {
        let distance = boundary.distance(hump);
        let height = hump.value * normal::density(distance);
        drawn.value += flow.value * normal::cdf(distance);
        drawn.pull += height * distance;
        let weight = height / boundary.height;
        pen.write(flow.payment, -weight);
        if let Some(growth) = flow.growth() {
            pen.write(growth.start, -weight);
            pen.write(growth.end, weight);
        }
    }
    part.scale = drawn.pull / Level::best().run(PartVariance { terms, part, factors });
    drawn
}

/// The same for a caplet.
fn draw_caplet(part: &mut Part, terms: &mut Terms, flows: &[PresentFlow], factors: TwoFactors) -> Drawn {
    part.scale = 0.0;
    let cash: f64 = flows.iter().filter(|flow| flow.growth().is_none()).map(|flow| flow.value).sum();
    let Some((floating, growth)) = flows.iter().find_map(|flow| Some((flow.value, flow.growth()?))) else {
        return Drawn { value: lognormal_option(0.0, cash, 0.0), pull: 0.0 };
    };
    let mut pen = Pen::new(terms, part.terms(), part.expiry);
    pen.write(growth.start, -1.0);
    pen.write(growth.end, 1.0);
    let variance = Level::best().run(PartVariance { terms, part, factors }).abs();
    let spread = sqrt(variance);
    let pull = floating.abs() * spread * normal::density(ln(-floating / cash) / spread + 0.5 * spread);
    let value = lognormal_option(floating, cash, variance);
    if pull > 0.0 {
        part.scale = pull / variance;
        return Drawn { value, pull };
    }
    Drawn { value, pull: 0.0 }
}

struct PartVariance<'a> {
    terms: &'a Terms<'a>,
    part: &'a Part,
    factors: TwoFactors,
}

impl Kernel for PartVariance<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<L: Lanes>(self) -> f64 {
        let mut variance = Variance::default();
        self.terms.add_variance::<L>(self.part, &self.factors, 1.0, &mut variance);
        variance.value
    }
}

struct Residuals<'a, 'w> {
    sketch: &'a Sketch<'w>,
    factors: TwoFactors,
    first: usize,
    values: &'a mut [f64],
    slopes: &'a mut [Point],
}

impl Kernel for Residuals<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { sketch, factors, first, values, slopes } = self;
        let mut slopes = slopes.iter_mut();
        for (value, (row, aim)) in
            values.iter_mut().zip(sketch.book.rows.iter().zip(&*sketch.aims).skip(first))
        {
            let mut variance = Variance::default();
            for part in certain(sketch.parts.get(row.optionlets())) {
                if part.scale != 0.0 {
                    sketch.terms.add_variance::<L>(part, &factors, part.scale, &mut variance);
                }
            }
            let spread = sqrt(variance.value.abs());
            *value = spread - aim.spread;
            if let Some(slopes) = slopes.next() {
                let per_variance = 0.5 / spread;
                *slopes = variance.slopes.map(|slope| slope * per_variance);
            }
        }
    }
}
