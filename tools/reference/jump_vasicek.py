"""Vasicek with jumps, by Gil-Pelaez's integral along the imaginary axis and quadrature over the age of a jump."""

import random

from mpmath import exp, log, mp, mpc, mpf, pi, sqrt
from mpmath.calculus.quadrature import GaussLegendre
from table import log_uniform, short, uniform, write

DIGITS = 22


def values(exponential: int, inputs: list[float]) -> list[mpf]:
    kappa, theta, sigma, intensity, first, second, third, r, expiry, maturity, x, strike = map(mpf, inputs)
    rule = GaussLegendre(mp).calc_nodes(5, mp.prec)

    def loading(t: mpf) -> mpf:
        return (1 - exp(-kappa * t)) / kappa

    def jump(a: mpc) -> mpc:
        if exponential:
            return first / (1 - second * a) + (1 - first) / (1 + third * a)
        return exp(first * a + (second * a) ** 2 / 2)

    ages = {
        t: [(exp(-kappa * t * (1 + u) / 2), loading(t * (1 + u) / 2), w * t / 2) for u, w in rule]
        for t in (expiry, maturity, maturity - expiry)
    }

    def transform(z: mpc, t: mpf, discount: int, start: mpf) -> mpc:
        """E[exp(z r(t) - discount * the integral of r)]"""
        total = (z * exp(-kappa * t) - discount * loading(t)) * start
        for kept, b, weight in ages[t]:
            a = z * kept - discount * b
            total += weight * (kappa * theta * a + (sigma * a) ** 2 / 2 + intensity * (jump(a) - 1))
        return exp(total)

    # The midpoint rule is exact but for the law's mass beyond 2 pi / step.
    spread = sigma * sqrt((1 - exp(-2 * kappa * expiry)) / (2 * kappa))
    step = 2 * pi / (90 * spread)
    nodes = [(k + mpf(1) / 2) * step for k in range(130)]

    def terms(level: mpf, tilt: mpf, discount: int) -> list[mpc]:
        return [transform(mpc(tilt, u), expiry, discount, r) * exp(mpc(0, -u * level)) for u in nodes]

    def below(mass: mpf, series: list[mpc]) -> mpf:
        return mass / 2 - step / pi * sum(term.imag / u for term, u in zip(series, nodes, strict=True))

    plain = terms(x, 0, 0)
    bond = transform(0, maturity, 1, r)
    b = loading(maturity - expiry)
    a = transform(0, maturity - expiry, 1, 0)
    critical = log(a / strike) / b
    paid = below(transform(0, expiry, 1, r), terms(critical, 0, 1))
    call = a * below(bond / a, terms(critical, -b, 1)) - strike * paid
    return [bond, step / pi * sum(term.real for term in plain), below(1, plain), call]


def row(seed: int) -> list[float | mpf]:
    rng = random.Random(seed)
    exponential = seed % 2
    kappa = uniform(rng, -0.1, 0.6)
    sigma = log_uniform(rng, 0.003, 0.02)
    expiry = log_uniform(rng, 0.1, 2)
    tenor = uniform(rng, 0.5, 5)
    spread = sigma * expiry**0.5
    sizes = [short(spread * rng.uniform(0.2, 1)) for _ in range(2)]
    jumps = [uniform(rng, 0, 1), *sizes] if exponential else [uniform(rng, -spread, spread), 2 * sizes[0], 0.0]
    r = uniform(rng, -0.01, 0.06)
    model = [kappa, uniform(rng, 0, 0.06), sigma, short(log_uniform(rng, 0.05, 4) / expiry), *jumps]
    terms = [r, expiry, short(expiry + tenor), short(r + spread * rng.uniform(-3, 3)), short(1 / (1 + r * tenor))]
    return [exponential, *model, *terms, *values(exponential, model + terms)]


if __name__ == "__main__":
    header = "exponential kappa theta sigma intensity first second third r expiry maturity x strike bond pdf cdf call"
    write("jump_vasicek", header, map(row, range(24)), DIGITS)
