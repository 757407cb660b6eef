// The colour of each item, by what the user chose to colour by.
import { groupBy } from "./model.js";
import { NONE } from "./packed.js";
/** @import { Model } from "./model.js" */

/** @typedef {{name: string, colour: string, items: number[]}} LegendEntry */
/** @typedef {{legend: LegendEntry[], colours: (string | undefined)[]}} Colouring */

export const INK = "#27303b";
export const MUTED = "#c9ced6";
export const SELECTED = "#1fe0ff";
export const SELECTED_INK = "#0088b0";
export const AXIS_COLOURS = ["#d2453a", "#2f9150", "#2f6fd0"];

/** @type {Record<string, string>} */
export const LEVEL_COLOURS = { warning: "#d6402f", guess: "#e6a524", info: "#7d9cc4" };
/** @type {Record<string, string>} */
export const CHANGE_COLOURS = {
  added: "#2e9e5b", removed: "#d6402f", moved: "#3877d6", changed: "#eda620", "before the move": "#a8c4f0",
};

const FAULT_COLOURS = ["#d6402f", "#f28e2b", "#9b4fc0", "#e3c21b", "#d9569b", "#8a5a2b"];

/** Hues that differ well from one another and from the selection. More names than these share them. */
const PALETTE = [
  "#4e79a7", "#f28e2b", "#59a14f", "#e15759", "#b07aa1", "#edc948", "#9c755f", "#ff9da7",
  "#2f4b7c", "#8cd17d", "#a0522d", "#7f6fd1", "#b6992d", "#2a7f7a", "#d37295", "#79706e",
];

/** @type {(model: Model, by: string) => Colouring} */
export const colouringOf = (model, by) => {
  const drawn = [...model.items.keys()].filter((item) => model.typeOf(item).layer);
  const legend = legendOf(model, drawn, by).filter((entry) => entry.items.length > 0);
  const colours = new Array(model.items.length).fill(by === "kind" ? undefined : MUTED);
  for (const { colour, items } of legend) {
    for (const item of items) colours[item] = colour;
  }
  return { legend, colours };
};

/** @type {(model: Model, drawn: number[], by: string) => LegendEntry[]} */
const legendOf = (model, drawn, by) => {
  if (by === "finding") return findingLegend(model, drawn);
  if (by === "change") return changeLegend(model);
  if (by === "kind") {
    const kinds = groupBy(drawn.filter((item) => model.typeOf(item).colour), (item) => model.typeOf(item).kind);
    return [...kinds].map(([name, items]) => ({ name, items, colour: model.typeOf(items[0]).colour ?? MUTED }));
  }
  const nameOf = (/** @type {number} */ item) => model.typeOf(item)[by === "section" ? "section" : "material"] ?? "";
  const isSteel = (/** @type {number} */ item) => !["bolts", "welds"].includes(model.typeOf(item).layer ?? "");
  const named = [...groupBy(drawn.filter((item) => isSteel(item) && nameOf(item)), nameOf)];
  named.sort((a, b) => b[1].length - a[1].length);
  return named.map(([name, items], n) => ({ name, items, colour: PALETTE[n % PALETTE.length] }));
};

/** Gives an item the colour of its gravest fault. @type {(model: Model, drawn: number[]) => LegendEntry[]} */
const findingLegend = (model, drawn) => {
  const faults = groupBy(model.packed.notes.filter((note) => note.fault && note.items), (note) => note.code);
  let left = drawn;
  return [...faults].map(([name, notes], n) => {
    const noted = model.flagsOf(notes.flatMap((note) => note.items ?? []));
    const items = left.filter((item) => noted[item]);
    left = left.filter((item) => !noted[item]);
    return { name, colour: FAULT_COLOURS[n % FAULT_COLOURS.length], items };
  });
};

/** @type {(model: Model) => LegendEntry[]} */
const changeLegend = ({ packed: { changes } }) => Object.entries(CHANGE_COLOURS).map(([name, colour]) => {
  const items = name === "before the move"
    ? changes.map(({ former }) => former)
    : changes.filter(({ change, object }) => change === name && object !== "load").map(({ item }) => item);
  return { name, colour, items: items.filter((item) => item !== NONE) };
});
