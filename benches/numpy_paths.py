"""An insurer's Hull-White scenarios, and exact CIR paths: the C library against plain NumPy."""

import ctypes
import struct
import sys
import timeit
from collections.abc import Callable
from ctypes import c_double, c_size_t, c_void_p
from functools import partial

import numpy as np
from library import EXACT, simulation
from numpy.typing import NDArray

Array = NDArray[np.float64]
SMOOTH_EXACT, LOG_LINEAR_DISCOUNT = 3, 1
PATHS, STEPS, YEARS = 2048, 1200, 100.0
DT = YEARS / STEPS
TENORS = np.array([1.0, 2, 3, 5, 7, 10, 15, 20, 25, 30])
PILLARS = np.arange(1.0, 151)
ZERO_RATES = 0.034 - 0.012 * np.exp(-PILLARS / 9)
KAPPA, SIGMA = 0.05, 0.008
START = 0.03
ROUNDS = 15


def address(array: Array) -> c_void_p:
    return array.ctypes.data_as(c_void_p)


def check(status: int) -> None:
    if status:
        raise SystemExit(f"the library returned {status}")


def hull_white() -> bytes:
    curve = (PILLARS.ctypes.data, ZERO_RATES.ctypes.data, len(PILLARS), LOG_LINEAR_DISCOUNT)
    return struct.pack("2d2P2I", KAPPA, SIGMA, *curve)


def our_scenarios(library: ctypes.CDLL, out: Array) -> None:
    model, paths = hull_white(), simulation(1, PATHS, YEARS, STEPS, EXACT)
    tenors = (address(TENORS), c_size_t(len(TENORS)))
    check(library.sr_hull_white_scenarios(model, paths, None, *tenors, c_double(0), address(out), c_size_t(out.size)))


def loading(kappa: float, span: Array) -> Array:
    return -np.expm1(-kappa * span) / kappa


def integral_variance(span: Array) -> Array:
    return (SIGMA / KAPPA) ** 2 * (span - 2 * loading(KAPPA, span) + loading(2 * KAPPA, span))


def shared_terms() -> tuple[Array, Array, Array, Array]:
    """For each month the rate's shift and its integral; and the zero rates' levels and slopes in the state."""
    times = np.linspace(0, YEARS, STEPS + 1)
    knots, integrals = np.append(0, PILLARS), np.append(0, PILLARS * ZERO_RATES)
    forwards = (np.diff(integrals) / np.diff(knots))[np.searchsorted(PILLARS, times + 1e-9)]
    shifts = forwards + 0.5 * (SIGMA * loading(KAPPA, times)) ** 2
    known = np.interp(times, knots, integrals) + 0.5 * integral_variance(times)
    ends = times[:, None] + TENORS
    later = np.interp(ends, knots, integrals) + 0.5 * (integral_variance(ends) - integral_variance(TENORS))
    levels = ((later - known[:, None]) / TENORS)[:, :, None]
    return shifts, known, levels, (loading(KAPPA, TENORS) / TENORS)[:, None]


def numpy_scenarios(out: Array) -> None:
    """In NumPy's best layout, which is by time, then column, then path; with its fastest generator."""
    shifts, known, levels, slopes = shared_terms()
    step = np.array(DT)
    kept, span = np.exp(-KAPPA * DT), loading(KAPPA, step)
    spread = SIGMA * np.sqrt(loading(2 * KAPPA, step))
    shared = 0.5 * (SIGMA * span) ** 2 / spread
    own = np.sqrt(integral_variance(step) - shared**2)

    generator = np.random.Generator(np.random.SFC64(1))
    state, integral = np.zeros(PATHS), np.zeros(PATHS)
    for index, record in enumerate(out):
        if index:
            first, second = generator.standard_normal((2, PATHS))
            integral += span * state + shared * first + own * second
            state = kept * state + spread * first
        np.add(state, shifts[index], out=record[0])
        np.exp(-known[index] - integral, out=record[1])
        np.multiply(slopes, state, out=record[2:])
        record[2:] += levels[index]


def our_cir(library: ctypes.CDLL, parameters: tuple[float, float, float], out: Array) -> None:
    model, paths = struct.pack("3d", *parameters), simulation(1, PATHS, YEARS, STEPS, SMOOTH_EXACT)
    check(library.sr_cir_simulate(model, c_double(START), paths, address(out), c_size_t(out.size)))


def numpy_cir(parameters: tuple[float, float, float], out: Array) -> None:
    kappa, theta, sigma = parameters
    scale = 0.25 * sigma**2 * float(loading(kappa, np.array(DT)))
    freedom, per_rate = 4 * kappa * theta / sigma**2, np.exp(-kappa * DT) / scale
    generator = np.random.Generator(np.random.SFC64(1))
    out[0] = START
    for step in range(STEPS):
        np.multiply(generator.noncentral_chisquare(freedom, out[step] * per_rate), scale, out=out[step + 1])


def compare(work: str, ours: Callable[[], None], peer: Callable[[], None]) -> None:
    """In turn, keeping each side's best."""
    rounds = [(timeit.timeit(ours, number=1), timeit.timeit(peer, number=1)) for _ in range(ROUNDS)]
    we, they = 1e9 * np.min(rounds, axis=0) / (PATHS * STEPS)
    print(f"{work:36} {we:10.2f} ns  {'NumPy ' + np.__version__:28} {they:11.2f} ns {they / we:7.2f}x")


def check_same_law(ours: Array, theirs: Array) -> None:
    """The means and the variances over the last axis agree to five standard errors."""
    for first, second in [(ours, theirs), [(side - side.mean(-1, keepdims=True)) ** 2 for side in (ours, theirs)]]:
        error = np.sqrt((first.var(-1) + second.var(-1)) / first.shape[-1])
        if not np.all(np.abs(first.mean(-1) - second.mean(-1)) <= 5 * error):
            raise SystemExit("the answers differ from NumPy's")


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    # Months that do not fall on a pillar, where the short rate jumps.
    months = [1, 65, 365, STEPS - 1]
    ours, theirs = np.empty((PATHS, STEPS + 1, 2 + len(TENORS))), np.empty((STEPS + 1, 2 + len(TENORS), PATHS))
    compare(
        "Hull-White scenario step, 10 tenors", partial(our_scenarios, library, ours), partial(numpy_scenarios, theirs)
    )
    ours, theirs = np.moveaxis(ours, 0, -1)[months], theirs[months]
    for side in ours, theirs:
        side[:, 1] = np.log(side[:, 1])
    check_same_law(ours, theirs)

    ours, theirs = np.empty((PATHS, STEPS + 1)), np.empty((STEPS + 1, PATHS))
    for name, parameters in {"3.2 degrees": (0.2, 0.04, 0.1), "0.16 degrees": (0.1, 0.1, 0.5)}.items():
        compare(
            f"exact CIR step, {name}",
            partial(our_cir, library, parameters, ours),
            partial(numpy_cir, parameters, theirs),
        )
        check_same_law(ours.T[months], theirs[months])


if __name__ == "__main__":
    main()
