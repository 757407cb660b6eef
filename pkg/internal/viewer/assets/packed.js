// Reads the packed model that packed.go writes. Points are in metres from its origin.
/** @import { Vec } from "./vector.js" */

/**
 * @typedef {{type: number, parent: number, name?: string, mark?: string, guid?: string, src?: number,
 *   sets?: number[]}} Item
 * @typedef {{kind: string, layer?: string, colour?: string, section?: string, material?: string, shape: number,
 *   axis?: Vec[], sets?: number[]}} ItemType
 * @typedef {{points: number, corners: number, triangles: number, firstPoint: number, firstTriangle: number}} Mesh
 * @typedef {{fine: Mesh, coarse: Mesh, detail: number}} Shape
 * @typedef {{name: string, rows: string[][]}} PropertySet
 * @typedef {{level: string, code: string, message: string, src?: number, count: number, mark?: string,
 *   assembly?: string, assume?: string, fault?: boolean, items?: number[]}} Finding
 * @typedef {{change: string, object: string, label: string, what?: string, item: number, former: number}} Change
 *
 * @typedef {{kind: string, holds: string, push: Vec}} Support
 * @typedef {{item: number, at: Vec, support?: Support}} AnalysisNode
 * @typedef {{item: number, points: Vec[], surface?: boolean, middle: Vec, axes: Vec[], releases?: string[]}} Span
 * @typedef {{at: Vec, along: Vec, around?: Vec}} Sample
 * @typedef {{case: number, item: number, effect: string, area?: boolean, projected?: boolean, samples: Sample[]}} Load
 * @typedef {{name: string, combination?: boolean, selfWeight?: boolean,
 *   terms?: {case: number, factor: number}[]}} LoadCase
 * @typedef {{item: number, span: number, effect: string, value: Sample, station?: number, axes?: Vec[],
 *   sectionForce?: boolean, empty?: boolean}} Result
 * @typedef {{nodes: AnalysisNode[], spans: Span[], ties: {item: number, points: Vec[]}[], loads: Load[],
 *   cases: LoadCase[], results: Result[], resultSets: {name: string, results?: number[]}[]}} Statics
 *
 * @typedef {{length: string, force: string, metres: number}} Units
 * @typedef {{title: string, units: Units, origin: Vec, items: Item[], types: ItemType[], shapes: Shape[],
 *   sets: PropertySet[], levels: {name: string, height: number}[], grid: {tag: string, points: Vec[]}[],
 *   notes: Finding[], statics: Statics, onlyAnalysis?: boolean, compared?: boolean, changes: Change[],
 *   frames: Float32Array, positions: Float32Array, indices: Uint32Array}} Packed
 */

/** An index that leads nowhere. */
export const NONE = -1;

/** @type {(bytes: Uint8Array<ArrayBuffer>) => Promise<Packed>} */
export const unpack = async (bytes) => {
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const buffer = await new Response(unzipped).arrayBuffer();
  const [frames, positions, indices, text] = blocksOf(buffer);
  const head = JSON.parse(new TextDecoder().decode(text));
  /** @type {Packed} */
  const packed = {
    items: [], types: [], shapes: [], sets: [], levels: [], grid: [], notes: [], changes: [],
    ...head,
    statics: { nodes: [], spans: [], ties: [], loads: [], cases: [], results: [], resultSets: [], ...head.statics },
    frames: new Float32Array(frames),
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
  };
  locateMeshes(packed.shapes);
  return packed;
};

/** @type {(buffer: ArrayBuffer) => ArrayBuffer[]} */
const blocksOf = (buffer) => {
  const blocks = [];
  for (let at = 0; at < buffer.byteLength;) {
    const start = at + Uint32Array.BYTES_PER_ELEMENT;
    at = start + new DataView(buffer).getUint32(at, true);
    blocks.push(buffer.slice(start, at));
  }
  return blocks;
};

/** @type {(shapes: Shape[]) => void} */
const locateMeshes = (shapes) => {
  let points = 0;
  let triangles = 0;
  for (const mesh of shapes.flatMap((shape) => [shape.fine, shape.coarse])) {
    mesh.firstPoint = points;
    mesh.firstTriangle = triangles;
    points += mesh.points;
    triangles += mesh.triangles;
  }
};

/** @type {(text: string) => Uint8Array<ArrayBuffer>} */
export const fromBase64 = (text) => {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let n = 0; n < bytes.length; n++) bytes[n] = letters.charCodeAt(n);
  return bytes;
};
