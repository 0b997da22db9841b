// The report on a partner's own results: the verdict, the findings, and the rows that could not be read.

import { html, ownText, paragraph, small } from "./dom.js";
import { badge, countTile, faultsOf, noticesOf, whole } from "./results.js";
import { _, rounded } from "./words.js";

const VERDICTS = {
  agrees: { label: _("Your results agree"), kind: "good" },
  other_reading: { label: _("Your results agree, under another reading of the text"), kind: "good" },
  differs: { label: _("Your results differ"), kind: "bad" },
  incomplete: { label: _("Incomplete comparison"), kind: "doubtful" },
};
const MOST_FAILURES_SHOWN = 10;

const placeOf = ({ id, line, row }) => String(id ?? (line ? _("line {}", line) : _("row {}", row)));

function groupItem({ detail, example }) {
  const figures = _("{} declared, {} expected", rounded(example.declared), rounded(example.expected));
  return html("li", {}, detail, " ", small(ownText(placeOf(example)), " · ", figures));
}

function findingOf({ groups, advice }) {
  return html("div", { class: "finding" }, html("ul", {}, groups.map(groupItem)), paragraph("hint", advice));
}

function failuresOf(results) {
  const failed = results.filter(({ errors }) => errors).slice(0, MOST_FAILURES_SHOWN);
  const items = failed.map((result) => html("li", {}, ownText(placeOf(result)), faultsOf(result)));
  return failed.length ? [html("h3", {}, _("First rows that cannot be read")), html("ul", {}, items)] : [];
}

export function comparisonReport({ verdict, findings, summary, coverage, warnings, results, rule_set: ruleSet }) {
  const counts = html(
    "dl",
    { class: "tiles counts" },
    countTile(_("Rows"), summary.rows),
    countTile(_("In agreement"), summary.agreeing, "good"),
    countTile(_("Another reading"), summary.other_reading, "good"),
    countTile(_("Differing"), summary.differing - summary.other_reading, "bad"),
    countTile(_("Not compared"), summary.not_declared + summary.failed, "doubtful"),
    summary.known ? countTile(_("Known differences"), summary.known) : null,
  );
  const compared = _("Autotests compared: {} of {}.", whole(coverage.autotests_compared), whole(coverage.autotests));
  return [
    html("h3", { class: "verdict" }, _("Comparison with your results"), " ", badge(VERDICTS[verdict])),
    counts,
    paragraph("hint", _("Rule set {}, unless a row names another.", ruleSet), " ", compared),
    ...(findings.length ? [html("h3", {}, _("Findings")), ...findings.map(findingOf)] : []),
    ...failuresOf(results),
    ...noticesOf(warnings, "alert status"),
  ];
}
