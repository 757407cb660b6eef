// Runs each task in a worker of its own. Ending the worker cancels the task, and gives its memory back.
import { embedded, part } from "./parts.js";
/** @import { Outcome, Progress, Settings, Tidings } from "./messages.js" */

/**
 * @typedef {object} Task
 * @property {string} kind
 * @property {Settings} settings
 * @property {Record<string, File>} inputs By their roles.
 * @property {AbortSignal} signal Cancels it.
 * @property {(progress: Progress) => void} onProgress
 */

/** @type {(cause: unknown) => Error} */
const stoppage = (cause) => new Error(`The translator stopped (${cause}). ` +
  "The model may need more memory than a browser gives. The cis2ifc program has no such limit.");

export class Translator {
  #script = URL.createObjectURL(new Blob([part("worker").textContent ?? ""], { type: "text/javascript" }));
  #program = embedded("program").then((bytes) => WebAssembly.compile(bytes));

  /** Rejects if the task is cancelled, or if the program stops without a reply. @param {Task} task */
  async run({ kind, settings, inputs, signal, onProgress }) {
    const program = await this.#program;
    signal.throwIfAborted();
    const names = Object.fromEntries(Object.entries(inputs).map(([role, file]) => [role, file.name]));
    const worker = new Worker(this.#script);
    /** @type {Promise<Outcome>} */
    const replied = new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.onerror = ({ message }) => reject(stoppage(message));
      worker.onmessage = (/** @type {MessageEvent<Tidings>} */ { data: { progress, outcome, stop } }) => {
        if (progress) onProgress(progress);
        else if (outcome) resolve(outcome);
        else reject(stoppage(stop));
      };
    });
    worker.postMessage({ program, inputs, request: { kind, names, ...settings } });
    return replied.finally(() => worker.terminate());
  }
}
