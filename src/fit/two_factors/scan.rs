//! Where to start, for a given first κ. With both κs given, a sketched variance is linear in the covariances of the two
//! noises, so their best values cost next to nothing. That is done for a fixed list of second κs.

use super::book::Sizes;
use super::point::{Bounds, KAPPA_BOUNDS, Point};
use super::sketch::Sketch;
use super::terms::decay_integrals;
use crate::certain::certain;
use crate::error::Result;
use crate::fit::market::grid::Grid;
use crate::math::matrix::{Matrix, dot, invert, sandwich};
use crate::math::rows::take;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::{Extremes, sqrt, square};
use crate::stored::{Double, values};
use core::array::from_fn;

/// The second κs: two of the widest vectors.
const NODES: usize = 16;
type PerNode = [f64; NODES];
/// The κs of a grid are evenly spaced up to about this size, and in proportion above it.
const SMALL_KAPPA: f64 = 0.1;
/// The steps in the two σs, once ρ has met a bound.
const SIGMA_STEPS: u32 = 4;

/// It keeps within the default bounds, unless the caller's lie outside them.
pub fn kappa_grid(low: f64, high: f64, count: u32) -> Grid {
    let within = |kappa: f64| kappa.larger(low).smaller(high);
    Grid::new((within(KAPPA_BOUNDS.0), within(KAPPA_BOUNDS.1)), SMALL_KAPPA, count)
}

pub struct Scan<'a, 'w> {
    sketch: &'a Sketch<'w>,
    bounds: Bounds,
    second_kappas: PerNode,
    /// Each optionlet's loading at each of them.
    loadings: &'a [[Double; NODES]],
}

impl<'a, 'w> Scan<'a, 'w> {
    pub fn workspace_len(sizes: Sizes) -> usize {
        sizes.optionlets * NODES
    }

    /// `likely_kappa` takes the place of the nearest second κ.
    pub fn new(
        sketch: &'a Sketch<'w>,
        bounds: Bounds,
        likely_kappa: f64,
        mut workspace: &'a mut [Double],
    ) -> Result<Self> {
        let grid = kappa_grid(bounds.lower[2], bounds.upper[2], NODES as u32);
        let mut second_kappas: PerNode = from_fn(|node| grid.value(node as u32));
        let distance = |kappa: f64| (kappa - likely_kappa).abs();
        let nearest = second_kappas
            .iter_mut()
            .reduce(|one, other| if distance(*other) < distance(*one) { other } else { one });
        nearest.into_iter().for_each(|kappa| *kappa = likely_kappa);
        let loadings = take(&mut workspace, sketch.parts.len() * NODES)?.as_chunks_mut().0;
        Level::best().run(Tabulate { sketch, kappas: &second_kappas, loadings });
        Ok(Self { sketch, bounds, second_kappas, loadings })
    }

    pub fn start(&self, first_kappa: f64) -> Point {
        let sums = Level::best().run(Accumulate { scan: self, first_kappa });
        let mut best = (self.bounds.clamp([first_kappa, 0.0, 0.0, 0.0, 0.0]), f64::NEG_INFINITY);
        for (node, &second_kappa) in self.second_kappas.iter().enumerate() {
            let [aa, ab, ac, bb, bc, cc, a, b, c] =
                sums.each_ref().map(|sum| certain(sum.get(node).copied()));
            let linear = Linear { matrix: [[aa, ab, ac], [ab, bb, bc], [ac, bc, cc]], right: [a, b, c] };
            let mut at = self.bounds.clamp(linear.unbounded(first_kappa, second_kappa));
            for _ in 0..SIGMA_STEPS {
                let gain = linear.gain(at);
                if gain > best.1 {
                    best = (at, gain);
                }
                let Some(next) = linear.with_better_sigmas(at) else { break };
                at = self.bounds.clamp(next);
            }
        }
        best.0
    }
}

/// The normal equations for σ₁², ρσ₁σ₂ and σ₂².
struct Linear {
    matrix: Matrix<3>,
    right: [f64; 3],
}

fn noise_covariances([_, first, _, second, rho]: Point) -> [f64; 3] {
    [square(first), rho * first * second, square(second)]
}

impl Linear {
    /// Half the derivatives of the gain.
    fn pulls(&self, covariances: [f64; 3]) -> [f64; 3] {
        from_fn(|k| self.right[k] - dot(&self.matrix[k], &covariances))
    }

    /// How far the squares lie below those with no noise.
    fn gain(&self, at: Point) -> f64 {
        let covariances = noise_covariances(at);
        dot(&covariances, &self.right) + dot(&covariances, &self.pulls(covariances))
    }

