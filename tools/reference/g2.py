"""G2++ by the textbook's formulas (Brigo and Mercurio, 4.2) in mpmath, and Bermudans by Fourier transforms.

The curves are flat. Where the formulas divide by zero, the parameters are moved by far less than a double's rounding.
"""

import random
from collections.abc import Iterator

import numpy as np
from mpmath import exp, fsum, log, mp, mpf, ncdf, npdf, quad, sqrt
from numpy.typing import NDArray
from scipy.interpolate import RectBivariateSpline
from table import log_uniform, uniform, write

PARAMETERS = "kappa sigma second_kappa second_sigma rho rate"
Row = list[float | str | mpf]


class Textbook:
    def __init__(self, parameters: list[float]) -> None:
        a, sigma, b, eta, rho, self.rate = map(mpf, parameters)
        nudge = mpf(10) ** -30
        self.a, self.b = a + nudge, b + 2 * nudge
        self.sigma, self.eta, self.rho = sigma + nudge, eta + nudge, rho * (1 - nudge)

    def pairs(self) -> list[tuple[mpf, mpf, mpf]]:
        a, b, sigma, eta = self.a, self.b, self.sigma, self.eta
        return [(sigma**2, a, a), (2 * self.rho * sigma * eta, a, b), (eta**2, b, b)]

    def integral_variance(self, t: mpf) -> mpf:
        return fsum(q / (i * j) * (t - span(i, t) - span(j, t) + span(i + j, t)) for q, i, j in self.pairs())

    def log_bond(self, t: mpf, tau: mpf, x: mpf, y: mpf) -> mpf:
        variance = self.integral_variance
        convexity = (variance(tau) - variance(t + tau) + variance(t)) / 2
        return -self.rate * tau + convexity - span(self.a, tau) * x - span(self.b, tau) * y

    def shift(self, t: mpf) -> mpf:
        return self.rate + fsum(q * span(i, t) * span(j, t) for q, i, j in self.pairs()) / 2

    def call(self, strike: mpf, t: mpf, tau: mpf) -> mpf:
        spread = sqrt(fsum(q * span(i, tau) * span(j, tau) * span(i + j, t) for q, i, j in self.pairs()))
        bond, cash = exp(-self.rate * (t + tau)), strike * exp(-self.rate * t)
        d = log(bond / cash) / spread + spread / 2
        return bond * ncdf(d) - cash * ncdf(d - spread)

    def payer(self, strike: mpf, t: mpf, years: int) -> mpf:
        a, b, sigma, eta, rho = self.a, self.b, self.sigma, self.eta, self.rho
        both = rho * sigma * eta
        mean_x = -(sigma**2) * span(a, t) ** 2 / 2 - both * (span(a, t) - span(a + b, t)) / b
        mean_y = -(eta**2) * span(b, t) ** 2 / 2 - both * (span(b, t) - span(a + b, t)) / a
        spread_x, spread_y = sigma * sqrt(span(2 * a, t)), eta * sqrt(span(2 * b, t))
        correlation = both * span(a + b, t) / (spread_x * spread_y)
        own = spread_y * sqrt(1 - correlation**2)
        # Each flow's value at the mean, and its loadings on x's normal and on what is left of y's.
        flows = [
            (
                (strike + (tau == years)) * exp(self.log_bond(t, mpf(tau), mean_x, mean_y)),
                span(a, mpf(tau)) * spread_x + span(b, mpf(tau)) * spread_y * correlation,
                span(b, mpf(tau)) * own,
            )
            for tau in range(1, years + 1)
        ]

        def given(z: mpf) -> mpf:
            terms = [(value * exp(-first * z), second) for value, first, second in flows]
            root = mpf(0)
            for _ in range(50):
                moved = [(value * exp(-second * root), second) for value, second in terms]
                total = fsum(value for value, _ in moved)
                root += log(total) * total / fsum(value * second for value, second in moved)
                if abs(total - 1) < mpf(10) ** -13 or abs(root) > 1e6:
                    break
            root = max(min(root, mpf(100)), mpf(-100))
            paid = fsum(value * exp(second**2 / 2) * ncdf(-root - second) for value, second in terms)
            return npdf(z) * (ncdf(-root) - paid)

        def pays(z: mpf) -> bool:
            return bool(fsum(value * exp(-first * z) for value, first, _ in flows) < 1)

        with mp.workdps(24):
            cuts = [mpf(z) for z in range(-15, 16, 5)]
            for low, high in [(mpf(z) / 2, mpf(z + 1) / 2) for z in range(-30, 30)]:
                if pays(low) != pays(high):
                    for _ in range(75):
                        middle = (low + high) / 2
                        low, high = (middle, high) if pays(middle) == pays(low) else (low, middle)
                    cuts.append(low)
            value, error = quad(given, sorted(cuts), error=True, maxdegree=7)
        assert error < 1e-17, error
        return exp(-self.rate * t) * value


def span(rate: mpf, t: mpf) -> mpf:
    return (1 - exp(-rate * t)) / rate


