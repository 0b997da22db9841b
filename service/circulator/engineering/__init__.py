"""Sizing, pump hydraulics and payback, as a plain Python library. Only the names in `__all__` are public.

Each function takes the request of its route as a dataclass, and returns its answer as a dict.
"""

from circulator.core.faults import ImpossibleInputError
from circulator.engineering.economics import Measure, Operation, PaybackQuestion, Period, compute_payback
from circulator.engineering.fluid import Fluid
from circulator.engineering.hydraulics import CurvePoint, DutyPoint, Pump, PumpControl, System
from circulator.engineering.networks.design import Network, size_network
from circulator.engineering.networks.on_network import PumpOnNetwork, solve_network
from circulator.engineering.networks.section import Appliance, Section
from circulator.engineering.pumps.affinity import AffinityQuestion, apply_affinity
from circulator.engineering.pumps.control_kinds import Staging, TemperatureControl
from circulator.engineering.pumps.control_modes import compare_control_modes
from circulator.engineering.pumps.control_settings import ControlQuestion
from circulator.engineering.pumps.duty_point import DutyPointQuestion, find_duty_point
from circulator.engineering.pumps.eei import EeiQuestion, compute_eei
from circulator.engineering.pumps.power import Fan, PowerQuestion, pump_power
from circulator.engineering.pumps.profile import Load
from circulator.engineering.pumps.selection import SelectionQuestion, select_pump
from circulator.engineering.pumps.suction import Suction, check_suction
from circulator.engineering.sizing.boiler_room import BoilerRoom, TemperatureDrop, VariableSpeed, audit_pump
from circulator.engineering.sizing.existing_building import ExistingBuilding, HeatingGroup, size_existing
from circulator.engineering.sizing.expansion import Expansion
from circulator.engineering.sizing.gauges import Gauges
from circulator.engineering.sizing.new_installation import (
    HeadByFactor,
    HeadByItems,
    HeadByRatio,
    NewInstallation,
    size_new,
)
from circulator.engineering.sizing.radiators import RadiatorOutput, Radiators

__all__ = ["CurvePoint", "DutyPoint", "ImpossibleInputError", "Pump", "System"]
__all__ += ["ExistingBuilding", "HeatingGroup", "size_existing"]
__all__ += ["Expansion", "HeadByFactor", "HeadByItems", "HeadByRatio", "NewInstallation", "size_new"]
__all__ += ["BoilerRoom", "Gauges", "RadiatorOutput", "Radiators", "TemperatureDrop", "VariableSpeed", "audit_pump"]
__all__ += ["AffinityQuestion", "Fan", "PowerQuestion", "Suction", "apply_affinity", "check_suction", "pump_power"]
__all__ += ["DutyPointQuestion", "SelectionQuestion", "find_duty_point", "select_pump"]
__all__ += ["ControlQuestion", "Load", "Staging", "TemperatureControl", "compare_control_modes"]
__all__ += ["EeiQuestion", "PumpControl", "compute_eei"]
__all__ += ["Appliance", "Fluid", "Network", "PumpOnNetwork", "Section", "size_network", "solve_network"]
__all__ += ["Measure", "Operation", "PaybackQuestion", "Period", "compute_payback"]
