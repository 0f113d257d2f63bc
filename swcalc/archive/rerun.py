"""Runs notebooks again under strict nbval, each in a fresh kernel."""

import copy
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import nbformat

from swcalc.archive.batch import usable_cores

_MARKERS = re.compile(r"(NBVAL|PYTEST_VALIDATE)_\w+")


@dataclass(frozen=True)
class Rerun:
    # Counted from 1 among the code cells.
    differing: tuple[int, ...] = ()
    error: str = ""


def _strict(notebook: Any) -> Any:
    """A copy in which no cell can ask nbval to skip it, or pass for never having run."""
    strict = copy.deepcopy(notebook)
    strict.cells = [cell for cell in strict.cells if cell.cell_type == "code"]
    for count, cell in enumerate(strict.cells, start=1):
        cell.metadata, cell.execution_count = {}, count
        lines = cell.source.split("\n")
        cell.source = "\n".join(
            _MARKERS.sub("", line) if line.lstrip().startswith("#") else line for line in lines
        )
    return strict


def rerun(notebooks: Sequence[Any], jobs: int | None) -> list[Rerun]:
    size = max(math.ceil(len(notebooks) / (jobs or usable_cores())), 1)
    shares = [notebooks[i : i + size] for i in range(0, len(notebooks), size)]
    with ThreadPoolExecutor(len(shares) or 1) as threads:
        return [
            outcome for outcomes in threads.map(_in_one_process, shares) for outcome in outcomes
        ]


def _in_one_process(notebooks: Sequence[Any]) -> list[Rerun]:
    # In a folder of its own, where no conftest.py or swcalc.py beside a sheet can run.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder, copies = Path(name), list(map(_strict, notebooks))
        (folder / "pytest.ini").write_text("[pytest]\n", encoding="utf-8")
        for i, notebook in enumerate(copies):
            text = nbformat.writes(nbformat.from_dict(notebook))
            (folder / f"sheet{i}.ipynb").write_text(text, encoding="utf-8")
        environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
        command = [
            sys.executable,
            "-m",
            "pytest",
            "-p",
            "nbval.plugin",
            "--nbval",
            "--nbval-current-env",
        ]
        run = subprocess.run(
            [*command, "--junitxml=report.xml", "-q"],
            cwd=folder,
            env=environment | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
            capture_output=True,
            check=False,
        )
        if not (folder / "report.xml").exists():
            cause = run.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            return [Rerun(error=f"nbval did not start ({cause})")] * len(copies)
        cases = list(ElementTree.parse(folder / "report.xml").iter("testcase"))
    return [
        _outcome(
            [c for c in cases if c.get("classname", "").partition(".")[0] == f"sheet{i}"],
            len(nb.cells),
        )
        for i, nb in enumerate(copies)
    ]


def _outcome(cases: Sequence[ElementTree.Element], cell_count: int) -> Rerun:
    if len(cases) != cell_count:
        return Rerun(error="nbval did not run every cell")
    differing = []
    for number, case in enumerate(cases, start=1):
        for fault in (child for child in case if child.tag in ("failure", "error", "skipped")):
            if "Cell outputs differ" not in (fault.text or ""):
                return Rerun(error=f"code cell {number} does not run")
            differing.append(number)
    return Rerun(tuple(differing))
