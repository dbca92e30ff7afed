"""Vasicek with jumps over the whole range of its parameters.

Bonds come from the textbook forms, or from quadrature over the age of a jump. The law and the options come from the
trapezoid rule on a hyperbola, applied to the whole law, and for a call to the transform of its payoff.
"""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise

import numpy as np
from mpmath import cosh, exp, expm1, inf, log, mp, mpc, mpf, pi, sinh, sqrt
from mpmath.calculus.quadrature import GaussLegendre
from table import log_uniform, short, uniform, with_condition, write

MODEL = "exponential kappa theta sigma intensity first second third r"
# The trapezoid rule stops when halving its step changes this share, and gives up at this many nodes.
TOLERANCE = 1e-14
MOST_NODES = 1500


def decay_integral(rate: mpf, t: mpf) -> mpf:
    return -expm1(-rate * t) / rate if rate else t


def extended(x: mpf) -> np.longdouble:
    return np.longdouble(float(x)) + float(x - float(x))


def from_extended(x: np.longdouble) -> mpf:
    return mpf(float(x)) + float(x - float(x))


@cache
def gauss_legendre() -> list[tuple[mpf, mpf]]:
    return list(GaussLegendre(mp).calc_nodes(4, 200))


def ages(kappa: mpf, t: mpf, pieces: int) -> Iterator[tuple[mpf, mpf]]:
    """Nodes and weights. Panels are short beside 1/kappa for as long as a jump decays."""
    ends = [min(t, k / abs(kappa)) for k in (2, 5, 10, 20, 50)] if kappa else []
    for low, high in pairwise(sorted({mpf(0), t, *ends})):
        width = (high - low) / pieces
        for piece in range(pieces):
            yield from ((low + width * (piece + (1 + u) / 2), w * width / 2) for u, w in gauss_legendre())


@dataclass
class Model:
    exponential: int
    kappa: mpf
    theta: mpf
    sigma: mpf
    intensity: mpf
    first: mpf
    second: mpf
    third: mpf
    r: mpf

    def branches(self) -> list[tuple[mpf, mpf]]:
        both = [(self.first, self.second), (1 - self.first, -self.third)]
        return [branch for branch in both if self.exponential and branch[0]]

    def jump(self, a: mpf) -> mpf:
        """E[exp(a J)] - 1"""
        if self.exponential:
            return sum(chance / (1 - mean * a) for chance, mean in self.branches()) - 1
        return expm1(self.first * a + (self.second * a) ** 2 / 2)

    def log_a_of_diffusion(self, t: mpf) -> mpf:
        if not self.kappa:
            return self.sigma**2 * t**3 / 6
        with mp.extradps(40):
            b = decay_integral(self.kappa, t)
            convexity = (t - 2 * b + decay_integral(2 * self.kappa, t)) * (self.sigma / self.kappa) ** 2 / 2
            return convexity - self.theta * (t - b)

    def log_a(self, t: mpf) -> mpf:
        b = decay_integral(self.kappa, t)
        if self.exponential:
            jumps = sum(p * (log(1 + m * b) - m * t) / (self.kappa + m) for p, m in self.branches())
        else:
            pieces = 4 if self.kappa < 0 else 1
            jumps = sum(w * self.jump(-decay_integral(self.kappa, age)) for age, w in ages(self.kappa, t, pieces))
        return self.log_a_of_diffusion(t) + self.intensity * jumps

    def forward(self, t: mpf) -> mpf:
        b = decay_integral(self.kappa, t)
        drift = self.r + self.kappa * b * (self.theta - self.r)
        return drift - (self.sigma * b) ** 2 / 2 - self.intensity * self.jump(-b)


