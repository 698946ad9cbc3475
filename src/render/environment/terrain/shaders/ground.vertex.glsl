// x and y, and the side of the vertex's patch.
attribute vec3 position;
// The normal and the height, in this patch and in the next coarser one.
attribute vec4 fine;
attribute vec4 coarse;
// The share of rock and the share of open sky, in this patch and in the coarser one.
attribute vec4 cover;

uniform mat4 viewProjection;

varying vec3 vPoint;
varying vec3 vNormal;
varying vec2 vCover;

void main() {
  // Finer patches end within 3 sides of the eye, and coarser ones begin beyond 4.
  vec2 away = abs(position.xy - eye.xy);
  float blend = clamp(max(away.x, away.y) / position.z - 3.0, 0.0, 1.0);
  vec4 blended = mix(fine, coarse, blend);
  vPoint = vec3(position.xy, blended.w);
  vNormal = blended.xyz;
  vCover = mix(cover.xy, cover.zw, blend);
  gl_Position = viewProjection * vec4(vPoint, 1.0);
}
