"""Following the service's advice gives the right figure, a warning or a clear refusal, and never a quiet wrong one."""

import re
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.samples import RULES, codes

# A block in Lyon. §15.2 gives it 255.45 W, and 385.15 W with single-pipe radiators. With a floor at 7.5 K, 332.96 W.
BLOCK = {
    "Département": "69",
    "Altitude (m)": "175",
    "SHAB (m²)": "1650",
    "Nb niveaux": "5",
    "Émetteurs": "Radiateurs",
    "Température de distribution": "Haute",
    "GV (W/K)": "2900",
}
FLOOR = {"Émetteurs": "Plancher chauffant", "Température de distribution": "Basse"}
_OPTION = re.compile(r"\b(read|ignore)=(.+?)(?=, or with |, and they | and read=| if it is your own|\.$|\. If )")


class Way(NamedTuple):
    """One way in which people write the block: the columns that they add, and those that they leave out."""

    columns: dict
    without: tuple = ()
    watts: float = 255.45


GV = ("GV (W/K)",)
TEMPERATURE = ("Température de distribution",)
WAYS = [
    Way({"Déperditions enveloppe (W/K)": "2175", "Déperditions ventilation (W/K)": "725"}, GV),
    Way({"Déperditions enveloppe (kW/K)": "2,175", "Ponts thermiques (W/K)": "0", "Ventilation (W/K)": "725,0"}, GV),
    Way({"Déperditions enveloppe (W/K)": "2175", "Pertes totales (W/K)": "2900"}, GV),
    Way({"Déperditions (W/K)": "2175", "Renouvellement d'air (W/K)": "725"}, GV),
    Way({"Déperditions (kW)": "85,55"}, GV),
    Way({"Distribution": "Monotube"}, watts=385.15),
    Way({"Réseau": "monotube en série"}, watts=385.15),
    Way(FLOOR | {"Distribution": "Bitube"}, watts=332.96),
    Way({"T° départ (°C)": "80", "T° retour (°C)": "60"}, TEMPERATURE),
    Way({"Température retour": "60 °C", "Température aller": "80 °C"}, TEMPERATURE),
    Way({"Émetteurs": "Plancher chauffant", "Départ": "66", "Retour": "40"}, TEMPERATURE, watts=332.96),
    Way({"Nb étages": "4"}, ("Nb niveaux",)),
]
# None of these is an input, whatever its words.
OWN_COLUMNS = {
    "Puissance circulateur (W)": "450",
    "Puissance du circulateur": "450",
    "Circulateur": "Magna3 32-80",
    "Température ECS (°C)": "60",
    "Température extérieure": "-5",
    "Déperditions à Tbase (kW)": "85,6",
    "Zone ANRU": "non",
    "Longueur du réseau (m)": "310",
}


@pytest.fixture(scope="session")
def send(post):
    def as_a_table(columns, options=()):
        text = "\n".join([";".join(columns), ";".join(columns.values())])
        return post(f"{RULES}/batch", query_string=[("format", "json"), *options], data=text).json

    return as_a_table


def written(way):
    return {title: cell for title, cell in BLOCK.items() if title not in way.without} | way.columns


def offers(answer):
    """Each way out that the messages offer, as its options. Those that are joined by "and" go together."""
    for message in answer.get("warnings", []) + answer.get("errors", []):
        options = [option for option in _OPTION.findall(message["detail"]) if ":TITLE" not in option[1]]
        yield from [options] if " and read=" in message["detail"] else ([option] for option in options)


def outcome(answer):
    """The power, or None if the table or its row is refused or warned of."""
    result = answer["results"][0] if "results" in answer else {}
    return None if result.get("warnings") else result.get("pcircem_w")


@settings(max_examples=150)
@given(st.sampled_from(WAYS), st.sets(st.sampled_from(list(OWN_COLUMNS)), max_size=2), st.randoms())
def test_no_advice_leads_to_a_quiet_wrong_figure(send, way, own_titles, random):
    columns = list(written(way).items())
    if way.without != GV:
        columns += [(title, OWN_COLUMNS[title]) for title in sorted(own_titles)]
    random.shuffle(columns)
    first = send(dict(columns))

    assert outcome(first) in (None, pytest.approx(way.watts, abs=0.005))
    for options in offers(first):
        # `ignore` is offered only for a column "if it is your own", and none of a way's is.
        is_disowned = options[0][0] == "ignore" and way.without != GV and options[0][1] in way.columns
        if not is_disowned:
            assert outcome(send(dict(columns), options)) in (None, pytest.approx(way.watts, abs=0.005)), options


