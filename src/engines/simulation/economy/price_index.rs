//! The certain part of a price index. Inflation is that plus a process that starts at 0.

use super::description::{Column, ColumnKind};
use super::drivers::{Drivers, Span, Sum};
use super::index::Inflation;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::exp;

pub struct PriceIndex<'a> {
    drivers: &'a Drivers<'a>,
    inflation: Inflation<'a>,
    kappa: f64,
    rate: Sum<'a>,
    log_level: Sum<'a>,
}

impl<'a> PriceIndex<'a> {
    /// `None` for a total return.
    pub fn new(drivers: &'a Drivers<'a>, index: usize) -> Result<Option<Self>> {
        let terms = drivers.economy.index(index);
        let Some(inflation) = terms.inflation else { return Ok(None) };
        let is_fitted = matches!(inflation, Inflation::Breakevens(_));
        check::require(!is_fitted || drivers.knows_covariances(index), Error::NoBreakevens)?;
        let part = |kind| Sum::of([drivers.column(Column { index, kind })]);
        Ok(Some(Self {
            drivers,
            inflation,
            kappa: terms.volatility.kappa,
            rate: part(ColumnKind::InflationRate),
            log_level: part(ColumnKind::PriceLevel),
        }))
    }

    /// The risk-neutral mean of the log of the level.
    pub fn mean_log_level(&self, t: f64) -> f64 {
        match self.inflation {
            Inflation::Reverting { today, theta } if today == theta => theta * t,
            Inflation::Reverting { today, theta } => {
                theta * t + (today - theta) * decay_integral(self.kappa, t)
            }
            Inflation::Breakevens(curve) => curve.integral(t) - self.convexity(t),
        }
    }

    /// The derivative of that.
    pub fn mean_rate(&self, t: f64) -> f64 {
        match self.inflation {
            Inflation::Reverting { today, theta } if today == theta => theta,
            Inflation::Reverting { today, theta } => today + (theta - today) * (1.0 - exp(-self.kappa * t)),
            Inflation::Breakevens(curve) => {
                let covariance =
                    |first, second| self.drivers.covariance_of_sums(first, second, Span::until(t));
                curve.unchecked_forward(t) - covariance(&self.rate, &self.log_level)
                    + covariance(&self.drivers.rate(), &self.log_level)
                    + covariance(&self.drivers.rate_integral(), &self.rate)
            }
        }
    }

    /// What the level, paid at `t`, is worth in bonds that mature then.
    pub fn forward(&self, t: f64) -> f64 {
        exp(match self.inflation {
            Inflation::Breakevens(curve) => curve.integral(t),
            Inflation::Reverting { .. } => self.mean_log_level(t) + self.convexity(t),
        })
    }

    fn convexity(&self, t: f64) -> f64 {
        let with = |other| self.drivers.covariance_of_sums(&self.log_level, other, Span::until(t));
        0.5 * with(&self.log_level) - with(&self.drivers.rate_integral())
    }
}
