// The tools that draw a shape on the globe, and give it as text.

import { ink } from "./brush.js";
import { EARTH_METRES, RADIANS, wrapped } from "./camera.js";
import { byId, themeColour } from "./dom.js";
import { figure } from "./figures.js";

/** @typedef {import("./api.js").Pair} Pair */

const SNAP_PIXELS = 7;

/** @type {Record<string, {hint: string, clicks: number}>} */
const TOOLS = {
  polygon: { hint: "Click each corner, and then the first again.", clicks: Infinity },
  hole: { hint: "Click each corner of the hole, and then the first again.", clicks: Infinity },
  box: { hint: "Click two opposite corners.", clicks: 2 },
  circle: { hint: "Click the centre, and then the rim.", clicks: 2 },
  point: { hint: "Click a place.", clicks: 1 },
};

/**
 * A box goes the short way round between its corners.
 * @type {(corners: Pair[]) => number[]}
 */
function sides([a, b]) {
  const [west, east] = wrapped(b[0] - a[0]) >= 0 ? [a[0], b[0]] : [b[0], a[0]];
  return [west, Math.min(a[1], b[1]), east, Math.max(a[1], b[1])];
}

export class Drawing {
  /** The tool in hand, or the empty text. */
  tool = "";
  /** @type {Pair[]} */
  #places = [];
  /** @type {Pair | null} */
  #pointer = null;
  #buttons = [...byId("tools").querySelectorAll("button")].filter((button) => button.dataset.tool);

  /**
   * @param {import("./camera.js").Camera} camera
   * @param {{shape(text: string): void, hole(ring: string): void, change(): void}} listener
   */
  constructor(camera, listener) {
    this.camera = camera;
    this.listener = listener;
    for (const button of this.#buttons) {
      const { tool = "" } = button.dataset;
      button.title = button.innerText;
      button.addEventListener("click", () => this.#take(tool === this.tool ? "" : tool));
    }
    byId("done").addEventListener("click", () => this.#finish());
    byId("cancel").addEventListener("click", () => this.#take(""));
    byId("stage").addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && this.tool) this.#take("");
      else if (key === "Backspace" && this.#places.pop()) this.#changed();
    });
  }

  /** @param {string} tool */
  #take(tool) {
    this.tool = tool;
    this.#places = [];
    for (const button of this.#buttons) button.ariaPressed = String(button.dataset.tool === tool);
    byId("hint").hidden = !tool;
    byId("hint-text").textContent = TOOLS[tool]?.hint ?? "";
    byId("globe").classList.toggle("drawing", Boolean(tool));
    byId("globe").focus({ preventScroll: true });
    this.#changed();
  }

  #changed() {
    byId("done").hidden = this.#places.length < 3;
    this.listener.change();
  }

  /** @param {Pair | null} place */
  hover(place) {
    this.#pointer = place;
    if (this.#places.length) this.listener.change();
  }

  /** @param {Pair} place */
  tap(place) {
    const places = this.#places;
    const ends = places.length ? [places[0], places[places.length - 1]] : [];
    if (ends.some((end) => d3.geoDistance(end, place) * this.camera.scale < SNAP_PIXELS)) {
      if (places.length >= 3) this.#finish();
      return;
    }
    const { decimals } = this.camera;
    places.push([Number(place[0].toFixed(decimals)), Number(place[1].toFixed(decimals))]);
    if (places.length === TOOLS[this.tool].clicks) this.#finish();
    else this.#changed();
  }

  #finish() {
    const { tool, listener } = this;
    const places = this.#places;
    const words = places.map((place) => place.join(" "));
    const ring = `(${[...words, words[0]].join(", ")})`;
    this.#take("");
    if (tool === "hole") listener.hole(ring);
    else if (tool === "polygon") listener.shape(`POLYGON(${ring})`);
    else if (tool === "point") listener.shape(`POINT(${words[0]})`);
    else if (tool === "box") {
      const [west, south, east, north] = sides(places);
      listener.shape(`BOX(${west} ${south}, ${east} ${north})`);
    } else {
      const metres = d3.geoDistance(places[0], places[1]) * EARTH_METRES;
      const radius =
        metres < 1000
          ? `${Number(metres.toPrecision(3))}m`
          : `${Number((metres / 1000).toPrecision(3))}km`;
      listener.shape(`CIRCLE(${words[0]}, ${radius})`);
    }
  }

  /** @param {import("./brush.js").Brush} brush */
  paint(brush) {
    const places = this.#pointer ? [...this.#places, this.#pointer] : this.#places;
    const draft = ink(themeColour("window"), { fill: 0.08, width: 1.5 });
    if (this.#places.length === 0) return;
    brush.figure(figure({ points: this.#places.flat() }), draft);
    if (places.length < 2) return;
    if (this.tool === "circle") {
      const radius = d3.geoDistance(places[0], places[1]) / RADIANS;
      brush.geoJson(d3.geoCircle().center(places[0]).radius(radius).precision(2)(), draft);
    } else if (this.tool === "box") {
      const [west, south, east, north] = sides(places);
      const lons = Array.from(
        { length: 91 },
        (_, i) => west + (Math.abs(wrapped(east - west)) * i) / 90,
      );
      const ring = [
        ...lons.map((lon) => [lon, south]),
        ...lons.map((lon) => [lon, north]).reverse(),
        [west, south],
      ];
      brush.figure(figure({ rings: [ring.flat()] }), draft);
    } else {
      const line = places.flat();
      brush.figure(
        figure(places.length > 2 ? { rings: [[...line, ...places[0]]] } : { lines: [line] }),
        draft,
      );
    }
  }
}
