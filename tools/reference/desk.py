"""What `make desk` should print for the market that ships with it, and the answers of benches/trades.cpp.

All risk is by bumping and calibrating again.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from desk_quadrature import BOND_PRICE, Array, Swaps, callable_price, callable_spread, log_linear
from scipy.interpolate import RegularGridInterpolator
from table import write

MARKET = Path(__file__).parents[2] / "examples-c/market"
END, BASIS_POINT = 10, 1e-4
# As a share of a basis point: small enough for a central difference to be the derivative, yet above the grid's noise.
BUMP = 0.05


def read(name: str) -> Array:
    return np.array(np.genfromtxt(MARKET / f"{name}.csv", delimiter=","))


class Job:
    """`inputs` has each curve's zero rates, and the matrix's volatilities."""

    def __init__(self, curves: list[str]) -> None:
        matrix = read("swaptions")
        self.axes = (matrix[1:, 0], matrix[0, 1:])
        self.curves = curves
        self.times = {name: read(name)[1:, 0] for name in curves}
        self.inputs = {name: -np.log(read(name)[1:, 1]) / self.times[name] for name in curves}
        self.inputs["matrix"] = matrix[1:, 1:]
        self.strike = self.swaps(self.inputs).par_rate(1)

    def swaps(self, inputs: dict[str, Array]) -> Swaps:
        curves = [log_linear(self.times[name], inputs[name]) for name in self.curves]
        return Swaps(curves[0], curves[-1], END)

    def volatilities(self, inputs: dict[str, Array]) -> list[float]:
        surface = RegularGridInterpolator(self.axes, inputs["matrix"])
        return [float(surface((start, END - start))) for start in range(1, END)]

    def bermudan(self, inputs: dict[str, Array]) -> float:
        return self.swaps(inputs).bermudan(self.strike, self.volatilities(inputs))

    def risk(self, moves: dict[str, Array | float]) -> float:
        up, down = (
            self.bermudan({name: values + size * moves.get(name, 0) for name, values in self.inputs.items()})
            for size in (BUMP * BASIS_POINT, -BUMP * BASIS_POINT)
        )
        return (up - down) / (2 * BUMP)

    def figures(self) -> Iterator[tuple[str, float, float]]:
        """Each with its tolerance."""
        yield "strike", self.strike, 1e-11
        yield "bermudan", self.bermudan(self.inputs), 1e-8
        yield "delta", self.risk(dict.fromkeys(self.curves, 1.0)), 1e-8
        yield "vega", self.risk({"matrix": 1.0}), 1e-8
        discount = self.swaps(self.inputs).discount
        spread = callable_spread(discount)
        fall = callable_price(discount, spread - BASIS_POINT) - callable_price(discount, spread + BASIS_POINT)
        yield "oas", spread, 1e-8
        yield "duration", fall / (2 * BASIS_POINT * BOND_PRICE), 1e-4
        for start, sigma in enumerate(self.swaps(self.inputs).sigmas(self.volatilities(self.inputs)), 1):
            yield f"sigma {start}x{END - start}", sigma, 1e-8

    def risks(self) -> Iterator[tuple[str, float]]:
        """By each pillar, quote and cell that the job depends on."""
        for name, times in self.times.items():
            for time in times[times <= END]:
                yield f"{name} {time:g}", self.risk({name: 1.0 * (times == time)})
        swaps, quoted = self.swaps(self.inputs), np.array(self.volatilities(self.inputs))
        for start, move in enumerate(BUMP * BASIS_POINT * np.eye(END - 1), 1):
            rise = swaps.bermudan(self.strike, list(quoted + move)) - swaps.bermudan(self.strike, list(quoted - move))
            yield f"quote {start}x{END - start}", rise / (2 * BUMP)
        for row, column in np.ndindex(self.inputs["matrix"].shape):
            cell = np.zeros_like(self.inputs["matrix"])
            cell[row, column] = 1
            if any(self.volatilities({"matrix": cell})):
                yield f"cell {self.axes[0][row]:g}x{self.axes[1][column]:g}", self.risk({"matrix": cell})


def desk_rows() -> Iterator[tuple[int, str, str, float]]:
    for curves in (["discount", "forecast"], ["discount"]):
        job = Job(curves)
        for name, value, tolerance in [*job.figures(), *((name, risk, 1e-8) for name, risk in job.risks())]:
            yield len(curves), name, f"{value:.12f}", tolerance


def benchmark_rows() -> Iterator[tuple[str, str]]:
    """The market is that of benches/trades.hpp."""
    years = np.arange(1.0, 61)
    zero_rates = 0.034 - 0.012 * np.exp(-years / 6)
    discount, forecast = log_linear(years, zero_rates), log_linear(years, zero_rates + 0.002)
    for end in (10, 30):
        volatilities = [0.0055 + 0.003 * np.exp(-0.04 * start - 0.03 * (end - start)) for start in range(1, end)]
        swaps = Swaps(discount, forecast, end)
        strike = swaps.par_rate(1)
        yield f"bermudan {end}", f"{swaps.bermudan(strike, volatilities):.9f}"
        up, down = (
            Swaps(log_linear(years, zero_rates + move), log_linear(years, zero_rates + 0.002 + move), end).bermudan(
                strike, [volatility + move for volatility in volatilities]
            )
            for move in (BUMP * BASIS_POINT, -BUMP * BASIS_POINT)
        )
        yield f"delta and vega {end}", f"{(up - down) / (2 * BUMP):.9f}"
    yield "oas", f"{callable_spread(discount):.9f}"


if __name__ == "__main__":
    write("desk", "curves figure value tolerance", desk_rows())
    write("desk_benchmarks", "figure value", benchmark_rows())
