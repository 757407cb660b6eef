// The lists of findings and of changes. A click on a row goes to its parts.
import { CHANGE_COLOURS, LEVEL_COLOURS } from "./colours.js";
import { button, element, pagedList, swatch } from "./dom.js";
import { spellCount } from "./numbers.js";
import { NONE } from "./packed.js";
/** @import { Change } from "./packed.js" */
/** @import { Stage } from "./stage.js" */

/** Of one of the findings that a warning sums up. */
const FINDING_COLOUR = "#eea79d";

/** @typedef {{colour: string, text: string, about: unknown[], items: number[]}} ListRow */

/** @type {(stage: Stage, row: ListRow) => HTMLElement} */
export const listRow = (stage, { colour, text, about, items }) => {
  const words = element("span", {}, text, element("small", {}, about.filter(Boolean).join(" · ")));
  const properties = { disabled: items.length === 0, onclick: () => stage.goTo(items) };
  return element("li", {}, element("button", { type: "button", ...properties }, swatch(colour), words));
};

/** @type {(stage: Stage, onAssume?: (choice: string) => void) => HTMLElement} */
export const findingsPanel = (stage, onAssume) => {
  const { notes } = stage.state.model.packed;
  const list = pagedList(notes, ({ level, code, message, src, count, mark, assembly, assume, fault, items = [] }) => {
    const colour = fault && level !== "warning" ? FINDING_COLOUR : LEVEL_COLOURS[level];
    const owner = [mark, assembly && `in ${assembly}`].filter(Boolean).join(" ");
    const about = [level, code, !message.includes(owner) && owner, src && `#${src}`, count > 1 && `${count} times`];
    const row = listRow(stage, { colour, text: message, about, items });
    const isAdvice = assume && level === "warning";
    if (isAdvice && onAssume) row.append(button("Read it this way", () => onAssume(assume), `--assume ${assume}`));
    return row;
  });
  const nothing = element("p", { className: "cv-quiet" }, "Nothing was noted.");
  return element("div", { className: "cv-scroll" }, notes.length > 0 ? list : nothing);
};

/** @type {(change: Change) => number[]} */
const itemsOfChange = ({ item, former }) => [item, former].filter((shown) => shown !== NONE);

/** @type {(stage: Stage) => HTMLElement} */
export const changesPanel = (stage) => {
  const { changes } = stage.state.model.packed;
  const list = pagedList(changes, (one) => {
    const about = [`${one.object} ${one.change}`, one.what];
    const text = one.label || one.object;
    return listRow(stage, { colour: CHANGE_COLOURS[one.change], text, about, items: itemsOfChange(one) });
  });
  const isolate = button("Show only these", () => stage.state.isolate(changes.flatMap(itemsOfChange)));
  const summary = changes.length > 0 ? [`${spellCount(changes.length, "change")} `, isolate] : ["Nothing differs."];
  return element("div", { className: "cv-scroll" }, element("p", { className: "cv-quiet" }, ...summary), list);
};
