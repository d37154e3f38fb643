// How a question was answered: the counts in the panel, and the circles and candidates on the globe.

import { latestOnly, post } from "./api.js";
import { dotRadius, ink } from "./brush.js";
import { byId, grouped, inked, make, themeColour } from "./dom.js";
import { figure, vectors } from "./figures.js";

/**
 * @typedef {import("./brush.js").Brush} Brush
 * @typedef {Record<string, {count: number, sampled: boolean, ids: string[], points: number[]}>} Outcomes
 * @typedef {object} Reply
 * @property {number} count
 * @property {number} milliseconds
 * @property {string[]} plan
 * @property {string} command
 * @property {string} sql
 * @property {{centre: import("./api.js").Pair, radius: number, inside: boolean}[]} circles
 * @property {Outcomes} outcomes
 * @property {number[]} links the two ends of each line to a neighbour
 */

const OUTCOMES = {
  "accepted-early": "Accepted with no exact test",
  "accepted-exactly": "Accepted by the exact test",
  "rejected-exactly": "Rejected by the exact test",
  "rejected-early": "Rejected with no exact test",
};

/** @param {Outcomes} outcomes */
function marksOf(outcomes) {
  return Object.entries(OUTCOMES).map(([name, label]) => {
    const { points, ...outcome } = outcomes[name];
    const colour = themeColour(name);
    const shapeInk = ink(colour, { fill: name.startsWith("accepted") ? 0.3 : 0.14, speck: 0.7 });
    return { ...outcome, label, colour, shapeInk, xyz: vectors(points) };
  });
}

/** @param {ReturnType<typeof marksOf>} marks */
const inksOf = (marks) =>
  new Map(marks.flatMap(({ ids, shapeInk }) => ids.map((id) => [id, shapeInk])));

export class Answer {
  #nextSignal = latestOnly();

  /**
   * @param {import("./api.js").Fields} question
   * @param {Reply} reply
   */
  constructor(question, reply) {
    this.question = question;
    this.reply = reply;
    this.marks = this.firstMarks = marksOf(reply.outcomes);
    /** How each candidate's shape is drawn, by its id. */
    this.inks = inksOf(this.marks);
    const lines = Array.from({ length: reply.links.length / 4 }, (_, i) =>
      reply.links.slice(4 * i, 4 * i + 4),
    );
    this.links = figure({ lines });
  }

  /**
   * Fetches the candidates in view, if they were too many for the reply to hold them all.
   * @param {import("./camera.js").Camera} camera
   */
  async refine(camera) {
    if (!this.firstMarks.some((mark) => mark.sampled)) return;
    const fields = { ...this.question, view: String(camera.bounds) };
    this.marks = marksOf(await post("globe/marks", fields, this.#nextSignal()));
    // A shape may be in view when the point that stands for it is not.
    this.inks = inksOf([...this.firstMarks, ...this.marks]);
    byId("sampled").hidden = !this.marks.some((mark) => mark.sampled);
  }

  /** Ends any request that is under way. */
  drop() {
    this.#nextSignal();
  }

  describe() {
    const { count, milliseconds, circles, plan, command, sql } = this.reply;
    const time =
      milliseconds < 10 ? milliseconds.toPrecision(2) : grouped(Math.round(milliseconds));
    byId("count").textContent = grouped(count);
    byId("time").textContent = `found in ${time} ms`;
    const met = this.marks.filter((mark) => mark.count > 0);
    byId("shares").replaceChildren(
      ...met.map((mark) => {
        const share = inked(make("span", {}), mark.colour);
        share.style.flexGrow = String(mark.count);
        return share;
      }),
    );
    const inside = circles.filter((circle) => circle.inside).length;
    const rings = [
      { label: "Interior circles", colour: themeColour("circle"), count: inside },
      {
        label: "Circles that reject",
        colour: themeColour("rejected-early"),
        count: circles.length - inside,
      },
    ];
    byId("legend").replaceChildren(
      ...met.map((mark) => legendRow(mark, "")),
      ...rings.filter((ring) => ring.count > 0).map((ring) => legendRow(ring, "ring")),
    );
    byId("sampled").hidden = !met.some((mark) => mark.sampled);
    byId("plan").textContent = plan.join("\n");
    byId("command").textContent = command;
    byId("sql").textContent = sql;
  }

  /**
   * @param {Brush} brush
   * @param {Map<string, unknown>} sketched the features that are drawn as shapes, and so need no dot
   */
  paint(brush, sketched) {
    brush.figure(this.links, ink(themeColour("accepted-exactly"), { stroke: 0.6 }));
    const inView = this.marks.reduce((sum, mark) => sum + brush.countInView(mark.xyz), 1);
    const radius = Math.max(Math.min(1.2, dotRadius(inView)), dotRadius(inView, sketched.size));
    for (const { xyz, ids, colour } of this.marks.toReversed()) {
      brush.dots(xyz, colour, 0.95, (i) => (sketched.has(ids[i]) ? 0 : radius));
    }
    for (const { centre, radius, inside } of this.reply.circles) {
      const colour = themeColour(inside ? "circle" : "rejected-early");
      brush.pen.setLineDash(inside ? [] : [4, 4]);
      const circle = d3.geoCircle().center(centre).radius(radius).precision(2)();
      brush.geoJson(circle, ink(colour, { fill: inside ? 0.015 : 0, stroke: 0.6, width: 0.9 }));
    }
    brush.pen.setLineDash([]);
  }
}

/** @type {(entry: {label: string, colour: string, count: number}, className: string) => HTMLElement} */
const legendRow = ({ label, colour, count }, className) =>
  inked(
    make(
      "li",
      { className },
      make("i", {}),
      label,
      make("span", { className: "number" }, grouped(count)),
    ),
    colour,
  );
