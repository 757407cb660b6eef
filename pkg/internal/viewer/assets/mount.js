// What a page sees of the viewer:
//
//   const viewer = cis2ifcViewer.mount(element, options);
//   await viewer.show(bytes);
//   viewer.dispose();
import { Camera } from "./camera.js";
import { element } from "./dom.js";
import { Layout } from "./layout.js";
import { Model } from "./model.js";
import { fromBase64, unpack } from "./packed.js";
import { Stage } from "./stage.js";
import { State } from "./state.js";
import { add, sub } from "./vector.js";

/**
 * @typedef {object} Options
 * @property {(choice: string) => void} [onAssume] Is offered on a finding that advises a KEY=VALUE for --assume.
 */

class Viewer {
  #root = element("div", { className: "cv" });
  #options;
  /** @type {Layout | null} */
  #layout = null;
  /** Counts the calls of show and dispose, so that a slow model does not replace a later one. */
  #turn = 0;

  /** @param {HTMLElement} host @param {Options} options */
  constructor(host, options) {
    this.#options = options;
    host.append(this.#root);
  }

  /**
   * Shows a packed model in place of the last. If that fails, it says why in the viewer, and rejects.
   * @param {Uint8Array<ArrayBuffer>} bytes @param {{keepView?: boolean}} options
   */
  async show(bytes, { keepView = false } = {}) {
    const turn = ++this.#turn;
    if (!this.#layout) this.#say("Opening the model…");
    try {
      const packed = await unpack(bytes).catch(() => Promise.reject(new Error("The packed model is damaged.")));
      if (turn === this.#turn) this.#replace(new Model(packed), keepView);
    } catch (error) {
      if (turn === this.#turn) this.#say(error instanceof Error ? error.message : String(error));
      throw error;
    }
  }

  /** @param {Model} model @param {boolean} keepView */
  #replace(model, keepView) {
    const former = keepView ? this.#layout?.stage : undefined;
    const camera = former?.camera ?? new Camera();
    if (former) camera.target = add(camera.target, sub(former.state.model.packed.origin, model.packed.origin));
    const stage = new Stage(new State(model), camera);
    this.#layout?.dispose();
    this.#layout = new Layout(stage, this.#options);
    this.#root.replaceChildren(this.#layout.element);
    if (!former) camera.look(model.firstView());
    stage.staysFitted = !former;
    stage.resize();
  }

  /** Puts a message in place of the model. @param {string} message */
  #say(message) {
    this.#layout?.dispose();
    this.#layout = null;
    this.#root.replaceChildren(element("p", { className: "cv-message", role: "status" }, message));
  }

  /** Goes to the items that are some CIS/2 instances, or that a note on one concerns. @param {number[]} sources */
  selectSources(sources) {
    const stage = this.#layout?.stage;
    if (!stage) return;
    const { items, notes } = stage.state.model.packed;
    const wanted = new Set(sources);
    const own = [...items.keys()].filter((item) => wanted.has(items[item].src ?? NaN));
    const noted = notes.flatMap((note) => wanted.has(note.src ?? NaN) ? note.items ?? [] : []);
    stage.goTo(own.length > 0 ? own : [...new Set(noted)]);
  }

  /** Makes the viewer take the keys. */
  focus() {
    this.#layout?.element.focus();
  }

  /** Returns where a point, in the model's units, is in the window. @param {number[]} point */
  locate(point) {
    const stage = this.#layout?.stage;
    if (!stage) return null;
    const { units, origin } = stage.state.model.packed;
    const [x, y] = stage.camera.project(sub(point.map((length) => length * units.metres), origin));
    const { left, top } = stage.element.getBoundingClientRect();
    return { x: left + x, y: top + y };
  }

  dispose() {
    this.#turn++;
    this.#say("");
    this.#root.remove();
  }
}

/** Puts a viewer into an element, which it fills. @type {(host: HTMLElement, options?: Options) => Viewer} */
export const mount = (host, options = {}) => new Viewer(host, options);

/** Shows the model that page.html holds. */
export const mountPage = () => {
  const viewer = mount(document.body);
  const holder = /** @type {HTMLElement} */ (document.getElementById("model"));
  viewer.show(fromBase64(holder.textContent ?? "")).then(() => viewer.focus());
  holder.remove();
  return viewer;
};
