// The symbols of supports, as in a textbook.
import { PAPER } from "./pen.js";
import { step } from "./vector.js";
/** @import { Support } from "./packed.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Vec } from "./vector.js" */

const SUPPORT_COLOUR = "#1c7c54";

/** Hatched ground at some depth. @type {(depth: number) => string} */
const ground = (depth) => `M-14 ${depth}h28${[-9, -3, 3, 9, 14].map((x) => `M${x} ${depth}l-5 6`).join("")}`;

/** Each kind as an SVG path in pixels, with the node at the origin and the ground below.
 * @type {Record<string, string>} */
const SUPPORT_SYMBOLS = {
  fixed: `M-14 0h28v2h-28z${ground(2)}`,
  pinned: `M0 0l9 15h-18z${ground(15)}`,
  roller: `M0 0l9 12h-18zM-2 15a3 3 0 1 0 0 .1M8 15a3 3 0 1 0 0 .1${ground(19)}`,
  spring: `M0 0v4M0 4l6 2M6 6l-12 4M-6 10l12 4M6 14l-12 4M-6 18l6 2M0 20v3${ground(23)}`,
  partial: `M-7 0h14v12h-14z${ground(15)}`,
};

/** @type {(pen: Pen, at: Vec, support: Support, size: number) => void} */
export const drawSupport = (pen, at, { kind, holds, push }, size) => {
  const { camera, context } = pen;
  const [x, y] = camera.project(at);
  const [groundX, groundY] = camera.project(step(at, push, -camera.pixelSize()));
  const isEndOn = Math.hypot(groundX - x, groundY - y) < 0.2; // of the pixel that was stepped
  const symbol = new Path2D(SUPPORT_SYMBOLS[kind]);
  pen.use(SUPPORT_COLOUR, 1.4);
  context.save();
  context.translate(x, y);
  context.rotate(isEndOn ? 0 : Math.atan2(x - groundX, groundY - y));
  context.scale(size, size);
  context.fillStyle = kind === "fixed" ? SUPPORT_COLOUR : PAPER;
  context.fill(symbol);
  context.stroke(symbol);
  context.restore();
  if (kind !== "fixed" && kind !== "pinned") pen.label(holds, at, 30 * size + 8);
};
