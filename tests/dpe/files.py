"""Writes made-up DPE files. With no arguments it is the worked example, the 120 m² house in Paris."""

import json


def emitter(ademe_id=39, temperature=3, **more):
    return {
        "donnee_entree": {
            "enum_type_emission_distribution_id": ademe_id,
            "enum_temp_distribution_ch_id": temperature,
            **more,
        }
    }


def installation(*emitters, area=120, levels=2, configuration=1, individual=True, **more):
    given = {
        "surface_chauffee": area,
        "nombre_niveau_installation_ch": levels,
        "enum_cfg_installation_ch_id": configuration,
        "enum_type_installation_id": 1 if individual else 2,
    }
    return {
        "donnee_entree": given | more,
        "emetteur_chauffage_collection": {"emetteur_chauffage": [*emitters] or [emitter()]},
    }


def dpe(*installations, kind=1, area=120, building_area=None, gv=420, declared=306.339, day="2026-03-01", **more):
    return {
        "numero_dpe": "2675E0000000A",
        "administratif": {
            "date_etablissement_dpe": day,
            "nom_proprietaire": "Privé Secret",
            "diagnostiqueur": {"version_logiciel": "Logiciel 1.2"},
        },
        "logement": {
            "caracteristique_generale": {
                "enum_methode_application_dpe_log_id": kind,
                "surface_habitable_logement": area,
                "surface_habitable_immeuble": building_area,
                **{key: value for key, value in more.items() if key.startswith("nombre_")},
            },
            "meteo": {
                "enum_zone_climatique_id": more.get("zone", 1),
                "enum_classe_altitude_id": more.get("altitude", 1),
                "batiment_materiaux_anciens": more.get("old_walls", 0),
            },
            "enveloppe": {"inertie": {"enum_classe_inertie_id": more.get("inertia", 3)}},
            "installation_chauffage_collection": {"installation_chauffage": [*installations] or [installation()]},
            "sortie": {
                "deperdition": {"deperdition_enveloppe": gv, **more.get("losses", {})},
                "ef_conso": {"conso_auxiliaire_distribution_ch": declared},
            },
        },
    }


def boiler(ademe_id=97, pn=24_000, link=1, **more):
    given = {"enum_type_generateur_ch_id": ademe_id, "enum_lien_generateur_emetteur_id": link, **more}
    return {"donnee_entree": given, "donnee_intermediaire": {"pn": pn}}


def heated(*generators, emitters=(), **options):
    """An installation with its generators, and a need of 20,000 kWh."""
    return installation(*emitters, **options) | {
        "donnee_intermediaire": {"besoin_ch": 20_000},
        "generateur_chauffage_collection": {"generateur_chauffage": [*generators] or [boiler()]},
    }


def hot_water(*ids, need=1400, individual=True, system=1, area=120, levels=1, **more):
    given = {"enum_type_installation_id": 1 if individual else 2, "enum_bouclage_reseau_ecs_id": system}
    given |= {"surface_habitable": area, "nombre_niveau_installation_ecs": levels}
    found = {"pn": 24_000, "ratio_besoin_ecs": 1 / max(1, len(ids))}
    generators = [
        {"donnee_entree": {"enum_type_generateur_ecs_id": ademe_id}, "donnee_intermediaire": found}
        for ademe_id in ids or [57]
    ]
    return {
        "donnee_entree": given | more,
        "donnee_intermediaire": {"besoin_ecs": need},
        "generateur_ecs_collection": {"generateur_ecs": generators},
    }


def fan(ademe_id=6, area=120, **more):
    return {"donnee_entree": {"enum_type_ventilation_id": ademe_id, "surface_ventile": area, **more}}


def whole(tree=None, water=None, fans=None, solar=None, declared=None, costs=None):
    """With all that the other auxiliaries need: by default a gas boiler for both uses, and a recent extract fan."""
    tree = tree or dpe(heated())
    dwelling, results = tree["logement"], tree["logement"]["sortie"]
    dwelling["installation_ecs_collection"] = {"installation_ecs": water or [hot_water()]}
    dwelling["ventilation_collection"] = {"ventilation": fans or [fan()]}
    for name, value in (declared or {}).items():
        results["ef_conso"]["conso_totale_auxiliaire" if name == "total" else f"conso_auxiliaire_{name}"] = value
    results |= {"cout": costs, "production_electricite": {"conso_elec_ac_auxiliaire": solar}}
    return tree


def audit(stages):
    """`stages` maps a scenario and a stage to a DPE."""
    for (scenario, stage), tree in stages.items():
        tree["logement"]["caracteristique_generale"] |= {"enum_scenario_id": scenario, "enum_etape_id": stage}
    dwellings = {"logement": [tree["logement"] for tree in stages.values()]}
    return {"administratif": {"date_etablissement_audit": "2025-04-10"}, "logement_collection": dwellings}


def as_xml(tree, name="dpe"):
    if isinstance(tree, list):
        return "".join(as_xml(child, name) for child in tree)
    if isinstance(tree, dict):
        return f"<{name}>{''.join(as_xml(value, key) for key, value in tree.items())}</{name}>"
    return f"<{name}/>" if tree is None else f"<{name}>{tree}</{name}>"


def as_ademe_json(tree):
    """Numbers are strings, and a lone item is not wrapped in an array."""

    def convert(node):
        if isinstance(node, list):
            return convert(node[0]) if len(node) == 1 else [convert(child) for child in node]
        return (
            {key: convert(value) for key, value in node.items()}
            if isinstance(node, dict)
            else node
            if node is None
            else str(node)
        )

    return json.dumps({"dpe": convert(tree)})


def surface(area, u, b=1, names=("surface_paroi_opaque", "umur")):
    return {"donnee_entree": {names[0]: area}, "donnee_intermediaire": {names[1]: u, "b": b}}


def bridge(length, k, share=None, junction=1):
    given = {"l": length, "pourcentage_valeur_pont_thermique": share, "enum_type_liaison_id": junction}
    return {"donnee_entree": given, "donnee_intermediaire": {"k": k}}


def air(ademe_id=6, area=100, facades=1, q4pa=1.9):
    return fan(ademe_id, area, plusieurs_facade_exposee=facades) | {"donnee_intermediaire": {"q4pa_conv": q4pa}}


def with_envelope(tree=None, fans=None, **elements):
    """By default the house of 100 m² that docs/heat-loss.md works out, whose GV is 229.324 W/K."""
    elements = {
        "mur": [surface(90, 0.5), surface(30, 2, b=0)],
        "plancher_bas": [surface(100, 0.4, 0.8, ("surface_paroi_opaque", "upb_final"))],
        "plancher_haut": [surface(100, 0.2, 0.9, ("surface_paroi_opaque", "uph"))],
        "baie_vitree": [surface(15, 1.8, names=("surface_totale_baie", "u_menuiserie"))],
        "porte": [surface(2, 3.5, names=("surface_porte", "uporte"))],
        "pont_thermique": [bridge(40, 0.3), bridge(10, 0.7, 0.5, junction=2)],
    } | elements
    tree = whole(tree or dpe(heated(), gv=229.324), fans=fans or [air()])
    tree["logement"]["caracteristique_generale"]["hsp"] = 2.5
    tree["logement"]["enveloppe"] |= {f"{name}_collection": {name: child} for name, child in elements.items()}
    return tree
