//! The right to any flows on one date. Their sum may change sign any number of times: each change is found, and
//! each hump's area is then taken between them in closed form.

use super::gradient::Gradient;
use super::legs::Flows;
use super::market::{Market, Valued, Viewpoint};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::exp::exp_lanes;
use crate::math::record::{Record, record};
use crate::math::roots::{increasing_root, towards_crossing};
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::special::normal;
use crate::math::{Extremes, sqrt};
use crate::stored::Double;

/// A sum of humps of width 1 turns at most once between samples this close, unless it is all but flat there.
const SAMPLE_GAP: f64 = 0.5;
/// Samples are that close until this far past the outermost humps.
const CLOSE_REACH: f64 = 6.0;
/// Beyond that the gaps grow with the cube of their number, which takes this many of them past all probability.
const FAR_SAMPLES: f64 = 3.0;
const FAR_GAP: f64 = 1.25;
/// Humps further apart than this mean bond prices with a spread of e to that power.
const WIDEST: f64 = 1e4;
/// Samples are taken this many at a time.
const BATCH: usize = 16;
/// Newton's next step from this close to a root is at rounding.
const ROOT_TOLERANCE: f64 = 1e-9;
/// A dip that is missed after this many halvings holds less than rounding.
const DIP_HALVINGS: u32 = 20;

record! {
    /// One flow.
    Hump {
        centre,
        value,
        /// The part of its area where exercise pays, which is also the derivative by its value.
        share,
    }
}

pub fn workspace_len(gain: Flows) -> usize {
    let mut flows = 0;
    gain(&mut |_| flows += 1);
    flows * Hump::LEN
}

pub struct European<'w> {
    pub value: f64,
    notice: f64,
    /// By the state's variance at the notice.
    by_variance: f64,
    humps: &'w [Hump],
}

impl<'w> European<'w> {
    /// No flow is paid after `horizon`.
    pub fn new(
        market: &Market,
        notice: f64,
        horizon: f64,
        gain: Flows,
        workspace: &'w mut [Double],
    ) -> Result<Self> {
        let variance = check::result(market.volatility.variance(0.0, notice))?;
        let viewpoint = Viewpoint { time: notice, spread: sqrt(variance), horizon };
        let humps = Hump::view(workspace);
        let mut count = 0;
        gain(&mut |flow| {
            if let Some(hump) = humps.get_mut(count) {
                let centre = viewpoint.centre(&market.volatility, &flow);
                *hump = Hump { centre, value: market.value(&flow, Valued::Exactly), share: 0.0 };
            }
            count += 1;
        });
        let mut sum = Sum::new(humps.get_mut(..count).ok_or(Error::WorkspaceTooShort)?)?;
        let steepness = sum.share_out()?;
        let value: f64 = sum.humps.iter().map(|hump| hump.value * hump.share).sum();
        // Under the heat equation, time adds value only at the kinks.
        let by_variance = if steepness == 0.0 { 0.0 } else { 0.5 * steepness / variance };
        Ok(Self { value: check::result(value)?.larger(0.0), notice, by_variance, humps: sum.humps })
    }

    pub fn add_gradient(&self, market: &Market, gain: Flows, weight: f64, gradient: &mut Gradient) {
        let mut shares = self.humps.iter().map(|hump| hump.share);
        gain(&mut |flow| gradient.add_flow(market, &flow, Valued::Exactly, weight * certain(shares.next())));
        gradient.add_variance(market, self.notice, weight * self.by_variance);
    }
}

/// The area of the humps' sum where it is positive. Their shares must be 0.
pub fn paying_area(humps: &mut [Hump]) -> Result<f64> {
    let mut sum = Sum::new(humps)?;
    sum.share_out()?;
    check::result(sum.humps.iter().map(|hump| hump.value * hump.share).sum())
}

/// The humps' sum. Outside their centres it is scaled up by the nearest one's fall, so that it cannot underflow.
struct Sum<'w> {
    humps: &'w mut [Hump],
    /// The lowest centre is 0.
    highest: f64,
}

#[derive(Clone, Copy, Default)]
struct Sample {
    at: f64,
    value: f64,
    slope: f64,
}

impl Sample {
    fn pays(&self) -> bool {
        self.value > 0.0
    }
}

impl<'w> Sum<'w> {
    fn new(humps: &'w mut [Hump]) -> Result<Self> {
        let mut lowest = f64::INFINITY;
        let mut highest = f64::NEG_INFINITY;
        let mut gross = 0.0;
        for hump in humps.iter() {
            lowest = lowest.smaller(check::result(hump.centre)?);
            highest = highest.larger(hump.centre);
            gross += hump.value.abs();
        }
        check::require(highest - lowest <= WIDEST && (gross * WIDEST).is_finite(), Error::Overflow)?;
        // Far from 0, the samples would be rounded together.
        humps.iter_mut().for_each(|hump| hump.centre -= lowest);
        Ok(Self { humps, highest: highest - lowest })
    }

