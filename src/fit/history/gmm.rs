//! The generalised method of moments of Chan, Karolyi, Longstaff and Sanders (1992).
//!
//! The Euler residual, and its square less its variance, are each uncorrelated with 1 and with r. Four
//! conditions fix four parameters: the drift by least squares, then γ by a root, then σ.

use super::gaussian::{elasticity, regress};
use super::{Estimate, History, Pair};
use crate::math::matrix::{add_outer, dot, invert, sandwich};
use crate::math::roots::increasing_root;
use crate::math::{ln, sqrt, square};
use crate::{Error, Result, check};

const GAMMAS: (f64, f64) = (-10.0, 10.0);

pub fn estimate(history: &History) -> Result<Estimate<4>> {
    let [kappa, inflow, _] = regress(history.pairs(), 0.0)?.at;
    let residual = |Pair { from, to, dt }| to - from - (inflow - kappa * from) * dt;
    let (squares, weighted) = history.pairs().fold((0.0, 0.0), |(a, b), pair| {
        (a + square(residual(pair)), b + square(residual(pair)) * pair.from)
    });
    // Sums of r^(2γ)·dt times 1, r, ln r and r·ln r.
    let sums = |gamma: f64| {
        history.pairs().fold([0.0; 4], |[a, b, c, d], Pair { from, dt, .. }| {
            let weight = square(elasticity(from, gamma)) * dt;
            [a + weight, b + weight * from, c + weight * ln(from), d + weight * from * ln(from)]
        })
    };
    let gamma = increasing_root(GAMMAS, 1.0, 1e-10, &mut |gamma| {
        let [a, b, c, d] = sums(gamma);
        let miss = ln(b / a * (squares / weighted));
        (miss, gamma - miss / (2.0 * (d / b - c / a)))
    })?;
    check::require(gamma.abs() < 0.99 * GAMMAS.1, Error::EstimateOutOfRange)?;
    let [a, b, c, d] = sums(gamma);
    let sigma = sqrt(squares / a);

    // The conditions' totals and spread, and minus their derivatives by each parameter.
    let (mut totals, mut spread) = ([0.0; 4], [[0.0; 4]; 4]);
    let mut slopes = [
        [0.0; 4],
        [0.0; 4],
        [0.0, 0.0, a, b].map(|x| 2.0 * sigma * x),
        [0.0, 0.0, c, d].map(|x| 2.0 * sigma * sigma * x),
    ];
    for pair @ Pair { from, dt, .. } in history.pairs() {
        let (error, excess) =
            (residual(pair), square(residual(pair)) - square(sigma * elasticity(from, gamma)) * dt);
        let conditions = [error, error * from, excess, excess * from];
        add_outer(&mut spread, &conditions);
        let by_inflow = [1.0, from, 2.0 * error, 2.0 * error * from].map(|x| x * dt);
        let [by_kappa_sum, by_inflow_sum, ..] = &mut slopes;
        for (((total, condition), slope), (by_kappa, by_inflow)) in
            totals.iter_mut().zip(conditions).zip(by_inflow).zip(by_kappa_sum.iter_mut().zip(by_inflow_sum))
        {
            (*total, *by_kappa, *by_inflow) =
                (*total + condition, *by_kappa - slope * from, *by_inflow + slope);
        }
    }
    let weights = invert(spread);
    let objective = weights.map_or(0.0, |weights| dot(&totals, &weights.map(|row| dot(&row, &totals))));
    let covariance = weights.and_then(|weights| invert(sandwich(&slopes, &weights)));
    Ok(Estimate { at: [kappa, inflow, sigma, gamma], covariance, objective, converged: true })
}
