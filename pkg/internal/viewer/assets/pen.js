// Draws lines, symbols and labels of the model on a flat canvas.
import { toward } from "./vector.js";
/** @import { Camera } from "./camera.js" */
/** @import { State } from "./state.js" */
/** @import { Vec } from "./vector.js" */

const LABEL_FONT = "11px system-ui, sans-serif";
const LABEL_HEIGHT = 13;
/** Labels keep apart by claiming the squares, of this size, that they cover. */
const LABEL_SQUARE = 7;
/** How far outside the view a symbol may stand and still reach into it. */
const SYMBOL_REACH = 60;
/** Half the width of an arrow's head, over its length. */
const ARROW_SPREAD = 0.38;
export const PAPER = "#f7f8fa";

export class Pen {
  /** Clears the canvas. @param {HTMLCanvasElement} canvas @param {Camera} camera @param {State} state */
  constructor(canvas, camera, state) {
    this.camera = camera;
    this.state = state;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    /** @type {Set<string>} */
    this.claimed = new Set();
    /** Labels wait, to go on top of all lines. @type {{text: string, x: number, y: number, colour: string}[]} */
    this.labels = [];
    this.labelsLeft = Infinity;
    const density = canvas.width / camera.width;
    this.context.setTransform(density, 0, 0, density, 0, 0);
    this.context.clearRect(0, 0, camera.width, camera.height);
    Object.assign(this.context, { font: LABEL_FONT, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  }

  /** @param {string} colour @param {number} width @param {number[]} dashes */
  use(colour, width = 1, dashes = []) {
    Object.assign(this.context, { strokeStyle: colour, fillStyle: colour, lineWidth: width });
    this.context.setLineDash(dashes);
    this.colour = colour;
  }

  /** Returns a point on the screen, or null if it is cut away or out of view. @param {Vec} point */
  spot(point) {
    const spot = this.camera.project(point);
    const { width, height, near } = this.camera;
    const isOutside = Math.max(-spot[0], spot[0] - width, -spot[1], spot[1] - height) > SYMBOL_REACH;
    return isOutside || spot[2] < near || this.state.pastSection(point) > 0 ? null : spot;
  }

  /** Adds a line of points to the path. @param {Vec[]} points */
  trace(points) {
    for (let n = 1; n < points.length; n++) {
      const ends = seenStretch(this.camera, this.state, points[n - 1], points[n]);
      if (!ends) continue;
      this.context.moveTo(ends[0][0], ends[0][1]);
      this.context.lineTo(ends[1][0], ends[1][1]);
    }
  }

  /** @param {Iterable<Vec[]>} lines */
  stroke(lines) {
    this.context.beginPath();
    for (const points of lines) this.trace(points);
    this.context.stroke();
  }

  /** Tints a polygon, unless some of it is cut away or behind the eye. @param {Vec[]} points @param {number} opacity */
  tint(points, opacity) {
    const { context, camera } = this;
    if (points.some((point) => this.state.pastSection(point) > 0 || camera.depthOf(point) < camera.near)) return;
    context.beginPath();
    for (const [x, y] of points.map((point) => camera.project(point))) context.lineTo(x, y);
    context.globalAlpha = opacity;
    context.fill();
    context.globalAlpha = 1;
  }

  /** @param {Vec} spot @param {number} radius @param {boolean} hollow */
  circle([x, y], radius, hollow) {
    const { context } = this;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = hollow ? PAPER : context.strokeStyle;
    context.fill();
    if (hollow) context.stroke();
    context.fillStyle = context.strokeStyle;
  }

  /** @param {Vec} tail @param {Vec} tip @param {number} size Of a head, in pixels. @param {number} heads */
  arrow(tail, tip, size, heads = 1) {
    const ends = seenStretch(this.camera, this.state, tail, tip);
    if (!ends) return;
    const { context } = this;
    const [across, down] = [ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]];
    const length = Math.hypot(across, down);
    const head = Math.min(size, length / heads);
    context.save();
    context.translate(ends[1][0], ends[1][1]);
    context.rotate(Math.atan2(down, across));
    context.stroke(new Path2D(`M${-length} 0H${-head}`));
    const barb = head * ARROW_SPREAD;
    for (let n = 0; n < heads; n++) context.fill(new Path2D(`M${-n * head} 0l${-head} ${barb}v${-2 * barb}z`));
    context.restore();
  }

  /** Puts text by a point, if there is room. @param {string} text @param {Vec} point @param {number} down */
  label(text, point, down) {
    const spot = this.spot(point);
    if (spot) this.labelAt(text, spot[0], spot[1] + down);
  }

  /** @param {string} text @param {number} x @param {number} y */
  labelAt(text, x, y) {
    const square = (/** @type {number} */ pixels) => Math.round(pixels / LABEL_SQUARE);
    if (this.labelsLeft === 0 || this.claimed.has(`${square(x)} ${square(y)}`)) return;
    const half = this.context.measureText(text).width / 2;
    const squares = [];
    for (let column = square(x - half); column <= square(x + half); column++) {
      for (let row = square(y - LABEL_HEIGHT / 3); row <= square(y + LABEL_HEIGHT / 3); row++) {
        squares.push(`${column} ${row}`);
      }
    }
    if (squares.some((key) => this.claimed.has(key))) return;
    for (const key of squares) this.claimed.add(key);
    this.labelsLeft--;
    this.labels.push({ text, x, y, colour: this.colour ?? PAPER });
  }

  forgetLabels() {
    this.claimed.clear();
    this.labels = [];
  }

  /** Draws the labels. */
  finish() {
    this.use(PAPER, 3);
    for (const { text, x, y, colour } of this.labels) {
      this.context.strokeText(text, x, y);
      this.context.fillStyle = colour;
      this.context.fillText(text, x, y);
    }
  }
}

/**
 * Returns the ends, on the screen, of what the section and the view leave of a line; or null.
 * @type {(camera: Camera, state: State, from: Vec, to: Vec) => Vec[] | null}
 */
export const seenStretch = (camera, state, from, to) => {
  let ends = keptStretch([from, to], (point) => state.pastSection(point));
  if (camera.perspective) ends = keptStretch(ends, (point) => camera.near - camera.depthOf(point));
  ends = ends && ends.map((point) => camera.project(point));
  ends = keptStretch(ends, ([x]) => -x - SYMBOL_REACH);
  ends = keptStretch(ends, ([x]) => x - camera.width - SYMBOL_REACH);
  ends = keptStretch(ends, ([, y]) => -y - SYMBOL_REACH);
  return keptStretch(ends, ([, y]) => y - camera.height - SYMBOL_REACH);
};

/** Cuts off where a linear measure is positive.
 * @type {(ends: Vec[] | null, excess: (point: Vec) => number) => Vec[] | null} */
const keptStretch = (ends, excess) => {
  if (!ends) return null;
  const [first, second] = [excess(ends[0]), excess(ends[1])];
  if (first <= 0 && second <= 0) return ends;
  if (first > 0 && second > 0) return null;
  const crossing = toward(ends[0], ends[1], first / (first - second));
  return first > 0 ? [crossing, ends[1]] : [ends[0], crossing];
};
