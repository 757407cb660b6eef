// The loads of a case or a combination.
import { spellNumber, unitsOfEffect } from "./numbers.js";
import { groupBy } from "./model.js";
import { add, largest, norm, scale, step, sub, toward, unit } from "./vector.js";
/** @import { Load, Sample, Statics } from "./packed.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Vec } from "./vector.js" */

const LOAD_COLOUR = "#c8501e";
/** Sizes in pixels, at full size: the arrow of a point load, that of the largest spread load, and the gap between. */
const POINT_ARROW = 58;
const SPREAD_ARROW = 36;
const ARROW_GAP = 20;
const MOST_ARROWS = 40;

/** Returns the loads of a case, with its factors. Those that act at the same points are added.
 * @type {(statics: Statics, index: number) => Load[]} */
export const loadsOf = ({ cases, loads }, index) => {
  const factors = new Map(cases[index]?.terms?.map((term) => [term.case, term.factor]));
  const placeOf = (/** @type {Load} */ load) =>
    [load.item, load.effect, load.projected, load.samples.map((sample) => sample.at)].join();
  const together = groupBy(loads.filter((load) => factors.has(load.case)), placeOf);
  return [...together.values()].map((alike) => {
    const sum = (/** @type {number} */ n, /** @type {"along" | "around"} */ part) =>
      alike.map((load) => scale(load.samples[n][part] ?? [0, 0, 0], factors.get(load.case) ?? 0)).reduce(add);
    const samples = alike[0].samples.map(({ at }, n) => ({ at, along: sum(n, "along"), around: sum(n, "around") }));
    return { ...alike[0], samples };
  });
};

/** @type {(pen: Pen, size: number) => void} */
export const drawLoads = (pen, size) => {
  const { visible, loads } = pen.state;
  for (const alike of groupBy(loads, (load) => load.effect).values()) {
    const samples = alike.flatMap((load) => load.samples);
    const most = [largest(samples.map((s) => norm(s.along))), largest(samples.map((s) => norm(s.around ?? [0, 0, 0])))];
    for (const load of alike.filter(({ item }) => visible[item])) {
      pen.use(LOAD_COLOUR, load.samples.length === 1 ? 2 * size : 1, load.effect === "displacement" ? [4, 3] : []);
      if (load.effect === "temperature") drawTemperature(pen, load.samples);
      else if (load.samples.length === 1) drawPointAction(pen, load.samples[0], load.effect, size);
      else drawSpread(pen, load, most, size);
    }
  }
};

/** Draws a force as an arrow onto its point, and a moment as one with two heads.
 * @type {(pen: Pen, sample: Sample, effect: string, size: number) => void} */
export const drawPointAction = (pen, { at, along, around = [0, 0, 0] }, effect, size) => {
  const names = unitsOfEffect(effect, pen.state.model.packed.units);
  [along, around].forEach((value, n) => {
    if (norm(value) === 0) return;
    const tail = step(at, unit(value), -POINT_ARROW * size * pen.camera.pixelSize());
    pen.arrow(tail, at, 11 * size, n + 1);
    pen.label(`${spellNumber(norm(value))} ${names[n]}`, tail, value[2] > 0 ? 9 : -9);
  });
};

/** @type {(pen: Pen, load: Load, most: number[], size: number) => void} */
const drawSpread = (pen, { samples, area, effect, projected }, most, size) => {
  const names = unitsOfEffect(effect, pen.state.model.packed.units);
  const closed = area ? [...samples, samples[0]] : samples;
  const tips = closed.map(({ at }) => at);
  [closed.map(({ along }) => along), closed.map(({ around = [0, 0, 0] }) => around)].forEach((values, n) => {
    const sizes = values.map(norm);
    if (largest(sizes) === 0) return;
    const leastShare = 0.3; // A small load beside a large one stays visible.
    const length = SPREAD_ARROW * size * pen.camera.pixelSize() / Math.min(most[n], largest(sizes) / leastShare);
    const tails = tips.map((tip, k) => step(tip, values[k], -length));
    pen.tint(area ? tails : [...tips, ...tails.slice().reverse()], 0.1);
    pen.stroke([tails]);
    for (let k = 1; k < tips.length; k++) drawArrowRow(pen, tails.slice(k - 1), tips.slice(k - 1), n + 1, size);

    const text = (/** @type {number} */ k) => `${spellNumber(sizes[k])} ${names[n]}${projected ? " projected" : ""}`;
    const last = samples.length - 1;
    if (sizes.every((_, k) => text(k) === text(0))) pen.label(text(0), toward(tails[0], tails[last], 0.5), -9);
    else for (const k of area ? samples.keys() : [0, last]) pen.label(text(k), tails[k], -9);
  });
};

/** Draws arrows between the first two.
 * @type {(pen: Pen, tails: Vec[], tips: Vec[], heads: number, size: number) => void} */
const drawArrowRow = (pen, tails, tips, heads, size) => {
  const pixels = norm(sub(tips[1], tips[0])) / pen.camera.pixelSize();
  const gaps = Math.min(Math.ceil(pixels / ARROW_GAP), MOST_ARROWS);
  for (let n = 0; n <= gaps && pixels > ARROW_GAP / 4; n++) {
    pen.arrow(toward(tails[0], tails[1], n / gaps), toward(tips[0], tips[1], n / gaps), 7 * size, heads);
  }
};

/** @type {(pen: Pen, samples: Sample[]) => void} */
const drawTemperature = (pen, samples) => {
  const [uniform, ...differences] = samples[0].along;
  const across = differences.map((value, n) => value ? `, ${spellNumber(value)} K across ${"yz"[n]}` : "").join("");
  pen.label(`ΔT ${spellNumber(uniform)} K${across}`, toward(samples[0].at, samples[samples.length - 1].at, 0.5), -12);
};
