// Talks to the server, and turns its refusals into errors in its own words.

/**
 * @typedef {[number, number]} Pair a longitude and a latitude, or pixels
 * @typedef {Record<string, string>} Fields
 * @typedef {{id: string, properties: Record<string, unknown>}} Row
 */

/**
 * The server marks a string id, to tell it from the integer of the same digits.
 * @param {Row} row
 */
export const idOf = (row) => row.id.replace(/^'/, "");

/**
 * Keeps the digits of a property's integer that a double would round.
 * @param {string} _name
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
function exactly(_name, value, context) {
  const rounded = Number.isInteger(value) && !Number.isSafeInteger(value);
  return rounded && context?.source ? context.source : value;
}

/**
 * @param {string} address
 * @param {RequestInit} options
 * @returns {Promise<any>}
 */
async function request(address, options) {
  const reply = await fetch(address, options).catch((failure) => {
    throw failure instanceof TypeError ? new Error("the server does not answer") : failure;
  });
  const text = await reply.text();
  const body = JSON.parse(text, address === "globe/rows" ? exactly : undefined);
  if (!reply.ok) throw new Error(body.description);
  return body;
}

/**
 * @param {string} path
 * @param {Fields} fields
 */
export const get = (path, fields = {}) => request(`${path}?${new URLSearchParams(fields)}`, {});

/**
 * @param {string} path
 * @param {Fields} fields
 * @param {AbortSignal} [signal] ends the query on the server too
 */
export const post = (path, fields, signal) =>
  request(path, { method: "POST", body: new URLSearchParams(fields), signal });

/** Returns a source of signals, each of which aborts the one before it. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
