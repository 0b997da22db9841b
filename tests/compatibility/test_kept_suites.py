"""A conformance suite that a partner kept still passes, but for the cases that docs/upgrading.md lists as corrected."""

import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tools.releases import RELEASE_COMMITS
from tools.servers import ROOT

UPGRADING = (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")


def corrected_tests(release):
    section = UPGRADING.partition("## A kept conformance suite")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| ([\d., ]+) \| `(.+?)` \|", section, re.MULTILINE)
    return {test for releases, test in rows if release in releases.split(", ")}


@pytest.mark.slow
@pytest.mark.parametrize(("release", "commit"), RELEASE_COMMITS.items())
def test_a_kept_suite_fails_only_where_a_result_was_corrected(server, tmp_path, release, commit):
    archive = subprocess.run(["git", "archive", f"{commit}:tests/conformance"], cwd=ROOT, capture_output=True)
    assert archive.returncode == 0, "this test needs the project's git history"
    subprocess.run(["tar", "-x"], cwd=tmp_path, input=archive.stdout, check=True)

    command = [sys.executable, "-m", "pytest", "--base-url", server.url, "--junit-xml", "report.xml"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600)

    tests = ElementTree.parse(tmp_path / "report.xml").findall(".//testcase")
    # A test that passed has no element within it.
    not_passed = {test.get("name") for test in tests if len(test)}
    assert len(tests) > 200
    assert not_passed == corrected_tests(release), run.stdout[-4000:]
