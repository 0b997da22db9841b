// Takes dropped files, sends each kind to its route, and shows the progress and the downloads.

import { parsed, send } from "./api.js";
import { button, byId, html } from "./dom.js";
import { checksReport, rowsReport } from "./reports.js";
import { _, decimalMark, fixed } from "./words.js";

const TABLE = /\.(csv|tsv|txt|xls[xmb]?|ods|jsonl|ndjson)(\.gz)?$/i;
const SYSTEM_FILE = /^(\.|thumbs\.db$|desktop\.ini$)/i;
let running = new AbortController();

async function holdsBuildings({ name, file }) {
  return TABLE.test(name) || (/\.json$/i.test(name) && /^\s*\[/.test(await file.slice(0, 200).text()));
}

async function* filesUnder(entry) {
  if (entry.isFile) {
    yield { name: entry.fullPath.slice(1), file: await new Promise((...ends) => entry.file(...ends)) };
    return;
  }
  const reader = entry.createReader();
  for (let found; (found = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    for (const each of found) if (!SYSTEM_FILE.test(each.name)) yield* filesUnder(each);
  }
}

async function dropped(transfer) {
  // The browser empties the transfer at the first wait.
  const items = [...transfer.items].filter(({ kind }) => kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const files = [];
  for (const [entry, file] of items) {
    if (entry?.isDirectory) for await (const each of filesUnder(entry)) files.push(each);
    else files.push({ name: file.name, file });
  }
  return files;
}

async function withProgress(place, path, request) {
  const cancel = new AbortController();
  const signal = AbortSignal.any([cancel.signal, running.signal]);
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

function refusal(error) {
  const details = error.errors?.length ? error.errors.map(({ detail }) => detail) : [error.message];
  return html("p", { class: "alert", role: "alert" }, details.join(" "));
}

function save(blob, name) {
  const url = URL.createObjectURL(blob);
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

function extensionOf({ type }) {
  return ["csv", "ndjson", "json"].find((each) => type.includes(each)) ?? "xlsx";
}

// `downloads` lists a label and the query that asks for that format.
async function runJob(card, { title, stem, route, query, request, downloads, report }) {
  const pathFor = (more) => `${route}?${new URLSearchParams({ ...query, ...more })}`;
  const heading = html("h2", { tabindex: -1 }, title);
  const activity = html("div");
  const download = async (more) => {
    try {
      const { response } = await withProgress(activity, pathFor(more), request);
      save(response, `${stem}.${extensionOf(response)}`);
    } catch (error) {
      activity.replaceChildren(refusal(error));
    }
  };
  const top = html("div", { class: "heading" }, heading);
  card.append(top, activity);
  try {
    const finished = await withProgress(activity, pathFor({ format: "json" }), request);
    const actions = downloads.map(([label, more], index) => button(label, () => download(more), { class: index ? "download" : "download primary" }));
    card.append(...report(await parsed(finished), finished));
    top.append(html("div", { class: "actions" }, actions));
  } catch (error) {
    activity.replaceChildren(refusal(error));
  }
  if (!card.previousSibling) heading.focus();
}

function checksJob(files) {
  const body = new FormData();
  for (const { name, file } of files) body.append("files", file, name);
  return {
    title: files.length === 1 ? files[0].name : _("{} files", fixed(files.length, 0)),
    stem: _("dpe-checks"),
    route: "v1/dpe/batch",
    query: {},
    request: { body },
    downloads: [
      [_("Download for Excel"), { format: "xlsx" }],
      ["CSV", { format: "csv", decimal: decimalMark === "," ? "comma" : "point" }],
      ["JSON", {}],
    ],
    report: checksReport,
  };
}

function rowsJob({ name, file }) {
  const isWorkbook = /\.(xls[xmb]?|ods)$/i.test(name);
  const options = { decimal: byId("decimal").value, sheet: isWorkbook ? byId("sheet").value : "" };
  return {
    title: name,
    stem: _("{}-results", file.name.replace(/\.[^.]*(\.gz)?$/, "")),
    route: `v1/rule-sets/${encodeURIComponent(byId("files-rule-set").value)}/batch`,
    query: Object.fromEntries(Object.entries(options).filter(([, value]) => value)),
    // The type that a system gives to a file is often wrong, so its content decides.
    request: { body: file, type: "application/octet-stream" },
    downloads: [[_("Download the results"), {}], ...(isWorkbook ? [] : [["Excel", { format: "xlsx" }]])],
    report: rowsReport,
  };
}

async function take(files) {
  running.abort();
  const { signal } = (running = new AbortController());
  const kinds = await Promise.all(files.map(holdsBuildings));
  const checked = files.filter((file, index) => !kinds[index]);
  const jobs = [...(checked.length ? [checksJob(checked)] : []), ...files.filter((file, index) => kinds[index]).map(rowsJob)];
  byId("reports").replaceChildren(...(jobs.length ? [] : [refusal(new Error(_("There is no file in what was dropped.")))]));
  for (const job of jobs) {
    if (!signal.aborted) await runJob(byId("reports").appendChild(html("section", { class: "card report" })), job);
  }
}

export function setUpFiles() {
  const [input, zone] = [byId("chosen"), byId("drop")];
  const start = (files) => files.then(take).catch((error) => byId("reports").replaceChildren(refusal(error)));
  byId("choose").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    if (input.files.length) start(Promise.resolve([...input.files].map((file) => ({ name: file.name, file }))));
    input.value = "";
  });
  // Anywhere on the page: the browser would otherwise leave it to show the file.
  for (const kind of ["dragover", "dragleave", "drop"]) {
    addEventListener(kind, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.toggle("over", kind === "dragover");
      if (kind !== "drop") return;
      location.hash = "#files";
      start(dropped(event.dataTransfer));
    });
  }
}
