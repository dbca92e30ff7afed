//! One step of each scheme, at any width.

use super::walker::Tile;
use crate::math::decay::{decay, decay_integral};
use crate::math::exp::exp_lanes;
use crate::math::log::power;
use crate::math::simd::Lanes;
use crate::math::simd::block::{BlockKernel, rows};
use crate::math::special::normal;
use crate::math::{ln, sqrt};
use crate::random::gamma::noncentral_gamma;
use crate::{BdfsParameters, Result};

/// A step of a one-factor model.
pub trait Step: Copy {
    fn next<L: Lanes>(&self, state: L, normal: L) -> L;

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state
    }

    fn apply(self, tile: &mut Tile) -> Result<()> {
        tile.shape.run(Advance { step: self, state: tile.state[0], plane: tile.planes[0] });
        Ok(())
    }
}

struct Advance<'a, S> {
    step: S,
    state: &'a mut [f64],
    plane: &'a mut [f64],
}

impl<S: Step> BlockKernel for Advance<'_, S> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let [saved, ..] = rows::<L, N>(self.state) else { return };
        let mut state = *saved;
        for row in rows::<L, N>(self.plane) {
            for (state, cell) in state.iter_mut().zip(row) {
                *state = self.step.next(*state, *cell);
                *cell = self.step.rate(*state);
            }
        }
        *saved = state;
    }
}

/// dr = (inflow − κr)dt + σ·(something) dW, and how far it gets in one step.
#[derive(Clone, Copy)]
pub struct Linear {
    pub inflow: f64,
    pub pull: f64,
    pub shock: f64,
}

impl Linear {
    #[inline(never)]
    pub fn euler(inflow: f64, kappa: f64, sigma: f64, dt: f64) -> Self {
        Self { inflow: inflow * dt, pull: kappa * dt, shock: sigma * sqrt(dt) }
    }

    /// The exact mean, and for a Gaussian model the exact spread.
    #[inline(never)]
    pub fn exact(inflow: f64, kappa: f64, sigma: f64, dt: f64) -> Self {
        let span = decay_integral(kappa, dt);
        Self {
            inflow: inflow * span,
            pull: kappa * span,
            shock: sigma * sqrt(decay_integral(2.0 * kappa, dt)),
        }
    }

    #[inline(always)]
    fn moved<L: Lanes>(&self, state: L, r: L, noise: L) -> L {
        (state + (noise + self.inflow)) - r * self.pull
    }
}

impl Step for Linear {
    #[inline(always)]
    fn next<L: Lanes>(&self, r: L, normal: L) -> L {
        self.moved(r, r, normal * self.shock)
    }
}

/// Euler for CIR with full truncation: only what is used and reported is floored. Flooring the state
/// itself would push it upwards.
#[derive(Clone, Copy)]
pub struct SquareRoot(pub Linear);

impl Step for SquareRoot {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        self.0.moved(state, r, normal * self.0.shock * r.sqrt())
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state.at_least(0.0)
    }
}

/// The same for r^γ. For γ > 1 plain Euler overflows now and then at any step size, so one step's standard
/// deviation is held to half the rate. That binds only far out, and ever further as the step shrinks.
#[derive(Clone, Copy)]
pub struct Elastic(pub Linear, pub f64);

impl Step for Elastic {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        let (spread, cap) = (power(r, self.1) * self.0.shock, r * 0.5);
        self.0.moved(
            state,
            r,
            normal * if self.1 > 1.0 { L::select(cap.less(spread), cap, spread) } else { spread },
        )
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state.at_least(0.0)
    }
}

/// Euler with the variance c·r + d, fully truncated where that reaches 0.
#[derive(Clone, Copy)]
pub struct AffineEuler {
    pub drift: Linear,
    pub c: f64,
    pub d: f64,
}

impl Step for AffineEuler {
    #[inline(always)]
    fn next<L: Lanes>(&self, state: L, normal: L) -> L {
        let r = self.rate(state);
        self.drift.moved(state, r, normal * self.drift.shock * (r * self.c + self.d).at_least(0.0).sqrt())
    }

    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        L::select((state * self.c + self.d).less(L::splat(0.0)), L::splat(0.0 - self.d / self.c), state)
    }
}

/// Dothan's exact step: the log of the rate moves by `drift` + `shock`·normal.
#[derive(Clone, Copy)]
pub struct Geometric {
    pub drift: f64,
    pub shock: f64,
}

impl Step for Geometric {
    #[inline(always)]
    fn next<L: Lanes>(&self, r: L, normal: L) -> L {
        r * exp_lanes(normal * self.shock + self.drift)
    }
}

