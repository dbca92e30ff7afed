//! The levels that fit a lognormal rate to its curve. Each half of a step gets the one at which the grid's bond is the
//! curve's. Undoing a half step would find the same level, so the splitting keeps its symmetry and its order.

use super::mesh::Mesh;
use crate::check;
use crate::engines::pde::tridiagonal::Node;
use crate::error::{Error, Result};
use crate::math::decay::Decay;
use crate::math::exp::exp_lanes;
use crate::math::roots::increasing_root;
use crate::math::rows::{at, dot, fill, set_at, take, update};
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::{Extremes, exp};
use crate::process::fitted_lognormal::FittedLognormal;
use crate::stored::{Double, Stored, value_at};

/// Of a bond's miss, as a share of the interest over half a step. Newton's next step leaves its square.
const TOLERANCE: f64 = 1e-6;
/// Keeps a state's growth finite. No rate so high has any weight.
const MOST_GROWTH: f64 = 1e200;

/// What is fitted.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub rates: FittedLognormal<'a>,
    /// Added to the curve's forwards.
    pub rise: f64,
    /// No rate is more than this above the forward.
    pub ceiling: f64,
}

pub struct Levels<'a> {
    target: Target<'a>,
    /// e^(σy) at each node.
    growths: &'a mut [Double],
    slopes: &'a mut [Double],
    /// The level over each half. Those of step `n` are `2n` and `2n + 1`.
    of_halves: &'a mut [Double],
    /// The level at the instant of each point, at which the mean rate is the forward.
    at_points: &'a mut [Double],
}

impl<'a> Levels<'a> {
    pub const fn workspace_len(nodes: usize, points: usize) -> usize {
        2 * nodes + 3 * points
    }

    pub fn new<'w: 'a>(
        target: Target<'a>,
        nodes: &[Node],
        mesh: &Mesh,
        workspace: &mut &'w mut [Double],
    ) -> Result<Self> {
        let growths = take(workspace, nodes.len())?;
        for (growth, node) in growths.iter_mut().zip(nodes) {
            growth.set(exp(target.rates.sigma * node.x).smaller(MOST_GROWTH));
        }
        let slopes = take(workspace, nodes.len())?;
        let of_halves = take(workspace, 2 * mesh.last())?;
        let at_points = take(workspace, mesh.last() + 1)?;
        fill(of_halves, 1.0);
        fill(at_points, 1.0);
        Ok(Self { target, growths, slopes, of_halves, at_points })
    }

    fn half(&self, mesh: &Mesh, number: usize) -> Half {
        let Target { rates, rise, ceiling } = self.target;
        let start = mesh.time(number / 2);
        let length = 0.5 * (mesh.time(number / 2 + 1) - start);
        let from = if number.is_multiple_of(2) { start } else { start + length };
        let forward = rates.curve.mean_forward(from, length) + rise;
        Half { length, forward, height: forward + rates.shift, level: at(self.of_halves, number), ceiling }
    }

    /// Finds the level of a half, from the price of each state at its start. It writes over `spare`.
    pub fn fit(&mut self, mesh: &Mesh, number: usize, states: &[Double], spare: &mut [Double]) -> Result<()> {
        let mut half = self.half(mesh, number);
        let earlier = |back: usize| value_at(self.of_halves, number.wrapping_sub(back)).unwrap_or(1.0);
        // The same half of the step before moved by about as much.
        let guess = earlier(1) * (earlier(2) / earlier(3));
        let interest = half.length * check::positive(half.height, Error::ForwardBelowShift)?;
        let tolerance = TOLERANCE * interest.smaller(1.0);
        let level = increasing_root((f64::MIN_POSITIVE, f64::MAX), guess, tolerance, &mut |level| {
            half.level = level;
            Level::best().run(Losses { half, growths: self.growths, losses: spare, slopes: self.slopes });
            let miss = dot(states, spare);
            (miss, level - miss / (interest * dot(states, self.slopes)))
        })?;
        set_at(self.of_halves, number, level);
        Ok(())
    }

    /// Takes each state's share of the bond at a point of the mesh.
    pub fn reach(&mut self, index: usize, shares: &[Double]) {
        set_at(self.at_points, index, 1.0 / dot(shares, self.growths));
    }

    pub fn at_point(&self, index: usize) -> f64 {
        at(self.at_points, index)
    }

    /// Writes each node's discount factor over a half, to this power.
    pub fn write_factors(&self, mesh: &Mesh, number: usize, power: f64, factors: &mut [Double]) {
        Level::best().run(Factors { half: self.half(mesh, number), power, growths: self.growths, factors });
    }

    /// Grows each value for so many `years` at its node's rate less the forward, at a point after the first.
    pub fn scale_by_rate(&self, mesh: &Mesh, index: usize, years: f64, row: &mut [Double]) {
        let half = Half { level: self.at_point(index), ..self.half(mesh, (2 * index).saturating_sub(1)) };
        update(row, self.growths, |value, growth| value * (1.0 + years * half.excess(growth)));
    }
}

/// Half of a step.
#[derive(Clone, Copy)]
struct Half {
    length: f64,
    /// The curve's mean forward over it, and that forward's height above the floor.
    forward: f64,
    height: f64,
    level: f64,
    ceiling: f64,
}

impl Half {
    /// The rate less the forward.
    #[inline(always)]
    fn excess<L: Lanes>(&self, growth: L) -> L {
        ((growth * self.level - 1.0) * self.height).at_most(self.ceiling)
    }
}

/// What each state loses over a half, beyond what the forward would take; and how that grows with the level.
struct Losses<'a> {
    half: Half,
    growths: &'a [Double],
    losses: &'a mut [Double],
    slopes: &'a mut [Double],
}

impl Losses<'_> {
    /// Does the whole vectors, and leaves the rest.
    #[inline(always)]
    fn run_whole<L: Lanes>(self) -> Self {
        let Self { half, growths, losses, slopes } = self;
        let mut growths = growths.chunks_exact(L::WIDTH);
        let mut losses = losses.chunks_exact_mut(L::WIDTH);
        let mut slopes = slopes.chunks_exact_mut(L::WIDTH);
        for ((growths, losses), slopes) in (&mut growths).zip(&mut losses).zip(&mut slopes) {
            let growth = L::load(growths);
            let excess = half.excess(growth);
            let decay = Decay::new(excess * half.length);
            decay.lost.store(losses);
            L::select(excess.less(L::splat(half.ceiling)), growth * decay.kept, L::splat(0.0)).store(slopes);
        }
        Self {
            half,
            growths: growths.remainder(),
            losses: losses.into_remainder(),
            slopes: slopes.into_remainder(),
        }
    }
}

impl Kernel for Losses<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        self.run_whole::<L>().run_whole::<f64>();
    }
}

struct Factors<'a> {
    half: Half,
    power: f64,
    growths: &'a [Double],
    factors: &'a mut [Double],
}

impl Factors<'_> {
    /// Does the whole vectors, and leaves the rest.
    #[inline(always)]
    fn run_whole<L: Lanes>(self) -> Self {
        let Self { half, power, growths, factors } = self;
        let mut growths = growths.chunks_exact(L::WIDTH);
        let mut factors = factors.chunks_exact_mut(L::WIDTH);
        for (growths, factors) in (&mut growths).zip(&mut factors) {
            let rate = half.excess(L::load(growths)) + half.forward;
            exp_lanes(rate * (-power * half.length)).store(factors);
        }
        Self { half, power, growths: growths.remainder(), factors: factors.into_remainder() }
    }
}

impl Kernel for Factors<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        self.run_whole::<L>().run_whole::<f64>();
    }
}
