// The body in its two other postures.
attribute vec3 spreadPosition;
attribute vec3 spreadNormal;
attribute vec3 strikePosition;
attribute vec3 strikeNormal;
// src/render/frame.ts gives the layout of a predator's pose.
attribute vec4 actBefore;
attribute vec4 actAfter;

// The x of the body that sits at its position.
uniform float pivot;
// The way that the tail beats, in y and z.
uniform vec2 sideways;

varying vec3 vOffset;
varying vec3 vNormal;
varying vec3 vBody;
varying vec4 vSkin;
// Its length, its opacity, how far its jaws are open, and the height of this point above the surface.
varying vec4 vState;

// A fin that flaps turns about a line this far to the side.
const float SHOULDER = 0.05;

void main() {
  Pose pose = blendedPose(30.0 * lookAfter.z);
  vec4 look = mix(lookBefore, lookAfter, pose.share);
  vec4 act = mix(actBefore, actAfter, pose.share);
  vec3 shape = mix(mix(position, spreadPosition, act.y), strikePosition, act.z);
  vec3 facing = mix(mix(normal, spreadNormal, act.y), strikeNormal, act.z);

  // On a hunter's fin, the last part of `skin` is 1 if it flaps. The tip lags behind the root.
  float reach = step(0.5, skin.y) * skin.w * max(abs(shape.y) - SHOULDER, 0.0);
  float flap = flutter * (1.0 - 0.8 * act.z) * sin(pose.beat - 1.3 * reach) * min(20.0 * reach, 1.0) * sign(shape.y);
  vec4 flapped = vec4(sin(0.5 * flap), 0.0, 0.0, cos(0.5 * flap));
  vec3 arm = vec3(0.0, reach * sign(shape.y), 0.0);
  shape += rotate(flapped, arm) - arm;

  vec4 section;
  vec3 point = pose.centre + look.z * rotate(pose.turn, bent(shape, pose.beat, sideways, vec2(look.x, act.x), pivot, section));
  // The waves break up the outline of what is seen through them.
  float above = point.z - actAfter.w;
  point.xy += 0.05 * glitter * clamp(above, 0.0, metre) * sin(5.0 * point.yx / metre + vec2(310.0, 370.0) * swell);

  vOffset = point - eye;
  vNormal = rotate(pose.turn, rotate(section, rotate(flapped, facing)));
  vBody = position;
  vSkin = skin;
  vState = vec4(look.z, look.w, act.z, max(above, -look.z));
  gl_Position = viewProjection * vec4(point, 1.0);
}
