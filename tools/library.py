"""Calls the shared library from Python."""

import ctypes
import struct
from ctypes import c_double

EULER, EXACT = 0, 1


class Library:
    def __init__(self, path: str) -> None:
        self.library = ctypes.CDLL(path)

    def run(self, name: str, *arguments: object) -> None:
        if getattr(self.library, name)(*arguments):
            raise SystemExit(f"{name} failed")

    def call(self, name: str, inputs: list[object], outputs: int, *after: object) -> list[float]:
        out = (c_double * outputs)()
        self.run(name, *inputs, out, *after)
        return list(out)


def doubles(values: list[float]) -> object:
    return (c_double * len(values))(*values)


def simulation(seed: int, paths: int, horizon: float, steps: int, scheme: int, record_every: int = 1) -> bytes:
    """An sr_simulation."""
    return struct.pack("=3Qd4I", seed, 0, paths, horizon, steps, scheme, 0, record_every)
