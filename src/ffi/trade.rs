//! The description of a trade, as C passes it.

use super::memory::{Argument, Input, Mirror, Span, answer_with, choice, copy, input, mirror};
use super::sr_status;
use crate::error::{Error, Result};
use crate::stored::Placed;
use crate::trade::leg::{Leg, LegPayoff, Projection, RateIndex, Side};
use crate::trade::period::Period;
use crate::trade::right::Right;
use crate::trade::whole::{MAX_LEGS, Trade, TradeFault};

/// Side of a leg: the holder gets it, or pays it.
pub const SR_RECEIVE: u32 = 0;
pub const SR_PAY: u32 = 1;

/// Index of a leg: none; a simple rate for the period, fixed on one date; or the overnight rate, compounded in arrears.
pub const SR_FIXED_RATE: u32 = 0;
pub const SR_TERM_RATE: u32 = 1;
pub const SR_OVERNIGHT_RATE: u32 = 2;

/// Payoff of a leg whose coupon rate is `c`: `c`; `c - strike` if positive; `strike - c` if positive; or `c - strike`
/// by daily margin, which is not discounted.
pub const SR_COUPONS: u32 = 0;
pub const SR_CAPLETS: u32 = 1;
pub const SR_FLOORLETS: u32 = 2;
pub const SR_FUTURES: u32 = 3;

/// Projection of a leg's index: on the forecast curve if there is one, or always on the discount curve.
pub const SR_ON_FORECAST_CURVE: u32 = 0;
pub const SR_ON_DISCOUNT_CURVE: u32 = 1;

/// Kind of right: the holder may enter the legs (a swaption, or a call on a bond), or enter them the other way round
/// (a put on a bond). Either makes the trade an option on its legs.
pub const SR_BUY: u32 = 0;
pub const SR_SELL: u32 = 1;
/// Kind of right: the other party may end the legs (a callable bond), or the holder may (a puttable bond, or a
/// cancellable swap).
pub const SR_ISSUER_CALL: u32 = 2;
pub const SR_HOLDER_PUT: u32 = 3;

/// A coupon that is accruing when an exercise settles: it goes with the exercise, and its accrued interest is added to
/// the strike; it goes, and nothing is added; or it stays.
pub const SR_CLEAN: u32 = 0;
pub const SR_DIRTY: u32 = 1;
pub const SR_EXCLUDED: u32 = 2;

/// A coupon of `notional * fraction * (rate + gearing * index)`, and any principal paid with it. Times are years from
/// today, and are negative in the past. Start from zeros, and set the fields that apply.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_period {
    /// Of accrual.
    pub start: f64,
    pub end: f64,
    /// When the coupon and the principal are paid. A payment today or earlier has been made.
    pub payment: f64,
    /// The length of the period by its day count.
    pub fraction: f64,
    pub notional: f64,
    /// The fixed rate, or the spread over the index.
    pub rate: f64,
    /// The multiple of the index, usually 1. A fixed leg ignores it, and a floating leg refuses 0.
    pub gearing: f64,
    /// Of a caplet, floorlet or future, on the whole coupon rate.
    pub strike: f64,
    /// The principal that is repaid.
    pub principal: f64,
    /// How long before `start` a term rate is fixed. It is negative in arrears.
    pub fixing_lag: f64,
    /// The index's own period, and its length by the index's day count. Zeros mean the accrual period.
    pub index_start: f64,
    pub index_end: f64,
    pub index_fraction: f64,
    /// The index, if `is_fixed`. Otherwise the rate that it has accrued at up to today, or 0 to have that worked out.
    pub fixing: f64,
    /// What 1 has grown to by today, in an overnight period that has started.
    pub growth: f64,
    /// The part of `fraction` that has accrued by today. 0 means in proportion to time.
    pub accrued_fraction: f64,
    /// 1 if the index is known for the whole period. A term rate that was fixed before today needs it.
    pub is_fixed: u32,
    /// Must be 0.
    pub reserved: u32,
}

mirror!(
    sr_period = Period {
        start,
        end,
        payment,
        fraction,
        notional,
        rate,
        gearing,
        strike,
        principal,
        fixing_lag,
        index_start,
        index_end,
        index_fraction,
        fixing,
        growth,
        accrued_fraction,
        is_fixed,
        reserved
    }
);

/// `n` >= 1 periods, in any order, that pay in one way and in one direction.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_leg {
    pub periods: *const sr_period,
    pub n: usize,
    /// `SR_RECEIVE` or `SR_PAY`.
    pub side: u32,
    /// `SR_FIXED_RATE`, `SR_TERM_RATE` or `SR_OVERNIGHT_RATE`.
    pub index: u32,
    /// `SR_COUPONS`, `SR_CAPLETS`, `SR_FLOORLETS` or `SR_FUTURES`.
    pub payoff: u32,
    /// `SR_ON_FORECAST_CURVE` or `SR_ON_DISCOUNT_CURVE`.
    pub projection: u32,
}

impl Mirror for sr_leg {
    type Rust = Placed<Self>;
}

