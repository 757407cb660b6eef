// The options that are plain flags. Each control of page.html's two forms is named after its flag.
import { part } from "./parts.js";

const forms = () => ["writing", "reading"].map((id) => /** @type {HTMLFormElement} */ (part(id)));

/** Returns the flags that differ from their defaults. @type {() => Record<string, string>} */
export const chosenFlags = () => {
  /** @type {Record<string, string>} */
  const flags = {};
  for (const control of forms().flatMap((form) => [...form.elements])) {
    const { name, type, value, checked } = /** @type {HTMLInputElement} */ (control);
    if (type === "checkbox" ? checked : value.trim()) flags[name] = value.trim();
  }
  return flags;
};

export const wantsCheck = () => /** @type {HTMLInputElement} */ (part("check")).checked;

/** Forgets how the last file was to be read. How IFC is written stays, as it goes with the receiver. */
export const resetReading = () => /** @type {HTMLFormElement} */ (part("reading")).reset();

/** Brings forward the options that an error advises. @type {(error: string) => void} */
export const offerRemedies = (error) => {
  part("skip-damage").hidden = !error.includes("--keep-going") || "keep-going" in chosenFlags();
  const advised = [...part("reading").querySelectorAll("input")].find(({ name }) => error.includes(`--${name} `));
  if (!advised) return;
  part("more").toggleAttribute("open", true);
  advised.focus();
};

/** @type {(onChange: () => void) => void} */
export const listenForOptions = (onChange) => {
  part("check").onchange = onChange;
  part("skip-damage").onclick = () => part("keep-going").click();
  for (const form of forms()) {
    form.onchange = onChange;
    form.onsubmit = (event) => event.preventDefault();
  }
};
