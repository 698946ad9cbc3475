attribute vec3 position;
uniform mat4 viewProjection;
uniform vec4 box;
varying vec3 vOffset;

void main() {
  vec3 point = box.xyz + box.w * position;
  vOffset = point - eye;
  gl_Position = viewProjection * vec4(point, 1.0);
}
