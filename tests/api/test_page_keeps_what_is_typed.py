"""Nothing that is typed on the page is lost, by a link, a change of language or a slip of the mouse."""

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from tools.servers import wait_for

pytestmark = pytest.mark.slow

HOUSE = "sh_m2=120&niv_inst_ch=2&emitters=radiator&distribution_temperature=medium&department=75&altitude_m=35"


def value_of(page, selector):
    return page.all(selector)[0].get_attribute("value")


def areas(page):
    return [field.get_attribute("value") for field in page.all("[name='surfaces.area_m2']")]


def type_an_envelope(page, door_u="3"):
    page.example()
    page.one("#from-elements").click()
    cells = ["90", page.words("1.875", "1,875"), "", "15", "2", "", "2", door_u]
    for field, text in zip(page.all("#surfaces input"), cells, strict=False):
        field.send_keys(text)
    Select(page.one("#ventilation_type")).select_by_value("6")
    page.fill(ceiling_height_m="3", q4pa_m3_per_h_m2="2")


def test_three_decimals_outlive_a_change_of_language(page):
    type_an_envelope(page)
    page.one("#calculate").click()
    page.shown("#elements")
    kwh = page.kwh()

    page.one("#other-language").click()
    page.shown("#elements")

    assert page.kwh().replace(",", ".") == kwh.replace(",", ".")
    assert value_of(page, "[name='surfaces.u_w_per_m2_k']") == page.words("1,875", "1.875")


@pytest.mark.parametrize("gv", ["235%2C056", "235.056"])
def test_a_released_link_opens_in_either_language(page, server, gv):
    page.reopen(f"{server.url}/ui#building?{HOUSE}&gv_w_per_k={gv}")
    assert value_of(page, "#gv_w_per_k") == page.figures("235.056")[0]


def test_a_number_in_doubt_stays_so_in_the_other_language(page):
    page.example()
    page.fill(gv_w_per_k=page.words("1,200", "1.200"))

    page.one("#other-language").click()

    assert page.one("#gv_w_per_k-fault").text


def test_the_example_can_be_undone(page):
    type_an_envelope(page)
    page.one("#example").click()
    assert value_of(page, "#gv_w_per_k") == "420"

    page.one("#undo").click()

    page.shown("#elements")
    assert areas(page)[:3] == ["90", "15", "2"]


def test_a_double_click_removes_one_row_and_that_can_be_undone(page):
    type_an_envelope(page)

    ActionChains(page.browser).double_click(page.one("#surfaces button")).perform()
    assert areas(page) == ["15", "2", "", ""]

    page.one("#undo").click()
    page.shown("#elements")
    assert areas(page) == ["90", "15", "2", "", ""]


def test_the_typed_gv_and_the_envelope_both_outlive_the_tick_and_a_reload(page):
    type_an_envelope(page)
    page.one("#calculate").click()
    page.shown("#elements")
    page.reopen(page.browser.current_url)

    page.one("#from-elements").click()
    assert value_of(page, "#gv_w_per_k") == "420"

    page.reopen(page.browser.current_url)
    assert page.kwh() == page.figures("306.3")[0]
    assert areas(page)[:3] == ["90", "15", "2"]


def test_a_warning_names_its_table_and_its_row(page):
    type_an_envelope(page, door_u="15")
    page.fill(ceiling_height_m="25\n")
    page.shown("#elements")

    height, door = page.texts("#warnings li")[:2]

    assert height.startswith(page.words("Ceiling height", "Hauteur sous plafond"))
    assert page.words("floors, row 3 (Door)", "planchers, ligne 3 (Porte)") in door


def test_a_fault_stands_under_its_row_and_goes_with_it(page):
    type_an_envelope(page, door_u="x")
    page.one("#calculate").click()
    assert page.one("#surfaces tr:nth-child(4) .fault").text.startswith("U")

    page.shown("#surfaces button")[0].click()
    assert page.one("#surfaces tr:nth-child(3) .fault").text.startswith("U")

    page.shown("#surfaces button")[1].send_keys(Keys.ENTER)
    assert page.all("#surfaces .fault") == []


def test_on_a_phone_a_slow_answer_is_awaited_and_then_comes_into_view(page):
    page.example()
    phone = {"width": 375, "height": 667, "deviceScaleFactor": 1, "mobile": True}
    page.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    page.browser.set_network_conditions(latency=400, throughput=10**7)
    try:
        page.browser.execute_script("scrollTo(0, 0)")
        page.fill(sh_m2="130\n")
        assert page.all("#waiting")[0].get_attribute("textContent")

        wait_for(lambda: not page.all("#waiting")[0].get_attribute("textContent"), 30)
        figures = page.browser.execute_script("return document.querySelector('#figures').getBoundingClientRect()")
    finally:
        page.browser.delete_network_conditions()
        page.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})

    assert figures["top"] >= 0
    assert figures["bottom"] <= phone["height"]
