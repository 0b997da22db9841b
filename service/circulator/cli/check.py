"""`circulator check`: the dpe/batch route for files on disk, on every core and without its limits."""

import argparse
import os
import signal
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from typing import NoReturn

from tqdm import tqdm

from circulator.batch import dpe_batch, dpe_report
from circulator.batch.archives import File, Unpacker, is_system_file
from circulator.batch.layout import LAYOUTS
from circulator.cli import output
from circulator.cli.catalogue import configured_catalogue
from circulator.core import UnreadableFileError, headed, say
from circulator.core.languages import speaking
from circulator.dpe.files import FileCheck
from circulator.files.media import MEGABYTE
from circulator.regulation import Catalogue

_SUFFIXES = (".xml", ".json", ".zip", ".gz")
_MOST_PROCESSES_ON_WINDOWS = 61
# One process is handed at most this much at a time.
_MOST_FILES = 32
_MOST_BYTES = 2 * MEGABYTE


def add_options(parser: argparse.ArgumentParser) -> None:
    paths = "DPEs, audits, zips of them, or folders, which are searched for .xml, .json, .zip and .gz files"
    parser.add_argument("paths", type=Path, nargs="+", metavar="PATH", help=paths)
    parser.add_argument("--titles", choices=LAYOUTS, default="names", help="words makes a table a report for people")
    output.add_options(parser)


def run(options: argparse.Namespace, _: Catalogue) -> int:
    form = output.format_of(options.output) or "json"
    unpacker = Unpacker(limited=False)
    if options.explain and form != "json":
        raise output.CommandError(say("A table has no room for steps. Ask for JSON."))
    paths = [match for path in options.paths for match in _expanded(path)]
    # A former run's answer may lie among the files.
    answer = os.path.abspath(options.output or "")  # noqa: PTH100
    decimal = output.decimal_of_a_new_csv(options)
    is_read_here = not options.output and sys.stdout.isatty()
    with output.progress_bar(say("files")) as bar:
        bar.total = sum(1 for _ in _files(paths, answer, Unpacker()))
        if not bar.total:
            raise output.CommandError(say("There is no .xml, .json, .zip or .gz file to check."))

        def contents() -> Iterator[File]:
            for name in _files(paths, answer, unpacker):
                yield from _read(name, unpacker)
                # A zip's files are not known in advance.
                bar.total = (bar.total or 0) + unpacker.files - bar.n - 1
                bar.update(unpacker.files - bar.n)

        results = _on_every_core(contents(), options.language, options.explain)
        if is_read_here:
            results = _shown(results, bar)
        destination = Path(os.devnull).open("wb") if is_read_here else output.writing(options.output, paths)  # noqa: SIM115
        with destination as target:
            summary = dpe_batch.write_checks(results, unpacker, target, form, decimal, options.titles)
    _tell(summary)
    return output.SOME_FAILED if summary["failed"] else output.ALL_WELL


def _expanded(path: Path) -> list[Path]:
    """Expand a wildcard, which Windows leaves to the program."""
    if path.exists():
        return [path]
    if path.name and (found := sorted(path.parent.glob(path.name))):
        return found
    raise output.CommandError(say("{} does not exist.", path))


def _files(paths: Sequence[Path], answer: str, unpacker: Unpacker) -> Iterator[str]:
    def stop(error: OSError) -> None:
        raise error

    for path in paths:
        if not path.is_dir():
            yield str(path)
            continue
        for folder, folders, names in os.walk(path, onerror=stop, followlinks=False):
            folders.sort()
            names.sort()
            for name in (os.path.join(folder, name) for name in names):  # noqa: PTH118
                is_wanted = name.lower().endswith(_SUFFIXES) and not is_system_file(name)
                if is_wanted and os.path.abspath(name) != answer:  # noqa: PTH100
                    yield name
                elif not name.endswith(output.partial_ending()):
                    unpacker.passed_over += 1
            unpacker.passed_over += sum(Path(folder, subfolder).is_symlink() for subfolder in folders)


def _read(name: str, unpacker: Unpacker) -> Iterator[File]:
    try:
        with Path(name).open("rb") as file:
            yield from unpacker.unpack([(name, file)])
    except OSError as error:
        unpacker.files += 1
        yield name, UnreadableFileError("unreadable_file", say("The file cannot be read: {}.", error.strerror))


def _on_every_core(files: Iterator[File], language: str, explain: bool) -> Iterator[FileCheck]:
    """Check the files in several processes, and yield the results in order.

    Only a few shares are under way at a time, so memory does not follow the number of files.
    """
    if hasattr(os, "sched_getaffinity"):
        cores = len(os.sched_getaffinity(0))
    else:
        cores = min(os.cpu_count() or 1, _MOST_PROCESSES_ON_WINDOWS)
    pending: deque[Future[list[FileCheck]]] = deque()
    # The processes are spawned, since the progress bar has a thread. Ctrl+C is left to this process.
    with ProcessPoolExecutor(cores, mp_context=get_context("spawn"), initializer=_ignore_interrupts) as pool:
        for share in _shares(files):
            pending.append(pool.submit(_check, share, language, explain))
            if len(pending) > 2 * cores:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _shares(files: Iterable[File]) -> Iterator[list[File]]:
    share = []
    size = 0
    for file in files:
        share.append(file)
        size += len(file[1]) if isinstance(file[1], bytes) else 0
        if len(share) == _MOST_FILES or size > _MOST_BYTES:
            yield share
            share = []
            size = 0
    if share:
        yield share


# Each process of the pool loads it once.
_catalogue = cache(configured_catalogue)


def _check(share: list[File], language: str, explain: bool) -> list[FileCheck]:
    with speaking(language):
        return [result for file in share for result in dpe_batch.checked(file, _catalogue(), explain)]


def _shown(results: Iterable[FileCheck], bar: "tqdm[NoReturn]") -> Iterator[FileCheck]:
    """Pass the results on, and show on the terminal each file that has something to read."""
    for result in results:
        name = dpe_report.name_in_words(result)
        # Most real files have some warnings, which would bury the differences of a whole folder.
        is_alone = bar.total == 1
        warnings = dpe_report.warnings_in_words(result, code=None if is_alone else "contradicts_itself")
        lines = [*dpe_report.differences(result), *dpe_report.reasons(result), *warnings]
        if lines:
            lines.insert(0, f"{dpe_report.verdict_in_words(result)}.")
        for line in lines:
            bar.write(output.printable(headed(name, line)))
        yield result


def _tell(summary: dpe_batch.DpeBatchSummary) -> None:
    for warning in summary["warnings"]:
        output.tell(warning["detail"])
    output.tell(say("Files: {}. Results: {}. Failed: {}.", summary["files"], summary["rows"], summary["failed"]))
    if summary["passed_over"]:
        output.tell(say("Passed over, as system files or not .xml, .json, .zip or .gz: {}.", summary["passed_over"]))
    if summary["succeeded"]:
        output.tell(" ".join(f"{headed(words, str(count))}." for words, count in dpe_batch.file_counts(summary)))
    for label, counts in dpe_batch.term_counts(summary):
        output.tell(f"  {headed(label, counts)}")
