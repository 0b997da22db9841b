"""The list of the engineering calculations."""

from circulator.core.calculation import Calculation
from circulator.engineering import economics
from circulator.engineering.networks import design, on_network
from circulator.engineering.pumps import affinity, control_modes, duty_point, eei, power, selection, suction
from circulator.engineering.sizing import boiler_room, existing_building, new_installation

CALCULATIONS = [
    Calculation("sizing/existing", existing_building.size_existing, "Flow and head, from a yearly consumption"),
    Calculation("sizing/new", new_installation.size_new, "Flow, head and expansion of a new installation"),
    Calculation("sizing/network", design.size_network, "Flows, losses and balancing of a tree of pipes"),
    Calculation("sizing/audit", boiler_room.audit_pump, "Whether the pump in place is too large"),
    Calculation("pumps/power", power.pump_power, "Hydraulic, shaft and electrical power"),
    Calculation("pumps/affinity", affinity.apply_affinity, "Another speed, or a trimmed impeller"),
    Calculation("pumps/duty-point", duty_point.find_duty_point, "Where pumps meet a system"),
    Calculation(
        "pumps/on-network", on_network.solve_network, "The real flows that a pump drives through a tree of pipes"
    ),
    Calculation("pumps/select", selection.select_pump, "The smallest pump of a catalogue, or the one that uses least"),
    Calculation("pumps/npsh", suction.check_suction, "Suction lift and cavitation"),
    Calculation("pumps/control-modes", control_modes.compare_control_modes, "Energy by control mode"),
    Calculation("pumps/eei", eei.compute_eei, "The energy efficiency index, measured or estimated"),
    Calculation("economics/payback", economics.compute_payback, "Running cost, and the payback of measures"),
]
