//! CIR yields and forwards.
//!
//! Let h = ±√(κ² + 2σ²) with the sign of κ, p = (h − κ)/2h, x = hτ and y = p(1 − e⁻ˣ). Then
//! B = (1 − e⁻ˣ)/(h(1 − y)) and ln A = −τ·2κθ/(h + κ)·(1 + ln(1 − y)/(px)). Unlike the textbook form,
//! this has no power 2κθ/σ² and no e^(+hτ), and 0 ≤ p ≤ ½.

use crate::math::decay::{Decay, decay};
use crate::math::log::log_tail;
use crate::math::real::Real;
use crate::math::simd::Lanes;
use crate::math::{hypot, ln};
use crate::traits::bonds::Line;
use core::f64::consts::SQRT_2;

#[derive(Clone, Copy)]
pub struct CirCurves<R = f64> {
    pub h: R,
    pub p: R,
    /// 2κθ/(h + κ), the long yield when κ ≥ 0.
    pub level: R,
}

impl<R: Real> CirCurves<R> {
    #[inline(always)]
    pub fn new(kappa: R, theta: R, sigma: R) -> Self {
        let size = hypot(kappa, R::constant(SQRT_2) * sigma);
        if size == R::ZERO {
            return Self { h: R::ZERO, p: R::ZERO, level: R::ZERO };
        }
        let half_sum = R::HALF * size + R::HALF * kappa.abs();
        let p = R::HALF * (sigma / size) * (sigma / half_sum);
        Self { h: if kappa < R::ZERO { -size } else { size }, p, level: theta * (kappa.abs() / half_sum) }
    }

    /// For the decay over |h|τ, the factor d in B = lost·d/|h| and dB/dτ = kept·d².
    #[inline(always)]
    pub fn inverse_denominator<L: Lanes<R>>(&self, decay: &Decay<L, R>) -> L {
        let (fading, lasting) =
            if self.h < R::ZERO { (R::ONE - self.p, self.p) } else { (self.p, R::ONE - self.p) };
        // 1 − lost·fading near 0, and otherwise lasting + kept·fading. Choosing first spares half of the work.
        let base = L::select(decay.near_zero, L::splat(R::ONE), L::splat(lasting));
        let weight = L::select(decay.near_zero, -decay.lost, decay.kept);
        L::splat(R::ONE) / (base + weight * fading)
    }

    /// For y ≥ −1.
    #[inline(always)]
    fn moderate_yield<L: Lanes<R>>(&self, decay: Decay<L, R>) -> Line<L> {
        let y = decay.lost * self.p;
        let level = (decay.mean_lost - y * decay.mean_kept * log_tail(y)) * self.level;
        Line::new(level, decay.mean_kept / y.complement())
    }

    /// With κ < 0, e⁻ˣ overflows while the yield is still finite, so this form uses eˣ.
    #[inline(never)]
    fn explosive_yield(&self, tau: R) -> Line<R> {
        let x = self.h * tau;
        let growth = decay(x);
        let mirror = decay(-x);
        let y = self.p * growth.lost;
        if y >= -R::ONE {
            return self.moderate_yield(growth);
        }
        let denominator = self.p + (R::ONE - self.p) * mirror.kept;
        let log = if y > -R::INFINITY { ln(R::ONE - y) } else { ln(denominator) - x };
        Line::new(self.level * (R::ONE + log / (self.p * x)), mirror.mean_kept / denominator)
    }

    #[inline(always)]
    pub fn yield_line<L: Lanes<R>>(&self, tau: L) -> Line<L> {
        if self.h >= R::ZERO {
            return self.moderate_yield(Decay::new(tau * self.h));
        }
        let mut levels = tau;
        let mut slopes = tau;
        for (level, slope) in levels.lanes_mut().iter_mut().zip(slopes.lanes_mut()) {
            Line { level: *level, slope: *slope, .. } = self.explosive_yield(*level);
        }
        Line::new(levels, slopes)
    }

    #[inline(always)]
    pub fn forward_line<L: Lanes<R>>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.h.abs());
        let inverse = self.inverse_denominator(&decay);
        Line::new(
            decay.lost * inverse * (self.level.abs() * (R::ONE - self.p)),
            decay.kept * inverse * inverse,
        )
    }
}
