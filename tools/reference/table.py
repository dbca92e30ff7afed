"""What the table scripts share: precision, seeded inputs and the CSV writer."""

import random
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from mpmath import mp, mpf, nstr

FOLDER = Path(__file__).parents[2] / "tests/reference"


def short(x: float) -> float:
    """Few digits keep the tables small. The reference is computed at the double that they parse to."""
    return float(f"{x:.4g}")


def log_uniform(rng: random.Random, low: float, high: float) -> float:
    return short(low * (high / low) ** rng.random())


def uniform(rng: random.Random, low: float, high: float) -> float:
    return short(rng.uniform(low, high))


def with_condition(function: Callable[..., Sequence[mpf]], inputs: Sequence[float]) -> list[str]:
    """Each value, followed by the sum over the inputs x of |x df/dx|."""
    exact = [mpf(x) for x in inputs]
    bump = mpf(10) ** -30
    values = function(*exact)
    bumped = [function(*exact[:i], x * (1 + bump), *exact[i + 1 :]) for i, x in enumerate(exact)]
    cells = []
    for k, value in enumerate(values):
        cells += [text(value), nstr(sum(abs(other[k] - value) for other in bumped) / bump, 2)]
    return cells


def text(value: float | str | mpf) -> str:
    if isinstance(value, str):
        return value
    return repr(value) if isinstance(value, float | int) else str(nstr(value, 18, min_fixed=-4, max_fixed=6))


def write(name: str, header: str, rows: Iterable[Sequence[float | str | mpf]], digits: int = 50) -> None:
    mp.dps = digits
    lines = [header.replace(" ", ",")] + [",".join(map(text, row)) for row in rows]
    (FOLDER / f"{name}.csv").write_text("\n".join(lines) + "\n")
