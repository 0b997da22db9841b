import pytest
from selenium.webdriver.support.select import Select

from tests.api.page import Page
from tools.browser import CHROMIUM, DRIVER, start_browser
from tools.servers import wait_for


@pytest.fixture(scope="module", params=["fr-FR,fr", "en-GB,en"])
def opened(request, tmp_path_factory):
    if not (CHROMIUM and DRIVER):
        pytest.skip("chromium and chromium-driver are not installed")
    downloads = tmp_path_factory.mktemp("downloads")
    with start_browser(request.param, downloads) as browser:
        yield Page(browser, request.param[:2], downloads)


@pytest.fixture
def page(opened, server):
    opened.browser.get(server.url)
    wait_for(lambda: len(opened.all("#rule-set option")) > 1, 30)
    Select(opened.one("#rule-set")).select_by_value("3cl-2026")
    yield opened
    # Any broken script, and anything that the policy blocks, is logged.
    assert [
        entry for entry in opened.browser.get_log("browser") if "responded with a status of 4" not in entry["message"]
    ] == []
    assert not opened.all("img")
