// The part of the form for someone who does not know GV: walls, windows, bridges and ventilation, for heat-loss.

import { button, byId, cell, html, numberCell, option, paragraph, row, rowHeading } from "./dom.js";
import { readNumber } from "./numbers.js";
import { offerUndo } from "./undo.js";
import { _, asTyped, fixed, named } from "./words.js";

const KINDS = ["wall", "window", "door", "high_floor", "low_floor"];
const MOST_ROWS = 500;
// The service gives these values to the fields of an element that are left empty.
const DEFAULTS = JSON.parse(byId("envelope").dataset.defaults);
// For each list, this gives the fields of an element with their titles.
const LISTS = {
  surfaces: { kind: _("Element"), area_m2: _("Area (m²)"), u_w_per_m2_k: "U (W/m²·K)", b: "b" },
  bridges: { length_m: _("Length (m)"), k_w_per_m_k: "k (W/m·K)", share: _("Share") },
};
const BEFORE_2001 = _("before 2001");
const UP_TO_2012 = _("2001 to 2012");
const AFTER_2012 = _("after 2012");
const THREE_PERIODS = [BEFORE_2001, UP_TO_2012, AFTER_2012];
const TWO_PERIODS = [_("up to 2012"), AFTER_2012];
// Each family is listed with its kinds, in the order of ADEME's ids, from 1.
const VENTILATION_FAMILIES = [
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
];
const VENTILATIONS = VENTILATION_FAMILIES.flatMap(([family, kinds]) => {
  return kinds ? kinds.map((kind) => `${family}, ${kind}`) : [family];
});

export const isUsed = () => byId("from-elements").checked;
export const sentenceOf = (fault) => (fault.code === "required" ? _("Required.") : fault.detail);
const rowsOf = (list) => [...byId(list).querySelectorAll("tbody tr:not(.fault-row)")];
const hasText = (parent) => [...parent.querySelectorAll("input[inputmode]")].some((input) => input.value.trim());
export const isFilledIn = () => hasText(byId("envelope")) || Boolean(byId("ventilation_type").value);
const announceChange = () => byId("envelope").dispatchEvent(new Event("input", { bubbles: true }));

function controlFor(list, name, title) {
  const attributes = { name: `${list}.${name}`, "aria-label": title };
  if (name === "kind") {
    const kinds = KINDS.map((kind) => option(kind, named(kind)));
    return html("select", attributes, kinds);
  }
  const placeholder = DEFAULTS[name] ?? "";
  return html("input", { ...attributes, inputmode: "decimal", autocomplete: "off", placeholder });
}

// The focus goes to the row that takes its place, or else to the button that adds one.
function removeRow(pressed, event) {
  // The second click of a double click would fall on the next row.
  if (event.detail > 1) return;
  const removed = pressed.closest("tr");
  const list = removed.closest("table").id;
  const rows = rowsOf(list);
  const neighbour = rows[rows.indexOf(removed) + 1] ?? rows[rows.indexOf(removed) - 1];
  const remove = () => {
    if (removed.nextElementSibling?.matches(".fault-row")) removed.nextElementSibling.remove();
    removed.remove();
    announceChange();
  };
  if (hasText(removed)) offerUndo(_("The row is removed."), remove);
  else remove();
  (neighbour?.querySelector("button") ?? byId(`add-to-${list}`)).focus();
}

function addRow(list, kind = KINDS[0]) {
  const controls = Object.entries(LISTS[list]).map(([name, title]) => controlFor(list, name, title));
  const remove = button("×", removeRow, { class: "link", "aria-label": _("Remove this row") });
  const added = row([...controls, remove].map((control) => cell(control)));
  if (list === "surfaces") added.querySelector("select").value = kind;
  byId(list).tBodies[0].append(added);
  return added;
}

// Gives each list as many rows as a state has, or else the usual empty ones.
export function makeRows(state) {
  for (const [list, columns] of Object.entries(LISTS)) {
    byId(list).tBodies[0].replaceChildren();
    const [firstColumn] = Object.keys(columns);
    const usual = list === "surfaces" ? KINDS : [""];
    const hasAnEnvelope = state.has("from_elements") || state.has("surfaces.kind");
    const firstCells = hasAnEnvelope ? state.getAll(`${list}.${firstColumn}`) : usual;
    for (const firstCell of firstCells.slice(0, MOST_ROWS)) addRow(list, firstCell);
  }
}

export function showOrHide() {
  byId("envelope").hidden = !isUsed();
  byId("gv_w_per_k").readOnly = isUsed();
}

// Sets the typed GV aside while the elements give one, and brings it back afterwards.
function switchTheSourceOfGv() {
  const shown = byId("gv_w_per_k");
  const setAside = byId("typed-gv");
  if (isUsed()) {
    setAside.value = shown.value;
    shown.value = "";
  } else {
    shown.value = setAside.value || shown.value;
    setAside.value = "";
  }
  showOrHide();
}

