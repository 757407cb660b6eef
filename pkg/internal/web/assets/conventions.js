// The conventions that a model relies on, and the check's advice on them.
import { button, element } from "../../viewer/assets/dom.js";
import { part, sentence } from "./parts.js";
/** @import { Convention } from "./messages.js" */

const STANDINGS = {
  doubtful: "another reading fits better",
  confirmed: "the model confirms it",
  chosen: "your choice",
  guess: "a guess",
  usual: "the usual reading",
};

export class Conventions {
  /** The values that differ from their defaults, by their keys. @type {Record<string, string>} */
  chosen = {};
  /** @type {Convention[]} */
  #all = [];
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  reset() {
    this.chosen = {};
    this.show([]);
  }

  /** @param {string} key @param {string} value */
  choose(key, value) {
    const isDefault = this.#all.find((convention) => convention.key === key)?.readings[0].value === value;
    if (isDefault) delete this.chosen[key];
    else this.chosen[key] = value;
    this.#onChange();
  }

  /** @param {Convention[]} all */
  show(all) {
    const focused = document.activeElement?.id;
    this.#all = all;
    part("conventions").hidden = all.length === 0;
    const changed = Object.keys(this.chosen).length;
    part("conventions-count").textContent = changed > 0 ? `${changed} of ${all.length} changed` : String(all.length);
    part("conventions-list").replaceChildren(...all.flatMap((convention, n) => [
      ...convention.subject === all[n - 1]?.subject ? [] : [element("h3", {}, convention.subject)],
      this.#question(convention),
    ]));
    part("advice").replaceChildren(...all.filter(({ better }) => better).map((one) => this.#advice(one)));
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  /** @param {Convention} convention */
  #question({ key, readings, standing, evidence }) {
    const inUse = this.chosen[key] ?? readings[0].value;
    const answers = readings.map(({ value, means }) => {
      const radio = element("input", { type: "radio", id: `${key}=${value}`, name: key, checked: value === inUse });
      radio.onchange = () => this.choose(key, value);
      return element("label", { title: `--assume ${key}=${value}` }, radio, sentence(means));
    });
    const tag = element("span", { className: `tag ${standing}`, title: evidence ?? "" }, STANDINGS[standing]);
    return element("fieldset", {}, element("legend", {}, key, tag), ...answers);
  }

  /** @param {Convention} convention */
  #advice({ key, readings, better = "", evidence = "" }) {
    const means = readings.find(({ value }) => value === better)?.means ?? "";
    const accept = button("Read it this way", () => this.choose(key, better), `--assume ${key}=${better}`);
    accept.className = "primary";
    return element("div", { className: "callout" }, element("h2", {}, "Another reading fits this file better"),
      element("p", {}, `Suppose that ${means}. ${sentence(evidence)}`), accept);
  }
}
