// Runs a peer on an IFC file, and prints the seconds of the call alone: peers.js web-ifc|ifc-lite FILE [OUTPUT]
import { readFileSync, rmSync, writeFileSync } from "node:fs";

const [peer, path, output] = process.argv.slice(2);
let job;
if (peer === "web-ifc") {
  const api = new (await import("web-ifc")).IfcAPI();
  await api.Init();
  const content = readFileSync(path);
  job = () => {
    if (api.OpenModel(content) < 0) throw new Error(`web-ifc cannot open ${path}`);
  };
} else {
  const lite = await import("@ifc-lite/wasm");
  lite.initSync({ module: readFileSync(new URL("../node_modules/@ifc-lite/wasm/pkg/ifc-lite_bg.wasm", import.meta.url)) });
  const api = new lite.IfcAPI();
  rmSync(output, { force: true });
  job = () => writeFileSync(output, api.exportStep(readFileSync(path), "", undefined, ""));
}
const start = performance.now();
job();
console.log((performance.now() - start) / 1000);
