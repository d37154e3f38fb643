// Wires the page together, and holds the question that is being shown.

import { readAddress, writeAddress } from "./address.js";
import { Answer } from "./answer.js";
import { get, latestOnly, post } from "./api.js";
import { loadLand, paintBackdrop } from "./backdrop.js";
import { ink } from "./brush.js";
import { Camera } from "./camera.js";
import { Card } from "./card.js";
import { byId, report, themeColour, typed } from "./dom.js";
import { Drawing } from "./drawing.js";
import { figure } from "./figures.js";
import { followGestures } from "./gestures.js";
import { listLayers, refreshLayers } from "./layers.js";
import { startPainter } from "./painter.js";
import { addHole, askAbout, readQuestion, startQuestion, writeQuestion } from "./question.js";
import { showPlace, showScale } from "./readout.js";
import { showResults } from "./table.js";

const LAYERS_AT_FIRST = 4;

/** @type {import("./layer.js").Layer[]} */
let layers = [];
/** @type {import("./api.js").Fields} */
let question = {};
/** @type {import("./figures.js").Figure[]} */
let outline = [];
/** @type {Answer | null} */
let answer = null;
let started = false;

const shownLayers = () => layers.filter((layer) => layer.toggle.checked);
const nextSignal = latestOnly();
const canvas = typed("globe", HTMLCanvasElement);
const camera = new Camera();
const repaint = startPainter(canvas, camera, { paint, rest });
const card = new Card(camera, repaint);
const drawing = new Drawing(camera, { shape: askAbout, hole: addHole, change: repaint });

/** @param {import("./brush.js").Brush} brush */
function paint(brush) {
  const shown = shownLayers();
  const asked = shown.find((layer) => layer.name === answer?.question.layer);
  const strength = answer ? 0.42 : 1;
  paintBackdrop(brush);
  for (const layer of shown) {
    layer.follow(camera, repaint, brush.hurried);
    layer.paintShapes(brush, strength, (id) =>
      layer === asked ? answer?.inks.get(id) : undefined,
    );
  }
  for (const layer of shown) layer.paintClusters(brush, strength);
  for (const part of outline)
    brush.figure(
      part,
      ink(themeColour("window"), {
        fill: 0.06,
        width: part.rings.length + part.lines.length > 50 ? 0.7 : 1.4,
      }),
    );
  if (asked) answer?.paint(brush, asked.view.sketches);
  card.paint(brush);
  drawing.paint(brush);
  showScale(camera);
  canvas.ariaBusy = String(!started || brush.hurried || shown.some((layer) => layer.busy));
}

function rest() {
  remember(false);
  answer?.refine(camera).then(repaint, report);
}

/** @param {boolean} isStep */
function remember(isStep) {
  if (!started) return;
  const at = [
    camera.lon.toFixed(camera.decimals),
    camera.lat.toFixed(camera.decimals),
    camera.zoom.toFixed(2),
  ];
  writeAddress(
    { at: at.map(Number), shown: shownLayers().map((layer) => layer.name), question },
    isStep,
  );
}

/**
 * Asks a question, in place of any that is under way. One that names no layer clears the answer.
 * @param {import("./api.js").Fields} fields
 */
async function ask(fields) {
  const signal = nextSignal();
  const layer = layers.find(({ name }) => name === fields.layer);
  question = fields;
  answer?.drop();
  [answer, outline] = [null, []];
  report();
  byId("answer").ariaBusy = "true";
  try {
    if (fields.shape?.trim())
      outline = (await post("globe/shape", { shape: fields.shape }, signal)).parts.map(figure);
    if (layer) {
      await refreshLayers(layers);
      const reply = await post("globe/answer", fields, signal);
      const rows = await post("globe/rows", fields, signal);
      answer = new Answer(fields, reply);
      answer.describe();
      showResults(fields, rows, signal, (row) => card.visit({ layer, row }).catch(report));
    }
  } catch (failure) {
    if (signal.aborted) return;
    report(failure);
  }
  byId("answer").ariaBusy = "false";
  byId("answer").hidden = byId("drawer").hidden = !answer;
  rest();
  repaint();
}

function followAddress() {
  const { at, shown, question: fields } = readAddress();
  layers.forEach(
    (layer, i) =>
      (layer.toggle.checked = shown
        ? shown.includes(layer.name)
        : i < LAYERS_AT_FIRST || layer.name === fields.layer),
  );
  const extent = shownLayers().find((layer) => layer.extent)?.extent;
  if (at) camera.move(at[0], at[1], at[2]);
  // Data that goes most of the way round is best met at the usual view.
  else if (extent && (extent[2] - extent[0] + 360) % 360 < 180 && extent[2] - extent[0] < 360)
    camera.show(extent, 12);
  writeQuestion(fields);
  if (fields.layer && !layers.some(({ name }) => name === fields.layer)) {
    ask({});
    report(new Error(`there is no layer '${fields.layer}'`));
  } else ask(fields.layer ? readQuestion() : {});
}

async function start() {
  const toggled = () => {
    remember(false);
    repaint();
  };
  const [{ title }, listed] = await Promise.all([
    get("./", { f: "json" }),
    listLayers(camera, toggled),
    loadLand(),
  ]);
  layers = listed;
  byId("database").textContent = title;
  document.title = `${title} · Terrella`;
  startQuestion(
    layers.map(({ name }) => name),
    {
      show: (box) => camera.show(box, 12),
      ask(fields) {
        for (const layer of layers) layer.toggle.checked ||= layer.name === fields.layer;
        card.close();
        ask(fields);
        remember(true);
      },
    },
  );
  addEventListener("popstate", followAddress);
  followAddress();
  started = true;
  repaint();
}

followGestures(canvas, camera, {
  tap: (place) =>
    drawing.tool ? drawing.tap(place) : card.pickAt(place, shownLayers()).catch(report),
  hover(place) {
    drawing.hover(place);
    showPlace(place, camera, shownLayers());
  },
});
start().catch(report);
