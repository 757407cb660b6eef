// Prints the volume and the colour of each product as ifc-lite meshes it, by instance number: ifclite.js FILE.ifc
import { readFileSync } from "node:fs";
import { IfcAPI, initSync } from "@ifc-lite/wasm";
import { volumeOf } from "./volume.js";

initSync({ module: readFileSync(new URL("../node_modules/@ifc-lite/wasm/pkg/ifc-lite_bg.wasm", import.meta.url)) });
const api = new IfcAPI();
const content = readFileSync(process.argv[2]);
const plan = api.buildPrePassOnce(content);
const shift = [...plan.rtcOffset, plan.needsShift];
const voids = [plan.voidKeys, plan.voidCounts, plan.voidValues];
const meshes = api.processGeometryBatch(content, plan.jobs, plan.unitScale, ...shift, ...voids, plan.styleIds, plan.styleColors);

const products = {};
for (let n = 0; n < meshes.length; n++) {
  const mesh = meshes.get(n);
  const product = (products[mesh.expressId] ??= { volume: 0, colour: [...mesh.color.slice(0, 3)] });
  product.volume += volumeOf(mesh.positions, mesh.indices);
}
console.log(JSON.stringify(products));
