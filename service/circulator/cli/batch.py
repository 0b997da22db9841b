"""`circulator batch`: the batch route, from file to file."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import IO, Any

from circulator.batch import preview_batch, run_batch
from circulator.batch.layout import LAYOUTS
from circulator.batch.reading.form import table_form
from circulator.batch.row_terms import batch_terms, term_named
from circulator.batch.rows import Progress
from circulator.cli import output
from circulator.core import either, headed, quoted, say
from circulator.files.compression import inflate
from circulator.files.media import GZIP_SIGNATURE, XLSX
from circulator.regulation import Catalogue
from circulator.schemas import json_format
from circulator.tables import limits
from circulator.tables.formats import file_format

_OF_THE_READING = ("calculation", "decimal", "sheet", "read", "ignore", "set")


def add_options(parser: argparse.ArgumentParser) -> None:
    add_row_options(parser)
    parser.add_argument(
        "--preview", action="store_true", help="show how the columns would be read, and compute nothing"
    )


def add_row_options(parser: argparse.ArgumentParser) -> None:
    """Add the options of a command that reads a file of rows."""
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="CSV, a workbook, JSON or JSON Lines; - for standard input"
    )
    output.add_options(parser)
    parser.add_argument("--rule-set", default="current", metavar="ID", help="an id, a date or current, the default")
    parser.add_argument("--calculation", choices=batch_terms(), default="consumption", help="default: consumption")
    parser.add_argument("--sheet", metavar="NAME", help="of a workbook; default: the first that has the columns")
    parser.add_argument("--titles", choices=LAYOUTS, default="names", help="of the results: words are for people")
    for flag, form, about in (
        ("--read", "FIELD:TITLE", "that column is that field, whatever its title"),
        ("--ignore", "TITLE", "that column is your own: it is not read, and not warned of"),
        ("--set", "FIELD:VALUE", "the value for each row that gives none"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar=form, help=f"{about}; may be repeated")


def run(options: argparse.Namespace, catalogue: Catalogue) -> int:
    with ExitStack() as stack:
        source = open_rows(options.file, stack)
        if options.preview:
            return _preview(source, options, catalogue)
        if not options.output and sys.stdout.isatty() and file_format(source, "") == XLSX:
            raise output.CommandError(say("A workbook cannot be shown here. Name a file with --output."))
        target = stack.enter_context(output.writing(options.output, [options.file]))
        progress = stack.enter_context(row_progress())
        report = run_batch(source, target, catalogue, progress=progress, **row_arguments(options))
    label = table_form(term_named(options.calculation)).titles.label
    read = [say("{} as {}", quoted(title), label(field)) for title, field in report.read_columns]
    if read:
        output.tell(say("These columns are read: {}.", say("; ").join(read)))
    if report.unread_columns:
        output.tell(say("These columns are not read: {}.", ", ".join(map(quoted, report.unread_columns))))
    for warning in report.warnings:
        output.tell(warning["detail"])
    output.tell(say("Rows: {}. Failed: {}.", report.rows, report.failed_rows))
    return output.SOME_FAILED if report.failed_rows else output.ALL_WELL


def row_arguments(options: argparse.Namespace) -> dict[str, Any]:
    """Return the options of `add_row_options`, as the library takes them."""
    arguments = {name: vars(options)[name] for name in (*_OF_THE_READING, "rule_set", "explain", "titles")}
    if answer_as := output.format_of(options.output):
        arguments["answer_as"] = answer_as
    return arguments | {"answer_decimal": output.decimal_of_a_new_csv(options)}


@contextmanager
def row_progress() -> Iterator[Progress]:
    with output.progress_bar(say("rows")) as bar:

        def advance(done: int, expected: int) -> None:
            bar.total = max(done, expected)
            bar.update(done - bar.n)

        yield advance


def _preview(source: IO[bytes], options: argparse.Namespace, catalogue: Catalogue) -> int:
    """Show the preview in words on a terminal, and as JSON for a file or a pipe."""
    if output.format_of(options.output) not in (None, "json"):
        raise output.CommandError(say("A preview is written as JSON. Name a .json file."))
    preview = preview_batch(source, catalogue, **{name: vars(options)[name] for name in _OF_THE_READING})
    if options.output or not sys.stdout.isatty():
        with output.writing(options.output, [options.file]) as target:
            target.write(json_format.dump(preview) + b"\n")
        return output.ALL_WELL
    for column in preview["columns"]:
        unread = (
            say("not read, though it may be {}", either(column["candidates"]))
            if column["candidates"]
            else say("not read")
        )
        line = headed(f"{column['letter']} {quoted(column['title'])}", column["field"] or unread)
        print(output.printable(f"{line} ({', '.join(column['samples'])})"))
    if preview["missing"]:
        output.tell(say("These fields have no column: {}.", ", ".join(preview["missing"])))
    for notice in (*preview["warnings"], *preview["errors"]):
        output.tell(notice["detail"])
    return output.ALL_WELL


def open_rows(path: Path, files: ExitStack) -> IO[bytes]:
    """Open a file of rows, or standard input, so that it is seekable and not compressed."""
    file: IO[bytes] = sys.stdin.buffer if str(path) == "-" else files.enter_context(path.open("rb"))
    if not file.seekable():
        piped = file
        file = files.enter_context(TemporaryFile())  # noqa: SIM115
        copyfileobj(piped, file)
    file.seek(0)
    is_packed = file.read(2) == GZIP_SIGNATURE
    file.seek(0)
    if is_packed:
        packed = file
        file = files.enter_context(TemporaryFile())  # noqa: SIM115
        inflate(packed, file, limits.MAX_INFLATED_BYTES)
    return file
