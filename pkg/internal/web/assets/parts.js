// Finds what page.html holds.
import { fromBase64 } from "../../viewer/assets/packed.js";

/** @type {(id: string) => HTMLElement} */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Returns the bytes of a file that is packed into the page. @type {(id: string) => Promise<ArrayBuffer>} */
export const embedded = (id) => {
  const zipped = new Blob([fromBase64(part(id).textContent ?? "")]);
  return new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
};

/** @type {(text: string) => string} */
export const sentence = (text) => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
