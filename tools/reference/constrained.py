"""The three models' likelihoods, and SciPy's maximum of each over the model's domain."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

Array = NDArray[np.float64]
# Kappa, kappa * theta, sigma and gamma.
Point = tuple[float, float, float, float]
MOST_GAMMA = 50.0
# What a point with no likelihood costs the minimiser.
PENALTY = 1e12


@dataclass
class Sample:
    rates: Array
    steps: Array


def span(kappa: float, steps: Array) -> Array:
    return np.asarray(steps * special.exprel(-kappa * steps))


def log_likelihood(model: str, sample: Sample, point: Point) -> float:
    """Exact for Vasicek and CIR, and that of Euler's step for CKLS."""
    kappa, inflow, sigma, gamma = point
    before, after, steps = sample.rates[:-1], sample.rates[1:], sample.steps
    if model == "cir":
        # Unlike stats.ncx2, this form allows 0 degrees of freedom.
        c = 2 / (sigma**2 * span(kappa, steps))
        u, v, order = c * before * np.exp(-kappa * steps), c * after, 2 * inflow / sigma**2 - 1
        bessel = special.ive(order, 2 * np.sqrt(u * v))
        return float(np.sum(np.log(c * bessel) - (np.sqrt(u) - np.sqrt(v)) ** 2 + order / 2 * np.log(v / u)))
    if model == "vasicek":
        pull, variance = span(kappa, steps), sigma**2 * span(2 * kappa, steps)
    else:
        pull, variance = steps, (sigma * before**gamma) ** 2 * steps
    miss = after - before - (inflow - kappa * before) * pull
    return float(-0.5 * np.sum(miss**2 / variance + np.log(2 * np.pi * variance)))


def optimum(model: str, sample: Sample) -> tuple[float, Point]:
    """The best of several runs of L-BFGS-B, polished by Nelder-Mead. Neither sees the library's answer."""
    years, level = float(sample.steps.sum()), float(np.abs(sample.rates).mean())
    noise = float(np.sqrt(np.sum(np.diff(sample.rates) ** 2) / years))
    slope, intercept = np.polyfit(sample.rates[:-1], np.diff(sample.rates) / sample.steps, 1)

    def point(x: Array) -> Point:
        return (
            float(x[0] / years),
            float(x[1] * level / years),
            float(noise * np.exp(x[2]) / level ** x[3]),
            float(x[3]),
        )

    def cost(x: Array) -> float:
        with np.errstate(all="ignore"):
            value = log_likelihood(model, sample, point(x))
        return -value if np.isfinite(value) else PENALTY

    # The least inflow, the bounds on gamma, and its starts. At gamma = 0 the inflow may be negative.
    regions = {
        "vasicek": [(-np.inf, (0.0, 0.0), [0.0])],
        "cir": [(0.0, (0.5, 0.5), [0.5])],
        "ckls": [(-np.inf, (0.0, 0.0), [0.0]), (0.0, (0.0, MOST_GAMMA), [0.3, 1.5])],
    }[model]
    drifts = [(-slope * years, intercept * years / level), (0.0, 0.1), (5.0, 5.0)]
    results = []
    for least, gammas, first_gammas in regions:
        bounds = [(-np.inf, np.inf), (least, np.inf), (-np.inf, np.inf), gammas]
        starts = [[kappa, max(inflow, least), 0.0, gamma] for kappa, inflow in drifts for gamma in first_gammas]
        runs = [optimize.minimize(cost, start, method="L-BFGS-B", bounds=bounds) for start in starts]
        best = min(runs, key=lambda run: run.fun)
        options = {"xatol": 1e-4, "fatol": 1e-8}
        results += [best, optimize.minimize(cost, best.x, method="Nelder-Mead", bounds=bounds, options=options)]
    best = min(results, key=lambda run: run.fun)
    return -float(best.fun), point(best.x)
