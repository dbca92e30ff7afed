//! What a trade is priced with, and what comes back.

use super::curve::sr_curve;
use super::memory::{Argument, Borrows, Output, Span, copy, figures, input, output, scratch};
use super::trade::GivenTrade;
use crate::check;
use crate::curve::Curve;
use crate::engines::trades::{TradeDuration, TradeOptions, TradePrice, TradeRisk};
use crate::error::{Error, Result};
use crate::math::rows::fill;
use crate::stored::Double;

/// How a trade is priced. Zeros, or a null pointer, mean the defaults.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_trade_options {
    /// A continuous spread over the rates that discount, and not over those that forecast.
    pub spread: f64,
    /// The most nodes on one date: 32 to 1048576. 0 means 8192 under a Gaussian model, and 400 by the PDE.
    pub nodes: u32,
    /// A factor on the dates that stand for a window, and on the PDE's steps: at most 64; 0 means 1.
    pub refinement: u32,
    /// Must be 0.
    pub reserved: [u32; 4],
}

impl Argument for sr_trade_options {
    type Checked<'a> = TradeOptions<'a>;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let spread = check::finite(self.spread, Error::BadSpread)?;
        TradeOptions::new().with_spread(spread).with_grid(self.nodes, self.refinement)
    }
}

/// What a trade is worth to its holder.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_trade_price {
    /// The present value, which is the dirty price.
    pub price: f64,
    /// That, less `accrued`.
    pub clean_price: f64,
    /// The interest so far in periods that are not yet paid. An option to enter the legs has none.
    pub accrued: f64,
    /// The value of the legs alone, with no rights.
    pub legs: f64,
    /// An estimate of the price's error beyond rounding. It is 0 for a closed form.
    pub error: f64,
}

figures!(sr_trade_price = TradePrice { price, clean_price, accrued, legs, error });

/// A trade's dirty price, and -P'/P and P''/P for a parallel shift of both curves' zero rates, by 1 bp each way.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_trade_duration {
    pub price: f64,
    pub duration: f64,
    pub convexity: f64,
}

figures!(sr_trade_duration = TradeDuration { price, duration, convexity });

/// A curve with all of the caller's pillars. The curve itself may leave out one at time 0.
#[derive(Clone, Copy)]
pub struct GivenCurve<'a> {
    pub curve: Curve<'a>,
    times: &'a [Double],
    zero_rates: &'a [Double],
}

impl GivenCurve<'_> {
    pub unsafe fn new(given: sr_curve) -> Result<Self> {
        let n = given.n as usize;
        unsafe {
            let curve = given.check()?;
            Ok(Self { curve, times: input(given.times, n)?, zero_rates: input(given.zero_rates, n)? })
        }
    }

    pub fn check_apart(&self, written: &[Span]) -> Result<()> {
        Span::of(self.times).check_apart(written)?;
        Span::of(self.zero_rates).check_apart(written)
    }

    /// Splits the caller's deltas into those of pillars that the curve leaves out, and the rest.
    fn split<'d>(&self, deltas: &'d mut [Double]) -> Result<(&'d mut [Double], &'d mut [Double])> {
        if deltas.is_empty() {
            return Ok((&mut [], deltas));
        }
        let left_out = self.times.len() - self.curve.times().len();
        check::output(deltas, self.times.len())?.split_at_mut_checked(left_out).ok_or(Error::OutputTooShort)
    }
}

/// The forecast curve, if there is one.
#[derive(Clone, Copy)]
pub struct Forecast<'a>(Option<GivenCurve<'a>>);

pub unsafe fn read_forecast<'a>(forecast: *const sr_curve) -> Result<Forecast<'a>> {
    if forecast.is_null() {
        return Ok(Forecast(None));
    }
    Ok(Forecast(Some(unsafe { GivenCurve::new(copy(forecast, Error::NullModel)?)? })))
}

impl<'a> Forecast<'a> {
    pub fn curve(&self) -> Option<Curve<'a>> {
        self.0.map(|given| given.curve)
    }

    pub fn added_to(&self, options: TradeOptions<'a>) -> TradeOptions<'a> {
        self.curve().map_or(options, |curve| options.with_forecast(curve))
    }

    pub fn check_apart(&self, written: &[Span]) -> Result<()> {
        self.0.map_or(Ok(()), |given| given.check_apart(written))
    }
}

/// Scratch memory that lies apart from all that a trade's price reads.
pub unsafe fn trade_scratch<'a>(
    workspace: Output<f64>,
    model: &impl Borrows,
    forecast: &Forecast,
    trade: &GivenTrade,
) -> Result<&'a mut [Double]> {
    let written = [workspace.scratch_span()?];
    forecast.check_apart(&written)?;
    trade.check_apart(&written)?;
    unsafe { scratch(workspace, model, &[]) }
}

/// A workspace and three rows of results, which lie apart from each other.
pub struct Buffers {
    all: [Output<f64>; 4],
    pub spans: [Span; 4],
}

impl Buffers {
    pub fn new(workspace: Output<f64>, rows: [Output<f64>; 3]) -> Result<Self> {
        let [first, second, third] = rows;
        let spans = [workspace.scratch_span()?, first.span()?, second.span()?, third.span()?];
        let mut rest = &spans[..];
        while let [span, later @ ..] = rest {
            span.check_apart(later)?;
            rest = later;
        }
        Ok(Self { all: [workspace, first, second, third], spans })
    }

    /// Safety: the call's inputs have been found to lie apart from `spans`.
    pub unsafe fn open<'a>(&self) -> Result<[&'a mut [Double]; 4]> {
        let [workspace, first, second, third] = self.all;
        unsafe {
            Ok([output(workspace, &[])?, output(first, &[])?, output(second, &[])?, output(third, &[])?])
        }
    }

    /// Lends `run` the workspace and the rows of a trade's risk, once they are known to lie apart from these inputs.
    pub unsafe fn risk(
        &self,
        model: &impl Borrows,
        discount: GivenCurve,
        forecast: Forecast,
        trade: &GivenTrade,
        run: &mut dyn FnMut(&mut [Double], &mut TradeRisk) -> Result<TradePrice>,
    ) -> Result<sr_trade_price> {
        model.spans().as_ref().iter().try_for_each(|span| span.check_apart(&self.spans))?;
        discount.check_apart(&self.spans)?;
        forecast.check_apart(&self.spans)?;
        trade.check_apart(&self.spans)?;
        let [workspace, discount_deltas, forecast_deltas, vegas] = unsafe { self.open()? };
        let (unused_discount, discount_deltas) = discount.split(discount_deltas)?;
        let (unused_forecast, forecast_deltas) = match forecast.0 {
            Some(given) => given.split(forecast_deltas)?,
            None => Default::default(),
        };
        let price = run(workspace, &mut TradeRisk { discount_deltas, forecast_deltas, vegas })?;
        fill(unused_discount, 0.0);
        fill(unused_forecast, 0.0);
        Ok(price.into())
    }
}

/// Curve: the fixed rate that would make a trade's legs worth 0; for caplets, floorlets or futures, the strike at the
/// money. It is the market's own figure, with no convexity. `forecast` may be null, for one curve.
pub fn sr_curve_trade_par_rate(curve: Curve, forecast: Forecast, trade: &GivenTrade) -> Result<f64> {
    trade.trade.par_rate(curve, forecast.curve())
}
