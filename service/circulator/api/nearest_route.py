"""The route that a mistaken path most likely meant."""

import re
from difflib import SequenceMatcher

from werkzeug.routing import Map

_RULE_SET = re.compile(r"sets?/(current|[\w.-]{0,30}[0-9][\w.-]{0,30})(?=/|$)", re.ASCII)
_LEAST_LIKENESS = 0.6


def nearest_route(path: str, routes: Map) -> str | None:
    """Return the route that is most like a path, or None if none comes near.

    The end of a path says what is wanted, so it counts first. Any rule set that the path names is kept.
    """
    path = path[:200].lower().rstrip("/")
    named = _RULE_SET.search(path)
    rule_set = named[1] if named else "current"
    known = [rule.rule.replace("<rule_set>", rule_set) for rule in routes.iter_rules()]

    def likeness(route: str) -> tuple[float, float]:
        ends = route.rpartition("/")[2], path.rpartition("/")[2].replace("_", "-")
        return SequenceMatcher(None, *ends).ratio(), SequenceMatcher(None, route, path).ratio()

    whole_paths = [route for route in known if "<" not in route and not route.endswith("/")]
    nearest = max(whole_paths, key=likeness)
    likeness_of_the_ends, _ = likeness(nearest)
    return nearest if likeness_of_the_ends >= _LEAST_LIKENESS else None
