"""Writes the reference tables for the CIR and normal distributions."""

import math
import random
from collections.abc import Iterator

from chi_squared import density_and_lower
from mpmath import exp, log, mpf, ncdf, npdf, sqrt
from table import log_uniform, short, uniform, write
from textbook import vasicek_variance


def cir_models(rng: random.Random) -> Iterator[tuple[float, float, float, float, float]]:
    for _ in range(900):
        theta, r = (
            0.0 if rng.random() < 0.07 else log_uniform(rng, 1e-6 if rng.random() < 0.2 else 0.005, 0.2) for _ in ".."
        )
        sign = -1 if rng.random() < 0.1 else 1
        tau = rng.choice([short(1 / 252), 0.25, log_uniform(rng, 0.01, 10)])
        yield sign * log_uniform(rng, 0.01, 2), sign * theta, log_uniform(rng, 0.02, 1), r, tau
    # Around the switches at radius 40 and 100.
    for _ in range(300):
        kappa, theta, r, tau = log_uniform(rng, 0.05, 3), 0.05, uniform(rng, 0, 0.08), log_uniform(rng, 0.1, 10)
        size = 2 * kappa * (theta + 2 * r / math.expm1(kappa * tau))
        yield kappa, theta, short(math.sqrt(size / rng.choice([40, 100]) / uniform(rng, 0.7, 1.4))), r, tau
    for _ in range(400):
        yield (
            log_uniform(rng, 0.05, 3),
            0.05,
            log_uniform(rng, 1e-6, 0.02),
            rng.choice([0.0, 0.03, 0.1]),
            rng.choice([0.004, 1.0, 30.0]),
        )


def cir_rows() -> Iterator[list[float | mpf]]:
    rng = random.Random(4)
    for index, case in enumerate(cir_models(rng)):
        kappa, theta, sigma, r, tau = map(mpf, case)
        scale = sigma**2 * (1 - exp(-kappa * tau)) / (2 * kappa)
        shape, shift = 2 * kappa * theta / sigma**2, r * exp(-kappa * tau) / scale
        if shape + shift == 0:
            continue
        mean, spread = shape + shift, sqrt(shape + 2 * shift)
        for reach in [3, 21]:
            z = rng.uniform(-reach, reach)
            value = mean + z * spread + z**2 / 4 if z > 0 else mean * exp(z * min(1, spread / mean))
            x = float(f"{float(value * scale):.12g}")
            # Some large cases take the slow series, which shares nothing with the library's method.
            density, lower = density_and_lower(shape, shift, x / scale, 3e7 if index % 25 == 0 else 1e5)
            if min(lower, 1 - lower) > 1e-105:
                yield [*case, x, mean, log(density / scale), lower, 1 - lower]


def vasicek_rows() -> Iterator[list[float | mpf]]:
    rng = random.Random(5)
    for _ in range(500):
        case = (
            uniform(rng, -0.2, 2),
            0.05,
            log_uniform(rng, 1e-4, 0.1),
            uniform(rng, -0.02, 0.1),
            log_uniform(rng, 0.004, 30),
        )
        kappa, theta, sigma, r, tau = map(mpf, case)
        mean, spread = theta + (r - theta) * exp(-kappa * tau), sqrt(vasicek_variance(kappa, theta, sigma, r, tau))
        x = float(mean + spread * rng.choice([2, 6, 21]) * rng.uniform(-1, 1))
        yield [*case, x, 0, log(npdf(x, mean, spread)), ncdf((x - mean) / spread), ncdf((mean - x) / spread)]


if __name__ == "__main__":
    HEADER = "kappa theta sigma r tau x size log_pdf cdf upper_tail"
    write("cir_distribution", HEADER, cir_rows(), digits=140)
    write("vasicek_distribution", HEADER, vasicek_rows())
