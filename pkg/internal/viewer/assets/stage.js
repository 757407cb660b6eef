// The picture: solids on one canvas, with datums on a canvas below it and lines and labels on one above.
import { drawGrid, drawLevels, drawTriad } from "./datums.js";
import { element } from "./dom.js";
import { drawBareParts, drawRings } from "./marks.js";
import { drawMeasure } from "./measure.js";
import { flagged } from "./model.js";
import { Pen } from "./pen.js";
import { Renderer } from "./renderer.js";
import { drawSectionPlane } from "./section.js";
import { drawStatics } from "./statics.js";
import { cornersOf } from "./vector.js";
/** @import { Camera } from "./camera.js" */
/** @import { State } from "./state.js" */
/** @import { Vec } from "./vector.js" */

/** Canvases have two pixels to one of CSS, which smooths edges, as long as that stays within a 4K screen's pixels. */
const DENSITY = 2;
const MOST_PIXELS = 3840 * 2160;
/** A selection is shown with this many times its size around it. */
const SELECTION_ROOM = 1.4;
/** More items than this are fitted by their common box. */
const MOST_FITTED = 5000;

export class Stage {
  /** @param {State} state @param {Camera} camera */
  constructor(state, camera) {
    this.state = state;
    this.camera = camera;
    this.below = element("canvas");
    this.solids = element("canvas");
    this.above = element("canvas");
    const ariaLabel = "The model. Arrow keys turn it, and plus and minus zoom.";
    const properties = { className: "cv-picture", tabIndex: 0, role: "application", ariaLabel };
    this.element = element("div", properties, this.below, this.solids, this.above);
    this.renderer = new Renderer(this.solids, state.model);
    /** Where the pointer would put a measured point. @type {{point: Vec, isCorner: boolean} | null} */
    this.snap = null;
    /** What may lie over the right of the picture, which fitting keeps clear of. @type {HTMLElement | null} */
    this.cover = null;
    this.frameRequest = 0;
    this.solidsAreStale = true;
    /** The view is fitted again when its size changes, until the user moves it. */
    this.staysFitted = false;
    this.resizes = new ResizeObserver(() => this.resize());
    this.resizes.observe(this.element);
    this.solids.addEventListener("webglcontextlost", (event) => event.preventDefault()); // This asks to get it back.
    this.solids.addEventListener("webglcontextrestored", () => this.restore());
    state.watch((changes) => {
      if (changes.selection || changes.colourBy) this.renderer.restyle(state);
      this.element.classList.toggle("cv-measuring", state.measured !== null);
      this.redraw();
    });
  }

  restore() {
    this.renderer = new Renderer(this.solids, this.state.model);
    this.renderer.restyle(this.state);
    this.redraw();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0) return;
    const density = Math.min(DENSITY, Math.sqrt(MOST_PIXELS / (width * height)));
    Object.assign(this.camera, { width, height });
    for (const canvas of [this.below, this.solids, this.above]) {
      Object.assign(canvas, { width: Math.round(width * density), height: Math.round(height * density) });
    }
    if (this.staysFitted) this.fitAll();
    this.redraw();
  }

  /** Asks for a frame, after the user has moved the camera. */
  moved() {
    this.staysFitted = false;
    this.redraw();
  }

  redraw() {
    this.solidsAreStale = true;
    this.redrawLines();
  }

  redrawLines() {
    this.frameRequest ||= requestAnimationFrame(() => this.draw());
  }

  draw() {
    const { camera, state } = this;
    this.frameRequest = 0;
    if (this.solidsAreStale) this.renderer.draw(camera, state);
    this.solidsAreStale = false;

    const below = new Pen(this.below, camera, state);
    if (state.shown.grid) drawGrid(below);
    if (state.shown.levels) drawLevels(below);
    drawSectionPlane(below);
    below.finish();

    const above = new Pen(this.above, camera, state);
    if (state.shown.analysis) drawStatics(above);
    drawBareParts(above);
    drawRings(above);
    above.finish();
    above.forgetLabels(); // A measurement is always shown, over whatever is there.
    drawMeasure(above, this.snap);
    drawTriad(above);
    above.finish();
  }

  /** @param {number[]} items */
  hullOf(items) {
    const { model } = this.state;
    return items.length > MOST_FITTED ? cornersOf(model.boxOf(items)) : items.flatMap((item) => model.hullOf(item));
  }

  /** @param {Vec[]} points @param {number} room */
  fit(points, room) {
    const card = this.cover?.getBoundingClientRect();
    const picture = this.element.getBoundingClientRect();
    this.camera.fit(points, room, card && card.left > picture.left ? picture.right - card.left : 0);
    this.moved();
  }

  fitAll() {
    const { model, visible, hidden, shown } = this.state;
    const grid = shown.grid && !hidden.includes(1) ? model.packed.grid.flatMap(({ points }) => points) : [];
    this.fit([...this.hullOf(flagged(visible)), ...grid], 1);
    this.staysFitted = true;
  }

  fitSelection() {
    const { selected, visible } = this.state;
    this.fit(this.hullOf(flagged(selected).filter((item) => visible[item])), SELECTION_ROOM);
  }

  /** Selects items, and brings them into view. @param {number[]} items */
  goTo(items) {
    this.state.reveal(items);
    this.fitSelection();
  }

  /** Takes a standard view. @param {string} name */
  look(name) {
    this.camera.look(name);
    this.fitAll();
  }

  dispose() {
    cancelAnimationFrame(this.frameRequest);
    this.resizes.disconnect();
    this.renderer.gpu.dispose();
  }
}
