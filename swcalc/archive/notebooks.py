"""Finds and reads notebook files."""

import warnings
from pathlib import Path
from typing import Any

import nbformat

from swcalc.archive.contents import outputs_of
from swcalc.installation import data_folder
from swcalc.record.errors import InputError, Problem


def template(calc: str) -> Path:
    (path,) = data_folder("notebooks").glob(f"[0-9]_{calc}.ipynb")
    return path


def read_notebook(path: Path) -> Any:
    """Raises ValueError with the cause."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            notebook = nbformat.reader.reads(path.read_text(encoding="utf-8-sig"))
            nbformat.validate(notebook, version=4)
    except OSError as error:
        raise ValueError(f"it cannot be read ({error.strerror})") from None
    except Exception:  # nbformat raises errors of every kind on a damaged file.
        raise ValueError("it is not a valid notebook") from None
    return notebook


def _is_working_notebook(path: Path) -> bool:
    """One that has no trace of having been a sheet. A stripped sheet keeps its parameters."""
    try:
        notebook = read_notebook(path)
    except ValueError:
        return False
    has_parameters = any(cell.source.startswith("# Parameters\n") for cell in notebook.cells)
    was_rendered = any("text/markdown" in output.get("data", ()) for output in outputs_of(notebook))
    return not (has_parameters or was_rendered)


def notebooks_in(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    # Hidden folders hold JupyterLab's checkpoints.
    found = [
        each
        for each in sorted(path.rglob("*.ipynb"))
        if not any(folder.startswith(".") for folder in each.relative_to(path).parent.parts)
        and not _is_working_notebook(each)
    ]
    if not found:
        cause = "It holds no calc sheet." if path.is_dir() else "There is no such file or folder."
        raise InputError(Problem("", cause, (str(path),)))
    return found
