"""`make clients`: each generator's client, built as it comes, makes the same calls to a real server.

The commands that generate are those of docs/partners.md.
"""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from circulator.regulation.term_list import TERMS
from tests.dpe.files import as_xml, dpe, emitter, installation
from tests.samples import PARIS, PARIS_KWH, RULES, as_xlsx, kwh
from tools.servers import ROOT

HERE, TOOLS = Path(__file__).parent, ROOT / ".venv" / "clients"
PARTNERS_PAGE = (ROOT / "docs/partners.md").read_text("utf-8")
COMMANDS = dict(re.findall(r"^\| (.+?) \| `((?:openapi-|npx ).+?)` \|", PARTNERS_PAGE, re.MULTILINE))
TSC = "npx tsc --strict --target es2022 --module commonjs --esModuleInterop --outDir built"
# The generator's own archive holds the recent Jackson that its Java needs, and that Debian lacks.
JARS = "$(find $TOOLS -name 'openapi-generator*.jar'):/usr/share/java/httpmime.jar:/usr/share/java/httpcore.jar"
JARS += ":/usr/share/java/geronimo-annotation-1.3-spec.jar:/usr/share/java/jsr305.jar"
# The empty folder stands for NuGet: all that is needed comes with the SDK.
DOTNET = "mkdir none && dotnet build calls.csproj --source none --disable-build-servers -clp:ErrorsOnly -o built >&2"
PROGRAMS = {
    "C#, generichost": ("csharp-generichost/*", f"{DOTNET} && dotnet built/calls.dll"),
    "C#, httpclient": ("csharp-httpclient/*", f"{DOTNET} && dotnet built/calls.dll"),
    "C#, NSwag": ("csharp-nswag/*", f"{DOTNET} && dotnet built/calls.dll"),
    "Go": ("go/*", "go run calls.go"),
    "Java": (
        "java/Calls.java",
        f"javac -nowarn -encoding UTF-8 -cp {JARS} -d built Calls.java $(find client/src/main -name '*.java')"
        f" && java -cp built:{JARS} Calls",
    ),
    "Python, openapi-generator": ("python/with_openapi_generator.py", "PYTHONPATH=client python with_*.py"),
    "Python, openapi-python-client": ("python/with_openapi_python_client.py", "PYTHONPATH=client python with_*.py"),
    "TypeScript, typescript-fetch": ("typescript/with-typescript-fetch.ts", f"{TSC} with-*.ts && node built/with-*.js"),
    "TypeScript, openapi-typescript": (
        "typescript/with-openapi-typescript.ts",
        f"{TSC} with-*.ts && node built/with-*.js",
    ),
    "PHP": ("php/calls.php", "php calls.php"),
}


@pytest.fixture
def run(tmp_path):
    shutil.copy(ROOT / "openapi.yaml", tmp_path)
    (tmp_path / "node_modules").symlink_to(TOOLS / "node_modules")
    variables = {
        "PATH": f"{TOOLS / 'bin'}:{TOOLS / 'dotnet/lib/dotnet'}:{TOOLS / 'go/bin'}:{os.environ['PATH']}",
        "TOOLS": str(TOOLS),
        "GOPROXY": "off",
        "REDOCLY_TELEMETRY": "off",
        "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true",
        "DOTNET_CLI_TELEMETRY_OPTOUT": "1",
        "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1",
    }

    def output_of(line):
        done = subprocess.run(
            line, shell=True, cwd=tmp_path, env=os.environ | variables, capture_output=True, text=True
        )
        assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
        return done.stdout

    return output_of


def test_the_contract_passes_redocly(run):
    assert '"errors": 0' in run("npx redocly lint openapi.yaml --format json")


def test_a_client_of_the_regulation_alone(run, server, tmp_path):
    (download,) = re.findall(r"^    (curl .*tag=regulation.*)", PARTNERS_PAGE, re.MULTILINE)
    shutil.copy(HERE / "python" / "of_the_regulation.py", tmp_path)
    run(download.replace("http://127.0.0.1:8000", server.url))
    run(COMMANDS["Python, openapi-python-client"])

    output = run(f"PYTHONPATH=client python of_the_regulation.py {server.url}")

    assert float(output) == kwh(PARIS_KWH)
    assert [folder.parent.name for folder in tmp_path.glob("client/*/api/*/__init__.py")] == ["regulation"]
    assert '"errors": 0' in run("npx redocly lint openapi.yaml --format json")


def test_nswag_leaves_a_list_of_values_unset_even_without_options(run, tmp_path):
    run("npx nswag openapi2csclient /runtime:Net100 /input:openapi.yaml /output:Client.cs")
    assert set(re.findall(r"public (ClimateZone\??) Zone", (tmp_path / "Client.cs").read_text("utf-8"))) == {
        "ClimateZone?"
    }


def test_each_example_works_once_imported_into_postman(run, server, tmp_path):
    shutil.copy(HERE / "postman" / "calls.js", tmp_path)
    run("npx openapi2postmanv2 -s openapi.yaml -o collection.json -O parametersResolution=Example")

    calls = [json.loads(line) for line in run(f"node calls.js {server.url}").splitlines()]

    assert [call for call in calls if call["status"] != 200] == []
    answers = {(call["method"], call["path"].rpartition("/")[2]): call["text"] for call in calls}
    for term in TERMS:
        assert not term.is_flat or answers["GET", term.route] in (
            call["text"] for call in calls if call["method"] == "POST"
        )
    assert json.loads(answers["GET", "consumption"])["caux_dist_ch_kwh"] == kwh(PARIS_KWH)


def test_other_programs_read_a_result_workbook(run, server, tmp_path):
    shutil.copy(HERE / "workbooks" / "read.js", tmp_path)
    sent = as_xlsx([list(PARIS), list((PARIS | {"emitters": "radiator"}).values())])
    (tmp_path / "results.xlsx").write_bytes(server.post(f"{RULES}/batch", data=sent).content)

    rows_by_library = json.loads(run("node read.js results.xlsx"))

    assert len(rows_by_library) == 4
    for library, (header, cells) in rows_by_library.items():
        row = dict(zip(header, cells, strict=False))
        assert float(row["sh_m2"]) == 120, library
        assert row["emitters"] == "radiator", library
        assert float(row["caux_dist_ch_kwh"]) == pytest.approx(PARIS_KWH, abs=0.005), library


@pytest.mark.parametrize("client", PROGRAMS)
def test_client(run, server, tmp_path, client):
    program, build_and_start = PROGRAMS[client]
    for path in HERE.glob(program):
        shutil.copy(path, tmp_path)
    # Two temperatures make the answer hold an array where most have a name.
    (tmp_path / "dpe.xml").write_text(as_xml(dpe(installation(emitter(39, 2), emitter(39, 3)))), encoding="utf-8")
    run(COMMANDS[client])

    output = run(f"{build_and_start} {server.url} dpe.xml {ROOT / 'service/circulator/api/examples/batch.csv'}")

    words = [float(word) if word[0].isdigit() else word.lower() for word in output.split()]
    assert words == [
        *("consumption", kwh(PARIS_KWH), "batch", "a", kwh(PARIS_KWH), "required", "file", "true"),
        *("dpe", "agrees", 120, "pump", pytest.approx(2), "refusal", 422, "no_nref"),
        # A client that sent the first zone and altitude class unasked would still get the right figure for the house.
        *("placeless", 422, "/zone", "/altitude_m"),
    ]
