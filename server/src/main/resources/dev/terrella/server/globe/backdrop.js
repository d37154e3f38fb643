// Draws what is under the data: the air, the sea, the land and the graticule.

import { get } from "./api.js";
import { ink } from "./brush.js";
import { RADIANS } from "./camera.js";
import { figure } from "./figures.js";

/** @typedef {import("./brush.js").Brush} Brush */

/** The land is at 1:50 million, so it fades between these scales, where it would mislead. */
const LAND_FADES = [9000, 26_000];
const STEPS = [
  30, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 1e-4,
];

let fineLand = figure({});
let coarseLand = figure({});

export async function loadLand() {
  /** @type {GeoJSON.FeatureCollection<GeoJSON.Polygon>} */
  const land = await get("globe/land.json");
  const rings = land.features.flatMap((feature) => feature.geometry.coordinates);
  fineLand = figure({ rings: rings.map((ring) => ring.flat()) });
  const large = rings.filter((ring) => ring.length > 24);
  coarseLand = figure({
    rings: large.map((ring) => ring.filter((_, i) => i % 4 === 0 || i === ring.length - 1).flat()),
  });
}

/** @param {Brush} brush */
export function paintBackdrop(brush) {
  const { scale } = brush.camera;
  paintBall(brush);
  const strength = Math.min(1, (LAND_FADES[1] - scale) / (LAND_FADES[1] - LAND_FADES[0]));
  if (strength > 0) {
    const land = brush.hurried && scale < 2500 ? coarseLand : fineLand;
    brush.figure(
      land,
      ink("#7d9cc4", { fill: 0.15 * strength, stroke: 0.3 * strength, width: 0.6 }),
    );
  }
  brush.geoJson(graticule(brush.camera), ink("#9cc4ff", { stroke: 0.11, width: 0.7 }));
}

/** @param {Brush} brush */
function paintBall({ pen, camera: { width, height, scale, reach } }) {
  const [x, y] = [width / 2, height / 2];
  pen.globalAlpha = 1;
  if (reach < Math.PI / 2) {
    pen.fillStyle = "#0c1b31";
    pen.fillRect(0, 0, width, height);
    return;
  }
  const air = pen.createRadialGradient(x, y, 0, x, y, 1.1 * scale);
  /** @type {[number, string][]} Distances from the centre in radii, and colours. */
  const stops = [
    [0, "#0c1b31"],
    [0.85, "#0b1a30"],
    [0.96, "#10284a"],
    [0.999, "#1f4a80"],
    [1.001, "#5aa7ff77"],
    [1.02, "#3f83e02e"],
    [1.055, "#2f66c00e"],
    [1.1, "#2f66c000"],
  ];
  for (const [radii, colour] of stops) air.addColorStop(radii / 1.1, colour);
  pen.fillStyle = air;
  pen.fillRect(0, 0, width, height);
}

/**
 * Returns the parallels and meridians in view, about a hundred pixels apart.
 * @param {import("./camera.js").Camera} camera
 * @returns {GeoJSON.MultiLineString}
 */
function graticule({ lon, scale, bounds: [west, south, east, north] }) {
  const half = east - lon;
  /** @param {number} least */
  const stepOver = (least) => STEPS.findLast((step) => step >= least) ?? STEPS[0];
  const latStep = stepOver(65 / scale / RADIANS);
  const lonStep = stepOver(Math.max(latStep, half / 9));
  const lines = [];
  for (let at = Math.ceil(south / latStep) * latStep; at <= north; at += latStep) {
    lines.push(Array.from({ length: 121 }, (_, i) => [lon + half * (i / 60 - 1), at]));
  }
  for (let at = Math.ceil(west / lonStep) * lonStep; at < east; at += lonStep) {
    lines.push([
      [at, south],
      [at, (south + north) / 2],
      [at, north],
    ]);
  }
  return { type: "MultiLineString", coordinates: lines };
}
