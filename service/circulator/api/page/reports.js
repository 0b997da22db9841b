// The counts and the table of a batch, with what failed at the top.

import { button, html, numberCell, tile } from "./dom.js";
import { _, fixed, named } from "./words.js";

const AT_A_TIME = 100;
const VERDICTS = { agrees: "good", differs: "doubtful", not_computable: "bad", not_declared: "", not_applicable: "" };

const badge = (text, kind) => html("span", { class: `badge ${kind}` }, text);
const count = (label, number, kind) => tile(label, fixed(number, 0), number ? kind : "");
const faultsOf = (result) => (result.errors ?? []).map(({ pointer, detail }) => html("p", { class: "fault" }, pointer && [html("code", {}, pointer.replace(/^\/(?=\w+$)/, "")), " "], detail));
const noticesOf = (notices = [], kind = "hint") => notices.map(({ detail }) => html("p", { class: kind }, detail));

// Each term of a result, and GV, with its figures under the same names.
function termsOf({ auxiliaries, heat_loss: gv }) {
  if (!auxiliaries) return [];
  const energies = Object.entries(auxiliaries).map(([name, check]) => ({ name, check, unit: "kWh", computed: check.computed_kwh, declared: check.declared_kwh }));
  return [...energies, { name: "heat_loss", check: gv, unit: "W/K", computed: gv.computed_w_per_k, declared: gv.declared_w_per_k }];
}

// A rule set's status holds for many results, so it is said once above them, and taken out of each.
function statusOf(results) {
  const isStatus = ({ code }) => code === "provisional_rule_set" || code === "draft_rule_set";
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

// A browser would stall on a table of 100,000 rows.
function paged(header, results, rank, bodyOf) {
  const waiting = results.map((result) => [rank(result), result]).sort(([one], [other]) => one - other);
  const table = html("table", { class: "results stacks" }, header);
  const showMore = (more) => {
    table.append(...waiting.splice(0, AT_A_TIME).map(([, result]) => bodyOf(result)));
    more.textContent = _("Show more ({} left)", fixed(waiting.length, 0));
    more.hidden = !waiting.length;
  };
  const more = button("", showMore, { class: "more" });
  showMore(more);
  return [table, more];
}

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
      html("td", { class: "wide" }, faultsOf(result), noticesOf(own))),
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
  const header = head(_("File and term"), [_("Declared")], [_("Recomputed")], _("Verdict"), _("Cause and warnings"));
  return [
    ...statusOf(results),
    html("dl", { class: "tiles counts" }, count(_("Results"), summary.rows, ""), counts),
    html("p", { class: "hint" }, _("Files read: {}. An audit has a result for each stage. A term agrees when it is within 0.1 %.", fixed(summary.files, 0))),
    ...(summary.succeeded > 1 ? [verdictsTable(summary.verdicts)] : []),
    ...paged(header, results, (result) => Object.keys(STANDINGS).indexOf(standing(result)), checkBody),
  ];
}

function rowBody(result) {
  const [text, kind] = result.errors ? [_("Refused"), "bad"] : result.warnings?.length ? [_("To check"), "doubtful"] : [_("Computed"), "good"];
  return html("tbody", {}, html("tr", {},
    html("th", { scope: "row" }, html("bdi", {}, String(result.id ?? result.cells?.[0] ?? "")), html("small", {}, _("row {}", result.row))),
    numberCell(fixed(result.pcircem_w, 1), "Pcircem (W)"),
    numberCell(fixed(result.caux_dist_ch_kwh, 1), "Caux_dist_ch (kWh)"),
    html("td", {}, badge(text, kind)),
    html("td", { class: "wide" }, faultsOf(result), noticesOf(result.warnings))));
}

export function rowsReport({ summary, results, rule_set: ruleSet }, request) {
  const status = statusOf(results);
  const unread = decodeURIComponent(request.getResponseHeader("X-Batch-Unread-Columns") ?? "");
  const rank = (result) => (result.errors ? 0 : result.warnings?.length ? 1 : 2);
  const numbered = results.map((result, index) => ({ row: index + 1, ...result }));
  const header = head(_("Building"), ["Pcircem (W)"], ["Caux_dist_ch (kWh)"], _("Status"), _("Errors and warnings"));
  return [
    ...status,
    html("dl", { class: "tiles counts" }, count(_("Rows"), summary.rows, ""), count(_("Failed rows"), summary.failed, "bad"),
      count(_("Computed rows"), summary.succeeded, "good"), count(_("With a warning"), results.filter((each) => rank(each) === 1).length, "doubtful")),
    html("p", { class: "hint" }, _("Rule set {}, unless a row names another. Rows are counted below the header, without the empty ones.", ruleSet),
      unread && ` ${_("Columns that are kept but not read: {}.", unread)}`),
    ...paged(header, numbered, rank, rowBody),
  ];
}
