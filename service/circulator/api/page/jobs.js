// Sends files to their route, and shows the progress, the report and the downloads in a card.

import { parsed, send } from "./api.js";
import { columnChooser } from "./columns.js";
import { checksReport } from "./checks_report.js";
import { comparisonReport } from "./comparison_report.js";
import { alertBox, button, byId, html, small } from "./dom.js";
import { rowsReport } from "./rows_report.js";
import { _, decimalMark, fixed } from "./words.js";

// The type that a system gives to a file is often wrong, so its content decides.
const requestOf = (file) => ({ body: file, type: "application/octet-stream" });
const ruleSetPath = () => `v1/rule-sets/${encodeURIComponent(byId("files-rule-set").value)}`;
const stemOf = (file) => file.name.replace(/\.[^.]*(\.gz)?$/, "");
// Each title of a declared value is listed with a calculation that has it.
const CALCULATION_BY_TITLE = new Map(Object.entries(JSON.parse(document.body.dataset.calculationByTitle)));

async function withProgress(place, path, request, stopped) {
  const cancel = new AbortController();
  const signal = AbortSignal.any([cancel.signal, stopped]);
  const bar = html("progress", { max: 1, value: 0, "aria-label": _("Progress") });
  const status = html("span", { role: "status" }, _("Sending…"));
  const clock = html("span");
  const cancelButton = button(_("Cancel"), () => cancel.abort());
  const line = html("p", { class: "progress" }, bar, status, clock, cancelButton);
  const started = Date.now();
  const timer = setInterval(() => {
    const seconds = (Date.now() - started) / 1000;
    clock.textContent = `${fixed(seconds, 0)} s`;
  }, 1000);
  const onUpload = (share) => {
    bar.value = share;
    if (share < 1) return;
    bar.removeAttribute("value");
    status.textContent = _("Computing…");
  };
  place.replaceChildren(line);
  try {
    return await send(path, { ...request, onUpload, signal });
  } finally {
    clearInterval(timer);
    line.remove();
  }
}

function sentencesOf(error) {
  return error.errors?.length ? error.errors.map(({ detail }) => detail) : [error.message];
}

export const refusal = (error) => alertBox(sentencesOf(error).join(" "));

