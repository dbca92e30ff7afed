"""The workbook's sheet for an actuary: the regulator's curve, a calibration, scenarios and their validation."""

import struct
from ctypes import c_double, c_size_t, create_string_buffer

import xlsxwriter
from library import EXACT, Library, doubles, simulation
from spills import Band, Table, block, stacked
from workbook_desk import BUY, FIXED_RATE, NORMAL, PAY, RECEIVE, TERM_RATE, WORKSPACE, Structs, steps

MATURITIES: list[float] = [1, 2, 3, 5, 7, 10, 15, 20]
SWAPS = [0.0226, 0.0232, 0.0239, 0.0252, 0.0263, 0.0276, 0.0288, 0.0290]
UFR, CREDIT_RISK_ADJUSTMENT = 0.033, 0.001
PILLARS = [*steps(1, 30), *(10 * decade for decade in steps(4, 12))]
EXPIRIES: list[float] = [1, 2, 3, 5, 7, 10]
SWAP_TENOR = 10
VOLATILITIES = [0.0069, 0.0070, 0.0070, 0.0068, 0.0066, 0.0063]
KAPPA, SIGMA = 0.03, 0.008
EQUITY_SIGMA = 0.18
INFLATION = {"sigma": 0.008, "kappa": 0.3, "theta": 0.02, "inflation": 0.025}
CORRELATIONS: list[list[float]] = [[1, -0.1, 0.3], [-0.1, 1, 0], [0.3, 0, 1]]
TENORS: list[float] = [1, 10]
YEARS, SHOWN_PATHS, TESTED_PATHS, SEED = 10, 5, 10000, 1
COLUMNS = ["short_rate", "deflator", "zero_1y", "zero_10y", "equity", "price_index_inflation", "price_index"]
# The header's constants.
ANNUAL_PAR_YIELDS, MONOTONE_CUBIC, PRICE_INDEX = 3, 2, 1
TESTS = {"martingale": 0, "volatility": 3, "correlation": 2, "swaption": 1}
VALIDATION_HEADINGS = ["test", "of", "with", "year", "expected", "realised", "standard error", "score", "given", "note"]
VALIDATION_ROW = struct.Struct("6d4I")


def sized(values: list[float]) -> list[object]:
    return [doubles(values), c_size_t(len(values))]


