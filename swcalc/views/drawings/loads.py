"""Which load a drawing shows where a record has two."""

from swcalc.record.model import Record


def loads_of(record: Record) -> list[str]:
    return [load for load in ("wind", "seismic") if load in record.results]


def larger_load(record: Record, result: str) -> str:
    return max(loads_of(record), key=lambda load: record.results[load].get(result) or 0)
