"""CIR maximum likelihood on the T-bill series: the C library against SciPy's optimisers, from the same start."""

import ctypes
import sys
import timeit
from collections.abc import Callable
from functools import partial

import numpy as np
from estimation import TBILL, cir_log_likelihood
from scipy import optimize

RATES = np.loadtxt(TBILL, delimiter=",", skiprows=1, usecols=1) / 100
MAXIMUM_LIKELIHOOD, WEIGHTED_LEAST_SQUARES = 0, 1
# sr_fit begins with kappa, theta and sigma, and its eleventh double is the objective.
FIT_DOUBLES, OBJECTIVE = 14, 10


def ours(library: ctypes.CDLL, method: int) -> list[float]:
    fit = (ctypes.c_double * FIT_DOUBLES)()
    rates, zero = RATES.ctypes.data_as(ctypes.c_void_p), ctypes.c_double(0)
    if library.sr_cir_fit(rates, None, ctypes.c_size_t(len(RATES)), ctypes.c_double(0.25), zero, method, fit):
        raise SystemExit("sr_cir_fit failed")
    return list(fit)


def theirs(start: list[float], method: str) -> float:
    return -float(
        optimize.minimize(lambda logs: -cir_log_likelihood(np.exp(logs), RATES, 0.25), np.log(start), method=method).fun
    )


def nanoseconds(work: Callable[[], object]) -> float:
    return 1e9 * min(timeit.repeat(work, number=1, repeat=15))


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    start, best = ours(library, WEIGHTED_LEAST_SQUARES)[:3], ours(library, MAXIMUM_LIKELIHOOD)[OBJECTIVE]
    for method in ("Nelder-Mead", "L-BFGS-B"):
        if abs(theirs(start, method) - best) > 1e-5:
            raise SystemExit(f"the answers differ from {method}'s")
        we, they = nanoseconds(partial(ours, library, MAXIMUM_LIKELIHOOD)), nanoseconds(partial(theirs, start, method))
        work = f"CIR maximum likelihood, {len(RATES)} rates"
        print(f"{work:36} {we:10.2f} ns  {'SciPy ' + method:28} {they:11.2f} ns {they / we:7.2f}x")


if __name__ == "__main__":
    main()
