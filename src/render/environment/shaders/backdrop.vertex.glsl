// One triangle that covers the screen, behind everything.
attribute vec3 position;
uniform mat4 view;
uniform mat4 projection;
varying vec3 vRay;

void main() {
  // A headset's eye does not look through the middle of its picture.
  vRay = vec3((position.xy + projection[2].xy) / vec2(projection[0][0], projection[1][1]), -1.0) * mat3(view);
  gl_Position = vec4(position.xy, 1.0, 1.0);
}
