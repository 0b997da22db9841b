"""Both jobs of the page, in French and in English."""

import io
import json
import re
import subprocess
import zipfile

import openpyxl
import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from circulator import __version__
from circulator.api.examples import example_text
from tests.samples import HALF_FLOW_KWH, PARIS, PARIS_KWH, as_xlsx, kwh, large_csv
from tools.servers import wait_for

pytestmark = pytest.mark.slow

MARKUP = "<img src=x onerror=alert(1)>"
SPREADSHEET = (
    "id;Surface habitable;Niveaux;Émetteurs;Température de distribution;GV;Département;Altitude;Gérant\r\n"
    "École Jaurès;120;2;radiateur;moyenne;420;75;35;Cœur de l’Île, 5 €\r\n"
    f"{MARKUP};-4;2;radiateur;moyenne;420;75;35;Noël\r\n"
).encode("cp1252")


def test_one_building_by_keyboard_alone(page, server):
    assert page.browser.current_url == f"{server.url}/ui"
    assert page.one("html").get_attribute("lang") == page.language
    page.one("#sh_m2").send_keys("120")
    tab, medium = Keys.TAB, page.words("Med", "Moy")
    ActionChains(page.browser).send_keys(
        tab, "2", tab, " ", tab * 5, medium, tab, "420,0", tab * 2, "75", tab, "35\n"
    ).perform()

    assert [text.split()[0] for text in page.texts("#figures dd")] == page.figures(
        "39.08", "15.86", "1.420", "52.9", "306.3"
    )
    assert page.browser.switch_to.active_element.text.startswith("Note de calcul")
    lem = page.texts("#steps tbody tr")[1]
    assert all(part in lem for part in ("Lem", "5 · Fcot", *page.figures("39.08"), "§15.2.1"))
    assert len(page.all("#chart rect")) == 12
    assert page.printed_pages() == 1
    # 306.339 kWh times 2.3, and times 1.9.
    assert page.texts("#rule-sets tbody td:last-child")[1:3] == page.figures("704.6", "582.0")
    curl = subprocess.run(page.one("#curl").text, shell=True, check=True, capture_output=True, timeout=60)
    assert json.loads(curl.stdout)["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


def test_faults_stand_beside_their_fields_and_no_old_result_stays(page):
    page.example()
    page.fill(sh_m2="-3", gv_w_per_k=page.words("1,200", "1.200"), department=MARKUP, altitude_m="\n")

    assert page.one("#sh_m2-fault").text.startswith(page.words("Must be a number", "Doit être un nombre"))
    assert page.one("#gv_w_per_k-fault").text == page.words("Write 1200 or 1.200.", "Écrivez 1200 ou 1,200.")
    assert MARKUP in page.one("#department-fault").text
    assert page.one("#altitude_m-fault").text == page.words("Required.", "Obligatoire.")
    assert page.browser.switch_to.active_element.get_attribute("id") == "sh_m2"
    assert not page.all("#note")[0].is_displayed()


def test_a_place_without_heating_hours_still_gets_its_power(page):
    page.example()
    page.fill(altitude_m="900\n")
    assert "Nref" in page.one("#warnings li").text
    assert [text[0].isdigit() for text in page.texts("#figures dd")] == [True] * 4 + [False]


def test_the_note_prints_on_one_page_with_many_warnings(page):
    page.example()
    for control in (
        "summary",
        "[value=floor]",
        "[name=old_heavy_building]",
        "[name=external_circulator]",
    ):
        page.one(control).click()
    Select(page.one("#rule-set")).select_by_value("3cl-2027")
    page.fill(rat="0,005", reference=MARKUP + " Résidence des Lilas" * 4, gv_w_per_k="2", niv_inst_ch="50")
    page.fill(department="15", altitude_m="2600\n")

    assert len(page.shown("#warnings li")) >= 8
    printed = page.printed()
    assert all(part in printed for part in ("3cl-2027", __version__, MARKUP, page.words("provisional", "provisoire")))
    assert "curl" not in printed
    assert page.printed_pages() == 1


def test_a_note_that_no_longer_matches_the_form_does_not_print(page):
    page.example()
    page.fill(reference="M. Premier")
    assert all(part in page.printed() for part in ("M. Premier", *page.figures("306.3")))

    page.fill(sh_m2="95", reference="Mme Seconde")
    assert page.printed() == page.one("#stale").text
    assert not (page.one("#print").is_enabled())

    page.fill(sh_m2="120")
    assert all(part in page.printed() for part in ("Mme Seconde", *page.figures("306.3")))


def test_the_address_brings_a_calculation_back_and_keeps_the_name_from_the_server(page):
    page.example()
    page.one("summary").click()
    page.fill(reference="Mme Discrète & fils", rat="0,5\n")
    wait_for(lambda: page.kwh() == page.figures("191.7")[0])
    address = page.browser.current_url

    page.browser.get("about:blank")
    page.browser.get(address)

    assert page.kwh() == page.figures("191.7")[0]
    assert page.one("#note-reference").text == "Mme Discrète & fils"
    assert page.one("#rule-set").get_attribute("value") == "3cl-2026"
    sent = page.browser.execute_script("return performance.getEntriesByType('resource').map((each) => each.name)")
    assert [text for text in (*sent, address.partition("#")[0], page.one("#curl").text) if "Discr" in text] == []


def test_each_symbol_is_put_in_words_where_it_first_appears(page):
    page.example()
    lines = page.one("#note").text.lower().splitlines()
    for symbol, words in {
        "lem": ("worst circuit", "plus défavorisé"),
        "fcot": ("length factor", "coefficient de longueur"),
        "nref": ("heating hours", "heures de chauffage"),
        "pnc": ("nominal heating power", "puissance nominale"),
        "gv": ("heat loss", "déperditions"),
        "rat": ("share of the need", "part du besoin"),
    }.items():
        first = next(index for index, line in enumerate(lines) if re.search(rf"\b{symbol}\b", line))
        assert page.words(*words) in " ".join(lines[first : first + 2]), symbol


def test_gv_from_walls_windows_and_ventilation(page):
    """The house of docs/heat-loss.md."""
    page.example()
    page.one("#from-elements").click()
    page.one("#add-to-bridges").click()
    cells = ["90", "0,5", "", "15", "1,8", "", "2", "3,5", "", "100", "0,2", "0,9", "100", "x", "0,8"]
    for field, text in zip(page.all("#envelope td input"), [*cells, "40", "0,3", "", "10", "0,7", "0,5"], strict=True):
        field.send_keys(text)
    Select(page.one("#ventilation_type")).select_by_value("6")
    page.one("#several_facades").click()
    page.fill(sh_m2="100", ceiling_height_m="2,5", q4pa_m3_per_h_m2="1,9\n")
    assert page.one("#surfaces tr:nth-child(6) .fault").text.startswith("U (W/m²·K)")

    page.browser.switch_to.active_element.send_keys(Keys.END, Keys.BACKSPACE, "0,4\n")
    page.shown("#elements")
    address = page.browser.current_url
    page.browser.get("about:blank")
    page.browser.get(address)

    losses = [float(text.split()[0].replace(",", ".")) for text in page.texts("#elements td.number")]
    assert losses[-3:] == [44.88, 39.94, 229.32]
    assert sum(losses[:-1]) == pytest.approx(229.32)
    assert page.one("#gv_w_per_k").get_attribute("value") == page.figures("229.324")[0]
    assert page.figures("39.94")[0] in page.printed()


def test_dpe_files(page, tmp_path):
    dpe = example_text("dpe.xml")
    with zipfile.ZipFile(tmp_path / "parc.zip", "w") as archive:
        archive.writestr("juste.xml", dpe)
        # With the 5,243 hours of §18.3.
        archive.writestr("écart.xml", dpe.replace("306.339", "277.303"))
    (tmp_path / f"{MARKUP}.xml").write_text("<dpe>")

    page.upload(tmp_path / "parc.zip", tmp_path / f"{MARKUP}.xml")

    assert page.texts(".counts dd") == ["3", "1", "0", "0", "1", "1", "0"]
    assert page.texts(".file bdi") == [f"{MARKUP}.xml", "parc.zip/écart.xml", "parc.zip/juste.xml"]
    assert page.all(".file table") == []
    page.shown(".file summary")[1].send_keys(Keys.ENTER)
    circulator = page.texts(".file tbody tr")[0]
    assert all(
        part in circulator for part in (*page.figures("277.30", "306.34"), page.words("Nref table", "table des Nref"))
    )
    book = openpyxl.load_workbook(
        io.BytesIO(page.download(".download", page.words("dpe-checks.xlsx", "controle-dpe.xlsx")))
    )
    name, _, verdict, *_ = (cell.value for cell in book[page.words("Results", "Résultats")][3])
    assert name == "parc.zip/écart.xml"
    assert verdict == page.words("Explained difference", "Écart expliqué")


def test_files_are_found_by_name_by_number_and_by_term(page, tmp_path):
    dpe = example_text("dpe.xml")
    with zipfile.ZipFile(tmp_path / "parc.zip", "w") as archive:
        for number in range(150):
            archive.writestr(f"{number}.xml", dpe.replace("0000000A", f"{number:07}A"))
        archive.writestr("École.xml", dpe.replace("<umur>1.2</umur>", "").replace("306.339", "277.303"))
    page.upload(tmp_path / "parc.zip")
    assert page.words("Cannot be computed: Heat loss", "Déperditions") in page.one(".file summary").text

    for typed, found in (("ecole", "École"), ("e0000149", "149")):
        page.one(".search").send_keys(Keys.CONTROL, "a", Keys.NULL, typed)
        assert page.texts(".file bdi") == [f"parc.zip/{found}.xml"]
    Select(page.one(".term")).select_by_value("heat_loss")
    assert page.all(".file") == []
    page.one(".search").send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.BACKSPACE)
    assert page.texts(".file bdi") == ["parc.zip/École.xml"]


