// The bars over the picture, the legend, and the panel of what is shown.
import { VIEWS } from "./camera.js";
import { DIAGRAMS, firstDiagram } from "./diagrams.js";
import { bind, button, choice, element, swatch } from "./dom.js";
import { HELP } from "./keyboard.js";
import { BARE_COLOUR } from "./marks.js";
import { NONE } from "./packed.js";
import { foldOf } from "./properties.js";
/** @import { LegendEntry } from "./colours.js" */
/** @import { Stage } from "./stage.js" */
/** @import { State } from "./state.js" */

/** The legend names only the commonest. */
const MOST_IN_LEGEND = 16;

/** @type {(stage: Stage) => HTMLElement} */
export const toolBar = (stage) => {
  const { state } = stage;
  const { statics, compared } = state.model.packed;
  const toggle = (/** @type {HTMLButtonElement} */ made, /** @type {() => unknown} */ isOn) =>
    bind(state, made, () => ({ ariaPressed: String(Boolean(isOn())) }));
  const views = choice("View", [["", "View"], ...Object.keys(VIEWS).map((name) => [name, name])], (name) => {
    if (name) stage.look(name);
    views.control.value = "";
  });
  const ways = ["kind", "section", "material", "finding", ...compared ? ["change"] : []];
  const colours = choice("Colour by", ways.map((way) => [way, `By ${way}`]), (colourBy) => state.update({ colourBy }));
  colours.control.value = state.colourBy;
  const analysis = button("Analysis", () => state.setShown("analysis", !state.shown.analysis));
  analysis.hidden = statics.spans.length === 0;
  return element("div", { className: "cv-bar", role: "group", ariaLabel: "Tools" },
    button("Fit", () => stage.fitAll(), "Show the whole model"),
    views.control,
    colours.control,
    toggle(button("Section", () => state.toggleSection(), "S"), () => state.section),
    toggle(button("Measure", () => state.toggleMeasuring(), "M"), () => state.measured),
    toggle(analysis, () => state.shown.analysis),
    bind(state, button("Show all", () => state.showAll(), "A"), () => ({ hidden: !state.hidden.includes(1) })));
};

/** @type {(state: State) => HTMLElement} */
export const analysisBar = (state) => {
  const { statics } = state.model.packed;
  const optionsOf = (/** @type {string[]} */ names) => [[`${NONE}`, "None"], ...names.map((name, n) => [`${n}`, name])];
  const caseNames = statics.cases.map(({ name, combination }) => combination ? `${name} (combination)` : name);
  const loads = choice("Loads", optionsOf(caseNames), (index) => state.update({ loadCase: Number(index) }));
  const results = choice("Results", optionsOf(statics.resultSets.map(({ name }) => name)), (index) => {
    const diagram = state.resultSet === NONE ? firstDiagram(state.model, Number(index)) : state.diagram;
    state.update({ resultSet: Number(index), diagram });
  });
  const diagramNames = DIAGRAMS.map(({ name, symbol }, n) => [`${n}`, `${name} ${symbol}`]);
  const diagrams = choice("Diagram", diagramNames, (index) => state.update({ diagram: Number(index) }));
  const remark = element("small", { className: "cv-quiet" });
  loads.label.hidden = statics.cases.length === 0;
  results.label.hidden = statics.resultSets.length === 0;
  state.watch(() => {
    loads.control.value = String(state.loadCase);
    results.control.value = String(state.resultSet);
    diagrams.control.value = String(state.diagram);
    diagrams.label.hidden = state.resultSet === NONE;
    remark.textContent = remarksOn(state).join(" ");
    remark.hidden = !remark.textContent;
  });
  const bar = element("div", { className: "cv-bar" }, loads.label, results.label, diagrams.label, remark);
  return bind(state, bar, () => ({ hidden: !state.shown.analysis || (loads.label.hidden && results.label.hidden) }));
};

/** Says what the drawing of loads and results leaves out. @type {(state: State) => string[]} */
const remarksOn = ({ model, loadCase, loads, results }) => {
  const chosen = model.packed.statics.cases[loadCase];
  const forces = results.filter(({ span, effect }) => span !== NONE && effect === "force");
  return [
    chosen?.selfWeight && "Self-weight is not drawn.",
    chosen && !chosen.selfWeight && loads.length === 0 && "This case has no loads.",
    forces.length > 0 && "Diagrams run straight between stored values.",
    forces.some((result) => !result.sectionForce) && "Dashed ones may be forces on the ends, whose signs differ.",
  ].filter((remark) => typeof remark === "string");
};

/** @type {(state: State) => HTMLElement} */
export const legendBox = (state) => {
  const box = element("div", { className: "cv-legend", role: "group", ariaLabel: "Legend" });
  const bare = { name: "No body", colour: BARE_COLOUR, items: state.model.bare.map(({ item }) => item) };
  const entryOf = (/** @type {LegendEntry} */ { name, colour, items }) =>
    element("button", { type: "button", onclick: () => state.update({ selection: items }) }, swatch(colour), name);
  state.watch((changes) => {
    if (!changes.colourBy && !changes.shown && !changes.hidden) return;
    const seen = [...state.colouring.legend, ...state.colourBy === "kind" ? [bare] : []]
      .map((entry) => ({ ...entry, items: entry.items.filter((item) => state.visible[item]) }))
      .filter(({ items }) => items.length > 0);
    box.replaceChildren(...seen.slice(0, MOST_IN_LEGEND).map(entryOf));
    if (seen.length === 0 && state.colourBy !== "kind") box.append(`Nothing in view has a ${state.colourBy}.`);
    if (seen.length > MOST_IN_LEGEND) box.append(element("small", {}, `and ${seen.length - MOST_IN_LEGEND} more`));
  });
  return box;
};

/** @type {(state: State) => HTMLElement} */
export const displayPanel = (state) => {
  const { types, grid, levels, statics } = state.model.packed;
  const hasLayer = (/** @type {string} */ layer) => types.some((type) => type.layer === layer);
  const switches = [
    { name: "parts", text: "Parts", offered: hasLayer("parts") },
    { name: "bolts", text: "Bolts", offered: hasLayer("bolts") },
    { name: "welds", text: "Welds", offered: hasLayer("welds") },
    { name: "edges", text: "Edges", offered: true },
    { name: "grid", text: "Grids", offered: grid.length > 0 },
    { name: "levels", text: "Levels", offered: levels.length > 0 },
    { name: "analysis", text: "Analysis model", offered: hasLayer("analysis") },
    { name: "localAxes", text: "Local axes of elements", offered: statics.spans.length > 0 },
    { name: "names", text: "Names of nodes and elements", offered: statics.spans.length > 0 },
  ].filter(({ offered }) => offered).map(({ name, text }) => {
    const box = element("input", { type: "checkbox", onchange: () => state.setShown(name, box.checked) });
    return element("label", { className: "cv-switch" }, bind(state, box, () => ({ checked: state.shown[name] })), text);
  });
  return element("div", { className: "cv-scroll" }, ...switches, foldOf({ name: "Mouse and keys", rows: HELP }, 0));
};
