//! Where a process can get to, and so what grid it needs.

use super::grid::{Grid, Range};
use super::process::{Process, Terms};
use super::rollback::Gap;
use crate::check;
use crate::error::Result;
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::{Extremes, exp, sqrt};

/// −ln of the chance of leaving the grid, its likely part and its crowded core.
const EDGE: f64 = 21.0;
const LIKELY: f64 = 13.0;
const CORE: f64 = 0.5;
/// The walk to an edge takes steps that grow by `GROWTH`, from `NEAREST` to `FARTHEST` times its unit.
const NEAREST: f64 = 1e-6;
const FARTHEST: f64 = 1e8;
const GROWTH: f64 = 1.15;
/// This close to the start its steps double, since few walks end there.
const CLOSE: f64 = 0.003;
/// A start this close to the floor is on it.
const NO_ROOM: f64 = 1e-100;
/// How many factors of e it goes towards a floor.
const DEEPEST: f64 = 150.0;
/// Rates that would earn less than this by the horizon need no crowding.
const SLIGHT_INTEREST: f64 = 0.003;
/// Below about this height a rate that falls back soon tries again, so its fall is no brake on going up.
const RETURNING_HEIGHT: f64 = 0.03;
/// Prices are smooth below the height at which the rate moves this many times faster than usual, for its height,
const BRISK: f64 = 9.0;
/// or at which it would earn this little.
const NEGLIGIBLE_INTEREST: f64 = 1e-9;
/// A density's grid goes down to this share of that height.
const DENSITY_DEPTH: f64 = 1e-5;
/// The values of E·horizon that a walk tries, as shares of the rarity. Strong mean reversion needs a small one,
/// and a strong drift a large one.
const BUDGETS: [f64; 4] = [0.03, 0.25, 1.0, 8.0];
/// The grid follows the rate if that makes its core this many times narrower.
const WORTH_FOLLOWING: f64 = 4.0;
/// The room beyond the core that the likely part and the whole grid have at least, in widths of the core.
const LIKELY_ROOM: f64 = 0.25;
const EDGE_ROOM: f64 = 0.5;
/// A start on the floor says nothing of the rate's usual height, which is then this share of the core's top.
const LEAST_TYPICAL: f64 = 0.05;
/// Near the floor means below this share of the usual height.
const NEAR_FLOOR: f64 = 0.1;
/// A density's core starts this many layers up.
const CORE_LAYERS: f64 = 10.0;
/// Shares of a floor that is not 0: the least height of a node and of a layer that rounding leaves distinct.
const LOWEST_NODE: f64 = 1e-10;
const THINNEST_LAYER: f64 = 1e-8;
/// A walk's unit is the start, or this if that is smaller.
const LEAST_UNIT: f64 = 0.01;
/// Or this many times the room above a floor, so that the first step is at most a hundredth of that room.
const LARGEST_UNIT: f64 = 1e4;

#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub process: Process<'a>,
    /// When pricing, the last payment's time. Discounting weights low rates, as if the drift were lower by σ² times
    /// that bond's B.
    maturity: Option<f64>,
}

impl<'a> Reach<'a> {
    pub fn for_density(process: Process<'a>) -> Self {
        Self { process, maturity: None }
    }

    pub fn for_pricing(process: Process<'a>, maturity: f64) -> Self {
        Self { process, maturity: Some(maturity) }
    }

    /// The last payment's B at the time `t`, or 0 for a density.
    fn loading_at(&self, t: f64) -> Result<f64> {
        let spans = self.process.spans(self.maturity.unwrap_or(0.0)).take_while(|span| span.to > t);
        spans
            .map(|span| Gap { from: span.from.larger(t), ..span })
            .try_fold(0.0, |loading, span| self.loading_before(span, loading))
    }

    fn loading_before(&self, span: Gap, loading_after: f64) -> Result<f64> {
        if self.maturity.is_none() {
            return Ok(0.0);
        }
        let speed = self.process.course_at(span.middle())?.speed;
        Ok(loading_after * decay_factor(speed, span.len()) + decay_integral(speed, span.len()))
    }

