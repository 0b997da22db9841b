"""Faults to plant in the engine: the text to change in its source, what to put there, and the value that goes wrong.

The last item is a part of the condition that the finding must name, where the fault has one.
"""

import types
from pathlib import Path

from tests.autotests import engine

FAULTS = {
    "consumption": [
        ("else 0.802", "else 0.82", "fcot", ""),
        ('0.156 if set(emitters) == {"floor"}', '0.156 if emitters[0] == "floor"', "fcot", "floor+radiator"),
        ('set(emitters) == {"floor"}', 'emitters == ["floor"]', "fcot", "12+14 or floor+floor"),
        ("given <= 14", "given <= 13", "fcot", "emitters is 14"),
        ("sqrt(sh / levels))", "sqrt(sh) / levels)", "lem_m", "niv_inst_ch is above 1"),
        ("sqrt(sh / levels))", 'sqrt(inputs.get("dwelling_sh_m2", sh) / levels))', "lem_m", "dwelling_sh_m2 is given"),
        ("(levels + sqrt", "(min(levels, 10) + sqrt", "lem_m", "niv_inst_ch is 23"),
        ('"radiator_single_pipe": 30', '"radiator_single_pipe": 35', "delta_pem_kpa", "ΔPem is 30"),
        ("if given >= 32", "if given < 32", "delta_pem_kpa", "emitters is 24, 25, 26"),
        ("if 24 <= given", "if 25 <= given", "delta_pem_kpa", "the 2 rows where emitters is 24."),
        ("0.15 * lem", "0.015 * lem", "delta_pemnom_kpa", "in all "),
        ("if altitude < 400", "if altitude <= 400", "tbase_c", "the 2 rows where altitude_m is 400."),
        ("altitude < 800", "altitude <= 800", "tbase_c", "the 2 rows where altitude_m is 800."),
        ("if altitude < 400", "if 0 <= altitude < 400", "tbase_c", "altitude_m is -1.37"),
        ('ZONES[inputs["department"]],', '(ZONES | {"2B": "H2d"})[inputs["department"]],', "tbase_c", "is 2B."),
        ('ZONES[inputs["department"]],', '(ZONES | {"45": "H1c"})[inputs["department"]],', "nref_h", "is 45."),
        ("(20 - tbase)", "(19 - tbase)", "pnc_kw", "in all "),
        ("else 7.5 for", "else 7 for", "delta_theta_dim_k", "distribution_temperature"),
        ('temperature == "high"', 'temperature != "low"', "delta_theta_dim_k", "medium"),
        ("(1.163 * drop)", "(1.16 * drop)", "qvemnom_m3_per_h", "in all "),
        ("pnc * rat /", "pnc /", "qvemnom_m3_per_h", "rat is given"),
        ("max(1, sh / 400)", 'max(1, inputs.get("dwelling_sh_m2", sh) / 400)', "pcircem_w", "where dwelling_sh_m2 is"),
        ("max(1, sh / 400)", "1", "pcircem_w", "sh_m2 is at least 400.13"),
        ("max(1, sh / 400)", "sh / 400", "pcircem_w", "sh_m2 is at most 399.87"),
        ("max(1, sh / 400)", "max(1, sh // 400)", "pcircem_w", "sh_m2 is at least 400.13"),
        ("max(30, 6.44", "max(0, 6.44", "pcircem_w", "Pcircem is 30"),
        ("max(30, 6.44", "max(30 * k, 6.44", "pcircem_w", ""),
        ("max(30, 6.44", "max(30 * rat, 6.44", "pcircem_w", "rat is given"),
        ("** 0.676", "** 0.67", "pcircem_w", ""),
        ('if inputs.get("old_heavy_building")', "if False", "nref_h", "old_heavy_building is true"),
        (
            "    kwh = flat / sh",
            '    nref += 24 * (place(inputs) == ("H2c", "400_to_800"))\n    kwh = flat / sh',
            "nref_h",
            "H2c",
        ),
        ("flat / sh * power", "boilers * power", "caux_dist_ch_kwh", "dwelling_sh_m2 is given"),
        ("flat / sh * power", "max(30, flat / sh * power)", "caux_dist_ch_kwh", "dwelling_sh_m2 is given"),
        ('inputs["sh_m2"] / boilers', 'inputs["sh_m2"]', "lem_m", "individual_installations is given"),
        ("/ boilers * (20", "* (20", "pnc_kw", "individual_installations is given"),
        ("max(1, sh / 400)", "max(1, boilers * sh / 400)", "pcircem_w", "individual_installations is given"),
        ("1.9 * kwh", "2.3 * kwh", "primary_energy_kwh", ""),
        ("0.064 * kwh", "0.079 * kwh", "co2_kg", ""),
    ],
    "hot-water-loop": [
        ("31, 30, 24)", "31, 30, 31)", "becs_kwh", "in all "),
        ("1 if average < 10 else ", "", "becs_kwh", ""),
        ('"800_and_above": 4', '"800_and_above": 2', "becs_kwh", "800_and_above"),
        ("(storeys - 0.5)", "storeys", "lb_m", "in all "),
        ("0.2 * length", "0.15 * length", "delta_pb_kpa", "in all "),
        ('inputs.get("rat_ecs", 1)', "1", "caux_dist_ecs_kwh", "rat_ecs is 0.5"),
        ("max(20, hydraulic", "max(0, hydraulic", "caux_dist_ecs_kwh", ""),
        ("share * 0.14", "0.14", "caux_dist_ecs_kwh", "trace_heating"),
    ],
    "generator-auxiliaries": [
        ("min(pn, cap)", "pn", "paux_g_w", ""),
        ("(73.3, 10.5, 70)", "(73.3, 10, 70)", "paux_g_w", "generator is wood_boiler_with_fan"),
        ("(1000 * pn)", "(1000 * min(pn, cap))", "caux_gen_kwh", "pn_kw is at least 400.13"),
        ('inputs.get("share", 1)', "1", "caux_gen_kwh", "share"),
    ],
    "ventilation": [
        ("65 * 0.083", "65 * 0.08", "pventmoy_w", "Pventmoy is 5.395"),
        ("(6, 9, 12, 15,", "(6, 9, 15,", "pventmoy_w", "ventilation_type is 12."),
        ("8.76 * mean, **", "8.76 * 1.001 * mean, **", "caux_vent_kwh", ""),
    ],
}
# Where the text is silent, these are no faults. The last item is a part of the words that must name the reading.
OTHER_READINGS = [
    ("max(DELTA_PEM[kind] for kind in emitters)", "DELTA_PEM[emitters[0]]", "delta_pem_kpa", "ΔPem of another"),
    ('set(emitters) == {"floor"}', 'set(emitters) <= {"floor", "ceiling"}', "fcot", "for a heated ceiling"),
    (' and not inputs.get("dry_emitters")', "", "fcot", "although a dry emitter stands beside it"),
    ("drop = max(", "drop = min(", "delta_theta_dim_k", "δθdim of another"),
    ('inputs.get("external_circulator", True)', "True", "caux_dist_ch_kwh", "inside the generator"),
]


def engine_with(*changes):
    """The engine's calculations, once each old text of its source is replaced by a new one."""
    source = Path(engine.__file__).read_text(encoding="utf-8")
    for old, new in changes:
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    module = types.ModuleType("faulty_engine")
    module.__file__ = engine.__file__
    exec(source, vars(module))
    return module.CALCULATIONS
