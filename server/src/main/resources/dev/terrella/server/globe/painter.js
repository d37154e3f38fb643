// Keeps the canvas at its size, and repaints it: roughly while the globe moves, and then in full.

import { Brush } from "./brush.js";

const REST_MILLISECONDS = 140;

/**
 * Returns the function that asks for a new frame.
 * @param {HTMLCanvasElement} canvas
 * @param {import("./camera.js").Camera} camera
 * @param {{paint(brush: Brush): void, rest(): void}} scene is told when the globe comes to rest
 */
export function startPainter(canvas, camera, scene) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  let frame = 0;
  let moving = 0;

  function paint() {
    frame = 0;
    const [width, height] = [camera.width, camera.height].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, camera.width, camera.height);
    pen.lineJoin = "round";
    scene.paint(new Brush(pen, camera, moving !== 0));
  }

  function repaint() {
    frame ||= requestAnimationFrame(paint);
  }

  camera.addEventListener("change", () => {
    clearTimeout(moving);
    moving = setTimeout(() => {
      moving = 0;
      scene.rest();
      repaint();
    }, REST_MILLISECONDS);
    repaint();
  });
  new ResizeObserver(() => camera.resize(canvas.clientWidth, canvas.clientHeight)).observe(canvas);
  return repaint;
}
