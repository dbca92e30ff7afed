//! Steps of rows along the mesh. A step discounts for half its length, diffuses, and discounts for the other half,
//! so that one operator serves a bond, a future and a compounded rate alike.

use super::levels::{Levels, Target};
use super::mesh::Mesh;
use crate::certain::certain;
use crate::check;
use crate::engines::pde::grid::Grid;
use crate::engines::pde::operator::{Discounts, set_operator};
use crate::engines::pde::process::Process;
use crate::engines::pde::tridiagonal::{Node, VANISHING, factor, first_stage, second_stage, transposed_step};
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::rows::{dot, fill, sum, take, update};
use crate::math::{exp, ln};
use crate::stored::{Double, Stored, values};

/// Steps whose lengths differ by less than this share share their factors.
const ALIKE: f64 = 1e-10;
/// Today's state lies between nodes, and this many are interpolated.
const AROUND_START: usize = 4;

pub struct Roller<'a> {
    process: &'a Process<'a>,
    grid: &'a Grid,
    nodes: &'a mut [Node],
    /// Each node's weight in today's value.
    start: &'a mut [Double],
    /// Each node's discount factor over half a step.
    halves: &'a mut [Double],
    /// What the nodes and those factors were last set up for.
    piece: f64,
    length: f64,
    power: f64,
    /// None if the state is the rate.
    levels: Option<Levels<'a>>,
}

impl<'a> Roller<'a> {
    pub fn new<'w: 'a>(
        process: &'a Process<'a>,
        grid: &'a Grid,
        intervals: usize,
        workspace: &mut &'w mut [Double],
    ) -> Result<Self> {
        let len = intervals + 1;
        let nodes = Node::view(take(workspace, len * Node::LEN)?);
        grid.write_nodes(intervals, 0, nodes, |node, x| node.x = x)?;
        let start = take(workspace, len)?;
        fill(start, 0.0);
        let above = nodes.partition_point(|node| node.x <= process.start);
        let first = above.saturating_sub(AROUND_START / 2).min(len.saturating_sub(AROUND_START));
        let near = || nodes.iter().skip(first).take(AROUND_START).map(|node| node.x);
        for (weight, own) in start.iter_mut().skip(first).zip(near()) {
            let others = near().filter(|&other| other != own);
            weight.set(others.map(|other| (process.start - other) / (own - other)).product());
        }
        let halves = take(workspace, len)?;
        Ok(Self {
            process,
            grid,
            nodes,
            start,
            halves,
            piece: f64::NAN,
            length: f64::NAN,
            power: f64::NAN,
            levels: None,
        })
    }

    /// Takes the rates from levels, which [`find_bonds`](Self::find_bonds) will fit.
    pub fn fit_to<'w: 'a>(
        &mut self,
        target: Target<'a>,
        mesh: &Mesh,
        workspace: &mut &'w mut [Double],
    ) -> Result<()> {
        self.levels = Some(Levels::new(target, self.nodes, mesh, workspace)?);
        Ok(())
    }

    /// The fitted level at a point.
    pub fn level(&self, index: usize) -> f64 {
        certain(self.levels.as_ref().map(|levels| levels.at_point(index)))
    }

    pub fn row_len(&self) -> usize {
        self.nodes.len()
    }

    /// What a row of values at time 0 holds for today's state.
    pub fn today(&self, row: &[Double]) -> f64 {
        dot(self.start, row)
    }

    /// Grows each value for so many `years` at its node's rate less the forward, at a point after the first.
    pub fn scale_by_rate(&self, mesh: &Mesh, index: usize, years: f64, row: &mut [Double]) {
        if let Some(levels) = &self.levels {
            return levels.scale_by_rate(mesh, index, years, row);
        }
        let instant = self.process.at(mesh.time(index));
        let forward = mesh.forward_before(index);
        for (value, node) in row.iter_mut().zip(self.nodes.iter()) {
            value.set(value.get() * (1.0 + years * (instant.rate(node.x) - forward)));
        }
    }

