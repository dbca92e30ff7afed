"""The workbook's sheet for a desk: a calibration, a Bermudan with its risk, and a callable bond."""

import struct
from bisect import bisect_right
from collections.abc import Sequence
from ctypes import Array, addressof, c_char, c_double, c_size_t, create_string_buffer
from itertools import pairwise

import xlsxwriter
from library import Library, doubles
from spills import Band, Table, block, stacked

PILLARS: list[float] = [1, 2, 3, 5, 7, 10, 20, 30]
DISCOUNT = [0.0210, 0.0215, 0.0222, 0.0236, 0.0248, 0.0263, 0.0281, 0.0274]
FORECAST = [0.0226, 0.0232, 0.0239, 0.0252, 0.0263, 0.0276, 0.0290, 0.0280]
EXPIRIES: list[float] = [1, 2, 3, 5, 7, 10]
TENORS: list[float] = [1, 2, 5, 10]
VOLATILITIES = [
    [0.0068, 0.0072, 0.0071, 0.0069],
    [0.0074, 0.0075, 0.0073, 0.0070],
    [0.0076, 0.0076, 0.0073, 0.0070],
    [0.0075, 0.0074, 0.0072, 0.0068],
    [0.0073, 0.0072, 0.0070, 0.0066],
    [0.0070, 0.0069, 0.0067, 0.0063],
]
KAPPA, SIGMA, SWAP_END = 0.03, 0.008, 10
COUPON, FACE, FIRST_CALL, MATURITY, CLEAN_PRICE = 0.04, 100, 5, 30, 95
# The header's constants.
RECEIVE, PAY, FIXED_RATE, TERM_RATE, BUY, ISSUER_CALL, NORMAL = 0, 1, 0, 1, 0, 2, 1
WORKSPACE = 1 << 17
BASIS_POINT = 1e-4


def steps(first: float, last: float, frequency: int = 1) -> list[float]:
    return [first + step / frequency for step in range(round((last - first) * frequency) + 1)]


def interpolated(knots: list[float], values: list[float], x: float) -> float:
    low = min(bisect_right(knots, x), len(knots) - 1) - 1
    return values[low] + (x - knots[low]) / (knots[low + 1] - knots[low]) * (values[low + 1] - values[low])


def volatility(expiry: float, tenor: float) -> float:
    return interpolated(EXPIRIES, [interpolated(TENORS, row, tenor) for row in VOLATILITIES], expiry)


class Structs:
    """Packs the header's structs, and keeps alive what they point to."""

    def __init__(self) -> None:
        self.kept: list[Array[c_char]] = []

    def address(self, content: bytes) -> int:
        self.kept.append(create_string_buffer(content))
        return addressof(self.kept[-1])

    def array(self, values: list[float]) -> int:
        return self.address(struct.pack(f"{len(values)}d", *values))

    def curve(self, zero_rates: list[float]) -> bytes:
        return struct.pack("PPII", self.array(PILLARS), self.array(zero_rates), len(PILLARS), 0)

    def leg(self, side: int, index: int, dates: list[float], rate: float, face: float = 0) -> bytes:
        """On a notional of 1, unless it is a bond that repays `face` at its end."""
        periods = b"".join(
            struct.pack("9d64x", start, end, end, end - start, face or 1, rate, 1, 0, face * (end == dates[-1]))
            for start, end in pairwise(dates)
        )
        return struct.pack("PN4I", self.address(periods), len(dates) - 1, side, index, 0, 0)

    def trade(self, legs: list[bytes], kind: int, dates: list[float], strike: float) -> bytes:
        rights = b"".join(struct.pack("5d2I", date, date, 0, strike, 0, kind, 0) for date in dates)
        return struct.pack("PNPN", self.address(b"".join(legs)), len(legs), self.address(rights), len(dates))

    def payer(self, dates: list[float], strike: float) -> bytes:
        fixed = self.leg(PAY, FIXED_RATE, steps(dates[0], SWAP_END), strike)
        return self.trade([fixed, self.leg(RECEIVE, TERM_RATE, steps(dates[0], SWAP_END, 2), 0)], BUY, dates, 0)


