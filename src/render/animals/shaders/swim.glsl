// What the vertex shaders of fish and hunters share. A body lies along x, head first, and has length 1.
attribute vec3 position;
attribute vec3 normal;
// y is the part, as body.ts numbers them. On the trunk, x runs from −1 on the belly to 1 on the back. On a fin it runs
// from 0 to 1 along a ray, z counts the distance across the rays, and w is the distance from the root.
attribute vec4 skin;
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
// The sizes of the four motions: sway, pivot, wave and twist.
uniform vec4 stroke;
uniform float wavelength;
uniform float flutter;

struct Pose {
  // How far it is from the pose before to the pose after.
  float share;
  vec3 centre;
  vec4 turn;
  float size;
  // The tail's phase, as an angle.
  float beat;
};

// A swimmer that has moved more than `farthest` is a new one in a reused slot, and is not blended with the old one.
Pose blendedPose(float farthest) {
  vec3 travel = placeAfter.xyz - placeBefore.xyz;
  if (period > 0.0) travel -= period * round(travel / period);
  float share = placeBefore.w < 0.0 || length(travel) > farthest ? 1.0 : blend;
  float phase = fract(placeBefore.w) + share * fract(placeAfter.w - placeBefore.w);
  float size = mix(length(turnBefore), length(turnAfter), share);
  return Pose(share, placeBefore.xyz + share * travel, normalize(mix(turnBefore, turnAfter, share)), size, 6.2832 * phase);
}

vec3 rotate(vec4 turn, vec3 vector) {
  return vector + 2.0 * cross(turn.xyz, cross(turn.xyz, vector) + turn.w * vector);
}

// What the stroke does to the section at x: how far it moves it aside, the slope of that along x, and how far it rolls it.
// The body sways as a whole and pivots about its shoulders, and a wave and a twist grow on their way to the tail.
vec3 strokeAt(float x, float beat) {
  float aft = 0.5 - x;
  float waves = 6.2832 / wavelength;
  float angle = beat - waves * aft;
  float rear = max(1.25 * aft - 0.25, 0.0);
  float yaw = stroke.y * sin(beat - 0.6 * waves);
  float aside = stroke.x * sin(beat) + yaw * (aft - 0.3) + stroke.z * rear * rear * sin(angle);
  float slope = stroke.z * rear * (waves * rear * cos(angle) - 2.5 * sin(angle)) - yaw;
  return vec3(aside, slope, stroke.w * aft * cos(angle));
}

// Moves a point of the body by the stroke, and curves the spine to the left and upward by `curve`, about x = `pivot`.
// `sideways` is the way that the tail beats, in y and z. `turn` is set to the rotation of the point's section.
vec3 bent(vec3 point, float beat, vec2 sideways, vec2 curve, float pivot, out vec4 turn) {
  vec3 moved = strokeAt(point.x, beat);
  float along = point.x - pivot;
  vec2 heading = 2.0 * along * curve + moved.y * sideways;
  turn = normalize(vec4(moved.z, -heading.y, heading.x, 2.0));
  vec3 spine = along * normalize(vec3(1.0, along * curve));
  return spine + vec3(0.0, moved.x * sideways) + rotate(turn, vec3(0.0, point.yz));
}
