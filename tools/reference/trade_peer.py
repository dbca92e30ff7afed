"""QuantLib's value of a trade, where its engines price the same thing, and None elsewhere."""

from collections.abc import Callable

import QuantLib as ql
from trade_data import YEAR, Broken, Estimate, Index, Kind, Leg, Payoff, Period, Right
from trade_draws import Deal
from trade_legs import Booked, forward_pricer
from trade_markets import Desk

# Gaussian1d's points on each side. Its error is erratic, so the last three grids have to agree.
# The work grows with their square when there are several dates.
ONE_DATE_POINTS = (2000, 3000, 4000)
MANY_DATES_POINTS = (400, 600, 800, 1100, 1500)
# As a share of the face.
AGREEMENT = 1e-7
DEVIATIONS = 8.0


def quote(value: float) -> ql.QuoteHandle:
    return ql.QuoteHandle(ql.SimpleQuote(value))


def model(deal: Deal) -> ql.Gsr:
    desk, market = deal.desk, deal.desk.market
    steps = [desk.today + day for day in market.sigma_days[:-1]]
    horizon = max([deal.trade().horizon(), *market.sigma_days[:-1]]) / YEAR + 1.1
    return ql.Gsr(desk.discount, steps, [quote(sigma) for sigma in market.sigmas], [quote(market.kappa)], horizon)


def converged(
    instrument: ql.Instrument, engine: Callable[[int], ql.PricingEngine], grids: tuple[int, ...], face: float
) -> Estimate:
    values = []
    for points in grids:
        instrument.setPricingEngine(engine(points))
        values.append(instrument.NPV())
        error = max(abs(value - values[-1]) for value in values[-3:])
        if len(values) >= 3 and error < AGREEMENT * face:
            break
    return Estimate(values[-1], error)


def discounted(desk: Desk, booked: Booked) -> float:
    """The leg's coupons at their forward rates, and its principal."""
    repaid = [ql.SimpleCashFlow(period.principal, desk.today + period.payment) for period in booked.leg.periods]
    return booked.leg.sign * float(ql.CashFlows.npv([*booked.coupons, *repaid], desk.spreaded, False, desk.today))


def accrued(deal: Deal) -> float:
    """An option on legs has none, and nor have caps, floors and futures."""
    legs = [] if deal.trade().is_option() else [one for one in deal.booked if one.leg.payoff == Payoff.COUPONS]
    today = deal.desk.today
    unpaid = [(one.leg.sign, coupon) for one in legs for coupon in one.coupons if coupon.date() > today]
    return float(sum(sign * coupon.accruedAmount(today) for sign, coupon in unpaid))


def has_convexity(leg: Leg) -> bool:
    return any(not leg.is_known(period) and period.payment != period.index()[1] for period in leg.unpaid())


def follows_deposits(desk: Desk, booked: Booked) -> bool:
    """Gaussian1d forecasts a term rate over the deposit's own dates, whatever the coupon says."""
    if booked.index is None:
        return False
    spans = [period.index() for period in booked.leg.unpaid() if not period.is_fixed]
    return all(booked.index.maturityDate(desk.today + start) == desk.today + end for start, end, _ in spans)


def caplet_value(deal: Deal, booked: Booked, period: Period) -> Estimate:
    """The engine takes no spread on the coupon or on the discounting, and does not discount a known payoff."""
    desk = deal.desk
    start, end, payment = (desk.today + day for day in (period.start, period.end, period.payment))
    days, is_in_arrears = booked.coupons[0].dayCounter(), period.fixing_lag < 0
    terms = (desk.fixing_days, booked.index, period.gearing, 0, start, end, days, is_in_arrears)
    coupon = ql.IborCoupon(payment, period.notional, start, end, *terms)
    coupon.setPricer(forward_pricer(desk, is_indexed=True))
    option = (ql.Cap if booked.leg.payoff == Payoff.CAP else ql.Floor)([coupon], [period.strike - period.rate])
    gsr = model(deal)
    value = converged(
        option, lambda points: ql.Gaussian1dCapFloorEngine(gsr, points, DEVIATIONS), ONE_DATE_POINTS, period.notional
    )
    discount = desk.spreaded.discount(payment)
    if coupon.fixingDate() > desk.today:
        discount /= desk.discount.discount(payment)
    return Estimate(booked.leg.sign * discount * value.value, value.error)


def total(parts: list[Estimate]) -> Estimate:
    return Estimate(sum(part.value for part in parts), sum(part.error for part in parts))


