"""Writes calls of the add-in into a sheet, with the results that they spill."""

from collections.abc import Sequence

import xlsxwriter
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell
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


def stacked(*tables: Table) -> Table:
    width = max(len(row) for table in tables for row in table)
    return [[*row, *[""] * (width - len(row))] for table in tables for row in table]


def block(columns: dict[str, Sequence[float | str]]) -> Table:
    """As a builder spills it. A setting is a column of one value."""
    rows = max(map(len, columns.values()))
    cells = [[name, *values, *[""] * (rows - len(values))] for name, values in columns.items()]
    return [list(row) for row in zip(*cells, strict=True)]


class Band:
    """Titled tables, side by side from one row down. Each method gives the reference to what it wrote."""

    def __init__(self, book: xlsxwriter.Workbook, sheet: Worksheet, row: int) -> None:
        self.sheet, self.row, self.column = sheet, row, 0
        self.title, self.typed, self.plain = map(book.add_format, [{"bold": True}, {"font_color": "blue"}, {}])

    def place(self, title: str, width: int) -> int:
        self.sheet.write(self.row, self.column, title, self.title)
        self.column += width + 1
        return self.column - width - 1

    def table(self, title: str, table: Table) -> str:
        column = self.place(title, len(table[0]))
        for down, cells in enumerate(table, 1):
            self.sheet.write_row(self.row + down, column, cells, self.typed)
        return str(xl_range(self.row + 1, column, self.row + len(table), column + len(table[0]) - 1))

    def series(self, title: str, values: list[float]) -> str:
        return self.table(title, [[value] for value in values])

    def call(self, title: str, call: str, table: Table) -> str:
        column = self.place(title, len(table[0]))
        spill(self.sheet, self.row + 1, column, call, table, self.plain)
        cell = xl_rowcol_to_cell(self.row + 1, column)
        # This is how Excel stores A1#.
        return str(cell) if len(table) == 1 else f"_xlfn.ANCHORARRAY({cell})"
