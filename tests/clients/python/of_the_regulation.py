import sys

from circulator_client import Client, models
from circulator_client.api.regulation import consumption

house = {"sh_m2": 120, "niv_inst_ch": 2, "emitters": ["radiator"], "distribution_temperature": "medium"}
house |= {"gv_w_per_k": 420, "department": "75", "altitude_m": 35}

answer = consumption.sync("3cl-2026", client=Client(base_url=sys.argv[1]), body=models.Building.from_dict(house))
print(answer.caux_dist_ch_kwh)
