"""A notebook's outputs as an archived sheet: no widgets, and the record embedded at the end."""

import base64
from collections.abc import Collection, Sequence
from typing import Any

from IPython.display import display

from swcalc.archive import contents
from swcalc.record.model import Record
from swcalc.views import html, page, words
from swcalc.views.plots import WIDTH_PX, plots_of


class StaticPages:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._bundles: list[dict[str, Any]] = []

    def _display(self, bundle: dict[str, Any], metadata: dict[str, Any] | None = None) -> None:
        self._bundles.append(bundle)
        display(bundle, raw=True, metadata={"swcalc": {}, **(metadata or {})})

    def _page(self, content: str, summary: str) -> None:
        self._display({"text/markdown": html.paper(content), "text/plain": summary})

    def opening(self) -> None:
        self._page(
            page.opening(self._record), f"{self._record.name}: {words.verdict(self._record)}"
        )

    def stages(self, keys: Sequence[str]) -> None:
        self._page(page.stages(self._record, keys, page.STATIC), f"Stages: {', '.join(keys)}")
        for plot in plots_of(self._record, keys):
            image = base64.b64encode(plot.png(self._record)).decode()
            bundle = {"image/png": image, "text/plain": plot.description}
            self._display(bundle, {"image/png": {"width": WIDTH_PX}})

    def closing(self, shown: Collection[str]) -> None:
        content = page.other_stages(self._record, shown, page.STATIC) + page.closing(self._record)
        bundle = {
            "text/markdown": html.paper(content),
            "text/plain": "\n".join(self._record.specification),
            contents.RECORD_TYPE: contents.payload(self._record),
        }
        stamp = {"seal": contents.seal([*self._bundles, bundle]), "release": contents.release()}
        self._display(bundle, {"swcalc": stamp})
