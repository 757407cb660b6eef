// The card that tells all about the selection.
import { MUTED } from "./colours.js";
import { componentsOf, DIAGRAMS } from "./diagrams.js";
import { button, element, pagedList } from "./dom.js";
import { listRow } from "./lists.js";
import { flagged, groupBy } from "./model.js";
import { spellCount, spellNumber, unitsOfEffect } from "./numbers.js";
import { NONE } from "./packed.js";
/** @import { PropertySet } from "./packed.js" */
/** @import { Stage } from "./stage.js" */
/** @import { State } from "./state.js" */

/** The sets that begin unfolded. */
const OPEN_SETS = 3;
const DISPLACEMENT_SYMBOLS = ["ux", "uy", "uz", "rx", "ry", "rz"];

/** @type {(stage: Stage) => HTMLElement} */
export const propertiesCard = (stage) => {
  const { state } = stage;
  const title = element("h2");
  const close = Object.assign(button("×", () => state.update({ selection: [] })), { ariaLabel: "Deselect" });
  const actions = element("div", { className: "cv-actions" },
    button("Zoom", () => stage.fitSelection(), "F"),
    button("Isolate", () => state.isolate(state.selection), "I"),
    button("Hide", () => state.hideSelection(), "H"));
  const body = element("div", { className: "cv-scroll" });
  const card = element("section", { className: "cv-card", ariaLabel: "Selection" },
    element("header", {}, title, close), actions, body);
  state.watch((changes) => {
    if (!changes.selection && !("resultSet" in changes)) return;
    const { selection, model } = state;
    if (selection.length === 0 && card.contains(document.activeElement)) stage.element.focus();
    card.hidden = selection.length === 0;
    if (card.hidden) return;
    title.textContent = selection.length === 1 ? model.labelOf(selection[0]) : spellCount(selection.length, "item");
    const sets = [...selection.length === 1 ? setsOfItem(state, selection[0]) : [], contentsOf(state)];
    body.replaceChildren(...sets.filter(({ rows }) => rows.length > 0).map(foldOf));
    if (selection.length > 1) body.append(itemsFold(stage));
  });
  return card;
};

/** @type {(set: PropertySet, place: number) => HTMLElement} */
export const foldOf = ({ name, rows }, place) => {
  const list = element("dl");
  for (const [term, value] of rows) list.append(element("dt", {}, term), element("dd", {}, value));
  return element("details", { open: place < OPEN_SETS }, element("summary", {}, name), list);
};

/** Lists a selection of several, to go to one of them. @type {(stage: Stage) => HTMLElement} */
const itemsFold = (stage) => {
  const { model, selection } = stage.state;
  const list = pagedList(selection, (item) => {
    const { kind, section, colour = MUTED } = model.typeOf(item);
    const assembly = model.assemblyOf(item);
    const about = [section ?? kind, assembly !== NONE && `in ${model.labelOf(assembly)}`];
    return listRow(stage, { colour, text: model.labelOf(item), about, items: [item] });
  });
  return element("details", { open: true }, element("summary", {}, "Items"), list);
};

/** @type {(state: State, item: number) => PropertySet[]} */
const setsOfItem = (state, item) => {
  const { model } = state;
  const { notes, changes, sets } = model.packed;
  const own = model.items[item];
  const type = model.typeOf(item);
  const assembly = model.assemblyOf(item);
  const summary = [
    ["Mark", own.mark ?? ""],
    ["Name", own.name === own.mark ? "" : own.name ?? ""],
    ["Assembly", assembly === NONE ? "" : model.labelOf(assembly)],
    ["Section", type.section ?? ""],
    ["Material", type.material ?? ""],
    ["Body", type.shape === NONE && type.colour ? "none; see the findings" : ""],
    ["Instance", own.src ? `#${own.src}` : ""],
    ["GUID", own.guid ?? ""],
  ];
  const changed = changes.filter((change) => change.item === item || change.former === item);
  const faults = notes.filter((note) => note.fault && note.items?.includes(item));
  return [
    { name: type.kind, rows: summary.filter(([, value]) => value) },
    { name: "Change", rows: changed.map(({ change, object, what }) => [`${object} ${change}`, what ?? ""]) },
    { name: "Findings", rows: faults.map((note) => [note.code, note.message]) },
    ...resultSetsOf(state, item),
    ...[...type.sets ?? [], ...own.sets ?? []].map((index) => sets[index]),
  ];
};

/** @type {(state: State, item: number) => PropertySet[]} */
const resultSetsOf = ({ results, model: { packed: { units } } }, item) =>
  results.filter((result) => result.item === item).map((result) => {
    const names = unitsOfEffect(result.effect, units);
    const symbols = result.effect === "force" ? DIAGRAMS.map(({ symbol }) => symbol) : DISPLACEMENT_SYMBOLS;
    const values = componentsOf(result).map(spellNumber);
    const rows = values.map((value, n) => [symbols[n], `${value} ${names[Math.floor(n / 3)]}`]);
    const where = result.span === NONE ? "" : ` at ${spellNumber(result.station ?? 0)} ${units.length}`;
    return { name: `Stored ${result.effect}${where}`, rows };
  });

/** Counts what a selection of several holds. @type {(state: State) => PropertySet} */
const contentsOf = ({ model, selected }) => {
  const drawn = flagged(selected).filter((item) => model.typeOf(item).layer);
  const kinds = groupBy(drawn.length > 1 ? drawn : [], (item) => model.typeOf(item).kind);
  return { name: "Contents", rows: [...kinds].map(([kind, items]) => [kind, items.length.toLocaleString("en-US")]) };
};