    /// The solution, or the better single factor if that has a negative variance. ρ may be any number.
    fn unbounded(&self, first_kappa: f64, second_kappa: f64) -> Point {
        let solution = invert(self.matrix).map(|inverse| inverse.map(|row| dot(&row, &self.right)));
        if let Some([first, both, second]) =
            solution.filter(|[first, _, second]| *first > 0.0 && *second > 0.0)
        {
            return [first_kappa, sqrt(first), second_kappa, sqrt(second), both / sqrt(first * second)];
        }
        let first = self.right[0] / self.matrix[0][0];
        let second = self.right[2] / self.matrix[2][2];
        let is_first_better = first * self.right[0] > second * self.right[2];
        let alone = if is_first_better { [first, 0.0, 0.0] } else { [0.0, 0.0, second] };
        let rho = if self.pulls(alone)[1] > 0.0 { 1.0 } else { -1.0 };
        [first_kappa, sqrt(alone[0]), second_kappa, sqrt(alone[2]), rho]
    }

    /// After a step of Gauss-Newton's.
    fn with_better_sigmas(&self, at: Point) -> Option<Point> {
        let [first_kappa, first, second_kappa, second, rho] = at;
        let slopes = [[2.0 * first, rho * second, 0.0], [0.0, rho * first, 2.0 * second]];
        let pulls = self.pulls(noise_covariances(at));
        let right = slopes.map(|slope| dot(&slope, &pulls));
        let [of_first, of_second] = invert(sandwich(&slopes, &self.matrix))?.map(|row| dot(&row, &right));
        Some([first_kappa, first + of_first, second_kappa, second + of_second, rho])
    }
}

struct Tabulate<'a, 'w> {
    sketch: &'a Sketch<'w>,
    kappas: &'a PerNode,
    loadings: &'a mut [[Double; NODES]],
}

impl Kernel for Tabulate<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let terms = &self.sketch.terms;
        for (part, loadings) in self.sketch.parts.iter().zip(self.loadings) {
            let spans = certain(terms.spans.get(part.terms()));
            let weights = certain(terms.weights.get(part.terms()));
            for (kappas, out) in self.kappas.chunks_exact(L::WIDTH).zip(loadings.chunks_exact_mut(L::WIDTH)) {
                let mut total = L::splat(0.0);
                for (span, weight) in values(spans).zip(values(weights)) {
                    if weight != 0.0 {
                        total = total + decay_integrals(L::load(kappas), L::splat(span)) * weight;
                    }
                }
                total.store(out);
            }
        }
    }
}

/// Gives the upper triangle of each node's [`Linear`] matrix, and then its right side. An error in volatility is taken
/// as that in variance over twice the aim.
struct Accumulate<'a, 'w> {
    scan: &'a Scan<'a, 'w>,
    first_kappa: f64,
}

impl Kernel for Accumulate<'_, '_> {
    type Output = [PerNode; 9];

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self { scan: Scan { sketch, second_kappas, loadings, .. }, first_kappa } = self;
        let mut sums = [[0.0; NODES]; 9];
        for (row, aim) in sketch.book.rows.iter().zip(&*sketch.aims).filter(|(_, aim)| aim.spread > 0.0) {
            let mut of_first = 0.0;
            let mut of_both = [0.0; NODES];
            let mut of_second = [0.0; NODES];
            let parts = certain(sketch.parts.get(row.optionlets()));
            for (part, loadings) in parts.iter().zip(certain(loadings.get(row.optionlets()))) {
                if part.scale == 0.0 {
                    continue;
                }
                let first = sketch.terms.loading::<L>(part, first_kappa).value;
                let expiry = L::splat(part.expiry);
                of_first += part.scale
                    * square(first)
                    * (decay_integrals(2.0 * first_kappa, part.expiry) + part.accruing);
                for node in (0..NODES).step_by(L::WIDTH) {
                    let lanes = node..node + L::WIDTH;
                    let kappas = L::load(certain(second_kappas.get(lanes.clone())));
                    let second = L::load(certain(loadings.get(lanes.clone())));
                    let shared = decay_integrals(kappas + first_kappa, expiry) + part.accruing;
                    let own = decay_integrals(kappas * 2.0, expiry) + part.accruing;
                    add_at(&mut of_both, node, second * shared * (2.0 * part.scale * first));
                    add_at(&mut of_second, node, second * second * own * part.scale);
                }
            }
            let variance = square(aim.spread);
            for node in (0..NODES).step_by(L::WIDTH) {
                let a = L::splat(of_first);
                let b = L::load(certain(of_both.get(node..node + L::WIDTH)));
                let c = L::load(certain(of_second.get(node..node + L::WIDTH)));
                let products =
                    [a * a, a * b, a * c, b * b, b * c, c * c, a * variance, b * variance, c * variance];
                for (sum, product) in sums.iter_mut().zip(products) {
                    add_at(sum, node, product * (row.share / variance));
                }
            }
        }
        sums
    }
}

#[inline(always)]
fn add_at<L: Lanes>(sums: &mut PerNode, node: usize, more: L) {
    let sums = certain(sums.get_mut(node..node + L::WIDTH));
    (L::load(sums) + more).store(sums);
}
