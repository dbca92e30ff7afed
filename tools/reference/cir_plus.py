"""CIR++ from a later date, by the textbook's ratio of CIR bonds and its option formula, in 50 digits."""

import random
from dataclasses import dataclass, replace

from mpmath import diff, exp, findroot, gammainc, log, loggamma, mpf, sqrt
from table import log_uniform, short, uniform, write

PILLARS = [1, 2, 5, 10, 20]
SWAP_YEARS = 3


def chi_squared(x: mpf, freedom: mpf, centre: mpf) -> mpf:
    """The noncentral cdf, as a Poisson mixture."""
    if x <= 0:
        return mpf(0)
    shape, value, mean = freedom / 2, x / 2, centre / 2
    lower = gammainc(shape, 0, value, regularized=True)
    step = exp(shape * log(value) - value - loggamma(shape + 1))
    weight, total, j = exp(-mean), mpf(0), 0
    while j < mean or weight > mpf(10) ** -45:
        total += weight * lower
        j += 1
        lower -= step
        step *= value / (shape + j)
        weight *= mean / j
    return total


@dataclass
class Case:
    kappa: mpf
    theta: mpf
    sigma: mpf
    x0: mpf
    t: mpf
    r: mpf
    zeros: list[mpf]

    def integral(self, t: mpf) -> mpf:
        """Of the curve's forward, with linear zero rates. No case reaches the last pillar."""
        if t <= PILLARS[0]:
            return t * self.zeros[0]
        i = sum(pillar <= t for pillar in PILLARS)
        share = (t - PILLARS[i - 1]) / (PILLARS[i] - PILLARS[i - 1])
        return t * (self.zeros[i - 1] + share * (self.zeros[i] - self.zeros[i - 1]))

    def log_cir(self, x: mpf, tau: mpf) -> mpf:
        h = sqrt(self.kappa**2 + 2 * self.sigma**2)
        below = 2 * h + (self.kappa + h) * (exp(h * tau) - 1)
        log_a = 2 * self.kappa * self.theta / self.sigma**2 * (log(2 * h / below) + (self.kappa + h) * tau / 2)
        return log_a - 2 * (exp(h * tau) - 1) / below * x

    def shift_integral(self, t: mpf) -> mpf:
        return self.integral(t) + self.log_cir(self.x0, t)

    def shift(self, t: mpf) -> mpf:
        return diff(self.shift_integral, t, direction=1)

    def bond_at(self, x: mpf, t: mpf, tau: mpf) -> mpf:
        return exp(self.shift_integral(t) - self.shift_integral(t + tau) + self.log_cir(x, tau))

    def bond(self, tau: mpf) -> mpf:
        return self.bond_at(self.r - self.shift(self.t), self.t, tau)

    def call(self, strike: mpf, expiry: mpf, tau: mpf) -> mpf:
        variance = self.sigma**2
        h = sqrt(self.kappa**2 + 2 * variance)
        rho, psi = 2 * h / (variance * (exp(h * expiry) - 1)), (self.kappa + h) / variance
        b = self.log_cir(mpf(0), tau) - self.log_cir(mpf(1), tau)
        critical = log(self.bond_at(mpf(0), self.t + expiry, tau) / strike) / b
        freedom = 4 * self.kappa * self.theta / variance
        centre = 2 * rho**2 * (self.r - self.shift(self.t)) * exp(h * expiry)
        far, near = (chi_squared(2 * critical * w, freedom, centre / w) for w in (rho + psi + b, rho + psi))
        return self.bond(expiry + tau) * far - strike * self.bond(expiry) * near

    def receiver(self, rate: mpf, expiry: mpf) -> mpf:
        flows = [(mpf(year), rate + (year == SWAP_YEARS)) for year in range(1, SWAP_YEARS + 1)]
        x = findroot(lambda x: sum(c * self.bond_at(x, self.t + expiry, tau) for tau, c in flows) - 1, 0)
        return sum(c * self.call(self.bond_at(x, self.t + expiry, tau), expiry, tau) for tau, c in flows)

    def cdf(self, level: mpf, tau: mpf) -> mpf:
        scale = self.sigma**2 * (1 - exp(-self.kappa * tau)) / (4 * self.kappa)
        centre = (self.r - self.shift(self.t)) * exp(-self.kappa * tau) / scale
        freedom = 4 * self.kappa * self.theta / self.sigma**2
        return chi_squared((level - self.shift(self.t + tau)) / scale, freedom, centre)


def row(rng: random.Random) -> list[float | mpf]:
    sign = rng.choice([1, 1, 1, 1, -0.1])
    kappa, theta = short(sign * log_uniform(rng, 0.01, 1.5)), short(sign * log_uniform(rng, 0.005, 0.1))
    sigma, x0 = log_uniform(rng, 0.03, 0.5), log_uniform(rng, 0.002, 0.08)
    level = rng.uniform(-0.01, 0.06)
    zeros = [short(level + rng.uniform(-0.004, 0.004)) for _ in PILLARS]
    t, expiry, tau = rng.choice([0.0, uniform(rng, 0.1, 6)]), uniform(rng, 0.5, 6), uniform(rng, 0.25, 7)
    case = Case(mpf(kappa), mpf(theta), mpf(sigma), mpf(x0), mpf(t), mpf(0), [mpf(z) for z in zeros])
    r = short(float(case.shift(case.t)) + log_uniform(rng, 0.002, 0.08))
    case.r = mpf(r)
    end = mpf(expiry) + tau
    strike = short(float(case.bond(end) / case.bond(mpf(expiry))) * rng.uniform(0.98, 1.01))
    forward = -diff(lambda tau: log(case.bond(tau)), mpf(expiry))
    rate = short(float(forward) + rng.uniform(-0.005, 0.01))
    terms = mpf(strike), mpf(expiry), mpf(tau)
    call = case.call(*terms)
    bump = mpf(10) ** -20
    slopes = [
        (replace(case, **{name: getattr(case, name) + bump}).call(*terms) - call) / bump
        for name in ("r", "kappa", "theta", "sigma")
    ]
    values = [case.shift(case.t), case.bond(end), forward, call, case.receiver(mpf(rate), mpf(expiry))]
    inputs = [kappa, theta, sigma, x0, *zeros, t, r, expiry, tau, strike, rate]
    return [*inputs, *values, case.cdf(mpf(rate), mpf(expiry)), *slopes]


def main() -> None:
    rng = random.Random(13)
    inputs = "kappa theta sigma x0 z1 z2 z5 z10 z20 t r expiry tau strike rate"
    values = "shift bond forward call receiver cdf delta by_kappa by_theta by_sigma"
    write("cir_plus", f"{inputs} {values}", (row(rng) for _ in range(150)))


if __name__ == "__main__":
    main()
