"""The calcs. Each has an input model, and a function that tells its story step by step."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from swcalc.calcs import anchorage, combined_uplift, diaphragm, shear_wall, sheathing
from swcalc.calcs.common import FAILING_SOURCE, CommonInputs
from swcalc.calcs.model import TITLE
from swcalc.record.errors import quoted, refusal, suggestion
from swcalc.record.model import InputLine, Record
from swcalc.record.sheet import Sheet


@dataclass(frozen=True)
class Calc:
    name: str
    title: str
    inputs: type[CommonInputs]
    calculate: Callable[[Sheet, Any], None]

    def run(
        self, raw: Mapping[str, Any], folder: Path | None = None, warnings: tuple[str, ...] = ()
    ) -> Record:
        """Raises InputError if the inputs cannot be used. A design that fails is a result."""
        inputs, sheet = self.inputs.read(raw, folder), Sheet()
        sheet.warnings += [*warnings, *_unused(inputs), *_from_failing_calcs(inputs)]
        sheet.assumptions += filter(None, [inputs.rules.assumption])
        self.calculate(sheet, inputs)
        given = inputs.given()
        return sheet.freeze(
            calc=self.name,
            name=inputs.name or self.title,
            title=self.title,
            basis=f"{inputs.rules.title}, {inputs.design_method.upper()}",
            inputs=inputs.defaults() | given,
            given=given,
            input_lines=_input_lines(inputs),
        )


def _unused(inputs: CommonInputs) -> Iterator[str]:
    ignored = inputs.ignored()
    for name, field in inputs.fields().items():
        if name in ignored and inputs.gave(name):
            yield f"{field.ask.title} ({name}) is not used: {ignored[name]}."


def _from_failing_calcs(inputs: CommonInputs) -> Iterator[str]:
    for name, field in inputs.fields().items():
        if (inputs.linked_from or {}).get(name, "").endswith(FAILING_SOURCE):
            yield (
                f"{field.ask.title} ({name}) comes from a calc that fails, and may change with it."
            )


def _input_lines(inputs: CommonInputs) -> Iterator[InputLine]:
    values, ignored, links = (
        inputs.defaults() | inputs.given(),
        inputs.ignored(),
        inputs.linked_from or {},
    )
    for name, field in inputs.fields().items():
        if name in values and field.ask.group != TITLE:
            origin = f"from {links[name]}" if name in links else "given"
            origin = (
                "default" if not inputs.gave(name) else "not used" if name in ignored else origin
            )
            yield InputLine(
                name, field.ask.title, f"{field.show(values[name])} {field.unit}".strip(), origin
            )


CALCS = {
    calc.name: calc
    for calc in (
        Calc("sheathing", "Sheathing", sheathing.Inputs, sheathing.calculate),
        Calc("diaphragm", "Diaphragm", diaphragm.Inputs, diaphragm.calculate),
        Calc("shear_wall", "Shear wall", shear_wall.Inputs, shear_wall.calculate),
        Calc(
            "combined_uplift",
            "Combined shear and uplift",
            combined_uplift.Inputs,
            combined_uplift.calculate,
        ),
        Calc("anchorage", "Anchorage", anchorage.Inputs, anchorage.calculate),
    )
}


def find(name: object) -> Calc:
    if not isinstance(name, str) or name not in CALCS:
        known = ", ".join(CALCS)
        raise refusal(
            "calc", f"{quoted(name)} is not a calc.{suggestion(name, CALCS)} Give one of {known}."
        )
    return CALCS[name]
