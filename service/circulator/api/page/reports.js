// The counts and the table of a batch, with what failed at the top.

import { addressOfBuilding, origins } from "./address.js";
import { button, html, numberCell, tile } from "./dom.js";
import { _, fixed, named } from "./words.js";

const AT_A_TIME = 100;
const VERDICTS = { agrees: "good", differs: "doubtful", not_computable: "bad", not_declared: "", not_applicable: "" };

const badge = (text, kind) => html("span", { class: `badge ${kind}` }, text);
const count = (label, number, kind) => tile(label, fixed(number, 0), number ? kind : "");
const faultsOf = (result) => (result.errors ?? []).map(({ pointer, detail }) => html("p", { class: "fault" }, pointer && !("line" in result) && [html("code", {}, pointer.replace(/^\/(?=\w+$)/, "")), " "], detail));
const noticesOf = (notices = [], kind = "hint") => notices.map(({ detail }) => html("p", { class: kind }, detail));

const isStatus = ({ code }) => code === "provisional_rule_set" || code === "draft_rule_set";

// Each term of a result, and GV, with its figures under the same names.
function termsOf({ auxiliaries, heat_loss: gv }) {
  if (!auxiliaries) return [];
  const energies = Object.entries(auxiliaries).map(([name, check]) => ({ name, check, unit: "kWh", computed: check.computed_kwh, declared: check.declared_kwh }));
  return [...energies, { name: "heat_loss", check: gv, unit: "W/K", computed: gv.computed_w_per_k, declared: gv.declared_w_per_k }];
}

// A rule set's status holds for many results, so it is said once above them, and taken out of each.
function statusOf(results) {
  const details = new Set();
  for (const each of results.flatMap((result) => [result, ...termsOf(result).map(({ check }) => check)])) {
    each.warnings?.filter(isStatus).forEach(({ detail }) => details.add(detail));
    each.warnings &&= each.warnings.filter((warning) => !isStatus(warning));
  }
  return [...details].map((detail) => html("p", { class: "alert status" }, detail));
}

function head(...titles) {
  return html("thead", {}, html("tr", {}, titles.map((title) => html("th", Array.isArray(title) ? { class: "number" } : {}, title))));
}

// The results from the worst to the best, a list to keep one standing alone, and the totals of those that are kept.
function listed({ header, results, standings, standingOf, bodyOf, totalsOf }) {
  const groups = Object.keys(standings).map((standing) => [standing, results.filter((result) => standingOf(result) === standing)]).filter(([, group]) => group.length);
  const filter = html("select", { class: "filter" }, html("option", { value: "" }, _("All ({})", fixed(results.length, 0))),
    groups.map(([standing, group]) => html("option", { value: standing }, `${standings[standing][0]} (${fixed(group.length, 0)})`)));
  const [totals, table] = [html("p", { class: "totals", role: "status" }), html("table", { class: "results stacks" })];
  let waiting = [];
  // A browser would stall on a table of 100,000 rows.
  const more = button("", () => {
    table.append(...waiting.splice(0, AT_A_TIME).map(bodyOf));
    more.textContent = _("Show more ({} left)", fixed(waiting.length, 0));
    more.hidden = !waiting.length;
  }, { class: "more" });
  const show = () => {
    waiting = groups.flatMap(([standing, group]) => ([standing, ""].includes(filter.value) ? group : []));
    totals.textContent = totalsOf(waiting);
    table.replaceChildren(header);
    more.click();
  };
  filter.addEventListener("change", show);
  show();
  return [html("div", { class: "filtering" }, html("label", {}, _("Show"), filter), totals), table, more];
}

const sum = (figures) => figures.reduce((total, each) => total + each, 0);
const noteLink = (address, label = _("Note de calcul")) => html("a", { href: address, class: "open-note" }, label);