def test_a_windows_1252_spreadsheet_comes_back_byte_for_byte(page, server, tmp_path):
    (tmp_path / "été.csv").write_bytes(SPREADSHEET)

    page.upload(tmp_path / "été.csv")

    assert page.texts(".counts dd")[:3] == ["2", "1", "1"]
    assert page.texts(".results bdi") == [MARKUP, "École Jaurès"]
    assert page.texts(".chooser th bdi")[-1] == "Gérant"
    assert page.chosen()[-2:] == ["altitude_m", ""]
    saved = page.download(".download", page.words("été-results.csv", "été-resultats.csv"))
    route = "/v1/rule-sets/current/batch?titles=words"
    direct = server.post(route, data=SPREADSHEET, headers={"Accept-Language": page.language})
    assert saved == direct.content
    assert saved.splitlines()[1].startswith(SPREADSHEET.splitlines()[1])
    assert page.words("Must be", "Doit être").encode("cp1252") in saved


def test_titles_that_nothing_recognises_are_mapped_by_hand(page, tmp_path):
    rows = [["Parc 2026"], ["Bien", "Taille", "Hauteur", "Chauffé par", "Pertes", "Lieu", "Gérant"]]
    rows += [["Maison", 120, 2, "radiateur", 420, "75", MARKUP], ["Annexe", 120, 2, "radiateur", 210, "75", "B"]]
    (tmp_path / "parc.xlsx").write_bytes(as_xlsx(rows))
    page.upload(tmp_path / "parc.xlsx")
    assert page.texts(".samples")[3:5] == ["radiateur", "420 · 210"]
    assert page.chosen() == ["", "", "", "?", "", "", ""]
    assert page.all(".results") == []

    for column, field in enumerate(["id", "sh_m2", "niv_inst_ch", "emitters", "gv_w_per_k", "department"]):
        page.choose(column, field)
    wait_for(lambda: len(page.all("[data-missing]")) == 2, 30)
    Select(page.one("[data-missing] select")).select_by_value("medium")
    page.one("[data-missing] input").send_keys("35")
    page.one(".run").click()

    assert page.texts(".results small") == [page.words(f"line {line}", f"ligne {line}") for line in (3, 4)]
    assert page.figures("498.1")[0] in page.one(".totals").text
    book = openpyxl.load_workbook(
        io.BytesIO(page.download(".download", page.words("parc-results.xlsx", "parc-resultats.xlsx")))
    )
    header, *computed = book.worksheets[0].values
    energy = header.index(page.words("Consumption (kWh/year)", "Consommation (kWh/an)"))
    assert [row[energy] for row in computed] == [kwh(PARIS_KWH), kwh(HALF_FLOW_KWH)]

    page.choose(4, "")
    assert page.all(".results") == []
    assert page.all(".download") == []


