//! Cash flows with rights of exercise, as the backward engines (PDE and lattice) see them.

use super::terms::SAME_DATE;
use super::{CashFlows, OptionKind, Schedule};
use crate::math::Extremes;
use crate::{Error, Result, check};

/// Each date is found by a scan, so the work grows with the square of their number.
const MAX_DATES: usize = 10_000;

/// A right to buy or sell a bond on one date (`start` = `end`) or at any time in a window.
///
/// A cash flow on the date of exercise stays with the seller.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Exercise {
    /// The first time.
    pub start: f64,
    /// The last time.
    pub end: f64,
    /// The price paid.
    pub strike: f64,
    /// Accrued interest paid on top, per year since the previous cash flow (or since today).
    pub accrual: f64,
}

impl Exercise {
    /// On one date.
    pub const fn on(date: f64, strike: f64) -> Self {
        Self::between(date, date, strike)
    }

    /// At any time from `start` to `end`.
    pub const fn between(start: f64, end: f64, strike: f64) -> Self {
        Self { start, end, strike, accrual: 0.0 }
    }
}

#[derive(Clone, Copy)]
enum Terms<'a> {
    Bond {
        flows: CashFlows<'a>,
        calls: &'a [Exercise],
        puts: &'a [Exercise],
    },
    Option {
        flows: CashFlows<'a>,
        kind: OptionKind,
        exercises: &'a [Exercise],
    },
    /// No exercise dates means the start of every period.
    Swaption {
        schedule: Schedule<'a>,
        coupon: f64,
        kind: OptionKind,
        dates: &'a [f64],
    },
}

/// A bond with embedded options, or an option on a bond or swap, for the PDE or the lattice to price.
#[derive(Clone, Copy)]
pub struct Contract<'a> {
    terms: Terms<'a>,
    maturity: f64,
}

/// The limits that exercise puts on a contract's value at one time.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// The value is at least `sign`·bond + `floor`.
    sign: f64,
    floor: f64,
    pub cap: f64,
}

impl Limits {
    #[inline]
    pub fn floor(&self, bond: f64) -> f64 {
        self.sign * bond + self.floor
    }

    /// Where a put and a call conflict, the holder's put wins. Keeps NaN.
    #[inline]
    pub fn apply(&self, bond: f64, value: f64) -> f64 {
        let capped = if value > self.cap { self.cap } else { value };
        if capped < self.floor(bond) { self.floor(bond) } else { capped }
    }

    pub fn any(&self) -> bool {
        self.floor.is_finite() || self.cap.is_finite()
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { floor: self.floor * factor, cap: self.cap * factor, ..self }
    }
}

impl<'a> Contract<'a> {
    /// A bond that the issuer may call and the holder may put. Either list may be empty.
    pub fn bond(flows: CashFlows<'a>, calls: &'a [Exercise], puts: &'a [Exercise]) -> Result<Self> {
        Self::checked(Terms::Bond { flows, calls, puts })
    }

    /// An option on a bond: European with one date, Bermudan with several, American with a window.
    pub fn bond_option(kind: OptionKind, exercises: &'a [Exercise], flows: CashFlows<'a>) -> Result<Self> {
        check::require(!exercises.is_empty(), Error::BadExercise)?;
        Self::checked(Terms::Option { flows, kind, exercises })
    }

    /// A Bermudan swaption into the rest of the schedule. Each of `exercise_times` must start a period, and
    /// an empty list means all that do.
    pub fn swaption(
        kind: OptionKind,
        strike: f64,
        schedule: Schedule<'a>,
        exercise_times: &'a [f64],
    ) -> Result<Self> {
        let coupon = check::finite(strike, Error::BadStrike)?;
        check::increasing_times(exercise_times)?;
        let mut starts = schedule.periods().map(|(start, _)| start);
        let on_schedule =
            exercise_times.iter().all(|time| starts.any(|start| (start - time).abs() <= SAME_DATE));
        check::require(on_schedule, Error::OffSchedule)?;
        Self::checked(Terms::Swaption { schedule, coupon, kind: kind.opposite(), dates: exercise_times })
    }

