// Takes the files that are dropped or chosen, and gives each kind its job.

import { byId, html } from "./dom.js";
import { checkFiles, compareRows, computeRows, refusal } from "./jobs.js";
import { _ } from "./words.js";

const TABLE = /\.(csv|tsv|txt|xls[xmb]?|ods|jsonl|ndjson)(\.gz)?$/i;
const SYSTEM_FILE = /^(\.|thumbs\.db$|desktop\.ini$)/i;
let running = new AbortController();

const JSON_FILE = /\.(json|jsonl|ndjson)$/i;
const DECLARES_VALUES = /"(cases|declared|declared_\w+)"\s*:/;
const START_BYTES = 4000;

// Gives the job of a file of rows, and null for a DPE. In JSON, buildings are an array and a DPE is an object.
async function jobOfRows({ name, file }) {
  if (!JSON_FILE.test(name)) return TABLE.test(name) ? computeRows : null;
  const start = await file.slice(0, START_BYTES).text();
  if (DECLARES_VALUES.test(start)) return compareRows;
  return TABLE.test(name) || start.trimStart().startsWith("[") ? computeRows : null;
}

async function* filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    yield { name: entry.fullPath.slice(1), file };
    return;
  }
  // A folder's reader gives its entries a few at a time, and then an empty list.
  const reader = entry.createReader();
  while (true) {
    const children = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!children.length) return;
    for (const child of children) {
      if (!SYSTEM_FILE.test(child.name)) yield* filesUnder(child);
    }
  }
}

async function dropped(transfer) {
  // The browser empties the transfer at the first wait, so all is taken from it first.
  const items = [...transfer.items].filter(({ kind }) => kind === "file");
  const taken = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files = [];
  for (const { entry, file } of taken) {
    if (entry?.isDirectory) {
      for await (const inner of filesUnder(entry)) files.push(inner);
    } else {
      files.push({ name: file.name, file });
    }
  }
  return files;
}

function newCard() {
  return byId("reports").appendChild(html("section", { class: "card report" }));
}

async function take(files) {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const jobs = await Promise.all(files.map(jobOfRows));
  const dpes = files.filter((file, index) => !jobs[index]);
  byId("reports").replaceChildren();
  if (!files.length) throw new Error(_("There is no file in what was dropped."));
  if (dpes.length && !signal.aborted) await checkFiles(newCard(), dpes, signal);
  for (const [index, job] of jobs.entries()) {
    if (job && !signal.aborted) await job(newCard(), files[index], signal);
  }
}

export function setUpFiles() {
  const input = byId("chosen");
  const zone = byId("drop");
  const start = (files) => files.then(take).catch((error) => byId("reports").replaceChildren(refusal(error)));
  byId("choose").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...input.files].map((file) => ({ name: file.name, file }));
    if (files.length) start(Promise.resolve(files));
    input.value = "";
  });
  // A file may be dropped anywhere, since the browser would otherwise leave the page to show it.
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
