// The water's light, shared by everything that is drawn. Colours are linear, and z is up.

uniform vec3 eye;
uniform vec3 sunward;
// The distance over which the water hides about two thirds of a thing.
uniform float visibility;
// Time, as an angle that wraps every few minutes. Only whole multiples of it are used, so the wrap is invisible.
uniform float swell;
// The height of the surface, and the picture's size in pixels.
uniform float surface;
uniform vec2 picture;
uniform float bodyLength;
// The school's centre and mean radius, and its opacity from 0 to 1.
uniform vec4 school;
uniform float thickness;
// Lower when the camera looks toward the sun.
uniform float exposure;
// 0 for a visitor who has asked for reduced motion, and else 1.
uniform float glitter;

// Rises smoothly from 0 at one edge to 1 at the other, in either order. `smoothstep` is undefined if its edges fall.
float ramp(float zeroAt, float oneAt, float x) {
  return smoothstep(0.0, 1.0, (x - zeroAt) / (oneAt - zeroAt));
}

// The fraction of sunlight that the school blocks at a point, treating the school as a sphere.
float schoolShadow(vec3 point) {
  vec3 toSchool = (school.xyz - point) / school.w;
  float along = dot(toSchool, sunward);
  return thickness * ramp(1.8, 0.8, length(toSchool - along * sunward)) * smoothstep(-0.9, 0.5, along);
}

// The sunlight that is left at a height. Red is lost first.
vec3 daylight(float height) {
  return 1.15 * exp(-clamp((surface - height) / visibility, 0.0, 3.0) * vec3(1.15, 0.36, 0.2));
}

// The light that arrives from open water in a direction.
vec3 waterLight(vec3 direction) {
  float height = direction.z;
  vec3 light = mix(vec3(0.0008, 0.016, 0.065), vec3(0.002, 0.078, 0.27), smoothstep(-0.95, 0.2, height));
  light += vec3(0.01, 0.2, 0.36) * smoothstep(-0.2, 1.0, height);
  float glare = max(dot(direction, sunward), 0.0);
  glare *= glare;
  glare *= glare;
  return (light + vec3(0.16, 0.36, 0.38) * glare * glare) * daylight(eye.z);
}

// `waterLight` for a mirror, which also shows the bright disc of the sky overhead and the sun in it.
vec3 mirroredLight(vec3 direction, float sun, float height) {
  float glint = max(dot(direction, sunward), 0.0);
  glint *= glint;
  glint *= glint;
  glint *= glint;
  return waterLight(direction) + daylight(height) * sun * (mix(0.45, 1.0, glitter) * smoothstep(0.15, 0.85, direction.z) + glitter * (1.8 * glint + 9.0 * glint * glint * glint));
}

// A surface's light after its way through the water to the eye. Here too, red is lost first. The water on the way
// glows less where it lies in the school's shadow.
vec3 throughWater(vec3 light, vec3 ray, float range) {
  float depth = range / visibility;
  vec3 kept = exp(-depth * vec3(1.0, 0.5, 0.42) - 0.44 * depth * depth);
  float shadow = schoolShadow(eye + 0.4 * range * ray) + schoolShadow(eye + 0.85 * range * ray);
  return mix(waterLight(ray) * (1.0 - 0.42 * shadow * kept.b), light, kept);
}

// Maps tones for the screen: shadows deepen, and highlights roll off and, as on film, go white.
vec3 toneMap(vec3 light) {
  light *= exposure;
  light += 0.12 * max(light.g - 0.5, 0.0);
  vec3 tone = pow(max(1.0 - exp(-1.6 * light), 0.0), vec3(1.0 / 2.2));
  return mix(tone, tone * tone * (3.0 - 2.0 * tone), 0.35);
}

// The net of light that the waves cast, between 0 and about 1.
float caustics(vec2 point) {
  point += 0.55 * sin(1.3 * point.yx + vec2(41.0, 53.0) * swell);
  point += 0.3 * sin(2.3 * point.yx - vec2(67.0, 59.0) * swell);
  float ridge = 1.0 - abs(sin(point.x) + sin(point.y) + sin(0.7 * (point.x - point.y))) / 3.0;
  ridge *= ridge;
  ridge *= ridge;
  return ridge * ridge;
}

// The caustics at a point in the scene, as a factor near 1.
float dapple(vec3 point) {
  return mix(0.85, 0.62 + 1.3 * caustics(0.85 * (point.xy - sunward.xy * point.z) / bodyLength), glitter);
}
