// The keys that work anywhere in the viewer but in a field.
import { VIEWS } from "./camera.js";
/** @import { Stage } from "./stage.js" */

/** What one press does: radians, pixels and a factor. */
const KEY_TURN = Math.PI / 24;
const KEY_PAN = 40;
const KEY_ZOOM = 1.25;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export const HELP = [
  ["Drag, arrows", "Turn"],
  ["Right or Shift drag", "Pan"],
  ["Wheel, pinch, + −", "Zoom"],
  ["Ctrl click", "Select more"],
  ["Alt click", "Select the assembly"],
  ["/", "Search"],
  ["F", "Fit the selection, or all"],
  ["I, H, A", "Isolate, hide, show all"],
  ["S, M", "Section, measure"],
  ["1 to 7", "Standard views"],
  ["Esc", "Stop measuring, or deselect"],
];

/** @type {(stage: Stage, event: KeyboardEvent, search: () => void) => void} */
export const onKey = (stage, event, search) => {
  const isTyping = event.target instanceof Element && event.target.matches("select, input:not([type=checkbox])");
  if (isTyping || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const act = actionOf(stage, event, search);
  if (!act) return;
  event.preventDefault();
  act();
};

/** @type {(stage: Stage, event: KeyboardEvent, search: () => void) => (() => void) | undefined} */
const actionOf = (stage, { key, shiftKey, target }, search) => {
  const { camera, state } = stage;
  const view = Object.keys(VIEWS)[Number(key) - 1];
  if (view) return () => stage.look(view);
  const isOnPicture = target instanceof Node && target.contains(stage.element);
  if (ARROWS[key] && isOnPicture) return () => nudge(stage, ARROWS[key], shiftKey);
  const zoom = (/** @type {number} */ factor) => () => {
    camera.zoom(camera.width / 2, camera.height / 2, factor);
    stage.moved();
  };
  return {
    "+": zoom(1 / KEY_ZOOM),
    "=": zoom(1 / KEY_ZOOM),
    "-": zoom(KEY_ZOOM),
    "/": search,
    f: () => state.selection.length > 0 ? stage.fitSelection() : stage.fitAll(),
    i: () => state.isolate(state.selection),
    h: () => state.hideSelection(),
    a: () => state.showAll(),
    s: () => state.toggleSection(),
    m: () => state.toggleMeasuring(),
    escape: () => state.update(state.measured ? { measured: null } : { selection: [] }),
  }[key.toLowerCase()];
};

/** @type {(stage: Stage, way: number[], pans: boolean) => void} */
const nudge = (stage, [across, down], pans) => {
  const { camera } = stage;
  if (pans) camera.pan(across * KEY_PAN, down * KEY_PAN);
  else camera.orbit(camera.target, -across * KEY_TURN, down * KEY_TURN);
  stage.moved();
};
