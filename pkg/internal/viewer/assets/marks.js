// What marks parts that would otherwise not be seen: those without a body, and selected ones that are too small.
import { SELECTED_INK } from "./colours.js";
import { centreOf, diagonalOf, isEmpty, toward } from "./vector.js";
/** @import { Pen } from "./pen.js" */

export const BARE_COLOUR = "#c2189b";
/** A selected item that is fewer pixels across than this gets a ring of that width, unless there are too many. */
const RING_WIDTH = 20;
const MOST_RINGS = 100;

/** @type {(pen: Pen) => void} */
export const drawBareParts = (pen) => {
  const { model, visible, selected, colouring, colourBy } = pen.state;
  for (const { item, points } of model.bare) {
    if (!visible[item]) continue;
    const colour = colourBy === "kind" ? BARE_COLOUR : colouring.colours[item] ?? BARE_COLOUR;
    pen.use(selected[item] ? SELECTED_INK : colour, selected[item] ? 4 : 2, [7, 4]);
    pen.stroke([points]);
    for (const spot of [pen.spot(points[0]), pen.spot(points[points.length - 1])]) {
      if (spot) pen.circle(spot, 3, false);
    }
    const middle = toward(points[(points.length - 1) >> 1], points[points.length >> 1], 0.5);
    pen.label(`? ${model.typeOf(item).section ?? model.labelOf(item)}`, middle, -10);
  }
};

/** @type {(pen: Pen) => void} */
export const drawRings = (pen) => {
  const { model, selection, visible } = pen.state;
  if (selection.length > MOST_RINGS) return;
  pen.use(SELECTED_INK, 2);
  for (const item of selection.filter((chosen) => visible[chosen])) {
    const box = model.boxOf([item]);
    const spot = isEmpty(box) ? null : pen.spot(centreOf(box));
    if (!spot || diagonalOf(box) > RING_WIDTH * pen.camera.pixelSize(spot[2])) continue;
    pen.context.beginPath();
    pen.context.arc(spot[0], spot[1], RING_WIDTH / 2, 0, 2 * Math.PI);
    pen.context.stroke();
  }
};
