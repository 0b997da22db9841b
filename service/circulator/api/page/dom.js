// Elements are built from text nodes alone, so nothing that a user wrote can become markup.

export const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", () => action(element));
  return element;
}

export function tile(label, value, kind = "", unit = "") {
  return html("div", { class: kind }, html("dt", {}, label), html("dd", {}, value, unit && html("small", {}, ` ${unit}`)));
}

// At a phone's width a row is stacked, and each figure then shows its column's title.
export const numberCell = (text, title) => html("td", { class: "number", ...(title && { "data-title": title }) }, text);
