// Saves files, and keeps the buttons that do so off while they would save a stale one.
import { element } from "../../viewer/assets/dom.js";

/** A browser has taken hold of a download long before this many milliseconds have passed. */
const LINK_LIFE = 60_000;

/** @type {(file: File) => void} */
export const save = (file) => {
  // Without a type, a browser may add an ending of its own to the name.
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE);
};

/** @type {(isFresh: boolean) => void} */
export const offerDownloads = (isFresh) => {
  for (const saver of document.querySelectorAll("button[id^=save-]")) saver.toggleAttribute("disabled", !isFresh);
  document.body.classList.toggle("stale", !isFresh);
};
