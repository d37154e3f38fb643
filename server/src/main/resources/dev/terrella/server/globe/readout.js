// The scale bar, and the place and the clusters under the pointer.

import { EARTH_METRES } from "./camera.js";
import { byId, grouped } from "./dom.js";

/** @typedef {import("./camera.js").Camera} Camera */

const LONGEST_BAR_PIXELS = 130;

/** @param {Camera} camera */
export function showScale({ scale }) {
  const most = (LONGEST_BAR_PIXELS / scale) * EARTH_METRES;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  byId("scale").style.width = `${(metres / EARTH_METRES) * scale}px`;
  byId("scale").textContent = metres < 1000 ? `${metres} m` : `${grouped(metres / 1000)} km`;
}

/** @type {(place: import("./api.js").Pair | null, camera: Camera, layers: import("./layer.js").Layer[]) => void} */
export function showPlace(place, camera, layers) {
  const words = [];
  if (place) {
    /** @type {(degrees: number, letters: string) => string} */
    const angle = (degrees, letters) =>
      `${Math.abs(degrees).toFixed(camera.decimals)}°${letters[Number(degrees < 0)]}`;
    words.push(`${angle(place[1], "NS")} ${angle(place[0], "EW")}`);
    for (const layer of layers) {
      const count = layer.countAt(place, camera);
      if (count) words.push(`${grouped(count)} in ${layer.name}`);
    }
  }
  byId("place").textContent = words.join(" · ");
}
