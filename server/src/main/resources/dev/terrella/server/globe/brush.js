// Draws figures and dots on the canvas, for one frame.

/**
 * @typedef {import("./figures.js").Figure} Figure
 * @typedef {{colour: string, fill: number, stroke: number, width: number, dot: number, speck: number}} Ink
 *   The fill and the stroke are opacities, and a line's width and the radii of a dot and a speck are in pixels.
 */

export class Brush {
  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {import("./camera.js").Camera} camera
   * @param {boolean} hurried whether the globe is moving, so that detail may wait
   */
  constructor(pen, camera, hurried) {
    this.pen = pen;
    this.camera = camera;
    this.hurried = hurried;
  }

  /** @type {(ink: Ink, filled: boolean) => void} */
  #apply(ink, filled) {
    const { pen } = this;
    pen.fillStyle = pen.strokeStyle = ink.colour;
    pen.lineWidth = ink.width;
    pen.globalAlpha = ink.fill;
    if (filled && ink.fill) pen.fill("evenodd");
    pen.globalAlpha = ink.stroke;
    if (ink.stroke) pen.stroke();
  }

  /** @type {(object: import("d3-geo").GeoPermissibleObjects, ink: Ink) => void} */
  geoJson(object, ink) {
    this.pen.beginPath();
    d3.geoPath(this.camera.projection, this.pen)(object);
    this.#apply(ink, true);
  }

  /**
   * Returns how many vertices it took.
   * @type {(figure: Figure, ink: Ink) => number}
   */
  figure(figure, ink) {
    const { pen, camera } = this;
    // Specks are slow, and thousands of them would blot out the shape that they are holes in.
    const leastPixels = this.hurried
      ? 2.5
      : figure.rings.length + figure.lines.length > 2000
        ? 1.2
        : 0;
    let vertices = 0;
    for (const chains of [figure.rings, figure.lines]) {
      const filled = chains === figure.rings;
      const inverted = filled && figure.inverted;
      if (chains.length === 0 && !inverted) continue;
      pen.beginPath();
      if (inverted) d3.geoPath(camera.projection, pen)({ type: "Sphere" });
      for (const chain of chains) vertices += chain.trace(pen, camera, leastPixels);
      this.#apply(filled && figure.seamed ? { ...ink, stroke: 0 } : ink, filled);
    }
    // Beside a shape's other parts, a point is one that is too small to draw.
    const dot = figure.rings.length + figure.lines.length ? Math.min(ink.dot, ink.speck) : ink.dot;
    if (figure.points.length) this.dots(figure.points, ink.colour, ink.stroke, () => dot);
    return vertices;
  }

  /** @type {(xyz: Float64Array, visit: (index: number, x: number, y: number, depth: number) => void) => void} */
  #eachInView(xyz, visit) {
    const { scale, width, height, toward, east, north } = this.camera;
    for (let i = 0; i < xyz.length; i += 3) {
      const depth = xyz[i] * toward[0] + xyz[i + 1] * toward[1] + xyz[i + 2] * toward[2];
      const x = width / 2 + scale * (xyz[i] * east[0] + xyz[i + 1] * east[1]);
      const y =
        height / 2 - scale * (xyz[i] * north[0] + xyz[i + 1] * north[1] + xyz[i + 2] * north[2]);
      if (depth > 0 && x > -9 && y > -9 && x < width + 9 && y < height + 9)
        visit(i / 3, x, y, depth);
    }
  }

  /** @param {Float64Array} xyz */
  countInView(xyz) {
    let count = 0;
    this.#eachInView(xyz, () => count++);
    return count;
  }

  /** @type {(xyz: Float64Array, colour: string, opacity: number, radiusOf: (index: number) => number) => void} */
  dots(xyz, colour, opacity, radiusOf) {
    const { pen } = this;
    const largestSquare = this.hurried ? 2 : 1;
    pen.fillStyle = colour;
    this.#eachInView(xyz, (index, x, y, depth) => {
      const radius = radiusOf(index);
      // Dots crowd toward the rim, so they fade there.
      pen.globalAlpha = opacity * Math.min(1, 0.15 + 1.6 * depth);
      if (radius < largestSquare) {
        // A square of the same area is far quicker to draw.
        pen.fillRect(x - 0.89 * radius, y - 0.89 * radius, 1.78 * radius, 1.78 * radius);
      } else {
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    });
  }
}

/** @type {(colour: string, changes: Partial<Ink>) => Ink} */
export const ink = (colour, changes) => ({
  colour,
  fill: 0,
  stroke: 1,
  width: 1,
  dot: 3.5,
  speck: 3.5,
  ...changes,
});

/**
 * Returns a radius at which some dots in view neither vanish nor run together.
 * @param {number} count
 * @param {number} shapes how many are drawn beside them, each of which crowds as 40 dots do
 */
export const dotRadius = (count, shapes = 0) =>
  Math.max(0.75, Math.min(4, 11 / (count + 40 * shapes) ** 0.27));
