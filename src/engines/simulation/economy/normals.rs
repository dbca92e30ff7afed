//! The indices' own normals. Each index has its own streams, so no index moves another's draws or the rates'.

use super::correlations::MAX_INDICES;
use super::description::{Column, ColumnKind, Economy, MAX_COLUMNS};
use crate::certain::certain_index;
use crate::engines::simulation::given_normals::{GivenNormals, Layout};
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::engines::simulation::walker::mirror_odd_paths;
use crate::math::simd::block::{Aligned, MAX_WIDTH};
use crate::random::bridge::{Bridge, Points};
use crate::random::normal::Normals;
use crate::traits::tile::Tile;

/// The most steps that are drawn at once.
pub const MOST_ROWS: usize = 16;
/// Far above the rates' streams.
const FIRST_STREAM: u32 = 64;

pub struct IndexNormals<'a> {
    economy: &'a Economy<'a>,
    simulation: &'a Simulation<'a>,
    /// The caller's, from the first that belongs to an index.
    given: Option<(GivenNormals<'a>, Layout)>,
    streams: [Option<Normals<MAX_WIDTH>>; MAX_COLUMNS],
    /// The same for a path that goes alone.
    single_streams: [Option<Normals<1>>; MAX_COLUMNS],
    /// A price level's own normal is a small part of it, and stays pseudo-random.
    bridges: [Bridge; MAX_INDICES],
    words: Aligned<[f64; MOST_ROWS * MAX_WIDTH]>,
}

impl<'a> IndexNormals<'a> {
    #[inline(always)]
    pub fn new(
        economy: &'a Economy<'a>,
        simulation: &'a Simulation<'a>,
        given: Option<(GivenNormals<'a>, Layout)>,
    ) -> Self {
        Self {
            economy,
            simulation,
            given,
            streams: [const { None }; MAX_COLUMNS],
            single_streams: [const { None }; MAX_COLUMNS],
            bridges: [Bridge::EMPTY; MAX_INDICES],
            words: Aligned([0.0; MOST_ROWS * MAX_WIDTH]),
        }
    }

    /// Fills a plane for each column. Tiles come in the order of their steps.
    pub fn fill(&mut self, tile: &mut Tile) {
        if let Some((given, layout)) = self.given {
            return given.fill(layout, tile);
        }
        let Simulation { seed, sampling, grid, .. } = *self.simulation;
        let paired = sampling == Sampling::Antithetic;
        let Tile { shape, first_path, .. } = *tile;
        let is_first = tile.steps.start == 0;
        let streams = self.streams.iter_mut().zip(&mut self.single_streams);
        for ((Column { index, kind }, plane), (wide, single)) in
            self.economy.columns().zip(tile.planes.each()).zip(streams)
        {
            if is_first {
                *wide = None;
                *single = None;
            }
            let is_second = kind == ColumnKind::PriceLevel;
            let stream = FIRST_STREAM + 2 * index as u32 + u32::from(is_second);
            if shape.width() == 1 {
                let new = || Normals::new(shape, seed, stream, first_path, paired);
                single.get_or_insert_with(new).fill(shape, plane, &mut []);
            } else {
                let new = || Normals::new(shape, seed, stream, first_path, paired);
                wide.get_or_insert_with(new).fill(shape, plane, &mut self.words.0);
            }
            if paired {
                mirror_odd_paths(plane, first_path, shape.width());
            }
            if sampling == Sampling::Sobol && !is_second {
                let bridge = &mut self.bridges[certain_index(index, MAX_INDICES)];
                if is_first {
                    bridge.restart(grid.steps.get());
                }
                bridge.fill(
                    shape,
                    Points { seed, first_path, stream: 0, streams: 1, set: 1 + index as u32 },
                    plane,
                );
            }
        }
    }
}
