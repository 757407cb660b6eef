// Prints the volume of each product as web-ifc meshes it, in cubic metres by instance number: webifc.js FILE.ifc
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";

const api = new IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]), { CIRCLE_SEGMENTS: 48 });
const determinant = (a, b, c) => a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

function volumeOf({ geometryExpressID, flatTransformation: m }) {
  const geometry = api.GetGeometry(model, geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  const corner = (n) => vertices.subarray(6 * indices[n], 6 * indices[n] + 3);
  let volume = 0;
  for (let n = 0; n < indices.length; n += 3) volume += determinant(corner(n), corner(n + 1), corner(n + 2)) / 6;
  return Math.abs(volume * determinant(m.slice(0, 3), m.slice(4, 7), m.slice(8, 11)));
}

const volumes = {};
api.StreamAllMeshes(model, (mesh) => {
  volumes[mesh.expressID] = 0;
  for (let n = 0; n < mesh.geometries.size(); n++) volumes[mesh.expressID] += volumeOf(mesh.geometries.get(n));
});
console.log(JSON.stringify(volumes));