// By file_verdict, from the worst to the best.
const STANDINGS = {
  refused: [_("Refused"), "bad"],
  differs: [_("Unexplained difference"), "bad"],
  incomplete: [_("Incomplete"), "doubtful"],
  explained: [_("Explained difference"), "doubtful"],
  agrees: [_("In agreement"), "good"],
  not_applicable: [_("Nothing to compare"), ""],
};
const standing = (result) => result.file_verdict ?? "refused";

function termRow({ name, check, unit, computed, declared }) {
  const figure = (value) => (value == null ? fixed(value) : `${fixed(value, 2)}\u00a0${unit}`);
  const isExplained = check.verdict !== "differs" || check.causes.some(({ proven }) => proven);
  return html("tr", {},
    html("th", { scope: "row" }, named(name)),
    numberCell(figure(declared), _("Declared")),
    numberCell(figure(computed), _("Recomputed")),
    html("td", {}, badge(named(check.verdict), VERDICTS[check.verdict])),
    html("td", { class: "wide" }, faultsOf(check), noticesOf(check.causes, "cause"),
      !isExplained && html("p", { class: "cause" }, _("The file proves no cause.")), noticesOf(check.warnings)));
}

const checksHeader = (first) => head(first, [_("Declared")], [_("Recomputed")], _("Verdict"), _("Cause and warnings"));

// A link for each circulator. Its note also shows the check of the whole file.
function notesOf(result, about) {
  const all = result.installations ?? [];
  return all.map(({ building, count: like }, index) => {
    const which = all.length > 1 && _("installation {} of {}", index + 1, all.length);
    const reference = [result.file.split("/").at(-1), about, which, like > 1 && _("one of {} like flats", fixed(like, 0))].filter(Boolean).join(" · ");
    const address = addressOfBuilding(building, result.rule_set, reference);
    origins.set(address, () => [
      html("h3", {}, _("Check of the whole file"), " ", badge(...STANDINGS[standing(result)])),
      html("table", { class: "results stacks" }, checksHeader(_("Term")), html("tbody", {}, termsOf(result).map(termRow))),
    ]);
    return noteLink(address, which ? `${_("Note de calcul")}, ${which}` : undefined);
  });
}

function totalsOfChecks(results) {
  const totals = results.map((each) => each.auxiliaries?.total).filter((each) => each?.declared_kwh != null && each.computed_kwh != null);
  const [declared, computed] = ["declared_kwh", "computed_kwh"].map((key) => fixed(sum(totals.map((each) => each[key])), 1));
  return totals.length ? _("Auxiliaries of the results that have both figures ({}): {} kWh declared, {} kWh recomputed.", fixed(totals.length, 0), declared, computed) : "";
}

function checkBody(result) {
  const stage = "stage" in result && _("scenario {}, stage {}", result.scenario ?? "–", result.stage ?? "–");
  const about = [result.numero_dpe, stage, result.rule_set].filter(Boolean).join(" · ");
  const terms = termsOf(result);
  const ofTerms = new Set(terms.flatMap(({ check }) => check.warnings.map(({ detail }) => detail)));
  const own = (result.warnings ?? []).filter(({ detail }) => !ofTerms.has(detail));
  return html("tbody", {},
    html("tr", { class: "file" },
      html("th", { scope: "rowgroup", colspan: 3, class: "wide" }, html("bdi", {}, result.file), html("small", {}, about)),
      html("td", {}, badge(...STANDINGS[standing(result)])),
      html("td", { class: "wide" }, notesOf(result, [result.numero_dpe, stage].filter(Boolean).join(" · ")), faultsOf(result), noticesOf(own))),
    terms.map(termRow));
}

function verdictsTable(verdicts) {
  const found = Object.keys(VERDICTS).filter((verdict) => Object.values(verdicts).some((counts) => counts[verdict]));
  return html("table", { class: "verdicts stacks" }, head(_("Term"), ...found.map((verdict) => [named(verdict)])),
    html("tbody", {}, Object.entries(verdicts).map(([term, counts]) => html("tr", {},
      html("th", { scope: "row" }, named(term)), found.map((verdict) => numberCell(fixed(counts[verdict] ?? 0, 0), named(verdict)))))));
}

