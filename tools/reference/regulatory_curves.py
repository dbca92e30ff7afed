"""Smith-Wilson by the textbook's dense system in 100 digits, and its successor by a quadrature of its forward."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from mpmath import diff, exp, fdot, findroot, log, lu_solve, matrix, mpf, nstr, quad, sinh
from table import log_uniform, short, uniform, write

CONTINUOUS, ANNUAL, DISCOUNTS = 0, 1, 2
PERIODS = {3: 1.0, 4: 0.5, 5: 0.25}
QUOTES = 7
TIMES = [1e-12, 0.004, 0.7, 3.3, 9.5, 19.99, 41.0, 150.0]
TOLERANCE = 1e-4
Row = list[float | str | mpf]


@cache
def wilson(alpha: mpf, t: mpf, u: mpf) -> mpf:
    return alpha * min(t, u) - kept(alpha * max(t, u)) * grown(alpha * min(t, u))


kept = cache(lambda x: exp(-x))
grown = cache(sinh)


@dataclass
class Fitted:
    omega: mpf
    alpha: mpf
    dates: list[mpf]
    qb: list[mpf]

    def level(self, t: mpf) -> mpf:
        return 1 + fdot(self.qb, [wilson(self.alpha, t, u) for u in self.dates])

    def zero_rate(self, t: float | mpf) -> mpf:
        return self.omega - log(self.level(mpf(t))) / t

    def gap(self, t: float) -> mpf:
        return -diff(self.level, mpf(t), h=mpf(10) ** -25) / self.level(mpf(t))


@dataclass
class Market:
    kind: int
    ufr: float
    cra: float
    maturities: list[float]
    quotes: list[mpf]

    def instrument(self, maturity: mpf, quote: mpf) -> tuple[mpf, dict[mpf, mpf]]:
        """Its price, and what it pays on each date."""
        if self.kind == DISCOUNTS:
            return quote * exp(self.cra * maturity), {maturity: mpf(1)}
        rate = mpf(quote) - self.cra
        if self.kind in (CONTINUOUS, ANNUAL):
            return (exp(rate) if self.kind == CONTINUOUS else 1 + rate) ** -maturity, {maturity: mpf(1)}
        period = PERIODS[self.kind]
        dates = [maturity - k * period for k in range(int(maturity / period) + 1)]
        return mpf(1), {t: rate * min(t, period) + (t == maturity) for t in dates if t > 0}

    def fit(self, alpha: mpf) -> Fitted:
        omega = log(1 + mpf(self.ufr))
        instruments = [self.instrument(mpf(t), quote) for t, quote in zip(self.maturities, self.quotes, strict=True)]
        dates = sorted({t for _, flows in instruments for t in flows})
        q = [[flows.get(t, 0) * kept(omega * t) for t in dates] for _, flows in instruments]
        h = [[wilson(alpha, t, u) for u in dates] for t in dates]
        hq = [[fdot(line, column) for line in h] for column in q]
        shortfalls = [price - sum(column) for (price, _), column in zip(instruments, q, strict=True)]
        b = lu_solve(matrix([[fdot(left, right) for right in hq] for left in q]), matrix(shortfalls))
        return Fitted(omega, alpha, dates, [fdot(b, line) for line in zip(*q, strict=True)])

    @property
    def point(self) -> float:
        return max(self.maturities[-1] + 40, 60)

    def least_alpha(self) -> mpf:
        def miss(alpha: mpf) -> mpf:
            return abs(self.fit(alpha).gap(self.point)) - TOLERANCE

        alpha, step = mpf(0.05), mpf(0.001)
        if miss(alpha) <= 0:
            return alpha
        while miss(alpha + step) > 0:
            alpha += step
        return findroot(miss, (alpha, alpha + step), solver="anderson", tol=1e-50)

    def adjusted(self, alpha: float, va: float) -> Fitted:
        basic = self.fit(mpf(alpha) or self.least_alpha())
        if not va:
            return basic
        years = [t for t in range(1, int(self.maturities[-1]) + 1) if all(abs(t - u) > 1e-3 for u in self.maturities)]
        times = sorted([*self.maturities, *years])
        second = Market(ANNUAL, self.ufr, 0, times, [exp(basic.zero_rate(t)) - 1 + va for t in times])
        return second.fit(mpf(alpha) or second.least_alpha())


def draw_market(rng: random.Random, kind: int, spacing: str) -> Market:
    longest = {4: 30, 5: 15}.get(kind, 50 if kind in PERIODS or rng.random() < 0.7 else 150)
    maturities = [float(t) for t in sorted(rng.sample(range(1, (20 if spacing == "short" else longest) + 1), QUOTES))]
    if spacing == "days":
        maturities[:3] = [short(days / 365) for days in (1, 2, 7)]
    elif spacing == "close":
        maturities[3] = maturities[4] - log_uniform(rng, 1e-5, 0.01)
    elif spacing == "broken":
        maturities = [round(t * min(1, 20 / maturities[-1]) + 0.1 * k + 0.1, 1) for k, t in enumerate(maturities)]
    ufr = uniform(rng, -0.005, 0.06)
    start, end = rng.uniform(-0.01, 0.07), ufr + rng.uniform(-0.025, 0.008)
    rates = [end + (start - end) * 2 ** (-t / 4) + 3e-4 * float(mpf(t) % 3 - 1.5) ** 2 for t in maturities]
    quotes = [float(exp(-r * t)) if kind == DISCOUNTS else round(r, 9) for t, r in zip(maturities, rates, strict=True)]
    return Market(kind, ufr, rng.choice([0, 0.001]), maturities, quotes)


def smith_wilson_row(market: Market, alpha: float, va: float) -> Row:
    inputs: Row = [market.kind, market.ufr, market.cra, va, alpha, *market.maturities, *market.quotes]
    fitted = market.adjusted(alpha, va)
    if any(fitted.level(mpf(t)) <= 0 for t in [*fitted.dates, *TIMES, market.point]):
        return inputs + ["nan"] * (4 + 2 * len(TIMES))
    # Neighbouring quotes move opposite ways, which moves the curve the most.
    bump = mpf(10) ** -30
    moved = replace(market, quotes=[quote * (1 + (-1) ** k * bump) for k, quote in enumerate(market.quotes)])
    other = moved.adjusted(alpha, va) if alpha else fitted
    rates = [fitted.zero_rate(t) for t in TIMES]
    conditions = [nstr(abs(other.zero_rate(t) - rate) / bump, 2) for t, rate in zip(TIMES, rates, strict=True)]
    return [*inputs, fitted.alpha, fitted.gap(market.point), fitted.qb[0], fitted.qb[-1], *rates, *conditions]


def smith_wilson_rows() -> Iterator[Row]:
    rng = random.Random(2016)
    for case in range(192):
        market = draw_market(rng, case % 6, ["years", "days", "close", "broken"][case // 6 % 4])
        alpha = log_uniform(rng, *[(0.05, 0.5), (1e-6, 0.05), (0.5, 100)][case // 24 % 3])
        yield smith_wilson_row(market, alpha, uniform(rng, -0.002, 0.006) if case % 5 == 0 and alpha > 0.05 else 0)
        wilson.cache_clear()
    for case in range(16):
        yield smith_wilson_row(draw_market(rng, case % 4, "short"), 0, 0.002 if case % 3 == 0 else 0)
        wilson.cache_clear()


def qb_rows() -> Iterator[Row]:
    """From vectors that are rounded, as published ones are."""
    rng = random.Random(2023)
    for case in range(40):
        market = draw_market(rng, CONTINUOUS, ["years", "days"][case % 2])
        alpha = log_uniform(rng, 1e-3, 100)
        exact = market.fit(mpf(alpha))
        qb = [float(nstr(weight, 13)) for weight in exact.qb]
        fitted = replace(exact, qb=[mpf(weight) for weight in qb])
        if all(fitted.level(mpf(t)) > 0 for t in TIMES):
            yield [market.ufr, alpha, *market.maturities, *qb, *map(fitted.zero_rate, TIMES)]


def fsp_row(rng: random.Random) -> Row:
    """On a curve with constant forwards between 0, 15, 20, 30 and 50 years, whose first smoothing point is 20."""
    ufr, va, alpha = uniform(rng, 0, 0.05), uniform(rng, -0.002, 0.006), log_uniform(rng, 1e-6, 100)
    rates = [uniform(rng, -0.005, 0.04) for _ in range(4)]
    weights = [uniform(rng, 0, 10) for _ in range(3)]
    omega, shift = log(1 + mpf(ufr)), log(1 + mpf(va))
    to_15, to_20, to_30, to_50 = (t * mpf(r) + min(t, 20) * shift for t, r in zip((15, 20, 30, 50), rates, strict=True))
    llfr = fdot(weights, [(to_20 - to_15) / 5, (to_30 - to_20) / 10, (to_50 - to_20) / 30]) / sum(map(mpf, weights))

    def integral(t: mpf) -> mpf:
        if t <= 20:
            return to_15 * t / 15 if t <= 15 else to_15 + (to_20 - to_15) * (t - 15) / 5
        return to_20 + quad(lambda h: omega + (llfr - omega) * exp(-alpha * h), [0, 0.1, 1, 10, t - 20])

    return [ufr, va, alpha, *rates, *weights, llfr, *(integral(mpf(t)) / t for t in TIMES)]


def columns(name: str, count: int) -> str:
    return " ".join(f"{name}{k}" for k in range(count))


def main() -> None:
    dates, rates = columns("u", QUOTES), columns("z", len(TIMES))
    inputs = f"kind ufr cra va given_alpha {dates} {columns('q', QUOTES)}"
    outputs = f"alpha gap first_qb last_qb {rates} {columns('condition', len(TIMES))}"
    write("smith_wilson", f"{inputs} {outputs}", smith_wilson_rows(), digits=100)
    write("smith_wilson_qb", f"ufr alpha {dates} {columns('qb', QUOTES)} {rates}", qb_rows(), digits=100)
    rng = random.Random(2027)
    header = f"ufr va alpha {columns('r', 4)} {columns('w', 3)} llfr {rates}"
    write("fsp", header, (fsp_row(rng) for _ in range(30)), digits=30)


if __name__ == "__main__":
    main()
