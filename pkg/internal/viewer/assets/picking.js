// What is under the pointer.
import { NONE } from "./packed.js";
import { seenStretch } from "./pen.js";
import { clamp, toward } from "./vector.js";
/** @import { Stage } from "./stage.js" */
/** @import { Vec } from "./vector.js" */

/** How near, in pixels, the pointer must come to a line or a thin part, and to a corner. */
const PICK_REACH = 5;
const SNAP_REACH = 14;
/** A corner may lie this many pixels behind the surface that is seen there, as it does on a slanting face. */
const SNAP_DEPTH = 8;

/** Returns the points within reach, nearest first. @type {(x: number, y: number, reach: number) => number[][]} */
const pointsAround = (x, y, reach) => {
  const points = [];
  for (let across = -reach; across <= reach; across++) {
    for (let down = -reach; down <= reach; down++) points.push([x + across, y + down, Math.hypot(across, down)]);
  }
  return points.sort((a, b) => a[2] - b[2]);
};

/** Returns the solid at or just beside a point of the screen, and the point of it that is seen.
 * @type {(stage: Stage, x: number, y: number) => {item: number, point: Vec} | null} */
export const solidAt = (stage, x, y) => {
  const { renderer, camera } = stage;
  const hitAt = renderer.probe(camera, x, y, PICK_REACH);
  for (const [across, down] of pointsAround(x, y, PICK_REACH)) {
    const { item, depth, isCut } = hitAt(across, down);
    if (item === NONE) continue;
    return { item, point: isCut ? ontoSection(stage, across, down) : camera.unproject([across, down, depth]) };
  }
  return null;
};

/** Lines are drawn over solids, and so are picked first. @type {(stage: Stage, x: number, y: number) => number} */
export const itemAt = (stage, x, y) => {
  const { camera, state } = stage;
  let nearest = { item: NONE, gap: PICK_REACH };
  for (const { item, points } of state.model.lines.filter((line) => state.visible[line.item])) {
    const headStart = points.length === 1 ? PICK_REACH : 0; // A node wins over the members that end in it.
    points.forEach((point, n) => {
      const ends = seenStretch(camera, state, points[Math.max(n - 1, 0)], point);
      const gap = ends ? gapToStretch(x, y, ends) - headStart : Infinity;
      if (gap < nearest.gap) nearest = { item, gap };
    });
  }
  return nearest.item !== NONE ? nearest.item : solidAt(stage, x, y)?.item ?? NONE;
};

/** @type {(x: number, y: number, ends: Vec[]) => number} */
const gapToStretch = (x, y, [from, to]) => {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const share = clamp(((x - from[0]) * across + (y - from[1]) * down) / (across ** 2 + down ** 2 || 1), 0, 1);
  return Math.hypot(from[0] + share * across - x, from[1] + share * down - y);
};

/** Returns the nearest corner or node that can be seen, or else the point of the face that is there.
 * @type {(stage: Stage, x: number, y: number) => {point: Vec, isCorner: boolean} | null} */
export const snapAt = (stage, x, y) => {
  const { renderer, camera, state } = stage;
  const hitAt = renderer.probe(camera, x, y, SNAP_REACH);
  const solids = new Set(pointsAround(x, y, SNAP_REACH).map(([across, down]) => hitAt(across, down).item));
  solids.delete(NONE);
  const within = (/** @type {Vec[]} */ points) => points
    .map((point) => ({ point, spot: camera.project(point) }))
    .map(({ point, spot }) => ({ point, spot, gap: Math.hypot(spot[0] - x, spot[1] - y) }))
    .filter(({ point, spot, gap }) => gap <= SNAP_REACH && spot[2] > camera.near && state.pastSection(point) <= 0);
  const isInSight = (/** @type {Vec} */ [across, down, depth]) =>
    depth < hitAt(across, down).depth + SNAP_DEPTH * camera.pixelSize(depth);
  const corners = within([...solids].flatMap((item) => state.model.solidCorners(item)))
    .filter(({ spot }) => isInSight(spot));
  const ends = within(state.model.lines.flatMap(({ item, points }) => state.visible[item] ? points : []));
  // Of corners that coincide on the screen, as they do in a plan, the front one is meant.
  const [nearest] = [...corners, ...ends].sort((a, b) => Math.round(a.gap - b.gap) || a.spot[2] - b.spot[2]);
  if (nearest) return { point: nearest.point, isCorner: true };
  const face = solidAt(stage, x, y);
  return face && { point: face.point, isCorner: false };
};

/** Returns the point of the section plane that is at a point of the screen.
 * @type {(stage: Stage, x: number, y: number) => Vec} */
const ontoSection = ({ camera, state }, x, y) => {
  const [near, far] = [1, 2].map((times) => camera.unproject([x, y, times * camera.distance]));
  return toward(near, far, state.pastSection(near) / (state.pastSection(near) - state.pastSection(far)));
};
