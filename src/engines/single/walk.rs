//! Where paths in single precision have got to.

use crate::math::simd::Lanes;
use crate::process::euler::{EulerStep, Linear};

/// A path in each lane.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Walk<L> {
    pub state: L,
    /// What rounding dropped from the state. It joins the next step, or a drift below the last bit would be lost.
    pub carry: L,
}

impl<L: Lanes<f32>> Walk<L> {
    #[inline(always)]
    pub fn starting_at(r: f32) -> Self {
        Self { state: L::splat(r), carry: L::splat(0.0) }
    }

    #[inline(always)]
    pub fn next<S: EulerStep<f32>>(self, terms: &Linear<f32>, normals: L) -> Self {
        let r = S::rate_of(self.state);
        self.moved(terms, r, S::noise(normals * terms.shock, r))
    }

    /// After a step from the rate `r`.
    #[inline(always)]
    pub fn moved(self, terms: &Linear<f32>, r: L, noise: L) -> Self {
        let change = (self.carry + noise) + terms.inflow - r * terms.pull;
        let state = self.state + change;
        Self { state, carry: change - (state - self.state) }
    }
}
