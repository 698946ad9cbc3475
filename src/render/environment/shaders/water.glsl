// The water's light, shared by everything that is drawn. Colours are linear, and z is up. water.ts puts some constants
// before this. No function takes a derivative, so vertex shaders can call them all.

uniform vec3 eye;
uniform vec3 sunward;
// At 1.85 times this distance a thing is all but lost in the haze.
uniform float visibility;
// Time, as an angle that wraps every few minutes. Only whole multiples of it are used, so the wrap is invisible.
uniform float swell;
// The height of the surface, and the picture's size in pixels.
uniform float surface;
uniform vec2 picture;
uniform float bodyLength;
// The world's units in a metre.
uniform float metre;
// optics.ts explains these five.
uniform vec3 downFade;
uniform vec3 directFade;
uniform vec3 veilFade;
uniform float haze;
uniform vec3 eyeLight;
// z is 0 over deep water and 1 over a shallow floor. xy is how that changes with the direction of view.
uniform vec3 shelf;
// Lower when the camera looks toward the sun, and while fish are tinted.
uniform float exposure;
// 0 for a visitor who has asked for reduced motion, and else 1.
uniform float glitter;
// shadow-map.ts explains these two, and light-maps.ts the other maps.
uniform sampler2D shadowMap;
uniform vec4 shadowWindow;
uniform sampler2D causticMap;
uniform sampler2D shaftMap;

// The camera lifts what is below it, so that the ground is not murky: only this share of its extra depth counts.
const float LIFT = 0.4;
// The side of the caustics' map, and the brightness that its greatest value stands for.
const float CAUSTIC_METRES = 5.0;
const float CAUSTIC_PEAK = 6.0;
// The ranges of the four channels of the shafts' map, in visibilities.
const vec4 SHAFT_RANGES = vec4(0.2, 0.5, 1.0, 1.8);

// Rises smoothly from 0 at one edge to 1 at the other, in either order. `smoothstep` is undefined if its edges fall.
float ramp(float zeroAt, float oneAt, float x) {
  return smoothstep(0.0, 1.0, (x - zeroAt) / (oneAt - zeroAt));
}

// Where the ray of sun through a point crosses the plane z = 0.
vec2 alongSun(vec3 point) {
  return point.xy - SUN_SLANT * point.z;
}

// The fraction of sunlight that schools and hunters block at a point.
float schoolShadow(vec3 point) {
  vec3 place = (vec3(alongSun(point), point.z) - shadowWindow.xyz) / shadowWindow.w;
  vec3 shade = textureLod(shadowMap, place.xy, 0.0).rgb;
  return shade.r * clamp(0.5 + 0.5 * (shade.g - place.z) / (shade.b + 0.004), 0.0, 1.0);
}

// The sunlight that is left at a height, as the camera sees it. Red is lost first.
vec3 daylight(float height) {
  float above = min(height, surface) - min(eye.z, surface);
  // The camera is balanced for its own depth. What is above gains no more red than green, or it would be pink.
  vec3 fade = above > 0.0 ? downFade.ggb : LIFT * downFade;
  return eyeLight * exp(fade * above);
}

// The light that arrives from open water in a direction. Pale sand turns it from blue to turquoise.
vec3 waterLight(vec3 direction) {
  float shallow = clamp(shelf.z + dot(shelf.xy, direction.xy), 0.0, 1.0);
  vec3 level = mix(vec3(0.003, 0.078, 0.25), vec3(0.02, 0.132, 0.275), shallow);
  vec3 below = mix(vec3(0.001, 0.025, 0.095), vec3(0.022, 0.24, 0.275), shallow);
  vec3 light = mix(level, below, smoothstep(-0.1, 0.7, -direction.z));
  light = mix(light, vec3(0.02, 0.19, 0.44), smoothstep(-0.1, 0.95, direction.z));
  float glare = max(dot(direction, sunward), 0.0);
  glare *= glare;
  glare *= glare;
  return (light + vec3(0.06, 0.18, 0.18) * glare * glare) * eyeLight;
}

