//! The four moment conditions of Chan, Karolyi, Longstaff and Sanders (1992): the Euler residual, and its square less
//! its variance, are each uncorrelated with 1 and with r.

use super::chart::{Chart, Point};
use super::gaussian::elasticity;
use super::options::Bounds;
use super::wedge::Drift;
use super::{History, Pair};
use crate::error::Result;
use crate::math::matrix::{Matrix, add_outer, dot};
use crate::math::roots::increasing_root;
use crate::math::{exp, ln, square};

/// Sums of (r/reference)^2γ·dt, times 1 and times r − centre.
pub struct Variances {
    pub totals: [f64; 2],
    /// Their derivatives by γ.
    slopes: [f64; 2],
}

/// The conditions' totals as functions of the drift. A residual is linear in (1, the change of speed, the change
/// of the drift at the centre), so sums taken once serve for every drift.
#[derive(Clone, Copy)]
pub struct Moments<'a> {
    history: &'a History<'a>,
    chart: &'a Chart,
    origin: Drift,
    /// Of the residual's three coefficients and of their products, times 1 and times r − centre.
    linear: [[f64; 3]; 2],
    quadratic: [Matrix<3>; 2],
}

impl<'a> Moments<'a> {
    pub fn new(history: &'a History<'a>, chart: &'a Chart, origin: Drift) -> Self {
        let mut linear = [[0.0; 3]; 2];
        let mut quadratic = [[[0.0; 3]; 3]; 2];
        for Pair { from, to, dt } in history.pairs() {
            let level = from - chart.centre;
            let coefficients = [to - from - origin.at(from) * dt, level * dt, -dt];
            for ((linear, quadratic), instrument) in linear.iter_mut().zip(&mut quadratic).zip([1.0, level]) {
                for ((total, row), a) in linear.iter_mut().zip(quadratic).zip(coefficients) {
                    *total += instrument * a;
                    row.iter_mut().zip(coefficients).for_each(|(cell, b)| *cell += instrument * a * b);
                }
            }
        }
        Self { history, chart, origin, linear, quadratic }
    }

    fn offset(&self, drift: Drift) -> [f64; 3] {
        let centre = self.chart.centre;
        [1.0, drift.speed - self.origin.speed, drift.at(centre) - self.origin.at(centre)]
    }

    /// The four totals, before the variances are subtracted from the last two.
    pub fn totals(&self, drift: Drift) -> [f64; 4] {
        let offset = self.offset(drift);
        let [plain, by_level] = self.linear.map(|sums| dot(&sums, &offset));
        let [squares, squares_by_level] =
            self.quadratic.map(|sums| dot(&offset, &sums.map(|row| dot(&row, &offset))));
        [plain, by_level, squares, squares_by_level]
    }

    pub fn variances(&self, gamma: f64) -> Variances {
        let mut sums = Variances { totals: [0.0; 2], slopes: [0.0; 2] };
        for Pair { from, dt, .. } in self.history.pairs() {
            let ratio = from / self.chart.reference;
            let variance = square(elasticity(ratio, gamma)) * dt;
            let slope = 2.0 * ln(ratio) * variance;
            let level = from - self.chart.centre;
            sums.totals = [sums.totals[0] + variance, sums.totals[1] + variance * level];
            sums.slopes = [sums.slopes[0] + slope, sums.slopes[1] + slope * level];
        }
        sums
    }

    /// The γ that puts the variances' totals in the proportion of `wanted`, or the nearer end of `gammas`.
    pub fn matching_gamma(&self, wanted: [f64; 2], gammas: Bounds) -> Result<f64> {
        /// The relative miss from which one more Newton step reaches rounding.
        const TOLERANCE: f64 = 1e-10;
        let target = wanted[1] / wanted[0];
        let gamma = increasing_root((gammas.low, gammas.high), 1.0, TOLERANCE, &mut |gamma| {
            let Variances { totals, slopes } = self.variances(gamma);
            let level = totals[1] / totals[0];
            let slope = (slopes[1] - level * slopes[0]) / totals[0];
            ((level - target) / self.chart.centre, gamma - (level - target) / slope)
        })?;
        Ok(gammas.nearest(gamma))
    }

    /// The point that meets all four conditions, or comes nearest with γ in `gammas`.
    pub fn solve(&self, gammas: Bounds) -> Result<Point> {
        let [_, _, squares, squares_by_level] = self.totals(self.origin);
        let gamma = self.matching_gamma([squares, squares_by_level], gammas)?;
        let log_volatility = 0.5 * ln(squares / self.variances(gamma).totals[0]);
        Ok(Point { drift: self.origin, log_volatility, gamma })
    }

    /// The first two totals' derivatives: a row by the speed, and a row by the drift at the centre.
    pub fn drift_slopes(&self) -> Matrix<2> {
        let [plain, by_level] = self.linear;
        [[plain[1], by_level[1]], [plain[2], by_level[2]]]
    }

    /// The sum over the pairs of the conditions' outer product.
    pub fn spread(&self, point: Point) -> Matrix<4> {
        let volatility = exp(point.log_volatility);
        let mut spread = [[0.0; 4]; 4];
        for Pair { from, to, dt } in self.history.pairs() {
            let residual = to - from - point.drift.at(from) * dt;
            let variance = square(volatility * elasticity(from / self.chart.reference, point.gamma)) * dt;
            let excess = square(residual) - variance;
            let level = from - self.chart.centre;
            add_outer(&mut spread, &[residual, residual * level, excess, excess * level]);
        }
        spread
    }

    /// The diagonal that [`spread`](Self::spread) would have if steps were Gaussian with one volatility.
    pub fn ideal_spread(&self) -> Matrix<4> {
        let per_year = self.quadratic[0][0][0] / self.history.years();
        let mut spread = [[0.0; 4]; 4];
        for Pair { from, dt, .. } in self.history.pairs() {
            let variance = per_year * dt;
            let level_squared = square(from - self.chart.centre);
            spread[0][0] += variance;
            spread[1][1] += variance * level_squared;
            spread[2][2] += 2.0 * square(variance);
            spread[3][3] += 2.0 * square(variance) * level_squared;
        }
        spread
    }

    /// The totals' derivatives, a row for each coordinate.
    pub fn slopes(&self, point: Point) -> Matrix<4> {
        let offset = self.offset(point.drift);
        let [plain, by_level] = self.linear;
        let [squares, squares_by_level] = self.quadratic.map(|sums| sums.map(|row| 2.0 * dot(&row, &offset)));
        let variance = exp(2.0 * point.log_volatility);
        let Variances { totals, slopes } = self.variances(point.gamma);
        [
            [plain[1], by_level[1], squares[1], squares_by_level[1]],
            [plain[2], by_level[2], squares[2], squares_by_level[2]],
            [0.0, 0.0, -2.0 * variance * totals[0], -2.0 * variance * totals[1]],
            [0.0, 0.0, -variance * slopes[0], -variance * slopes[1]],
        ]
    }
}
