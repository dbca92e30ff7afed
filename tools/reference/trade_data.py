"""A trade and its market as plain data, as in docs/trades.md. Times are days from today, on an Actual/365 clock."""

from dataclasses import dataclass
from enum import IntEnum

YEAR = 365


class Index(IntEnum):
    FIXED = 0
    TERM = 1
    OVERNIGHT = 2


class Payoff(IntEnum):
    COUPONS = 0
    CAP = 1
    FLOOR = 2
    FUTURE = 3


class Kind(IntEnum):
    BUY = 0
    SELL = 1
    ISSUER_CALL = 2
    HOLDER_PUT = 3


class Broken(IntEnum):
    CLEAN = 0
    DIRTY = 1
    EXCLUDED = 2


@dataclass
class Period:
    start: int
    end: int
    payment: int
    fraction: float
    notional: float
    rate: float = 0
    gearing: float = 0
    strike: float = 0
    principal: float = 0
    fixing_lag: int = 0
    index_start: int = 0
    index_end: int = 0
    index_fraction: float = 0
    is_fixed: int = 0
    fixing: float = 0
    growth: float = 0
    accrued_fraction: float = 0

    def index(self) -> tuple[int, int, float]:
        if self.index_fraction == 0:
            return self.start, self.end, self.fraction
        return self.index_start, self.index_end, self.index_fraction


@dataclass
class Leg:
    sign: int
    index: Index
    periods: list[Period]
    payoff: Payoff = Payoff.COUPONS
    is_on_discount_curve: bool = False

    def unpaid(self) -> list[Period]:
        return [period for period in self.periods if period.payment > 0]

    def is_known(self, period: Period) -> bool:
        return self.index == Index.FIXED or period.is_fixed == 1


@dataclass
class Right:
    kind: Kind
    start: int
    end: int
    notice: int = 0
    strike: float = 0
    fee: float = 0
    broken: Broken = Broken.CLEAN


@dataclass
class Market:
    """Each σ holds up to its day, and the last for ever. With one curve, `forecast_rates` is None."""

    kappa: float
    sigma_days: list[int]
    sigmas: list[float]
    is_log_linear: bool
    pillars: list[int]
    discount_rates: list[float]
    forecast_rates: list[float] | None
    spread: float


@dataclass
class Trade:
    legs: list[Leg]
    rights: list[Right]

    def is_option(self) -> bool:
        return any(right.kind in (Kind.BUY, Kind.SELL) for right in self.rights)

    def horizon(self) -> int:
        return max(max(period.payment, period.index()[1]) for leg in self.legs for period in leg.periods)

    def face(self) -> float:
        """The largest notional that is still to pay, which errors are measured against."""
        return max(period.notional for leg in self.legs for period in leg.unpaid())


@dataclass
class Estimate:
    value: float
    error: float
