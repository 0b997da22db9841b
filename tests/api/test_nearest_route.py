import pytest

from tests.samples import PARIS, RULES

CURRENT = "/v1/rule-sets/current"


@pytest.mark.parametrize(
    ("path", "meant"),
    [
        (f"{RULES}/lem/", f"{RULES}/lem"),
        (f"{RULES}/delta_pemnom", f"{RULES}/delta-pemnom"),
        (f"{RULES}/Pcircem", f"{RULES}/pcircem"),
        (f"{RULES}/consommation", f"{RULES}/consumption"),
        (f"{RULES}/", RULES),
        ("/v1/rule_sets/2025-03-01/qv", "/v1/rule-sets/2025-03-01/qv"),
        ("/v1/lem", f"{CURRENT}/lem"),
        ("/lem/", f"{CURRENT}/lem"),
        ("/v1/rule-sets/lem", f"{CURRENT}/lem"),
        ("/v1/pump/duty_point", "/v1/pumps/duty-point"),
        ("/dpe/batch", "/v1/dpe/batch"),
    ],
)
def test_a_mistaken_path_gets_the_nearest_route(post, path, meant):
    assert post(path, json=PARIS).json["detail"].endswith(f"Did you mean {meant}?")


@pytest.mark.parametrize("path", ["/wp-admin", "/healthz"])
def test_nothing_is_suggested_where_no_other_route_is_near(post, path):
    assert "Did you mean" not in post(path).json["detail"]


def test_a_host_that_is_too_long(app):
    refused = app.test_client().get("/healthz", headers={"Host": "a" * 300})
    assert refused.status_code == 400
    assert refused.json["code"] == "bad_request"
