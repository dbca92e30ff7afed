//! Flows as humps over the plane of two independent standard normals.

use super::market::TwoFactorMarket;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::hypot;
use crate::math::matrix::dot;
use crate::math::record::record;
use crate::pricing::trades::legs::Flows;
use crate::process::two_factors::{Pair, Spreads, for_both};
use crate::trade::flow::Flow;

record! {
    /// Flows that move alike.
    PlaneHump {
        /// The coordinates of its centre.
        along,
        across,
        value,
    }
}

impl PlaneHump {
    pub fn centre(&self) -> Pair {
        [self.along, self.across]
    }
}

pub fn count_flows(flows: Flows) -> usize {
    let mut count = 0;
    flows(&mut |_| count += 1);
    count
}

/// The date of the cash that a flow moves as. An index that is paid at the end of its period moves as cash at its start.
pub fn cash_date(flow: &Flow) -> Option<f64> {
    match flow.growth {
        Some(growth) => (growth.end == flow.payment).then_some(growth.start),
        None => Some(flow.payment),
    }
}

/// The humps as they are seen at `time`, when the state has these `spreads`. Cash at that time lies at the origin.
pub fn gather<'w>(
    market: &TwoFactorMarket,
    time: f64,
    spreads: &Spreads,
    flows: Flows,
    room: &'w mut [PlaneHump],
) -> Result<&'w mut [PlaneHump]> {
    let model = &market.factors;
    let mut count = 0usize;
    let mut last_date = None;
    flows(&mut |flow| {
        let value = market.value(&flow);
        let as_cash = cash_date(&flow);
        let is_repeated = core::mem::replace(&mut last_date, as_cash) == as_cash && as_cash.is_some();
        count += usize::from(!is_repeated);
        let Some(hump) = room.get_mut(count.wrapping_sub(1)) else { return };
        if is_repeated {
            hump.value += value;
            return;
        }
        let of_payment = model.loading(time, time, as_cash.unwrap_or(flow.payment));
        let index = flow.growth.filter(|_| as_cash.is_none());
        let of_index = index.map_or([0.0; 2], |growth| model.loading(time, growth.start, growth.end));
        let [along, across] = spreads.on_normals(for_both!(k => of_index[k] - of_payment[k]));
        *hump = PlaneHump { along, across, value };
    });
    let humps = room.get_mut(..count).ok_or(Error::WorkspaceTooShort)?;
    let mut kept = 0;
    for index in 0..count {
        let Some(&hump) = humps.get(index) else { break };
        check::all_finite(&[hump.along, hump.across, hump.value], Error::Overflow)?;
        if let Some(place) = humps.get_mut(kept).filter(|_| hump.value != 0.0) {
            *place = hump;
            kept += 1;
        }
    }
    Ok(certain(humps.get_mut(..kept)))
}

/// The humps of one sign, taken together.
#[derive(Clone, Copy, Default)]
pub struct Side {
    pub size: f64,
    pub centre: Pair,
}

/// The gains, and then the losses.
pub fn sides(humps: &[PlaneHump]) -> [Side; 2] {
    let mut sides = [Side::default(); 2];
    for hump in humps {
        let side = &mut sides[usize::from(hump.value < 0.0)];
        side.size += hump.value.abs();
        side.centre = for_both!(k => side.centre[k] + hump.value.abs() * hump.centre()[k]);
    }
    sides.map(|Side { size, centre }| Side {
        size,
        centre: centre.map(|x| if size > 0.0 { x / size } else { 0.0 }),
    })
}

/// Axes at right angles. The humps' sum rises along the first, and to first order does not change along the second.
#[derive(Clone, Copy)]
pub struct Axes {
    pub along: Pair,
    pub across: Pair,
    /// From the centre of the losses to that of the gains.
    pub distance: f64,
}

impl Axes {
    pub fn new([gains, losses]: [Side; 2]) -> Self {
        let [x, y] = for_both!(k => gains.centre[k] - losses.centre[k]);
        let distance = hypot(x, y);
        let [x, y] = if distance >= f64::MIN_POSITIVE { [x / distance, y / distance] } else { [1.0, 0.0] };
        Self { along: [x, y], across: [-y, x], distance }
    }

    pub fn coordinates(&self, point: Pair) -> Pair {
        [dot(&self.along, &point), dot(&self.across, &point)]
    }
}
