// Prints the volume and the colour of each product as xeokit-convert reads it, by GUID: xeokit.js FILE.ifc
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { scaleOf, volumeOf } from "./volume.js";

const source = new URL("../node_modules/@xeokit/xeokit-convert/src/", import.meta.url);
const { parseIFCIntoXKTModel } = await import(new URL("parsers/parseIFCIntoXKTModel.js", source));
const { XKTModel } = await import(new URL("XKTModel/XKTModel.js", source));
const require = createRequire(source); // It has an older web-ifc of its own.

const xktModel = new XKTModel();
const wasmPath = dirname(require.resolve("web-ifc")) + "/";
const WebIFC = require("web-ifc");
// The parser gives its path as a relative one, which web-ifc then cannot find.
class IfcAPI extends WebIFC.IfcAPI {
  SetWasmPath(path) {
    super.SetWasmPath(path, true);
  }
}
await parseIFCIntoXKTModel({ WebIFC: { ...WebIFC, IfcAPI }, data: readFileSync(process.argv[2]), xktModel, wasmPath });

const products = {};
for (const entity of xktModel.entitiesList) {
  const volumes = entity.meshes.map(({ geometry, matrix }) => volumeOf(geometry.positions, geometry.indices) * scaleOf(matrix));
  products[entity.entityId] = { volume: volumes.reduce((a, b) => a + b), colour: [...entity.meshes[0].color] };
}
console.log(JSON.stringify(products));