function save(blob, name) {
  const url = URL.createObjectURL(blob);
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

function extensionOf({ type }) {
  return ["csv", "ndjson", "json"].find((extension) => type.includes(extension)) ?? "xlsx";
}

// Gives a card its title, and returns its places for the buttons and for the result.
function layOut(card, title) {
  const heading = html("h2", { tabindex: -1 }, title);
  const actions = html("div", { class: "actions" });
  const result = html("div");
  card.append(html("div", { class: "heading" }, heading, actions), result);
  if (!card.previousSibling) heading.focus();
  return { actions, result };
}

// Runs a job, shows its report, and offers its downloads. Each query is a list of pairs: `query` is for every call,
// `reportQuery` for the report, and each download has its own. `stem` starts the name of a downloaded file.
async function compute({ actions, result }, job, stopped) {
  const { stem, route, query, request, reportQuery = [], downloads, report } = job;
  const pathFor = (more) => `${route}?${new URLSearchParams([...query, ...more])}`;
  const activity = html("div");
  const download = async (more) => {
    try {
      const { response } = await withProgress(activity, pathFor(more), request, stopped);
      save(response, `${stem}.${extensionOf(response)}`);
    } catch (error) {
      activity.replaceChildren(refusal(error));
    }
  };
  result.replaceChildren(activity);
  try {
    const path = pathFor([["format", "json"], ...reportQuery]);
    const answer = await parsed(await withProgress(activity, path, request, stopped));
    if (stopped.aborted) return;
    result.append(...report(answer));
    const buttons = downloads.map((offer) => button(offer.label, () => download(offer.query), { class: "download" }));
    buttons[0].classList.add("primary");
    actions.replaceChildren(...buttons, small(_("A download has every result, whatever the filters and the search.")));
  } catch (error) {
    activity.replaceChildren(refusal(error));
  }
}

export function checkFiles(card, files, stopped) {
  const body = new FormData();
  for (const { name, file } of files) body.append("files", file, name);
  const decimal = decimalMark === "," ? "comma" : "point";
  const downloads = [
    { label: _("Download for Excel"), query: Object.entries({ format: "xlsx", titles: "words" }) },
    { label: "CSV", query: Object.entries({ format: "csv", titles: "words", decimal }) },
    { label: "JSON", query: [] },
  ];
  const job = {
    stem: _("dpe-checks"),
    route: "v1/dpe/batch",
    query: [],
    request: { body },
    downloads,
    report: checksReport,
  };
  const title = files.length === 1 ? files[0].name : _("{} files", fixed(files.length, 0));
  return compute(layOut(card, title), job, stopped);
}

// Gives the calculation whose values a table declares, if it is one for a comparison. All share their last values.
function comparedCalculation({ columns }) {
  return columns.map(({ title }) => CALCULATION_BY_TITLE.get(title.trim())).find(Boolean);
}

// Compares again whenever an option changes, since the result depends on the rule set.
function compareIn(places, file, calculation, stopped) {
  let current = new AbortController();
  const run = () => {
    current.abort();
    current = new AbortController();
    places.actions.replaceChildren();
    const job = {
      stem: _("{}-comparison", stemOf(file)),
      route: `${ruleSetPath()}/compare`,
      query: Object.entries({ calculation, decimal: byId("decimal").value }),
      request: requestOf(file),
      downloads: [
        { label: _("Download for Excel"), query: Object.entries({ format: "xlsx", titles: "words" }) },
        { label: "JSON", query: [] },
      ],
      report: comparisonReport,
    };
    return compute(places, job, AbortSignal.any([current.signal, stopped]));
  };
  byId("table-options").addEventListener("change", run, { signal: stopped });
  return run();
}

export const compareRows = (card, { name, file }, stopped) => compareIn(layOut(card, name), file, "", stopped);

export async function computeRows(card, { name, file }, stopped) {
  const places = layOut(card, name);
  const request = requestOf(file);
  const route = () => `${ruleSetPath()}/batch`;
  // The service takes an empty option as not given.
  const query = () => [["decimal", byId("decimal").value], ...chooser.query()];
  const chooser = columnChooser(preview, run);
  let current = new AbortController();

  // Results of other choices must be neither seen nor downloaded.
  function startAgain() {
    current.abort();
    current = new AbortController();
    places.actions.replaceChildren();
    places.result.replaceChildren();
    return AbortSignal.any([current.signal, stopped]);
  }

  // Gives the preview, unless it failed or a later one has begun.
  async function preview() {
    const signal = startAgain();
    try {
      const path = `${route()}/preview?${new URLSearchParams(query())}`;
      const found = await parsed(await withProgress(places.result, path, request, signal));
      if (signal.aborted) return null;
      if (comparedCalculation(found)) return found;
      if (found.columns.length && !chooser.element.isConnected) places.result.before(chooser.element);
      if (found.columns.length) chooser.show(found);
      return found;
    } catch (error) {
      if (signal.aborted) return null;
      if (chooser.element.isConnected) chooser.alert(sentencesOf(error));
      else places.result.replaceChildren(refusal(error));
      return null;
    }
  }

  function calculate() {
    const isWorkbook = /\.(xls[xmb]?|ods)$/i.test(name);
    const downloads = [{ label: _("Download the results"), query: [] }];
    if (!isWorkbook) downloads.push({ label: "Excel", query: [["format", "xlsx"]] });
    const job = {
      stem: _("{}-results", stemOf(file)),
      route: route(),
      query: [...query(), ["titles", "words"]],
      request,
      reportQuery: [["inputs", "true"]],
      downloads,
      report: rowsReport,
    };
    return compute(places, job, startAgain());
  }

  async function run() {
    const found = await preview();
    if (found && !found.errors.length) await calculate();
  }

  const found = await preview();
  const calculation = found && comparedCalculation(found);
  if (calculation) return compareIn(places, file, calculation, stopped);
  byId("table-options").addEventListener("change", run, { signal: stopped });
  if (found && !found.errors.length && !found.missing.length) await calculate();
}
