//! dr = κ(θ − r)dt + σ r^γ dW by the generalised method of moments.
//!
//! Four conditions fix four parameters: the drift by least squares, then γ by a root, then σ. If that solution is
//! outside the domain, Hansen's J is minimised over the domain, with the weights of the free solution.

use super::History;
use super::chart::{Chart, DRIFT, Point, SPEED, VOLATILITY};
use super::errors::Information;
use super::gaussian::Regression;
use super::moments::{Moments, Variances};
use super::options::Bounds;
use super::outcome::{Estimates, Fit};
use super::search::{Search, Summit};
use super::wedge::{Drift, Paraboloid, Wedge};
use crate::error::{Error, Result};
use crate::math::matrix::{Matrix, dot, invert, sandwich};
use crate::math::{Extremes, ln};

/// A condition that the others explain to all but this share of its variance makes the weights singular.
const LEAST_OWN_VARIANCE: f64 = 1e-9;
/// So do fewer steps than this, as each of the four conditions sums to 0.
const LEAST_STEPS: f64 = 5.0;
/// J is a quartic in the drift, and can have several dips. Searches start from each pair of these offsets of the
/// speed and the drift, in standard errors.
const STARTS: [f64; 3] = [0.0, -3.0, 3.0];

pub fn fit<M>(
    history: &History,
    chart: &Chart,
    plain: &Regression,
    most_gamma: f64,
    model: fn(Estimates) -> Result<M>,
) -> Result<Fit<M>> {
    let moments = Moments::new(history, chart, plain.drift);
    let free = moments.solve(Bounds { low: -most_gamma, high: most_gamma })?;
    let sampled = moments.spread(free);
    let ideal = moments.ideal_spread();
    let is_regular = |inverse: &Matrix<4>| {
        (0..4).all(|i| inverse[i][i] * sampled[i][i].larger(ideal[i][i]) * LEAST_OWN_VARIANCE < 1.0)
    };
    let efficient = invert(sampled).filter(|inverse| history.steps() >= LEAST_STEPS && is_regular(inverse));
    let spread = if efficient.is_some() { sampled } else { ideal };

    let domain = &chart.domain;
    let is_inside = domain.gamma.low < free.gamma
        && free.gamma < domain.gamma.high.smaller(most_gamma).next_down()
        && domain.wedges(free.gamma).any(|wedge| wedge.contains(free.drift));
    let summit = if is_inside {
        Summit::exact(free, 0.0)
    } else {
        let weights = invert(spread).ok_or(Error::Overflow)?;
        Criterion { chart, plain, moments, spread, weights }.maximum().ok_or(Error::Overflow)?
    };
    let information = efficient.map(|weights| Information {
        curvature: sandwich(&moments.slopes(summit.point), &weights),
        scores: None,
    });
    Fit::new(history, chart, &Summit { value: 2.0 * summit.value.abs(), ..summit }, information, model)
}

/// −J/2, which is on the scale of a log-likelihood.
struct Criterion<'a> {
    chart: &'a Chart,
    plain: &'a Regression,
    moments: Moments<'a>,
    spread: Matrix<4>,
    /// The inverse of `spread`.
    weights: Matrix<4>,
}

impl Criterion<'_> {
    /// γ is either on one of its bounds or between them.
    fn maximum(&self) -> Option<Summit> {
        let domain = &self.chart.domain;
        let mut best = None;
        self.search_at(domain.gamma.low, &mut best);
        if !domain.gamma.is_point() {
            self.search_at(domain.gamma.high, &mut best);
            for summit in domain.wedges(domain.gamma.high).filter_map(|wedge| self.with_free_gamma(&wedge)) {
                summit.challenge(&mut best);
            }
        }
        best
    }

    /// The best volatility for a drift and γ. The conditions are linear in its square.
    fn complete(&self, drift: Drift, gamma: f64, variances: &Variances) -> Summit {
        let totals = self.moments.totals(drift);
        let per_variance = [0.0, 0.0, variances.totals[0], variances.totals[1]];
        let weighted = self.weights.map(|row| dot(&row, &per_variance));
        let variance = (dot(&weighted, &totals) / dot(&weighted, &per_variance)).larger(0.0);
        let misses = core::array::from_fn(|i| totals[i] - variance * per_variance[i]);
        let [[j]] = sandwich(&[misses], &self.weights);
        Summit::exact(Point { drift, log_volatility: 0.5 * ln(variance), gamma }, -0.5 * j)
    }

    fn search_at(&self, gamma: f64, best: &mut Option<Summit>) {
        let variances = self.moments.variances(gamma);
        let mut scales = self.plain.scales();
        scales[VOLATILITY] = 0.0;
        let objective = |point: Point| self.complete(point.drift, gamma, &variances).value;
        let search = Search { chart: self.chart, objective: &objective, scales };
        for wedge in self.chart.domain.wedges(gamma) {
            let nearest = Point { gamma, ..self.plain.best_in(&wedge) };
            for (by_speed, by_drift) in STARTS.into_iter().flat_map(|a| STARTS.map(|b| (a, b))) {
                let mut moved = self.chart.coordinates(nearest);
                moved[SPEED] += by_speed * scales[SPEED];
                moved[DRIFT] += by_drift * scales[DRIFT];
                let drift = wedge.highest(&self.plain.about(self.chart.point(moved).drift));
                let Summit { point, converged, .. } = search.climb(&wedge, Point { drift, ..nearest });
                Summit { converged, ..self.complete(point.drift, gamma, &variances) }.challenge(best);
            }
        }
    }

    /// σ and γ can give the last two totals any values. The best are those that the first two predict, which
    /// leaves J a quadratic in the drift.
    fn with_free_gamma(&self, wedge: &Wedge) -> Option<Summit> {
        let [first, second, third, fourth] = self.spread.map(|[a, b, _, _]| [a, b]);
        let weights = invert([first, second])?;
        let curvature = sandwich(&self.moments.drift_slopes(), &weights);
        let drift = wedge.highest(&Paraboloid { curvature, ..self.plain.about(self.plain.drift) });

        let [plain, by_level, squares, squares_by_level] = self.moments.totals(drift);
        let weighted = weights.map(|row| dot(&row, &[plain, by_level]));
        let wanted = [squares - dot(&third, &weighted), squares_by_level - dot(&fourth, &weighted)];
        let gammas = self.chart.domain.gamma;
        let gamma = self.moments.matching_gamma(wanted, gammas).ok()?;
        // The bounds have searches of their own. A root beyond one comes back within rounding of it.
        let is_between = gamma > gammas.low.next_up() && gamma < gammas.high.next_down();
        is_between.then(|| self.complete(drift, gamma, &self.moments.variances(gamma)))
    }
}
