//! Curves that run on to an ultimate forward rate.

use super::curve::{interpolated_by, quote_kind, sr_curve};
use super::memory::{Answer, Input, Output, Span, copy, flag, input, nan_on_failure, output};
use super::trade_pricing::GivenCurve;
use crate::check;
use crate::curve::Curve;
use crate::curve::regulatory::fsp::FspExtrapolation;
use crate::curve::regulatory::output::CurveOutput;
use crate::curve::regulatory::smith_wilson::{SmithWilson, SmithWilsonCurve};
use crate::error::{Error, Result};
use crate::stored::Double;

/// Each function here writes a zero rate for each of your `times`, and gives a curve that points to both arrays. With
/// no times (null and 0) it has this many pillars, one a month up to 150 years, and the library holds their times.
/// `ufr` is the ultimate forward rate, as an annually compounded decimal.
pub const SR_MONTHLY_PILLARS: u32 = 1800;

const _: () = assert!(SR_MONTHLY_PILLARS as usize == CurveOutput::MONTHLY_PILLARS);

/// How a Smith-Wilson curve is fitted. Zeros, or a null pointer, mean EIOPA's defaults.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_smith_wilson_options {
    /// From 1e-6 to 100. 0 means the least, from `least_alpha` up, that brings the instantaneous forward within
    /// `tolerance` of ln(1 + ufr) at the `convergence_point`.
    pub alpha: f64,
    /// 0 means 0.05.
    pub least_alpha: f64,
    /// 0 means 0.0001.
    pub tolerance: f64,
    /// In years from today. 0 means 40 after the last liquid point, and at least 60.
    pub convergence_point: f64,
    /// The market after it is ignored. For quotes it must be one of their maturities. 0 means the last.
    pub last_liquid_point: f64,
    /// A decimal, taken off each quoted rate; for discount factors and curves, off the continuous zero rates.
    pub credit_risk_adjustment: f64,
    /// A decimal, added to the fitted curve's annually compounded zero rates at the liquid maturities and the whole
    /// years between them. The curve is then fitted to those.
    pub volatility_adjustment: f64,
    /// Must be 0.
    pub reserved: [u32; 6],
}

/// A fitted curve. With a volatility adjustment, all of this is from the second fit.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_smith_wilson_curve {
    pub curve: sr_curve,
    /// As given, or as found.
    pub alpha: f64,
    /// The instantaneous forward at the convergence point, less ln(1 + ufr).
    pub forward_gap: f64,
    /// The Qb vector and its dates. They lie in the workspace, which the curve itself does not need.
    pub qb_times: *const f64,
    pub qb: *const f64,
    pub qb_len: u32,
    pub reserved: u32,
}

nan_on_failure!(sr_smith_wilson_curve { alpha, forward_gap });

/// How a curve is extrapolated from its first smoothing point. Zeros, or a null pointer, mean the defaults.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_fsp_options {
    /// From 1e-6 to 100; 0 means 0.11.
    pub alpha: f64,
    /// A decimal. ln(1 + this) is added to the forwards up to the first smoothing point, before the last liquid
    /// forward rate is computed from them.
    pub volatility_adjustment: f64,
    /// The last liquid forward rate, continuously compounded. It is used as it is, with no adjustment.
    pub llfr: f64,
    /// 1 to use `llfr`, which must otherwise be 0.
    pub has_llfr: u32,
    /// Must be 0.
    pub reserved: [u32; 5],
}

/// A curve that is extrapolated from its first smoothing point, and the last liquid forward rate that it used.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_fsp_curve {
    pub curve: sr_curve,
    pub llfr: f64,
}

nan_on_failure!(sr_fsp_curve { llfr });

unsafe fn or_defaults<T: Default>(options: *const T) -> T {
    if options.is_null() { T::default() } else { unsafe { options.read_unaligned() } }
}

