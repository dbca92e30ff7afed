//! One function of a few values at once, for formulas that need it at several points.

use super::{Lanes, Level, copy};
use crate::certain::certain;

pub trait LaneFunction<const OUTPUTS: usize> {
    fn at<L: Lanes>(&self, x: L) -> [L; OUTPUTS];
}

impl Level {
    /// This level, or [`narrow`](Self::narrow) if it is wider than that.
    #[inline]
    pub fn narrowed(self) -> Self {
        if self.lanes() > 4 { Self::narrow() } else { self }
    }

    /// The best level of at most four lanes. Idle ones would only make division and square roots slower.
    #[inline]
    pub fn narrow() -> Self {
        certain(Self::available().find(|level| level.lanes() <= 4))
    }
}

/// Each output, for each input.
#[inline(always)]
pub fn at_each<L: Lanes, const INPUTS: usize, const OUTPUTS: usize>(
    function: &impl LaneFunction<OUTPUTS>,
    inputs: [f64; INPUTS],
) -> [[f64; INPUTS]; OUTPUTS] {
    let mut outputs = [[0.0; INPUTS]; OUTPUTS];
    let mut first = 0;
    while first < INPUTS {
        // Padding with a real input keeps all the lanes in the same regime more often.
        let mut x = L::splat(inputs[first]);
        copy(&inputs[first..], x.lanes_mut());
        for (values, output) in function.at(x).into_iter().zip(&mut outputs) {
            values.store(&mut output[first..]);
        }
        first += L::WIDTH;
    }
    outputs
}
