//! Derivatives of bond and option prices, and their formulas for the Gaussian models.

use super::OptionKind;
use super::forward_law::ForwardLaw;
use super::zero_option::ZeroOption;
use crate::math::decay::{decay, decay_integral, decay_integral_slope, decay_square_integral};
use crate::math::quadrature::gauss_legendre;
use crate::math::special::normal;
use crate::math::{exp, square};
use crate::models::GaussianModel;
use crate::models::laws::Gaussian;
use crate::{BondPricing, Error, HullWhite, Merton, Result, Spot, Vasicek, check};

/// A price and its derivatives. One for a parameter that the model lacks is 0.
///
/// Hull-White keeps its curve fixed when κ or σ moves, and ϑ(t) fixed when the short rate moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sensitivities {
    /// The price.
    pub price: f64,
    /// By the short rate.
    pub delta: f64,
    /// Twice by the short rate.
    pub gamma: f64,
    /// By κ.
    pub kappa: f64,
    /// By θ, or by Merton's μ. This is not time decay.
    pub theta: f64,
    /// By σ.
    pub sigma: f64,
}

impl Sensitivities {
    pub(super) const ZERO: Self =
        Self { price: 0.0, delta: 0.0, gamma: 0.0, kappa: 0.0, theta: 0.0, sigma: 0.0 };

    pub(super) fn plus(self, weight: f64, other: Self) -> Self {
        Self {
            price: self.price + weight * other.price,
            delta: self.delta + weight * other.delta,
            gamma: self.gamma + weight * other.gamma,
            kappa: self.kappa + weight * other.kappa,
            theta: self.theta + weight * other.theta,
            sigma: self.sigma + weight * other.sigma,
        }
    }

    pub(super) fn checked(self) -> Result<Self> {
        let Self { price, delta, gamma, kappa, theta, sigma } = self;
        check::all_finite(&[price, delta, gamma, kappa, theta, sigma], Error::Overflow).map(|()| self)
    }
}

pub(crate) trait Differentiable: ForwardLaw {
    /// ln P by κ, θ and σ.
    fn log_price_gradient(&self, r: f64, tau: f64) -> [f64; 3];

    /// What an option's derivatives gain from the change in its chances of exercise.
    fn boundary_terms(
        &self,
        r: f64,
        option: &ZeroOption<Self::Law>,
        boundary: f64,
        expiry: f64,
        maturity: f64,
    ) -> Sensitivities;
}

pub(super) fn zcb_sensitivities<M: Differentiable>(spot: &Spot<M>, tau: f64) -> Sensitivities {
    let (log, b) = spot.log_price_and_loading(tau);
    let price = exp(log);
    let [kappa, theta, sigma] = spot.model.log_price_gradient(spot.r, tau).map(|slope| price * slope);
    Sensitivities { price, delta: -b * price, gamma: b * price * b, kappa, theta, sigma }
}

pub(super) fn option_sensitivities<M: Differentiable>(
    spot: &Spot<M>,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<Sensitivities> {
    let option = ZeroOption::new(spot, kind, strike, expiry, maturity)?;
    let ZeroOption { bond_chance, strike_chance, .. } = option;
    let boundary_terms = match option.boundary {
        Some(boundary) => spot.model.boundary_terms(spot.r, &option, boundary, expiry, maturity),
        None => Sensitivities::ZERO,
    };
    let total = boundary_terms
        .plus(kind.sign() * bond_chance, zcb_sensitivities(spot, maturity))
        .plus(-kind.sign() * strike * strike_chance, zcb_sensitivities(spot, expiry));
    Ok(Sensitivities { price: option.price, ..total })
}

pub(crate) trait GaussianGradient: GaussianModel + BondPricing {
    const HAS_KAPPA: bool = true;
    fn gradient(&self, r: f64, tau: f64) -> [f64; 3];
}

impl<M: GaussianGradient> Differentiable for M {
    fn log_price_gradient(&self, r: f64, tau: f64) -> [f64; 3] {
        self.gradient(r, tau)
    }

    /// Black's vega and gamma, for the bond volatility v = B(maturity − expiry)·spread.
    fn boundary_terms(
        &self,
        _: f64,
        option: &ZeroOption<Gaussian>,
        boundary: f64,
        expiry: f64,
        maturity: f64,
    ) -> Sensitivities {
        let (kappa, spread) = (self.speed(), option.law.spread);
        let height = option.strike * normal::density(boundary / spread);
        let log_spread_by_kappa =
            decay_integral_slope(2.0 * kappa, expiry) / decay_integral(2.0 * kappa, expiry);
        let loading_by_kappa =
            decay_integral_slope(kappa, maturity - expiry) + option.loading * log_spread_by_kappa;
        Sensitivities {
            gamma: height * option.loading * square(decay(kappa * expiry).kept) / spread,
            kappa: if M::HAS_KAPPA { height * spread * loading_by_kappa } else { 0.0 },
            sigma: height * option.loading * (spread / self.volatility()),
            ..Sensitivities::ZERO
        }
    }
}

impl GaussianGradient for Vasicek {
    fn gradient(&self, r: f64, tau: f64) -> [f64; 3] {
        let (kappa, sigma) = (self.kappa(), self.sigma());
        let (decay, b_slope) = (decay(kappa * tau), decay_integral_slope(kappa, tau));
        // ∫B² and half its derivative. Near κτ = 0 the closed form cancels, and the quadrature is exact.
        let (integral, half_slope) = if decay.near_zero {
            let integrand = |(s, weight)| weight * decay_integral(kappa, s) * decay_integral_slope(kappa, s);
            (decay_square_integral(kappa, tau), gauss_legendre(0.0, tau).map(integrand).sum())
        } else {
            let integral = decay_square_integral(kappa, tau);
            (integral, ((decay_integral_slope(2.0 * kappa, tau) - b_slope) / kappa - integral) / kappa)
        };
        [(self.theta() - r) * b_slope + sigma * half_slope * sigma, -tau * decay.mean_lost, sigma * integral]
    }
}

impl GaussianGradient for Merton {
    const HAS_KAPPA: bool = false;

    fn gradient(&self, _: f64, tau: f64) -> [f64; 3] {
        [0.0, -0.5 * tau * tau, self.sigma() * tau * tau * tau / 3.0]
    }
}

impl GaussianGradient for HullWhite<'_> {
    fn gradient(&self, r: f64, tau: f64) -> [f64; 3] {
        let (kappa, sigma, t) = (self.kappa(), self.sigma(), self.time());
        let (b, span) = (decay_integral(kappa, tau), decay_integral(2.0 * kappa, t));
        let by_loading = self.curve().unchecked_forward(t) - r - b * sigma * span * sigma;
        let by_kappa = by_loading * decay_integral_slope(kappa, tau)
            - square(sigma * b) * decay_integral_slope(2.0 * kappa, t);
        [by_kappa, 0.0, -sigma * span * b * b]
    }
}