    fn checked(terms: Terms<'a>) -> Result<Self> {
        let mut contract = Self { terms, maturity: 0.0 };
        let (mut maturity, mut dates, mut outcome) = (0f64, 0, Ok(()));
        contract.each_flow(&mut |time, _| (maturity, dates) = (maturity.larger(time), dates + 1));
        contract.each_right(&mut |_, right| {
            dates += 1;
            outcome = outcome
                .and(check::time(right.start).and(check::time(right.end)))
                .and(check::all_finite(&[right.strike, right.accrual], Error::BadStrike))
                .and(check::require(right.start <= right.end, Error::BadExercise))
                .and(check::require(right.start < maturity - SAME_DATE, Error::ExerciseTooLate));
        });
        contract.maturity = maturity;
        outcome.and(check::require(dates <= MAX_DATES, Error::TooManyDates)).map(|()| contract)
    }

    fn each_flow(&self, visit: &mut dyn FnMut(f64, f64)) {
        match self.terms {
            Terms::Bond { flows, .. } | Terms::Option { flows, .. } => {
                flows.iter().for_each(|(t, amount)| visit(t, amount))
            }
            Terms::Swaption { schedule, coupon, .. } => {
                schedule.bond(coupon).for_each(|(t, amount)| visit(t, amount))
            }
        }
    }

    fn each_right(&self, visit: &mut dyn FnMut(OptionKind, Exercise)) {
        match self.terms {
            Terms::Bond { calls, puts, .. } => {
                calls.iter().for_each(|right| visit(OptionKind::Call, *right));
                puts.iter().for_each(|right| visit(OptionKind::Put, *right));
            }
            Terms::Option { kind, exercises, .. } => exercises.iter().for_each(|right| visit(kind, *right)),
            Terms::Swaption { kind, schedule, dates: [], .. } => {
                schedule.periods().for_each(|(t, _)| visit(kind, Exercise::on(t, 1.0)))
            }
            Terms::Swaption { kind, dates, .. } => {
                dates.iter().for_each(|&t| visit(kind, Exercise::on(t, 1.0)))
            }
        }
    }

    pub(crate) fn each_date(&self, visit: &mut dyn FnMut(f64)) {
        self.each_flow(&mut |time, _| visit(time));
        self.each_right(&mut |_, right| {
            [right.start, right.end.smaller(self.maturity)].into_iter().for_each(&mut *visit)
        });
    }

    pub(crate) fn maturity(&self) -> f64 {
        self.maturity
    }

    /// An option is worth nothing but its exercise; a bond's value also gets the cash flows.
    pub(crate) fn is_option(&self) -> bool {
        !matches!(self.terms, Terms::Bond { .. })
    }

    /// The end of the first right to expire, which sets the finest scale in the value.
    pub(crate) fn first_expiry(&self) -> f64 {
        let mut first = self.maturity;
        self.each_right(&mut |_, right| {
            first = if right.end > SAME_DATE { first.smaller(right.end) } else { first }
        });
        first
    }

    /// The last date before `t`, or 0.
    pub(crate) fn previous_date(&self, t: f64) -> f64 {
        let mut previous = 0f64;
        self.each_date(&mut |date| {
            previous = if date < t - SAME_DATE { previous.larger(date) } else { previous }
        });
        previous
    }

    pub(crate) fn amount_on(&self, t: f64) -> f64 {
        let mut total = 0.0;
        self.each_flow(&mut |time, amount| {
            total += if t - SAME_DATE <= time && time <= t { amount } else { 0.0 }
        });
        total
    }

    /// The limits at time `t`, which lies between the neighbouring dates `from` and `to`. On a date itself,
    /// after its cash flow, all three are equal.
    pub(crate) fn limits(&self, from: f64, t: f64, to: f64) -> Limits {
        let mut limits = Limits { sign: 0.0, floor: f64::NEG_INFINITY, cap: f64::INFINITY };
        if from >= self.maturity - SAME_DATE {
            return limits;
        }
        let mut paid_until = 0f64;
        self.each_flow(&mut |time, _| {
            paid_until = if time <= from { paid_until.larger(time) } else { paid_until }
        });
        self.each_right(&mut |kind, right| {
            if right.start <= from && right.end >= to - SAME_DATE {
                let strike = right.strike + right.accrual * (t - paid_until);
                match kind {
                    _ if self.is_option() => {
                        (limits.sign, limits.floor) =
                            (kind.sign(), limits.floor.larger(-kind.sign() * strike))
                    }
                    OptionKind::Call => limits.cap = limits.cap.smaller(strike),
                    OptionKind::Put => limits.floor = limits.floor.larger(strike),
                }
            }
        });
        limits
    }
}
