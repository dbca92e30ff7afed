//! The curve from one date onwards: its mean forward over any span, summed by pieces so that a short span does not
//! cancel.

use super::Curve;
use super::interpolation::{Segment, Shape};
use crate::certain::certain_index;
use crate::math::simd::Lanes;

#[derive(Clone, Copy)]
pub struct Onwards<'a> {
    curve: Curve<'a>,
    t: f64,
    /// The segment that `t` is in, and the forward's integral over the rest of it.
    segment: Segment,
    head: f64,
}

impl<'a> Onwards<'a> {
    #[inline(always)]
    pub(super) fn new(curve: Curve<'a>, t: f64) -> Self {
        let segment = curve.segment_at(t);
        let length = segment.to.time - t;
        Self { curve, t, segment, head: length * segment.mean_forward(t, length) }
    }

    /// The instantaneous forward at the date itself.
    #[inline(always)]
    pub fn forward(&self) -> f64 {
        self.segment.mean_forward(self.t, 0.0)
    }

    #[inline(always)]
    pub fn forward_after(&self, tau: f64) -> f64 {
        self.curve.unchecked_forward(self.t + tau)
    }

    #[cfg_attr(not(compact), inline(always))]
    pub fn mean_forward(&self, tau: f64) -> f64 {
        let leaves_head = self.t + tau >= self.segment.to.time;
        if !leaves_head {
            return self.segment.mean_forward(self.t, tau);
        }
        let last = self.curve.segment_at(self.t + tau);
        let length = (self.t - last.from.time) + tau;
        let tail = length * last.mean_forward(last.from.time, length);
        ((last.from.integral() - self.segment.to.integral()) + (self.head + tail)) / tau
    }

    /// [`mean_forward`](Self::mean_forward) in each lane, to the bit.
    #[inline(always)]
    pub fn mean_forwards<L: Lanes>(&self, mut taus: L) -> L {
        if L::WIDTH == 1 {
            for lane in taus.lanes_mut() {
                *lane = self.mean_forward(*lane);
            }
            return taus;
        }
        let ends = taus + self.t;
        let Segments { starts, integrals, shapes } = Segments::at(&self.curve, ends);
        let lengths = (L::splat(self.t) - starts) + taus;
        let tails = lengths * shapes.mean_forward(0.0, lengths);
        let means = ((integrals - self.segment.to.integral()) + (tails + self.head)) / taus;
        let leaves_head = L::splat(self.segment.to.time.next_down()).less(ends);
        if L::all(leaves_head) {
            return means;
        }
        let within_head = Shape::splat(self.segment.shape).mean_forward(self.segment.share(self.t), taus);
        L::select(leaves_head, means, within_head)
    }
}

impl Curve<'_> {
    /// [`integral`](Self::integral) in each lane, to the bit.
    #[inline(always)]
    pub(crate) fn integrals<L: Lanes>(&self, times: L) -> L {
        let Segments { starts, integrals, shapes } = Segments::at(self, times);
        let lengths = times - starts;
        integrals + lengths * shapes.mean_forward(0.0, lengths)
    }
}

/// Each lane's segment.
struct Segments<L> {
    starts: L,
    /// The forward's integral up to the start.
    integrals: L,
    shapes: Shape<L>,
}

impl<L: Lanes> Segments<L> {
    /// Lanes in one segment share its look-up.
    #[inline(always)]
    fn at(curve: &Curve, times: L) -> Self {
        // A time that has overflowed is inside no segment and keeps these, which give NaN.
        let mut found = Self { starts: times, integrals: times, shapes: Shape::splat(Shape::default()) };
        let mut unplaced = L::EVERY_LANE;
        while unplaced != 0 {
            let lane = certain_index(unplaced.trailing_zeros() as usize, L::WIDTH);
            let Segment { from, to, shape } = curve.segment_at(times.lanes()[lane]);
            let end = if to.time.is_nan() { f64::INFINITY } else { to.time };
            let inside = L::select(times.less(L::splat(from.time)), L::splat(end), times).less(L::splat(end));
            found.starts = L::select(inside, L::splat(from.time), found.starts);
            found.integrals = L::select(inside, L::splat(from.integral()), found.integrals);
            found.shapes = Shape::select(inside, Shape::splat(shape), found.shapes);
            unplaced &= !(L::mask_bits(inside) | 1 << lane);
        }
        found
    }
}
