// The tree of storeys, assemblies and parts, and the search in it. Only the rows in sight exist as elements.
import { element } from "./dom.js";
import { spellCount } from "./numbers.js";
import { NONE } from "./packed.js";
import { clamp } from "./vector.js";
/** @import { Stage } from "./stage.js" */

/** In pixels, as in viewer.css. */
const ROW_HEIGHT = 28;
const INDENT = 14;
/** The leading roots begin open if they are no more than this. */
const FEW_ROOTS = 3;

/** Tells the rows of several viewers in one page apart. */
let treesMade = 0;

export class Tree {
  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.state = stage.state;
    this.model = stage.state.model;
    const roots = this.childrenOf(NONE);
    const analyses = roots.filter((item) => this.model.typeOf(item).kind === "Analysis model");
    const leading = this.model.packed.onlyAnalysis ? analyses : roots;
    this.roots = [...new Set([...leading, ...roots])];
    this.open = new Set(leading.length <= FEW_ROOTS ? leading : []);
    /** @type {{item: number, depth: number}[]} */
    this.rows = [];
    /** The row that the keys act on. */
    this.cursor = 0;
    /** What the search found, or null without one. @type {{exact: number[], partial: number[]} | null} */
    this.found = null;
    this.cursorId = `cv-row-${treesMade++}`;

    const placeholder = "Search by mark, name or section";
    this.field = element("input", { type: "search", placeholder, ariaLabel: "Search" });
    this.status = element("output", { className: "cv-quiet" });
    this.sheet = element("div", { role: "none" });
    this.list = element("div", { className: "cv-tree", role: "tree", tabIndex: 0, ariaLabel: "Parts" }, this.sheet);
    this.element = element("div", { className: "cv-browse" }, this.field, this.status, this.list);
    this.field.oninput = () => this.search();
    this.field.onkeydown = (event) => this.onFieldKey(event);
    this.list.onscroll = () => this.paint();
    this.list.onkeydown = (event) => this.onListKey(event);
    this.resizes = new ResizeObserver(() => this.paint());
    this.resizes.observe(this.list);
    this.layOut();
    this.state.watch((changes) => {
      if (changes.selection?.length === 1) this.showItem(changes.selection[0]);
      if (changes.selection || changes.hidden) this.paint();
    });
  }

  /** @param {number} item */
  childrenOf(item) {
    return this.model.children.get(item) ?? [];
  }

  search() {
    this.found = this.field.value.trim() ? this.model.search(this.field.value) : null;
    const count = this.found ? this.found.exact.length + this.found.partial.length : 0;
    this.status.textContent = this.found ? `${spellCount(count, "result")}${count ? ". Enter goes there." : ""}` : "";
    this.cursor = 0;
    this.list.scrollTop = 0;
    this.layOut();
  }

  layOut() {
    this.rows = [];
    const addRows = (/** @type {number[]} */ items, /** @type {number} */ depth) => {
      for (const item of items) {
        this.rows.push({ item, depth });
        if (this.open.has(item)) addRows(this.childrenOf(item), depth + 1);
      }
    };
    addRows(this.found ? [...this.found.exact, ...this.found.partial] : this.roots, 0);
    this.sheet.style.height = `${this.rows.length * ROW_HEIGHT}px`;
    this.paint();
  }

  paint() {
    const first = Math.floor(this.list.scrollTop / ROW_HEIGHT);
    const seen = this.rows.slice(first, first + Math.ceil(this.list.clientHeight / ROW_HEIGHT) + 1);
    this.sheet.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.sheet.replaceChildren(...seen.map((_, n) => this.rowAt(first + n)));
    this.list.setAttribute("aria-activedescendant", this.cursorId);
  }

  /** @param {number} index */
  rowAt(index) {
    const { model, state } = this;
    const { item, depth } = this.rows[index];
    const { kind, section } = model.typeOf(item);
    const count = this.childrenOf(item).length;
    const assembly = this.found && depth === 0 ? model.assemblyOf(item) : NONE;
    const where = assembly !== NONE && `in ${model.labelOf(assembly)}`;
    const about = [kind !== "Group" && (section ?? kind), where, count];
    const twisty = element("span", { className: "cv-twisty" });
    const eye = element("span", { className: "cv-eye", ariaHidden: "true" }, state.hidden[item] ? "Show" : "Hide");
    const row = element("div", {
      role: "treeitem",
      id: index === this.cursor ? this.cursorId : "",
      className: `cv-row${state.hidden[item] ? " cv-hidden" : ""}${index === this.cursor ? " cv-cursor" : ""}`,
      ariaLevel: String(depth + 1),
      ariaSelected: String(state.selected[item] === 1),
      ariaExpanded: count > 0 ? String(this.open.has(item)) : null,
    }, twisty, element("span", {}, model.labelOf(item)), element("small", {}, about.filter(Boolean).join(" · ")), eye);
    row.style.paddingLeft = `${depth * INDENT}px`;
    row.onclick = (event) => {
      this.cursor = index;
      if (event.target === twisty && count > 0) this.setOpen(item, !this.open.has(item));
      else if (event.target === eye) state.setHidden([item], !state.hidden[item]);
      else if (event.detail > 1) this.stage.goTo([item]);
      else state.choose(item, event.ctrlKey || event.metaKey);
    };
    return row;
  }

  /** @param {number} item @param {boolean} isOpen */
  setOpen(item, isOpen) {
    if (isOpen) this.open.add(item);
    else this.open.delete(item);
    this.layOut();
  }

  /** Opens the way to an item, and scrolls to it. @param {number} item */
  showItem(item) {
    if (this.rows[this.cursor]?.item === item) return;
    const { items } = this.model;
    for (let above = items[item].parent; above !== NONE && !this.found; above = items[above].parent) {
      this.open.add(above);
    }
    this.layOut();
    const index = this.rows.findIndex((row) => row.item === item);
    if (index >= 0) this.moveCursor(index);
  }

  /** @param {number} index */
  moveCursor(index) {
    this.cursor = clamp(index, 0, this.rows.length - 1);
    const top = this.cursor * ROW_HEIGHT;
    this.list.scrollTop = clamp(this.list.scrollTop, top + ROW_HEIGHT - this.list.clientHeight, top);
    this.paint();
  }

  /** @param {KeyboardEvent} event */
  onFieldKey({ key }) {
    if (key === "ArrowDown") this.list.focus();
    if (key !== "Enter" || !this.found) return;
    const { exact, partial } = this.found;
    this.stage.goTo(exact.length > 0 ? exact : partial);
  }

  /** @param {KeyboardEvent} event */
  onListKey(event) {
    if (!this.rows[this.cursor]) return;
    const { item } = this.rows[this.cursor];
    const page = Math.floor(this.list.clientHeight / ROW_HEIGHT);
    const moveBy = (/** @type {number} */ rows) => () => this.moveCursor(this.cursor + rows);
    const toParent = () => this.moveCursor(this.rows.findIndex((row) => row.item === this.model.items[item].parent));
    const act = {
      ArrowDown: moveBy(1),
      ArrowUp: moveBy(-1),
      PageDown: moveBy(page),
      PageUp: moveBy(-page),
      End: moveBy(Infinity),
      Home: moveBy(-Infinity),
      ArrowRight: () => this.setOpen(item, this.childrenOf(item).length > 0),
      ArrowLeft: () => this.open.has(item) ? this.setOpen(item, false) : this.rows[this.cursor].depth > 0 && toParent(),
      Enter: () => this.stage.goTo([item]),
      " ": () => this.state.choose(item, true),
    }[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  }
}