    #[inline(always)]
    fn value_and_slope<L: Lanes>(&self, at: L) -> [L; 2] {
        let nearest = at.at_least(0.0).at_most(self.highest);
        let mut value = L::splat(0.0);
        let mut slope = L::splat(0.0);
        for hump in self.humps.iter() {
            let offset = L::splat(hump.centre) - nearest;
            let height = exp_lanes(offset * (at - (nearest + hump.centre) * 0.5)) * hump.value;
            value = value + height;
            slope = slope + height * offset;
        }
        [value, slope]
    }

    fn sample(&self, at: f64) -> Sample {
        let [value, slope] = self.value_and_slope(at);
        Sample { at, value, slope }
    }

    /// Sets the shares, and gives the sum of the sizes of the slopes at the changes of sign.
    fn share_out(&mut self) -> Result<f64> {
        let close_gaps = libm::ceil((self.highest + 2.0 * CLOSE_REACH) / SAMPLE_GAP);
        let place = |number: usize| {
            let gaps = number as f64 - FAR_SAMPLES;
            let close = gaps.larger(0.0).smaller(close_gaps);
            let far = (gaps - close).smaller(FAR_SAMPLES);
            close * SAMPLE_GAP - CLOSE_REACH + FAR_GAP * far * far * far
        };
        let mut paying_from = f64::NEG_INFINITY;
        let mut steepness = 0.0;
        let mut previous = None;
        for first in (0..=(close_gaps + 2.0 * FAR_SAMPLES) as usize).step_by(BATCH) {
            let places = core::array::from_fn(|k| place(first + k));
            for sample in Level::best().run(Samples { sum: self, places }) {
                let low = previous.replace(sample).unwrap_or(sample);
                let middle = self.dip_between(low, sample).unwrap_or(sample);
                for (low, high) in [(low, middle), (middle, sample)] {
                    if low.pays() == high.pays() {
                        continue;
                    }
                    let root = self.root_between(low, high)?;
                    let outside = root.at - root.at.larger(0.0).smaller(self.highest);
                    steepness += root.slope.abs() * normal::density(outside);
                    if low.pays() {
                        self.add_shares(paying_from, root.at);
                    }
                    paying_from = root.at;
                }
            }
        }
        if certain(previous).pays() {
            self.add_shares(paying_from, f64::INFINITY);
        }
        Ok(steepness)
    }

    /// A point of the other sign, between two samples of one.
    fn dip_between(&self, mut low: Sample, mut high: Sample) -> Option<Sample> {
        let sign = if low.pays() { 1.0 } else { -1.0 };
        if low.pays() != high.pays() || sign * low.slope >= 0.0 || sign * high.slope <= 0.0 {
            return None;
        }
        for _ in 0..DIP_HALVINGS {
            let middle = self.sample(0.5 * (low.at + high.at));
            if middle.pays() != low.pays() {
                return Some(middle);
            }
            *if sign * middle.slope < 0.0 { &mut low } else { &mut high } = middle;
        }
        None
    }

    fn root_between(&self, low: Sample, high: Sample) -> Result<Sample> {
        let start = low.at + (high.at - low.at) * (low.value / (low.value - high.value));
        let mut last = low;
        let at = increasing_root((low.at, high.at), start, ROOT_TOLERANCE, &mut |at| {
            last = self.sample(at);
            towards_crossing(at, last.value, last.slope, high.pays())
        })?;
        Ok(Sample { at, ..last })
    }

    fn add_shares(&mut self, from: f64, to: f64) {
        for hump in self.humps.iter_mut() {
            hump.share += normal::between(from - hump.centre, to - hump.centre);
        }
    }
}

struct Samples<'a> {
    sum: &'a Sum<'a>,
    places: [f64; BATCH],
}

impl Kernel for Samples<'_> {
    type Output = [Sample; BATCH];

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let mut samples = [Sample::default(); BATCH];
        for first in (0..BATCH).step_by(L::WIDTH) {
            let at = L::load(certain(self.places.get(first..first + L::WIDTH)));
            let [value, slope] = self.sum.value_and_slope(at);
            for lane in 0..L::WIDTH {
                let Some(sample) = samples.get_mut(first + lane) else { return impossible() };
                *sample =
                    Sample { at: at.lanes()[lane], value: value.lanes()[lane], slope: slope.lanes()[lane] };
            }
        }
        samples
    }
}
