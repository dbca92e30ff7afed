"""Checks that a workbook calls registered functions as Excel stores such calls, and opens with its stored values.

It also lists each call with its stored result, for the add-in to repeat.
"""

import re
import sys
import zipfile
from functools import reduce
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

from excel_reference import registrations

ADD_IN_PREFIX = "_xll."
EXCEL_365_ENGINE = 191029


def check_no_recalculation(workbook: str) -> None:
    settings = dict(re.findall(r'(\w+)="([^"]*)"', "".join(re.findall(r"<calcPr[^>]*>", workbook))))
    if "fullCalcOnLoad" in settings or int(settings.get("calcId", 0)) < EXCEL_365_ENGINE:
        raise SystemExit("the workbook recalculates on load")
    if settings.get("calcMode", "auto") != "auto":
        raise SystemExit("the workbook does not recalculate when an input changes")


def position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), reduce(lambda column, letter: 26 * column + ord(letter) - 64, letters, 0)


class Sheet:
    """Its values are lines for ffi-tests/excel/workbook.c."""

    def __init__(self, xml: bytes, shared_texts: list[str]) -> None:
        self.values: dict[tuple[int, int], str] = {}
        # Each formula and the range that it spills into, by its cell.
        self.formulas: dict[str, tuple[str, str]] = {}
        for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
            name, kind = cell.attrib["r"], cell.get("t")
            value, formula = cell.findtext("{*}v"), cell.find("{*}f")
            if value:
                text = shared_texts[int(value)] if kind == "s" else value
                self.values[position(name)] = ("T" if kind in ("s", "str") else "N") + text
            if formula is not None:
                self.formulas[name] = (formula.text or "", formula.get("ref", name))
                # XlsxWriter stores 0 where it is given no value.
                if value in (None, "", "0"):
                    raise SystemExit(f"{formula.text} has no stored value")

    def cells(self, reference: str) -> list[str]:
        corners = reference.split(":")
        (top, left), (bottom, right) = position(corners[0]), position(corners[-1])
        places = product(range(top, bottom + 1), range(left, right + 1))
        return [f"R{bottom - top + 1} {right - left + 1}", *(self.values.get(place, "B") for place in places)]


def argument_lines(argument: str, own: Sheet, sheets: dict[str, Sheet]) -> list[str]:
    if not argument:
        return ["M"]
    if argument.startswith('"'):
        return ["T" + argument.strip('"')]
    if re.fullmatch(r"[-\d.]+", argument):
        return ["N" + argument]
    if anchor := re.fullmatch(r"_xlfn\.ANCHORARRAY\((\w+)\)", argument):
        return own.cells(own.formulas[anchor[1]][1])
    name, _, reference = argument.rpartition("!")
    return (sheets[name] if name else own).cells(reference)


def main() -> None:
    functions = registrations(Path(sys.argv[2]))
    with zipfile.ZipFile(sys.argv[1]) as book:
        workbook = book.read("xl/workbook.xml").decode()
        texts = ["".join(text.itertext()) for text in ElementTree.fromstring(book.read("xl/sharedStrings.xml"))]
        names = enumerate(re.findall(r'<sheet name="([^"]*)"', workbook), 1)
        sheets = {name: Sheet(book.read(f"xl/worksheets/sheet{number}.xml"), texts) for number, name in names}
    check_no_recalculation(workbook)
    formulas = [(sheet, *formula) for sheet in sheets.values() for formula in sheet.formulas.values()]
    lines = []
    for sheet, formula, spilled in formulas:
        if not formula.startswith(ADD_IN_PREFIX):
            raise SystemExit(f"{formula} lacks the prefix {ADD_IN_PREFIX}")
        name, listed = formula.removeprefix(ADD_IN_PREFIX).removesuffix(")").split("(", 1)
        arguments, helps = listed.split(","), functions[name].arguments.values()
        needed = [place for place, about in enumerate(helps) if not about.startswith("Optional")]
        if len(arguments) > len(helps) or not all(place < len(arguments) and arguments[place] for place in needed):
            raise SystemExit(f"{formula} has the wrong number of arguments")
        lines.append(f"{name} {len(arguments)}")
        lines += [line for argument in arguments for line in argument_lines(argument, sheet, sheets)]
        lines += sheet.cells(spilled)
    if not formulas:
        raise SystemExit("the workbook has no formulas")
    Path(sys.argv[3]).write_text("\n".join(lines) + "\n")
    print(f"the workbook's {len(formulas)} formulas are valid")


if __name__ == "__main__":
    main()
