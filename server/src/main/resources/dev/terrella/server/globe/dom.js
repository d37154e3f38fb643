// Finds and makes elements. Data enters the page only through here or textContent, as text.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Gives an element the colour that the styles call --ink.
 * @template {HTMLElement} T
 * @param {T} element
 * @param {string} colour
 */
export function inked(element, colour) {
  element.style.setProperty("--ink", colour);
  return element;
}

const theme = getComputedStyle(document.documentElement);

/** @param {string} name */
export const themeColour = (name) => theme.getPropertyValue(`--${name}`);

/** @param {number} number */
export const grouped = (number) => number.toLocaleString("en");

/** @param {unknown} value */
export function shown(value) {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/**
 * Says what went wrong, or with no failure clears that. An overtaken request is no failure.
 * @param {unknown} [failure]
 */
export function report(failure) {
  if (failure instanceof DOMException && failure.name === "AbortError") return;
  const message = failure instanceof Error ? failure.message : "";
  byId("problem").textContent = message.charAt(0).toUpperCase() + message.slice(1);
  byId("problem").hidden = !message;
  byId("filter").ariaInvalid = String(/^(in )?the filter/.test(message));
}
