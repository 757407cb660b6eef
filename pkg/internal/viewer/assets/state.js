// What the user has chosen. Every panel changes it through update, and follows it through watch.
import { colouringOf } from "./colours.js";
import { firstDiagram, resultsOf } from "./diagrams.js";
import { loadsOf } from "./loads.js";
import { flagged } from "./model.js";
import { NONE } from "./packed.js";
/** @import { Model } from "./model.js" */
/** @import { Vec } from "./vector.js" */

/** @typedef {{axis: number, at: number, side: number}} Section Keeps the points with side × (point[axis] − at) ≤ 0. */

/** A model with no more members than this begins with diagrams. On a larger one they would hide the structure. */
const FEW_SPANS = 200;

export class State {
  /** @param {Model} model */
  constructor(model) {
    const { statics, compared, onlyAnalysis = false } = model.packed;
    this.model = model;
    /** The layers, and what else is switched on or off. @type {Record<string, boolean>} */
    this.shown = {
      parts: !onlyAnalysis, bolts: true, welds: true, analysis: onlyAnalysis,
      grid: true, levels: true, edges: true, localAxes: false, names: false,
    };
    /** The items that were chosen, without what they hold. @type {number[]} */
    this.selection = [];
    this.hidden = new Uint8Array(model.items.length);
    this.colourBy = compared ? "change" : "kind";
    /** @type {Section | null} */
    this.section = null;
    /** The points that are measured so far, or null if a click selects. @type {Vec[] | null} */
    this.measured = null;
    this.loadCase = statics.loads[0]?.case ?? NONE;
    this.resultSet = statics.spans.length > FEW_SPANS ? NONE : statics.resultSets.findIndex((set) => set.results);
    this.diagram = firstDiagram(model, this.resultSet);

    this.selected = model.flagsOf([]);
    this.visible = this.findVisible();
    this.colouring = colouringOf(model, this.colourBy);
    this.loads = loadsOf(statics, this.loadCase);
    this.results = resultsOf(statics, this.resultSet);
    /** @type {((changes: Partial<State>) => void)[]} */
    this.watchers = [];
  }

  /** @param {(changes: Partial<State>) => void} watcher Is called now with everything, and later with each change. */
  watch(watcher) {
    this.watchers.push(watcher);
    watcher(this);
  }

  /** @param {Partial<State>} changes */
  update(changes) {
    Object.assign(this, changes);
    if (changes.selection) this.selected = this.model.flagsOf(this.selection);
    if (changes.hidden || changes.shown) this.visible = this.findVisible();
    if (changes.colourBy) this.colouring = colouringOf(this.model, this.colourBy);
    if ("loadCase" in changes) this.loads = loadsOf(this.model.packed.statics, this.loadCase);
    if ("resultSet" in changes) this.results = resultsOf(this.model.packed.statics, this.resultSet);
    for (const watcher of this.watchers) watcher(changes);
  }

  findVisible() {
    const isLayerOn = this.model.packed.types.map(({ layer }) => layer !== undefined && this.shown[layer]);
    return this.hidden.map((hidden, item) => Number(!hidden && isLayerOn[this.model.items[item].type]));
  }

  /** @param {string} name @param {boolean} on */
  setShown(name, on) {
    this.update({ shown: { ...this.shown, [name]: on } });
  }

  /** Selects one item, or with `more` adds it or takes it out. @param {number} item @param {boolean} more */
  choose(item, more) {
    const others = more ? this.selection.filter((other) => other !== item) : [];
    const leaves = item === NONE || (more && this.selection.includes(item));
    this.update({ selection: leaves ? others : [...others, item] });
  }

  /** Selects items and, if none of them can be seen, shows them. @param {number[]} selection */
  reveal(selection) {
    this.update({ selection });
    const chosen = flagged(this.selected);
    if (chosen.some((item) => this.visible[item])) return;
    const shown = { ...this.shown };
    for (const item of chosen) {
      const { layer } = this.model.typeOf(item);
      if (layer) shown[layer] = true;
    }
    this.update({ shown, hidden: this.hidden.map((hidden, item) => this.selected[item] ? 0 : hidden) });
  }

  /** @param {number[]} items @param {boolean} hide */
  setHidden(items, hide) {
    const meant = this.model.flagsOf(items);
    this.update({ hidden: this.hidden.map((hidden, item) => meant[item] ? Number(hide) : hidden) });
  }

  hideSelection() {
    this.setHidden(this.selection, true);
    this.update({ selection: [] });
  }

  /** Hides all but some items. @param {number[]} items */
  isolate(items) {
    if (items.length === 0) return;
    const kept = this.model.flagsOf(items);
    for (let item = kept.length - 1; item >= 0; item--) {
      const { parent } = this.model.items[item];
      if (kept[item] && parent !== NONE && !this.model.typeOf(parent).layer) kept[parent] = 1;
    }
    this.update({ hidden: kept.map((isKept) => 1 - isKept) });
  }

  showAll() {
    this.update({ hidden: new Uint8Array(this.hidden.length) });
  }

  /** Cuts the model across an axis through its middle, or through that of the selection. @param {number} axis */
  cutAcross(axis) {
    const chosen = this.model.boxOf(flagged(this.selected));
    const { low, high } = chosen.low[axis] <= chosen.high[axis] ? chosen : this.model.box;
    const side = axis === 1 ? -1 : 1; // The first view is from +x, −y and above, so it looks at the cut.
    this.update({ section: { axis, at: (low[axis] + high[axis]) / 2, side } });
  }

  toggleSection() {
    if (this.section) this.update({ section: null });
    else this.cutAcross(0);
  }

  toggleMeasuring() {
    this.update({ measured: this.measured ? null : [] });
  }

  /** Returns how far a point lies in what the section takes away. @param {Vec} point */
  pastSection(point) {
    return this.section ? this.section.side * (point[this.section.axis] - this.section.at) : -1;
  }
}
