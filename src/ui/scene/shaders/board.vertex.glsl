// A rectangle, from one corner and its two sides.
attribute vec3 position;
uniform mat4 viewProjection;
uniform vec3 corner;
uniform vec3 across;
uniform vec3 down;
varying vec2 vPlace;

void main() {
  vPlace = vec2(position.x, 1.0 - position.y);
  gl_Position = viewProjection * vec4(corner + position.x * across + position.y * down, 1.0);
}
