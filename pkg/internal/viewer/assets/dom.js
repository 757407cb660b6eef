// Makes elements. Text only ever becomes text nodes, so no name in a model can become markup.
/** @import { State } from "./state.js" */

/** How many rows of a long list are made at a time. */
const PAGE_OF_ROWS = 100;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, unknown>} properties @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(text: string, act: () => void, title?: string) => HTMLButtonElement} */
export const button = (text, act, title = "") => element("button", { type: "button", onclick: act, title }, text);

/** Keeps an element's properties in step with the state.
 * @type {<T extends HTMLElement>(state: State, bound: T, properties: () => Partial<T>) => T} */
export const bind = (state, bound, properties) => {
  state.watch(() => Object.assign(bound, properties()));
  return bound;
};

/** A labelled list of values and their texts.
 * @type {(name: string, options: string[][], act: (value: string) => void) =>
 *   {label: HTMLElement, control: HTMLSelectElement}} */
export const choice = (name, options, act) => {
  const control = element("select", { ariaLabel: name, onchange: () => act(control.value) });
  for (const [value, text] of options) control.append(element("option", { value }, text));
  return { label: element("label", {}, element("span", { className: "cv-quiet" }, name), control), control };
};

/** @type {(colour: string) => HTMLElement} */
export const swatch = (colour) => {
  const made = element("span", { className: "cv-swatch" });
  made.style.background = colour;
  return made;
};

/** A list that makes its rows a page at a time. @type {<T>(all: T[], rowOf: (one: T) => HTMLElement) => HTMLElement} */
export const pagedList = (all, rowOf) => {
  const list = element("ul", { className: "cv-list" });
  const more = button("Show more", () => {
    const done = list.children.length;
    list.append(...all.slice(done, done + PAGE_OF_ROWS).map(rowOf));
    more.hidden = list.children.length === all.length;
  });
  more.click();
  return element("div", {}, list, more);
};
