attribute vec3 position;
uniform mat4 viewProjection;
uniform float side;
varying vec3 vOffset;

void main() {
  vOffset = side * position - eye;
  gl_Position = viewProjection * vec4(side * position, 1.0);
}
