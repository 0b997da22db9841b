// The form of one building: it reads the fields, asks the service, and puts each fault beside its field.

import { addressOf, origins, stateIn, typed } from "./address.js";
import { ask, Refusal, ruleSets } from "./api.js";
import { byId } from "./dom.js";
import * as elements from "./envelope.js";
import { showNote } from "./note.js";
import { readNumber } from "./numbers.js";
import { _, fields } from "./words.js";

const EXAMPLE = {
  sh_m2: 120,
  niv_inst_ch: 2,
  emitters: "radiator",
  distribution_temperature: "medium",
  gv_w_per_k: 420,
  department: "75",
  altitude_m: 35,
};
// Each of these spares the power a place, which the consumption still needs.
const REPLACE_THE_PLACE = ["tbase_c", "pnc_kw", "qvemnom_m3_per_h"];
const form = byId("building-form");
// Only the answer to the latest calculation is shown.
let latestCalculation = 0;
// These are the inputs that the note was computed from.
let notedInputs = null;
// If the form was opened from a result, this holds its inputs then, and what to show of that result.
let origin = null;

// The cells of a list, whose names have a dot, are kept even when empty, so that its rows stay in step.
function currentState() {
  const entries = [...new FormData(form)];
  return new URLSearchParams(entries.filter(([name, value]) => value.trim() || name.includes(".")));
}

// The reference changes no figure, and a GV that comes from the elements is no input.
function inputs() {
  const state = currentState();
  state.delete("reference");
  if (elements.isUsed()) state.delete("gv_w_per_k");
  return String(state);
}

function fill(state) {
  elements.makeRows(state);
  const unusedValues = new Map([...state.keys()].map((name) => [name, state.getAll(name)]));
  for (const control of form.querySelectorAll("[name]")) {
    fillControl(control, unusedValues.get(control.name) ?? []);
    const isSet = control.type === "checkbox" ? control.checked : control.value;
    if (isSet && control.closest("details")) byId("special-cases").open = true;
  }
  elements.showOrHide();
}

// The rows of a list share their names, so each control takes the first of the values that are left.
function fillControl(control, values) {
  if (control.type === "checkbox") {
    control.checked = values.includes(control.value);
  } else if (control.name === "rule_set") {
    chooseRuleSet(control, values[0] ?? control.value);
  } else if (values.length) {
    control.value = values.shift();
  } else if (!control.closest("table")) {
    control.value = "";
  }
}

// A rule set that this server lacks is still chosen, so that it is refused by name and never replaced by another.
function chooseRuleSet(select, id) {
  if (![...select.options].some(({ value }) => value === id)) select.append(new Option(id, id));
  select.value = id;
}

// Keeps the address and the note in step with the form.
function follow() {
  const address = addressOf(currentState());
  const isStale = notedInputs !== inputs();
  if (!byId("building-job").hidden) history.replaceState(null, "", address);
  byId("to-building").href = address;
  byId("note").classList.toggle("stale", isStale);
  byId("stale").hidden = !isStale;
  byId("print").disabled = isStale;
  if (!isStale) byId("note-reference").textContent = byId("reference").value;
}

function readForm(faults) {
  const building = {};
  for (const [name, value] of currentState()) {
    const comesFromTheElements = name === "gv_w_per_k" && elements.isUsed();
    if (!(name in fields) || comesFromTheElements) continue;
    const input = form.elements[name];
    if (name === "emitters") {
      building.emitters = [...(building.emitters ?? []), value];
    } else if (input.type === "checkbox") {
      building[name] = value === "true";
    } else if ("number" in input.dataset) {
      building[name] = readNumber(`/${name}`, value, faults);
    } else {
      building[name] = value.trim();
    }
  }
  return building;
}

// The service asks for a zone, and people give a department.
function fieldOf({ pointer, code }) {
  return pointer === "/zone" && code === "required" ? "department" : pointer.split("/")[1];
}

function showFault(field, fault) {
  field.querySelector(".fault").textContent = fault ? elements.sentenceOf(fault) : "";
  for (const input of field.querySelectorAll("input, select")) input.setAttribute("aria-invalid", Boolean(fault));
  if (fault && field.closest("details")) byId("special-cases").open = true;
}

