"""Draws schedules and legs with QuantLib, and describes its coupons as plain periods."""

import math
from dataclasses import dataclass, replace

import QuantLib as ql
from trade_data import Index, Leg, Payoff, Period
from trade_markets import CLOCK, Desk

FIXED_DAY_COUNTS = [
    ql.Thirty360(ql.Thirty360.BondBasis),
    ql.Thirty360(ql.Thirty360.European),
    ql.ActualActual(ql.ActualActual.ISDA),
    ql.ActualActual(ql.ActualActual.ISMA),
    ql.Actual360(),
    ql.Actual365Fixed(),
]
ROLLS = [ql.ModifiedFollowing, ql.ModifiedFollowing, ql.Following, ql.Preceding]
# Enough for 1e-12 of notional, and it keeps the tables small.
DIGITS = 13


@dataclass
class Booked:
    """One leg in both forms. `coupons` has one for each period, and no principal."""

    leg: Leg
    schedule: ql.Schedule
    coupons: list[ql.Coupon]
    index: ql.IborIndex | None = None


@dataclass
class Tenor:
    """What the legs of a trade share: unadjusted ends, how dates roll, and how the notional runs off."""

    desk: Desk
    start: ql.Date
    end: ql.Date
    roll: int
    rule: int
    face: float
    yearly_run_off: float
    payment_lag: int
    is_month_end: bool
    # By the FRN convention, each date is an index's tenor of this many months after the last. 0 for the usual rule.
    chain_months: int = 0

    def schedule(self, months: int, is_adjusted: bool = True) -> ql.Schedule:
        calendar, tenor = self.desk.calendar, ql.Period(months, ql.Months)
        if self.chain_months:
            dates = [calendar.adjust(self.start)]
            for _ in range(max(round((self.end - self.start) / 365.25), 1) * 12 // self.chain_months):
                dates.append(term_index(self.desk, self.chain_months).maturityDate(dates[-1]))
            dates = dates[:: months // self.chain_months]
            return ql.Schedule(dates, calendar, ql.Following, ql.Following, tenor, ql.DateGeneration.Forward, False)
        roll = self.roll if is_adjusted else ql.Unadjusted
        return ql.Schedule(self.start, self.end, tenor, calendar, roll, roll, self.rule, self.is_month_end)

    def notionals(self, schedule: ql.Schedule) -> list[float]:
        years = [max(math.floor((date - self.start + 20) / 365.25), 0) for date in list(schedule)[:-1]]
        return [round(self.face * (1 - self.yearly_run_off * year), 2) for year in years]

    def payment(self, end: ql.Date) -> ql.Date:
        return self.desk.calendar.advance(end, self.payment_lag, ql.Days, ql.Following)


def draw_tenor(desk: Desk, start_day: int, years: int, face: float, is_plain: bool) -> Tenor:
    """A plain one has no payment lag."""
    rng = desk.rng
    is_month_end = desk.chance(0.15)
    start = ql.Date.endOfMonth(desk.today + start_day) if is_month_end else desk.today + start_day
    stub = rng.choice([1, 2, 4, 5]) if desk.chance(0.3) else 0
    end = start + ql.Period(12 * years + stub, ql.Months)
    return Tenor(
        desk,
        start,
        ql.Date.endOfMonth(end) if is_month_end else end,
        roll=ql.ModifiedFollowing if is_month_end else rng.choice(ROLLS),
        rule=rng.choice([ql.DateGeneration.Backward, ql.DateGeneration.Forward]),
        face=face,
        yearly_run_off=round(rng.uniform(0.3, 0.9) / (years + 1), 3) if desk.chance(0.4) else 0,
        payment_lag=0 if is_plain else rng.choice([0, 1, 2, 2, 5]),
        is_month_end=is_month_end,
    )


def term_index(desk: Desk, months: int) -> ql.IborIndex:
    conventions = (desk.calendar, ql.ModifiedFollowing, True, desk.money_days)
    tenor = ql.Period(months, ql.Months)
    return ql.IborIndex("term", tenor, desk.fixing_days, ql.EURCurrency(), *conventions, desk.forecast)


def accrual(desk: Desk, coupon: ql.Coupon) -> Period:
    start, end = coupon.accrualStartDate(), coupon.accrualEndDate()
    fraction = round(coupon.accrualPeriod(), DIGITS)
    period = Period(desk.day(start), desk.day(end), desk.day(coupon.date()), fraction, coupon.nominal())
    if start < desk.today < end and coupon.dayCounter() not in (ql.Actual360(), CLOCK):
        references = coupon.referencePeriodStart(), coupon.referencePeriodEnd()
        period.accrued_fraction = round(coupon.dayCounter().yearFraction(start, desk.today, *references), DIGITS)
    return period


def floating_period(desk: Desk, coupon: ql.FloatingRateCoupon, start: ql.Date, end: ql.Date) -> Period:
    """With an index that runs from `start` to `end`."""
    period = replace(accrual(desk, coupon), rate=coupon.spread(), gearing=coupon.gearing())
    index = desk.day(start), desk.day(end), round(desk.money_days.yearFraction(start, end), DIGITS)
    if index != period.index():
        period.index_start, period.index_end, period.index_fraction = index
    return period


def fixed_leg(tenor: Tenor, sign: int, schedule: ql.Schedule, rate: float) -> Booked:
    desk = tenor.desk
    step = round(desk.rng.uniform(-0.0005, 0.001), 4) if desk.chance(0.3) else 0
    notionals = tenor.notionals(schedule)
    rates = [round(rate + step * (i - len(notionals) // 2), 5) for i in range(len(notionals))]
    # ISMA's count needs regular periods, which a chain of dates does not have.
    counts = [count for count in FIXED_DAY_COUNTS if not (tenor.chain_months and "ISMA" in count.name())]
    flows = ql.FixedRateLeg(
        schedule, desk.rng.choice(counts), notionals, rates, ql.Following, paymentLag=tenor.payment_lag
    )
    coupons = [ql.as_fixed_rate_coupon(flow) for flow in flows]
    periods = [replace(accrual(desk, coupon), rate=rate) for coupon, rate in zip(coupons, rates, strict=True)]
    return Booked(Leg(sign, Index.FIXED, periods), schedule, coupons)


def gearing_and_spread(desk: Desk) -> tuple[float, float]:
    gearing = desk.rng.choice([0.5, 0.8, 1.25, 1.5]) if desk.chance(0.25) else 1
    return gearing, round(desk.rng.uniform(-0.003, 0.006), 4) if desk.chance(0.5) else 0


def forward_pricer(desk: Desk, is_indexed: bool) -> ql.IborCouponPricer:
    """Gives a coupon its forward rate, with no convexity."""
    no_volatility = ql.ConstantOptionletVolatility(desk.today, desk.calendar, ql.Following, 0, CLOCK, ql.Normal)
    handle, correlation = ql.OptionletVolatilityStructureHandle(no_volatility), ql.QuoteHandle(ql.SimpleQuote(1))
    return ql.BlackIborCouponPricer(handle, ql.BlackIborCouponPricer.Black76, correlation, is_indexed)


def term_leg(tenor: Tenor, sign: int, months: int, is_indexed: bool, is_in_arrears: bool = False) -> Booked:
    """An indexed coupon follows the deposit's own dates. Any other is forecast over its accrual period."""
    desk, schedule = tenor.desk, tenor.schedule(months)
    index = term_index(desk, months)
    gearing, spread = gearing_and_spread(desk)
    flows = ql.IborLeg(
        tenor.notionals(schedule),
        schedule,
        index,
        desk.money_days if desk.chance(0.8) else FIXED_DAY_COUNTS[0],
        gearings=[gearing],
        spreads=[spread],
        isInArrears=is_in_arrears,
        paymentLag=tenor.payment_lag,
    )
    ql.setCouponPricer(flows, forward_pricer(desk, is_indexed))
    coupons, periods = [ql.as_floating_rate_coupon(flow) for flow in flows], []
    for coupon in coupons:
        fixing_date = coupon.fixingDate()
        start = index.valueDate(fixing_date)
        end = index.maturityDate(start) if is_indexed or is_in_arrears else coupon.accrualEndDate()
        period = floating_period(desk, coupon, start, end)
        period.fixing_lag = period.start - desk.day(fixing_date)
        if fixing_date < desk.today:
            if not index.hasHistoricalFixing(fixing_date):
                index.addFixing(fixing_date, desk.past_fixing())
            period.is_fixed, period.fixing = 1, index.fixing(fixing_date)
        periods.append(period)
    return Booked(Leg(sign, Index.TERM, periods), schedule, coupons, index)


def overnight_leg(tenor: Tenor, sign: int, months: int, shift: int, is_on_discount_curve: bool) -> Booked:
    """The observation is `shift` business days before the accrual."""
    desk, schedule = tenor.desk, tenor.schedule(months)
    curve = desk.discount if is_on_discount_curve else desk.forecast
    index = ql.OvernightIndex("overnight", 0, ql.EURCurrency(), desk.calendar, desk.money_days, curve)
    for date in desk.calendar.businessDayList(min(schedule[0], desk.today) - 20, desk.today - 1):
        if not index.hasHistoricalFixing(date):
            index.addFixing(date, desk.past_fixing())
    gearing, spread = gearing_and_spread(desk)
    shifted = {"lookbackDays": shift, "applyObservationShift": True} if shift else {}
    terms = {"gearings": [gearing], "spreads": [spread], "paymentLag": tenor.payment_lag}
    flows = ql.OvernightLeg(tenor.notionals(schedule), schedule, index, desk.money_days, **terms, **shifted)
    coupons, periods = [ql.as_overnight_indexed_coupon(flow) for flow in flows], []
    for coupon in coupons:
        dates = coupon.valueDates()
        period = floating_period(desk, coupon, dates[0], dates[-1])
        past = [(date, after) for date, after in zip(dates, dates[1:], strict=False) if date < desk.today]
        growth = math.prod(1 + index.fixing(date) * desk.money_days.yearFraction(date, after) for date, after in past)
        if dates[-1] <= desk.today:
            period.is_fixed, period.fixing = 1, round((growth - 1) / period.index()[2], DIGITS)
        elif past:
            period.growth = round(growth, DIGITS)
        periods.append(period)
    return Booked(Leg(sign, Index.OVERNIGHT, periods, is_on_discount_curve=is_on_discount_curve), schedule, coupons)


def with_principal(booked: Booked) -> Booked:
    """Repays the notional as it runs off."""
    periods = booked.leg.periods
    later = [period.notional for period in periods[1:]] + [0]
    repaid = [replace(one, principal=round(one.notional - left, 2)) for one, left in zip(periods, later, strict=True)]
    return replace(booked, leg=replace(booked.leg, periods=repaid))


def with_payoff(booked: Booked, sign: int, payoff: Payoff, strike: float) -> Booked:
    periods = [replace(period, strike=strike, principal=0) for period in booked.leg.periods]
    return replace(booked, leg=replace(booked.leg, sign=sign, payoff=payoff, periods=periods))
