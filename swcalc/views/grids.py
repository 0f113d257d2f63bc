"""A calc's own listings, and published tables with the cells in use highlighted."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from swcalc import tables
from swcalc.record.model import Cell, Listing, Lookup
from swcalc.record.numbers import figure
from swcalc.views import html

_TIGHT = "padding:1px 8px"
# A longer table starts folded, so that the derivation is not lost below it.
_MOST_ROWS_OPEN = 24


def shown(value: Cell) -> str:
    return "–" if value is None else value if isinstance(value, str) else figure(value)


def is_numeric(values: Sequence[Cell]) -> bool:
    return all(re.fullmatch(r"[\d.,/–-]+", shown(value)) for value in values)


def listing(entry: Listing) -> str:
    aligns = ["right" if is_numeric(column) else "left" for column in zip(*entry.rows, strict=True)]
    rows = [html.row(map(html.head_cell, entry.columns, aligns))]
    for i, values in enumerate(entry.rows):
        style = f"{_TIGHT};font-weight:bold" if i == entry.marked else _TIGHT
        cells = (
            html.cell(html.text(shown(v)), style, a) for v, a in zip(values, aligns, strict=True)
        )
        rows.append(html.row(cells, html.HIGHLIGHT if i == entry.marked else "#fff"))
    return html.folding(entry.title, html.table(rows, "font-size:12px"), is_open=not entry.folded)


@lru_cache(maxsize=64)
def lookup(entry: Lookup) -> str:
    from swcalc.views.frames import QUANTITIES, printed

    frame, about = printed(entry.table, entry.column), tables.about(entry.table)
    cells = frame.cells
    rows = list(
        _headings(
            [*map(str, cells.index.names)], [*map(str, cells.columns.names)], [*cells.columns]
        )
    )
    previous: tuple[str, ...] = ()
    lines = zip(cells.index, cells.to_numpy(), frame.positions.to_numpy(), strict=True)
    for labels, values, positions in lines:
        # As in print, the first label stands once for its group of rows.
        stub = ["" if labels[:1] == previous[:1] else labels[0], *labels[1:]]
        body = [
            _value(v, frame.blank, p in entry.rows) for v, p in zip(values, positions, strict=True)
        ]
        rows.append(html.row([*(html.cell(html.text(s), _TIGHT) for s in stub), *body]))
        previous = labels
    title = "; ".join(filter(None, (about["title"], QUANTITIES.get(entry.column))))
    table = html.table(rows, "font-size:11px")
    return html.folding(
        f"{about['cited_as']}: {title}", table, is_open=len(cells) <= _MOST_ROWS_OPEN
    )


def _value(value: float, blank: str, is_used: bool) -> str:
    mark = f";background-color:{html.HIGHLIGHT};font-weight:bold;border:2px solid {html.INK}"
    content = blank if math.isnan(value) else figure(value)
    return html.cell(content, _TIGHT + mark * is_used, "right")


def _headings(down: list[str], across: list[str], columns: list[Sequence[str]]) -> Iterator[str]:
    for level, title in enumerate(across):
        spans = [
            (key[-1], len(list(same))) for key, same in groupby(c[: level + 1] for c in columns)
        ]
        labels = (html.head_cell(s, "center" if n > 1 else "right", colspan=n) for s, n in spans)
        yield html.row([html.head_cell(title, "right", colspan=len(down)), *labels])
    yield html.row([*map(html.head_cell, down), html.head_cell("", colspan=len(columns))])
