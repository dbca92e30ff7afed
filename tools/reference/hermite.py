"""Writes the Gauss-Hermite rules of src/pricing/two_factors/hermite.rs."""

from pathlib import Path

import mpmath as mp

RULES = {"THREE": 3, "FIVE": 5, "EIGHT": 8, "SIXTEEN": 16}
TARGET = Path(__file__).resolve().parents[2] / "src/pricing/two_factors/hermite.rs"


def main() -> None:
    mp.mp.dps = 50
    text = "//! Gauss-Hermite rules for the standard normal density. `tools/reference/hermite.py` writes this.\n"
    for name, order in RULES.items():
        nodes, weights = mp.gauss_quadrature(order, "hermite")
        text += f"\n#[rustfmt::skip]\npub const {name}: [(f64, f64); {order}] = [\n"
        for node, weight in zip(nodes, weights, strict=True):
            text += f"    ({float(mp.chop(node * mp.sqrt(2)))!r}, {float(weight / mp.sqrt(mp.pi))!r}),\n"
        text += "];\n"
    TARGET.write_text(text)


if __name__ == "__main__":
    main()
