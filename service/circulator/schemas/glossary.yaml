# What a name means wherever it stands, for the contract. A field whose annotation describes it keeps its own words.

# Errors, warnings and steps
type: Always about:blank. `code` tells problems apart.
title: The name of the HTTP status.
status: The HTTP status, or the state of the service.
code: Stable. Later releases may add codes.
detail: For a person to read. The wording may change.
warnings: Show these to whoever signs the figure.
steps: With ?explain=true, each formula in the order of the calculation.
symbol: What the step computes.
formula: With the constants that were used.
inputs: The values that the formula took, by symbol.
value: A number. In a step that looks up a zone or an altitude class, its name.
unit: Of the value. 1 for a pure number.
section: Where it stands in its source.
branch: The table row or the case that was taken.

# The regulation
rule_set: The id of the rule set that was used. Store it with the figure.
fcot: Fcot, the emitters' factor in Lem.
lem_m: Lem, the length of the worst circuit.
delta_pem_kpa: ΔPem, the pressure loss of the emitters.
delta_pemnom_kpa: ΔPemnom, the pressure loss of the network.
tbase_c: Tbase, the base outdoor temperature.
pnc_kw: Pnc, the nominal heating power.
delta_theta_dim_k: δθdim, the design drop between supply and return.
qvemnom_m3_per_h: qvemnom, the nominal flow.
pcircem_w: Pcircem, the circulator's electrical power.
minimum_applied: The formula gave less than the rule set's minimum power, which is taken.
nref_h: Nref, the heating hours of a year.
caux_dist_ch_kwh: Caux_dist_ch, the circulator's final energy in a year.
monthly_kwh: The final energy of each month, January first. A batch leaves it out.
primary_energy_kwh: The year's final energy times the rule set's factor for electricity.
co2_kg: The year's emissions.
id: What it is known by.
legal_text: The arrêté.
rule_sets: Oldest first.
constants: By name.
tables: By name.
rows: A table's values by row, or the number of rows of a batch.
doubtful_rows: Those that look odd in the text. They are used as printed, with a warning.
succeeded: The number of rows that have a result.
failed: The number that have errors.
results: In the order of the request.
summary: The counts.
numero_dpe: ADEME's number, when the file has one.
kind: What the DPE covers.
declared_kwh: What the file declares. null when it gives no value.

# Sizing
name: Comes back in the answer and in its warnings.
heated_area_m2: The area that this group heats.
supply_temperature_c: Of the water that leaves the generator, at the design point.
return_temperature_c: Of the water that comes back, at the design point.
room_temperature_c: Indoors.
outdoor_temperature_c: When the drop was measured.
exponent: Of the radiators' law of emission.
circuit: The emitters that the pump serves.
heat_meter: The circuit has one.
oil_l_per_year: Heating oil.
thermal_power_kw: The heat to carry, at the design point.
flow_m3_per_h: The flow of water.
head_m: In metres of the liquid.
head_kpa: The head, as a pressure.
duty_point: A flow and its head. The pump routes take it as it is.
system: The circuit's curve. The pump routes take it as it is.
length_m: Of the building.
width_m: Of the building.
height_m: Of the building.
thermostatic_valve: The worst circuit has one.
control_valve: The worst circuit has one.
fill_temperature_c: Of the water when the installation is filled.
top_temperature_c: The highest that the water reaches.
fill_density_kg_per_m3: Of the liquid when the installation is filled.
top_density_kg_per_m3: Of the liquid at its highest temperature.
head_by_factor: The head, by Wilo's method.
head_by_items: The head, by OFEN's method.
head_by_ratio: The head, by the course's method.
expansion: The growth of the water's volume.
expansion_l: How much the volume grows.
inlet_pressure_bar: The gauge before the pump.
outlet_pressure_bar: The gauge after the pump.
lowest_flow_m3_per_h: Over the year.
highest_flow_m3_per_h: Over the year.
lowest_speed_power_w: What the pump draws at its lowest setting.
per_mille: The check of the pump's power against the thermal power.
temperature_drop: The check of the drop between supply and return.
gauges: The check of the pressures on each side of the pump.
radiator_output: What radiators give at another flow.
variable_speed: Whether a variable speed is worth having.
expected_power_w: What the pump should draw.
expected_delta_t_k: The drop that the right flow would give.
verdict: The outcome of the check.
heat_ratio: The heat that is given, over the design heat.
reasons: What speaks for it.

# Pumps
pump: One curve of a pump.
pumps: The pumps, in the order of the request.
points: Those of the curve, or one for each load.
setting: The speed setting of the curve.
arrangement: How several pumps are coupled.
fan: In place of a pump's duty point.
flow_m3_per_s: The flow of air.
density_kg_per_m3: Of the liquid.
power_w: The electrical power drawn.
hydraulic_power_w: What the fluid receives.
shaft_power_w: What the motor gives.
pump_efficiency: Hydraulic over shaft power.
efficiency: Hydraulic over electrical power.
speed_rpm: The speed of rotation.
new_speed_rpm: The speed to scale to.
diameter_mm: Of the impeller.
flow_ratio: The new flow over the former.
head_ratio: The new head over the former.
power_ratio: The new power over the former.
extrapolated: The point is beyond the catalogue's, so its figures are estimates.
throttled: The pump at the design flow.
unthrottled: The pump on the system as it is.
water_temperature_c: At the pump's inlet.
suction_losses_m: In the suction pipe.
vapour_pressure_kpa: Of water at that temperature.
time_share: Of the running time.
low_temperature_c: The water temperature at one end of the line.
head_at_low_m: The set point there.
high_temperature_c: The water temperature at the other end.
head_at_high_m: The set point there.
count: The number of pumps.
follows: The set point that the pumps hold together.
lowest_speed_ratio: The lowest speed, over the full one.
by_temperature: The settings of Δp-T.
staged: The settings of pumps in stages.
pumps_running: At this load.
running_time_h: The hours of a year.
mode: The way the pump is controlled.
modes: One for each mode that was compared.
energy_kwh: The electricity of a year.
mean_power_w: Over the running time.

# Economics
schedule: The periods of a year.
investment: What the measure costs.
subsidy: The part of it that others pay.
net_investment: The investment less the subsidy.
price_per_kwh: Of electricity.
currency: As it was given.
baseline: The installation before any measure.
measures: In the order of the request.
cost_per_year: Of the electricity.

# The service
version: Of the service.
docs: The path of the interactive documentation.
openapi: The path of the contract.
