// The chores of WebGL: programs, and arrays as textures.
import { ROW } from "./shaders.js";

/** @typedef {{internal: number, format: number, type: number, channels: number}} TextureFormat */

/** The textures that shaders name. Each keeps the unit of its place here. */
const TEXTURES = ["clusters", "triangles", "styles", "positions", "frames", "table"];

export class Gpu {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    const gl = canvas.getContext("webgl2", { antialias: false, depth: false });
    if (!gl) throw new Error("This browser has no WebGL 2, which the viewer needs.");
    this.gl = gl;
    const unsigned = gl.UNSIGNED_INT;
    /** @type {Record<string, TextureFormat>} */
    this.formats = {
      clusters: { internal: gl.RG32UI, format: gl.RG_INTEGER, type: unsigned, channels: 2 },
      triangles: { internal: gl.RGBA32UI, format: gl.RGBA_INTEGER, type: unsigned, channels: 4 },
      styles: { internal: gl.R32UI, format: gl.RED_INTEGER, type: unsigned, channels: 1 },
      positions: { internal: gl.RGB32F, format: gl.RGB, type: gl.FLOAT, channels: 3 },
      frames: { internal: gl.RGBA32F, format: gl.RGBA, type: gl.FLOAT, channels: 4 },
      table: { internal: gl.RGBA32UI, format: gl.RGBA_INTEGER, type: unsigned, channels: 4 },
    };
    this.textures = Object.fromEntries(TEXTURES.map((name, index) => {
      const texture = gl.createTexture();
      gl.activeTexture(gl.TEXTURE0 + index);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      return [name, texture];
    }));
  }

  /** Gives a texture its size, and no content. @param {string} name @param {number} width @param {number} height */
  allocate(name, width, height) {
    const { gl } = this;
    const { internal, format, type } = this.formats[name];
    const mostRows = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    if (height > mostRows) throw new Error("The model is too large for this graphics card.");
    gl.activeTexture(gl.TEXTURE0 + TEXTURES.indexOf(name));
    gl.texImage2D(gl.TEXTURE_2D, 0, internal, width, height, 0, format, type, null);
  }

  /** Fills a texture row by row. @param {string} name @param {Float32Array | Uint32Array} numbers */
  upload(name, numbers) {
    const { gl } = this;
    const { format, type, channels } = this.formats[name];
    const cells = numbers.length / channels;
    const [rows, rest] = [Math.floor(cells / ROW), cells % ROW];
    this.allocate(name, ROW, rows + 1);
    if (rows > 0) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ROW, rows, format, type, numbers);
    if (rest > 0) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, rows, rest, 1, format, type, numbers, rows * ROW * channels);
  }

  /** @param {string} vertexText @param {string} fragmentText */
  program(vertexText, fragmentText) {
    const { gl } = this;
    const program = gl.createProgram();
    const shaders = [this.shader(gl.VERTEX_SHADER, vertexText), this.shader(gl.FRAGMENT_SHADER, fragmentText)];
    for (const shader of shaders) gl.attachShader(program, shader);
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const logs = [gl.getProgramInfoLog(program), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
      throw new Error(`The graphics card refused the viewer: ${logs.join(" ")}`);
    }
    gl.useProgram(program);
    TEXTURES.forEach((name, index) => gl.uniform1i(gl.getUniformLocation(program, name), index));
    return program;
  }

  /** @param {number} type @param {string} text */
  shader(type, text) {
    const shader = /** @type {WebGLShader} */ (this.gl.createShader(type));
    this.gl.shaderSource(shader, text);
    this.gl.compileShader(shader);
    return shader;
  }

  /** @param {WebGLProgram} program @param {Record<string, number[]>} uniforms Vectors, and 3 by 3 matrices. */
  use(program, uniforms) {
    const { gl } = this;
    gl.useProgram(program);
    for (const [name, values] of Object.entries(uniforms)) {
      const location = gl.getUniformLocation(program, name);
      if (values.length === 2) gl.uniform2fv(location, values);
      else if (values.length === 3) gl.uniform3fv(location, values);
      else if (values.length === 4) gl.uniform4fv(location, values);
      else gl.uniformMatrix3fv(location, false, values);
    }
  }

  /** Frees all that the card holds for us. */
  dispose() {
    this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }
}
