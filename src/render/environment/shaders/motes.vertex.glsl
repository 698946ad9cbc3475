// Specks in a cube that repeats around the eye. They show that the camera moves, even in empty water.
attribute vec3 position;
uniform mat4 viewProjection;
uniform float side;
varying float vStrength;

void main() {
  vec3 drift = 0.012 * sin(swell * vec3(5.0, 7.0, 3.0) + 40.0 * position.yzx);
  vec3 offset = fract(position + drift - eye / side) - 0.5;
  float range = length(offset);
  float size = 0.0007 * picture.y / range;
  vStrength = ramp(0.5, 0.2, range) * smoothstep(0.01, 0.06, range) * min(size / 2.0, 1.0);
  gl_PointSize = clamp(size, 2.0, 14.0);
  gl_Position = viewProjection * vec4(eye + side * offset, 1.0);
}