/// Applies a setting, unless it is 0.
fn set<T>(settings: T, with: fn(T, f64) -> Result<T>, value: f64) -> Result<T> {
    if value == 0.0 { Ok(settings) } else { with(settings, value) }
}

impl sr_smith_wilson_options {
    fn settings(self, ufr: f64) -> Result<SmithWilson> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let mut settings = SmithWilson::new(ufr)?;
        settings = set(settings, SmithWilson::with_alpha, self.alpha)?;
        settings = set(settings, SmithWilson::with_least_alpha, self.least_alpha)?;
        settings = set(settings, SmithWilson::with_tolerance, self.tolerance)?;
        settings = set(settings, SmithWilson::with_convergence_point, self.convergence_point)?;
        settings = set(settings, SmithWilson::with_last_liquid_point, self.last_liquid_point)?;
        settings
            .with_credit_risk_adjustment(self.credit_risk_adjustment)?
            .with_volatility_adjustment(self.volatility_adjustment)
    }
}

/// Where the curve goes, and the struct that will describe it. The zero rates lie apart from the `others`.
unsafe fn curve_output<'a>(
    times: &'a [Double],
    interpolation: u32,
    zero_rates: Output<f64>,
    others: &[Span],
) -> Result<(CurveOutput<'a>, sr_curve)> {
    let room = unsafe { output(zero_rates, others)? };
    Span::of(room).check_apart(&[Span::of(times)])?;
    let between = interpolated_by(interpolation)?;
    let checked = if times.is_empty() {
        CurveOutput::monthly(between, room)
    } else {
        CurveOutput::new(times, between, room)
    }?;
    let times = checked.times();
    let n = times.len().try_into().map_err(|_| Error::SizeOverflow)?;
    Ok((checked, sr_curve { times: times.as_ptr().cast(), zero_rates: zero_rates.pointer, n, interpolation }))
}

unsafe fn workspace_beside<'a>(workspace: Output<f64>, others: &[Span]) -> Result<&'a mut [Double]> {
    workspace.scratch_span()?;
    unsafe { output(workspace, others) }
}

fn described(fitted: SmithWilsonCurve, curve: sr_curve) -> Result<sr_smith_wilson_curve> {
    Ok(sr_smith_wilson_curve {
        curve,
        alpha: fitted.alpha,
        forward_gap: fitted.forward_gap,
        qb_times: fitted.qb_times.as_ptr().cast(),
        qb: fitted.qb.as_ptr().cast(),
        qb_len: fitted.qb.len().try_into().map_err(|_| Error::SizeOverflow)?,
        ..Answer::ON_FAILURE
    })
}

/// The doubles of workspace for Smith-Wilson on quotes of this kind, under any options. For a curve or a Qb vector,
/// give its times and `SR_CONTINUOUS_RATES`.
pub fn sr_smith_wilson_workspace_len(maturities: &[Double], kind: u32) -> Result<usize> {
    SmithWilson::workspace_len(maturities, quote_kind(kind)?)
}

/// The Smith-Wilson curve that reproduces `n` quotes, of a kind that `sr_curve_build` takes.
pub unsafe fn sr_smith_wilson_build(
    maturities: *const f64,
    quotes: *const f64,
    n: usize,
    kind: u32,
    ufr: f64,
    options: *const sr_smith_wilson_options,
    times: Input<f64>,
    interpolation: u32,
    workspace: Output<f64>,
    zero_rates: Output<f64>,
) -> Result<sr_smith_wilson_curve> {
    unsafe {
        let maturities = input(maturities, n)?;
        let quotes = input(quotes, n)?;
        let settings = or_defaults(options).settings(ufr)?;
        let workspace =
            workspace_beside(workspace, &[Span::of(maturities), Span::of(quotes), Span::of(times)])?;
        let others = [Span::of(maturities), Span::of(quotes), Span::of(workspace)];
        let (output, curve) = curve_output(times, interpolation, zero_rates, &others)?;
        described(settings.build(maturities, quotes, quote_kind(kind)?, workspace, output)?, curve)
    }
}

