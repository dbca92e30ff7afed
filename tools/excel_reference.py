"""Writes docs/excel-functions.md from what the add-in registered with the test host."""

import sys
from dataclasses import dataclass
from pathlib import Path

from header import ROOT, publish


@dataclass(frozen=True)
class Registration:
    description: str
    # Each argument's name, with its help.
    arguments: dict[str, str]


def registrations(record: Path) -> dict[str, Registration]:
    rows = (line.split("\t") for line in record.read_text().splitlines())
    return {
        name: Registration(about, dict(zip(names.split(",") if names else [], helps, strict=True)))
        for name, names, about, *helps in rows
    }


def is_later(argument: str) -> bool:
    """Whether it only goes on with a list, as arg2 and value3 do."""
    return argument[-1].isdigit() and argument != "value1"


def main() -> None:
    functions = registrations(Path(sys.argv[1]))
    text = "# Worksheet functions\n\nGenerated from the add-in's own table. Arguments in brackets are optional.\n\n"
    text += "| function | gives |\n|---|---|\n"
    for name, function in sorted(functions.items()):
        names = [
            f"[{a}]" if about.startswith(("Optional", "Only")) else a
            for a, about in function.arguments.items()
            if not is_later(a)
        ]
        listed = ", ".join(names + ["…"] * (len(names) < len(function.arguments)))
        text += f"| `{name}({listed})` | {function.description} |\n"
    arguments = {
        name: about
        for function in functions.values()
        for name, about in function.arguments.items()
        if not is_later(name)
    }
    text += "\n## Arguments\n\n| argument | meaning |\n|---|---|\n" + "".join(
        f"| `{name}` | {about} |\n" for name, about in sorted(arguments.items())
    )
    publish(ROOT / "docs/excel-functions.md", text, "--check" in sys.argv)


if __name__ == "__main__":
    main()
