// The report on a batch of buildings: the counts, and each row with its figures and its messages.

import { addressOfBuilding } from "./address.js";
import { cell, html, numberCell, ownText, paragraph, row, rowHeading, small, wideCell } from "./dom.js";
import { badge, countTile, faultsOf, heading, isStatus, noteLink, noticesOf, numberHeading } from "./results.js";
import { resultsList, sum, tableHead, takeOutStatuses, whole } from "./results.js";
import { _, fixed } from "./words.js";

const STANDINGS = {
  refused: { label: _("Refused"), kind: "bad" },
  doubtful: { label: _("To check"), kind: "doubtful" },
  computed: { label: _("Computed"), kind: "good" },
  other: { label: _("Not a building"), kind: "" },
};
const POWER = _("Power of the circulator (W)");
const CONSUMPTION = _("Consumption (kWh/year)");
const LONGEST_REFERENCE = 120;
// These codes mark a line that is no building. It is listed last, and stays out of the totals.
const OF_OTHER_LINES = ["total_row", "note_row", "header_row"];

const has = (notices, codes) => Boolean(notices?.some(({ code }) => codes.includes(code)));

function standingOf(result) {
  if (has(result.errors, OF_OTHER_LINES) || has(result.warnings, OF_OTHER_LINES)) return "other";
  if (result.errors) return "refused";
  return result.warnings?.length ? "doubtful" : "computed";
}

// `ofTheFile` are the warnings that hold for the whole file, which the row's note has too.
function bodyOf(result, ofTheFile) {
  const name = String(result.id ?? result.cells?.[0] ?? "");
  const place = result.line ? _("line {}", result.line) : _("row {}", result.row);
  // The file's warning often says the row's again, and adds advice.
  const own = result.warnings ?? [];
  const others = ofTheFile.filter(({ detail }) => !own.some((warning) => detail.startsWith(warning.detail)));
  const source = {
    name: [name.slice(0, LONGEST_REFERENCE), place].filter(Boolean).join(" · "),
    warnings: [...own, ...others],
    figures: { pcircem_w: result.pcircem_w, caux_dist_ch_kwh: result.caux_dist_ch_kwh ?? undefined },
  };
  const link = result.inputs && noteLink(addressOfBuilding(result.inputs, result.rule_set, source));
  const resultRow = row(
    rowHeading(ownText(name), small(place)),
    numberCell(fixed(result.pcircem_w, 1), POWER),
    numberCell(fixed(result.caux_dist_ch_kwh, 1), CONSUMPTION),
    cell(badge(STANDINGS[standingOf(result)])),
    wideCell(link, faultsOf(result), noticesOf(result.warnings)),
  );
  return html("tbody", {}, resultRow);
}

function totalsOf(listed) {
  const results = listed.filter((result) => standingOf(result) !== "other");
  const figuresOf = (key) => results.map((result) => result[key]).filter((figure) => figure != null);
  const powers = figuresOf("pcircem_w");
  const energies = figuresOf("caux_dist_ch_kwh");
  if (!powers.length) return "";
  const watts = fixed(sum(powers), 1);
  const kwh = fixed(sum(energies), 1);
  const sentences = [_("Total of the computed rows ({}): {} W, and {} kWh a year.", whole(powers.length), watts, kwh)];
  const withoutPlace = powers.length - energies.length;
  const hidden = results.filter((result) => !result.errors && has(result.warnings, ["hidden_row"])).length;
  if (withoutPlace) sentences.push(_("Rows without a place, and so without kWh: {}.", whole(withoutPlace)));
  if (hidden) sentences.push(_("It counts rows that the sheet hides: {}.", whole(hidden)));
  return sentences.join(" ");
}

export function rowsReport({ summary, results, warnings, rule_set: ruleSet }) {
  const ofTheFile = warnings.filter((warning) => !isStatus(warning));
  const statuses = takeOutStatuses(results);
  const countOf = (standing) => results.filter((result) => standingOf(result) === standing).length;
  const counts = html(
    "dl",
    { class: "tiles counts" },
    countTile(_("Rows"), summary.rows),
    countTile(_("Failed rows"), countOf("refused"), "bad"),
    countTile(_("Computed rows"), countOf("computed") + countOf("doubtful"), "good"),
    countTile(_("With a warning"), countOf("doubtful"), "doubtful"),
    countOf("other") ? countTile(_("Notes and totals"), countOf("other")) : null,
  );
  const header = tableHead(
    heading(_("Building")),
    numberHeading(POWER),
    numberHeading(CONSUMPTION),
    heading(_("Status")),
    heading(_("Errors and warnings")),
  );
  const numbered = results.map((result, index) => ({ row: index + 1, ...result }));
  return [
    ...noticesOf(ofTheFile, "alert status"),
    ...statuses,
    counts,
    paragraph("hint", _("Rule set {}, unless a row names another.", ruleSet)),
    ...resultsList({
      list: html("table", { class: "results stacks" }, header),
      results: numbered,
      standings: STANDINGS,
      standingOf,
      itemOf: (result) => bodyOf(result, ofTheFile),
      totalsOf,
    }),
  ];
}
