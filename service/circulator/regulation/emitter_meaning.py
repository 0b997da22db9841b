"""What a building's list of emitters means: which of them count, and whether their labels fit its temperature."""

from collections.abc import Sequence

from circulator.core import Fault, Notice, say
from circulator.regulation.building import Building
from circulator.regulation.emitter_names import DRY, STOVE, WITHOUT_WATER, LabelledEmitter


def faults_of_emitters(building: Building) -> list[Fault]:
    """Refuse an installation in which no emitter has water, since it has no circulator."""
    if not building.emitters or not WITHOUT_WATER.issuperset(building.emitters):
        return []
    cause = say(
        "This emitter (electric, stove or refrigerant) has no circulator, and no water emitter stands beside it."
    )
    detail = f"{cause} {say('If it does run on hot water, give its kind, such as radiator.')}"
    return [Fault(f"/emitters/{index}", "no_circulator", detail) for index in range(len(building.emitters))]


def with_water_emitters(building: Building) -> tuple[Building, list[Notice]]:
    """Return the building with only the plain names of its water emitters, and the warnings on that change."""
    given = building.emitters or ()
    for emitter in given:
        if emitter in WITHOUT_WATER or isinstance(emitter, LabelledEmitter):
            break
    else:
        return building, []

    dry_emitters = building.dry_emitters or DRY in given
    warnings = _labels_against_temperature(given, building.distribution_temperature)
    if DRY in given:
        detail = say("An emitter without water stands beside a water one. It counts as one more type in Fcot only.")
        warnings.append(Notice(code="dry_emitter_counted", detail=detail))
    if STOVE in given and not dry_emitters:
        detail = say(
            "A stove or an insert may be a back-up, so it is left out. If it is not one, set {label[dry_emitters]}."
        )
        warnings.append(Notice(code="dry_emitter_left_out", detail=detail))
    with_water = tuple(str(emitter) for emitter in given if emitter not in WITHOUT_WATER)
    return building._replace(emitters=with_water, dry_emitters=dry_emitters), warnings


def _labels_against_temperature(emitters: Sequence[str], temperatures: str | Sequence[str] | None) -> list[Notice]:
    """Warn where a label contradicts the temperature.

    ADEME's labels set high against low or medium, which have one δθdim.
    """
    if temperatures is None:
        return []
    if isinstance(temperatures, str):
        temperatures = (temperatures,)
    labels_are_high = {emitter.is_high_temperature for emitter in emitters if isinstance(emitter, LabelledEmitter)}
    contradicted = labels_are_high - {temperature == "high" for temperature in temperatures}
    if not contradicted:
        return []
    if True in contradicted:
        detail = say(
            "The emitter's label says 65 °C or more, and the temperature that is given, which counts, is not high."
        )
    else:
        detail = say("The emitter's label says under 65 °C, and the temperature that is given, which counts, is high.")
    return [Notice(code="label_against_temperature", detail=detail)]
