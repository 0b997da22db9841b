import { ruleSets } from "./api.js";
import { openAddress, setUpBuilding } from "./building.js";
import { byId, html } from "./dom.js";
import { setUpFiles } from "./files.js";
import { _, isoDay, named } from "./words.js";

function showJob() {
  const shown = location.hash === "#files" ? "files" : "building";
  for (const job of ["building", "files"]) {
    byId(`${job}-job`).hidden = job !== shown;
    byId(`to-${job}`).setAttribute("aria-current", job === shown ? "page" : "false");
  }
}

async function offerRuleSets() {
  const { rule_sets: all, current } = await ruleSets();
  for (const select of document.querySelectorAll("[data-rule-sets]")) {
    select.replaceChildren(...all.map(({ id, valid_from, status }) => {
      const label = _("{}, from {}", id, isoDay(valid_from));
      return html("option", { value: id }, status === "final" ? label : `${label} (${named(status)})`);
    }));
    select.value = current ?? all.at(-1).id;
  }
}

addEventListener("hashchange", () => {
  showJob();
  openAddress(location.hash);
});
byId("other-language").addEventListener("click", ({ target }) => (target.hash = location.hash));
showJob();
setUpBuilding();
setUpFiles();
// Typing may change the address before the rule sets have come.
const opened = location.hash;
offerRuleSets().then(() => openAddress(opened)).catch((error) => (byId("building-alert").textContent = error.message));
