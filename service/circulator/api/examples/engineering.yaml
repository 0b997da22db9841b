# The published examples of the guides, by route. tests/conformance/cases has the figures that they must give.
shared:
  # Wallonie's pump. The guide reads 1,500 and 1,750 W off a graph, and computes the other two powers.
  pump: &pump
    name: Wallonie pump
    speed_rpm: 2900
    points:
      - {flow_m3_per_h: 5.5, head_m: 26.5, power_w: 1135}
      - {flow_m3_per_h: 13, head_m: 25.1, power_w: 1500}
      - {flow_m3_per_h: 18, head_m: 22.5, power_w: 1750}
      - {flow_m3_per_h: 19, head_m: 22, power_w: 1780}
  system: &system {flow_m3_per_h: 18, head_m: 22.5}

/v1/sizing/existing:
  oil_with_hot_water: {oil_l_per_year: 3000, with_hot_water: true, supply_temperature_c: 55}
  two_groups:
    gas_kwh_per_year: 53000
    groups:
      - {name: offices, heated_area_m2: 200, supply_temperature_c: 70}
      - {name: hall, heated_area_m2: 100, supply_temperature_c: 35, circuit: floor}

/v1/sizing/new:
  flow_and_head_by_factor:
    thermal_power_kw: 50
    delta_t_k: 20
    head_by_factor: {pipe_loss_pa_per_m: 50, pipe_length_m: 150}
  head_by_items:
    head_by_items: {pipe_length_m: 50, thermostatic_valve: true, control_valve: true, boiler_kpa: 2.5}
  head_by_ratio:
    head_by_ratio: {pipe_length_m: 60, loss_mm_per_m: 15}
  expansion:
    expansion: {volume_l: 1, fill_temperature_c: 4, top_temperature_c: 90}
  expansion_with_printed_densities:
    expansion: {volume_l: 1, fill_density_kg_per_m3: 1000, top_density_kg_per_m3: 965.3}

/v1/sizing/network:
  made_up_floor_in_glycol:
    fluid: {temperature_c: 35, glycol: propylene, glycol_share: 0.3}
    delta_t_k: 5
    sections:
      - {name: main, length_m: 16, inner_diameter_mm: 26, material: copper, zeta: 12, kv_m3_per_h: 4}
      - {name: living room, after: main, length_m: 100, inner_diameter_mm: 13, material: pex, thermal_power_kw: 1.3}
      - {name: bedroom, after: main, length_m: 70, inner_diameter_mm: 13, material: pex, thermal_power_kw: 0.6}

/v1/sizing/audit:
  per_mille_10_kw: {thermal_power_kw: 10, power_w: 25}
  per_mille_100_kw: {thermal_power_kw: 100, power_w: 100}
  per_mille_500_kw: {thermal_power_kw: 500, power_w: 300}
  temperature_drop:
    temperature_drop: {delta_t_k: 5, outdoor_temperature_c: 0}
  chilled_water:
    temperature_drop: {delta_t_k: 2, design_delta_t_k: 5}
  gauges:
    gauges: {inlet_pressure_bar: 1.9, outlet_pressure_bar: 2.3}
  half_the_flow:
    radiator_output: {flow_ratio: 0.5, supply_temperature_c: 90, return_temperature_c: 70, room_temperature_c: 20}
  double_the_flow:
    radiator_output: {flow_ratio: 2, supply_temperature_c: 90, return_temperature_c: 70, room_temperature_c: 20}
  variable_speed:
    variable_speed: {lowest_flow_m3_per_h: 2, highest_flow_m3_per_h: 6}

/v1/pumps/power:
  full_flow: {duty_point: {flow_m3_per_h: 19, head_m: 22}, pump_efficiency: 0.64}
  throttled: {duty_point: {flow_m3_per_h: 5.5, head_m: 26.5}, pump_efficiency: 0.35}
  fan: {fan: {flow_m3_per_s: 12, pressure_pa: 1000}, pump_efficiency: 0.67}
  measured_power: {duty_point: {flow_m3_per_h: 19, head_m: 22}, power_w: 1780}

/v1/pumps/affinity:
  half_speed: {speed_rpm: 2900, new_speed_rpm: 1450, power_w: 1750, duty_point: *system}
  trimmed_impeller: {diameter_mm: 144, new_diameter_mm: 110}

/v1/pumps/duty-point:
  made_up_electronic_pump:
    system: {flow_m3_per_h: 1.2, head_m: 2}
    pump: &electronic
      name: E 25-60
      electronic: true
      min_power_w: 3
      control: {mode: proportional_pressure, set_point_m: 3}
      points:
        - {flow_m3_per_h: 0, head_m: 6, power_w: 24}
        - {flow_m3_per_h: 0.8, head_m: 6, power_w: 36}
        - {flow_m3_per_h: 2, head_m: 3.2, power_w: 36}
        - {flow_m3_per_h: 3.4, head_m: 1, power_w: 36}
  one_pump: {pump: *pump, system: *system}
  two_in_parallel: {pumps: [*pump, *pump], arrangement: parallel, system: *system}