// The light on a matt surface from all but the sun.
vec3 ambientLight(vec3 normal, float height) {
  vec3 below = mix(vec3(0.04, 0.1, 0.2), vec3(0.17, 0.26, 0.27), shelf.z);
  return daylight(height) * mix(below, vec3(0.24, 0.48, 0.52), 0.5 + 0.5 * normal.z);
}

// `waterLight` for a mirror, which also shows the bright disc of the sky overhead and the sun in it.
vec3 mirroredLight(vec3 direction, float sun, float height) {
  float glint = max(dot(direction, sunward), 0.0);
  glint *= glint;
  glint *= glint;
  glint *= glint;
  return waterLight(direction) + daylight(height) * sun * (mix(0.25, 1.0, glitter) * smoothstep(0.15, 0.85, direction.z) + glitter * (1.8 * glint + 9.0 * glint * glint * glint));
}

// How brightly the water glows along a line of sight, as a factor near 1: more in shafts of sun, and less in shadows.
float shaftsAlong(vec3 ray, float range) {
  vec3 turned = ray * SUN_AXES;
  vec2 place = vec2(atan(turned.y, turned.x + 1e-9) / 6.283185 + 0.5, acos(clamp(turned.z, -1.0, 1.0)) / 3.141593);
  vec4 glows = 2.0 * textureLod(shaftMap, place, 0.0);
  vec3 passed = clamp((range / visibility - SHAFT_RANGES.xyz) / (SHAFT_RANGES.yzw - SHAFT_RANGES.xyz), 0.0, 1.0);
  return glows.x + dot(glows.yzw - glows.xyz, passed);
}

// The share of a thing's light that crosses a range.
vec3 transmittance(float range) {
  return exp(-directFade * range - haze * range * range * range);
}

// A surface's light after its way through the water to the eye, with the light that the water scatters on that way.
vec3 throughWater(vec3 light, vec3 ray, float range) {
  vec3 veiled = 1.0 - exp(-veilFade * range - haze * range * range * range);
  return light * transmittance(range) + veiled * waterLight(ray) * shaftsAlong(ray, range);
}

// Maps tones for the screen: shadows deepen, and highlights roll off and, as on film, go white.
vec3 toneMap(vec3 light) {
  light *= exposure;
  light += 0.14 * max(light.g - 0.4, 0.0);
  vec3 tone = pow(max(1.0 - exp(-1.6 * light), 0.0), vec3(1.0 / 2.2));
  return mix(tone, tone * tone * (3.0 - 2.0 * tone), 0.55);
}

// The net of light that the waves cast on a point, as a factor with a mean of 1.
float dapple(vec3 point) {
  vec3 offset = point - eye;
  float range = length(offset);
  float under = max(surface - point.z, 0.0) * SEA_VISIBILITY / visibility;
  // In metres: the sun's disc blurs the net with depth, and a pixel covers more of it far off and at a glancing angle.
  float pixel = range / (metre * picture.y) * inversesqrt(max(abs(offset.z) / range, 0.08));
  float blur = max(0.0055 * under, 1.5 * pixel);
  vec2 place = alongSun(point) / metre;
  // Groups of waves pass over. They warp the net, which hides that it repeats, and make it stronger in patches.
  vec2 group = sin(vec2(0.47, 0.61) * place.yx + 0.2 * place + vec2(17.0, -23.0) * swell);
  place += 0.5 * group;
  float texels = float(textureSize(causticMap, 0).x) / CAUSTIC_METRES;
  float focused = CAUSTIC_PEAK * textureLod(causticMap, place / CAUSTIC_METRES, log2(blur * texels)).r;
  return mix(1.0, focused, mix(0.3, 1.0, glitter) * (0.65 + 0.35 * group.x * group.y) * min(0.6 * under, 1.0) / (1.0 + 0.003 * under * under));
}

// The sunlight at a point, on a surface that faces the sun.
vec3 sunlight(vec3 point) {
  float open = 1.0 - schoolShadow(point);
  // The fish scatter what passes between them, so the net fades sooner than the light.
  return daylight(point.z) * mix(0.24, 1.0, open) * mix(1.0, dapple(point), open);
}
