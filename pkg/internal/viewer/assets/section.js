// The section plane: its outline, and the bar that moves it.
import { SELECTED_INK } from "./colours.js";
import { bind, button, choice, element } from "./dom.js";
import { spellLength } from "./numbers.js";
/** @import { Pen } from "./pen.js" */
/** @import { Section, State } from "./state.js" */

/** @type {(pen: Pen) => void} */
export const drawSectionPlane = (pen) => {
  const { section, model: { box: { low, high } } } = pen.state;
  if (!section) return;
  const outline = [[low, low], [high, low], [high, high], [low, high], [low, low]].map((sides) => {
    const corner = [section.at, section.at, section.at];
    sides.forEach((side, n) => {
      const axis = (section.axis + 1 + n) % 3;
      corner[axis] = side[axis];
    });
    return corner;
  });
  pen.use(SELECTED_INK, 1);
  pen.stroke([outline]);
  pen.tint(outline, 0.05);
};

/** @type {(state: State) => HTMLElement} */
export const sectionBar = (state) => {
  const { box: { low, high }, packed: { units, origin } } = state.model;
  const current = () => state.section ?? { axis: 0, at: 0, side: 1 };
  const change = (/** @type {Partial<Section>} */ changes) => state.update({ section: { ...current(), ...changes } });
  const axes = choice("Across", [["0", "X"], ["1", "Y"], ["2", "Z"]], (axis) => state.cutAcross(Number(axis)));
  const slider = element("input", { type: "range", step: "any", ariaLabel: "Position of the section" });
  slider.oninput = () => change({ at: slider.valueAsNumber });
  const place = element("input", { type: "number", step: "any", ariaLabel: "Coordinate of the section" });
  place.onchange = () => {
    if (place.value) change({ at: place.valueAsNumber * units.metres - origin[current().axis] });
  };
  state.watch(() => {
    const { axis, at } = current();
    axes.control.value = String(axis);
    Object.assign(slider, { min: low[axis], max: high[axis], value: at });
    place.valueAsNumber = parseFloat(spellLength(at + origin[axis], units));
  });
  const flip = button("Flip", () => change({ side: -current().side }));
  const coordinate = element("span", {}, place, units.length);
  const bar = element("div", { className: "cv-bar" }, axes.label, slider, coordinate, flip);
  return bind(state, bar, () => ({ hidden: !state.section }));
};