function showFaults(faults) {
  const inLists = elements.faultsOfTheLists(faults);
  const unplaced = new Set(faults.filter(({ pointer }) => !inLists.has(pointer)));
  for (const field of form.querySelectorAll("[data-field], [data-for-gv]")) {
    const name = field.dataset.field ?? field.dataset.forGv;
    const ownFaults = faults.filter((fault) => fieldOf(fault) === name);
    for (const fault of ownFaults) unplaced.delete(fault);
    showFault(field, ownFaults[0]);
  }
  byId("lists-fault").textContent = [...inLists.values()].join(" ");
  byId("building-alert").textContent = [...unplaced].map((fault) => fault.detail).join(" ");
  form.querySelector("[aria-invalid=true]")?.focus();
}

async function askRoute(ruleSet, route, document) {
  const path = `v1/rule-sets/${encodeURIComponent(ruleSet)}/${route}?explain=true`;
  return { path, answer: await ask(path, document) };
}

function stopsOnlyTheConsumption({ code, pointer }, building) {
  const lacksThePlace = code === "required" && ["/zone", "/altitude_m"].includes(pointer);
  const powerNeedsNoPlace = REPLACE_THE_PLACE.some((name) => name in building);
  return code === "no_nref" || (lacksThePlace && powerNeedsNoPlace);
}

// Where the regulation gives no heating hours, or there is no place, it still gives the power.
async function answerFor(building, ruleSet) {
  try {
    return await askRoute(ruleSet, "consumption", building);
  } catch (error) {
    const faults = error.errors ?? [];
    const hasAPower = faults.length > 0 && faults.every((fault) => stopsOnlyTheConsumption(fault, building));
    if (!hasAPower) throw error;
    const result = await askRoute(ruleSet, "pcircem", building);
    const withoutPlace = { detail: _("The yearly consumption needs a department and an altitude.") };
    result.answer.warnings.unshift(faults[0].code === "no_nref" ? faults[0] : withoutPlace);
    return result;
  }
}

async function heatLossOf(building, ruleSet, faults) {
  const envelope = elements.readEnvelope(building.sh_m2, faults);
  const { answer } = await askRoute(ruleSet, "heat-loss", envelope);
  return { envelope, answer };
}

async function underEachRuleSet(building) {
  const { rule_sets: all } = await ruleSets();
  const results = all.map(async (rules) => {
    const result = await answerFor(building, rules.id).catch((error) => ({ error }));
    return { rules, ...result };
  });
  return Promise.all(results);
}

async function calculate() {
  latestCalculation += 1;
  const calculation = latestCalculation;
  const isLatest = () => calculation === latestCalculation;
  const askedInputs = inputs();
  const ruleSet = byId("rule-set").value;
  const faults = [];
  const building = readForm(faults);
  try {
    let heatLoss = null;
    if (elements.isUsed()) {
      heatLoss = await heatLossOf(building, ruleSet, faults);
      building.gv_w_per_k = heatLoss.answer.gv_w_per_k;
      if (isLatest()) byId("gv_w_per_k").value = typed(Number(building.gv_w_per_k.toPrecision(6)));
    }
    const { path, answer } = await answerFor(building, ruleSet);
    const compared = await underEachRuleSet(building);
    if (!isLatest()) return;
    showFaults([]);
    byId("invitation").hidden = true;
    notedInputs = askedInputs;
    const isAsOpened = origin?.inputs === askedInputs;
    showNote({ building, path, answer, compared, heatLoss, origin: isAsOpened ? origin.content : null });
  } catch (error) {
    if (!isLatest()) return;
    byId("note").hidden = true;
    byId("invitation").hidden = false;
    const hasFaults = error instanceof Refusal && error.errors.length > 0;
    showFaults(hasFaults ? [...faults, ...error.errors] : [{ pointer: "", detail: error.message }]);
  }
  follow();
}

// Fills the form from a bookmark, a link that was sent, or a result that is opened.
export function openAddress(hash) {
  const state = stateIn(hash);
  if (!state.size || hash === addressOf(currentState())) return;
  fill(state);
  origin = origins.has(hash) ? { inputs: inputs(), content: origins.get(hash) } : null;
  byId("note").hidden = true;
  calculate();
}

export function setUpBuilding() {
  elements.setUpEnvelope();
  fill(new URLSearchParams());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    calculate();
  });
  form.addEventListener("input", follow);
  // A browser may also fill a form without an event.
  addEventListener("beforeprint", follow);
  byId("example").addEventListener("click", () => {
    fill(new URLSearchParams(EXAMPLE));
    calculate();
  });
  byId("print").addEventListener("click", () => print());
}