@dataclass
class Law:
    """That of the rate at t, weighted by the discount factor if `discount` is 1."""

    model: Model
    t: mpf
    discount: int

    def __post_init__(self) -> None:
        model, t = self.model, self.t
        self.kept = exp(-model.kappa * t)
        b = decay_integral(model.kappa, t)
        self.b = self.discount * b
        self.variance = model.sigma**2 * decay_integral(2 * model.kappa, t)
        self.centre = model.theta + (model.r - model.theta) * self.kept - (model.sigma * self.b) ** 2 / 2
        self.constant = self.discount * (model.log_a_of_diffusion(t) - b * model.r) - model.intensity * t

    @cached_property
    def table(self) -> np.ndarray:
        kappa = self.model.kappa
        rows = [(exp(-kappa * s), self.discount * decay_integral(kappa, s), w) for s, w in ages(kappa, self.t, 5)]
        return np.array([[extended(x) for x in row] for row in rows]).T

    def jumps(self, z: mpc) -> mpc:
        model = self.model
        if model.exponential:
            total = mpc(0)
            for p, m in model.branches():
                ratio = (1 - m * (z * self.kept - self.b)) / (1 - m * z)
                speed = model.kappa + self.discount * m
                total += p * ((log(ratio) + model.kappa * self.t) / speed if speed else self.t / (1 - m * z))
            return total
        # In x87's 19 digits, as mpmath would take hours.
        kept, b, weights = self.table
        a = (extended(z.real) + 1j * extended(z.imag)) * kept - b
        with np.errstate(all="ignore"):
            value = (weights * np.exp(extended(model.first) * a + (extended(model.second) * a) ** 2 / 2)).sum()
        return mpc(from_extended(value.real), from_extended(value.imag)) if abs(value) < 1e300 else mpc(inf)

    def log_transform(self, z: mpc, x: mpf) -> mpc:
        normal = z * (self.centre - x) + z * z * self.variance / 2
        return self.constant + normal + self.model.intensity * self.jumps(mpc(z))

    def crossing(self, x: mpf, side: int, pole: mpf) -> tuple[mpf, mpf]:
        """A point on this side of the pole, near the saddle, and the width of the peak there."""
        poles = [z for _, m in self.model.branches() if m * side > 0 for z in (1 / m, (1 / m + self.b) / self.kept)]
        reach = min([mpf(10) ** 12] + [side * (z - pole) for z in poles])

        def point(odds: float) -> mpf:
            return pole + side * reach / (1 + exp(-odds))

        def height(odds: float) -> mpf:
            return self.log_transform(point(odds), x).real + 2 * log(cosh(odds / 2))

        low, high = -50.0, 25.0
        while high - low > 0.01:
            middle = (low + high) / 2
            low, high = (middle, high) if height(middle + 1e-3) < height(middle) else (low, middle)
        width = reach / (1 + exp(abs(low)))
        top = self.log_transform(point(low), x).real
        while self.log_transform(mpc(point(low), width), x).real < top - 3:
            width /= 2
        return point(low), width

    def invert(self, x: mpf, side: int, pole: mpf, payoffs: list[Callable[[mpc], mpc]]) -> list[mpf]:
        start, width = self.crossing(x, side, pole)
        lean = 0.3 if x > self.centre else -0.3
        if not self.model.exponential:
            lean /= max(1, abs(self.model.first / self.model.second) + abs(start * self.model.second))

        @cache
        def terms(y: float) -> list[mpc]:
            z = start + width * mpc(lean * (cosh(y) - 1), sinh(y))
            value = exp(self.log_transform(z, x)) * width * mpc(lean * sinh(y), cosh(y)) / pi
            return [value * payoff(z) for payoff in payoffs]

        end = 1
        while end < 60 and abs(terms(end)[0]) > 1e-24 * abs(terms(0)[0]):
            end += 1
        before = [inf] * len(payoffs)
        nodes = 4 * end
        while nodes < MOST_NODES:
            rows = [terms(end * k / nodes) for k in range(nodes)]
            sums = [(sum(column) - column[0] / 2).imag * end / nodes for column in zip(*rows, strict=True)]
            if all(abs(new - old) < TOLERANCE * abs(new) for new, old in zip(sums, before, strict=True)):
                return sums
            before, nodes = sums, 2 * nodes
        raise ArithmeticError


def draw(rng: random.Random, exponential: int) -> tuple[list[float], float]:
    """A model with a rate, and a time."""
    t = log_uniform(rng, 1 / 365, 100) if rng.random() < 0.6 else uniform(rng, 1, 100)
    speeds = [0.0, log_uniform(rng, 1e-12, 1e-3), -log_uniform(rng, 1e-3, 4) / t, log_uniform(rng, 1, 50)]
    kappa = short(rng.choice(speeds + 3 * [log_uniform(rng, 0.003, 1)]))
    sigma = rng.choice([0.0, log_uniform(rng, 1e-9, 1e-3), *2 * [log_uniform(rng, 1e-3, 0.05)]])
    size, other = log_uniform(rng, 1e-5, 0.05), log_uniform(rng, 1e-5, 0.05)
    if exponential:
        jumps = [rng.choice([0.0, 1.0, *2 * [uniform(rng, 0, 1)]]), size, other]
    else:
        jumps = [short(rng.choice([-size, size]) * log_uniform(rng, 0.01, 30) ** 0.5), short(size / 2), 0.0]
    return [kappa, uniform(rng, -0.01, 0.08), sigma, log_uniform(rng, 0.003, 500), *jumps, uniform(rng, -0.02, 0.1)], t


