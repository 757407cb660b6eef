// A packed model, with what the viewer looks up in it: children, extents and names.
import { NONE } from "./packed.js";
import { centreOf, cornersOf, diagonalOf, emptyBox, isEmpty, norm, sub, widen } from "./vector.js";
/** @import { Mesh, Packed } from "./packed.js" */
/** @import { Box, Vec } from "./vector.js" */

const FRAME_SIZE = 12;
/** A model that is thinner than this, in metres, lies in a plane. */
const FLAT = 0.001;

export class Model {
  /** @param {Packed} packed */
  constructor(packed) {
    this.packed = packed;
    this.items = packed.items;
    /** The children of each item. Those of NONE are the roots. */
    this.children = groupBy(this.items.keys(), (item) => this.items[item].parent);
    this.shapeBoxes = packed.shapes.map((shape) => this.boxOfMesh(shape.fine));
    /** The parts that have no body, each as its axis or else its origin. */
    this.bare = this.bareParts();
    const nodes = packed.statics.nodes.map(({ item, at }) => ({ item, points: [at] }));
    /** All that is drawn as lines and points. */
    this.lines = [...nodes, ...this.bare, ...packed.statics.spans];
    this.linesOf = groupBy(this.lines, (line) => line.item);
    this.box = this.boxOf(this.items.keys());
    if (isEmpty(this.box)) this.box = { low: [-1, -1, -1], high: [1, 1, 1] };
    this.usualSpan = median(packed.statics.spans.map(({ points }) => norm(sub(points[0], points[1]))));
  }

  /** @param {number} item */
  typeOf(item) {
    return this.packed.types[this.items[item].type];
  }

  /** @param {number} item */
  labelOf(item) {
    const { mark, name, src } = this.items[item];
    return mark || name || `${this.typeOf(item).kind}${src ? ` #${src}` : ""}`;
  }

  /** Returns the nearest assembly that an item is in, or NONE. @param {number} item */
  assemblyOf(item) {
    const { parent } = this.items[item];
    return parent !== NONE && !["Storey", "Group"].includes(this.typeOf(parent).kind) ? parent : NONE;
  }

  /** Returns 1 for some items and all that they hold, and 0 for the rest. @param {Iterable<number>} items */
  flagsOf(items) {
    const flags = new Uint8Array(this.items.length);
    for (const item of items) flags[item] = 1;
    this.items.forEach(({ parent }, item) => {
      if (parent !== NONE) flags[item] |= flags[parent];
    });
    return flags;
  }

  /** Moves a point out of an item's frame. @param {number} item @param {Vec} point */
  place(item, [x, y, z]) {
    const { frames } = this.packed;
    /** @param {number} at */
    const along = (at) => frames[at] * x + frames[at + 3] * y + frames[at + 6] * z + frames[at + 9];
    return [along(item * FRAME_SIZE), along(item * FRAME_SIZE + 1), along(item * FRAME_SIZE + 2)];
  }

  /** @param {number} index */
  pointAt(index) {
    const { positions } = this.packed;
    return [positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]];
  }

  /** Returns the corners of an item's solid. @param {number} item */
  solidCorners(item) {
    const { firstPoint, corners } = this.packed.shapes[this.typeOf(item).shape].fine;
    return Array.from({ length: corners }, (_, n) => this.place(item, this.pointAt(firstPoint + n)));
  }

  /** @param {Mesh} mesh */
  boxOfMesh(mesh) {
    const box = emptyBox();
    for (let n = 0; n < mesh.corners; n++) widen(box, this.pointAt(mesh.firstPoint + n));
    return box;
  }

  /** Returns points whose box holds an item, without its children. @param {number} item */
  hullOf(item) {
    const { shape } = this.typeOf(item);
    if (shape === NONE) return (this.linesOf.get(item) ?? []).flatMap((line) => line.points);
    return cornersOf(this.shapeBoxes[shape]).map((corner) => this.place(item, corner));
  }

  /** @param {Iterable<number>} items @returns {Box} */
  boxOf(items) {
    const box = emptyBox();
    for (const item of items) {
      for (const point of this.hullOf(item)) widen(box, point);
    }
    return box;
  }

  /** Returns the centre and the radius of a ball that holds an item's solid. @param {number} item */
  ballOf(item) {
    const box = this.shapeBoxes[this.typeOf(item).shape];
    return [...this.place(item, centreOf(box)), diagonalOf(box) / 2];
  }

  bareParts() {
    const isBare = (/** @type {number} */ item) => {
      const { shape, layer } = this.typeOf(item);
      return shape === NONE && layer !== undefined && layer !== "analysis";
    };
    return [...this.items.keys()].filter(isBare).map((item) => {
      const axis = this.typeOf(item).axis ?? [[0, 0, 0]];
      return { item, points: axis.map((point) => this.place(item, point)) };
    });
  }

  /** Returns the standard view to begin with. An analysis model in an upright plane is seen square on. */
  firstView() {
    const { low, high } = this.boxOf(this.packed.statics.spans.map(({ item }) => item));
    const sizes = sub(high, low);
    const flat = [1, 0].find((axis) => sizes[axis] < FLAT);
    return flat !== undefined && this.packed.onlyAnalysis ? ["Right", "Front"][flat] : "3D";
  }

  /**
   * Returns the items whose mark, name, section, GUID or #number is a text, and those in whose mark, name or section
   * it only occurs. Case does not matter.
   * @param {string} text
   */
  search(text) {
    const wanted = text.trim().toLowerCase();
    /** @type {{exact: number[], partial: number[]}} */
    const found = { exact: [], partial: [] };
    this.items.forEach(({ mark, name, guid, src }, item) => {
      const words = [mark, name, this.typeOf(item).section].map((word) => word?.toLowerCase() ?? "");
      if (words.includes(wanted) || guid === text.trim() || wanted === `#${src}`) found.exact.push(item);
      else if (words.some((word) => word.includes(wanted))) found.partial.push(item);
    });
    return found;
  }
}

/** @type {<T, K>(all: Iterable<T>, keyOf: (one: T) => K) => Map<K, T[]>} */
export const groupBy = (all, keyOf) => {
  const groups = new Map();
  for (const one of all) {
    const key = keyOf(one);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(one);
  }
  return groups;
};

/** Returns the items whose flag is set. @type {(flags: Uint8Array) => number[]} */
export const flagged = (flags) => [...flags.keys()].filter((item) => flags[item]);

/** @type {(values: number[]) => number} */
const median = (values) => Float64Array.from(values).sort()[values.length >> 1] ?? 1;
