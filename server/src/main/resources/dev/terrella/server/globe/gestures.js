// Turns the pointer, the wheel, the keys and the buttons into moves of the camera, and taps on places.

import { byId } from "./dom.js";

/** @typedef {import("./api.js").Pair} Pair */

const TAP_PIXELS = 4;
const KEY_PIXELS = 40;

/** @type {Record<string, Pair>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {Record<string, number>} */
const ZOOMS = { "+": 0.5, "=": 0.5, "-": -0.5 };

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import("./camera.js").Camera} camera
 * @param {{tap(place: Pair): void, hover(place: Pair | null): void}} listener
 */
export function followGestures(canvas, camera, listener) {
  /** @type {Map<number, Pair>} */
  const down = new Map();
  let travelled = 0;

  /** @param {Pair} pixel */
  function tap(pixel) {
    const place = camera.placeAt(pixel);
    if (place) listener.tap(place);
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    travelled = down.size === 0 ? 0 : Infinity;
    down.set(event.pointerId, [event.offsetX, event.offsetY]);
  });

  canvas.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y }) => {
    const last = down.get(pointerId);
    if (!last) return listener.hover(camera.placeAt([x, y]));
    down.set(pointerId, [x, y]);
    travelled += Math.hypot(x - last[0], y - last[1]);
    if (travelled <= TAP_PIXELS) return;
    camera.drag((x - last[0]) / down.size, (y - last[1]) / down.size);
    const other = [...down].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      /** @param {Pair} finger */
      const gap = (finger) => 1 + Math.hypot(finger[0] - other[0], finger[1] - other[1]);
      camera.zoomBy(Math.log2(gap([x, y]) / gap(last)), [(x + other[0]) / 2, (y + other[1]) / 2]);
    }
  });

  canvas.addEventListener("pointerup", (event) => {
    if (down.delete(event.pointerId) && travelled <= TAP_PIXELS)
      tap([event.offsetX, event.offsetY]);
  });
  canvas.addEventListener("pointercancel", (event) => down.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => listener.hover(null));

  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad comes as small turns of the wheel, with Control.
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
      camera.zoomBy(Math.max(-1, Math.min(1, -pixels / 280)), [event.offsetX, event.offsetY]);
    },
    { passive: false },
  );

  /** @param {number} zoom */
  const zoomTo = (zoom) => camera.flyTo([camera.lon, camera.lat], zoom);
  byId("closer").addEventListener("click", () => zoomTo(camera.zoom + 1));
  byId("farther").addEventListener("click", () => zoomTo(camera.zoom - 1));
  byId("world").addEventListener("click", () => zoomTo(0));

  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pixels = event.shiftKey ? KEY_PIXELS / 10 : KEY_PIXELS;
    if (event.key in ARROWS)
      camera.drag(ARROWS[event.key][0] * pixels, ARROWS[event.key][1] * pixels);
    else if (event.key in ZOOMS) camera.zoomBy(ZOOMS[event.key]);
    else if (event.key === "Enter" || event.key === " ") tap([camera.width / 2, camera.height / 2]);
    else return;
    event.preventDefault();
    listener.hover([camera.lon, camera.lat]);
  });
}
