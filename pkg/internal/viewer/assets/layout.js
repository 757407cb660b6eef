// Puts the picture and the panels of one model together.
import { analysisBar, displayPanel, legendBox, toolBar } from "./controls.js";
import { button, element } from "./dom.js";
import { onKey } from "./keyboard.js";
import { changesPanel, findingsPanel } from "./lists.js";
import { measureBar } from "./measure.js";
import { spellCount } from "./numbers.js";
import { Gestures } from "./pointer.js";
import { propertiesCard } from "./properties.js";
import { sectionBar } from "./section.js";
import { Tree } from "./tree.js";
/** @import { Options } from "./mount.js" */
/** @import { Model } from "./model.js" */
/** @import { Stage } from "./stage.js" */

/** @typedef {{name: string, panel: HTMLElement, badge?: number}} Tab */

export class Layout {
  /** @param {Stage} stage @param {Options} options */
  constructor(stage, options) {
    const { state } = stage;
    const { title, notes, changes, compared } = state.model.packed;
    this.stage = stage;
    this.tree = new Tree(stage);
    const warnings = notes.filter(({ level }) => level === "warning").length;
    const tabs = tabbed([
      ...compared ? [{ name: "Changes", panel: changesPanel(stage), badge: changes.length }] : [],
      { name: "Model", panel: this.tree.element },
      { name: "Findings", panel: findingsPanel(stage, options.onAssume), badge: warnings },
      { name: "Display", panel: displayPanel(state) },
    ]);
    const heading = element("header", {}, element("h1", { title }, title || "Model"),
      element("small", { className: "cv-quiet" }, censusOf(state.model)));
    const side = element("aside", { className: "cv-side" }, heading, ...tabs.elements);
    const bars = element("div", { className: "cv-bars" },
      toolBar(stage), analysisBar(state), sectionBar(state), measureBar(state));
    const main = element("div", { className: "cv-main" }, stage.element, bars, legendBox(state));
    stage.cover = propertiesCard(stage);
    this.element = element("div", { className: "cv-layout", tabIndex: -1 }, side, main, stage.cover);
    this.element.onkeydown = (event) => onKey(stage, event, () => {
      tabs.choose("Model");
      this.tree.field.focus();
    });
    new Gestures(stage).listen();
  }

  dispose() {
    this.tree.resizes.disconnect();
    this.stage.dispose();
  }
}

/** @type {(model: Model) => string} */
const censusOf = (model) => {
  const former = new Set(model.packed.changes.map((one) => one.change === "removed" ? one.item : one.former));
  const types = [...model.items.keys()].filter((item) => !former.has(item)).map((item) => model.typeOf(item));
  const count = (/** @type {string} */ layer) =>
    types.filter((type) => type.layer === layer && type.kind !== "Node").length;
  const counts = {
    part: model.packed.onlyAnalysis ? 0 : count("parts"),
    fastener: count("bolts"),
    weld: count("welds"),
    element: count("analysis"),
  };
  const told = Object.entries(counts).filter(([, number]) => number > 0);
  return told.map(([noun, number]) => spellCount(number, noun)).join(" · ") || "Nothing to draw";
};

/** Returns a row of tabs followed by their panels, with the first chosen.
 * @type {(tabs: Tab[]) => {elements: HTMLElement[], choose: (name: string) => void}} */
const tabbed = (tabs) => {
  const choose = (/** @type {string} */ chosen) => tabs.forEach(({ name, panel }, n) => {
    panel.hidden = name !== chosen;
    Object.assign(buttons[n], { ariaSelected: String(name === chosen), tabIndex: name === chosen ? 0 : -1 });
  });
  const buttons = tabs.map(({ name, panel, badge }, n) => {
    const tab = Object.assign(button(name, () => choose(name)), { role: "tab" });
    if (badge) tab.append(element("span", { className: "cv-badge" }, badge.toLocaleString("en-US")));
    Object.assign(panel, { role: "tabpanel", ariaLabel: name });
    tab.onkeydown = ({ key }) => {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = way && buttons.at((n + way) % buttons.length);
      if (!next) return;
      next.click();
      next.focus();
    };
    return tab;
  });
  choose(tabs[0].name);
  const row = element("div", { className: "cv-tabs", role: "tablist" }, ...buttons);
  return { elements: [row, ...tabs.map(({ panel }) => panel)], choose };
};
