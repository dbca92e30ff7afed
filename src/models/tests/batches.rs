//! Batches at every SIMD level against the scalar form.

use crate::error::Result;
use crate::math::simd::Level;
use crate::models::{Cir, Vasicek};
use crate::pricing::batch::{over_maturities, over_rates};
use crate::pricing::bonds::BondPricing;
use crate::random::stream::{mix, open_unit};
use crate::traits::bonds::Quote;
use std::vec::Vec;

fn assert_scalar_bits(model: &impl BondPricing, inputs: &[f64]) {
    for level in Level::available() {
        for quote in [Quote::Price, Quote::Yield, Quote::Forward] {
            let scalar = |r, tau| match quote {
                Quote::Price => model.zcb(r, tau),
                Quote::Yield => model.zero_yield(r, tau),
                Quote::Forward => model.forward(r, tau),
            };
            let compare = |status: Result<()>, batch: &[f64], expected: Vec<Result<f64>>| {
                assert_eq!(status.is_ok(), expected.iter().all(Result::is_ok), "{level:?}");
                for (batch, expected) in batch.iter().zip(expected) {
                    assert_eq!(batch.to_bits(), expected.unwrap_or(f64::NAN).to_bits(), "{level:?}");
                }
            };
            let mut out = inputs.to_vec();
            let status = over_maturities(level, model, quote, 0.04, inputs, &mut out);
            compare(status, &out, inputs.iter().map(|&tau| scalar(0.04, tau)).collect());
            let status = over_rates(level, model, quote, inputs, 7.0, &mut out);
            compare(status, &out, inputs.iter().map(|&r| scalar(r, 7.0)).collect());
        }
    }
}

#[test]
fn every_level_gives_the_scalar_bits() {
    for len in (0..20).chain([333]) {
        let mut inputs: Vec<f64> = (0..len).map(|i| 1e4f64.powf(2.0 * open_unit(mix(i)) - 1.0)).collect();
        inputs.extend([0.0, -0.0, 1e300].iter().take(len as usize % 4));
        for kappa in [-0.3, 0.0, 1e-9, 0.2, 50.0] {
            for sigma in [0.0, 0.02, 1.0] {
                assert_scalar_bits(&Vasicek::new(kappa, 0.05, sigma).unwrap(), &inputs);
                assert_scalar_bits(&Cir::new(kappa, 0.05f64.copysign(kappa), sigma).unwrap(), &inputs);
            }
        }
    }
}
