// The card that shows the properties of the features at a place, or of a row of the table.

import { get, idOf, latestOnly, post } from "./api.js";
import { ink } from "./brush.js";
import { EARTH_METRES } from "./camera.js";
import { byId, inked, make, shown } from "./dom.js";
import { figure } from "./figures.js";

/**
 * @typedef {import("./layer.js").Layer} Layer
 * @typedef {{layer: Layer, row: import("./api.js").Row}} Picked
 */

const REACH_PIXELS = 6;

export class Card {
  /** @type {import("./figures.js").Figure[]} */
  #outline = [];
  #nextSignal = latestOnly();

  /**
   * @param {import("./camera.js").Camera} camera
   * @param {() => void} onChange
   */
  constructor(camera, onChange) {
    this.camera = camera;
    this.onChange = onChange;
    byId("close").addEventListener("click", () => {
      this.close();
      byId("globe").focus({ preventScroll: true });
    });
    document.addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
  }

  close() {
    this.#nextSignal();
    this.#list([]);
  }

  /**
   * Shows the nearest feature of each layer, if it is within a few pixels.
   * @param {import("./api.js").Pair} place
   * @param {Layer[]} layers
   */
  async pickAt(place, layers) {
    const signal = this.#nextSignal();
    const distance = `${((REACH_PIXELS / this.camera.scale) * EARTH_METRES).toFixed(2)}m`;
    const question = { relation: "nearest", shape: `POINT(${place.join(" ")})`, distance };
    const found = await Promise.all(
      layers.map(async (layer) => {
        /** @type {import("./table.js").Page} */
        const { features, distanceName = "" } = await post(
          "globe/rows",
          { ...question, layer: layer.name },
          signal,
        );
        return features.map(({ id, properties: { [distanceName]: metres, ...properties } }) => {
          return { layer, row: { id, properties }, isAround: metres === 0 };
        });
      }),
    );
    // A point or a line is likelier to be meant than the area around it.
    const picked = found.flat().sort((a, b) => Number(a.isAround) - Number(b.isAround));
    this.#list(picked);
    if (picked.length) await this.#mark(picked[0], signal);
  }

  /** @param {Picked} picked */
  async visit(picked) {
    const signal = this.#nextSignal();
    this.#list([picked]);
    const box = await this.#mark(picked, signal);
    if (box) this.camera.show(box, Math.max(5, this.camera.zoom));
  }

  /** @param {Picked[]} picked */
  #list(picked) {
    byId("card").hidden = picked.length === 0;
    byId("card-body").replaceChildren(
      ...picked.flatMap(({ layer, row }) => {
        const terms = Object.entries(row.properties).flatMap(([name, value]) => [
          make("dt", {}, name),
          make("dd", {}, shown(value)),
        ]);
        return [
          inked(make("h3", {}, `${layer.name} · ${idOf(row)}`), layer.colour),
          make("dl", {}, ...terms),
        ];
      }),
    );
    this.#outline = [];
    this.onChange();
  }

  /**
   * Outlines a feature, and returns its box.
   * @type {(picked: Picked, signal: AbortSignal) => Promise<number[] | undefined>}
   */
  async #mark({ layer, row }, signal) {
    const { parts, bbox } = await get("globe/outline", { layer: layer.name, id: row.id });
    signal.throwIfAborted();
    this.#outline = parts.map(figure);
    this.onChange();
    return bbox;
  }

  /** @param {import("./brush.js").Brush} brush */
  paint(brush) {
    for (const part of this.#outline) {
      brush.dots(part.points, "#fff", 0.25, () => 10);
      brush.figure(part, ink("#fff", { fill: 0.1, width: 1.5, dot: 4 }));
    }
  }
}
