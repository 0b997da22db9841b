// The note de calcul: every figure in it is one that the service gave.

import { urlOf } from "./api.js";
import { byId, html, numberCell, svg, tile } from "./dom.js";
import { elementsTable } from "./envelope.js";
import { _, day, exact, fields, fixed, language, month, named, precise, shown, SYMBOLS } from "./words.js";

const FIGURES = [
  ["lem_m", "Lem", "m", 2],
  ["delta_pemnom_kpa", "ΔPemnom", "kPa", 2],
  ["qvemnom_m3_per_h", "qvemnom", "m³/h", 3],
  ["pcircem_w", "Pcircem", "W", 1, "main"],
  ["caux_dist_ch_kwh", "Caux_dist_ch", _("kWh a year"), 1, "main"],
];
// The branch of these steps is the row of a table, which their inputs already show.
const READ_FROM_A_TABLE = ["Fcot", "ΔPem", "δθdim", "zone", "Tbase", "Nref", "Hvent", "Hperm"];
// The elements of GV have a table of their own, in place of a step each.
const OF_AN_ELEMENT = ["DP_i", "PT_i"];
const SUMS_OF_THE_ELEMENTS = ["DP", "PT"];
const capital = (words) => words[0].toUpperCase() + words.slice(1);

// `known` holds the symbols that the note has put in words so far.
function stepRow({ symbol, formula, inputs, value, unit, section, branch }, known) {
  const wordsOnce = (name) => !known.has(name) && known.add(name) && SYMBOLS.get(name);
  const own = wordsOnce(symbol);
  const details = Object.entries(inputs).filter(([name]) => name !== "monthly_h").map(([name, input]) => {
    const words = wordsOnce(name);
    return `${named(name)}${words ? ` (${words})` : ""} = ${shown(input)}`;
  });
  if (branch && !READ_FROM_A_TABLE.includes(symbol)) details.push(branch);
  const shownFormula = SUMS_OF_THE_ELEMENTS.includes(symbol) ? `Σ ${_("of the elements above")}` : formula;
  return html("tr", {},
    html("th", { scope: "row" }, named(symbol), own && html("small", {}, own)),
    html("td", { class: "wide" }, shownFormula, " ", html("small", {}, details.join(_("; ")))),
    numberCell(`${shown(value)}\u00a0${unit === "1" ? "" : unit}`.trim()),
    html("td", { class: "section" }, section));
}

function chart(months) {
  const [step, base, tallest] = [36, 130, 108];
  const most = Math.max(...months) || 1;
  const description = months.map((kwh, index) => `${month(index, "long")} ${fixed(kwh, 1)} kWh`).join(_("; "));
  return svg("svg", { viewBox: `0 0 ${12 * step} 150`, role: "img", "aria-label": description },
    svg("line", { x1: 0, x2: 12 * step, y1: base, y2: base }),
    months.map((kwh, index) => {
      const [x, height] = [(index + 0.5) * step, (tallest * kwh) / most];
      return [
        svg("rect", { x: x - 13, y: base - height, width: 26, height }),
        svg("text", { x, y: base - height - 5 }, fixed(kwh, most < 100 && kwh ? 1 : 0)),
        svg("text", { x, y: base + 15 }, month(index, "short")),
      ];
    }));
}

function ruleSetRow({ rules, answer, error }, chosen) {
  const name = html("th", { scope: "row" }, rules.id, rules.status !== "final" && html("small", {}, named(rules.status)));
  const cells = error
    ? html("td", { colspan: 3 }, error.message)
    : [answer.pcircem_w, answer.caux_dist_ch_kwh, answer.primary_energy_kwh].map((value) => numberCell(fixed(value, 1)));
  return html("tr", { "aria-current": rules.id === chosen }, name, cells);
}

function curl(path, building) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const headers = `-H 'Content-Type: application/json' -H 'Accept-Language: ${language}'`;
  return `curl ${quoted(urlOf(path))} \\\n  ${headers} \\\n  -d ${quoted(JSON.stringify(building))}`;
}

export function showNote({ building, path, answer, compared, heatLoss, origin }) {
  const rules = compared.find((each) => each.rules.id === answer.rule_set)?.rules;
  const parts = [_("3CL-DPE 2021, §15.2"), _("rule set {}", answer.rule_set) + (rules ? ` (${rules.legal_text})` : "")];
  byId("note-rules").textContent = parts.join(" · ");
  byId("note-date").textContent = day(new Date());
  byId("figures").replaceChildren(...FIGURES.map(([key, symbol, unit, digits, kind]) => tile(`${capital(SYMBOLS.get(symbol))}, ${symbol}`, fixed(answer[key], digits), kind, unit)));
  const details = new Set([...(heatLoss ? heatLoss.answer.warnings : []), ...answer.warnings].map(({ detail }) => detail));
  const warnings = [...details].map((detail) => html("li", {}, detail));
  byId("warnings").classList.toggle("none", !warnings.length);
  byId("warnings").querySelector("ul").replaceChildren(...(warnings.length ? warnings : [html("li", {}, _("None."))]));
  byId("inputs").replaceChildren(...Object.entries(building).map(([name, value]) => {
    const label = name === "sh_m2" && rules ? `${capital(rules.sh_definition)}, Sh` : fields[name].name;
    return tile(label, `${shown(value, heatLoss && name === "gv_w_per_k" ? precise : exact)} ${fields[name].unit}`.trim());
  }));
  byId("elements").hidden = !heatLoss;
  byId("elements").lastChild.replaceChildren(heatLoss ? elementsTable(heatLoss, precise) : "");
  byId("origin").replaceChildren(...(origin ? origin() : []));
  const known = new Set([...FIGURES.map(([, symbol]) => symbol), ...Object.keys(building).map((name) => fields[name].symbol)]);
  const steps = [...(heatLoss ? heatLoss.answer.steps.filter(({ symbol }) => !OF_AN_ELEMENT.includes(symbol)) : []), ...answer.steps];
  byId("steps").tBodies[0].replaceChildren(...steps.map((step) => stepRow(step, known)));
  byId("months").hidden = !answer.monthly_kwh;
  byId("chart").replaceChildren(...(answer.monthly_kwh ? [chart(answer.monthly_kwh)] : []));
  byId("rule-sets").tBodies[0].replaceChildren(...compared.map((each) => ruleSetRow(each, answer.rule_set)));
  byId("curl").textContent = curl(path, building);
  byId("note").hidden = false;
  byId("note-title").focus();
}
