//! The pricing equation of a Gaussian model, with all that is known in closed form taken out of it.
//!
//! The state z counts standard deviations from the forward rate. A node holds today's worth of the claim's value
//! there: the value times the state's price. So a cash flow is a normal hump whose area is its present value,
//! and a price is a sum over the nodes. Cash is the hump at 0, and later payments lie below it.
//!
//! Back across a gap, in the forward measure of its end, humps follow w′ = ½(zw)_z + ½w_zz on a clock that runs
//! with the log of the variance. That equation is the same for every Gaussian model and it conserves area, so no
//! growth or discounting is left to the grid. The change to the next gap's measure only moves z along.

use super::claim::Claim;
use super::exercise::{exercise_on_date, kinks};
use super::humps::{areas, set_operator, spacing, write_hump};
use super::payoff::average_payoff;
use super::rollback::{AfterStage, Frame, Gap, Resolution, Solution, roll_back};
use super::tridiagonal::{Node, STAGE, factor, first_stage, leading, second_stage};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::Result;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln_1p, sqrt, square};
use crate::process::passage::Passage;
use crate::trade::contract::ExerciseDates;
use crate::trade::{Contract, SAME_DATE};
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms};

/// How far the grid reaches past the outermost humps. A small grid gains more from closer nodes.
const MARGIN: f64 = 7.0;
const SMALL_GRID_MARGIN: f64 = 5.5;
const SMALL_GRID: usize = 128;
/// With one date nodes are plenty, and a payoff may grow, which moves the weight outwards.
const ONE_DATE_MARGIN: f64 = 9.0;
/// Humps this far apart do not overlap.
const APART: f64 = 2.0 * ONE_DATE_MARGIN;
/// How far cash may stray from 0 within a window's gap, unless that would take more than `MOST_CUTS`.
const FURTHEST_CASH: f64 = 0.5;
const MOST_CUTS: f64 = 200.0;
/// After this long on the clock, the state has forgotten where it was.
const FORGOTTEN: f64 = 60.0;
/// A gap's claim to steps stops growing at this length on the clock, and is never quite 0.
const LONGEST_CLAIM: f64 = 8.0;
const SHORTEST_CLAIM: f64 = 1e-12;
/// The last hump's distance is sampled a few times while it is under `NEAR`, and otherwise many.
const NEAR: f64 = 0.5;
const FEW_SAMPLES: u32 = 4;
const MANY_SAMPLES: u32 = 32;
/// What a discount factor may lose to rounding, for each unit of its logarithm.
const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// A trimmed grid loses one part in this many at each end.
const TRIMMED_PART: usize = 16;
/// Puts a time that is on a cut, but for rounding, before it.
const JUST_BELOW_ONE: f64 = 1.0 - 1e-12;

pub struct GaussianFrame<'a> {
    model: &'a dyn Gaussian,
    claim: Claim<'a>,
    r: f64,
    lambda: f64,
    /// The grid runs from −`reach` − `margin` to `margin`.
    reach: f64,
    margin: f64,
    /// Windows are cut at multiples of this, so that cash does not stray far within one measure.
    longest_gap: f64,
}

