// Draws the solids, and tells what a pixel shows.
import { MUTED, SELECTED } from "./colours.js";
import { CLUSTER, Culler } from "./culling.js";
import { Gpu } from "./gpu.js";
import { CUT_BIT, SELECTED_BIT } from "./shaders.js";
import { ghostShader, lightShader, screenVertexShader, solidVertexShader, tableShader } from "./shaders.js";
import { AXES, cross, dot, scale, sub, unit } from "./vector.js";
/** @import { Camera } from "./camera.js" */
/** @import { ClusterList } from "./culling.js" */
/** @import { Model } from "./model.js" */
/** @import { State } from "./state.js" */

/** @typedef {{item: number, depth: number, isCut: boolean}} Hit The item is NONE where nothing is drawn. */

/**
 * Brings the insides of cut solids forward, by a share of a pixel's slope and by steps of depth, to win over the face
 * of a part that touches them. More would show them through thin flanges.
 * @type {[number, number]}
 */
const INSIDE_OFFSET = [-0.05, -4];

export class Renderer {
  /** @param {HTMLCanvasElement} canvas @param {Model} model */
  constructor(canvas, model) {
    this.canvas = canvas;
    this.model = model;
    this.culler = new Culler(model);
    this.gpu = new Gpu(canvas);
    const { gpu } = this;
    this.tableProgram = gpu.program(solidVertexShader(), tableShader());
    this.ghostProgram = gpu.program(solidVertexShader(), ghostShader());
    this.lightProgram = gpu.program(screenVertexShader(), lightShader());
    gpu.upload("positions", model.packed.positions);
    gpu.upload("frames", model.packed.frames);
    gpu.upload("triangles", trianglesWithNormals(model));
    this.table = gpu.gl.createFramebuffer();
    this.depths = gpu.gl.createRenderbuffer();
    this.tableSize = "";
  }

  /** Takes the items' colours. @param {State} state */
  restyle({ colouring, selected }) {
    const wordOf = (/** @type {string} */ colour) => parseInt(colour.slice(1), 16);
    const highlight = wordOf(SELECTED) | SELECTED_BIT;
    const styleOf = (/** @type {string | undefined} */ colour, /** @type {number} */ item) =>
      selected[item] ? highlight : wordOf(colour ?? MUTED);
    this.gpu.upload("styles", Uint32Array.from(colouring.colours, styleOf));
  }

  /** Makes the table the target of drawing, at the size of the canvas. */
  bindTable() {
    const { gl } = this.gpu;
    const { width, height } = this.canvas;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.table);
    gl.viewport(0, 0, width, height);
    if (this.tableSize === `${width} ${height}`) return;
    this.tableSize = `${width} ${height}`;
    this.gpu.allocate("table", width, height);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.gpu.textures.table, 0);
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.depths);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT24, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, this.depths);
  }

  /** @param {Camera} camera @param {State} state */
  draw(camera, state) {
    const { gpu } = this;
    const { gl } = gpu;
    const uniforms = uniformsOf(camera, state);
    this.culler.choose(camera, state);
    gpu.use(this.tableProgram, uniforms);
    this.fillTable();

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const pixel = camera.pixelSize() * camera.width / this.canvas.width;
    gpu.use(this.lightProgram, { pixelMap: camera.perspective ? [pixel / camera.distance, 0] : [0, pixel] });
    gl.drawArrays(gl.TRIANGLES, 0, 3);

    gpu.use(this.ghostProgram, uniforms);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.drawList(this.culler.selected);
    gl.disable(gl.BLEND);
  }

  fillTable() {
    const { gl } = this.gpu;
    this.bindTable();
    gl.clearBufferuiv(gl.COLOR, 0, [0, 0, 0, 0]);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    this.drawList(this.culler.seen);

    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(...INSIDE_OFFSET);
    gl.cullFace(gl.FRONT);
    this.drawList(this.culler.cut);
    gl.cullFace(gl.BACK);
    gl.disable(gl.POLYGON_OFFSET_FILL);
    gl.disable(gl.DEPTH_TEST);
  }

  /** @param {ClusterList} list */
  drawList({ words, clusters }) {
    if (clusters === 0) return;
    this.gpu.upload("clusters", words.subarray(0, 2 * clusters));
    this.gpu.gl.drawArrays(this.gpu.gl.TRIANGLES, 0, 3 * CLUSTER * clusters);
  }

  /**
   * Reads what the last frame showed around a point, and returns a function that tells it for points within reach.
   * @param {Camera} camera @param {number} x @param {number} y @param {number} reach
   * @returns {(x: number, y: number) => Hit}
   */
  probe(camera, x, y, reach) {
    const { gl } = this.gpu;
    const density = this.canvas.width / camera.width;
    const half = Math.ceil(reach * density) + 1;
    const side = 2 * half + 1;
    const columnOf = (/** @type {number} */ across) => Math.floor(across * density);
    const rowOf = (/** @type {number} */ down) => this.canvas.height - 1 - Math.floor(down * density);
    const [left, bottom] = [columnOf(x) - half, rowOf(y) - half];
    const words = new Uint32Array(4 * side * side);
    const floats = new Float32Array(words.buffer);
    this.bindTable();
    gl.readPixels(left, bottom, side, side, gl.RGBA_INTEGER, gl.UNSIGNED_INT, words);
    return (across, down) => {
      const at = 4 * ((rowOf(down) - bottom) * side + columnOf(across) - left);
      const depth = words[at] ? floats[at + 3] : Infinity;
      return { item: words[at] - 1, depth, isCut: (words[at + 2] & CUT_BIT) !== 0 };
    };
  }
}

/** @type {(camera: Camera, state: State) => Record<string, number[]>} */
const uniformsOf = (camera, state) => {
  const [near, far] = camera.depthRange(state.model.box);
  const { distance, radius, target } = camera;
  const span = far - near;
  const cutNormal = state.section ? scale(AXES[state.section.axis], state.section.side) : [0, 0, 0];
  return {
    view: camera.axes.flat(),
    target,
    lens: [camera.height / camera.width / radius, 1 / radius, distance],
    depthMap: camera.perspective
      ? [(far + near) / span / distance, -2 * far * near / span / distance, 1 / distance, 0]
      : [2 / span, -(far + near) / span, 0, 1],
    section: [...cutNormal, state.pastSection(target)],
    cutNormal: camera.axes.map((axis) => dot(axis, cutNormal)),
  };
};

/** Returns four words for each triangle: its corners among all positions, and its normal as shaders.js packs one.
 * @type {(model: Model) => Uint32Array} */
const trianglesWithNormals = (model) => {
  const { indices, shapes } = model.packed;
  const words = new Uint32Array(indices.length / 3 * 4);
  const byteOf = (/** @type {number} */ share) => Math.round(share * 127) + 128;
  for (const { firstPoint, firstTriangle, triangles } of shapes.flatMap((shape) => [shape.fine, shape.coarse])) {
    for (let n = firstTriangle; n < firstTriangle + triangles; n++) {
      for (let corner = 0; corner < 3; corner++) words[4 * n + corner] = firstPoint + indices[3 * n + corner];
      const a = model.pointAt(words[4 * n]);
      const b = model.pointAt(words[4 * n + 1]);
      const c = model.pointAt(words[4 * n + 2]);
      const normal = unit(cross(sub(b, a), sub(c, a)));
      words[4 * n + 3] = (byteOf(normal[0]) << 16) | (byteOf(normal[1]) << 8) | byteOf(normal[2]);
    }
  }
  return words;
};
