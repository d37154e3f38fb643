// The form that asks, with the shape in it, which may come from a dropped file.

import { post } from "./api.js";
import { byId, make, report, typed } from "./dom.js";

/** @typedef {import("./api.js").Fields} Fields */

/** Longer text makes a text box crawl. */
const LONGEST_SHOWN = 20_000;
const LARGEST_FILE_MB = 8;
const PLAIN_POLYGON = /^\s*POLYGON\s*\(.*\)\s*$/is;

const form = typed("question", HTMLFormElement);
const layer = typed("layer", HTMLSelectElement);
const relation = typed("relation", HTMLSelectElement);
const distance = typed("distance", HTMLInputElement);
const k = typed("k", HTMLInputElement);
const filter = typed("filter", HTMLInputElement);
const shapeBox = typed("shape", HTMLTextAreaElement);
const prompt = shapeBox.placeholder;

let shape = "";
let file = "";

/** @type {(text: string, fileName?: string) => void} */
function putShape(text, fileName = "") {
  [shape, file] = [text, fileName];
  const long = text.length > LONGEST_SHOWN;
  shapeBox.value = long ? "" : text;
  shapeBox.placeholder = long ? `${file || "A shape"}, too long to show` : prompt;
  fitControls();
}

/** A disabled control is left out of the form's data. */
function fitControls() {
  k.disabled = relation.value !== "nearest";
  distance.disabled = k.disabled && relation.value !== "near";
  if (relation.value === "near" && !distance.value) distance.value = "100km";
  for (const input of [k, distance])
    input.closest("label")?.toggleAttribute("hidden", input.disabled);
  byId("tools")
    .querySelector("[data-tool=hole]")
    ?.toggleAttribute("disabled", !PLAIN_POLYGON.test(shape));
}

/** @returns {Fields} */
export function readQuestion() {
  return { .../** @type {Fields} */ (Object.fromEntries(new FormData(form))), shape, file };
}

/** @param {Fields} fields */
export function writeQuestion(fields) {
  for (const select of [layer, relation]) {
    select.value = fields[select.name] ?? select.value;
    select.selectedIndex = Math.max(0, select.selectedIndex);
  }
  for (const input of [distance, k, filter]) input.value = fields[input.name] ?? input.defaultValue;
  putShape(fields.shape ?? "", fields.file);
}

/** @type {(text: string, fileName?: string) => void} */
export function askAbout(text, fileName) {
  putShape(text, fileName);
  form.requestSubmit();
}

/** @param {string} ring */
export const addHole = (ring) => askAbout(shape.trim().replace(/\)$/, `, ${ring})`));

/**
 * @param {string[]} layerNames
 * @param {{ask(fields: Fields): void, show(box: number[]): void}} listener is asked no fields to clear
 */
export function startQuestion(layerNames, listener) {
  layer.append(...layerNames.map((name) => make("option", { value: name }, name)));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    listener.ask(readQuestion());
  });
  for (const select of [layer, relation]) {
    select.addEventListener("change", () => {
      fitControls();
      if (shape || filter.value) form.requestSubmit();
    });
  }
  shapeBox.addEventListener("input", () => {
    [shape, file] = [shapeBox.value, ""];
    shapeBox.placeholder = prompt;
    fitControls();
  });
  shapeBox.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    form.requestSubmit();
  });
  byId("clear").addEventListener("click", () => {
    writeQuestion({});
    listener.ask({});
  });
  takeFiles(async (dropped) => {
    if (dropped.size > LARGEST_FILE_MB << 20) {
      throw new Error(
        `the file is over the limit of ${LARGEST_FILE_MB} MB; give it to terrella query`,
      );
    }
    const { text, bbox } = await post("globe/shape", {
      file: dropped.name,
      shape: await dropped.text(),
    });
    if (bbox) listener.show(bbox);
    askAbout(text, dropped.name);
  });
}

/** @param {(file: File) => Promise<void>} read */
function takeFiles(read) {
  const picker = typed("file", HTMLInputElement);
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.length) read(picker.files[0]).catch(report);
    picker.value = "";
  });
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      byId("stage").classList.toggle("dropping", type === "dragover");
      if (type === "drop") read(event.dataTransfer.files[0]).catch(report);
    });
  }
}
