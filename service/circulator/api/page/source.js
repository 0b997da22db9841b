// A note's source is the row or the DPE that it was opened from. It travels in the address as one piece, so a note
// never has the name of its source without the warnings.
//
// A source has a `name`, its `warnings`, and the `figures` that it gave. That of a DPE also has its `check`.

import { checkOfTheFile } from "./check_table.js";

// A row and its note are computed alike, so their figures differ by no more than the last digits.
const SAME_FIGURE = 1e-9;

// Gives null for a text that is no source, such as one that a mail program has cut short.
export function readSource(text) {
  try {
    const { name, warnings, figures, check } = JSON.parse(text);
    if (check) checkOfTheFile(check);
    return {
      name: String(name),
      warnings: warnings.map(({ code, detail }) => ({ code, detail: String(detail) })),
      figures: { ...figures },
      check,
    };
  } catch {
    return null;
  }
}

// Tells whether an answer has the figures of a source. Another server, or another release, may give others.
export function givesTheSame(source, answer) {
  return Object.entries(source.figures).every(
    ([key, figure]) => Math.abs(answer[key] - figure) <= SAME_FIGURE * Math.abs(figure),
  );
}

// A source says what the note would, in the words of its own file, so a warning that both have is listed once.
export function withWarningsOf(source, own) {
  const codes = new Set(source.warnings.map(({ code }) => code));
  return [...source.warnings, ...own.filter(({ code }) => !codes.has(code))];
}
