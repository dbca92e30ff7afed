"""Writes seeded random trades on real calendars, with their values by QuantLib and by quadrature."""

import random
from collections import defaultdict
from dataclasses import astuple, fields, replace

import trade_peer
import trade_quadrature
from table import write
from trade_data import Estimate, Payoff, Period, Trade
from trade_draws import FAMILIES, Deal
from trade_flows import Model, legs_value

Tables = dict[str, list[list[float]]]
HEADERS = {
    "trades": "trade family face kappa spread is_log_linear has_forecast accrued"
    " quadrature quadrature_error quantlib quantlib_error",
    "trade_pillars": "trade day discount forecast",
    "trade_sigmas": "trade day sigma",
    "trade_legs": "trade leg sign index payoff is_on_discount_curve",
    "trade_periods": "trade leg " + " ".join(field.name for field in fields(Period)),
    "trade_rights": "trade kind start end notice strike fee broken_period",
}
# These are shares of the face. The first is for sums of rounded fractions.
ROUNDING, WINDOW_ERROR = 1e-11, 1e-6


def check_periods(deal: Deal) -> None:
    """With no volatility there is no convexity, so QuantLib can vouch for how every leg of coupons was described."""
    trade, market = deal.trade(), deal.desk.market
    still = Model(replace(market, sigmas=[0] * len(market.sigmas)), trade.horizon())
    for booked in deal.booked:
        if booked.leg.payoff == Payoff.COUPONS:
            gap = legs_value(still, Trade([booked.leg], [])) - trade_peer.discounted(deal.desk, booked)
            assert abs(gap) < ROUNDING * trade.face()


def cells(estimate: Estimate | None) -> list[float]:
    if estimate is None:
        return [float("nan")] * 2
    return [float(f"{estimate.value:.14g}"), float(f"{estimate.error:.2g}")]


def add_values(tables: Tables, number: int, family: int, deal: Deal) -> None:
    trade, market = deal.trade(), deal.desk.market
    own, peer = trade_quadrature.price(market, trade), trade_peer.price(deal)
    assert own.error < WINDOW_ERROR * trade.face(), (number, own)
    assert peer is None or abs(peer.value - own.value) < trade_peer.AGREEMENT * trade.face(), (number, own, peer)
    terms = [trade.face(), market.kappa, market.spread, market.is_log_linear, market.forecast_rates is not None]
    accrued = float(f"{trade_peer.accrued(deal):.14g}")
    tables["trades"].append([number, family, *terms, accrued, *cells(own), *cells(peer)])


def add_description(tables: Tables, number: int, deal: Deal) -> None:
    trade, market = deal.trade(), deal.desk.market
    pillars = zip(market.pillars, market.discount_rates, market.forecast_rates or market.discount_rates, strict=True)
    tables["trade_pillars"] += [[number, *pillar] for pillar in pillars]
    tables["trade_sigmas"] += [[number, *step] for step in zip(market.sigma_days, market.sigmas, strict=True)]
    tables["trade_rights"] += [[number, *astuple(right)] for right in trade.rights]
    for i, leg in enumerate(trade.legs):
        tables["trade_legs"].append([number, i, leg.sign, leg.index, leg.payoff, leg.is_on_discount_curve])
        tables["trade_periods"] += [[number, i, *astuple(period)] for period in leg.periods]


def compact(value: float) -> float:
    return int(value) if float(value).is_integer() else float(value)


def main() -> None:
    tables: Tables = defaultdict(list)
    for family, (draw, count) in enumerate(FAMILIES):
        for seed in range(count):
            deal, number = draw(random.Random(f"{draw.__name__} {seed}")), len(tables["trades"])
            check_periods(deal)
            add_values(tables, number, family, deal)
            add_description(tables, number, deal)
    for name, header in HEADERS.items():
        write(name, header, ([compact(value) for value in row] for row in tables[name]))


if __name__ == "__main__":
    main()
