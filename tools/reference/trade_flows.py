"""What a trade's periods are worth under Hull-White, from the bonds' volatilities alone.

The numeraire is the bond that ends at a horizon. The state z is then driftless, with dz = σ(t) exp(κt) dW and variance
v(t), and the deflated bond to T is P(T) exp(g(T) z − g(T)² v/2), where g(T) is the integral of exp(−κu) from T to the
horizon. Integrals over time and over a caplet's payoff are by Gauss-Legendre, so no closed form is shared with the
library.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray
from trade_data import YEAR, Broken, Index, Leg, Market, Payoff, Period, Right, Trade

Array = NDArray[np.float64]
# The normal law has 1e-17 beyond this many deviations.
TAIL = 8.5


@cache
def legendre(order: int) -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(order)
    return (nodes + 1) / 2, weights / 2


def panels(edges: Array, order: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes and weights between each pair of edges."""
    nodes, weights = legendre(order)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * nodes).ravel(), (widths * weights).ravel()


def density(x: Array) -> Array:
    return np.exp(-x * x / 2) / math.sqrt(2 * math.pi)


@dataclass
class Term:
    """A deflated value of `today` × exp(`loading` z − `loading`² v/2)."""

    today: float
    loading: float


class Model:
    """Every time is in days."""

    def __init__(self, market: Market, horizon: int) -> None:
        self.market = market
        self.horizon = horizon

    def curve(self, rates: list[float], day: float) -> float:
        pillars = self.market.pillars
        assert 0 <= day <= pillars[-1]
        if self.market.is_log_linear:
            return math.exp(-np.interp(day, [0, *pillars], [0, *np.multiply(rates, pillars)]) / YEAR)
        return math.exp(-np.interp(day, pillars, rates) * day / YEAR)

    def loadings(self, days: Array) -> Array:
        kappa, left = self.market.kappa, (self.horizon - days) / YEAR
        return left if kappa == 0 else -np.exp(-kappa * days / YEAR) * np.expm1(-kappa * left) / kappa

    def loading(self, day: float) -> float:
        return float(self.loadings(np.array(day)))

    def variance_rule(self, last: float, kink: float = 0) -> tuple[Array, Array]:
        """Days and weights that integrate against dv, from today to `last`."""
        steps = self.market.sigma_days[:-1]
        days, weights = panels(np.unique(np.clip([0, kink, last, *steps], 0, last)), 32)
        sigmas = np.array(self.market.sigmas)[np.searchsorted(steps, days)]
        return days, weights / YEAR * (sigmas * np.exp(self.market.kappa * days / YEAR)) ** 2

    def variance(self, day: float) -> float:
        return float(self.variance_rule(day)[1].sum())

    def cash(self, amount: float, day: float) -> Term:
        discount = self.curve(self.market.discount_rates, day) * math.exp(-self.market.spread * day / YEAR)
        return Term(amount * discount, self.loading(day))

    def growth_law(self, leg: Leg, period: Period, start: float) -> tuple[float, float]:
        """The mean of the index's growth from `start`, and the deviation of its log, in the measure that prices it."""
        end = period.index()[1]
        known_at = end if leg.index == Index.OVERNIGHT else period.start - period.fixing_lag
        days, weights = self.variance_rule(known_at, kink=start)
        exposure = self.loadings(np.maximum(days, start)) - self.loading(end)
        # Daily margin makes the bank account the numeraire, and that always holds the shortest bond.
        numeraire = self.loadings(days) if leg.payoff == Payoff.FUTURE else self.loading(period.payment)
        drift = weights @ (exposure * (numeraire - self.loading(end)))
        rates = self.market.forecast_rates
        if rates is None or leg.is_on_discount_curve:
            rates = self.market.discount_rates
        return self.curve(rates, start) / self.curve(rates, end) * math.exp(drift), math.sqrt(weights @ exposure**2)


