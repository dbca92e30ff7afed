//! Derivatives of bond and option prices.

use super::spot::Spot;
use super::zero_option::ZeroOption;
use crate::error::Result;
use crate::math::exp;
use crate::trade::OptionKind;
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};

pub(super) fn zcb_sensitivities<M: ClosedOptions>(spot: &Spot<M>, tau: f64) -> Sensitivities {
    let (log, b) = spot.log_price_and_loading(tau);
    let price = exp(log);
    let gradient = spot.model.log_price_gradient(spot.r, tau);
    Sensitivities {
        price,
        delta: -b * price,
        gamma: b * price * b,
        kappa: price * gradient.kappa,
        theta: price * gradient.theta,
        sigma: price * gradient.sigma,
    }
}

pub(super) fn option_sensitivities<M: ClosedOptions>(
    spot: &Spot<M>,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<Sensitivities> {
    let option = ZeroOption::new(spot, kind, strike, expiry, maturity)?;
    let ZeroOption { bond, law, loading, bond_chance, strike_chance, .. } = option;
    let boundary_terms = match option.boundary {
        Some(deviation) => {
            let boundary =
                ExerciseBoundary { law, deviation, expiry, maturity, loading, bond, strike: option.strike };
            spot.model.boundary_terms(spot.r, &boundary)
        }
        None => Sensitivities::ZERO,
    };
    let total = boundary_terms
        .plus(kind.sign() * bond_chance, zcb_sensitivities(spot, maturity))
        .plus(-kind.sign() * strike * strike_chance, zcb_sensitivities(spot, expiry));
    Ok(Sensitivities { price: option.price, ..total })
}
