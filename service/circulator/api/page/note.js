// Shows the note de calcul. Every figure in it is one that the service gave.

import { urlOf } from "./api.js";
import { checkOfTheFile } from "./check_table.js";
import { byId, html, numberCell, row, rowHeading, small, svg, tile, wideCell } from "./dom.js";
import { elementsTable } from "./envelope.js";
import { withWarningsOf } from "./source.js";
import { _, asTyped, day, fields, fixed, language, month, named, shown, SYMBOLS } from "./words.js";

const FIGURES = [
  { key: "lem_m", symbol: "Lem", unit: "m", digits: 2 },
  { key: "delta_pemnom_kpa", symbol: "ΔPemnom", unit: "kPa", digits: 2 },
  { key: "qvemnom_m3_per_h", symbol: "qvemnom", unit: "m³/h", digits: 3 },
  { key: "pcircem_w", symbol: "Pcircem", unit: "W", digits: 1, kind: "main" },
  { key: "caux_dist_ch_kwh", symbol: "Caux_dist_ch", unit: _("kWh a year"), digits: 1, kind: "main" },
];
// The branch of these steps is the row of a table, which their inputs already show.
const READ_FROM_A_TABLE = ["Fcot", "ΔPem", "δθdim", "zone", "Tbase", "Nref", "Hvent", "Hperm"];
// The elements of GV have a table of their own, in place of a step each.
const OF_AN_ELEMENT = ["DP_i", "PT_i"];
const SUMS_OF_THE_ELEMENTS = ["DP", "PT"];
// These are the measures of the chart, in its own pixels.
const CHART = { height: 150, baseline: 130, tallestBar: 108, monthWidth: 36, barWidth: 26 };

const capital = (words) => words[0].toUpperCase() + words.slice(1);

// Gives the meaning of a symbol the first time that it is met. `known` holds those that have been.
function meaningOnce(symbol, known) {
  if (known.has(symbol)) return undefined;
  known.add(symbol);
  return SYMBOLS.get(symbol);
}

function stepRow({ symbol, formula, inputs, value, unit, section, branch }, known) {
  const ownMeaning = meaningOnce(symbol, known);
  const details = [];
  for (const [name, input] of Object.entries(inputs)) {
    if (name === "monthly_h") continue;
    const meaning = meaningOnce(name, known);
    const subject = meaning ? `${named(name)} (${meaning})` : named(name);
    details.push(`${subject} = ${shown(input)}`);
  }
  if (branch && !READ_FROM_A_TABLE.includes(symbol)) details.push(branch);
  const shownFormula = SUMS_OF_THE_ELEMENTS.includes(symbol) ? `Σ ${_("of the elements above")}` : formula;
  const shownUnit = unit === "1" ? "" : unit;
  return row(
    rowHeading(named(symbol), ownMeaning && small(ownMeaning)),
    wideCell(shownFormula, " ", small(details.join(_("; ")))),
    numberCell(`${shown(value)}\u00a0${shownUnit}`.trim()),
    html("td", { class: "section" }, section),
  );
}

function monthBar(kwh, index, mostKwh) {
  const x = (index + 0.5) * CHART.monthWidth;
  const height = (CHART.tallestBar * kwh) / mostKwh;
  const top = CHART.baseline - height;
  const digits = mostKwh < 100 && kwh > 0 ? 1 : 0;
  return [
    svg("rect", { x: x - CHART.barWidth / 2, y: top, width: CHART.barWidth, height }),
    svg("text", { x, y: top - 5 }, fixed(kwh, digits)),
    svg("text", { x, y: CHART.baseline + 15 }, month(index, "short")),
  ];
}

function chart(months) {
  const width = months.length * CHART.monthWidth;
  const mostKwh = Math.max(...months) || 1;
  const description = months.map((kwh, index) => `${month(index, "long")} ${fixed(kwh, 1)} kWh`).join(_("; "));
  const axis = svg("line", { x1: 0, x2: width, y1: CHART.baseline, y2: CHART.baseline });
  const bars = months.map((kwh, index) => monthBar(kwh, index, mostKwh));
  return svg("svg", { viewBox: `0 0 ${width} ${CHART.height}`, role: "img", "aria-label": description }, axis, bars);
}

function ruleSetRow({ rules, answer, error }, chosen) {
  const name = rowHeading(rules.id, rules.status !== "final" && small(named(rules.status)));
  const element = html("tr", { "aria-current": rules.id === chosen }, name);
  if (error) {
    element.append(html("td", { colspan: 3 }, error.message));
  } else {
    const figures = [answer.pcircem_w, answer.caux_dist_ch_kwh, answer.primary_energy_kwh];
    element.append(...figures.map((figure) => numberCell(fixed(figure, 1))));
  }
  return element;
}

function curl(path, building) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const headers = `-H 'Content-Type: application/json' -H 'Accept-Language: ${language}'`;
  return `curl ${quoted(urlOf(path))} \\\n  ${headers} \\\n  -d ${quoted(JSON.stringify(building))}`;
}

