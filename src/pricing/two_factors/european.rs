//! The right to any flows on one date. The plane is turned so that the gain rises along one axis, where the value has
//! a closed form. What is left across it is nearly constant, and is integrated until two rules agree.

use super::hermite::{EIGHT, FIVE, SIXTEEN, THREE};
use super::humps::{Axes, PlaneHump, gather, sides};
use super::lines::{BATCH, Lines};
use super::market::TwoFactorMarket;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::quadrature::gauss_legendre;
use crate::math::record::Record;
use crate::math::sort::sort_by_key;
use crate::math::special::normal;
use crate::math::{Extremes, ln};
use crate::pricing::trades::european::Hump;
use crate::pricing::trades::legs::Flows;
use crate::process::two_factors::for_both;
use crate::stored::Double;
use core::array::from_fn;

/// The doubles of workspace for each flow.
pub const FLOW_LEN: usize = PlaneHump::LEN + Hump::LEN;

/// Two rules agree if they differ by less than this share of the value. The higher is then far closer still.
const TOLERANCE: f64 = 1e-11;
/// Or else by less than this share of the flows, which is their rounding.
const ROUNDING: f64 = 2.0 * f64::EPSILON;
/// Panels reach this far past the outermost humps, which leaves out 1e-17 of each.
const MARGIN: f64 = 8.5;
const FIRST_PANELS: u32 = 6;
/// A panel is halved at most this often, and there are at most that many halvings in all.
const DEEPEST: usize = 30;
const MOST_HALVINGS: u32 = 400;
/// Beyond this spread of the humps across the lines, their weights would overflow.
const WIDEST: f64 = 25.0;

#[derive(Clone, Copy, Default)]
pub struct Integral {
    pub value: f64,
    pub error: f64,
}

pub fn european(
    market: &TwoFactorMarket,
    notice: f64,
    gain: Flows,
    workspace: &mut [Double],
) -> Result<Integral> {
    european_seen(market, notice, gain, workspace, &mut |_| ())
}

/// The same. `see` gets the humps, in the order of their flows.
pub fn european_seen(
    market: &TwoFactorMarket,
    notice: f64,
    gain: Flows,
    workspace: &mut [Double],
    see: &mut dyn FnMut(&[PlaneHump]),
) -> Result<Integral> {
    let (room, spare) = certain(workspace.split_at_mut_checked(workspace.len() / FLOW_LEN * PlaneHump::LEN));
    let humps = gather(market, notice, &market.factors.spreads(notice), gain, PlaneHump::view(room))?;
    see(humps);
    let [gains, losses] = sides(humps);
    let gross = check::result(gains.size + losses.size)?;
    if gains.size == 0.0 || losses.size == 0.0 {
        return Ok(Integral { value: gains.size, error: 0.0 });
    }
    let axes = Axes::new([gains, losses]);
    let middle = for_both!(k => 0.5 * (gains.centre[k] + losses.centre[k]));
    let mut bend = 0.0;
    let mut width = 0.0;
    for hump in humps.iter_mut() {
        let [along, across] = axes.coordinates([hump.along - middle[0], hump.across - middle[1]]);
        *hump = PlaneHump { along, across, ..*hump };
        let side = if hump.value > 0.0 { gains } else { losses };
        bend += hump.value.abs() / side.size * across.abs() * (along.abs() + across.abs());
        width = across.abs().larger(width);
    }
    check::require(width <= WIDEST && bend.is_finite(), Error::Overflow)?;
    sort_by_key(humps, |hump| hump.along);
    let guess = ln(losses.size / gains.size) / axes.distance;
    let mut lines = Lines { humps, guess, spare: Hump::view(spare) };
    let floor = ROUNDING * gross;
    // Otherwise the boundary may turn back among the outer lines, where no rule of a few nodes would see it.
    let is_nearly_straight = MARGIN * bend <= axes.distance;
    let by_hermite = if is_nearly_straight { by_hermite(&mut lines, floor)? } else { None };
    let Integral { value, error } = match by_hermite {
        Some(integral) => integral,
        None => by_panels(&mut lines, width + MARGIN, floor)?,
    };
    Ok(Integral { value: check::result(value)?.larger(0.0), error: check::result(error)? })
}

