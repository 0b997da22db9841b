"""A user's program against what 1.4.0 added to the library and the command. It prints JSON. Never edit it."""

import contextlib
import inspect
import io
import json
import tempfile
from pathlib import Path

from circulator import autotests, cli
from circulator import engineering as e
from circulator.regulation import Building, calculate, load_catalogue

TABLE = "sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m,"
TABLE += "declared_pcircem_w,known_difference\n"
TABLE += "120,2,radiator,medium,420,75,35,52.89,\n"
TABLE += "120,2,floor,low,420,75,35,,no floors yet\n"


def parameters(thing):
    return {
        name: [
            index if parameter.kind is not parameter.KEYWORD_ONLY else "keyword",
            parameter.default is parameter.empty,
        ]
        for index, (name, parameter) in enumerate(inspect.signature(thing).parameters.items())
    }


def command(*arguments):
    with contextlib.redirect_stderr(io.StringIO()):
        return cli.main([str(argument) for argument in arguments])


def main():
    names = (autotests.compare_results, Building, e.Section, e.TemperatureDrop)
    seen = {"names": {name.__name__: parameters(name) for name in names}}

    catalogue = load_catalogue()
    rules = catalogue.resolve("3cl-2026")
    block = Building(
        individual_installations=24,
        sh_m2=1650,
        gv_w_per_k=2900,
        niv_inst_ch=1,
        emitters=("radiator",),
        distribution_temperature="high",
        department="69",
        altitude_m=175,
    )
    seen["block"] = calculate("consumption", block, rules)

    cases = autotests.list_autotests(rules)
    seen["ids"] = {case["id"]: case["basis"] for case in cases}
    seen["ademe"] = cases[0]["ademe"]
    target = io.BytesIO()
    autotests.write_autotests(target, rules, answer_as="csv")
    seen["header"] = target.getvalue().decode("utf-8-sig").splitlines()[0]

    source = io.BytesIO(TABLE.encode())
    report = autotests.compare_results(source, io.BytesIO(), catalogue, rule_set="3cl-2026", require=["pcircem_w"])
    seen["report"] = [report.verdict, report.summary, report.coverage["values"]]

    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "a.csv")
        table.write_text(TABLE, encoding="ascii")
        options = ("--rule-set", "3cl-2026", "--output", Path(folder, "b.json"))
        seen["commands"] = [
            command("compare", table, *options),
            command("compare", table, *options, "--require", "pcircem_w"),
        ]
    print(json.dumps(seen, ensure_ascii=False))


if __name__ == "__main__":
    main()
