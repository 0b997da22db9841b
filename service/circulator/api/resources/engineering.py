"""The routes of sizing, pumps and economics. They are good practice, and take no rule set."""

from collections.abc import Callable
from math import isfinite
from typing import Any, NamedTuple, get_type_hints

import yaml
from flask import Response

from circulator import engineering
from circulator.api import bodies
from circulator.api.answer_schemas import answer_schema
from circulator.api.charts import pumps as charts
from circulator.api.charts.canvas import Canvas, render
from circulator.api.examples import example_text
from circulator.api.model_schemas import invalid_input, model_schema
from circulator.api.query import EXPLAIN, wants_explanation
from circulator.api.resource import JSON, TEXT_SCHEMA, Operation, Resource, current_request, json_response
from circulator.engineering.inputs import Input
from circulator.regulation import Fault, InvalidInputError

_SVG = "image/svg+xml"
_NOT_REGULATION = "Good practice from the guides that the answer names. It is no part of the regulation."
_RESOURCES = {
    "sizing": "The flow and the head that a building really needs.",
    "pumps": "Curves, duty points, selection and control.",
    "economics": "Running costs and payback.",
}


class _Route(NamedTuple):
    path: str
    # Its type hints give the request and the answer.
    function: Callable[..., Any]
    summary: str
    chart: Callable[[Any, Any], Canvas] | None = None


_ROUTES = (
    _Route("sizing/existing", engineering.size_existing, "Flow and head, from a yearly consumption"),
    _Route("sizing/new", engineering.size_new, "Flow, head and expansion of a new installation"),
    _Route("sizing/audit", engineering.audit_pump, "Whether the pump in place is too large"),
    _Route("pumps/power", engineering.pump_power, "Hydraulic, shaft and electrical power"),
    _Route("pumps/affinity", engineering.apply_affinity, "Another speed, or a trimmed impeller"),
    _Route("pumps/duty-point", engineering.find_duty_point, "Where pumps meet a system", charts.duty_point),
    _Route("pumps/select", engineering.select_pump, "The smallest pump of a catalogue", charts.selection),
    _Route("pumps/npsh", engineering.check_suction, "Suction lift and cavitation"),
    _Route("pumps/control-modes", engineering.compare_control_modes, "Energy by control mode", charts.control_modes),
    _Route("economics/payback", engineering.compute_payback, "Running cost, and the payback of measures"),
)


def resources() -> list[Resource]:
    blueprints = {name: Resource(name, f"{about} Not regulation.") for name, about in _RESOURCES.items()}
    examples = yaml.safe_load(example_text("engineering.yaml"))
    for route in _ROUTES:
        _add(blueprints[route.path.partition("/")[0]], route, examples[f"/v1/{route.path}"])
    return list(blueprints.values())


def _add(blueprint: Resource, route: _Route, examples: dict[str, Any]) -> None:
    question_type, *_, answer_type = get_type_hints(route.function).values()
    schema = model_schema(question_type)()
    gives = {JSON: answer_schema(answer_type, required=("regulatory", "guides", "warnings"))}

    @blueprint.serves(
        Operation(
            method="POST",
            path=f"/v1/{route.path}",
            name=route.function.__name__,
            summary=route.summary,
            description=_NOT_REGULATION + (f" With `Accept: {_SVG}`, the answer is a chart." if route.chart else ""),
            options=[EXPLAIN],
            takes={JSON: type(schema)},
            examples={JSON: examples},
            gives={**gives, _SVG: TEXT_SCHEMA} if route.chart else gives,
        )
    )
    def answer() -> Response:
        request = current_request()
        question = schema.build(bodies.read_json(request))
        try:
            result = route.function(question, explain=wants_explanation(request))
        except engineering.ImpossibleInputError as error:
            raise invalid_input(error) from None
        plain = _plain(result)  # Refuses an overflow, for a chart too.
        if route.chart and request.accept_mimetypes.best_match([JSON, _SVG]) == _SVG:
            response = Response(render(route.chart, question, result), mimetype=_SVG)
        else:
            response = json_response(plain)
        if route.chart:
            response.vary.add("Accept")
        return response


def _plain(value: Any) -> Any:
    """As JSON values. A dataclass loses its empty fields, so that another route takes it as it is."""
    if isinstance(value, float) and not isfinite(value):
        raise InvalidInputError([Fault("", "result_out_of_range", "These inputs overflow. Check their units.")])
    if isinstance(value, Input):
        return {key: _plain(member) for key, member in vars(value).items() if member is not None}
    if isinstance(value, dict):
        return {key: _plain(member) for key, member in value.items()}
    return [_plain(member) for member in value] if isinstance(value, list | tuple) else value
