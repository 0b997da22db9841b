// Starts the page, and shows the job that its address names.

import { ruleSets } from "./api.js";
import { openAddress, setUpBuilding } from "./building.js";
import { byId, option } from "./dom.js";
import { setUpFiles } from "./files.js";
import { _, isoDay, named } from "./words.js";

function showJob() {
  const shown = location.hash === "#files" ? "files" : "building";
  for (const job of ["building", "files"]) {
    byId(`${job}-job`).hidden = job !== shown;
    byId(`to-${job}`).setAttribute("aria-current", job === shown ? "page" : "false");
  }
}

function ruleSetOption({ id, valid_from: validFrom, status }) {
  const label = _("{}, from {}", id, isoDay(validFrom));
  return option(id, status === "final" ? label : `${label} (${named(status)})`);
}

async function offerRuleSets() {
  const { rule_sets: all, current } = await ruleSets();
  for (const select of document.querySelectorAll("[data-rule-sets]")) {
    select.replaceChildren(...all.map(ruleSetOption));
    select.value = current ?? all.at(-1).id;
  }
}

addEventListener("hashchange", () => {
  showJob();
  openAddress(location.hash);
});
byId("other-language").addEventListener("click", ({ target }) => {
  target.hash = location.hash;
});
showJob();
setUpBuilding();
setUpFiles();
// Typing may change the address before the rule sets have come.
const opened = location.hash;
offerRuleSets()
  .then(() => openAddress(opened))
  .catch((error) => {
    byId("building-alert").textContent = error.message;
  });
