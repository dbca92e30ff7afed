//! Cash flows with rights of exercise, as the backward engines (PDE and lattice) see them.

use super::terms::{CashFlows, OptionKind, SAME_DATE, Schedule};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::stored::{Double, values};

/// Each date is found by a scan, so the work grows with the square of their number.
const MAX_DATES: usize = 10_000;

/// A right to buy or sell a bond on one date (`start` = `end`) or at any time in a window.
///
/// A cash flow on the date of exercise stays with the seller. On the date of the last one the bond is redeemed,
/// so a right on that date is accepted and is worth nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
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
        dates: &'a [Double],
    },
}

/// A bond with embedded options, or an option on a bond or swap, for the PDE or the lattice to price.
#[derive(Clone, Copy)]
pub struct Contract<'a> {
    terms: Terms<'a>,
    maturity: f64,
}

/// The span of a contract's rights.
#[derive(Clone, Copy)]
pub(crate) struct ExerciseDates {
    pub first: f64,
    /// The end of the first right to expire after today, which sets the finest scale in the value.
    pub first_expiry: f64,
    pub last: f64,
    pub has_window: bool,
}

/// The limits that exercise puts on a contract's value at one time.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// The value is at least `sign`·bond + `floor`.
    pub sign: f64,
    floor: Option<f64>,
    pub cap: Option<f64>,
}

impl Limits {
    #[inline]
    pub fn floor(&self, bond: f64) -> Option<f64> {
        self.floor.map(|floor| self.sign * bond + floor)
    }

    /// Where a put and a call conflict, the holder's put wins. Keeps NaN.
    #[inline]
    pub fn apply(&self, bond: f64, value: f64) -> f64 {
        let capped = self.cap.map_or(value, |cap| if value > cap { cap } else { value });
        self.floor(bond).map_or(capped, |floor| if capped < floor { floor } else { capped })
    }

    pub fn any(&self) -> bool {
        self.floor.is_some() || self.cap.is_some()
    }

    /// The limits where a unit of cash is worth `cash`.
    #[inline]
    pub fn scaled(self, cash: f64) -> Self {
        Self { floor: self.floor.map(|floor| floor * cash), cap: self.cap.map(|cap| cap * cash), ..self }
    }

    fn raise_floor(&mut self, floor: f64) {
        self.floor = Some(self.floor.map_or(floor, |other| other.larger(floor)));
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
        exercise_times: &'a [Double],
    ) -> Result<Self> {
        let coupon = check::finite(strike, Error::BadStrike)?;
        check::increasing_times(exercise_times)?;
        let mut starts = schedule.periods().map(|(start, _)| start);
        let on_schedule =
            values(exercise_times).all(|time| starts.any(|start| (start - time).abs() <= SAME_DATE));
        check::require(on_schedule, Error::OffSchedule)?;
        Self::checked(Terms::Swaption { schedule, coupon, kind: kind.opposite(), dates: exercise_times })
    }

    fn checked(terms: Terms<'a>) -> Result<Self> {
        let mut contract = Self { terms, maturity: 0.0 };
        let mut maturity = 0f64;
        let mut dates = 0;
        let mut outcome = Ok(());
        contract.each_flow(&mut |time, _| {
            maturity = maturity.larger(time);
            dates += 1;
        });
        contract.each_right(&mut |_, right| {
            dates += 1;
            outcome = outcome
                .and(check::time(right.start).and(check::time(right.end)))
                .and(check::all_finite(&[right.strike, right.accrual], Error::BadStrike))
                .and(check::require(right.start <= right.end, Error::BadExercise))
                .and(check::require(right.start <= maturity + SAME_DATE, Error::ExerciseTooLate));
        });
        contract.maturity = maturity;
        outcome.and(check::require(dates <= MAX_DATES, Error::TooManyDates)).map(|()| contract)
    }

    pub(crate) fn each_flow(&self, visit: &mut dyn FnMut(f64, f64)) {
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
                values(dates).for_each(|t| visit(kind, Exercise::on(t, 1.0)))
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

    /// Visits the rights that can matter, cut off at the maturity.
    pub(crate) fn each_live_right(&self, visit: &mut dyn FnMut(OptionKind, Exercise)) {
        self.each_right(&mut |kind, right| {
            if right.start < self.maturity - SAME_DATE {
                visit(kind, Exercise { end: right.end.smaller(self.maturity), ..right });
            }
        });
    }

    /// When exercise is possible, if ever.
    pub(crate) fn exercise_dates(&self) -> Option<ExerciseDates> {
        let mut dates =
            ExerciseDates { first: f64::INFINITY, first_expiry: self.maturity, last: 0.0, has_window: false };
        self.each_live_right(&mut |_, right| {
            dates.first = dates.first.smaller(right.start);
            dates.last = dates.last.larger(right.end);
            dates.has_window |= right.end - right.start > SAME_DATE;
            if right.end > SAME_DATE {
                dates.first_expiry = dates.first_expiry.smaller(right.end);
            }
        });
        // A cash flow a moment later is on the same date, and the latest of a date's times stands for it.
        let latest_time = |date: f64| self.previous_date(date + 2.0 * SAME_DATE).larger(date);
        dates.first.is_finite().then(|| ExerciseDates {
            first: latest_time(dates.first),
            first_expiry: dates.first_expiry.smaller(dates.last),
            last: latest_time(dates.last),
            ..dates
        })
    }

    /// The last date before `t`, or 0.
    pub(crate) fn previous_date(&self, t: f64) -> f64 {
        let mut previous = 0f64;
        self.each_date(&mut |date| {
            previous = if date < t - SAME_DATE { previous.larger(date) } else { previous }
        });
        previous
    }

    /// The cash flows after `from`, up to and at `to`.
    pub(crate) fn amount_between(&self, from: f64, to: f64) -> f64 {
        let mut total = 0.0;
        self.each_flow(&mut |time, amount| total += if from < time && time <= to { amount } else { 0.0 });
        total
    }

    /// The limits at time `t`, which lies between the neighbouring dates `from` and `to`. On a date itself,
    /// after its cash flow, all three are equal.
    pub(crate) fn limits(&self, from: f64, t: f64, to: f64) -> Limits {
        let mut limits = Limits { sign: 0.0, floor: None, cap: None };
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
                        limits.sign = kind.sign();
                        limits.raise_floor(-kind.sign() * strike);
                    }
                    OptionKind::Call => {
                        limits.cap = Some(limits.cap.map_or(strike, |cap| cap.smaller(strike)))
                    }
                    OptionKind::Put => limits.raise_floor(strike),
                }
            }
        });
        limits
    }
}
