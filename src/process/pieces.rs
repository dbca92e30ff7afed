//! The pieces of a stepwise σ: which one a time is in, and sums over them.

use super::passage::Passage;
use super::stepwise::Volatility;
use crate::math::decay::{decay, decay_integral, decay_integral_slope};
use crate::math::{Extremes, exp, square};
use crate::stored::{Stored, value_at};
use crate::traits::one_factor::GaussianTerms;
use crate::traits::steps::{Bookmark, SecondMoments};

/// The part of a piece that lies within some span of time.
#[derive(Clone, Copy)]
pub struct Piece {
    pub sigma: f64,
    pub length: f64,
    /// From its end to that of the span.
    pub rest: f64,
}

/// The derivatives of the state's variance by κ, and by a move of every σ by the same amount.
pub struct VarianceSlopes {
    pub by_kappa: f64,
    pub by_sigma: f64,
}

impl Volatility<'_> {
    /// The number of the piece that holds just after `t`.
    pub fn piece_at(&self, t: f64) -> usize {
        self.breaks.partition_point(|at| at.get() - self.date <= t)
    }

    pub fn end_of(&self, piece: usize) -> f64 {
        value_at(self.breaks, piece).map_or(f64::INFINITY, |at| at - self.date)
    }

    pub fn terms_of(&self, piece: usize) -> GaussianTerms {
        // The caller's σ may be −0.
        let sigma = value_at(self.sigmas, piece).unwrap_or(self.last).abs();
        GaussianTerms { inflow: 0.0, kappa: self.kappa, sigma }
    }

    /// The last break before `t`, or 0.
    pub fn break_before(&self, t: f64) -> f64 {
        let earlier = self.breaks.partition_point(|at| at.get() - self.date < t);
        earlier.checked_sub(1).map_or(0.0, |piece| self.end_of(piece).larger(0.0))
    }

    pub fn pieces_between(&self, from: f64, to: f64) -> impl Iterator<Item = Piece> {
        let mut start = from;
        (self.piece_at(from)..self.breaks.len() + 1).map_while(move |piece| {
            let end = self.end_of(piece).smaller(to);
            let part = Piece { sigma: self.terms_of(piece).sigma, length: end - start, rest: to - end };
            let is_within = start < to;
            start = end;
            is_within.then_some(part)
        })
    }

    /// Of the variance from 0 to `t`.
    pub fn variance_slopes(&self, t: f64) -> VarianceSlopes {
        let rate = 2.0 * self.kappa;
        let mut slopes = VarianceSlopes { by_kappa: 0.0, by_sigma: 0.0 };
        for Piece { sigma, length, rest } in self.pieces_between(0.0, t).filter(|piece| piece.sigma != 0.0) {
            let weight = 2.0 * sigma * exp(-rate * rest);
            let span = decay_integral(rate, length);
            slopes.by_kappa += weight * (decay_integral_slope(rate, length) - rest * span) * sigma;
            slopes.by_sigma += weight * span;
        }
        slopes
    }

    /// The way from 0 to `t`, for a date of 0. It carries on from the last break that `bookmark` has seen, which
    /// changes no bit and spares a path from summing all earlier pieces at each of its times.
    pub fn reach(&self, t: f64, bookmark: &mut Bookmark) -> Reached {
        let start_of = |piece: usize| piece.checked_sub(1).map_or(0.0, |earlier| self.end_of(earlier));
        if t <= start_of(bookmark.piece) {
            *bookmark = Bookmark::START;
        }
        loop {
            let Bookmark { piece, moments } = *bookmark;
            let end = self.end_of(piece).smaller(t);
            let reached =
                Reached { at_break: moments, terms: self.terms_of(piece), since: end - start_of(piece) };
            if end >= t || piece >= self.breaks.len() {
                return reached;
            }
            *bookmark = Bookmark { piece: piece + 1, moments: reached.moments() };
        }
    }
}

/// A time, as the last break before it and the span since.
pub struct Reached {
    at_break: SecondMoments,
    terms: GaussianTerms,
    since: f64,
}

impl Reached {
    pub fn moments(&self) -> SecondMoments {
        Passage::constant(self.terms, self.since).carry(self.at_break)
    }

    /// One of the moments, for less work.
    pub fn variance(&self) -> f64 {
        let decay = decay(2.0 * self.terms.kappa * self.since);
        let sigma = self.terms.sigma;
        self.at_break.variance * decay.kept + sigma * (self.since * decay.mean_kept) * sigma
    }

    /// Likewise.
    pub fn covariance(&self) -> f64 {
        let decay = decay(self.terms.kappa * self.since);
        let loading = self.since * decay.mean_kept;
        let carried = self.at_break.covariance + loading * self.at_break.variance;
        carried * decay.kept + 0.5 * square(self.terms.sigma * loading)
    }
}
