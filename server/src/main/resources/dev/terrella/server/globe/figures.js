// Shapes made ready for drawing, and their paths on the canvas.

import { unit } from "./camera.js";

/**
 * @typedef {import("./camera.js").Camera} Camera
 * @typedef {{points: Float64Array, lines: Chain[], rings: Chain[], inverted?: boolean, seamed?: boolean}} Figure
 *   Its area is its rings' smaller sides by the even-odd rule, or if inverted all the rest.
 *   Seamed rings are only filled, as another figure has the area's true edges.
 */

/**
 * Returns x, y and z of each position in a flat list, whose entries may hold more numbers.
 * @param {number[]} positions
 */
export function vectors(positions, stride = 2) {
  const all = new Float64Array((positions.length / stride) * 3);
  for (let i = 0; i < positions.length; i += stride)
    all.set(unit(positions[i], positions[i + 1]), (i / stride) * 3);
  return all;
}

/** @type {(xyz: Float64Array, at: number, to: ArrayLike<number>, toAt?: number) => number} */
function radiansBetween(xyz, at, to, toAt = 0) {
  const squared =
    (xyz[at] - to[toAt]) ** 2 +
    (xyz[at + 1] - to[toAt + 1]) ** 2 +
    (xyz[at + 2] - to[toAt + 2]) ** 2;
  return 2 * Math.asin(Math.min(1, Math.sqrt(squared) / 2));
}

/** A line or a ring of great-circle arcs, with a circle around it. */
export class Chain {
  /** @type {GeoJSON.Geometry | undefined} */
  #geometry;

  /**
   * @param {number[]} positions longitudes and latitudes in turn
   * @param {boolean} closed
   */
  constructor(positions, closed) {
    this.positions = positions;
    this.closed = closed;
    this.xyz = vectors(positions);
    const sum = [0, 1e-9, 0];
    this.xyz.forEach((value, i) => (sum[i % 3] += value));
    this.centre = Float64Array.from(sum, (value) => value / Math.hypot(...sum));
    this.radius = 0;
    this.longestEdge = 0;
    for (let i = 0; i < this.xyz.length; i += 3) {
      this.radius = Math.max(this.radius, radiansBetween(this.xyz, i, this.centre));
      this.longestEdge = Math.max(
        this.longestEdge,
        radiansBetween(this.xyz, i, this.xyz, Math.max(0, i - 3)),
      );
    }
    // Only a circle within a hemisphere is sure to hold the arcs, and a ring's smaller side.
    if (this.radius > Math.PI / 2) this.radius = Math.PI;
  }

  /**
   * Adds this to the current path, and returns how many vertices that took.
   * @param {CanvasRenderingContext2D} pen
   * @param {Camera} camera
   * @param {number} leastPixels the radius under which it is left out
   */
  trace(pen, camera, leastPixels) {
    const away = radiansBetween(this.centre, 0, camera.toward);
    if (away - this.radius > camera.reach || this.radius * camera.scale < leastPixels) return 0;
    const { scale, east, north } = camera;
    const { xyz } = this;
    const bulgePixels = (this.longestEdge ** 2 / 8) * scale;
    if (away + this.radius > Math.PI / 2 || bulgePixels > 0.3 || this.radius * scale > 4000) {
      d3.geoPath(camera.projection, pen)(this.#geoJson());
    } else {
      // With nothing to clip or to curve, d3 would draw the same, ten times as slowly.
      for (let i = 0; i < xyz.length; i += 3) {
        const x = camera.width / 2 + scale * (xyz[i] * east[0] + xyz[i + 1] * east[1]);
        const y =
          camera.height / 2 -
          scale * (xyz[i] * north[0] + xyz[i + 1] * north[1] + xyz[i + 2] * north[2]);
        if (i === 0) pen.moveTo(x, y);
        else pen.lineTo(x, y);
      }
    }
    return xyz.length / 3;
  }

  /** To d3, a ring's winding says which side is inside. */
  #geoJson() {
    if (!this.#geometry) {
      const { positions } = this;
      const line = Array.from({ length: positions.length / 2 }, (_, i) =>
        positions.slice(2 * i, 2 * i + 2),
      );
      this.#geometry = this.closed
        ? { type: "Polygon", coordinates: [line] }
        : { type: "LineString", coordinates: line };
      if (d3.geoArea(this.#geometry) > 2 * Math.PI) line.reverse();
    }
    return this.#geometry;
  }
}

/** @type {(parts: {points?: number[], lines?: number[][], rings?: number[][], inverted?: boolean, seamed?: boolean}) => Figure} */
export const figure = ({ points = [], lines = [], rings = [], inverted, seamed }) => ({
  points: vectors(points),
  lines: lines.map((line) => new Chain(line, false)),
  rings: rings.map((ring) => new Chain(ring, true)),
  inverted,
  seamed,
});
