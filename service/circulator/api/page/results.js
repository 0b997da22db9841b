// The parts that the reports on DPEs and on rows share: counts, messages, and the list of results with its filter.

import { button, html, option, paragraph, row, tile } from "./dom.js";
import { _, fixed } from "./words.js";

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

// The faults of a table's row name their column themselves. The others are shown with their pointer.
export function faultsOf(result) {
  return (result.errors ?? []).map(({ pointer, detail }) => {
    if (!pointer || "line" in result) return paragraph("fault", detail);
    const place = pointer.replace(/^\/(?=\w+$)/, "");
    return paragraph("fault", html("code", {}, place), " ", detail);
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

// Lists the results from the worst standing to the best, under a filter and the totals of those that it keeps.
// `standings` gives the label and the colour of each standing, in that order.
export function resultsList({ header, results, standings, standingOf, bodyOf, totalsOf }) {
  const groups = new Map();
  for (const standing of Object.keys(standings)) {
    const group = results.filter((result) => standingOf(result) === standing);
    if (group.length) groups.set(standing, group);
  }
  const filter = html("select", { class: "filter" }, option("", _("All ({})", whole(results.length))));
  for (const [standing, group] of groups) {
    filter.append(option(standing, `${standings[standing].label} (${whole(group.length)})`));
  }
  const totals = html("p", { class: "totals", role: "status" });
  const table = html("table", { class: "results stacks" });
  const more = button("", showMore, { class: "more" });
  let waiting = [];

  function showMore() {
    table.append(...waiting.splice(0, AT_A_TIME).map(bodyOf));
    more.textContent = _("Show more ({} left)", whole(waiting.length));
    more.hidden = !waiting.length;
  }

  function showChosen() {
    waiting = filter.value ? [...groups.get(filter.value)] : [...groups.values()].flat();
    totals.textContent = totalsOf(waiting);
    table.replaceChildren(header);
    showMore();
  }

  filter.addEventListener("change", showChosen);
  showChosen();
  const filtering = html("div", { class: "filtering" }, html("label", {}, _("Show"), filter), totals);
  return [filtering, table, more];
}