impl<'a> GaussianFrame<'a> {
    pub fn new(
        model: &'a dyn Gaussian,
        claim: Claim<'a>,
        r: f64,
        lambda: f64,
        intervals: usize,
    ) -> Result<Self> {
        let mut frame =
            Self { model, claim, r, lambda, reach: 0.0, margin: ONE_DATE_MARGIN, longest_gap: f64::INFINITY };
        let Claim::Contract(contract) = claim else { return Ok(frame) };
        let Some(ExerciseDates { first, last, has_window, .. }) = contract.exercise_dates() else {
            return Ok(frame);
        };
        let maturity = contract.maturity();
        frame.reach = check::result(frame.distance(last, maturity))?;
        if first == last {
            // The grid then only finds where exercise pays. Humps of one sign that are apart from cash's cannot
            // change that, so they may be stacked.
            if !has_both_signs(contract) {
                frame.reach = frame.reach.smaller(APART);
            }
            return Ok(frame);
        }
        frame.margin = if intervals < SMALL_GRID { SMALL_GRID_MARGIN } else { MARGIN };
        // The distance is smooth between breaks, and the margin covers what a few samples miss.
        let samples =
            if frame.distance(0.5 * (first + last), maturity) < NEAR { FEW_SAMPLES } else { MANY_SAMPLES };
        let evenly = (0..samples).map(|k| first + (last - first) * f64::from(k) / f64::from(samples));
        let breaks = Gap { from: first, to: last }.cut(|t| model.previous_break(t)).map(|gap| gap.to);
        let mut widest = 0f64;
        for t in evenly.chain(breaks) {
            frame.reach = frame.reach.larger(check::result(frame.distance(t, maturity))?);
            widest = widest.larger(if has_window { frame.spread(t) } else { 0.0 });
        }
        frame.longest_gap = (FURTHEST_CASH / widest).larger(last / MOST_CUTS);
        Ok(frame)
    }

    /// The model's own inflow is in its curve, which leaves that of the market price of risk.
    fn passage(&self, from: f64, to: f64) -> Passage {
        let terms = |t| {
            let terms = self.model.gaussian_terms(t);
            GaussianTerms { inflow: -self.lambda * terms.sigma, ..terms }
        };
        Passage::between(from, to, |t| self.model.previous_break(t), terms)
    }

    fn curve_point(&self, t: f64) -> CurvePoint {
        let mut point = self.model.curve_point(self.r, t);
        if self.lambda != 0.0 {
            let passage = self.passage(0.0, t);
            point.log_price -= passage.integral_mean;
            point.forward += passage.mean;
        }
        point
    }

    fn discount(&self, t: f64) -> f64 {
        exp(self.curve_point(t).log_price)
    }

    fn spread(&self, t: f64) -> f64 {
        sqrt(self.passage(0.0, t).variance)
    }

    /// How far, at the time `t`, the hump of a payment at `paid` lies below that of cash.
    fn distance(&self, t: f64, paid: f64) -> f64 {
        if paid <= t { 0.0 } else { self.spread(t) * self.passage(t, paid).loading }
    }

    fn clock(&self, Gap { from, to }: Gap) -> f64 {
        let passage = self.passage(from, to);
        if passage.variance == 0.0 {
            return 0.0;
        }
        ln_1p(passage.variance / (self.passage(0.0, from).variance * square(passage.kept)))
    }

    /// The present value of the cash flows in a span, with each amount passed through `size`.
    fn present_value(&self, contract: &Contract, span: Gap, size: impl Fn(f64) -> f64) -> f64 {
        let mut total = 0.0;
        contract.each_flow(&mut |t, amount| {
            if span.from < t && t <= span.to && amount != 0.0 {
                total += size(amount) * self.discount(t);
            }
        });
        total
    }

    /// The error that finer grids would not show: rounding, and the humps' tails.
    pub fn unseen_error(&self) -> f64 {
        let Claim::Contract(contract) = self.claim else { return 0.0 };
        let maturity = contract.maturity();
        let mut gross = self.present_value(contract, Gap { from: 0.0, to: maturity }, f64::abs);
        let mut share = ROUNDING * (1.0 + self.curve_point(maturity).log_price.abs());
        if let Some(dates) = contract.exercise_dates() {
            let mut strike = 0f64;
            contract.each_live_right(&mut |_, right| strike = strike.larger(right.strike.abs()));
            gross += strike * self.discount(dates.first).larger(self.discount(dates.last));
            share += 2.0 * normal::tail(self.margin);
        }
        gross * share
    }

