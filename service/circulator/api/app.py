"""The application factory."""

import re
from datetime import date

from flask import Flask
from flask_cors import CORS

from circulator.api import problems
from circulator.api.language import InTheReadersLanguage
from circulator.api.metrics import Metrics
from circulator.api.observability import Observed
from circulator.api.resources import autotests, batch, dpe_check, engineering, page, regulation, rule_sets, service
from circulator.regulation import Catalogue, load_catalogue
from circulator.settings import Settings


def create_app(settings: Settings | None = None) -> Flask:
    """Build the Flask application.

    Without `settings`, they are read from the environment. A faulty setting or rule-set file raises.
    """
    settings = settings or Settings.from_environment()
    catalogue = load_catalogue(settings.rule_sets_dir, today=settings.today)
    metrics = Metrics(settings.workers)
    app = _with_routes(catalogue, metrics)
    if settings.cors_origins:
        _allow_origins(app, settings.cors_origins)
    translated = InTheReadersLanguage(app.wsgi_app)
    app.wsgi_app = Observed(translated, metrics, log_requests=settings.log_level == "info")  # type: ignore[method-assign]
    return app


def _allow_origins(app: Flask, origins: tuple[str, ...]) -> None:
    # flask-cors would take a plain string with brackets for a pattern.
    patterns = [origin if origin == "*" else re.compile(re.escape(origin) + r"\Z") for origin in origins]
    exposed = ["X-Request-ID", "Content-Disposition", "Retry-After", "X-Warnings", *batch.HEADERS, *autotests.HEADERS]
    CORS(app, origins=patterns, methods=["GET", "POST"], expose_headers=exposed, always_send=False, max_age=3600)


def _with_routes(catalogue: Catalogue, metrics: Metrics) -> Flask:
    app = Flask("circulator", static_folder=None)
    # A doubled slash would otherwise be redirected, in HTML and outside the contract.
    app.url_map.merge_slashes = False
    resources = [module.resource(catalogue) for module in (regulation, rule_sets, batch, autotests, dpe_check)]
    resources += engineering.resources()

    def sample() -> Flask:
        """Build the service that computes the contract's examples.

        It follows neither today's date nor an operator's rule sets, and logs nothing.
        """
        return _with_routes(load_catalogue(today=date(2026, 1, 1)), metrics)

    about = service.resource(resources, metrics, sample)
    for blueprint in (*resources, about, service.interactive_docs(), page.resource()):
        app.register_blueprint(blueprint)
    problems.register_handlers(app)
    return app
