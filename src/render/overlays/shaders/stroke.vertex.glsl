// A ribbon between two points that faces the camera. x runs along it, and y across.
attribute vec3 position;
// Each end, with its width in pixels of a picture 900 high.
attribute vec4 start;
attribute vec4 end;
attribute vec4 ink;

uniform mat4 viewProjection;

varying vec4 vInk;

void main() {
  vec4 from = viewProjection * vec4(start.xyz, 1.0);
  vec4 to = viewProjection * vec4(end.xyz, 1.0);
  // Only the part that is ahead of the camera has a place on the screen.
  float near = 0.2 * bodyLength;
  bool isBehind = max(from.w, to.w) <= near;
  vec4 crossing = mix(from, to, (near - from.w) / (to.w - from.w));
  if (from.w < near) from = crossing;
  if (to.w < near) to = crossing;
  vec2 along = normalize((to.xy / to.w - from.xy / from.w) * picture + 1e-6);
  float width = mix(start.w, end.w, position.x) * max(picture.y / 900.0, 0.7);
  vec4 point = mix(from, to, position.x);
  point.xy += vec2(-along.y, along.x) * position.y * width / picture * point.w;
  vInk = ink;
  gl_Position = isBehind ? vec4(2.0, 2.0, 2.0, 1.0) : point;
}
