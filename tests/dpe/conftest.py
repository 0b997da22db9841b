import pytest

from tests.dpe.files import as_ademe_json, as_xml


@pytest.fixture
def checked(post):
    """The answer for a made-up file, which must be the same as XML and as JSON."""

    def both_formats(tree, query=""):
        xml, json = (post(f"/v1/dpe/check{query}", data=write(tree)) for write in (as_xml, as_ademe_json))
        assert xml.status_code == 200, xml.text
        assert xml.json == json.json
        return xml.json

    return both_formats


@pytest.fixture
def terms(checked):
    return lambda *arguments: checked(*arguments)["auxiliaries"]
