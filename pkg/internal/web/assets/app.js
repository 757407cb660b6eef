// The page: which files are open, and what is run when they or the options change.
import { mount } from "../../viewer/assets/mount.js";
import { Activity } from "./activity.js";
import { Conventions } from "./conventions.js";
import { offerDownloads, save } from "./downloads.js";
import { listenForFiles } from "./intake.js";
import { chosenFlags, listenForOptions, resetReading, wantsCheck } from "./options.js";
import { part } from "./parts.js";
import { SizeForm } from "./sizes.js";
import { copyCommand, showSummary } from "./summary.js";
/** @import { RunTask } from "./activity.js" */
/** @import { Outcome } from "./messages.js" */

class App {
  /** The open files by their roles: a model, an older export and a table of sections. @type {Record<string, File>} */
  #inputs = {};
  /** The files of the last translation, by their roles. @type {Record<string, File>} */
  #outputs = {};
  /** The model that it was of. @type {File | null} */
  #translated = null;
  #activity = new Activity();
  #conventions = new Conventions(() => this.#translate());
  #sizes = new SizeForm(() => this.#translate());
  /** @type {ReturnType<typeof mount> | null} */
  #viewer = null;

  listen() {
    listenForOptions(() => this.#translate());
    listenForFiles({
      open: (files) => this.#open(files),
      add: (files) => this.#add(files),
      useTable: (table) => this.#change({ table }),
    });
    part("swap").onclick = () => this.#change({ model: this.#inputs.older, older: this.#inputs.model });
    part("stop-comparing").onclick = () => this.#change({ older: null });
    part("remove-table").onclick = () => this.#change({ table: null });
    part("copy").onclick = copyCommand;
    for (const role of ["result", "report", "unknown", "sizes"]) {
      part(`save-${role}`).onclick = () => save(this.#outputs[role]);
    }
    part("save-csv").onclick = () => this.#saveAs("csv", "Listing the parts");
    part("save-glb").onclick = () => this.#saveAs("glb", "Making the glTF file");
  }

  /** Starts afresh, since what fits one exporter's file would silently spoil another's. @param {File[]} files */
  #open(files) {
    resetReading();
    this.#conventions.reset();
    this.#sizes.reset();
    this.#viewer?.dispose();
    this.#viewer = null;
    this.#remember(null);
    showSummary([]);
    this.#change({ model: files.at(-1), older: files.at(-2) });
  }

  /** Takes one file as a later export of the model that is shown, if there is one. @param {File[]} files */
  #add(files) {
    if (files.length === 1 && this.#translated) this.#change({ older: this.#translated, model: files[0] });
    else this.#open(files);
  }

  /** Offers to compare with a model that has been translated, or with none. @param {File | null} model */
  #remember(model) {
    this.#translated = model;
    for (const id of ["compare", "zone-compare"]) part(id).hidden = !model;
    part("zone-name").textContent = model?.name ?? "";
  }

  /** @param {Record<string, File | null | undefined>} changes The files for some roles, or none. */
  #change(changes) {
    for (const [role, file] of Object.entries(changes)) {
      if (file) this.#inputs[role] = file;
      else delete this.#inputs[role];
    }
    const { model, older, table } = this.#inputs;
    part("older").hidden = !older;
    part("comparing").hidden = !older;
    part("older-name").textContent = older?.name ?? "";
    part("table").hidden = !table;
    part("table-name").textContent = table?.name ?? "";
    part("waiting-table").textContent = table ? `Sections will be taken from ${table.name}.` : "";
    if (!model) return;
    part("model-name").textContent = model.name;
    document.title = `${model.name} · cis2ifc`;
    document.body.classList.add("working");
    this.#translate();
  }

  /** @param {string} title @param {(run: RunTask) => Promise<void>} work */
  #start(title, work) {
    const settings = () => ({
      flags: chosenFlags(),
      assume: this.#conventions.chosen,
      check: wantsCheck(),
      sizes: this.#sizes.applied,
    });
    this.#activity.start(title, settings, work);
  }

  #translate() {
    const { older, ...inputs } = this.#inputs;
    offerDownloads(false);
    this.#start(`Translating ${inputs.model.name}`, async (run) => {
      const outcomes = [await run("ifc", inputs)];
      if (older) outcomes.push(await run("compare", { older, ...inputs }));
      this.#remember(inputs.model);
      await this.#show(outcomes);
    });
  }

  /** @param {Outcome[]} outcomes The translation, and any comparison. */
  async #show(outcomes) {
    const [{ account, files }] = outcomes;
    this.#outputs = files;
    showSummary(outcomes);
    this.#conventions.show(account?.conventions ?? []);
    this.#sizes.show(account?.unknown ?? []);
    offerDownloads(true);
    this.#viewer ??= mount(part("viewer"), { onAssume: (choice) => this.#assume(choice) });
    const viewer = this.#viewer;
    const packed = new Uint8Array(await outcomes[outcomes.length - 1].files.packed.arrayBuffer());
    // The viewer says for itself why it cannot draw, and the downloads are good all the same.
    await viewer.show(packed, { keepView: true }).catch(() => {});
  }

  /** @param {string} choice KEY=VALUE */
  #assume(choice) {
    const [key, value] = choice.split("=");
    this.#conventions.choose(key, value);
  }

  /** @param {string} format @param {string} title */
  #saveAs(format, title) {
    this.#start(title, async (run) => save((await run(format, this.#inputs)).files.result));
  }
}

export const startPage = () => new App().listen();
