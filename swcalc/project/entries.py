"""The calcs that an input file lists, each with the project's defaults filled in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from swcalc.calcs import CALCS, Calc, find
from swcalc.calcs.model import is_left_out
from swcalc.record.errors import InputError, Problem, quoted, refusal, suggestion
from swcalc.record.export import FORMAT

_PROJECT_KEYS = ("format", "project", "defaults", "calcs")


@dataclass(frozen=True)
class Entry:
    calc: Calc
    name: str
    raw: Mapping[str, Any]


def entries_of(data: Any) -> list[Entry]:
    if data is None:
        raise refusal("", "The file is empty. `swcalc new shear_wall` prints one to start from.")
    if not isinstance(data, Mapping) or not ("calc" in data or "calcs" in data):
        raise refusal("", "Give a mapping with `calc:` and its inputs, or with a list of `calcs:`.")
    if str(data.get("format", FORMAT)) != str(FORMAT):
        message = f"{quoted(data['format'])} cannot be used: this swcalc reads format {FORMAT}."
        raise refusal("format", f"{message} A later format needs a later swcalc.")
    if "calcs" not in data:
        return _named([{key: value for key, value in data.items() if key != "format"}], {})
    if problems := list(_project_problems(data)):
        raise InputError(*problems)
    return _named(data["calcs"], {"project": data.get("project"), **(data.get("defaults") or {})})


def _project_problems(data: Mapping[str, Any]) -> Iterator[Problem]:
    for key in data:
        if key not in _PROJECT_KEYS:
            hint = suggestion(key, _PROJECT_KEYS) or " Put shared inputs under `defaults:`."
            yield Problem(key, f"A project has no entry of this name.{hint}")
    if not isinstance(data["calcs"], list) or not data["calcs"]:
        yield Problem("calcs", "Give a list of one calc or more.")
    defaults = data.get("defaults") or {}
    if not isinstance(defaults, Mapping):
        yield Problem("defaults", "Give a mapping of input names to values.")
        return
    if "name" in defaults:
        yield Problem("name", "Each calc needs a name of its own.", ("defaults",))
    for name in defaults:
        if not any(name in calc.inputs.fields() for calc in CALCS.values()):
            known = (name for calc in CALCS.values() for name in calc.inputs.fields())
            message = f"No calc has an input of this name.{suggestion(name, known)}"
            yield Problem(name, message, ("defaults",))


def _named(listed: list[Any], defaults: Mapping[str, Any]) -> list[Entry]:
    entries: dict[str, Entry] = {}
    problems: list[Problem] = []
    for position, raw in enumerate(listed, start=1):
        try:
            entry = _entry(raw, defaults, position if len(listed) > 1 else None)
            # Names become file names, and Windows does not tell capitals from small letters.
            if entry.name.casefold() in entries:
                raise refusal("name", f"{quoted(entry.name)} is the name of another calc too.")
            entries[entry.name.casefold()] = entry
        except InputError as error:
            problems += error.within(f"calc {position}" if len(listed) > 1 else "").problems
    if problems:
        raise InputError(*problems)
    return list(entries.values())


def _entry(raw: Any, defaults: Mapping[str, Any], position: int | None) -> Entry:
    if not isinstance(raw, Mapping) or "calc" not in raw:
        raise refusal("calc", f"Give a mapping with `calc:`, one of {', '.join(CALCS)}.")
    calc = find(raw["calc"])
    inputs = {name: value for name, value in defaults.items() if name in calc.inputs.fields()}
    inputs |= {name: value for name, value in raw.items() if name != "calc"}
    if position and is_left_out(inputs.get("name")):
        inputs["name"] = f"{calc.title} {position}"
    name = calc.title if is_left_out(inputs.get("name")) else str(inputs["name"]).strip()
    return Entry(calc, name, inputs)
