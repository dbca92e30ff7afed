"""Swaptions, futures, an American call and the median rate under Black-Karasinski, with no finite differences.

The state takes exact Gaussian steps by quadrature on an even grid, and the rate's integral is the trapezoid rule's. One
level a step fits the curve. An exercise is integrated from its own boundary. Three step lengths give the limit.
"""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from math import exp, expm1, pi, sqrt

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import make_interp_spline
from scipy.optimize import brentq, newton
from table import log_uniform, short, uniform, write

Array = NDArray[np.float64]
PILLARS = [1.0, 2.0, 5.0, 10.0, 20.0]
STEPS_A_YEAR = (8, 16, 32)
AMERICAN_STEPS_A_YEAR = (16, 32, 64, 128, 256)
NODES_TO_A_DEVIATION = 1.6
DEVIATIONS = 8.0


@dataclass
class Case:
    kappa: float
    sigma: float
    shift: float
    zero_rates: list[float]
    first: int
    last: int
    end: int
    strike: float
    side: int

    def integral(self, t: float) -> float:
        """Of the forward plus the shift."""
        return t * (float(np.interp(t, PILLARS, self.zero_rates)) + self.shift)

    def spread(self, t: float) -> float:
        return self.sigma * sqrt(-expm1(-2 * self.kappa * t) / (2 * self.kappa) if self.kappa else t)


class Chain:
    def __init__(self, case: Case, steps_a_year: int) -> None:
        self.case = case
        self.steps_a_year = steps_a_year
        self.step = 1 / steps_a_year
        self.spacing = case.spread(self.step) / NODES_TO_A_DEVIATION
        self.origin = int(DEVIATIONS * case.spread(case.end) / self.spacing)
        self.states = self.spacing * np.arange(-self.origin, self.origin + 1.0)
        self.kernel = self.density(self.states) * self.spacing
        self.levels = list(self.fit())

    def density(self, after: Array) -> Array:
        spread = self.case.spread(self.step)
        distance = (after - exp(-self.case.kappa * self.step) * self.states[:, None]) / spread
        return np.where(abs(distance) < 12, np.exp(-np.minimum(distance**2, 200) / 2), 0) / (spread * sqrt(2 * pi))

    def half(self, level: float, states: Array) -> Array:
        return np.exp(-self.step / 2 * (exp(level) * np.exp(states) - self.case.shift))

    def onwards(self, prices: Array, level: float) -> Array:
        half = self.half(level, self.states)
        return np.asarray((prices * half) @ self.kernel * half)

    def fit(self) -> Iterator[float]:
        prices = np.where(self.states == 0, 1.0, 0.0)
        for step in range(self.case.end * self.steps_a_year):
            t = (step + 1) * self.step
            bond = exp(self.case.shift * t - self.case.integral(t))
            height = (self.case.integral(t) - self.case.integral(t - self.step)) / self.step
            guess = np.log(height * prices.sum() / (prices @ np.exp(self.states)))
            level = newton(self.miss, guess, args=(prices, bond), tol=1e-11)
            prices = self.onwards(prices, level)
            yield level

    def miss(self, level: float, prices: Array, bond: float) -> float:
        return float(self.onwards(prices, level).sum() - bond)

    def back(self, values: Array, year: int, gain: Array | None = None) -> Array:
        """From the end of a year to its start. The positive part of `gain` is added at its end."""
        for level in reversed(self.levels[year * self.steps_a_year : (year + 1) * self.steps_a_year]):
            values = self.step_back(values, level, gain)
            gain = None
        return values

    def step_back(self, values: Array, level: float, gain: Array | None) -> Array:
        half = self.half(level, self.states)
        values = self.kernel @ (half * values)
        return half * (values if gain is None else values + self.exercised(gain, level))

    def exercised(self, gain: Array, level: float) -> Array:
        spline = make_interp_spline(self.states, gain, k=7)
        crossed = np.flatnonzero((gain[:-1] * gain[1:] < 0) & (abs(np.diff(gain)) > 1e-12))
        edges = np.union1d(self.states[::2], [brentq(spline, *self.states[i : i + 2]) for i in crossed])
        nodes, weights = np.polynomial.legendre.leggauss(6)
        widths = np.diff(edges)[:, None] / 2
        points = (edges[:-1, None] + widths * (nodes + 1)).ravel()
        payoff = np.maximum(spline(points), 0) * self.half(level, points)
        return np.asarray(self.density(points) @ ((widths * weights).ravel() * payoff))

    def swaption(self) -> float:
        case = self.case
        bond = np.ones_like(self.states)
        option = np.zeros_like(self.states)
        for year in reversed(range(case.end)):
            gain = case.side * (1 - bond) - option if case.first <= year + 1 <= case.last else None
            option = self.back(option, year, gain)
            bond = self.back(bond + case.strike, year)
        return float(option[self.origin])

    def call(self, expiry: float, strike: float) -> float:
        """For a clean strike at any step's end up to `expiry`, on a bond of 100 with half-yearly coupons."""
        period = self.steps_a_year // 2
        coupon = 50 * self.case.strike
        bond = np.full_like(self.states, 100.0)
        option = np.zeros_like(self.states)
        for step, level in reversed(list(enumerate(self.levels, 1))):
            gain = bond - strike - coupon * (step % period) / period - option
            option = self.step_back(option, level, gain) if step <= expiry * self.steps_a_year else option
            bond = self.step_back(bond + coupon * (step % period == 0), level, None)
        return float(option[self.origin])

    def future(self) -> float:
        """On the rate for the year after the first exercise. Rates above 400% count as that."""
        bond = self.back(np.ones_like(self.states), self.case.first)
        rate = 1 / np.maximum(bond, exp(-4)) - 1
        for _ in range(self.case.first * self.steps_a_year):
            rate = self.kernel @ rate
        return float(rate[self.origin])

    def median(self) -> float:
        """That of the rate plus the shift, as a share of the forward plus the shift, at the end of the swap."""
        prices = np.where(self.states == 0, 1.0, 0.0)
        for level in self.levels:
            prices = self.onwards(prices, level)
        return float(prices.sum() / (prices @ np.exp(self.states)))


