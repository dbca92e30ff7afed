"""CIR++ fitted by SciPy to quotes on two curves that no parameters reproduce, with the textbook's prices.

A swap pays fixed yearly for a term rate half-yearly, and a caplet is such a period with its strike paid at its end.
"""

import random
from dataclasses import dataclass
from math import exp, sqrt

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq, least_squares
from scipy.special import chndtr, ndtr
from table import short, uniform, write

Array = NDArray[np.float64]
PILLARS = [1.0, 2.0, 5.0, 10.0, 20.0]
SWAPS = [(1, 3), (2, 10), (7, 10)]
DISTANCES = [-0.004, 0.0, 0.008]
CAP = (1, 3)
# Within the library's defaults, and clear of where the textbook divides by 0.
LOWER = [0.01, 0.002, 0.01, 0.002]
UPPER = [2.0, 0.3, 1.0, 0.3]
STARTS = [[0.05, 0.03, 0.05, 0.03], [0.3, 0.15, 0.03, 0.1], [0.1, 0.01, 0.1, 0.015]]


@dataclass
class Option:
    """The right to flows with these present values, on the first of their dates."""

    times: Array
    values: Array
    annuity: float

    def normal(self, volatility: float) -> float:
        spread = self.annuity * volatility * sqrt(self.times[0])
        distance = self.values.sum() / spread
        return float(spread * (distance * ndtr(distance) + exp(-distance * distance / 2) / sqrt(2 * np.pi)))

    def price(self, parameters: Array) -> float:
        kappa, theta, sigma, x0 = parameters
        h = sqrt(kappa**2 + 2 * sigma**2)

        def bond(tau: Array) -> tuple[Array, Array]:
            below = 2 * h + (kappa + h) * np.expm1(h * tau)
            log_a = 2 * kappa * theta / sigma**2 * (np.log(2 * h / below) + (kappa + h) * tau / 2)
            return log_a, 2 * np.expm1(h * tau) / below

        expiry = self.times[0]
        log_a, b = bond(self.times - expiry)
        log_a_today, b_today = bond(self.times)
        at_zero = self.values * np.exp(log_a - log_a_today + b_today * x0)
        if at_zero.sum() >= 0:
            return float(self.values.sum())
        critical = brentq(lambda x: at_zero @ np.exp(-b * x), 0, 50, xtol=1e-13)
        rho = 2 * h / (sigma**2 * np.expm1(h * expiry))
        weights = rho + (kappa + h) / sigma**2 + b
        centres = 2 * rho**2 * x0 * exp(h * expiry) / weights
        return float(self.values @ (1 - chndtr(2 * critical * weights, 4 * kappa * theta / sigma**2, centres)))


@dataclass
class Market:
    zero_rates: list[float]
    basis: float

    def option(self, start: float, end: float, strike: float, fixed_length: float) -> Option:
        times = np.arange(start, end + 0.25, 0.5)
        bonds = np.exp(-times * np.interp(times, PILLARS, self.zero_rates))
        fractions = fixed_length * ((times > start) & ((times - start) % fixed_length == 0))
        amounts = exp(0.5 * self.basis) * (times < end) - (times > start) - strike * fractions
        return Option(times, amounts * bonds, float(fractions @ bonds))

    def par(self, start: float, end: float) -> float:
        floating = self.option(start, end, 0, 1)
        return float(floating.values.sum() / floating.annuity)


def volatility(options: list[Option], parameters: Array) -> float:
    price = sum(option.price(parameters) for option in options)

    def miss(trial: float) -> float:
        return sum(option.normal(trial) for option in options) - price

    return float(brentq(miss, 1e-6, 10, xtol=1e-15)) if miss(1e-6) < -1e-13 else 0.0


def row(rng: random.Random) -> list[float]:
    level = rng.uniform(-0.01, 0.05)
    market = Market([short(level + rng.uniform(-0.003, 0.003)) for _ in PILLARS], uniform(rng, 0, 0.004))
    terms = [(start, end, distance) for start, end in SWAPS for distance in DISTANCES]
    strikes = [short(market.par(start, end) + distance) for start, end, distance in [*terms, (*CAP, 0.002)]]
    quoted = [[market.option(start, end, strike, 1)] for (start, end, _), strike in zip(terms, strikes, strict=False)]
    quoted.append([market.option(half / 2, half / 2 + 0.5, strikes[-1], 0.5) for half in range(2 * CAP[0], 2 * CAP[1])])
    size, decay, skew = rng.uniform(0.004, 0.011), rng.uniform(-0.005, 0.04), rng.uniform(0, 15)
    quotes = [
        short(size * exp(-decay * end + skew * distance) * rng.uniform(0.97, 1.03))
        for _, end, distance in [*terms, (*CAP, 0.002)]
    ]

    def errors(parameters: Array) -> Array:
        return np.asarray(np.subtract([volatility(options, parameters) for options in quoted], quotes))

    def from_start(start: list[float]) -> Array:
        bounds = np.log([LOWER, UPPER])
        fit = least_squares(
            lambda logs: 1e4 * errors(np.exp(logs)), np.log(start), bounds=bounds, ftol=1e-11, xtol=1e-11
        )
        return np.clip([float(f"{parameter:.9g}") for parameter in np.exp(fit.x)], LOWER, UPPER)

    best = min(map(from_start, STARTS), key=lambda parameters: float(np.square(errors(parameters)).sum()))
    rms = float(f"{sqrt(np.square(errors(best)).mean()):.11g}")
    return [*market.zero_rates, market.basis, *strikes, *quotes, *map(float, best), rms]


def main() -> None:
    rng = random.Random(14)
    quotes = " ".join(f"{name}{number}" for name in ("strike", "quote") for number in range(10))
    header = f"z1 z2 z5 z10 z20 basis {quotes} kappa theta sigma x0 rms"
    write("cir_plus_calibration", header, (row(rng) for _ in range(20)))


if __name__ == "__main__":
    main()
