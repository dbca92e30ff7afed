//! A few vectors of three numbers that may be all but dependent, by Gram and Schmidt's method.

use super::matrix::dot;
use super::sqrt;

pub type Vector = [f64; 3];

#[derive(Clone, Copy, Default)]
struct Direction {
    unit: Vector,
    /// The multiples of the accepted vectors that add up to it.
    recipe: Vector,
}

/// The vectors that were accepted, in order.
#[derive(Clone, Copy)]
pub struct Basis {
    directions: [Direction; 3],
    len: usize,
    /// A vector is accepted if this share of its length lies outside the span so far.
    least_share: f64,
}

/// A vector as multiples of the accepted ones, and what they leave of it.
pub struct Expansion {
    pub weights: Vector,
    pub rest: Vector,
}

impl Basis {
    pub fn new(least_share: f64) -> Self {
        Self { directions: [Direction::default(); 3], len: 0, least_share }
    }

    /// Its place among the accepted vectors, if it is one.
    pub fn offer(&mut self, vector: Vector) -> Option<usize> {
        let Expansion { weights, rest } = self.expand(vector);
        let size = length(rest);
        let place = self.len;
        let slot = self.directions.get_mut(place).filter(|_| size > self.least_share * length(vector))?;
        let mut recipe = scaled(weights, -1.0 / size);
        *recipe.get_mut(place)? = 1.0 / size;
        *slot = Direction { unit: scaled(rest, 1.0 / size), recipe };
        self.len += 1;
        Some(place)
    }

    pub fn expand(&self, vector: Vector) -> Expansion {
        let mut expansion = Expansion { weights: [0.0; 3], rest: vector };
        // The second pass takes out what the first one's rounding left.
        for Direction { unit, recipe } in self.directions.iter().chain(&self.directions) {
            let along = dot(unit, &expansion.rest);
            expansion.rest = added(expansion.rest, *unit, -along);
            expansion.weights = added(expansion.weights, *recipe, along);
        }
        expansion
    }

    /// The shortest vector that has these dot products with the accepted ones.
    pub fn with_products(&self, products: Vector) -> Vector {
        let add = |total, Direction { unit, recipe }: &Direction| added(total, *unit, dot(recipe, &products));
        self.directions.iter().fold([0.0; 3], add)
    }
}

/// The shortest vector whose dot products with the `rows` are these, leaving out rows that add no direction.
pub fn shortest_solution(rows: [Vector; 3], products: Vector, least_share: f64) -> Vector {
    let mut basis = Basis::new(least_share);
    let mut accepted = [0.0; 3];
    for (row, product) in rows.into_iter().zip(products) {
        if let Some(slot) = basis.offer(row).and_then(|place| accepted.get_mut(place)) {
            *slot = product;
        }
    }
    basis.with_products(accepted)
}

pub fn length(vector: Vector) -> f64 {
    sqrt(dot(&vector, &vector))
}

pub fn scaled([a, b, c]: Vector, factor: f64) -> Vector {
    [a * factor, b * factor, c * factor]
}

/// The first plus a multiple of the second.
pub fn added([a, b, c]: Vector, [d, e, f]: Vector, multiple: f64) -> Vector {
    [a + multiple * d, b + multiple * e, c + multiple * f]
}
