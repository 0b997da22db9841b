import sys

import openapi_client as api
from openapi_client.exceptions import UnprocessableEntityException

url, dpe, table = sys.argv[1:]
client = api.ApiClient(api.Configuration(host=url))
regulation, batches = api.RegulationApi(client), api.BatchApi(client)
house = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium"}
house |= {"gv_w_per_k": 420, "department": "75", "altitude_m": 35}

print("consumption", regulation.consumption("3cl-2026", api.Building(**house), explain=True).caux_dist_ch_kwh)

first, second = batches.batch("3cl-2026", [api.BatchRow(id="a", **house), api.BatchRow()]).results
print("batch", first.id, first.caux_dist_ch_kwh, second.errors[0].code)
print("file", b";306,339" in batches.batch_file("3cl-2026", file=table))

check = api.DpeApi(client).check_dpe_file(file=dpe)
print("dpe", check.verdict, check.installations[0].building.sh_m2)

pump = api.Pump(points=[api.CurvePoint(flow_m3_per_h=flow, head_m=head) for flow, head in ((0, 6), (2, 4), (4, 1))])
question = api.DutyPointQuestion(pump=pump, system=api.SystemCurve(flow_m3_per_h=2, head_m=4))
print("pump", api.PumpsApi(client).find_duty_point(question, explain=True).duty_point.flow_m3_per_h)

try:
    regulation.consumption("3cl-2026", api.Building(**house | {"altitude_m": 900}))
except UnprocessableEntityException as error:
    print("refusal", error.status, error.data.errors[0].code)

del house["department"], house["altitude_m"]
try:
    regulation.consumption("3cl-2026", api.Building(**house))
except UnprocessableEntityException as error:
    print("placeless", error.status, *(fault.pointer for fault in error.data.errors))
