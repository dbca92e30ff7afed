//! Bonds and European options. B is Vasicek's, and ln A gains λ∫(E[exp(−B·J)] − 1).

use super::JumpVasicek;
use super::arrivals::Arrivals;
use super::jumps::{Branch, Jumps};
use super::law::JumpLaw;
use crate::error::Error;
use crate::math::decay::{decay, decay_integral, decay_integral_slope};
use crate::math::simd::Lanes;
use crate::math::{Extremes, exp, ln, ln_1p, square};
use crate::models::vasicek::Vasicek;
use crate::pricing::bonds::BondPricing;
use crate::pricing::column::{Column, HEIGHT};
use crate::pricing::laws::{Cut, OptionLaw, exercise_chance};
use crate::pricing::spot::Bonds;
use crate::process::mean::Mean;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::trade::OptionKind;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line, Quote};
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};

/// κ times the maturity moves by this in a difference of the fourth order.
const KAPPA_STEP: f64 = 2e-3;

/// The closed form for an exponential jump is used unless κ + its mean is below this share of |κ| + |mean|.
const LEAST_UNCANCELLED: f64 = 0.5;

/// (x − ln(1 + x))/x²
fn log_remainder(x: f64) -> f64 {
    /// Up to here 12 terms of the series of atanh reach rounding.
    const SERIES_LIMIT: f64 = 0.2;

    let inverse = 1.0 / (2.0 + x);
    let ratio = x * inverse;
    if ratio.abs() > SERIES_LIMIT {
        return (1.0 - ln_1p(x) / x) / x;
    }
    let series = (0..12u32).rev().fold(0.0, |sum, k| sum * square(ratio) + 1.0 / f64::from(2 * k + 3));
    inverse * (1.0 - 2.0 * ratio * inverse * series)
}

impl JumpVasicek {
    fn is_infinite(&self, tau: f64) -> bool {
        self.intensity > 0.0 && !self.jumps.has_transform(-self.loading(tau))
    }

    fn discounted_arrivals(&self, horizon: f64) -> Arrivals {
        Arrivals { is_discounted: true, ..self.arrivals(horizon) }
    }

    /// What jumps take off a yield or a forward. NaN if the bond is infinite.
    fn jump_term(&self, quote: Quote, tau: f64) -> f64 {
        if self.intensity == 0.0 {
            return 0.0;
        }
        if self.is_infinite(tau) {
            return f64::NAN;
        }
        let loading = self.loading(tau);
        if quote == Quote::Forward || loading == 0.0 {
            return self.intensity * self.jumps.excess(-loading);
        }
        if let Jumps::Exponential { .. } = self.jumps {
            let of_branch = |Branch { chance, mean }| chance * self.exponential_excess(mean, loading, tau);
            return self.intensity * self.jumps.branches().map(of_branch).sum::<f64>();
        }
        let arrivals = self.arrivals(tau);
        let excess = |age: f64| self.jumps.excess(-self.loading(age));
        self.intensity * arrivals.real_average((arrivals.jump_size() * loading).smaller(1.0), &excess)
    }

    /// The average of 1/(1 + mean·B) − 1 over ages up to `tau`, at which B is `loading`.
    fn exponential_excess(&self, mean: f64, loading: f64, tau: f64) -> f64 {
        let kappa = self.kappa();
        let speed = kappa + mean;
        let exposure = mean * loading;
        if speed.abs() > LEAST_UNCANCELLED * (kappa.abs() + mean.abs()) {
            let decay = decay(kappa * tau);
            // This is (ln(1 + mean·B)/τ − mean)/speed, which as it stands would cancel for a short τ.
            let shortfall = if exposure < 1.0 {
                exposure * decay.mean_kept * log_remainder(exposure) + decay.mean_lost
            } else {
                1.0 - ln_1p(exposure) / (mean * tau)
            };
            return -mean / speed * shortfall;
        }
        // The same again, as ln(1 + growth)/(speed·τ) − 1.
        let mirrored = decay(-kappa * tau);
        let growth = speed * tau * mirrored.mean_kept;
        if growth.abs() < 0.5 {
            return -mirrored.mean_lost - mirrored.mean_kept * growth * log_remainder(growth);
        }
        (ln_1p(exposure) / tau - mean) / speed
    }

    #[inline(always)]
    fn with_jumps<L: Lanes>(&self, line: Line<L>, quote: Quote, tau: L) -> Line<L> {
        let mut terms = tau;
        for term in terms.lanes_mut() {
            *term = self.jump_term(quote, *term);
        }
        Line { level: line.level - terms, ..line }
    }

