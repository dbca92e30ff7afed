"""The desk's job by quadrature on one fine grid, with none of the library's methods.

The state z is a Gaussian martingale of variance zeta(t), the integral of (sigma exp(kappa t))^2. Over the numeraire,
1 paid at T is worth P(T) exp(-H z - H^2 zeta / 2), where H is (1 - exp(-kappa T)) / kappa, less any constant.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.signal import fftconvolve
from scipy.special import ndtr

Array = NDArray[np.float64]
Curve = Callable[[Array], Array]

KAPPA = 0.03
NODES_A_SIDE, DEVIATIONS = 40_000, 9
BOND_YEARS, FIRST_CALL, COUPON, BOND_SIGMA, BOND_PRICE = 30, 5, 4, 0.008, 95


def log_linear(times: Array, zero_rates: Array) -> Curve:
    """For times up to the last pillar."""
    return lambda t: np.exp(-np.interp(t, [0, *times], [0, *(times * zero_rates)]))


def unit_variance(t: Array) -> Array:
    """zeta for a sigma of 1."""
    return np.expm1(2 * KAPPA * t) / (2 * KAPPA)


@dataclass
class Flows:
    """Payments, by their present values."""

    times: Array
    values: Array

    def loadings(self) -> Array:
        # Centred on the middle of the longest trade, which keeps the values on the grid's edges small.
        return np.array((np.exp(-KAPPA * BOND_YEARS / 2) - np.exp(-KAPPA * self.times)) / KAPPA)

    def deflated(self, z: Array, zeta: float) -> Array:
        terms = zip(self.values, self.loadings(), strict=True)
        return np.array(sum(value * np.exp(-h * z - h * h * zeta / 2) for value, h in terms))

    def european(self, zeta: float) -> float:
        """For flows that are worth having above one z."""
        deviation = np.sqrt(zeta)
        edge = brentq(lambda z: self.deflated(z, zeta), -10 * deviation, 10 * deviation, xtol=1e-16)
        return float(self.values @ ndtr(-edge / deviation - self.loadings() * deviation))


def best_exercise(choices: list[Flows], zetas: Array) -> float:
    """The right to take one of the choices, each when the variance is its zeta."""
    step = DEVIATIONS * np.sqrt(zetas[-1]) / NODES_A_SIDE
    z = step * np.arange(-NODES_A_SIDE, NODES_A_SIDE + 1)
    value = np.zeros_like(z)
    for flows, zeta, gap in reversed(list(zip(choices, zetas, np.diff(zetas, prepend=0), strict=True))):
        kernel = np.exp(-z * z / (2 * gap))
        value = fftconvolve(np.maximum(value, flows.deflated(z, zeta)), kernel / kernel.sum(), mode="same")
    return float(value[NODES_A_SIDE])


@dataclass
class Swaps:
    """From each whole year to `end`, paying fixed yearly and receiving the forecast rate half-yearly."""

    discount: Curve
    forecast: Curve
    end: int

    def payer(self, start: int, strike: float) -> Flows:
        times = np.arange(start, self.end + 0.25, 0.5)
        discounts, forecasts = self.discount(times), self.forecast(times)
        values = np.zeros_like(times)
        # A floating coupon is 1 and the basis at its start, less 1 at its end.
        values[:-1] += forecasts[:-1] / forecasts[1:] * discounts[1:]
        values[1:] -= discounts[1:]
        values[2::2] -= strike * discounts[2::2]
        return Flows(times, values)

    def annuity(self, start: int) -> float:
        return float(self.discount(np.arange(start + 1.0, self.end + 1)).sum())

    def par_rate(self, start: int) -> float:
        return float(self.payer(start, 0).values.sum()) / self.annuity(start)

    def implied_zeta(self, start: int, volatility: float) -> float:
        price = self.annuity(start) * volatility * np.sqrt(start / (2 * np.pi))
        flows = self.payer(start, self.par_rate(start))
        return float(brentq(lambda zeta: flows.european(zeta) - price, 1e-7, 0.05, xtol=1e-18))

    def zetas(self, volatilities: list[float]) -> Array:
        return np.array([self.implied_zeta(start, value) for start, value in enumerate(volatilities, 1)])

    def sigmas(self, volatilities: list[float]) -> Array:
        gaps = np.diff(self.zetas(volatilities), prepend=0)
        return np.array(np.sqrt(gaps / np.diff(unit_variance(np.arange(float(self.end))))))

    def bermudan(self, strike: float, volatilities: list[float]) -> float:
        return best_exercise([self.payer(start, strike) for start in range(1, self.end)], self.zetas(volatilities))


def callable_price(discount: Curve, spread: float) -> float:
    years = np.arange(1.0, BOND_YEARS + 1)
    discounts = discount(years) * np.exp(-spread * years)
    payments = (COUPON + 100 * (years == BOND_YEARS)) * discounts
    calls = [
        Flows(years[year - 1 :], np.array([-100 * discounts[year - 1], *payments[year:]]))
        for year in range(FIRST_CALL, BOND_YEARS)
    ]
    return float(payments.sum()) - best_exercise(calls, BOND_SIGMA**2 * unit_variance(years[FIRST_CALL - 1 : -1]))


def callable_spread(discount: Curve) -> float:
    return float(brentq(lambda spread: callable_price(discount, spread) - BOND_PRICE, -0.02, 0.03, xtol=1e-12))
