// The form of one building: it reads the fields, asks the service, and puts each fault beside its field.

import { addressOf, inFull, stateIn } from "./address.js";
import { ask, Refusal, ruleSets } from "./api.js";
import { byId } from "./dom.js";
import * as elements from "./envelope.js";
import { showCheck, showNote, showReference } from "./note.js";
import { forTheAddress, fromTheAddress, readNumber } from "./numbers.js";
import { givesTheSame, readSource } from "./source.js";
import { hideUndo, offerUndo, setUpUndo } from "./undo.js";
import { _, fields, named } from "./words.js";

const EXAMPLE = {
  sh_m2: 120,
  niv_inst_ch: 2,
  emitters: "radiator",
  distribution_temperature: "medium",
  gv_w_per_k: 420,
  department: "75",
  altitude_m: 35,
};
// A list of choices shows several values of its field as one more choice, whose value joins them with this.
const AND = "+";
const form = byId("building-form");
// Only the answer to the latest calculation is shown.
let latestCalculation = 0;
// These are the inputs that the note was computed from.
let notedInputs = null;
// If the form was opened from a result, this holds that source, and the form's inputs then.
let opened = null;

const controls = () => [...form.elements].filter(({ name }) => name);
const holdsANumber = (control) => control.matches("[inputmode], [data-number]");
const isOfTheEnvelope = (control) => Boolean(control.closest("#envelope"));

// The cells of a list, whose names have a dot, count even when empty, so that its rows stay in step.
function isGiven(control) {
  if (control.type === "checkbox") return control.checked;
  return Boolean(control.value.trim()) || control.name.includes(".");
}

function stateOf(someControls) {
  const valueOf = (control) => (holdsANumber(control) ? forTheAddress(control.value) : control.value);
  return new URLSearchParams(someControls.filter(isGiven).map((control) => [control.name, valueOf(control)]));
}

// An envelope that was typed is kept even while it is not used.
function currentState() {
  const keepsTheEnvelope = elements.isUsed() || elements.isFilledIn();
  return stateOf(controls().filter((control) => keepsTheEnvelope || !isOfTheEnvelope(control)));
}

// The reference changes no figure. Nor does the GV beside an envelope that is used, or an envelope that is not.
function isAnInput(control) {
  if (["reference", "typed_gv"].includes(control.name)) return false;
  return elements.isUsed() ? control.name !== "gv_w_per_k" : !isOfTheEnvelope(control);
}

const inputs = () => String(stateOf(controls().filter(isAnInput)));

// A source counts only while the form is as it was opened.
function currentSource() {
  return opened?.inputs === inputs() ? opened.source : null;
}

const currentAddress = () => addressOf(currentState(), currentSource());

function fill(state) {
  elements.makeRows(state);
  const unusedValues = new Map([...state.keys()].map((name) => [name, state.getAll(name)]));
  for (const control of controls()) {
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
    choose(control, values[0] ?? control.value);
  } else if (control.options && control.name in fields) {
    choose(control, values.join(AND));
  } else if (values.length) {
    control.value = holdsANumber(control) ? fromTheAddress(values.shift()) : values.shift();
  } else if (!control.closest("table")) {
    control.value = "";
  }
}

// A value that the list lacks is added to it. The service then judges it, and it is never replaced by another.
function choose(select, value) {
  const isListed = [...select.options].some((listed) => listed.value === value);
  if (!isListed) select.append(new Option(value.split(AND).map(named).join(` ${AND} `), value));
  select.value = value;
}

// Keeps the address and the note in step with the form.
function follow() {
  const address = currentAddress();
  const isStale = notedInputs !== inputs();
  if (!byId("building-job").hidden) history.replaceState(null, "", address);
  byId("to-building").href = address;
  byId("note").classList.toggle("stale", isStale);
  byId("stale").hidden = !isStale;
  byId("print").disabled = isStale;
  if (!isStale) showReference(currentSource()?.name, byId("reference").value);
}

