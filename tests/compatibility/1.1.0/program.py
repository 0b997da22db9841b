"""A user's program against what 1.1.0 added to the library and the command. It prints JSON. Never edit it."""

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

TABLE = "sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m\n"
TABLE += "120,2,radiator,medium,420,75,35\n-1,2,radiator,medium,420,75,35\n"


def parameters(thing):
    return {
        each.name: [index if each.kind is not each.KEYWORD_ONLY else "keyword", each.default is each.empty]
        for index, each in enumerate(inspect.signature(thing).parameters.values())
    }


def command(*arguments):
    with contextlib.redirect_stderr(io.StringIO()):
        return cli.main([str(each) for each in arguments])


def main():
    names = (e.EeiQuestion, e.PumpControl, e.compute_eei, e.Fluid, e.Network, e.Section, e.size_network)
    seen = {"names": {each.__name__: parameters(each) for each in (*names, batch.run_batch, reports.draw_chart)}}
    seen["errors"] = [issubclass(batch.TooLargeError, batch.UnreadableFileError)]

    source, target = io.BytesIO(TABLE.encode()), io.BytesIO()
    report = batch.run_batch(source, target, load_catalogue(), rule_set="3cl-2026", answer_as="json")
    seen["batch"] = [dataclasses.asdict(report), json.loads(target.getvalue())]

    pipe = e.Section(name="a", length_m=16, inner_diameter_mm=20, material="copper", thermal_power_kw=2)
    network = e.size_network(e.Network(fluid=e.Fluid(temperature_c=35), delta_t_k=5, sections=(pipe,)))
    seen["network"] = dataclasses.asdict(network["system"])

    points = tuple(
        e.CurvePoint(flow_m3_per_h=q, head_m=h, power_w=p) for q, h, p in ((0, 6, 25), (2, 4, 45), (4, 1, 45))
    )
    pump = e.Pump(name="E", points=points, electronic=True, min_power_w=4)
    seen["eei"] = e.compute_eei(e.EeiQuestion(pump=pump))["eei"]
    question = e.SelectionQuestion(pumps=(pump,), system=network["system"])
    seen["chart"] = b"<svg" in reports.draw_chart(question, e.select_pump(question))

    with tempfile.TemporaryDirectory() as folder:
        table, answer = Path(folder, "a.csv"), Path(folder, "b.json")
        table.write_text(TABLE, encoding="ascii")
        options = ("--output", answer, "--language", "fr", "--decimal", "point")
        status = command("batch", table, *options, "--rule-set", "3cl-2026", "--calculation", "consumption")
        seen["batch command"] = [status, json.loads(answer.read_bytes()), command("batch", table, "--sheet", "x")]
        status = command("check", Path(__file__).parents[1] / "1.0.0" / "dpe.xml", *options, "--explain")
        seen["check command"] = [status, json.loads(answer.read_bytes())["summary"]]
    print(json.dumps(seen, ensure_ascii=False))


if __name__ == "__main__":
    main()
