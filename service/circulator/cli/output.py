"""Where a command's results go, and what it tells the person who ran it."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import IO, Literal, NoReturn, get_args

from tqdm import tqdm

from circulator.core import say
from circulator.core.languages import LANGUAGES
from circulator.tables.formats import Format
from circulator.tables.sheets.text import marked_encoding, opened, unmarked_encoding

ALL_WELL = 0
SOME_FAILED = 1
RUN_FAILED = 2


class CommandError(Exception):
    """The run cannot be made."""


def add_file_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=_output_path, metavar="FILE", help="a .csv, .xlsx or .json file to write"
    )
    parser.add_argument("--language", choices=LANGUAGES, default=LANGUAGES[0], help="of the messages; default: en")
    decimal = "the decimal mark. A CSV written with commas has semicolons, for French Excel"
    parser.add_argument("--decimal", choices=("comma", "point"), help=decimal)


def add_options(parser: argparse.ArgumentParser) -> None:
    """Add the options of a command that computes its inputs."""
    add_file_options(parser)
    parser.add_argument("--explain", action="store_true", help="add each step of the calculation, in JSON only")
    parser.epilog = "Exit status: 0 if all was computed, 1 if some rows or files failed, 2 if the run itself failed."


def _output_path(text: str) -> Path:
    if not format_of(Path(text)):
        raise argparse.ArgumentTypeError("must end in .csv, .xlsx or .json")
    return Path(text)


def decimal_of_a_new_csv(options: argparse.Namespace) -> Literal["comma", "point"]:
    return options.decimal or ("comma" if options.language == "fr" else "point")


def format_of(path: Path | None) -> Format | None:
    ending = path.suffix.lower() if path else ""
    return next((form for form in get_args(Format) if ending == f".{form}"), None)


def partial_ending() -> str:
    """Return the ending of the name of the answer that this run is still writing."""
    return f".{os.getpid()}.part"


@contextmanager
def writing(path: Path | None, inputs: Iterable[Path]) -> Iterator[IO[bytes]]:
    """Give a file to write the answer in. The path, or standard output, gets a whole answer or nothing."""
    if path is None:
        with TemporaryFile() as file:
            yield file
            file.seek(0)
            if sys.stdout.isatty():
                _show(file)
            else:
                copyfileobj(file, sys.stdout.buffer)
            sys.stdout.flush()
        return
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise CommandError(say("{} is an input. Choose another output file.", path))
    if not path.parent.is_dir():
        raise CommandError(say("The folder {} does not exist.", path.parent))
    partial = path.with_name(f".{path.name}{partial_ending()}")
    try:
        with partial.open("w+b") as file:
            yield file
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _show(file: IO[bytes]) -> None:
    encoding = marked_encoding(file)
    with opened(file, unmarked_encoding(file) if encoding == "utf-8" else encoding) as text:
        for line in text:
            print("\t".join(map(printable, line.rstrip("\r\n").split("\t"))))


def progress_bar(unit: str) -> "tqdm[NoReturn]":
    """Make a progress bar, which is shown on a terminal only."""
    return tqdm(unit=f" {unit}", disable=None, leave=False)


def printable(line: str) -> str:
    """Replace control characters, since the names and the content of files must not drive the terminal."""
    return "".join(character if character.isprintable() or character in "\xa0\u202f" else "?" for character in line)


def tell(line: str) -> None:
    print(printable(line), file=sys.stderr)
