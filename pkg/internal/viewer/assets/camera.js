// Where the model is seen from. The screen is in CSS pixels, with y downward.
import { add, centreOf, clamp, diagonalOf, dot, emptyBox, scale, step, sub, widen } from "./vector.js";
/** @import { Box, Vec } from "./vector.js" */

/** The eye's distance over half the view's height: a field of 28 degrees, which distorts little. */
const EYE_DISTANCE = 4;
/** The nearest that is drawn, as a share of the distance to the target. Less would cost depth precision. */
const NEAR_SHARE = 0.03;
/** Half the view's height, in metres, from a washer's thickness to a town. */
const LEAST_RADIUS = 0.002;
const MOST_RADIUS = 1e5;
/** The room that fitting leaves for the tool bar, and for symbols and labels, in pixels. */
const FIT_MARGIN = 72;
/** Half the height, in metres, that shows something as small as a node or a bolt with its surroundings. */
const LEAST_FIT = 0.25;

const QUARTER = Math.PI / 2;
/** The yaw and pitch of each standard view. @type {Record<string, number[]>} */
export const VIEWS = {
  "3D": [0.6, 0.45], Top: [0, QUARTER], Front: [0, 0], Right: [QUARTER, 0],
  Back: [2 * QUARTER, 0], Left: [-QUARTER, 0], Bottom: [0, -QUARTER],
};

export class Camera {
  constructor() {
    this.width = 1;
    this.height = 1;
    this.target = [0, 0, 0];
    /** Half the view's height at the target, in metres. */
    this.radius = 1;
    this.yaw = 0;
    this.pitch = 0;
    this.perspective = true;
    /** The ways to the right, upward and toward the eye. @type {Vec[]} */
    this.axes = [];
    this.look("3D");
  }

  /** Takes a standard view. All but the first are drawn without perspective. @param {string} name */
  look(name) {
    this.turnTo(VIEWS[name][0], VIEWS[name][1]);
    this.perspective = name === "3D";
  }

  /** @param {number} yaw @param {number} pitch */
  turnTo(yaw, pitch) {
    this.yaw = yaw;
    this.pitch = clamp(pitch, -QUARTER, QUARTER);
    const [sin, cos, rise, run] = [Math.sin(yaw), Math.cos(yaw), Math.sin(this.pitch), Math.cos(this.pitch)];
    this.axes = [[cos, sin, 0], [-sin * rise, cos * rise, run], [sin * run, -cos * run, rise]];
  }

  get distance() {
    return this.radius * EYE_DISTANCE;
  }

  /** The least depth that is drawn. */
  get near() {
    return this.perspective ? this.distance * NEAR_SHARE : -Infinity;
  }

  /** Returns a point in the view's axes, from the target. @param {Vec} point */
  local(point) {
    const offset = sub(point, this.target);
    return this.axes.map((axis) => dot(axis, offset));
  }

  /** Turns a direction out of the view's axes. @param {Vec} direction */
  outward([right, up, back]) {
    return step(step(scale(this.axes[0], right), this.axes[1], up), this.axes[2], back);
  }

  /** Returns the metres that a pixel covers. @param {number} depth */
  pixelSize(depth = this.distance) {
    return (2 * this.radius / this.height) * (this.perspective ? depth / this.distance : 1);
  }

  /** @param {Vec} point */
  depthOf(point) {
    return this.distance - dot(this.axes[2], sub(point, this.target));
  }

  /** Returns a point's x and y on the screen, and its depth. @param {Vec} point */
  project(point) {
    const [right, up, back] = this.local(point);
    const depth = this.distance - back;
    const size = this.pixelSize(depth);
    return [this.width / 2 + right / size, this.height / 2 - up / size, depth];
  }

  /** @param {Vec} screen An x, a y and a depth. */
  unproject([x, y, depth]) {
    const size = this.pixelSize(depth);
    const local = [(x - this.width / 2) * size, (this.height / 2 - y) * size, this.distance - depth];
    return add(this.target, this.outward(local));
  }

  /** Moves the target to a point's depth, which leaves the picture as it is. @param {Vec} point */
  focusOn(point) {
    const depth = this.depthOf(point);
    if (depth <= this.near) return;
    this.target = step(this.target, this.axes[2], this.distance - depth);
    if (this.perspective) this.radius = depth / EYE_DISTANCE;
  }

  /** Turns about a point, by radians. @param {Vec} pivot @param {number} yaw @param {number} pitch */
  orbit(pivot, yaw, pitch) {
    const local = this.local(pivot);
    this.turnTo(this.yaw + yaw, this.pitch + pitch);
    this.target = sub(pivot, this.outward(local));
  }

  /** Moves the picture by pixels. @param {number} x @param {number} y */
  pan(x, y) {
    this.target = step(this.target, this.outward([-x, y, 0]), this.pixelSize());
  }

  /** Zooms out by a factor, about a point of the screen. @param {number} x @param {number} y @param {number} factor */
  zoom(x, y, factor) {
    const pivot = this.unproject([x, y, this.distance]);
    const radius = clamp(this.radius * factor, LEAST_RADIUS, MOST_RADIUS);
    this.target = step(pivot, sub(this.target, pivot), radius / this.radius);
    this.radius = radius;
  }

  /** Brings points into view.
   * @param {Vec[]} points @param {number} room 1 fills the view. @param {number} covered Pixels at its right. */
  fit(points, room, covered) {
    if (points.length === 0) return;
    const box = emptyBox();
    for (const point of points) widen(box, this.local(point));
    this.target = add(this.target, this.outward(centreOf(box)));
    const free = (/** @type {number} */ size) => Math.max(size - 2 * FIT_MARGIN, 0.7 * size) / this.height;
    this.radius = LEAST_FIT;
    for (const point of points) {
      const [right, up, back] = this.local(point);
      const flat = Math.max(Math.abs(right) / free(this.width - covered), Math.abs(up) / free(this.height));
      this.radius = Math.max(this.radius, flat * room + (this.perspective ? back / EYE_DISTANCE : 0));
    }
    this.pan(-covered / 2, 0);
  }

  /** Returns the least and the greatest depth that show all of a box. @param {Box} box */
  depthRange(box) {
    const middle = this.depthOf(centreOf(box));
    const reach = diagonalOf(box);
    const near = Math.max(middle - reach, this.near);
    return [near, Math.max(middle, near) + reach];
  }
}
