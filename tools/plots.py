"""Draws the README's figures from the shared library's output."""

import sys
from ctypes import c_double, c_size_t

import matplotlib.pyplot as plt
import numpy as np
import QuantLib as ql
from header import ROOT
from library import EXACT, Library, doubles, simulation
from matplotlib.axes import Axes
from mpmath import exp, mp, mpf
from textbook import vasicek_coefficients

R, THETA = 0.03, 0.05


def draw_accuracy(axes: Axes, library: Library) -> None:
    mp.dps = 100
    sigma, tau = 0.01, 30.0
    kappas = np.logspace(-9, 1, 200)
    ours, theirs = [], []
    for kappa in map(float, kappas):
        log_a, b = vasicek_coefficients(mpf(kappa), mpf(THETA), mpf(sigma), mpf(tau))
        exact = exp(log_a - b * R)
        [price] = library.call("sr_vasicek_zcb", [doubles([kappa, THETA, sigma]), c_double(R), c_double(tau)], 1)
        ours.append(float(abs(price / exact - 1)))
        theirs.append(float(abs(ql.Vasicek(R, kappa, THETA, sigma).discountBond(0, tau, R) / exact - 1)))
    axes.loglog(kappas, theirs, ".", color="tab:orange", label=f"QuantLib {ql.__version__}")
    axes.loglog(kappas, ours, ".", color="tab:blue", label="shortrate")
    axes.set(title="Error of a 30-year Vasicek bond (σ 1%)", xlabel="κ", ylabel="relative to mpmath", ylim=(1e-18, 10))
    axes.legend()


def draw_paths(axes: Axes, library: Library) -> None:
    model, horizon, steps, paths = doubles([0.3, THETA, 0.1]), 10, 520, 12
    times = np.linspace(0, horizon, steps + 1)
    settings = simulation(42, paths, horizon, steps, EXACT)
    size = paths * len(times)
    rates = library.call("sr_cir_simulate", [model, c_double(R), settings], size, c_size_t(size))
    axes.plot(times, 100 * np.reshape(rates, (paths, -1)).T, color="tab:blue", linewidth=0.5, alpha=0.6)
    for p in (0.05, 0.5, 0.95):
        band = [library.call("sr_cir_quantile", [model, c_double(R), c_double(t), c_double(p)], 1) for t in times]
        axes.plot(times, 100 * np.array(band), color="black", linewidth=1.2)
    axes.set(title="Exact CIR paths, and the 5%, 50% and 95% quantiles", xlabel="years", ylabel="short rate, %")


def main() -> None:
    library = Library(sys.argv[1])
    figure, (left, right) = plt.subplots(1, 2, figsize=(11, 3.8), layout="constrained")
    draw_accuracy(left, library)
    draw_paths(right, library)
    figure.savefig(ROOT / "docs/plots.png", dpi=90)


if __name__ == "__main__":
    main()
