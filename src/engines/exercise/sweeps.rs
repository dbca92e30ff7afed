//! The sweep back through the dates, which gives the value, and its transpose, which gives the gradient.

use super::boundary::{Boundaries, Boundary, ROUGH, write_shares};
use super::dates::Date;
use super::grid::Grid;
use super::layout::{Layout, Link, least_spread};
use super::step::{LEAST_RESOLVED, Scratch};
use crate::certain::certain;
use crate::check;
use crate::error::Result;
use crate::math::rows::{dot, fill, leading, sum, update};
use crate::math::simd::copy;
use crate::math::{Extremes, square};
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Valued;
use crate::stored::{Double, Stored, values};
use crate::trade::flow::Flow;

/// A gain below this share of the flows that it is a difference of may be rounding, and is no reason to exercise.
const NOISE: f64 = 1e-13;
/// What the noise and the cut kernels may cost in all, as such a share.
const NOISE_COST: f64 = 2e-11;
/// What a plain boundary may cost, as a share of the gain's change over a node.
const PLAIN_BOUNDARY_COST: f64 = 0.25;

pub struct Sweeps<'w> {
    /// Going back, the value of the rights. Going on, the chance that none has been used.
    pub rights: &'w mut [Double],
    /// Going back, the value of the legs that an exercise takes. Going on, the chance that they have been taken.
    pub legs: &'w mut [Double],
    pub scratch: Scratch<'w>,
    pub boundaries: Boundaries<'w>,
}

#[derive(Clone, Copy, Default)]
pub struct Outcome {
    /// What the rights add for the holder.
    pub value: f64,
    pub error: f64,
    pub is_exercised_today: bool,
}

