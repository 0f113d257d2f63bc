"""What a sheet carries besides its page: the record, and a seal over every output."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.metadata import version
from typing import Any

from swcalc import tables
from swcalc.installation import VERSION
from swcalc.record.export import FORMAT, whole
from swcalc.record.model import Record
from swcalc.record.numbers import STORED_DIGITS

RECORD_TYPE = "application/vnd.swcalc.record+json"
# Enough for any design, and few enough that every platform's arithmetic agrees.
DIGITS = STORED_DIGITS


def payload(record: Record) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "tables": dict(tables.checksums()),
        "record": whole(record, DIGITS),
    }


@cache
def release() -> str:
    """All that decides the bytes of a page. nbval does not compare the plots."""
    return f"swcalc {VERSION}, drawsvg {version('drawsvg')}"


def seal(bundles: Iterable[Mapping[str, Any]]) -> str:
    """Shows an edit to any output. It is a checksum, not a signature."""
    # JupyterLab may add a newline to an image.
    trimmed = [{k: v.strip() if isinstance(v, str) else v for k, v in b.items()} for b in bundles]
    return hashlib.sha256(json.dumps(trimmed, sort_keys=True).encode()).hexdigest()


def outputs_of(notebook: Any) -> Iterator[Any]:
    for cell in notebook["cells"]:
        yield from cell.get("outputs", ())


def own_outputs(notebook: Any) -> list[Any]:
    """Those that a Workbook made, as against any from cells that the user added."""
    return [output for output in outputs_of(notebook) if "swcalc" in output.get("metadata", {})]
