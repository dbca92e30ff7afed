"""Reads the VBA module as VBA would, checks it against the header, and prints each export's argument bytes."""

import re
import sys

from header import ROOT, Header


def main() -> None:
    pointer, header = int(sys.argv[1]) // 8, Header()
    module = (ROOT / "excel/shortrate.bas").read_text()
    sizes = {"Double": 8, "Long": 4, "Byte": 1, "LongPtr": pointer}
    for name, body in re.findall(r"^Public Type (\w+)\n(.*?)^End Type", module, re.M | re.S):
        fields = [
            sizes[kind] * (int(last or 0) + 1) for last, kind in re.findall(r"\w+(?:\(0 To (\d+)\))? As (\w+)", body)
        ]
        sizes[name] = sum(fields)
        if name in header.structs and fields != [header.size(field, pointer) for field in header.structs[name]]:
            raise SystemExit(f"{name} differs from the header's struct")

    functions = {function.name: function for function in header.functions}
    pattern = rf'^Public Declare PtrSafe Function (\w+) Lib "shortrate_vba{sys.argv[1]}.dll" Alias "(\w+)" \((.*)\) As'
    for name, alias, parameters in re.findall(pattern, module, re.M):
        passed = [
            (pointer, False) if how == "Ref" else (sizes[kind], kind == "Double")
            for how, kind in re.findall(r"By(Val|Ref) \w+ As (\w+)", parameters)
        ]
        if passed != [(header.size(p, pointer), p.type == "double") for p in functions[name].parameters]:
            raise SystemExit(f"{name} differs from the header's function")
        print(alias, sum(size for size, _ in passed))
    for name, arguments in re.findall(r"^ +ShortrateCheck (sr_\w+)\((.*)\)$", module, re.M):
        if re.sub(r"\([^()]*\)", "", arguments).count(",") + 1 != len(functions[name].parameters):
            raise SystemExit(f"a wrapper passes {name} the wrong number of arguments")


if __name__ == "__main__":
    main()
