// The programs of the graphics card. Solids are first drawn as a table of what each pixel shows. Light and edges are
// then worked out from that table, and a click looks into it.
import { CLUSTER, FULL_EDGES, INDEX_BITS } from "./culling.js";

/** Arrays reach the card as textures this wide, which every card with WebGL 2 that we know of takes. */
export const ROW = 4096;
/** An item's style is its colour, and this bit if it is selected. */
export const SELECTED_BIT = 1 << 24;
/** In the table, the style of a cut face has this bit too. */
export const CUT_BIT = 1 << 25;

const preamble = () => `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;
const uint SELECTED = ${SELECTED_BIT}u;
vec3 threeBytes(uint word) { return vec3(uvec3(word >> 16, word >> 8, word) & 255u) / 255.0; }
vec3 normalOf(uint word) { return normalize(threeBytes(word) * 255.0 - 128.0); }
uint packNormal(vec3 normal) {
  uvec3 bytes = uvec3(round(normal * 127.0) + 128.0);
  return bytes.x << 16 | bytes.y << 8 | bytes.z;
}
`;

/** Finds each vertex from its number alone: its cluster, then the cluster's item and triangle, then the corner. */
export const solidVertexShader = () => `${preamble()}
uniform usampler2D clusters, triangles, styles;
uniform sampler2D positions, frames;
uniform mat3 view;
uniform vec3 target, lens; // lens: the scales of x and y, and the eye's distance
uniform vec4 depthMap;     // z and w, each as a multiple of the depth and a constant
uniform vec4 section;      // from the target
flat out uvec3 facts;      // the item's number from 1; the normal and the edges' strength; the style
out float depth, pastSection;

ivec2 cell(uint index) { return ivec2(index % ${ROW}u, index / ${ROW}u); }

void main() {
  const uint INDEX = (1u << ${INDEX_BITS}) - 1u;
  uint number = uint(gl_VertexID) / 3u;
  uvec2 cluster = texelFetch(clusters, cell(number / ${CLUSTER}u), 0).xy;
  if (number % ${CLUSTER}u >= cluster.y >> ${INDEX_BITS}) {
    gl_Position = vec4(2, 2, 2, 1); // It only fills its cluster, and goes out of view.
    return;
  }
  uint item = cluster.y & INDEX;
  uvec4 triangle = texelFetch(triangles, cell((cluster.x & INDEX) + number % ${CLUSTER}u), 0);
  vec3 corner = texelFetch(positions, cell(triangle[gl_VertexID % 3]), 0).xyz;
  vec4 a = texelFetch(frames, cell(3u * item), 0);
  vec4 b = texelFetch(frames, cell(3u * item + 1u), 0);
  vec4 c = texelFetch(frames, cell(3u * item + 2u), 0);
  mat3 axes = mat3(a, b, c.x);
  vec3 offset = (c.yzw - target) + axes * corner;
  vec3 seen = offset * view;

  uint normal = packNormal(axes * normalOf(triangle.w) * view);
  facts = uvec3(item + 1u, normal | (cluster.x >> ${INDEX_BITS}) << 24, texelFetch(styles, cell(item), 0).x);
  depth = lens.z - seen.z;
  pastSection = dot(section, vec4(offset, 1));
  gl_Position = vec4(seen.xy * lens.xy, depth * depthMap.xz + depthMap.yw);
}`;

/** Fills the table. The inside of a solid shows only through a section, and is drawn as the cut face. */
export const tableShader = () => `${preamble()}
uniform vec3 cutNormal;
flat in uvec3 facts;
in float depth, pastSection;
out uvec4 pixel;

void main() {
  const uint DARKER = 0x7f7f7fu; // the bits that are left of each channel when it is halved
  if (pastSection > 0.0) discard;
  pixel = uvec4(facts, floatBitsToUint(depth));
  if (!gl_FrontFacing) {
    pixel.y = packNormal(cutNormal) | (facts.y >> 24) << 24;
    pixel.z = (facts.z >> 1 & DARKER) | (facts.z & SELECTED) | ${CUT_BIT}u;
  }
}`;

