from urllib.parse import unquote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from circulator.regulation import Building
from tests.samples import HALF_FLOW_KWH, OLD_HEAVY_KWH, PARIS, PARIS_KWH, RULES, faults, kwh, paris_lines

PARIS_CELLS = "120;2;radiateur;moyenne;420;75;35"


@pytest.mark.parametrize(
    "header",
    [
        "Surface habitable (m²);Nombre de niveaux;Émetteur(s);Température de distribution;GV [W/K];Dépt;Altitude",
        "Sh *;Niv_inst_ch *;Type d'émetteurs;T° distribution (basse/moyenne/haute);GV en W/K;Code postal;Alt (m) :",
        'SHAB m2;Nb. niveaux;Emetteurs ?;Temp. distribution;"Déperditions (GV)\nW/K";Département;Alt.',
        "Sh..m2.;niv.inst.ch;emitters;distribution.temperature;GV..W.K.;department;altitude..m.",
        "surface_chauffee;nombre_niveau_installation_ch;enum_type_emission_distribution_id;"
        "enum_temp_distribution_ch_id;deperdition_enveloppe;code_departement_ban;altitude_m",
    ],
)
def test_a_header_as_people_write_it(table, header):
    (row,), unread = table(header, PARIS_CELLS)
    assert row["kwh"] == kwh(PARIS_KWH)
    assert row["warnings"] == ""
    assert unread == ""


@pytest.mark.parametrize(
    ("replaced", "title", "cell", "expected"),
    [
        ("", "rat (%)", "50 %", HALF_FLOW_KWH),
        ("", "rat (%)", "50", HALF_FLOW_KWH),
        ("", "Rat en %", "50", HALF_FLOW_KWH),
        ("", "rat%", "50", HALF_FLOW_KWH),
        ("", "rat (0-1)", "0,5", HALF_FLOW_KWH),
        ("", "rat (facultatif)*", "0,5", HALF_FLOW_KWH),
        ("", "old_heavy_building (oui/non)", "oui", OLD_HEAVY_KWH),
        ("", "Bâtiment ancien à inertie lourde ?", "O", OLD_HEAVY_KWH),
        ("", "Circulateur externe", "non", 0),
        ("gv_w_per_k", "GV (kW/K)", "0,42", PARIS_KWH),
        ("gv_w_per_k", "kW/K GV", "0,42", PARIS_KWH),
        ("gv_w_per_k", "gv_kw_k", "0,42", PARIS_KWH),
        ("gv_w_per_k", "GV kW/K total", "0,42", PARIS_KWH),
        ("gv_w_per_k", "pnc_w", "12390", PARIS_KWH),
        ("sh_m2", "Sh (ft²)", "1291,66925", PARIS_KWH),
        ("altitude_m", "Altitude (ft)", "1200", PARIS_KWH),
        ("niv_inst_ch emitters", "ΔPemnom (mbar)", "158,62199", PARIS_KWH),
        ("gv_w_per_k distribution_temperature", "qvemnom (l/h)", "1420,4643", PARIS_KWH),
    ],
)
def test_a_title_is_read_through_its_decoration(table, replaced, title, cell, expected):
    (row,), unread = table(*paris_lines(*replaced.split(), **{title: cell}))
    assert row["kwh"] == kwh(expected)
    assert unread == ""


@pytest.mark.parametrize(
    ("field", "title"),
    [("gv_w_per_k", "GV (W/m².K)"), ("sh_m2", "Sh (x1000)"), ("sh_m2", "sh_m2 (ft²)"), ("rat", "rat (‰)")]
    + [("gv_w_per_k", title) for title in ("GV W", "GV par m²", "GV (10³ W/K)", "GV en milliers")],
)
def test_another_unit_is_refused(table, field, title):
    errors, _ = table(*paris_lines(field, **{title: 1}))
    assert [error["code"] for error in errors] == ["unknown_unit"]


def test_a_share_under_a_title_in_per_cent_is_not_guessed(table):
    (row,), _ = table(*paris_lines(**{"rat (%)": "0,5"}))
    assert row["errors"].startswith("ambiguous_number: rat")


