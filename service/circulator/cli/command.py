"""The `circulator` command."""

import argparse
import errno
import os
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NoReturn
from wsgiref.types import WSGIApplication

from circulator import __version__
from circulator.cli import autotests, batch, check, compare
from circulator.cli.catalogue import configured_catalogue
from circulator.cli.output import RUN_FAILED, CommandError, printable, tell
from circulator.cli.replay import ALL_TERMS, replay
from circulator.core import InvalidInputError, Templates, UnreadableFileError, headed, say
from circulator.core.languages import LANGUAGES, speaking
from circulator.files.advice import using
from circulator.regulation import Catalogue, RuleSetFileError, UnknownRuleSetError
from circulator.settings import Settings, SettingsError

_OS_CAUSES: Templates = {
    errno.ENOENT: "There is no such file.",
    errno.EISDIR: "This is a folder, not a file.",
    errno.EACCES: "Access is denied. Is the file open in another program?",
    errno.ENOSPC: "The disk is full.",
}


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    with speaking(getattr(options, "language", LANGUAGES[0])), using("command"):
        try:
            status: int = options.run(options)
        except (SettingsError, RuleSetFileError, CommandError, UnknownRuleSetError, UnreadableFileError) as error:
            tell(f"circulator: {error}")
        except InvalidInputError as error:
            for fault in error.faults:
                option = fault.pointer.replace("?", "--", 1) if fault.pointer.startswith("?") else ""
                tell(f"circulator: {headed(option, fault.detail) if option else fault.detail}")
        except OSError as error:
            tell(f"circulator: {_cause_of(error)}")
        except KeyboardInterrupt:
            return 128 + signal.SIGINT
        except Exception:  # Python's own status would be 1, which means that the run was made.
            traceback.print_exc()
        else:
            return status
    return RUN_FAILED


def _cause_of(error: OSError) -> str:
    if not error.filename and not _has_a_temporary_folder():
        folder = os.environ.get("TMPDIR") or "/tmp"
        detail = say("The temporary folder {} cannot be written to, and neither can any usual other.", folder)
        return f"{detail} {say('Set TMPDIR to a writable folder. In a read-only container, mount a tmpfs on /tmp.')}"
    cause = say(_OS_CAUSES[error.errno]) if error.errno in _OS_CAUSES else error.strerror or str(error)
    return headed(error.filename2 or error.filename, cause) if error.filename else cause


def _has_a_temporary_folder() -> bool:
    try:
        tempfile.gettempdir()
    except FileNotFoundError:
        return False
    return True


def _on_files(run: Callable[[argparse.Namespace, Catalogue], int], options: argparse.Namespace) -> int:
    return run(options, configured_catalogue())


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Print an error safely. It quotes the arguments, which a wildcard may have made of any file's name."""
        super().error(printable(message))


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="circulator", description="The heating circulator of a building, as an API.")
    parser.add_argument("--version", action="version", version=f"circulator {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="serve the API with gunicorn")
    for name in ("host", "port", "workers"):
        serve.add_argument(f"--{name}", help=f"default: CIRCULATOR_{name.upper()}, or {getattr(Settings, name)}")
    serve.set_defaults(run=_serve)

    for name, command, about in (
        ("batch", batch, "compute each row of a file of buildings"),
        ("check", check, "recompute DPEs and audits, and compare them with what they declare"),
        ("autotests", autotests, "write cases with their expected values, for your own engine"),
        ("compare", compare, "compare your own engine's results with ours, and show where they first differ"),
    ):
        options = commands.add_parser(name, help=about, description=about)
        command.add_options(options)
        options.set_defaults(run=partial(_on_files, command.run))

    agreement = commands.add_parser("replay", help="check a folder of DPE files and print how many agree")
    agreement.add_argument("folder", type=Path, help="searched, with its subfolders, for .xml and .json files")
    agreement.add_argument("--min-agreeing", type=int, default=0, metavar="N", help="exit with 1 if fewer files agree")
    explained = "exit with 1 if fewer agree or have a cause, unconfirmed zeros included"
    agreement.add_argument("--min-explained", type=int, default=0, metavar="N", help=explained)
    for flag, about in (
        ("--min-term-agreeing", "declare more than 0 and agree"),
        ("--min-term-proven", "agree or have a proven cause"),
    ):
        agreement.add_argument(
            flag,
            type=_term_minimum,
            action="append",
            default=[],
            metavar="TERM=N",
            help=f"exit with 1 if, for that term, fewer files {about}",
        )
    agreement.set_defaults(run=_replay)

    contract = commands.add_parser("openapi", help="print the OpenAPI contract")
    about = "only the routes of this tag, such as regulation, and their schemas; may be repeated"
    contract.add_argument("--tag", action="append", default=[], help=about)
    contract.set_defaults(run=_print_contract)
    return parser


def _build_app(settings: Settings) -> WSGIApplication:
    # Imported late, since matplotlib reads the environment that `serve` prepares.
    from circulator.api import create_app

    return create_app(settings)


def _serve(options: argparse.Namespace) -> int:
    if os.name == "nt":
        raise CommandError("gunicorn does not run on Windows. Serve from Docker or WSL; batch and check work here.")
    from circulator.server.runner import serve

    settings = Settings.from_environment(host=options.host, port=options.port, workers=options.workers)
    serve(lambda: _build_app(settings), settings)
    return 0


def _replay(options: argparse.Namespace) -> int:
    catalogue = configured_catalogue()
    report = replay(options.folder, catalogue)
    if not report.outcomes:
        tell(f"circulator: {options.folder} is not a folder with .xml or .json files")
        return 2
    print(report)
    explained = report.count("agrees", "proven cause", "unconfirmed zero")
    minimums = [
        ("agreeing files", report.count("agrees"), options.min_agreeing),
        ("explained files", explained, options.min_explained),
    ]
    for term, least in options.min_term_agreeing:
        minimums.append((f"{term} above 0 that agree", report.count("agrees", term=term, above_zero=True), least))
    for term, least in options.min_term_proven:
        minimums.append(
            (f"{term} that agree or have a proven cause", report.count("agrees", "proven cause", term=term), least)
        )
    missed = [
        f"circulator: {name}: {found}, below the minimum of {least}\n"
        for name, found, least in minimums
        if found < least
    ]
    sys.stderr.writelines(missed)
    return 1 if missed else 0


def _term_minimum(text: str) -> tuple[str, int]:
    term, _, least = text.partition("=")
    if term not in ALL_TERMS or not least.isdecimal():
        raise argparse.ArgumentTypeError(f"must be TERM=N, with TERM among {', '.join(ALL_TERMS)}")
    return term, int(least)


def _print_contract(options: argparse.Namespace) -> int:
    from circulator.api import create_app

    client = create_app(Settings(log_level="error")).test_client()
    response = client.get("/openapi.yaml", query_string={"tag": options.tag})
    if response.status_code == 422:
        raise CommandError(headed("--tag", response.get_json()["errors"][0]["detail"]))
    sys.stdout.buffer.write(response.data)
    return 0 if response.status_code == 200 else 1
