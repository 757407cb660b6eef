// Vectors and boxes.

/** @typedef {number[]} Vec Three numbers. */
/** @typedef {{low: Vec, high: Vec}} Box */

export const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** @type {(a: Vec, b: Vec) => Vec} */
export const add = (a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
/** @type {(a: Vec, b: Vec) => Vec} */
export const sub = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
/** @type {(a: Vec, factor: number) => Vec} */
export const scale = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];
/** @type {(a: Vec, b: Vec) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vec, b: Vec) => Vec} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vec) => number} */
export const norm = (a) => Math.sqrt(dot(a, a));
/** @type {(a: Vec) => Vec} */
export const unit = (a) => scale(a, 1 / (norm(a) || 1));
/** @type {(from: Vec, way: Vec, times: number) => Vec} */
export const step = (from, way, times) => add(from, scale(way, times));
/** @type {(a: Vec, b: Vec, share: number) => Vec} */
export const toward = (a, b, share) => step(a, sub(b, a), share);
/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** @type {() => Box} */
export const emptyBox = () => ({ low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity] });
/** @type {(box: Box) => boolean} */
export const isEmpty = (box) => box.low[0] > box.high[0];
/** @type {(box: Box) => Vec} */
export const centreOf = (box) => toward(box.low, box.high, 0.5);
/** @type {(box: Box) => number} */
export const diagonalOf = (box) => norm(sub(box.high, box.low));

/** @type {(box: Box, point: Vec) => void} */
export const widen = (box, point) => {
  for (let axis = 0; axis < 3; axis++) {
    if (point[axis] < box.low[axis]) box.low[axis] = point[axis];
    if (point[axis] > box.high[axis]) box.high[axis] = point[axis];
  }
};

/** @type {(box: Box) => Vec[]} */
export const cornersOf = ({ low, high }) =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => low.map((least, axis) => (bits >> axis) & 1 ? high[axis] : least));

/** @type {(values: number[]) => number} */
export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
