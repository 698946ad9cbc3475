// What is left of a caught fish: a puff of scales that spreads, sinks and twinkles. Each point is one scale.
attribute vec3 position;

uniform mat4 viewProjection;
// Where each of the last catches was, and its age from 0 to 1.
uniform vec4 puffs[PUFFS];

varying float vGlint;

void main() {
  vec4 puff = puffs[gl_VertexID % PUFFS];
  float spread = 1.0 - exp(-9.0 * puff.w);
  vec3 point = puff.xyz + bodyLength * (2.2 * spread * position - vec3(0.0, 0.0, 1.5 * puff.w * puff.w));
  float twinkle = 0.5 + 0.5 * glitter * sin(60.0 * puff.w * (1.0 + position.x) + 40.0 * position.y);
  gl_Position = viewProjection * vec4(point, 1.0);
  gl_PointSize = clamp(0.16 * bodyLength * picture.y / gl_Position.w, 2.0, 14.0);
  vGlint = (1.0 - smoothstep(0.4, 1.0, puff.w)) * (0.25 + twinkle * twinkle);
}
