// Specks in a cube that repeats around the eye. They show that the camera moves, even in empty water.
attribute vec3 position;
// The corner of the speck's square, from −1 to 1.
attribute vec2 corner;

uniform mat4 viewProjection;
uniform mat4 projection;
uniform float side;

varying vec2 vCorner;
varying float vStrength;

void main() {
  // A current carries them once through the cube in each turn of `swell`, and the waves rock them.
  vec3 drift = vec3(swell / 6.283185, 0.0, 0.0) + 0.008 * sin(swell * vec3(19.0, 23.0, 13.0) + 40.0 * position.yzx);
  vec3 offset = fract(position + drift - eye / side) - 0.5;
  vec3 point = eye + side * offset;
  float range = length(offset);
  float own = fract(917.0 * position.x);
  // Radii, as angles. One that is smaller than a pixel is drawn larger and fainter.
  float radius = (0.00022 + 0.0005 * own * own * own) / range;
  float drawn = max(radius, 1.2 / picture.y);
  vCorner = corner;
  vStrength = ramp(0.5, 0.25, range) * smoothstep(0.01, 0.08, range) * radius / drawn * step(point.z, surface);
  vStrength *= (1.0 - 0.8 * schoolShadow(point)) * mix(1.0, min(dapple(point), 2.0), glitter);
  gl_Position = viewProjection * vec4(point, 1.0);
  gl_Position.xy += corner * drawn * vec2(projection[0][0], projection[1][1]) * gl_Position.w;
}
