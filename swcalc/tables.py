"""Reads the CSV files in tables/, each once."""

import csv
import hashlib
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache

from swcalc.installation import data_folder
from swcalc.record.model import Cite


@cache
def _number(text: str) -> float:
    return float(Fraction(text))


class Row(Mapping[str, str]):
    """One line of a table, which knows where it stands so that a view can highlight it."""

    def __init__(self, table: str, position: int, cells: Mapping[str, str]) -> None:
        self.table = table
        self.position = position
        self._cells = cells

    def __getitem__(self, column: str) -> str:
        return self._cells[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self._cells)

    def __len__(self) -> int:
        return len(self._cells)

    def number(self, column: str) -> float:
        return _number(self._cells[column])

    def optional(self, column: str) -> float | None:
        """A blank cell has no value. It is never zero."""
        return self.number(column) if self._cells.get(column) else None

    def status(self, column: str) -> str:
        """The status cell is a status for the row, then any exceptions as `status: columns`."""
        general, *exceptions = self._cells["status"].split("; ")
        for exception in exceptions:
            status, columns = exception.split(": ")
            if column in columns.split():
                return status
        return general

    def cite(self, column: str = "", text: str = "") -> Cite:
        return Cite(text or about(self.table)["cited_as"], self.status(column))


def _text(name: str) -> str:
    # Universal newlines and the optional mark make a checkout on Windows read the same.
    return (data_folder("tables") / f"{name}.csv").read_text(encoding="utf-8-sig")


@cache
def rows(name: str) -> tuple[Row, ...]:
    lines = csv.DictReader(_text(name).splitlines())
    return tuple(Row(name, position, cells) for position, cells in enumerate(lines))


@cache
def select(name: str, /, **cells: str) -> tuple[Row, ...]:
    return tuple(row for row in rows(name) if all(row[k] == v for k, v in cells.items()))


def one(name: str, /, **cells: str) -> Row:
    (row,) = select(name, **cells)
    return row


def names() -> list[str]:
    return [row["table"] for row in rows("index")]


def about(name: str) -> Row:
    """The table's line in the index: its title, source, edition and status."""
    return one("index", table=name)


@cache
def checksums() -> Mapping[str, str]:
    return {name: hashlib.sha256(_text(name).encode()).hexdigest()[:16] for name in names()}