@pytest.mark.parametrize("title", ["Bâtiment ancien", "Ratio", "batiment_materiaux_anciens", "rta (%)", "rat 2019"])
def test_a_vague_title_gets_a_warning(table, title):
    (row,), unread = table(*paris_lines(**{title: "1"}))
    assert row["kwh"] == kwh(PARIS_KWH)
    assert unquote(unread) == title
    assert row["warnings"].startswith(f"unread_column: The column '{title}'")


def test_every_unread_column_is_listed_and_stays_text(table):
    own = {"Syndic, gérant": "a", "Note\r\nX-Injected: 1": "b", "": "c", " ": ""}
    (row,), unread = table(*paris_lines(**own))
    assert [unquote(title) for title in unread.split(", ")] == ["Syndic, gérant", "Note\r\nX-Injected: 1", "#10"]
    assert row["warnings"] == ""


def test_a_long_list_of_unread_columns_counts_its_rest(table):
    _, unread = table(*paris_lines(**{f"own column {number}": "" for number in range(1000)}))
    *listed, rest = unread.split(", ")
    assert len(unread) < 6100
    assert len(listed) + int(rest) == 1000


def test_an_exact_name_wins(table):
    (row,), unread = table(*paris_lines(**{"Surface habitable": 900, "Zone climatique": "H3", "Lem": 3}))
    assert row["kwh"] == kwh(PARIS_KWH)
    assert unread == "Surface habitable, Zone climatique, Lem"
    assert row["warnings"].count("unread_column") == 3


def test_two_other_spellings_of_one_field_are_refused(table):
    errors, _ = table(*paris_lines("sh_m2", Sh=120, Sref=125))
    assert [error["code"] for error in errors] == ["duplicate_key"]


# For each field: the columns that it replaces, and a value that moves the result.
MOVING = {
    **{"sh_m2": ("", 500), "niv_inst_ch": ("", 3), "emitters": ("", "floor"), "gv_w_per_k": ("", 900)},
    **{"distribution_temperature": ("", "high"), "department": ("", "13"), "altitude_m": ("", 500), "rat": ("", "0,6")},
    **{"old_heavy_building": ("", "oui"), "external_circulator": ("", "non"), "dwelling_sh_m2": ("", 60)},
    **{"zone": ("department", "H3"), "altitude_class": ("altitude_m", "400_to_800"), "lem_m": ("niv_inst_ch", 90)},
    **{"tbase_c": ("department altitude_m", -5), "pnc_kw": ("gv_w_per_k", 20), "rule_set": ("", "3cl-2021")},
    "dry_emitters": ("", "oui"),
    "individual_installations": ("", 2),
    "delta_pemnom_kpa": ("niv_inst_ch emitters", 40),
    "qvemnom_m3_per_h": ("gv_w_per_k distribution_temperature", 3),
}
HINTS = st.sampled_from(["%", "m", "m²", "kW", "W/K", "oui/non", "facultatif", "0-1", "2025", "voir notice", "é", ""])
DECORATIONS = st.sampled_from(
    [
        *("{} ({})", "{} [{}]", "{}({})", "{} - {}", "{} {}", "{}_{}", "{}\n{}", "{}: {}", "{} en {}", "{}.{}"),
        *("{}*", "* {}", "{} ?", "«{}»", "#{}", "1. {}", "{1} {0}", "({1}) {0}", "{} / {}", "{}{}"),
    ]
)


def test_the_property_below_covers_every_field():
    assert MOVING.keys() == {*Building._fields, "rule_set"}


@pytest.mark.slow
@settings(max_examples=600)
@given(st.sampled_from(list(MOVING)), DECORATIONS, HINTS, st.sampled_from([str, str.upper, str.title]))
def test_decorating_a_title_never_changes_a_number_silently(table, field, decoration, hint, case):
    replaced, value = MOVING[field]
    title = decoration.format(case(field), hint)
    (bare,), _ = table(*paris_lines(*replaced.split(), **{field: value}))

    (row, *_), unread = table(*paris_lines(field, *replaced.split(), **{title: value}))

    assert bare["pcircem_w"]
    if unread is not None and not row["errors"] and "unread_column" not in row["warnings"]:
        assert [row[key] for key in ("pcircem_w", "primary_energy_kwh")] == [
            bare["pcircem_w"],
            bare["primary_energy_kwh"],
        ]


