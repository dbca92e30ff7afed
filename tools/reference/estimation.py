"""Writes SciPy's estimates on the T-bill series."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from constrained import Sample, optimum
from numpy.typing import NDArray
from scipy import optimize, stats
from table import write

Array = NDArray[np.float64]
TBILL = Path(__file__).parents[2] / "examples-c/data/us-tbill-3m-quarterly.csv"


def cir_log_likelihood(x: Array, rates: Array, dt: Array | float) -> float:
    kappa, theta, sigma = x
    c = 4 * kappa / (sigma**2 * -np.expm1(-kappa * dt))
    return float(
        np.sum(
            np.log(c)
            + stats.ncx2.logpdf(c * rates[1:], 4 * kappa * theta / sigma**2, c * rates[:-1] * np.exp(-kappa * dt))
        )
    )


def gaussian_log_likelihood(x: Array, rates: Array, dt: Array | float, gamma: float) -> float:
    kappa, theta, sigma = x
    spread = sigma * np.sqrt(-np.expm1(-2 * kappa * dt) / (2 * kappa)) * rates[:-1] ** gamma
    return float(np.sum(stats.norm.logpdf(rates[1:], theta + (rates[:-1] - theta) * np.exp(-kappa * dt), spread)))


def maximum(function: Callable[[Array], float], start: list[float]) -> list[float]:
    """The best parameters, padded to four, and the value there."""
    options = {"xatol": 1e-10, "fatol": 1e-13, "maxfev": 20000}
    result = optimize.minimize(
        lambda logs: -function(np.exp(logs)), np.log(start), method="Nelder-Mead", options=options
    )
    return [*np.exp(result.x).tolist(), *[0.0] * (4 - len(start)), -float(result.fun)]


def estimates(rates: Array, dt: Array) -> Iterator[list[float]]:
    """In the order of the methods in tests/estimators/mod.rs."""
    before, change = rates[:-1], np.diff(rates)
    yield maximum(lambda x: gaussian_log_likelihood(x, rates, dt, 0), [0.2, 0.05, 0.02])
    yield maximum(lambda x: cir_log_likelihood(x, rates, dt), [0.1, 0.05, 0.07])
    yield maximum(lambda x: gaussian_log_likelihood(x, rates, dt, 0.5), [0.1, 0.05, 0.07])
    speed, level, half_sigma, _, value = maximum(
        lambda x: gaussian_log_likelihood(x, np.sqrt(rates), dt, 0), [0.1, 0.2, 0.03]
    )
    c = speed * level * np.sqrt(before).mean() / 2
    kappa = float(2 * (speed - c / np.sqrt(before).mean() ** 2))
    yield [kappa, float(2 * c + half_sigma**2) / kappa, 2 * half_sigma, 0.0, value]

    def residuals(x: Array) -> Array:
        return np.asarray(change - x[0] * (x[1] - before) * dt)

    yield maximum(
        lambda x: float(np.sum(stats.norm.logpdf(residuals(x), 0, x[2] * before ** x[3] * np.sqrt(dt)))),
        [0.1, 0.05, 0.1, 0.7],
    )

    def conditions(x: Array) -> list[float]:
        excess = 1e3 * (residuals(x) ** 2 - x[2] ** 2 * before ** (2 * x[3]) * dt)
        return [residuals(x).sum(), float(10 * residuals(x) @ before), excess.sum(), float(10 * excess @ before)]

    yield [*optimize.fsolve(conditions, [0.17, 0.05, 1.0, 1.5], xtol=1e-13).tolist(), 0.0]


def estimate_rows() -> Iterator[list[float]]:
    """On all the quarters, and on those left when every third and every seventh is dropped."""
    rates = np.loadtxt(TBILL, delimiter=",", skiprows=1, usecols=1) / 100
    for uneven in (0, 1):
        kept = np.array([i for i in range(len(rates)) if not uneven or (i % 3 != 2 and i % 7 != 6)])
        yield from ([uneven, method, *row] for method, row in enumerate(estimates(rates[kept], np.diff(kept) / 4)))


def window_rows() -> Iterator[list[float]]:
    """The three likelihoods' constrained optima on five-year windows, a year apart."""
    rates = np.loadtxt(TBILL, delimiter=",", skiprows=1, usecols=1) / 100
    for first in range(2, len(rates) - 20, 4):
        sample = Sample(rates[first : first + 21], np.full(20, 0.25))
        for method, model in ((0, "vasicek"), (1, "cir"), (4, "ckls")):
            value, point = optimum(model, sample)
            yield [first, method, *(float(f"{x:.7g}") for x in point), round(value, 9)]


if __name__ == "__main__":
    write("estimates", "uneven method kappa theta sigma gamma objective", estimate_rows())
    write("window_estimates", "first method kappa inflow sigma gamma objective", window_rows())