def test_a_doubtful_column_is_settled_and_a_row_opens_as_a_note(page, tmp_path):
    lines = [
        f"Nom;{';'.join(PARIS)};Ratio",
        "A;120;2;radiateur;moyenne;420;75;35;0,5",
        "B;120;2;radiateur;moyenne;420;75;35;",
    ]
    (tmp_path / "parc.csv").write_text("\n".join([*lines, "C;-1;2;radiateur;moyenne;420;75;35;"]), encoding="utf-8")
    page.upload(tmp_path / "parc.csv")

    Select(page.one(".filter")).select_by_value("doubtful")
    assert page.texts(".results bdi") == ["A"]
    assert page.figures("306.3")[0] in page.one(".totals").text

    page.choose(8, "rat")
    page.one(".run").click()
    assert page.texts(".counts dd") == ["3", "1", "2", "0"]
    page.one(".open-note").click()
    assert page.kwh() == page.figures("191.7")[0]
    assert page.one("#note-reference").text == page.words("A · line 2", "A · ligne 2")


def test_notes_and_totals_come_last_and_stay_out_of_the_sums(page, tmp_path):
    house = "120;2;radiateur;moyenne;420;75;35"
    lines = [f"Nom;{';'.join(PARIS)}", "Secteur Nord", f"A;{house}", f"Total;{house}", "B;-1"]
    (tmp_path / "parc.csv").write_text("\n".join(lines), encoding="utf-8")
    page.upload(tmp_path / "parc.csv")

    assert page.texts(".results bdi") == ["B", "A", "Secteur Nord", "Total"]
    assert page.texts(".counts dd") == ["4", "1", "1", "0", "2"]
    assert page.figures("306.3")[0] in page.one(".totals").text