    pub fn solve(&self, nodes: &mut [Node], resolution: Resolution) -> Result<Solution> {
        match self.claim {
            Claim::Contract(contract) => self.solve_contract(contract, nodes, resolution),
            Claim::Payoff { expiry, payoff } => {
                let nodes = self.lay_out(nodes, resolution)?;
                let mean = self.curve_point(expiry).forward;
                let spread = self.spread(expiry);
                average_payoff(nodes, &|z| payoff.at(check::result(mean + spread * z)?))?;
                self.write_cash(nodes, expiry, expiry);
                Ok(Solution { value: nodes.iter().map(|node| node.value * node.cash).sum(), bond: 0.0 })
            }
        }
    }

    fn solve_contract(
        &self,
        contract: &Contract,
        nodes: &mut [Node],
        resolution: Resolution,
    ) -> Result<Solution> {
        let to_holder = if contract.is_option() { 0.0 } else { 1.0 };
        let today = self.claim.today();
        let Some(ExerciseDates { first, last, .. }) =
            contract.exercise_dates().filter(|dates| dates.last > today)
        else {
            let bond =
                self.present_value(contract, Gap { from: today, to: contract.maturity() }, |amount| amount);
            return Ok(Solution { value: to_holder * bond, bond });
        };
        let first = first.larger(today);
        let nodes = self.lay_out(nodes, resolution)?;
        contract.each_flow(&mut |t, amount| {
            if t > last && amount != 0.0 {
                write_hump(nodes, -self.distance(last, t).smaller(self.reach), amount * self.discount(t));
                nodes.iter_mut().for_each(|node| node.bond += node.cash);
            }
        });
        if first == last {
            return Ok(self.exercise_once(contract, nodes, last));
        }
        nodes.iter_mut().for_each(|node| node.value = to_holder * node.bond);
        roll_back(self, Some(contract), nodes, Gap { from: first, to: last }, resolution)?;
        // Before the first exercise only the area matters, and that does not change.
        if first > SAME_DATE {
            self.write_cash(nodes, first, first);
            exercise_on_date(nodes, contract.limits(first, first, first));
        }
        let earlier = self.present_value(contract, Gap { from: today, to: first }, |amount| amount);
        let Solution { value, bond } = areas(nodes.iter());
        Ok(Solution { value: value + to_holder * earlier, bond: bond + earlier })
    }

    fn exercise_once(&self, contract: &Contract, nodes: &mut [Node], date: f64) -> Solution {
        let bond = self.present_value(
            contract,
            Gap { from: self.claim.today(), to: contract.maturity() },
            |amount| amount,
        );
        let limits = contract.limits(date, date, date);
        self.write_cash(nodes, date, date);
        let mut gain = |sign: f64, cash: f64| self.gain(contract, nodes, date, sign, cash);
        let floor = limits.floor(0.0);
        let value = if contract.is_option() {
            floor.map_or(0.0, |floor| gain(limits.sign, floor))
        } else {
            let call = limits.cap.map_or(0.0, |cap| gain(1.0, -floor.map_or(cap, |floor| cap.larger(floor))));
            bond - call + floor.map_or(0.0, |floor| gain(-1.0, floor))
        };
        Solution { value, bond }
    }

    /// The area of `sign`·bond + `cash` where that is positive. An error in where it stops counts only squared.
    fn gain(&self, contract: &Contract, nodes: &mut [Node], date: f64, sign: f64, cash: f64) -> f64 {
        nodes.iter_mut().for_each(|node| node.second_spare = sign * node.bond + cash * node.cash);
        let area = |paid: f64, amount: f64| {
            let centre = -self.distance(date, paid);
            let mut pays = nodes.first().is_some_and(|node| node.second_spare > 0.0);
            let mut from = f64::NEG_INFINITY;
            let mut share = 0.0;
            for to in kinks(nodes).map(|z| z - centre).chain([f64::INFINITY]) {
                share += if pays { normal::between(from, to) } else { 0.0 };
                pays = !pays;
                from = to;
            }
            amount * self.discount(paid) * share
        };
        let mut total = area(date, cash);
        contract.each_flow(&mut |t, amount| total += if t > date { area(t, sign * amount) } else { 0.0 });
        total
    }

