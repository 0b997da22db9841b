"""The docs' commands run, and give what the docs show."""

import json
import re
import shutil
import subprocess
import sys
from decimal import Decimal
from xml.etree import ElementTree

import pytest
import yaml

from circulator.regulation import load_catalogue
from circulator.settings import VARIABLES, Settings
from tests.samples import PARIS, RULES, codes, paris_lines
from tools.servers import ROOT, Server

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}
COMMANDS = [
    pytest.param(name, *found, id=f"{name} {number}")
    for name, text in TEXTS.items()
    if name != "partners.md"
    for number, found in enumerate(re.findall(r"```sh\n(.*?)```(?:\n\n```json\n(.*?)```)?", text, re.DOTALL))
]


def block(name, language):
    return re.search(rf"```{language}\n(.*?)```", TEXTS[name], re.DOTALL)[1]


def assert_shows(shown, real):
    """An answer in the docs may leave keys out, and round its numbers."""
    if isinstance(shown, dict):
        for key, value in shown.items():
            assert_shows(value, real[key])
    elif isinstance(shown, list):
        for pair in zip(shown, real, strict=True):
            assert_shows(*pair)
    elif isinstance(shown, Decimal):
        assert real == pytest.approx(float(shown), rel=1e-14, abs=0.5 * 10.0 ** shown.as_tuple().exponent)
    else:
        assert real == shown


def chart_texts(path):
    return [text for text in ElementTree.parse(path).getroot().itertext() if text.strip()]


