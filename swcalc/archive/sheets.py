"""Has papermill run a calc's notebook on a record's inputs, and stores the result."""

import logging
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import nbformat
import papermill
import zmq
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from traitlets import default

from swcalc.archive.contents import RECORD_TYPE, own_outputs, payload
from swcalc.archive.files import file_stem, write_whole
from swcalc.archive.notebooks import read_notebook, template
from swcalc.calcs import CALCS
from swcalc.record.errors import InputError, Problem, refusal
from swcalc.record.export import plain
from swcalc.record.model import Record

TIMEOUT_S = 300


class _OwnKernel(AsyncKernelManager):
    """This very Python, whatever kernels the user has installed under the name python3."""

    @default("kernel_spec_manager")
    def _native_only(self) -> KernelSpecManager:
        return KernelSpecManager(kernel_dirs=[])

    @default("transport_encryption")
    def _encrypted_where_possible(self) -> str:
        return "auto" if zmq.has("curve") else "disabled"


def execute(record: Record) -> Any:
    # Every input is set, if only to None, so that no value of the notebook's example survives.
    parameters = dict.fromkeys(CALCS[record.calc].inputs.fields()) | plain(record.given)
    logging.getLogger("papermill").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        notebook = papermill.execute_notebook(
            str(template(record.calc)),
            None,
            parameters,
            kernel_name="python3",
            kernel_manager_class=_OwnKernel,
            cwd=folder,
            progress_bar=False,
            report_mode=True,
            execution_timeout=TIMEOUT_S,
        )
    if own_outputs(notebook)[-1].data[RECORD_TYPE] != payload(record):
        raise refusal("", f"The notebook did not reproduce {record.name}, so no sheet is written.")
    return _without_traces(notebook)


def _without_traces(notebook: Any) -> Any:
    """No times and no paths, so that the same inputs always give the same file."""
    notebook.metadata = {key: notebook.metadata[key] for key in ("kernelspec",)}
    notebook.metadata["language_info"] = {"name": "python"}
    for cell in notebook.cells:
        cell.metadata = {k: v for k, v in cell.metadata.items() if k in ("tags", "jupyter") and v}
        if "injected-parameters" in cell.metadata.get("tags", ()):
            cell.id = "injected-parameters"
        # Such as matplotlib's notice that it is building its font cache.
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
    return notebook


def _is_same(path: Path, notebook: Any) -> bool:
    def contents(nb: Any) -> list[Any]:
        return [(c.source, [o.get("data") for o in c.get("outputs", ())]) for c in nb.cells]

    try:
        return contents(read_notebook(path)) == contents(notebook)
    except ValueError:
        return False


def sheet_paths(records: Sequence[Record], folder: Path) -> list[Path]:
    names: dict[Path, str] = {}
    for record in records:
        path = folder / f"{file_stem(record.name)}.ipynb"
        if path in names:
            both = f"{names[path]!r} and {record.name!r}"
            raise refusal("name", f"{both} would both be saved as {path.name}. Rename one.")
        names[path] = record.name
    return list(names)


def write_sheets(records: Sequence[Record], folder: Path, overwrite: bool) -> list[Path]:
    """Writes nothing unless it can write all."""
    paths = sheet_paths(records, folder)
    notebooks = {path: execute(record) for path, record in zip(paths, records, strict=True)}
    changed = {path: nb for path, nb in notebooks.items() if not _is_same(path, nb)}
    if not overwrite and (taken := [path for path in changed if path.exists()]):
        message = "A different sheet has this name. Use --overwrite, or another name or folder."
        raise InputError(*(Problem("", message, (str(path),)) for path in taken))
    for path, notebook in changed.items():
        write_whole(path, nbformat.writes(nbformat.from_dict(notebook)) + "\n")
    return paths