def test_a_checked_dpe_opens_as_a_note(page, tmp_path):
    (tmp_path / "écart.xml").write_text(example_text("dpe.xml").replace("306.339", "277.303"))
    page.upload(tmp_path / "écart.xml")

    page.one(".open-note").click()

    assert page.kwh() == page.figures("306.3")[0]
    assert page.one("#note-reference").text == "écart.xml · 2675E0000000A"
    assert all(part in page.printed() for part in ("H1a", *page.figures("277.30", "420.00")))
    page.fill(sh_m2="90\n")
    wait_for(lambda: not page.all("#origin table"), 30)
    assert "2675E0000000A" not in page.printed() + page.browser.current_url


def test_a_dpes_note_keeps_its_warnings_and_its_check_in_a_link(page, tmp_path):
    dpe = example_text("dpe.xml").replace("</u_menuiserie>", "</u_menuiserie><ujn>2.3</ujn>")
    dpe = dpe.replace(
        "420</deperdition_enveloppe>", "433.77</deperdition_enveloppe><deperdition_mur>193.77</deperdition_mur>"
    )
    (tmp_path / 'a"\\}.xml').write_text(dpe.replace("2026-03-01", "2021-01-01"))
    page.upload(tmp_path / 'a"\\}.xml')

    page.reopen(page.one(".open-note").get_attribute("href"))
    page.reopen(page.browser.current_url)

    assert len(page.shown("#warnings li")) == 2
    printed = page.printed()
    assert all(part in printed for part in ("ujn", "2021-01-01", *page.figures("193.77", "180.00")))
    assert page.words("uses the declared GV, 433.77", "avec le GV déclaré, 433,77") in printed
    feet = [text.splitlines()[-1] for text in page.printed_texts()]
    assert [("2675E0000000A" in foot, f"{number} / 2" in foot) for number, foot in enumerate(feet, 1)] == [
        (True, True)
    ] * 2


def test_a_rows_note_has_its_warning_or_not_its_name(page, tmp_path):
    (tmp_path / "parc.csv").write_text(
        f"Nom;{';'.join(PARIS)};Monotube\nTilleuls;120;2;radiateur;moyenne;420;75;35;oui"
    )
    page.upload(tmp_path / "parc.csv")
    address = page.one(".open-note").get_attribute("href")

    page.reopen(address)
    assert all(part in page.printed() for part in ("Tilleuls", "Monotube"))

    for damaged in (address[:-20], address.replace("gv_w_per_k=420", "gv_w_per_k=400")):
        page.reopen(damaged)
        assert not any(part in page.printed() for part in ("Tilleuls", "Monotube"))


