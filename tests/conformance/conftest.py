import pytest
import requests


def pytest_addoption(parser):
    parser.addoption("--base-url", help="the service to test, such as http://127.0.0.1:8000")


@pytest.fixture(scope="session")
def call(request):
    """Sends a request to the service under test."""
    base_url = request.config.getoption("--base-url", None)
    if not base_url:
        try:
            base_url = request.getfixturevalue("server").url
        except pytest.FixtureLookupError:
            pytest.exit("Name the service: make conformance BASE_URL=http://127.0.0.1:8000", returncode=4)
    with requests.Session() as session:
        yield lambda method, path, **options: session.request(
            method, base_url.rstrip("/") + path, timeout=60, **options
        )