def limit(values: list[float]) -> list[float]:
    """With the last correction, as its error."""
    coarse, middle, fine = values
    better = fine + (fine - middle) / 3
    correction = (better - (middle + (middle - coarse) / 3)) / 15
    return [float(f"{better + correction:.12g}"), short(abs(correction))]


def draw(rng: random.Random) -> Case:
    while True:
        level = rng.uniform(-0.01, 0.08)
        shift = rng.choice([0.0, uniform(rng, 0.01, 0.05), log_uniform(rng, 0.01, 1)])
        end = rng.randint(2, 20)
        first = rng.randint(1, end - 1)
        case = Case(
            kappa=rng.choice([0.0, uniform(rng, -0.05, 0.1), log_uniform(rng, 0.02, 1.5)]),
            sigma=short(min(0.6, rng.uniform(0.003, 0.02) / abs(level + shift))),
            shift=shift,
            zero_rates=[short(level + rng.uniform(-0.003, 0.003)) for _ in PILLARS],
            first=first,
            last=rng.choice([first, end - 1, end - 1]),
            end=end,
            strike=short(level + rng.uniform(-0.01, 0.01)),
            side=rng.choice([1, -1]),
        )
        heights = np.diff([case.integral(t / 32) for t in range(32 * 20 + 1)]) * 32
        if heights.min() > 0.002 and case.spread(end) < 2:
            return case


def row(case: Case) -> list[float]:
    chains = [Chain(case, steps) for steps in STEPS_A_YEAR]
    terms = [case.kappa, case.sigma, case.shift, *case.zero_rates, case.first, case.last, case.end, case.strike]
    figures = [limit([figure(chain) for chain in chains]) for figure in (Chain.swaption, Chain.future, Chain.median)]
    return [*terms, case.side, *(number for pair in figures for number in pair)]


def american_call() -> list[float]:
    """That of Hull's book, and its error. Exercise only every dt loses a series in dt, dt^1.5, dt^2 and so on."""
    case = Case(0.05, 0.2, 0.0, [0.05] * len(PILLARS), 0, 0, 10, 0.05, 1)
    steps = np.array(AMERICAN_STEPS_A_YEAR)
    values = np.array([Chain(case, count).call(1.5, 105) for count in AMERICAN_STEPS_A_YEAR])

    def from_finest(count: int) -> float:
        powers = np.array([0, *range(2, count + 1)]) / 2
        return float(np.linalg.solve(steps[-count:, None] ** -powers, values[-count:])[0])

    return [float(f"{from_finest(4):.8g}"), short(abs(from_finest(4) - from_finest(3)))]


def main() -> None:
    rng = random.Random(12)
    benchmark = Case(0.05, 0.3, 0.0, [0.03] * len(PILLARS), 1, 9, 10, 0.03, 1)
    header = "kappa sigma shift z1 z2 z5 z10 z20 first last end strike side"
    header += " swaption swaption_error future future_error median median_error"
    write("black_karasinski", header, map(row, [benchmark] + [draw(rng) for _ in range(59)]))
    write("black_karasinski_american", "call error", [american_call()])


if __name__ == "__main__":
    main()
