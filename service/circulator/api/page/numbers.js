// Reads numbers as people type them.

import { _, decimalMark } from "./words.js";

const THOUSANDS_SPACE = /(?<=\d)\s(?=\d{3}(?!\d))/g;
// In 1,200 or 1.200, the mark may group thousands.
const AMBIGUOUS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/;
const LONGEST_NUMBER = 99;

// What cannot be read adds a fault and stays a text. The service refuses that too, so no result can come of it.
export function readNumber(pointer, typed, faults) {
  const text = typed.trim().replace(THOUSANDS_SPACE, "").replace("−", "-");
  if (!text) return undefined;
  const mark = AMBIGUOUS.exec(text)?.[1];
  if (mark && mark !== decimalMark) {
    const detail = _("Write {} or {}.", text.replace(mark, ""), text.replace(mark, decimalMark));
    faults.push({ pointer, detail });
    return typed;
  }
  if (!NUMBER.test(text) || text.length > LONGEST_NUMBER) {
    faults.push({ pointer, detail: _("Write a number, without its unit.") });
    return typed;
  }
  return Number(text.replace(",", "."));
}
