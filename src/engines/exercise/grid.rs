//! An even grid over the state, in standard deviations, and normal humps on it.

use crate::certain::certain;
use crate::math::exp::exp_lanes;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::special::LN_SQRT_TAU;
use crate::stored::Double;

/// A grid's length is a multiple of this, and so of every vector's.
pub const GROUP: usize = 8;
pub const OFFSETS: [f64; GROUP] = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
/// The log of a height that counts for nothing. Lower ones would take the exponential's slow path.
const LOG_NEGLIGIBLE: f64 = -300.0;

/// Node i is at (`first` + i)·`spacing`, and `first` is a whole number.
#[derive(Clone, Copy)]
pub struct Grid {
    pub first: f64,
    pub spacing: f64,
    pub len: usize,
}

impl Grid {
    pub fn covering(low: f64, high: f64, spacing: f64) -> Self {
        let first = libm::floor(low / spacing);
        let groups = libm::ceil((high / spacing - first + 1.0) / GROUP as f64);
        Self { first, spacing, len: (groups as usize).saturating_mul(GROUP) }
    }

    /// Adds to each node its part of a hump's area.
    pub fn add_hump(&self, row: &mut [Double], centre: f64, area: f64) {
        Level::best().run(AddHump { grid: self, row, centre, area });
    }
}

struct AddHump<'a> {
    grid: &'a Grid,
    row: &'a mut [Double],
    centre: f64,
    area: f64,
}

impl Kernel for AddHump<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Grid { first, spacing, len } = *self.grid;
        let scale = self.area * spacing;
        let mut numbers = L::load(&OFFSETS) + first;
        let mut rest = certain(self.row.get_mut(..len));
        while let Some(nodes) = rest.split_off_mut(..L::WIDTH) {
            let distance = numbers * spacing - self.centre;
            let height = exp_lanes((distance * distance * -0.5 - LN_SQRT_TAU).at_least(LOG_NEGLIGIBLE));
            (L::load(nodes) + height * scale).store(nodes);
            numbers = numbers + L::WIDTH as f64;
        }
    }
}
