// Keeps the view, the layers and the question in the address bar, after the #.

/** A longer shape is left out, as browsers refuse or cut such an address. */
const LONGEST = 500_000;

/**
 * @typedef {object} State
 * @property {number[] | null} at longitude, latitude and zoom
 * @property {string[] | null} shown the layers that are switched on
 * @property {import("./api.js").Fields} question
 */

/** @returns {State} */
export function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const at = (given.get("at") ?? "").split(",").map(Number);
  const shown = given.has("show") ? given.getAll("show") : null;
  given.delete("at");
  given.delete("show");
  const usable = at.length === 3 && at.every(Number.isFinite);
  return { at: usable ? at : null, shown, question: Object.fromEntries(given) };
}

/**
 * @param {State} state
 * @param {boolean} isStep whether the Back button should undo it
 */
export function writeAddress({ at, shown, question }, isStep) {
  const fields = new URLSearchParams({ at: String(at) });
  for (const name of shown?.length ? shown : [""]) fields.append("show", name);
  // With no shape, the address would ask something else.
  if ((question.shape ?? "").length <= LONGEST) {
    for (const [name, value] of Object.entries(question)) if (value) fields.set(name, value);
  }
  const hash = `#${fields}`.replace(/%2C|%28|%29/g, decodeURIComponent);
  if (hash !== location.hash) history[isStep ? "pushState" : "replaceState"](null, "", hash);
}
