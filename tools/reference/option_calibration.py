"""Writes SciPy's Hull-White fits to quotes that QuantLib prices, and mpmath's volatilities far from the money."""

import itertools
import math
import random
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass

import QuantLib as ql
from mpmath import exp, expm1, findroot, log, mpf, ncdf, npdf, sqrt
from quantlib_instruments import CURVES, TODAY, zero_curve
from scipy import optimize
from table import log_uniform, short, uniform, write

PRICE, BLACK, NORMAL = range(3)
OWN_TERMS, IN_PRICE, RELATIVE_PRICE, IN_NORMAL = MEASURES = range(4)


@dataclass
class Quote:
    cap: int
    put: int
    start: float
    step: float
    periods: int
    strike: float
    convention: int
    shift: float
    value: float
    weight: float

    @property
    def times(self) -> list[float]:
        return [self.start + self.step * i for i in range(self.periods + 1)]

    def optionlets(self, curve: ql.YieldTermStructure) -> Iterator[tuple[float, float, float]]:
        """Each one's annuity, forward and expiry."""
        for times in itertools.pairwise(self.times) if self.cap else [tuple(self.times)]:
            annuity = self.step * sum(curve.discount(t) for t in times[1:])
            yield annuity, (curve.discount(times[0]) - curve.discount(times[-1])) / annuity, times[0]

    def at_volatility(self, curve: ql.YieldTermStructure, convention: int, volatility: float) -> float:
        side = ql.Option.Put if self.put else ql.Option.Call
        return math.fsum(
            ql.blackFormula(side, self.strike, forward, volatility * math.sqrt(expiry), annuity, self.shift)
            if convention == BLACK
            else ql.bachelierBlackFormula(side, self.strike, forward, volatility * math.sqrt(expiry), annuity)
            for annuity, forward, expiry in self.optionlets(curve)
        )

    def price(self, curve: ql.YieldTermStructure) -> float:
        return self.value if self.convention == PRICE else self.at_volatility(curve, self.convention, self.value)

    def volatility(self, curve: ql.YieldTermStructure, convention: int, price: float) -> float:
        return float(optimize.brentq(lambda v: self.at_volatility(curve, convention, v) - price, 0, 9, xtol=1e-16))

    def in_model(self, model: ql.HullWhite) -> float:
        """From QuantLib's options on zeros. Its own swaption engine stops the root search early."""
        side, times, coupon = ql.Option.Call if self.put else ql.Option.Put, self.times, self.strike * self.step
        if self.cap:
            periods = itertools.pairwise(times)
            return math.fsum((1 + coupon) * model.discountBondOption(side, 1 / (1 + coupon), *p) for p in periods)
        flows = [(t, coupon + (t == times[-1])) for t in times[1:]]
        rate = optimize.brentq(
            lambda r: sum(amount * model.discountBond(self.start, t, r) for t, amount in flows) - 1, -1, 1, xtol=1e-16
        )
        return math.fsum(
            amount * model.discountBondOption(side, model.discountBond(self.start, t, rate), self.start, t)
            for t, amount in flows
        )

    def residual(self, curve: ql.YieldTermStructure, model: ql.HullWhite, measure: int) -> float:
        modelled, quoted = self.in_model(model), self.price(curve)
        if measure == RELATIVE_PRICE:
            return (modelled - quoted) / (quoted - self.at_volatility(curve, NORMAL, 0))
        terms = {OWN_TERMS: self.convention, IN_PRICE: PRICE, IN_NORMAL: NORMAL}[measure]
        if terms == PRICE:
            return modelled - quoted
        return self.volatility(curve, terms, modelled) - self.volatility(curve, terms, quoted)


def invented_quotes(rng: random.Random, curve: ql.YieldTermStructure, kappa: float) -> Iterator[Quote]:
    """Caps and swaptions in every convention, whose volatilities are up to 8% off a model's."""
    model = ql.HullWhite(ql.YieldTermStructureHandle(curve), kappa, 0.007)
    for cap, convention in itertools.product([0, 1, 0], [PRICE, BLACK, NORMAL]):
        terms = (rng.randrange(2), uniform(rng, 0.6, 9), 0.5 if cap else 1.0, rng.randrange(2, 11))
        quote = Quote(cap, *terms, 0, convention, rng.choice([0.03, 0.04]), 0, log_uniform(rng, 0.3, 3))
        quote.strike = short(next(quote.optionlets(curve))[1] + rng.uniform(-0.008, 0.008))
        normal = quote.volatility(curve, NORMAL, quote.in_model(model)) * rng.uniform(0.92, 1.08)
        price = quote.at_volatility(curve, NORMAL, normal)
        quote.value = short(price if convention == PRICE else quote.volatility(curve, convention, price))
        yield quote


