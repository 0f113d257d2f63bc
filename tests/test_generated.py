"""The files that .ci/refresh.py makes are current."""

import runpy
from pathlib import Path

import pytest

from swcalc.archive.code import foreign_code
from swcalc.archive.contents import RECORD_TYPE, own_outputs, payload
from swcalc.archive.notebooks import read_notebook, template
from swcalc.archive.sheets import sheet_paths
from swcalc.project.run import run_file

ROOT = Path(__file__).parent.parent


def test_parameter_cells_and_the_input_reference():
    for path, text in runpy.run_path(ROOT / ".ci" / "refresh.py")["generated"]().items():
        assert path.read_text(encoding="utf-8") == text, f"{path.name}: run .ci/refresh.py"


def test_notebooks_are_stored_without_outputs_and_hold_no_formula():
    for path in (ROOT / "notebooks").glob("*.ipynb"):
        notebook = read_notebook(path)
        assert not any(cell.get("outputs") for cell in notebook.cells)
        assert foreign_code(notebook) is None


@pytest.mark.parametrize(
    "inputs", sorted(ROOT.glob("reports/*/inputs.yaml")), ids=lambda p: p.parent.name
)
def test_each_report_is_that_of_its_input_file(inputs):
    records = run_file(inputs)
    paths = sheet_paths(records, inputs.parent)
    assert set(paths) == set(inputs.parent.glob("*.ipynb"))
    for record, path in zip(records, paths, strict=True):
        sheet = read_notebook(path)
        assert own_outputs(sheet)[-1].data[RECORD_TYPE] == payload(record)
        cells = [c.source for c in sheet.cells if c.id != "injected-parameters"]
        assert cells == [cell.source for cell in read_notebook(template(record.calc)).cells]
