//! The regulator's curves, as curve ranges.

use super::curves::{ALPHA_USED, CurveBlock, LLFR_USED};
use super::pen::spill;
use crate::certain::certain;
use crate::curve::regulatory::fsp::FspExtrapolation;
use crate::curve::regulatory::output::CurveOutput;
use crate::curve::regulatory::smith_wilson::SmithWilson;
use crate::curve::{Curve, Interpolation, QuoteKind};
use crate::error;
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::excel::pricing::INTERPOLATIONS;
use crate::excel::{Result, watch};

/// A search for α solves the system of par yields many times. This multiplies the cube of their number.
const PAR_SYSTEM_WORK: u64 = 8;

/// Owns the arrays of an extrapolated curve.
struct Pillars<'a> {
    given: Input<'a>,
    /// Empty for every month.
    times: Buffer<f64>,
    zero_rates: Buffer<f64>,
    interpolation: Interpolation,
}

impl<'a> Pillars<'a> {
    fn new([given, interpolation]: [Input<'a>; 2]) -> Result<Self> {
        let times = given.optional_series()?;
        let len = if times.is_empty() { CurveOutput::MONTHLY_PILLARS } else { times.len() };
        let interpolation = if interpolation.is_omitted() {
            Interpolation::MonotoneCubic
        } else {
            interpolation.choice(INTERPOLATIONS)?
        };
        Ok(Self { given, times, zero_rates: Buffer::filled(len, 0.0)?, interpolation })
    }

    fn output(&mut self) -> Result<CurveOutput<'_>> {
        self.given.blame(if self.times.is_empty() {
            CurveOutput::monthly(self.interpolation, &mut self.zero_rates)
        } else {
            CurveOutput::new(&self.times, self.interpolation, &mut self.zero_rates)
        })
    }
}

/// Applies an optional argument to the settings.
fn adjusted<T>(settings: T, argument: Input, apply: fn(T, f64) -> error::Result<T>) -> Result<T> {
    match argument.optional_number()? {
        Some(number) => argument.blame(apply(settings, number)),
        None => Ok(settings),
    }
}

/// With a figure of the fit under its own heading.
fn curve_range(curve: Curve, heading: &str, figure: f64) -> Result<Output> {
    let mut words = INTERPOLATIONS.iter().filter(|(_, known)| *known == curve.interpolation());
    let interpolation = certain(words.next().map(|&(word, _)| word));
    spill(&|pen| {
        pen.headings(&["curve", "time", "value", "interpolation", heading]);
        for (row, (&time, &rate)) in curve.times().iter().zip(curve.zero_rates()).enumerate() {
            if row == 0 {
                pen.word("continuous").number(time).number(rate).word(interpolation).number(figure);
            } else {
                pen.blank().number(time).number(rate);
            }
            pen.end_row();
        }
        Ok(())
    })
}

pub fn smith_wilson(
    [market, ufr]: [Input; 2],
    [last_liquid_point, convergence_point, credit_risk, volatility, alpha]: [Input; 5],
    pillars: [Input; 2],
) -> Result<Output> {
    let market = CurveBlock::required(market)?;
    let mut method = ufr.blame(SmithWilson::new(ufr.number()?))?;
    method = adjusted(method, last_liquid_point, SmithWilson::with_last_liquid_point)?;
    method = adjusted(method, convergence_point, SmithWilson::with_convergence_point)?;
    method = adjusted(method, credit_risk, SmithWilson::with_credit_risk_adjustment)?;
    method = adjusted(method, volatility, SmithWilson::with_volatility_adjustment)?;
    method = adjusted(method, alpha, SmithWilson::with_alpha)?;
    let mut pillars = Pillars::new(pillars)?;
    let kind = market.kind()?;
    let times = market.block.numbers("time")?;
    let mut workspace = Buffer::filled(SmithWilson::workspace_len(&times, kind)?, 0.0)?;
    // These two kinds are their curve's own pillars, and a curve may have its last liquid point between them.
    let fitted = if matches!(kind, QuoteKind::ContinuousRates | QuoteKind::DiscountFactors) {
        method.extend(&market.market.curve()?, &mut workspace, pillars.output()?)?
    } else {
        if kind != QuoteKind::AnnualRates {
            watch::poll_before((times.len() as u64).saturating_pow(3).saturating_mul(PAR_SYSTEM_WORK))?;
        }
        method.build(&times, &market.block.numbers("value")?, kind, &mut workspace, pillars.output()?)?
    };
    curve_range(fitted.curve, ALPHA_USED, fitted.alpha)
}

pub fn from_qb([times, qb, ufr, alpha]: [Input; 4], pillars: [Input; 2]) -> Result<Output> {
    let times = times.series()?;
    let qb = qb.series()?;
    let ufr = ufr.number()?;
    let alpha = alpha.number()?;
    let mut pillars = Pillars::new(pillars)?;
    let mut workspace = Buffer::filled(SmithWilson::workspace_len(&times, QuoteKind::ContinuousRates)?, 0.0)?;
    let curve = Curve::from_qb(&times, &qb, ufr, alpha, &mut workspace, pillars.output()?)?;
    curve_range(curve, ALPHA_USED, alpha)
}

pub fn from_first_smoothing_point(
    [market, ufr, point]: [Input; 3],
    [llfr, maturities, weights, volatility, alpha]: [Input; 5],
    pillars: [Input; 2],
) -> Result<Output> {
    let market = CurveBlock::required(market)?;
    let liquid_times = maturities.optional_series()?;
    let liquid_weights = weights.optional_series()?;
    let mut method = FspExtrapolation::new(ufr.number()?, point.number()?)?;
    if !liquid_times.is_empty() || !liquid_weights.is_empty() {
        if !llfr.is_omitted() {
            return Err(llfr.refuse(VALUE_ERROR, "must be left out if there are maturities and weights"));
        }
        method = method.with_liquid_forwards(&liquid_times, &liquid_weights)?;
    }
    method = adjusted(method, llfr, FspExtrapolation::with_llfr)?;
    method = adjusted(method, volatility, FspExtrapolation::with_volatility_adjustment)?;
    method = adjusted(method, alpha, FspExtrapolation::with_alpha)?;
    let mut pillars = Pillars::new(pillars)?;
    let extended = method.extend(&market.market.curve()?, pillars.output()?)?;
    curve_range(extended.curve, LLFR_USED, extended.llfr)
}
