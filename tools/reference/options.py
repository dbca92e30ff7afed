"""Writes the reference tables for options on zeros and on the rate, and for their derivatives."""

import random
from collections.abc import Callable, Iterator
from functools import partial

from chi_squared import density_and_lower
from mpmath import diff, exp, log, mpf, ncdf, npdf, quad, sqrt
from table import log_uniform, short, uniform, write
from textbook import COEFFICIENTS, cir_variance, vasicek_variance

Row = list[float | mpf]


def price(model: str, kappa: mpf, theta: mpf, sigma: mpf, r: mpf, tau: mpf) -> mpf:
    log_a, b = COEFFICIENTS[model](kappa, theta, sigma, tau)
    return exp(log_a - b * r)


def call(model: str, strike: mpf, expiry: mpf, maturity: mpf, kappa: mpf, theta: mpf, sigma: mpf, r: mpf) -> mpf:
    """Jamshidian's (1989) formula, and that of Cox, Ingersoll and Ross (1985)."""
    bond, paid = price(model, kappa, theta, sigma, r, maturity), strike * price(model, kappa, theta, sigma, r, expiry)
    log_a, b = COEFFICIENTS[model](kappa, theta, sigma, maturity - expiry)
    if model == "vasicek":
        v = b * sqrt(vasicek_variance(kappa, theta, sigma, r, expiry))
        d = log(bond / paid) / v + v / 2
        return bond * ncdf(d) - paid * ncdf(d - v)
    h = sqrt(kappa**2 + 2 * sigma**2)
    rho, psi = 2 * h / (sigma**2 * (exp(h * expiry) - 1)), (kappa + h) / sigma**2

    def lower(rate: mpf) -> mpf:
        shift = rho**2 * r * exp(h * expiry) / rate
        return density_and_lower(2 * kappa * theta / sigma**2, shift, rate * (log_a - log(strike)) / b)[1]

    return bond * lower(rho + psi + b) - paid * lower(rho + psi)


def cases(model: str, count: int, least_sigma: float) -> Iterator[tuple[float, ...]]:
    rng = random.Random(f"{model} {count}")
    for index in range(count):
        sign = -1 if index % 10 == 0 else 1
        kappa = sign * log_uniform(rng, 1e-9 if index % 3 == 0 else 0.01, 20 if sign > 0 else 0.1)
        sigma = log_uniform(rng, least_sigma if index % 4 == 0 else 0.003, 1 if model == "cir" else 0.03)
        theta, r = sign * uniform(rng, 0.001, 0.1), uniform(rng, 0.001 if model == "cir" else -0.02, 0.12)
        expiry = log_uniform(rng, 0.003, 15)
        maturity = short(expiry + log_uniform(rng, 0.05, 15))
        exact = mpf(kappa), mpf(theta), mpf(sigma), mpf(r)
        variance = (cir_variance if model == "cir" else vasicek_variance)(*exact, mpf(expiry))
        v = COEFFICIENTS[model](*exact[:3], mpf(maturity) - expiry)[1] * sqrt(variance)
        forward = price(model, *exact, mpf(maturity)) / price(model, *exact, mpf(expiry))
        yield float(forward * exp(min(v, 0.5) * rng.gauss(0, 1.5))), expiry, maturity, kappa, theta, sigma, r


def derivatives(function: Callable[..., mpf], point: list[mpf]) -> list[mpf]:
    """The value, delta, gamma, and the derivatives by kappa, theta and sigma, by central differences."""
    bump, middle = mpf(10) ** -24, function(*point)
    sides = [[function(*point[:i], x + sign * bump, *point[i + 1 :]) for sign in (1, -1)] for i, x in enumerate(point)]
    slopes = [(up - down) / (2 * bump) for up, down in sides]
    return [middle, slopes[3], (sum(sides[3]) - 2 * middle) / bump**2, *slopes[:3]]


def option_rows(model: str) -> Iterator[Row]:
    for case in cases(model, 1500, 1e-10):
        yield [*case, call(model, *map(mpf, case))]


def sensitivity_rows(model: str) -> Iterator[Row]:
    for case in cases(model, 300, 1e-7):
        terms, point = [mpf(x) for x in case[:3]], [mpf(x) for x in case[3:]]
        bond = partial(price, model, tau=terms[2])
        yield [*case, *derivatives(partial(call, model, *terms), point), *derivatives(bond, point)]


def rate_call(model: str, strike: mpf, expiry: mpf, kappa: mpf, theta: mpf, sigma: mpf, r: mpf) -> mpf:
    """The payoff integrated against the density under the forward measure."""
    discount = partial(price, model, kappa, theta, sigma, r)
    forward = -diff(lambda t: log(discount(t)), expiry)
    if model == "vasicek":
        spread = sqrt(vasicek_variance(kappa, theta, sigma, r, expiry))
        return discount(expiry) * quad(
            lambda x: (x - strike) * npdf(x, forward, spread), [strike, strike + 20 * spread]
        )
    h = sqrt(kappa**2 + 2 * sigma**2)
    rho = 2 * h / (sigma**2 * (exp(h * expiry) - 1))
    rate = rho + (kappa + h) / sigma**2
    shape, shift = 2 * kappa * theta / sigma**2, rho**2 * r * exp(h * expiry) / rate
    put = quad(lambda x: density_and_lower(shape, shift, rate * x)[1], [0, strike / 2, strike])
    return discount(expiry) * (put + forward - strike)


def rate_rows(model: str) -> Iterator[Row]:
    rng = random.Random(model)
    for _ in range(20):
        sigma = log_uniform(rng, 0.04, 0.6) / (1 if model == "cir" else 5)
        case = (uniform(rng, 0.02, 0.06), uniform(rng, 0.5, 8), log_uniform(rng, 0.05, 2), 0.05, sigma, 0.03)
        yield [*case, rate_call(model, *map(mpf, case))]


def main() -> None:
    terms, names = "strike expiry maturity kappa theta sigma r", "price delta gamma by_kappa by_theta by_sigma".split()
    columns = " ".join(f"{of}_{name}" for of in ("call", "bond") for name in names)
    for model in COEFFICIENTS:
        write(f"{model}_options", f"{terms} call", option_rows(model), digits=90)
        write(f"{model}_sensitivities", f"{terms} {columns}", sensitivity_rows(model), digits=130)
        write(f"{model}_rate_options", "strike expiry kappa theta sigma r call", rate_rows(model), digits=22)


if __name__ == "__main__":
    main()
