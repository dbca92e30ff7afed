"""Compares the header with the record of the ABI. Entries can be added to the record, never changed."""

import subprocess
import sys

from header import ROOT, Header, publish

RECORD = ROOT / "ffi-tests/abi.txt"
COMPILERS = {8: "cc", 4: "arm-none-eabi-gcc"}


def entries(header: Header) -> list[str]:
    lines = [f"constant {name} {value}" for name, value in header.constants.items()]
    for name, fields in header.structs.items():
        sizes = "/".join(str(sum(header.size(field, pointer) for field in fields)) for pointer in (4, 8))
        lines.append(f"struct {name} {{ {'; '.join(map(str, fields))} }} {sizes} bytes")
    for kind, functions in [("callback", list(header.callbacks.values())), ("function", header.functions)]:
        lines += [f"{kind} {f.name}({', '.join(p.type for p in f.parameters)}) {f.result}" for f in functions]
    return sorted(lines)


def check_no_padding(header: Header) -> None:
    """With no padding, the order and types of the fields fix every offset."""
    for pointer, compiler in COMPILERS.items():
        source = "#include <shortrate.h>\n" + "".join(
            f'_Static_assert(sizeof({name}) == {sum(header.size(f, pointer) for f in fields)}, "{name} is padded");\n'
            for name, fields in header.structs.items()
        )
        command = [compiler, "-ffreestanding", "-fsyntax-only", f"-I{ROOT / 'include'}", "-xc", "-"]
        subprocess.run(command, input=source, text=True, check=True)


def main() -> None:
    header = Header()
    check_no_padding(header)
    current = entries(header)
    lost = set(RECORD.read_text().splitlines()) - set(current)
    if lost:
        raise SystemExit("This breaks the ABI. The header no longer has:\n" + "\n".join(sorted(lost)))
    publish(RECORD, "\n".join(current) + "\n", "--check" in sys.argv)


if __name__ == "__main__":
    main()