@pytest.fixture(scope="module")
def former(post):
    answer = post(f"{RULES}/batch", data="\n".join(paris_lines()).replace('"', "")).text
    return dict(zip(*(line.split(";") for line in answer.splitlines()), strict=True))


@settings(max_examples=300)
@given(data=st.data())
def test_a_former_answer_never_has_its_results_read(table, former, data):
    results = list(former)[7:]
    deleted = data.draw(st.sets(st.sampled_from([result for result in results if result != "caux_dist_ch_kwh"])))
    cells = {title: cell for title, cell in former.items() if title not in deleted} | {"gv_w_per_k": "210"}

    (row,), _ = table(";".join(cells), ";".join(cells.values()), rules="/v1/rule-sets/3cl-2027")

    assert row["rule_set"] == "3cl-2027"
    assert row["kwh"] == kwh(HALF_FLOW_KWH)


def test_a_former_result_does_not_stand_in_for_a_deleted_input(table, former):
    cells = {title: cell for title, cell in former.items() if title not in ("niv_inst_ch", "row", "fcot")}
    (row,), _ = table(";".join(cells), ";".join(cells.values()))
    assert row["errors"].startswith("required: niv_inst_ch")


def test_a_doubtful_result_stays_unread_when_sent_yet_again(post):
    text = "\n".join(paris_lines(rule_set="3cl-2021", pcircem_w=1))
    first = post(f"{RULES}/batch", data=text).text
    assert ";former_rule_set;input_pcircem_w;row;" in first
    assert ";3cl-2021;1;1;3cl-2026;" in post(f"{RULES}/batch", data=first).text


@pytest.mark.parametrize("language", ["en", "fr"])
def test_each_label_of_the_page_is_a_title(app, table, language):
    page = html.fromstring(app.test_client().get(f"/ui?language={language}").text)
    labels = {
        field.get("data-field"): field.xpath("legend|label")[0].text_content().strip()
        for field in page.xpath("//*[@data-field]")
    }
    house = {**PARIS, "emitters": "radiator"}

    def kwh_with(**more):
        (row,), unread = table(*paris_lines(*PARIS, **{labels[name]: (house | more).get(name, "") for name in labels}))
        assert unread == ""
        return row["kwh"]

    assert labels.keys() == set(Building._fields)
    assert kwh_with(rat=0.5) == kwh(HALF_FLOW_KWH)
    assert kwh_with(old_heavy_building="oui") == kwh(OLD_HEAVY_KWH)
    assert kwh_with(dwelling_sh_m2=60) == kwh(PARIS_KWH / 2)
    # The page asks whether there is no such circulator.
    assert kwh_with(external_circulator="yes") == 0
    assert kwh_with(external_circulator="no") == kwh(PARIS_KWH)


BLOCK = {"sh_m2": 1200, "niv_inst_ch": 4, "distribution_temperature": "basse", "gv_w_per_k": 2400, "department": 69}
# Worked from §15.2: Fcot is 0.802 and ΔPem 15 kPa with both emitters, and Fcot 0.156 with the floor alone.
FLOOR_AND_RADIATORS, FLOOR_ALONE = pytest.approx(1868.5, abs=0.05), pytest.approx(1365.4, abs=0.05)


@pytest.mark.parametrize(
    ("field", "title"),
    [
        *(("sh_m2", title) for title in ("Surf. hab.", "SURF HAB (m2)", "Surf. habitable", "S.hab")),
        *(("sh_m2", title) for title in ("SHAB logement", "Surface habitable totale", "Surface m² habitable")),
        *(("niv_inst_ch", title) for title in ("Nombre de niveaux du logement", "nombre_niveau_logement")),
        *(("gv_w_per_k", title) for title in ("Déperditions (W/K)", "Déperditions totales en W/K", "Heat loss [W/K]")),
        *(("altitude_m", title) for title in ("Altitude NGF", "Altitude NGF (m)", "Alt. NGF")),
        *(("emitters", title) for title in ("Émetteur 1", "Emetteur n°1", "Émetteur principal")),
    ],
)
def test_an_ordinary_title(table, field, title):
    (row,), unread = table(*paris_lines(field, **{title: {**PARIS, "emitters": "radiateur"}[field]}))
    assert row["kwh"] == kwh(PARIS_KWH)
    assert row["warnings"] == ""
    assert unread == ""