// Names an element as its warnings will: by its kind, its table and its row.
function nameOf(list, listRow, rowNumber) {
  if (list === "bridges") return _("Thermal bridges, row {}", rowNumber);
  return _("Walls, windows and floors, row {} ({})", rowNumber, named(listRow.querySelector("select").value));
}

// Reads a number, and marks its control with the pointer that a fault of it would have.
function readMarked(control, pointer, faults) {
  control.dataset.pointer = pointer;
  return readNumber(pointer, control.value, faults);
}

// Reads the elements of a list. A row in which nothing is typed does not count.
function readList(list, faults) {
  const found = [];
  for (const [index, listRow] of rowsOf(list).entries()) {
    for (const input of listRow.querySelectorAll("input")) delete input.dataset.pointer;
    if (!hasText(listRow)) continue;
    const element = { name: nameOf(list, listRow, index + 1) };
    for (const control of listRow.querySelectorAll("[name]")) {
      const [, name] = control.name.split(".");
      const pointer = `/${list}/${found.length}/${name}`;
      element[name] = name === "kind" ? control.value : readMarked(control, pointer, faults);
    }
    found.push(element);
  }
  return found;
}

// Gives the document that heat-loss takes.
export function readEnvelope(area, faults) {
  const envelope = { sh_m2: area, several_facades: byId("several_facades").checked };
  for (const name of ["ceiling_height_m", "q4pa_m3_per_h_m2", "ventilation_type"]) {
    envelope[name] = readMarked(byId(name), `/${name}`, faults);
  }
  for (const list of Object.keys(LISTS)) envelope[list] = readList(list, faults);
  return envelope;
}

// Puts the faults of a row right under it, and gives those faults.
function showFaultsOfARow(listRow, faults) {
  const shown = [];
  const sentences = [];
  for (const input of listRow.querySelectorAll("input")) {
    const ownFaults = faults.filter(({ pointer }) => pointer === input.dataset.pointer);
    input.setAttribute("aria-invalid", ownFaults.length > 0);
    shown.push(...ownFaults);
    if (ownFaults.length) sentences.push(paragraph("fault", _("{}: {}", input.ariaLabel, sentenceOf(ownFaults[0]))));
  }
  const faultCell = html("td", { colspan: listRow.cells.length, role: "alert" }, sentences);
  if (sentences.length) listRow.after(html("tr", { class: "fault-row" }, faultCell));
  return shown;
}

// Shows the faults of the two lists, and gives the others.
export function showFaultsOfTheLists(faults) {
  for (const former of byId("envelope").querySelectorAll(".fault-row")) former.remove();
  const ofTheWhole = faults.filter(({ pointer }) => pointer === "/surfaces");
  byId("lists-fault").textContent = ofTheWhole.length ? _("Give at least one wall or window.") : "";
  const rows = Object.keys(LISTS).flatMap(rowsOf);
  const shown = [...ofTheWhole, ...rows.flatMap((listRow) => showFaultsOfARow(listRow, faults))];
  return faults.filter((fault) => !shown.includes(fault));
}

function lossRow(label, about, watts) {
  return row(rowHeading(label), cell(about), numberCell(`${fixed(watts, 2)}\u00a0W/K`));
}

function elementRow(list, element, loss) {
  const label = list === "surfaces" ? named(element.kind) : _("Thermal bridge");
  const columns = Object.entries(LISTS[list]).filter(([name]) => name !== "kind");
  const figures = columns.map(([name, title]) => `${title} ${asTyped(element[name] ?? DEFAULTS[name])}`);
  return lossRow(label, figures.join(" · "), loss.loss_w_per_k);
}

// Gives the note's table of the elements, each with the loss that the answer gives it, and their total.
export function elementsTable({ envelope, answer }) {
  const body = html("tbody");
  for (const list of Object.keys(LISTS)) {
    body.append(...envelope[list].map((element, index) => elementRow(list, element, answer[list][index])));
  }
  const ventilation = VENTILATIONS[envelope.ventilation_type - 1];
  const exposure = envelope.several_facades ? _("several exposed façades") : _("one exposed façade");
  body.append(
    lossRow(`${_("Ventilation")}, Hvent`, ventilation, answer.hvent_w_per_k),
    lossRow(`${_("Air leakage")}, Hperm`, exposure, answer.hperm_w_per_k),
  );
  return html("table", {}, body, html("tfoot", {}, lossRow(_("Total, GV"), "", answer.gv_w_per_k)));
}

export function setUpEnvelope() {
  byId("ventilation_type").append(...VENTILATIONS.map((label, index) => option(index + 1, label)));
  for (const [list, columns] of Object.entries(LISTS)) {
    const titles = Object.values(columns).map((title) => html("th", {}, title));
    byId(list).tHead.append(row(titles, cell()));
    byId(`add-to-${list}`).addEventListener("click", () => {
      addRow(list).querySelector("[name]").focus();
      announceChange();
    });
  }
  byId("from-elements").addEventListener("input", switchTheSourceOfGv);
}