function showHeading(title, ruleSet, rules) {
  const source = rules ? ` (${rules.legal_text})` : "";
  byId("note-title").textContent = title;
  byId("note-rules").textContent = `${_("3CL-DPE 2021, §15.2")} · ${_("rule set {}", ruleSet)}${source}`;
  byId("note-date").textContent = day(new Date());
}

// Says whose the power and the energies are, where they are not of one and the same thing.
function whoseFigures({ dwelling_sh_m2: flatArea, individual_installations: flats }) {
  const sentences = [];
  if (flats > 1) sentences.push(_("The power is that of one flat's own circulator."));
  else if (flatArea) sentences.push(_("The power is that of the whole building's circulator."));
  if (flatArea) sentences.push(_("The energies are only the flat's share of the building's."));
  else if (flats > 1) sentences.push(_("The energies are those of all {} flats.", fixed(flats, 0)));
  return sentences.join(" ");
}

function showFigures(answer, building) {
  byId("whose").textContent = whoseFigures(building);
  const tiles = FIGURES.map(({ key, symbol, unit, digits, kind }) => {
    const label = `${capital(SYMBOLS.get(symbol))}, ${symbol}`;
    return tile(label, fixed(answer[key], digits), kind, unit);
  });
  byId("figures").replaceChildren(...tiles);
}

function showWarnings(warnings) {
  const details = warnings.length ? new Set(warnings.map(({ detail }) => detail)) : [_("None.")];
  const items = [...details].map((detail) => html("li", {}, detail));
  byId("warnings").classList.toggle("none", !warnings.length);
  byId("warnings")
    .querySelector("ul")
    .replaceChildren(...items);
}

// A DPE gives a flat a share, which need not be that of its area. The form holds it as an area all the same.
function showInputs(building, rules, heatLoss, isOfADpe) {
  const tiles = Object.entries(building).map(([name, value]) => {
    if (name === "dwelling_sh_m2" && isOfADpe) {
      return tile(_("Share of the flat"), `${fixed((100 * value) / building.sh_m2, 2)}\u00a0%`);
    }
    const label = name === "sh_m2" && rules ? `${capital(rules.sh_definition)}, Sh` : fields[name].name;
    const text = shown(value, asTyped);
    return tile(label, `${text} ${fields[name].unit}`.trim());
  });
  byId("inputs").replaceChildren(...tiles);
  byId("elements").hidden = !heatLoss;
  byId("elements").lastChild.replaceChildren(heatLoss ? elementsTable(heatLoss) : "");
}

function showSteps(building, steps) {
  // The figures and the inputs above have already said what their symbols mean.
  const known = new Set(FIGURES.map(({ symbol }) => symbol));
  for (const name of Object.keys(building)) known.add(fields[name].symbol);
  const listed = steps.filter(({ symbol }) => !OF_AN_ELEMENT.includes(symbol));
  byId("steps").tBodies[0].replaceChildren(...listed.map((step) => stepRow(step, known)));
}

// Shows the name of the note's source and its reader's own reference, which the foot of each printed page has too.
export function showReference(...names) {
  const reference = names.filter(Boolean).join(" · ");
  byId("note-reference").textContent = reference;
  document.documentElement.style.setProperty(
    "--reference",
    `"${CSS.escape(reference || byId("note-title").textContent)}"`,
  );
}

function reveal(isOfACheck) {
  const note = byId("note");
  note.classList.toggle("of-a-check", isOfACheck);
  note.hidden = false;
  byId("note-title").focus({ preventScroll: true });
  // On a phone the note stands under the form, and beside a long form its top may be far above.
  const { top } = note.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 3) note.scrollIntoView();
}

// `compared` has the answer under each rule set. `heatLoss` is there if GV came from the walls, and `source` if the
// note was opened from a row or a DPE.
export function showNote({ building, path, answer, compared, heatLoss, source }) {
  const rules = compared.find((other) => other.rules.id === answer.rule_set)?.rules;
  const answers = heatLoss ? [heatLoss.answer, answer] : [answer];
  const warnings = answers.flatMap((part) => part.warnings);
  const steps = answers.flatMap((part) => part.steps);
  showHeading(_("Note de calcul: heating circulator"), answer.rule_set, rules);
  showFigures(answer, building);
  showWarnings(source ? withWarningsOf(source, warnings) : warnings);
  showInputs(building, rules, heatLoss, Boolean(source?.check));
  byId("origin").replaceChildren(...(source?.check ? checkOfTheFile(source.check) : []));
  showSteps(building, steps);
  byId("months").hidden = !answer.monthly_kwh;
  byId("chart").replaceChildren(answer.monthly_kwh ? chart(answer.monthly_kwh) : "");
  byId("rule-sets").tBodies[0].replaceChildren(...compared.map((other) => ruleSetRow(other, answer.rule_set)));
  byId("curl").textContent = curl(path, building);
  reveal(false);
}

// Shows the check of a DPE that has no circulator, so that it can be printed too.
export function showCheck(source, ruleSet) {
  showHeading(_("Note de calcul: check of a DPE"), ruleSet);
  byId("whose").textContent = _("The method counts no heating circulator in this file.");
  showWarnings(source.warnings);
  byId("origin").replaceChildren(...checkOfTheFile(source.check));
  reveal(true);
}
