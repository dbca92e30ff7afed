//! A Gaussian model's σ, in steps that end at the expiries of quoted swaptions or caps; and risk through that fit.
//! A quote's error is the model's normal volatility less its own.

mod bootstrap;
mod problem;
mod smooth;

use super::market::refusal::QuoteError;
use super::trade_quotes::TradeQuotes;
use crate::check;
use crate::curve::Curve;
use crate::engines::trades::{Job, TradeOptions, TradePrice, TradeRisk, trade_workspace_len};
use crate::error::{Error, Result};
use crate::math::rows::{fill, take};
use crate::math::simd::copy;
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Market;
use crate::stored::{Double, as_stored, values};
use crate::trade::SAME_DATE;
use crate::trade::whole::Trade;
use problem::{Problem, Sizes};

/// With it, steps of a tenth between neighbouring σs weigh as much as errors of 0.3 bp.
const DEFAULT_SMOOTHING: f64 = 1e-3;

/// How σ(t) is fitted to quotes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepwiseCalibrationOptions {
    kappa: f64,
    /// None for a bootstrap.
    smoothing: Option<f64>,
    is_kappa_free: bool,
}

impl StepwiseCalibrationOptions {
    /// One σ for each quote, which reprices it. No two may have the same expiry.
    pub fn bootstrap(kappa: f64) -> Result<Self> {
        Ok(Self { kappa: check::finite(kappa, Error::BadKappa)?, smoothing: None, is_kappa_free: false })
    }

    /// One σ for each expiry, by least squares. `smoothing` weighs the mean square of the steps in ln σ, times 0.01,
    /// against that of the errors. 0 means 0.001.
    pub fn smooth(kappa: f64, smoothing: f64) -> Result<Self> {
        let smoothing = check::non_negative(smoothing, Error::BadSmoothing)?;
        Ok(Self {
            smoothing: Some(if smoothing == 0.0 { DEFAULT_SMOOTHING } else { smoothing }),
            ..Self::bootstrap(kappa)?
        })
    }

    /// As [`smooth`](Self::smooth), and κ is fitted too, from this start and between −0.3 and 10.
    pub fn smooth_with_kappa(start: f64, smoothing: f64) -> Result<Self> {
        Ok(Self { is_kappa_free: true, ..Self::smooth(start, smoothing)? })
    }
}

/// Room for a fitted σ(t).
#[derive(Debug)]
pub struct StepwiseOutput<'a, 'r> {
    /// The end of each piece. There is one for each different expiry, so room for one a quote is enough.
    pub times: &'a mut [Double],
    /// σ on each.
    pub sigmas: &'a mut [Double],
    /// Each quote's error in normal volatility, unless this is empty. That of a quote of weight 0 is 0 if it has none.
    pub residuals: &'r mut [Double],
}

pub(crate) struct Fitted<'a> {
    pub kappa: f64,
    pub times: &'a [Double],
    pub sigmas: &'a [Double],
    pub rms_error: f64,
    pub is_kappa_on_bound: bool,
    pub converged: bool,
}

impl StepwiseCalibrationOptions {
    pub(crate) fn workspace_len(self, quotes: &TradeQuotes) -> Result<usize, QuoteError> {
        Ok(Sizes::new(quotes, self)?.workspace_len()?)
    }

    pub(crate) fn calibrate<'a>(
        self,
        quotes: &TradeQuotes,
        discount: Curve,
        forecast: Option<Curve>,
        mut workspace: &mut [Double],
        out: StepwiseOutput<'a, '_>,
    ) -> Result<Fitted<'a>, QuoteError> {
        let sizes = Sizes::new(quotes, self)?;
        let times = check::output(out.times, sizes.expiries.len())?;
        let sigmas = check::output(out.sigmas, sizes.expiries.len())?;
        let residuals = quotes.residuals(out.residuals)?;
        let (mut problem, mut rows) = Problem::new(quotes, &sizes, discount, forecast, &mut workspace)?;
        let mut kappa = self.kappa;
        let mut converged = true;
        match self.smoothing {
            None => bootstrap::fit(&mut problem, &mut rows)?,
            Some(smoothing) => (kappa, converged) = smooth::fit(&mut problem, smoothing, &mut rows)?,
        }
        let rms_error = problem.errors(kappa, rows.sigmas, residuals)?;
        copy(as_stored(&sizes.expiries), times);
        copy(rows.sigmas, sigmas);
        let is_kappa_on_bound = self.is_kappa_free && smooth::is_on_bound(kappa);
        Ok(Fitted { kappa, times, sigmas, rms_error, is_kappa_on_bound, converged })
    }

    /// A trade's derivatives by the pillars and the quotes, as if the model were calibrated again after each move.
    pub(crate) fn risk(
        self,
        quotes: &TradeQuotes,
        market: &Market,
        trade: &Trade,
        options: &TradeOptions,
        mut workspace: &mut [Double],
        risk: &mut TradeRisk,
    ) -> Result<TradePrice, QuoteError> {
        let sizes = Sizes::new(quotes, self)?;
        let mut risk = risk.fitted_to(market, quotes.rows())?;
        let mut job = Job::new(trade, options, take(&mut workspace, trade_workspace_len(trade, options)?)?)?;
        let model = market.volatility;
        let discount = market.discount_curve().ok_or(Error::NotCalibrated)?;
        let (mut problem, mut rows) =
            Problem::new(quotes, &sizes, discount, market.forecast, &mut workspace)?;
        let has_same_breaks = model.breaks.len() + 1 == sizes.expiries.len()
            && values(model.breaks)
                .zip(&sizes.expiries)
                .all(|(time, expiry)| (time - expiry).abs() <= SAME_DATE);
        let has_same_kappa = self.is_kappa_free || model.kappa == self.kappa;
        check::require(has_same_breaks && has_same_kappa, Error::NotCalibrated)?;
        fill(rows.sigmas, model.last);
        copy(model.sigmas, rows.sigmas);

        // All that can be refused comes before the caller's rows are touched.
        fill(rows.response, 0.0);
        let price =
            job.price(market, Some(&mut Gradient { squares: rows.response, ..Gradient::default() }))?;
        match self.smoothing {
            None => bootstrap::respond(&mut problem, &mut rows)?,
            Some(smoothing) => smooth::respond(&mut problem, smoothing, market, &mut job, &mut rows)?,
        }
        risk.clear();
        let mut gradient = Gradient {
            discount: risk.discount_deltas,
            forecast: risk.forecast_deltas,
            ..Gradient::default()
        };
        job.price(market, Some(&mut gradient))?;
        match self.smoothing {
            None => bootstrap::add_risk(&mut problem, &rows, &mut gradient, risk.vegas)?,
            Some(_) => smooth::add_risk(&mut problem, model.kappa, &mut rows, &mut gradient, risk.vegas)?,
        }
        risk.check_finite()?;
        Ok(price)
    }
}
