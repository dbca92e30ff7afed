"""Weighted regressions on the lagged rate, from the normal equations in exact rationals."""

from collections.abc import Iterator
from fractions import Fraction

from mpmath import log, mpf, sqrt
from table import write

# Rates are whole multiples of this, and under 2^24 of it, so both precisions hold them exactly.
TICK = Fraction(1, 2**28)
DT = Fraction(1, 256)


def ticks(count: int, level: int, step: int, pull: int) -> Iterator[int]:
    """A walk that closes 1/pull of its distance to the level at each step. The Rust test repeats it."""
    state, offset = 1, 0
    for _ in range(count):
        yield level + (offset >> 16)
        state = (state * 6364136223846793005 + 1442695040888963407) % 2**64
        offset += ((state >> 47) - 2**16) * step - offset // pull


def real(x: Fraction) -> mpf:
    return mpf(x.numerator) / x.denominator


def estimates(rates: list[int], memory: int) -> list[mpf]:
    """With a memory the weights are rounded to 200 bits, which keeps the integers short."""
    weight = 2**200 if memory else 1
    total = x = y = xx = xy = yy = 0
    for index in reversed(range(len(rates) - 1)):
        rate, following = rates[index], rates[index + 1]
        total += weight
        x += weight * rate
        y += weight * following
        xx += weight * rate * rate
        xy += weight * rate * following
        yy += weight * following * following
        weight -= weight // memory if memory else 0
    slope = Fraction(total * xy - x * y, total * xx - x * x)
    intercept = (y - slope * x) / total
    residual_variance = (yy - intercept * y - slope * xy) / total * TICK**2
    kappa = -log(real(slope)) / real(DT)
    return [kappa, real(intercept / (1 - slope) * TICK), sqrt(2 * kappa * real(residual_variance / (1 - slope**2)))]


def rows() -> Iterator[list[float | mpf]]:
    level = 13_421_773  # 5%
    for count, step, pull in [
        (50, 300_000, 4),
        (2_000, 100_000, 50),
        (2_000, 20, 50),
        (1_000_000, 3_000, 10_000),
        (1_000_000, 4, 100_000),
        (20_000_000, 30_000, 100),
        (20_000_000, 10, 1_000_000),
    ]:
        rates = list(ticks(count, level, step, pull))
        assert 0 < min(rates) and max(rates) < 2**24
        for memory in (0, 8 * pull):
            yield [count, level, step, pull, memory, *estimates(rates, memory)]


if __name__ == "__main__":
    write("running_regression", "count level step pull memory kappa theta sigma", rows())
