"""Reads the declarations of include/shortrate.h, whose generated form is regular enough for patterns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[1]
COMMENT = r"((?:^//.*\n)*)"
SECTION = r"^/\* =+ \d+\. (.*?) =+ \*/$(.*?)(?=^/\* =|\Z)"
# How the names of single precision end.
SINGLE = "_f32"
SCALAR_SIZES = {"double": 8, "float": 4, "uint64_t": 8, "uint32_t": 4, "sr_status": 4}


@dataclass(frozen=True)
class Variable:
    type: str
    name: str
    count: int = 1

    @property
    def is_pointer(self) -> bool:
        return self.type.endswith("*")

    @property
    def is_const(self) -> bool:
        return self.type.startswith("const ")

    @property
    def base(self) -> str:
        return self.type.removeprefix("const ").rstrip(" *")

    def __str__(self) -> str:
        return f"{self.type}{'' if self.is_pointer else ' '}{self.name}" + f"[{self.count}]" * (self.count > 1)


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: list[Variable]
    comment: list[str]
    section: str = ""


def variables(text: str, separator: str) -> list[Variable]:
    cleaned = re.sub(r"//.*|\bstruct ", "", text)
    matches = (re.fullmatch(r"(.*[ *])(\w+)(?:\[(\d+)])?", " ".join(part.split())) for part in cleaned.split(separator))
    return [Variable(match[1].strip(), match[2], int(match[3] or 1)) for match in matches if match]


class Header:
    def __init__(self) -> None:
        text = (ROOT / "include/shortrate.h").read_text()
        self.constants = dict(re.findall(r"^#define (SR_(?!VERSION)\w+) (\S+)", text, re.M))
        self.structs = {
            name: variables(body, ";")
            for name, body in re.findall(r"^typedef struct (\w+) \{(.*?)^\}", text, re.M | re.S)
        }
        self.callbacks = {
            name: Function(name, result, variables(parameters, ","), [])
            for result, name, parameters in re.findall(r"^typedef (\w+) \(\*(\w+)\)\(([^)]*)\);", text, re.M)
        }
        self.functions = [
            Function(name, result.strip(), variables(parameters, ","), comment.splitlines(), title)
            for title, body in re.findall(SECTION, text, re.M | re.S)
            for comment, result, name, parameters in re.findall(
                COMMENT + r"^(sr_status |const char \*)(sr_\w+)\(([^)]*)\);", body, re.M
            )
        ]

    def size(self, variable: Variable, pointer_size: int) -> int:
        if variable.is_pointer or variable.type == "size_t" or variable.type in self.callbacks:
            return pointer_size
        if variable.type in self.structs:
            return sum(self.size(field, pointer_size) for field in self.structs[variable.type])
        return variable.count * SCALAR_SIZES[variable.type]


def function_name(struct: str, member: str) -> str:
    """The precision comes last: the `zcb` of `sr_cir_f32` is `sr_cir_zcb_f32`."""
    stem = struct.removesuffix(SINGLE)
    return f"{stem}_{member}{struct.removeprefix(stem)}"


def split_name(function: str, structs: Iterable[str]) -> tuple[str | None, str]:
    """Undoes `function_name`, if one of the structs owns the function. One's name may start with another's."""
    for struct in sorted(structs, key=len, reverse=True):
        member = function.removesuffix(SINGLE).removeprefix(f"{struct.removesuffix(SINGLE)}_")
        if function_name(struct, member) == function:
            return struct, member
    return None, function.removeprefix("sr_")


def publish(path: Path, text: str, check: bool) -> None:
    """Writes a generated file or, when checking, fails if the committed one differs."""
    if not check:
        path.write_bytes(text.encode())
    elif path.read_bytes() != text.encode():
        raise SystemExit(f"{path.relative_to(ROOT)} is stale: run 'make generated'")
