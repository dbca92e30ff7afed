//! Steps of a square-root process that follow its noncentral χ² law.

use crate::certain::impossible;
use crate::error::Result;
use crate::math::decay::{decay, decay_integral};
use crate::math::log::ln_lanes;
use crate::math::simd::Lanes;
use crate::math::simd::block::RowKernel;
use crate::math::special::normal;
use crate::math::{Extremes, ln, sqrt};
use crate::random::gamma::{Seeding, noncentral_gamma};
use crate::random::gamma_lanes::NoncentralGamma;
use crate::traits::steps::Scheme;
use crate::traits::tile::Tile;
use core::ops::Range;

/// Below this range of ψ the noise is far under the mean's rounding, and above it the mean is all but 0.
const NOISY_PSI: Range<f64> = 1e-40..1e300;
/// QE's quadratic branch can match ψ up to 2, and its exponential one from 1. Andersen switches half-way.
const SWITCHING_PSI: f64 = 1.5;

/// The transition over a step, drawn exactly or by Andersen's quadratic-exponential scheme.
#[derive(Clone, Copy)]
pub struct ChiSquaredStep {
    pub inflow: f64,
    kept: f64,
    pub scale: f64,
    /// `None` for QE.
    pub exact: Option<Seeding>,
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
        !NOISY_PSI.contains(&self.psi)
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
        if psi <= SWITCHING_PSI {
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
    pub fn new(inflow: f64, kappa: f64, sigma: f64, dt: f64, scheme: Scheme) -> Self {
        let exact = match scheme {
            Scheme::Exact => Some(Seeding::NormalAndShift),
            Scheme::SmoothExact => Some(Seeding::NormalAlone),
            _ => None,
        };
        let span = decay_integral(kappa, dt);
        Self { inflow: inflow * span, kept: decay(kappa * dt).kept, scale: 0.5 * sigma * sigma * span, exact }
    }

    pub fn apply(self, tile: &mut Tile) -> Result<()> {
        let [rates, ..] = &mut tile.state;
        if tile.shape.width() > 1
            && let Some(method) = self.in_lanes()
        {
            tile.shape.run(InLanes { step: self, method, rates, plane: tile.planes.rates() });
            return Ok(());
        }
        for row in tile.planes.rates().chunks_mut(tile.shape.width()) {
            for (r, cell) in rates.iter_mut().zip(row).take(tile.paths) {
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
        if let Some(seeding) = self.exact {
            return self.scale
                * noncentral_gamma(self.inflow / self.scale, remembered / self.scale, z, seeding);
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

/// What has a form in lanes.
#[derive(Clone, Copy)]
enum Method {
    QuadraticExponential,
    Exact(NoncentralGamma),
}

impl ChiSquaredStep {
    fn in_lanes(&self) -> Option<Method> {
        match self.exact {
            None => Some(Method::QuadraticExponential),
            Some(Seeding::NormalAlone) => NoncentralGamma::new(self.inflow / self.scale).map(Method::Exact),
            Some(Seeding::NormalAndShift) => None,
        }
    }

    /// Takes the step again in each lane whose bit is not set in `done`.
    #[inline(never)]
    fn redo_others(&self, done: u32, rates: &[f64], normals: &[f64], reached: &mut [f64]) {
        for (lane, ((r, normal), reached)) in rates.iter().zip(normals).zip(reached).enumerate() {
            if done >> lane & 1 == 0 {
                *reached = self.next(*r, *normal);
            }
        }
    }
}

/// [`ChiSquaredStep::next`] for whole rows, to the bit.
struct InLanes<'a> {
    step: ChiSquaredStep,
    method: Method,
    rates: &'a mut [f64],
    plane: &'a mut [f64],
}

impl RowKernel for InLanes<'_> {
    #[inline(always)]
    fn run<R: Lanes>(self) {
        let Self { step, method, rates, plane } = self;
        let [rates, ..] = R::vectors_mut(rates) else { return impossible() };
        let scale = R::splat(step.scale);
        // ψ lies between scale/mean and twice that, so a mean between these is surely not certain.
        let least_mean = R::splat((step.scale * (4.0 / NOISY_PSI.end)).larger(f64::MIN_POSITIVE));
        let most_mean = R::splat(step.scale * (0.25 / NOISY_PSI.start));
        for normals in R::vectors_mut(plane) {
            let remembered = *rates * step.kept;
            let mean = remembered + step.inflow;
            let mut reached = match method {
                Method::Exact(law) => law.sample(remembered / scale, *normals) * scale,
                Method::QuadraticExponential => {
                    quadratic_exponential(mean, scale / mean * (remembered / mean + 1.0), *normals)
                }
            };
            let noisy = R::mask_bits(least_mean.less(mean)) & R::mask_bits(mean.less(most_mean));
            if noisy != R::EVERY_LANE {
                step.redo_others(noisy, rates.lanes(), normals.lanes(), reached.lanes_mut());
            }
            *rates = reached;
            *normals = reached;
        }
    }
}

#[inline(always)]
fn quadratic_exponential<L: Lanes>(mean: L, psi: L, z: L) -> L {
    let has_atom = L::splat(SWITCHING_PSI).less(psi);
    let mut quadratic = mean;
    if !L::all(has_atom) {
        let half_psi = psi.at_most(SWITCHING_PSI) * 0.5;
        let share = half_psi.complement().sqrt();
        let root = share.sqrt() + z * (half_psi / (share + 1.0)).sqrt();
        quadratic = mean * root * root;
    }
    if !L::any(has_atom) {
        return quadratic;
    }
    let positive = L::splat(2.0) / (psi + 1.0);
    let ratio = positive / normal::cdf_lanes(-z);
    // Only a caller's own normal can be so far out that its tail is 0.
    let log = L::select(ratio.finite(), ln_lanes(ratio), ratio);
    L::select(has_atom, (mean / positive * log).at_least(0.0), quadratic)
}