def leg_value(deal: Deal, booked: Booked) -> Estimate | None:
    desk, leg = deal.desk, booked.leg
    if leg.payoff == Payoff.COUPONS:
        return None if has_convexity(leg) else Estimate(discounted(desk, booked), 0)
    if leg.payoff == Payoff.FUTURE or not follows_deposits(desk, booked):
        return None
    return total([caplet_value(deal, booked, period) for period in leg.unpaid()])


def takes_the_same_periods(deal: Deal, right: Right) -> bool:
    """QuantLib takes the whole periods that start at or after the notice."""
    for period in (period for booked in deal.booked for period in booked.leg.periods):
        is_broken = period.start < right.start < period.end
        if is_broken and (right.broken != Broken.EXCLUDED or period.principal != 0):
            return False
        if right.start - right.notice <= period.start < right.start:
            return False
    return True


def is_swaption(deal: Deal, rights: list[Right]) -> bool:
    """Whether the rights are one of QuantLib's swaptions, with a rebate for the strike and the fee."""
    desk, floating = deal.desk, deal.booked[1:]
    periods = [period for booked in deal.booked for period in booked.leg.periods]
    return (
        len({right.kind for right in rights}) == 1
        and all(right.notice < right.start == right.end and takes_the_same_periods(deal, right) for right in rights)
        and all(follows_deposits(desk, booked) and not has_convexity(booked.leg) for booked in floating)
        and all(period.payment == desk.day(desk.calendar.adjust(desk.today + period.end)) for period in periods)
        and all(period.fixing_lag >= 0 for period in periods)
    )


def underlying(deal: Deal, sign: int) -> ql.NonstandardSwap:
    """The legs times `sign`. A bond is a swap that exchanges capital, against a floating leg with no notional."""
    desk, fixed, floating = deal.desk, deal.booked[0], deal.booked[-1]
    is_bond = floating.leg.index == Index.FIXED
    conventions = (ql.EURCurrency(), ql.NullCalendar(), ql.Unadjusted, False, desk.money_days)
    unused = ql.IborIndex("unused", ql.Period(1, ql.Months), 0, *conventions, desk.discount)
    return ql.NonstandardSwap(
        ql.Swap.Receiver if sign * fixed.leg.sign > 0 else ql.Swap.Payer,
        [period.notional for period in fixed.leg.periods],
        [0 if is_bond else period.notional for period in floating.leg.periods],
        fixed.schedule,
        [period.rate for period in fixed.leg.periods],
        fixed.coupons[0].dayCounter(),
        floating.schedule,
        unused if is_bond else floating.index,
        [1 if is_bond else period.gearing for period in floating.leg.periods],
        [period.rate for period in floating.leg.periods],
        floating.coupons[0].dayCounter(),
        is_bond,
        is_bond,
    )


def rights_value(deal: Deal) -> Estimate | None:
    desk = deal.desk
    rights = [right for right in deal.rights if right.end >= right.notice]
    if not is_swaption(deal, rights):
        return None
    # Whoever exercises either takes the legs or gives them up.
    sign = 1 if rights[0].kind in (Kind.BUY, Kind.ISSUER_CALL) else -1
    rebates = []
    for right in rights:
        principal = sum(period.principal for period in deal.booked[0].leg.periods if period.start >= right.start)
        rebates.append(-sign * principal * right.strike / 100 - right.fee)
    notices = ql.BermudanExercise([desk.today + right.start - right.notice for right in rights])
    exercise = ql.RebatedExercise(notices, rebates, deal.notice_days, deal.notice_calendar)
    gsr, spread = model(deal), quote(desk.market.spread)
    value = converged(
        ql.NonstandardSwaption(underlying(deal, sign), exercise),
        lambda n: ql.Gaussian1dNonstandardSwaptionEngine(gsr, n, DEVIATIONS, True, False, spread, desk.discount),
        ONE_DATE_POINTS if len(rights) == 1 else MANY_DATES_POINTS,
        deal.trade().face(),
    )
    return Estimate(-value.value if rights[0].kind == Kind.ISSUER_CALL else value.value, value.error)


def price(deal: Deal) -> Estimate | None:
    parts = [] if deal.trade().is_option() else [leg_value(deal, booked) for booked in deal.booked]
    if deal.rights and None not in parts:
        parts.append(rights_value(deal))
    known = [part for part in parts if part is not None]
    return total(known) if len(known) == len(parts) else None