function readForm(faults) {
  const building = {};
  for (const input of controls().filter(isAnInput).filter(isGiven)) {
    const { name, value } = input;
    if (!(name in fields)) continue;
    if (name === "emitters") {
      building.emitters = [...(building.emitters ?? []), value];
    } else if (input.type === "checkbox") {
      building[name] = value === "true";
    } else if ("number" in input.dataset) {
      building[name] = readNumber(`/${name}`, value, faults);
    } else if (input.options && value.includes(AND)) {
      building[name] = value.split(AND);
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
  const unplaced = new Set(elements.showFaultsOfTheLists(faults));
  for (const field of form.querySelectorAll("[data-field], [data-for-gv]")) {
    const name = field.dataset.field ?? field.dataset.forGv;
    const ownFaults = faults.filter((fault) => fieldOf(fault) === name);
    for (const fault of ownFaults) unplaced.delete(fault);
    showFault(field, ownFaults[0]);
  }
  byId("building-alert").textContent = [...unplaced].map((fault) => fault.detail).join(" ");
  form.querySelector("[aria-invalid=true]")?.focus();
}

async function askRoute(ruleSet, route, document) {
  const path = `v1/rule-sets/${encodeURIComponent(ruleSet)}/${route}?explain=true`;
  return { path, answer: await ask(path, document) };
}

function whyNoConsumption(fault) {
  return fault.code === "required"
    ? { detail: _("The yearly consumption needs a department and an altitude.") }
    : fault;
}

// The service may refuse the consumption and still give the power, such as for a place that has no heating hours.
async function answerFor(building, ruleSet) {
  try {
    return await askRoute(ruleSet, "consumption", building);
  } catch (error) {
    if (!error.errors?.length) throw error;
    const result = await askRoute(ruleSet, "pcircem", building).catch(() => Promise.reject(error));
    result.answer.warnings.unshift(...error.errors.map(whyNoConsumption));
    return result;
  }
}

// Computes a building. If it comes with an envelope, its GV is computed first, under the same rule set.
async function computed(given, envelope, ruleSet) {
  if (!envelope) return { building: given, ...(await answerFor(given, ruleSet)) };
  const { answer } = await askRoute(ruleSet, "heat-loss", envelope);
  const building = { ...given, gv_w_per_k: answer.gv_w_per_k };
  return { building, heatLoss: { envelope, answer }, ...(await answerFor(building, ruleSet)) };
}

async function underEachRuleSet(building, envelope) {
  const { rule_sets: all } = await ruleSets();
  const results = all.map(async (rules) => {
    const result = await computed(building, envelope, rules.id).catch((error) => ({ error }));
    return { rules, ...result };
  });
  return Promise.all(results);
}

function showWaiting(isWaiting) {
  form.setAttribute("aria-busy", isWaiting);
  byId("waiting").textContent = isWaiting ? _("Computing…") : "";
}

function showComputedGv(gv) {
  byId("gv_w_per_k").value = fromTheAddress(inFull(Number(gv.toPrecision(6))));
}

async function calculate() {
  latestCalculation += 1;
  const calculation = latestCalculation;
  const isLatest = () => calculation === latestCalculation;
  const askedInputs = inputs();
  const ruleSet = byId("rule-set").value;
  const faults = [];
  const building = readForm(faults);
  const envelope = elements.isUsed() ? elements.readEnvelope(building.sh_m2, faults) : null;
  showWaiting(true);
  try {
    const result = await computed(building, envelope, ruleSet);
    const compared = await underEachRuleSet(building, envelope);
    if (!isLatest()) return;
    if (envelope && elements.isUsed()) showComputedGv(result.building.gv_w_per_k);
    showFaults([]);
    byId("invitation").hidden = true;
    notedInputs = askedInputs;
    if (opened?.inputs === askedInputs && !givesTheSame(opened.source, result.answer)) opened = null;
    showNote({ ...result, compared, source: opened?.inputs === askedInputs ? opened.source : null });
  } catch (error) {
    if (!isLatest()) return;
    byId("note").hidden = true;
    byId("invitation").hidden = false;
    const hasFaults = error instanceof Refusal && error.errors.length > 0;
    showFaults(hasFaults ? [...faults, ...error.errors] : [{ pointer: "", detail: error.message }]);
  }
  showWaiting(false);
  follow();
}

// A DPE that has no circulator has only its check to show.
function openCheck(source) {
  latestCalculation += 1;
  notedInputs = inputs();
  showFaults([]);
  showWaiting(false);
  byId("invitation").hidden = true;
  showCheck(source, byId("rule-set").value);
  follow();
}

// Fills the form from a bookmark, a link that was sent, or a result that is opened.
export function openAddress(hash) {
  const state = stateIn(hash);
  if (!state.size || hash === currentAddress()) return;
  fill(state);
  const source = readSource(state.get("source"));
  opened = source && { source, inputs: inputs() };
  byId("note").hidden = true;
  const hasABuilding = [...state.keys()].some((name) => name in fields);
  if (source?.check && !hasABuilding) openCheck(source);
  else calculate();
}

function fillInTheExample() {
  const erasesSomething = [...currentState().keys()].some((name) => name !== "rule_set");
  const change = () => {
    opened = null;
    fill(new URLSearchParams(EXAMPLE));
    follow();
  };
  follow();
  if (erasesSomething) offerUndo(_("The example has replaced what you typed."), change);
  else change();
  calculate();
}

export function setUpBuilding() {
  elements.setUpEnvelope();
  setUpUndo();
  fill(new URLSearchParams());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    calculate();
  });
  // The reference stands outside the form.
  byId("building-job").addEventListener("input", () => {
    hideUndo();
    follow();
  });
  // A browser may also fill a form without an event.
  addEventListener("beforeprint", follow);
  byId("example").addEventListener("click", fillInTheExample);
  byId("print").addEventListener("click", () => print());
}
