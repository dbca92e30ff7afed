"""Fits all three models to every rolling window of a rate file, and compares some with SciPy's constrained optimum.

It fails if a window is refused, or if SciPy finds a better point. Run it with PYTHONPATH=tools/reference.
"""

import argparse
import ctypes
import struct
import sys
from collections import Counter
from ctypes import c_double, c_size_t
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from constrained import Array, Point, Sample, log_likelihood, optimum
from library import doubles

UNITS = {"decimal": 1, "percent": 2}
CLOCKS = {"calendar": 0, "trading": 1}
EDGES = {"kappa": 1, "theta": 2, "gamma": 32}
# sr_series_options, sr_series, sr_fit_options and sr_flagged_fit.
SERIES_OPTIONS, SERIES, FIT_OPTIONS, FLAGGED_FIT = "PNII", "=3Q4I", "=2I6d8I", "=11d2Q2I8I"
# In log-likelihood.
TOLERANCE = 1e-5


@dataclass
class Tally:
    windows: int = 0
    flags: Counter[str] = field(default_factory=Counter)
    refusals: Counter[int] = field(default_factory=Counter)
    # By how much SciPy's log-likelihood exceeds that of the library's point.
    shortfalls: list[float] = field(default_factory=list)

    def misses(self) -> int:
        return sum(not shortfall <= TOLERANCE for shortfall in self.shortfalls)

    def __str__(self) -> str:
        text = f"{self.windows} windows, {self.refusals.total()} refused {dict(self.refusals)}, {dict(self.flags)}"
        if self.shortfalls:
            text += f"\n    of {len(self.shortfalls)} compared, {self.misses()} fall short of SciPy;"
            text += f" SciPy less the library is {min(self.shortfalls):.1e} to {max(self.shortfalls):.1e}"
        return text


def read(library: ctypes.CDLL, path: Path, column: str, unit: str) -> tuple[Array, Array]:
    """The times and the rates."""
    data, name = path.read_bytes(), ctypes.create_string_buffer(column.encode())
    room = len(data) // 4 + 1
    times, rates = (c_double * room)(), (c_double * room)()
    options = struct.pack(SERIES_OPTIONS, ctypes.addressof(name), len(name.value), 0, 0)
    series = ctypes.create_string_buffer(struct.calcsize(SERIES))
    inputs = [data, c_size_t(len(data)), UNITS[unit], options]
    status = library.sr_series_read(*inputs, times, c_size_t(room), rates, c_size_t(room), series)
    if status:
        library.sr_status_message.restype = ctypes.c_char_p
        raise SystemExit(f"{path}: {library.sr_status_message(status).decode()}")
    n = struct.unpack(SERIES, series.raw)[0]
    return np.array(times[:n]), np.array(rates[:n])


def fit(library: ctypes.CDLL, model: str, times: Array, rates: Array, clock: str, tally: Tally) -> Point | None:
    """By the model's likelihood."""
    history = [doubles(rates.tolist()), doubles(times.tolist()), c_size_t(len(rates)), c_double(0)]
    settings = [0] if model == "vasicek" else [c_double(0), 0]
    options = struct.pack(FIT_OPTIONS, 0, CLOCKS[clock], *[0] * 14)
    out = ctypes.create_string_buffer(struct.calcsize(FLAGGED_FIT))
    status = getattr(library, f"sr_{model}_fit_with")(*history, *settings, options, out)
    tally.windows += 1
    if status:
        tally.refusals[status] += 1
        return None
    fields = struct.unpack(FLAGGED_FIT, out.raw)
    kappa, theta, sigma, gamma = fields[:4]
    on_bound, trending = fields[15:17]
    tally.flags.update(f"{name} on an edge" for name, bit in EDGES.items() if on_bound & bit)
    tally.flags.update(["trending"] * trending)
    return kappa, kappa * theta, sigma, gamma


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", help="the shared library")
    parser.add_argument("file", type=Path)
    parser.add_argument("--column", default="", help="its heading, if the file has several")
    parser.add_argument("--unit", choices=UNITS, default="percent")
    parser.add_argument("--clock", choices=CLOCKS, default="calendar")
    parser.add_argument("--years", type=float, default=5, help="the length of a window")
    parser.add_argument("--stride", type=int, default=1, help="rates from one window's start to the next")
    parser.add_argument("--compare", type=float, default=0.25, help="years between comparisons; inf for the first only")
    parser.add_argument("--lift", type=float, default=0.001, help="the lowest rate, once a window at 0 is shifted")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    library = ctypes.CDLL(arguments.library)
    all_times, all_rates = read(library, arguments.file, arguments.column, arguments.unit)
    firsts = np.flatnonzero(all_times + arguments.years <= all_times[-1])[:: arguments.stride]
    if not len(firsts):
        raise SystemExit("the file is shorter than one window")
    tallies = {model: Tally() for model in ("vasicek", "cir", "ckls")}
    next_comparison = 0.0
    for first in firsts:
        window = slice(first, np.searchsorted(all_times, all_times[first] + arguments.years, side="right"))
        times, rates = all_times[window], all_rates[window]
        steps = np.diff(times)
        if arguments.clock == "trading":
            steps = np.full_like(steps, steps.mean())
        shift = 0 if rates.min() > 0 else arguments.lift - rates.min()
        compares = times[0] >= next_comparison
        if compares:
            next_comparison += arguments.compare
        for model, tally in tallies.items():
            sample = Sample(rates if model == "vasicek" else rates + shift, steps)
            point = fit(library, model, times, sample.rates, arguments.clock, tally)
            if point and compares:
                tally.shortfalls.append(optimum(model, sample)[0] - log_likelihood(model, sample, point))
    for model, tally in tallies.items():
        print(f"{model}: {tally}")
    sys.exit(any(tally.refusals or tally.misses() for tally in tallies.values()))


if __name__ == "__main__":
    main()
