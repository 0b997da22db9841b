// The form of one building: it reads the fields, asks the service, and puts each fault beside its field.

import { addressOf, origins, stateIn, typed } from "./address.js";
import { ask, Refusal, ruleSets } from "./api.js";
import { byId } from "./dom.js";
import * as elements from "./envelope.js";
import { showNote } from "./note.js";
import { readNumber } from "./numbers.js";
import { _, fields } from "./words.js";

const EXAMPLE = { sh_m2: 120, niv_inst_ch: 2, emitters: "radiator", distribution_temperature: "medium", gv_w_per_k: 420, department: "75", altitude_m: 35 };
// Each of these spares the power a place, which the consumption still needs.
const REPLACE_THE_PLACE = ["tbase_c", "pnc_kw", "qvemnom_m3_per_h"];
const form = byId("building-form");
let latest = 0;
// The inputs that the note was computed from, and those that were opened from a result, with what to show of it.
let noted = null;
let origin = null;

// The cells of a list are kept even when empty, so that its rows stay in step.
const currentState = () => new URLSearchParams([...new FormData(form)].filter(([name, value]) => value.trim() || name.includes(".")));

// The reference changes no figure, and a GV that comes from the elements is no input.
function inputs() {
  const state = currentState();
  state.delete("reference");
  if (elements.isUsed()) state.delete("gv_w_per_k");
  return String(state);
}

function fill(state) {
  elements.makeRows(state);
  const waiting = new Map([...state.keys()].map((name) => [name, state.getAll(name)]));
  for (const control of form.querySelectorAll("[name]")) {
    const values = waiting.get(control.name) ?? [];
    if (control.type === "checkbox") control.checked = values.includes(control.value);
    else if (control.name === "rule_set") chooseRuleSet(control, values[0] ?? control.value);
    else if (values.length || !control.closest("table")) control.value = values.shift() ?? "";
    if (control.closest("details") && (control.type === "checkbox" ? control.checked : control.value)) byId("special-cases").open = true;
  }
  elements.showOrHide();
}

// One that this server lacks is still chosen, so that it is refused by name and never replaced by another.
function chooseRuleSet(select, id) {
  if (![...select.options].some(({ value }) => value === id)) select.append(new Option(id, id));
  select.value = id;
}

// Keeps the address and the note in step with the form.
function follow() {
  const address = addressOf(currentState());
  const isStale = noted !== inputs();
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
    const input = form.elements[name];
    if (!(name in fields) || (name === "gv_w_per_k" && elements.isUsed())) continue;
    if (name === "emitters") (building.emitters ??= []).push(value);
    else if (input.type === "checkbox") building[name] = value === "true";
    else building[name] = "number" in input.dataset ? readNumber(`/${name}`, value, faults) : value.trim();
  }
  return building;
}

function showFaults(faults) {
  const inLists = elements.faultsOfTheLists(faults);
  const unplaced = new Set(faults.filter(({ pointer }) => !inLists.has(pointer)));
  // The service asks for a zone, and people give a department.
  const fieldOf = ({ pointer, code }) => (pointer === "/zone" && code === "required" ? "department" : pointer.split("/")[1]);
  for (const field of form.querySelectorAll("[data-field], [data-for-gv]")) {
    const own = faults.filter((fault) => fieldOf(fault) === (field.dataset.field ?? field.dataset.forGv));
    own.forEach((fault) => unplaced.delete(fault));
    const [first] = own;
    field.querySelector(".fault").textContent = !first ? "" : first.code === "required" ? _("Required.") : first.detail;
    for (const input of field.querySelectorAll("input, select")) input.setAttribute("aria-invalid", Boolean(first));
    if (first && field.closest("details")) byId("special-cases").open = true;
  }
  byId("lists-fault").textContent = [...inLists.values()].join(" ");
  byId("building-alert").textContent = [...unplaced].map((fault) => fault.detail).join(" ");
  form.querySelector("[aria-invalid=true]")?.focus();
}

const pathOf = (ruleSet, route) => `v1/rule-sets/${encodeURIComponent(ruleSet)}/${route}?explain=true`;

// Where the regulation gives no heating hours, or there is no place, it still gives the power.
async function answerFor(building, ruleSet) {
  const needsNoPlace = REPLACE_THE_PLACE.some((name) => name in building);
  const isOfTheHours = ({ code, pointer }) => code === "no_nref" || (needsNoPlace && code === "required" && ["/zone", "/altitude_m"].includes(pointer));
  try {
    return { path: pathOf(ruleSet, "consumption"), answer: await ask(pathOf(ruleSet, "consumption"), building) };
  } catch (error) {
    if (!error.errors?.length || !error.errors.every(isOfTheHours)) throw error;
    const answer = await ask(pathOf(ruleSet, "pcircem"), building);
    answer.warnings.unshift(error.errors[0].code === "no_nref" ? error.errors[0] : { detail: _("The yearly consumption needs a department and an altitude.") });
    return { path: pathOf(ruleSet, "pcircem"), answer };
  }
}

async function heatLossOf(building, ruleSet, faults) {
  const envelope = elements.readEnvelope(building.sh_m2, faults);
  return { envelope, answer: await ask(pathOf(ruleSet, "heat-loss"), envelope) };
}

async function calculate() {
  const [turn, asked, ruleSet, faults] = [++latest, inputs(), byId("rule-set").value, []];
  const building = readForm(faults);
  try {
    const heatLoss = elements.isUsed() && (await heatLossOf(building, ruleSet, faults));
    if (heatLoss) building.gv_w_per_k = heatLoss.answer.gv_w_per_k;
    if (heatLoss && turn === latest) byId("gv_w_per_k").value = typed(Number(building.gv_w_per_k.toPrecision(6)));
    const { path, answer } = await answerFor(building, ruleSet);
    const { rule_sets: all } = await ruleSets();
    const others = await Promise.all(all.map(({ id }) => answerFor(building, id).catch((error) => ({ error }))));
    if (turn !== latest) return;
    showFaults([]);
    byId("invitation").hidden = true;
    noted = asked;
    const compared = all.map((rules, index) => ({ rules, ...others[index] }));
    showNote({ building, path, answer, compared, heatLoss, origin: origin?.inputs === asked && origin.content });
  } catch (error) {
    if (turn !== latest) return;
    byId("note").hidden = true;
    byId("invitation").hidden = false;
    const refused = error instanceof Refusal && error.errors.length;
    showFaults(refused ? [...faults, ...error.errors] : [{ pointer: "", detail: error.message }]);
  }
  follow();
}

// For a bookmark, a link that was sent, or a result that is opened.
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
