"""An insurer's whole set, with equity, property and prices beside Hull-White's rates: the C library against NumPy."""

import ctypes
import struct
import sys
import timeit
from ctypes import c_size_t
from functools import partial

import numpy as np
from library import EXACT, simulation
from numpy_paths import (
    DT,
    KAPPA,
    SIGMA,
    STEPS,
    TENORS,
    YEARS,
    Array,
    address,
    check,
    check_same_law,
    hull_white,
    loading,
    shared_terms,
)

PATHS, ROUNDS = 10_000, 5
TOTAL_RETURN, PRICE_INDEX = 0, 1
EQUITY_SIGMA, PROPERTY_SIGMA = 0.18, 0.1
INFLATION_KAPPA, INFLATION_THETA, INFLATION_SIGMA, INFLATION = 0.3, 0.02, 0.008, 0.03
# Of the short rate, equity, property and inflation.
CORRELATIONS = np.array([[1, -0.2, 0.1, 0.4], [-0.2, 1, 0.6, 0], [0.1, 0.6, 1, 0.2], [0.4, 0, 0.2, 1]])
EQUITY = 2 + len(TENORS)
COLUMNS = EQUITY + 4


def index(kind: int, sigma: float, kappa: float = 0, theta: float = 0, inflation: float = 0) -> bytes:
    return struct.pack("5d2P2I2P6I", sigma, 0, kappa, theta, inflation, *[0] * 7, kind, *[0] * 4)


def our_set(library: ctypes.CDLL, every: int, out: Array) -> None:
    prices = index(PRICE_INDEX, INFLATION_SIGMA, INFLATION_KAPPA, INFLATION_THETA, INFLATION)
    indices = np.frombuffer(index(TOTAL_RETURN, EQUITY_SIGMA) + index(TOTAL_RETURN, PROPERTY_SIGMA) + prices)
    arrays = (TENORS.ctypes.data, len(TENORS), indices.ctypes.data, 3, CORRELATIONS.ctypes.data, CORRELATIONS.size)
    economy, paths = struct.pack("d6P4I", 0, *arrays, *[0] * 4), simulation(1, PATHS, YEARS, STEPS, EXACT, every)
    length = c_size_t()
    check(library.sr_economy_workspace_len(economy, paths, ctypes.byref(length)))
    workspace = np.empty(length.value)
    buffers = (address(workspace), length, address(out), c_size_t(out.size))
    check(library.sr_hull_white_economy_scenarios(hull_white(), paths, None, economy, *buffers))


def step_factor() -> Array:
    """Of the exact step's covariance: the rate, its integral, equity, property, inflation and its integral."""
    nodes, weights = np.polynomial.legendre.leggauss(8)
    ages = 0.5 * DT * (1 + nodes)
    of_rate = SIGMA * np.array([np.exp(-KAPPA * ages), loading(KAPPA, ages)])
    of_prices = INFLATION_SIGMA * np.array([np.exp(-INFLATION_KAPPA * ages), loading(INFLATION_KAPPA, ages)])
    effects = np.vstack([of_rate, np.outer([EQUITY_SIGMA, PROPERTY_SIGMA], np.ones_like(ages)), of_prices])
    motions = [0, 0, 1, 2, 3, 3]
    covariance = (effects * 0.5 * DT * weights) @ effects.T * CORRELATIONS[np.ix_(motions, motions)]
    return np.asarray(np.linalg.cholesky(covariance), dtype=np.float64)


def numpy_set(every: int, out: Array) -> None:
    """In NumPy's best layout, which is by time, then column, then path; with its fastest generator, and in place."""
    shifts, known, levels, slopes = shared_terms()
    factor, step = step_factor(), np.array(DT)
    kept = np.exp(-np.array([[KAPPA], [INFLATION_KAPPA]]) * DT)
    spans = np.array([[loading(KAPPA, step)], [loading(INFLATION_KAPPA, step)]])
    drifts = -0.5 * np.array([[EQUITY_SIGMA], [PROPERTY_SIGMA]]) ** 2
    generator = np.random.Generator(np.random.SFC64(1))
    normals, shocks, state = np.zeros((3, 6, PATHS))
    rates, integrals, returns = state[::4], state[1::4], state[2:4]
    rates[1] = INFLATION - INFLATION_THETA
    for month in range(STEPS + 1):
        if month:
            generator.standard_normal(out=normals)
            integrals += spans * rates
            rates *= kept
            state += np.matmul(factor, normals, out=shocks)
        if month % every:
            continue
        record = out[month // every]
        log_cash = integrals[0] + known[month]
        np.add(rates[0], shifts[month], out=record[0])
        np.exp(-log_cash, out=record[1])
        np.multiply(slopes, rates[0], out=record[2:EQUITY])
        record[2:EQUITY] += levels[month]
        np.exp(returns + log_cash + drifts * month * DT, out=record[EQUITY : EQUITY + 2])
        np.add(rates[1], INFLATION_THETA, out=record[-2])
        np.exp(integrals[1] + INFLATION_THETA * month * DT, out=record[-1])


def comparable(records: Array) -> Array:
    """Logs of what is lognormal; then sums of pairs, whose variances hold the correlations."""
    records = records[:, 1:].copy()
    logs = [0, EQUITY - 1, EQUITY, EQUITY + 2]
    records[:, logs] = np.log(records[:, logs])
    scaled = (records - records.mean(-1, keepdims=True)) / records.std(-1, keepdims=True)
    return np.concatenate([records, scaled[:, [1, 1, -4]] + scaled[:, [-4, -2, -3]]], axis=1)


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    for name, every in {"month": 1, "year": 12}.items():
        records = STEPS // every + 1
        ours, theirs = np.zeros((PATHS, records, COLUMNS)), np.zeros((records, COLUMNS, PATHS))
        sides = [partial(our_set, library, every, ours), partial(numpy_set, every, theirs)]
        we, they = np.min([[timeit.timeit(side, number=1) for side in sides] for _ in range(ROUNDS)], axis=0)
        work = f"an economy's set, a record a {name}"
        print(f"{work:36} {1e3 * we:10.1f} ms  {'NumPy ' + np.__version__:28} {1e3 * they:11.1f} ms {they / we:7.2f}x")
        checked = [1, records // 3, records - 1]
        check_same_law(comparable(np.moveaxis(ours, 0, -1)[checked]), comparable(theirs[checked]))


if __name__ == "__main__":
    main()
