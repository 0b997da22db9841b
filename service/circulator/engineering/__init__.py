"""Sizing, pump hydraulics and payback, as a plain Python library. Only the names in `__all__` are public.

Each function takes the request of its route as a dataclass, and returns its answer as a dict.
"""

from circulator.engineering.affinity import AffinityQuestion, apply_affinity
from circulator.engineering.audit import BoilerRoom, Gauges, RadiatorOutput, TemperatureDrop, VariableSpeed, audit_pump
from circulator.engineering.control import compare_control_modes
from circulator.engineering.control_settings import ControlQuestion, Load, Staging, TemperatureControl
from circulator.engineering.duty_point import DutyPointQuestion, find_duty_point
from circulator.engineering.existing import ExistingBuilding, HeatingGroup, size_existing
from circulator.engineering.hydraulics import CurvePoint, DutyPoint, Pump, System
from circulator.engineering.inputs import ImpossibleInputError
from circulator.engineering.new import Expansion, HeadByFactor, HeadByItems, HeadByRatio, NewInstallation, size_new
from circulator.engineering.npsh import Suction, check_suction
from circulator.engineering.payback import Measure, Operation, PaybackQuestion, Period, compute_payback
from circulator.engineering.power import Fan, PowerQuestion, pump_power
from circulator.engineering.radiator import Radiators
from circulator.engineering.selection import SelectionQuestion, select_pump

__all__ = [
    "AffinityQuestion",
    "BoilerRoom",
    "ControlQuestion",
    "CurvePoint",
    "DutyPoint",
    "DutyPointQuestion",
    "ExistingBuilding",
    "Expansion",
    "Fan",
    "Gauges",
    "HeadByFactor",
    "HeadByItems",
    "HeadByRatio",
    "HeatingGroup",
    "ImpossibleInputError",
    "Load",
    "Measure",
    "NewInstallation",
    "Operation",
    "PaybackQuestion",
    "Period",
    "PowerQuestion",
    "Pump",
    "RadiatorOutput",
    "Radiators",
    "SelectionQuestion",
    "Staging",
    "Suction",
    "System",
    "TemperatureControl",
    "TemperatureDrop",
    "VariableSpeed",
    "apply_affinity",
    "audit_pump",
    "check_suction",
    "compare_control_modes",
    "compute_payback",
    "find_duty_point",
    "pump_power",
    "select_pump",
    "size_existing",
    "size_new",
]