@pytest.mark.parametrize(("page", "line", "shown"), COMMANDS)
def test_curl(server, tmp_path, page, line, shown):
    for folder in ("docs", "service"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    line = line.replace("http://127.0.0.1:8000", server.url)

    output = subprocess.run(line, shell=True, cwd=tmp_path, check=True, capture_output=True, timeout=60).stdout

    if shown:
        assert_shows(json.loads(shown, parse_float=Decimal), json.loads(output))
        assert page != "README.md" or json.loads(shown).keys() == json.loads(output).keys()
    elif chart := re.search(r"-o (\S+\.svg)", line):
        assert chart_texts(tmp_path / chart[1]) == chart_texts(ROOT / "docs" / chart[1])
    elif "titles=words" in line:
        assert ",Concordant,306.34," in output.decode()
    else:
        assert ";306,339" in (tmp_path / "results.csv").read_text()


@pytest.mark.skipif(not shutil.which("node"), reason="Node.js is not installed")
def test_a_partners_engine_goes_from_a_finding_to_agreement(server, tmp_path):
    (tmp_path / "docs").symlink_to(ROOT / "docs")
    steps = re.findall(r"```sh\n(.*?)```.*?```json\n(.*?)```", TEXTS["partners.md"], re.DOTALL)
    verdicts = []
    for commands, shown in steps:
        script = commands.replace("http://127.0.0.1:8000", server.url)
        run = subprocess.run(["sh", "-ec", script], cwd=tmp_path, check=True, capture_output=True, timeout=60)
        # The first line stops where the rows begin.
        answer = json.loads(run.stdout + b"]}")
        assert_shows(json.loads(shown, parse_float=Decimal), answer)
        verdicts.append(answer["verdict"])
    assert verdicts == ["differs", "agrees"]


def test_the_example_of_a_comparison_in_python():
    output = subprocess.run([sys.executable, "-c", block("autotests.md", "python")], check=True, capture_output=True)
    assert output.stdout.startswith(b"differs Fcot differs in the ")


def test_the_readme_and_the_walkthrough_have_their_commands():
    pages = [command.values[0] for command in COMMANDS]
    assert pages.count("README.md") == 1
    assert pages.count("walkthrough.md") == 10


def test_the_library_example():
    output = subprocess.run([sys.executable, "-c", block("architecture.md", "python")], check=True, capture_output=True)
    assert float(output.stdout) == pytest.approx(39.0813, abs=0.00005)


@pytest.fixture
def package_copy(tmp_path):
    shutil.copytree(ROOT / "service", tmp_path / "service", ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path / "service" / "circulator"


def serving(package):
    command = ("env", f"PYTHONPATH={package.parent}", sys.executable, "-m", "circulator")
    return Server(package.parents[1] / "server", *command, workers=1)


def apply(diff, package):
    """Each hunk is some old lines, removed or kept, and then the new ones."""
    path = package / re.match(r"--- (.*)", diff)[1]
    source = path.read_text(encoding="utf-8")
    for old, new in re.findall(r"^((?:[- ] .*\n)+)((?:\+.*\n)+)", diff, re.MULTILINE):
        before = re.sub(r"(?m)^.", "", old)
        after = re.sub(r"(?m)^-.*\n|^.", "", old + new)
        assert source.count(before) == 1, before
        source = source.replace(before, after)
    path.write_text(source, encoding="utf-8")


def test_the_recipe_for_a_new_field_works_on_a_copy_of_the_tree(package_copy):
    for diff in re.findall(r"```diff\n(.*?)```", TEXTS["architecture.md"], re.DOTALL):
        apply(diff, package_copy)
    metered = {"lem_m": 40, "emitters": "radiator", "meter_loss_kpa": 5}
    table = "meter_loss_kpa;sh_m2;lem_m;emitters;qvemnom_m3_per_h\n5;120;40;radiator;1\n"
    path = f"{RULES}/delta-pemnom"

    with serving(package_copy) as server:
        posted = server.post(f"{path}?explain=true", json=metered).json()
        got = server.get(path, params=metered).json()
        (row,) = server.post(f"{RULES}/batch?format=json", data=table).json()["results"]
        refused = server.post(path, json=metered | {"meter_loss_kpa": 900}).json()
        replaced = server.post(path, json={"delta_pemnom_kpa": 20, "meter_loss_kpa": 5}).json()
        page = server.get("/ui").text

    assert [answer["delta_pemnom_kpa"] for answer in (posted, got, row)] == [0.15 * 40 + 10 + 5] * 3
    assert posted["steps"][-1]["inputs"]["ΔPmeter"] == 5
    assert codes(refused["errors"]) == ["out_of_range"]
    assert codes(replaced["warnings"]) == ["input_without_effect"]
    assert '<label for="meter_loss_kpa">meter_loss_kpa</label>' in page


NEW_FIELDS = """
    meter_kind: Annotated[Literal["turbine", "ultrasonic"] | None, "A list of values."] = None
    pump: Annotated[Literal["single", "twin"] | None, "A list whose name a schema has taken."] = None
    meter_loss_kpa: Annotated[float | None, positive(500), LOSS, "A number that may have a unit."] = None
"""


@pytest.mark.slow
def test_a_new_field_may_be_a_list_of_values_or_have_units(package_copy):
    building = package_copy / "regulation" / "building.py"
    imports = "from typing import Literal\nfrom circulator.core.units import LOSS\n"
    building.write_text(imports + building.read_text(encoding="utf-8") + NEW_FIELDS, encoding="utf-8")
    house = PARIS | {"meter_kind": "turbine", "meter_loss_kpa": "50 mbar"}
    table = "\n".join(paris_lines(meter_kind="turbine", meter_loss_kpa="50 mbar"))

    with serving(package_copy) as server:
        schemas = server.get("/openapi.json").json()["components"]["schemas"]
        posted = server.post(f"{RULES}/pcircem", json=house)
        got = server.get(f"{RULES}/pcircem", params=house)
        (of_json,) = server.post(f"{RULES}/batch?inputs=true", json=[house]).json()["results"]
        (of_a_table,) = server.post(f"{RULES}/batch?inputs=true&format=json", data=table).json()["results"]

    assert schemas["MeterKind"]["enum"] == ["turbine", "ultrasonic"]
    assert schemas["BuildingPump"]["enum"] == ["single", "twin"]
    assert "points" in schemas["Pump"]["properties"]
    assert posted.status_code == 200
    assert got.status_code == 200
    assert of_json["inputs"]["meter_loss_kpa"] == 5
    assert of_a_table["inputs"]["meter_loss_kpa"] == 5


def test_each_file_and_name_in_the_architecture_exists():
    prose = re.sub(r"```.*?```", "", TEXTS["architecture.md"], flags=re.DOTALL)
    folders = ("service", "tests", "tools", "benchmarks")
    paths = [path for folder in folders for path in (ROOT / folder, *(ROOT / folder).rglob("*"))]
    source = "".join(path.read_text(encoding="utf-8") for path in paths if path.suffix in (".py", ".toml"))
    files = set(re.findall(r"`([\w/]+\.(?:py|toml|po)|[\w/]+/)`", prose)) - {"regulation/pipe_losses.py"}
    assert [file for file in files if not any(path.match(file) for path in paths)] == []
    assert [name for name in re.findall(r"`(\w+)`", prose) if not re.search(rf"\b{name}\b", source)] == []


@pytest.mark.slow
def test_the_recipe_for_a_new_calculation_works_on_a_copy_of_the_tree(package_copy):
    regulation = package_copy / "regulation"
    _, module, listing = re.findall(r"```python\n(.*?)```", TEXTS["architecture.md"], re.DOTALL)
    (regulation / "pipe_losses.py").write_text(module, encoding="utf-8")
    with (regulation / "term_list.py").open("a", encoding="utf-8") as term_list:
        term_list.write(listing)
    path = f"{RULES}/pipe-losses"

    with serving(package_copy) as server:
        answer = server.post(f"{path}?explain=true", json={"need_kwh": 1000}).json()
        refused = server.post(path, json={"need": 1}).json()
        table = server.post(f"{RULES}/batch?calculation=pipe-losses", data="need_kwh\n50\n")
        contract = server.get("/openapi.json").json()

    assert answer["loss_kwh"] == pytest.approx(140)
    assert answer["steps"][0]["formula"] == "0.14 · Becs"
    assert codes(refused["errors"]) == ["unknown_field", "required"]
    assert table.text.splitlines() == ["need_kwh,row,rule_set,loss_kwh,warnings,errors", f"50,1,3cl-2026,{0.14 * 50},,"]
    assert path.replace("3cl-2026", "{rule_set}") in contract["paths"]
    assert contract["components"]["schemas"]["Pipes"]["properties"]["need_kwh"]["maximum"] == 1e9


def test_the_rule_set_example(tmp_path):
    (tmp_path / "draft.toml").write_text(block("rule-sets.md", "toml"), encoding="utf-8")
    assert load_catalogue(tmp_path).resolve("draft-2028").values["minimum_power"] == 20


def test_the_pod_outlasts_a_running_batch():
    pod = yaml.safe_load(block("operations.md", "yaml"))
    _, pause = pod["containers"][0]["lifecycle"]["preStop"]["exec"]["command"]
    assert pod["terminationGracePeriodSeconds"] > int(pause) + Settings.graceful_timeout_s


def test_every_setting_is_listed_once_with_its_default():
    listed = re.findall(r"^\| `(CIRCULATOR_\w+)` \| `?(.*?)`? \|", "".join(TEXTS.values()), re.MULTILINE)
    assert listed == [(variable, str(getattr(Settings, name) or "none")) for variable, name in VARIABLES.items()]


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    assert name == "README.md" or f"(docs/{name})" in TEXTS["README.md"]
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", TEXTS[name]):
        path = PAGES[name].parent / (target or name)
        assert path.exists(), target
        assert not anchor or f"# {anchor.replace('-', ' ')}\n" in TEXTS[path.name].lower().replace("'", ""), anchor
