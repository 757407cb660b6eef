// The mouse, the pen and fingers.
import { measureTo } from "./measure.js";
import { NONE } from "./packed.js";
import { itemAt, snapAt, solidAt } from "./picking.js";
/** @import { Stage } from "./stage.js" */

const RADIANS_PER_PIXEL = 0.007;
/** A pointer that moves fewer pixels than this has clicked. */
const CLICK_SLACK = 5;
/** The wheel's zoom for a pixel of scrolling. A touchpad's pinch comes as a wheel with Ctrl, in smaller steps. */
const WHEEL_RATE = 0.0015;
const PINCH_RATE = 0.01;
const PIXELS_PER_LINE = 33;
/** After this pause, in milliseconds, the wheel looks again at what is under the pointer. */
const WHEEL_PAUSE = 250;

export class Gestures {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    /** Where each pointer that is down was last. @type {Map<number, number[]>} */
    this.pointers = new Map();
    this.pivot = stage.camera.target;
    this.travel = 0;
    this.lastWheel = -Infinity;
  }

  listen() {
    const { element } = this.stage;
    element.onpointerdown = (event) => this.press(event);
    element.onpointermove = (event) => this.pointers.has(event.pointerId) ? this.drag(event) : this.hover(event);
    element.onpointerup = (event) => this.release(event);
    element.onpointercancel = (event) => this.pointers.delete(event.pointerId);
    element.ondblclick = () => this.stage.state.measured ?? this.stage.fitSelection();
    element.oncontextmenu = (event) => event.preventDefault();
    element.addEventListener("wheel", (event) => this.scroll(event), { passive: false });
  }

  /** @param {MouseEvent} event */
  placeOf(event) {
    const { left, top } = this.stage.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** Makes what is under the pointer the point that the view turns about and zooms to. @param {number[]} place */
  grab([x, y]) {
    const { camera } = this.stage;
    this.pivot = solidAt(this.stage, x, y)?.point ?? camera.target;
    camera.focusOn(this.pivot);
  }

  /** @param {PointerEvent} event */
  press(event) {
    this.stage.element.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.placeOf(event));
    this.travel = this.pointers.size === 1 ? 0 : Infinity;
    if (this.pointers.size === 1) this.grab(this.placeOf(event));
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const { camera } = this.stage;
    const [x, y] = this.placeOf(event);
    const [lastX, lastY] = this.pointers.get(event.pointerId) ?? [x, y];
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.pointers.set(event.pointerId, [x, y]);
    this.travel += Math.hypot(x - lastX, y - lastY);
    if (this.travel < CLICK_SLACK) return;
    if (other) {
      const spread = (/** @type {number} */ a, /** @type {number} */ b) => Math.hypot(a - other[0], b - other[1]) || 1;
      camera.pan((x - lastX) / 2, (y - lastY) / 2);
      camera.zoom((x + other[0]) / 2, (y + other[1]) / 2, spread(lastX, lastY) / spread(x, y));
    } else if (event.shiftKey || event.buttons > 1) {
      camera.pan(x - lastX, y - lastY);
    } else {
      camera.orbit(this.pivot, (lastX - x) * RADIANS_PER_PIXEL, (y - lastY) * RADIANS_PER_PIXEL);
    }
    this.stage.moved();
  }

  /** @param {PointerEvent} event */
  hover(event) {
    if (!this.stage.state.measured) return;
    const [x, y] = this.placeOf(event);
    this.stage.snap = snapAt(this.stage, x, y);
    this.stage.redrawLines();
  }

  /** @param {PointerEvent} event */
  release(event) {
    const { stage } = this;
    const wasDown = this.pointers.delete(event.pointerId);
    if (!wasDown || this.travel >= CLICK_SLACK || event.button !== 0) return;
    const [x, y] = this.placeOf(event);
    if (stage.state.measured) {
      stage.snap = snapAt(stage, x, y);
      if (stage.snap) measureTo(stage.state, stage.snap.point);
      return;
    }
    const item = itemAt(stage, x, y);
    const assembly = event.altKey && item !== NONE ? stage.state.model.assemblyOf(item) : NONE;
    stage.state.choose(assembly === NONE ? item : assembly, event.ctrlKey || event.metaKey);
  }

  /** @param {WheelEvent} event */
  scroll(event) {
    event.preventDefault();
    const [x, y] = this.placeOf(event);
    if (event.timeStamp - this.lastWheel > WHEEL_PAUSE) this.grab([x, y]);
    this.lastWheel = event.timeStamp;
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    this.stage.camera.zoom(x, y, Math.exp(pixels * (event.ctrlKey ? PINCH_RATE : WHEEL_RATE)));
    this.stage.moved();
  }
}