export function checksReport({ summary, results }) {
  const found = { refused: summary.failed, ...summary.file_verdicts };
  const counts = Object.entries(STANDINGS).map(([verdict, [label, kind]]) => count(label, found[verdict] ?? 0, kind));
  return [
    ...statusOf(results),
    html("dl", { class: "tiles counts" }, count(_("Results"), summary.rows, ""), counts),
    html("p", { class: "hint" }, _("Files read: {}. An audit has a result for each stage. A term agrees when it is within 0.1 %.", fixed(summary.files, 0))),
    ...(summary.succeeded > 1 ? [verdictsTable(summary.verdicts)] : []),
    ...listed({ header: checksHeader(_("File and term")), results, standings: STANDINGS, standingOf: standing, bodyOf: checkBody, totalsOf: totalsOfChecks }),
  ];
}

const OF_ROWS = { refused: [_("Refused"), "bad"], doubtful: [_("To check"), "doubtful"], computed: [_("Computed"), "good"] };
const standingOfRow = (result) => (result.errors ? "refused" : result.warnings?.length ? "doubtful" : "computed");
const [POWER, CONSUMPTION] = [_("Power of the circulator (W)"), _("Consumption (kWh/year)")];

function rowBody(result) {
  const [name, place] = [String(result.id ?? result.cells?.[0] ?? ""), result.line ? _("line {}", result.line) : _("row {}", result.row)];
  return html("tbody", {}, html("tr", {},
    html("th", { scope: "row" }, html("bdi", {}, name), html("small", {}, place)),
    numberCell(fixed(result.pcircem_w, 1), POWER),
    numberCell(fixed(result.caux_dist_ch_kwh, 1), CONSUMPTION),
    html("td", {}, badge(...OF_ROWS[standingOfRow(result)])),
    html("td", { class: "wide" }, result.inputs && noteLink(addressOfBuilding(result.inputs, result.rule_set, name.slice(0, 120) || place)),
      faultsOf(result), noticesOf(result.warnings))));
}

function totalsOfRows(results) {
  const [watts, energies] = ["pcircem_w", "caux_dist_ch_kwh"].map((key) => results.map((each) => each[key]).filter((each) => each != null));
  const totals = _("Total of the computed rows ({}): {} W, and {} kWh a year.", fixed(watts.length, 0), fixed(sum(watts), 1), fixed(sum(energies), 1));
  const lacking = watts.length - energies.length;
  return !watts.length ? "" : lacking ? `${totals} ${_("Rows without a place, and so without kWh: {}.", fixed(lacking, 0))}` : totals;
}

export function rowsReport({ summary, results, warnings, rule_set: ruleSet }) {
  const ofTheFile = warnings.filter((each) => !isStatus(each)).map(({ detail }) => html("p", { class: "alert status" }, detail));
  const status = statusOf(results);
  const numbered = results.map((result, index) => ({ row: index + 1, ...result }));
  const header = head(_("Building"), [POWER], [CONSUMPTION], _("Status"), _("Errors and warnings"));
  return [
    ...ofTheFile,
    ...status,
    html("dl", { class: "tiles counts" }, count(_("Rows"), summary.rows, ""), count(_("Failed rows"), summary.failed, "bad"),
      count(_("Computed rows"), summary.succeeded, "good"), count(_("With a warning"), results.filter((each) => standingOfRow(each) === "doubtful").length, "doubtful")),
    html("p", { class: "hint" }, _("Rule set {}, unless a row names another.", ruleSet)),
    ...listed({ header, results: numbered, standings: OF_ROWS, standingOf: standingOfRow, bodyOf: rowBody, totalsOf: totalsOfRows }),
  ];
}
