// What a translation says of itself: the summary, the messages and the command line.
import { element } from "../../viewer/assets/dom.js";
import { spellCount } from "../../viewer/assets/numbers.js";
import { part, sentence } from "./parts.js";
/** @import { Account, Outcome } from "./messages.js" */

/** @type {(account: Account, isComparing: boolean) => string} */
const tallyOf = ({ warnings, guesses }, isComparing) => {
  const tally = `${warnings > 0 ? spellCount(warnings, "warning") : "No warnings"}, ` +
    `${guesses > 0 ? spellCount(guesses, "assumption") : "no assumptions"}.`;
  const where = isComparing ? "Stop comparing to see them all." : "The Findings tab leads to their parts.";
  return warnings + guesses > 0 ? `${tally} ${where}` : tally;
};

/** Shows a translation and any comparison after it; or nothing. @type {(outcomes: Outcome[]) => void} */
export const showSummary = (outcomes) => {
  const account = outcomes[0]?.account;
  for (const id of ["summary", "prompt"]) part(id).hidden = !account;
  if (!account) return;
  const [first = "", ...others] = account.summary ?? []; // The first starts with a file's name, whose case stays.
  part("summary-lines").replaceChildren(
    element("p", { className: "lead" }, `${first}.`),
    ...others.map((line) => element("p", {}, sentence(line))),
    element("p", { className: account.warnings > 0 ? "tally warned" : "tally" }, tallyOf(account, outcomes.length > 1)),
  );
  part("command").textContent = outcomes.map(({ command }) => command).join("\n");
  part("messages").textContent = outcomes[0].messages;
  part("save-sizes").hidden = !outcomes[0].files.sizes;
};

/** Copies the command line. Where a browser forbids that, it is left selected. */
export const copyCommand = () => {
  getSelection()?.selectAllChildren(part("command"));
  navigator.clipboard?.writeText(part("command").textContent ?? "").catch(() => {});
};
