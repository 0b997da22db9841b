"""The scenarios and the stages of an audit, in the words of ADEME's audit_v2.5.xsd."""

from circulator.core import Templates, say

_INITIAL = 0
_FINAL = 2
_SCENARIOS: Templates = {
    0: "Initial state",
    1: "Scenario in several stages",
    2: "Scenario in one stage",
    3: "Further scenario 1",
    4: "Further scenario 2",
    5: "Further scenario 3",
    6: "Further scenario 4, for a co-ownership",
    7: "Main scenario for a co-ownership",
}
_STAGES: Templates = {
    0: "initial state",
    1: "first stage",
    2: "final stage",
    3: "intermediate stage 1",
    4: "intermediate stage 2",
    5: "intermediate stage 3",
}


def stage_in_words(scenario: int | None, stage: int | None) -> str:
    of_the_scenario = say(_SCENARIOS[scenario]) if scenario in _SCENARIOS else say("Unknown scenario")
    of_the_stage = say(_STAGES[stage]) if stage in _STAGES else say("unknown stage")
    if scenario == stage == _INITIAL:
        return of_the_scenario
    return f"{of_the_scenario}, {of_the_stage}"


def order_of_the_works(scenario: int | None, stage: int | None) -> tuple[int, bool, int]:
    """Return a key to sort by. The final stage has a lower id than the intermediate ones."""
    return scenario or 0, stage == _FINAL, stage or 0
