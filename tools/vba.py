"""Writes excel/shortrate.bas, and excel/stdcall.c, which exports the functions as VBA calls them."""

import re
import sys
from dataclasses import dataclass, field

from header import ROOT, SINGLE, Function, Header, Variable, publish

SCALARS = {"double": "Double", "uint32_t": "Long", "sr_status": "Long", "size_t": "LongPtr", "uint8_t": "Byte"}
RESERVED = {"date", "end", "format", "line", "name", "error", "rate", "shift", "step", "len", "type"}
# The structs that may be null.
OPTIONAL = {"options", "row_options", "inputs", "calls", "puts", "forecast", "fit", "pricing", "swaptions"}
HEADER = Header()
# A cell holds a double, so single precision would only lose digits.
STRUCTS = {name: fields for name, fields in HEADER.structs.items() if not name.endswith(SINGLE)}
FUNCTIONS = [function for function in HEADER.functions if not function.name.endswith(SINGLE)]
# The header does not tell a flag from any other uint32_t, so these are the names that the C ABI checks as flags.
FLAGS = {
    name
    for source in (ROOT / "src/ffi").rglob("*.rs")
    for name in re.findall(r"\bflag\((?:\w+\.)*(\w+)\)", source.read_text())
}
# A thunk has no room to copy an array, so a flag in one of these must be 0 or 1.
IN_ARRAYS = {"sr_period", "sr_trade_quote"}
THUNKS_HEAD = """\
/* Generated from shortrate.h by `make generated`. 32-bit VBA can call only stdcall functions. */
#include <shortrate.h>
#include <string.h>

/* VBA's True is -1. */
static uint32_t as_flag(uint32_t value) { return value == UINT32_MAX ? 1 : value; }

"""


def identifier(name: str) -> str:
    return f"{name}_value" if name in RESERVED else name


def field_type(variable: Variable) -> str:
    if variable.is_pointer or variable.type in HEADER.callbacks:
        return "LongPtr"
    return "sr_uint64" if variable.type == "uint64_t" else SCALARS.get(variable.type, variable.type)


def types() -> str:
    text = "".join(f"Public Const {name} As Long = {value}\n" for name, value in HEADER.constants.items())
    for name, fields in STRUCTS.items():
        lines = (
            f"    {identifier(f.name)}{f'(0 To {f.count - 1})' * (f.count > 1)} As {field_type(f)}\n" for f in fields
        )
        text += f"\nPublic Type {name}\n{''.join(lines)}End Type\n"
    return text


def is_callable(function: Function) -> bool:
    """On 32-bit Office a VBA callback is stdcall, and the library's are not."""
    return not any(p.type in HEADER.callbacks or p.base == "sr_diffusion" for p in function.parameters)


def declaration(function: Function, bits: int) -> str:
    def parameter(p: Variable) -> str:
        if not p.is_pointer:
            return f"ByVal {identifier(p.name)} As {SCALARS[p.type]}"
        # Any lets a caller pass an array's first element, or ByVal a null pointer.
        is_optional = p.is_const and (p.base == "double" or p.name in OPTIONAL)
        return f"ByRef {identifier(p.name)} As {'Any' if is_optional else SCALARS.get(p.base, p.base)}"

    result = "Long" if function.result == "sr_status" else "LongPtr"
    target = f'Lib "shortrate_vba{bits}.dll" Alias "vba_{function.name}"'
    parameters = ", ".join(map(parameter, function.parameters))
    return f"Public Declare PtrSafe Function {function.name} {target} ({parameters}) As {result}\n"


