// The table of a DPE's terms, which both the report and a note show.

import { cell, html, numberCell, paragraph, row, rowHeading, wideCell } from "./dom.js";
import { badge, faultsOf, heading, noticesOf, numberHeading, tableHead } from "./results.js";
import { _, fixed, named } from "./words.js";

export const COLOURS_OF_VERDICTS = {
  agrees: "good",
  differs: "doubtful",
  not_computable: "bad",
  not_declared: "",
  not_applicable: "",
};
// These are the values of file_verdict, from the worst to the best.
export const STANDINGS = {
  refused: { label: _("Refused"), kind: "bad" },
  differs: { label: _("Unexplained difference"), kind: "bad" },
  incomplete: { label: _("Incomplete check"), kind: "doubtful" },
  explained: { label: _("Explained difference"), kind: "doubtful" },
  agrees: { label: _("In agreement"), kind: "good" },
  not_applicable: { label: _("Nothing to compare"), kind: "" },
};

function termOf(name, check) {
  const unit = "computed_kwh" in check ? "kWh" : "W/K";
  const ending = unit === "kWh" ? "kwh" : "w_per_k";
  const { verdict, causes, errors, warnings } = check;
  const term = { name, unit, computed: check[`computed_${ending}`], declared: check[`declared_${ending}`] };
  const parts = verdict === "differs" ? Object.entries(check.parts ?? {}) : [];
  return { ...term, verdict, causes, errors, warnings, parts: parts.map((part) => termOf(...part)) };
}

// Lists each term of a result, and GV, with its figures under the same names. A GV that differs has its parts.
export function termsOf({ auxiliaries, heat_loss: gv }) {
  if (!auxiliaries) return [];
  return Object.entries({ ...auxiliaries, heat_loss: gv }).map((term) => termOf(...term));
}

function figureCells({ name, unit, computed, declared, verdict }) {
  const figure = (value) => (value == null ? fixed(value) : `${fixed(value, 2)}\u00a0${unit}`);
  return [
    rowHeading(named(name)),
    numberCell(figure(declared), _("Declared")),
    numberCell(figure(computed), _("Recomputed")),
    cell(badge({ label: named(verdict), kind: COLOURS_OF_VERDICTS[verdict] })),
  ];
}

function termRows(term) {
  const isUnexplained = term.verdict === "differs" && !term.causes.some(({ proven }) => proven);
  const whatIsLeft = term.causes.length
    ? _("The rest of the difference is unexplained.")
    : _("The file proves no cause.");
  const remarks = wideCell(
    faultsOf(term),
    noticesOf(term.causes, "cause"),
    isUnexplained && paragraph("cause", whatIsLeft),
    noticesOf(term.warnings),
  );
  // The remarks on GV stand beside its parts too.
  remarks.rowSpan = 1 + term.parts.length;
  const partRows = term.parts.map((part) => html("tr", { class: "part" }, figureCells(part)));
  return [row(figureCells(term), remarks), partRows];
}

export function termsTable(terms) {
  const head = tableHead(
    heading(_("Term")),
    numberHeading(_("Declared")),
    numberHeading(_("Recomputed")),
    heading(_("Verdict")),
    heading(_("Remarks")),
  );
  return html("table", { class: "results stacks" }, head, html("tbody", {}, terms.map(termRows)));
}

// Gives what a note shows of its DPE.
export function checkOfTheFile({ standing, gvDetail, terms }) {
  const title = html("h3", {}, _("Check of the whole file"), " ", badge(STANDINGS[standing]));
  return [title, paragraph("gv-used", gvDetail ?? ""), termsTable(terms)];
}
