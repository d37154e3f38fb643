// The drawer under the globe: the table of results, its tabs, and the downloads.

import { idOf, post } from "./api.js";
import { byId, make, report, shown } from "./dom.js";

/**
 * @typedef {import("./api.js").Row} Row
 * @typedef {{features: Row[], next?: string, distanceName?: string}} Page
 */

const tabs = [...byId("tabs").querySelectorAll("button")];
for (const tab of tabs) {
  tab.addEventListener("click", () => {
    for (const other of tabs) {
      other.ariaPressed = String(other === tab);
      byId(other.dataset.pane ?? "").hidden = other !== tab;
    }
    const pane = byId(tab.dataset.pane ?? "");
    const copy = byId("copy");
    // Browsers offer a clipboard only to a page from localhost or over TLS.
    copy.hidden = pane.id === "rows" || !navigator.clipboard;
    copy.textContent = "Copy";
    copy.onclick = () =>
      navigator.clipboard
        .writeText(pane.textContent ?? "")
        .then(() => (copy.textContent = "Copied"), report);
  });
}

/**
 * @param {import("./api.js").Fields} question
 * @param {Page} first
 * @param {AbortSignal} signal
 * @param {(row: Row) => void} onPick
 */
export function showResults(question, first, signal, onPick) {
  /** @type {Row[]} */
  const rows = [];

  /** @param {Page} page */
  function add({ features, next }) {
    rows.push(...features);
    fill(rows, onPick);
    byId("more").hidden = !next;
    byId("more").onclick = () => {
      byId("more").onclick = null;
      post("globe/rows", { ...question, cursor: next ?? "" }, signal).then(add, (failure) => {
        report(failure);
        if (!signal.aborted) add({ features: [], next });
      });
    };
  }

  add(first);
  byId("rows").scrollTop = 0;
  // A form, unlike a script, lets the browser stream a file of any size to disk.
  byId("download-fields").replaceChildren(
    ...Object.entries(question).map(([name, value]) =>
      make("input", { type: "hidden", name, value }),
    ),
  );
}

/** @type {(rows: Row[], onPick: (row: Row) => void) => void} */
function fill(rows, onPick) {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row.properties)))];
  const heads = rows.length ? ["id", ...names] : ["Nothing matches."];
  byId("columns").replaceChildren(
    make("tr", {}, ...heads.map((name) => make("th", { scope: "col" }, name))),
  );
  byId("cells").replaceChildren(
    ...rows.map((row) => {
      const values = new Map(Object.entries(row.properties));
      const cells = names.map((name) => make("td", {}, shown(values.get(name))));
      const id = make("td", {}, make("button", { title: "Show on the globe" }, idOf(row)));
      return make("tr", { onclick: () => onPick(row) }, id, ...cells);
    }),
  );
}
