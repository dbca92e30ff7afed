"""Prints the Bermudans of QuantLib's own test (bermudanswaption.cpp, testCachedValues) on ever finer grids."""

import QuantLib as ql

TODAY, SETTLEMENT = ql.Date(15, 2, 2002), ql.Date(19, 2, 2002)
RATE, KAPPA, SIGMA, NOTIONAL = 0.04875825, 0.048696, 0.0058904, 1000


def payer_swap(curve: ql.YieldTermStructureHandle, rate: float) -> ql.VanillaSwap:
    index = ql.Euribor6M(curve)
    calendar = index.fixingCalendar()
    start = calendar.advance(SETTLEMENT, 1, ql.Years)
    end = calendar.advance(start, 5, ql.Years)
    fixed, floating = (
        ql.Schedule(start, end, ql.Period(months, ql.Months), calendar, roll, roll, ql.DateGeneration.Forward, False)
        for months, roll in [(12, ql.Unadjusted), (6, ql.ModifiedFollowing)]
    )
    days = ql.Thirty360(ql.Thirty360.BondBasis)
    swap = ql.VanillaSwap(ql.Swap.Payer, NOTIONAL, fixed, rate, days, floating, index, 0, index.dayCounter())
    swap.setPricingEngine(ql.DiscountingSwapEngine(curve))
    return swap


def main() -> None:
    ql.Settings.instance().evaluationDate = TODAY
    curve = ql.YieldTermStructureHandle(ql.FlatForward(SETTLEMENT, RATE, ql.Actual365Fixed()))
    model, at_par = ql.HullWhite(curve, KAPPA, SIGMA), payer_swap(curve, 0)
    for name, schedule in [("fixed", at_par.fixedSchedule()), ("floating", at_par.floatingSchedule())]:
        print(name, "days from settlement", [date - SETTLEMENT for date in schedule])
    print("par rate", at_par.fairRate())
    for share in (0.8, 1, 1.2):
        swap = payer_swap(curve, share * at_par.fairRate())
        swaption, values = ql.Swaption(swap, ql.BermudanExercise(list(swap.fixedSchedule())[:-1])), []
        for steps, nodes, tail in [(100, 100, 1e-5), (1600, 1600, 1e-9), (3200, 3200, 1e-9), (6400, 6400, 1e-9)]:
            swaption.setPricingEngine(ql.FdHullWhiteSwaptionEngine(model, steps, nodes, 0, tail))
            values.append(f"{swaption.NPV():.6f} on {nodes}")
        print(f"at {share} of par:", ", ".join(values))


if __name__ == "__main__":
    main()
