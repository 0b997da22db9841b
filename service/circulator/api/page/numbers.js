// Numbers as people type them.

import { _, decimalMark } from "./words.js";

// What cannot be read adds a fault and stays a text, which the service refuses too, so no result can come of it.
export function readNumber(pointer, typed, faults) {
  const text = typed.trim().replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "").replace("−", "-");
  const mark = /^-?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (!text) return undefined;
  if (mark && mark !== decimalMark) {
    faults.push({ pointer, detail: _("Write {} or {}.", text.replace(mark, ""), text.replace(mark, decimalMark)) });
  } else if (/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) && text.length < 100) {
    return Number(text.replace(",", "."));
  } else {
    faults.push({ pointer, detail: _("Write a number, without its unit.") });
  }
  return typed;
}