    /// For the step from the point `index` to the next, with the discount factor to this power.
    fn prepare(&mut self, mesh: &Mesh, index: usize, power: f64) -> Result<()> {
        let length = mesh.time(index + 1) - mesh.time(index);
        let middle = mesh.time(index) + 0.5 * length;
        let instant = self.process.at(middle);
        let piece = if self.process.is_stepwise() { self.process.previous_break(middle) } else { middle };
        let is_new_piece = piece != self.piece;
        let is_alike = !is_new_piece && (length - self.length).abs() <= ALIKE * length;
        if is_new_piece {
            set_operator(self.grid, self.nodes, instant, Discounts::No)?;
            self.piece = piece;
        }
        if !is_alike {
            factor(self.nodes, length);
            self.length = length;
        }
        if self.levels.is_none() && (!is_alike || power != self.power) {
            for (half, node) in self.halves.iter_mut().zip(self.nodes.iter()) {
                half.set(exp(-0.5 * power * self.length * instant.rate(node.x)));
            }
            self.power = power;
        }
        Ok(())
    }

    /// Takes two rows from the point `from` back to the point `to`. The second may be empty.
    pub fn roll(
        &mut self,
        mesh: &Mesh,
        [first, second]: [&mut [Double]; 2],
        from: usize,
        to: usize,
        power: f64,
    ) -> Result<()> {
        if from <= to {
            return Ok(());
        }
        let or_zeros = values(second).chain(core::iter::repeat(0.0));
        for (node, (value, bond)) in self.nodes.iter_mut().zip(values(first).zip(or_zeros)) {
            node.value = value;
            node.bond = bond;
        }
        for index in (to..from).rev() {
            self.prepare(mesh, index, power)?;
            self.discount(mesh, 2 * index + 1, power);
            first_stage(self.nodes);
            second_stage(self.nodes);
            self.discount(mesh, 2 * index, power);
        }
        first.iter_mut().zip(self.nodes.iter()).for_each(|(value, node)| value.set(node.value));
        second.iter_mut().zip(self.nodes.iter()).for_each(|(value, node)| value.set(node.bond));
        Ok(())
    }

    /// Over the half of a step with this number.
    fn discount(&mut self, mesh: &Mesh, half: usize, power: f64) {
        if let Some(levels) = &self.levels {
            levels.write_factors(mesh, half, power, self.halves);
        }
        let flushed = |value: f64| if value.abs() < VANISHING { 0.0 } else { value };
        for (node, half) in self.nodes.iter_mut().zip(values(self.halves)) {
            node.value = flushed(node.value * half);
            node.bond = flushed(node.bond * half);
        }
    }

    /// Writes the grid's own discount curve into the mesh. `states` holds each state's share of a bond.
    pub fn find_bonds(&mut self, mesh: &mut Mesh, states: &mut [Double]) -> Result<()> {
        update(states, self.start, |_, weight| weight);
        for index in 0..mesh.last() {
            self.prepare(mesh, index, 1.0)?;
            for (node, share) in self.nodes.iter_mut().zip(values(states)) {
                node.value = share;
                node.bond = 0.0;
            }
            self.fit(mesh, 2 * index, states)?;
            self.discount(mesh, 2 * index, 1.0);
            transposed_step(self.nodes);
            self.fit(mesh, 2 * index + 1, states)?;
            self.discount(mesh, 2 * index + 1, 1.0);
            states.iter_mut().zip(self.nodes.iter()).for_each(|(share, node)| share.set(node.value));
            let kept = check::result(sum(states))?;
            let inverse = 1.0 / check::positive(kept, Error::GridTooCoarse)?;
            states.iter_mut().for_each(|share| share.set(share.get() * inverse));
            mesh.set_log_bond(index + 1, mesh.log_bond(index) + ln(kept));
            if let Some(levels) = &mut self.levels {
                levels.reach(index + 1, states);
            }
        }
        Ok(())
    }

    /// Finds the level of a half, if there are levels, from the prices of states in the nodes.
    fn fit(&mut self, mesh: &Mesh, half: usize, states: &mut [Double]) -> Result<()> {
        let Some(levels) = &mut self.levels else { return Ok(()) };
        states.iter_mut().zip(self.nodes.iter()).for_each(|(share, node)| share.set(node.value));
        levels.fit(mesh, half, states, self.halves)
    }
}
