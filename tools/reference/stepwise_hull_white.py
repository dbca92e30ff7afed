"""Hull-White with a stepwise sigma, by quadrature of the integrals that define it.

The curve's zero rate is 0.02 + 0.0003 t, and the rate is r at the model's date. All times count from the curve's date,
but for `tau` and `tenor`, the time to an option's expiry and the life that its bond then has left.
"""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from mpmath import exp, expm1, inf, log, mpf, ncdf, quad, sqrt
from table import log_uniform, short, uniform, write

PIECES = 4
BUMP = mpf(10) ** -15


def forward(t: mpf) -> mpf:
    return mpf("0.02") + mpf("0.0006") * t


def forward_integral(t: mpf) -> mpf:
    return (mpf("0.02") + mpf("0.0003") * t) * t


# Compared by identity, so that each model can cache its integrals.
@dataclass(frozen=True, eq=False)
class Model:
    kappa: mpf
    breaks: list[mpf]
    sigmas: list[mpf]
    date: mpf
    r: mpf

    def kept(self, span: mpf) -> mpf:
        return exp(-self.kappa * span)

    def loading(self, span: mpf) -> mpf:
        return -expm1(-self.kappa * span) / self.kappa if self.kappa else span

    def integral(self, kernel: Callable[[mpf], mpf], start: mpf, end: mpf, power: int = 2) -> mpf:
        """Of sigma(u)^power * kernel(end - u)."""
        total = mpf(0)
        for low, high, sigma in zip([0, *self.breaks], [*self.breaks, inf], self.sigmas, strict=True):
            spans = [end - min(high, end), end - max(low, start)]
            if spans[0] < spans[1] and sigma:
                # The quadrature's tolerance is absolute.
                unit = max(kernel(span) for span in [*spans, sum(spans) / 2])
                total += sigma**power * unit * quad(lambda span, unit=unit: kernel(span) / unit, spans)
        return total

    def variance(self, end: mpf) -> mpf:
        return self.integral(lambda span: self.kept(span) ** 2, self.date, end)

    @cache  # noqa: B019
    def covariance(self, start: mpf, end: mpf) -> mpf:
        return self.integral(lambda span: self.kept(span) * self.loading(span), start, end)

    @cache  # noqa: B019
    def integral_variance(self, start: mpf, end: mpf) -> mpf:
        return self.integral(lambda span: self.loading(span) ** 2, start, end)

    def shift(self, t: mpf) -> mpf:
        return forward(t) + self.covariance(0, t)

    def shift_integral(self, t: mpf) -> mpf:
        """That at which the model reprices the curve."""
        return forward_integral(t) + self.integral_variance(0, t) / 2

    def mean(self, end: mpf) -> mpf:
        return self.shift(end) + (self.r - self.shift(self.date)) * self.kept(end - self.date)

    def log_bond(self, end: mpf) -> mpf:
        from_state = (self.r - self.shift(self.date)) * self.loading(end - self.date)
        from_shift = self.shift_integral(end) - self.shift_integral(self.date)
        return self.integral_variance(self.date, end) / 2 - from_state - from_shift

    def call(self, strike: float, expiry: mpf, maturity: mpf) -> mpf:
        bond, cash = exp(self.log_bond(maturity)), strike * exp(self.log_bond(expiry))
        spread = sqrt(self.variance(expiry)) * self.loading(maturity - expiry)
        if spread < 1e-30:
            return max(bond - cash, 0)
        score = log(bond / cash) / spread + spread / 2
        return bond * ncdf(score) - cash * ncdf(score - spread)


def results(model: Model, tau: float, tenor: float, moneyness: float) -> list[float | mpf]:
    date, expiry = model.date, model.date + tau
    maturity = expiry + tenor
    strike = short(float(exp(model.log_bond(maturity) - model.log_bond(expiry))) * moneyness)
    call = model.call(strike, expiry, maturity)
    bumped = [replace(model, kappa=model.kappa + BUMP), replace(model, sigmas=[x + BUMP for x in model.sigmas])]
    by_kappa, by_sigma = (other.call(strike, expiry, maturity) - call for other in bumped)
    return [
        strike,
        model.log_bond(expiry),
        model.mean(expiry),
        model.variance(expiry),
        model.covariance(date, expiry),
        model.integral_variance(date, expiry),
        model.integral(model.kept, date, expiry, power=1),
        model.integral(model.loading, date, expiry, power=1),
        call,
        by_kappa / BUMP,
        by_sigma / BUMP,
    ]


def rows() -> Iterator[list[float | mpf]]:
    rng = random.Random(17)
    for case in range(60):
        kappas = [
            0.0,
            uniform(rng, -0.1, 0),
            log_uniform(rng, 1e-9, 0.01),
            log_uniform(rng, 0.01, 1),
            uniform(rng, 1, 10),
        ]
        kappa = kappas[case % len(kappas)]
        breaks = [log_uniform(rng, 0.05, 5)]
        while len(breaks) < PIECES - 1:
            breaks.append(breaks[-1] + (1e-7 if rng.random() < 0.2 else log_uniform(rng, 0.1, 8)))
        sigmas = [0.0 if rng.random() < 0.25 else log_uniform(rng, 0.002, 0.02) for _ in range(PIECES)]
        date, r = rng.choice([0.0, uniform(rng, 0, 4)]), uniform(rng, -0.01, 0.08)
        tau, tenor = uniform(rng, 0.5, 15), log_uniform(rng, 0.25, 10)
        model = Model(mpf(kappa), [mpf(x) for x in breaks], [mpf(x) for x in sigmas], mpf(date), mpf(r))
        yield [kappa, *breaks, *sigmas, date, r, tau, tenor, *results(model, tau, tenor, uniform(rng, 0.99, 1.01))]


if __name__ == "__main__":
    INPUTS = "kappa time0 time1 time2 sigma0 sigma1 sigma2 sigma3 date r tau tenor strike"
    LAW = "log_bond mean variance covariance integral_variance rate_premium integral_premium"
    write("stepwise_hull_white", f"{INPUTS} {LAW} call by_kappa by_sigma", rows(), digits=32)
