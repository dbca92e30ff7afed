"""Writes QuantLib's values for curves and instruments. Whole months and a 30/360 count make times exact."""

import itertools
import math
from collections.abc import Iterator

import QuantLib as ql
from table import write

TODAY = ql.Date(15, 1, 2020)
DAYS, CALENDAR = ql.Thirty360(ql.Thirty360.BondBasis), ql.NullCalendar()
# The tests hold the same curves and models.
MONTHS = [3, 12, 24, 60, 120, 360]
CURVES = [[0.021, 0.025, 0.03, 0.028, 0.035, 0.038], [-0.007, -0.006, -0.005, -0.003, 0.001, 0.004]]


def date(months: int) -> ql.Date:
    return TODAY + ql.Period(months, ql.Months)


def schedule(start: int, end: int, step: int) -> ql.Schedule:
    tenor = ql.Period(step, ql.Months)
    return ql.Schedule(
        date(start), date(end), tenor, CALENDAR, ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False
    )


def zero_curve(rates: list[float]) -> ql.YieldTermStructure:
    return ql.ZeroCurve([date(m) for m in [0, *MONTHS]], [rates[0], *rates], DAYS)


def curve_rows() -> Iterator[list[float]]:
    for number, rates in enumerate(CURVES):
        discounts = [math.exp(-rate * m / 12) for rate, m in zip(rates, MONTHS, strict=True)]
        bonds = [
            ql.FixedRateBondHelper(
                ql.QuoteHandle(ql.SimpleQuote(100)), 0, 100, schedule(0, m, 6), [rate], DAYS, ql.Unadjusted
            )
            for rate, m in zip(rates, MONTHS, strict=True)
        ]
        log_linear = ql.DiscountCurve([date(m) for m in [0, *MONTHS]], [1, *discounts], DAYS)
        curves = [zero_curve(rates), log_linear, ql.PiecewiseLogLinearDiscount(TODAY, bonds, DAYS)]
        for t in [0.1, 0.25, 0.7, 1.5, 2, 3.3, 9, 17.2, 30, 45]:
            yield [number, t, *(curve.discount(t, True) for curve in curves)]


def markets() -> Iterator[tuple[ql.ShortRateModel, ql.YieldTermStructureHandle]]:
    for model in [ql.Vasicek(0.03, 0.2, 0.05, 0.015), ql.CoxIngersollRoss(0.03, 0.05, 0.3, 0.1)]:
        discounts = [model.discountBond(0, m / 12, 0.03) for m in range(361)]
        yield model, ql.YieldTermStructureHandle(ql.DiscountCurve([date(m) for m in range(361)], discounts, DAYS))
    for rates in CURVES:
        curve = ql.YieldTermStructureHandle(zero_curve(rates))
        yield ql.HullWhite(curve, 0.07, 0.011), curve


def value(instrument: ql.Instrument, engine: ql.PricingEngine) -> float:
    instrument.setPricingEngine(engine)
    return float(instrument.NPV())


def instrument_rows() -> Iterator[list[float]]:
    terms = [(6, 30, 3), (18, 78, 6), (48, 168, 12)]
    for (number, (model, curve)), (start, end, step) in itertools.product(enumerate(markets()), terms):
        dates = schedule(start, end, step)
        index = ql.IborIndex(
            "index", ql.Period(step, ql.Months), 0, ql.EURCurrency(), CALENDAR, ql.Unadjusted, False, DAYS, curve
        )
        leg, discounting = ql.IborLeg([1.0], dates, index), ql.DiscountingSwapEngine(curve)
        for strike in [-0.004, 0.002] if number == 3 else [0.02, 0.035, 0.05]:
            swaps = [
                ql.VanillaSwap(side, 1, dates, strike, DAYS, dates, index, 0, DAYS)
                for side in (ql.Swap.Payer, ql.Swap.Receiver)
            ]
            swaptions = [ql.Swaption(swap, ql.EuropeanExercise(date(start))) for swap in swaps]
            caps = [ql.Cap(leg, [strike]), ql.Floor(leg, [strike])]
            bond = ql.FixedRateBond(0, 1, dates, [strike], DAYS, ql.Unadjusted)
            fra = ql.VanillaSwap(
                ql.Swap.Payer, 1, (one := schedule(start, start + step, step)), strike, DAYS, one, index, 0, DAYS
            )
            black, normal = (ql.QuoteHandle(ql.SimpleQuote(volatility)) for volatility in (0.25, 0.008))
            yield [
                *(number, start, end, step, strike),
                value(bond, ql.DiscountingBondEngine(curve)),
                value(fra, discounting),
                value(swaps[0], discounting),
                swaps[0].fairRate(),
                model.discountBondOption(ql.Option.Put, math.exp(-strike * (end - start) / 12), start / 12, end / 12),
                *(value(cap, ql.AnalyticCapFloorEngine(model, curve)) for cap in caps),
                *(value(swaption, ql.JamshidianSwaptionEngine(model, curve)) for swaption in swaptions),
                value(
                    caps[0],
                    ql.BachelierCapFloorEngine(
                        curve,
                        ql.OptionletVolatilityStructureHandle(
                            ql.ConstantOptionletVolatility(TODAY, CALENDAR, ql.Unadjusted, normal, DAYS, ql.Normal)
                        ),
                    ),
                ),
                value(swaptions[0], ql.BachelierSwaptionEngine(curve, normal, DAYS)),
                value(caps[0], ql.BlackCapFloorEngine(curve, black, DAYS)) if number < 3 else math.nan,
                value(swaptions[0], ql.BlackSwaptionEngine(curve, black, DAYS)) if number < 3 else math.nan,
            ]


def bermudan_rows() -> Iterator[list[float]]:
    """On a flat 3% curve. QuantLib's grid converges slowly, so two fine ones show how far it has got."""
    curve = ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.03, DAYS))
    index = ql.IborIndex(
        "index", ql.Period(1, ql.Years), 0, ql.EURCurrency(), CALENDAR, ql.Unadjusted, False, DAYS, curve
    )
    for kappa, sigma, start, end, strike, put in [(0.05, 0.01, 1, 10, 0.03, 0), (0.2, 0.015, 5, 20, 0.025, 1)]:
        dates = schedule(12 * start, 12 * end, 12)
        swap = ql.VanillaSwap(ql.Swap.Receiver if put else ql.Swap.Payer, 1, dates, strike, DAYS, dates, index, 0, DAYS)
        swaption, model = ql.Swaption(swap, ql.BermudanExercise(list(dates)[:-1])), ql.HullWhite(curve, kappa, sigma)
        coarse, fine = (value(swaption, ql.FdHullWhiteSwaptionEngine(model, n, n, 0, 1e-8)) for n in (1600, 3200))
        yield [kappa, sigma, start, end, strike, put, fine, abs(fine - coarse)]


if __name__ == "__main__":
    ql.Settings.instance().evaluationDate = TODAY
    write("quantlib_bermudans", "kappa sigma start end strike put price uncertainty", bermudan_rows())
    write("quantlib_curves", "curve t linear_zero log_linear bootstrapped", curve_rows())
    write(
        "quantlib_instruments",
        "market start end step strike bond fra swap par_rate zcb_put cap floor payer receiver"
        " normal_cap normal_payer black_cap black_payer",
        instrument_rows(),
    )
