//! The law of one exact or QE step of CIR, and its likelihood ratio against another.

use crate::error::Result;
use crate::math::roots::increasing_root;
use crate::math::special::noncentral::Noncentral;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, ln_1p, sqrt, square};
use crate::process::chi_squared_step::{Branch, ChiSquaredStep, StepMoments};

/// Below this ψ a step's noise is under 1e-10 of the rate, and rounding would show in its likelihood.
const LEAST_PSI: f64 = 1e-20;
/// Below this share of its scale an exact draw may have underflowed, and its ratio is the limit at 0.
const LEAST_VALUE: f64 = 1e-200;
/// No probability that a double can hold lies this many standard deviations out.
const NORMAL_REACH: f64 = 40.0;
/// How well two ranks must agree. The Newton step that follows takes them to rounding.
const RANK_TOLERANCE: f64 = 1e-9;

pub enum StepLaw {
    /// It has no noise, or too little to weigh.
    Certain,
    Exact(ScaledGamma),
    QuadraticExponential {
        mean: f64,
        branch: Branch,
    },
}

/// `scale` times a [`Noncentral`] variate.
pub struct ScaledGamma {
    shape: f64,
    shift: f64,
    scale: f64,
    mean: f64,
}

impl ScaledGamma {
    fn log_density(&self, x: f64) -> f64 {
        let Self { shape, shift, scale, mean } = *self;
        Noncentral { shape, shift, value: x / scale, gap: (mean - x) / scale }.log_density() - ln(scale)
    }

    /// The log of P(X ≤ x) as x falls to 0, but for a term that depends only on x and the shape, which both
    /// measures share. At shape 0 it is the atom's.
    fn log_mass_near_zero(&self) -> f64 {
        -self.shift - self.shape * ln(self.scale)
    }
}

impl StepLaw {
    /// Of a step from the rate `r`.
    pub fn new(step: &ChiSquaredStep, r: f64) -> Self {
        let moments @ StepMoments { remembered, mean, psi } = step.moments(r);
        if moments.is_certain() || psi < LEAST_PSI {
            Self::Certain
        } else if step.exact.is_some() {
            let scale = step.scale;
            Self::Exact(ScaledGamma { shape: step.inflow / scale, shift: remembered / scale, scale, mean })
        } else {
            Self::QuadraticExponential { mean, branch: Branch::new(psi) }
        }
    }

    /// The log of this law's likelihood at `x` over that of `drawn`, if each can reach all that the other can.
    pub fn log_ratio(&self, drawn: &Self, x: f64) -> Option<f64> {
        match (self, drawn) {
            (Self::Exact(this), Self::Exact(drawn)) if x <= LEAST_VALUE * drawn.scale => {
                Some(this.log_mass_near_zero() - drawn.log_mass_near_zero())
            }
            (Self::Exact(this), Self::Exact(drawn)) => Some(this.log_density(x) - drawn.log_density(x)),
            (
                &Self::QuadraticExponential { mean, branch },
                &Self::QuadraticExponential { mean: drawn_mean, branch: drawn_branch },
            ) if branch.has_atom() == drawn_branch.has_atom() => {
                Some(log_likelihood(mean, branch, x) - log_likelihood(drawn_mean, drawn_branch, x))
            }
            _ => None,
        }
    }

    /// The standard normal that takes this law to the quantile to which `z` takes `drawn`. That keeps two
    /// draws as close as their laws allow. It differs from `z` only across QE's branches, one of which folds
    /// its normal by squaring it.
    pub fn normal_of_same_rank(&self, drawn: &Self, z: f64) -> Result<f64> {
        match (self.fold(), drawn.fold()) {
            (None, Some(fold)) if self.has_atom() => {
                let upper = folded_tail(fold, (z + fold).abs());
                Ok(-normal::quantile(upper.larger(f64::MIN_POSITIVE).smaller(1f64.next_down())))
            }
            (Some(fold), None) if drawn.has_atom() => {
                let upper = normal::cdf(-z);
                let size =
                    increasing_root((0.0, fold + NORMAL_REACH), fold + z, RANK_TOLERANCE, &mut |size| {
                        let miss = upper - folded_tail(fold, size);
                        (miss, size - miss / (normal::density(size - fold) + normal::density(size + fold)))
                    })?;
                Ok(size - fold)
            }
            _ => Ok(z),
        }
    }

    fn has_atom(&self) -> bool {
        matches!(self, Self::QuadraticExponential { branch, .. } if branch.has_atom())
    }

    /// In QE's quadratic branch a draw grows with |normal + fold|.
    fn fold(&self) -> Option<f64> {
        match self {
            Self::QuadraticExponential { branch: Branch::Quadratic { centre, slope }, .. } => {
                Some(centre / slope)
            }
            _ => None,
        }
    }
}

/// P(|Z + `fold`| > `size`)
fn folded_tail(fold: f64, size: f64) -> f64 {
    normal::cdf(fold - size) + normal::cdf(-fold - size)
}

/// Of a QE draw `x`, but for a term that depends only on `x` and the kind of branch.
fn log_likelihood(mean: f64, branch: Branch, x: f64) -> f64 {
    match branch {
        Branch::Quadratic { centre, slope } => {
            // Two normals lead to each draw, one on either side of the fold.
            let root = sqrt(x / mean);
            let far_side = exp(-2.0 * root * centre / square(slope));
            ln_1p(far_side) - 0.5 * square((root - centre) / slope) - ln(slope * sqrt(mean))
        }
        Branch::Exponential { positive } if x == 0.0 => ln_1p(-positive),
        Branch::Exponential { positive } => {
            let decay = positive / mean;
            ln(positive) + ln(decay) - decay * x
        }
    }
}