@pytest.mark.parametrize("way", [WAYS[index] for index in (0, 1, 2, 4, 5, 6, 8, 9)], ids=lambda way: str(way.columns))
def test_the_advice_gives_the_right_figure(send, way):
    options = next(offers(send(written(way))))

    answer = send(written(way), options)

    assert answer["results"][0]["pcircem_w"] == pytest.approx(way.watts, abs=0.005)
    assert "unread_column" not in codes(answer["results"][0]["warnings"])


@pytest.mark.parametrize(("title", "cell"), OWN_COLUMNS.items())
def test_a_column_whose_unit_or_cells_a_field_cannot_take_is_not_that_field(send, title, cell):
    assert send(BLOCK | {title: cell})["results"][0]["warnings"] == []


@pytest.mark.parametrize(
    ("columns", "without"),
    [
        ({"Nb étages": "4"}, ("Nb niveaux",)),
        ({"Tantièmes": "41"}, ()),
        ({"Inertie": "lourde"}, ()),
        ({"Ratio": "80"}, ()),
    ],
)
def test_a_column_that_matters_and_cannot_be_read_is_warned_of_without_an_option_to_read_it(send, columns, without):
    answer = send(written(Way(columns, without)))

    assert codes(answer["results"][0]["warnings"]) == ["unread_column"]
    assert [options for options in offers(answer) if options[0][0] == "read"] == []


def test_one_part_that_is_named_alone_is_warned_of(send):
    answer = send(written(WAYS[0]), [("read", "gv_w_per_k:Déperditions ventilation (W/K)")])
    assert codes(answer["results"][0]["warnings"]) == ["unread_column"]


def test_an_empty_part_is_not_taken_for_zero(send):
    columns = written(WAYS[0]) | {"Déperditions ventilation (W/K)": ""}

    (result,) = send(columns, [("read", f"gv_w_per_k:{title}") for title in WAYS[0].columns])["results"]

    assert "One of its parts is empty" in result["errors"][0]["detail"]


@pytest.mark.parametrize(
    ("cells", "kind", "code"), [(("70", "50"), "errors", "ambiguous_number"), (("", "50"), "warnings", "unread_hint")]
)
def test_a_supply_and_a_return_are_read_as_one_cell_is(send, cells, kind, code):
    columns = written(Way(dict(zip(("Départ", "Retour"), cells, strict=True)), TEMPERATURE))

    (result,) = send(columns, [("read", f"distribution_temperature:{title}") for title in ("Départ", "Retour")])[
        "results"
    ]

    assert codes(result[kind]) == [code]


def test_pipework_adds_no_radiator_to_a_floor(send):
    answer = send(BLOCK | FLOOR | {"Distribution": "Bitube"}, [("read", "emitters:Distribution")])
    assert outcome(answer) == pytest.approx(332.96, abs=0.005)


def test_pipework_that_contradicts_its_radiators_is_refused(send):
    columns = BLOCK | {"Émetteurs": "Radiateurs monotubes", "Distribution": "Bitube"}
    assert codes(send(columns, [("read", "emitters:Distribution")])["results"][0]["errors"]) == ["conflict"]


@pytest.mark.parametrize(("title", "field"), [("sh_m2", "sh_m2"), ("GV (W/K)", "gv_w_per_k")])
def test_columns_of_one_title_are_named_by_their_number(post, title, field):
    others = {name: cell for name, cell in BLOCK.items() if name not in (title, title.replace("sh_m2", "SHAB (m²)"))}
    right = BLOCK["SHAB (m²)" if field == "sh_m2" else title]
    text = ";".join([title, title, *others]) + "\n" + ";".join(["100", right, *others.values()])

    def answer(*options):
        return post(f"{RULES}/batch", query_string=[("format", "json"), *options], data=text).json

    assert next(offers(answer())) == [("read", f"{field}:#2")]
    assert outcome(answer(("read", f"{field}:#2"))) == pytest.approx(255.45, abs=0.005)
    assert codes(answer(("read", f"{field}:{title}"))["errors"]) == ["duplicate_key"]


def test_the_usual_words_are_read(send):
    usual = BLOCK | {"Taux de couverture": "80 %", "Bâti ancien à inertie lourde": "oui"}
    (result,) = send(usual)["results"]

    assert result["pcircem_w"] == pytest.approx(219.69, abs=0.005)
    assert result["caux_dist_ch_kwh"] == pytest.approx(1035.2, abs=0.05)
    assert outcome(send(BLOCK | FLOOR | {"Émetteurs": "Plancher chauffant RDC"})) == pytest.approx(332.96, abs=0.005)
    assert codes(send(BLOCK | {"Émetteurs": "Convecteurs"})["results"][0]["errors"]) == ["no_circulator"]
