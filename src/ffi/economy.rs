//! The description of an economy, as C passes it.

use super::curve::sr_curve;
use super::memory::{Argument, Borrows, Mirror, Span, choice, input};
use crate::check;
use crate::engines::simulation::economy::correlations::MAX_INDICES;
use crate::engines::simulation::economy::description::Economy;
use crate::engines::simulation::economy::index::EconomyIndex;
use crate::engines::simulation::settings::Simulation;
use crate::error::{Error, Result};
use crate::stored::Placed;

/// Kind of index: equity, property or the like, with its income reinvested. `dS / S = r dt + sigma dW`.
pub const SR_TOTAL_RETURN: u32 = 0;
/// Kind of index: a level of prices that grows at the inflation rate. `dq = kappa (theta - q) dt + sigma dW`.
pub const SR_PRICE_INDEX: u32 = 1;

/// An index that starts at 1. Start from zeros, and set only the fields that apply.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_economy_index {
    /// A constant volatility; 0 if there are `sigmas`.
    pub sigma: f64,
    /// What the real world adds to a total return's expected growth, or to inflation's `theta`.
    pub risk_premium: f64,
    /// Of a price index: the speed and the level of mean reversion, and today's inflation rate.
    pub kappa: f64,
    pub theta: f64,
    pub inflation: f64,
    /// Of a price index, in place of `theta` and `inflation`: zero-coupon breakeven rates `b`. The index paid at `t` is
    /// then worth `exp(b(t) t)` bonds. If it is correlated with rates, they must be Gaussian, with or without jumps.
    pub breakevens: sr_curve,
    /// `sigmas[i]` holds up to `times[i]`, and the last of the `n` goes on for ever.
    pub times: *const f64,
    pub sigmas: *const f64,
    pub n: u32,
    /// `SR_TOTAL_RETURN` or `SR_PRICE_INDEX`.
    pub kind: u32,
    /// Must be 0.
    pub reserved: [u32; 4],
}

impl Mirror for sr_economy_index {
    type Rust = Placed<Self>;
}

/// The arrays of an index.
type IndexSpans = [Span; 4];

impl sr_economy_index {
    unsafe fn read<'a>(self) -> Result<(EconomyIndex<'a>, IndexSpans)> {
        check::require(self.reserved == [0; 4], Error::Reserved)?;
        let is_price_index = choice(self.kind, &[false, true], Error::BadIndexKind)?;
        let Self { sigma, kappa, theta, inflation, .. } = self;
        let has_own_level = theta != 0.0 || inflation != 0.0;
        let mut curve_spans = [Span::NONE; 2];
        let mut index = if !is_price_index {
            check::require(kappa == 0.0 && !has_own_level && self.breakevens.n == 0, Error::UnusedField)?;
            EconomyIndex::total_return(sigma)?
        } else if self.breakevens.n == 0 {
            EconomyIndex::price_index(kappa, theta, sigma, inflation)?
        } else {
            check::require(!has_own_level, Error::UnusedField)?;
            let breakevens = unsafe { self.breakevens.check()? };
            curve_spans = breakevens.spans();
            EconomyIndex::price_index_on_breakevens(kappa, sigma, breakevens)?
        };
        let times = unsafe { input(self.times, self.n as usize)? };
        let sigmas = unsafe { input(self.sigmas, self.n as usize)? };
        if self.n > 0 {
            check::require(sigma == 0.0, Error::UnusedField)?;
            index = index.with_sigmas(times, sigmas)?;
        }
        let [pillars, rates] = curve_spans;
        Ok((index.with_risk_premium(self.risk_premium)?, [pillars, rates, Span::of(times), Span::of(sigmas)]))
    }
}

/// What scenarios hold beside the short rate and the deflator, and their measure. A record has those two, a zero rate
/// for each tenor, and then each index in turn. A total return has one column. A price index has two: its inflation
/// rate, then its level. docs/economy.md has the rules.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_economy {
    /// The rates' market price of risk, as for `_scenarios`. With this and each `risk_premium` at 0, the set is
    /// risk-neutral.
    pub risk_price: f64,
    /// They must increase.
    pub tenors: *const f64,
    pub tenors_len: usize,
    /// At most 8.
    pub indices: *const sr_economy_index,
    pub indices_len: usize,
    /// Of the shocks, row after row: the short rate's, then each index's. If it is empty they are independent. For
    /// G2++ it may instead begin with a row for each factor.
    pub correlations: *const f64,
    pub correlations_len: usize,
    /// Must be 0.
    pub reserved: [u32; 4],
}

/// An economy, and the caller's arrays that it reads.
pub struct GivenEconomy<'a> {
    pub economy: Economy<'a>,
    /// Its own, and then each index's.
    spans: [IndexSpans; 1 + MAX_INDICES],
}

impl GivenEconomy<'_> {
    pub fn check_apart(&self, written: &[Span]) -> Result<()> {
        written.iter().try_for_each(|span| span.check_apart(self.spans.as_flattened()))
    }
}

impl Argument for sr_economy {
    type Checked<'a> = GivenEconomy<'a>;
    const IF_NULL: Error = Error::NullInput;

    #[inline(never)]
    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved == [0; 4], Error::Reserved)?;
        let tenors = unsafe { input(self.tenors, self.tenors_len)? };
        let given = unsafe { input(self.indices, self.indices_len)? };
        let correlations = unsafe { input(self.correlations, self.correlations_len)? };
        let mut room = [EconomyIndex::NONE; MAX_INDICES];
        let indices = room.get_mut(..given.len()).ok_or(Error::TooManyIndices)?;
        let mut spans =
            [[Span::of(tenors), Span::of(given), Span::of(correlations), Span::NONE]; 1 + MAX_INDICES];
        for ((index, spans), given) in indices.iter_mut().zip(spans.iter_mut().skip(1)).zip(given) {
            (*index, *spans) = given.read(|given| unsafe { given.read() })?;
        }
        let economy =
            Economy::new(tenors)?.with_indices(indices, correlations)?.with_risk_price(self.risk_price)?;
        Ok(GivenEconomy { economy, spans })
    }
}

/// The number of doubles in one record of an economy's scenarios.
pub fn sr_economy_record_len(economy: &GivenEconomy) -> Result<usize> {
    Ok(economy.economy.record_len())
}

/// The number of doubles that an `_economy_scenarios` function writes: for each path, a record for the start and for
/// each recorded time.
pub fn sr_economy_scenarios_len(economy: &GivenEconomy, simulation: &Simulation) -> Result<usize> {
    economy.economy.scenarios_len(simulation)
}

/// The doubles of workspace that it needs, however many paths there are.
pub fn sr_economy_workspace_len(economy: &GivenEconomy, simulation: &Simulation) -> Result<usize> {
    economy.economy.workspace_len(simulation)
}
