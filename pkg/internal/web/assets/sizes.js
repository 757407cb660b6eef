// The form in which a user gives sizes to unknown sections. It only fills the rows of a table for --sections.
import { element } from "../../viewer/assets/dom.js";
import { spellCount } from "../../viewer/assets/numbers.js";
import { part } from "./parts.js";
/** @import { Size, UnknownSection } from "./messages.js" */

const FLANGED = { Depth: ["depth"], Width: ["width"], Web: ["web"], Flange: ["flange"] };
const WALLED = { Depth: ["depth"], Width: ["width"], Wall: ["web", "flange"] };

/** The shapes of a table, with the sizes to ask for and the columns that each fills.
 * @type {Record<string, {text: string, asks: Record<string, string[]>}>} */
const SHAPES = {
  I: { text: "I or H", asks: FLANGED },
  C: { text: "Channel", asks: FLANGED },
  T: { text: "Tee", asks: FLANGED },
  Z: { text: "Zed", asks: FLANGED },
  L: { text: "Angle", asks: { Depth: ["depth"], Width: ["width"], Thickness: ["web", "flange"] } },
  LIPPED_C: { text: "Lipped channel", asks: { ...WALLED, Lip: ["lip"] } },
  RHS: { text: "Rectangular tube", asks: WALLED },
  CHS: { text: "Pipe", asks: { Diameter: ["depth", "width"], Wall: ["web", "flange"] } },
  FLAT: { text: "Flat bar", asks: { Depth: ["depth"], Width: ["width"] } },
  ROUND: { text: "Round bar", asks: { Diameter: ["depth", "width"] } },
};

/** One section's name, shape and sizes. */
class SizeRow {
  #shape = element("select", { ariaLabel: "Shape" }, element("option", { value: "" }, "No size"));
  #unit = element("select", {}, ...["mm", "in"].map((unit) => element("option", {}, unit)));
  #fields = element("div", { className: "sizes" });
  /** @type {{input: HTMLInputElement, columns: string[]}[]} */
  #asked = [];

  /** @param {UnknownSection} section */
  constructor({ name, unit }) {
    this.name = name;
    this.#unit.value = unit;
    for (const [value, { text }] of Object.entries(SHAPES)) this.#shape.append(element("option", { value }, text));
    this.#shape.onchange = () => this.#ask();
    const heading = element("div", { className: "row" }, element("b", {}, name), this.#shape);
    this.element = element("div", { role: "group", ariaLabel: name }, heading, this.#fields);
  }

  #ask() {
    const asks = Object.entries(SHAPES[this.#shape.value]?.asks ?? {});
    this.#asked = asks.map(([, columns]) => ({ input: element("input", { required: true }), columns }));
    const labels = asks.map(([text], n) => element("label", {}, text, this.#asked[n].input));
    if (labels.length > 0) labels.push(element("label", {}, "Unit", this.#unit));
    this.#fields.replaceChildren(...labels);
  }

  /** Returns the row of the table, or none. @returns {Size[]} */
  sizes() {
    if (!this.#shape.value) return [];
    const cells = this.#asked.flatMap(({ input, columns }) => columns.map((column) => [column, input.value]));
    return [{ name: this.name, shape: this.#shape.value, unit: this.#unit.value, ...Object.fromEntries(cells) }];
  }
}

export class SizeForm {
  /** The rows as they were when the user last applied them. @type {Size[]} */
  applied = [];
  /** @type {SizeRow[]} */
  #rows = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    part("sizes").onsubmit = (event) => {
      event.preventDefault();
      this.applied = this.#rows.flatMap((row) => row.sizes());
      onChange();
    };
  }

  reset() {
    this.applied = [];
    this.#rows = [];
    this.show([]);
  }

  /** Lists the names that are unknown, after those that have been given a size. @param {UnknownSection[]} unknown */
  show(unknown) {
    const kept = this.#rows.filter((row) => row.sizes().length > 0);
    const others = unknown.filter(({ name }) => !kept.some((row) => row.name === name));
    this.#rows = [...kept, ...others.map((section) => new SizeRow(section))];
    part("sizes-list").replaceChildren(...this.#rows.map((row) => row.element));
    part("sizes").hidden = this.#rows.length === 0;
    part("sizes").classList.toggle("callout", unknown.length > 0);
    part("sizes-why").hidden = unknown.length === 0;
    const title = unknown.length > 0 ? spellCount(unknown.length, "unknown section") : "Your sizes";
    part("sizes-title").textContent = title;
  }
}
