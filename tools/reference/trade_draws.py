"""Draws each family of trades. About half keep to conventions that QuantLib's engines price exactly."""

import random
from collections.abc import Callable
from dataclasses import dataclass, field

import QuantLib as ql
from trade_data import YEAR, Broken, Kind, Payoff, Right, Trade
from trade_legs import Booked, Tenor, draw_tenor, fixed_leg, overnight_leg, term_leg, with_payoff, with_principal
from trade_markets import Desk

SWAP_FACE, BOND_FACE = 1e6, 100


@dataclass
class Deal:
    """Notice is `notice_days` business days of `notice_calendar`."""

    desk: Desk
    booked: list[Booked]
    rights: list[Right] = field(default_factory=list)
    notice_days: int = 0
    notice_calendar: ql.Calendar = field(default_factory=ql.NullCalendar)

    def trade(self) -> Trade:
        return Trade([booked.leg for booked in self.booked], self.rights)

    def add_right(self, kind: Kind, date: ql.Date, broken: Broken, strike: float = 0, fee: float = 0) -> None:
        notice = date - self.notice_calendar.advance(date, -self.notice_days, ql.Days) if self.notice_days else 0
        day = self.desk.day(date)
        self.rights.append(Right(kind, day, day, notice, strike, fee, broken))


def start_day(desk: Desk, seasoned_share: float) -> int:
    return -desk.rng.randint(1, 2 * YEAR) if desk.chance(seasoned_share) else desk.rng.randint(0, 2 * YEAR)


