//! Caps and floors, as options on each period's repayment, a column of periods at a time.

use super::column::{Column, Exp, HEIGHT, Payments, map, places};
use super::jamshidian::floored;
use super::laws::{Cut, OptionLaw};
use super::spot::{Bonds, Spot};
use crate::check;
use crate::error::Result;
use crate::math::exp;
use crate::math::log::inline_ln;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::trade::{OptionKind, Schedule};
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::ClosedOptions;
use core::array::from_fn;

/// A zero-coupon bond that matures on a date of the schedule.
#[derive(Clone, Copy)]
struct Zero {
    time: f64,
    log_price: f64,
    price: f64,
    loading: f64,
}

/// A period whose outcome is not certain: an option to swap `loan` at its start for `repayment` at its end, both in
/// today's money.
#[derive(Clone, Copy)]
struct Caplet<L> {
    loan: f64,
    repayment: f64,
    cut: Cut<L>,
}

pub(super) fn cap<M: ClosedOptions<Law: OptionLaw<M>>>(
    spot: &Spot<M>,
    kind: OptionKind,
    strike: f64,
    schedule: Schedule,
) -> Result<f64> {
    let bonds = Bonds::new(spot);
    let [log_price, loading] = bonds.at(schedule.start());
    let mut start = Zero { time: schedule.start(), log_price, price: exp(log_price), loading };
    let repayments = schedule.periods().map(|(start, end)| (end, 1.0 + strike * (end - start)));
    let mut total = 0.0;
    for Payments { count, times, amounts } in Payments::split(repayments) {
        let [log_prices, loadings] = map(&bonds, &times, count);
        let [prices] = map(&Exp, &log_prices, count);
        let lengths: Column =
            from_fn(|i| (times[i] - if i == 0 { start.time } else { times[i - 1] }).at_least(0.0));
        let [period_loadings] = map(&Loadings(&bonds), &lengths, count);
        let mut caplets = heapless::Vec::<_, HEIGHT>::new();
        for i in places(count) {
            let end =
                Zero { time: times[i], log_price: log_prices[i], price: prices[i], loading: loadings[i] };
            let repayment = amounts[i] * end.price;
            match critical_rate(spot, start, end, amounts[i], period_loadings[i])? {
                Some(cut) => {
                    let has_room = caplets.push(Caplet { loan: start.price, repayment, cut }).is_ok();
                    debug_assert!(has_room);
                }
                None => total += kind.payoff(start.price - repayment),
            }
            start = end;
        }
        total += value::<M>(kind.opposite(), &caplets)?;
    }
    check::result(total)
}

/// Where repaying `amount` at the end is worth 1 at the start; `loading` is B over the period. `None` if the
/// outcome is certain.
#[inline]
fn critical_rate<M: ClosedOptions>(
    spot: &Spot<M>,
    start: Zero,
    end: Zero,
    amount: f64,
    loading: f64,
) -> Result<Option<Cut<M::Law>>> {
    if amount <= 0.0 {
        return Ok(None);
    }
    let law = spot.model.centred_law(spot.r, start.time, start.loading).checked()?;
    if check::result(loading)? < f64::MIN_POSITIVE || law.is_certain() {
        return Ok(None);
    }
    let log_forward = end.log_price - start.log_price + inline_ln(amount);
    Ok(Some(Cut { law, deviation: (log_forward - law.convexity(loading)) / loading, loading }))
}

/// `side` is that of the options on the repayments.
fn value<M: ClosedOptions<Law: OptionLaw<M>>>(side: OptionKind, caplets: &[Caplet<M::Law>]) -> Result<f64> {
    let at_ends = M::Law::chances(side, caplets.iter().map(|caplet| caplet.cut));
    let at_starts = M::Law::chances(side, caplets.iter().map(|caplet| Cut { loading: 0.0, ..caplet.cut }));
    let mut total = 0.0;
    for ((caplet, at_end), at_start) in caplets.iter().zip(at_ends).zip(at_starts) {
        let exercised = caplet.repayment * at_end - caplet.loan * at_start;
        total += floored(side, exercised, caplet.repayment - caplet.loan)?;
    }
    Ok(total)
}

/// From the length of a period to its B.
struct Loadings<'a, M: ClosedOptions>(&'a Bonds<'a, M>);

impl<M: ClosedOptions<Law: OptionLaw<M>>> LaneFunction<1> for Loadings<'_, M> {
    #[inline(always)]
    fn at<L: Lanes>(&self, length: L) -> [L; 1] {
        [M::Law::loadings(self.0, length)]
    }
}
