// The stored results of an analysis. Nothing is computed: a diagram runs straight between the values in the file.
import { drawPointAction } from "./loads.js";
import { groupBy } from "./model.js";
import { spellNumber, unitsOfEffect } from "./numbers.js";
import { largest, step } from "./vector.js";
/** @import { Model } from "./model.js" */
/** @import { Result, Statics } from "./packed.js" */
/** @import { Pen } from "./pen.js" */

const DIAGRAM_COLOUR = "#6a45c2";
/** The largest value's ordinate in pixels, at full size. */
const DIAGRAM_HEIGHT = 54;
/** A value below this share of the largest would not show in the diagram, and gets no label. */
const NEGLIGIBLE = 1e-3;
/** A structure acts as a truss if its moments are less than its axial forces times this share of a member's length. */
const TRUSS_LEVER = 0.01;
/** Places in DIAGRAMS. */
const AXIAL = 0;
const MOMENT_Y = 4;
const MOMENT_Z = 5;

/**
 * The diagrams, in the order of a value's components. Each is drawn along one of the member's axes, with the sign that
 * puts a bending moment on the side in tension.
 */
export const DIAGRAMS = [
  { name: "Axial force", symbol: "Fx", axis: 2, sign: 1 },
  { name: "Shear", symbol: "Fy", axis: 1, sign: 1 },
  { name: "Shear", symbol: "Fz", axis: 2, sign: 1 },
  { name: "Torsion", symbol: "Mx", axis: 2, sign: 1 },
  { name: "Moment", symbol: "My", axis: 2, sign: 1 },
  { name: "Moment", symbol: "Mz", axis: 1, sign: -1 },
];

/** @type {(result: Result) => number[]} */
export const componentsOf = ({ value }) => [...value.along, ...value.around ?? [0, 0, 0]];

/** @type {(statics: Statics, index: number) => Result[]} */
export const resultsOf = ({ resultSets, results }, index) =>
  (resultSets[index]?.results ?? []).map((serial) => results[serial]).filter((result) => !result.empty);

/** @type {(statics: Statics, results: Result[]) => Result[]} */
const memberForces = ({ spans }, results) =>
  results.filter(({ span, effect }) => effect === "force" && spans[span] && !spans[span].surface);

/** Returns the diagram to begin with: the axial force in a truss, or else the larger bending moment.
 * @type {(model: Model, index: number) => number} */
export const firstDiagram = ({ packed: { statics, units }, usualSpan }, index) => {
  const forces = memberForces(statics, resultsOf(statics, index)).map(componentsOf);
  const most = (/** @type {number} */ n) => largest(forces.map((components) => components[n]));
  const bending = most(MOMENT_Y) >= most(MOMENT_Z) ? MOMENT_Y : MOMENT_Z;
  return most(bending) <= most(AXIAL) * TRUSS_LEVER * usualSpan / units.metres ? AXIAL : bending;
};

/** @type {(pen: Pen, size: number) => void} */
export const drawResults = (pen, size) => {
  const { model, visible, results, diagram } = pen.state;
  const { statics, units } = model.packed;
  const valueOf = (/** @type {Result} */ result) => componentsOf(result)[diagram];
  const forces = memberForces(statics, results);
  const most = largest(forces.map(valueOf));
  const { axis, sign } = DIAGRAMS[diagram];
  const stretch = sign * DIAGRAM_HEIGHT * size * pen.camera.pixelSize() / (most || 1);
  const tipOf = (/** @type {Result} */ result) =>
    step(result.value.at, (result.axes ?? statics.spans[result.span].axes)[axis], valueOf(result) * stretch);

  const seen = forces.filter(({ item }) => visible[item]);
  for (const along of groupBy(seen, ({ span }) => span).values()) {
    along.sort((a, b) => (a.station ?? 0) - (b.station ?? 0));
    const [feet, tips] = [along.map(({ value }) => value.at), along.map(tipOf)];
    const isSure = along.every((result) => result.sectionForce);
    pen.use(DIAGRAM_COLOUR, 1.2, isSure ? [] : [4, 3]);
    if (isSure) pen.tint([...feet, ...tips.slice().reverse()], 0.16);
    pen.stroke([tips, ...feet.map((foot, n) => [foot, tips[n]])]);
  }

  pen.use(DIAGRAM_COLOUR, 2 * size);
  const unitName = unitsOfEffect("force", units)[Math.floor(diagram / 3)];
  const notable = seen.filter((result) => Math.abs(valueOf(result)) > NEGLIGIBLE * most);
  for (const result of notable.sort((a, b) => Math.abs(valueOf(b)) - Math.abs(valueOf(a)))) {
    const tip = tipOf(result);
    pen.label(`${spellNumber(valueOf(result))} ${unitName}`, tip, tip[2] < result.value.at[2] ? 9 : -9);
  }
  for (const { item, span, effect, value } of results) {
    if (visible[item] && !statics.spans[span] && effect === "force") drawPointAction(pen, value, effect, size);
  }
};
