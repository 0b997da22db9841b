import io
import socket

import pytest

from tests.dpe.files import as_ademe_json, as_xml, dpe, emitter, installation
from tests.samples import faults

ROUTE = "/v1/dpe/check"
XML = as_xml(dpe())
INSTALLATION = "/dpe/logement/installation_chauffage_collection/installation_chauffage[1]"


def declaring(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{XML}'


FORMS = {
    "UTF-8 with a mark": declaring("UTF-8").encode("utf-8-sig"),
    "UTF-16": declaring("UTF-16").encode("utf-16"),
    "UTF-16 without a mark": XML.encode("utf-16-be"),
    "UTF-16 that declares UTF-8": declaring("UTF-8").encode("utf-16"),
    "UTF-8 that declares UTF-16": declaring("UTF-16").encode(),
    "Latin-1": declaring("ISO-8859-1").encode("latin-1"),
    "Windows-1252 that declares UTF-8": declaring("UTF-8").encode("cp1252"),
    "an unknown encoding": declaring("nonsense").encode(),
    "blank lines first": f"\r\n\r\n{declaring('UTF-8')}".encode(),
    "a namespace": XML.replace("<dpe>", '<dpe xmlns="urn:example">').encode(),
    "vendor elements and comments": XML.replace("<meteo>", "<extra><meteo/></extra><meteo><!-- note -->").encode(),
    "spaces and CDATA": XML.replace(">420<", "> <![CDATA[4.2e2]]>\n<").encode(),
    "a nil member": XML.replace(
        "<installation_chauffage>", '<installation_chauffage nil="true"/><installation_chauffage>'
    ).encode(),
    "JSON in UTF-16": as_ademe_json(dpe()).encode("utf-16"),
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_forms_of_one_file(post, content):
    assert post(ROUTE, data=content).json["verdict"] == "agrees"
    assert post(ROUTE, data={"file": (io.BytesIO(content), "dpe.xml")}).json["verdict"] == "agrees"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (as_xml(dpe(gv=None)), "/dpe/logement/sortie/deperdition/deperdition_enveloppe required"),
        (as_xml(dpe(gv="420,5")), "/dpe/logement/sortie/deperdition/deperdition_enveloppe invalid_value"),
        (as_xml(dpe(gv=[420, 430])), "/dpe/logement/sortie/deperdition/deperdition_enveloppe duplicate_element"),
        (as_xml(dpe(declared="NaN")), "/dpe/logement/sortie/ef_conso/conso_auxiliaire_distribution_ch invalid_value"),
        (as_xml(dpe(zone=9)), "/dpe/logement/meteo/enum_zone_climatique_id invalid_value"),
        (as_xml(dpe(altitude=3)), "/dpe/logement/meteo/enum_classe_altitude_id no_nref"),
        (as_xml(dpe(day="01/03/2026")), "/dpe/administratif/date_etablissement_dpe invalid_value"),
        (
            as_xml(dpe(installation(levels=0))),
            f"{INSTALLATION}/donnee_entree/nombre_niveau_installation_ch invalid_value",
        ),
        (as_ademe_json(dpe(installation(area=-1))), f"{INSTALLATION}/donnee_entree/surface_chauffee invalid_value"),
        (
            as_xml(dpe(installation(emitter(99)))),
            f"{INSTALLATION}/emetteur_chauffage_collection/emetteur_chauffage[1]/donnee_entree/"
            "enum_type_emission_distribution_id invalid_value",
        ),
        ("<html/>", " not_a_dpe"),
        ('{"sh_m2": 120}', " not_a_dpe"),
    ],
    ids=lambda value: value[-40:],
)
def test_a_fault_gives_the_path_of_its_element(post, content, expected):
    assert faults(post(ROUTE, data=content)) == [expected]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (XML[:-20], "invalid_xml"),
        ("<dpe>" + "<a>" * 100_000, "invalid_xml"),
        ('{"dpe":' * 100_000, "invalid_json"),
        (f'<!DOCTYPE dpe [<!ENTITY gv "420">]>{XML.replace(">420<", ">&gv;<")}', "invalid_xml"),
        ("id;sh_m2", "unsupported_format"),
    ],
    ids=lambda value: value[:20],
)
def test_unreadable_file(post, content, code):
    assert post(ROUTE, data=content).json["code"] == code


def test_nothing_is_fetched(post):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        doctype = f'<!DOCTYPE dpe SYSTEM "http://127.0.0.1:{listener.getsockname()[1]}/dpe.dtd">'
        assert post(ROUTE, data=doctype + XML).json["verdict"] == "agrees"
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_names_are_neither_echoed_nor_logged(server):
    files = [XML, as_xml(dpe(gv="Secret")), XML.replace("</nom_proprietaire>", "</Secret>"), "Secret"]
    answers = [server.post(f"{ROUTE}?explain=true", data=file.encode()) for file in files]

    assert [answer.status_code for answer in answers] == [200, 422, 400, 415]
    assert "Secret" not in "".join(answer.text for answer in answers) + server.log()


@pytest.mark.parametrize("wrap", [lambda row: row, lambda row: [row], lambda row: {"total": 1, "results": [row]}])
def test_flat_open_data_rows_are_named(post, wrap):
    response = post(ROUTE, json=wrap({"numero_dpe": "2675E0000000A", "zone_climatique": "H1a"}))
    assert faults(response) == [" not_a_dpe"]
    assert "flat rows" in response.json["detail"]