class Results:
    """What the C library makes of the job."""

    def __init__(self, library: Library) -> None:
        structs, self.expiries = Structs(), steps(1, SWAP_END - 1)
        discount, forecast, count = structs.curve(DISCOUNT), structs.curve(FORECAST), len(self.expiries)
        room = [doubles([0] * WORKSPACE), c_size_t(WORKSPACE)]
        report = create_string_buffer(32)
        self.volatilities = [volatility(expiry, SWAP_END - expiry) for expiry in self.expiries]
        quotes = b"".join(
            structs.payer([expiry], 0) + struct.pack("2d4I", value, 0, NORMAL, 0, 1, 0)
            for expiry, value in zip(self.expiries, self.volatilities, strict=True)
        )
        fit = [quotes, None, c_size_t(count), struct.pack("d32x", KAPPA)]

        times, sigmas, residuals, vegas = ((c_double * count)() for _ in range(4))
        outputs = [times, c_size_t(count), sigmas, c_size_t(count), residuals, c_size_t(count), report]
        self.rms_error = library.call(
            "sr_stepwise_hull_white_calibrate", [discount, forecast, *fit, *room, *outputs], 4
        )[1]
        model = struct.pack("dPPII", KAPPA, addressof(times), addressof(sigmas), count, 0) + discount

        [self.strike] = library.call("sr_curve_trade_par_rate", [discount, forecast, structs.payer([1], 0)], 1)
        job = [structs.payer(self.expiries, self.strike), None, *room]
        self.price = library.call("sr_stepwise_hull_white_trade_price", [model, forecast, *job], 5)
        deltas = [(c_double * len(PILLARS))() for _ in range(2)]
        risk = [part for row in [*deltas, vegas] for part in (row, c_size_t(len(row)))]
        library.call("sr_stepwise_hull_white_market_risk", [model, forecast, *fit, *job, *risk, report], 5)
        self.sigmas, self.residuals, self.vegas = list(sigmas), list(residuals), list(vegas)
        self.deltas = [list(row) for row in deltas]

        coupons = structs.leg(RECEIVE, FIXED_RATE, steps(0, MATURITY), COUPON, FACE)
        bond = structs.trade([coupons], ISSUER_CALL, steps(FIRST_CALL, MATURITY - 1), FACE)
        start = [struct.pack("2d", KAPPA, SIGMA) + discount, forecast, bond]
        [self.oas] = library.call("sr_hull_white_trade_spread", [*start, c_double(CLEAN_PRICE), None, *room], 1)
        self.duration = library.call("sr_hull_white_trade_duration", [*start, struct.pack("d24x", self.oas), *room], 3)


def leg_block(side: str, index: str, dates: list[float], **each: float | str) -> Table:
    repeated = {name: [value] * (len(dates) - 1) for name, value in each.items()}
    return block({"leg": [side], "index": [index], "start": dates[:-1], "end": dates[1:], **repeated})


def labelled(labels: list[str], values: list[float]) -> Table:
    return [[label, value] for label, value in zip(labels, values, strict=True)]


def risk_table(found: Results) -> Table:
    table: Table = [["risk", "per basis point", "time", "tenor"]]
    table += [["delta", sum(map(sum, found.deltas)) * BASIS_POINT], ["vega", sum(found.vegas) * BASIS_POINT]]
    for curve, deltas in zip(["discount", "forecast"], found.deltas, strict=True):
        table += [[curve, delta * BASIS_POINT, time] for delta, time in zip(deltas, PILLARS, strict=True)]
    for vega, expiry in zip(found.vegas, found.expiries, strict=True):
        table.append(["quote", vega * BASIS_POINT, expiry, SWAP_END - expiry])
    return stacked(table)


