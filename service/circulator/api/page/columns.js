// Shows how a table is read, column by column, and lets its owner say otherwise.

import { button, html } from "./dom.js";
import { _, fields, named } from "./words.js";

const MOST_COLUMNS = 300;
// In the list of a column, beside the fields.
const [OWN, UNSETTLED] = ["", "?"];
const TITLES = { id: _("Name of the building"), ...Object.fromEntries(Object.entries(fields).map(([name, { title }]) => [name, title])), rule_set: _("Rule set") };
const VALUES = { emitters: ["radiator", "radiator_single_pipe", "floor", "ceiling", "other"], distribution_temperature: ["low", "medium", "high"] };

// `onChange` follows each choice, and `onRun` the button.
export function columnChooser(onChange, onRun) {
  // What the user has said: a field, or OWN, by the column's position; and a value by field.
  const [said, values] = [new Map(), new Map()];
  let sheet = null;
  const parts = { sheets: html("div"), list: html("div"), values: html("div", { class: "options" }), alerts: html("div") };
  const summary = html("summary");
  const element = html("details", { class: "chooser", open: "" }, summary, Object.values(parts), button(_("Calculate"), onRun, { class: "primary run" }));

  function choose(index, field) {
    // A field has one column, but for the emitters.
    for (const [other, own] of said) if (own === field && field !== "emitters" && field !== OWN) said.set(other, OWN);
    if (field === UNSETTLED) said.delete(index);
    else said.set(index, field);
    onChange();
  }

  function columnRow({ letter, title, samples }, index) {
    const select = html("select", { "aria-label": _("What column {} holds", letter) },
      html("option", { value: UNSETTLED }, _("To be settled")), html("option", { value: OWN }, _("Not read")),
      Object.entries(TITLES).map(([name, label]) => html("option", { value: name }, label)));
    select.addEventListener("change", () => choose(index, select.value));
    return html("tr", {},
      html("th", { scope: "row" }, html("span", { class: "letter" }, letter), html("bdi", {}, title.trim() || _("(no title)"))),
      html("td", { class: "wide samples" }, html("bdi", {}, samples.slice(0, 3).join(" · "))),
      html("td", { class: "wide" }, select, html("small")));
  }

  function showColumn(row, { field, unit, candidates }) {
    const select = row.querySelector("select");
    select.options[0].hidden = !candidates.length;
    select.value = field ?? (candidates.length ? UNSETTLED : OWN);
    row.className = field ? "read" : candidates.length ? "unsettled" : "";
    const meant = candidates.map((name) => TITLES[name]).join(_("; "));
    row.querySelector("small").textContent = meant ? _("Not read. It may be: {}", meant) : unit && unit !== fields[field]?.unit ? _("Read in {}", unit) : "";
  }

  function valueField(name) {
    const choices = VALUES[name]?.map((each) => html("option", { value: each }, named(each)));
    const control = choices ? html("select", {}, html("option"), choices) : html("input", { autocomplete: "off" });
    control.addEventListener("change", () => {
      values.set(name, control.value.trim());
      onChange();
    });
    return html("div", { class: "field", "data-missing": name }, html("label", {}, _("{}, for all the rows", TITLES[name]), control));
  }

  function sheetField({ sheet: read, sheets }) {
    const select = html("select", {}, sheets.map((name) => html("option", { value: name }, name)));
    select.value = read;
    select.addEventListener("change", () => {
      sheet = select.value;
      said.clear();
      parts.list.replaceChildren();
      onChange();
    });
    return html("div", { class: "options" }, html("div", { class: "field" }, html("label", {}, _("Sheet"), select)));
  }

  // The controls stay in place, so that none loses the focus.
  function show(preview) {
    const columns = preview.columns.slice(0, MOST_COLUMNS);
    summary.textContent = _("Columns: {} read, {} not read. The titles are on line {}.",
      preview.columns.filter(({ field }) => field).length, preview.columns.filter(({ field }) => !field).length, preview.header_line);
    if (preview.sheets.length > 1 && !parts.sheets.firstChild) parts.sheets.append(sheetField(preview));
    if (!parts.list.firstChild) {
      const titles = [_("Column"), _("First cells"), _("Read as")].map((title) => html("th", {}, title));
      parts.list.append(html("table", { class: "stacks" }, html("thead", {}, html("tr", {}, titles)), html("tbody", {}, columns.map(columnRow))));
      if (preview.columns.length > MOST_COLUMNS) parts.list.append(html("p", { class: "hint" }, _("Only the first {} columns are shown.", MOST_COLUMNS)));
    }
    columns.forEach((column, index) => showColumn(parts.list.querySelector("tbody").rows[index], column));
    const wanted = (name) => preview.missing.includes(name) || values.get(name);
    for (const each of [...parts.values.children]) if (!wanted(each.dataset.missing)) each.remove();
    for (const name of preview.missing) if (!parts.values.querySelector(`[data-missing=${name}]`)) parts.values.append(valueField(name));
    const lacking = _("No column gives: {}. Choose their columns, or give one value for all the rows.", preview.missing.map((name) => TITLES[name]).join(_("; ")));
    // That no title is known says no more than the list of what lacks.
    alert([...preview.errors.filter(({ code }) => code !== "no_header").map(({ detail }) => detail), ...(preview.missing.length ? [lacking] : [])]);
  }

  function alert(sentences) {
    parts.alerts.replaceChildren(...sentences.map((each) => html("p", { class: "alert", role: "alert" }, each)));
    if (sentences.length) element.open = true;
  }

  // As options of batch and of its preview. A column is named by its number, since titles may repeat.
  const query = () => [
    ...(sheet ? [["sheet", sheet]] : []),
    ...[...said].map(([index, field]) => (field ? ["read", `${field}:#${index + 1}`] : ["ignore", `#${index + 1}`])),
    ...[...values].filter(([, value]) => value).map(([name, value]) => ["set", `${name}:${value}`]),
  ];
  return { element, show, alert, query };
}