    fn lay_out<'n>(&self, nodes: &'n mut [Node], resolution: Resolution) -> Result<&'n mut [Node]> {
        let trim = if resolution.trimmed { resolution.intervals / TRIMMED_PART } else { 0 };
        let nodes = leading(nodes, resolution.intervals + 1 - 2 * trim)?;
        let spacing = (self.reach + 2.0 * self.margin) / resolution.intervals as f64;
        for (index, node) in (trim..).zip(nodes.iter_mut()) {
            node.x = spacing * index as f64 - (self.reach + self.margin);
            node.value = 0.0;
            node.bond = 0.0;
        }
        Ok(nodes)
    }
}

impl Frame for GaussianFrame<'_> {
    fn previous_break(&self, t: f64) -> f64 {
        // `larger` ignores the NaN that this is when there are no cuts.
        let cut = libm::floor(t / self.longest_gap * JUST_BELOW_ONE) * self.longest_gap;
        self.model.previous_break(t).larger(cut)
    }

    /// The kink at the end of a gap needs steps however short the gap is, and a long gap soon forgets it.
    fn weight(&self, gap: Gap) -> f64 {
        sqrt(self.clock(gap).smaller(LONGEST_CLAIM).larger(SHORTEST_CLAIM))
    }

    fn mixing(&self, gap: Gap) -> Result<f64> {
        Ok(self.model.gaussian_terms(gap.middle()).kappa * gap.len())
    }

    fn write_cash(&self, nodes: &mut [Node], t: f64, gap_end: f64) {
        write_hump(nodes, self.distance(t, gap_end), self.discount(t));
    }

    /// Moves z so that cash is at 0 again, and the values by whole nodes so that the grid stays in place.
    fn leave(&self, nodes: &mut [Node], gap: Gap) {
        let spacing = spacing(nodes);
        let distance = self.distance(gap.from, gap.to);
        let top = certain(nodes.last().map(|node| node.x - distance));
        let moved = (((self.margin - top) / spacing + 0.5) as usize).min(nodes.len().saturating_sub(1));
        let Solution { value, bond } = areas(nodes.iter().take(moved));
        for index in 0..nodes.len() {
            let source = nodes.get(index + moved).map_or([0.0; 2], |node| [node.value, node.bond]);
            let Some(node) = nodes.get_mut(index) else { return impossible() };
            node.x += spacing * moved as f64 - distance;
            [node.value, node.bond] = source;
        }
        if let Some(lowest) = nodes.first_mut() {
            lowest.value += value;
            lowest.bond += bond;
        }
    }

    fn step_back(
        &self,
        nodes: &mut [Node],
        span: Gap,
        steps: u32,
        fresh: bool,
        exercise: AfterStage,
    ) -> Result<()> {
        if fresh {
            set_operator(nodes);
        }
        let clock = self.clock(span);
        if clock >= FORGOTTEN {
            // All that is left of a hump is its area. A step of length 0 then lets exercise act on each node alone.
            let Solution { value, bond } = areas(nodes.iter());
            write_hump(nodes, 0.0, 1.0);
            for node in nodes.iter_mut() {
                node.value = value * node.cash;
                node.bond = bond * node.cash;
            }
            factor(nodes, 0.0);
            exercise(nodes, span.from);
            return Ok(());
        }
        factor(nodes, clock / f64::from(steps));
        let step = span.len() / f64::from(steps);
        for remaining in (0..steps).rev() {
            let from = span.from + step * f64::from(remaining);
            first_stage(nodes);
            exercise(nodes, from + (1.0 - STAGE) * step);
            second_stage(nodes);
            exercise(nodes, from);
        }
        Ok(())
    }
}

fn has_both_signs(contract: &Contract) -> bool {
    let (mut gains, mut losses) = (false, false);
    contract.each_flow(&mut |_, amount| {
        gains |= amount > 0.0;
        losses |= amount < 0.0;
    });
    gains && losses
}
