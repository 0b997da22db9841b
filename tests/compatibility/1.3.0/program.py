"""A user's program against what 1.3.0 added to the library and the command. It prints JSON. Never edit it."""

import contextlib
import inspect
import io
import json
import tempfile
from pathlib import Path

from circulator import autotests, batch, cli
from circulator import engineering as e
from circulator.regulation import load_catalogue

DPE = Path(__file__).parent.parent / "1.0.0" / "dpe.xml"
TABLE = "sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m,declared_pcircem_w\n"
TABLE += "120,2,radiator,medium,420,75,35,53.5\n"
CALCULATIONS = "consumption", "hot-water-loop", "generator-auxiliaries", "ventilation"


def parameters(thing):
    return {
        each.name: [index if each.kind is not each.KEYWORD_ONLY else "keyword", each.default is each.empty]
        for index, each in enumerate(inspect.signature(thing).parameters.values())
    }


def command(*arguments):
    with contextlib.redirect_stderr(io.StringIO()):
        return cli.main([str(each) for each in arguments])


def main():
    names = (autotests.list_autotests, autotests.write_autotests, autotests.compare_results)
    names += (batch.preview_batch, batch.run_batch, e.BoilerRoom, e.Expansion, e.Network, e.Section)
    seen = {"names": {each.__name__: parameters(each) for each in names}}
    seen["types"] = [each.__name__ for each in (autotests.Autotest, autotests.ComparisonReport, autotests.Finding)]

    catalogue = load_catalogue()
    rules = catalogue.resolve("3cl-2026")
    seen["ids"] = {
        calculation: {case["id"]: case["basis"] for case in autotests.list_autotests(rules, calculation=calculation)}
        for calculation in CALCULATIONS
    }
    target = io.BytesIO()
    autotests.write_autotests(target, rules, answer_as="csv", decimal="comma")
    seen["header"] = target.getvalue().decode("utf-8-sig").splitlines()[0]

    report = autotests.compare_results(io.BytesIO(TABLE.encode()), io.BytesIO(), catalogue, rule_set="3cl-2026")
    seen["report"] = [report.verdict, report.content_type, report.summary, [each["key"] for each in report.findings]]

    valve = {"length_m": 0, "size": "DN20", "kv_m3_per_h": 1}
    sections = e.Section(name="room", closed=True, **valve), e.Section(name="bypass", opens_at_kpa=10, **valve)
    answer = e.solve_network(e.PumpOnNetwork(fluid=e.Fluid(temperature_c=60), sections=sections, head_m=2))
    # The solver stops within a tolerance, so its last digits are not promised.
    seen["network"] = [round(each["flow_m3_per_h"], 6) for each in answer["sections"]]

    with tempfile.TemporaryDirectory() as folder:
        table, output = Path(folder, "a.csv"), Path(folder, "b.json")
        table.write_text(TABLE, encoding="ascii")
        options = ("--rule-set", "3cl-2026", "--output", output)
        seen["commands"] = [
            command("compare", table, *options),
            command("compare", table, *options, "--tolerance", "0.02"),
            command("autotests", *options, "--calculation", "ventilation", "--format", "json"),
            command("check", DPE, "--titles", "words", "--output", Path(folder, "c.csv")),
        ]
    print(json.dumps(seen, ensure_ascii=False))


if __name__ == "__main__":
    main()
