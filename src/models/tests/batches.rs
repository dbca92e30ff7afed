//! Batches at every SIMD level against the scalar form.

use crate::curve::{Curve, Interpolation};
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::real::Real;
use crate::math::simd::Level;
use crate::models::{Cir, CirF32, HullWhite, StepwiseHullWhite, Vasicek, VasicekF32};
use crate::pricing::batch::{on_curve, over_maturities, over_rates};
use crate::pricing::bonds::BondPricing;
use crate::pricing::discounting::Discounting;
use crate::random::stream::{mix, open_unit};
use crate::traits::bonds::Quote;
use std::vec::Vec;

fn assert_scalar_bits<R: Real<Element = R>>(model: &impl BondPricing<R>, inputs: &[R]) {
    let rate = R::constant(0.04);
    let maturity = R::constant(7.0);
    for level in Level::available() {
        for quote in [Quote::Price, Quote::Yield, Quote::Forward] {
            let scalar = |r, tau| match quote {
                Quote::Price => model.zcb(r, tau),
                Quote::Yield => model.zero_yield(r, tau),
                Quote::Forward => model.forward(r, tau),
            };
            let compare = |status: Result<()>, batch: &[R], expected: Vec<Result<R>>| {
                assert_eq!(status.is_ok(), expected.iter().all(Result::is_ok), "{level:?}");
                for (batch, expected) in batch.iter().zip(expected) {
                    assert_eq!(batch.bits(), expected.unwrap_or(R::NAN).bits(), "{level:?}");
                }
            };
            let mut out = inputs.to_vec();
            let status = over_maturities(level, model, quote, rate, inputs, &mut out);
            compare(status, &out, inputs.iter().map(|&tau| scalar(rate, tau)).collect());
            let status = over_rates(level, model, quote, inputs, maturity, &mut out);
            compare(status, &out, inputs.iter().map(|&r| scalar(r, maturity)).collect());
        }
    }
}

#[test]
fn every_level_gives_the_scalar_bits() {
    for len in (0..20).chain([333]) {
        let mut inputs: Vec<f64> = (0..len).map(|i| 1e4f64.powf(2.0 * open_unit(mix(i)) - 1.0)).collect();
        inputs.extend([0.0, -0.0, 1e300].iter().take(len as usize % 4));
        let singles: Vec<f32> = inputs.iter().map(|&input| input.smaller(1e38) as f32).collect();
        for kappa in [-0.3, 0.0, 1e-9, 0.2, 50.0] {
            for sigma in [0.0, 0.02, 1.0] {
                assert_scalar_bits(&Vasicek::new(kappa, 0.05, sigma).unwrap(), &inputs);
                assert_scalar_bits(&Cir::new(kappa, 0.05f64.copysign(kappa), sigma).unwrap(), &inputs);
                let (kappa, sigma) = (kappa as f32, sigma as f32);
                assert_scalar_bits(&VasicekF32::new(kappa, 0.05, sigma).unwrap(), &singles);
                assert_scalar_bits(&CirF32::new(kappa, 0.05f32.copysign(kappa), sigma).unwrap(), &singles);
            }
        }
    }
}

#[test]
fn curves_give_the_scalar_bits_at_every_level() {
    let times: Vec<f64> = (0..40).map(|i| 0.3 * f64::from(i * i)).collect();
    let uneven = |i: u64| 0.1 * open_unit(mix(i)) - 0.02;
    let rates: Vec<f64> = (0..40).map(|i| if i % 9 < 3 { 0.0 } else { uneven(i) }).collect();
    let mut taus: Vec<f64> = (0..300).map(|i| 1e3f64.powf(2.0 * open_unit(mix(i)) - 1.0)).collect();
    taus.extend((0..100).map(f64::from).chain(times.iter().copied()).chain([-0.0, 1e-300, 1e300]));
    for interpolation in
        [Interpolation::LinearZero, Interpolation::LogLinearDiscount, Interpolation::MonotoneCubic]
    {
        for pillars in [0..40, 4..40, 5..6] {
            let curve = Curve::new(&times[pillars.clone()], &rates[pillars], interpolation).unwrap();
            for date in [0.0, 2.7, 13.0, 500.0] {
                assert_scalar_bits(&HullWhite::new(0.1, 0.01, curve).unwrap().at_time(date).unwrap(), &taus);
                let stepwise = StepwiseHullWhite::new(0.1, &[1.0, 5.0], &[0.01, 0.02], curve).unwrap();
                assert_scalar_bits(&stepwise.at_time(date).unwrap(), &taus);
            }
            for (level, quote) in Level::available()
                .flat_map(|level| [Quote::Price, Quote::Yield, Quote::Forward].map(|quote| (level, quote)))
            {
                let mut out = taus.clone();
                let status = on_curve(level, &curve, quote, &taus, &mut out);
                assert!(matches!(status, Ok(()) | Err(Error::Overflow)));
                for (&tau, batch) in taus.iter().zip(out) {
                    let scalar = match quote {
                        Quote::Price => curve.zcb(tau),
                        Quote::Yield => curve.zero_yield(tau),
                        Quote::Forward => curve.forward(tau),
                    };
                    assert_eq!(
                        batch.to_bits(),
                        scalar.unwrap_or(f64::NAN).to_bits(),
                        "{level:?} {curve:?} {tau}"
                    );
                }
            }
        }
    }
}
