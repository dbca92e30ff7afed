"""Writes SciPy's best fits to some invented yield curves."""

import numpy as np
from mpmath import mpf
from numpy.typing import NDArray
from scipy import optimize
from table import write
from textbook import COEFFICIENTS

Array = NDArray[np.float64]
TAUS = [0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 20.0, 30.0]
CURVES = [
    [0.011, 0.013, 0.016, 0.021, 0.025, 0.030, 0.033, 0.036, 0.040, 0.0405],
    [0.052, 0.053, 0.050, 0.045, 0.042, 0.040, 0.0405, 0.041, 0.044, 0.042],
    [0.030, 0.033, 0.037, 0.039, 0.038, 0.035, 0.033, 0.031, 0.028, 0.026],
    [-0.006, -0.006, -0.0058, -0.005, -0.004, -0.002, 0.0, 0.002, 0.006, 0.005],
]
BOUNDS = {"vasicek": ([1e-6, -1, 0, -1], [50, 1, 1, 1]), "cir": ([1e-6, 0, 0, 0], [50, 1, 5, 1])}


def best_of_50(model: str, taus: list[float], quotes: list[float]) -> float:
    """The least root mean square error. The yields come from mpmath, so that rounding cannot flatter a fit."""

    def residuals(x: Array) -> list[float]:
        pairs = (COEFFICIENTS[model](mpf(x[0]), mpf(x[1]), mpf(x[2] if x[2] > 1e-12 else 0), mpf(tau)) for tau in taus)
        return [
            float((b * x[3] - log_a) / tau) - quote for (log_a, b), tau, quote in zip(pairs, taus, quotes, strict=True)
        ]

    rng, costs = np.random.default_rng(1), []
    for _ in range(50):
        start = [
            10 ** rng.uniform(-2.5, 1),
            rng.uniform(0.001, 0.1),
            10 ** rng.uniform(-2.5, -0.3),
            rng.uniform(0.001, 0.06),
        ]
        costs.append(
            optimize.least_squares(
                residuals, start, bounds=BOUNDS[model], x_scale="jac", ftol=1e-12, xtol=1e-12, gtol=1e-15, max_nfev=300
            ).cost
        )
    return float(np.sqrt(2 * min(costs) / len(taus)))


if __name__ == "__main__":
    rows = ([*quotes, *(best_of_50(model, TAUS, quotes) for model in BOUNDS)] for quotes in CURVES)
    write("calibrations", " ".join([*(f"{tau:g}" for tau in TAUS), *BOUNDS]), rows)