/v1/pumps/on-network:
  made_up_house:
    fluid: {temperature_c: 60}
    delta_t_k: 15
    pump: *electronic
    sections:
      - {name: boiler, length_m: 10, material: copper, size: 22x1, appliance: {loss_kpa: 20, flow_m3_per_h: 1}}
      - {name: kitchen, after: boiler, length_m: 6, material: copper, size: 14x1, kv_m3_per_h: 0.9, thermal_power_kw: 3}
      - {name: attic, after: boiler, length_m: 50, material: copper, size: 14x1, kv_m3_per_h: 0.9, thermal_power_kw: 4}

/v1/pumps/select:
  made_up_catalogue:
    system: {flow_m3_per_h: 2.15, head_m: 1.65}
    pumps:
      - name: A 25-40
        setting: II
        points:
          - {flow_m3_per_h: 0, head_m: 3, power_w: 30}
          - {flow_m3_per_h: 1.2, head_m: 2, power_w: 36}
          - {flow_m3_per_h: 2.4, head_m: 0.6, power_w: 40}
      - name: A 25-40
        setting: III
        points:
          - {flow_m3_per_h: 0, head_m: 4, power_w: 42}
          - {flow_m3_per_h: 1.8, head_m: 2.6, power_w: 54}
          - {flow_m3_per_h: 3.6, head_m: 0.7, power_w: 60}
      - name: B 32-80
        points:
          - {flow_m3_per_h: 0, head_m: 8, power_w: 130}
          - {flow_m3_per_h: 5, head_m: 5.5, power_w: 200}
          - {flow_m3_per_h: 10, head_m: 1.5, power_w: 240}

/v1/pumps/npsh:
  by_the_rule: {npsh_m: 3}
  hot_water: {npsh_m: 3, water_temperature_c: 90, gauge_pressure_bar: 0.5, suction_losses_m: 0.4, suction_lift_m: 0}

/v1/pumps/control-modes:
  default_profile: {pump: *pump, system: *system, running_time_h: 5792}
  from_18_to_13_m3_per_h:
    pump: *pump
    system: *system
    running_time_h: 1000
    profile: [{flow_ratio: 0.7222222222222222, time_share: 1}]
    # The line from 22.5 m at 18 m³/h through the guide's 20.4 m at 13 m³/h.
    zero_flow_head_ratio: 0.664
  every_mode:
    pump: *pump
    system: *system
    running_time_h: 5792
    profile:
      - {flow_ratio: 1, time_share: 0.1, water_temperature_c: 75}
      - {flow_ratio: 0.7, time_share: 0.4, water_temperature_c: 60}
      - {flow_ratio: 0.4, time_share: 0.5, water_temperature_c: 45}
    by_temperature: {low_temperature_c: 40, head_at_low_m: 9, high_temperature_c: 75, head_at_high_m: 22.5}
    staged:
      count: 2
      pump:
        name: Made-up half-size pump
        points:
          - {flow_m3_per_h: 1, head_m: 26.7, power_w: 520}
          - {flow_m3_per_h: 6.5, head_m: 25.1, power_w: 790}
          - {flow_m3_per_h: 9, head_m: 22.5, power_w: 920}
          - {flow_m3_per_h: 11, head_m: 19.5, power_w: 1000}

/v1/pumps/eei:
  measured:
    measured:
      - {flow_m3_per_h: 2, head_m: 4, power_w: 50}
      - {flow_m3_per_h: 1.5, head_m: 3.4, power_w: 34}
      - {flow_m3_per_h: 1, head_m: 3.1, power_w: 22}
      - {flow_m3_per_h: 0.5, head_m: 2.3, power_w: 13}
  estimated: {pump: *electronic}

/v1/economics/payback:
  three_measures:
    price_per_kwh: 3.5
    currency: BEF
    baseline: {name: all year, schedule: [{power_w: 480, running_time_h: 8760}]}
    measures:
      - {name: off in summer, schedule: [{power_w: 480, running_time_h: 5856}]}
      - {name: lower speed, schedule: [{power_w: 400, running_time_h: 5856}]}
      - name: two speeds
        schedule: [{power_w: 400, running_time_h: 1920}, {power_w: 360, running_time_h: 3936}]
  better_fan:
    price_per_kwh: 3.5
    currency: BEF
    horizon_years: 10
    baseline: {schedule: [{power_w: 18000, running_time_h: 8760}]}
    measures: [{investment: 120000, schedule: [{power_w: 14000, running_time_h: 8760}]}]
