// The parts that the reports on DPEs and on rows share: counts, messages, and the list of results with its filter.

import { button, html, option, paragraph, row, tile } from "./dom.js";
import { _, fields, fixed } from "./words.js";

// A browser would stall on a table of 100,000 rows.
const AT_A_TIME = 100;

export const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
export const whole = (number) => fixed(number, 0);
export const badge = ({ label, kind }) => html("span", { class: `badge ${kind}` }, label);
export const countTile = (label, count, kind = "") => tile(label, whole(count), count ? kind : "");
export const noteLink = (address, label = _("Note de calcul")) =>
  html("a", { href: address, class: "open-note" }, label);
export const heading = (title) => html("th", {}, title);
export const numberHeading = (title) => html("th", { class: "number" }, title);
export const tableHead = (...headings) => html("thead", {}, row(headings));

export function noticesOf(notices = [], kind = "hint") {
  return notices.map(({ detail }) => paragraph(kind, detail));
}

// The faults of a table's row name their column themselves. A field is called by its name, and the path of a DPE's
// element follows in brackets.
export function faultsOf(result) {
  return (result.errors ?? []).map(({ pointer, detail }) => {
    if (!pointer || "line" in result) return paragraph("fault", detail);
    const field = fields[pointer.split("/")[1]];
    return paragraph("fault", field ? _("{}: {}", field.name, detail) : `${detail} (${pointer})`);
  });
}

export const isStatus = ({ code }) => code === "provisional_rule_set" || code === "draft_rule_set";

// A rule set's status holds for many results, so it is taken out of the warnings of each, and shown once.
export function takeOutStatuses(holders) {
  const details = new Set();
  for (const holder of holders) {
    if (!holder.warnings) continue;
    for (const { detail } of holder.warnings.filter(isStatus)) details.add(detail);
    holder.warnings = holder.warnings.filter((warning) => !isStatus(warning));
  }
  return [...details].map((detail) => paragraph("alert status", detail));
}

function standingFilter(groups, standings, standingOf) {
  const count = sum([...groups.values()].map((group) => group.length));
  const control = html("select", { class: "filter" }, option("", _("All ({})", whole(count))));
  for (const [standing, group] of groups) {
    control.append(option(standing, `${standings[standing].label} (${whole(group.length)})`));
  }
  return { label: _("Show"), control, keeps: (result, standing) => standingOf(result) === standing };
}

// Adds the results to the element `list`, from the worst standing to the best, under their filters and the totals of
// those that are kept. `standings` gives the label and the colour of each standing, in that order. A filter has a
// `label` and a `control`, and `keeps` tells whether a result goes with the control's value. `sorted` may give the
// results in another order.
export function resultsList({ list, results, sorted, standings, standingOf, itemOf, totalsOf, filters = [] }) {
  const groups = new Map();
  for (const standing of Object.keys(standings)) {
    const group = results.filter((result) => standingOf(result) === standing);
    if (group.length) groups.set(standing, group);
  }
  sorted ??= [...groups.values()].flat();
  const allFilters = [standingFilter(groups, standings, standingOf), ...filters];
  const head = [...list.children];
  const totals = html("p", { class: "totals", role: "status" });
  const more = button("", showMore, { class: "more" });
  let waiting = [];

  function showMore() {
    list.append(...waiting.splice(0, AT_A_TIME).map((result) => itemOf(result)));
    more.textContent = _("Show more ({} left)", whole(waiting.length));
    more.hidden = !waiting.length;
  }

  function showChosen() {
    const inUse = allFilters.filter(({ control }) => control.value);
    waiting = sorted.filter((result) => inUse.every(({ control, keeps }) => keeps(result, control.value)));
    totals.textContent = waiting.length ? totalsOf(waiting) : _("No result matches.");
    list.replaceChildren(...head);
    showMore();
  }

  for (const { control } of allFilters) control.addEventListener(control.options ? "change" : "input", showChosen);
  showChosen();
  const controls = allFilters.map(({ label, control }) => html("label", {}, label, control));
  return [html("div", { class: "filtering" }, controls, totals), list, more];
}
