// Shows how a table is read, column by column, and lets its owner say otherwise.

import { alertBox, button, html, option, ownText, paragraph, row, rowHeading, small, wideCell } from "./dom.js";
import { _, fields, named } from "./words.js";

const MOST_COLUMNS = 300;
const MOST_SAMPLES = 3;
// A column's list has these two choices beside the fields.
const OWN = "";
const UNSETTLED = "?";
const TITLES = { id: _("Name of the building") };
for (const [name, { title }] of Object.entries(fields)) TITLES[name] = title;
TITLES.rule_set = _("Rule set");

const titlesOf = (names) => names.map((name) => TITLES[name]).join(_("; "));

function remarkOn({ field, unit, candidates }, columns) {
  if (candidates.length) return _("Not read. It may be: {}", titlesOf(candidates));
  const isAPart = fields[field]?.adds_up && columns.filter((column) => column.field === field).length > 1;
  if (isAPart) return _("Added to the other parts, in {}", unit);
  const isInAnotherUnit = unit && unit !== fields[field]?.unit;
  return isInAnotherUnit ? _("Read in {}", unit) : "";
}

function showColumn(columnRow, column, columns) {
  const select = columnRow.querySelector("select");
  const isUnsettled = column.candidates.length > 0;
  select.options[0].hidden = !isUnsettled;
  if (column.field) {
    select.value = column.field;
    columnRow.className = "read";
  } else {
    select.value = isUnsettled ? UNSETTLED : OWN;
    columnRow.className = isUnsettled ? "unsettled" : "";
  }
  columnRow.querySelector("small").textContent = remarkOn(column, columns);
}

function sentencesAbout({ errors, missing }) {
  const sentences = errors.map(({ detail }) => detail);
  // A table whose header is not found lacks every field, and its error says what to do.
  const hasAHeader = errors.every(({ code, pointer }) => code !== "no_header" && pointer !== "?calculation");
  if (missing.length && hasAHeader) {
    sentences.push(
      _("No column gives: {}. Choose their columns, or give one value for all the rows.", titlesOf(missing)),
    );
  }
  return sentences;
}

