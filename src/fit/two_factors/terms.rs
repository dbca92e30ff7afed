//! An optionlet's variance, with the weights of its flows frozen. It is then a sum of decay integrals.

use crate::certain::certain;
use crate::math::decay::Decay;
use crate::math::matrix::pairwise_sum;
use crate::math::record::record;
use crate::math::simd::Lanes;
use crate::process::two_factors::{Pair, TwoFactors};
use crate::stored::Double;
use core::ops::Range;

/// An optionlet's terms are padded to a multiple of this, which is the widest vector.
pub const GROUP: usize = 8;
/// A rate that is closer to 0 counts as this, so that it can be divided by.
const LEAST_RATE: f64 = 1e-100;

record! {
    /// An optionlet's part in the square of its quote's volatility.
    Part {
        /// When the state is read, and a third of the time for which an overnight rate accrues after that.
        expiry,
        accruing,
        /// The factor on its variance.
        scale,
        /// Where its terms start and end in their list.
        first,
        end,
    }
}

impl Part {
    pub fn terms(&self) -> Range<usize> {
        self.first as usize..self.end as usize
    }
}

/// An optionlet's loading on a factor is the sum of these weights times the decay integrals over these spans.
pub struct Terms<'w> {
    pub spans: &'w mut [Double],
    pub weights: &'w mut [Double],
}

/// A function of a rate of decay, and its derivative.
#[derive(Clone, Copy)]
pub struct Sloped {
    pub value: f64,
    slope: f64,
}

/// The variance of an optionlet or of a quote, and its derivatives by the five parameters.
#[derive(Clone, Copy, Default)]
pub struct Variance {
    pub value: f64,
    pub slopes: [f64; 5],
}

#[inline(always)]
pub fn decay_integrals<L: Lanes>(rates: L, spans: L) -> L {
    spans * Decay::new(rates * spans).mean_kept
}

/// The decay integrals, and their derivatives times the rates.
#[inline(always)]
fn with_slopes<L: Lanes>(rates: L, spans: L) -> [L; 2] {
    let decay = Decay::new(rates * spans);
    [spans * decay.mean_kept, spans * (decay.mean_lost - decay.lost)]
}

fn off_zero(rate: f64) -> f64 {
    if rate.abs() < LEAST_RATE { LEAST_RATE } else { rate }
}

impl Terms<'_> {
    #[inline(always)]
    pub fn loading<L: Lanes>(&self, part: &Part, kappa: f64) -> Sloped {
        let kappa = off_zero(kappa);
        let spans = certain(self.spans.get(part.terms())).as_chunks::<GROUP>().0;
        let weights = certain(self.weights.get(part.terms())).as_chunks::<GROUP>().0;
        let mut values = [0.0; GROUP];
        let mut slopes = [0.0; GROUP];
        for first in (0..GROUP).step_by(L::WIDTH) {
            let mut value = L::splat(0.0);
            let mut slope = L::splat(0.0);
            for (spans, weights) in spans.iter().zip(weights) {
                let weights = L::load(certain(weights.get(first..first + L::WIDTH)));
                let spans = L::load(certain(spans.get(first..first + L::WIDTH)));
                let [integrals, changes] = with_slopes(L::splat(kappa), spans);
                value = value + weights * integrals;
                slope = slope + weights * changes;
            }
            value.store(certain(values.get_mut(first..first + L::WIDTH)));
            slope.store(certain(slopes.get_mut(first..first + L::WIDTH)));
        }
        Sloped { value: pairwise_sum(values), slope: pairwise_sum(slopes) / kappa }
    }

    /// Adds the optionlet's variance, times `scale`.
    #[inline(always)]
    pub fn add_variance<L: Lanes>(&self, part: &Part, factors: &TwoFactors, scale: f64, sum: &mut Variance) {
        let TwoFactors { kappas, sigmas: [first_sigma, second_sigma], rho } = *factors;
        let first = self.loading::<L>(part, kappas[0]);
        let second = self.loading::<L>(part, kappas[1]);
        let [of_first, of_both, of_second] = covariances::<L>(part, kappas);
        let cross = first.value * second.value * of_both.value;
        let by_first = first_sigma * first.value * first.value * of_first.value + rho * second_sigma * cross;
        let by_second =
            second_sigma * second.value * second.value * of_second.value + rho * first_sigma * cross;
        let by_kappa = |own: Sloped, sigma: f64, of_own: Sloped, other: Sloped| {
            let alone = own.value * (own.slope * of_own.value + own.value * of_own.slope);
            let shared = other.value * (own.slope * of_both.value + own.value * of_both.slope);
            sigma * sigma * alone + rho * first_sigma * second_sigma * shared
        };
        let halves = [
            by_kappa(first, first_sigma, of_first, second),
            by_first,
            by_kappa(second, second_sigma, of_second, first),
            by_second,
            first_sigma * second_sigma * cross,
        ];
        sum.value += scale * (first_sigma * by_first + second_sigma * by_second);
        for (slope, half) in sum.slopes.iter_mut().zip(halves) {
            *slope += 2.0 * scale * half;
        }
    }
}

/// Those of the first factor with itself, of the two, and of the second with itself, for each unit of their noises'.
#[inline(always)]
fn covariances<L: Lanes>(part: &Part, [first, second]: Pair) -> [Sloped; 3] {
    let mut rates = [0.0; GROUP];
    rates[0] = off_zero(2.0 * first);
    rates[1] = off_zero(first + second);
    rates[2] = off_zero(2.0 * second);
    let mut values = [0.0; GROUP];
    let mut slopes = [0.0; GROUP];
    for lane in (0..3).step_by(L::WIDTH) {
        let rates = L::load(certain(rates.get(lane..lane + L::WIDTH)));
        let [integrals, changes] = with_slopes(rates, L::splat(part.expiry));
        (integrals + part.accruing).store(certain(values.get_mut(lane..lane + L::WIDTH)));
        (changes / rates).store(certain(slopes.get_mut(lane..lane + L::WIDTH)));
    }
    let ([a, b, c, ..], [by_a, by_b, by_c, ..]) = (values, slopes);
    [Sloped { value: a, slope: by_a }, Sloped { value: b, slope: by_b }, Sloped { value: c, slope: by_c }]
}
