//! A step of a path within which σ changes.

use super::euler::Linear;
use super::pieces::Piece;
use super::stepwise::Volatility;
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::{hypot, sqrt};
use crate::traits::dynamics::{IntegralRule, Lopsided};
use crate::traits::one_factor::GaussianTerms;
use crate::traits::steps::Scheme;

pub struct Straddle<'a> {
    pub volatility: Volatility<'a>,
    pub t: f64,
    pub dt: f64,
}

impl Straddle<'_> {
    /// Euler's takes the mean variance.
    pub fn step(&self, scheme: Scheme) -> Linear {
        let kappa = self.volatility.kappa;
        if scheme != Scheme::Exact {
            return Linear { inflow: 0.0, pull: kappa * self.dt, shock: self.euler_shock() };
        }
        let shock = self.pieces().fold(0.0, |spread, Piece { sigma, length, .. }| {
            let added = GaussianTerms { inflow: 0.0, kappa, sigma }.spread_after(length);
            hypot(spread * decay_factor(kappa, length), added)
        });
        Linear { inflow: 0.0, pull: kappa * decay_integral(kappa, self.dt), shock }
    }

    pub fn integral_rule(&self, scheme: Scheme) -> IntegralRule {
        let kappa = self.volatility.kappa;
        if scheme != Scheme::Exact {
            // A market price of risk then adds its multiple of ∫σ to the rate.
            let sigma_integral: f64 = self.pieces().map(|piece| piece.sigma * piece.length).sum();
            let shock = self.euler_shock();
            let rate_share = if shock == 0.0 { 0.0 } else { sigma_integral / shock };
            return IntegralRule { rate_share, ..IntegralRule::trapezoid(self.dt) };
        }
        let noise = self.pieces().fold(Noise::default(), |noise, piece| noise.through(kappa, piece));
        IntegralRule {
            weight: 0.0,
            constant: 0.0,
            residual: noise.second.integral,
            rate_share: noise.first.motion,
            integral_share: noise.second.motion,
            lopsided: Some(Lopsided {
                before: decay_integral(kappa, self.dt),
                rate_normal: noise.first.integral,
            }),
        }
    }

    fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.volatility.pieces_between(self.t, self.t + self.dt)
    }

    fn euler_shock(&self) -> f64 {
        self.pieces().fold(0.0, |shock, piece| hypot(shock, piece.sigma * sqrt(piece.length)))
    }
}

/// What one standard normal adds to the state, to its integral and to the Brownian motion.
#[derive(Clone, Copy, Default)]
struct Effect {
    state: f64,
    integral: f64,
    motion: f64,
}

impl Effect {
    /// Two other independent normals with the same joint effect, of which the second has no `part`: Givens' rotation.
    fn rotated(self, other: Self, part: fn(Self) -> f64) -> (Self, Self) {
        let length = hypot(part(self), part(other));
        if length < f64::MIN_POSITIVE {
            return (self, other);
        }
        let cosine = part(self) / length;
        let sine = part(other) / length;
        let mix = |own: f64, others: f64| Self {
            state: own * self.state + others * other.state,
            integral: own * self.integral + others * other.integral,
            motion: own * self.motion + others * other.motion,
        };
        (mix(cosine, sine), mix(-sine, cosine))
    }
}

/// The noise so far, as two normals of which the second leaves the state alone. Working from the variances instead
/// would cancel when one short piece has most of the noise.
#[derive(Clone, Copy, Default)]
struct Noise {
    first: Effect,
    second: Effect,
}

impl Noise {
    fn through(self, kappa: f64, Piece { sigma, length, .. }: Piece) -> Self {
        let carried = Effect {
            state: self.first.state * decay_factor(kappa, length),
            integral: self.first.integral + self.first.state * decay_integral(kappa, length),
            motion: self.first.motion,
        };
        let terms = GaussianTerms { inflow: 0.0, kappa, sigma };
        let rule = terms.integral_rule(Scheme::Exact, length);
        let spread = terms.spread_after(length);
        let new_first = Effect { state: spread, integral: rule.weight * spread, motion: rule.rate_share };
        let new_second = Effect { state: 0.0, integral: rule.residual, motion: rule.integral_share };

        let (first, left_over) = carried.rotated(new_first, |effect| effect.state);
        let (second, _) = self.second.rotated(left_over, |effect| effect.integral);
        let (second, _) = second.rotated(new_second, |effect| effect.integral);
        Self { first, second }
    }
}