// `onChange` is called after each choice, and `onRun` when the button is pressed.
export function columnChooser(onChange, onRun) {
  // These hold what the user has said: a field or OWN by the column's position, and a value for all rows by field.
  const chosenFields = new Map();
  const setValues = new Map();
  let chosenSheet = null;

  const summary = html("summary");
  const sheets = html("div");
  const list = html("div");
  const valueFields = html("div", { class: "options" });
  const alerts = html("div");
  const run = button(_("Calculate"), onRun, { class: "primary run" });
  const element = html("details", { class: "chooser", open: "" }, summary, sheets, list, valueFields, alerts, run);

  // The latest choice comes last in the map.
  function choose(index, field) {
    chosenFields.delete(index);
    if (field !== UNSETTLED) chosenFields.set(index, field);
    onChange();
  }

  function columnRow({ letter, title, samples }, index) {
    const select = html("select", { "aria-label": _("What column {} holds", letter) });
    select.append(option(UNSETTLED, _("To be settled")), option(OWN, _("Not read")));
    for (const [name, label] of Object.entries(TITLES)) select.append(option(name, label));
    select.addEventListener("change", () => choose(index, select.value));
    return row(
      rowHeading(html("span", { class: "letter" }, letter), ownText(title.trim() || _("(no title)"))),
      html("td", { class: "wide samples" }, ownText(samples.slice(0, MOST_SAMPLES).join(" · "))),
      wideCell(select, small()),
    );
  }

  function valueField(name) {
    const choices = fields[name]?.choices.map((value) => option(value, named(value)));
    const control = choices?.length
      ? html("select", {}, option("", ""), choices)
      : html("input", { autocomplete: "off" });
    control.addEventListener("change", () => {
      setValues.set(name, control.value.trim());
      onChange();
    });
    const label = html("label", {}, _("{}, for all the rows", TITLES[name]), control);
    return html("div", { class: "field", "data-missing": name }, label);
  }

  function sheetField(preview) {
    const choices = preview.sheets.map((name) => option(name, name));
    const select = html("select", {}, choices);
    select.value = preview.sheet;
    select.addEventListener("change", () => {
      chosenSheet = select.value;
      chosenFields.clear();
      list.replaceChildren();
      onChange();
    });
    const field = html("div", { class: "field" }, html("label", {}, _("Sheet"), select));
    return html("div", { class: "options" }, field);
  }

  function showColumns(allColumns) {
    const columns = allColumns.slice(0, MOST_COLUMNS);
    if (!list.firstChild) {
      const titles = [_("Column"), _("First cells"), _("Read as")].map((title) => html("th", {}, title));
      const head = html("thead", {}, row(titles));
      list.append(html("table", { class: "stacks" }, head, html("tbody", {}, columns.map(columnRow))));
      if (columns.length < allColumns.length) {
        list.append(paragraph("hint", _("Only the first {} columns are shown.", MOST_COLUMNS)));
      }
    }
    const { rows } = list.querySelector("tbody");
    columns.forEach((column, index) => showColumn(rows[index], column, columns));
  }

  // A value that was given for all the rows is set aside, and hidden, for as long as a column gives its field.
  function showValueFields({ missing, columns }) {
    const read = columns.map(({ field }) => field).filter(Boolean);
    const standsFor = (one, other) => one === other || fields[one]?.replaces.includes(other);
    const hasAColumn = (name) => read.some((field) => standsFor(field, name) || standsFor(name, field));
    for (const name of missing) {
      if (!valueFields.querySelector(`[data-missing=${name}]`)) valueFields.append(valueField(name));
    }
    for (const field of [...valueFields.children]) {
      const name = field.dataset.missing;
      field.hidden = !missing.includes(name) && hasAColumn(name);
      if (!missing.includes(name) && !setValues.get(name)) field.remove();
    }
  }

  function alert(sentences) {
    alerts.replaceChildren(...sentences.map(alertBox));
    if (sentences.length) element.open = true;
  }

  // Shows a preview. The controls that are already there stay in place, so that none loses the focus.
  function show(preview) {
    const read = preview.columns.filter(({ field }) => field).length;
    const unread = preview.columns.length - read;
    const counts = read ? _("Columns: {} read, {} not read.", read, unread) : _("No column is read.");
    summary.textContent = `${counts} ${_("The titles are on line {}.", preview.header_line)}`;
    if (preview.sheets.length > 1 && !sheets.firstChild) sheets.append(sheetField(preview));
    showColumns(preview.columns);
    showValueFields(preview);
    // A value that comes back with this preview was not sent with it.
    const missing = preview.missing.filter((name) => !setValues.get(name));
    alert(sentencesAbout({ ...preview, missing }));
  }

  // Gives the choices as options of batch. A column is named by its number, since titles may repeat.
  function query() {
    const pairs = chosenSheet ? [["sheet", chosenSheet]] : [];
    // A field that has one column goes to the latest that was chosen for it. An earlier choice is kept, and counts
    // again once that column has another, since the arrow keys choose each field that they pass.
    const latestColumns = new Map([...chosenFields].map(([index, field]) => [field, index]));
    for (const [index, field] of chosenFields) {
      const column = `#${index + 1}`;
      const takesSeveralColumns = fields[field]?.takes_several || fields[field]?.adds_up;
      const givesWay = !takesSeveralColumns && latestColumns.get(field) !== index;
      pairs.push(field === OWN || givesWay ? ["ignore", column] : ["read", `${field}:${column}`]);
    }
    for (const [name, value] of setValues) {
      const isShown = valueFields.querySelector(`[data-missing=${name}]:not([hidden])`);
      if (value && isShown) pairs.push(["set", `${name}:${value}`]);
    }
    return pairs;
  }

  return { element, show, alert, query };
}
