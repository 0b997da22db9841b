import threading

import pytest
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import make_server

from tools.browser import CHROMIUM, DRIVER, start_browser
from tools.servers import wait_for

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (CHROMIUM and DRIVER), reason="chromium and chromium-driver are not installed"),
]


@pytest.fixture
def behind_a_prefix(app):
    server = make_server("127.0.0.1", 0, DispatcherMiddleware(NotFound(), {"/energy/pumps": app}), threaded=True)
    threading.Thread(target=server.serve_forever).start()
    yield f"http://127.0.0.1:{server.port}/energy/pumps"
    server.shutdown()


def test_try_it_out_works_behind_a_prefix(behind_a_prefix, tmp_path):
    def element(selector):
        return wait_for(lambda: browser.find_elements("css selector", selector), 60)[0]

    with start_browser("en", tmp_path) as browser:
        for page in ("docs", "docs/"):
            browser.get(f"{behind_a_prefix}/{page}#/regulation/consumption")
            assert "306.339" in element(".is-open .responses-table .example").text

            browser.execute_script("arguments[0].click()", element("button.execute"))

            assert "306.339" in element(".live-responses-table").text