/// CIR's transition over a step, drawn exactly or by Andersen's quadratic-exponential scheme.
#[derive(Clone, Copy)]
pub struct ChiSquaredStep {
    pub inflow: f64,
    kept: f64,
    pub scale: f64,
    pub exact: bool,
}

/// What QE matches.
#[derive(Clone, Copy)]
pub struct StepMoments {
    /// The part of the mean that is owed to the rate before the step.
    pub remembered: f64,
    pub mean: f64,
    /// The variance over the squared mean.
    pub psi: f64,
}

impl StepMoments {
    /// Whether the step goes to its mean.
    #[inline(always)]
    pub fn is_certain(&self) -> bool {
        !(1e-40..1e300).contains(&self.psi)
    }
}

/// The law of a QE draw, over its mean.
#[derive(Clone, Copy)]
pub enum Branch {
    /// (`centre` + `slope`·normal)²
    Quadratic { centre: f64, slope: f64 },
    /// Exponential with the probability `positive`, and otherwise 0.
    Exponential { positive: f64 },
}

impl Branch {
    #[inline(always)]
    pub fn new(psi: f64) -> Self {
        if psi <= 1.5 {
            let share = sqrt(1.0 - 0.5 * psi);
            Self::Quadratic { centre: sqrt(share), slope: sqrt(0.5 * psi / (1.0 + share)) }
        } else {
            Self::Exponential { positive: 2.0 / (psi + 1.0) }
        }
    }

    pub fn has_atom(self) -> bool {
        matches!(self, Self::Exponential { .. })
    }
}

impl ChiSquaredStep {
    #[cfg_attr(compact, inline(always))]
    pub fn new(inflow: f64, kappa: f64, sigma: f64, dt: f64, exact: bool) -> Self {
        let span = decay_integral(kappa, dt);
        Self { inflow: inflow * span, kept: decay(kappa * dt).kept, scale: 0.5 * sigma * sigma * span, exact }
    }

    /// Each draw branches, so this goes lane by lane.
    pub fn apply(self, tile: &mut Tile) -> Result<()> {
        for row in tile.planes[0].chunks_mut(tile.shape.width()) {
            for (r, cell) in tile.state[0].iter_mut().zip(row).take(tile.paths) {
                *r = self.next(*r, *cell);
                *cell = *r;
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub fn moments(&self, r: f64) -> StepMoments {
        let remembered = r * self.kept;
        let mean = self.inflow + remembered;
        StepMoments { remembered, mean, psi: self.scale / mean * (1.0 + remembered / mean) }
    }

    #[inline(always)]
    pub fn next(&self, r: f64, z: f64) -> f64 {
        let moments @ StepMoments { remembered, mean, psi } = self.moments(r);
        if moments.is_certain() {
            return mean;
        }
        if self.exact {
            return self.scale * noncentral_gamma(self.inflow / self.scale, remembered / self.scale, z);
        }
        match Branch::new(psi) {
            Branch::Quadratic { centre, slope } => {
                let root = centre + z * slope;
                mean * root * root
            }
            Branch::Exponential { positive } => {
                (mean / positive * ln(positive / normal::cdf(-z))).at_least(0.0)
            }
        }
    }
}

/// Euler for BDFS, with the variance fully truncated.
pub struct BdfsEuler<'a, 'b> {
    pub parameters: BdfsParameters,
    pub dt: f64,
    pub tile: &'a mut Tile<'b>,
}

impl BlockKernel for BdfsEuler<'_, '_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let (BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta }, dt) = (self.parameters, self.dt);
        let ([r, v, m], [first, second, third]) = (&mut self.tile.state, &mut self.tile.planes);
        let ([r, ..], [v, ..], [m, ..]) = (rows::<L, N>(r), rows::<L, N>(v), rows::<L, N>(m)) else { return };
        let mean_shock = eta * sqrt(dt);
        for ((z1, z2), z3) in
            rows::<L, N>(first).iter_mut().zip(rows::<L, N>(second)).zip(rows::<L, N>(third))
        {
            for i in 0..N {
                let variance = v[i].at_least(0.0);
                let spread = (variance * dt).sqrt();
                let shared = spread * z2[i] * lambda;
                r[i] = r[i] + (m[i] - r[i]) * (alpha * dt) + spread * z1[i] + shared * rho;
                v[i] = v[i] + (L::splat(omega) - variance) * (k * dt) + shared;
                m[i] = m[i] + (L::splat(nu) - m[i]) * (beta * dt) + z3[i] * mean_shock;
                z1[i] = r[i];
            }
        }
    }
}