/** Shows the selection faintly through whatever hides it. */
export const ghostShader = () => `${preamble()}
uniform usampler2D table;
flat in uvec3 facts;
in float depth, pastSection;
out vec4 colour;

void main() {
  const float OPACITY = 0.35;
  if (pastSection > 0.0 || (texelFetch(table, ivec2(gl_FragCoord.xy), 0).z & SELECTED) != 0u) discard;
  colour = vec4(threeBytes(facts.z), 1) * OPACITY;
}`;

/** One triangle that covers the screen. */
export const screenVertexShader = () => `${preamble()}
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }`;

export const lightShader = () => `${preamble()}
uniform usampler2D table;
uniform vec2 pixelMap; // a pixel's size, as a multiple of the depth and a constant
out vec4 colour;

const vec3 LIGHT = normalize(vec3(-0.35, 0.75, 0.55)); // from above the viewer's left shoulder
const float AMBIENT = 0.76, DIFFUSE = 0.32, EDGE_DARKNESS = 0.6;
const float CREASE = 0.8; // the cosine of 37 degrees, which the 12 chords of a coarse hole stay within
const float STEP = 6.0;   // the jump in depth, in pixels, that is an edge
const int HALO = 3;       // the width of the selection's outline
const vec4 HALO_COLOUR = vec4(0.0, 0.33, 0.48, 1);

uvec4 at(ivec2 way) {
  return texelFetch(table, clamp(ivec2(gl_FragCoord.xy) + way, ivec2(0), textureSize(table, 0) - 1), 0);
}

// Where a triangle's corner lies on another's side, single pixels fall through a face. Those take a neighbour's place.
uvec4 mended(ivec2 place) {
  uvec4 own = at(place);
  for (int axis = 0; axis < 2; axis++) {
    uvec4 a = at(place - ivec2(1 - axis, axis)), b = at(place + ivec2(1 - axis, axis));
    vec3 depths = uintBitsToFloat(uvec3(a.w, b.w, own.w));
    bool isBehind = own.x == 0u || depths.z > max(depths.x, depths.y);
    if (a.x != 0u && a.xyz == b.xyz && isBehind) return uvec4(a.xyz, floatBitsToUint(mix(depths.x, depths.y, 0.5)));
  }
  return own;
}

bool isEdge(uvec4 here, uvec4 before, uvec4 after) {
  if (after.x != here.x || before.x == 0u || dot(normalOf(here.y), normalOf(after.y)) < CREASE) return true;
  if ((here.z & ${CUT_BIT}u) != 0u) return after.z != here.z;
  if (before.x != here.x || before.y != here.y || after.y != here.y) return false;
  float depth = uintBitsToFloat(here.w);
  float bend = uintBitsToFloat(before.w) + uintBitsToFloat(after.w) - 2.0 * depth;
  return abs(bend) > STEP * (depth * pixelMap.x + pixelMap.y);
}

bool isEdgeAlong(uvec4 here, ivec2 way) {
  return isEdge(here, at(-way), at(way)) && isEdge(here, mended(-way), mended(way));
}

void main() {
  uvec4 here = mended(ivec2(0));
  uint around = at(ivec2(HALO, 0)).z | at(ivec2(-HALO, 0)).z | at(ivec2(0, HALO)).z | at(ivec2(0, -HALO)).z;
  if ((around & ~here.z & SELECTED) != 0u) {
    colour = HALO_COLOUR;
  } else if (here.x == 0u) {
    colour = vec4(0);
  } else {
    float light = AMBIENT + DIFFUSE * dot(normalOf(here.y), LIGHT);
    if (isEdgeAlong(here, ivec2(1, 0)) || isEdgeAlong(here, ivec2(0, 1))) {
      light *= 1.0 - EDGE_DARKNESS * float(here.y >> 24) / ${FULL_EDGES}.0;
    }
    colour = vec4(min(threeBytes(here.z) * light, 1.0), 1);
  }
}`;
