//! The sweep back through the dates, on grids of one fineness.

use super::frame::{Fineness, Frame, LONGEST};
use super::kernel::{AddExponential, BLOCK, Interpolate, LEAST_SAMPLED};
use super::kernel::{normal_weights, smooth_across, smooth_along};
use crate::certain::certain;
use crate::check;
use crate::engines::exercise::Outcome;
use crate::engines::exercise::boundary::{Boundaries, Boundary, ROUGH, write_shares};
use crate::engines::exercise::dates::Date;
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::rows::{fill, leading, matrix_row, take, update};
use crate::math::simd::{Level, copy};
use crate::math::{Extremes, square};
use crate::pricing::two_factors::humps::{PlaneHump, gather};
use crate::pricing::two_factors::market::TwoFactorMarket;
use crate::process::two_factors::{Spreads, for_both};
use crate::stored::{Double, Stored, values};
use crate::trade::offer::Offer;
use crate::trade::whole::Trade;

/// Three seconds. Dates as close as this share a grid, with no step between them.
const TOGETHER: f64 = 1e-7;
/// A gain below this share of the flows that it is a difference of may be rounding, and is no reason to exercise.
const NOISE: f64 = 1e-13;
const GRIDS: usize = 3;
/// In lines: a padded one, a kernel, and the shares of one.
const PADDED: usize = 3;
const WEIGHTS: usize = 2;
const ROWS: usize = PADDED + WEIGHTS + 1;
/// A cell holds at most two boundaries, which lie beside a turn.
const BOUNDARIES_PER_NODE: usize = 2;

pub struct Sweep<'a> {
    market: &'a TwoFactorMarket<'a>,
    trade: &'a Trade<'a>,
    horizon: f64,
    rights: &'a mut [Double],
    going_on: &'a mut [Double],
    gain: &'a mut [Double],
    padded: &'a mut [Double],
    weights: &'a mut [Double],
    shares: &'a mut [Double],
    humps: &'a mut [PlaneHump],
    boundaries: Boundaries<'a>,
}

/// The most nodes on a line, or lines, with room to round them up. Each count is at least half a block.
fn longest(nodes: usize) -> usize {
    (2 * nodes / BLOCK).min(LONGEST) + 2 * BLOCK
}

impl<'a> Sweep<'a> {
    pub fn workspace_len(nodes: usize, flows: usize) -> usize {
        GRIDS * nodes + (ROWS + BOUNDARIES_PER_NODE * Boundary::LEN) * longest(nodes) + flows * PlaneHump::LEN
    }

    pub fn new<'w: 'a>(
        market: &'a TwoFactorMarket<'a>,
        trade: &'a Trade<'a>,
        nodes: usize,
        flows: usize,
        workspace: &mut &'w mut [Double],
    ) -> Result<Self> {
        let line = longest(nodes);
        let boundaries = Boundary::view(take(workspace, BOUNDARIES_PER_NODE * Boundary::LEN * line)?);
        Ok(Self {
            market,
            trade,
            horizon: trade.horizon(),
            rights: take(workspace, nodes)?,
            going_on: take(workspace, nodes)?,
            gain: take(workspace, nodes)?,
            padded: take(workspace, PADDED * line)?,
            weights: take(workspace, WEIGHTS * line)?,
            shares: take(workspace, line)?,
            humps: PlaneHump::view(take(workspace, flows * PlaneHump::LEN)?),
            boundaries: Boundaries { all: boundaries, len: 0 },
        })
    }

    pub fn back(&mut self, mut dates: &[Date], fineness: Fineness) -> Result<Outcome> {
        let mut later: Option<Frame> = None;
        let mut error = 0.0;
        while let Some(last) = dates.last().filter(|last| last.notice > TOGETHER) {
            let apart = dates.partition_point(|date| date.notice < last.notice - TOGETHER);
            let (earlier, together) = certain(dates.split_at_checked(apart));
            dates = earlier;
            let before = earlier.last().map(|date| date.notice).filter(|notice| *notice > TOGETHER);
            let later_detail = later.map_or(f64::INFINITY, |later| later.noise[0]);
            let frame = self.frame(last, before.unwrap_or(0.0), later_detail, fineness)?;
            self.read_later(&frame, later.as_ref());
            let mut is_resolved = later_detail >= frame.spacing[0];
            for date in together.iter().rev() {
                error += self.decide(&frame, date, is_resolved)?;
                is_resolved = false;
            }
            self.smooth(&frame);
            later = Some(frame);
        }
        let value = check::result(later.map_or(0.0, |first| self.at_origin(&first)))?;
        self.decide_today(dates, Outcome { value, error, ..Outcome::default() })
    }

    /// That of a date whose step starts at the time `before`.
    fn frame(&mut self, date: &Date, before: f64, later_detail: f64, fineness: Fineness) -> Result<Frame> {
        let model = self.market.factors;
        let time = date.notice;
        let spreads = model.spreads(time);
        let most_nodes = self.rights.len();
        let humps = self.humps(time, &spreads, &date.offers().next().ok_or(Error::Overflow)?)?;
        let axes = Frame::new(&model, time, time - before, spreads, humps);
        axes.with_nodes(humps, later_detail, fineness, most_nodes)
    }