/// The Smith-Wilson curve through the pillars of `curve` up to the last liquid point, and through its zero rate there.
pub unsafe fn sr_smith_wilson_extend(
    curve: *const sr_curve,
    ufr: f64,
    options: *const sr_smith_wilson_options,
    times: Input<f64>,
    interpolation: u32,
    workspace: Output<f64>,
    zero_rates: Output<f64>,
) -> Result<sr_smith_wilson_curve> {
    unsafe {
        let market = GivenCurve::new(copy(curve, Error::NullModel)?)?;
        let settings = or_defaults(options).settings(ufr)?;
        market.check_apart(&[workspace.scratch_span()?, zero_rates.span()?])?;
        let workspace = workspace_beside(workspace, &[Span::of(times)])?;
        let (output, curve) = curve_output(times, interpolation, zero_rates, &[Span::of(workspace)])?;
        described(settings.extend(&market.curve, workspace, output)?, curve)
    }
}

/// The Smith-Wilson curve of a published Qb vector, whose `n` entries belong to the `qb_times`.
pub unsafe fn sr_curve_from_qb(
    qb_times: *const f64,
    qb: *const f64,
    n: usize,
    ufr: f64,
    alpha: f64,
    times: Input<f64>,
    interpolation: u32,
    workspace: Output<f64>,
    zero_rates: Output<f64>,
) -> Result<sr_curve> {
    unsafe {
        let qb_times = input(qb_times, n)?;
        let qb = input(qb, n)?;
        let workspace = workspace_beside(workspace, &[Span::of(qb_times), Span::of(qb), Span::of(times)])?;
        let others = [Span::of(qb_times), Span::of(qb), Span::of(workspace)];
        let (output, curve) = curve_output(times, interpolation, zero_rates, &others)?;
        Curve::from_qb(qb_times, qb, ufr, alpha, workspace, output).map(|_| curve)
    }
}

/// Solvency II's extrapolation from 2027. It follows secondary sources, and has no official test values behind it.
/// `curve` is kept up to the first smoothing point, and the forward then runs from the last liquid forward rate to
/// ln(1 + ufr). That rate is the weighted mean of the forwards between the point and each of `n` increasing
/// `maturities`, before it or after. With `n` = 0 it is that of the options, or else the forward from the pillar before.
pub unsafe fn sr_fsp_extend(
    curve: *const sr_curve,
    ufr: f64,
    first_smoothing_point: f64,
    maturities: *const f64,
    weights: *const f64,
    n: usize,
    options: *const sr_fsp_options,
    times: Input<f64>,
    interpolation: u32,
    zero_rates: Output<f64>,
) -> Result<sr_fsp_curve> {
    unsafe {
        let market = GivenCurve::new(copy(curve, Error::NullModel)?)?;
        let maturities = input(maturities, n)?;
        let weights = input(weights, n)?;
        let options = or_defaults(options);
        check::require(options.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        let mut settings = FspExtrapolation::new(ufr, first_smoothing_point)?
            .with_volatility_adjustment(options.volatility_adjustment)?;
        settings = set(settings, FspExtrapolation::with_alpha, options.alpha)?;
        let has_llfr = flag(options.has_llfr)?;
        check::require(if has_llfr { n == 0 } else { options.llfr == 0.0 }, Error::AmbiguousLlfr)?;
        if has_llfr {
            settings = settings.with_llfr(options.llfr)?;
        } else if n > 0 {
            settings = settings.with_liquid_forwards(maturities, weights)?;
        }
        market.check_apart(&[zero_rates.span()?])?;
        let others = [Span::of(maturities), Span::of(weights)];
        let (output, curve) = curve_output(times, interpolation, zero_rates, &others)?;
        Ok(sr_fsp_curve { curve, llfr: settings.extend(&market.curve, output)?.llfr })
    }
}
