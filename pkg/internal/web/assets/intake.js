// Takes files from the user: dropped, chosen, or the example.
import { embedded, part } from "./parts.js";

/**
 * @typedef {object} Taker
 * @property {(files: File[]) => void} open Starts afresh.
 * @property {(files: File[]) => void} add Compares with the open model, if there is one.
 * @property {(file: File) => void} useTable
 */

/** A copy in memory stays as it is when the next export overwrites the file. @type {(file: File) => Promise<File>} */
const copyOf = async (file) => new File([await file.arrayBuffer()], file.name);

/** @type {(file: File) => boolean} */
const isTable = (file) => /\.[ct]sv$/i.test(file.name);

/** @type {(files: File[], use: (copies: File[]) => void) => Promise<void>} */
const take = async (files, use) => {
  if (files.length === 0) return;
  const oldestFirst = files.toSorted((a, b) => a.lastModified - b.lastModified);
  try {
    if (files.length > 2) throw new Error("The page takes one model, or two to compare.");
    const copies = await Promise.all(oldestFirst.map(copyOf)).catch(() => {
      throw new Error(`${files.map(({ name }) => name).join(" or ")} cannot be read. Is it a folder?`);
    });
    part("notice").hidden = true;
    use(copies);
  } catch (error) {
    part("notice-text").textContent = error instanceof Error ? error.message : String(error);
    part("notice").hidden = false;
  }
};

/** @type {(taker: Taker) => void} */
export const listenForFiles = (taker) => {
  const useTable = (/** @type {File[]} */ [table]) => taker.useTable(table);
  let useChosen = taker.add;
  /** @type {(id: string, use: (copies: File[]) => void) => HTMLInputElement} */
  const chooser = (id, use) => {
    const input = /** @type {HTMLInputElement} */ (part(id));
    input.onchange = () => {
      take([...input.files ?? []], use);
      input.value = ""; // So the same file can be chosen again.
    };
    return input;
  };
  const models = chooser("models", (copies) => useChosen(copies));
  for (const [id, use] of Object.entries({ choose: taker.add, open: taker.open, compare: taker.add })) {
    part(id).onclick = () => {
      useChosen = use;
      models.click();
    };
  }
  const tables = chooser("tables", useTable);
  part("choose-table").onclick = () => tables.click();
  part("try").onclick = async () => taker.open([new File([await embedded("example")], "platform.stp")]);
  part("dismiss").onclick = () => part("notice").hidden = true;

  listenForDrops(async (files, isAfresh) => {
    await take(files.filter((file) => !isTable(file)), isAfresh ? taker.open : taker.add);
    await take(files.filter(isTable).slice(-1), useTable);
  });
};

/** @type {(onDrop: (files: File[], isAfresh: boolean) => void) => void} */
const listenForDrops = (onDrop) => {
  const zones = part("zones");
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  window.ondragover = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zones.hidden = false;
    for (const zone of zones.children) zone.classList.toggle("aimed", zone === event.target);
  };
  zones.ondragleave = ({ relatedTarget }) => zones.hidden = relatedTarget === null;
  zones.onpointermove = () => zones.hidden = true; // No pointer moves during a drag, so one has ended unseen.
  window.ondrop = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zones.hidden = true;
    onDrop([...event.dataTransfer?.files ?? []], event.target === part("zone-open"));
  };
};
