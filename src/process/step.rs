//! A step of a one-factor model, written once for any width.

use crate::certain::impossible;
use crate::error::Result;
use crate::math::simd::Lanes;
use crate::math::simd::block::{BlockKernel, rows};
use crate::traits::tile::Tile;

pub trait Step: Copy {
    fn next<L: Lanes>(&self, state: L, normal: L) -> L;

    /// The rate that a state stands for.
    #[inline(always)]
    fn rate<L: Lanes>(&self, state: L) -> L {
        state
    }

    fn apply(self, tile: &mut Tile) -> Result<()> {
        let [state, ..] = &mut tile.state;
        tile.shape.run(Advance { step: self, state, plane: tile.planes.rates() });
        Ok(())
    }
}

struct Advance<'a, S> {
    step: S,
    state: &'a mut [f64],
    plane: &'a mut [f64],
}

impl<S: Step> BlockKernel for Advance<'_, S> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let [saved, ..] = rows::<L, N>(self.state) else { return impossible() };
        let mut state = *saved;
        for row in rows::<L, N>(self.plane) {
            for (state, cell) in state.iter_mut().zip(row) {
                *state = self.step.next(*state, *cell);
                *cell = self.step.rate(*state);
            }
        }
        *saved = state;
    }
}
