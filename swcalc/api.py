"""The calcs and tables as plain functions."""

import inspect
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from swcalc.calcs import CALCS
from swcalc.record.model import Record

if TYPE_CHECKING:
    from pandas import DataFrame


class Result(Record):
    """A calc's record. As the last line of a notebook cell, it shows its whole sheet."""

    def __repr__(self) -> str:
        from swcalc.views.words import verdict

        return f"<{self.name}: {verdict(self)}>"

    def _repr_markdown_(self) -> str:
        from swcalc.views.page import STATIC, whole_sheet

        return whole_sheet(self, STATIC)


def _result(record: Record) -> Result:
    return Result(**{field.name: getattr(record, field.name) for field in fields(record)})


class CalcFunction(Protocol):
    def __call__(self, **inputs: Any) -> Result: ...


def _function(name: str) -> CalcFunction:
    calc = CALCS[name]

    def run(**inputs: Any) -> Result:
        return _result(calc.run(inputs))

    asked = calc.inputs.fields().values()
    keyword, required = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.empty
    parameters = [
        inspect.Parameter(f.name, keyword, default=required if f.required else None) for f in asked
    ]
    lines = (f"{f.name}: {f.ask.title}. {f.ask.help}" for f in asked)
    run.__name__ = run.__qualname__ = name
    run.__doc__ = "\n".join([f"{calc.title}. Bad input raises InputError.", "", *lines])
    run.__dict__["__signature__"] = inspect.Signature(parameters, return_annotation=Result)
    return run


sheathing = _function("sheathing")
diaphragm = _function("diaphragm")
shear_wall = _function("shear_wall")
combined_uplift = _function("combined_uplift")
anchorage = _function("anchorage")


def check(file: str | Path) -> dict[str, Result]:
    """Runs an input file, and returns its results by name."""
    from swcalc.project.run import run_file

    return {record.name: _result(record) for record in run_file(Path(file))}


def table(name: str = "index", values: str | None = None) -> "DataFrame":
    """A table, laid out as it is printed. With no name, the index of all the tables.

    `values` picks the quantity in the cells where a table has several, such as `ga_osb`.
    """
    from swcalc.views.frames import printed

    return printed(name, values).cells.copy()
