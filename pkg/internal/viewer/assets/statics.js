// The analysis model: members, nodes, releases and local axes.
import { AXIS_COLOURS, INK, SELECTED_INK } from "./colours.js";
import { drawResults } from "./diagrams.js";
import { drawLoads } from "./loads.js";
import { groupBy } from "./model.js";
import { drawSupport } from "./supports.js";
import { clamp, norm, step, sub, unit } from "./vector.js";
/** @import { Span } from "./packed.js" */
/** @import { Pen } from "./pen.js" */

/** Symbols have their full size if a usual member is this many pixels long, and never less than a share of it. */
const ROOMY_SPAN = 130;
const LEAST_SYMBOL = 0.4;
/** If a usual member is fewer pixels long than this, nodes and releases would only blot the drawing. */
const CROWDED_SPAN = 14;
/** Until symbols have their full size, results, loads and the rest each get only so many labels. */
const CROWDED_LABELS = 14;
/** Sizes in pixels, at full size. */
const NODE_RADIUS = 3;
const HINGE_RADIUS = 4.5;
const HINGE_INSET = 13;
const LOCAL_AXIS_LENGTH = 30;

/** @type {(pen: Pen) => void} */
export const drawStatics = (pen) => {
  const { model, visible, selected, shown, colouring } = pen.state;
  const { nodes, spans, ties } = model.packed.statics;
  const usualPixels = model.usualSpan / pen.camera.pixelSize();
  const size = clamp(usualPixels / ROOMY_SPAN, LEAST_SYMBOL, 1);
  const isRoomy = usualPixels > CROWDED_SPAN;
  const seen = spans.filter((span) => visible[span.item]);

  const labels = size === 1 ? Infinity : CROWDED_LABELS;
  pen.labelsLeft = labels;
  drawResults(pen, size);
  drawSpans(pen, seen, size);
  pen.labelsLeft = labels;
  drawLoads(pen, size);
  pen.labelsLeft = shown.names ? Infinity : labels;
  pen.use(INK, 1, [2, 2]);
  pen.stroke(ties.filter((tie) => visible[tie.item]).map((tie) => tie.points));
  for (const { item, at, support } of nodes) {
    const spot = visible[item] && (support || isRoomy) && pen.spot(at);
    if (!spot) continue;
    if (support) drawSupport(pen, at, support, size);
    pen.use(selected[item] ? SELECTED_INK : colouring.colours[item] ?? INK);
    pen.circle(spot, NODE_RADIUS * size, false);
    if (shown.names) pen.label(model.labelOf(item), at, -11);
  }
  for (const span of seen) {
    if (isRoomy) drawReleases(pen, span, size);
    if (shown.localAxes || (selected[span.item] && isRoomy)) drawLocalAxes(pen, span, size);
    pen.use(INK);
    if (shown.names) pen.label(model.labelOf(span.item), span.middle, 10);
  }
  pen.labelsLeft = Infinity;
};

/** @type {(pen: Pen, spans: Span[], size: number) => void} */
const drawSpans = (pen, spans, size) => {
  const { selected, colouring } = pen.state;
  const colourOf = (/** @type {Span} */ { item }) => selected[item] ? SELECTED_INK : colouring.colours[item] ?? INK;
  for (const [colour, alike] of groupBy(spans, colourOf)) {
    pen.use(colour, colour === SELECTED_INK ? 4 : 2.2 * size);
    for (const { points } of alike.filter((span) => span.surface)) pen.tint(points, 0.08);
    pen.stroke(alike.map(({ points, surface }) => surface ? [...points, points[0]] : points));
  }
};

/** Draws a ring near an end that can turn, and names the freedoms of one that is no plain hinge.
 * @type {(pen: Pen, span: Span, size: number) => void} */
const drawReleases = (pen, { points, releases }, size) => releases?.forEach((freedoms, end) => {
  if (!freedoms) return;
  const [tip, next] = end === 0 ? points : points.slice(-2).reverse();
  const inset = Math.min(HINGE_INSET * size * pen.camera.pixelSize(), norm(sub(next, tip)) / 3);
  const at = step(tip, unit(sub(next, tip)), inset);
  const spot = pen.spot(at);
  if (!spot) return;
  pen.use(INK, 1.3);
  pen.circle(spot, HINGE_RADIUS * size, true);
  if (!["ry rz", "rx ry rz"].includes(freedoms)) pen.label(freedoms, at, 13);
});

/** @type {(pen: Pen, span: Span, size: number) => void} */
const drawLocalAxes = (pen, { middle, axes }, size) => axes.forEach((axis, n) => {
  const length = LOCAL_AXIS_LENGTH * size * pen.camera.pixelSize();
  pen.use(AXIS_COLOURS[n], 1.5);
  pen.arrow(middle, step(middle, axis, length), 7 * size);
  if (size === 1) pen.label("xyz"[n], step(middle, axis, 1.25 * length), 0);
});