class Results:
    """What the C library makes of the job."""

    def __init__(self, library: Library) -> None:
        self.library, self.structs = library, Structs()
        self.room = sized([0] * WORKSPACE)
        self.model = self.calibrate(self.extend())
        equity = struct.pack("d", EQUITY_SIGMA).ljust(struct.calcsize("5dPPIIPP6I"), b"\0")
        terms = [INFLATION["sigma"], 0, INFLATION["kappa"], INFLATION["theta"], INFLATION["inflation"]]
        prices = struct.pack("5d40x2I16x", *terms, 0, PRICE_INDEX)
        entries = [entry for row in CORRELATIONS for entry in row]
        tenors, indices = self.structs.array(TENORS), self.structs.address(equity + prices)
        self.economy = struct.pack(
            "dPNPNPN16x", 0, tenors, len(TENORS), indices, 2, self.structs.array(entries), len(entries)
        )

    def extend(self) -> bytes:
        """Gives an sr_curve."""
        rates = (c_double * len(PILLARS))()
        quotes = [doubles(MATURITIES), *sized(SWAPS), ANNUAL_PAR_YIELDS, c_double(UFR)]
        options = struct.pack("40xd32x", CREDIT_RISK_ADJUSTMENT)
        inputs = [*quotes, options, *sized(PILLARS), MONOTONE_CUBIC, *self.room, rates, c_size_t(len(rates))]
        # The curve takes the room of three doubles, and alpha follows it.
        self.alpha = self.library.call("sr_smith_wilson_build", inputs, 8)[3]
        self.rates = list(rates)
        arrays = [self.structs.array(PILLARS), self.structs.array(self.rates)]
        return struct.pack("PPII", *arrays, len(PILLARS), MONOTONE_CUBIC)

    def quote(self, expiry: float, volatility: float) -> bytes:
        fixed = self.structs.leg(PAY, FIXED_RATE, steps(expiry, expiry + SWAP_TENOR), 0)
        floating = self.structs.leg(RECEIVE, TERM_RATE, steps(expiry, expiry + SWAP_TENOR, 2), 0)
        trade = self.structs.trade([fixed, floating], BUY, [expiry], 0)
        return trade + struct.pack("2d4I", volatility, 0, NORMAL, 0, 1, 0)

    def calibrate(self, curve: bytes) -> bytes:
        """Gives an sr_stepwise_hull_white."""
        count = len(EXPIRIES)
        quotes = b"".join(map(self.quote, EXPIRIES, VOLATILITIES))
        times, sigmas, residuals = ((c_double * count)() for _ in range(3))
        outputs = [part for array in (times, sigmas, residuals) for part in (array, c_size_t(count))]
        inputs = [curve, None, quotes, None, c_size_t(count), struct.pack("d32x", KAPPA), *self.room, *outputs]
        report = create_string_buffer(32)
        self.rms_error = self.library.call("sr_stepwise_hull_white_calibrate", [*inputs, report], 4)[1]
        self.sigmas, self.residuals = list(sigmas), list(residuals)
        arrays = [self.structs.array(EXPIRIES), self.structs.array(self.sigmas)]
        return struct.pack("dPPII", KAPPA, *arrays, count, 0) + curve

    def scenarios(self, paths: int) -> list[float]:
        length = paths * (YEARS + 1) * len(COLUMNS)
        inputs = [self.model, simulation(SEED, paths, YEARS, YEARS, EXACT), None, self.economy, *self.room]
        return self.library.call("sr_stepwise_hull_white_economy_scenarios", inputs, length, c_size_t(length))

    def scenario_table(self) -> Table:
        values = self.scenarios(SHOWN_PATHS)
        table: Table = [["scenario", "year", *COLUMNS]]
        for row in range(SHOWN_PATHS * (YEARS + 1)):
            path, year = divmod(row, YEARS + 1)
            table.append([path + 1, year, *values[row * len(COLUMNS) : (row + 1) * len(COLUMNS)]])
        return table

    def validation_table(self) -> Table:
        settings, memory = simulation(SEED, TESTED_PATHS, YEARS, YEARS, EXACT), sized([0] * WORKSPACE)
        swaptions = b"".join(
            struct.pack("4d8x", expiry, SWAP_TENOR, 0, volatility)
            for expiry, volatility in zip(EXPIRIES, VOLATILITIES, strict=True)
        )
        validation = create_string_buffer(struct.calcsize("PN"))
        inputs = [self.model, settings, None, self.economy, swaptions, c_size_t(len(EXPIRIES)), *memory]
        self.library.run("sr_stepwise_hull_white_start_validation", *inputs, validation)
        self.library.run("sr_validation_add", validation, settings, *sized(self.scenarios(TESTED_PATHS)))
        table: Table = [[*VALIDATION_HEADINGS]]
        for name, test in TESTS.items():
            count = (c_size_t * 1)()
            self.library.run("sr_validation_rows_len", validation, test, count)
            rows = create_string_buffer(count[0] * VALIDATION_ROW.size)
            self.library.run("sr_validation_rows", validation, test, rows, c_size_t(count[0]))
            for year, given, *figures, column, other, _, _ in VALIDATION_ROW.iter_unpack(rows.raw):
                of = f"swap_{SWAP_TENOR}y" if name == "swaption" else COLUMNS[column]
                partner = COLUMNS[other] if name == "correlation" else ""
                has_given = name != "martingale" and (name, of) != ("volatility", "short_rate")
                table.append([name, of, partner, year, *figures, given if has_given else "", ""])
        return table