    /// Today's value of the first date's smoothed rights.
    fn at_origin(&self, first: &Frame) -> f64 {
        let mut value = [Double::of(0.0)];
        Level::best().run(Interpolate {
            grid: self.rights,
            counts: first.counts,
            start: first.origin(),
            step: [0.0; 2],
            out: &mut value,
        });
        value[0].get()
    }

    /// Makes the choices that need no grid, given the `outcome` of going on.
    fn decide_today(&self, dates: &[Date], mut outcome: Outcome) -> Result<Outcome> {
        for date in dates.iter().rev() {
            let going_on = outcome.value;
            for offer in date.offers() {
                let mut excess = -offer.party * going_on;
                self.trade.gain(&offer, &mut |flow| excess += self.market.value(&flow));
                outcome.value += offer.party * check::result(excess)?.larger(0.0);
                outcome.is_exercised_today |= excess > NOISE * self.trade.face();
            }
        }
        Ok(outcome)
    }

    /// With cash at the horizon at the origin.
    fn humps(&mut self, time: f64, spreads: &Spreads, offer: &Offer) -> Result<&[PlaneHump]> {
        let trade = self.trade;
        let humps = gather(self.market, time, spreads, &|visit| trade.gain(offer, visit), self.humps)?;
        let [along, across] = spreads.on_normals(self.market.factors.loading(time, time, self.horizon));
        for hump in humps.iter_mut() {
            hump.along = check::result(hump.along + along)?;
            hump.across = check::result(hump.across + across)?;
        }
        Ok(humps)
    }

    /// Turns the later date's smoothed rights into this date's.
    fn read_later(&mut self, frame: &Frame, later: Option<&Frame>) {
        let Some(later) = later else { return fill(leading(self.rights, frame.len()), 0.0) };
        let moves = |coordinates| frame.moves(&self.market.factors, later, coordinates);
        let to_first = moves(frame.first);
        let per_node = moves([frame.spacing[0], 0.0]);
        let per_line = moves([0.0, frame.spacing[1]]);
        for line in 0..frame.counts[1] {
            Level::best().run(Interpolate {
                grid: self.rights,
                counts: later.counts,
                start: for_both!(k => later.origin()[k] + to_first[k] + line as f64 * per_line[k]),
                step: per_node,
                out: matrix_row(self.going_on, frame.counts[0], line),
            });
        }
        core::mem::swap(&mut self.rights, &mut self.going_on);
    }

    /// Makes a date's choices, and gives a bound on what its kinks cost if the step before is too short to smooth them.
    fn decide(&mut self, frame: &Frame, date: &Date, is_resolved: bool) -> Result<f64> {
        let [nodes, lines] = frame.counts;
        let is_smoothed = frame.noise[0] >= LEAST_SAMPLED * frame.spacing[0];
        let mut error = 0.0;
        // The two parties never want to exercise in the same state, so each compares with going on.
        copy(leading(self.rights, frame.len()), self.going_on);
        for offer in date.offers() {
            let size = self.write_gain(frame, &offer)?;
            for line in 0..lines {
                let gain = matrix_row(self.gain, nodes, line);
                update(gain, matrix_row(self.going_on, nodes, line), |gain, going_on| {
                    gain - offer.party * going_on
                });
                self.boundaries.len = 0;
                self.boundaries.find(gain, NOISE * size, is_resolved)?;
                // The weights that integrate up to a boundary make sense only under a smooth kernel.
                for boundary in self.boundaries.all.iter_mut().take(self.boundaries.len) {
                    if !is_smoothed {
                        boundary.smoothness = ROUGH;
                    }
                    if boundary.smoothness == ROUGH {
                        error += frame.rough_cost(boundary.place, line) * boundary.steepness;
                    }
                }
                let shares = leading(self.shares, nodes);
                write_shares(self.boundaries.since(0), shares);
                let rights = matrix_row(self.rights, nodes, line);
                for (value, (gain, share)) in rights.iter_mut().zip(values(gain).zip(values(shares))) {
                    value.set(value.get() + offer.party * share * gain);
                }
            }
        }
        check::result(error)
    }

    /// Gives the size of its flows.
    fn write_gain(&mut self, frame: &Frame, offer: &Offer) -> Result<f64> {
        let count = self.humps(frame.time, &frame.spreads, offer)?.len();
        let grid = leading(self.gain, frame.len());
        fill(grid, 0.0);
        let mut size = 0.0;
        for hump in self.humps.iter().take(count) {
            let slopes = frame.slopes(hump);
            let offset = 0.25 * (square(hump.along) + square(hump.across));
            Level::best().run(AddExponential {
                grid,
                counts: frame.counts,
                value: hump.value,
                logs: for_both!(k => slopes[k] * frame.first[k] - offset),
                rises: for_both!(k => slopes[k] * frame.spacing[k]),
                rows: [self.shares, self.weights],
            });
            size += hump.value.abs();
        }
        check::all_finite(grid, Error::Overflow)?;
        check::result(size)
    }

    /// Takes the mean of the rights over the noise of the step before.
    fn smooth(&mut self, frame: &Frame) {
        let [nodes, lines] = frame.counts;
        let weights = normal_weights(frame.noise[0] / frame.spacing[0], nodes, self.weights);
        smooth_along(leading(self.rights, frame.len()), nodes, weights, self.padded, self.gain);
        let weights = normal_weights(frame.noise[1] / frame.spacing[1], lines, self.weights);
        smooth_across(self.gain, frame.counts, weights, self.rights);
    }
}
