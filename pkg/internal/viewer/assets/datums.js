// Grids, levels and the world's axes.
import { AXIS_COLOURS } from "./colours.js";
import { spellLength } from "./numbers.js";
import { AXES, cornersOf, diagonalOf, dot } from "./vector.js";
/** @import { Pen } from "./pen.js" */

const GRID_COLOUR = "#8d97a5";
const LEVEL_COLOUR = "#66748a";
const BUBBLE_RADIUS = 10;
/** The length of the axes in the corner, and their distance from its sides, in pixels. */
const TRIAD_LENGTH = 26;
const TRIAD_INSET = 46;

/** @type {(pen: Pen) => void} */
export const drawGrid = (pen) => {
  const { grid } = pen.state.model.packed;
  pen.use(GRID_COLOUR, 0.8, [12, 3, 2, 3]);
  pen.stroke(grid.map((line) => line.points));
  for (const { tag, points } of grid) {
    const spot = pen.spot(points[0]);
    if (!spot) continue;
    pen.use(GRID_COLOUR);
    pen.circle(spot, BUBBLE_RADIUS, true);
    pen.use(LEVEL_COLOUR);
    pen.labelAt(tag, spot[0], spot[1]);
  }
};

/** Draws each level around the model, and names it at its rightmost corner. @type {(pen: Pen) => void} */
export const drawLevels = (pen) => {
  const { camera, state: { model: { box, packed } } } = pen;
  const isPlan = Math.abs(camera.axes[2][2]) > 0.999; // From straight above, all levels coincide.
  if (isPlan) return;
  const margin = diagonalOf(box) / 30;
  const wider = { low: box.low.map((side) => side - margin), high: box.high.map((side) => side + margin) };
  const corners = cornersOf(wider);
  for (const { name, height } of packed.levels) {
    const outline = [0, 1, 3, 2, 0].map((n) => [corners[n][0], corners[n][1], height]);
    pen.use(`${LEVEL_COLOUR}55`, 0.8, [4, 4]);
    pen.stroke([outline]);
    const rightmost = outline.reduce((a, b) => camera.project(a)[0] > camera.project(b)[0] ? a : b);
    pen.use(LEVEL_COLOUR);
    const text = `▽ ${name}  ${spellLength(height + packed.origin[2], packed.units)}`;
    const spot = pen.spot(rightmost);
    const half = pen.context.measureText(text).width / 2;
    if (spot) pen.labelAt(text, Math.min(spot[0] + half, camera.width - half - 4), spot[1] - 7);
  }
};

/** @type {(pen: Pen) => void} */
export const drawTriad = (pen) => {
  const { camera, context } = pen;
  const [x, y] = [camera.width - TRIAD_INSET, camera.height - TRIAD_INSET];
  AXES.forEach((axis, n) => {
    const [across, down] = [dot(camera.axes[0], axis) * TRIAD_LENGTH, -dot(camera.axes[1], axis) * TRIAD_LENGTH];
    if (Math.hypot(across, down) < 1) return;
    pen.use(AXIS_COLOURS[n], 2);
    context.stroke(new Path2D(`M${x} ${y}l${across} ${down}`));
    context.fillText("XYZ"[n], x + 1.3 * across, y + 1.3 * down);
  });
};