    /// The call's value at another κ, with the present values of the bond and the strike held.
    fn call_at_kappa(&self, kappa: f64, boundary: &ExerciseBoundary<JumpLaw>) -> f64 {
        let ExerciseBoundary { expiry, maturity, bond, strike, .. } = *boundary;
        let Ok(diffusion) = Vasicek::new(kappa, self.theta(), self.sigma()) else { return f64::NAN };
        let model = Self { diffusion, ..*self };
        let law = model.centred_law(0.0, expiry, 0.0);
        let loading = model.loading(maturity - expiry);
        let deviation = (ln(bond / strike) - law.convexity(loading)) / loading;
        bond * law.tilted_tails(deviation, loading).lower - strike * law.tilted_tails(deviation, 0.0).lower
    }
}

impl ClosedForm for JumpVasicek {
    type Constants = <Vasicek as ClosedForm>::Constants;

    fn constants(&self) -> Self::Constants {
        self.diffusion.constants()
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, constants: &Self::Constants, tau: L) -> Line<L> {
        self.with_jumps(self.diffusion.yield_line(constants, tau), Quote::Yield, tau)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, constants: &Self::Constants, tau: L) -> Line<L> {
        self.with_jumps(self.diffusion.forward_line(constants, tau), Quote::Forward, tau)
    }

    fn failure(&self, tau: f64) -> Error {
        if self.is_infinite(tau) { Error::InfiniteBond } else { Error::Overflow }
    }
}

impl BondPricing for JumpVasicek {}

impl BondGradient for JumpVasicek {
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let mut gradient = self.diffusion.log_price_gradient(r, tau);
        if self.intensity > 0.0 {
            let arrivals = self.arrivals(tau);
            let slope = |age: f64| decay_integral_slope(self.kappa(), age);
            let of_age = |age: f64| self.jumps.tilted_mean(-self.loading(age)) * slope(age);
            let floor = arrivals.jump_size() * slope(tau).abs();
            gradient.kappa -= arrivals.expected() * arrivals.real_average(floor, &of_age);
        }
        gradient
    }
}

impl ClosedOptions for JumpVasicek {
    type Law = JumpLaw;

    fn forward_law(&self, r: f64, expiry: f64) -> JumpLaw {
        self.centred_law(r, expiry, 0.0).with_mean(self.line(Quote::Forward, expiry).at(r))
    }

    fn centred_law(&self, _: f64, expiry: f64, _: f64) -> JumpLaw {
        let spread = self.diffusion.terms().spread_after(expiry);
        JumpLaw::new(self.discounted_arrivals(expiry), Mean::at(0.0), spread).with_mean(0.0)
    }

    fn loading(&self, tau: f64) -> f64 {
        decay_integral(self.kappa(), tau)
    }

    fn option_failure(&self, r: f64, maturity: f64) -> Error {
        let bond = self.zcb(r, maturity);
        let law = self.centred_law(r, maturity, 0.0).checked();
        bond.and(law).err().unwrap_or(Error::TransformFailed)
    }

    fn boundary_terms(&self, _: f64, boundary: &ExerciseBoundary<JumpLaw>) -> Sensitivities {
        let ExerciseBoundary { law, deviation, expiry, maturity, loading, strike, .. } = *boundary;
        let kappa = self.kappa();
        let height = strike * loading * law.density_at_deviation(deviation);
        // Near an infinite bond, prices change with κ on a finer scale.
        let room = |branch: Branch| 1.0 + branch.mean * self.loading(maturity);
        let branches = self.jumps.branches().filter(|_| self.intensity > 0.0);
        let step = KAPPA_STEP / maturity * branches.map(room).fold(1.0, f64::smaller);
        let rise =
            |by: f64| self.call_at_kappa(kappa + by, boundary) - self.call_at_kappa(kappa - by, boundary);
        Sensitivities {
            gamma: height * square(exp(-kappa * expiry)),
            kappa: (8.0 * rise(step) - rise(2.0 * step)) / (12.0 * step),
            sigma: height * self.sigma() * decay_integral(2.0 * kappa, expiry),
            ..Sensitivities::ZERO
        }
    }
}

impl OptionLaw<JumpVasicek> for JumpLaw {
    #[inline(always)]
    fn loadings<L: Lanes>(bonds: &Bonds<JumpVasicek>, tau: L) -> L {
        let diffusion = bonds.spot.model.diffusion;
        tau * diffusion.yield_line(&diffusion.constants(), tau).slope
    }

    fn chances(kind: OptionKind, cuts: impl Iterator<Item = Cut<Self>>) -> Column {
        let mut chances = [0.0; HEIGHT];
        for (chance, Cut { law, deviation, loading }) in chances.iter_mut().zip(cuts) {
            *chance = exercise_chance(kind, law.tilted_tails(deviation, loading));
            // One failure fails the instrument, and may have been slow.
            if chance.is_nan() {
                break;
            }
        }
        chances
    }
}
