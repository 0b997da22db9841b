"""The installations whose generators have auxiliaries, for heating and for hot water, as the file states them."""

from math import nan, prod
from typing import NamedTuple

from circulator.core import Bounds, positive, say
from circulator.dpe import hot_water
from circulator.dpe.dwelling import ENERGY, INDIVIDUAL, Dwelling
from circulator.dpe.generator_ids import HEATING_IDS, HOT_WATER_IDS, HYBRID_BOILERS, GeneratorIds
from circulator.dpe.heating_installations import CONFIGURATIONS, MAIN_LINK, WITH_SOLAR, solar_share
from circulator.dpe.nodes import Node, unless_nan
from circulator.regulation import RuleSet
from circulator.regulation.generator_auxiliaries import WITH_AUXILIARIES

# Values of enum_cfg_installation_ch_id.
WOOD_RELIEVED = 6
_TOP_UP = 10
_UNCONFIRMED = (2, 4, 5, 7, 8, 9)
# In enum_usage_generateur_id.
_BOTH_USES = 3
# In an audit's enum_etat_composant_id.
_NEW = 2
_PN = positive(1e9)
_RATIO = Bounds(0, 1)
_ROUNDING_OF_SHARES = 0.02


class Burner(NamedTuple):
    path: str
    name: str
    # The power of the whole generator, or None where the file gives none.
    pn_kw: float | None
    is_hybrid: bool = False
    # Its ratio_besoin_ecs.
    share: float = 1.0
    # Marks a wood boiler for which the file hints at a fan, and does not say so.
    may_have_fan: bool = False
    # Marks a wood boiler whose fan rests on presence_ventouse alone.
    may_lack_fan: bool = False
    # Its priorite_generateur_cascade. The lowest number comes first.
    priority: float = 1

    @property
    def is_wood(self) -> bool:
        return self.name.startswith("wood_boiler")

    @property
    def counts(self) -> bool:
        return bool(self.pn_kw) or self.name == "wood_boiler"


class Plant(NamedTuple):
    """An installation whose generators have auxiliaries, or may have."""

    burners: list[Burner]
    need_kwh: float
    # The part of it that the DPE counts, as it is read and as the file's results suggest.
    share: float
    share_by_consumption: float | None
    # It stands for so many like flats.
    flats: float = 1.0
    configuration: int = 1
    solar_share: float = 0.0
    zone: str = ""
    # The heat pump's share in a hybrid, where the file gives it.
    heat_pump_share: float | None = None
    # Its emitters' area over its own.
    emitter_ratio: float | None = None
    hot_water_pn_kw: float | None = None
    # What its top-up generators cover, by the file's own results.
    top_up_kwh: float | None = None
    # The sum of ratio_besoin_ecs over its generators, with those that have no auxiliaries.
    sum_of_shares: float = 1.0

    @property
    def counts_its_need_again(self) -> bool:
        return self.sum_of_shares > 1 + _ROUNDING_OF_SHARES

    @property
    def cascades(self) -> list[list[Burner]]:
        """The burners that cover one share of the need together. A wood boiler and its relief have a share each."""
        if self.configuration != WOOD_RELIEVED:
            return [self.burners]
        wood_boilers = [burner for burner in self.burners if burner.is_wood]
        relief = [burner for burner in self.burners if not burner.is_wood]
        return [wood_boilers, relief]

    @property
    def has_a_priority(self) -> bool:
        return any(len({burner.priority for burner in cascade}) > 1 for cascade in self.cascades)


class _WoodFans:
    """The search for a wood boiler's fan. A technical sheet may state it, and presence_ventouse may mean it."""

    def __init__(self, dwelling: Dwelling) -> None:
        self._dwelling = dwelling
        # Kept for each use. Where it is true, a line that names no fuel may be about another boiler.
        self._burns_other_fuels: dict[str, bool] = {}

    def fitted_to(self, burner: Burner, given: Node, own: GeneratorIds) -> Burner:
        if not burner.is_wood:
            return burner
        uses = [own, HEATING_IDS] if given.number_or_nan("enum_usage_generateur_id") == _BOTH_USES else [own]
        # An audit's sheets describe the building before any work.
        said = (
            [] if given.number_or_nan("enum_etat_composant_id") == _NEW else [self._by_the_sheets(ids) for ids in uses]
        )
        if any(said):
            self._dwelling.warn("fan_from_the_sheet", say("The wood boiler has a fan, as its technical sheet says."))
            return burner._replace(name="wood_boiler_with_fan")
        if given.says_yes("presence_ventouse"):
            detail = say(
                "The wood boiler is given a fan, since ADEME's schema says that a balanced flue (presence_ventouse) "
                "means one too. Not all software reads it so, and no real file confirms this."
            )
            self._dwelling.warn("fan_from_presence_ventouse", detail)
            return burner._replace(name="wood_boiler_with_fan", may_lack_fan=True)
        return burner._replace(may_have_fan=None in said)

    def _by_the_sheets(self, ids: GeneratorIds) -> bool | None:
        if (said := self._dwelling.sheets.give_wood_a_fan(ids.sheets)) is not None:
            return said
        if ids.use not in self._burns_other_fuels:
            self._burns_other_fuels[ids.use] = bool(ids.kinds_in(self._dwelling) & WITH_AUXILIARIES)
        return None if self._burns_other_fuels[ids.use] else True