def mean_payoff(payoff: Payoff, constant: float, multiple: float, deviation: float) -> float:
    """Of `constant` + `multiple` × a lognormal whose mean is 1."""
    if payoff in (Payoff.COUPONS, Payoff.FUTURE):
        return constant + multiple
    edges = np.linspace(-TAIL, TAIL, 18)
    if deviation > 0 and constant * multiple < 0:
        kink = math.log(-constant / multiple) / deviation + deviation / 2
        edges = np.union1d(edges, np.clip(kink, -TAIL, TAIL))
    x, weights = panels(edges, 12)
    excess = constant + multiple * np.exp(deviation * x - deviation**2 / 2)
    return float((weights * density(x)) @ np.maximum(excess if payoff == Payoff.CAP else -excess, 0))


def period_value(model: Model, leg: Leg, period: Period) -> float:
    constant, multiple, deviation = period.rate - period.strike, 0.0, 0.0
    if leg.is_known(period):
        constant += period.gearing * period.fixing
    else:
        start, _, fraction = period.index()
        mean, deviation = model.growth_law(leg, period, max(start, 0))
        constant -= period.gearing / fraction
        multiple = period.gearing / fraction * mean * (period.growth if start < 0 else 1)
    amount = period.notional * period.fraction * mean_payoff(leg.payoff, constant, multiple, deviation)
    return amount if leg.payoff == Payoff.FUTURE else model.cash(amount + period.principal, period.payment).today


def legs_value(model: Model, trade: Trade) -> float:
    return sum(leg.sign * period_value(model, leg, period) for leg in trade.legs for period in leg.unpaid())


def coupon_terms(model: Model, leg: Leg, period: Period, index_start: float) -> list[Term]:
    """A coupon as it stands before its fixing, if its index grows from `index_start`."""
    size = leg.sign * period.notional * period.fraction
    if leg.is_known(period):
        return [model.cash(size * (period.rate + period.gearing * period.fixing), period.payment)]
    _, end, fraction = period.index()
    multiple = size * period.gearing / fraction
    growth = model.cash(multiple * model.growth_law(leg, period, index_start)[0], period.payment)
    growth.loading += model.loading(index_start) - model.loading(end)
    return [growth, model.cash(size * period.rate - multiple, period.payment)]


def broken_terms(model: Model, leg: Leg, period: Period, rule: Broken, settlement: float) -> list[Term]:
    """What is taken of a coupon that is under way, less any accrued interest that is paid for it."""
    if rule == Broken.EXCLUDED:
        return []
    if not leg.is_known(period):
        # On the discount curve, what has been compounded so far is worth just its accrued interest.
        assert leg.index == Index.OVERNIGHT and leg.is_on_discount_curve and model.market.spread == 0
        assert rule == Broken.CLEAN and period.index_fraction == 0 and period.payment == period.end
    terms = coupon_terms(model, leg, period, settlement)
    if rule == Broken.CLEAN:
        fraction = period.fraction * (settlement - period.start) / (period.end - period.start)
        if settlement == 0 and period.accrued_fraction != 0:
            fraction = period.accrued_fraction
        accrued = leg.sign * period.notional * fraction * (period.rate + period.gearing * period.fixing)
        terms.append(model.cash(-accrued, settlement))
    return terms


def taken_terms(model: Model, trade: Trade, right: Right, settlement: float) -> list[Term]:
    """What whoever takes the legs gets, less the strike."""
    terms, principal = [], 0.0
    for leg in trade.legs:
        for period in leg.unpaid():
            if period.end <= settlement:
                continue
            if period.start >= settlement:
                terms += coupon_terms(model, leg, period, period.index()[0])
            else:
                terms += broken_terms(model, leg, period, right.broken, settlement)
            if period.principal != 0:
                terms.append(model.cash(leg.sign * period.principal, period.payment))
                principal += leg.sign * period.principal
    return [*terms, model.cash(-principal * right.strike / 100, settlement)]
