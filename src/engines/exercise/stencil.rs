//! The polynomial through the nodes around one cell, and the integral of a smooth row from a point in that cell on.
//! A place counts from the middle of the cell, in nodes.

use crate::stored::{Double, Stored};

pub const NODES: usize = 16;
/// The index of the cell's lower node among them.
pub const BELOW: usize = NODES / 2 - 1;

const CARDINAL: [[f64; NODES]; NODES] = cardinal();
/// For each node, its weight in the integral over all the cells above this one.
const IN_LATER_CELLS: [f64; NODES] = in_later_cells();

/// For each of `N` nodes, the coefficients of the polynomial that is 1 there and 0 at the others, lowest power first.
pub const fn cardinal<const N: usize>() -> [[f64; N]; N] {
    let mut all = [[0.0; N]; N];
    let mut node = 0;
    while node < N {
        let coefficients = &mut all[node];
        coefficients[0] = 1.0;
        let mut other = 0;
        while other < N {
            let place = other as f64 - 0.5 * (N - 1) as f64;
            let mut power = N;
            while other != node && power > 0 {
                power -= 1;
                let lower = if power == 0 { 0.0 } else { coefficients[power - 1] };
                coefficients[power] = (lower - place * coefficients[power]) / (node as f64 - other as f64);
            }
            other += 1;
        }
        node += 1;
    }
    all
}

/// Each node's weight in the integral from `place` to the top of the cell.
const fn to_top_of_cell(place: f64) -> [f64; NODES] {
    let mut weights = [0.0; NODES];
    let mut power_of_top = 1.0;
    let mut power_of_place = 1.0;
    let mut power = 0;
    while power < NODES {
        power_of_top *= 0.5;
        power_of_place *= place;
        let integral = (power_of_top - power_of_place) / (power + 1) as f64;
        let mut node = 0;
        while node < NODES {
            weights[node] += CARDINAL[node][power] * integral;
            node += 1;
        }
        power += 1;
    }
    weights
}

/// In each later cell a node comes one earlier in the stencil.
const fn in_later_cells() -> [f64; NODES] {
    let in_one_cell = to_top_of_cell(-0.5);
    let mut weights = [0.0; NODES];
    let mut node = 1;
    while node < NODES {
        weights[node] = weights[node - 1] + in_one_cell[node - 1];
        node += 1;
    }
    weights
}

/// Each node's weight in the integral from `place` upwards, less the 0 or 1 that a plain sum would give it.
pub fn corrections(place: f64) -> [f64; NODES] {
    let in_this_cell = to_top_of_cell(place);
    core::array::from_fn(|node| in_this_cell[node] + IN_LATER_CELLS[node] - f64::from(node > BELOW))
}

pub struct Polynomial([f64; NODES]);

impl Polynomial {
    /// Around the cell that starts at the node `cell`, unless that is too near an end of the row.
    pub fn around(row: &[Double], cell: usize) -> Option<Self> {
        let nodes: &[Double; NODES] = row.get(cell.checked_sub(BELOW)?..)?.first_chunk()?;
        let mut coefficients = [0.0; NODES];
        for (node, cardinal) in nodes.iter().zip(&CARDINAL) {
            for power in 0..NODES {
                coefficients[power] += node.get() * cardinal[power];
            }
        }
        Some(Self(coefficients))
    }

    pub fn value_and_slope(&self, place: f64) -> (f64, f64) {
        let mut value = 0.0;
        let mut slope = 0.0;
        for coefficient in self.0.iter().rev() {
            slope = slope * place + value;
            value = value * place + coefficient;
        }
        (value, slope)
    }
}
