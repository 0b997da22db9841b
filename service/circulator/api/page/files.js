// Takes the files that are dropped or chosen, and gives each kind its job.

import { byId, html } from "./dom.js";
import { checkFiles, computeRows, refusal } from "./jobs.js";
import { _ } from "./words.js";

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

async function take(files) {
  running.abort();
  const { signal } = (running = new AbortController());
  const kinds = await Promise.all(files.map(holdsBuildings));
  const checked = files.filter((file, index) => !kinds[index]);
  byId("reports").replaceChildren(...(files.length ? [] : [refusal(new Error(_("There is no file in what was dropped.")))]));
  const card = () => byId("reports").appendChild(html("section", { class: "card report" }));
  if (checked.length && !signal.aborted) await checkFiles(card(), checked, signal);
  for (const table of files.filter((file, index) => kinds[index])) if (!signal.aborted) await computeRows(card(), table, signal);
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
