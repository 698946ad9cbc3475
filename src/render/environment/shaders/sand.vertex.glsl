// A square that stays under the eye, and reaches further than it can see.
attribute vec3 position;

uniform mat4 viewProjection;
uniform float floorHeight;

varying vec3 vOffset;

void main() {
  vOffset = vec3(5.0 * visibility * position.xy, floorHeight - eye.z);
  gl_Position = viewProjection * vec4(vOffset + eye, 1.0);
}
