"""An input's own checks run whoever builds it, and a term adds its own to them."""

from typing import Annotated, TypedDict

import pytest

from circulator.core import Checks, Derivation, Fault, Input, InvalidInputError, at_most_one, positive
from circulator.core.schema import schema_of
from circulator.regulation.term import Term


class Tank(Input):
    volume_l: Annotated[float | None, positive(1e6)] = None
    volume_m3: Annotated[float | None, positive(1e3)] = None
    content_l: Annotated[float | None, positive(1e6)] = None

    def _volume_in_m3(self):
        return self.volume_l and self.volume_l / 1000

    def _check_content(self):
        if self.content_l and self.volume_l and self.content_l > self.volume_l:
            yield Fault("/content_l", "out_of_range", "It overflows.")

    _checks = Checks(
        derivations={"volume_m3": Derivation(_volume_in_m3)},
        presence=[at_most_one("volume_l", "volume_m3")],
        conflicts=[_check_content],
    )


class Content(TypedDict):
    content_l: float


def content(tank: Tank, rules, working) -> Content:
    return {"content_l": tank.content_l}


TERM = Term("tank", content, "A tank", checks=Checks(needs=lambda names: ("content_l",)))
BUILDERS = {
    "caller": lambda document, rules: Tank(**document),
    "schema": lambda document, rules: schema_of(Tank).build(document),
    "term": lambda document, rules: TERM.answer(TERM.load(document), rules),
}


def faults(builder, document, catalogue):
    try:
        BUILDERS[builder](document, catalogue.resolve("3cl-2026"))
    except InvalidInputError as error:
        return [(fault.pointer, fault.code) for fault in error.faults]
    return []


@pytest.mark.parametrize("builder", BUILDERS)
@pytest.mark.parametrize(
    ("document", "expected"),
    [
        ({"volume_l": 200, "volume_m3": 0.2, "content_l": 50}, []),
        ({"volume_l": 200, "volume_m3": 0.3, "content_l": 50}, [("/volume_m3", "conflict")]),
        ({"volume_l": 200, "content_l": 250}, [("/content_l", "out_of_range")]),
        (
            {"volume_l": -1, "volume_m3": 0.2, "content_l": 50},
            [("/volume_l", "out_of_range"), ("/volume_m3", "conflict")],
        ),
    ],
)
def test_an_inputs_own_checks_run_whoever_builds_it(catalogue, builder, document, expected):
    assert faults(builder, document, catalogue) == expected


def test_a_term_lists_its_own_faults_after_the_inputs(catalogue):
    found = faults("term", {"volume_l": 200, "volume_m3": 0.3}, catalogue)
    assert found == [("/volume_m3", "conflict"), ("/content_l", "required")]


@pytest.mark.parametrize(
    ("names", "accepted"),
    [
        ({"content_l", "volume_l"}, True),
        pytest.param({"volume_l"}, False, id="a needed field is missing"),
        pytest.param({"content_l", "volume_l", "volume_m3"}, False, id="two sources must be compared"),
    ],
)
def test_the_names_of_the_fields_may_settle_their_checks_for_many_inputs(names, accepted):
    checks = Checks(derivations={"volume_m3": Derivation(Tank._volume_in_m3)}, needs=lambda names: ("content_l",))

    assert checks.accepts_names(Tank, frozenset(names)) is accepted


def test_names_that_break_a_rule_of_presence_settle_nothing():
    checks = Checks(presence=[at_most_one("volume_l", "volume_m3")])

    assert not checks.accepts_names(Tank, frozenset({"volume_l", "volume_m3"}))