def years_from(desk: Desk, start: int, low: int, high: int) -> int:
    """A length that leaves at least `low` years from today."""
    return desk.rng.randint(low, high) + max(-(start // YEAR), 0)


def float_months(desk: Desk, years: int) -> int:
    """Long legs pay less often, to keep the tables small."""
    return desk.rng.choice([3, 6] if years <= 5 else [6] if years <= 12 else [12])


def floating_leg(tenor: Tenor, sign: int, months: int, is_plain: bool, is_overnight: bool) -> Booked:
    desk = tenor.desk
    if is_overnight:
        shift = 0 if is_plain else desk.rng.choice([0, 2, 5])
        return overnight_leg(tenor, sign, months, shift, is_on_discount_curve=desk.chance(0.5))
    return term_leg(tenor, sign, months, not is_plain and desk.chance(0.7), not is_plain and desk.chance(0.3))


def fixed_against(tenor: Tenor, floating: Booked, months: int, is_adjusted: bool) -> Booked:
    desk, period = tenor.desk, floating.leg.periods[0]
    rate = period.gearing * desk.rate_near(desk.forecast, list(floating.schedule), 0.006) + period.rate
    return fixed_leg(tenor, -floating.leg.sign, tenor.schedule(months, is_adjusted), rate)


def swap(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=rng.random() < 0.15)
    is_plain, start = desk.chance(0.45), start_day(desk, 0.65)
    years = years_from(desk, start, 1, 25 if desk.chance(0.2) else 6)
    tenor = draw_tenor(desk, start, years, SWAP_FACE, is_plain)
    sign, months = rng.choice([1, -1]), float_months(desk, years)
    if desk.chance(0.12):
        return Deal(desk, [floating_leg(tenor, side, months, is_plain, side == sign) for side in (1, -1)])
    floating = floating_leg(tenor, sign, months, is_plain, is_overnight=desk.chance(0.5))
    return Deal(desk, [fixed_against(tenor, floating, 12, desk.chance(0.7)), floating])


def fixed_bond(desk: Desk, start: int, years: int, is_plain: bool) -> Booked:
    tenor = draw_tenor(desk, start, years, BOND_FACE, is_plain or desk.chance(0.7))
    schedule = tenor.schedule(12 if years > 12 else desk.rng.choice([6, 12]), is_adjusted=desk.chance(0.3))
    coupon = max(desk.rate_near(desk.spreaded, list(schedule), 0.01), 0.002)
    return with_principal(fixed_leg(tenor, 1, schedule, coupon))


def bond(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=rng.random() < 0.6)
    start = start_day(desk, 0.9)
    years = years_from(desk, start, 1, 7)
    if desk.chance(0.5):
        return Deal(desk, [fixed_bond(desk, start, years, is_plain=False)])
    is_plain = desk.chance(0.6)
    tenor = draw_tenor(desk, start, years, BOND_FACE, is_plain)
    return Deal(desk, [with_principal(floating_leg(tenor, 1, 6, is_plain, is_overnight=desk.chance(0.5)))])


def cap(rng: random.Random) -> Deal:
    """A cap, a floor, a collar or a capped floater."""
    desk = Desk(rng, has_spread=rng.random() < 0.15)
    is_overnight, start = desk.chance(0.5), start_day(desk, 0.5)
    years = years_from(desk, start, 1, 6)
    tenor = draw_tenor(desk, start, years, SWAP_FACE, is_plain=desk.chance(0.5))
    months = float_months(desk, years)
    if is_overnight:
        floating = floating_leg(tenor, 1, months, desk.chance(0.4), is_overnight)
    else:
        floating = term_leg(tenor, 1, months, is_indexed=desk.chance(0.8), is_in_arrears=desk.chance(0.2))
    period = floating.leg.periods[0]
    strike = round(period.gearing * desk.rate_near(desk.forecast, list(floating.schedule), 0.008) + period.rate, 4)
    long_cap, long_floor = (with_payoff(floating, 1, payoff, strike) for payoff in (Payoff.CAP, Payoff.FLOOR))
    collar = [long_cap, with_payoff(floating, -1, Payoff.FLOOR, round(strike - 0.01, 4))]
    capped = [with_principal(floating), with_payoff(floating, -1, Payoff.CAP, strike)]
    return Deal(desk, rng.choices([[long_cap], [long_floor], collar, capped], [3, 3, 1, 1])[0])


def future(rng: random.Random) -> Deal:
    """Three months from one IMM date. An overnight one may have started."""
    desk = Desk(rng, has_spread=rng.random() < 0.25)
    is_overnight = desk.chance(0.5)
    has_started = is_overnight and desk.chance(0.4)
    start = ql.IMM.nextDate(desk.today + (-85 if has_started else rng.randint(10, 9 * YEAR)))
    tenor = Tenor(desk, start, ql.IMM.nextDate(start), ql.Following, ql.DateGeneration.Zero, SWAP_FACE, 0, 0, False)
    floating = overnight_leg(tenor, 1, 3, 0, desk.chance(0.5)) if is_overnight else term_leg(tenor, 1, 3, True)
    strike = desk.rate_near(desk.forecast, list(floating.schedule), 0.005) if desk.chance(0.5) else 0
    return Deal(desk, [with_payoff(floating, rng.choice([1, -1]), Payoff.FUTURE, strike)])


def swap_with_rights(desk: Desk, kind: Kind, start: int, years: int, is_european: bool) -> Deal:
    """Rights settle at the earlier of the two legs' starts, for each fixed period."""
    rng, is_plain = desk.rng, desk.chance(0.5) and (is_european or years <= 10)
    tenor = draw_tenor(desk, start, years, SWAP_FACE, is_plain)
    sign, months = rng.choice([1, -1]), float_months(desk, years)
    is_overnight = not is_plain and desk.chance(0.45)
    if is_plain:
        tenor.chain_months = months
    floating = floating_leg(tenor, sign, months, is_plain, is_overnight)
    is_adjusted = is_plain or is_overnight or desk.chance(0.5)
    fixed = fixed_against(tenor, floating, 12, is_adjusted)
    # Notice comes before a shifted observation starts, or the price would depend on the path.
    notice_days = rng.choice([5, 10, 20] if is_overnight else [0, 2, 2, 5, 10, 20])
    deal = Deal(desk, [fixed, floating], [], notice_days, desk.calendar)
    fee = round(SWAP_FACE * rng.uniform(-0.001, 0.005)) if desk.chance(0.35) else 0
    dates = list(fixed.schedule)[:-1]
    for date in dates[:1] if is_european else dates[1:] if kind == Kind.HOLDER_PUT else dates:
        nearest = min(floating.schedule, key=lambda other, date=date: abs(other - date))  # type: ignore[misc]
        deal.add_right(kind, min(date, nearest), Broken.CLEAN if is_adjusted else Broken.EXCLUDED, fee=fee)
    return deal


def european(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=rng.random() < 0.1)
    kind = Kind.BUY if desk.chance(0.8) else Kind.SELL
    years = rng.randint(1, 20 if desk.chance(0.3) else 7)
    return swap_with_rights(desk, kind, rng.randint(45, 10 * YEAR), years, is_european=True)


def bermudan(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=rng.random() < 0.1)
    kind, start = Kind.BUY if desk.chance(0.85) else Kind.SELL, start_day(desk, 0.35)
    years = years_from(desk, start, 15, 28) if desk.chance(0.15) else years_from(desk, start, 3, 8)
    return swap_with_rights(desk, kind, start, years, is_european=False)


def cancellable(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=False)
    start = start_day(desk, 0.7)
    years = years_from(desk, start, 3, 7)
    if desk.chance(0.8):
        return swap_with_rights(desk, Kind.HOLDER_PUT, start, years, is_european=False)
    # An overnight swap that can be ended in the middle of its periods, for the interest accrued on both legs.
    tenor = draw_tenor(desk, start, years, SWAP_FACE, is_plain=True)
    floating = overnight_leg(tenor, rng.choice([1, -1]), 12, 0, is_on_discount_curve=True)
    deal = Deal(desk, [fixed_against(tenor, floating, 12, True), floating], [], rng.choice([0, 5]), desk.calendar)
    for date in list(floating.schedule)[1:-2]:
        deal.add_right(Kind.HOLDER_PUT, desk.calendar.adjust(date + rng.randint(20, 330)), Broken.CLEAN)
    return deal


def bond_deal(desk: Desk, low: int, high: int, is_plain: bool) -> Deal:
    start = -desk.rng.randint(0, 2 * YEAR) if desk.chance(0.8) else desk.rng.randint(1, 10)
    booked = fixed_bond(desk, start, years_from(desk, start, low, high), is_plain)
    return Deal(desk, [booked], notice_days=desk.rng.choice([0, 0, 10, 15, 30, 45]))


def add_bond_rights(deal: Deal, kind: Kind, dates: list[ql.Date], is_on_coupons: bool) -> None:
    """A call's premium runs down to par, and a put is at par or below."""
    desk = deal.desk
    broken = Broken.CLEAN if is_on_coupons else desk.rng.choices(list(Broken), [5, 3, 1])[0]
    premium = desk.rng.choice([0, 1, 3]) * (-1 if kind == Kind.HOLDER_PUT else 1)
    fee = round(desk.rng.uniform(0.05, 0.5), 2) if desk.chance(0.2) else 0
    for i, date in enumerate(dates):
        settlement = date if is_on_coupons else desk.calendar.adjust(date + desk.rng.randint(3, 150))
        if settlement < deal.booked[0].schedule.endDate():
            deal.add_right(kind, settlement, broken, round(100 + premium * (1 - i / len(dates)), 3), fee)


def callable_bond(rng: random.Random) -> Deal:
    """Callable, puttable or both, on dates."""
    desk = Desk(rng, has_spread=rng.random() < 0.6)
    is_plain = desk.chance(0.4)
    deal = bond_deal(desk, 3, 9 if is_plain or desk.chance(0.6) else 30, is_plain)
    dates = list(deal.booked[0].schedule)[1:-1]
    dates = dates[rng.randrange(len(dates) // 2) :]
    kinds = [rng.choice([Kind.ISSUER_CALL, Kind.ISSUER_CALL, Kind.HOLDER_PUT])]
    if not is_plain and desk.chance(0.45):
        kinds = [Kind.ISSUER_CALL, Kind.HOLDER_PUT]
    for kind in kinds:
        stride = 2 if kind == Kind.HOLDER_PUT or (is_plain and len(dates) > 8) else 1
        add_bond_rights(deal, kind, dates[::stride], is_on_coupons=is_plain or desk.chance(0.3))
        if len(kinds) == 2 and desk.chance(0.5):
            deal.notice_days = rng.choice([0, 15, 30])
    return deal


def bond_option(rng: random.Random) -> Deal:
    desk = Desk(rng, has_spread=rng.random() < 0.4)
    is_plain = desk.chance(0.4)
    deal = bond_deal(desk, 4, 15, is_plain)
    dates = [date for date in list(deal.booked[0].schedule)[:-1] if date > desk.today + 60]
    first = rng.randrange(len(dates) // 2 + 1)
    add_bond_rights(deal, rng.choice([Kind.BUY, Kind.SELL]), dates[first : first + rng.choice([1, 1, 3])], is_plain)
    return deal


def american(rng: random.Random) -> Deal:
    """A window of calls, of puts or of an option, which may be open already. Some calls step down, or meet puts."""
    desk = Desk(rng, has_spread=rng.random() < 0.6)
    deal = bond_deal(desk, 5, 15, is_plain=desk.chance(0.7))
    kind = rng.choices(list(Kind), [1, 1, 6, 2])[0]
    start = -rng.randint(0, 200) if desk.chance(0.35) else rng.randint(60, 2 * YEAR)
    maturity = deal.booked[0].leg.periods[-1].end
    end = min(max(start, 0) + rng.randint(YEAR, 9 * YEAR if desk.chance(0.4) else 3 * YEAR), maturity - 30)
    broken = Broken.CLEAN if desk.chance(0.8) else Broken.DIRTY
    strike = rng.choice([98, 100] if kind in (Kind.SELL, Kind.HOLDER_PUT) else [101, 102, 104])
    middle = (start + end) // 2
    windows = [(start, end, strike)]
    if kind == Kind.ISSUER_CALL and desk.chance(0.5):
        windows = [(start, middle, strike), (middle, end, 100)]
    deal.rights += [Right(kind, low, high, deal.notice_days, price, 0, broken) for low, high, price in windows]
    if kind == Kind.ISSUER_CALL and desk.chance(0.4):
        deal.add_right(Kind.HOLDER_PUT, desk.today + (middle + end) // 2, Broken.CLEAN, 98)
    return deal


# How many of each family. The tests name them in this order.
FAMILIES: list[tuple[Callable[[random.Random], Deal], int]] = [
    (swap, 44),
    (bond, 10),
    (cap, 28),
    (future, 12),
    (european, 28),
    (bermudan, 34),
    (cancellable, 16),
    (callable_bond, 40),
    (bond_option, 14),
    (american, 16),
]