def read_heating(dwelling: Dwelling, rules: RuleSet) -> list[Plant]:
    nodes = dwelling.systems("installation_chauffage")
    fans = _WoodFans(dwelling)
    return [plant for node in nodes if (plant := _heating_plant(node, dwelling, fans))]


def _heating_plant(node: Node, dwelling: Dwelling, fans: _WoodFans) -> Plant | None:
    generators = [
        (generator, generator.child("donnee_entree")) for generator in _generators(node, "generateur_chauffage")
    ]
    ids = [HEATING_IDS.read(generator, dwelling) for generator, _ in generators]
    if HEATING_IDS.kinds.keys().isdisjoint(ids):
        return None
    given = node.child("donnee_entree")
    burners = []
    top_ups = []
    configuration = given.identifier("enum_cfg_installation_ch_id", CONFIGURATIONS)
    virtual = _virtual_share(given, dwelling)
    for (generator, entry), ademe_id in zip(generators, ids, strict=True):
        if name := HEATING_IDS.kinds.get(ademe_id):
            if entry.identifier("enum_lien_generateur_emetteur_id", 3) == MAIN_LINK:
                pn_kw = _pn_kw(generator, virtual)
                burner = Burner(generator.path, name, pn_kw, ademe_id in HYBRID_BOILERS, priority=_priority(entry))
                burners.append(fans.fitted_to(burner, entry, HEATING_IDS))
            else:
                dwelling.warn_unconfirmed(
                    say("A back-up generator counts 0, though it is of a kind that has auxiliaries.")
                )
        elif configuration == _TOP_UP and generator.child("donnee_intermediaire").number_or_nan("conso_ch") > 0:
            top_ups.append(generator)
            dwelling.warn_unconfirmed(
                say("The base covers the whole need here: a top-up's share takes the monthly need, which a file lacks.")
            )
    is_hybrid = any(burner.is_hybrid for burner in burners)
    covered = given.optional_number("couverture_pac_hybride_saisi", _RATIO) if is_hybrid else None
    if covered is not None:
        dwelling.infer(
            say("The boiler covers what the heat pump's share (couverture_pac_hybride_saisi) leaves of the need.")
        )
    elif configuration in _UNCONFIRMED or is_hybrid:
        dwelling.warn_unconfirmed(
            say("The generator's share of the need is the text's. No real file confirms it for this configuration.")
        )
    _warn_of_missing_powers(burners, dwelling)
    areas = [
        emitter.child("donnee_entree").number_or_nan("surface_chauffee")
        for emitter in node.collection("emetteur_chauffage")
    ]
    plant = Plant(
        burners,
        need_kwh=node.child("donnee_intermediaire").number("besoin_ch", ENERGY),
        share=dwelling.own_share(given, "cle_repartition_ch"),
        share_by_consumption=dwelling.share_by_consumption(node, "ch"),
        configuration=configuration,
        solar_share=(solar_share(node, given) or 0.0) if configuration in WITH_SOLAR else 0.0,
        zone=dwelling.place()[0] if is_hybrid else "",
        heat_pump_share=covered,
        emitter_ratio=unless_nan(max(areas, default=0) / (given.number_or_nan("surface_chauffee") or 1)),
        hot_water_pn_kw=None if all(burner.pn_kw for burner in burners) else _hot_water_pn_kw(dwelling.isolated()),
        top_up_kwh=unless_nan(_top_up_need(node, top_ups, dwelling)) if top_ups else None,
    )
    if plant.has_a_priority:
        dwelling.warn_unconfirmed(
            say("In this cascade, the generator with priority covers the whole need. No real file confirms this.")
        )
    return plant


def _priority(given: Node) -> float:
    """Read a generator's place in its cascade. The schema makes one without a priority a main generator, which is 1."""
    written = given.number_or_nan("priorite_generateur_cascade")
    return written if written > 1 else 1


def _top_up_need(installation: Node, top_ups: list[Node], dwelling: Dwelling) -> float:
    """Return the need that top-ups cover: their consumption times their four efficiencies, over the intermittence."""
    # Both may have the same link, so the top-up's emitter is taken for the last one.
    emitters = installation.with_faults([]).collection("emetteur_chauffage") or [installation]
    emitter = emitters[-1].child("donnee_intermediaire")
    delivered = prod(
        emitter.number_or_nan(f"rendement_{stage}") for stage in ("emission", "distribution", "regulation")
    )
    results = (top_up.child("donnee_intermediaire") for top_up in top_ups)
    generated = sum(
        result.number_or_nan("conso_ch") * result.number_or_nan("rendement_generation") for result in results
    )
    volume = dwelling.general.number_or_nan("hsp") * dwelling.isolated().covered_area()
    g = dwelling.result("deperdition", "deperdition_enveloppe") / (volume or nan)
    return generated * delivered * (1 + 0.1 * (g - 1)) / (emitter.number_or_nan("i0") or nan)


