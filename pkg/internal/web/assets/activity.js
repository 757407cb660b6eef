// The one piece of work that is going on: its progress, its cancelling and its failure.
import { offerRemedies } from "./options.js";
import { part } from "./parts.js";
import { Translator } from "./translator.js";
/** @import { Outcome, Progress, Settings } from "./messages.js" */

/** @typedef {(kind: string, inputs: Record<string, File>) => Promise<Outcome>} RunTask Rejects unless it succeeds. */

export class Activity {
  #translator = new Translator();
  #current = new AbortController();

  constructor() {
    part("cancel").onclick = () => this.#current.abort();
    part("close").onclick = () => part("trouble").hidden = true;
  }

  /**
   * Does some work in place of any that is going on. If it fails, the page says why and offers to try again.
   * @param {string} title @param {() => Settings} settings @param {(run: RunTask) => Promise<void>} work
   */
  async start(title, settings, work) {
    this.#current.abort();
    const own = new AbortController();
    this.#current = own;
    const task = { settings: settings(), signal: own.signal, onProgress: showProgress };
    part("progress-title").textContent = title;
    showProgress({ text: "starting", share: 0 });
    part("progress").hidden = false;
    part("trouble").hidden = true;
    try {
      await work(async (kind, inputs) => {
        const outcome = await this.#translator.run({ ...task, kind, inputs });
        if (outcome.failed) throw new Error(outcome.errors);
        return outcome;
      });
    } catch (error) {
      if (own !== this.#current) return;
      part("retry").onclick = () => this.start(title, settings, work);
      if (own.signal.aborted) showTrouble("Cancelled", "");
      else showTrouble(`${title} failed`, error instanceof Error ? error.message : String(error));
    }
    if (own === this.#current) part("progress").hidden = true;
  }
}

/** @type {(progress: Progress) => void} */
const showProgress = ({ text, share }) => {
  part("progress-text").textContent = text;
  part("progress-bar").setAttribute("value", String(share));
};

/** @type {(title: string, text: string) => void} */
const showTrouble = (title, text) => {
  part("trouble-title").textContent = title;
  part("trouble-text").textContent = text;
  part("trouble").hidden = false;
  offerRemedies(text);
};
