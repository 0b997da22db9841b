// The form's state, kept after the # of the address. A browser never sends that part, so no server learns a client's name.

import { decimalMark, fields } from "./words.js";

const START = "#building";

export const addressOf = (state) => (state.size ? `${START}?${state}` : START);
export const stateIn = (hash) => new URLSearchParams(hash.startsWith(`${START}?`) ? hash.slice(START.length + 1) : "");

// With every digit, as the reader would type it.
export const typed = (number) => number.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 }).replace(".", decimalMark);

// The address that opens a building, as the service read it, in the form.
export function addressOfBuilding(building, ruleSet, reference) {
  const state = new URLSearchParams({ rule_set: ruleSet, reference });
  for (const [name, value] of Object.entries(building)) {
    let values = [value].flat();
    // The form takes one temperature. Of several, any but the high one counts.
    if (name === "distribution_temperature") values = [values.find((each) => each !== "high") ?? "high"];
    for (const each of name in fields ? values : []) state.append(name, typeof each === "number" ? typed(each) : each);
  }
  return addressOf(state);
}

// By address: what to show in a note that was opened from a result, for as long as the form stays as it was.
export const origins = new Map();
