"""Writes ffi-tests/conformance/calls.def, from the table of models and the makers of arguments in calls.ini."""

import sys
from configparser import ConfigParser

from header import ROOT, SINGLE, Function, Header, function_name, publish
from model_table import Model, read_models, read_table

FOLDER = "ffi-tests/conformance"
HEAD = "/* Generated from calls.ini and src/ffi/models.ini by `make generated`; do not edit. */\n"


def model_makers(model: Model, function: Function, listed: list[str], table: ConfigParser) -> list[str]:
    """Makers for the model and its state, then those that are listed, with the model's own in their places."""
    stem = model.name.removesuffix(SINGLE)
    suffix = model.name.removeprefix(stem)
    by_parameter = {"model": stem, "curve": stem, "state": f"{stem}_state", "t": "date", "r": "rate"}
    leading = [parameter.name for parameter in function.parameters[: -len(listed)]]
    if not set(leading) <= set(by_parameter):
        raise SystemExit(f"{FOLDER}/calls.ini: too few makers for {function.name}")
    own = dict(pair.split(":") for pair in table["models"].get(stem, "").split())
    return [own.get(maker, maker) + suffix for maker in [by_parameter[name] for name in leading] + listed]


def calls(functions: dict[str, Function]) -> dict[str, list[str]]:
    table = read_table(f"{FOLDER}/calls.ini")
    makers = dict[str, list[str]]()
    for model in read_models():
        for capability in filter(table.has_section, model.capabilities):
            for name, listed in table[capability].items():
                if function_name(model.struct, name) not in functions:
                    raise SystemExit(f"{FOLDER}/calls.ini: `{capability}` has no function `{name}`")
                function = functions[function_name(model.struct, name)]
                makers[function.name] = model_makers(model, function, listed.split(), table)
    makers |= {name: listed.split() for name, listed in table["functions"].items()}
    if unmatched := set(makers) ^ set(functions):
        raise SystemExit(f"{FOLDER}/calls.ini and the header differ in {', '.join(sorted(unmatched))}")
    return makers


def main() -> None:
    makers = calls({function.name: function for function in Header().functions if function.result == "sr_status"})
    text = HEAD + "".join(f"CALL({name}, {', '.join(makers[name])})\n" for name in sorted(makers))
    publish(ROOT / FOLDER / "calls.def", text, "--check" in sys.argv)


if __name__ == "__main__":
    main()