/// A right that settles on one date (`start` = `end`), or at any time in a window. The periods that start at or after
/// settlement go with it, and those that have ended stay. The first notice ends all of a trade's rights.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_right {
    pub start: f64,
    pub end: f64,
    /// How long before settlement the notice is given. A right whose notice is past has lapsed.
    pub notice: f64,
    /// What whoever takes the legs pays at settlement, for each 100 of the principal that goes with them.
    pub strike: f64,
    /// An amount that whoever exercises pays at settlement.
    pub fee: f64,
    /// `SR_BUY`, `SR_SELL`, `SR_ISSUER_CALL` or `SR_HOLDER_PUT`.
    pub kind: u32,
    /// `SR_CLEAN`, `SR_DIRTY` or `SR_EXCLUDED`.
    pub broken_period: u32,
}

mirror!(sr_right = Right { start, end, notice, strike, fee, kind, broken_period });

/// A swap, cap, future, bond, swaption, callable bond or the like, in the caller's arrays: 1 to 8 legs, and any rights
/// over all of them together. docs/trades.md has the rules.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_trade {
    pub legs: *const sr_leg,
    pub legs_len: usize,
    pub rights: *const sr_right,
    pub rights_len: usize,
}

/// Where a trade is at fault, each counted from 1. 0 means none.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_trade_fault {
    pub leg: u32,
    /// Of that leg.
    pub period: u32,
    pub right: u32,
    pub reserved: u32,
}

/// An array that none of the `written` may overlap. Those are checked first, as they may hold anything by now.
unsafe fn input_apart<'a, C: Mirror>(
    pointer: *const C,
    len: usize,
    written: &[Span],
) -> Result<Input<'a, C>> {
    let array = unsafe { input(pointer, len)? };
    Span::of(array).check_apart(written).map(|()| array)
}

impl sr_leg {
    unsafe fn read<'a>(self, written: &[Span]) -> Result<Leg<'a>> {
        use {LegPayoff::*, Projection::*, RateIndex::*};
        Ok(Leg {
            periods: unsafe { input_apart(self.periods, self.n, written)? },
            side: choice(self.side, &[Side::Receive, Side::Pay], Error::BadLeg)?,
            index: choice(self.index, &[Fixed, Term, Overnight], Error::BadLeg)?,
            payoff: choice(self.payoff, &[Coupons, Cap, Floor, Future], Error::BadLeg)?,
            projection: choice(self.projection, &[ForecastCurve, DiscountCurve], Error::BadLeg)?,
        })
    }
}

impl sr_trade {
    /// The trade, whose arrays must lie apart from the `written`.
    pub(super) unsafe fn read<'a>(self, written: &[Span]) -> Result<Trade<'a>, TradeFault> {
        let given = unsafe { input_apart(self.legs, self.legs_len, written) }.map_err(TradeFault::of)?;
        let rights = unsafe { input_apart(self.rights, self.rights_len, written) }.map_err(TradeFault::of)?;
        let mut room = [Leg::default(); MAX_LEGS];
        let legs = room.get_mut(..given.len()).ok_or(TradeFault::of(Error::BadLegCount))?;
        for (index, (leg, given)) in legs.iter_mut().zip(given).enumerate() {
            let at_leg = |cause| TradeFault { leg: Some(index), ..TradeFault::of(cause) };
            *leg = given.read(|given| unsafe { given.read(written) }).map_err(at_leg)?;
        }
        Trade::checked(legs, rights)
    }
}

/// A trade, and the caller's array of its legs.
pub struct GivenTrade<'a> {
    pub trade: Trade<'a>,
    legs: Span,
}

impl Argument for sr_trade {
    type Checked<'a> = GivenTrade<'a>;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let trade = unsafe { self.read(&[]) }.map_err(|fault| fault.cause)?;
        Ok(GivenTrade { trade, legs: Span::of(unsafe { input(self.legs, self.legs_len)? }) })
    }
}

impl GivenTrade<'_> {
    pub fn check_apart(&self, written: &[Span]) -> Result<()> {
        self.legs.check_apart(written)?;
        Span::of(self.trade.rights()).check_apart(written)?;
        self.trade.legs().iter().try_for_each(|leg| Span::of(leg.periods).check_apart(written))
    }
}

/// The status with which any function would refuse this description, and the leg, period or right at fault.
pub unsafe fn sr_trade_check(trade: *const sr_trade, fault: *mut sr_trade_fault) -> sr_status {
    let given = unsafe { copy(trade, Error::NullInput) }.map_err(TradeFault::of);
    let found = given.and_then(|given| unsafe { given.read(&[]) }).err();
    let from_one = |index: Option<usize>| index.map_or(0, |index| index as u32 + 1);
    let place = sr_trade_fault {
        leg: from_one(found.and_then(|found| found.leg)),
        period: from_one(found.and_then(|found| found.period)),
        right: from_one(found.and_then(|found| found.right)),
        reserved: 0,
    };
    let outcome = found.map_or(Ok(()), |found| Err(found.cause));
    unsafe { answer_with(fault, place, outcome) }
}
