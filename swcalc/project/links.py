"""An input that is another calc's result: `{from: Roof, result: "wind.reactions_lb[0]"}`."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from swcalc.calcs.common import FAILING_SOURCE, TAG
from swcalc.project.entries import Entry
from swcalc.record.errors import quoted, refusal, suggestion
from swcalc.record.model import Record
from swcalc.record.terms import at_most
from swcalc.record.units import LOAD_UNITS, unit_of

_PATH = re.compile(r"\w+(\.\w+|\[-?\d+\])*")


@dataclass(frozen=True)
class Link:
    source: str
    result: str

    @property
    def keys(self) -> list[str]:
        return re.findall(r"[\w-]+", self.result)

    @property
    def unit(self) -> str:
        return unit_of(next(key for key in reversed(self.keys) if not key.lstrip("-").isdigit()))


def _is_link(raw: object) -> bool:
    return isinstance(raw, Mapping) and ("from" in raw or "result" in raw)


def links_of(entry: Entry) -> dict[str, list[Link]]:
    """By input: the links that add up to it."""
    links = {}
    for name, raw in entry.raw.items():
        items = raw if isinstance(raw, list) else [raw]
        if name in entry.calc.inputs.fields() and any(map(_is_link, items)):
            links[name] = [_link(name, item) for item in items]
    return links


def _link(name: str, raw: Any) -> Link:
    if _is_link(raw) and set(raw) == {"from", "result"} and _PATH.fullmatch(str(raw["result"])):
        return Link(str(raw["from"]).strip(), str(raw["result"]))
    example = '{from: Roof, result: "wind.reactions_lb[0]"}'
    raise refusal(name, f"{quoted(raw)} is not a link. Give {example}, or a list of such links.")


def with_links_followed(entry: Entry, records: Mapping[str, Record]) -> dict[str, Any]:
    """The entry's inputs with a value in place of each link, and a line on where it came from."""
    raw, origins = dict(entry.raw), {}
    for name, links in links_of(entry).items():
        for link in links:
            _refuse_mismatch(entry, name, link, records[link.source])
        values = [_value(name, link, records[link.source]) for link in links]
        if len(values) > 1 and not all(type(value) in (int, float) for value in values):
            raise refusal(name, "Only single numbers add up. Pick one item of each list, as [0].")
        raw[name] = math.fsum(values) if len(values) > 1 else values[0]
        origins[name] = _origin(links, records)
    return raw | {"linked_from": origins} if origins else raw


def _origin(links: list[Link], records: Mapping[str, Record]) -> str:
    failing = "" if all(records[link.source].ok for link in links) else FAILING_SOURCE
    text = " + ".join(f"{link.source}: {link.result}" for link in links)
    return f"{text if len(text) < 160 else text[:160] + '…'}{failing}"


def _value(name: str, link: Link, source: Record) -> Any:
    value: Any = source.results
    for key in link.keys:
        if isinstance(value, Mapping) and key in value:
            value = value[key]
        elif isinstance(value, list) and key in map(str, range(-len(value), len(value))):
            value = value[int(key)]
        else:
            raise refusal(name, f"{link.source} has no result {link.result}.{_hint(key, value)}")
    if value is None:
        raise refusal(name, f"{link.source} has no value for {link.result}. See its checks.")
    return value


def _hint(key: str, within: object) -> str:
    if isinstance(within, list):
        return f" The list has {len(within)} items, counted from 0."
    if isinstance(within, Mapping):
        return suggestion(key, within) or f" It has {', '.join(within)}."
    return ""


def _refuse_mismatch(entry: Entry, name: str, link: Link, source: Record) -> None:
    """A link hands over a bare number, so both ends must mean the same by it."""
    unit = unit_of(name)
    if link.unit != unit:
        units = f"{link.unit or 'no unit'}, and this input is in {unit or 'no unit'}"
        raise refusal(name, f"{link.result} is in {units}.")
    if unit not in LOAD_UNITS:
        return
    if link.keys[1:] == ["unit_shear_plf"] and link.keys[0] in source.results:
        results = source.results[link.keys[0]]
        if not at_most(results.get("design_shear_plf") or 0, results["unit_shear_plf"] or 0):
            message = f"{link.source} has narrow piers, so its sheathing needs more than this."
            raise refusal(name, f"{message} Link to {link.keys[0]}.design_shear_plf.")
    inputs = entry.calc.inputs
    kind = next((load for load, names in inputs.load_inputs.items() if name in names), None)
    if kind and link.keys[0] in TAG and link.keys[0] != kind:
        raise refusal(name, f"{link.result} is a {link.keys[0]} result, and this is a {kind} load.")
    method = inputs.setting(entry.raw, "design_method")
    if source.inputs["design_method"] != method:
        theirs = source.inputs["design_method"].upper()
        raise refusal(name, f"{link.source} is at {theirs} level, and this calc is not.")
    if inputs.setting(entry.raw, "load_level") == "strength":
        message = f"The result of {link.source} is factored already. Set load_level to design."
        raise refusal(name, message)
