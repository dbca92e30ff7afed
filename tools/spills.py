"""Writes a call of the add-in into a sheet, with the result that it spills."""

from xlsxwriter.worksheet import Worksheet

Table = list[list[float | str]]


def spill(sheet: Worksheet, row: int, column: int, call: str, table: Table, style: object = None) -> None:
    formula = f"=_xll.{call}"  # As Excel stores a call of an add-in.
    sheet.write_dynamic_array_formula(
        row, column, row + len(table) - 1, column + len(table[0]) - 1, formula, style, table[0][0]
    )
    for down, cells in enumerate(table):
        for across, value in enumerate(cells):
            if down or across:
                sheet.write(row + down, column + across, value, style)
