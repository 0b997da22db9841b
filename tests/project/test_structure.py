import ast
import shutil
import subprocess
import sys
import zipfile
from graphlib import TopologicalSorter

import pytest
import yaml

from circulator.settings import VARIABLES
from tools.servers import ROOT

PACKAGE = ROOT / "service" / "circulator"
# From the top down. A room imports only from the rows below its own.
ROWS = [
    {"__main__"},
    {"cli"},
    {"api", "server"},
    {"autotests"},
    {"batch", "reports"},
    {"tables", "schemas"},
    {"dpe"},
    {"regulation", "engineering", "files"},
    {"core", "first_use", "memory", "settings"},
    {"__init__", "__version__"},
]
ONLY_USERS = {
    **{library: {"api"} for library in ("flask", "flask_cors", "werkzeug")},
    "gunicorn": {"server"},
    "marshmallow": {"core", "schemas", "batch"},
    "matplotlib": {"reports"},
}
ROOMS = sorted(path.stem for path in PACKAGE.iterdir() if path.stem not in ("py", "__pycache__", "locale"))


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path}: a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


@pytest.mark.parametrize("room", ROOMS)
def test_imports_go_one_way(room):
    names = [name for path in (*PACKAGE.glob(f"{room}.py"), *PACKAGE.glob(f"{room}/**/*.py")) for name in imports(path)]
    (row,) = (index for index, rooms in enumerate(ROWS) if room in rooms)

    assert {name[1] for name in names if name[0] == "circulator"} <= {room}.union(*ROWS[row + 1 :])
    assert [name for name in names if room not in ONLY_USERS.get(name[0], {room})] == []


def test_no_modules_import_one_another_in_a_circle():
    """A package's own `__init__` is left out, since it only gathers its public names."""
    paths = [path for path in PACKAGE.rglob("*.py") if path.stem != "__init__"]
    modules = {path.relative_to(PACKAGE.parent).with_suffix("").parts: path for path in paths}
    graph = {
        module: {candidate for name in imports(path) for candidate in (tuple(name), tuple(name[:-1]))} & modules.keys()
        for module, path in modules.items()
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(modules)


def test_the_command_loads_numpy_only_once_serve_has_limited_its_threads():
    program = "import sys, circulator.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


CALLS_OF_THE_REGULATION = """
import sys

from circulator.api import create_app
from circulator.regulation.term_list import HOUSE_IN_PARIS, TERMS

client = create_app().test_client()
for term in TERMS:
    for example in term.examples.values() or [HOUSE_IN_PARIS]:
        assert client.post(f"/v1/rule-sets/current/{term.route}?explain=true", json=example).status_code == 200
assert client.post("/v1/rule-sets/current/batch", json=[HOUSE_IN_PARIS]).status_code == 200
print(*sys.modules)
"""


def test_the_routes_of_the_regulation_load_neither_scipy_nor_matplotlib():
    run = subprocess.run([sys.executable, "-c", CALLS_OF_THE_REGULATION], check=True, capture_output=True, text=True)

    loaded = run.stdout.split()
    assert "circulator.regulation" in loaded
    assert "scipy" not in loaded
    assert "matplotlib" not in loaded


def test_tables_know_nothing_of_buildings():
    names = [name for path in PACKAGE.glob("tables/**/*.py") for name in imports(path)]
    assert {name[1] for name in names if name[0] == "circulator"} == {"core", "files", "tables"}


def test_each_package_has_its_folder_of_tests():
    assert [room for room in ROOMS if (PACKAGE / room).is_dir() and not any(ROOT.glob(f"tests/{room}/test_*.py"))] == []


def test_the_conformance_suite_needs_only_pytest_and_requests():
    used = {name[0] for path in (ROOT / "tests" / "conformance").glob("*.py") for name in imports(path)}
    assert used - sys.stdlib_module_names == {"pytest", "requests"}


def test_the_wheel_holds_every_file_of_the_package(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)

    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        packed = {name for name in wheel.namelist() if name.startswith("circulator/")}
    files = (path for path in PACKAGE.rglob("*") if path.is_file() and path.suffix != ".pyc")
    assert packed == {file.relative_to(PACKAGE.parent).as_posix() for file in files}


def test_the_containers_are_read_only_and_can_scale():
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_bytes())["services"]
    assert all(service["read_only"] for service in services.values())
    assert not {"ports", "container_name"} & services["api"].keys()


def test_the_compose_file_passes_on_every_setting_but_the_address():
    api = yaml.safe_load((ROOT / "docker-compose.yml").read_bytes())["services"]["api"]
    passed_on = {entry.partition("=")[0] for entry in api["environment"]}
    assert VARIABLES.keys() - passed_on == {"CIRCULATOR_HOST", "CIRCULATOR_PORT"}


def test_make_says_which_python_is_needed(tmp_path):
    for name in ("Makefile", "pyproject.toml", "requirements.txt"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 9, 2)")
    old_python = f"PYTHON=env PYTHONPATH={tmp_path} {sys.executable}"

    run = subprocess.run(["make", "run", old_python], cwd=tmp_path, capture_output=True, text=True)

    assert "needs Python 3.11 or later" in run.stderr
    assert run.returncode == 2
    assert not (tmp_path / ".venv").exists()
