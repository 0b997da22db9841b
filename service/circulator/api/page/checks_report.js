// The report on DPEs and audits: the counts, and each file with its terms.

import { addressOfBuilding } from "./address.js";
import { COLOURS_OF_VERDICTS, STANDINGS, termsOf, termsTable } from "./check_table.js";
import { html, numberCell, option, ownText, paragraph, row, rowHeading, small } from "./dom.js";
import { badge, countTile, faultsOf, heading, noteLink, noticesOf, numberHeading } from "./results.js";
import { resultsList, sum, tableHead, takeOutStatuses, whole } from "./results.js";
import { _, fixed, named } from "./words.js";

const standingOf = (result) => result.file_verdict ?? "refused";
const joined = (...parts) => parts.filter(Boolean).join(" · ");
const stageOf = (result) => result.stage_detail;
// ADEME's id of an audit's final stage is lower than those of the intermediate ones.
const FINAL_STAGE = 2;
// A file is often named for its DPE, whose number is then not said twice.
const numberOf = ({ file, numero_dpe: number }) => !file.split("/").at(-1).includes(number) && number;
const needsALook = ({ verdict }) => verdict === "differs" || verdict === "not_computable";
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

// Lists the warnings of a file and of its terms, each once. A term's own are headed with its name.
function warningsOf(result, terms) {
  const byDetail = new Map((result.warnings ?? []).map((warning) => [warning.detail, warning]));
  for (const { name, warnings } of terms) {
    for (const { code, detail } of warnings) {
      if (!byDetail.has(detail)) byDetail.set(detail, { code, detail: _("{}: {}", named(name), detail) });
    }
  }
  return [...byDetail.values()];
}

// Gives the building that a note opens on, and its kWh. A flat's share is of the whole block, not of an average flat.
function buildingOf({ building, count, caux_dist_ch_kwh: kwh }) {
  const isAFlatAmongLikeOnes = "dwelling_sh_m2" in building && count > 1 && Number.isInteger(count);
  if (!isAFlatAmongLikeOnes) return { building, kwh: kwh / count, likeFlats: count };
  const block = { ...building, individual_installations: count };
  for (const name of ["sh_m2", "gv_w_per_k", "dwelling_sh_m2"]) {
    block[name] = Number((count * block[name]).toPrecision(12));
  }
  return { building: block, kwh, likeFlats: 1 };
}

// Gives a link for each circulator, or one for a file that has none. A note has the file's warnings and its check.
function noteLinks(result, terms) {
  const installations = result.installations ?? [];
  const names = [result.file.split("/").at(-1), numberOf(result), stageOf(result)];
  const warnings = warningsOf(result, terms);
  const check = { standing: standingOf(result), terms: terms.map((term) => ({ ...term, warnings: [] })) };
  if (terms.length && !installations.length) {
    return noteLink(addressOfBuilding({}, result.rule_set, { name: joined(...names), warnings, figures: {}, check }));
  }
  return installations.map((installation, index) => {
    const { building, kwh, likeFlats } = buildingOf(installation);
    const which = installations.length > 1 && _("installation {} of {}", index + 1, installations.length);
    const address = addressOfBuilding(building, result.rule_set, {
      name: joined(...names, which, likeFlats > 1 && _("one of {} like flats", whole(likeFlats))),
      warnings,
      figures: { pcircem_w: installation.pcircem_w, caux_dist_ch_kwh: kwh },
      check: { ...check, gvDetail: installation.gv_detail },
    });
    return which ? noteLink(address, `${_("Note de calcul")}, ${which}`) : noteLink(address);
  });
}

function detailsOf(result, terms) {
  const shownWithATerm = new Set(terms.flatMap(({ warnings }) => warnings).map(({ detail }) => detail));
  const ownWarnings = (result.warnings ?? []).filter(({ detail }) => !shownWithATerm.has(detail));
  const ruleSet = result.rule_set && paragraph("hint", _("Rule set {}.", result.rule_set));
  const remarks = [noteLinks(result, terms), faultsOf(result), noticesOf(ownWarnings), ruleSet];
  return html("div", {}, remarks, terms.length > 0 && termsTable(terms));
}