@pytest.mark.parametrize("title", ["Déperditions", "Déperditions (kW)", "Déperditions des murs (W/K)"])
def test_a_loss_that_may_not_be_gv_is_not_read(table, title):
    (row,), _ = table(*paris_lines("gv_w_per_k", **{title: 420}))
    assert row["errors"].startswith("required: gv_w_per_k")


@pytest.mark.parametrize("title", ["Émetteur 2", "Émetteur secondaire", "2e émetteur", "Autres émetteurs", "Emitter 2"])
@pytest.mark.parametrize(
    ("cell", "expected", "warning"),
    [
        ("radiateur", FLOOR_AND_RADIATORS, "several_emitter_types"),
        ("", FLOOR_ALONE, ""),
        ("aucun", FLOOR_ALONE, ""),
        ("poêle à bois", FLOOR_ALONE, "dry_emitter_left_out"),
    ],
)
def test_a_second_emitter_adds_to_the_first(table, title, cell, expected, warning):
    (row,), _ = table(*paris_lines(**BLOCK, emitters="plancher chauffant", **{title: cell}))
    assert row["kwh"] == expected
    assert row["warnings"].partition(":")[0] == warning


def outcome(row):
    return row["kwh"] or row["errors"].partition(":")[0]


@pytest.mark.parametrize(
    ("department", "postcode", "expected"),
    [
        ("75", "75011", kwh(PARIS_KWH)),
        ("", "75011", kwh(PARIS_KWH)),
        ("75", "", kwh(PARIS_KWH)),
        ("75", "69003", "conflict"),
    ],
)
def test_a_postcode_beside_a_department(table, department, postcode, expected):
    (row,), _ = table(*paris_lines("department", **{"Département": department, "Code postal": postcode}))
    assert outcome(row) == expected
    assert row["warnings"] == ""


@pytest.mark.parametrize(
    ("title", "cell", "expected"),
    [
        *(("Zone", cell, kwh(PARIS_KWH)) for cell in ("B1", "A bis", "Nord", "H1", "H1a", "zone H1")),
        *(("Zone", cell, "conflict") for cell in ("H2", "H3")),
        ("zone", "B1", "unknown_value"),
        ("Zone", "H1z", "unknown_value"),
        ("Zone climatique", "H1", kwh(PARIS_KWH)),
        ("Zone climatique", "B1", "unknown_value"),
    ],
)
def test_a_zone_beside_a_department(table, title, cell, expected):
    (row,), _ = table(*paris_lines("department", "sh_m2", **{"Sh": 120, "Département": 75, title: cell}))
    assert outcome(row) == expected


def test_ademes_flat_rows_are_named(table):
    header = "numero_dpe;etiquette_dpe;surface_habitable_immeuble;surface_habitable_logement;code_postal_ban"
    (error,), _ = table(header, "2675E0000000A;E;;120;75011")
    assert error["code"] == "open_data_rows"
    assert "Send each DPE's XML" in error["detail"]


def test_an_export_of_ademe_that_lacks_an_input_is_named_until_that_is_set(post):
    titles = ["numero_dpe", "surface_habitable_logement", "nombre_niveau_logement", "classe_altitude"]
    titles += ["zone_climatique", "deperditions_enveloppe", "type_emetteur_installation_chauffage_n1"]
    export = f"{','.join(titles)}\nX,120,2,inférieur à 400m,H1a,420,Radiateur bitube"
    route = f"{RULES}/batch?format=json"

    (row,) = post(f"{route}&set=distribution_temperature:moyenne", data=export).json["results"]

    assert faults(post(route, data=export)) == [" open_data_rows"]
    assert row["caux_dist_ch_kwh"] == kwh(PARIS_KWH)
