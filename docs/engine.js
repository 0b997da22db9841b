// A small engine for Pcircem (§15.2.1), with one fault. It fills in the autotests: node engine.js < in.csv > out.csv

const H2 = "04 07 09 12 16 17 18 22 24 26 29 31 32 33 35 36 37 40 41 44 46 47 48 49 50 53 56 64 65 72 79 81 82 84 85 86";
const H3 = "06 11 13 2A 2B 30 34 66 83";
const DELTA_PEM = { radiator: 10, radiator_single_pipe: 30, floor: 15, ceiling: 15, other: 35 };

function emitter(given) {
  if (given in DELTA_PEM) return given;
  if (given >= 11 && given <= 18) return given <= 14 ? "floor" : "ceiling";
  if (given >= 24 && given <= 39) return given <= 31 ? "radiator_single_pipe" : "radiator";
  return "other";
}

function baseTemperature(department, altitude) {
  const lowland = H3.includes(department) ? -3.5 : H2.includes(department) ? -6.5 : -9.5;
  if (altitude <= 400) return lowland;
  return altitude < 800 ? lowland - 2 : lowland - 4;
}

function compute(row) {
  const flats = Number(row.individual_installations || 1);
  const area = row.sh_m2 / flats;
  const levels = Number(row.niv_inst_ch);
  const emitters = row.emitters.split("+").map(emitter);
  const isFloorAlone = emitters.every((each) => each === "floor") && row.dry_emitters !== "true";
  const lem = 5 * (isFloorAlone ? 0.156 : 0.802) * (levels + Math.sqrt(area / levels));
  const loss = 0.15 * lem + Math.max(...emitters.map((each) => DELTA_PEM[each]));
  const tbase = baseTemperature(row.department, Number(row.altitude_m));
  const drop = row.distribution_temperature.split("+").includes("high") ? 15 : 7.5;
  const flow = (0.001 * (row.gv_w_per_k / flats) * (20 - tbase) * (row.rat || 1)) / (1.163 * drop);
  const k = Math.max(1, area / 400);
  const power = Math.max(30, 6.44 * ((loss * flow) / k) ** 0.676 * k);
  return { lem_m: lem, delta_pemnom_kpa: loss, tbase_c: tbase, qvemnom_m3_per_h: flow, pcircem_w: power };
}

const [header, ...lines] = require("fs").readFileSync(0, "utf8").trim().split(/\r?\n/);
const titles = header.split(",");
console.log(header);
for (const line of lines) {
  const row = Object.fromEntries(line.split(",").map((cell, index) => [titles[index], cell]));
  for (const [key, value] of Object.entries(compute(row))) row[`declared_${key}`] = value.toFixed(2);
  console.log(titles.map((title) => row[title]).join(","));
}