def read_hot_water(dwelling: Dwelling, rules: RuleSet) -> list[Plant]:
    nodes = dwelling.systems("installation_ecs")
    fans = _WoodFans(dwelling)
    return [plant for node in nodes if (plant := _hot_water_plant(node, dwelling, fans, rules))]


def _hot_water_plant(node: Node, dwelling: Dwelling, fans: _WoodFans, rules: RuleSet) -> Plant | None:
    generators = _generators(node, "generateur_ecs")
    ids = [HOT_WATER_IDS.read(generator, dwelling) for generator in generators]
    if HOT_WATER_IDS.kinds.keys().isdisjoint(ids):
        return None
    given = node.child("donnee_entree")
    need = hot_water.need_kwh(node, dwelling)
    virtual = _virtual_share(given, dwelling)
    burners = []
    for generator, ademe_id in zip(generators, ids, strict=True):
        if name := HOT_WATER_IDS.kinds.get(ademe_id):
            found = generator.child("donnee_intermediaire")
            is_alone = len(generators) == 1
            share = 1.0 if is_alone else found.number("ratio_besoin_ecs", _RATIO)
            if is_alone and found.number_or_nan("ratio_besoin_ecs") < 1:
                dwelling.warn_unconfirmed(
                    say(
                        "A lone generator covers its installation's whole need, whatever share the file gives it "
                        "(ratio_besoin_ecs)."
                    )
                )
            burner = Burner(generator.path, name, _pn_kw(generator, virtual), share=share)
            burners.append(fans.fitted_to(burner, generator.child("donnee_entree"), HOT_WATER_IDS))
    is_sampled = dwelling.kind.covers_building and given.number_or_nan("enum_type_installation_id") == INDIVIDUAL
    flats = hot_water.like_flats(given, need, dwelling, rules) if is_sampled else 1.0
    if flats > 1:
        dwelling.warn_unconfirmed(
            say(
                "The need for hot water (besoin_ecs) is taken for one flat's, of {:g}. Few real files confirm this.",
                flats,
            )
        )
    _warn_of_missing_powers(burners, dwelling)
    if need and any(burner.pn_kw and burner.share and burner.name in WITH_AUXILIARIES for burner in burners):
        hot_water.warn_of_heat_recovery(node, dwelling)
    share = dwelling.own_share(given, "cle_repartition_ecs")
    by_consumption = dwelling.share_by_consumption(node, "ecs")
    plant = Plant(burners, need, share, by_consumption, flats, sum_of_shares=_sum_of_shares(generators))
    if plant.counts_its_need_again:
        detail = say(
            "The shares of these {} hot-water generators add up to {:.3g}, so the need counts more than once. "
            "They are used as written.",
            len(generators),
            plant.sum_of_shares,
        )
        dwelling.warn("shares_above_one", detail)
    return plant


def _sum_of_shares(generators: list[Node]) -> float:
    if len(generators) == 1:
        return 1.0
    shares = (generator.child("donnee_intermediaire").number_or_nan("ratio_besoin_ecs") for generator in generators)
    return sum(filter(_RATIO.admits, shares))


def _generators(installation: Node, name: str) -> list[Node]:
    if not (generators := installation.collection(name)):
        installation.fault(f"{name}_collection/{name}", "required", say("An installation needs a generator."))
    return generators


def _virtual_share(given: Node, dwelling: Dwelling) -> float:
    return 1.0 if given.identifier("enum_type_installation_id", 4) == INDIVIDUAL else dwelling.virtual_share(given)


def _pn_kw(generator: Node, virtual_share: float) -> float | None:
    """Return the power of the whole generator. A flat on a collective system writes only its part of it."""
    found = generator.child("donnee_intermediaire")
    watts = None if found.number_or_nan("pn") == 0 else found.optional_number("pn", _PN)
    return watts and watts / 1000 / virtual_share


def _hot_water_pn_kw(dwelling: Dwelling) -> float | None:
    generators = (
        generator for node in dwelling.systems("installation_ecs") for generator in node.collection("generateur_ecs")
    )
    powers = (generator.child("donnee_intermediaire").number_or_nan("pn") / 1000 for generator in generators)
    return next((power for power in powers if power > 0), None)


def _warn_of_missing_powers(burners: list[Burner], dwelling: Dwelling) -> None:
    if not all(burner.counts for burner in burners):
        dwelling.warn("no_nominal_power", say("A generator gives no nominal power (pn), so its auxiliaries count 0."))
