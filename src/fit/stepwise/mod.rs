//! A Gaussian model's σ, in steps that end at the expiries of quoted swaptions or caps; and risk through that fit.
//! A quote's error is the model's normal volatility less its own.

mod bootstrap;
mod problem;
mod smooth;

use super::market::refusal::QuoteError;
use crate::check;
use crate::curve::Curve;
use crate::engines::trades::{Job, TradeOptions, TradePrice, TradeRisk, trade_workspace_len};
use crate::error::{Error, Result};
use crate::math::rows::{fill, take};
use crate::math::simd::copy;
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quote::TradeQuote;
use crate::stored::{Double, as_stored, values};
use crate::trade::SAME_DATE;
use crate::trade::whole::Trade;
use problem::{Problem, Sizes};

pub use problem::QuoteList;

/// With it, steps of a tenth between neighbouring σs weigh as much as errors of 0.3 bp.
const DEFAULT_SMOOTHING: f64 = 1e-3;

/// How σ(t) is fitted to quotes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepwiseFit {
    kappa: f64,
    /// None for a bootstrap.
    smoothing: Option<f64>,
    is_kappa_free: bool,
}

impl StepwiseFit {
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

/// The quotes that σ(t) is fitted to, and how.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TradeQuotes<'a> {
    quotes: &'a [TradeQuote<'a>],
    weights: &'a [Double],
    fit: StepwiseFit,
}

impl<'a> TradeQuotes<'a> {
    /// Quotes in any order, of equal weight.
    pub const fn new(quotes: &'a [TradeQuote<'a>], fit: StepwiseFit) -> Self {
        Self { quotes, weights: &[], fit }
    }

    /// Multiplies each squared error by a weight. A quote of weight 0 is left out, whatever is in it.
    #[must_use]
    pub const fn with_weights(self, weights: &'a [Double]) -> Self {
        Self { weights, ..self }
    }

    /// The doubles of workspace that a calibration needs. Risk needs those of its trade as well.
    pub fn workspace_len(&self) -> Result<usize, QuoteError> {
        self.with_list(|list| list.workspace_len())
    }

    pub(crate) fn with_list<T>(&self, run: impl FnOnce(&QuoteList) -> T) -> T {
        let quote = |row: usize| self.quotes.get(row).copied().ok_or(Error::NoQuotes);
        run(&QuoteList { rows: self.quotes.len(), quote: &quote, weights: self.weights, fit: self.fit })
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

impl QuoteList<'_> {
    pub fn workspace_len(&self) -> Result<usize, QuoteError> {
        Ok(Sizes::new(self)?.workspace_len()?)
    }

    pub(crate) fn calibrate<'a>(
        &self,
        discount: Curve,
        forecast: Option<Curve>,
        mut workspace: &mut [Double],
        out: StepwiseOutput<'a, '_>,
    ) -> Result<Fitted<'a>, QuoteError> {
        let sizes = Sizes::new(self)?;
        let times = check::output(out.times, sizes.expiries.len())?;
        let sigmas = check::output(out.sigmas, sizes.expiries.len())?;
        let residuals =
            if out.residuals.is_empty() { out.residuals } else { check::output(out.residuals, self.rows)? };
        let (mut problem, mut rows) = Problem::new(self, &sizes, discount, forecast, &mut workspace)?;
        let mut kappa = self.fit.kappa;
        let mut converged = true;
        match self.fit.smoothing {
            None => bootstrap::fit(&mut problem, &mut rows)?,
            Some(smoothing) => (kappa, converged) = smooth::fit(&mut problem, smoothing, &mut rows)?,
        }
        let rms_error = problem.errors(kappa, rows.sigmas, residuals)?;
        copy(as_stored(&sizes.expiries), times);
        copy(rows.sigmas, sigmas);
        let is_kappa_on_bound = self.fit.is_kappa_free && smooth::is_on_bound(kappa);
        Ok(Fitted { kappa, times, sigmas, rms_error, is_kappa_on_bound, converged })
    }

    /// A trade's derivatives by the pillars and the quotes, as if the model were calibrated again after each move.
    pub(crate) fn risk(
        &self,
        market: &Market,
        trade: &Trade,
        options: &TradeOptions,
        mut workspace: &mut [Double],
        risk: &mut TradeRisk,
    ) -> Result<TradePrice, QuoteError> {
        let sizes = Sizes::new(self)?;
        let mut risk = risk.fitted_to(market, self.rows)?;
        let mut job = Job::new(trade, options, take(&mut workspace, trade_workspace_len(trade, options)?)?)?;
        let model = market.volatility;
        let discount = market.discount_curve().ok_or(Error::NotCalibrated)?;
        let (mut problem, mut rows) = Problem::new(self, &sizes, discount, market.forecast, &mut workspace)?;
        let has_same_breaks = model.breaks.len() + 1 == sizes.expiries.len()
            && values(model.breaks)
                .zip(&sizes.expiries)
                .all(|(time, expiry)| (time - expiry).abs() <= SAME_DATE);
        let has_same_kappa = self.fit.is_kappa_free || model.kappa == self.fit.kappa;
        check::require(has_same_breaks && has_same_kappa, Error::NotCalibrated)?;
        fill(rows.sigmas, model.last);
        copy(model.sigmas, rows.sigmas);

        // All that can be refused comes before the caller's rows are touched.
        fill(rows.response, 0.0);
        let price =
            job.price(market, Some(&mut Gradient { squares: rows.response, ..Gradient::default() }))?;
        match self.fit.smoothing {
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
        match self.fit.smoothing {
            None => bootstrap::add_risk(&mut problem, &rows, &mut gradient, risk.vegas)?,
            Some(_) => smooth::add_risk(&mut problem, model.kappa, &mut rows, &mut gradient, risk.vegas)?,
        }
        risk.check_finite()?;
        Ok(price)
    }
}
