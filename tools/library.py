"""Calls the shared library from Python."""

import ctypes
from ctypes import c_double


class Library:
    def __init__(self, path: str) -> None:
        self.library = ctypes.CDLL(path)

    def call(self, name: str, inputs: list[object], outputs: int, *after: object) -> list[float]:
        out = (c_double * outputs)()
        if getattr(self.library, name)(*inputs, out, *after):
            raise SystemExit(f"{name} failed")
        return list(out)


def doubles(values: list[float]) -> object:
    return (c_double * len(values))(*values)
