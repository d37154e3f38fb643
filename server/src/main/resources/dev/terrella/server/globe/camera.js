// Where the globe is seen from: an orthographic view with north up.

/** @typedef {import("./api.js").Pair} Pair */

export const RADIANS = Math.PI / 180;
export const EARTH_METRES = 6_371_008.8;
const DEEPEST_ZOOM = 17;
const FLIGHT_MILLISECONDS = 650;

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number} degrees */
export const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** @type {(lon: number, lat: number) => number[]} */
export function unit(lon, lat) {
  const across = Math.cos(lat * RADIANS);
  return [
    across * Math.cos(lon * RADIANS),
    across * Math.sin(lon * RADIANS),
    Math.sin(lat * RADIANS),
  ];
}

export class Camera extends EventTarget {
  lon = 10;
  lat = 25;
  /** Doublings of the size at which the globe fits. */
  zoom = 0;
  width = 1;
  height = 1;
  /** Pixels to a radian, at the centre. */
  scale = 1;
  /** The angle from the centre to the farthest place in view, in radians. */
  reach = 1;
  toward = unit(0, 0);
  east = unit(90, 0);
  north = unit(0, 90);
  projection = d3.geoOrthographic().precision(0.3);
  #flight = 0;

  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    this.#set(this.lon, this.lat, this.zoom);
  }

  /** @type {(lon: number, lat: number, zoom: number) => void} */
  move(lon, lat, zoom) {
    cancelAnimationFrame(this.#flight);
    this.#set(lon, lat, zoom);
  }

  /** @type {(lon: number, lat: number, zoom: number) => void} */
  #set(lon, lat, zoom) {
    this.lon = wrapped(lon);
    this.lat = clamp(lat, -90, 90);
    this.zoom = clamp(zoom, -0.5, DEEPEST_ZOOM);
    this.scale = 0.45 * Math.min(this.width, this.height) * 2 ** this.zoom;
    this.reach = Math.asin(Math.min(1, Math.hypot(this.width, this.height) / 2 / this.scale));
    this.toward = unit(this.lon, this.lat);
    this.east = unit(this.lon + 90, 0);
    this.north = unit(this.lon, this.lat + 90);
    this.projection
      .rotate([-this.lon, -this.lat])
      .scale(this.scale)
      .translate([this.width / 2, this.height / 2])
      // The clip by angle is the cheaper, but loses its precision in a small circle.
      .clipAngle(clamp((1.2 * this.reach) / RADIANS, 1, 90))
      .clipExtent([
        [-9, -9],
        [this.width + 9, this.height + 9],
      ]);
    this.dispatchEvent(new Event("change"));
  }

  /** @type {(pixel: Pair) => Pair | null} */
  placeAt([x, y]) {
    const onGlobe = Math.hypot(x - this.width / 2, y - this.height / 2) < this.scale;
    return onGlobe ? (this.projection.invert?.([x, y]) ?? null) : null;
  }

  /** West, south, east and north of the view. The sides may go past 180°. */
  get bounds() {
    const { lon, lat, reach } = this;
    const degrees = reach / RADIANS;
    const seesPole = Math.abs(lat) + degrees >= 90;
    const half = seesPole ? 180 : Math.asin(Math.sin(reach) / Math.cos(lat * RADIANS)) / RADIANS;
    return [lon - half, Math.max(-90, lat - degrees), lon + half, Math.min(90, lat + degrees)];
  }

  /** How many decimals of a degree a pixel is worth. */
  get decimals() {
    return clamp(Math.ceil(Math.log10(2 * this.scale * RADIANS)), 1, 8);
  }

  /** @type {(right: number, down: number) => void} */
  drag(right, down) {
    const degrees = 1 / this.scale / RADIANS;
    const parallel = Math.max(Math.cos(this.lat * RADIANS), Math.sin(this.reach) / 2);
    this.move(this.lon - (right * degrees) / parallel, this.lat + down * degrees, this.zoom);
  }

  /**
   * Zooms, and keeps a pixel's place under it if some view with north up does.
   * @type {(steps: number, pixel?: Pair) => void}
   */
  zoomBy(steps, pixel) {
    const place = pixel && this.placeAt(pixel);
    this.move(this.lon, this.lat, this.zoom + steps);
    if (!place) return;
    const x = (pixel[0] - this.width / 2) / this.scale;
    const y = (this.height / 2 - pixel[1]) / this.scale;
    const [ahead, , up] = unit(place[0] - this.lon, place[1]);
    const along = Math.sign(ahead) * Math.sqrt(1 - up * up - x * x);
    const lat = (Math.atan2(up, along) - Math.atan2(y, Math.sqrt(1 - x * x - y * y))) / RADIANS;
    if (Math.abs(lat) <= 90) this.move(place[0] - Math.atan2(x, along) / RADIANS, lat, this.zoom);
  }

  /** @type {(centre: Pair, zoom: number) => void} */
  flyTo([lon, lat], zoom) {
    const from = { lon: this.lon, lat: this.lat, zoom: this.zoom, time: performance.now() };
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const step = () => {
      const time = still ? 1 : Math.min(1, (performance.now() - from.time) / FLIGHT_MILLISECONDS);
      const share = time * time * (3 - 2 * time);
      const rise = zoom - from.zoom;
      // Most of the turning is done while the globe is small.
      const way = Math.abs(rise) < 0.01 ? share : (1 - 2 ** (-rise * share)) / (1 - 2 ** -rise);
      this.#set(
        from.lon + wrapped(lon - from.lon) * way,
        from.lat + (lat - from.lat) * way,
        from.zoom + rise * share,
      );
      if (time < 1) this.#flight = requestAnimationFrame(step);
    };
    cancelAnimationFrame(this.#flight);
    step();
  }

  /**
   * Flies to a box of west, south, east and north, which may cross 180°.
   * @type {(box: number[], deepest: number) => void}
   */
  show([west, south, east, north], deepest) {
    const span = east - west + (west > east ? 360 : 0);
    const pole = span === 360 && Math.abs(south + north) > 90 ? 90 * Math.sign(north) : 0;
    /** @type {Pair} */
    const centre = [span === 360 ? this.lon : west + span / 2, pole || (south + north) / 2];
    const radius = Math.max(
      d3.geoDistance(centre, [west, south]),
      d3.geoDistance(centre, [west, north]),
    );
    const zoom = span > 180 && !pole ? 0 : -Math.log2(Math.sin(Math.min(radius, Math.PI / 2)));
    this.flyTo(centre, Math.min(deepest, zoom));
  }
}