// Says in a few words what is to be read in a file.
function outlineOf(result, terms) {
  const namesOf = (wanted) =>
    terms
      .filter(({ verdict }) => verdict === wanted)
      .map(({ name }) => named(name))
      .join(_("; "));
  const differing = namesOf("differs");
  const lacking = namesOf("not_computable");
  const warnings = warningsOf(result, terms);
  const contradictsItself = warnings.some(({ code }) => code === "contradicts_itself");
  return joined(
    result.errors?.[0].detail,
    differing,
    lacking && _("{}: {}", named("not_computable"), lacking),
    contradictsItself && _("The file contradicts itself"),
    warnings.length > 0 && _("Warnings: {}", warnings.length),
  );
}

// Gives a file's one line. What it opens on is built when it is first asked for.
function lineOf(result, isOpen) {
  const terms = termsOf(result);
  const name = html(
    "span",
    { class: "name" },
    ownText(result.file),
    " ",
    small(joined(numberOf(result), stageOf(result))),
  );
  const outline = html("span", { class: "outline" }, outlineOf(result, terms));
  const line = html(
    "details",
    { class: "file" },
    html("summary", {}, name, badge(STANDINGS[standingOf(result)]), outline),
  );
  line.addEventListener("toggle", () => line.append(detailsOf(result, terms)), { once: true });
  line.open = isOpen;
  return line;
}

function searchFilter(results) {
  const texts = new Map(results.map((result) => [result, folded(joined(result.file, result.numero_dpe))]));
  const control = html("input", { type: "search", class: "search", autocomplete: "off" });
  const keeps = (result, typed) => texts.get(result).includes(folded(typed.trim()));
  return { label: _("Number or name"), control, keeps };
}

function termFilter(countsByTerm) {
  const choices = Object.entries(countsByTerm).map(([term, counts]) => {
    const count = (counts.differs ?? 0) + (counts.not_computable ?? 0);
    return option(term, `${named(term)} (${whole(count)})`);
  });
  const control = html("select", { class: "term" }, option("", _("Any, or none")), choices);
  const keeps = (result, term) => needsALook(result[term] ?? result.auxiliaries?.[term] ?? {});
  return { label: _("Term to look at"), control, keeps };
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

// Puts the worst files first. The stages of an audit stay together, in the order of the works.
function inOrder(results) {
  const ranks = Object.keys(STANDINGS);
  const worstOf = (ofAFile) => Math.min(...ofAFile.map((result) => ranks.indexOf(standingOf(result))));
  const stageRank = ({ stage }) => (stage === FINAL_STAGE ? Number.MAX_SAFE_INTEGER : stage);
  const byWorks = (one, other) => one.scenario - other.scenario || stageRank(one) - stageRank(other) || 0;
  const files = new Map();
  for (const result of results) files.set(result.file, [...(files.get(result.file) ?? []), result]);
  const worstFirst = [...files.values()].sort((one, other) => worstOf(one) - worstOf(other));
  return worstFirst.flatMap((ofAFile) => ofAFile.sort(byWorks));
}

export function checksReport({ summary, results }) {
  const checks = results.flatMap(({ auxiliaries, heat_loss: gv }) => (gv ? [...Object.values(auxiliaries), gv] : []));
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

  const list = resultsList({
    list: html("div", { class: "files" }),
    results,
    sorted: inOrder(results),
    standings: STANDINGS,
    standingOf,
    itemOf: (result) => lineOf(result, results.length === 1),
    totalsOf,
    filters: results.length > 1 ? [termFilter(summary.verdicts), searchFilter(results)] : [],
  });
  return [...parts, ...list];
}
