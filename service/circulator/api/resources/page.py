"""The page at /ui. It holds no rule: its scripts call the same routes as any client."""

from functools import cache
from pathlib import Path

from flask import Blueprint, Request, Response, abort
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from circulator import __version__
from circulator.api.spooling import attachment
from circulator.autotests.columns import declared_names
from circulator.batch.reading.vocabulary import words_for
from circulator.batch.row_terms import batch_terms
from circulator.batch.template import empty_workbook
from circulator.core import field_specs, say, translated
from circulator.core.languages import language, spoken
from circulator.files.media import XLSX
from circulator.regulation import Building
from circulator.regulation.heat_loss import Bridge, Surface
from circulator.regulation.identifiers import ZONES

_FOLDER = Path(__file__).parents[1] / "page"
# The system's own table is not used, since some give a script a type that browsers refuse to run.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)
# A field with more values than this, such as the department, is typed and not chosen from a list.
_MOST_CHOICES = 10
NAVIGATION_HEADERS = ("Sec-Fetch-Mode", "Upgrade-Insecure-Requests")


def is_opened_by_a_person(request: Request) -> bool:
    """Tell a browser's address bar from a program.

    Accept alone cannot tell, since Java's default one prefers HTML. Over plain HTTP, browsers send no Sec-Fetch-Mode.
    """
    headers = request.headers
    is_a_navigation = headers.get("Sec-Fetch-Mode") == "navigate" or headers.get("Upgrade-Insecure-Requests") == "1"
    return is_a_navigation and "text/html" in headers.get("Accept", "")


@cache
def _html(code: str, root: str) -> str:
    """Render the page. Its links are relative to `root`, so it also works behind a proxy that adds a prefix."""
    texts = language(code, "page").texts
    pages = Environment(loader=FileSystemLoader(_FOLDER), autoescape=True, undefined=StrictUndefined)
    # The scripts list the fields in the order that they are declared in.
    pages.policies["json.dumps_kwargs"] = {"sort_keys": False}
    return pages.get_template("index.html").render(
        fields={name: _described(name) for name in Building._fields},
        calculation_by_title=_calculation_by_title(),
        element_defaults=_element_defaults(),
        zones=[(zone, zone) for zone in ZONES],
        language=code,
        root=root,
        version=__version__,
        texts=texts,
        _=lambda text: texts.get(text, text),
    )


def _calculation_by_title() -> dict[str, str]:
    """Return the titles that mark a table for a comparison, each with the first calculation that has it."""
    return {title: route for route, term in reversed(batch_terms().items()) for title in declared_names(term)}


def _element_defaults() -> dict[str, object]:
    specs = {**field_specs(Surface), **field_specs(Bridge)}
    return {name: spec.default for name, spec in specs.items() if isinstance(spec.default, int | float)}


def _described(field: str) -> dict[str, object]:
    """Return what the form and its scripts show of a field, in the reader's language."""
    words = words_for(field, Building)
    spec = field_specs(Building)[field]
    names = list(spec.names.names) if spec.names else []
    return {
        "choices": names if len(names) <= _MOST_CHOICES else [],
        "takes_several": spec.several,
        "adds_up": bool(words.parts),
        "is_number": spec.is_number,
        "is_flag": spec.kind is bool,
        "is_true_by_default": spec.default is True,
        "replaces": spec.replaces,
        "title": words.title,
        "name": words.name,
        "symbol": words.symbol,
        "unit": words.unit,
        "hint": translated(words.hint),
        "opposite": translated(words.opposite),
    }


def resource() -> Blueprint:
    blueprint = Blueprint("page", __name__)
    assets = {path.name: path for path in _FOLDER.iterdir() if path.suffix in _TYPES}

    @blueprint.get("/ui", defaults={"root": "./"})
    def page(root: str) -> Response:
        return Response(_html(spoken.get().code, root), mimetype="text/html")

    blueprint.add_url_rule("/ui/", "page_in_its_folder", lambda: page("../"))

    @blueprint.get("/ui/template.xlsx")
    def template() -> Response:
        return Response(empty_workbook(), content_type=XLSX, headers=attachment(say("buildings.xlsx")))

    @blueprint.get("/ui/<name>")
    def asset(name: str) -> Response:
        path = assets.get(name) or abort(404)
        return Response(path.read_bytes(), mimetype=_TYPES[path.suffix])

    @blueprint.after_request
    def guard(response: Response) -> Response:
        response.headers.update({"Content-Security-Policy": _POLICY, "Cache-Control": "no-cache"})
        return response

    return blueprint
