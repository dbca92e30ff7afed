"""Draws a day, a calendar, made-up curves and a model, both as plain data and as QuantLib's objects."""

import math
import random

import QuantLib as ql
from table import log_uniform, uniform
from trade_data import YEAR, Market

CLOCK = ql.Actual365Fixed()
# A calendar, its money market's day count, and the business days from a term rate's fixing to its start.
CENTRES = [
    (ql.TARGET(), ql.Actual360(), 2),
    (ql.UnitedStates(ql.UnitedStates.GovernmentBond), ql.Actual360(), 2),
    (ql.UnitedKingdom(), ql.Actual365Fixed(), 0),
    (ql.Japan(), ql.Actual365Fixed(), 2),
    (ql.Switzerland(), ql.Actual360(), 2),
    (ql.Australia(), ql.Actual365Fixed(), 0),
]
PILLAR_MONTHS = [3, 12, 24, 48, 84, 144, 240, 480]


class Desk:
    """Making one sets QuantLib's day, and forgets its fixings."""

    def __init__(self, rng: random.Random, has_spread: bool) -> None:
        self.rng = rng
        self.calendar, self.money_days, self.fixing_days = rng.choice(CENTRES)
        self.today = self.calendar.adjust(ql.Date(1, 1, 2019) + rng.randrange(7 * YEAR))
        ql.Settings.instance().evaluationDate = self.today
        ql.IndexManager.instance().clearHistories()
        self.market = self.draw_market(has_spread)
        self.discount = self.curve(self.market.discount_rates)
        self.forecast = self.curve(self.market.forecast_rates or self.market.discount_rates)
        spread = ql.QuoteHandle(ql.SimpleQuote(self.market.spread))
        self.spreaded = ql.YieldTermStructureHandle(ql.ZeroSpreadedTermStructure(self.discount, spread))

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def day(self, date: ql.Date) -> int:
        return int(date - self.today)

    def draw_market(self, has_spread: bool) -> Market:
        rng = self.rng
        near = rng.uniform(-0.009, -0.002) if self.chance(0.2) else rng.uniform(0.002, 0.06)
        far = near + rng.uniform(-0.3 * max(near, 0), 0.02)
        shape = [far + (near - far) * math.exp(-months / 60) for months in PILLAR_MONTHS]
        rates = [round(rate + rng.uniform(-0.0005, 0.0005), 5) for rate in shape]
        basis = rng.uniform(0.0005, 0.005)
        forecast = [round(rate + basis * rng.uniform(0.8, 1.2), 5) for rate in rates]
        kappas = [uniform(rng, -0.02, -0.002), 0, log_uniform(rng, 0.005, 0.1), uniform(rng, 0.1, 0.5)]
        steps = sorted(rng.sample(range(30, 10 * YEAR), 1 if self.chance(0.45) else rng.randint(2, 6)))
        sigma = rng.uniform(0.004, 0.013)
        return Market(
            kappa=rng.choices(kappas, [3, 1, 10, 5])[0],
            sigma_days=steps,
            sigmas=[round(sigma * rng.uniform(0.6, 1.4), 5) for _ in steps],
            is_log_linear=self.chance(0.5),
            pillars=[self.day(self.calendar.advance(self.today, months, ql.Months)) for months in PILLAR_MONTHS],
            discount_rates=rates,
            forecast_rates=forecast if self.chance(0.6) else None,
            spread=round(rng.uniform(-0.005, 0.025), 4) if has_spread else 0,
        )

    def curve(self, rates: list[float]) -> ql.YieldTermStructureHandle:
        dates = [self.today + day for day in [0, *self.market.pillars]]
        if self.market.is_log_linear:
            discounts = [math.exp(-rate * day / YEAR) for rate, day in zip(rates, self.market.pillars, strict=True)]
            curve = ql.DiscountCurve(dates, [1, *discounts], CLOCK)
        else:
            curve = ql.ZeroCurve(dates, [rates[0], *rates], CLOCK)
        curve.enableExtrapolation()
        return ql.YieldTermStructureHandle(curve)

    def rate_near(self, curve: ql.YieldTermStructureHandle, dates: list[ql.Date], width: float) -> float:
        """Within `width` of the forward rate over what is left of the dates."""
        forward = curve.forwardRate(max(dates[0], self.today), max(dates[-1], self.today + 1), CLOCK, ql.Continuous)
        return round(float(forward.rate()) + self.rng.uniform(-width, width), 4)

    def past_fixing(self) -> float:
        return round(self.market.discount_rates[0] + self.rng.uniform(-0.004, 0.006), 5)
