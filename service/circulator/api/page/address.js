// Keeps the form's state after the # of the address. A browser never sends that part, so no server learns a client's
// name from it.

import { fields } from "./words.js";

const START = "#building";

export function addressOf(state, source) {
  if (source) state = new URLSearchParams([...state, ["source", JSON.stringify(source)]]);
  return state.size ? `${START}?${state}` : START;
}

export function stateIn(hash) {
  const query = hash.startsWith(`${START}?`) ? hash.slice(START.length + 1) : "";
  return new URLSearchParams(query);
}

// Writes a number with every digit.
export const inFull = (number) => number.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 });

// Gives the address that opens a building in the form, as the service read it. The source comes last, so an address
// that is cut short has lost it before it loses an input.
export function addressOfBuilding(building, ruleSet, source) {
  const state = new URLSearchParams({ rule_set: ruleSet });
  for (const [name, given] of Object.entries(building)) {
    if (!(name in fields)) continue;
    for (const value of [given].flat()) state.append(name, typeof value === "number" ? inFull(value) : value);
  }
  return addressOf(state, source);
}
