"""Checks that every formula in a workbook names a registered function, with a valid count of arguments."""

import re
import sys
import zipfile
from pathlib import Path

from excel_reference import registrations


def main() -> None:
    functions = registrations(Path(sys.argv[2]))
    with zipfile.ZipFile(sys.argv[1]) as book:
        sheets = "".join(book.read(name).decode() for name in book.namelist() if name.startswith("xl/worksheets/sheet"))
    formulas = re.findall(r"<f[^>]*>([^<]+)</f>", sheets)
    for formula in formulas:
        name, arguments = formula.removesuffix(")").split("(")
        helps = list(functions[name].arguments.values())
        if not sum(not about.startswith("Optional") for about in helps) <= len(arguments.split(",")) <= len(helps):
            raise SystemExit(f"{formula} has the wrong number of arguments")
    if not formulas:
        raise SystemExit("the workbook has no formulas")
    print(f"the workbook's {len(formulas)} formulas are valid")


if __name__ == "__main__":
    main()
