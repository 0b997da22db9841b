import ast
import subprocess
import sys
import zipfile

import pytest
import yaml

from tools.servers import ROOT

PACKAGE = ROOT / "service" / "circulator"
WEB = {"flask", "flask_cors", "marshmallow", "werkzeug", "apispec"}
MAY_IMPORT = {
    "regulation": set(),
    "engineering": set(),
    "dpe": {"regulation"},
    "settings": set(),
    "server": {"settings"},
    "api": {"regulation", "dpe", "engineering", "settings", "__version__"},
    "cli": {"api", "dpe", "regulation", "server", "settings", "__version__"},
    "__main__": {"cli"},
    "__init__": set(),
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path}: a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


@pytest.mark.parametrize(
    "part", sorted(each.stem for each in PACKAGE.iterdir() if each.stem not in ("py", "__pycache__"))
)
def test_imports_go_one_way(part):
    names = [name for path in (*PACKAGE.glob(f"{part}.py"), *PACKAGE.glob(f"{part}/**/*.py")) for name in imports(path)]

    assert {name[1] for name in names if name[0] == "circulator"} <= MAY_IMPORT[part] | {part}
    assert part == "api" or not WEB & {name[0] for name in names}


def test_the_conformance_suite_needs_only_pytest_and_requests():
    used = {name[0] for path in (ROOT / "tests" / "conformance").glob("*.py") for name in imports(path)}
    assert used - sys.stdlib_module_names == {"pytest", "requests"}


def test_the_wheel_holds_every_file_of_the_package(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)

    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        packed = {name for name in wheel.namelist() if name.startswith("circulator/")}
    files = (each for each in PACKAGE.rglob("*") if each.is_file() and each.suffix != ".pyc")
    assert packed == {each.relative_to(PACKAGE.parent).as_posix() for each in files}


def test_the_containers_are_read_only_and_can_scale():
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_bytes())["services"]
    assert all(service["read_only"] for service in services.values())
    assert not {"ports", "container_name"} & services["api"].keys()
