// A fin's colour, and how clear it is.
attribute vec4 colour;

// The length of a fish of size 1, and the height of its trunk as a share of that.
uniform vec2 build;
// 1 for the mesh whose trunk is a lens, and else 0.
uniform float isLens;
uniform float rocking;
// Fish beyond the plane `cut` are hidden. So are untinted ones near the line of sight to the sphere `clearing`.
uniform vec4 cut;
uniform vec4 clearing;

varying vec3 vOffset;
varying vec3 vNormal;
// The point's x and z on the body at rest.
varying vec2 vSide;
varying vec3 vSkin;
varying vec4 vFin;
// The way that its left flank faces.
varying vec3 vFlank;
// The shares of sunlight and skylight that reach it, a random number from 0 to 1, and how much of its contrast it keeps.
varying vec4 vLight;
// The same at every vertex, but not `flat`, which is slow on Apple's GPUs. So it may arrive with a rounding error.
varying float vTint;

// The x of the body that sits at a fish's position.
const float PIVOT = 0.1;

// A scale from 0 for a hidden fish to 1. It shrinks gradually, so that it does not pop.
float presenceAt(vec3 centre) {
  if (placeAfter.w < 0.0 || placeAfter.w >= 256.0 || dot(centre, cut.xyz) > cut.w) return 0.0;
  vec3 offset = centre - eye;
  float kept = smoothstep(0.6, 1.1, length(offset) / build.x);
  if (clearing.w == 0.0 || lookAfter.w >= 0.0) return kept;
  vec3 line = clearing.xyz - eye;
  float along = clamp(dot(offset, line) / dot(line, line), 0.0, 1.0);
  return kept * smoothstep(0.85, 1.0, length(offset - along * line) / clearing.w);
}

// Now and then each fish rolls to one side and back, at its own times. So a few of a calm school are always glinting.
vec4 rocked(vec4 turn, float own) {
  float swing = sin((28.0 + mod(own, 23.0)) * swell + own);
  float roll = 0.5 * rocking * glitter * (0.15 + pow(abs(swing), 60.0)) * swing;
  // It also nods by a few degrees, so that no two lie quite alike.
  float nod = 0.045 * sin((31.0 + mod(own, 17.0)) * swell + 2.4 * own);
  return normalize(turn + roll * vec4(turn.w, turn.z, -turn.y, -turn.x) + nod * vec4(-turn.z, turn.w, turn.x, -turn.y));
}

void main() {
  Pose pose = blendedPose(30.0 * build.x);
  pose.turn = rocked(pose.turn, floor(placeAfter.w));
  vec3 look = mix(lookBefore.xyz, lookAfter.xyz, pose.share);
  float size = build.x * pose.size * presenceAt(pose.centre);

  // A fish thinner than a pixel would break up into specks. It is drawn larger, and fainter to make up for that.
  float range = distance(pose.centre, eye);
  float widening = clamp(range / (picture.y * build.x * build.y), 1.0, 1.8);
  vec3 rest = position * vec3(sqrt(widening), widening, widening);
  rest.y += flutter * skin.w * sin(pose.beat + 8.0 * position.x) * (position.y < 0.0 ? -1.0 : 1.0);
  vec4 section;
  vec3 point = pose.centre + size * rotate(pose.turn, bent(rest, pose.beat, vec2(1.0, 0.0), vec2(look.x, 0.0), PIVOT, section));

  // From above, an oval trunk shows more of its back than a lens would, and from below more of its belly.
  float fromAbove = dot(rotate(pose.turn, vec3(0.0, 0.0, 1.0)), eye - pose.centre) / max(range, 1e-6);
  float lift = isLens * (1.0 - skin.y) * (1.0 - abs(skin.x)) * 0.5 * fromAbove * abs(fromAbove);

  vOffset = point - eye;
  vNormal = rotate(pose.turn, rotate(section, normal + vec3(0.0, 0.0, lift)));
  vFlank = rotate(pose.turn, rotate(section, vec3(0.0, 1.0, 0.0)));
  vSide = position.xz;
  vSkin = vec3(skin.x + lift, skin.yz);
  vFin = colour;
  vLight = vec4(look.yz, fract(0.145 * floor(placeAfter.w)), inversesqrt(widening));
  vTint = lookAfter.w;
  gl_Position = size > 0.0 ? viewProjection * vec4(point, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