    /// A drift that dwarfs the diffusion carries kinks and peaks across a fixed grid, which distorts them.
    pub fn following_if_better(self, horizon: f64) -> Result<Self> {
        let course = self.process.course_at(0.0)?;
        let following = Self { process: self.process.following(course), ..self };
        // Noise along the way tells cheaply that most processes are not of that kind.
        let travel = course.drift * decay_integral(course.speed, horizon);
        let noise = sqrt(
            following.process.at(horizon).terms(self.process.start).map_or(f64::NAN, |terms| terms.variance)
                * decay_integral(2.0 * course.speed, horizon),
        );
        let end = self.process.start + travel;
        let is_carried = travel.abs() > WORTH_FOLLOWING * noise
            && end - self.process.floor() > 2.0 * WORTH_FOLLOWING * noise;
        if !is_carried {
            return Ok(self);
        }
        let core = |reach: &Self| reach.range(horizon, CORE).map(|core| core.high - core.low);
        let is_better = WORTH_FOLLOWING * core(&following)? < core(&self)?;
        Ok(if is_better { following } else { self })
    }

    /// A grid that holds the process to `horizon`, and resolves it at the earlier time `focus`.
    pub fn grid(&self, horizon: f64, focus: f64) -> Result<Grid> {
        let floor = self.process.floor();
        let core = self.range(focus, CORE)?;
        // Without noise the rate would run along the very edge, so there is always some room beyond the core.
        let padded = |range: Range, share: f64| {
            let room = share * (core.high - core.low);
            let low = (core.low - room).larger(floor + (1.0 - share) * (core.low - floor));
            Range { low: range.low.smaller(low), high: range.high.larger(core.high + room) }
        };
        let likely = padded(self.range(horizon, LIKELY)?, LIKELY_ROOM);
        let whole = padded(self.range(horizon, EDGE)?, EDGE_ROOM);
        let mut grid = Grid { whole, likely, core, pole: floor, floor: None };
        if !floor.is_finite() {
            return Ok(grid);
        }
        let typical = (self.process.start - floor).larger(LEAST_TYPICAL * (core.high - floor));
        let layer = self.layer(horizon, typical)?;
        let (deepest, core_height) = if self.maturity.is_some() {
            grid.pole = floor - layer;
            (floor, (NEAR_FLOOR * typical).smaller(SLIGHT_INTEREST / horizon) - layer)
        } else {
            // A density can be singular at the floor, so its grid stays geometric far into the layer.
            (
                floor + (DENSITY_DEPTH * layer).larger(LOWEST_NODE * floor.abs()),
                (CORE_LAYERS * layer).smaller(NEAR_FLOOR * (core.high - floor)),
            )
        };
        if whole.low <= deepest.larger(2.0 * floor - grid.pole) {
            grid.floor = Some(floor);
            grid.whole.low = deepest;
        }
        grid.core.low = core.low.larger(floor + core_height);
        Ok(grid)
    }

    fn range(&self, horizon: f64, rarity: f64) -> Result<Range> {
        Ok(Range { low: self.limit(horizon, -1.0, rarity)?, high: self.limit(horizon, 1.0, rarity)? })
    }

    /// The height above the floor within which prices are smooth, because the rate soon leaves. A square root
    /// diffusion moves ever faster near the floor, relative to its height. A lognormal one does not, and its
    /// layer is where it no longer matters to a price.
    fn layer(&self, horizon: f64, typical: f64) -> Result<f64> {
        let floor = self.process.floor();
        let pace = |height: f64| -> Result<f64> {
            self.process.spans(horizon).try_fold(0.0, |total, span| {
                let Terms { drift, variance } = self.process.within(span).terms(floor + height)?;
                Ok(total + span.len() * (variance / height + drift.larger(0.0)) / height)
            })
        };
        let negligible = if self.maturity.is_some() {
            NEGLIGIBLE_INTEREST / self.loading_at(0.0)?.larger(horizon)
        } else {
            0.0
        };
        let least = negligible.larger(typical * exp(-DEEPEST)).larger(THINNEST_LAYER * floor.abs());
        let brisk = BRISK * pace(typical)?;
        let mut height = NEAR_FLOOR * typical;
        while height > least && pace(height)? < brisk {
            height *= 0.5;
        }
        Ok(height)
    }

