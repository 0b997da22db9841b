// The report on DPEs and audits: the counts, and each file with its terms.

import { addressOfBuilding, origins } from "./address.js";
import { cell, html, numberCell, ownText, paragraph, row, rowHeading, small, wideCell } from "./dom.js";
import { badge, countTile, faultsOf, heading, noteLink, noticesOf, numberHeading } from "./results.js";
import { resultsList, sum, tableHead, takeOutStatuses, whole } from "./results.js";
import { _, fixed, named } from "./words.js";

const COLOURS_OF_VERDICTS = {
  agrees: "good",
  differs: "doubtful",
  not_computable: "bad",
  not_declared: "",
  not_applicable: "",
};
// These are the values of file_verdict, from the worst to the best.
const STANDINGS = {
  refused: { label: _("Refused"), kind: "bad" },
  differs: { label: _("Unexplained difference"), kind: "bad" },
  incomplete: { label: _("Incomplete"), kind: "doubtful" },
  explained: { label: _("Explained difference"), kind: "doubtful" },
  agrees: { label: _("In agreement"), kind: "good" },
  not_applicable: { label: _("Nothing to compare"), kind: "" },
};

const standingOf = (result) => result.file_verdict ?? "refused";
const standingBadge = (result) => badge(STANDINGS[standingOf(result)]);
const joined = (...parts) => parts.filter(Boolean).join(" · ");

// Lists each term of a result, and GV, with its figures under the same names.
function termsOf({ auxiliaries, heat_loss: gv }) {
  if (!auxiliaries) return [];
  const terms = [];
  for (const [name, check] of Object.entries(auxiliaries)) {
    terms.push({ name, check, unit: "kWh", computed: check.computed_kwh, declared: check.declared_kwh });
  }
  terms.push({
    name: "heat_loss",
    check: gv,
    unit: "W/K",
    computed: gv.computed_w_per_k,
    declared: gv.declared_w_per_k,
  });
  return terms;
}

function termRow({ name, check, unit, computed, declared }) {
  const figure = (value) => (value == null ? fixed(value) : `${fixed(value, 2)}\u00a0${unit}`);
  const isUnexplained = check.verdict === "differs" && !check.causes.some(({ proven }) => proven);
  return row(
    rowHeading(named(name)),
    numberCell(figure(declared), _("Declared")),
    numberCell(figure(computed), _("Recomputed")),
    cell(badge({ label: named(check.verdict), kind: COLOURS_OF_VERDICTS[check.verdict] })),
    wideCell(
      faultsOf(check),
      noticesOf(check.causes, "cause"),
      isUnexplained && paragraph("cause", _("The file proves no cause.")),
      noticesOf(check.warnings),
    ),
  );
}

function termsHead(firstTitle) {
  return tableHead(
    heading(firstTitle),
    numberHeading(_("Declared")),
    numberHeading(_("Recomputed")),
    heading(_("Verdict")),
    heading(_("Cause and warnings")),
  );
}

function checkOfTheFile(result) {
  const title = html("h3", {}, _("Check of the whole file"), " ", standingBadge(result));
  const body = html("tbody", {}, termsOf(result).map(termRow));
  return [title, html("table", { class: "results stacks" }, termsHead(_("Term")), body)];
}

// Gives a link for each circulator. Its note also shows the check of the whole file.
function noteLinks(result, stage) {
  const installations = result.installations ?? [];
  const fileName = result.file.split("/").at(-1);
  return installations.map(({ building, count }, index) => {
    const which = installations.length > 1 && _("installation {} of {}", index + 1, installations.length);
    const likeFlats = count > 1 && _("one of {} like flats", whole(count));
    const reference = joined(fileName, result.numero_dpe, stage, which, likeFlats);
    const address = addressOfBuilding(building, result.rule_set, reference);
    origins.set(address, () => checkOfTheFile(result));
    return which ? noteLink(address, `${_("Note de calcul")}, ${which}`) : noteLink(address);
  });
}

function bodyOf(result) {
  const stage = "stage" in result && _("scenario {}, stage {}", result.scenario ?? "–", result.stage ?? "–");
  const terms = termsOf(result);
  const shownWithATerm = new Set(terms.flatMap(({ check }) => check.warnings).map(({ detail }) => detail));
  const ownWarnings = (result.warnings ?? []).filter(({ detail }) => !shownWithATerm.has(detail));
  const about = small(joined(result.numero_dpe, stage, result.rule_set));
  const fileRow = html(
    "tr",
    { class: "file" },
    html("th", { scope: "rowgroup", colspan: 3, class: "wide" }, ownText(result.file), about),
    cell(standingBadge(result)),
    wideCell(noteLinks(result, stage), faultsOf(result), noticesOf(ownWarnings)),
  );
  return html("tbody", {}, fileRow, terms.map(termRow));
}

function totalsOf(results) {
  const hasBothFigures = (total) => total?.declared_kwh != null && total.computed_kwh != null;
  const totals = results.map((result) => result.auxiliaries?.total).filter(hasBothFigures);
  if (!totals.length) return "";
  const declared = fixed(sum(totals.map((total) => total.declared_kwh)), 1);
  const computed = fixed(sum(totals.map((total) => total.computed_kwh)), 1);
  return _(
    "Auxiliaries of the results that have both figures ({}): {} kWh declared, {} kWh recomputed.",
    whole(totals.length),
    declared,
    computed,
  );
}

function verdictsTable(countsByTerm) {
  const isFound = (verdict) => Object.values(countsByTerm).some((counts) => counts[verdict]);
  const verdicts = Object.keys(COLOURS_OF_VERDICTS).filter(isFound);
  const head = tableHead(heading(_("Term")), verdicts.map(named).map(numberHeading));
  const rows = Object.entries(countsByTerm).map(([term, counts]) => {
    const cells = verdicts.map((verdict) => numberCell(whole(counts[verdict] ?? 0), named(verdict)));
    return row(rowHeading(named(term)), cells);
  });
  return html("table", { class: "verdicts stacks" }, head, html("tbody", {}, rows));
}

export function checksReport({ summary, results }) {
  const checks = results.flatMap(termsOf).map(({ check }) => check);
  const parts = takeOutStatuses([...results, ...checks]);

  const counts = { refused: summary.failed, ...summary.file_verdicts };
  const tiles = Object.entries(STANDINGS).map(([standing, { label, kind }]) =>
    countTile(label, counts[standing] ?? 0, kind),
  );
  parts.push(html("dl", { class: "tiles counts" }, countTile(_("Results"), summary.rows), tiles));
  const hint = _(
    "Files read: {}. An audit has a result for each stage. A term agrees when it is within 0.1 %.",
    whole(summary.files),
  );
  parts.push(paragraph("hint", hint));
  if (summary.succeeded > 1) parts.push(verdictsTable(summary.verdicts));

  const header = termsHead(_("File and term"));
  return [...parts, ...resultsList({ header, results, standings: STANDINGS, standingOf, bodyOf, totalsOf })];
}
