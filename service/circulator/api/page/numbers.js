// Reads numbers as people type them.

import { _, decimalMark } from "./words.js";

const THOUSANDS_SPACE = /(?<=\d)\s(?=\d{3}(?!\d))/g;
// In 1,200 or 1.200, the mark may group thousands.
const AMBIGUOUS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/;
const LONGEST_NUMBER = 99;

const withoutSpaces = (typed) => typed.trim().replace(THOUSANDS_SPACE, "").replace("−", "-");
const isANumber = (text) => NUMBER.test(text) && text.length <= LONGEST_NUMBER;

// Gives the mark of a number that the reader's language leaves in doubt.
function ambiguousMark(text) {
  const mark = AMBIGUOUS.exec(text)?.[1];
  return mark === decimalMark ? undefined : mark;
}

// An address has a decimal point in every language. A number that is in doubt must stay so, and gets a question mark.
export function forTheAddress(typed) {
  const text = withoutSpaces(typed);
  if (ambiguousMark(text)) return `${text}?`;
  return isANumber(text) ? text.replace(",", ".") : typed;
}

// Addresses up to release 1.3.0 have the decimal mark of the page that made them, so either is taken.
export const fromTheAddress = (text) => (isANumber(text) ? text.replace(/[.,]/, decimalMark) : text);

// What cannot be read adds a fault and stays a text. The service refuses that too, so no result can come of it.
export function readNumber(pointer, typed, faults) {
  const text = withoutSpaces(typed);
  if (!text) return undefined;
  const mark = ambiguousMark(text);
  if (mark) {
    const detail = _("Write {} or {}.", text.replace(mark, ""), text.replace(mark, decimalMark));
    faults.push({ pointer, detail });
    return typed;
  }
  if (!isANumber(text)) {
    faults.push({ pointer, detail: _("Write a number, without its unit.") });
    return typed;
  }
  return Number(text.replace(",", "."));
}
