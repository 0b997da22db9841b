// The part of the form for someone who does not know GV: walls, windows, bridges and ventilation, for heat-loss.

import { button, byId, html } from "./dom.js";
import { readNumber } from "./numbers.js";
import { _, named } from "./words.js";

const KINDS = ["wall", "window", "door", "high_floor", "low_floor"];
// By list: each field of an element, with its title.
const LISTS = {
  surfaces: { kind: _("Element"), area_m2: _("Area (m²)"), u_w_per_m2_k: "U (W/m²·K)", b: "b" },
  bridges: { length_m: _("Length (m)"), k_w_per_m_k: "k (W/m·K)", share: _("Share") },
};
const [BEFORE_2001, UP_TO_2012, AFTER_2012] = [_("before 2001"), _("2001 to 2012"), _("after 2012")];
const THREE_PERIODS = [BEFORE_2001, UP_TO_2012, AFTER_2012];
const TWO_PERIODS = [_("up to 2012"), AFTER_2012];
// In the order of ADEME's ids, from 1.
const VENTILATIONS = [
  [_("Opening the windows")],
  [_("High and low air inlets")],
  [_("Self-regulating extract"), [_("before 1982"), _("1982 to 2000"), UP_TO_2012, AFTER_2012]],
  [_("Humidity-controlled extract, type A"), THREE_PERIODS],
  [_("Gas extract"), THREE_PERIODS],
  [_("Humidity-controlled extract, type B"), THREE_PERIODS],
  [_("Low-pressure extract"), [_("self-regulating"), _("humidity-controlled A"), _("humidity-controlled B")]],
  [_("Balanced, individual, with an exchanger"), TWO_PERIODS],
  [_("Balanced, collective, with an exchanger"), TWO_PERIODS],
  [_("Balanced, without an exchanger"), TWO_PERIODS],
  [_("Natural, by ducts")],
  [_("Hybrid"), THREE_PERIODS],
  [_("Hybrid, with humidity-controlled inlets"), THREE_PERIODS],
  [_("Mechanical, on existing ducts"), TWO_PERIODS],
  [_("Natural, with humidity-controlled inlets")],
  [_("Earth tube, without an exchanger"), TWO_PERIODS],
  [_("Earth tube, with an exchanger"), TWO_PERIODS],
].flatMap(([family, kinds = [""]]) => kinds.map((kind) => (kind ? `${family}, ${kind}` : family)));

export const isUsed = () => byId("from-elements").checked;
const rowsOf = (list) => [...byId(list).tBodies[0].rows];
const changed = () => byId("envelope").dispatchEvent(new Event("input", { bubbles: true }));

function addRow(list, kind = KINDS[0]) {
  const control = ([name, title]) => name === "kind"
    ? html("select", { name: `${list}.${name}`, "aria-label": title }, KINDS.map((each) => html("option", { value: each }, named(each))))
    : html("input", { name: `${list}.${name}`, "aria-label": title, inputmode: "decimal", autocomplete: "off", placeholder: name === "b" || name === "share" ? 1 : "" });
  const remove = button("×", (pressed) => {
    pressed.closest("tr").remove();
    changed();
  }, { class: "link", "aria-label": _("Remove this row") });
  const row = html("tr", {}, Object.entries(LISTS[list]).map((each) => html("td", {}, control(each))), html("td", {}, remove));
  if (list === "surfaces") row.querySelector("select").value = kind;
  return byId(list).tBodies[0].appendChild(row);
}

// Gives each list as many rows as a state has, or else the usual empty ones.
export function makeRows(state) {
  for (const [list, columns] of Object.entries(LISTS)) {
    byId(list).tBodies[0].replaceChildren();
    const usual = list === "surfaces" ? KINDS : [""];
    const kinds = state.has("from_elements") ? state.getAll(`${list}.${Object.keys(columns)[0]}`).slice(0, 500) : usual;
    kinds.forEach((kind) => addRow(list, kind));
  }
}

export function showOrHide() {
  byId("envelope").hidden = byId("envelope").disabled = !isUsed();
  byId("gv_w_per_k").readOnly = isUsed();
}

// What heat-loss takes. Each control is marked with the pointer that a fault of it would have.
export function readEnvelope(area, faults) {
  const number = (input, pointer) => readNumber((input.dataset.pointer = pointer), input.value, faults);
  const envelope = { sh_m2: area, several_facades: byId("several_facades").checked };
  for (const name of ["ceiling_height_m", "q4pa_m3_per_h_m2", "ventilation_type"]) envelope[name] = number(byId(name), `/${name}`);
  for (const list of Object.keys(LISTS)) {
    const controls = rowsOf(list).map((row) => [...row.querySelectorAll("[name]")]);
    controls.flat().forEach((each) => delete each.dataset.pointer);
    const filled = controls.filter((row) => row.some((each) => each.tagName === "INPUT" && each.value.trim()));
    envelope[list] = filled.map((row, index) => Object.fromEntries(row.map((control) => {
      const name = control.name.split(".")[1];
      return [name, name === "kind" ? control.value : number(control, `/${list}/${index}/${name}`)];
    })));
  }
  return envelope;
}

// Marks the faulty cells of the two lists, and gives those faults as sentences.
export function faultsOfTheLists(faults) {
  const sentences = new Map();
  for (const list of Object.keys(LISTS)) {
    rowsOf(list).forEach((row, index) => row.querySelectorAll("input").forEach((input) => {
      const fault = faults.find(({ pointer }) => pointer === input.dataset.pointer);
      input.setAttribute("aria-invalid", Boolean(fault));
      const said = fault && (fault.code === "required" ? _("Required.") : fault.detail);
      if (fault) sentences.set(fault.pointer, _("Row {}, {}: {}", index + 1, input.ariaLabel, said));
    }));
  }
  if (faults.some(({ pointer }) => pointer === "/surfaces")) sentences.set("/surfaces", _("Give at least one wall or window."));
  return sentences;
}

// For the note: a list of the request, with the loss that the answer gives each element.
export function elementsTable({ envelope, answer }, figure) {
  const rows = (list, label) => envelope[list].map((element, index) => html("tr", {},
    html("th", { scope: "row" }, label(element)),
    html("td", {}, Object.entries(LISTS[list]).filter(([name]) => name !== "kind").map(([name, title]) => `${title} ${figure(element[name] ?? 1)}`).join(" · ")),
    html("td", { class: "number" }, `${figure(answer[list][index].loss_w_per_k)}\u00a0W/K`)));
  const air = [VENTILATIONS[envelope.ventilation_type - 1], envelope.several_facades ? _("several exposed façades") : _("one exposed façade")];
  return html("table", {}, html("tbody", {},
    rows("surfaces", ({ kind }) => named(kind)), rows("bridges", () => _("Thermal bridge")),
    html("tr", {}, html("th", { scope: "row" }, _("Ventilation")), html("td", { colspan: 2 }, air.join(" · ")))));
}

export function setUpEnvelope() {
  byId("ventilation_type").append(...VENTILATIONS.map((label, index) => html("option", { value: index + 1 }, label)));
  for (const [list, columns] of Object.entries(LISTS)) {
    byId(list).tHead.append(html("tr", {}, Object.values(columns).map((title) => html("th", {}, title)), html("td")));
    byId(`add-to-${list}`).addEventListener("click", () => {
      addRow(list).querySelector("[name]").focus();
      changed();
    });
  }
  byId("from-elements").addEventListener("input", showOrHide);
}
