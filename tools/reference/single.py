"""Writes the reference tables for Vasicek and CIR bonds and moments in single precision."""

import math
import random
from collections.abc import Iterator
from functools import partial

from closed_forms import Case, quantities
from numpy import float32
from table import log_uniform, uniform, with_condition, write
from textbook import COEFFICIENTS


def cases(model: str) -> Iterator[Case]:
    rng = random.Random(f"single {model}")
    lowest = -0.05 if model == "vasicek" else 0.0

    def or_zero(x: float) -> float:
        return 0.0 if rng.random() < 0.05 else x

    def draw(kappa: float, sigma: float, tau: float) -> Case:
        theta = or_zero(uniform(rng, lowest, 0.2))
        theta = -theta if model == "cir" and kappa < 0 else theta
        return kappa, theta, sigma, or_zero(uniform(rng, lowest, 0.25)), tau

    for _ in range(400):
        kappa, sigma = or_zero(log_uniform(rng, 1e-12, 50)), or_zero(log_uniform(rng, 1e-12, 1))
        yield draw(kappa, sigma, or_zero(log_uniform(rng, 1e-9, 100)))
    for _ in range(500):
        yield draw(log_uniform(rng, 1e-3, 50), log_uniform(rng, 1e-3, 1), log_uniform(rng, 0.1, 100))
    # Either side of the switch from series to direct forms, and of the exponential's range reduction.
    for _ in range(400):
        kappa, sigma = log_uniform(rng, 1e-2, 50), log_uniform(rng, 1e-4, 1)
        speed = kappa if model == "vasicek" else math.hypot(kappa, math.sqrt(2) * sigma)
        switch = rng.choice([1.5, 1.5, 1.5, 0.75, 2.5 * math.log(2), math.log(2)])
        yield draw(kappa, sigma, switch * (1 + rng.choice([-1, 1]) * log_uniform(rng, 1e-7, 0.2)) / speed)
    for _ in range(200):
        kappa, sigma = -log_uniform(rng, 1e-9, 2), or_zero(log_uniform(rng, 1e-8, 1))
        yield draw(kappa, sigma, min(log_uniform(rng, 1e-3, 100), 10 / -kappa))


def row(model: str, case: Case) -> list[str]:
    """The reference is computed at the floats that the inputs round to."""
    singles = [float32(x) for x in case]
    return [*map(str, singles), *with_condition(partial(quantities, model), [float(x) for x in singles])]


def main() -> None:
    names = " ".join(f"{name} {name}_condition" for name in ["yield", "forward", "b", "mean", "variance"])
    for model in COEFFICIENTS:
        rows = (row(model, case) for case in cases(model))
        write(f"{model}_single", f"kappa theta sigma r tau {names}", rows, digits=250)


if __name__ == "__main__":
    main()
