"""The routes about the service itself: index, health, metrics, contract and interactive docs."""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import Annotated, Any, Literal, TypedDict

from flask import Blueprint, Flask, Response, request, send_from_directory
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from circulator import __version__
from circulator.api.contract import build_contract, to_yaml
from circulator.api.contract_part import part_of
from circulator.api.metrics import Metrics
from circulator.api.query import Option, any_of, split_options
from circulator.api.resource import TEXT_SCHEMA, Endpoint, Resource, View, json_response
from circulator.api.resources.page import NAVIGATION_HEADERS, is_opened_by_a_person
from circulator.core.languages import speaking
from circulator.files.media import JSON
from circulator.schemas import json_format
from circulator.schemas.answers import answer_schema


class Index(TypedDict):
    name: str
    version: str
    ui: Annotated[str, "The page for people. A browser that opens / is sent there."]
    docs: str
    openapi: str
    routes: Annotated[dict[str, str], "Each method and path, with its summary."]


class Health(TypedDict):
    status: Literal["ok"]
    version: str


def resource(others: Sequence[Resource], metrics: Metrics, sample: Callable[[], Flask]) -> Resource:
    blueprint = Resource("service", "The service itself.")
    everything = [*others, blueprint]

    def get(path: str, name: str, summary: str, media: str, schema: object, *options: Option) -> Callable[[View], View]:
        errors = [422] if options else []
        return blueprint.serves(
            Endpoint(path=path, name=name, summary=summary, gives={media: schema}, options=options, more_errors=errors)
        )

    @cache
    def contract() -> dict[str, Any]:
        with speaking("en"):
            return build_contract(everything, sample())

    def contract_of(tags: frozenset[str]) -> dict[str, Any]:
        return part_of(contract(), tags) if tags else contract()

    contract_as_yaml = lru_cache(maxsize=16)(lambda tags: to_yaml(contract_of(tags)))
    tag = any_of("tag", "Only these routes, and the schemas that they use.", [served.name for served in everything])

    def tags_asked() -> frozenset[str]:
        # These routes were released taking any query, which some clients add to get round a cache.
        options, _ = split_options(request, tag)
        return frozenset(options.get("tag", ()))

    @get("/", "index", "The list of routes", JSON, answer_schema(Index))
    def index() -> Response:
        endpoints = [endpoint for served in everything for endpoint in served.endpoints]
        routes = {f"{endpoint.method} {endpoint.path}": endpoint.summary for endpoint in endpoints}
        answer = Index(
            name="circulator", version=__version__, ui="/ui", docs="/docs", openapi="/openapi.yaml", routes=routes
        )
        if is_opened_by_a_person(request):
            response = Response(json_format.dump(answer), status=302, headers={"Location": "ui"}, mimetype=JSON)
        else:
            response = json_response(answer)
        response.vary.update(("Accept", *NAVIGATION_HEADERS))
        return response

    @get("/healthz", "health", "Liveness, with the version", JSON, answer_schema(Health))
    def health() -> Response:
        return json_response(Health(status="ok", version=__version__))

    @get("/metrics", "metrics", "Prometheus metrics of this instance", "text/plain", TEXT_SCHEMA)
    def metrics_text() -> Response:
        return Response(metrics.text(), content_type=CONTENT_TYPE_PLAIN_0_0_4)

    @get("/openapi.json", "contract_json", "This contract, as JSON", JSON, {"type": "object"}, tag)
    def contract_json() -> Response:
        return json_response(contract_of(tags_asked()))

    @get("/openapi.yaml", "contract_yaml", "This contract, as YAML", "application/yaml", {}, tag)
    def contract_yaml() -> Response:
        return Response(contract_as_yaml(tags_asked()), content_type="application/yaml; charset=utf-8")

    @get("/docs", "docs", "Interactive documentation", "text/html", TEXT_SCHEMA)
    def docs() -> Response:
        return _docs_page("")

    return blueprint


def _docs_page(root: str) -> Response:
    """Serve Swagger UI. Its links are relative, so it also works behind a proxy that adds a prefix."""
    page = (files("circulator.api") / "docs.html").read_text(encoding="utf-8")
    return Response(page.replace("${root}", root), mimetype="text/html")


def interactive_docs() -> Blueprint:
    """Serve swagger UI's assets.

    flask-swagger-ui's own page writes the Host header into a script, so it is not used.
    """
    blueprint = Blueprint("swagger_ui", __name__, url_prefix="/docs")
    assets = str(files("flask_swagger_ui") / "dist")
    blueprint.add_url_rule("/", "page", lambda: _docs_page("../"))
    blueprint.add_url_rule("/<asset>", "asset", lambda asset: send_from_directory(assets, asset, max_age=3600))
    return blueprint
