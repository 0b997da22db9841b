// The form of one building: it reads the fields, asks the service, and puts each fault beside its field.

import { ask, Refusal, ruleSets } from "./api.js";
import { byId } from "./dom.js";
import { showNote } from "./note.js";
import { _, decimalMark, reworded } from "./words.js";

const EXAMPLE = { sh_m2: 120, niv_inst_ch: 2, distribution_temperature: "medium", gv_w_per_k: 420, department: "75", altitude_m: 35 };
// The API also takes these, which the form has no field for.
const STANDS_FOR = { zone: "department", altitude_class: "altitude_m" };
const form = byId("building-form");
let latest = 0;

function readNumber(name, typed, faults) {
  const text = typed.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "").replace("−", "-");
  const mark = /^-?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (mark && mark !== decimalMark) {
    const detail = _("Write {} or {}.", text.replace(mark, ""), text.replace(mark, decimalMark));
    faults.push({ pointer: `/${name}`, detail });
  } else if (/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) && text.length < 100) {
    return Number(text.replace(",", "."));
  } else {
    faults.push({ pointer: `/${name}`, detail: _("Write a number, without its unit.") });
  }
  // The service refuses it too, so no result can come of it.
  return typed;
}

function readForm(faults) {
  const building = {};
  for (const [name, value] of new FormData(form)) {
    const typed = value.trim();
    const input = form.elements[name];
    if (!typed) continue;
    if (name === "emitters") (building.emitters ??= []).push(typed);
    else if (input.type === "checkbox") building[name] = typed === "true";
    else building[name] = "number" in input.dataset ? readNumber(name, typed, faults) : typed;
  }
  return building;
}

function showFaults(faults) {
  const unplaced = new Set(faults);
  for (const field of form.querySelectorAll("[data-field]")) {
    const own = faults.filter(({ pointer }) => {
      const name = pointer.split("/")[1];
      return (STANDS_FOR[name] ?? name) === field.dataset.field;
    });
    own.forEach((fault) => unplaced.delete(fault));
    const [first] = own;
    field.querySelector(".fault").textContent = !first ? "" : first.code === "required" ? _("Required.") : reworded(first.detail);
    for (const input of field.querySelectorAll("input, select")) input.setAttribute("aria-invalid", Boolean(first));
    if (first && field.closest("details")) byId("special-cases").open = true;
  }
  byId("building-alert").textContent = [...unplaced].map((fault) => fault.detail).join(" ");
  form.querySelector("[aria-invalid=true]")?.focus();
}

// Where the regulation gives no heating hours, it still gives the power.
async function answerFor(building, ruleSet) {
  const pathOf = (route) => `v1/rule-sets/${encodeURIComponent(ruleSet)}/${route}?explain=true`;
  try {
    return { path: pathOf("consumption"), answer: await ask(pathOf("consumption"), building) };
  } catch (error) {
    if (!error.errors?.length || error.errors.some(({ code }) => code !== "no_nref")) throw error;
    const answer = await ask(pathOf("pcircem"), building);
    answer.warnings.unshift(...error.errors);
    return { path: pathOf("pcircem"), answer };
  }
}

async function calculate() {
  const turn = ++latest;
  const faults = [];
  const building = readForm(faults);
  try {
    const { path, answer } = await answerFor(building, byId("rule-set").value);
    const { rule_sets: all } = await ruleSets();
    const others = await Promise.all(all.map(({ id }) => answerFor(building, id).catch((error) => ({ error }))));
    if (turn !== latest) return;
    showFaults([]);
    byId("invitation").hidden = byId("stale").hidden = true;
    showNote({ building, path, answer, compared: all.map((rules, index) => ({ rules, ...others[index] })) });
  } catch (error) {
    if (turn !== latest) return;
    byId("note").hidden = true;
    byId("invitation").hidden = false;
    const refused = error instanceof Refusal && error.errors.length;
    showFaults(refused ? [...faults, ...error.errors] : [{ pointer: "", detail: error.message }]);
  }
}

export function setUpBuilding() {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    calculate();
  });
  form.addEventListener("input", ({ target }) => {
    if (target.id === "reference") byId("note-reference").textContent = target.value;
    else byId("stale").hidden = false;
  });
  byId("example").addEventListener("click", () => {
    for (const input of form.querySelectorAll("[name]")) {
      if (input.type === "checkbox") input.checked = input.value === "radiator";
      else input.value = EXAMPLE[input.name] ?? "";
    }
    calculate();
  });
  byId("print").addEventListener("click", () => print());
}