def draw(rng: random.Random) -> list[float]:
    def kappa() -> float:
        usual = log_uniform(rng, 0.01, 3)
        return rng.choice([0.0, log_uniform(rng, 1e-12, 1e-3), uniform(rng, -0.05, 0), usual, usual, usual])

    a, sigma = kappa(), log_uniform(rng, 0.002, 0.02)
    b = rng.choice([a, a + log_uniform(rng, 1e-9, 1e-2), kappa(), kappa(), kappa()])
    eta = rng.choice([0.0, sigma, *(log_uniform(rng, 0.002, 0.02) for _ in range(4))])
    rho = rng.choice([-1.0, -1.0, 1.0, -0.9999, uniform(rng, -1, 1), uniform(rng, -1, 0)])
    factors = [a, sigma, b, eta] if rng.random() < 0.5 else [b, eta, a, sigma]
    return [*factors, rho, uniform(rng, -0.01, 0.06)]


def bonds() -> Iterator[Row]:
    rng = random.Random(1)
    for _ in range(300):
        parameters = draw(rng)
        model = Textbook(parameters)
        inputs = [log_uniform(rng, 0.01, 30), log_uniform(rng, 0.01, 30), uniform(rng, -0.02, 0.1)]
        inputs.append(uniform(rng, -0.03, 0.03))
        t, tau, r, y = map(mpf, inputs)
        x = r - y - model.shift(t)
        bump = mpf(10) ** -25
        forward = (model.log_bond(t, tau, x, y) - model.log_bond(t, tau + bump, x, y)) / bump
        strike = float(f"{exp(-model.rate * tau + 0.005 * min(tau, 5) * sqrt(t) * rng.uniform(-1, 1)):.8g}")
        results = [-model.log_bond(t, tau, x, y) / tau, forward, model.call(mpf(strike), t, mpf(float(t + tau)) - t)]
        yield [*parameters, *inputs, strike, *results, model.integral_variance(t)]


def swaptions() -> Iterator[Row]:
    rng = random.Random(2)
    for _ in range(60):
        parameters = draw(rng)
        expiry, years = rng.choice([0.125, 1.0, 5.0, 10.0, 20.0]), rng.choice([1, 2, 5, 10, 20])
        strike = max(round(parameters[-1] + 0.01 * expiry**0.5 * rng.uniform(-1, 1), 5), 0.001)
        yield [*parameters, expiry, years, strike, Textbook(parameters).payer(mpf(strike), mpf(expiry), years)]


def bermudan(parameters: list[float], forecast: float, strike: float, nodes: int) -> float:
    """A payer from year 1 to 10, which pays yearly and receives half-yearly. Each year's mean is taken under its own
    forward measure, by a Fourier transform on one even grid of x and y."""
    model = Textbook(parameters)
    a, b, sigma, eta = model.a, model.b, model.sigma, model.eta
    both, year = model.rho * sigma * eta, mpf(1)
    x, y = (
        np.linspace(-9, 9, nodes) * float(size * sqrt(span(2 * rate, mpf(9)))) for rate, size in ((a, sigma), (b, eta))
    )
    mean_x = float(-(sigma**2) * span(a, year) ** 2 / 2 - both * (span(a, year) - span(a + b, year)) / b)
    mean_y = float(-(eta**2) * span(b, year) ** 2 / 2 - both * (span(b, year) - span(a + b, year)) / a)
    u = 2 * np.pi * np.fft.fftfreq(nodes, x[1] - x[0])[:, None]
    v = 2 * np.pi * np.fft.rfftfreq(nodes, y[1] - y[0])
    of_x, of_both, of_y = (float(q * span(i + j, year)) for q, i, j in model.pairs())
    kernel = np.exp(-(of_x * u * u + of_both * u * v + of_y * v * v) / 2)

    def bond(t: int, tau: float) -> NDArray[np.float64]:
        level = float(model.log_bond(mpf(t), mpf(tau), mpf(0), mpf(0)))
        return np.outer(np.exp(level - float(span(a, mpf(tau))) * x), np.exp(-float(span(b, mpf(tau))) * y))

    basis = np.exp((forecast - parameters[-1]) / 2)
    going_on = np.zeros((nodes, nodes))
    for t in range(9, 0, -1):
        floating = sum(basis * bond(t, half / 2) - bond(t, half / 2 + 0.5) for half in range(2 * (10 - t)))
        value = np.maximum(going_on, floating - strike * sum(bond(t, tau) for tau in range(1, 11 - t)))
        mean = RectBivariateSpline(x, y, np.fft.irfft2(np.fft.rfft2(value) * kernel, value.shape), kx=5, ky=5)
        going_on = bond(t - 1, 1) * mean(float(exp(-a)) * x + mean_x, float(exp(-b)) * y + mean_y)
    return float(going_on[nodes // 2, nodes // 2])


def bermudans() -> Iterator[Row]:
    """With the change from a coarser grid."""
    for parameters in (
        [0.5, 0.01, 0.05, 0.012, -0.7, 0.03],
        [0.03, 0.006, 0.8, 0.015, 0.3, 0.01],
        [0.9, 0.012, 0.0, 0.009, -1.0, 0.02],
    ):
        forecast, strike = parameters[-1] + 0.004, parameters[-1] + 0.008
        coarse, fine = (bermudan(parameters, forecast, strike, nodes) for nodes in (243, 405))
        yield [*parameters, forecast, strike, fine, abs(fine - coarse)]


if __name__ == "__main__":
    write("g2_bonds", f"{PARAMETERS} t tau r y strike yield forward call integral_variance", bonds(), digits=200)
    write("g2_swaptions", f"{PARAMETERS} expiry years strike payer", swaptions(), digits=200)
    write("g2_bermudans", f"{PARAMETERS} forecast strike price change", bermudans(), digits=200)
