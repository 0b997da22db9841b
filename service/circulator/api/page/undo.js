// The way back from a change that erases what was typed. The address holds the whole form, so the history does it.

import { byId } from "./dom.js";

export function hideUndo() {
  byId("undo-bar").hidden = true;
}

// Makes a change in a new entry of the history, so that both the button and the browser's own Back undo it.
export function offerUndo(sentence, change) {
  history.pushState(null, "", location.hash);
  change();
  byId("undo-bar").hidden = false;
  byId("undo-bar").firstChild.textContent = sentence;
}

export function setUpUndo() {
  byId("undo").addEventListener("click", () => history.back());
  addEventListener("hashchange", hideUndo);
}