impl Sweeps<'_> {
    /// Only [`on`](Self::on) needs the boundaries to be kept.
    pub fn back(&mut self, layout: &Layout, dates: &mut [Date], keeps_boundaries: bool) -> Result<Outcome> {
        let mut outcome = Outcome::default();
        let mut legs_size = 0.0;
        let mut greatest_size = 0.0;
        let mut later: Option<(Date, Grid)> = None;
        self.boundaries.len = 0;
        for date in dates.iter_mut().rev() {
            let grid = layout.grid(date);
            for row in [&mut *self.rights, &mut *self.legs] {
                match &later {
                    Some((later, later_grid)) => {
                        Link::new(grid, *later_grid, later).back(row, &mut self.scratch)
                    }
                    None => fill(leading(row, grid.len), 0.0),
                }
            }
            let later_date = later.as_ref().map(|(date, _)| date);
            layout.joining_flows(date, later_date, &mut |flow| {
                legs_size += add_flow(layout, date, &grid, &flow, self.legs);
            });
            if !keeps_boundaries {
                self.boundaries.len = 0;
            }
            let resolution = least_spread(date, later_date) / grid.spacing;
            let size = self.decide(layout, date, &grid, legs_size, resolution >= LEAST_RESOLVED)?;
            greatest_size = size.larger(greatest_size);
            let found = self.boundaries.since(date.first_boundary as usize);
            outcome.error += found.iter().map(|boundary| boundary_error(boundary, resolution)).sum::<f64>();
            outcome.is_exercised_today =
                date.notice == 0.0 && (outcome.is_exercised_today || !found.is_empty());
            later = Some((*date, grid));
        }
        outcome.value = check::result(later.map_or(0.0, |(_, grid)| sum(leading(self.rights, grid.len))))?;
        outcome.error += NOISE_COST * greatest_size;
        Ok(outcome)
    }

    /// Makes a date's choices, and gives the size of the flows that they weigh.
    fn decide(
        &mut self,
        layout: &Layout,
        date: &mut Date,
        grid: &Grid,
        legs_size: f64,
        is_resolved: bool,
    ) -> Result<f64> {
        let rights = leading(self.rights, grid.len);
        let gain = leading(self.scratch.result, grid.len);
        let shares = leading(self.scratch.weights, grid.len);
        // The two parties never want to exercise in the same state, so each compares with going on.
        let going_on = leading(self.scratch.total, grid.len);
        copy(rights, going_on);
        let mut size = legs_size;
        date.first_boundary = self.boundaries.len as f64;
        date.first_issuer_boundary = date.first_boundary;
        for offer in date.offers() {
            copy(self.legs, gain);
            update(gain, going_on, |legs, going_on| offer.party * (offer.direction * legs - going_on));
            layout.settled_flows(&offer, &mut |flow| {
                size += add_flow(layout, date, grid, &flow.times(offer.party), gain)
            });
            let first = self.boundaries.len;
            self.boundaries.find(gain, NOISE * check::result(size)? * grid.spacing, is_resolved)?;
            write_shares(self.boundaries.since(first), shares);
            for (value, (gain, share)) in rights.iter_mut().zip(values(gain).zip(values(shares))) {
                value.set(value.get() + offer.party * share * gain);
            }
            if offer.party > 0.0 {
                date.first_issuer_boundary = self.boundaries.len as f64;
            }
        }
        date.end_of_boundaries = self.boundaries.len as f64;
        Ok(size)
    }

    /// Adds `weight` times the gradient of what [`back`](Self::back) has just found. Each boundary is at its best, so
    /// its moves count for nothing.
    pub fn on(&mut self, layout: &Layout, dates: &[Date], weight: f64, gradient: &mut Gradient) {
        let mut earlier_grid = None;
        for (index, date) in dates.iter().enumerate() {
            let grid = layout.grid(date);
            for (row, start) in [(&mut *self.rights, weight), (&mut *self.legs, 0.0)] {
                match earlier_grid {
                    Some(earlier) => Link::new(earlier, grid, date).on(row, &mut self.scratch),
                    None => fill(leading(row, grid.len), start),
                }
            }
            self.follow_decisions(layout, date, &grid, gradient);
            layout.joining_flows(date, dates.get(index + 1), &mut |flow| {
                let chance = mean_under(layout, date, &grid, &flow, self.legs, self.scratch.phase);
                gradient.add_flow(layout.market, &flow, Valued::Exactly, chance);
            });
            earlier_grid = Some(grid);
        }
    }

    fn follow_decisions(&mut self, layout: &Layout, date: &Date, grid: &Grid, gradient: &mut Gradient) {
        let unused = leading(self.rights, grid.len);
        let exercised = leading(self.scratch.weights, grid.len);
        let arriving = leading(self.scratch.total, grid.len);
        copy(unused, arriving);
        let mut kinks = 0.0;
        for offer in date.offers() {
            let (first, end) = if offer.party > 0.0 {
                (date.first_boundary, date.first_issuer_boundary)
            } else {
                (date.first_issuer_boundary, date.end_of_boundaries)
            };
            let boundaries = certain(self.boundaries.all.get(first as usize..end as usize));
            for boundary in boundaries {
                kinks += offer.party * boundary.steepness * boundary.value_of(arriving);
            }
            write_shares(boundaries, exercised);
            update(exercised, arriving, |share, chance| share * chance);
            update(unused, exercised, |chance, exercised| chance - exercised);
            update(self.legs, exercised, |chance, exercised| chance + offer.direction * exercised);
            layout.settled_flows(&offer, &mut |flow| {
                let chance = mean_under(layout, date, grid, &flow, exercised, self.scratch.phase);
                gradient.add_flow(layout.market, &flow, Valued::Exactly, chance);
            });
        }
        // Both sides of a boundary obey the heat equation, so more variance before a date adds value only at its kinks.
        if date.variance > 0.0 {
            gradient.add_variance(
                layout.market,
                date.notice,
                0.5 * kinks / (square(grid.spacing) * date.variance),
            );
        }
    }
}

/// Gives the flow's size.
fn add_flow(layout: &Layout, date: &Date, grid: &Grid, flow: &Flow, row: &mut [Double]) -> f64 {
    let value = layout.market.value(flow, Valued::Exactly);
    grid.add_hump(row, layout.centre(date, flow), value);
    value.abs()
}

/// The mean of a row under a flow's hump.
fn mean_under(
    layout: &Layout,
    date: &Date,
    grid: &Grid,
    flow: &Flow,
    row: &[Double],
    spare: &mut [Double],
) -> f64 {
    let hump = leading(spare, grid.len);
    fill(hump, 0.0);
    grid.add_hump(hump, layout.centre(date, flow), 1.0);
    dot(hump, certain(row.get(..grid.len)))
}

/// The stencil's error falls with about the tenth power of the nodes to a standard deviation.
fn boundary_error(boundary: &Boundary, resolution: f64) -> f64 {
    let coarseness =
        if boundary.smoothness == ROUGH { 1.0 } else { (LEAST_RESOLVED / resolution).smaller(1.0) };
    let squared = square(coarseness);
    PLAIN_BOUNDARY_COST * boundary.steepness * squared * square(square(squared))
}
