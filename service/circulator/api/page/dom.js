// Elements are built from text nodes alone, so nothing that a user wrote can become markup.

export const byId = (id) => document.getElementById(id);

// A child may be a list, and one that is null or false is left out.
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  const shown = children.flat(Infinity).filter((child) => child != null && child !== false);
  element.append(...shown);
  return element;
}

export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export const option = (value, label) => html("option", { value }, label);
export const paragraph = (kind, ...children) => html("p", { class: kind }, children);
export const alertBox = (text) => html("p", { class: "alert", role: "alert" }, text);
export const small = (...children) => html("small", {}, children);
export const row = (...cells) => html("tr", {}, cells);
export const cell = (...children) => html("td", {}, children);
export const wideCell = (...children) => html("td", { class: "wide" }, children);
export const rowHeading = (...children) => html("th", { scope: "row" }, children);
// A user's own text may run from right to left, which must not reorder what stands around it.
export const ownText = (text) => html("bdi", {}, text);

export function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", (event) => action(element, event));
  return element;
}

// A tile shows one figure under its label.
export function tile(label, value, kind = "", unit = "") {
  const figure = html("dd", {}, value, unit && small(` ${unit}`));
  return html("div", { class: kind }, html("dt", {}, label), figure);
}

// At a phone's width a row is stacked, and each figure then shows its column's title.
export function numberCell(text, title) {
  const element = html("td", { class: "number" }, text);
  if (title) element.dataset.title = title;
  return element;
}
