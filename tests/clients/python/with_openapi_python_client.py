import sys
from pathlib import Path

from circulator_client import Client, models
from circulator_client.api.batch import batch, batch_file
from circulator_client.api.dpe import check_dpe_file
from circulator_client.api.pumps import find_duty_point
from circulator_client.api.regulation import consumption
from circulator_client.types import File

url, dpe, table = sys.argv[1:]
client = Client(base_url=url)
house = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium"}
house |= {"gv_w_per_k": 420, "department": "75", "altitude_m": 35}


def upload(path):
    return models.Upload(file=File(payload=Path(path).open("rb"), file_name=Path(path).name))


answer = consumption.sync("3cl-2026", client=client, body=models.Building.from_dict(house), explain=True)
print("consumption", answer.caux_dist_ch_kwh)

rows = [models.BatchRow.from_dict({"id": "a", **house}), models.BatchRow()]
first, second = batch.sync("3cl-2026", client=client, body=rows).results
print("batch", first.id, first.caux_dist_ch_kwh, second.errors[0].code)
print("file", b";306,339" in batch_file.sync("3cl-2026", client=client, body=upload(table)).payload.read())

check = check_dpe_file.sync(client=client, body=upload(dpe))
print("dpe", check.verdict, check.installations[0].building.sh_m2)

points = [models.CurvePoint(flow_m3_per_h=flow, head_m=head) for flow, head in ((0, 6), (2, 4), (4, 1))]
system = models.SystemCurve(flow_m3_per_h=2, head_m=4)
question = models.DutyPointQuestion(pump=models.Pump(points=points), system=system)
print("pump", find_duty_point.sync(client=client, body=question, explain=True).duty_point.flow_m3_per_h)

problem = consumption.sync("3cl-2026", client=client, body=models.Building.from_dict(house | {"altitude_m": 900}))
print("refusal", problem.status, problem.errors[0].code)

del house["department"], house["altitude_m"]
problem = consumption.sync("3cl-2026", client=client, body=models.Building.from_dict(house))
print("placeless", problem.status, *(fault.pointer for fault in problem.errors))
