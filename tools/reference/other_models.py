"""Writes reference bond prices for BDFS, Dothan and CKLS, each by a method that the library does not use."""

from collections.abc import Iterator

import numpy as np
from mpmath import exp, mpf, odefun
from scipy.linalg import expm
from table import write


def bdfs_rows() -> Iterator[list[float | mpf]]:
    """The Riccati system from the model's covariance matrix, by mpmath's Taylor series method."""
    for case in [
        (0.4, -0.5, 1.1, 0.0002, 0.01, 0.1, 0.05, 0.005),
        (0.15, 2.0, 0.8, 0.0004, 0.05, 0.6, 0.03, 0.02),
        (3.0, 0.3, 0.3, 0.001, 0.2, 0.0, 0.05, 0.002),
    ]:

        def slope(_: mpf, y: list[mpf], case: tuple[float, ...] = case) -> list[mpf]:
            alpha, rho, k, omega, lam, beta, nu, eta = map(mpf, case)
            _, on_r, on_v, on_m = y
            variance = (1 + rho**2 * lam**2) * on_r**2 + 2 * rho * lam**2 * on_r * on_v + lam**2 * on_v**2
            constant = k * omega * on_v + beta * nu * on_m + eta**2 * on_m**2 / 2
            return [constant, -1 - alpha * on_r, variance / 2 - k * on_v, alpha * on_r - beta * on_m]

        solution, state = odefun(slope, 0, [0, 0, 0, 0]), [1, 0.03, 0.0003, 0.045]
        for tau in [0.01, 1.0, 7.0, 30.0]:
            y = solution(tau)
            log_price, change = (sum(a * b for a, b in zip(terms, state, strict=True)) for terms in (y, slope(0, y)))
            yield [*case, *state[1:], tau, exp(log_price), -change]


def spectral_price(kappa: float, theta: float, sigma: float, gamma: float, r: float, tau: float, n: int) -> float:
    """Chebyshev collocation in z = 1/(1 + rate/r) up to a rate of 10,000 r, and exact in time."""
    x = np.cos(np.pi * np.arange(n + 1) / n)
    weights = np.r_[0.5, np.ones(n - 1), 0.5] * (-1.0) ** np.arange(n + 1)
    d = weights[None, :] / weights[:, None] / (x[:, None] - x[None, :] + np.eye(n + 1))
    d -= np.diag(d.sum(axis=1))
    lowest = 1e-4
    z = lowest + (1 - lowest) * (1 + x) / 2
    rate = np.maximum(r * (1 / z - 1), 0)
    by_rate = (-(z**2) / r * 2 / (1 - lowest))[:, None] * d
    operator = (
        (kappa * (theta - rate))[:, None] * by_rate
        + (sigma**2 * rate ** (2 * gamma) / 2)[:, None] * (by_rate @ by_rate)
        - np.diag(rate)
    )
    values = np.r_[expm(tau * operator[:-1, :-1]) @ np.ones(n), 0]
    barycentric = weights / (0.5 - z)
    return float(barycentric @ values / barycentric.sum())


def ckls_rows() -> Iterator[list[float]]:
    """Dothan is the case gamma = 1, theta = 0, kappa = -a."""
    models = [
        (0.26, 0.079, 1.3, 1.5),
        (0.6, 0.07, 0.8, 1.5),
        (0.3, 0.05, 0.2, 1.0),
        (0.0, 0.0, 0.3, 1.0),
        (-0.03, 0.0, 0.15, 1.0),
    ]
    for model in models:
        for r, tau in [(0.05, 1.0), (0.02, 5.0), (0.09, 10.0), (0.05, 30.0)]:
            coarse, fine = (spectral_price(*model, r, tau, n) for n in (240, 320))
            yield [*model, r, tau, fine, abs(fine - coarse)]


if __name__ == "__main__":
    write("bdfs", "alpha rho k omega lambda beta nu eta r v m tau price forward", bdfs_rows(), digits=25)
    write("ckls", "kappa theta sigma gamma r tau price uncertainty", ckls_rows())
