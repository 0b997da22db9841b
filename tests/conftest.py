import gc
import itertools
import os
import threading
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings
from werkzeug.serving import make_server

from circulator.api import create_app
from circulator.regulation import load_catalogue
from circulator.settings import Settings
from tools.forked_server import ForkedServer
from tools.servers import COMMAND, ROOT, TODAY, Server

# The servers are on loopback, whatever proxy the machine names.
os.environ["no_proxy"] = "*"
os.environ["OPENBLAS_NUM_THREADS"] = "1"
os.environ["CIRCULATOR_TODAY"] = str(TODAY)
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--command", default=COMMAND, help="the circulator command to start servers with")
    parser.addoption("--in-process", action="store_true", help="serve from a thread, where mutmut's changes reach")


def pytest_collection_modifyitems(items):
    for item in items:
        # Each conversion starts LibreOffice, which takes a second or more.
        if "libreoffice" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    """As the server does after its imports. Each heavy request ends with a full collection, which then skips them."""
    gc.freeze()


@pytest.fixture(scope="session")
def command(request):
    return request.config.getoption("--command")


@pytest.fixture(scope="session")
def server(request, tmp_path_factory, command):
    """Real gunicorn with the default settings."""
    if request.config.getoption("--in-process"):
        in_a_thread = make_server("127.0.0.1", 0, request.getfixturevalue("app"))
        threading.Thread(target=in_a_thread.serve_forever, args=[0.01], daemon=True).start()
        yield SimpleNamespace(url=f"http://127.0.0.1:{in_a_thread.port}")
        in_a_thread.shutdown()
        return
    with Server(tmp_path_factory.mktemp("server"), command) as running:
        yield running


@pytest.fixture
def start_server(tmp_path):
    """For a test that needs a server of its own. `server` and test_start_up.py run the real command."""
    numbers = itertools.count()
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(ForkedServer(tmp_path / f"server{next(numbers)}", **options))


@pytest.fixture(scope="session")
def app():
    return create_app(Settings(log_level="error", today=TODAY))


@pytest.fixture(scope="session")
def post(app):
    """The application without a socket, for tests that make many calls."""
    client = app.test_client()
    return lambda path, **options: client.post(path, buffered=True, **options)


@pytest.fixture(scope="session")
def catalogue():
    return load_catalogue(today=TODAY)


@pytest.fixture(scope="session")
def reference_data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the reference data is not beside the project")
    return folder
