"""The command line: arguments and exit status, nothing else.

Each command imports what it needs, so that `check` never waits for Jupyter.
"""

import io
import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from swcalc.calcs import CALCS, find
from swcalc.installation import VERSION
from swcalc.record.errors import InputError

PASSED, FAILED, UNUSABLE = 0, 1, 2

app = typer.Typer(
    help="Lateral design of wood buildings. Exit status: 0 all passes, 1 a check fails or a sheet "
    "does not verify, 2 the input cannot be used.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)
InputFile = Annotated[Path, typer.Argument(help="A YAML or JSON input file.", show_default=False)]


def _exit(verdicts: Iterable[bool]) -> typer.Exit:
    return typer.Exit(PASSED if all(verdicts) else FAILED)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"swcalc {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version)
    ] = False,
) -> None:
    pass


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def lab(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(metavar="[DIR]", help="The folder to work in (default: workbook)."),
    ] = None,
) -> None:
    """Open the workbook in JupyterLab. Options such as --no-browser are passed on to it."""
    from swcalc.lab import open_lab

    options = list(arguments or ())
    folder = options.pop(0) if options and not options[0].startswith("-") else "workbook"
    raise typer.Exit(open_lab(Path(folder), options))


@app.command()
def new(
    calc: Annotated[str, typer.Argument(help=f"One of {', '.join(CALCS)}.", show_default=False)],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write to this new YAML file.")
    ] = None,
) -> None:
    """Print a commented input file that runs as it is."""
    from swcalc.archive.files import write_starter
    from swcalc.project.writing import starter_file

    if output is None:
        print(starter_file(find(calc)), end="")
    else:
        write_starter(find(calc), output)
        print(f"Wrote {output}")


@app.command()
def check(
    file: InputFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print everything, unrounded.")] = False,
) -> None:
    """Compute and print the checks."""
    from swcalc.project.run import run_file
    from swcalc.record.export import FORMAT, summary

    records = run_file(file)
    if as_json:
        ok, calcs = all(record.ok for record in records), list(map(summary, records))
        print(json.dumps({"format": FORMAT, "ok": ok, "calcs": calcs}, indent=1))
    else:
        from swcalc.views.terminal import print_checks

        print_checks(records)
    raise _exit(record.ok for record in records)


@app.command()
def sheet(
    file: InputFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The folder for the sheets.")
    ] = Path("sheets"),
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace a different sheet of the same name.")
    ] = False,
) -> None:
    """Archive one executed notebook for each calc."""
    from swcalc.archive.sheets import write_sheets
    from swcalc.project.run import run_file
    from swcalc.views.words import verdict

    records = run_file(file)
    for record, path in zip(records, write_sheets(records, output, overwrite), strict=True):
        print(f"{path}: {verdict(record)}")
    raise _exit(record.ok for record in records)


@app.command()
def verify(
    path: Annotated[Path, typer.Argument(help="A sheet, or a folder of them.", show_default=False)],
    trust: Annotated[
        bool, typer.Option("--trust", help="Also run notebooks whose code is not swcalc's own.")
    ] = False,
) -> None:
    """Run archived sheets again, and compare every output."""
    from swcalc.archive.verify import verify_sheets

    findings = verify_sheets(path, trust)
    for finding in findings:
        print(finding)
    raise _exit(finding.holds for finding in findings)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # On Windows, output to a file or a pipe is otherwise in a code page that has no ρ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(prog_name="swcalc")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(UNUSABLE)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"{place}{error.strerror or error}.", file=sys.stderr)
        sys.exit(UNUSABLE)