def add_curve(inputs: Band, ranges: Band, found: Results) -> tuple[str, Table]:
    """Gives the regulator's curve, and what it spills."""
    call = f'SR.CURVE({inputs.series("maturities", MATURITIES)},{inputs.series("swap rates", SWAPS)},"par annual")'
    table = block({"curve": ["par annual"], "time": MATURITIES, "value": SWAPS, "interpolation": ["linear zero"]})
    market = ranges.call("the market", call, table)
    ufr, adjustment = inputs.series("UFR", [UFR]), inputs.series("credit risk", [CREDIT_RISK_ADJUSTMENT])
    call = f"SR.CURVE.SMITH_WILSON({market},{ufr},,,{adjustment},,,{inputs.series('pillars', PILLARS)})"
    rates = {"time": PILLARS, "value": found.rates}
    table = block({"curve": ["continuous"], **rates, "interpolation": ["monotone cubic"], "alpha used": [found.alpha]})
    return ranges.call("Smith-Wilson", call, table), table


def add_model(inputs: Band, ranges: Band, found: Results) -> tuple[str, str]:
    """Gives the calibrated model, and the matrix of its quotes."""
    curve, curve_block = add_curve(inputs, ranges, found)
    parameters = inputs.table("Hull-White", [["kappa", "sigma"], [KAPPA, SIGMA]])
    table = stacked(block({"model": ["hull white"], "kappa": [KAPPA], "sigma": [SIGMA]}), curve_block)
    constant = ranges.call("constant sigma", f'SR.MODEL("hull white",{curve},,{parameters})', table)
    cells: Table = [[expiry, volatility] for expiry, volatility in zip(EXPIRIES, VOLATILITIES, strict=True)]
    matrix = inputs.table("normal volatilities", [["expiry\\tenor", SWAP_TENOR], *cells])
    count = len(EXPIRIES)
    tenors: list[float] = [SWAP_TENOR] * count
    terms = {"expiry": EXPIRIES, "tenor": tenors, "value": VOLATILITIES, "residual": found.residuals}
    table = stacked(
        block({"model": ["hull white"], "kappa": [KAPPA], "until": EXPIRIES, "sigma": found.sigmas}),
        block({"fit": ["bootstrap"], "smoothing": [], "rms error": [found.rms_error], "on a bound": []}),
        block({"quote": ["payer"] * count, **terms}),
        curve_block,
    )
    return ranges.call("stepwise sigma", f"SR.MODEL.CALIBRATE({constant},{matrix})", table), matrix


def add_actuary(book: xlsxwriter.Workbook, library: Library) -> None:
    sheet, found = book.add_worksheet("Actuary"), Results(library)
    sheet.set_column(0, 63, 14)
    sheet.write(0, 0, "A made-up market. Inputs are blue, from row 72. The curve and the model are from row 115.")
    results, inputs, ranges = (Band(book, sheet, row) for row in [2, 71, 114])
    model, matrix = add_model(inputs, ranges, found)

    table: Table = [["indices", "kind", *INFLATION], ["equity", "total return", EQUITY_SIGMA]]
    indices = inputs.table("equity and inflation", [*table, ["price_index", "price index", *INFLATION.values()]])
    names = ["short_rate", "equity", "price_index"]
    table = [[name, *row] for name, row in zip(names, CORRELATIONS, strict=True)]
    correlations = inputs.table("correlations", [["", *names], *table])
    economy = f"{model},{indices},{correlations},{inputs.series('tenors', TENORS)},{inputs.series('years', [YEARS])}"
    seed = inputs.series("seed", [SEED])

    # Hull-White's steps are exact, so one a year will do.
    call = f"SR.ECONOMY.SCENARIOS({economy},{inputs.series('paths shown', [SHOWN_PATHS])},{seed},1)"
    results.call("the first scenarios", call, found.scenario_table())
    call = f"SR.ECONOMY.VALIDATE({economy},{inputs.series('paths tested', [TESTED_PATHS])},{seed},1,,,,{matrix})"
    results.call("the whole set's tests", call, found.validation_table())
