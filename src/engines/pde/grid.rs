//! A grid for any diffusion: how far it must reach, and where its nodes crowd.

use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, hypot, ln, sqrt};
use crate::models::diffusion::OneFactor;
use crate::{Error, LocalTerms, Result, check};

/// −ln of the chance of leaving the grid, and of leaving its crowded core.
const EDGE: f64 = 21.0;
const CORE: f64 = 0.5;
/// As multiples of `max(|start|, 1%)`.
const NEAREST: f64 = 1e-5;
const FARTHEST: f64 = 2e4;
const GROWTH: f64 = 1.15;

/// Where the process can get to from `start`.
pub struct Reach<'a> {
    pub model: &'a dyn OneFactor,
    pub start: f64,
    /// The constant market price of risk when pricing. `None` for a density, which is not discounted.
    pub pricing: Option<f64>,
}

impl Reach<'_> {
    pub fn terms(&self, t: f64, x: f64) -> Result<(f64, f64)> {
        let LocalTerms { drift, diffusion, risk_price } = self.model.local(t, x)?;
        Ok((
            self.pricing.map_or(drift, |lambda| drift - (lambda + risk_price) * diffusion),
            diffusion * diffusion,
        ))
    }

    /// The state, above or below the start, that is reached within `horizon` with chance exp(−`rarity`).
    ///
    /// For any E > 0, that chance is about exp(E·horizon − ∫p dx) at most, where ½σ²p² + μp = E. This walks
    /// outwards until one of a few values of E gives a small enough bound.
    fn limit(&self, horizon: f64, direction: f64, rarity: f64, floor: f64) -> Result<f64> {
        let unit = self.start.abs().larger(0.01);
        let room = self.start - floor;
        let place = |offset: f64| {
            if direction < 0.0 && room.is_finite() {
                floor + room * exp(-offset / room)
            } else {
                self.start + direction * offset
            }
        };
        let times: &[f64] =
            if self.model.depends_on_time() { &[0.0, 0.26, 0.49, 0.77, 0.99] } else { &[0.0] };
        let discount_pull =
            if direction < 0.0 && self.pricing.is_some() { self.duration(horizon, unit)? } else { 0.0 };
        let mut bounds = [0.03, 0.25, 1.0, 8.0].map(|share| (share * rarity / horizon, -share * rarity));
        let (mut near, mut far) = (0.0, NEAREST * unit);
        while far < FARTHEST * unit {
            if direction < 0.0 && far > 14.0 * room {
                return Ok(floor);
            }
            let (x, width) = (place(0.5 * (near + far)), (place(far) - place(near)).abs());
            let discounting = if self.pricing.is_some() { (x - self.start).larger(0.0) } else { 0.0 };
            let mut costs = [f64::INFINITY; 4];
            for share in times {
                let (drift, variance) = self.terms(if *share == 0.0 { 0.0 } else { share * horizon }, x)?;
                let push = direction * drift + discount_pull * variance;
                for (cost, (energy, _)) in costs.iter_mut().zip(bounds) {
                    let energy = energy + discounting;
                    let speed = sqrt(push * push + 2.0 * variance * energy);
                    *cost = cost.smaller(if push > 0.0 {
                        2.0 * energy / (speed + push)
                    } else {
                        (speed - push) / variance
                    });
                }
            }
            for ((_, bound), cost) in bounds.iter_mut().zip(costs) {
                *bound += cost * width;
            }
            if bounds.iter().any(|(_, bound)| *bound >= rarity) {
                break;
            }
            (near, far) = (far, far * GROWTH);
        }
        check::result(place(far))
    }

    /// Roughly B: discounting weights low rates, as if the drift were lower by B·σ².
    fn duration(&self, horizon: f64, unit: f64) -> Result<f64> {
        let speed = (self.terms(0.0, self.start)?.0 - self.terms(0.0, self.start + unit)?.0) / unit;
        Ok(if speed * horizon > 2.0 { 1.0 / speed } else { 0.5 * horizon })
    }

    /// A grid that holds the process to `horizon`, and resolves it at the earlier time `focus`.
    pub fn grid(&self, horizon: f64, focus: f64) -> Result<Grid> {
        let floor = self.model.floor();
        let (core_low, core_high) =
            (self.limit(focus, -1.0, CORE, floor)?, self.limit(focus, 1.0, CORE, floor)?);
        let (centre, width) = (0.5 * (core_low + core_high), 0.5 * (core_high - core_low));
        let low = self.limit(horizon, -1.0, EDGE, floor)?.smaller(core_low);
        let high = self.limit(horizon, 1.0, EDGE, floor)?.larger(core_high);
        // Prices are smooth at the floor. A density can be singular there, and needs a geometric grid.
        let pole = floor
            - if self.pricing.is_some() {
                0.1 * (self.start - floor).larger(0.1 * (centre - floor))
            } else {
                0.0
            };
        let reaches_floor = low <= floor + 1e-6 * (centre - floor) && floor.is_finite();
        let low = if reaches_floor {
            floor + if pole == floor { 1e-6 * (centre - floor) } else { 0.0 }
        } else {
            low
        };
        Ok(Grid { low, high, centre, width, pole, floor: reaches_floor.then_some(floor) })
    }
}

/// Nodes are evenly spaced in asinh((x − centre)/width) + ½ ln(x − pole).
pub struct Grid {
    low: f64,
    high: f64,
    centre: f64,
    width: f64,
    pole: f64,
    /// The model's floor, if the grid runs down to it.
    pub floor: Option<f64>,
}

impl Grid {
    /// The even coordinate and its derivative.
    fn coordinate(&self, x: f64) -> (f64, f64) {
        let distance = hypot(x - self.centre, self.width);
        let crowded = ln(((x - self.centre).abs() + distance) / self.width).copysign(x - self.centre);
        let logarithmic = if self.pole.is_finite() { 0.5 * ln(x - self.pole) } else { 0.0 };
        (crowded + logarithmic, 1.0 / distance + 0.5 / (x - self.pole))
    }

    /// Writes `intervals` + 1 increasing nodes.
    pub fn nodes<'a>(&self, intervals: usize, slots: impl Iterator<Item = &'a mut f64>) -> Result<()> {
        let (first, last) = (self.coordinate(self.low).0, self.coordinate(self.high).0);
        let (mut x, mut gap) = (self.low, 0.0);
        for (index, slot) in slots.enumerate() {
            if index > 0 {
                let target = first + (last - first) * (index as f64 / intervals as f64);
                let next = increasing_root((x, self.high), x + gap, 1e-7, &mut |x| {
                    let (coordinate, slope) = self.coordinate(x);
                    (coordinate - target, x - (coordinate - target) / slope)
                })?;
                (x, gap) = (next, check::positive(next - x, Error::Overflow)?);
            }
            *slot = x;
        }
        Ok(())
    }
}
