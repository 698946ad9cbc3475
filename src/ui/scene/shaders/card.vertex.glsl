// A rectangle that fills the viewport.
attribute vec2 position;
varying vec2 vPlace;

void main() {
  vPlace = 0.5 + 0.5 * position;
  gl_Position = vec4(position, 0.0, 1.0);
}
