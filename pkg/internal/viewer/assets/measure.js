// The measuring tool: two clicks give a distance.
import { INK } from "./colours.js";
import { bind, button, element } from "./dom.js";
import { spellLength } from "./numbers.js";
import { PAPER } from "./pen.js";
import { add, norm, sub, toward } from "./vector.js";
/** @import { Pen } from "./pen.js" */
/** @import { State } from "./state.js" */
/** @import { Vec } from "./vector.js" */

/** @type {(state: State, point: Vec) => void} */
export const measureTo = (state, point) =>
  state.update({ measured: state.measured?.length === 1 ? [state.measured[0], point] : [point] });

/** @type {(pen: Pen, snap: {point: Vec, isCorner: boolean} | null) => void} */
export const drawMeasure = (pen, snap) => {
  const { measured, model } = pen.state;
  if (!measured) return;
  const points = measured.length === 1 && snap ? [measured[0], snap.point] : measured;
  pen.use(PAPER, 4); // A light border shows the line on dark steel.
  pen.stroke([points]);
  pen.use(INK, 1.6);
  pen.stroke([points]);
  for (const spot of points.map((point) => pen.spot(point))) {
    if (spot) pen.circle(spot, 3.5, true);
  }
  if (points.length === 2) {
    pen.label(spellLength(norm(sub(points[1], points[0])), model.packed.units), toward(points[0], points[1], 0.5), -11);
  }
  const spot = snap?.isCorner && pen.spot(snap.point);
  if (spot) pen.context.strokeRect(spot[0] - 6, spot[1] - 6, 12, 12);
};

/** @type {(state: State) => HTMLElement} */
export const measureBar = (state) => {
  const { units, origin } = state.model.packed;
  const reading = element("output");
  const spellAll = (/** @type {Vec} */ lengths, /** @type {string} */ prefix) =>
    lengths.map((length, n) => `${prefix}${"XYZ"[n]} ${spellLength(length, units)}`).join(" · ");
  state.watch(() => {
    const [from, to] = state.measured ?? [];
    const distance = to && element("b", {}, spellLength(norm(sub(to, from)), units));
    if (to) reading.replaceChildren(distance, ` ${spellAll(sub(to, from).map(Math.abs), "Δ")}`);
    else if (from) reading.textContent = `From ${spellAll(add(from, origin), "")}. Click the second point.`;
    else reading.textContent = "Click two points. The pointer snaps to corners and nodes.";
  });
  const bar = element("div", { className: "cv-bar" }, reading, button("Done", () => state.toggleMeasuring()));
  return bind(state, bar, () => ({ hidden: !state.measured }));
};