def add_desk(book: xlsxwriter.Workbook, library: Library) -> None:
    sheet, found = book.add_worksheet("Desk"), Results(library)
    sheet.set_column(0, 63, 14)
    sheet.write(0, 0, "A made-up market. Inputs are blue, from row 34. The ranges built from them are from row 68.")
    results, inputs, models, trades = (Band(book, sheet, row) for row in [2, 33, 67, 112])

    pillars = inputs.series("pillars", PILLARS)
    curves, curve_blocks = [], []
    for name, tag, rates in [("discount", "curve", DISCOUNT), ("forecast", "forecast curve", FORECAST)]:
        columns: dict[str, Sequence[float | str]] = {"time": PILLARS, "value": rates, "interpolation": ["linear zero"]}
        call = f"SR.CURVE({pillars},{inputs.series(f'{name} zero rates', rates)})"
        curves.append(models.call(f"{name} curve", call, block({"curve": ["continuous"], **columns})))
        curve_blocks.append(block({tag: ["continuous"], **columns}))
    cells: Table = [[expiry, *row] for expiry, row in zip(EXPIRIES, VOLATILITIES, strict=True)]
    matrix = inputs.table("normal volatilities", [["expiry\\tenor", *TENORS], *cells])

    parameters = inputs.table("Hull-White", [["kappa", "sigma"], [KAPPA, SIGMA]])
    table = stacked(block({"model": ["hull white"], "kappa": [KAPPA], "sigma": [SIGMA]}), *curve_blocks)
    constant = models.call("constant sigma", f'SR.MODEL("hull white",{curves[0]},{curves[1]},{parameters})', table)

    count, tenors = len(found.expiries), [SWAP_END - expiry for expiry in found.expiries]
    expiries = inputs.series("exercise dates", found.expiries)
    columns = {"quote": ["payer"] * count, "expiry": found.expiries, "tenor": tenors, "value": found.volatilities}
    columns["value is"] = ["normal"] * count
    call = f'SR.QUOTES("payer",{matrix},{expiries},{inputs.series("tenors", tenors)})'
    quotes = models.call("co-terminal swaptions", call, block(columns))
    table = stacked(
        block({"model": ["hull white"], "kappa": [KAPPA], "until": found.expiries, "sigma": found.sigmas}),
        block({"fit": ["bootstrap"], "smoothing": [], "rms error": [found.rms_error], "on a bound": []}),
        block({**columns, "residual": found.residuals}),
        *curve_blocks,
    )
    fitted = models.call("stepwise sigma", f"SR.MODEL.CALIBRATE({constant},{quotes})", table)

    yearly, half_yearly = steps(1, SWAP_END), steps(1, SWAP_END, 2)
    fixed_dates = inputs.series("fixed dates", yearly)
    floating_block, unstruck_block = leg_block("receive", "term", half_yearly), leg_block("pay", "fixed", yearly)
    call = f'SR.LEG("receive",{inputs.series("floating dates", half_yearly)},"term")'
    floating = trades.call("floating leg", call, floating_block)
    unstruck = trades.call("fixed leg with no rate", f'SR.LEG("pay",{fixed_dates})', unstruck_block)
    swap = trades.call("swap", f"SR.STACK({unstruck},{floating})", stacked(unstruck_block, floating_block))
    strike = results.call("strike", f"SR.TRADE.PAR_RATE({constant},{swap})", [[found.strike]])
    fixed_block = leg_block("pay", "fixed", yearly, rate=found.strike)
    fixed = trades.call("fixed leg at the strike", f'SR.LEG("pay",{fixed_dates},"fixed",,{strike})', fixed_block)
    rights_block = block({"right": ["buy"] * count, "start": found.expiries})
    rights = trades.call("rights", f'SR.RIGHTS("buy",{expiries})', rights_block)
    table = stacked(fixed_block, floating_block, rights_block)
    bermudan = trades.call("Bermudan", f"SR.STACK({fixed},{floating},{rights})", table)
    table = labelled(["dirty price", "clean price", "accrued", "legs", "error"], found.price)
    results.call("Bermudan", f"SR.TRADE.PRICE({fitted},{bermudan})", table)
    results.call("its risk, through recalibration", f"SR.TRADE.RISK({fitted},{bermudan})", risk_table(found))

    coupon_dates, call_dates = steps(0, MATURITY), steps(FIRST_CALL, MATURITY - 1)
    coupons_block = leg_block("receive", "fixed", coupon_dates, notional=FACE, rate=COUPON, principal="notional")
    dates, coupon = inputs.series("coupon dates", coupon_dates), inputs.series("coupon", [COUPON])
    coupons = trades.call("bond", f'SR.LEG("receive",{dates},"fixed",{FACE},{coupon},,"notional")', coupons_block)
    calls_block = block({"right": ["issuer call"] * len(call_dates), "start": call_dates})
    calls = trades.call("calls", f'SR.RIGHTS("issuer call",{inputs.series("call dates", call_dates)})', calls_block)
    bond = trades.call("callable bond", f"SR.STACK({coupons},{calls})", stacked(coupons_block, calls_block))
    call = f"SR.TRADE.SPREAD({constant},{bond},{inputs.series('clean price', [CLEAN_PRICE])})"
    oas = results.call("callable's OAS", call, [[found.oas]])
    table = labelled(["dirty price", "duration", "convexity"], found.duration)
    results.call("at that spread", f"SR.TRADE.DURATION({constant},{bond},{oas})", table)
