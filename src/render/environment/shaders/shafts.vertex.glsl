// One triangle that covers the map. It passes on the angles around the sun's direction, and from it.
attribute vec3 position;
varying vec2 vAngles;

void main() {
  vAngles = 3.141593 * vec2(position.x, 0.5 + 0.5 * position.y);
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
