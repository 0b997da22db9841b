"""`circulator compare`: the compare route, with an exit status for a partner's CI."""

import argparse
import sys
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import IO

from circulator.cli import batch, output
from circulator.regulation import Catalogue


def add_options(parser: argparse.ArgumentParser) -> None:
    batch.add_row_options(parser)
    about = "how far off a value may be, such as 0.001 for 0.1 %%; default: its column's rounding"
    parser.add_argument("--tolerance", type=float, default=0.0, metavar="SHARE", help=about)
    about = "a value that every autotest must declare, such as pcircem_w; may be repeated"
    parser.add_argument("--require", action="append", default=[], metavar="KEY", help=about)
    parser.epilog = "Exit status: 0 for agrees or other_reading, 1 for differs or incomplete, 2 if the run failed."


def run(options: argparse.Namespace, catalogue: Catalogue) -> int:
    """Compare a file.

    A terminal gets the findings in words. A file or a pipe gets the answer, and the words go to standard error.
    """
    # Imported late: it loads numpy, which must not start its threads before `serve` has limited them.
    from circulator.autotests import compare_results
    from circulator.autotests.comparison.run import report_in_words

    is_for_a_person = not options.output and sys.stdout.isatty()
    with ExitStack() as stack:
        source = batch.open_rows(options.file, stack)
        if is_for_a_person:
            target: IO[bytes] = stack.enter_context(TemporaryFile())
        else:
            target = stack.enter_context(output.writing(options.output, [options.file]))
        progress = stack.enter_context(batch.row_progress())
        arguments = batch.row_arguments(options) | {"tolerance": options.tolerance, "require": options.require}
        report = compare_results(source, target, catalogue, progress=progress, **arguments)
    for line in report_in_words(report):
        print(output.printable(line), file=sys.stdout if is_for_a_person else sys.stderr)
    return output.SOME_FAILED if report.verdict in ("differs", "incomplete") else output.ALL_WELL
