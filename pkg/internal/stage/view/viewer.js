"use strict";
// Draws the model that page.go wrote. Each shape is drawn once for all its parts, and a click is resolved by
// drawing again with each part's number as its colour.
const byId = (id) => document.getElementById(id);
const model = JSON.parse(byId("model").textContent);
const canvas = byId("view");
const gl = canvas.getContext("webgl2");
const decode = (Type, base64) => new Type(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer);
const add = (a, b, times = 1) => a.map((v, n) => v + times * b[n]);

const VERTEX = `#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in mat4x3 frame;
layout(location = 5) in vec2 numberAndSelected;
uniform mat3 turn;
uniform vec3 target, scale;
out vec3 seen;
flat out vec2 part;
void main() {
  seen = (frame * vec4(position, 1) - target) * turn;
  part = numberAndSelected;
  gl_Position = vec4(seen * scale, 1);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform vec3 colour;
uniform int mode; // 0 shaded, 1 plain, 2 numbers
in vec3 seen;
flat in vec2 part;
out vec4 pixel;
void main() {
  int n = int(part.x);
  float light = 0.45 + 0.6 * abs(dot(normalize(cross(dFdx(seen), dFdy(seen))), normalize(vec3(-0.35, 0.65, 0.68))));
  vec3 own = part.y > 0.0 ? vec3(1, 0.45, 0) : colour;
  pixel = vec4(mode == 2 ? vec3(n & 255, n >> 8 & 255, n >> 16) / 255.0 : mode == 1 ? colour : own * light, 1);
}`;

const camera = { yaw: -0.6, pitch: 0.45, target: [0, 0, 0], radius: 1, depth: 1 };
const lines = decode(Float32Array, model.lines);
const shapes = model.shapes.map((shape) => ({ ...shape, points: decode(Float32Array, shape.positions), parts: [] }));
model.parts.forEach((part, number) => shapes[part.shape]?.parts.push(number));
let selected = new Set();
let program, lineArray, picker;

function compile() {
  program = gl.createProgram();
  for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}

function upload(target, data) {
  const buffer = gl.createBuffer();
  gl.bindBuffer(target, buffer);
  gl.bufferData(target, data, gl.STATIC_DRAW);
  return buffer;
}

// An instance is 14 floats: its frame, its number and whether it is selected.
function vertexArray(points, instances) {
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  upload(gl.ARRAY_BUFFER, points);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  const buffer = upload(gl.ARRAY_BUFFER, instances);
  for (let n = 0; n < 5; n++) {
    gl.enableVertexAttribArray(1 + n);
    gl.vertexAttribPointer(1 + n, n < 4 ? 3 : 2, gl.FLOAT, false, 56, 12 * n);
    gl.vertexAttribDivisor(1 + n, 1);
  }
  return { array, buffer };
}

const instancesOf = (shape) => new Float32Array(shape.parts.flatMap((n) => [...model.parts[n].frame, n + 1, +selected.has(n)]));

function prepare() {
  compile();
  for (const shape of shapes) {
    const indices = decode(Uint32Array, shape.indices);
    Object.assign(shape, vertexArray(shape.points, instancesOf(shape)), { count: indices.length });
    upload(gl.ELEMENT_ARRAY_BUFFER, indices);
  }
  lineArray = vertexArray(lines, new Float32Array([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0])).array;
  picker = { frame: gl.createFramebuffer(), colour: gl.createRenderbuffer(), depth: gl.createRenderbuffer() };
}

// The view's right, up and backward directions. Z is up.
function axes() {
  const [s, c, rise, run] = [Math.sin(camera.yaw), Math.cos(camera.yaw), Math.sin(camera.pitch), Math.cos(camera.pitch)];
  return [[c, s, 0], [-s * rise, c * rise, run], [s * run, -c * run, rise]];
}

function draw(numbers = false) {
  const uniform = (name) => gl.getUniformLocation(program, name);
  const shorter = Math.min(canvas.width, canvas.height) / camera.radius;
  gl.viewport(0, 0, canvas.width, canvas.height);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.enable(gl.DEPTH_TEST);
  gl.uniformMatrix3fv(uniform("turn"), false, axes().flat());
  gl.uniform3fv(uniform("target"), camera.target);
  gl.uniform3f(uniform("scale"), shorter / canvas.width, shorter / canvas.height, -1 / camera.depth);
  gl.uniform1i(uniform("mode"), numbers ? 2 : 0);
  const colour = uniform("colour");
  for (const shape of shapes.filter((s) => byId(s.layer).checked)) {
    gl.bindVertexArray(shape.array);
    gl.uniform3fv(colour, shape.colour);
    gl.drawElementsInstanced(gl.TRIANGLES, shape.count, gl.UNSIGNED_INT, 0, shape.parts.length);
  }
  if (!numbers && byId("analysis").checked) {
    gl.disable(gl.DEPTH_TEST); // The lines run inside the steel.
    gl.bindVertexArray(lineArray);
    gl.uniform1i(uniform("mode"), 1);
    gl.uniform3f(colour, 0.6, 0, 0.35);
    gl.drawArraysInstanced(gl.LINES, 0, lines.length / 3, 1);
  }
}

