"""Prices a trade's rights by backward induction, with the exact Gaussian step from one notice to the next.

Each step is a Gauss-Legendre sum on panels that end at the boundaries of exercise, so dates converge spectrally.
A window is the limit of ever closer dates.
"""

import itertools
import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from trade_data import YEAR, Estimate, Kind, Market, Right, Trade
from trade_flows import TAIL, Array, Model, density, legs_value, panels, taken_terms

# In deviations of a step. Eight nodes integrate a normal density over this to 1e-10.
PANEL = 2.4
# In days: what goes with an exercise jumps at a period's end, so a window settles on both sides of it too.
INSTANT = 1e-6
# A window's coarsest dates are at most this many days apart, and each level halves that.
WINDOW_STEP = 24
WINDOW_LEVELS = 5
# A window's value falls short by these powers of the time between its dates.
WINDOW_POWERS = [1, 1.5, 2]


class Exercise:
    """What one exercise adds to the holder's deflated value, as a function of the state at its notice."""

    def __init__(self, model: Model, trade: Trade, right: Right, settlement: float) -> None:
        self.is_issuers = right.kind == Kind.ISSUER_CALL
        terms = taken_terms(model, trade, right, settlement)
        fee = model.cash(right.fee if self.is_issuers else -right.fee, settlement)
        sign = 1 if right.kind == Kind.BUY else -1
        self.today = np.array([fee.today, *(sign * term.today for term in terms)])
        self.loadings = np.array([fee.loading, *(term.loading for term in terms)])

    def at(self, states: Array, variance: float) -> Array:
        return np.asarray(np.exp(np.outer(states, self.loadings) - self.loadings**2 * variance / 2) @ self.today)


@dataclass
class Layer:
    """The rights' value at one notice, times the weights of its nodes."""

    variance: float
    states: Array
    weighted: Array

    def expected(self, states: Array, variance: float) -> Array:
        step = math.sqrt(self.variance - variance)
        first = np.searchsorted(self.states, states - TAIL * step)
        band = int((np.searchsorted(self.states, states + TAIL * step) - first).max())
        near = np.minimum(first, len(self.states) - band)[:, None] + np.arange(band)
        kernel = density((self.states[near] - states[:, None]) / step)
        return np.asarray((kernel * self.weighted[near]).sum(axis=1) / step)


@dataclass
class Decision:
    variance: float
    exercises: list[Exercise]
    later: Layer | None

    def outcomes(self, states: Array) -> Array:
        """A row for waiting, and one for each exercise."""
        waiting = self.later.expected(states, self.variance) if self.later else np.zeros_like(states)
        return np.array([waiting, *(exercise.at(states, self.variance) for exercise in self.exercises)])

    def decide(self, states: Array) -> tuple[Array, Array]:
        """The value, and the row that gives it. The holder chooses last, so a put wins over a call."""
        outcomes = self.outcomes(states)
        values, choices = outcomes[0], np.zeros_like(states)
        for is_issuers in (True, False):
            for row, exercise in enumerate(self.exercises, 1):
                if exercise.is_issuers == is_issuers:
                    is_better = outcomes[row] < values if is_issuers else outcomes[row] > values
                    values, choices = np.where(is_better, outcomes[row], values), np.where(is_better, row, choices)
        return values, choices

    def boundaries(self, states: Array) -> list[float]:
        def gap(state: float, one: int, other: int) -> float:
            outcomes = self.outcomes(np.array([state]))
            return float(outcomes[one, 0] - outcomes[other, 0])

        choices, found = self.decide(states)[1].astype(int), []
        for i in np.flatnonzero(np.diff(choices)):
            low, high, rows = states[i], states[i + 1], (choices[i], choices[i + 1])
            if gap(low, *rows) * gap(high, *rows) < 0:
                found.append(brentq(gap, low, high, args=rows, xtol=1e-7 * (high - low)))
        return found

    def layer(self, earlier_variance: float, order: int) -> Layer:
        deviation = math.sqrt(self.variance)
        steps = [self.variance - earlier_variance, self.variance / 16]
        if self.later:
            steps.append(self.later.variance - self.variance)
        tilt = max(np.abs(exercise.loadings).max() for exercise in self.exercises) * deviation
        reach = (TAIL + tilt) * deviation
        count = math.ceil(2 * reach / (PANEL * math.sqrt(min(steps))))
        kinks = self.boundaries(np.linspace(-reach, reach, count * order // 4))
        states, weights = panels(np.union1d(np.linspace(-reach, reach, count + 1), kinks), order)
        return Layer(self.variance, states, weights * self.decide(states)[0])


def settlements(market: Market, trade: Trade, right: Right, level: int) -> list[tuple[float, float]]:
    """Each day of notice that is still open, with a day of settlement."""
    first = max(right.start, right.notice)
    if first >= right.end:
        return [(first - right.notice, first)] if first == right.end else []
    # The error is a smooth series only if dates fall on every day where the exercise or the model changes.
    ends = {day for leg in trade.legs for period in leg.periods for day in (period.start, period.end)}
    limits = {day for other in trade.rights for day in (other.start, other.end)}
    breaks = ends | limits | set(market.pillars) | {day + right.notice for day in market.sigma_days[:-1]}
    days = [first, *sorted(day for day in breaks if first < day <= right.end)]
    found = [(float(right.end), float(right.end))]
    for low, high in itertools.pairwise(days):
        count = math.ceil((high - low) / WINDOW_STEP) * 2**level
        found += [(day, day) for day in np.linspace(low, high, count + 1)[:-1]]
        found += [(low, low + INSTANT), (high, high - INSTANT)]
    return [(day - right.notice, settlement) for day, settlement in found]


def rights_value(model: Model, trade: Trade, order: int, level: int = 0) -> float:
    by_notice: dict[float, list[Exercise]] = defaultdict(list)
    for right in trade.rights:
        for notice, settlement in settlements(model.market, trade, right, level):
            by_notice[notice].append(Exercise(model, trade, right, settlement))
    days = sorted({0, *by_notice})
    variances = [model.variance(day) for day in days]
    later = None
    for i in range(len(days) - 1, 0, -1):
        later = Decision(variances[i], by_notice[days[i]], later).layer(variances[i - 1], order)
    return float(Decision(0, by_notice[0], later).decide(np.zeros(1))[0][0])


def window_value(model: Model, trade: Trade) -> Estimate:
    """Richardson's extrapolation. Its error is how far the last level moved it, or the last power if that is more."""
    values = np.array([rights_value(model, trade, 8, level) for level in range(WINDOW_LEVELS)])
    for power in WINDOW_POWERS:
        before = values[-1]
        values = values[1:] + np.diff(values) / (2**power - 1)
    return Estimate(float(values[-1]), float(max(abs(values[-1] - values[-2]), abs(values[-1] - before))))


def price(market: Market, trade: Trade) -> Estimate:
    model = Model(market, trade.horizon() + YEAR)
    legs = 0 if trade.is_option() else legs_value(model, trade)
    if any(right.start < right.end for right in trade.rights):
        rights = window_value(model, trade)
    else:
        coarse, fine = (rights_value(model, trade, order) for order in (10, 16))
        rights = Estimate(fine, abs(fine - coarse))
    return Estimate(legs + rights.value, rights.error)
