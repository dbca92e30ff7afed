//! The state of a Gaussian model, dx = −κx dt + σ(t) dW from x = 0, where σ changes in steps.

use crate::certain::certain;
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::decay::{decay_integral, decay_square_integral};
use crate::math::{Extremes, exp, square};
use crate::stored::{Double, value_at, values};
use crate::traits::bonds::ClosedForm;

/// A model whose short rate is such a state plus a known function of time. That alone lets it price trades.
pub(crate) trait GaussianRates: ClosedForm {
    fn volatility(&self) -> Volatility<'_>;

    /// The curve that the model's bonds repeat when its short rate is `r`, if it was given one.
    fn fitted_curve(&self, _r: f64) -> Option<Curve<'_>> {
        None
    }
}

/// σ is `sigmas[i]` up to `breaks[i]`, and `last` after them all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Volatility<'a> {
    pub kappa: f64,
    pub breaks: &'a [Double],
    pub sigmas: &'a [Double],
    pub last: f64,
    /// The model's date, on the clock of the breaks. All other times count from it.
    pub date: f64,
}

/// A second moment of the state and its integral at the end of a span, given the state at its start.
#[derive(Clone, Copy, PartialEq)]
pub enum Moment {
    Variance,
    Covariance,
    IntegralVariance,
}

impl<'a> Volatility<'a> {
    /// From a caller's pieces: `sigmas[i]` holds up to `times[i]`, and the last goes on for ever.
    pub fn stepwise(kappa: f64, times: &'a [Double], sigmas: &'a [Double]) -> Result<Self> {
        check::require(times.len() == sigmas.len(), Error::LengthMismatch)?;
        check::increasing_times(times)?;
        check::require(value_at(times, 0).is_some_and(|first| first > 0.0), Error::BadSigmaTimes)?;
        values(sigmas).try_for_each(|sigma| check::non_negative(sigma, Error::BadSigma).map(|_| ()))?;
        Ok(Self::of_pieces(kappa, times, sigmas))
    }

    /// The same for pieces that have been checked.
    pub fn of_pieces(kappa: f64, times: &'a [Double], sigmas: &'a [Double]) -> Self {
        let breaks = times.len().saturating_sub(1);
        Self {
            kappa,
            breaks: certain(times.get(..breaks)),
            sigmas: certain(sigmas.get(..breaks)),
            last: certain(value_at(sigmas, breaks)),
            date: 0.0,
        }
    }

    pub const fn constant(kappa: f64, sigma: f64) -> Self {
        Self { kappa, breaks: &[], sigmas: &[], last: sigma, date: 0.0 }
    }

    /// What is left at `to` of a unit of the state at `from`.
    pub fn kept(&self, from: f64, to: f64) -> f64 {
        exp(-self.kappa * (to - from))
    }

    /// What a unit of the state at `t` adds to its integral from `start` to `end`.
    pub fn loading(&self, t: f64, start: f64, end: f64) -> f64 {
        if start == end { 0.0 } else { self.kept(t, start) * decay_integral(self.kappa, end - start) }
    }

    pub fn variance(&self, from: f64, to: f64) -> f64 {
        self.moment(Moment::Variance, from, to)
    }

    pub fn moment(&self, moment: Moment, from: f64, to: f64) -> f64 {
        let mut total = 0.0;
        self.each_share(moment, from, to, &mut |_, sigma, share| {
            if sigma != 0.0 {
                total += sigma * share * sigma;
            }
        });
        total
    }

    /// A moment is a sum over the pieces of σ² times a share. `visit` gets each piece's number, σ and share.
    pub fn each_share(&self, moment: Moment, from: f64, to: f64, visit: &mut dyn FnMut(usize, f64, f64)) {
        let pieces = values(self.breaks).zip(values(self.sigmas)).chain([(f64::INFINITY, self.last)]);
        let mut start = from;
        for (piece, (end, sigma)) in pieces.enumerate() {
            if start >= to {
                break;
            }
            let end = (end - self.date).smaller(to);
            if end > start {
                visit(piece, sigma, self.share(moment, end - start, to - end));
                start = end;
            }
        }
    }

    /// From a σ of 1 that lasts for `span`, and ends `rest` before the moment is taken.
    fn share(&self, moment: Moment, span: f64, rest: f64) -> f64 {
        let kappa = self.kappa;
        let variance = decay_integral(2.0 * kappa, span);
        if moment == Moment::Variance {
            return variance * exp(-2.0 * kappa * rest);
        }
        let covariance = 0.5 * square(decay_integral(kappa, span));
        let loading = decay_integral(kappa, rest);
        let carried = covariance + loading * variance;
        if moment == Moment::Covariance {
            carried * exp(-kappa * rest)
        } else {
            decay_square_integral(kappa, span) + loading * (covariance + carried)
        }
    }
}
