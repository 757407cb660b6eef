// Chooses the triangles of a frame: only of what is in view and large enough to see, and coarse ones from afar.
import { NONE } from "./packed.js";
import { clamp, sub } from "./vector.js";
/** @import { Camera } from "./camera.js" */
/** @import { Model } from "./model.js" */
/** @import { Mesh } from "./packed.js" */
/** @import { State } from "./state.js" */

/** Triangles are listed in clusters of so many, all of one item, so that one call draws every item. */
export const CLUSTER = 8;
/** A cluster is two words: its first triangle and its item. Their top bits hold its edges' strength and its size. */
export const INDEX_BITS = 28;
export const FULL_EDGES = 15;

/** The most triangles in a frame, counting those that only fill a cluster. */
const MOST_TRIANGLES = 2_500_000;
/** A model with fewer triangles than this is always drawn whole. */
const FEW_TRIANGLES = 300_000;
/** What is fewer pixels across than this is dropped. Bolts and welds are many, and go sooner. */
const LEAST_PART = 1;
const LEAST_FASTENER = 4;
/** Edges fade in between these widths of a part, in pixels. On a narrower one they would hide its colour. */
const EDGELESS_WIDTH = 2;
const EDGED_WIDTH = 12;

export class ClusterList {
  constructor() {
    this.words = new Uint32Array(2 * MOST_TRIANGLES / CLUSTER);
    this.clusters = 0;
  }

  /** Counts on even when the list is full. @param {number} item @param {Mesh} mesh @param {number} edges */
  add(item, { firstTriangle, triangles }, edges) {
    for (let done = 0; done < triangles; done += CLUSTER) {
      const at = 2 * this.clusters++;
      this.words[at] = (firstTriangle + done) | (edges << INDEX_BITS);
      this.words[at + 1] = item | (Math.min(triangles - done, CLUSTER) << INDEX_BITS);
    }
  }
}

export class Culler {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.solids = [...model.items.keys()].filter((item) => model.typeOf(item).shape !== NONE);
    this.balls = new Float32Array(4 * this.solids.length);
    this.solids.forEach((item, n) => this.balls.set(model.ballOf(item), 4 * n));
    /** The middle one of each shape's three sizes. */
    this.widths = model.shapeBoxes.map(({ low, high }) => sub(high, low).sort((a, b) => a - b)[1]);
    const trianglesOf = (/** @type {number} */ item) => model.packed.shapes[model.typeOf(item).shape].fine.triangles;
    this.isSmall = this.solids.reduce((sum, item) => sum + trianglesOf(item), 0) < FEW_TRIANGLES;

    this.seen = new ClusterList();
    /** Those that the section passes through. */
    this.cut = new ClusterList();
    this.selected = new ClusterList();
  }

  get triangles() {
    return (this.seen.clusters + this.cut.clusters + this.selected.clusters) * CLUSTER;
  }

  /** Fills the lists, ever more coarsely until they are short enough. @param {Camera} camera @param {State} state */
  choose(camera, state) {
    let grain = this.isSmall ? 0 : 1;
    do {
      this.fill(camera, state, grain);
      grain = Math.max(2 * grain, 1);
    } while (this.triangles > MOST_TRIANGLES);
  }

  /** @param {Camera} camera @param {State} state @param {number} grain The pixels that count as one. */
  fill(camera, state, grain) {
    for (const list of [this.seen, this.cut, this.selected]) list.clusters = 0;
    const { balls, model } = this;
    this.solids.forEach((item, n) => {
      if (!state.visible[item]) return;
      const centre = [balls[4 * n], balls[4 * n + 1], balls[4 * n + 2]];
      const radius = balls[4 * n + 3];
      const past = state.section ? state.pastSection(centre) : -Infinity;
      const pixel = past > radius ? 0 : pixelSizeInView(camera, centre, radius);
      const { shape, layer } = model.typeOf(item);
      const least = layer === "parts" ? LEAST_PART : LEAST_FASTENER;
      if (pixel === 0 || 2 * radius < least * grain * pixel) return;

      const { fine, coarse, detail } = model.packed.shapes[shape];
      const mesh = coarse.triangles > 0 && detail < grain * pixel ? coarse : fine;
      const strength = (this.widths[shape] / pixel - EDGELESS_WIDTH) / (EDGED_WIDTH - EDGELESS_WIDTH);
      const edges = state.shown.edges ? Math.round(FULL_EDGES * clamp(strength, 0, 1)) : 0;
      this.seen.add(item, mesh, edges);
      if (past > -radius) this.cut.add(item, mesh, edges);
      if (state.selected[item]) this.selected.add(item, mesh, edges);
    });
  }
}

/**
 * Returns the metres that a pixel covers at the near side of a ball, or 0 if the ball is out of view.
 * @type {(camera: Camera, centre: number[], radius: number) => number}
 */
const pixelSizeInView = (camera, centre, radius) => {
  const [right, up, back] = camera.local(centre);
  const depth = camera.distance - back;
  const farPixel = camera.pixelSize(depth + radius);
  const isBeside = Math.abs(right) - radius > farPixel * camera.width / 2;
  const isAboveOrBelow = Math.abs(up) - radius > farPixel * camera.height / 2;
  if (depth + radius < camera.near || isBeside || isAboveOrBelow) return 0;
  return camera.pixelSize(Math.max(depth - radius, camera.near));
};
