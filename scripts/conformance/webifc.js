// Prints the volume of each product as web-ifc meshes it, in cubic metres by instance number: webifc.js FILE.ifc
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";
import { scaleOf, volumeOf } from "./volume.js";

const api = new IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]), { CIRCLE_SEGMENTS: 48 });

function placedVolume({ geometryExpressID, flatTransformation: m }) {
  const geometry = api.GetGeometry(model, geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  return Math.abs(volumeOf(vertices, indices, 6) * scaleOf(m));
}

const volumes = {};
api.StreamAllMeshes(model, (mesh) => {
  volumes[mesh.expressID] = 0;
  for (let n = 0; n < mesh.geometries.size(); n++) volumes[mesh.expressID] += placedVolume(mesh.geometries.get(n));
});
console.log(JSON.stringify(volumes));
