"""Times `swcalc sheet` against stock papermill. docs/speed.md has the figures."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from swcalc.archive.batch import usable_cores
from swcalc.archive.notebooks import template

STOCK_SAMPLE = 10
# One process, so that papermill's import is paid once, as it would be in a user's own loop.
STOCK = """
import sys, papermill
for i in range(int(sys.argv[2])):
    papermill.execute_notebook(sys.argv[1], f"{i}.ipynb", progress_bar=False, parameters=dict(
        name=f"W{i}", height_ft=9, layout_ft="6 4 8", wind_lb=2000 + 7 * i, basis=None,
        panel_thickness_in=None))
"""


@dataclass
class Measure:
    seconds: float = 0
    descriptors: int = 0
    kernel_mb: float = 0


def measure(folder: Path, *arguments: str) -> Measure:
    found, start = Measure(), time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = psutil.Popen([sys.executable, *arguments], cwd=folder, **quiet)
    while process.poll() is None:
        with suppress(psutil.Error):
            handles = process.num_fds() if os.name == "posix" else process.num_handles()
            found.descriptors = max(found.descriptors, handles)
            sizes = (child.memory_info().rss / 1e6 for child in process.children())
            found.kernel_mb = max([found.kernel_mb, *sizes])
        time.sleep(0.05)
    assert process.returncode == 0, arguments
    found.seconds = time.perf_counter() - start
    return found


def sheets(folder: Path, count: int, first_lb: int = 2000, formats: str = "ipynb") -> Measure:
    loads = [first_lb, *(2000 + 7 * i for i in range(1, count))]
    rows = "".join(f"shear_wall,W{i},9,6 4 8,{load}\n" for i, load in enumerate(loads))
    (folder / "walls.csv").write_text("calc,name,height_ft,layout_ft,wind_lb\n" + rows)
    return measure(
        folder, "-m", "swcalc", "sheet", "walls.csv", "-o", str(count), "--format", formats
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        stock = measure(folder, "-c", STOCK, str(template("shear_wall")), str(STOCK_SAMPLE))
        fifty, first = sheets(folder, 50), sheets(folder, 200)
        changed, many = sheets(folder, 200, first_lb=2500), sheets(folder, 500)
        package = sheets(folder, 50, formats="ipynb,pdf,html,xlsx")
    print(f"{usable_cores()} cores")
    print(f"50 sheets: {stock.seconds / STOCK_SAMPLE * 50 / fifty.seconds:.1f} times stock's rate")
    print(f"One changed row of 200: {changed.seconds / first.seconds:.2f} of the first run")
    print(f"500 sheets: {many.seconds / fifty.seconds:.1f} times the time of 50")
    print(f"Most descriptors: {fifty.descriptors} at 50, {many.descriptors} at 500")
    print(f"Largest kernel: {fifty.kernel_mb:.0f} MB at 50, {many.kernel_mb:.0f} MB at 500")
    print(f"The package of 50: {package.seconds / fifty.seconds:.1f} times their sheets' time")
    print(
        f"Seconds: {stock.seconds:.1f} stock, {fifty.seconds:.1f} for 50, "
        f"{changed.seconds:.1f} changed"
    )


if __name__ == "__main__":
    main()
