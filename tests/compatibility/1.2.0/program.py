"""A user's program against what 1.2.0 added to the library and the command. It prints JSON. Never edit it."""

import contextlib
import dataclasses
import inspect
import io
import json
import tempfile
from pathlib import Path

from circulator import batch, cli, reports
from circulator import engineering as e
from circulator.regulation import load_catalogue

TABLE = "Aire A;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;Divers\n"
TABLE += "120;2;radiator;medium;420;75;x\n"
CHOICES = {"read": {"sh_m2": "Aire A"}, "ignore": ["Divers"], "set": {"altitude_m": 35}}


def parameters(thing):
    return {
        each.name: [index if each.kind is not each.KEYWORD_ONLY else "keyword", each.default is each.empty]
        for index, each in enumerate(inspect.signature(thing).parameters.values())
    }


def command(*arguments):
    with contextlib.redirect_stderr(io.StringIO()):
        return cli.main([str(each) for each in arguments])


def main():
    names = (e.Appliance, e.PumpOnNetwork, e.solve_network, e.Network, e.Section, e.Pump, e.BoilerRoom, e.Expansion)
    names += (e.HeadByFactor, e.DutyPointQuestion, e.ControlQuestion, batch.preview_batch, batch.run_batch)
    seen = {"names": {each.__name__: parameters(each) for each in names}}

    preview = batch.preview_batch(io.BytesIO(TABLE.encode()), load_catalogue(), **CHOICES)
    seen["preview"] = [preview["header_line"], preview["missing"], [each["field"] for each in preview["columns"]]]
    source, target = io.BytesIO(TABLE.encode()), io.BytesIO()
    batch.run_batch(source, target, load_catalogue(), rule_set="3cl-2026", answer_as="json", inputs=True, **CHOICES)
    seen["batch"] = json.loads(target.getvalue())["results"]

    boiler = e.Appliance(loss_kpa="1 mCE", flow_m3_per_h=1)
    pipe = e.Section(name="a", length_m=16, material="copper", appliance=boiler, flow_m3_per_h="350 l/h")
    question = e.PumpOnNetwork(fluid=e.Fluid(temperature_c=60), sections=(pipe,), head_m=1.5)
    answer = e.solve_network(question)
    # The solver stops within a tolerance, so its last digits are not promised.
    point = {name: round(value, 6) for name, value in dataclasses.asdict(answer["duty_point"]).items()}
    seen["network"] = [point, answer["sections"][0]["size"], answer["starved"]]
    seen["chart"] = b"<svg" in reports.draw_chart(question, answer)

    with tempfile.TemporaryDirectory() as folder:
        table, output = Path(folder, "a.csv"), Path(folder, "b.json")
        table.write_text(TABLE, encoding="ascii")
        options = ("--read", "sh_m2:Aire A", "--ignore", "Divers", "--set", "altitude_m:35", "--rule-set", "3cl-2026")
        status = command("batch", table, *options, "--output", output)
        seen["batch command"] = [status, json.loads(output.read_bytes())["results"]]
        words = ("--titles", "words", "--output", Path(folder, "c.csv"))
        seen["other options"] = [
            command("batch", table, *options, *more) for more in (("--preview", "-o", output), words)
        ]
    print(json.dumps(seen, ensure_ascii=False))


if __name__ == "__main__":
    main()
