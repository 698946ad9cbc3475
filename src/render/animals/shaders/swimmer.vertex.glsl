// Bends a body that lies along x, head first and of length 1, and interpolates it between two poses.
attribute vec3 position;
attribute vec3 normal;
// x runs from −1 on the belly to 1 on the back. y is 1 on a fin, and 0 elsewhere.
attribute vec2 skin;
// src/render/frame.ts gives the layout of a pose.
attribute vec4 placeBefore;
attribute vec4 turnBefore;
attribute vec4 lookBefore;
attribute vec4 placeAfter;
attribute vec4 turnAfter;
attribute vec4 lookAfter;

uniform mat4 viewProjection;
uniform float blend;
uniform float period;
// The body's length in `bodyLength`s, how much that varies, the x that sits at the position, and the tail's swing.
uniform vec4 build;
// The way that the tail beats: along y for a fish, and along z for a dolphin.
uniform vec3 stroke;
// Swimmers beyond the plane `cut` are hidden. So are untinted ones near the line of sight to the sphere `clearing`.
uniform vec4 cut;
uniform vec4 clearing;

varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vBody;
varying vec2 vSkin;
// The way that its left flank faces.
varying vec3 vFlank;
// The fractions of sunlight and skylight that reach it, and a per-swimmer random number from 0 to 1.
varying vec3 vLight;
// The same at every vertex, but not `flat`, which is slow on Apple's GPUs. So it may arrive with a rounding error.
varying float vTint;

vec3 rotate(vec4 turn, vec3 vector) {
  return vector + 2.0 * cross(turn.xyz, cross(turn.xyz, vector) + turn.w * vector);
}

// A scale from 0 for a hidden swimmer to 1. It shrinks gradually, so that it does not pop.
float presenceAt(vec3 centre, float unit) {
  if (placeAfter.w < 0.0 || placeAfter.w >= 256.0 || dot(centre, cut.xyz) > cut.w) return 0.0;
  vec3 offset = centre - eye;
  float kept = smoothstep(0.6, 1.1, length(offset) / unit);
  if (clearing.w == 0.0 || lookAfter.w >= 0.0) return kept;
  vec3 line = clearing.xyz - eye;
  float along = clamp(dot(offset, line) / dot(line, line), 0.0, 1.0);
  return kept * smoothstep(0.85, 1.0, length(offset - along * line) / clearing.w);
}

void main() {
  float unit = IS_PREDATOR ? lookAfter.z : bodyLength;
  vec3 travel = placeAfter.xyz - placeBefore.xyz;
  if (period > 0.0) travel -= period * round(travel / period);
  // A new swimmer in a reused slot is not interpolated from the previous one.
  float share = placeBefore.w < 0.0 || length(travel) > 30.0 * build.x * unit ? 1.0 : blend;
  vec3 centre = placeBefore.xyz + share * travel;
  vec4 turn = normalize(mix(turnBefore, turnAfter, share));
  vec3 look = mix(lookBefore.xyz, lookAfter.xyz, share);
  float phase = fract(placeBefore.w) + share * fract(placeAfter.w - placeBefore.w);
  float own = floor(placeAfter.w) / 255.0;

  // A wave runs from the head to the tail, and grows on its way. In a turn, the whole body curves as well.
  float aft = 0.5 - position.x;
  float angle = 6.2832 * (phase - 0.85 * aft);
  float swing = build.w * (0.16 - 0.7 * aft + 1.54 * aft * aft);
  float slope = build.w * (3.08 * aft - 0.7) * sin(angle) - 5.34 * swing * cos(angle);
  float along = position.x - build.z;
  vec3 bent = vec3(along, position.y + look.x * along * along, position.z) + stroke * swing * sin(angle);
  float yawed = slope * stroke.y - 2.0 * look.x * along;

  float size = build.x * unit * (1.0 + build.y * (2.0 * own - 1.0)) * presenceAt(centre, unit);
  vec3 point = centre + rotate(turn, bent) * size;

  vOffset = point - eye;
  vNormal = rotate(turn, normal + vec3(yawed * normal.y + slope * stroke.z * normal.z, 0.0, 0.0));
  vFlank = rotate(turn, vec3(yawed, 1.0, 0.0));
  vBody = position;
  vSkin = skin;
  vLight = vec3(look.yz, fract(37.0 * own));
  vTint = lookAfter.w;
  gl_Position = size > 0.0 ? viewProjection * vec4(point, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