/// Each node's term. The rule is padded with nodes of no weight.
fn terms(lines: &mut Lines, rule: impl Iterator<Item = (f64, f64)>) -> Result<[f64; BATCH]> {
    let mut places = [0.0; BATCH];
    let mut weights = [0.0; BATCH];
    for ((place, weight), node) in places.iter_mut().zip(&mut weights).zip(rule) {
        (*place, *weight) = node;
    }
    let values = lines.values(&places)?;
    Ok(from_fn(|k| weights[k] * values[k]))
}

/// Of a rule with at most two batches of nodes.
fn by_rule(lines: &mut Lines, mut rule: impl Iterator<Item = (f64, f64)>) -> Result<f64> {
    let first: f64 = terms(lines, rule.by_ref().take(BATCH))?.iter().sum();
    Ok(first + terms(lines, rule)?.iter().sum::<f64>())
}

fn by_hermite(lines: &mut Lines, floor: f64) -> Result<Option<Integral>> {
    let agreed = |lower: f64, value: f64| {
        let error = (value - lower).abs();
        (error <= TOLERANCE * value.abs() + floor).then_some(Integral { value, error })
    };
    let both = terms(lines, THREE.into_iter().chain(FIVE))?;
    let by_three = both[..THREE.len()].iter().sum();
    let by_five = both[THREE.len()..].iter().sum();
    if let Some(integral) = agreed(by_three, by_five) {
        return Ok(Some(integral));
    }
    let by_eight = terms(lines, EIGHT.into_iter())?.iter().sum();
    if let Some(integral) = agreed(by_five, by_eight) {
        return Ok(Some(integral));
    }
    Ok(agreed(by_eight, by_rule(lines, SIXTEEN.into_iter())?))
}

#[derive(Clone, Copy)]
struct Panel {
    low: f64,
    high: f64,
    value: f64,
}

impl Panel {
    fn new(lines: &mut Lines, low: f64, high: f64) -> Result<Self> {
        let rule = gauss_legendre(low, high).map(|(place, weight)| (place, weight * normal::density(place)));
        Ok(Self { low, high, value: check::result(by_rule(lines, rule)?)? })
    }
}

/// Halves each panel until its halves agree with it, which finds the kinks where a boundary touches a line.
fn by_panels(lines: &mut Lines, reach: f64, floor: f64) -> Result<Integral> {
    let mut waiting = heapless::Vec::<Panel, { FIRST_PANELS as usize + DEEPEST }>::new();
    let edge = |number: u32| reach * (2.0 * f64::from(number) / f64::from(FIRST_PANELS) - 1.0);
    for number in 0..FIRST_PANELS {
        waiting.push(Panel::new(lines, edge(number), edge(number + 1))?).map_err(|_| Error::NoConvergence)?;
    }
    let rough: f64 = waiting.iter().map(|panel| panel.value).sum();
    // Near a kink a halving gains little, so agreement says less than it does between two of Hermite's rules.
    let tolerance = 0.01 * TOLERANCE * rough.abs() + floor;
    let mut total = Integral::default();
    for _ in 0..MOST_HALVINGS {
        let Some(Panel { low, high, value }) = waiting.pop() else { return Ok(total) };
        let middle = 0.5 * (low + high);
        let halves = [Panel::new(lines, low, middle)?, Panel::new(lines, middle, high)?];
        let finer = halves[0].value + halves[1].value;
        let error = (finer - value).abs();
        if error <= tolerance || waiting.extend_from_slice(&halves).is_err() {
            total = Integral { value: total.value + finer, error: total.error + error };
        }
    }
    Err(Error::NoConvergence)
}
