// The list of layers.

import { get } from "./api.js";
import { byId, inked, make } from "./dom.js";
import { Layer } from "./layer.js";

/**
 * Fetches the layers and lists them.
 * @param {import("./camera.js").Camera} camera
 * @param {() => void} onToggle
 * @returns {Promise<Layer[]>}
 */
export async function listLayers(camera, onToggle) {
  const layers = (await collections()).map((collection, index) => new Layer(collection, index));
  for (const layer of layers) {
    const { name, colour, toggle, sizeLabel, goButton } = layer;
    toggle.addEventListener("change", onToggle);
    goButton.onclick = () => layer.extent && camera.show(layer.extent, 12);
    const label = make("label", {}, inked(toggle, colour), name, sizeLabel);
    byId("layers").append(make("li", {}, label, goButton));
  }
  if (layers.length === 0)
    byId("layers").append(make("li", {}, "None yet. Add one with terrella load."));
  return layers;
}

/**
 * Catches up with other processes' commits, so that an answer is not drawn over older data.
 * @param {Layer[]} layers
 */
export async function refreshLayers(layers) {
  for (const collection of await collections())
    layers.find(({ name }) => name === collection.id)?.update(collection);
}

/** @returns {Promise<import("./layer.js").Collection[]>} */
const collections = async () => (await get("collections")).collections;