let waiting = false;
function redraw() {
  if (waiting || !gl) return;
  waiting = true;
  requestAnimationFrame(() => {
    waiting = false;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    draw();
  });
}

function partAt(x, y) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, picker.frame);
  for (const [buffer, format, place] of [[picker.colour, gl.RGBA8, gl.COLOR_ATTACHMENT0], [picker.depth, gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT]]) {
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, canvas.width, canvas.height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, place, gl.RENDERBUFFER, buffer);
  }
  draw(true);
  const pixel = new Uint8Array(4);
  gl.readPixels(x * devicePixelRatio, canvas.height - 1 - y * devicePixelRatio, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return pixel[0] + (pixel[1] << 8) + (pixel[2] << 16) - 1;
}

function boxOf(points) {
  const low = [Infinity, Infinity, Infinity], high = low.map((v) => -v);
  points.forEach((v, n) => ([low[n % 3], high[n % 3]] = [Math.min(low[n % 3], v), Math.max(high[n % 3], v)]));
  return [low, high];
}

function cornersOf({ shape, frame }) {
  if (shape < 0) return frame.slice(9);
  const box = (shapes[shape].box ??= boxOf(shapes[shape].points));
  const place = (corner) => [0, 1, 2].reduce((at, n) => add(at, frame.slice(3 * n, 3 * n + 3), box[(corner >> n) & 1][n]), frame.slice(9));
  return [0, 1, 2, 3, 4, 5, 6, 7].flatMap(place);
}

// Shows these parts whole, or everything.
function fit(parts) {
  const [low, high] = boxOf(parts ? parts.flatMap(cornersOf) : model.parts.flatMap(cornersOf).concat(Array.from(lines)));
  if (low[0] > high[0]) return;
  camera.target = add(low, add(high, low, -1), 0.5);
  camera.radius = Math.max(0.53 * Math.hypot(...add(high, low, -1)), 0.1);
  camera.depth = Math.max(camera.depth, 4 * camera.radius);
  redraw();
}

// All text goes in by textContent, so a name is never markup.
const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

function select(numbers) {
  const touched = new Set([...selected, ...numbers].map((n) => shapes[model.parts[n].shape]));
  selected = new Set(numbers);
  for (const shape of gl ? touched : []) {
    if (!shape) continue;
    gl.bindBuffer(gl.ARRAY_BUFFER, shape.buffer);
    gl.bufferData(gl.ARRAY_BUFFER, instancesOf(shape), gl.STATIC_DRAW);
  }
  const part = model.parts[numbers[0]];
  const rows = !part ? { "Click a part.": " " } : {
    Selected: numbers.length > 1 && `${numbers.length} parts; the first is`, Mark: part.mark, Name: part.name !== part.mark && part.name,
    Kind: part.kind, Section: part.section, Material: part.material, Weight: part.weight_kg && `${+part.weight_kg.toPrecision(4)} kg`,
    Holds: part.holds, Assembly: part.assembly, Body: part.shape < 0 && "none", GUID: part.guid, Source: `#${part.src}`,
  };
  byId("facts").replaceChildren(...Object.entries(rows).flatMap(([name, value]) => (value ? [element("dt", name), element("dd", value)] : [])));
  redraw();
}

function listNotes() {
  for (const note of model.notes) {
    const button = Object.assign(element("button", `${note.level}: ${note.text}`), { disabled: !note.parts.length });
    button.onclick = () => {
      select(note.parts);
      fit(note.parts.map((n) => model.parts[n]));
    };
    byId("notes").appendChild(Object.assign(element("li"), { className: note.level })).append(button);
  }
  if (!model.notes.length) byId("notes").append(element("li", "None."));
}

function pan(dx, dy) {
  const [right, up] = axes(), perPixel = (2 * camera.radius) / Math.min(canvas.clientWidth, canvas.clientHeight);
  camera.target = add(add(camera.target, right, -dx * perPixel), up, dy * perPixel);
}

function listen() {
  let travelled = 0;
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.onpointerdown = (event) => {
    travelled = 0;
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!event.buttons) return;
    travelled += Math.hypot(event.movementX, event.movementY);
    if (event.buttons === 1 && !event.shiftKey) {
      camera.yaw -= event.movementX / 150;
      camera.pitch = Math.max(-1.57, Math.min(1.57, camera.pitch + event.movementY / 150));
    } else {
      pan(event.movementX, event.movementY);
    }
    redraw();
  };
  canvas.onpointerup = (event) => {
    if (travelled < 4 && event.button === 0) select([partAt(event.offsetX, event.offsetY)].filter((n) => n >= 0));
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const [dx, dy] = [event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2];
    pan(-dx, -dy); // What is under the pointer stays there.
    camera.radius *= Math.exp(Math.sign(event.deltaY) / 6);
    pan(dx, dy);
    redraw();
  };
  byId("fit").onclick = () => fit();
  document.querySelectorAll("input").forEach((box) => (box.onchange = redraw));
  addEventListener("resize", redraw);
}

listNotes();
if (gl) {
  prepare();
  listen();
  fit();
} else {
  canvas.replaceWith(element("p", "This browser has no WebGL 2, so the model cannot be drawn."));
}
