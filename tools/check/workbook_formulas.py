"""Checks that a workbook calls registered functions as Excel stores such calls, and opens with its stored values."""

import re
import sys
import zipfile
from pathlib import Path

from excel_reference import registrations

ADD_IN_PREFIX = "_xll."
EXCEL_365_ENGINE = 191029


def check_no_recalculation(workbook: str) -> None:
    settings = dict(re.findall(r'(\w+)="([^"]*)"', "".join(re.findall(r"<calcPr[^>]*>", workbook))))
    if "fullCalcOnLoad" in settings or int(settings.get("calcId", 0)) < EXCEL_365_ENGINE:
        raise SystemExit("the workbook recalculates on load")
    if settings.get("calcMode", "auto") != "auto":
        raise SystemExit("the workbook does not recalculate when an input changes")


def main() -> None:
    functions = registrations(Path(sys.argv[2]))
    with zipfile.ZipFile(sys.argv[1]) as book:
        sheets = "".join(book.read(name).decode() for name in book.namelist() if name.startswith("xl/worksheets/sheet"))
        check_no_recalculation(book.read("xl/workbook.xml").decode())
    formulas = re.findall(r"<f[^>]*>([^<]+)</f>(?:<v>([^<]*)</v>)?", sheets)
    for formula, value in formulas:
        if not formula.startswith(ADD_IN_PREFIX):
            raise SystemExit(f"{formula} lacks the prefix {ADD_IN_PREFIX}")
        # XlsxWriter stores 0 where it is given no value.
        if value in ("", "0"):
            raise SystemExit(f"{formula} has no stored value")
        name, arguments = formula.removeprefix(ADD_IN_PREFIX).removesuffix(")").split("(")
        helps = list(functions[name].arguments.values())
        if not sum(not about.startswith("Optional") for about in helps) <= len(arguments.split(",")) <= len(helps):
            raise SystemExit(f"{formula} has the wrong number of arguments")
    if not formulas:
        raise SystemExit("the workbook has no formulas")
    print(f"the workbook's {len(formulas)} formulas are valid")


if __name__ == "__main__":
    main()
