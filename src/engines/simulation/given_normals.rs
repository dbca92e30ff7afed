//! The caller's own normals. They run path by path, then step by step, then factor by factor.

use crate::certain::certain;
use crate::stored::{Double, value_at};
use crate::traits::tile::Tile;

/// They are read through a pointer to the function, so that firmware which never passes any does not link it.
#[derive(Clone, Copy, Debug)]
pub struct GivenNormals<'a> {
    pub values: &'a [Double],
    copy: fn(&[Double], Layout, &mut Tile),
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub first_path: u64,
    pub steps: u32,
    pub per_step: usize,
    /// How many of each step's are used.
    pub wanted: usize,
}

impl<'a> GivenNormals<'a> {
    pub fn new(values: &'a [Double]) -> Self {
        Self { values, copy: copy_normals }
    }

    /// There must be as many values as the layout says.
    pub fn fill(&self, layout: Layout, tile: &mut Tile) {
        (self.copy)(self.values, layout, tile);
    }
}

fn copy_normals(normals: &[Double], layout: Layout, tile: &mut Tile) {
    let width = tile.shape.width();
    let first_path = (tile.first_path - layout.first_path) as usize;
    for (stream, plane) in tile.planes.each().enumerate().take(layout.wanted) {
        for (step, row) in (tile.steps.start as usize..).zip(plane.chunks_mut(width)) {
            for (path, slot) in (first_path..).zip(row).take(tile.paths) {
                let index = (path * layout.steps as usize + step) * layout.per_step + stream;
                *slot = certain(value_at(normals, index));
            }
        }
    }
}
