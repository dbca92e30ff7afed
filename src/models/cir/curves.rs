//! CIR yields and forwards.
//!
//! Let h = ±√(κ² + 2σ²) with the sign of κ, p = (h − κ)/2h, x = hτ and y = p(1 − e⁻ˣ). Then
//! B = (1 − e⁻ˣ)/(h(1 − y)) and ln A = −τ·2κθ/(h + κ)·(1 + ln(1 − y)/(px)). Unlike the textbook form,
//! this has no power 2κθ/σ² and no e^(+hτ), and 0 ≤ p ≤ ½.

use super::Cir;
use crate::math::decay::{Decay, decay};
use crate::math::log::log_tail;
use crate::math::simd::Lanes;
use crate::math::{hypot, ln};
use crate::traits::bonds::Line;
use core::f64::consts::SQRT_2;

#[derive(Clone, Copy)]
pub struct CirCurves {
    pub h: f64,
    pub p: f64,
    /// 2κθ/(h + κ), the long yield when κ ≥ 0.
    pub level: f64,
}

impl CirCurves {
    #[inline(always)]
    pub fn new(&Cir { kappa, theta, sigma }: &Cir) -> Self {
        let size = hypot(kappa, SQRT_2 * sigma);
        if size == 0.0 {
            return Self { h: 0.0, p: 0.0, level: 0.0 };
        }
        let half_sum = 0.5 * size + 0.5 * kappa.abs();
        let p = 0.5 * (sigma / size) * (sigma / half_sum);
        Self { h: if kappa < 0.0 { -size } else { size }, p, level: theta * (kappa.abs() / half_sum) }
    }

    /// For the decay over |h|τ, the factor d in B = lost·d/|h| and dB/dτ = kept·d².
    #[inline(always)]
    pub fn inverse_denominator<L: Lanes>(&self, decay: &Decay<L>) -> L {
        let (fading, lasting) = if self.h < 0.0 { (1.0 - self.p, self.p) } else { (self.p, 1.0 - self.p) };
        L::splat(1.0)
            / L::select(decay.near_zero, (decay.lost * fading).complement(), decay.kept * fading + lasting)
    }

    /// For y ≥ −1.
    #[inline(always)]
    fn moderate_yield<L: Lanes>(&self, decay: Decay<L>) -> Line<L> {
        let y = decay.lost * self.p;
        let level = (decay.mean_lost - y * decay.mean_kept * log_tail(y)) * self.level;
        Line::new(level, decay.mean_kept / y.complement())
    }

    /// With κ < 0, e⁻ˣ overflows while the yield is still finite, so this form uses eˣ.
    #[inline(never)]
    fn explosive_yield(&self, tau: f64) -> Line<f64> {
        let x = self.h * tau;
        let growth = decay(x);
        let mirror = decay(-x);
        let y = self.p * growth.lost;
        if y >= -1.0 {
            return self.moderate_yield(growth);
        }
        let denominator = self.p + (1.0 - self.p) * mirror.kept;
        let log = if y.is_finite() { ln(1.0 - y) } else { ln(denominator) - x };
        Line::new(self.level * (1.0 + log / (self.p * x)), mirror.mean_kept / denominator)
    }

    #[inline(always)]
    pub fn yield_line<L: Lanes>(&self, tau: L) -> Line<L> {
        if self.h >= 0.0 {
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
    pub fn forward_line<L: Lanes>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.h.abs());
        let inverse = self.inverse_denominator(&decay);
        Line::new(decay.lost * inverse * (self.level.abs() * (1.0 - self.p)), decay.kept * inverse * inverse)
    }
}