@dataclass
class Wrapper:
    parameters: list[str] = field(default_factory=list)
    statements: list[str] = field(default_factory=list)
    arguments: list[str] = field(default_factory=list)
    result: str = ""

    def number(self, name: str) -> str:
        self.parameters.append(f"ByVal {identifier(name)} As Variant")
        return f"AsNumber({identifier(name)})"

    def array(self, name: str, expected: str, reader: str = "AsSeries") -> str:
        self.parameters.append(f"ByVal {name} As Variant")
        self.statements += [f"Dim {name}_array() As Double", f"{name}_array = {reader}({name}, {expected})"]
        return f"{name}_array"

    def struct(self, target: str, struct: str) -> bool:
        """Takes a struct's fields as parameters, if they are numbers or a curve."""
        if struct == "sr_curve":
            times = self.array("curve_times", "0")
            rates = self.array("zero_rates", f"UBound({times}) + 1")
            self.parameters.append("ByVal interpolation As Long")
            values = {"times": f"VarPtr({times}(0))", "zero_rates": f"VarPtr({rates}(0))", "n": f"UBound({times}) + 1"}
            self.statements += [f"{target}.{k} = {v}" for k, v in (values | {"interpolation": "interpolation"}).items()]
            return True
        for member in STRUCTS[struct]:
            if member.type == "double":
                self.statements.append(f"{target}.{identifier(member.name)} = {self.number(member.name)}")
            elif member.type != "sr_curve" or not self.struct(f"{target}.{member.name}", member.type):
                return False
        return True

    def add(self, function: Function, p: Variable, arrays: list[str]) -> bool:
        if p.type == "double":
            argument = self.number(p.name)
        elif p.type == "uint32_t":
            self.parameters.append(f"ByVal {p.name} As Long")
            argument = p.name
        elif p.name in ("model", "curve", "state"):
            self.statements.append(f"Dim {p.name} As {p.base}")
            argument = p.name
            if not self.struct(p.name, p.base):
                return False
        elif p.base == "sr_fit_options":
            self.parameters.append("ByRef options As sr_fit_options")
            argument = "options"
        elif p.name in ("weights", "options") or p.name == "times" and function.name.endswith(("_fit", "_fit_with")):
            argument = "ByVal CLngPtr(0)"
        elif p.type == "const double *":
            # A batch treats each number alone, so it can take a table.
            reader = "AsNumbers" if "_batch" in function.name else "AsSeries"
            arrays.append(self.array(p.name, f"UBound({arrays[0]}) + 1" if arrays else "0", reader))
            argument = f"{arrays[-1]}(0)"
        elif p.name == "n" and arrays:
            argument = f"UBound({arrays[0]}) + 1"
        elif p.name in ("residuals", "residuals_len"):
            argument = "0#" if p.is_pointer else "0"
        elif p.name == "simulation" and function.name.endswith("_simulate"):
            self.parameters.append("ByRef simulation As sr_simulation")
            self.statements += ["Dim out() As Double, total As LongPtr", "out = RoomForPaths(simulation, total)"]
            self.result, argument = "Double()", "simulation"
        elif self.result:
            if p.name not in ("out", "out_len"):
                return False
            argument = "out(0, 0)" if p.name == "out" else "total"
        elif p.name == "out" and "_batch" in function.name:
            self.statements += ["Dim out() As Double", f"ReDim out(0 To UBound({arrays[0]}))"]
            self.result, argument = "Double()", "out(0)"
        elif p.name == "out" and p is function.parameters[-1] and p.base != "size_t":
            self.result, argument = SCALARS.get(p.base, p.base), "out"
            self.statements.append(f"Dim out As {self.result}")
        else:
            return False
        self.arguments.append(argument)
        return True


def wrapper(function: Function) -> str:
    """For each function whose inputs are numbers and arrays, and whose output is one value or array."""
    parts, arrays = Wrapper(), list[str]()
    if not all(parts.add(function, p, arrays) for p in function.parameters) or not parts.result:
        return ""
    name = function.name.removeprefix("sr_").title().replace("_", "")
    body = [
        "ShortrateLoad",
        *parts.statements,
        f"ShortrateCheck {function.name}({', '.join(parts.arguments)})",
        f"{name} = out",
    ]
    comment = "".join(f"'{line.removeprefix('//')}\n" for line in function.comment)
    return (
        f"\n{comment}Public Function {name}({', '.join(parts.parameters)}) As {parts.result}\n"
        + "".join(f"    {line}\n" for line in body)
        + "End Function\n"
    )


def flags_in(struct: str) -> list[str]:
    return [member.name for member in STRUCTS.get(struct, []) if member.name in FLAGS and struct not in IN_ARRAYS]


def flag_translator(struct: str) -> str:
    """A C function that copies the caller's struct, which may be null or loosely aligned, and translates its flags."""
    return (
        f"static const {struct} *with_flags_{struct}(const void *given, {struct} *copy) {{\n"
        "    if (!given) return NULL;\n"
        "    memcpy(copy, given, sizeof *copy);\n"
        + "".join(f"    copy->{name} = as_flag(copy->{name});\n" for name in flags_in(struct))
        + "    return copy;\n}\n\n"
    )


def thunk(function: Function) -> str:
    def argument(p: Variable) -> str:
        if p.is_const and flags_in(p.base):
            return f"with_flags_{p.base}({p.name}, &({p.base}){{0}})"
        return f"as_flag({p.name})" if p.name in FLAGS else p.name

    parameters, arguments = ", ".join(map(str, function.parameters)), ", ".join(map(argument, function.parameters))
    body = f"{{ return {function.name}({arguments}); }}"
    return f"{function.result} __stdcall vba_{function.name}({parameters or 'void'}) {body}\n"


def main() -> None:
    functions = [f for f in FUNCTIONS if is_callable(f)]
    names = [name.lower() for name in [*HEADER.constants, *STRUCTS, *(f.name for f in functions)]]
    if len(set(names)) < len(names):
        raise SystemExit("two names differ only in case, which VBA ignores")
    parts = {"TYPES": types(), "WRAPPERS": "".join(map(wrapper, functions))}
    parts |= {f"DECLARATIONS{bits}": "".join(declaration(f, bits) for f in functions) for bits in (32, 64)}
    module = re.sub(r"@(\w+)@", lambda match: parts[match[1]], (ROOT / "tools/shortrate.bas.in").read_text())
    # The VBA editor imports only CRLF files.
    publish(ROOT / "excel/shortrate.bas", module.replace("\n", "\r\n"), "--check" in sys.argv)
    flagged = sorted({p.base for f in functions for p in f.parameters if p.is_const and flags_in(p.base)})
    thunks = THUNKS_HEAD + "".join(map(flag_translator, flagged)) + "".join(map(thunk, functions))
    publish(ROOT / "excel/stdcall.c", thunks, "--check" in sys.argv)


if __name__ == "__main__":
    main()
