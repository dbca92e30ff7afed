"""Writes the reference tables for Vasicek and CIR bonds and moments."""

import math
import random
from collections.abc import Iterator
from functools import partial

from mpmath import exp, mpf
from table import log_uniform, short, uniform, with_condition, write
from textbook import COEFFICIENTS, VARIANCE

Case = tuple[float, float, float, float, float]


def quantities(model: str, kappa: mpf, theta: mpf, sigma: mpf, r: mpf, tau: mpf) -> list[mpf]:
    def log_price(t: mpf) -> mpf:
        log_a, b = COEFFICIENTS[model](kappa, theta, sigma, t)
        return log_a - b * r

    step = mpf(10) ** -70
    forward = (log_price(tau - step) - log_price(tau + step)) / (2 * step)
    b = COEFFICIENTS[model](kappa, theta, sigma, tau)[1]
    mean = theta + (r - theta) * exp(-kappa * tau)
    return [-log_price(tau) / tau if tau else r, forward, b, mean, VARIANCE[model](kappa, theta, sigma, r, tau)]


def cases(model: str) -> Iterator[Case]:
    rng = random.Random(model)
    lowest = -0.05 if model == "vasicek" else 0.0

    def or_zero(x: float) -> float:
        return 0.0 if rng.random() < 0.05 else x

    def draw(kappa: float, sigma: float, tau: float) -> Case:
        theta = or_zero(uniform(rng, lowest, 0.2))
        theta = -theta if model == "cir" and kappa < 0 else theta
        return kappa, theta, sigma, or_zero(uniform(rng, lowest, 0.25)), tau

    def speed(kappa: float, sigma: float) -> float:
        return abs(kappa) if model == "vasicek" else math.hypot(kappa, math.sqrt(2) * sigma)

    for _ in range(1200):
        kappa, sigma = or_zero(log_uniform(rng, 1e-12, 50)), or_zero(log_uniform(rng, 1e-12, 1))
        yield draw(kappa, sigma, or_zero(log_uniform(rng, 1e-9, 5000)))
    for _ in range(1200):
        yield draw(log_uniform(rng, 1e-3, 50), log_uniform(rng, 1e-3, 1), log_uniform(rng, 0.1, 5000))
    # Either side of the switch from series to direct forms, and of the exponential's range reduction.
    for _ in range(900):
        kappa, sigma = log_uniform(rng, 1e-3, 50) * rng.choice([1, 1, -1]), log_uniform(rng, 1e-4, 1)
        switch = rng.choice([1, 1, 1, 0.5, 1.5 * math.log(2), math.log(2)])
        offset = rng.choice([-1, 1]) * log_uniform(rng, 1e-16, 0.2)
        yield draw(kappa, sigma, switch * (1 + offset) / speed(kappa, sigma))
    for _ in range(400):
        kappa, sigma = -log_uniform(rng, 1e-9, 2), or_zero(log_uniform(rng, 1e-8, 1))
        yield draw(kappa, sigma, short(min(log_uniform(rng, 1e-3, 5000), 60 / -kappa)))
    if model == "cir":
        # Negative kappa: the switch at y = -1, and times at which exp(h tau) overflows.
        for _ in range(150):
            kappa, sigma = -log_uniform(rng, 0.01, 2), log_uniform(rng, 1e-4, 1)
            h = speed(kappa, sigma)
            switch = math.log1p(h * (h - kappa) / sigma**2) / h
            yield draw(kappa, sigma, switch * (1 + rng.choice([-1, 1]) * log_uniform(rng, 1e-16, 0.2)))
            yield draw(kappa, sigma, uniform(rng, 600, 900) / h)
        # With theta = 0 the variance decays like exp(-kappa tau) itself.
        for _ in range(50):
            kappa = log_uniform(rng, 0.1, 50)
            yield kappa, 0.0, 0.3, 0.05, short(uniform(rng, 50, 650) / kappa)


def main() -> None:
    names = " ".join(f"{name} {name}_condition" for name in ["yield", "forward", "b", "mean", "variance"])
    for model in COEFFICIENTS:
        rows = ([*case, *with_condition(partial(quantities, model), case)] for case in cases(model))
        write(model, f"kappa theta sigma r tau {names}", rows, digits=250)


if __name__ == "__main__":
    main()
