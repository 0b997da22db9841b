"""`circulator autotests`: the cases for a partner's own engine, as a file."""

import argparse
import sys

from circulator.batch.row_terms import batch_terms
from circulator.cli import output
from circulator.core import say
from circulator.regulation import Catalogue
from circulator.tables.formats import MEDIA_TYPES


def add_options(parser: argparse.ArgumentParser) -> None:
    output.add_file_options(parser)
    parser.add_argument("--rule-set", default="current", metavar="ID", help="an id, a date or current, the default")
    parser.add_argument("--calculation", choices=batch_terms(), default="consumption", help="default: consumption")
    parser.add_argument("--format", choices=MEDIA_TYPES, help="default: that of --output, or else json")


def run(options: argparse.Namespace, catalogue: Catalogue) -> int:
    # Imported late: it loads numpy, which must not start its threads before `serve` has limited them.
    from circulator.autotests.cases.file import write_file
    from circulator.autotests.cases.listing import autotests_of

    rule_set = catalogue.resolve(options.rule_set)
    answer_as = options.format or output.format_of(options.output) or "json"
    if answer_as == "xlsx" and not options.output and sys.stdout.isatty():
        raise output.CommandError(say("A workbook cannot be shown here. Name a file with --output."))
    listed = autotests_of(rule_set, options.calculation)
    with output.writing(options.output, []) as target:
        write_file(target, listed, answer_as, output.decimal_of_a_new_csv(options))
    output.tell(say("These autotests are those of the rule set {}.", rule_set.id))
    for warning in listed["warnings"]:
        output.tell(warning["detail"])
    return output.ALL_WELL
