"""Fails if a module in src/ imports from a layer above its own."""

import re
import sys
from pathlib import Path

SOURCE = Path(__file__).parents[2] / "src"
LAYERS = [
    "certain",
    "error",
    "stored",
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


def homes() -> dict[str, str]:
    """The layer of each name at the crate's root."""
    exports = re.findall(r"^pub use (\w+)::([^;]*);", (SOURCE / "lib.rs").read_text(), re.MULTILINE)
    names = {name: layer for layer, names in exports for name in re.findall(r"\w+", names)}
    return names | {layer: layer for layer in LAYERS}


def roots(code: str) -> list[str]:
    """The first name of each path from the crate's root."""
    grouped = [path for group in re.findall(r"\bcrate::\{([^;]*)\};", code) for path in group.split(",")]
    return re.findall(r"\bcrate::(\w+)", code) + [path.strip().split("::")[0] for path in grouped]


def main() -> None:
    home = homes() | {"prelude": "engines"}
    faults = []
    for path in sorted(set(SOURCE.rglob("*.rs")) - {SOURCE / "lib.rs"}):
        layer = path.relative_to(SOURCE).parts[0].removesuffix(".rs")
        code = re.sub(r"//.*", "", path.read_text())
        above = {name for name in roots(code) if LAYERS.index(home.get(name, layer)) > LAYERS.index(layer)}
        faults += [f"{path}: {layer} imports {name} from {home[name]}" for name in sorted(above)]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