def test_a_provisional_rule_set_is_said_once_above_the_rows(page, tmp_path):
    (tmp_path / "parc.csv").write_bytes(large_csv(3))
    page.browser.execute_script("document.getElementById('files-rule-set').value = '3cl-2027'")

    page.upload(tmp_path / "parc.csv")

    assert page.texts(".counts dd") == ["3", "0", "3", "0"]
    assert page.one(".report").text.count(page.words("is provisional", "est provisoire")) == 1


def test_a_drop_of_both_kinds_shows_its_progress_and_a_refusal(page):
    seen = page.browser.execute_async_script(
        """
        const [dpe, done] = arguments, dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([dpe], "a.xml"));
        dataTransfer.items.add(new File(["a;b\\n1;2"], "b.csv"));
        new MutationObserver(() => document.querySelector("progress") && done(true))
          .observe(document.body, { childList: true, subtree: true });
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        """,
        example_text("dpe.xml"),
    )
    assert seen
    assert page.words("No title is known", "Aucun titre") in page.one(".report .alert").text
    assert page.texts(".report h2") == ["a.xml", "b.csv"]


def test_the_empty_spreadsheet_is_one_click_away(page):
    page.one("#to-files").click()
    book = openpyxl.load_workbook(
        io.BytesIO(page.download("#template", page.words("buildings.xlsx", "batiments.xlsx")))
    )
    assert page.words("Emitters", "Émetteurs") in next(book.active.values)


def test_nothing_overflows_a_phone(page, tmp_path):
    def overflow():
        return page.browser.execute_script(
            "const root = document.documentElement; return root.scrollWidth - root.clientWidth"
        )

    phone = {"width": 340, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    (path := tmp_path / f"{'x' * 120}.xml").write_text(example_text("dpe.xml"))
    page.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    try:
        page.example()
        assert overflow() == 0
        page.upload(path)
        page.shown(".results")
        assert overflow() == 0
    finally:
        page.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_the_service_chooses_among_the_temperatures_of_a_row(page, tmp_path):
    (tmp_path / "parc.csv").write_text(f"Nom;{';'.join(PARIS)}\nA;120;2;radiateur;haute + moyenne;420;75;35")
    page.upload(tmp_path / "parc.csv")

    page.one(".open-note").click()

    assert page.kwh() == page.figures("191.7")[0]
    sent = json.loads(page.one("#curl").text.split("'")[-2])
    assert sorted(sent["distribution_temperature"]) == ["high", "medium"]


def test_a_known_flow_gives_the_power_without_a_place(page):
    page.example()
    page.one("summary").click()
    page.fill(department="", altitude_m="", qvemnom_m3_per_h="1\n")
    assert page.words("needs a department", "département") in page.one("#warnings li").text
    assert [text[0].isdigit() for text in page.texts("#figures dd")] == [True] * 4 + [False]


def test_arrow_keys_pass_over_the_field_of_another_column_and_leave_it_there(page, tmp_path):
    (tmp_path / "parc.csv").write_text("Bien;Taille;Hauteur;GV\nMaison;120;2;420")
    page.upload(tmp_path / "parc.csv")
    page.choose(1, "sh_m2")

    # The list goes from "Not read" through the name and the area to the levels.
    for expected in ("id", "sh_m2", "niv_inst_ch"):
        page.shown(".chooser td select")[2].send_keys(Keys.DOWN)
        wait_for(lambda: not page.all("progress"), 30)
        assert page.chosen()[2] == expected

    assert page.chosen()[1:3] == ["sh_m2", "niv_inst_ch"]


def test_removing_a_row_keeps_the_focus_in_its_list(page):
    page.one("#from-elements").click()
    page.one("#surfaces button").send_keys(Keys.ENTER)
    assert page.browser.switch_to.active_element == page.one("#surfaces button")
    page.one("#bridges button").send_keys(Keys.ENTER)
    assert page.browser.switch_to.active_element == page.one("#add-to-bridges")


def test_a_block_with_a_boiler_in_each_flat(page):
    page.example()
    page.one("#special-cases summary").click()
    page.fill(sh_m2="1200", gv_w_per_k="4200", individual_installations="10")
    page.one("#individual_installations").send_keys(Keys.ENTER)

    wait_for(lambda: "§17.1.7.1" in page.one("#steps").text, 30)

    assert re.sub(r"\D", "", page.kwh()) == f"{100 * PARIS_KWH:.0f}"
    assert page.words("Sh_building", "Sh_immeuble") in page.one("#steps").text
