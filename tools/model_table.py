"""Reads src/ffi/models.ini. The build script has already refused any slip in it."""

from configparser import ConfigParser
from dataclasses import dataclass

from header import ROOT


@dataclass(frozen=True)
class Model:
    name: str
    title: str
    capabilities: tuple[str, ...]

    @property
    def struct(self) -> str:
        return f"sr_{self.name}"


def read_table(path: str) -> ConfigParser:
    table = ConfigParser(interpolation=None, delimiters=["="])
    table.read_string((ROOT / path).read_text(), path)
    return table


def read_models() -> list[Model]:
    table = read_table("src/ffi/models.ini")
    return [Model(name, table[name]["title"], tuple(table[name]["has"].split())) for name in table.sections()]
