// Each instance is a puff, and each square of the mesh one speck of it. x and y are its corner, and z tells it from the rest.
attribute vec3 position;
// src/render/extract/puffs.ts gives their layout.
attribute vec4 start;
attribute vec4 finish;
attribute vec4 nature;

uniform mat4 viewProjection;
uniform float lead;

// z is a random number.
varying vec3 vCorner;
varying vec4 vColour;
// 1 for a speck with a soft edge, which stands for a cloud of bubbles too small to see.
varying float vCloud;

vec4 randomFour(vec2 seed) {
  vec4 mixed = fract(seed.xyxy * vec4(103.1, 97.3, 109.9, 113.7));
  mixed += dot(mixed, mixed.wzxy + 33.33);
  return fract((mixed.xxyz + mixed.yzzw) * mixed.zywx);
}

void main() {
  float seconds = start.w - lead;
  float age = clamp(seconds / nature.y, 0.0, 1.0);
  float radius = finish.w;
  float isAir = nature.x;
  vec4 own = randomFour(vec2(position.z, nature.z));
  vec4 more = randomFour(own.xy);
  vec3 scatter = normalize(own.xyz - 0.4999) * own.w;
  vCloud = isAir * step(position.z, 0.24);

  // Scales spread and sink. Bubbles spread and rise, the large ones fastest, and wobble as they go.
  float spread = 1.0 - 0.8 * exp(-3.0 * seconds) + isAir * 0.8 * age;
  float bead = more.y * more.y * more.y;
  vec3 point = mix(start.xyz, finish.xyz, more.x) + radius * spread * scatter;
  point.z += mix(-0.7 * radius * age * age, metre * seconds * age * (0.3 + 0.6 * bead * (1.0 - vCloud)), isAir);
  point.xy += isAir * glitter * 0.015 * metre * sin(seconds * (5.0 + 6.0 * more.zw));

  vec3 offset = point - eye;
  float range = length(offset);
  vec3 ray = offset / range;
  float size = mix(0.025 * radius, metre * (0.004 + 0.014 * bead), isAir);
  size = mix(size, radius * spread * (0.5 + 0.5 * more.z), vCloud);
  // A speck under a pixel is drawn at a pixel, and fainter.
  float drawn = max(size, 1.2 * range / picture.y);
  vec3 across = normalize(cross(ray, vec3(0.01, 0.0, 1.0)));
  gl_Position = viewProjection * vec4(point + drawn * (position.x * across + position.y * cross(across, ray)), 1.0);

  float twinkle = 0.5 + 0.5 * glitter * sin(seconds * (15.0 + 15.0 * more.z) + 40.0 * more.w);
  float opacity = mix(0.25 + twinkle * twinkle, 0.85, isAir) * size / drawn * ramp(1.0, 0.3 + 0.5 * more.w, age);
  opacity *= mix(1.0, 0.55 * exp(-4.5 * age), vCloud) * step(1.0 - nature.w, position.z);
  opacity *= step(0.0, seconds) * step(point.z, surface) * ramp(2.0 * drawn, 6.0 * drawn, range);
  vec3 light = (0.9 + 0.6 * scatter.z) * vec3(0.55, 0.9, 1.0) * daylight(point.z) + waterLight(vec3(0.0, 0.0, 1.0));
  vColour = vec4(toneMap(throughWater(light, ray, range)), opacity);
  vCorner = vec3(position.xy, 40.0 * own.x);
}