def best_fit(curve: ql.YieldTermStructure, quotes: list[Quote], measure: int) -> list[float]:
    """κ, σ and the rms error."""
    handle, total = ql.YieldTermStructureHandle(curve), sum(quote.weight for quote in quotes)

    def residuals(x: list[float]) -> list[float]:
        model = ql.HullWhite(handle, x[0], x[1])
        return [math.sqrt(quote.weight / total) * quote.residual(curve, model, measure) for quote in quotes]

    settings = {"bounds": ([1e-4, 1e-3], [1, 0.03]), "x_scale": "jac", "ftol": 1e-15, "xtol": 1e-15, "gtol": None}
    fits = (optimize.least_squares(residuals, [kappa, 0.007], "3-point", **settings) for kappa in (0.02, 0.1, 0.3))
    best = min(fits, key=lambda fit: fit.cost)
    return [float(best.x[0]), float(best.x[1]), math.sqrt(2 * best.cost)]


def bisect(function: Callable[[mpf], mpf], low: float, high: float) -> mpf:
    return findroot(function, (mpf(low), mpf(high)), solver="bisect", maxsteps=300, verify=False)


def black(forward: mpf, strike: mpf, spread: mpf) -> mpf:
    """The side that is out of the money."""
    low, high = sorted([forward, strike])
    z = log(low / high) / spread
    return low * ncdf(z + spread / 2) - high * ncdf(z - spread / 2)


def bachelier(forward: mpf, strike: mpf, spread: mpf) -> mpf:
    z = abs(forward - strike) / spread
    return spread * (npdf(z) - z * ncdf(-z))


FLAT, FAR_SHIFT = 0.04, 0.1


def far_volatilities(cap: int, kappa: float, sigma: float, times: list[mpf], strike: mpf) -> list[mpf]:
    """The model's normal and shifted Black volatilities on a flat curve."""
    step, discount = times[1] - times[0], {t: exp(-FLAT * t) for t in times}

    def spread(start: mpf, end: mpf) -> mpf:
        return sigma * sqrt(-expm1(-2 * kappa * start) / (2 * kappa)) * -expm1(-kappa * (end - start)) / kappa

    forward = expm1(FLAT * step) / step
    if cap:
        pairs = list(itertools.pairwise(times))
        value = sum(black((1 + strike * step) * discount[b], discount[a], spread(a, b)) for a, b in pairs)
        optionlets = [(step * discount[b], a) for a, b in pairs]
    else:
        flows = [((strike * step + (t == times[-1])) * discount[t], spread(times[0], t)) for t in times[1:]]
        flows.append((-discount[times[0]], mpf(0)))
        boundary = bisect(lambda z: sum(a * exp(-v * z - v * v / 2) for a, v in flows), -1e5, 1e5)
        side = 1 if strike > forward else -1
        value = -side * sum(a * ncdf(-side * (boundary + v)) for a, v in flows)
        optionlets = [(step * sum(discount[t] for t in times[1:]), times[0])]

    def implied(formula: Callable[[mpf, mpf, mpf], mpf], shift: float) -> mpf:
        def miss(v: mpf) -> mpf:
            return sum(w * formula(forward + shift, strike + shift, exp(v) * sqrt(t)) for w, t in optionlets) - value

        return exp(bisect(miss, -14, 2))

    return [implied(bachelier, 0), implied(black, FAR_SHIFT)]


def far_rows() -> Iterator[list[float | mpf]]:
    """From the money to thousands of standard deviations away."""
    rng = random.Random(12)
    for cap in [0, 1] * 60:
        kappa, sigma = rng.choice([-0.1, 1.0, 1.0, 2.0]) * log_uniform(rng, 0.01, 1), log_uniform(rng, 1e-4, 0.02)
        start, step, periods = log_uniform(rng, 0.01, 5), rng.choice([0.25, 1.0]), rng.randrange(1, 11)
        strike = short(FLAT + rng.choice([-0.6, 1]) * log_uniform(rng, 1e-3, 0.12))
        times = [mpf(start) + step * i for i in range(periods + 1)]
        yield [
            cap,
            start,
            step,
            periods,
            strike,
            kappa,
            sigma,
            *far_volatilities(cap, kappa, sigma, times, mpf(strike)),
        ]


def main() -> None:
    ql.Settings.instance().evaluationDate = TODAY
    rng, quote_rows, fit_rows = random.Random(11), [], []
    for market, (number, kappa) in enumerate(itertools.product(range(len(CURVES)), [0.04, 0.2])):
        curve = zero_curve(CURVES[number])
        quotes = list(invented_quotes(rng, curve, kappa))
        for quote in quotes:
            price = quote.price(curve)
            volatilities = (quote.volatility(curve, convention, price) for convention in (BLACK, NORMAL))
            quote_rows.append([market, number, *astuple(quote), price, *volatilities])
        fit_rows += [[market, number, measure, *best_fit(curve, quotes, measure)] for measure in MEASURES]
    terms = "cap put start step periods strike convention shift value weight"
    write("option_quotes", f"market curve {terms} price black normal", quote_rows)
    write("option_calibrations", "market curve measure kappa sigma rms_error", fit_rows)
    write("far_volatilities", "cap start step periods strike kappa sigma normal black", far_rows())


if __name__ == "__main__":
    main()
