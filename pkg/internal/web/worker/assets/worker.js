// Runs one task in a worker. Go's own wasm_exec.js stands before this, and ../main.go is the other side of the host.
/** @import { Order, Tidings } from "../../assets/messages.js" */

/** @type {(tidings: Tidings) => void} */
const tell = (tidings) => postMessage(tidings);

/** @type {(order: Order) => Promise<void>} */
const work = async ({ program, request, inputs }) => {
  /** @type {Record<string, Uint8Array>} */
  const contents = {};
  for (const [role, file] of Object.entries(inputs)) contents[role] = new Uint8Array(await file.arrayBuffer());
  /** @type {{role: string, name: string, pieces: BlobPart[]}[]} */
  const outputs = [];
  const files = () => Object.fromEntries(outputs.map(({ role, name, pieces }) => [role, new File(pieces, name)]));
  let lastText = "";
  const host = {
    request: JSON.stringify(request),
    /** @param {string} role */
    open: (role) => contents[role],
    /** @param {string} role @param {string} name */
    create(role, name) {
      const output = { role, name, pieces: [] };
      outputs.push(output);
      return output.pieces;
    },
    /** @param {string} text @param {number} share */
    progress(text, share) {
      if (text !== lastText) tell({ progress: { text, share } });
      lastText = text;
    },
    /** @param {string} json */
    reply: (json) => tell({ outcome: { ...JSON.parse(json), files: files() } }),
  };
  Object.assign(globalThis, { host });
  const go = new (Reflect.get(globalThis, "Go"))();
  await go.run(await WebAssembly.instantiate(program, go.importObject));
};

// The page ends the worker at its reply, so it hears of a stop only if there was none.
onmessage = ({ data }) => work(data).then(
  () => tell({ stop: "it ended early" }),
  (error) => tell({ stop: String(error) }),
);
