// Sends files to their route, and shows the progress, the report and the downloads in a card.

import { parsed, send } from "./api.js";
import { columnChooser } from "./columns.js";
import { button, byId, html } from "./dom.js";
import { checksReport, rowsReport } from "./reports.js";
import { _, decimalMark, fixed } from "./words.js";

async function withProgress(place, path, request, stopped) {
  const cancel = new AbortController();
  const signal = AbortSignal.any([cancel.signal, stopped]);
  const bar = html("progress", { max: 1, value: 0, "aria-label": _("Progress") });
  const status = html("span", { role: "status" }, _("Sending…"));
  const clock = html("span");
  const line = html("p", { class: "progress" }, bar, status, clock, button(_("Cancel"), () => cancel.abort()));
  const started = Date.now();
  const timer = setInterval(() => (clock.textContent = `${fixed((Date.now() - started) / 1000, 0)} s`), 1000);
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

const sentencesOf = (error) => (error.errors?.length ? error.errors.map(({ detail }) => detail) : [error.message]);

export const refusal = (error) => html("p", { class: "alert", role: "alert" }, sentencesOf(error).join(" "));

function save(blob, name) {
  const url = URL.createObjectURL(blob);
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

function extensionOf({ type }) {
  return ["csv", "ndjson", "json"].find((each) => type.includes(each)) ?? "xlsx";
}

function headed(card, title) {
  const [heading, actions, result] = [html("h2", { tabindex: -1 }, title), html("div", { class: "actions" }), html("div")];
  card.append(html("div", { class: "heading" }, heading, actions), result);
  if (!card.previousSibling) heading.focus();
  return { actions, result };
}

// A query is a list of pairs. `downloads` lists a label and the query that asks for that format.
async function compute({ actions, result }, { stem, route, query, request, shown = [], downloads, report }, stopped) {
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
    const answer = await parsed(await withProgress(activity, pathFor([["format", "json"], ...shown]), request, stopped));
    if (stopped.aborted) return;
    result.append(...report(answer));
    actions.replaceChildren(...downloads.map(([label, more], index) => button(label, () => download(more), { class: index ? "download" : "download primary" })));
  } catch (error) {
    activity.replaceChildren(refusal(error));
  }
}

export function checkFiles(card, files, stopped) {
  const body = new FormData();
  for (const { name, file } of files) body.append("files", file, name);
  const downloads = [
    [_("Download for Excel"), [["format", "xlsx"]]],
    ["CSV", [["format", "csv"], ["decimal", decimalMark === "," ? "comma" : "point"]]],
    ["JSON", []],
  ];
  const job = { stem: _("dpe-checks"), route: "v1/dpe/batch", query: [], request: { body }, downloads, report: checksReport };
  return compute(headed(card, files.length === 1 ? files[0].name : _("{} files", fixed(files.length, 0))), job, stopped);
}

export async function computeRows(card, { name, file }, stopped) {
  const places = headed(card, name);
  // The type that a system gives to a file is often wrong, so its content decides.
  const request = { body: file, type: "application/octet-stream" };
  const route = () => `v1/rule-sets/${encodeURIComponent(byId("files-rule-set").value)}/batch`;
  const query = () => [...(byId("decimal").value ? [["decimal", byId("decimal").value]] : []), ...chooser.query()];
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
      const found = await parsed(await withProgress(places.result, `${route()}/preview?${new URLSearchParams(query())}`, request, signal));
      if (signal.aborted) return null;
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
    return compute(places, {
      stem: _("{}-results", file.name.replace(/\.[^.]*(\.gz)?$/, "")),
      route: route(),
      query: [...query(), ["titles", "words"]],
      request,
      shown: [["inputs", "true"]],
      downloads: [[_("Download the results"), []], ...(isWorkbook ? [] : [["Excel", [["format", "xlsx"]]]])],
      report: rowsReport,
    }, startAgain());
  }

  async function run() {
    const found = await preview();
    if (found && !found.errors.length) await calculate();
  }

  byId("table-options").addEventListener("change", run, { signal: stopped });
  const found = await preview();
  if (found && !found.errors.length && !found.missing.length) await calculate();
}
