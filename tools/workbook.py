"""Writes the example workbook. Its cells hold the C library's results until an input changes."""

import csv
import sys
from ctypes import c_double, c_size_t

import xlsxwriter
from header import ROOT
from library import EULER, Library, doubles, simulation
from spills import Table, spill
from workbook_actuary import add_actuary
from workbook_desk import add_desk
from xlsxwriter.worksheet import Worksheet

MATURITIES = [0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30]
HORIZON, STEPS, PATHS, SEED = 10, 120, 8, 42
# Excel recalculates, on opening it, a workbook whose calculation engine is older than its own. This is Excel 365's.
CALCULATION_ENGINE = 191029


def add_chart(book: xlsxwriter.Workbook, sheet: Worksheet, place: str, title: str, rows: int, columns: int) -> None:
    """Plots the columns after the first against it. Their headings are in the first row."""
    chart = book.add_chart({"type": "scatter", "subtype": "straight"})
    for column in range(1, columns + 1):
        name, xs, ys = [sheet.name, 0, column], [sheet.name, 1, 0, rows, 0], [sheet.name, 1, column, rows, column]
        chart.add_series({"name": name, "categories": xs, "values": ys, "line": {"width": 1.5}})
    chart.set_title({"name": title})
    chart.set_x_axis({"label_position": "low"})
    chart.set_y_axis({"num_format": "0%"})
    chart.set_size({"width": 720, "height": 400})
    sheet.insert_chart(place, chart)


def main() -> None:
    library, book = Library(sys.argv[1]), xlsxwriter.Workbook(sys.argv[2])
    # Without the add-in, a recalculation would turn every result into #NAME?.
    book.calc_on_load = False
    book.set_calc_mode("auto", CALCULATION_ENGINE)
    percent, heading, decimal = (
        book.add_format(style) for style in [{"num_format": "0.00%"}, {"bold": True}, {"num_format": "0.0000"}]
    )
    with open(ROOT / "examples-c/data/us-tbill-3m-quarterly.csv") as file:
        history = [
            (int(row["date"][:4]) + (int(row["date"][5:7]) - 1) / 12, float(row["rate"]) / 100)
            for row in csv.DictReader(file)
        ]
    years, rates = [year for year, _ in history], [rate for _, rate in history]

    sheet = book.add_worksheet("History")
    sheet.write_row(0, 0, ["year", "T-bill rate"], heading)
    sheet.write_column(1, 0, years)
    sheet.write_column(1, 1, rates, percent)
    sheet.set_column(1, 5, 15)
    fit = library.call("sr_vasicek_fit", [doubles(rates), None, c_size_t(len(rates)), c_double(0.25), 0], 14)
    table: Table = [["parameter", "estimate", "standard error"]]
    table += [[name, fit[i], fit[4 + i]] for i, name in enumerate(["kappa", "theta", "sigma", "gamma"])]
    table += [["objective", fit[10], ""], ["observations", len(rates), ""]]
    spill(sheet, 0, 3, f"SR.VASICEK.FIT(B1:B{len(rates) + 1},0.25)", table, decimal)
    sheet.write(8, 3, "Open the add-in before editing. Data: Federal Reserve Bank of St. Louis (FRED), public domain.")
    add_chart(book, sheet, "D11", "US 3-month Treasury bill", len(rates), 1)
    model, start = (
        f"History!E2,History!E3,History!E4,History!B{len(rates) + 1}",
        [doubles(fit[:3]), c_double(rates[-1])],
    )

    sheet = book.add_worksheet("Curve")
    sheet.write_row(0, 0, ["years", "yield", "forward", "bond price"], heading)
    sheet.write_column(1, 0, MATURITIES)
    sheet.set_column(1, 3, 12)
    for column, name in enumerate(["yield", "forward", "zcb"], 1):
        values = library.call(
            f"sr_vasicek_{name}_batch", [*start, doubles(MATURITIES), c_size_t(len(MATURITIES))], len(MATURITIES)
        )
        call = f"SR.VASICEK.{name.upper()}({model},A2:A{len(MATURITIES) + 1})"
        spill(sheet, 1, column, call, [[value] for value in values], decimal if name == "zcb" else percent)
    add_chart(book, sheet, "F2", "The fitted model's curve, with no price of risk", len(MATURITIES), 2)

    sheet = book.add_worksheet("Paths")
    sheet.write_row(0, 0, ["years", *(f"path {path + 1}" for path in range(PATHS))], heading)
    sheet.write_column(1, 0, [HORIZON * step / STEPS for step in range(STEPS + 1)], decimal)
    settings, length = simulation(SEED, PATHS, HORIZON, STEPS, EULER), PATHS * (STEPS + 1)
    values = library.call("sr_vasicek_simulate", [*start, settings], length, c_size_t(length))
    rows: Table = [[*values[step :: STEPS + 1]] for step in range(STEPS + 1)]
    spill(sheet, 1, 1, f"SR.VASICEK.SIMULATE({model},{HORIZON},{STEPS},{PATHS},{SEED})", rows, percent)
    add_chart(book, sheet, "K2", "Simulated short rates", STEPS + 1, PATHS)

    add_desk(book, library)
    add_actuary(book, library)
    book.close()


if __name__ == "__main__":
    main()
