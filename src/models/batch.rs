//! Bond prices, yields and forwards for many inputs at once.

use super::bonds::{ClosedForm, Curves, Line, Quote};
use crate::math::simd::{Kernel, Lanes, Level, copy};
use crate::stored::{Double, Stored, values};
use crate::{Error, Result, check};

pub fn over_maturities<M: ClosedForm>(
    level: Level,
    model: &M,
    quote: Quote,
    r: f64,
    taus: &[Double],
    out: &mut [Double],
) -> Result<()> {
    let function = OfMaturity { curves: model.curves(), quote, r: model.check_rate(r)? };
    level.run(Map { function, inputs: taus, out })
}

pub fn over_rates<M: ClosedForm>(
    level: Level,
    model: &M,
    quote: Quote,
    rates: &[Double],
    tau: f64,
    out: &mut [Double],
) -> Result<()> {
    let tau = check::time(tau)?;
    let function = OfRate { line: model.line(quote, tau), quote, tau, non_negative: model.non_negative() };
    level.run(Map { function, inputs: rates, out })
}

trait Function {
    fn non_negative(&self) -> bool;
    fn refusal(&self, input: f64) -> Error;
    fn quote(&self) -> Quote;
    /// What [`Quote::finish`] takes.
    fn first<L: Lanes>(&self, input: L) -> L;
}

struct OfMaturity<C> {
    curves: C,
    quote: Quote,
    r: f64,
}

impl<C: Curves> Function for OfMaturity<C> {
    fn non_negative(&self) -> bool {
        true
    }

    fn refusal(&self, _: f64) -> Error {
        Error::BadTime
    }

    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes>(&self, tau: L) -> L {
        let tau = tau.abs();
        self.quote.begin(self.quote.line(&self.curves, tau), L::splat(self.r), tau)
    }
}

struct OfRate {
    line: Line<f64>,
    quote: Quote,
    tau: f64,
    non_negative: bool,
}

impl Function for OfRate {
    fn non_negative(&self) -> bool {
        self.non_negative
    }

    fn refusal(&self, r: f64) -> Error {
        if r.is_finite() { Error::NegativeRate } else { Error::BadRate }
    }

    fn quote(&self) -> Quote {
        self.quote
    }

    #[inline(always)]
    fn first<L: Lanes>(&self, r: L) -> L {
        let Line { level, slope, anchor } = self.line;
        let line = Line { level: L::splat(level), slope: L::splat(slope), anchor: L::splat(anchor) };
        self.quote.begin(line, if self.non_negative { r.abs() } else { r }, L::splat(self.tau))
    }
}

struct Map<'a, F> {
    function: F,
    inputs: &'a [Double],
    out: &'a mut [Double],
}

impl<F: Function> Kernel for Map<'_, F> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Result<()> {
        let Self { function, inputs, out } = self;
        let out = check::output(out, inputs.len())?;
        let lowest = if function.non_negative() { 0.0 } else { f64::MIN };
        let admitted = |input: f64| (lowest <= input) & (input <= f64::MAX);
        // Without an early exit the common case vectorises.
        if !values(inputs).fold(true, |all, input| all & admitted(input)) {
            return Err(function.refusal(values(inputs).find(|&x| !admitted(x)).unwrap_or(f64::NAN)));
        }
        let mut all_finite = true;
        // Two short loops keep more vectors in flight than one long one.
        for (inputs, out) in inputs.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
            copy(inputs, out);
            let whole = out.len() - out.len() % L::WIDTH;
            let Some((body, tail)) = out.split_at_mut_checked(whole) else { break };
            for slot in body.chunks_exact_mut(L::WIDTH) {
                function.first(L::load(slot)).store(slot);
            }
            for slot in body.chunks_exact_mut(L::WIDTH) {
                all_finite &= finish(function.quote(), L::load(slot), slot);
            }
            if !tail.is_empty() {
                all_finite &= finish(function.quote(), function.first(L::load(tail)), tail);
            }
        }
        check::require(all_finite, Error::Overflow)
    }
}

const CHUNK: usize = 256;

/// Stores the results, with NaN for those that overflowed. Returns whether none did.
#[inline(always)]
fn finish<L: Lanes>(quote: Quote, first: L, slot: &mut [Double]) -> bool {
    let values = quote.finish(first);
    if L::all(values.finite()) {
        values.store(slot);
        return true;
    }
    L::select(values.finite(), values, L::splat(f64::NAN)).store(slot);
    slot.iter().all(|value| value.get().is_finite())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::stream::{mix, open_unit};
    use crate::{BondPricing, Cir, Vasicek};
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
}