def bond_row(seed: int) -> list[float | str] | None:
    rng = random.Random(seed)
    exponential = int(seed % 8 > 0)
    inputs, tau = draw(rng, exponential)
    b = float(decay_integral(mpf(inputs[0]), mpf(tau)))
    if exponential and seed % 5 == 0:
        inputs[6] = (1 - log_uniform(rng, 1e-12, 0.5)) / b
    elif exponential and seed % 5 == 1:
        # The textbook form divides by kappa - down_mean.
        inputs[0] = inputs[6] * (1 + rng.choice([-1, 1]) * log_uniform(rng, 1e-14, 2))
        b = float(decay_integral(mpf(inputs[0]), mpf(tau)))
    if b * (inputs[6] if exponential else inputs[5] / 5) >= 1:
        return None

    def values(*exact: mpf) -> list[mpf]:
        model, t = Model(exponential, *exact[:-1]), exact[-1]
        return [(decay_integral(model.kappa, t) * model.r - model.log_a(t)) / t, model.forward(t)]

    return [exponential, *inputs, tau, *with_condition(values, [*inputs, tau])]


def law_row(seed: int) -> list[float | mpf] | None:
    rng = random.Random(seed)
    exponential = int(seed % 3 > 0)
    inputs, expiry = draw(rng, exponential)
    model = Model(exponential, *map(mpf, inputs))
    maturity = short(expiry + log_uniform(rng, 0.1, 30))
    t, tenor = mpf(expiry), mpf(maturity) - expiry
    if decay_integral(model.kappa, t + tenor) * (model.third if exponential else model.second) >= 1:
        return None
    if abs(model.log_a(t + tenor)) > 12:
        return None

    def level(law: Law) -> tuple[mpf, int]:
        """A rate up to 12 deviations from the mean, but inside the support, and its side."""
        step = 1e-3 / max(model.second, model.third, abs(model.first) * (1 - exponential)) / max(1, law.kept)
        rise = law.log_transform(mpc(0, step), mpf(0)) - law.log_transform(mpc(0), mpf(0))
        mean, deviation = rise.imag / step, sqrt(-2 * rise.real) / step
        side = rng.choice([-1, 1])
        x = mean + side * deviation * log_uniform(rng, 0.1, 12)
        if exponential and all(m * side < 0 for _, m in model.branches()) and side * (x - law.centre) > 0:
            x = law.centre + (mean - law.centre) * rng.random()
        return mpf(float(x)), side

    try:
        plain, forward = Law(model, t, 0), Law(model, t, 1)
        x, side = level(plain)
        pdf, tail = plain.invert(x, side, mpf(0), [lambda _: mpc(1), lambda z: side / z])
        critical, option_side = level(forward)
        b, log_a = decay_integral(model.kappa, tenor), model.log_a(tenor)
        strike = float(exp(log_a - b * critical))
        critical = (log_a - log(strike)) / b
        pole = mpf(0) if option_side > 0 else -b
        payoffs: list[Callable[[mpc], mpc]] = [lambda z: strike * b / (z * (z + b)), lambda z: 1 / z**2]
        option, rate_option = forward.invert(critical, option_side, pole, payoffs)
    except ArithmeticError:
        print(f"seed {seed} is beyond this method")
        return None
    law = [float(x), side, log(pdf), log(tail)]
    return [exponential, *inputs, expiry, *law, maturity, strike, option_side, option, critical, rate_option]


if __name__ == "__main__":
    header = f"{MODEL} tau yield yield_condition forward forward_condition"
    write("jump_vasicek_bonds", header, filter(None, map(bond_row, range(800))), 60)
    header = f"{MODEL} expiry x side log_pdf log_tail maturity strike option_side option critical rate_option"
    write("jump_vasicek_laws", header, filter(None, map(law_row, range(240))), 45)