    /// The state, above or below the start, that is reached within `horizon` with chance exp(−`rarity`).
    ///
    /// For any E > 0, that chance is about exp(E·horizon − ∫p dx) at most, where ½σ²p² + μp = E. This walks
    /// outwards until one of a few values of E gives a small enough bound. Terms that change in time give two
    /// such bounds: from their extremes, and from their averages without any pull back.
    fn limit(&self, horizon: f64, direction: f64, rarity: f64) -> Result<f64> {
        let start = self.process.start;
        let floor = self.process.floor();
        let unit = start.abs().larger(LEAST_UNIT);
        let room = start - floor;
        let nears_floor = direction < 0.0 && room.is_finite();
        if nears_floor && room < NO_ROOM {
            return Ok(floor);
        }
        let place = |offset: f64| {
            if nears_floor { floor + room * exp(-offset / room) } else { start + direction * offset }
        };
        let budgets = BUDGETS.map(|share| share * rarity);
        let mut by_extremes = budgets.map(|budget| -budget);
        let mut by_averages = by_extremes;
        let loading = if direction < 0.0 { self.loading_at(horizon)? } else { 0.0 };
        let mut near = 0.0;
        let mut far = NEAREST * unit.smaller(if nears_floor { LARGEST_UNIT * room } else { unit });
        while far < FARTHEST * unit {
            if nears_floor && (far >= DEEPEST * room || place(far) == floor) {
                return Ok(floor);
            }
            let x = place(0.5 * (near + far));
            let width = (far - near) * if nears_floor { (x - floor) / room } else { 1.0 };
            let (extreme, average) = self.outward_terms(horizon, direction, x, loading)?;
            let discounting = if self.maturity.is_some() { (x - start).larger(0.0) } else { 0.0 };
            for ((by_extremes, by_averages), budget) in
                by_extremes.iter_mut().zip(&mut by_averages).zip(budgets)
            {
                *by_extremes += width * cost(extreme, budget / horizon + discounting);
                *by_averages += width * cost(average, budget / horizon);
            }
            if by_extremes.iter().chain(&by_averages).any(|&bound| bound >= rarity) {
                break;
            }
            near = far;
            far *=
                if far < CLOSE * unit.smaller(if nears_floor { room } else { unit }) { 2.0 } else { GROWTH };
        }
        check::result(place(far))
    }

    /// The extreme and the average terms at `x`, with the drift counted in `direction`. `loading` is B at the horizon.
    fn outward_terms(
        &self,
        horizon: f64,
        direction: f64,
        x: f64,
        mut loading: f64,
    ) -> Result<(Terms, Terms)> {
        // Above a floor it is the log of the height that moves freely, and Itô's term pulls that down.
        let height = x - self.process.floor();
        let ito = if direction < 0.0 { 0.5 / height } else { -0.5 / (height + RETURNING_HEIGHT) };
        // There a bond's B soon stops growing, too.
        let largest_loading = self.maturity.filter(|_| height.is_finite()).unwrap_or(f64::MAX);
        let mut extreme = Terms { drift: f64::NEG_INFINITY, variance: 0.0 };
        let mut average = Terms { drift: 0.0, variance: 0.0 };
        for span in self.process.spans(horizon) {
            let Terms { drift, variance } = self.process.within(span).terms(x)?;
            if direction < 0.0 {
                loading = self.loading_before(span, loading)?;
            }
            let push = direction * drift + (ito + loading.smaller(largest_loading)) * variance;
            extreme.drift = extreme.drift.larger(push);
            extreme.variance = extreme.variance.larger(variance);
            average.drift += span.len() / horizon * push.larger(0.0);
            average.variance += span.len() / horizon * variance;
        }
        Ok((extreme, average))
    }
}

/// The positive root p of ½σ²p² + μp = `energy`.
fn cost(Terms { drift, variance }: Terms, energy: f64) -> f64 {
    let speed = sqrt(drift * drift + 2.0 * variance * energy);
    if drift > 0.0 {
        2.0 * energy / (speed + drift)
    } else if variance > 0.0 {
        (speed - drift) / variance
    } else {
        f64::INFINITY
    }
}
