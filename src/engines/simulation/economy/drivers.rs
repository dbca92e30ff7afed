//! The Gaussian processes of an economy, which are its rates' factors and its indices, and their covariances.

use super::correlations::{MAX_INDICES, ROUNDING};
use super::description::{Column, ColumnKind, Economy};
use crate::certain::certain_index;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::basis::{Vector, scaled, shortest_solution};
use crate::math::matrix::dot;
use crate::process::overlap::Response;
use crate::process::shocks::{MAX_GAUSSIAN, RateShocks};
use crate::process::stepwise::Volatility;

/// Two factors' motions that differ by less than this are one.
const LEAST_ANGLE: f64 = 1e-7;

/// One process at the end of a span, or its integral over the span, given all before it.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub response: Response<'a>,
    /// Its motion's correlations with those of the rates' normals.
    pub motion: Vector,
    /// `None` for the rates' own.
    index: Option<usize>,
    weight: f64,
}

/// A sum of terms.
#[derive(Clone, Copy)]
pub struct Sum<'a>([Option<Term<'a>>; 1 + 2 * MAX_GAUSSIAN]);

impl<'a> Sum<'a> {
    pub fn of(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        let mut sum = Self([None; 1 + 2 * MAX_GAUSSIAN]);
        sum.0.iter_mut().zip(terms).for_each(|(slot, term)| *slot = Some(term));
        sum
    }
}

impl Term<'_> {
    pub fn times(self, factor: f64) -> Self {
        Self { weight: self.weight * factor, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Span {
    pub t: f64,
    pub dt: f64,
}

impl Span {
    pub const fn until(t: f64) -> Self {
        Self { t: 0.0, dt: t }
    }
}

pub struct Drivers<'a> {
    pub rates: RateShocks<'a>,
    pub economy: &'a Economy<'a>,
    /// As [`Term::motion`], for each index.
    motions: [Vector; MAX_INDICES],
}

impl<'a> Drivers<'a> {
    pub fn new(rates: RateShocks<'a>, economy: &'a Economy<'a>) -> Result<Self> {
        let correlations = &economy.correlations;
        let mut motions = [[0.0; 3]; MAX_INDICES];
        let each = motions.iter_mut().take(economy.indices().len()).enumerate();
        if correlations.rate_rows == 1 {
            each.for_each(|(index, motion)| *motion = scaled(rates.motion, correlations.with_rate(0, index)));
            return Ok(Self { rates, economy, motions });
        }
        let [Some(first), Some(second)] = rates.factors else { return Err(Error::BadCorrelations) };
        let miss = dot(&first.motion, &second.motion) - correlations.entry(0, 1);
        check::require(miss.abs() <= ROUNDING, Error::FactorCorrelation)?;
        for (index, motion) in each {
            let given = [correlations.with_rate(0, index), correlations.with_rate(1, index), 0.0];
            *motion = shortest_solution([first.motion, second.motion, [0.0; 3]], given, LEAST_ANGLE);
        }
        Ok(Self { rates, economy, motions })
    }

    pub fn column(&self, Column { index, kind }: Column) -> Term<'a> {
        let volatility = self.economy.index(index).volatility;
        let response = Response { volatility, is_integral: kind == ColumnKind::PriceLevel };
        Term {
            response,
            motion: self.motions[certain_index(index, MAX_INDICES)],
            index: Some(index),
            weight: 1.0,
        }
    }

    /// The rates' Gaussian factors, or their integrals.
    pub fn factors(&self, is_integral: bool) -> impl Iterator<Item = Term<'a>> + use<'a> {
        self.rates.factors.into_iter().flatten().map(move |factor| Term {
            response: Response { volatility: factor.volatility, is_integral },
            motion: factor.motion,
            index: None,
            weight: 1.0,
        })
    }

    /// The Gaussian part of the short rate, and that of its integral.
    pub fn rate(&self) -> Sum<'a> {
        Sum::of(self.factors(false))
    }

    pub fn rate_integral(&self) -> Sum<'a> {
        Sum::of(self.factors(true))
    }

    /// Whether the Gaussian factors are all that this index is correlated with in the rates.
    pub fn knows_covariances(&self, index: usize) -> bool {
        self.factors(false).next().is_some() || self.motions[certain_index(index, MAX_INDICES)] == [0.0; 3]
    }

    pub fn correlation(&self, first: &Term, second: &Term) -> f64 {
        match (first.index, second.index) {
            (Some(first), Some(second)) => self.economy.correlations.of_indices(first, second),
            _ => dot(&first.motion, &second.motion),
        }
    }

    pub fn covariance(&self, first: &Term, second: &Term, Span { t, dt }: Span) -> f64 {
        let weight = first.weight * second.weight * self.correlation(first, second);
        if weight == 0.0 { 0.0 } else { weight * first.response.covariance(&second.response, t, dt) }
    }

    #[inline(never)]
    pub fn covariance_of_sums(&self, first: &Sum, second: &Sum, span: Span) -> f64 {
        let mut total = 0.0;
        for own in first.0.iter().flatten() {
            for other in second.0.iter().flatten() {
                total += self.covariance(own, other, span);
            }
        }
        total
    }

    /// The first time after `t` at which any σ changes.
    pub fn next_change(&self, t: f64) -> f64 {
        let of_rates = self.rates.factors.iter().flatten().map(|factor| &factor.volatility);
        let of_indices = self.economy.indices().iter().map(|index| &index.volatility);
        let change = |volatility: &Volatility| volatility.end_of(volatility.piece_at(t));
        of_rates.chain(of_indices).map(change).fold(f64::INFINITY, Extremes::smaller)
    }
}
