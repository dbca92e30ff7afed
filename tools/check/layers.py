"""Fails if the modules in src/ break the rules of docs/architecture.md."""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

SOURCE = Path(__file__).parents[2] / "src"
LAYERS = [
    "certain",
    "error",
    "stored",
    "float",
    "check",
    "math",
    "random",
    "curve",
    "trade",
    "traits",
    "process",
    "pricing",
    "engines",
    "fit",
    "models",
    "series",
    "ffi",
    "excel",
]
# A module's path from the crate's root, and its code.
Modules = dict[tuple[str, ...], str]


def read_modules() -> Modules:
    """Without comments and strings, which may name anything."""
    modules = {}
    for path in sorted(set(SOURCE.rglob("*.rs")) - {SOURCE / "lib.rs"}):
        name = tuple(part for part in path.relative_to(SOURCE).with_suffix("").parts if part != "mod")
        modules[name] = re.sub(r"""'\\?"'|"(?:[^"\\]|\\.)*"|//.*""", "", path.read_text())
    return modules


def first_names(code: str, prefix: str) -> set[str]:
    """What follows `prefix::` in each path."""
    groups = re.findall(rf"\b{prefix}::\{{([^;]*)\}};", code)
    grouped = [path for group in groups for path in re.sub(r"\{[^{}]*\}", "", group).split(",")]
    return set(re.findall(rf"\b{prefix}::(\w+)", code)) | {path.strip().split("::")[0] for path in grouped} - {""}


def layer_faults(modules: Modules) -> Iterator[str]:
    for module, code in modules.items():
        for name in sorted(first_names(code, "crate")):
            if name not in LAYERS:
                yield f"{'::'.join(module)} takes {name} from the crate's root, not from its module"
            elif LAYERS.index(name) > LAYERS.index(module[0]):
                yield f"{'::'.join(module)} imports from {name}, a later layer"


def model_faults(modules: Modules) -> Iterator[str]:
    """A model is a type named after its file or folder."""
    models = {module[1].title().replace("_", "") for module in modules if module[0] == "models" and len(module) == 2}
    models &= set(re.findall(r"\w+", " ".join(re.findall(r"pub use [^;]*;", modules[("models",)]))))
    for module, code in modules.items():
        if LAYERS.index("math") <= LAYERS.index(module[0]) < LAYERS.index("models"):
            for model in sorted(models):
                snake_case = re.sub(r"(?<!^)(?=[A-Z])", "_", model).lower()
                # `diffusion` is also a term of every model's equation.
                in_lower_case = model != "Diffusion" and re.search(rf"(?<![a-z]){snake_case}(?![a-z])", code)
                if in_lower_case or re.search(rf"(?<![A-Z]){model}(?![a-z])", code):
                    yield f"{'::'.join(module)} names the model {model}"


def circle_faults(modules: Modules) -> Iterator[str]:
    """Among the files of one folder."""
    imports = {}
    for module, code in modules.items():
        folder = module[:-1]
        names = first_names(code, "super") | first_names(code, "::".join(("crate", *folder)))
        imports[module] = {(*folder, name) for name in names} & modules.keys() - {module}
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        yield "a circle of imports: " + " <- ".join("::".join(module) for module in error.args[1])


def fallback_faults(modules: Modules) -> Iterator[str]:
    for module, code in modules.items():
        if "unwrap_or_default" in code and module != ("certain",):
            yield f"{'::'.join(module)} hides a case with unwrap_or_default: use `certain`, or name the value"


def main() -> None:
    modules = read_modules()
    rules = [layer_faults, model_faults, circle_faults, fallback_faults]
    sys.exit("\n".join(fault for rule in rules for fault in rule(modules)) or None)


if __name__ == "__main__":
    main()
