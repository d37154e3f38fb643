// One layer: what the server says that the view can show of it, and its drawing.

import { get } from "./api.js";
import { dotRadius, ink } from "./brush.js";
import { RADIANS, unit } from "./camera.js";
import { grouped, make, report } from "./dom.js";
import { figure, vectors } from "./figures.js";

/**
 * @typedef {import("./camera.js").Camera} Camera
 * @typedef {{id: string, itemCount: number, extent?: {spatial: {bbox: number[][]}}}} Collection
 * @typedef {object} View
 * @property {Float64Array} clusters
 * @property {number[]} counts
 * @property {Map<string, import("./figures.js").Figure>} sketches by id, the largest first
 */

const COLOURS = [
  "#ffc48a",
  "#86b8e8",
  "#6fe0e0",
  "#e5a3e8",
  "#b9e08a",
  "#ff9fae",
  "#b7a8ff",
  "#e8e0b0",
];
const GRAIN_PIXELS = 4;
const MOVING_PAUSE_MILLISECONDS = 400;
const HURRIED_VERTICES = 20_000;

export class Layer {
  /** @type {View} */
  view = { clusters: vectors([]), counts: [], sketches: new Map() };
  /** @type {number[] | undefined} */
  extent;
  /** Whether a request is under way. There is one at a time, however fast the globe turns. */
  busy = false;
  #asked = "";
  #arrival = -Infinity;

  /**
   * @param {Collection} collection
   * @param {number} index
   */
  constructor(collection, index) {
    this.name = collection.id;
    this.colour = COLOURS[index % COLOURS.length];
    this.toggle = make("input", { type: "checkbox" });
    this.sizeLabel = make("span", { className: "number" });
    const title = `Go to ${this.name}`;
    this.goButton = make("button", { title, ariaLabel: title }, "→");
    this.update(collection);
  }

  get dotPixels() {
    return 0.8 * dotRadius(this.view.counts.length, this.view.sketches.size);
  }

  /**
   * Takes the server's latest word on the layer, and lets its view be fetched again.
   * @param {Collection} collection
   */
  update(collection) {
    this.sizeLabel.textContent = grouped(collection.itemCount);
    this.extent = collection.extent?.spatial.bbox[0];
    this.goButton.disabled = !this.extent;
    this.#asked = "";
  }

  /**
   * Fetches the camera's view if it lacks that, and then tells of it.
   * @param {Camera} camera
   * @param {() => void} onView
   * @param {boolean} moving
   */
  async follow(camera, onView, moving) {
    if (moving && performance.now() - this.#arrival < MOVING_PAUSE_MILLISECONDS) return;
    const radius = Math.min(92, (1.2 * camera.reach) / RADIANS);
    const view = String([camera.lon, camera.lat, radius, GRAIN_PIXELS / camera.scale / RADIANS]);
    if (this.busy || !this.toggle.checked || view === this.#asked) return;
    this.busy = true;
    this.#asked = view;
    try {
      /** @type {{clusters: number[], sketches: [string, Parameters<typeof figure>[0]][]}} */
      const { clusters, sketches } = await get("globe/view", { layer: this.name, view });
      this.view = {
        clusters: vectors(clusters, 3),
        counts: clusters.filter((_, i) => i % 3 === 2),
        sketches: new Map(sketches.map(([id, sketch]) => [id, figure(sketch)])),
      };
    } catch (failure) {
      report(failure);
    }
    this.busy = false;
    this.#arrival = performance.now();
    onView();
  }

  /**
   * @param {import("./brush.js").Brush} brush
   * @param {number} strength from 0 to 1
   * @param {(id: string) => import("./brush.js").Ink | undefined} inkOf overrides the layer's own
   */
  paintShapes(brush, strength, inkOf) {
    const own = ink(this.colour, {
      fill: 0.13 * strength,
      stroke: 0.7 * strength,
      width: 0.8,
      dot: this.dotPixels,
      speck: 0.6,
    });
    let vertices = 0;
    for (const [id, sketch] of this.view.sketches) {
      vertices += brush.figure(sketch, { ...(inkOf(id) ?? own), dot: own.dot });
      if (brush.hurried && vertices > HURRIED_VERTICES) break;
    }
  }

  /**
   * A cluster grows with its count, and less so beside sketches.
   * @type {(brush: import("./brush.js").Brush, strength: number) => void}
   */
  paintClusters(brush, strength) {
    const { clusters, counts, sketches } = this.view;
    const least = this.dotPixels;
    const most = Math.log(counts.reduce((a, b) => Math.max(a, b), 40));
    const growth = (sketches.size ? 0.7 : 1.5) / most;
    brush.dots(clusters, this.colour, 0.85 * strength, (i) => least + growth * Math.log(counts[i]));
  }

  /**
   * Returns the count of the cluster at a place, or 0.
   * @type {(place: import("./api.js").Pair, camera: Camera) => number}
   */
  countAt([lon, lat], camera) {
    const [x, y, z] = unit(lon, lat);
    const { clusters, counts } = this.view;
    let [nearest, found] = [((2 * GRAIN_PIXELS) / camera.scale) ** 2, 0];
    counts.forEach((count, i) => {
      const squared =
        (clusters[3 * i] - x) ** 2 +
        (clusters[3 * i + 1] - y) ** 2 +
        (clusters[3 * i + 2] - z) ** 2;
      if (squared < nearest) [nearest, found] = [squared, count];
    });
    return found;
  }
}
