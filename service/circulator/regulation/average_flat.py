"""Where each flat of a block has its own heating, one average flat is computed: 3CL-DPE 2021 §17.1.7.1."""

from circulator.core import Equation, Working, required
from circulator.regulation.building import Building


def sh(building: Building, working: Working) -> float:
    """Return the area that one circulator serves, in m²."""
    whole = required(building.sh_m2)
    if not (flats := building.individual_installations):
        return whole
    average = whole / flats
    # Both Lem and k read it.
    if not working.has_step("Sh"):
        working.step("§17.1.7.1", Equation("Sh = Sh_building / N_inst"), average, "m²", Sh_building=whole, N_inst=flats)
        working.branch("the average flat")
    return average


def gv(building: Building, working: Working) -> float:
    """Return the heat loss that one circulator serves, in W/K."""
    whole = required(building.gv_w_per_k)
    if not (flats := building.individual_installations):
        return whole
    average = whole / flats
    working.step("§17.1.7.1", Equation("GV = GV_building / N_inst"), average, "W/K", GV_building=whole, N_inst=flats)
    working.branch("the average flat")
    return average
